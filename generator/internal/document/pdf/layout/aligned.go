package layout

// A table without upright rules shows only as a gap that runs down through several lines. It starts at
// a line with a wide gap, and goes on while the lines leave some of that gap open. Its rows are divided
// by level rules or stripes if it has them, and else start where the first column has new text.

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
)

const (
	wideGapEm       = 1.1 // more than the spaces of justified text
	narrowestGapEm  = 0.45
	largestRowGapEm = 4
)

// gap is a stretch of a line, or of several, without words.
type gap struct{ left, right float64 }

var sectionNumber = regexp.MustCompile(`^(\d+(\.\d+)*|[A-Z](\.\d+)+)\.?$`)

// gaps returns the line's wide gaps, but not one after a bullet or a section's number.
func (l *line) gaps() []gap {
	start, _ := l.marker()
	if sectionNumber.MatchString(l.words[0].Text) {
		start = 1
	}
	var gaps []gap
	for i := start + 1; i < len(l.words); i++ {
		before, after := l.words[i-1], l.words[i]
		code := before.Monospace && after.Monospace
		if after.Left-before.Right > wideGapEm*l.size && !code && !after.Sideways {
			gaps = append(gaps, gap{before.Right, after.Left})
		}
	}
	return gaps
}

// narrowed returns the last part of the gap that the line leaves open.
func (g gap) narrowed(l *line) (gap, bool) {
	narrowest := narrowestGapEm * l.size
	open, found := g, false
	left := g.left
	for _, word := range l.words {
		right := min(word.Left, g.right)
		if right-left >= narrowest {
			open = gap{left, right}
			found = true
		}
		left = max(left, word.Right)
	}
	// Text that starts inside the gap, such as a value under a centred header, belongs to the right of it.
	if !found && g.right-left >= narrowest {
		return gap{left, g.right}, true
	}
	return open, found
}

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
		if len(t.rows) < 2 && len(lines) < 2 {
			done = append(done, pieces[i])
			continue
		}
		done = append(done[:len(done)-len(before)], t.pieces()...)
		i += len(lines) - 1
	}
	return done
}

// alignedLines returns the lines at the start of pieces that share the first one's first gap, and what is left of it.
func (r *reader) alignedLines(pieces []piece) ([]*line, gap) {
	first := pieces[0].line
	if first == nil || len(first.gaps()) == 0 {
		return nil, gap{}
	}
	gutter := first.gaps()[0]
	lines := []*line{first}
	count, settled := 1, gutter // up to the last line that surely belongs
	for _, p := range pieces[1:] {
		l, above := p.line, lines[len(lines)-1]
		if l == nil || l.size > larger*max(first.size, r.bodySize) || l.sheet == above.sheet && l.stepEm(above) > largestRowGapEm {
			break
		}
		open, ok := gutter.narrowed(l)
		if !ok {
			break
		}
		leftOnly := l.Right <= open.left
		wraps := l.sheet == above.sheet && l.stepEm(above) < r.leadingEm*leadingLeeway
		if leftOnly && !wraps && !r.isRuledRow(above, l, open) && !startsBeside(pieces[len(lines)+1:], l, open) {
			break
		}
		gutter = open
		lines = append(lines, l)
		if !leftOnly || count == len(lines)-1 && above.Right > open.left || r.isRuledRow(above, l, open) {
			count = len(lines)
			settled = gutter
		}
	}
	return lines[:count], settled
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

// rowStarts reports for each line whether it starts a row.
func (r *reader) rowStarts(lines []*line, gutter gap) []bool {
	ruled := make([]bool, len(lines))
	rules, spacedRows, labels := 0, 0, 0
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		ruled[i] = r.ruleBetween(above.baseline, l.middle(), gutter)
		if ruled[i] {
			rules++
		}
		if l.Left < gutter.left {
			labels++
			if l.stepEm(above) > r.leadingEm*leadingLeeway {
				spacedRows++
			}
		}
	}
	// One rule under the header says nothing of the other rows.
	byRules := rules > 1 && rules*3 >= labels || rules == labels
	bySpace := spacedRows*2 > labels

	starts := make([]bool, len(lines))
	starts[0] = true
	labelled := lines[0].Left < gutter.left
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		hasLabel := l.Left < gutter.left
		newPage := l.sheet != above.sheet
		switch {
		case ruled[i] && !newPage:
			starts[i] = true
		case byRules && newPage:
			starts[i] = hasLabelBeforeRule(lines[i:], ruled[i:], gutter) && labelled
		case byRules, !hasLabel, !labelled:
			starts[i] = false
		case newPage || l.stepEm(above) > r.leadingEm*leadingLeeway:
			starts[i] = true
		default:
			wrapsLabel := above.Left < gutter.left && (l.Right < gutter.right || startsLower(l.text) && !startsLower(above.text))
			starts[i] = !bySpace && !wrapsLabel
		}
		labelled = hasLabel || labelled && !starts[i]
	}
	return starts
}

func hasLabelBeforeRule(lines []*line, ruled []bool, gutter gap) bool {
	for i, l := range lines {
		if i > 0 && ruled[i] {
			break
		}
		if l.Left < gutter.left {
			return true
		}
	}
	return false
}

// pieces returns an aligned table without its repeated headers, as one table for each time that its first label comes.
func (t *table) pieces() []piece {
	top := t.rows[0]
	part := &table{Box: t.Box, xs: t.xs, sheet: t.sheet, rows: [][]cell{top}}
	pieces := []piece{{table: part}}
	for _, row := range t.rows[1:] {
		if sameText(row, top) && wordsOf(row)[0].sheet != wordsOf(top)[0].sheet && isHeader(top) {
			continue
		}
		if len(row) == 2 && row[0].text() == top[0].text() && top[0].text() != "" {
			part = &table{Box: t.Box, xs: t.xs, sheet: t.sheet}
			pieces = append(pieces, piece{table: part})
		}
		part.rows = append(part.rows, row)
	}
	for _, p := range pieces {
		p.table.tabbed = len(top) == 2 && !slices.ContainsFunc(p.table.rows, func(row []cell) bool { return !strings.HasSuffix(row[0].text(), ":") })
	}
	return pieces
}
