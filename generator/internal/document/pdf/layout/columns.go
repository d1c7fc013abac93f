package layout

import "slices"

// splitColumns cuts a page that is set in two columns into what is above them, each column, and what is
// below. It looks for a gap down the middle with prose on its left, which a table's labels are not.
func splitColumns(page Page) []Page {
	const fewestLines, step = 10, 4.0
	lines := linesOf(page.Words)
	var longest []*line
	var gutter float64
	for x := -10 * step; x <= 10*step; x += step {
		run := longestRunBeside(lines, page.Box.centre()+x)
		if len(run) > len(longest) {
			longest = run
			gutter = page.Box.centre() + x
		}
	}
	if len(longest) < fewestLines {
		return []Page{page}
	}
	band := page.Box
	band.Top = longest[0].Top
	band.Bottom = longest[len(longest)-1].Bottom
	above, left, right, below := page.Box, band, band, page.Box
	above.Bottom = band.Top
	left.Right = gutter
	right.Left = gutter
	below.Top = band.Bottom

	leftPage, rightPage := page.part(left), page.part(right)
	crossings := 0
	for _, rule := range levelEdges(page.Shapes) {
		if rule.Top > band.Top && rule.Top < band.Bottom && rule.Left < gutter && rule.Right > gutter {
			crossings++
		}
	}
	if crossings > 1 || !isProse(leftPage) || !isProse(rightPage) {
		return []Page{page}
	}
	// Both columns get the same left margin, so that a list keeps its depth from one to the other.
	leftMargin := newLine(leftPage.Words).Left - left.Left
	rightPage.Box.Left = newLine(rightPage.Words).Left - leftMargin
	rightPage.Box.Right = rightPage.Box.Left + left.Width()
	return []Page{page.part(above), leftPage, rightPage, page.part(below)}
}

// longestRunBeside returns the most lines in a row that leave a gap at x.
func longestRunBeside(lines []*line, x float64) []*line {
	const halfGap = 4
	var longest []*line
	start := 0
	for i, l := range lines {
		if slices.ContainsFunc(l.words, func(w Word) bool { return w.Left < x+halfGap && w.Right > x-halfGap }) {
			start = i + 1
		} else if i+1-start > len(longest) {
			longest = lines[start : i+1]
		}
	}
	return longest
}

// isProse reports whether a good share of the lines run from side to side without a wide gap.
func isProse(column Page) bool {
	const fewestFull, fullShare = 4, 0.6
	lines := linesOf(column.Words)
	full := 0
	for _, l := range lines {
		if l.Width() > fullShare*column.Box.Width() && len(l.gaps()) == 0 {
			full++
		}
	}
	return full >= fewestFull && full*4 >= len(lines)
}

// part returns what lies in an area of the page.
func (p Page) part(area Box) Page {
	part := Page{Number: p.Number, Box: area, Shapes: p.Shapes}
	for _, word := range p.Words {
		if area.Holds(word.Box) {
			part.Words = append(part.Words, word)
		}
	}
	return part
}
