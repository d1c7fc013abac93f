package validator

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/validator/internal/hint"
	"fieldguide/validator/rules"
)

// rowChecker runs on rows what a cell can show of the rules.
type rowChecker struct {
	*sheetReader
	checker     *checker // for its verdicts
	separator   string
	columns     []*field
	state       []cellState // by field index
	rules       []rowRule
	id          *field   // names the record
	needXML     []string // ids of rules, to tell of with the first row
	headless    map[int]bool
	headlessRow int // the last in which a cell without a header was reported

	row    sheet.Row
	result Result
}

// cellState is what a sheet, and its current row, has of a field.
type cellState struct {
	column int // the first that is its own or a subelement's, from 1; 0 for none
	values []cellValue
	filled int // the first such column with a value in this row; 0 for none
}

type cellValue struct {
	text   string
	column int
}

type rowRule struct {
	*rule
	context *field
	absent  bool // it wants a field that has no column, which is said only once
	said    bool
}

func newRowChecker(s *sheetReader) *rowChecker {
	c := &rowChecker{sheetReader: s, checker: s.checkers.Get().(*checker), separator: cmp.Or(s.set.Sheet.Separator, "|"),
		columns: s.columns(), state: make([]cellState, len(s.fields)), headless: map[int]bool{}}
	for i, f := range slices.Backward(c.columns) {
		c.upwards(f, func(state *cellState) { state.column = i + 1 })
		if f != nil && (f.ID == "identifier" || c.id == nil && slices.ContainsFunc(f.rules, func(r *rule) bool { return r.Kind == rules.Unique })) {
			c.id = f
		}
	}
	c.plan(s.record)
	if s.schema != nil {
		c.needXML = append(c.needXML, rules.Invalid)
	}
	for i, r := range c.rules {
		if r.absent && r.context.isRecord() {
			c.reportAbsent(&c.rules[i])
		}
	}
	return c
}

// upwards visits a field's state and those of the fields that its value makes occur. An attribute
// does not make its element occur, unless that may be blank.
func (c *rowChecker) upwards(f *field, visit func(*cellState)) {
	for ; f != nil && f.parent != nil; f = f.parent {
		visit(&c.state[f.index])
		if f.Attribute && !f.parent.AllowBlank {
			return
		}
	}
}

// isRecord is true of the record, and of a field whose path is the record itself.
func (f *field) isRecord() bool {
	return f.parent == nil || f.parent.isRecord() && len(f.Paths) == 1 && f.Paths[0] == "."
}

// single reports whether a row can hold only one of a field. Below a field that repeats, several
// values in a cell belong to several of it.
func (f *field) single() bool {
	return f.isRecord() || f.parent.single() && slices.ContainsFunc(f.parent.rules, func(r *rule) bool {
		return r.Kind == rules.Count && r.Max != nil && *r.Max == 1 && r.of[0] == f
	})
}

func (c *rowChecker) has(f *field) bool { return f.isRecord() || c.state[f.index].column > 0 }

// plan picks the rules that the sheet's columns can break, and notes those that need XML.
func (c *rowChecker) plan(context *field) {
	for _, r := range context.rules {
		inSheet := slices.ContainsFunc(r.of, c.has)
		switch {
		case !c.has(context), r.Kind == rules.Blank, r.Kind == rules.Root, r.Kind == rules.Closed:
		case r.Kind == rules.Count && !inSheet && (r.Min == 0 || !slices.ContainsFunc(r.of, func(f *field) bool { return !f.Attribute })):
		case r.When != "" || r.Kind == rules.Test || r.Kind != rules.Count && context.Main != "":
			c.needXML = append(c.needXML, r.ID)
		case r.Kind == rules.Count && (slices.ContainsFunc(r.of, (*field).isRecord) || r.Max != nil && *r.Max == 1 && !context.single()):
		default:
			c.rules = append(c.rules, rowRule{rule: r, context: context, absent: r.Kind == rules.Count && !inSheet})
		}
	}
	for _, child := range context.children {
		c.plan(child)
	}
}

func (c *rowChecker) reportAbsent(r *rowRule) {
	if r.said {
		return
	}
	r.said = true
	var headers []string
	for _, f := range r.of {
		headers = append(headers, `"`+c.headers().FullName(f.index)+`"`)
	}
	c.note(r.rule, c.table.Header.Number, 1, "", r.Message+" The sheet has no column for it.", "Add one with the header "+english.List(headers, "or")+".")
}

func (c *rowChecker) check(row sheet.Row) {
	c.row, c.result = row, Result{File: c.file, Record: c.rows}
	c.batch.needXML, c.needXML = append(c.batch.needXML, c.needXML...), nil
	c.read()
	c.reportNotices()
	for i, r := range c.rules {
		switch {
		case !r.context.isRecord() && c.state[r.context.index].filled == 0:
		case r.absent:
			c.reportAbsent(&c.rules[i])
			c.result.lacks = append(c.result.lacks, r.ID)
		case r.Kind == rules.Count:
			c.count(r.rule)
		default:
			c.values(r)
		}
	}
	if c.survey {
		c.surveyRow()
	}
	sortFindings(c.result.Findings)
	c.batch.addResult(c.result)
}

func (c *rowChecker) read() {
	for _, f := range c.columns {
		c.upwards(f, func(state *cellState) { state.values, state.filled = state.values[:0], 0 })
	}
	var broken []cellValue
	for i, cell := range c.row.Cells {
		if cell == "" {
			continue
		}
		if header := c.table.Header; i >= len(c.columns) || c.columns[i] == nil {
			if (i >= len(c.columns) || unitext.IsBlank(header.Cells[i])) && !c.headless[i] && !unitext.IsBlank(cell) {
				c.headless[i] = true
				c.headlessRow = c.row.Number
				c.note(unknownHeader, c.row.Number, i+1, cell, fmt.Sprintf(`This cell holds "%s", but its column has no header, so it was not checked.`, english.Shorten(cell, 40)),
					"Give the column a header. If the row has slipped to the right, look for a stray separator in it.")
			}
			continue
		}
		f := c.columns[i]
		for _, text := range sheet.Split(cell, c.separator) {
			if sheet.IsDebris(text) {
				broken = append(broken, cellValue{text, i + 1})
			} else if f == c.id && c.result.RecordID == "" {
				c.result.RecordID = strings.Clone(english.Shorten(text, longestID))
			}
			c.state[f.index].values = append(c.state[f.index].values, cellValue{text, i + 1})
			c.upwards(f, func(state *cellState) { state.filled = cmp.Or(state.filled, i+1) })
		}
	}
	for _, value := range broken {
		f := c.report(debris, value.column)
		*f = f.about(value.text)
		f.Field = c.columns[value.column-1].ID
	}
}

func (c *rowChecker) report(r *rule, column int) *Finding {
	c.result.Findings = appendFinding(c.result.Findings, c.place(r.finding(&c.result, c.row.Number, column)))
	return &c.result.Findings[len(c.result.Findings)-1]
}

func (c *rowChecker) count(r *rule) {
	if r.Min > 0 {
		if !slices.ContainsFunc(r.of, func(f *field) bool { return c.state[f.index].filled > 0 }) {
			f := r.of[slices.IndexFunc(r.of, c.has)]
			if main := f.main(); main != nil && c.has(main) {
				f = main
			}
			c.report(r, c.state[f.index].column).Hint = "Fill in the cell."
		}
		return
	}
	state := c.state[r.of[0].index]
	occurrences := state.values
	if len(occurrences) == 0 && state.filled > 0 { // a container
		occurrences = []cellValue{{column: state.filled}}
	}
	for i, value := range occurrences {
		if *r.Max == 0 || i == *r.Max {
			f := c.report(r, value.column)
			f.Value = strings.Clone(value.text)
			if i > 0 && *r.Max > 0 && value.column == occurrences[0].column {
				f.Hint = fmt.Sprintf(`Keep one. If "%s" is part of the value, put a backslash before it.`, c.separator)
			}
		}
	}
}

func (c *rowChecker) values(r rowRule) {
	if r.context.parent == nil {
		return
	}
	for _, value := range c.state[r.context.index].values {
		switch {
		case sheet.IsDebris(value.text):
		case r.Kind == rules.Unique:
			c.result.unique = append(c.result.unique, sighting{r.rule, strings.Clone(value.text), c.place(Finding{Line: c.row.Number, Column: value.column}).spot()})
		default:
			if v := c.checker.judge(r.rule, value.text); !v.ok {
				f := c.report(r.rule, value.column)
				*f = f.about(value.text)
				f.Hint = v.hint
				if strings.HasPrefix(v.hint, hint.Several) && r.context.single() {
					f.Hint = hint.Several + " Keep one."
				} else if strings.HasPrefix(v.hint, hint.Several) {
					f.Hint += fmt.Sprintf(` In a cell, "%s" separates them.`, c.separator)
				}
			}
		}
	}
}

func (c *rowChecker) surveyRow() {
	c.result.Filled = make([]bool, len(c.state))
	for i := range c.state {
		c.result.Filled[i] = c.state[i].filled > 0
	}
	for _, f := range c.record.children {
		c.result.Filled[f.index] = c.result.Filled[f.index] || f.isRecord()
	}
	for i, header := range c.table.Header.Cells[:min(len(c.columns), len(c.row.Cells))] {
		if c.columns[i] == nil && !unitext.IsBlank(header) && !unitext.IsBlank(c.row.Cells[i]) && !slices.Contains(c.result.Undocumented, header) {
			c.result.Undocumented = append(c.result.Undocumented, header)
		}
	}
}
