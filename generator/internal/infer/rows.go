package infer

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

// separators may part the values in a cell. Rows are counted by each, and one is chosen at the end.
var separators = [...]string{"|", ";"}

// rowSurvey sums up the rows of spreadsheets.
type rowSurvey struct {
	usage
	columns  []*column
	byHeader map[string]*column
}

// column sums up the cells under one header, however often it stands.
type column struct {
	header string
	by     [len(separators)]reading
}

// reading is a column as one separator splits it.
type reading struct {
	usage
	values values
	piece  values // only for an example, if every cell has several values

	lists, shared int               // cells with several values, and values that two different cells have
	cellOf        map[string]string // the first cell of each short value; "" once it has counted as shared
}

// column returns the column of a header, or nil if it has no name or there is no room for it.
func (s *rowSurvey) column(header string) *column {
	key := sheet.FoldHeader(header)
	if s.byHeader[key] == nil && key != "" && len(s.columns) < mostFields && len(header) <= longestName {
		c := &column{header: strings.Clone(header)}
		for i := range c.by {
			c.by[i] = reading{values: newValues("", key), cellOf: map[string]string{}}
		}
		if s.byHeader == nil {
			s.byHeader = map[string]*column{}
		}
		s.byHeader[strings.Clone(key)], s.columns = c, append(s.columns, c)
	}
	return s.byHeader[key]
}

func (r *run) readSheet(file string, in io.Reader, s *rowSurvey, rows *kind) error {
	table, err := sheet.Open(file, in, nil)
	if err != nil {
		return r.sheetFault(file, err)
	}
	defer table.Close()
	for more := true; more; more = table.NextSheet() {
		if err := r.readTable(file, table, s, rows); err != nil {
			return err
		}
	}
	return nil
}

// sheetFault reports a fault in a spreadsheet, and returns any other error.
func (r *run) sheetFault(file string, err error) error {
	e, ok := errors.AsType[*sheet.Error](err)
	if !ok {
		return err
	}
	r.warn(fields.Position{File: file, Line: max(e.Row, 1), Column: max(e.Column, 1)}, "record.syntax", e.Message, e.Hint)
	return nil
}

func (r *run) readTable(file string, table *sheet.Table, s *rowSurvey, rows *kind) error {
	const mostFaults = 100
	var columns []*column
	for _, header := range table.Header.Cells {
		columns = append(columns, s.column(header))
	}
	told, before, faults := map[int]bool{}, rows.records, 0
	once := func(row sheet.Row, i int, code, message, hint string) {
		if !told[i] && len(told) < mostFaults {
			told[i] = true
			cell := strings.TrimPrefix(table.Worksheet+"!"+sheet.CellName(i+1, row.Number), "!")
			r.warn(fields.Position{File: file, Line: row.Number, Column: i + 1}, code, "Cell "+cell+" "+message, hint)
		}
	}
	for r.ctx.Err() == nil {
		row, err := table.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			if err := r.sheetFault(file, err); err != nil {
				return err
			}
			faults++
			if faults == mostFaults {
				return errors.New("it has " + english.Count(faults, "faulty row") + ` or more. Mend those that "fieldguide validate" names`)
			}
			continue
		}
		rows.count(fields.Position{File: file, Line: row.Number, Column: 1})
		s.see(rows.records, rows.records)
		for i, cell := range row.Cells {
			switch {
			case xmltree.NormalizeSpace(cell) == "":
			case i >= len(columns) || sheet.FoldHeader(table.Header.Cells[i]) == "":
				once(row, i, "no-header", "has no header above it, so the draft leaves out its column.", "Give the column a header.")
			case columns[i] == nil:
				once(row, i, "limit", "is under one header too many, or under one too long, so the draft leaves out its column.", "Add it to the profile yourself.")
			default:
				if sheet.IsDebris(cell) {
					once(row, i, "debris", fmt.Sprintf(`holds "%s" from a failed formula. The draft takes no value from such cells.`, english.Shorten(cell, 20)), "Type the value in.")
				}
				for k, separator := range separators {
					columns[i].by[k].add(cell, sheet.Split(cell, separator), rows.records)
				}
			}
		}
	}
	if rows.records == before && faults == 0 {
		r.warn(fields.Position{File: file, Line: table.Header.Number, Column: 1}, "record.none", "There is no row below this header.", "")
	}
	return nil
}

func (r *reading) add(cell string, values []string, row int) {
	const remembered, longestCell = 200, 400
	if len(values) > 1 && !strings.Contains(cell, " ; ") { // which is punctuation, as in "1 map ; 45 cm"
		r.lists++
	}
	for _, value := range values {
		r.see(row, row)
		if sheet.IsDebris(value) {
			continue
		}
		r.values.add(value)
		if len(values) == 1 { // a piece of a sentence would be a poor example
			r.values.offer(value)
		} else if len(value) <= longestValue {
			r.piece.offer(value)
		}
		switch first, known := r.cellOf[value]; {
		case len(values) == 1 && !known && len(r.cellOf) >= remembered/2, len(value) > longestValue, len(cell) > longestCell:
		case !known && len(r.cellOf) < remembered:
			r.cellOf[strings.Clone(value)] = strings.Clone(cell)
		case first != "" && first != cell:
			r.cellOf[strings.Clone(value)] = ""
			r.shared++
		}
	}
}

// separator returns the index of the one that the most columns bear out: they have lists, whose
// values come back in other cells.
func (s *rowSurvey) separator() int {
	var evidence [len(separators)]int
	for _, c := range s.columns {
		for i, r := range c.by {
			if r.lists >= fewRecords && (i == 0 || r.shared >= 2) {
				evidence[i] += r.lists
			}
		}
	}
	return slices.Index(evidence[:], slices.Max(evidence[:]))
}

func (s *rowSurvey) fill(p *fields.Profile) {
	chosen := s.separator()
	p.Standard, p.Record, p.Separator = "", fields.Record{}, separators[chosen]
	if chosen > 0 {
		p.Comment += fmt.Sprintf("\nCells seem to part their values with \"%s\". If they do not, remove \"sheet\" below.", p.Separator)
	}
	names, ids := map[string]bool{}, map[string]bool{}
	for key := range s.byHeader { // a header must not lead to another column's field
		names[key], ids[key] = true, true
	}
	for _, c := range s.columns {
		key, r := sheet.FoldHeader(c.header), &c.by[chosen]
		f := fields.NewField(fields.KindField, c.header)
		if name := nameOfHeader(c.header); sheet.FoldHeader(name) == key {
			f.Name = name
		} else if !names[sheet.FoldHeader(name)] {
			names[sheet.FoldHeader(name)] = true
			f.Name, f.Columns = name, []string{c.header}
		}
		f.ID = fields.NewField(f.Kind, f.Name).ID
		if f.ID == "" || f.ID == "record" {
			f.ID = draft.UniqueID("column", ids)
		} else if f.ID != key {
			f.ID = draft.UniqueID(f.ID, ids)
		}
		r.describe(f, s.usage, "row")
		r.values.constrain(f, r.records)
		r.piece.exemplify(f)
		r.values.exemplify(f)
		p.Fields = append(p.Fields, f)
	}
}

// nameOfHeader makes words of a header that was written for a program, such as field_resource_type.
func nameOfHeader(header string) string {
	if !xmltree.IsNCName(header) || strings.Contains(header, ".") {
		return header
	}
	if rest, ok := strings.CutPrefix(header, "field_"); ok && rest != "" {
		return fieldpath.FieldName(rest)
	}
	return fieldpath.FieldName(header)
}
