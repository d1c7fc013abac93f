package layout

// A table without upright rules shows only as a gap that runs down through several lines. It starts at
// a line with a wide gap, and goes on while the lines leave some of that gap open. Its rows are divided
// by level rules or stripes if it has them, and else start where the first column has new text.

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

const (
	wideGapEm       = 1.1  // more than the spaces of justified text
	paddingEm       = 0.65 // between two cells that are full
	narrowestGapEm  = 0.45
	largestRowGapEm = 4
)

// alignedTables replaces the lines that make a table by that table.
func (r *reader) alignedTables(pieces []piece) []piece {
	var done []piece
	for i := 0; i < len(pieces); i++ {
		lines, gutter := r.alignedLines(pieces[i:])
		if len(lines) == 0 {
			done = append(done, pieces[i])
			continue
		}
		before := r.linesAbove(done, lines[0], gutter)
		t := r.alignedTable(append(before, lines...), gutter)
		if !r.isTable(t, lines, gutter) {
			done = append(done, pieces[i])
			continue
		}
		t.tidy()
		done = append(done[:len(done)-len(before)], piece{table: t})
		i += len(lines) - 1
	}
	return done
}

// isTable reports whether the gap is more than chance. A single row is one only if it is ruled, as a
// header is that a page break has cut off, or if its second cell has lines of its own.
func (r *reader) isTable(t *table, lines []*line, gutter gap) bool {
	if len(t.rows) > 1 {
		return true
	}
	if len(lines) == 1 {
		l := lines[0]
		return r.ruleBetween(l.Top-l.size, l.middle(), gutter) && r.ruleBetween(l.baseline, l.Bottom+l.size, gutter)
	}
	return slices.ContainsFunc(lines[1:], func(l *line) bool { return l.Left > t.xs[1]-1 })
}

// alignedLines returns the lines at the start of pieces that share the first one's first gap, and what is left of it.
func (r *reader) alignedLines(pieces []piece) ([]*line, gap) {
	gutter, ok := openingGap(pieces)
	if !ok {
		return nil, gap{}
	}
	first := pieces[0].line
	lines := []*line{first}
	count, settled := 1, gutter // up to the last line that surely belongs
	for _, p := range pieces[1:] {
		l, above := p.line, lines[len(lines)-1]
		if l == nil || l.size > larger*max(first.size, r.bodySize) || l.sheet == above.sheet && l.stepEm(above) > largestRowGapEm {
			break
		}
		open, ok := gutter.narrowed(l)
		if !ok || startsAgain(first, l) {
			break
		}
		leftOnly := l.Right <= open.left
		wraps := l.sheet == above.sheet && l.stepEm(above) < r.leadingEm*leadingLeeway
		if leftOnly && !wraps && !r.isRuledRow(above, l, open) && !startsBeside(pieces[len(lines)+1:], l, open) {
			break
		}
		gutter = open
		lines = append(lines, l)
		if !leftOnly || wraps && count == len(lines)-1 && above.Right > open.left || r.isRuledRow(above, l, open) {
			count = len(lines)
			settled = gutter
		}
	}
	return lines[:count], settled
}

// openingGap returns the first line's first gap, or the one between it and a next line that stands half beside it.
func openingGap(pieces []piece) (gap, bool) {
	first := pieces[0].line
	if first == nil || first.remark {
		return gap{}, false
	}
	if len(pieces) > 1 && pieces[1].line != nil && !pieces[1].line.remark && pieces[1].line.stepEm(first) < 1 {
		next := pieces[1].line
		between := gap{min(first.Right, next.Right), max(first.Left, next.Left)}
		if between.right-between.left > paddingEm*first.size {
			return between, true
		}
	}
	gaps := first.gaps()
	if len(gaps) == 0 {
		return gap{}, false
	}
	return gaps[0], true
}

// startsAgain reports whether a line has the label of a table's first line. It then starts the next table, which may have other widths.
func startsAgain(first, l *line) bool {
	if l.words[0].Text != first.words[0].Text {
		return false
	}
	own, others := l.gaps(), first.gaps()
	return len(own) == 1 && len(others) == 1 && math.Abs(own[0].left-others[0].left) < 1
}

// startsBeside reports whether the next line is to the right of a label, and overlaps it as centred text does.
func startsBeside(rest []piece, label *line, gutter gap) bool {
	return len(rest) > 0 && rest[0].line != nil && rest[0].line.Left > gutter.left && rest[0].line.stepEm(label) < 1
}

// isRuledRow reports whether a line has a rule close above it and another close below.
func (r *reader) isRuledRow(above, l *line, gutter gap) bool {
	const reachEm = 2.5
	return r.ruleBetween(above.baseline, l.middle(), gutter) && r.ruleBetween(l.baseline, l.baseline+reachEm*l.size, gutter) && l.size <= above.size
}

// linesAbove returns the last lines of done if they belong to the table's first row, whose label is centred.
func (r *reader) linesAbove(done []piece, first *line, gutter gap) []*line {
	var lines []*line
	for _, p := range slices.Backward(done) {
		l := p.line
		if l == nil || l.sheet != first.sheet || l.size != first.size || first.stepEm(l) > r.leadingEm*leadingLeeway {
			break
		}
		if math.Abs(l.Left-gutter.right) > 1 && first.stepEm(l) >= 1 || r.ruleBetween(l.baseline, first.middle(), gutter) {
			break
		}
		lines = append(lines, l)
		first = l
	}
	slices.Reverse(lines)
	return lines
}

// ruleBetween reports whether a level edge crosses the gutter between two heights.
func (r *reader) ruleBetween(top, bottom float64, gutter gap) bool {
	start, _ := slices.BinarySearchFunc(r.rules, top, func(rule Box, y float64) int { return cmp.Compare(rule.Top, y) })
	x := (gutter.left + gutter.right) / 2
	for _, rule := range r.rules[start:] {
		if rule.Top > bottom {
			break
		}
		if rule.Left-touching <= x && x <= rule.Right+touching {
			return true
		}
	}
	return false
}

func (r *reader) alignedTable(lines []*line, gutter gap) *table {
	t := &table{Box: lines[0].Box, sheet: lines[len(lines)-1].sheet}
	for _, l := range lines {
		t.Box = t.Union(l.Box)
	}
	t.xs = slices.Concat([]float64{t.Left}, borders(lines, gutter), []float64{max(t.Right, r.margins(lines[0]))})
	starts := r.rowStarts(lines, gutter)
	for i, l := range lines {
		if starts[i] {
			cells := make([]cell, len(t.xs)-1)
			for column := range cells {
				cells[column] = cell{left: t.xs[column], right: t.xs[column+1] - wideGapEm*l.size}
			}
			t.rows = append(t.rows, cells)
		}
		for _, word := range l.words {
			c := &t.rows[len(t.rows)-1][slot(t.xs, word.centre())]
			c.words = append(c.words, word)
		}
	}
	return t
}

// borders returns where the columns after the first start: at each wide gap that all lines leave open.
func borders(lines []*line, gutter gap) []float64 {
	var words []Word
	var wide []gap
	for _, l := range lines {
		words = append(words, l.words...)
		wide = append(wide, l.gaps()...)
	}
	slices.SortFunc(words, func(a, b Word) int { return cmp.Compare(a.Left, b.Left) })
	xs := []float64{gutter.right}
	reach := gutter.right
	for _, word := range words {
		if reach > gutter.right && word.Left-reach >= narrowestGapEm*word.Size {
			sharers := 0
			for _, g := range wide {
				if g.left <= reach && word.Left <= g.right {
					sharers++
				}
			}
			if sharers > 1 {
				xs = append(xs, word.Left)
			}
		}
		reach = max(reach, word.Right)
	}
	return xs
}

// tidy drops the header rows that later pages repeat, and notes whether the table is only tabbed lines.
func (t *table) tidy() {
	top := t.rows[0]
	rest := slices.DeleteFunc(t.rows[1:], func(row []cell) bool {
		return wordsOf(row)[0].sheet != wordsOf(top)[0].sheet && sameText(row, top)
	})
	t.rows = t.rows[:1+len(rest)]
	lacksColon := func(row []cell) bool { return !strings.HasSuffix(row[0].text(), ":") }
	t.tabbed = len(top) == 2 && !slices.ContainsFunc(t.rows, lacksColon)
}
