package markdown

// A guide's Markdown holds two kinds of tag: HTML that lays it out, and the XML that it is about.
// Only the names that HTML uses for layout are read as HTML, and all others stay text. A table, list
// or heading in HTML is put between fences of its own, so that it keeps its place in the tree until
// the reader of web pages is given it.

import (
	"html"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

// htmlLanguage marks those fences.
const htmlLanguage = "html-to-be-read"

var (
	htmlStart = lazy.Regexp(`^\s*(<|&lt;)(table|tr|dl|ul|ol|h[1-6]|p|pre|blockquote)( [a-z][^<>]*)?(>|&gt;)`)
	// wrapper is a tag that only groups or folds what it holds. Its attributes tell it from the <div> of METS.
	wrapper  = lazy.Regexp(`</?(div|details|summary|section|center|figure|figcaption|hr)( +(class|style|id|markdown|align|open)(=("[^"]*"|'[^']*'|\w+))?)* */?>`)
	anyTag   = lazy.Regexp(`</?([A-Za-z][\w:.-]*)[^<>]*>`)
	htmlTags = strings.Fields(`a b blockquote br caption code col colgroup dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img kbd li mark ol p
		pre small span strong sub sup table tbody td tfoot th thead tr tt u ul`)
)

// fenceHTML sets apart each block of HTML, even one that a converter has escaped.
func fenceHTML(lines []line) []line {
	var out []line
	unclosed := map[string]bool{} // so that the rest of the file is searched for each closing tag only once
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		m := htmlStart().FindStringSubmatch(l.text)
		if l.fixed || m == nil || unclosed[m[2]] {
			out = append(out, withoutWrappers(l))
			continue
		}
		name := m[2]
		length := elementLength(lines[i:], name)
		if length == 0 {
			unclosed[name] = true
			out = append(out, l)
			continue
		}
		element := slices.Clone(lines[i : i+length])
		for j := range element {
			if m[1] == "&lt;" {
				element[j].text = html.UnescapeString(element[j].text)
			}
			element[j].text = anyTag().ReplaceAllStringFunc(element[j].text, escapeUnlessHTML)
		}
		if name == "tr" {
			element[0].text = "<table>" + element[0].text
		}
		out = append(out, fenced(l.with(l.margin()), htmlLanguage, element)...)
		i += length - 1
	}
	return out
}

// elementLength counts the lines up to an element's closing tag, or gives 0. Rows without a table count as one element.
func elementLength(lines []line, name string) int {
	depth := 0
	for i, l := range lines {
		if l.fixed {
			return 0
		}
		text := strings.ReplaceAll(strings.ReplaceAll(l.text, "&lt;", "<"), "&gt;", ">")
		depth += strings.Count(text, "<"+name+">") + strings.Count(text, "<"+name+" ") - strings.Count(text, "</"+name+">")
		rowFollows := name == "tr" && i+1 < len(lines) && htmlStart().MatchString(lines[i+1].text)
		if depth <= 0 && !rowFollows {
			return i + 1
		}
	}
	return 0
}

func escapeUnlessHTML(tag string) string {
	if slices.Contains(htmlTags, tagName(tag)) {
		return tag
	}
	return html.EscapeString(tag)
}

func tagName(tag string) string {
	m := anyTag().FindStringSubmatch(tag)
	if m == nil {
		return ""
	}
	return strings.ToLower(m[1])
}

// withoutWrappers takes the grouping tags out of a line, or an item of a list, that starts and ends with a tag.
func withoutWrappers(l line) line {
	text := strings.TrimPrefix(strings.TrimSpace(l.text), "- ")
	at := wrapper().FindStringIndex(text)
	if l.fixed || at == nil || at[0] > 0 || !strings.HasSuffix(text, ">") {
		return l
	}
	return l.with(wrapper().ReplaceAllString(l.text, ""))
}
