package web

import (
	"math"
	"strconv"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
)

// table returns a table's caption and then the table, or what it holds if it is only there for layout.
func (r *reader) table(n *html.Node, l look) []document.Block {
	place := r.place
	var blocks []document.Block
	var rows []document.Row
	for part := range n.ChildNodes() {
		if is(part, "caption") {
			blocks = append(blocks, r.blocksOf(part, l)...)
		} else if !r.isUnseen(part) {
			rows = append(rows, r.rowGroup(part, l)...)
		}
	}
	role := attribute(n, "role")
	if role == "presentation" || role == "none" {
		return append(blocks, layout.Contents(rows)...)
	}
	return append(blocks, layout.Table(place, rows)...)
}

// rowGroup returns the rows of a thead, tbody or tfoot. No cell spans past the end of one.
func (r *reader) rowGroup(group *html.Node, l look) []document.Row {
	var rows []document.Row
	var covered [layout.MaxColumns]int // in each column, how many more rows a cell from above covers
	for tr := range group.ChildNodes() {
		if !is(tr, "tr") || r.isUnseen(tr) {
			continue
		}
		r.rows++
		if r.rows > layout.MaxRows {
			break
		}
		rowLook := r.enter(tr, l)
		row := document.Row{Place: r.place, Header: true}
		for td := range tr.ChildNodes() {
			if !is(td, "td", "th") || r.isUnseen(td) {
				continue
			}
			row.Cells = withCovered(row.Cells, covered[:])
			blocks := r.blocksOf(td, rowLook)
			if is(td, "td") && len(blocks) > 0 && !is(group, "thead") {
				row.Header = false
			}
			row.Cells = withCell(row.Cells, td, blocks, covered[:])
		}
		row.Cells = withCovered(row.Cells, covered[:])
		for column := len(row.Cells); column < len(covered); column++ {
			covered[column] = max(covered[column]-1, 0) // past the end of a short row
		}
		rows = append(rows, row)
	}
	return rows
}

// withCovered adds the next cells, as far as cells from above cover them.
func withCovered(cells []document.Cell, covered []int) []document.Cell {
	for len(cells) < len(covered) && covered[len(cells)] > 0 {
		covered[len(cells)]--
		cells = append(cells, document.Cell{JoinsAbove: true})
	}
	return cells
}

// withCell adds a cell and those that it spans, and notes what it covers of the rows below.
func withCell(cells []document.Cell, td *html.Node, blocks []document.Block, covered []int) []document.Cell {
	columns, _ := strconv.Atoi(attribute(td, "colspan"))
	rows, _ := strconv.Atoi(attribute(td, "rowspan"))
	if attribute(td, "rowspan") == "0" {
		rows = math.MaxInt // to the end of the group
	}
	first := len(cells)
	cells = append(cells, document.Cell{Blocks: blocks})
	for len(cells)-first < columns && len(cells) < layout.MaxColumns {
		cells = append(cells, document.Cell{JoinsLeft: true})
	}
	for column := first; column < min(len(cells), len(covered)); column++ {
		covered[column] = max(rows, 1) - 1
	}
	return cells
}
