package word

import (
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/xmltree"
)

func (r *reader) table(n *xmltree.Node) []document.Block {
	place := r.nextPlace()
	var rows []document.Row
	for _, tr := range named(children(n), "tr") {
		r.rows++
		if r.rows > layout.MaxRows {
			return nil
		}
		if child(tr, "trPr", "del") == nil {
			rows = append(rows, r.row(tr))
		}
	}
	return layout.Table(place, rows)
}

func (r *reader) nextPlace() document.Place {
	return document.Place{File: r.place.File, Line: r.place.Line + 1}
}

func (r *reader) row(tr *xmltree.Node) document.Row {
	row := document.Row{Place: r.nextPlace(), Header: isOn(child(tr, "trPr", "tblHeader"))}
	skipped := min(max(number(tr, "trPr", "gridBefore"), 0), layout.MaxColumns)
	row.Cells = make([]document.Cell, skipped)
	for _, tc := range named(children(tr), "tc") {
		cell := document.Cell{Blocks: r.blocks(tc)}
		if len(cell.Blocks) == 0 {
			cell.JoinsAbove = continues(child(tc, "tcPr", "vMerge"))
			cell.JoinsLeft = continues(child(tc, "tcPr", "hMerge"))
		}
		row.Cells = append(row.Cells, cell)
		span := number(tc, "tcPr", "gridSpan")
		for i := 1; i < span && len(row.Cells) < layout.MaxColumns; i++ {
			row.Cells = append(row.Cells, document.Cell{JoinsLeft: true})
		}
	}
	return row
}

// continues reports whether a cell is merged with one before it.
func continues(merge *xmltree.Node) bool { return merge != nil && value(merge) != "restart" }
