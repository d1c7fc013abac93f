package layout

// A running header or footer is a line near the edge of the page, set off from the text, that other
// pages have too at the same height, if numbers are ignored. Where most pages have such a line, the
// rest lose theirs as well, since a header may name the chapter.

import (
	"math"
	"slices"

	"fieldguide/internal/lazy"
)

const (
	headerShare, footerShare = 0.11, 0.15 // of the page's height
	anyPageNumber            = "0"        // the wording of a line that is only a page number
	mostMarginLines          = 3
)

var (
	digits       = lazy.Regexp(`\d+`)
	browserStamp = lazy.Regexp(`^\d+/\d+/\d+, \d+:\d+|://\S+ \d+/\d+$`)
	pageNumber   = lazy.Regexp(`(?i)^[-–\[ ]*(page |p\. ?)?(\d{1,4}|[ivx]{1,5})( ?(of|/) ?\d+)?[-–\] ]*$`)
)

// marginLine is a line that may be a header or a footer.
type marginLine struct {
	*line
	page    int     // an index
	depth   float64 // from the top edge, or if negative from the bottom edge
	wording string  // without its numbers
}

func dropMargins(pages []Page) {
	var candidates []marginLine
	var words []Word
	for i, page := range pages {
		candidates = append(candidates, marginLines(page, i)...)
		words = append(words, page.Words...)
	}
	bodySize := commonestSize(words)
	for _, candidate := range candidates {
		if isStamp(candidate, len(pages)) || isRunning(candidate, candidates, len(pages), bodySize) {
			page := &pages[candidate.page]
			page.Words = slices.DeleteFunc(page.Words, func(word Word) bool { return candidate.surrounds(word.Box, 0) })
		}
	}
}

// isStamp reports whether a line is a page number or a browser's header, which need not repeat to be known.
func isStamp(candidate marginLine, pages int) bool {
	if math.Abs(candidate.depth) > narrowestMargin && pages > 1 {
		return false
	}
	return pageNumber().MatchString(candidate.text) || browserStamp().MatchString(candidate.text)
}

func isRunning(candidate marginLine, all []marginLine, pages int, bodySize float64) bool {
	const sameDepth, manyPages = 3, 4
	const largestHeader = 1.3 // times the size of the text
	wordings := map[string]int{}
	verbatim := 0
	for _, other := range all {
		if math.Abs(other.depth-candidate.depth) < sameDepth && other.size == candidate.size {
			wordings[other.wording]++
			if other.text == candidate.text {
				verbatim++
			}
		}
	}
	enough := max(2, (pages+1)/2)
	if candidate.size > largestHeader*bodySize { // "Field 1" and "Field 2" at the tops of pages are headings
		return verbatim >= enough
	}
	if math.Abs(candidate.depth) > narrowestMargin {
		// The text itself comes this far, and two of its pages may well end alike.
		sure := max(enough, min(pages, 3))
		return wordings[candidate.wording] >= sure || wordings[anyPageNumber] >= enough && candidate.wording == anyPageNumber
	}
	repeated := 0
	for _, count := range wordings {
		if count > 1 {
			repeated += count
		}
	}
	return repeated >= enough || wordings[candidate.wording] >= manyPages
}

// narrowestMargin is how near to the edge of the page the text itself seldom comes.
const narrowestMargin = 60

func marginLines(page Page, index int) []marginLine {
	upright := slices.DeleteFunc(slices.Clone(page.Words), func(word Word) bool { return word.Sideways })
	lines := linesOf(upright)
	var found []marginLine
	add := func(l *line, depth float64) {
		wording := digits().ReplaceAllString(l.text, "0")
		if pageNumber().MatchString(l.text) {
			wording = anyPageNumber
		}
		found = append(found, marginLine{line: l, page: index, depth: depth, wording: wording})
	}
	for _, l := range outermost(lines, page, func(l *line) bool { return l.baseline-page.Box.Top < headerShare*page.Box.Height() }) {
		add(l, l.baseline-page.Box.Top)
	}
	slices.Reverse(lines)
	for _, l := range outermost(lines, page, func(l *line) bool { return page.Box.Bottom-l.baseline < footerShare*page.Box.Height() }) {
		add(l, l.baseline-page.Box.Bottom)
	}
	return found
}

// outermost returns those of the first few lines that are near the edge, in no table, and followed by a gap.
func outermost(lines []*line, page Page, nearEdge func(*line) bool) []*line {
	const gapEm = 1.6
	count := 0
	for i, l := range lines[:min(len(lines), mostMarginLines)] {
		if !nearEdge(l) || inTable(l, page) {
			break
		}
		if i+1 == len(lines) || math.Abs(lines[i+1].baseline-l.baseline) > gapEm*l.size {
			count = i + 1
			if !nearEdge(lines[min(i+1, len(lines)-1)]) || l.distanceToEdge(page) > narrowestMargin {
				break
			}
		}
	}
	return lines[:count]
}

func (l *line) distanceToEdge(page Page) float64 {
	return min(l.baseline-page.Box.Top, page.Box.Bottom-l.baseline)
}

// inTable reports whether an upright rule passes through the line, away from where only headers are.
func inTable(l *line, page Page) bool {
	const headersOnly = 30
	return l.distanceToEdge(page) > headersOnly && slices.ContainsFunc(page.Shapes, func(shape Shape) bool {
		return shape.isRule() && shape.Top < l.Top+1 && shape.Bottom > l.baseline && shape.Left > l.Left && shape.Right < l.Right
	})
}
