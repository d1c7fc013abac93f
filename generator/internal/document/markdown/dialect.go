package markdown

// Jekyll, Hugo, MkDocs, Docusaurus and Sphinx each add marks to Markdown, which a reader of the
// built site never sees. They are taken out here, and what they enclose is kept.

import (
	"strings"

	"fieldguide/internal/lazy"
)

var (
	// attributeList is kramdown's {: .note } or MkDocs's { .wide }. One that starts with #id is left for its heading.
	attributeList = lazy.Regexp(`\{:[^{}]*\}|\{ ?\.[a-z][\w-]*( [^{}]*)?\}`)
	templateTag   = lazy.Regexp(`\{%.*?%\}|\{\{[<%].*?[>%]\}\}|\{\{\s*(site|page)\.[^{}]*\}\}`)
	includeTag    = lazy.Regexp(`\{%-?\s*(include|for)\w*\s|^\s*--8<--`)
	templateLink  = lazy.Regexp(`\{\{\s*["']([^"']*)["']\s*\|[^{}]*\}\}|\{%\s*link\s+(\S+)\s*%\}`)
	contentsMark  = lazy.Regexp(`^\s*(\[TOC\]|\[\[_TOC_\]\]|\.\. _[^:]+:|\.\. (contents|toctree)::.*)\s*$`)
	icon          = lazy.Regexp(`:(material|fontawesome|octicons)-[\w-]+:`)
	alertMark     = lazy.Regexp(`^(\s*>\s*)\[!([A-Za-z]+)\]`)
	footnoteMark  = lazy.Regexp(`^\[\^([^\]]+)\]:`)
	codeSpan      = lazy.Regexp("``.+?``|`[^`]+`")
	commentStart  = lazy.Regexp(`^ {0,3}(<!--|\{%-?\s*comment\s*-?%\})`)
	commentEnd    = lazy.Regexp(`-->|\{%-?\s*endcomment\s*-?%\}`)
)

// removeSiteMarks takes out comments, attribute lists and the tags of templates.
func (r *reader) removeSiteMarks(lines []line) []line {
	var out []line
	for _, l := range removeComments(lines) {
		if l.fixed {
			out = append(out, l)
			continue
		}
		if strings.TrimSpace(l.text) == "{:toc}" && len(out) > 0 && !out[len(out)-1].fixed {
			out = out[:len(out)-1] // the line above only holds the place of the contents
		}
		text := outsideCode(l.text, func(text string) string {
			if includeTag().MatchString(text) {
				r.notice(l.number, "The site's builder adds text from another file here, which is not imported.",
					"If fields are missing, import the pages of the built site instead.")
			}
			text = templateLink().ReplaceAllString(text, "$1$2")
			text = templateTag().ReplaceAllString(text, "")
			text = icon().ReplaceAllString(text, "")
			return attributeList().ReplaceAllString(text, "")
		})
		text = contentsMark().ReplaceAllString(text, "")
		text = alertMark().ReplaceAllString(text, "$1**$2:**")
		text = footnoteMark().ReplaceAllString(text, `\[^$1]:`) // or it could be taken for the address of a link
		out = append(out, l.with(text))
	}
	return out
}

// removeComments takes out those that start a line, and leaves one that is never closed.
func removeComments(lines []line) []line {
	var out []line
	openAt := -1 // the index in out of the first line of a comment
	for _, l := range lines {
		if l.fixed {
			openAt = -1
		} else if openAt < 0 && commentStart().MatchString(l.text) {
			openAt = len(out)
		}
		if openAt >= 0 && commentEnd().MatchString(l.text) {
			out = out[:openAt]
			openAt = -1
			l.text = commentEnd().Split(l.text, 2)[1]
		}
		out = append(out, l)
	}
	return out
}

// outsideCode rewrites the parts of a line that are not between backticks.
func outsideCode(text string, rewrite func(string) string) string {
	var b strings.Builder
	from := 0
	for _, code := range codeSpan().FindAllStringIndex(text, -1) {
		b.WriteString(rewrite(text[from:code[0]]) + text[code[0]:code[1]])
		from = code[1]
	}
	return b.String() + rewrite(text[from:])
}

var (
	// Each of these gives the margin, the kind of box and any title.
	indentedBox = lazy.Regexp(`^(\s*)(?:!!!|\?\?\?\+?|===) +([\w-]*)[\w -]*(?:"(.*)")?\s*$`)
	directive   = lazy.Regexp(`^(\s*)\.\. +([\w-]+):: *(.*)$`)
	colonBox    = lazy.Regexp(`^(\s*):{3,} *\{?([\w-]*)\}?[ \[]*(.*?)\]?\s*$`)
)

// openAdmonitions turns a box such as `!!! note "Title"` into a bold title and ordinary text.
func openAdmonitions(lines []line) []line {
	var out []line
	var margins []int // the columns at which the boxes that are open start
	for _, l := range lines {
		indent := columns(l.margin())
		for len(margins) > 0 && !l.isBlank() && indent <= margins[len(margins)-1] {
			margins = margins[:len(margins)-1]
		}
		if len(margins) > 0 {
			l.text = strings.Repeat(" ", max(indent-tabWidth*len(margins), 0)) + strings.TrimLeft(l.text, " \t")
		}
		m, indented := boxAt(l)
		if m == nil {
			out = append(out, l)
			continue
		}
		out = append(out, l.with(""), l.with(m[1]+boxTitle(m[2], m[3])), l.with(""))
		if indented {
			margins = append(margins, indent)
		}
	}
	return out
}

// boxAt matches a line that opens or closes a box, and reports whether the box's text is indented.
func boxAt(l line) (match []string, indented bool) {
	if l.fixed {
		return nil, false
	}
	if m := indentedBox().FindStringSubmatch(l.text); m != nil {
		return m, true
	}
	if m := directive().FindStringSubmatch(l.text); m != nil {
		return m, true
	}
	return colonBox().FindStringSubmatch(l.text), false
}

func boxTitle(kind, title string) string {
	switch {
	case title != "":
		return "**" + strings.TrimSpace(title) + "**"
	case kind != "":
		return "**" + strings.ToUpper(kind[:1]) + kind[1:] + "**"
	}
	return ""
}
