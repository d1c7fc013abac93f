package compile

import (
	"slices"
	"strings"

	"fieldguide/fields"
)

// Column is a column of the spreadsheet template.
type Column struct {
	Field  *fields.Field
	Header string // by which the validator knows it
}

// Columns returns a column for each value that a person enters, in the guide's order: each field or
// subelement that is no container, and any container or attribute that names a column of its own.
func (c *Compiled) Columns() []Column {
	fold := func(header string) string { return strings.Join(strings.Fields(strings.ToLower(header)), " ") }
	claims := map[string][]*fields.Field{}
	for f := range c.Profile.AllFields() {
		for _, header := range append([]string{f.ID, header(f)}, f.Columns...) {
			claims[fold(header)] = append(claims[fold(header)], f)
		}
	}
	var columns []Column
	for f := range c.Profile.AllFields() {
		entered := f.Kind != fields.KindAttribute && len(f.Subelements) == 0 && !isRecord(f) && f.Obligation != fields.Prohibited
		if !entered && (len(f.Columns) == 0 || MainPart(f) != nil) {
			continue
		}
		column := Column{f, header(f)}
		if slices.ContainsFunc(claims[fold(column.Header)], func(other *fields.Field) bool { return other != f }) {
			column.Header = f.ID
		}
		columns = append(columns, column)
	}
	return columns
}

func header(f *fields.Field) string {
	if f.Parent == nil {
		return f.Name
	}
	return header(f.Parent) + ": " + f.Name
}

func isRecord(f *fields.Field) bool {
	return f.Parent == nil && len(f.Paths) == 1 && f.Paths[0].Prefixed == "."
}

// MainPart returns the subelement that a plain value of a container stands for: its first required one, or nil.
func MainPart(f *fields.Field) *fields.Field {
	if i := slices.IndexFunc(f.Subelements, func(sub *fields.Field) bool { return sub.Obligation == fields.Required }); i >= 0 {
		return f.Subelements[i]
	}
	return nil
}
