package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/web"
	"fieldguide/internal/lazy"
)

// blocks returns the children of a node. Lines across the page are left out.
func (r *reader) blocks(parent ast.Node) []document.Block {
	var blocks []document.Block
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock:
			blocks = append(blocks, r.paragraph(n)...)
		case *ast.Heading:
			blocks = append(blocks, r.heading(n)...)
		case *ast.List:
			blocks = append(blocks, r.list(n))
		case *ast.Blockquote:
			blocks = append(blocks, document.Block{Kind: document.Quote, Place: r.place(n), Blocks: r.blocks(n)})
		case *ast.FencedCodeBlock:
			blocks = append(blocks, r.fencedCode(n)...)
		case *ast.CodeBlock:
			blocks = append(blocks, r.indentedCode(n)...)
		case *east.Table:
			blocks = append(blocks, r.table(n)...)
		case *east.DefinitionList:
			blocks = append(blocks, r.definitions(n)...)
		}
	}
	return blocks
}

// place returns where a block starts.
func (r *reader) place(n ast.Node) document.Place {
	if n.Kind() != ast.KindFencedCodeBlock && n.Lines().Len() > 0 {
		return r.placeAt(n.Lines().At(0).Start)
	}
	if n.Pos() < 0 && n.HasChildren() {
		return r.place(n.FirstChild())
	}
	return r.placeAt(n.Pos())
}

// written returns a block's lines as they stand in the source.
func (r *reader) written(n ast.Node) string {
	return strings.Trim(string(n.Lines().Value(r.source)), "\n")
}

// bareXML is an example that its author did not mark as code.
var bareXML = lazy.Regexp(`(?s)^<[A-Za-z?][^<>]*>.*</[\w:.-]+>\s*$`)

func (r *reader) paragraph(n ast.Node) []document.Block {
	written := r.written(n)
	if bareXML().MatchString(written) && !slices.Contains(htmlTags, tagName(written)) && strings.Contains(written, "\n") {
		return []document.Block{{Kind: document.Code, Place: r.place(n), Code: written}}
	}
	text := r.text(n)
	if text.OneLine() == "" {
		return nil
	}
	return []document.Block{{Kind: document.Paragraph, Place: r.place(n), Text: text}}
}

var (
	headingID     = lazy.Regexp(`\s*\{ ?#([^\s{}]+)[^{}]*\}$`)
	headingAnchor = lazy.Regexp(`<a (?:name|id)="([^"]+)"`)
)

func (r *reader) heading(n *ast.Heading) []document.Block {
	b := document.Block{Kind: document.Heading, Place: r.place(n), Level: n.Level, Text: r.text(n)}
	if m := headingID().FindStringSubmatch(b.Text.String()); m != nil {
		b.Text, _ = b.Text.Cut(len(b.Text.String()) - len(m[0]))
		b.Anchor = m[1]
	} else if m := headingAnchor().FindStringSubmatch(r.written(n)); m != nil {
		b.Anchor = m[1]
	} else {
		b.Anchor = r.anchors.Next(b.Text.OneLine())
	}
	if b.Text.OneLine() == "" {
		return nil
	}
	return []document.Block{b}
}

func (r *reader) list(n *ast.List) document.Block {
	b := document.Block{Kind: document.List, Place: r.place(n), Ordered: n.IsOrdered(), Start: n.Start}
	for item := n.FirstChild(); item != nil; item = item.NextSibling() {
		b.Items = append(b.Items, document.Item{Place: r.place(item), Blocks: r.blocks(item)})
	}
	return b
}

func (r *reader) fencedCode(n *ast.FencedCodeBlock) []document.Block {
	language := string(n.Language(r.source))
	if language == htmlLanguage {
		return web.Fragment(r.written(n), r.place(n))
	}
	return []document.Block{{Kind: document.Code, Place: r.place(n), Code: r.written(n), Language: language}}
}

// indentedCode reads a list, a table or a fence that was indented by mistake as what it is.
func (r *reader) indentedCode(n *ast.CodeBlock) []document.Block {
	var lines []line
	for _, segment := range n.Lines().Sliced(0, n.Lines().Len()) {
		lines = append(lines, line{text: strings.TrimSuffix(string(segment.Value(r.source)), "\n"), number: r.placeAt(segment.Start).Line})
	}
	lines = dedent(lines)
	first := lines[0].text
	startsBlock := itemMarker().MatchString(first) || strings.HasPrefix(first, "|") || strings.HasPrefix(first, "```")
	if startsBlock && lines[0].margin() == "" {
		inner := &reader{document: r.document, anchors: r.anchors}
		inner.setSource(lines)
		return inner.blocks(parse(inner.source))
	}
	return []document.Block{{Kind: document.Code, Place: r.place(n), Code: joinLines(lines)}}
}

// table leaves out the rows that hold nothing, such as an empty header.
func (r *reader) table(n *east.Table) []document.Block {
	var rows []document.Row
	for each := n.FirstChild(); each != nil; each = each.NextSibling() {
		row := document.Row{Header: each.Kind() == east.KindTableHeader}
		filled := false
		for cell := each.FirstChild(); cell != nil; cell = cell.NextSibling() {
			blocks := r.paragraph(cell)
			row.Cells = append(row.Cells, document.Cell{Blocks: blocks})
			if blocks != nil {
				filled = true
				row.Place = blocks[0].Place
			}
		}
		if filled {
			rows = append(rows, row)
		}
	}
	return tableOf(rows)
}

func tableOf(rows []document.Row) []document.Block {
	if len(rows) == 0 {
		return nil
	}
	return []document.Block{{Kind: document.Table, Place: rows[0].Place, Rows: rows}}
}

// definitions returns a list of terms as a table of two columns with the terms in bold, as the reader of web pages does.
func (r *reader) definitions(n *east.DefinitionList) []document.Block {
	var rows []document.Row
	for each := n.FirstChild(); each != nil; each = each.NextSibling() {
		if each.Kind() == east.KindDefinitionTerm {
			term := document.Block{Kind: document.Paragraph, Place: r.place(each), Text: r.text(each)}
			for i := range term.Text {
				term.Text[i].Bold = true
			}
			rows = append(rows, document.Row{Place: term.Place, Cells: []document.Cell{{Blocks: []document.Block{term}}, {}}})
		} else if len(rows) > 0 {
			description := &rows[len(rows)-1].Cells[1]
			description.Blocks = append(description.Blocks, r.blocks(each)...)
		}
	}
	return tableOf(rows)
}
