package markdown

import (
	"html"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

// inline gathers the running text of one block.
type inline struct {
	*reader
	block   ast.Node
	closers map[string]int // by name, the closing tags that no opening tag has claimed yet
	text    document.Text
	open    []openTag
}

// openTag is a tag of HTML whose closing tag is still to come.
type openTag struct{ name, link string }

// text returns the running text of a paragraph, a heading or a cell.
func (r *reader) text(block ast.Node) document.Text {
	in := &inline{reader: r, block: block, closers: map[string]int{}}
	for _, m := range closingTag().FindAllStringSubmatch(r.written(block), -1) {
		in.closers[strings.ToLower(m[1])]++
	}
	in.children(block, document.Span{})
	content := in.text.String()
	text, _ := in.text.Cut(len(strings.TrimRight(content, " \n")))
	_, text = text.Cut(len(content) - len(strings.TrimLeft(content, " \n")))
	return text
}

var (
	closingTag = lazy.Regexp(`</(\w+)>`)
	linkScheme = lazy.Regexp(`^(?i:https?://|ftp://|mailto:)`)
	// Converters escape the marks within an address, where no backslash belongs.
	escapedMark = lazy.Regexp(`\\+([_*~#&])`)
)

func (in *inline) children(parent ast.Node, style document.Span) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		inner := style
		switch n := n.(type) {
		case *ast.Text:
			in.words(n, style)
		case *ast.RawHTML:
			in.tag(string(n.Segments.Value(in.source)), style)
		case *ast.AutoLink:
			in.autoLink(n, style)
		case *ast.CodeSpan:
			inner.Code = true
		case *ast.Emphasis:
			inner.Bold = style.Bold || n.Level == 2
			inner.Italic = style.Italic || n.Level == 1
		case *ast.Link:
			inner.Link = escapedMark().ReplaceAllString(prose.Unescape(n.Destination), "$1")
		case *ast.Image:
			in.picture()
		}
		in.children(n, inner)
	}
}

func (in *inline) picture() {
	in.notice(in.place(in.block).Line, "Pictures are not imported, only the words that describe them.", "Add those that matter to the profile.")
}

func (in *inline) words(n *ast.Text, style document.Span) {
	if n.IsRaw() {
		in.add(strings.ReplaceAll(string(n.Value(in.source)), "\n", " "), style)
	} else {
		in.add(prose.Unescape(n.Value(in.source)), style)
	}
	switch {
	case strings.HasSuffix(in.lastWords(), "\n"): // a <br> has ended the line
	case n.HardLineBreak():
		in.add("\n", document.Span{})
	case n.SoftLineBreak():
		in.add("\n", document.Span{Soft: true})
	}
}

func (in *inline) lastWords() string {
	if len(in.text) == 0 {
		return ""
	}
	return in.text[len(in.text)-1].Text
}

// autoLink takes <https://example.org> for a link, but not <mods:title>.
func (in *inline) autoLink(n *ast.AutoLink, style document.Span) {
	label := string(n.Label(in.source))
	address := string(n.URL(in.source))
	switch {
	case linkScheme().MatchString(address):
		style.Link = address
	case n.AutoLinkType == ast.AutoLinkURL:
		label = "<" + label + ">"
	}
	in.add(label, style)
}

var href = lazy.Regexp(`(?i)\bhref\s*=\s*["']?([^"'\s>]+)`)

// tag follows a tag of HTML, and keeps any other as text. So is one that is never closed: the guide is naming it.
func (in *inline) tag(tag string, style document.Span) {
	name := tagName(tag)
	closing := strings.HasPrefix(tag, "</")
	openAt := slices.IndexFunc(in.open, func(t openTag) bool { return t.name == name })
	switch {
	case strings.HasPrefix(tag, "<!--"):
	case name == "br":
		in.add("\n", document.Span{})
	case name == "img":
		in.picture()
	case closing && openAt >= 0:
		in.open = slices.Delete(in.open, openAt, openAt+1)
	case name == "a" && strings.HasSuffix(tag, "/>"):
	case name == "a" && href().MatchString(tag): // a link, even if it is never closed
		in.openTag(name, tag)
	case closing || !slices.Contains(htmlTags, name) || in.closers[name] == 0:
		in.add(strings.ReplaceAll(tag, "\n", " "), style)
	default:
		in.openTag(name, tag)
	}
}

func (in *inline) openTag(name, tag string) {
	in.closers[name]--
	opened := openTag{name: name}
	if m := href().FindStringSubmatch(tag); m != nil {
		opened.link = html.UnescapeString(m[1])
	}
	if (name == "li" || name == "p") && len(in.text) > 0 { // as in a cell, which can hold no Markdown list
		in.add("\n", document.Span{})
	}
	const deepest = 32 // each word is styled by every open tag
	if len(in.open) < deepest {
		in.open = append(in.open, opened)
	}
}

var superscript = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// add appends words in Markdown's style and that of the tags that are open.
func (in *inline) add(words string, style document.Span) {
	if words == "" {
		return
	}
	for _, t := range in.open {
		switch t.name {
		case "b", "strong":
			style.Bold = true
		case "i", "em":
			style.Italic = true
		case "code", "tt", "kbd":
			style.Code = true
		case "a":
			style.Link = t.link
		case "sup":
			words = superscript.Replace(words)
		}
	}
	const longestSpan = 4096 // joining on to ever longer text would take quadratic time
	style.Text = in.lastWords()
	last := len(in.text) - 1
	if last >= 0 && in.text[last] == style && len(style.Text) < longestSpan {
		in.text[last].Text += words
		return
	}
	style.Text = words
	in.text = append(in.text, style)
}
