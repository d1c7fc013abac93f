package compile

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/internal/header"
)

// Column is a column of the spreadsheet template.
type Column struct {
	Field  *fields.Field
	Header string // by which the validator knows it
}

// Columns returns a column for each value that a person enters, in the guide's order: each field or
// subelement that is no container, and any container or attribute that names a column of its own.
func (c *Compiled) Columns() []Column {
	headers := c.Headers()
	var columns []Column
	// The rule set lists the fields in the order of AllFields.
	for i, f := range slices.Collect(c.Profile.AllFields()) {
		if hasColumn(f) {
			columns = append(columns, Column{f, headers.ForTemplate(i)})
		}
	}
	return columns
}

// Headers returns the headers by which the validator knows the rule set's fields.
func (c *Compiled) Headers() *header.Index {
	var all []header.Field
	for _, f := range c.Set.Fields {
		all = append(all, header.Field{ID: f.ID, Parent: f.Parent, Main: f.Main,
			Name: f.Name, Label: f.Label, Columns: f.Columns, Attribute: f.Attribute})
	}
	return header.NewIndex(all)
}

func hasColumn(f *fields.Field) bool {
	if isProhibited(f) {
		return false
	}
	if f.Kind != fields.KindAttribute && len(f.Subelements) == 0 && !isRecord(f) {
		return true
	}
	// The column that a container names belongs to its main part, if it has one.
	return len(f.Columns) > 0 && MainPart(f) == nil
}

// isProhibited reports whether a field, or a container above it, is prohibited in every record.
func isProhibited(f *fields.Field) bool {
	return f != nil && (f.Obligation == fields.Prohibited && f.When.Source == "" || isProhibited(f.Parent))
}

// isRecord reports whether a field stands for the record element itself.
func isRecord(f *fields.Field) bool {
	return f.Parent == nil && len(f.Paths) == 1 && f.Paths[0].Prefixed == "."
}

// Lineage returns the column's field and the containers above it, short of the record itself.
func (c Column) Lineage() []*fields.Field {
	lineage := []*fields.Field{c.Field}
	for f := c.Field.Parent; f != nil && !isRecord(f); f = f.Parent {
		lineage = append(lineage, f)
	}
	return lineage
}

// MainPart returns the subelement that a plain value of a container stands for: its first required one, or nil.
func MainPart(f *fields.Field) *fields.Field {
	for _, sub := range f.Subelements {
		if sub.Obligation == fields.Required {
			return sub
		}
	}
	return nil
}
