package infer

import (
	"errors"
	"fmt"
	"io"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

// A worksheet gets at most this many warnings about its columns, and is given up after as many faulty rows.
const mostFaults = 100

// worksheet is one that is being counted.
type worksheet struct {
	*run
	file    string
	table   *sheet.Table
	columns []*column    // nil where a column is left out
	warned  map[int]bool // by column
}

func (r *run) readSheet(file string, in io.Reader, s *rowSurvey, rows *kind) error {
	table, err := sheet.Open(file, in, nil)
	if err != nil {
		return r.sheetFault(file, err)
	}
	defer table.Close()
	for more := true; more; more = table.NextSheet() {
		w := worksheet{run: r, file: file, table: table, warned: map[int]bool{}}
		for _, header := range table.Header.Cells {
			w.columns = append(w.columns, s.column(header))
		}
		if err := w.readRows(s, rows); err != nil {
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

func (w worksheet) readRows(s *rowSurvey, rows *kind) error {
	rowsBefore := rows.records
	faults := 0
	notices := w.tell(w.table.Header.Notices)
	for w.ctx.Err() == nil {
		row, err := w.table.Next()
		if err == io.EOF {
			break
		}
		if err != nil {
			if err := w.sheetFault(w.file, err); err != nil {
				return err
			}
			faults++
			if faults == mostFaults {
				return fmt.Errorf(`it has %s or more. Fix those that "fieldguide validate" names`, english.Count(faults, "faulty row"))
			}
			continue
		}
		if notices < mostFaults {
			notices += w.tell(row.Notices)
		}
		rows.count(fields.Position{File: w.file, Line: row.Number, Column: 1})
		s.see(rows.records, rows.records)
		for i := range row.Cells {
			w.addCell(row, i, rows.records)
		}
	}
	if rows.records == rowsBefore && faults == 0 {
		header := fields.Position{File: w.file, Line: w.table.Header.Number, Column: 1}
		w.warn(header, "record.none", "There is no row below this header.", "")
	}
	return nil
}

// tell passes on the reader's notices, and returns how many there were.
func (w worksheet) tell(notices []sheet.Notice) int {
	for _, n := range notices {
		position := fields.Position{File: w.file, Line: n.Row, Column: max(n.Column, 1)}
		w.warn(position, "reading", n.Located(w.table.Worksheet), n.Hint)
	}
	return len(notices)
}

// addCell counts cell i of a row. record numbers the row among those of all files.
func (w worksheet) addCell(row sheet.Row, i, record int) {
	const quotedDebris = 20
	cell := row.Cells[i]
	if xmltree.NormalizeSpace(cell) == "" {
		return
	}
	if i >= len(w.columns) || sheet.FoldHeader(w.table.Header.Cells[i]) == "" {
		w.warnOnce(row, i, "no-header", "has no header above it, so the draft leaves out its column.", "Give the column a header.")
		return
	}
	if w.columns[i] == nil {
		w.warnOnce(row, i, "limit", "is under one header too many, or under one too long, so the draft leaves out its column.",
			"Add it to the profile yourself.")
		return
	}
	if sheet.IsDebris(cell) {
		fault := fmt.Sprintf(`holds "%s" from a failed formula. The draft takes no value from such cells.`, english.Shorten(cell, quotedDebris))
		w.warnOnce(row, i, "debris", fault, "Type the value in.")
	}
	for k, separator := range separators {
		w.columns[i].by[k].add(cell, sheet.Split(cell, separator), record)
	}
}

// warnOnce reports a cell, unless one of its column has been reported.
func (w worksheet) warnOnce(row sheet.Row, i int, code, fault, hint string) {
	if w.warned[i] || len(w.warned) >= mostFaults {
		return
	}
	w.warned[i] = true
	cell := sheet.CellName(i+1, row.Number)
	if w.table.Worksheet != "" {
		cell = w.table.Worksheet + "!" + cell
	}
	w.warn(fields.Position{File: w.file, Line: row.Number, Column: i + 1}, code, "Cell "+cell+" "+fault, hint)
}
