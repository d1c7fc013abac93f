package validator

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/suggest"
	"fieldguide/validator/rules"
)

// The rules that only a spreadsheet can break. They hold for any rule set.
var (
	unknownHeader   = &rule{Rule: &rules.Rule{ID: rules.Undocumented, Severity: rules.Warning}}
	ambiguousHeader = &rule{Rule: &rules.Rule{ID: "record.header", Severity: rules.Error}}
	debris          = &rule{Rule: &rules.Rule{ID: "record.debris", Severity: rules.Error,
		Message: `This cell holds "` + rules.ValueSlot + `", which a broken formula has left.`, Hint: "Type the value that belongs there, or empty the cell."}}
)

// sheetReader checks one spreadsheet, a row at a time.
type sheetReader struct {
	*worker
	file  string
	table *sheet.Table
	rows  int
}

func (w *worker) readSheet(file string, in io.Reader) error {
	s := &sheetReader{worker: w, file: file}
	var err error
	if s.table, err = sheet.Open(file, in, func(header string) bool { return w.headers().find(header) != nil }); err == nil {
		defer s.table.Close()
		for err = s.worksheet(true); err == nil && w.ctx.Err() == nil && s.table.NextSheet(); {
			err = s.worksheet(false)
		}
	}
	if e, ok := errors.AsType[*sheet.Error](err); ok {
		s.note(w.fileRules[rules.Syntax], max(e.Row, 1), e.Column, "", e.Message, e.Hint)
		return nil
	}
	return err
}

// note adds a finding about the file itself.
func (s *sheetReader) note(r *rule, row, column int, value, message, hint string) {
	result := Result{File: s.file}
	f := s.place(r.finding(&result, row, column))
	f.Value, f.Message, f.Hint = value, message, hint
	result.Findings = []Finding{f}
	s.batch.addResult(result)
}

// place fills in a finding's cell. One without a column concerns the whole row.
func (s *sheetReader) place(f Finding) Finding {
	if f.Column = max(f.Column, 1); s.table != nil {
		f.Sheet = s.table.Worksheet
	}
	f.Cell = sheet.CellName(f.Column, f.Line)
	return f
}

func (s *sheetReader) worksheet(first bool) error {
	header := s.table.Header
	var named, known []string
	for _, text := range header.Cells {
		if sheet.FoldHeader(text) != "" {
			named = append(named, `"`+english.Shorten(text, 40)+`"`)
		}
		if s.headers().find(text) != nil {
			known = append(known, text)
		}
	}
	switch {
	case first && known == nil:
		s.note(s.fileRules[rules.NoRecord], max(header.Number, 1), 1, "", "No header of this sheet names a field of the guide; they start with "+english.List(named[:min(len(named), 5)], "and")+".",
			`Use the headers of the guide's template, or give these under "column" in the profile.`)
		return nil
	case !first && 2*len(known) <= len(named):
		if len(known) > 1 {
			s.note(unknownHeader, header.Number, 1, s.table.Worksheet, "This worksheet was not checked, since most of its headers name no field.", "If it holds records, save it as a file of its own.")
		}
		return nil
	}
	rows := newRowChecker(s)
	defer s.checkers.Put(rows.checker)
	for before := s.rows; ; {
		row, err := s.table.Next()
		if err == io.EOF && s.rows == before && first {
			s.note(s.fileRules[rules.NoRecord], header.Number, 1, "", "This sheet has headers, but no rows below them.", "Enter one record in each row.")
		}
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		s.rows++
		if rows.check(row); !s.passOnIfFull() {
			return nil
		}
	}
}

// columns returns the field of each column, nil where there is none, and reports those.
func (s *sheetReader) columns() []*field {
	header := s.table.Header
	columns := make([]*field, len(header.Cells))
	for i, text := range header.Cells {
		switch found := s.headers().find(text); {
		case len(found) == 1:
			columns[i] = found[0]
		case len(found) > 1:
			var ids []string
			for _, f := range found {
				ids = append(ids, `"`+f.ID+`"`)
			}
			s.note(ambiguousHeader, header.Number, i+1, text, fmt.Sprintf(`The header "%s" fits more than one field, so its column was not checked.`, text),
				"Change it to "+english.List(ids, "or")+".")
		case sheet.IsDebris(text):
			s.note(debris, header.Number, i+1, text, debris.finding(&Result{}, 0, 0).about(text).Message, "Type the name of the column's field.")
		case sheet.FoldHeader(text) != "" && slices.Index(header.Cells, text) == i:
			hint := `If it stands for a field, add it under that field's "column" in the profile.`
			if near, ok := s.headers().nearest(text, header.Cells); ok {
				hint = suggest.DidYouMean(near) + " " + hint
			}
			s.note(unknownHeader, header.Number, i+1, text, fmt.Sprintf(`The header "%s" names no field, so its column was not checked.`, english.Shorten(text, 100)), hint)
		}
	}
	return columns
}
