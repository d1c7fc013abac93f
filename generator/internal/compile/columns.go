package compile

import (
	"fieldguide/fields"
	"fieldguide/generator/internal/columns"
	"fieldguide/internal/header"
)

// Column is a column of the spreadsheet template.
type Column struct {
	Field  *fields.Field
	Header string // by which the validator knows it
}

// Columns returns the template's columns, in the guide's order.
// The list is shared, so callers must not change it.
func (c *Compiled) Columns() []Column { return c.columns() }

func (c *Compiled) findColumns() []Column {
	headers := c.Headers()
	var all []Column
	for _, i := range columns.Of(c.Set) {
		all = append(all, Column{c.Fields[i], headers.ForTemplate(i)})
	}
	return all
}

// Headers returns the headers by which the validator knows the rule set's fields.
func (c *Compiled) Headers() *header.Index { return columns.Headers(c.Set) }

// SchemaValues returns the values that the schema lists for an attribute, if it lists any.
func (c *Compiled) SchemaValues(f *fields.Field) []string {
	attribute := c.schemaAttribute(f)
	if attribute == nil {
		return nil
	}
	values, _ := attribute.Type.Allowed()
	return values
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

// IsWithin reports whether a field is the container or any part of it.
func IsWithin(f, container *fields.Field) bool {
	for f != nil && f != container {
		f = f.Parent
	}
	return f == container
}
