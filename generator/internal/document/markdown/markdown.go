// Package markdown reads Markdown and plain text as people write them, which is seldom to the letter
// of the standard.
//
// The lines are first rewritten as standard Markdown, each keeping its number in the file: code is
// set apart (fence.go), then come the marks of site builders (dialect.go), plain text (plain.go),
// HTML (html.go) and tables (table.go). goldmark parses the result, and blocks.go and inline.go turn its
// tree into a document.
package markdown

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/prose"
	"fieldguide/internal/textenc"
)

// line is a line of the file, or one that was added beside it.
type line struct {
	text   string
	number int
	fixed  bool // it is code or HTML, which no later step rewrites
}

// with returns another text at the same place in the file.
func (l line) with(text string) line { return line{text: text, number: l.number, fixed: l.fixed} }

func (l line) isBlank() bool { return strings.TrimSpace(l.text) == "" }

// margin returns the white space that the line starts with.
func (l line) margin() string { return l.text[:len(l.text)-len(strings.TrimLeft(l.text, " \t"))] }

// reader holds what one file's steps share.
type reader struct {
	document *document.Document
	source   []byte // the rewritten text
	starts   []int  // the offset in source of each line
	lines    []line
	anchors  prose.Slugs
}

// Read reads a file of Markdown or plain text.
func Read(file string, data []byte) (*document.Document, error) {
	content, guess, err := textenc.Decode(data)
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		return nil, fmt.Errorf("%s:%d: %s %s", file, max(e.Line, 1), e.Message, e.Hint)
	}
	r := &reader{document: &document.Document{File: file, Lines: strings.Split(content, "\n")}, anchors: prose.Slugs{}}
	if guess != nil {
		r.notice(guess.Line, guess.Message(), textenc.HowToSave)
	}
	lines := make([]line, len(r.document.Lines))
	for i, text := range r.document.Lines {
		lines[i] = line{text: text, number: i + 1}
	}
	lines = r.takeFrontMatter(lines)
	lines = r.settleFences(lines)
	lines = r.removeSiteMarks(lines)
	lines = openAdmonitions(lines)
	lines = markUpPlainText(lines)
	lines = fenceHTML(lines)
	lines = r.settleTables(lines)
	r.setSource(lines)
	if err := r.checkEffort(); err != nil {
		return nil, err
	}
	r.document.Blocks = joinCutTables(r.blocks(parse(r.source)))
	return r.document, nil
}

// checkEffort refuses text that would take the parser minutes. Each row of a table and each item of a
// list is parsed by itself, so it is weighed by itself, and a long table is no fault.
func (r *reader) checkEffort() error {
	var budget prose.Budget
	from := 0
	for i := range r.lines {
		to := len(r.source)
		if i+1 < len(r.lines) {
			next := r.lines[i+1].text
			if !strings.HasPrefix(next, "| ") && !itemMarker().MatchString(next) {
				continue
			}
			to = r.starts[i+1]
		}
		excess, offset := budget.Excess(string(r.source[from:to]))
		if excess != "" {
			return fmt.Errorf("%s:%d: the text %s, which is past the limit. Check that this is the guide, or simplify that part",
				r.document.File, r.placeAt(from+offset).Line, excess)
		}
		from = to
	}
	return nil
}

// Line reads the styles and links in one line, such as a cell of a spreadsheet.
func Line(markdown string) document.Text {
	var budget prose.Budget
	excess, _ := budget.Excess(markdown)
	if excess != "" {
		return document.Plain(markdown)
	}
	const lead = "x " // keeps "1." or "#" from starting a list or a heading
	r := &reader{document: &document.Document{}}
	r.setSource([]line{{text: lead + markdown}})
	_, text := r.text(parse(r.source).FirstChild()).Cut(len(lead))
	return text
}

func (r *reader) setSource(lines []line) {
	r.lines = lines
	for _, l := range lines {
		r.starts = append(r.starts, len(r.source))
		r.source = append(r.source, l.text+"\n"...)
	}
}

// placeAt returns where a byte of the rewritten text stands in the file.
func (r *reader) placeAt(offset int) document.Place {
	after, _ := slices.BinarySearch(r.starts, max(offset, 0)+1)
	return document.Place{File: r.document.File, Line: r.lines[after-1].number}
}

// notice reports a cause once, at the first line that has it.
func (r *reader) notice(number int, message, hint string) {
	if slices.ContainsFunc(r.document.Notices, func(n document.Notice) bool { return n.Message == message }) {
		return
	}
	place := document.Place{File: r.document.File, Line: number}
	r.document.Notices = append(r.document.Notices, document.Notice{Place: place, Message: message, Hint: hint})
}

func parse(source []byte) ast.Node { return markdownParser().Parse(text.NewReader(source)) }

// markdownParser has no parser for blocks of HTML: it would take a line that starts with <title> for one.
var markdownParser = sync.OnceValue(func() parser.Parser {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool {
		return p.Value == parser.NewHTMLBlockParser()
	})
	return parser.NewParser(
		parser.WithBlockParsers(blocks...),
		parser.WithBlockParsers(
			util.Prioritized(extension.NewDefinitionListParser(), 101),
			util.Prioritized(extension.NewDefinitionDescriptionParser(), 102),
		),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithInlineParsers(util.Prioritized(extension.NewLinkifyParser(), 999)),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	)
})
