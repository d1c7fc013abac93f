package layout

// The lines of an aligned table are sorted into cells here. Its columns are divided by the gaps that all
// lines leave open. Its rows are divided by level rules or stripes if it has them, else by extra space,
// and failing that a row starts wherever the first column has text that is not a label wrapping.

import (
	"cmp"
	"slices"
	"strings"
)

func (r *reader) alignedTable(lines []*line, gutter gap) *table {
	lines = withoutRepeatedHeader(lines)
	t := &table{Box: lines[0].Box, sheet: lines[len(lines)-1].sheet}
	for _, l := range lines {
		t.Box = t.Union(l.Box)
	}
	gutters := guttersOf(lines, gutter)
	t.xs = []float64{t.Left}
	for _, g := range gutters {
		t.xs = append(t.xs, g.right)
	}
	t.xs = append(t.xs, max(t.Right, r.margins(lines[0])))

	starts := r.rowStarts(lines, gutters)
	for i, l := range lines {
		if starts[i] {
			cells := make([]cell, len(t.xs)-1)
			for column := range cells {
				cells[column] = cell{left: t.xs[column], right: t.xs[column+1] - wideGapEm*l.size, joinsLeft: l.spans && column > 0}
			}
			if l.spans {
				cells[0].right = t.Right
			}
			t.rows = append(t.rows, cells)
		}
		for _, word := range l.words {
			c := t.owner(len(t.rows)-1, slot(t.xs, word.centre()))
			c.words = append(c.words, word)
		}
	}
	lacksColon := func(row []cell) bool { return !strings.HasSuffix(row[0].text(), ":") }
	t.tabbed = len(gutters) == 1 && !slices.ContainsFunc(t.rows, lacksColon)
	return t
}

// withoutRepeatedHeader drops the lines with which a later page starts as the table did.
func withoutRepeatedHeader(lines []*line) []*line {
	kept := []*line{lines[0]}
	repeated := 0
	for _, l := range lines[1:] {
		if l.sheet != kept[len(kept)-1].sheet && repeated < len(kept) && l.text == kept[repeated].text {
			repeated++
			continue
		}
		repeated = 0
		kept = append(kept, l)
	}
	return kept
}

// guttersOf returns the gaps between the columns: the one that is known, and each that is wide in several lines and open in all.
func guttersOf(lines []*line, known gap) []gap {
	var words []Word
	var wide []gap
	for _, l := range lines {
		if !l.spans {
			words = append(words, l.words...)
			wide = append(wide, l.gaps()...)
		}
	}
	slices.SortFunc(words, func(a, b Word) int { return cmp.Compare(a.Left, b.Left) })
	gutters := []gap{known}
	reach := words[0].Right
	for _, word := range words[1:] {
		open := gap{reach, word.Left}
		reach = max(reach, word.Right)
		if open.right-open.left < narrowestGapEm*word.Size || open.left < known.right && known.left < open.right {
			continue
		}
		sharers := 0
		for _, g := range wide {
			if g.left <= open.left && open.right <= g.right {
				sharers++
			}
		}
		if sharers > 1 {
			gutters = append(gutters, open)
		}
	}
	slices.SortFunc(gutters, func(a, b gap) int { return cmp.Compare(a.left, b.left) })
	return gutters
}

// rowSigns is what shows where a table's rows start.
type rowSigns struct {
	ruled, spaced    []bool // for each line: whether it has a rule, or extra space, above it
	byRules, bySpace bool   // whether rows generally have
	centred          bool   // a label stands between two lines of its value
}

func (r *reader) rowSigns(lines []*line, gutter gap) rowSigns {
	signs := rowSigns{ruled: make([]bool, len(lines)), spaced: make([]bool, len(lines))}
	rules, labels, spacedLabels := 0, 0, 0
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		signs.ruled[i] = l.sheet == above.sheet && r.ruleBetween(above.baseline, l.middle(), gutter)
		signs.spaced[i] = l.stepEm(above) > r.leadingEm*leadingLeeway
		if signs.ruled[i] {
			rules++
		}
		if l.Left >= gutter.left {
			continue
		}
		labels++
		if signs.spaced[i] {
			spacedLabels++
		}
		if above.Left > gutter.left && l.stepEm(above) < 1 {
			signs.centred = true
		}
	}
	// One rule under the header says nothing of the other rows.
	signs.byRules = rules > 1 && rules*3 >= labels || rules > 0 && rules == labels
	signs.bySpace = spacedLabels*2 > labels
	return signs
}

// rowStarts reports for each line whether it starts a row.
func (r *reader) rowStarts(lines []*line, gutters []gap) []bool {
	gutter := gutters[0]
	signs := r.rowSigns(lines, gutter)
	starts := make([]bool, len(lines))
	starts[0] = true
	labelled := lines[0].Left < gutter.left // the row so far has a label
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		hasLabel := l.Left < gutter.left
		switch {
		case signs.ruled[i] || l.spans || above.spans:
			starts[i] = true
		case signs.byRules:
			starts[i] = l.sheet != above.sheet && labelled && hasLabelBeforeRule(lines[i:], signs.ruled[i:], gutter)
		case signs.centred:
			starts[i] = labelled && signs.spaced[i]
		case !hasLabel || !labelled:
			starts[i] = false
		case signs.spaced[i]:
			starts[i] = true
		default:
			wrapsLabel := l.Right < gutter.right || startsLower(l.text) && !startsLower(above.text)
			wraps := above.Left < gutter.left && (wrapsLabel || wrapsValue(above, l, gutters))
			starts[i] = !signs.bySpace && !wraps
		}
		labelled = hasLabel || labelled && !starts[i]
	}
	return starts
}

// wrapsValue reports whether a sentence in some column goes on from one line to the next.
func wrapsValue(above, l *line, gutters []gap) bool {
	const fewestWords = 5
	for i, gutter := range gutters {
		outside := func(word Word) bool {
			return word.Left < gutter.left || i+1 < len(gutters) && word.Left > gutters[i+1].left
		}
		start := slices.DeleteFunc(slices.Clone(above.words), outside)
		end := slices.DeleteFunc(slices.Clone(l.words), outside)
		if len(start) < fewestWords || len(end) == 0 || endsSentence(start[len(start)-1].Text) {
			continue
		}
		// A value such as dc:title starts in lower case too.
		if startsLower(end[0].Text) && len(end) > 1 && !strings.ContainsAny(end[0].Text, ":/_") {
			return true
		}
	}
	return false
}

func hasLabelBeforeRule(lines []*line, ruled []bool, gutter gap) bool {
	for i, l := range lines {
		if ruled[i] {
			break
		}
		if l.Left < gutter.left {
			return true
		}
	}
	return false
}
