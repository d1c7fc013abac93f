package web

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/text/encoding/htmlindex"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
	"fieldguide/internal/textenc"
)

const (
	maxPageSize = 32 << 20
	// lineAttribute carries a tag's line through the parser, which keeps no places.
	lineAttribute = "fieldguide-line"
)

var (
	declaredEncoding = lazy.Regexp(`(?i)<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w:.-]+)`)
	// A page saved from a server's own files may still hold its instructions.
	serverCode = lazy.Regexp(`(?s)<%[@=#\s].*?%>`)
)

// decode returns a page's text. Valid UTF-8 is taken as such whatever the page declares, since an
// editor that saves a page again leaves the declaration as it was.
func decode(page Page) (string, []document.Notice, error) {
	data := page.Data
	if len(data) > maxPageSize {
		return "", nil, &textenc.Error{Message: fmt.Sprintf("The page is larger than %d MB, which is the limit.", maxPageSize>>20),
			Hint: "Save it without its pictures, or import it in parts."}
	}
	marked, _ := textenc.Sniff(data)
	if marked == "" && !utf8.Valid(data) {
		data = fromDeclaredEncoding(data)
	}
	text, guess, err := textenc.Decode(data)
	if err != nil || guess == nil {
		return text, nil, err
	}
	place := document.Place{File: page.File, Line: guess.Line}
	return text, []document.Notice{{Place: place, Message: guess.Message(), Hint: textenc.HowToSave}}, nil
}

// fromDeclaredEncoding returns data as UTF-8, or unchanged if it declares no older encoding.
func fromDeclaredEncoding(data []byte) []byte {
	match := declaredEncoding().FindSubmatch(data)
	if match == nil {
		return data
	}
	name := strings.ToLower(string(match[1]))
	encoding, err := htmlindex.Get(name)
	if err != nil || strings.HasPrefix(name, "utf") || name == "unicode" {
		return data
	}
	decoded, err := encoding.NewDecoder().Bytes(data)
	if err != nil {
		return data
	}
	return decoded
}

func parse(text string) (*html.Node, error) {
	text = serverCode().ReplaceAllStringFunc(text, func(code string) string {
		return strings.Repeat("\n", strings.Count(code, "\n"))
	})
	root, err := html.Parse(strings.NewReader(withLines(text)))
	if err != nil { // nothing else makes the parser fail
		return nil, &textenc.Error{Message: "The page's elements are nested more than 512 deep, which is the limit.",
			Hint: "Look for tags that are never closed, or print the page to PDF and import that."}
	}
	return root, nil
}

// withLines adds its line to the start tag of each block.
func withLines(text string) string {
	var out strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(text))
	line := 1
	for {
		kind := tokens.Next()
		raw := string(tokens.Raw())
		if kind == html.ErrorToken {
			return out.String() + raw
		}
		name, _ := tokens.TagName()
		if kind == html.StartTagToken && blockTags[string(name)] {
			nameEnd := len("<") + len(name)
			fmt.Fprintf(&out, `%s %s="%d"%s`, raw[:nameEnd], lineAttribute, line, raw[nameEnd:])
		} else {
			out.WriteString(raw)
		}
		line += strings.Count(raw, "\n")
	}
}

func is(n *html.Node, tags ...string) bool {
	return n.Type == html.ElementNode && slices.Contains(tags, n.Data)
}

func attribute(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return strings.TrimSpace(a.Val)
		}
	}
	return ""
}

func hasAttribute(n *html.Node, name string) bool {
	return slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name })
}

// holds reports whether one of the tags stands anywhere below n.
func holds(n *html.Node, tags ...string) bool {
	for below := range n.Descendants() {
		if is(below, tags...) {
			return true
		}
	}
	return false
}

// within reports whether one of the tags stands anywhere above n.
func within(n *html.Node, tags ...string) bool {
	for above := range n.Ancestors() {
		if is(above, tags...) {
			return true
		}
	}
	return false
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for below := range n.Descendants() {
		if below.Type == html.TextNode {
			text.WriteString(below.Data)
		}
	}
	return text.String()
}

func oneLine(n *html.Node) string { return strings.Join(strings.Fields(textOf(n)), " ") }

var wordStart = lazy.Regexp(`([a-z])([A-Z])`)

// nameWords returns the words of a class or an id in lower case: "site-footer" and "siteFooter" both have "footer".
func nameWords(name string) []string {
	name = strings.ToLower(wordStart().ReplaceAllString(name, "$1 $2"))
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
}

// set is a set of names.
type set map[string]bool

func setOf(names string) set {
	s := set{}
	for name := range strings.FieldsSeq(names) {
		s[name] = true
	}
	return s
}

func (s set) hasAny(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return s[name] })
}
