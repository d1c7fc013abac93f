// Package prose reads the Markdown that a profile's author writes.
//
// It is GitHub's Markdown without raw HTML. Librarians write <modsCollection> and <mods:title>
// to name elements, so whatever looks like a tag stays text. Only a whole HTML table is read.
package prose

import (
	"bufio"
	"bytes"
	"html"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	gmhtml "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"fieldguide/internal/lazy"
)

// markdownParser has goldmark's own parsers at their usual priorities, without the two for HTML.
var markdownParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100),
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(webAutoLinks{parser.NewAutoLinkParser()}, 300),
			util.Prioritized(parser.NewEmphasisParser(), 500),
			util.Prioritized(extension.NewStrikethroughParser(), 500),
			util.Prioritized(extension.NewLinkifyParser(), 999),
		),
		parser.WithParagraphTransformers(
			util.Prioritized(parser.LinkReferenceParagraphTransformer, 100),
			util.Prioritized(extension.NewTableParagraphTransformer(), 200),
		),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	)
})

// webAutoLinks takes <https://example.org> for a link, but not <mods:title>.
type webAutoLinks struct{ parser.InlineParser }

var webAutoLink = lazy.Regexp(`^<((?i:https?://|ftp://|mailto:)|[^ :<>]+@)`)

func (w webAutoLinks) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !webAutoLink().Match(line) {
		return nil
	}
	return w.InlineParser.Parse(parent, block, pc)
}

// Document is parsed prose.
type Document struct {
	Source []byte
	Root   ast.Node
}

// Parse reads Markdown. The document's source has Markdown tables in place of any HTML tables.
func Parse(markdown string) Document {
	markdown, _ = rewriteTables(markdown)
	return parseAsTyped(markdown)
}

func parseAsTyped(markdown string) Document {
	source := []byte(markdown)
	return Document{source, markdownParser().Parse(text.NewReader(source))}
}

// IsPlain reports whether prose is one line in which Markdown finds nothing to interpret.
// Most of a guide is, and needs no parsing.
func IsPlain(markdown string) bool {
	if markdown == "" || !unicode.IsLetter(rune(markdown[0])) {
		return false
	}
	return !HasMarkup(markdown)
}

// HasMarkup reports whether Markdown might interpret something in text that does not start a line.
func HasMarkup(text string) bool {
	mayHoldAddress := strings.Contains(text, "://") || strings.Contains(text, "www.")
	return mayHoldAddress || strings.ContainsAny(text, "\n\\`*_[<&~@")
}

// IsParagraph reports whether prose reads the same with its lines run together, as in a table's cell.
func IsParagraph(markdown string) bool {
	if IsPlain(markdown) {
		return true
	}
	d := Parse(markdown)
	flows := d.Root.ChildCount() == 1 && d.Root.FirstChild().Kind() == ast.KindParagraph && !strings.Contains(markdown, "]:")
	Each(d, func(t *ast.Text) { flows = flows && !t.HardLineBreak() })
	return flows
}

// Each calls visit for every node of one type, in order.
func Each[N ast.Node](d Document, visit func(N)) {
	_ = ast.Walk(d.Root, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // the walker returns no error
		if match, ok := n.(N); ok && entering {
			visit(match)
		}
		return ast.WalkContinue, nil
	})
}

// Plain returns the words of prose without its markup, on one line.
func Plain(markdown string) string {
	if IsPlain(markdown) {
		return markdown
	}
	d := Parse(markdown)
	return d.Words(d.Root)
}

// Words returns the words of one node.
func (d Document) Words(n ast.Node) string {
	var b bytes.Buffer
	Each(Document{d.Source, n}, func(n ast.Node) {
		switch n := n.(type) {
		case *ast.Text:
			if value := n.Value(d.Source); n.IsRaw() {
				b.Write(value)
			} else {
				b.WriteString(Unescape(value))
			}
			if n.SoftLineBreak() || n.HardLineBreak() {
				b.WriteByte(' ')
			}
		case *ast.AutoLink:
			b.Write(n.Label(d.Source))
		default:
			if n.Type() == ast.TypeBlock {
				b.WriteByte(' ')
			}
			if n.Kind() == ast.KindFencedCodeBlock || n.Kind() == ast.KindCodeBlock {
				b.Write(n.Lines().Value(d.Source))
			}
		}
	})
	return strings.Join(strings.Fields(b.String()), " ")
}

// Unescape resolves backslashes and character references in one pass, so that \&amp; stays as typed.
func Unescape(markdown []byte) string {
	if !bytes.ContainsAny(markdown, `\&`) {
		return string(markdown)
	}
	var escaped strings.Builder
	w := bufio.NewWriterSize(&escaped, 2*len(markdown))
	gmhtml.DefaultWriter.Write(w, markdown)
	w.Flush()
	return html.UnescapeString(escaped.String())
}

// DeepestHeading is the last level of heading that Markdown and HTML have.
const DeepestHeading = 6

// TopLevel returns the level of the document's most important heading.
func (d Document) TopLevel() int {
	top := DeepestHeading
	Each(d, func(h *ast.Heading) { top = min(top, h.Level) })
	return top
}

// Slug returns the anchor that GitHub gives the first heading with a title.
func Slug(title string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.In(r, unicode.Letter, unicode.Mark, unicode.Nd, unicode.Nl):
			return unicode.ToLower(r)
		}
		return -1
	}, title)
}

// Slugs numbers the anchors of a document's headings as GitHub does: notes, notes-1, notes-2.
type Slugs map[string]int

// Next returns the anchor of the next heading.
func (seen Slugs) Next(title string) string {
	base := Slug(title)
	slug := base
	for seen[slug] > 0 {
		slug = base + "-" + strconv.Itoa(seen[base])
		seen[base]++
	}
	seen[slug]++
	return slug
}

var scheme = lazy.Regexp(`^[^/?#:]*:`)

// IsExternal reports whether a link's destination lies outside the guide's own files.
func IsExternal(destination string) bool {
	return scheme().MatchString(destination) || strings.HasPrefix(destination, "//")
}

// IsSafe reports whether following a link only ever opens something, and never runs it.
func IsSafe(destination string) bool {
	switch strings.ToLower(scheme().FindString(string(util.URLEscape([]byte(destination), true)))) {
	case "", "http:", "https:", "ftp:", "mailto:", "tel:":
		return true
	}
	return false
}
