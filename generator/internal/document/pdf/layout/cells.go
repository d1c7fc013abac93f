package layout

import (
	"math"
	"slices"
)

// table puts words into the grid's cells.
func (g grid) table(words []Word) (*table, bool) {
	if len(words) == 0 {
		return nil, false
	}
	t := &table{Box: g.Box, xs: g.xs, sheet: words[0].sheet}
	byRow := make([][]Word, len(g.ys)-1)
	var sideways []Word // they may run through several rows, and must keep their order
	for _, word := range words {
		if word.Sideways {
			sideways = append(sideways, word)
			continue
		}
		row := slot(g.ys, word.middle())
		byRow[row] = append(byRow[row], word)
	}
	for row, words := range byRow {
		cells := make([]cell, len(g.xs)-1)
		for column := range cells {
			c := &cells[column]
			c.right = g.xs[column+1]
			c.left = g.xs[column]
			c.joinsLeft = column > 0 && !g.hasUprightEdge(c.left, row) && !divides(c.left, words)
			// Shading alone cannot show a merged cell: the cells that are not shaded have no edges at all.
			undivided := g.ruled && row > 0 && !c.joinsLeft && !g.hasLevelEdge(g.ys[row], column)
			c.joinsAbove = undivided && !(len(t.owner(row-1, column).words) > 0 && g.startsWithRow(column, words))
		}
		t.rows = append(t.rows, cells)
		for column, c := range cells {
			owner := t.owner(row, column)
			owner.right = max(owner.right, c.right)
		}
		for _, word := range words {
			owner := t.owner(row, slot(g.xs, word.centre()))
			owner.words = append(owner.words, word)
		}
	}
	for _, word := range sideways {
		owner := t.owner(slot(g.ys, word.middle()), slot(g.xs, word.centre()))
		owner.words = append(owner.words, word)
	}
	t.rows = slices.DeleteFunc(t.rows, isEmpty)
	return t, g.looksLikeTable(t.rows)
}

// looksLikeTable tells a table from a box around some text, and from lines that are highlighted.
func (g grid) looksLikeTable(rows [][]cell) bool {
	divided, filled := 0, 0
	for _, row := range rows {
		if !row[len(row)-1].joinsLeft || !isEmpty(row[1:]) {
			divided++
		}
		if len(row[0].words) > 0 && !isEmpty(row[1:]) {
			filled++
		}
	}
	// With upright rules only, all labels fall into one cell. Their alignment shows the rows.
	const longestLabel = 6 // lines
	if len(rows) > 0 && len(rows) <= 2 && len(linesOf(rows[len(rows)-1][0].words)) > longestLabel {
		return false
	}
	if g.ruled {
		return divided > 0
	}
	return filled*2 > len(rows)
}

// startsWithRow reports whether a column's text starts on the same baseline as that of the row's other cells.
func (g grid) startsWithRow(column int, words []Word) bool {
	const sameBaseline = 0.5
	own, others := math.Inf(1), math.Inf(1)
	for _, word := range words {
		if slot(g.xs, word.centre()) == column {
			own = min(own, word.Baseline)
		} else {
			others = min(others, word.Baseline)
		}
	}
	return math.Abs(own-others) < sameBaseline
}

// divides reports whether there are words on both sides of x with a clear gap between them.
func divides(x float64, words []Word) bool {
	before, after := math.Inf(-1), math.Inf(1)
	for _, word := range words {
		if word.centre() < x {
			before = max(before, word.Right)
		} else {
			after = min(after, word.Left)
		}
	}
	gap := after - before
	return !math.IsInf(gap, 0) && gap > words[0].Size
}

// slot returns between which two of the sorted borders a place lies, or the nearest such pair.
func slot(borders []float64, place float64) int {
	after, _ := slices.BinarySearch(borders, place)
	return min(max(after-1, 0), len(borders)-2)
}
