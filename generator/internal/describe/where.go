// This file says where a field's values go: in which element, or in which column of a spreadsheet.

package describe

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/columns"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
)

// forms returns how to write a field, and whether that is just what its paths say.
func forms(f *fields.Field) (texts []guide.Text, exact bool) {
	written, exact := phrase.Forms(f, compile.FixedAttributes(f))
	return each(written, guide.Code), exact
}

// encoding returns how to write a field, for a cell of a table.
func encoding(f *fields.Field) guide.Text {
	texts, _ := forms(f)
	return guide.Join(", ", texts...)
}

// elementRows returns the form to write, and the field's paths folded away if they differ from it.
func (d *describer) elementRows(f *fields.Field) rows {
	var r rows
	texts, exact := forms(f)
	label := d.Labels.Get("element", strings.ToUpper(d.Profile.Standard))
	isInTable := f.Parent != nil && (f.Kind != fields.KindAttribute || compile.IsPlainAttribute(f))
	r.addAs("element", label, texts...).Brief = isInTable
	if !exact && !compile.IsPlainAttribute(f) {
		r.add(d, "matching path", each(phrase.Paths(f), guide.Code)...).Folded = true
	}
	return r
}

// isMeantForSheets reports whether the profile gives a field a column, or gives it no path.
func isMeantForSheets(f *fields.Field) bool {
	hasNoPath := len(f.Paths) == 0 && f.Kind != fields.KindAttribute
	if len(f.Columns) > 0 || hasNoPath {
		return true
	}
	isMainPart := f.Parent != nil && compile.MainPart(f.Parent) == f
	return isMainPart && isMeantForSheets(f.Parent)
}

// sheetColumns returns the template's column for each field that is meant for spreadsheets.
func sheetColumns(c *compile.Compiled) map[*fields.Field]compile.Column {
	if !slices.ContainsFunc(c.Fields, isMeantForSheets) {
		return nil
	}
	found := map[*fields.Field]compile.Column{}
	for _, column := range c.Columns() {
		if isMeantForSheets(column.Field) {
			found[column.Field] = column
		}
	}
	return found
}

// column returns a field's header, and how to type several values unless its own separator says so.
func (d *describer) column(f *fields.Field) guide.Text {
	column, ok := d.columns[f]
	if !ok {
		return nil
	}
	header := guide.Code(column.Header)
	repeats := func(f *fields.Field) bool { return f.Repeatable && !compile.IsPlainAttribute(f) }
	if f.NeverSplit || !slices.ContainsFunc(column.Lineage(), repeats) {
		return header
	}
	separator := columns.Separator(d.Set, f.ID)
	if separator == f.Separator {
		return header
	}
	return guide.Join(". ", header, d.Say("several values", guide.Code(separator)))
}

// otherHeaders lists the headers that the profile gives a field, but for the one that its column has.
func (d *describer) otherHeaders(f *fields.Field) guide.Text {
	isShown := func(header string) bool { return header == d.columns[f].Header }
	return guide.Join("; ", each(slices.DeleteFunc(slices.Clone(f.Columns), isShown), guide.Plain)...)
}
