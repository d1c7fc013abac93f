package dictionary

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// A header suggests a role for its column. Where two columns claim one role, or a header such as
// Element could mean a name or a path, the other columns and the cells decide.

// layout is a table with the role of each column.
type layout struct {
	Table
	roles []role
}

// sharedRoles are those that several columns can have.
var sharedRoles = []role{instructions, notes, example, vocabulary, sheetColumn, mapping}

// column returns the first column with a role, or -1.
func (l layout) column(r role) int { return slices.Index(l.roles, r) }

// has reports whether a column has any of the roles.
func (l layout) has(roles ...role) bool {
	return slices.ContainsFunc(l.roles, func(r role) bool { return slices.Contains(roles, r) })
}

func (l layout) cell(row Row, r role) string { return row.Cell(l.column(r)) }

func layOut(t Table) layout {
	l := layout{t, make([]role, len(t.Header.Cells))}
	ranks := make([]int, len(l.roles))
	for i := range l.roles {
		l.roles[i], ranks[i] = roleOf(t.Header.Cell(i))
	}
	l.settleRivals(ranks)
	l.findNameAndPath()
	return l
}

// settleRivals leaves each role to the column with the best word for it, or of equals to the first.
func (l layout) settleRivals(ranks []int) {
	best := map[role]int{}
	for i, r := range l.roles {
		if rival, ok := best[r]; !ok || ranks[i] < ranks[rival] {
			best[r] = i
		}
	}
	for i, r := range l.roles {
		if best[r] == i || slices.Contains(sharedRoles, r) {
			continue
		}
		l.roles[i] = unknown
		if r == path && scheme().MatchString(draft.Fold(l.Heading(i))) { // MODS Element beside XPath
			l.roles[i] = mapping
		}
	}
}

func (l layout) findNameAndPath() {
	if i := l.column(element); i >= 0 {
		switch {
		case !l.has(path) && l.holdsPaths(i):
			l.roles[i] = path
		case !l.has(name):
			l.roles[i] = name
		default:
			l.roles[i] = unknown
		}
	}
	for _, substitute := range []role{label, sheetColumn} {
		if i := l.column(substitute); i >= 0 && !l.has(name) {
			l.roles[i] = name
		}
	}
	if i := l.column(name); i >= 0 && !l.has(path) && l.holdsPaths(i) && l.mostly(i, isMarkedUp) {
		l.roles[i] = path
	}
}

var markedUp = lazy.Regexp(`^[<@]|^/?[a-z]\w*[/\[:]\S|^dc(terms)?\.|` +
	`^(titleInfo|originInfo|typeOfResource|physicalDescription|accessCondition|relatedItem|recordInfo)$`)

// isMarkedUp reports whether a cell can only be XML: it has the punctuation, or is a name from MODS that is no word.
func isMarkedUp(cell string) bool { return markedUp().MatchString(cell) }

// startsSmall reports whether a cell starts as an element's name does, and not with a capital as a field's.
// A letter outside ASCII counts as small.
func startsSmall(cell string) bool { return cell != "" && cell[0] >= 'a' }

// holdsPaths tells a column of XML elements from one of names such as Title and Date.
func (l layout) holdsPaths(i int) bool {
	// A column of names can have rows for attributes too, so those prove nothing.
	hasElement := func(r Row) bool { return isMarkedUp(r.Cell(i)) && !strings.HasPrefix(r.Cell(i), "@") }
	couldBePath := func(cell string) bool { return isMarkedUp(cell) || startsSmall(cell) && parseWritten(cell) != nil }
	return slices.ContainsFunc(l.Rows, hasElement) && l.mostly(i, couldBePath)
}

// mostly reports whether something is true of more than half the filled cells of a column.
func (l layout) mostly(i int, is func(cell string) bool) bool {
	var yes, no int
	for _, r := range l.Rows {
		cell := r.Cell(i)
		mayBeHeading := len(r.Filled()) == 1 && len(l.roles) > 1
		if cell == "" || mayBeHeading {
			continue
		}
		if is(cell) {
			yes++
		} else {
			no++
		}
	}
	return yes > no
}

// Recognize reports whether a table has a row for each field. A table of records can have some of
// the same headers, such as Name, Description and Notes, so those alone do not count.
func Recognize(t Table) bool {
	l := layOut(t)
	if !l.has(name, path) {
		return false
	}
	return l.has(cardinality, repeatable, definition) || l.hasObligations() || l.speaksOfFields()
}

func (l layout) hasObligations() bool {
	isObligation := func(cell string) bool {
		_, ok := draft.Obligation(cell)
		return ok
	}
	i := l.column(obligation)
	return i >= 0 && Key(l.Heading(i)) != "status" && l.mostly(i, isObligation) // records have a status too
}

var aboutFields = lazy.Regexp(`field|element|xpath|mods|column|propertyname`)

// speaksOfFields reports whether the names or paths have a header such as Field, and a third of all headers are known.
func (l layout) speaksOfFields() bool {
	known := 0
	found := false
	for i, r := range l.roles {
		if r != unknown {
			known++
		}
		if (r == name || r == path) && aboutFields().MatchString(Key(l.Heading(i))) {
			found = true
		}
	}
	return found && 3*known >= len(l.Header.Filled())
}
