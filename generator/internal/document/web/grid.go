package web

// Some pages build a table of divs, and leave it to a style sheet to line them up. Roles may say so.
// Otherwise a run of siblings with the same number of cells is a table if it starts with a row of
// short column names or, with two cells, if each is called a row and starts with a short label.
// Such elements are renamed in the tree, and then read like any other table.

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

const (
	minGridRows   = 3
	maxLabelWords = 4
)

var tagOfRole = map[string]string{"cell": "td", "gridcell": "td", "columnheader": "th", "rowheader": "th"}

// gridRow is an element that may be a row.
type gridRow struct {
	outer *html.Node // the sibling, which may only wrap the row
	cells []*html.Node
}

func makeTables(parent *html.Node) {
	var run []gridRow
	for _, n := range slices.Collect(parent.ChildNodes()) {
		if isFiller(n) {
			continue
		}
		if !is(n, "pre") {
			makeTables(n)
		}
		row := gridRow{outer: n, cells: cellsOf(n)}
		if len(run) > 0 && len(row.cells) != len(run[0].cells) {
			makeTable(run)
			run = nil
		}
		if len(row.cells) > 1 {
			run = append(run, row)
		}
	}
	makeTable(run)
}

func isFiller(n *html.Node) bool {
	return n.Type == html.CommentNode || n.Type == html.TextNode && strings.TrimSpace(n.Data) == ""
}

// cellsOf returns what an element holds if that is nothing but cells, looking through wrappers.
func cellsOf(n *html.Node) []*html.Node {
	if !is(n, "div", "section") || hasAttribute(n, "hidden") {
		return nil
	}
	var cells []*html.Node
	for child := range n.ChildNodes() {
		if isFiller(child) {
			continue
		}
		if !is(child, "div", "span") || holds(child, headingTags...) {
			return nil
		}
		cells = append(cells, child)
	}
	if len(cells) == 1 {
		return cellsOf(cells[0])
	}
	return cells
}

func isGrid(rows []gridRow) bool {
	if len(rows) == 0 {
		return false
	}
	first := rows[0].cells
	if attribute(first[0].Parent, "role") == "row" {
		return true
	}
	if len(first) == 2 {
		return len(rows) > 1 && !slices.ContainsFunc(rows, func(row gridRow) bool { return !row.isPair() })
	}
	isValue := func(cell *html.Node) bool { return !isShort(cell) || strings.Contains(textOf(cell), ":") }
	return len(rows) >= minGridRows && !slices.ContainsFunc(first, isValue)
}

func (row gridRow) isPair() bool {
	return slices.Contains(nameWords(attribute(row.outer, "class")), "row") && isShort(row.cells[0])
}

func isShort(n *html.Node) bool {
	words := len(strings.Fields(textOf(n)))
	return words > 0 && words <= maxLabelWords
}

func makeTable(rows []gridRow) {
	if !isGrid(rows) {
		return
	}
	parent := rows[0].outer.Parent
	body := &html.Node{Type: html.ElementNode, Data: "tbody"}
	table := &html.Node{Type: html.ElementNode, Data: "table"}
	table.Attr = []html.Attribute{{Key: lineAttribute, Val: attribute(rows[0].outer, lineAttribute)}}
	table.AppendChild(body)
	parent.InsertBefore(table, rows[0].outer)
	for _, row := range rows {
		tr := row.cells[0].Parent
		parent.RemoveChild(row.outer)
		if tr != row.outer {
			tr.Parent.RemoveChild(tr)
		}
		tr.Data = "tr"
		body.AppendChild(tr)
		for _, cell := range row.cells {
			cell.Data = cmp.Or(tagOfRole[attribute(cell, "role")], "td")
		}
	}
}

// ungroupRows puts the rows of a table that is marked by roles side by side, head and body alike.
func ungroupRows(root *html.Node) {
	for _, group := range slices.Collect(root.Descendants()) {
		if attribute(group, "role") != "rowgroup" || !is(group, "div") {
			continue
		}
		for _, row := range slices.Collect(group.ChildNodes()) {
			group.RemoveChild(row)
			group.Parent.InsertBefore(row, group)
		}
		group.Parent.RemoveChild(group)
	}
}
