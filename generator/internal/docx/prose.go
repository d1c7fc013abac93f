package docx

// The author's Markdown. Its first paragraph continues one that is open, and its last is left open.

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// proseWriter writes one piece of prose.
type proseWriter struct {
	*writer
	prose.Document
}

func (w *writer) prose(markdown string, at *place) {
	if prose.IsPlain(markdown) {
		w.startParagraph(at)
		w.run(markdown, look{})
		return
	}
	p := proseWriter{w, prose.Parse(markdown)}
	p.blocks(p.Root, at)
}

func (p proseWriter) blocks(parent ast.Node, at *place) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		isParagraph := n.Kind() == ast.KindParagraph || n.Kind() == ast.KindTextBlock
		if !isParagraph && at.list != 0 { // an item that starts with another block still needs its bullet
			p.startParagraph(at)
		}
		if !isParagraph || n.PreviousSibling() != nil {
			p.endParagraph()
		}
		p.block(n, at)
	}
}

func (p proseWriter) block(n ast.Node, at *place) {
	inner := *at
	switch n := n.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		p.startParagraph(at)
		p.inlines(n, look{}, at)
	case *ast.Heading:
		inner.style = headingStyle(p.level + 1 + n.Level - p.TopLevel())
		p.startParagraph(&inner)
		if p.page != "" {
			p.mark(guide.Ref{Page: p.page, Anchor: p.slugs.Next(p.Words(n))})
		}
		p.inlines(n, look{}, at)
		p.endParagraph()
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		inner.style = codeStyle
		p.code(string(n.Lines().Value(p.Source)), inner)
	case *ast.Blockquote:
		inner.style = "Quote"
		p.blocks(n, &inner)
		p.endParagraph()
	case *ast.ThematicBreak:
		inner.style = "Divider"
		p.startParagraph(&inner)
		p.endParagraph()
	case *ast.List:
		p.list(n, inner)
	case *east.Table:
		p.proseTable(n, inner)
	}
}

func (p proseWriter) list(list *ast.List, at place) {
	id := bulletList
	if list.IsOrdered() {
		id = p.addNumberedList(at, list.Start)
	}
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		inItem := at.item(id)
		p.startParagraph(&inItem)
		p.blocks(item, &inItem)
		p.endParagraph()
	}
}

func (p proseWriter) proseTable(table *east.Table, at place) {
	var cells [][]*east.TableCell
	var words [][]string
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		var rowCells []*east.TableCell
		var rowWords []string
		prose.Each(prose.Document{Source: p.Source, Root: row}, func(cell *east.TableCell) {
			rowCells = append(rowCells, cell)
			rowWords = append(rowWords, p.Words(cell))
		})
		cells = append(cells, rowCells)
		words = append(words, rowWords)
	}
	p.grid(words, at, func(row, column int, at place) {
		cell := cells[row][column]
		if cell.Alignment == east.AlignCenter || cell.Alignment == east.AlignRight {
			at.alignment = cell.Alignment.String()
		}
		p.startParagraph(&at)
		p.inlines(cell, look{}, &at)
	})
}

func (p proseWriter) inlines(parent ast.Node, l look, at *place) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		p.inline(n, l, at)
	}
}

func (p proseWriter) inline(n ast.Node, l look, at *place) {
	switch n := n.(type) {
	case *ast.Text:
		p.words(n, l)
	case *ast.String:
		p.run(string(n.Value), l)
	case *ast.CodeSpan:
		l.code = true
	case *ast.Emphasis:
		l.italic = l.italic || n.Level == 1
		l.bold = l.bold || n.Level == 2
	case *east.Strikethrough:
		l.struck = true
	case *ast.Link:
		p.linked(string(n.Destination), l, func(l look) { p.inlines(n, l, at) })
		return
	case *ast.AutoLink:
		url := string(n.URL(p.Source))
		if n.AutoLinkType == ast.AutoLinkEmail && !strings.HasPrefix(url, "mailto:") {
			url = "mailto:" + url
		}
		p.linked(url, l, func(l look) { p.run(string(n.Label(p.Source)), l) })
	case *ast.Image:
		p.image(n, l, at)
		return
	}
	p.inlines(n, l, at)
}

func (p proseWriter) words(t *ast.Text, l look) {
	words := string(t.Value(p.Source))
	if !t.IsRaw() {
		words = prose.Unescape(t.Value(p.Source))
	}
	if t.SoftLineBreak() {
		words += " "
	}
	p.run(words, l)
	if t.HardLineBreak() {
		p.write(`<w:r><w:br/></w:r>`)
	}
}

// linked writes content as a link, unless it leads nowhere or is inside one already.
func (p proseWriter) linked(destination string, l look, content func(look)) {
	if l.link {
		content(l)
		return
	}
	ref, external := p.Follow(destination)
	l.link = p.startLink(ref, prose.Unescape([]byte(external)))
	content(l)
	if l.link {
		p.write(linkEnd)
	}
}

// image shows a picture. One that is on another host, or that Word cannot show, becomes a link.
func (p proseWriter) image(n *ast.Image, l look, at *place) {
	destination := string(n.Destination)
	shown := p.picture(p.Images[destination], p.Words(n), at.width-at.indent())
	if !shown {
		p.linked(destination, l, func(l look) { p.run(cmp.Or(p.Words(n), destination), l) })
	}
}
