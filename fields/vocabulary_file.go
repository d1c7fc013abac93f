// A vocabulary's file is a list of one value a line, or a table. A table is read by its headers.
// Without any, its columns are the value, the label and the definition. Since a value may be a word
// such as "code", a row counts as headers only on good evidence.

package fields

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// The headers of a vocabulary's table, the best of each kind first.
var (
	valueHeaders      = []string{"value", "code", "term"}
	labelHeaders      = []string{"label", "name", "display name", "preferred label", "preflabel"}
	definitionHeaders = []string{"definition", "description", "scope note", "note", "notes"}
	otherHeaders      = []string{"id", "identifier", "uri", "url", "source"} // they only show that a row is one of headers

	vocabularyHeaders = [][]string{valueHeaders, labelHeaders, definitionHeaders, otherHeaders}
)

// valueColumns says where the parts of a value are in a row, from 0; noColumn for nowhere.
type valueColumns struct{ value, label, definition int }

const noColumn = -1

var columnsInOrder = valueColumns{value: 0, label: 1, definition: 2}

// vocabularyFile reads the values in the file that n names.
func (r *reader) vocabularyFile(v *Vocabulary, n *node) {
	problemsBefore := len(r.problems)
	switch strings.ToLower(path.Ext(n.text)) {
	case ".csv", ".tsv":
		if content, ok := r.textFile(n); ok {
			v.Values = r.tableValues(content.file, []byte(content.text))
		}
	case ".xlsx", ".xlsm", ".xls", ".ods":
		if file, ok := r.file(n); ok {
			v.Values = r.tableValues(n.file.named(file), file.Data)
		}
	default:
		if content, ok := r.textFile(n); ok {
			for _, line := range content.file.lines {
				v.Values = columnsInOrder.appendValue(v.Values, []string{line})
			}
		}
	}
	if len(v.Values) == 0 && !r.failedSince(problemsBefore) {
		r.fail(n, "file", fmt.Sprintf(`The file "%s" holds no values.`, n.text), "Put one value on each line.")
	}
}

// tableValues reads a workbook, or separated text that has been decoded.
func (r *reader) tableValues(s *source, data []byte) []Value {
	table, err := sheet.Open(s.name, bytes.NewReader(data), isVocabularyHeader)
	if err == nil && hasHeaders(table) {
		r.reportNotices(s, table, table.Header)
		return r.rowValues(s, table, findColumns(table.Header.Cells))
	}
	isText := s.lines != nil
	if isText {
		table, err = sheet.OpenSeparated(bytes.NewReader(data), firstSeparator(s.name, string(data)))
	}
	if err != nil {
		r.reportFault(s, err)
		return nil
	}
	table.DropHeader()
	values := r.rowValues(s, table, columnsInOrder)
	// A later row can look more like headers than a first one that has only one known.
	if len(values) > 0 && slices.Contains(valueHeaders, sheet.FoldHeader(values[0].Value)) {
		return values[1:]
	}
	return values
}

func (r *reader) rowValues(s *source, table *sheet.Table, columns valueColumns) []Value {
	var values []Value
	for row, err := table.Next(); err != io.EOF; row, err = table.Next() {
		if err != nil {
			r.reportFault(s, err)
			continue
		}
		r.reportNotices(s, table, row)
		values = columns.appendValue(values, row.Cells)
	}
	return values
}

// reportFault and reportNotices quote no line, since a row's number need not be its line's.
func (r *reader) reportFault(s *source, err error) {
	fault, ok := errors.AsType[*sheet.Error](err)
	if !ok {
		fault = &sheet.Error{Message: err.Error()}
	}
	at := Position{File: s.name, Line: max(fault.Row, 1), Column: max(fault.Column, 1), inherited: s.inherited}
	r.failAt(at, "file", fault.Message, fault.Hint)
}

func (r *reader) reportNotices(s *source, table *sheet.Table, row sheet.Row) {
	for _, n := range row.Notices {
		severity := Warning
		if n.Kind == sheet.Unreadable {
			severity = Error
		}
		at := Position{File: s.name, Line: n.Row, Column: max(n.Column, 1), inherited: s.inherited}
		r.report(at, severity, "file", n.Located(table.Worksheet), n.Hint)
	}
}

// appendValue adds the value of a row, if it has one.
func (c valueColumns) appendValue(values []Value, cells []string) []Value {
	cell := func(column int) string {
		if column == noColumn || column >= len(cells) {
			return ""
		}
		return strings.TrimSpace(cells[column])
	}
	value := xmltree.NormalizeSpace(cell(c.value))
	if unitext.IsBlank(value) {
		return values
	}
	return append(values, Value{Value: value, Label: cell(c.label), Definition: cell(c.definition)})
}

func isVocabularyHeader(cell string) bool {
	return slices.ContainsFunc(vocabularyHeaders, func(kind []string) bool { return findHeader([]string{cell}, kind) != noColumn })
}

// findHeader returns the column that has the earliest of some headers.
func findHeader(cells, headers []string) int {
	for _, header := range headers {
		column := slices.IndexFunc(cells, func(cell string) bool { return sheet.FoldHeader(cell) == header })
		if column >= 0 {
			return column
		}
	}
	return noColumn
}

// hasHeaders reports whether the row that looks most like a table's headers really is that.
func hasHeaders(table *sheet.Table) bool {
	cells := table.Header.Cells
	kinds := 0
	for _, kind := range vocabularyHeaders {
		if findHeader(cells, kind) != noColumn {
			kinds++
		}
	}
	startsWithValue := findHeader(cells[:1], valueHeaders) != noColumn
	if table.RowsAbove() == 0 {
		return kinds > 1 || startsWithValue
	}
	if kinds > 1 {
		return findHeader(cells, valueHeaders) != noColumn
	}
	belowTitleAndGap := table.RowsAbove() == 1 && table.Header.Number > 2
	return startsWithValue && belowTitleAndGap
}

// findColumns reads a row of headers.
func findColumns(headers []string) valueColumns {
	c := valueColumns{
		value:      findHeader(headers, valueHeaders),
		label:      findHeader(headers, labelHeaders),
		definition: findHeader(headers, definitionHeaders),
	}
	switch {
	case findHeader(headers[:1], valueHeaders) != noColumn: // even before a better header, as in "code, value"
		c.value = 0
	case c.value == noColumn && c.definition == 0:
		c.value = max(c.label, 1)
	case c.value == noColumn:
		c.value = 0
	}
	if c.label == c.value {
		c.label = noColumn
		return c
	}
	// After a value in the first column, the next two keep their usual meaning under any other header.
	if c.value == 0 && c.label == noColumn && c.definition != columnsInOrder.label {
		c.label = columnsInOrder.label
	}
	if c.value == 0 && c.definition == noColumn && c.label == columnsInOrder.label {
		c.definition = columnsInOrder.definition
	}
	return c
}

// firstSeparator returns the separator of a table without headers: the first tab, semicolon or comma
// of its first row. The shape of the rows is no guide, since a list's values may hold any of these.
func firstSeparator(name, text string) byte {
	row, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if sheet.Ending(name) == ".tsv" && strings.Contains(row, "\t") {
		return '\t'
	}
	quoted := false
	for _, c := range []byte(row) {
		if c == '"' && row[0] == '"' {
			quoted = !quoted
		}
		if !quoted && strings.IndexByte("\t;,", c) >= 0 {
			return c
		}
	}
	return ','
}
