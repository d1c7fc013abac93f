package web

import (
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
)

func (r *reader) list(f *flow, n *html.Node, l look) {
	level := 0
	match := googleListLevel().FindStringSubmatch(attribute(n, "class"))
	if match != nil {
		level, _ = strconv.Atoi(match[1])
	}
	for child := range n.ChildNodes() {
		blocks := r.blocksOf(child, l)
		switch {
		case len(blocks) == 0:
			// It is the space between two items.
		case slices.ContainsFunc(blocks, isHeading): // a list of cards or panels
			f.Add(blocks...)
		case is(child, "ul", "ol") && blocks[0].Kind == document.List && len(blocks) == 1: // meant to be in the item before it
			for _, item := range blocks[0].Items {
				f.AddItem(level+1, blocks[0].Ordered, item)
			}
		default:
			f.AddItem(level, is(n, "ol"), document.Item{Place: blocks[0].Place, Blocks: blocks})
		}
	}
}

func isHeading(block document.Block) bool { return block.Kind == document.Heading }

// definitions returns a definition list as a table of terms and their descriptions. If a description
// has a table, headings or labels of its own, the terms are the headings of sections instead.
func (r *reader) definitions(n *html.Node, l look) []document.Block {
	place := r.place
	level := r.level + 1
	rows := r.definitionRows(nil, n, l)
	hasSections := slices.ContainsFunc(rows, func(row document.Row) bool { return isSection(row.Cells[1].Blocks) })
	hasTerms := slices.ContainsFunc(rows, func(row document.Row) bool { return len(row.Cells[0].Blocks) > 0 })
	if hasTerms && !hasSections {
		return layout.Table(place, rows)
	}
	for _, row := range rows {
		term := row.Cells[0].Blocks
		if len(term) == 1 && term[0].Kind == document.Paragraph {
			row.Cells[0].Blocks = layout.Heading(term[0], level)
		}
	}
	return layout.Contents(rows)
}

func isSection(description []document.Block) bool {
	isTable := func(block document.Block) bool { return block.Kind == document.Table }
	return slices.ContainsFunc(description, isTable) || slices.ContainsFunc(description, isHeading) || layout.HasLabels(description)
}

func (r *reader) definitionRows(rows []document.Row, n *html.Node, l look) []document.Row {
	for child := range n.ChildNodes() {
		if is(child, "div") && !r.isUnseen(child) {
			rows = r.definitionRows(rows, child, l)
			continue
		}
		blocks := r.blocksOf(child, l)
		if len(blocks) == 0 {
			continue
		}
		if is(child, "dt") || len(rows) == 0 {
			rows = append(rows, document.Row{Place: blocks[0].Place, Cells: make([]document.Cell, 2)})
		}
		cells := rows[len(rows)-1].Cells
		if is(child, "dt") {
			cells[0].Blocks = blocks
		} else {
			cells[1].Blocks = append(cells[1].Blocks, blocks...)
		}
	}
	return rows
}

// blocksOf returns a node, apart from its siblings, as blocks.
func (r *reader) blocksOf(n *html.Node, around look) []document.Block {
	var f flow
	r.node(&f, n, around)
	f.endParagraph()
	return f.Blocks()
}
