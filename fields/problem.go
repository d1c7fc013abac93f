package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Position is a spot in a file. Line and Column count from 1, in characters.
type Position struct {
	File         string
	Line, Column int
	Source       string // the text of that line

	inherited bool
}

// Inherited reports whether the position is in a profile that is extended.
func (p Position) Inherited() bool { return p.inherited }

// Problem is a mistake in a profile, or something that looks like one.
type Problem struct {
	Position
	Severity Severity
	Code     string // the kind of problem; for a warning, the id that accept takes
	Field    string // the dotted id of the field it concerns, if any
	Message  string // what is wrong
	Hint     string // what to do
}

// Problems is a list of problems.
type Problems []Problem

// Count returns how many of the problems have a severity.
func (ps Problems) Count(severity Severity) int {
	n := 0
	for _, p := range ps {
		if p.Severity == severity {
			n++
		}
	}
	return n
}

// Sorted returns the problems in the order of the files, each once.
func (ps Problems) Sorted() Problems {
	order := func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column, cmp.Compare(a.Message, b.Message))
	}
	sorted := slices.Clone(ps)
	slices.SortStableFunc(sorted, order)
	return slices.CompactFunc(sorted, func(a, b Problem) bool { return order(a, b) == 0 })
}

// String gives the problem as a terminal shows it: one line, then the source line with a caret.
func (p Problem) String() string {
	head := fmt.Sprintf("%s:%d:%d: %s: %s [%s]", p.File, p.Line, p.Column, p.Severity,
		strings.TrimSpace(p.Message+" "+p.Hint), p.Code)
	if strings.TrimSpace(p.Source) == "" {
		return head
	}
	const reach = 70 // characters shown either side of the caret
	line := []rune(strings.Map(visible, p.Source))
	caret := min(max(p.Column-1, 0), len(line))
	if len(line) > caret+reach {
		line = append(line[:caret+reach], '…')
	}
	if caret > reach {
		line, caret = append([]rune{'…'}, line[caret-reach:]...), reach+1
	}
	number := fmt.Sprintf("%5d", p.Line)
	return fmt.Sprintf("%s\n%s | %s\n%*s | %*s^", head, number, string(line), len(number), "", caret, "")
}

func visible(r rune) rune {
	switch {
	case r == '\t':
		return '→'
	case unicode.IsControl(r):
		return utf8.RuneError
	}
	return r
}
