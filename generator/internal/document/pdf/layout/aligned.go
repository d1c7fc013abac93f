package layout

// A table without upright rules shows only as a gap that runs down through several lines. It starts at
// a line with a wide gap, and goes on while the lines leave some of that gap open.

import (
	"cmp"
	"math"
	"slices"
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
		if len(first.gaps()) > 1 && isGroupRow(l, pieces[len(lines)+1:], gutter) {
			lines = append(lines, l.spanning())
			continue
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

// isGroupRow reports whether a bold line heads some of the table's rows: the table goes on below it with no new header.
func isGroupRow(l *line, rest []piece, gutter gap) bool {
	if !l.bold() || len(l.gaps()) > 0 || l.Left > gutter.left || len(rest) == 0 || rest[0].line == nil {
		return false
	}
	next := rest[0].line
	_, fits := gutter.narrowed(next)
	_, short := gutter.narrowed(l) // it may then be a label, which the rules for rows deal with
	return fits && !short && !next.bold() && (len(next.gaps()) > 0 || next.Left > gutter.left)
}

// spanning returns a copy of the line that is marked as a row of its own.
func (l *line) spanning() *line {
	row := *l
	row.spans = true
	return &row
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
	over := r.ruleBetween(above.baseline, l.middle(), gutter)
	under := r.ruleBetween(l.baseline, l.baseline+reachEm*l.size, gutter)
	return over && under && l.size <= above.size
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
