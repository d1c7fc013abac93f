package layout

import (
	"math"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
)

// table is words sorted into cells. The cells are read as text only once the table is whole.
type table struct {
	Box
	xs    []float64 // the borders of its columns
	rows  [][]cell
	sheet *sheet // where it ends
	// tabbed says that it is only "Label: value" lines with a tab after the colon.
	tabbed bool
}

type cell struct {
	words                 []Word
	left, right           float64
	joinsLeft, joinsAbove bool
}

// owner returns the cell that holds the content of a place in the table.
func (t *table) owner(row, column int) *cell {
	for {
		c := &t.rows[row][column]
		switch {
		case c.joinsLeft:
			column--
		case c.joinsAbove && row > 0:
			row--
		default:
			return c
		}
	}
}

func (c cell) text() string {
	var lines []string
	for _, l := range linesOf(c.words) {
		lines = append(lines, l.text)
	}
	return strings.Join(lines, " ")
}

func isEmpty(row []cell) bool {
	return !slices.ContainsFunc(row, func(c cell) bool { return len(c.words) > 0 })
}

func wordsOf(row []cell) []Word {
	var words []Word
	for _, c := range row {
		words = append(words, c.words...)
	}
	return words
}

// isHeader reports whether a row is bold, in more than the first column, where labels are.
func isHeader(row []cell) bool {
	return !isEmpty(row[1:]) && newLine(wordsOf(row)).bold()
}

func sameText(a, b []cell) bool {
	return slices.EqualFunc(a, b, func(a, b cell) bool { return a.text() == b.text() })
}

// joinTables makes one table of the parts that page breaks have cut it into.
func joinTables(pieces []piece) []piece {
	labels := map[string]int{}
	for _, p := range pieces {
		if p.table != nil {
			for _, row := range p.table.rows {
				labels[row[0].text()]++
			}
		}
	}
	var joined []piece
	var open *table
	for _, p := range pieces {
		if open != nil && p.table != nil && open.goesOnIn(p.table) {
			open.add(p.table, labels)
			continue
		}
		joined = append(joined, p)
		open = p.table
	}
	return joined
}

// goesOnIn reports whether the next table is the rest of this one. Guides often have a table for each
// field, all with the same columns, so it is not if it starts the way that this one did.
func (t *table) goesOnIn(next *table) bool {
	const sameWidth = 6
	sameColumns := slices.EqualFunc(t.xs, next.xs, func(a, b float64) bool {
		return math.Abs((a-t.xs[0])-(b-next.xs[0])) < sameWidth
	})
	if t.sheet == next.sheet || !sameColumns {
		return false
	}
	top, first := t.rows[0], next.rows[0]
	label := first[0].text()
	switch {
	case sameText(top, first):
		return true
	case top[1].joinsLeft && first[1].joinsLeft, isHeader(top) && isHeader(first):
		return false
	case label == "":
		return top[0].text() != "" || !sameLabel(t.rows[1:], next.rows[1:])
	}
	return label != top[0].text() && !(len(top) == 2 && sameLabel(t.rows[1:], next.rows[1:]))
}

// sameLabel reports whether the first of both sets of rows has the same label.
func sameLabel(a, b [][]cell) bool {
	return len(a) > 0 && len(b) > 0 && a[0][0].text() == b[0][0].text()
}

// add appends the rest of the table. Labels counts the texts of all first cells in the file.
func (t *table) add(rest *table, labels map[string]int) {
	rows := rest.rows
	if sameText(t.rows[0], rows[0]) {
		rows = rows[1:]
	}
	last := len(t.rows) - 1
	if len(rows) > 0 && isCutRow(t.rows[last], rows[0], labels) {
		for column, c := range rows[0] {
			owner := t.owner(last, column)
			owner.words = append(owner.words, c.words...)
		}
		rows = rows[1:]
	}
	if len(rows) > 0 && t.rows[last][0].joinsAbove && len(rows[0][0].words) == 0 {
		rows[0][0].joinsAbove = true
	}
	t.rows = append(t.rows, rows...)
	t.sheet = rest.sheet
}

// isCutRow reports whether the last row of a page and the first of the next are one.
func isCutRow(above, below []cell, labels map[string]int) bool {
	start, end := above[0].text(), below[0].text()
	switch {
	case end == "":
		// Unless the first cell is merged down over several rows, and this one is whole.
		return len(below) == 2 || slices.ContainsFunc(below[1:], func(c cell) bool { return len(c.words) == 0 }) || cutsSentence(above, below)
	case start == "" && !above[0].joinsAbove && len(above[1].words) > shortLine: // the label is centred, and fell on the second page
		return len(below) == 2
	case labels[start+" "+end] > 0:
		return labels[start+" "+end] >= labels[end]
	}
	return strings.HasSuffix(start, "/") || labels[end] == 1 && cutsSentence(above, below)
}

func cutsSentence(above, below []cell) bool {
	for column := 1; column < len(above); column++ {
		start := above[column].text()
		if len(above[column].words) > shortLine && !endsSentence(start) && startsLower(below[column].text()) {
			return true
		}
	}
	return false
}

func (r *reader) tableBlock(t *table) document.Block {
	block := document.Block{Kind: document.Table}
	for i, cells := range t.rows {
		row := document.Row{Place: r.place(wordsOf(cells)[0]), Header: i == 0 && isHeader(cells)}
		for _, c := range cells {
			row.Cells = append(row.Cells, document.Cell{Blocks: r.cellBlocks(c), JoinsLeft: c.joinsLeft, JoinsAbove: c.joinsAbove && i > 0})
		}
		block.Rows = append(block.Rows, row)
	}
	block.Place = block.Rows[0].Place
	return block
}

func (r *reader) cellBlocks(c cell) []document.Block {
	const widestPadding = 12
	padding := float64(widestPadding)
	var pieces []piece
	for _, l := range linesOf(c.words) {
		pieces = append(pieces, piece{line: l})
		padding = min(padding, l.Left-c.left)
	}
	return r.blocks(r.parts(pieces, func(*line) float64 { return c.right - padding }))
}
