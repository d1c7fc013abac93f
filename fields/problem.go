package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/printable"
)

// Position is a spot in a file. Line and Column count from 1, in characters.
type Position struct {
	File         string
	Line, Column int
	Source       string // the text of that line

	inherited bool
}

// Inherited reports whether the position is in a profile that is extended.
//
// Deprecated: only package generator needs it, to leave out inherited examples.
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

// Sorted returns the problems by file and line, each once: a value that is used in several places,
// through an alias, has its problem in each.
func (ps Problems) Sorted() Problems {
	order := func(a, b Problem) int {
		return cmp.Or(
			cmp.Compare(a.File, b.File),
			cmp.Compare(a.Line, b.Line),
			cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Message, b.Message),
		)
	}
	sorted := slices.Clone(ps)
	slices.SortStableFunc(sorted, order)
	return slices.CompactFunc(sorted, func(a, b Problem) bool { return order(a, b) == 0 })
}

// String gives the problem as a terminal shows it: one line, then the source line with a caret.
func (p Problem) String() string {
	head := fmt.Sprintf("%s:%d:%d: %s: %s [%s]", p.File, p.Line, p.Column, p.Severity,
		strings.TrimSpace(p.Message+" "+p.Hint), p.Code)
	head = printable.Lines(head)
	if strings.TrimSpace(p.Source) == "" {
		return head
	}
	line, caret := excerpt(p.Source, p.Column)
	number := fmt.Sprintf("%5d", p.Line)
	return head + "\n" +
		number + " | " + line + "\n" +
		strings.Repeat(" ", len(number)) + " | " + strings.Repeat(" ", caret) + "^"
}

// excerpt returns the part of a line around a column, and how many of its characters come before that column.
func excerpt(source string, column int) (text string, caret int) {
	const reach = 70 // characters shown on either side
	// A tab would move the cursor by more than one place, and the caret would miss.
	line := []rune(printable.Line(strings.ReplaceAll(source, "\t", "→")))
	caret = min(max(column, 1)-1, len(line))
	if len(line) > caret+reach {
		line = append(line[:caret+reach], '…')
	}
	if caret > reach {
		return "…" + string(line[caret-reach:]), reach + 1
	}
	return string(line), caret
}
