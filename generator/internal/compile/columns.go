package compile

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/sheet"
)

// Column is a column of the spreadsheet template.
type Column struct {
	Field  *fields.Field
	Header string // by which the validator knows it
}

// Columns returns a column for each value that a person enters, in the guide's order: each field or
// subelement that is no container, and any container or attribute that names a column of its own.
func (c *Compiled) Columns() []Column {
	claims := c.claims(func(f *fields.Field) []string {
		headers := append([]string{f.ID, header(f)}, f.Columns...)
		if f.Parent != nil {
			headers = append(headers, f.Parent.Name+": "+f.Name)
		}
		return headers
	})
	var columns []Column
	for f := range c.Profile.AllFields() {
		entered := f.Kind != fields.KindAttribute && len(f.Subelements) == 0 && !isRecord(f)
		if isProhibited(f) || !entered && (len(f.Columns) == 0 || MainPart(f) != nil) {
			continue
		}
		choices := append([]string{strings.Join(strings.Fields(header(f)), " "), f.ID}, f.Columns...)
		i := slices.IndexFunc(choices, func(header string) bool {
			// In CSV, a header that starts like a formula would be run as one.
			return claims[sheet.FoldHeader(header)] == f && strings.IndexAny(header, "=+-@") != 0 && len(header) <= sheet.MaxCell
		})
		if i < 0 {
			i = 1
		}
		columns = append(columns, Column{f, choices[i]})
	}
	return columns
}

// IsHeader returns a test of whether the validator could take a text for the header of some field.
func (c *Compiled) IsHeader() func(text string) bool {
	claims := c.claims(func(f *fields.Field) []string {
		headers := append([]string{f.ID, f.Name, f.Label, header(f)}, f.Columns...)
		if f.Parent != nil {
			headers = append(headers, f.Parent.Name+": "+f.Name, f.Parent.Label+": "+f.Name)
		}
		return headers
	})
	return func(text string) bool {
		_, claimed := claims[sheet.FoldHeader(text)]
		return claimed
	}
}

// claims maps each folded header to the field that has it, or to nil if several do.
func (c *Compiled) claims(headers func(*fields.Field) []string) map[string]*fields.Field {
	claims := map[string]*fields.Field{}
	for f := range c.Profile.AllFields() {
		for _, header := range headers(f) {
			key := sheet.FoldHeader(header)
			if other, taken := claims[key]; taken && other != f {
				claims[key] = nil
			} else if key != "" {
				claims[key] = f
			}
		}
	}
	return claims
}

func header(f *fields.Field) string {
	if f.Parent == nil {
		return f.Name
	}
	return header(f.Parent) + ": " + f.Name
}

func isProhibited(f *fields.Field) bool {
	return f != nil && (f.Obligation == fields.Prohibited && f.When.Source == "" || isProhibited(f.Parent))
}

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
	if i := slices.IndexFunc(f.Subelements, func(sub *fields.Field) bool { return sub.Obligation == fields.Required }); i >= 0 {
		return f.Subelements[i]
	}
	return nil
}
