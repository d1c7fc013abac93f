package template

// This file writes the template with records in it. Their columns may be more than the template's:
// numbered ones, and attributes that the records have.

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"fieldguide/fields"
	sheetcolumns "fieldguide/generator/internal/columns"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/template/xlsx"
	"fieldguide/internal/decompose"
	"fieldguide/internal/sheet"
	"fieldguide/validator/rules"
)

// Fill writes a profile's workbook with these columns and rows, and says what Excel has no room for.
func Fill(file io.Writer, c *compile.Compiled, wanted []decompose.Column, rows iter.Seq2[[]string, error]) (omitted []string, err error) {
	var bases []compile.Column
	for _, col := range wanted {
		bases = append(bases, compile.Column{Field: c.Fields[col.Field], Header: col.Header})
	}
	book, omitted := newWorkbook(c, describeColumns(c, bases), rows)
	return omitted, book.Write(file)
}

// FillFromRules is Fill with what a rule file knows: which columns are required, their lists, and
// the sentences of their rules. It has no instructions or examples, so there is no guide sheet.
func FillFromRules(file io.Writer, set *rules.Set, wanted []decompose.Column, rows iter.Seq2[[]string, error]) (omitted []string, err error) {
	var book xlsx.Workbook
	records := book.AddSheet("Records")
	lists := newListSheet(&book, "Lists")
	records.FrozenRows = 1
	records.Rows = make([][]xlsx.Cell, 1)
	records.Data = rows
	known := knownFromRules(set)
	for i, col := range wanted {
		field := known[set.Fields[col.Field].ID]
		style := headerStyle(fields.Optional)
		if field.isRequired() {
			style = headerStyle(fields.Required)
		}
		records.Rows[0] = append(records.Rows[0], xlsx.Cell{Text: col.Header, Style: style})
		records.Widths = append(records.Widths, column{Column: compile.Column{Header: col.Header}}.width())
		cells := sheet.CellName(i+1, firstRecordRow) + ":" + sheet.CellName(i+1, xlsx.MaxRows)
		input := xlsx.Input{Cells: cells, Title: col.Header, Prompt: strings.Join(field.sentences, "\n")}
		if len(field.values) > 0 {
			input.List = lists.add(field.values, sheetcolumns.Separator(set, set.Fields[col.Field].ID))
			if input.List == "" {
				omitted = append(omitted, fmt.Sprintf(noRoomForList, col.Header))
			}
		}
		records.Inputs = append(records.Inputs, input)
	}
	return omitted, book.Write(file)
}

// ruleField is what the rules say of a field.
type ruleField struct {
	parent    *ruleField // nil for the record
	required  bool       // in each occurrence of its parent
	values    []string   // of its first list
	sentences []string
}

func (f *ruleField) isRequired() bool { return f.parent == nil || f.required && f.parent.isRequired() }

// knownFromRules returns the fields by id.
func knownFromRules(set *rules.Set) map[string]*ruleField {
	known := map[string]*ruleField{"": {}}
	for _, f := range set.Fields {
		known[f.ID] = &ruleField{parent: known[f.Parent]}
	}
	for _, rule := range set.Rules {
		f := known[rule.Field]
		if f == nil || rule.Kind == rules.Blank { // which no cell can break
			continue
		}
		f.sentences = append(f.sentences, rule.Sentence)
		isDemand := rule.When == "" && rule.Severity == rules.Error
		if isDemand && rule.Min == 1 && len(rule.Of) == 1 {
			f.required = true
		}
		if rule.Kind == rules.List && f.values == nil {
			f.values = rule.Values
		}
	}
	return known
}
