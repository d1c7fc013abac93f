// Package dctap reads and writes DCMI's Tabular Application Profiles: a row for each property,
// with the rows gathered into shapes. A field's subelements and attributes are a shape of their own.
//
// DCTAP allows further columns. Export adds those that Import needs to give the same fields back.
package dctap

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fieldguide/fields"
	"fieldguide/internal/sheet"
)

// column is a header, as it is written.
type column string

// The columns of DCTAP.
const (
	shapeID             column = "shapeID"
	shapeLabel          column = "shapeLabel"
	propertyID          column = "propertyID"
	propertyLabel       column = "propertyLabel"
	mandatory           column = "mandatory"
	repeatable          column = "repeatable"
	valueNodeType       column = "valueNodeType"
	valueDataType       column = "valueDataType"
	valueShape          column = "valueShape"
	valueConstraint     column = "valueConstraint"
	valueConstraintType column = "valueConstraintType"
	note                column = "note"
)

// Our own columns. The last two are filled in the first row only.
const (
	fieldKind        column = "fieldKind"
	fieldID          column = "fieldID"
	fieldObligation  column = "fieldObligation"
	fieldWhen        column = "fieldWhen"
	fieldType        column = "fieldType"
	fieldPattern     column = "fieldPattern"
	fieldVocabulary  column = "fieldVocabulary"
	fieldSuggestions column = "fieldSuggestions"
	fieldIgnoreCase  column = "fieldIgnoreCase"
	fieldAllowBlank  column = "fieldAllowBlank"
	fieldAtLeast     column = "fieldAtLeast"
	fieldAtMost      column = "fieldAtMost"
	fieldMinimum     column = "fieldMinimum"
	fieldMaximum     column = "fieldMaximum"
	fieldSeparator   column = "fieldSeparator"
	fieldRefersTo    column = "fieldRefersTo"
	fieldSuppliedBy  column = "fieldSuppliedBy"
	recordElement    column = "recordElement"
	recordNamespaces column = "recordNamespaces"
)

var (
	standardColumns = []column{shapeID, shapeLabel, propertyID, propertyLabel, mandatory, repeatable,
		valueNodeType, valueDataType, valueShape, valueConstraint, valueConstraintType, note}
	ownColumns = []column{fieldKind, fieldID, fieldObligation, fieldWhen, fieldType, fieldPattern, fieldVocabulary,
		fieldSuggestions, fieldIgnoreCase, fieldAllowBlank, fieldAtLeast, fieldAtMost, fieldMinimum, fieldMaximum,
		fieldSeparator, fieldRefersTo, fieldSuppliedBy, recordElement, recordNamespaces}

	kindNames = []string{fields.KindField: "field", fields.KindSubelement: "subelement", fields.KindAttribute: "attribute"}
)

// withoutPath follows the kind of a field whose propertyID is only its id.
const withoutPath = " without a path"

// statement is a row's cells.
type statement map[column]string

// Export writes a profile as CSV, and says what of it DCTAP cannot hold.
func Export(p *fields.Profile) (data []byte, omitted []string, err error) {
	rows := shapeRows("record", p.Title, p.Fields)
	for f := range p.AllFields() {
		rows = append(rows, shapeRows(f.ID, f.Name, f.Children())...)
	}
	if len(rows) > 0 {
		rows[0][recordElement] = strings.Join(p.Record.Elements, " ")
		rows[0][recordNamespaces] = declarations(p)
	}
	data, err = writeCSV(rows)
	return data, omissions(p), err
}

// writeCSV writes all of DCTAP's columns, and those of our own that hold something.
func writeCSV(rows []statement) ([]byte, error) {
	columns := slices.Clone(standardColumns)
	for _, c := range ownColumns {
		if slices.ContainsFunc(rows, func(s statement) bool { return s[c] != "" }) {
			columns = append(columns, c)
		}
	}
	header := statement{}
	for _, c := range columns {
		header[c] = string(c)
	}
	var out bytes.Buffer
	w, err := sheet.NewWriter(&out)
	if err != nil {
		return nil, err
	}
	for _, row := range slices.Insert(rows, 0, header) {
		var cells []string
		for _, c := range columns {
			cells = append(cells, row[c])
		}
		if err := w.Write(cells...); err != nil {
			return nil, err
		}
	}
	err = w.Close()
	return out.Bytes(), err
}

func declarations(p *fields.Profile) string {
	list := []string{fmt.Sprintf(`xmlns="%s"`, p.Record.Namespace)}
	for _, ns := range p.Namespaces {
		list = append(list, fmt.Sprintf(`xmlns:%s="%s"`, ns.Key, ns.Text))
	}
	return strings.Join(list, " ")
}

func shapeRows(id, label string, list []*fields.Field) []statement {
	var rows []statement
	for _, f := range list {
		s := statement{
			shapeID:       id,
			shapeLabel:    label,
			propertyLabel: f.Name,
			mandatory:     strconv.FormatBool(isMandatory(f)),
			repeatable:    strconv.FormatBool(f.Repeatable),
			note:          strings.TrimSpace(f.Definition),
			fieldWhen:     whenCell(f.When),
		}
		s.identify(f)
		s.constrain(f)
		s.limit(f)
		if needsObligation(f) {
			s[fieldObligation] = string(f.Obligation)
		}
		if f.AllowBlank {
			s[fieldAllowBlank] = "true"
		}
		if len(f.Children()) > 0 {
			s[valueShape] = f.ID
		}
		if len(f.Subelements) == 0 {
			s[valueNodeType] = "literal"
			s[valueDataType] = datatypeCell(f)
		}
		rows = append(rows, s.withBounds(f)...)
	}
	return rows
}

func isMandatory(f *fields.Field) bool {
	return f.Obligation == fields.Required && !f.When.Given() && f.SuppliedBy == ""
}

func needsObligation(f *fields.Field) bool { return !isMandatory(f) && f.Obligation != fields.Optional }

func (s statement) identify(f *fields.Field) {
	var paths []string
	for _, path := range f.Paths {
		paths = append(paths, path.Prefixed)
	}
	if _, declares := f.Declaration(); declares {
		paths = []string{"@" + f.Name}
	}
	id := ownID(f)
	if id != fields.NewField(f.Kind, f.Name).ID {
		s[fieldID] = id
	}
	s[propertyID] = strings.Join(paths, " | ")
	s[fieldKind] = kindNames[f.Kind]
	switch {
	case len(paths) == 0:
		s[propertyID] = id
		s[fieldKind] += withoutPath
	case strings.HasPrefix(paths[0], "@"): // Excel would take the cell for a formula
		s[propertyID] = "./" + s[propertyID]
	}
}

func (s statement) constrain(f *fields.Field) {
	s[fieldType] = f.Type
	if isBuiltIn(f) {
		var ids []string
		for _, v := range f.Vocabulary.Parts() {
			ids = append(ids, v.ID)
		}
		s[fieldVocabulary] = strings.Join(ids, " ")
	}
	if f.IgnoreCase {
		s[fieldIgnoreCase] = "true"
	}
	switch list := picklist(f); {
	case f.Open && tooLong(list):
		s[fieldSuggestions] = s[fieldVocabulary]
	case f.Open:
		s[fieldSuggestions] = list
	case len(f.Values) == 1:
		s[valueConstraint] = f.Values[0].Value
	case len(f.Values) > 1 && !listIsTooLong(f):
		s[valueConstraint] = list
		s[valueConstraintType] = "picklist"
	}
	s[fieldPattern] = f.Pattern
	if s[valueConstraint] == "" && schemaPattern(f.Pattern) != "" { // a row has one constraint
		s[valueConstraint] = schemaPattern(f.Pattern)
		s[valueConstraintType] = "pattern"
	}
}

// isBuiltIn reports whether a field's vocabularies all come with fieldguide. Only those have a credit.
func isBuiltIn(f *fields.Field) bool {
	isOwn := func(v *fields.Vocabulary) bool { return v.Credit == "" }
	return f.Vocabulary != nil && !slices.ContainsFunc(f.Vocabulary.Parts(), isOwn)
}

// listIsTooLong counts the unlisted values of a closed list too. A picklist of only the current
// Creative Commons licenses would make other tools refuse all the rest.
func listIsTooLong(f *fields.Field) bool {
	if f.Open {
		return tooLong(picklist(f))
	}
	return tooLong(picklist(f) + strings.Join(f.Vocabulary.Unlisted(), "|"))
}

func tooLong(cell string) bool { return utf8.RuneCountInString(cell) >= sheet.MaxCell }

var escapeBars = strings.NewReplacer(`\`, `\\`, `|`, `\|`)

// picklist separates values with bars, since they may hold commas and spaces.
func picklist(f *fields.Field) string {
	var values []string
	for _, v := range f.Values {
		values = append(values, escapeBars.Replace(v.Value))
	}
	return strings.Join(values, "|")
}
