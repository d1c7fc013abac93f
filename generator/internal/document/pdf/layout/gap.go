package layout

import (
	"math"
	"strings"

	"fieldguide/internal/lazy"
)

// gap is a stretch of a line, or of several, without words.
type gap struct{ left, right float64 }

var sectionNumber = lazy.Regexp(`^(\d+(\.\d+)*|[A-Z](\.\d+)+)\.?$`)

// gaps returns the line's wide gaps, but not one after a bullet or a section's number.
func (l *line) gaps() []gap {
	if l.remark || l.monospace() {
		return nil
	}
	start, _ := l.marker()
	if sectionNumber().MatchString(l.words[0].Text) {
		start = 1
	}
	narrowestSpace := math.Inf(1)
	for i := 1; i < len(l.words); i++ {
		if l.words[i].Spaced {
			narrowestSpace = min(narrowestSpace, l.words[i].Left-l.words[i-1].Right)
		}
	}
	onlySpace := strings.Count(l.text, " ") == 1
	var gaps []gap
	for i := start + 1; i < len(l.words); i++ {
		before, after := l.words[i-1], l.words[i]
		width := after.Left - before.Right
		// In justified text all spaces are wide, and a typist puts two after a full stop.
		standsOut := width > 2*narrowestSpace && !strings.HasSuffix(before.Text, ".") || onlySpace
		wide := width > wideGapEm*l.size || width > paddingEm*l.size && standsOut
		if wide && !after.Sideways {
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
