// Package dctap reads and writes DCMI's Tabular Application Profiles: a row for each property,
// with the rows gathered into shapes. A field's subelements and attributes are a shape of their own.
//
// DCTAP allows further columns. Export adds those that Import needs to give the same fields back.
package dctap

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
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
	recordElement    column = "recordElement"
	recordNamespaces column = "recordNamespaces"
)

var (
	standardColumns = []column{shapeID, shapeLabel, propertyID, propertyLabel, mandatory, repeatable,
		valueNodeType, valueDataType, valueShape, valueConstraint, valueConstraintType, note}
	ownColumns = []column{fieldKind, fieldID, fieldObligation, fieldWhen, fieldType, fieldPattern, fieldVocabulary,
		fieldSuggestions, fieldIgnoreCase, fieldAllowBlank, recordElement, recordNamespaces}

	kindNames = []string{fields.KindField: "field", fields.KindSubelement: "subelement", fields.KindAttribute: "attribute"}

	// dataTypes gives the nearest datatypes to each type; several in a cell are alternatives.
	dataTypes = map[string]string{"date": "xsd:date xsd:gYearMonth xsd:gYear", "datetime": "xsd:dateTime xsd:date xsd:gYearMonth xsd:gYear",
		"url": "xsd:anyURI", "uri": "xsd:anyURI", "integer": "xsd:integer", "number": "xsd:decimal"}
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
		rows[0][recordElement], rows[0][recordNamespaces] = strings.Join(p.Record.Elements, " "), declarations(p)
	}
	columns := slices.Concat(standardColumns, slices.DeleteFunc(slices.Clone(ownColumns), func(c column) bool {
		return !slices.ContainsFunc(rows, func(s statement) bool { return s[c] != "" })
	}))
	header := statement{}
	for _, c := range columns {
		header[c] = string(c)
	}
	var out bytes.Buffer
	w, err := sheet.NewWriter(&out)
	if err != nil {
		return nil, nil, err
	}
	for _, row := range slices.Insert(rows, 0, header) {
		var cells []string
		for _, c := range columns {
			cells = append(cells, row[c])
		}
		if err := w.Write(cells...); err != nil {
			return nil, nil, err
		}
	}
	err = w.Close()
	return out.Bytes(), omissions(p), err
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
		s := statement{shapeID: id, shapeLabel: label, propertyLabel: f.Name, note: strings.TrimSpace(f.Definition),
			mandatory: fmt.Sprint(isMandatory(f)), repeatable: fmt.Sprint(f.Repeatable), fieldWhen: f.When.Prefixed}
		s.identify(f)
		s.constrain(f)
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
			s[valueNodeType], s[valueDataType] = "literal", cmp.Or(dataTypes[f.Type], "xsd:string")
		}
		rows = append(rows, s)
	}
	return rows
}

func isMandatory(f *fields.Field) bool { return f.Obligation == fields.Required && f.When.Source == "" }

func needsObligation(f *fields.Field) bool { return !isMandatory(f) && f.Obligation != fields.Optional }

func (s statement) identify(f *fields.Field) {
	var paths []string
	for _, path := range f.Paths {
		paths = append(paths, path.Prefixed)
	}
	if _, declares := f.Declaration(); declares {
		paths = []string{"@" + f.Name}
	}
	id := f.ID[strings.LastIndexByte(f.ID, '.')+1:]
	if id != fields.NewField(f.Kind, f.Name).ID {
		s[fieldID] = id
	}
	s[propertyID], s[fieldKind] = strings.Join(paths, " | "), kindNames[f.Kind]
	switch {
	case len(paths) == 0:
		s[propertyID], s[fieldKind] = id, kindNames[f.Kind]+withoutPath
	case strings.HasPrefix(paths[0], "@"): // Excel would take the cell for a formula
		s[propertyID] = "./" + s[propertyID]
	}
}

func (s statement) constrain(f *fields.Field) {
	s[fieldType] = f.Type
	if isBuiltIn(f) {
		s[fieldVocabulary] = f.Vocabulary.ID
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
	case len(f.Values) > 1 && !tooLong(list):
		s[valueConstraint], s[valueConstraintType] = list, "picklist"
	}
	switch {
	case f.Pattern == "":
	case s[valueConstraint] != "" || strings.HasPrefix(f.Pattern, "/"): // a row has one constraint, and slashes would be read as delimiters
		s[fieldPattern] = f.Pattern
	default:
		s[valueConstraint], s[valueConstraintType] = f.Pattern, "pattern"
	}
}

func isBuiltIn(f *fields.Field) bool { return f.Vocabulary != nil && f.Vocabulary.Credit != "" }

func tooLong(cell string) bool { return utf8.RuneCountInString(cell) >= sheet.MaxCell }

var escapeBars = strings.NewReplacer(`\`, `\\`, `|`, `\|`)

// picklist parts values with bars, since they may hold commas and spaces.
func picklist(f *fields.Field) string {
	var values []string
	for _, v := range f.Values {
		values = append(values, escapeBars.Replace(v.Value))
	}
	return strings.Join(values, "|")
}
