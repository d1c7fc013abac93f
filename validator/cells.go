package validator

// This file checks a row. Its cells are split into values, internal/compose makes the record that they
// stand for, and that is checked as any other. Each node's line and column are those of its cell.

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/compose"
	"fieldguide/internal/english"
	"fieldguide/internal/records"
	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/validator/rules"
)

// row is one that is to be checked.
type row struct {
	sheet.Row
	*layout // nil where there is no row
}

// rowMaker holds what a checker uses again from row to row of one worksheet.
type rowMaker struct {
	layout     *layout
	composer   *compose.Composer
	slots      [][]string // by column index
	unlabelled []int      // the columns, from 1, where this row has neither a code nor a label
}

func (c *checker) isRow() bool { return c.row.layout != nil }

func (c *checker) checkRow(in row, result *Result) {
	c.row = in
	c.result = result
	if c.maker.layout != in.layout {
		c.maker = rowMaker{layout: in.layout, composer: in.composition.NewComposer(), slots: make([][]string, len(in.columns))}
	}
	c.maker.unlabelled = c.maker.unlabelled[:0]
	c.splitCells()
	root, losses := c.maker.composer.Compose(in.Number, c.maker.slots)
	for _, loss := range losses {
		f := c.reportCell(lostValue, loss.Column)
		f.Field = c.fields[loss.Field].ID
		f.Value = loss.Value
		f.Message = c.headers().FullName(loss.Field) + ": " + loss.Message
		f.Hint = loss.Hint
	}
	c.check(records.Record{Root: root, IsDocument: true}, result)

	for i := range result.Findings {
		result.Findings[i].RecordID = result.RecordID
		in.place(&result.Findings[i])
	}
	sortFindings(result.Findings)
	for i := range result.unique {
		seen := &result.unique[i]
		seen.column = max(seen.column, 1)
		seen.cell = sheet.CellName(seen.column, seen.line)
		seen.sheet = in.worksheet
	}
	if c.survey {
		result.Undocumented = in.filledWithoutField()
	}
	if c.convert {
		c.keepRow(root)
	}
	c.row = row{}
}

// splitCells fills in the slots and the record's identifier, and reports what is no value at all.
func (c *checker) splitCells() {
	for i, column := range c.row.columns {
		slots := c.maker.slots[i][:0]
		if column.field != nil {
			slots = sheet.AppendSlots(slots, c.row.cell(i+1), c.row.separatorOf(i+1))
		}
		c.maker.slots[i] = slots
		for _, value := range slots {
			if value == "" {
				continue
			}
			if sheet.IsDebris(value) {
				f := c.reportCell(debris, i+1)
				*f = f.about(value)
				continue
			}
			if column.field == c.row.identifier && c.result.RecordID == "" {
				c.result.RecordID = strings.Clone(english.Shorten(xmltree.NormalizeSpace(value), longestID))
			}
			if column.field.inXML || c.convert {
				c.checkCharacters(value, i+1)
			}
		}
	}
}

func (c *checker) checkCharacters(value string, column int) {
	at := strings.IndexFunc(value, xmlwrite.Forbidden)
	if at < 0 {
		return
	}
	character, _ := utf8.DecodeRuneInString(value[at:])
	f := c.reportCell(c.fileRules[rules.Syntax], column)
	f.Value = strings.Clone(value)
	f.Message = fmt.Sprintf("This cell holds an invisible character (%U) that XML forbids.", character)
	f.Hint = "Remove it, or type the value again. Such characters often come with pasted text."
}

// reportCell adds a finding that is made before the row's record is checked.
func (c *checker) reportCell(r *rule, column int) *Finding {
	f := r.finding(c.result, c.row.Number, column)
	field := c.row.column(column).field
	if field != nil {
		f.Field = field.ID
	}
	c.result.Findings = appendFinding(c.result.Findings, f)
	return &c.result.Findings[len(c.result.Findings)-1]
}

// isDebris reports whether a value is what a broken formula has left in the row, which has been reported.
func (c *checker) isDebris(value string) bool { return c.isRow() && sheet.IsDebris(value) }

// cell returns the text in a column, from 1.
func (r row) cell(column int) string {
	if column < 1 || column > len(r.Cells) {
		return ""
	}
	return r.Cells[column-1]
}

// filledWithoutField returns the headers that name no field and have a value in this row.
func (r row) filledWithoutField() []string {
	var headers []string
	for i, c := range r.columns {
		isUnknown := c.field == nil && !c.ignored && !unitext.IsBlank(c.header)
		if isUnknown && !unitext.IsBlank(r.cell(i+1)) && !slices.Contains(headers, c.header) {
			headers = append(headers, c.header)
		}
	}
	return headers
}
