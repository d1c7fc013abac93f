package dctap

// DCTAP has a word for the least and the greatest number, and the rest of a field's limits go in extra
// columns. What depends on a field's final type, or names another field, is read after all the rows.

import (
	"fmt"
	"strconv"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/ordering"
	"fieldguide/internal/valuetype"
)

const (
	minInclusive = "minInclusive"
	maxInclusive = "maxInclusive"
	noSeparator  = "none"
)

func isNumeric(f *fields.Field) bool { return valuetype.Named(f.Type).Family == valuetype.Numbers }

// limit fills the extra columns that hold a field's limits.
func (s statement) limit(f *fields.Field) {
	if f.AtLeast > 0 {
		s[fieldAtLeast] = strconv.Itoa(f.AtLeast)
	}
	if f.AtMost > 0 {
		s[fieldAtMost] = strconv.Itoa(f.AtMost)
	}
	if !isNumeric(f) {
		s[fieldMinimum] = f.Minimum
		s[fieldMaximum] = f.Maximum
	}
	s[fieldSeparator] = f.Separator
	if f.NeverSplit {
		s[fieldSeparator] = noSeparator
	}
	if f.RefersTo != nil {
		s[fieldRefersTo] = f.RefersTo.ID
	}
	s[fieldSuppliedBy] = f.SuppliedBy
}

// withBounds returns the statement with the bounds of a number. A row has one constraint, so each
// further one gets a row of its own, as in DCMI's examples.
func (s statement) withBounds(f *fields.Field) []statement {
	rows := []statement{s}
	add := func(kind, bound string) {
		if bound == "" || !isNumeric(f) {
			return
		}
		row := s
		if s[valueConstraint] != "" {
			row = statement{}
			for _, c := range []column{shapeID, shapeLabel, propertyID, propertyLabel, mandatory, repeatable, valueNodeType, valueDataType} {
				row[c] = s[c]
			}
			rows = append(rows, row)
		}
		row[valueConstraint] = bound
		row[valueConstraintType] = kind
	}
	add(minInclusive, f.Minimum)
	add(maxInclusive, f.Maximum)
	return rows
}

// fieldRow is a row, and a field that was made from it.
type fieldRow struct {
	Row
	field *fields.Field
}

// readLimits reads the extra columns that limit writes, but for fieldRefersTo.
func (r *reader) readLimits(row Row, f *fields.Field) {
	f.AtLeast = r.readCount(row, f, fieldAtLeast)
	f.AtMost = r.readCount(row, f, fieldAtMost)
	f.Minimum = r.readDateBound(row, f, fieldMinimum)
	f.Maximum = r.readDateBound(row, f, fieldMaximum)
	f.SuppliedBy = r.cell(row, fieldSuppliedBy)
	separator := r.cell(row, fieldSeparator)
	f.NeverSplit = separator == noSeparator
	if !f.NeverSplit {
		f.Separator = separator
	}
}

func (r *reader) readCount(row Row, f *fields.Field, c column) int {
	if r.cell(row, c) == "" {
		return 0
	}
	count, err := strconv.Atoi(r.cell(row, c))
	if err != nil || count < 1 {
		r.keep(row, f, c, "is not a whole number above 0")
		return 0
	}
	return count
}

func (r *reader) readDateBound(row Row, f *fields.Field, c column) string {
	bound := r.cell(row, c)
	if bound != "" && !ordering.IsBound(f.Type, bound) {
		r.keep(row, f, c, "is not a number or a date of the field's type")
		return ""
	}
	return bound
}

// isInclusive reports whether a row's constraint is a bound that a profile has a key for.
func (r *reader) isInclusive(row Row) bool {
	kind := glossary.Compact(r.cell(row, valueConstraintType))
	return r.cell(row, valueConstraint) != "" && (kind == "mininclusive" || kind == "maxinclusive")
}

// inclusiveBound is a minimum or a maximum that waits for its field's final type.
type inclusiveBound struct {
	fieldRow
	kind, text string
}

// addFacet takes a bound that a pattern's cell spells as XML Schema does.
func (r *reader) addFacet(row Row, f *fields.Field, kind, text string) {
	if kind == "mininclusive" || kind == "maxinclusive" {
		r.bounded = append(r.bounded, inclusiveBound{fieldRow{row, f}, kind, text})
	} else {
		addBound(f, kind, text)
	}
}

// addInclusiveBound gives a field its minimum or maximum, or a rule if the key cannot say it.
func (r *reader) addInclusiveBound(b inclusiveBound) {
	f := b.field
	text := b.text
	key := &f.Minimum
	if b.kind == "maxinclusive" {
		key = &f.Maximum
	}
	isNumber := number().MatchString(text)
	holdsValue := len(f.Subelements) == 0
	if isNumber && holdsValue && f.Type == "" { // nothing but a number can pass the bound
		f.Type = valuetype.Number
	}
	switch {
	case *key == "" && holdsValue && ordering.IsBound(f.Type, text):
		*key = text
	case isNumber:
		addBound(f, b.kind, text)
	default:
		written := r.cell(b.Row, valueConstraintType)
		r.keepConstraint(b.Row, f, fmt.Sprintf(`The %s "%s" is not a number.`, written, draft.Excerpt(text)))
	}
}
