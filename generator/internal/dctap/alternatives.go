package dctap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/internal/valuetype"
)

// DCTAP can give a property several datatypes, rows or shapes, any one of which a value may fit. A
// profile has one description of a field, so alternatives are loosened until they all pass it.

// either returns a constraint that allows whatever one of two does.
func either(a, b fields.Constraint) fields.Constraint {
	c := fields.Constraint{Type: widerType(a.Type, b.Type), IgnoreCase: a.IgnoreCase || b.IgnoreCase}
	if a.Pattern == b.Pattern {
		c.Pattern = a.Pattern
	} else if a.Pattern != "" && b.Pattern != "" {
		c.Pattern = a.Pattern + "|" + b.Pattern
	}
	if len(a.Values) > 0 && len(b.Values) > 0 {
		c.Values = slices.Clone(a.Values)
		for _, v := range b.Values {
			if !slices.ContainsFunc(a.Values, func(listed fields.Value) bool { return listed.Value == v.Value }) {
				c.Values = append(c.Values, v)
			}
		}
	}
	return c
}

// widerType returns the one of two types that accepts every value of the other, or "".
func widerType(a, b string) string {
	switch {
	case a == b || valuetype.Named(b).NarrowerThan(a):
		return a
	case valuetype.Named(a).NarrowerThan(b):
		return b
	}
	return ""
}

// addAlternative takes in a second row for the same property, such as one for an IRI after one for text.
func (r *reader) addAlternative(row Row, f *fields.Field) {
	other := fields.NewField(f.Kind, f.Name)
	other.Parent = f.Parent
	r.describe(row, other)
	addComment(f, fmt.Sprintf("Rows %d and %d describe this property. A value may fit either.", r.d.Line(f), row.Line))
	hasBound := slices.ContainsFunc(r.bounded, func(bounded inclusiveBound) bool { return bounded.field == f })
	if len(other.Rules) == 0 && len(f.Rules) == 0 && !hasBound && !r.isInclusive(row) {
		r.loosen(row, f, other)
	} else {
		// A bound in a row of its own narrows the first row; it is no alternative.
		f.Pattern = cmp.Or(f.Pattern, other.Pattern)
		if f.Values == nil {
			f.Values = other.Values
		}
	}
	f.Controlled = len(f.Values) > 0
	if other.Repeatable && r.cell(row, repeatable) != "" {
		f.Repeatable = true
	}
	if other.Obligation == fields.Required {
		f.Obligation = fields.Required
	}
	f.Rules = append(f.Rules, other.Rules...)
	f.Attributes = append(f.Attributes, other.Attributes...)
	f.Definition = cmp.Or(f.Definition, other.Definition)
	for _, text := range append(other.Notes, other.Definition) {
		if text != "" && text != f.Definition && !slices.Contains(f.Notes, text) {
			f.Notes = append(f.Notes, text)
		}
	}
}

// loosen lets f take the values of other too, and reports a pattern or a list that is lost by it.
func (r *reader) loosen(row Row, f, other *fields.Field) {
	both := either(f.Constraint, other.Constraint)
	for _, one := range []*fields.Field{f, other} {
		patternLost := one.Pattern != "" && both.Pattern == ""
		listLost := len(one.Values) > 0 && len(both.Values) == 0
		if patternLost || listLost {
			r.d.Keep(row.Line, f, "One of its rows allows: "+document.CodeSpan(cmp.Or(picklist(one), one.Pattern)),
				"This property has two rows and only one limits its values, so the limit is not checked.")
		}
	}
	f.Constraint = both
	r.addDatatypes(f, other)
}

// addDatatypes lets f take the datatypes of other too.
func (r *reader) addDatatypes(f, other *fields.Field) {
	for _, d := range r.datatypes[other] {
		if !slices.Contains(r.datatypes[f], d) {
			r.datatypes[f] = append(r.datatypes[f], d)
		}
	}
}

// uniteAlternatives loosens the parts of several shapes, so that a value of any one of them passes.
func (r *reader) uniteAlternatives(f *fields.Field) {
	parts := f.Children()
	for _, part := range parts {
		if part.Obligation == fields.Required {
			part.Obligation = fields.RequiredIfApplicable
		}
		for _, other := range parts {
			if other != part && sameProperty(part, other) {
				part.Repeatable = part.Repeatable || other.Repeatable
				part.Constraint = either(part.Constraint, other.Constraint)
				r.addDatatypes(part, other)
				part.Accept = []string{"same-path"}
			}
		}
	}
}

func sameProperty(a, b *fields.Field) bool {
	if len(a.Paths) == 0 && len(b.Paths) == 0 {
		return a.Name == b.Name
	}
	return slices.Equal(a.Paths, b.Paths)
}

func addComment(f *fields.Field, line string) {
	f.Comment = strings.TrimSpace(f.Comment + "\n" + line)
}
