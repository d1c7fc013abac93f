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
	doubtfulCell    = &rule{Rule: &rules.Rule{ID: "record.doubtful", Severity: rules.Warning}}
	unreadableCell  = &rule{Rule: &rules.Rule{ID: "record.unreadable", Severity: rules.Error}}
	debris          = &rule{Rule: &rules.Rule{ID: "record.debris", Severity: rules.Error,
		Message: `This cell holds "` + rules.ValueSlot + `", which a broken formula has left.`, Hint: "Type the value that belongs there, or empty the cell."}}
)

// sheetReader checks one spreadsheet, a row at a time.
type sheetReader struct {
	*worker
	file   string
	table  *sheet.Table
	rows   int
	faults int // rows that could not be read
}

func (w *worker) readSheet(file string, in io.Reader) error {
	s := &sheetReader{worker: w, file: file}
	err := s.read(in)
	if e, ok := errors.AsType[*sheet.Error](err); ok {
		s.note(w.fileRules[rules.Syntax], max(e.Row, 1), e.Column, "", e.Message, e.Hint)
		return nil
	}
	return err
}

func (s *sheetReader) read(in io.Reader) error {
	table, err := sheet.Open(s.file, in, s.headers().Knows)
	if err != nil {
		return err
	}
	defer table.Close()
	s.table = table
	err = s.firstWorksheet()
	for err == nil && s.ctx.Err() == nil && table.NextSheet() {
		err = s.furtherWorksheet()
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

// noticeRules gives the rule under which each kind of notice is reported.
var noticeRules = map[sheet.NoticeKind]*rule{
	sheet.Doubtful:   doubtfulCell,
	sheet.Surplus:    doubtfulCell,
	sheet.Unreadable: unreadableCell,
}

// noteGuess keeps a guessed encoding for the summary. It is no finding, so that a file gives the
// same findings in any encoding that can be read.
func (s *sheetReader) noteGuess(n sheet.Notice) {
	s.batch.guesses = append(s.batch.guesses, s.file+": "+n.Message+" "+n.Hint)
}

// reportHeaderNotices reports those of the header and the rows above it.
func (s *sheetReader) reportHeaderNotices() {
	for _, n := range s.table.Header.Notices {
		if n.Kind == sheet.Guessed {
			s.noteGuess(n)
			continue
		}
		s.note(noticeRules[n.Kind], n.Row, n.Column, "", n.Message, n.Hint)
	}
}

// reportNotices adds the notices of the row in hand to its findings.
func (c *rowChecker) reportNotices() {
	for _, n := range c.row.Notices {
		if n.Kind == sheet.Guessed {
			c.noteGuess(n)
			continue
		}
		if n.Kind == sheet.Surplus && c.headlessRow == n.Row { // one finding is enough
			continue
		}
		f := c.report(noticeRules[n.Kind], n.Column)
		f.Message = n.Message
		f.Hint = n.Hint
	}
}

// place fills in a finding's cell. One without a column concerns the whole row.
func (s *sheetReader) place(f Finding) Finding {
	f.Column = max(f.Column, 1)
	if s.table != nil {
		f.Sheet = s.table.Worksheet
	}
	f.Cell = sheet.CellName(f.Column, f.Line)
	return f
}

// When no header is known, the message shows the first few, cut short.
const (
	headersShown       = 5
	longestShownHeader = 40
)

// countHeaders returns the worksheet's headers that are not blank, and how many of them name a field.
func (s *sheetReader) countHeaders() (filled []string, known int) {
	for _, text := range s.table.Header.Cells {
		if sheet.FoldHeader(text) != "" {
			filled = append(filled, text)
		}
		if s.headers().Knows(text) {
			known++
		}
	}
	return filled, known
}

// firstWorksheet checks the worksheet whose headers fit best, which has to hold records.
func (s *sheetReader) firstWorksheet() error {
	noRecord := s.fileRules[rules.NoRecord]
	row := max(s.table.Header.Number, 1)
	s.reportHeaderNotices()
	filled, known := s.countHeaders()
	if known == 0 {
		var shown []string
		for _, text := range filled[:min(len(filled), headersShown)] {
			shown = append(shown, `"`+english.Shorten(text, longestShownHeader)+`"`)
		}
		s.note(noRecord, row, 1, "", "No header of this sheet names a field of the guide; they start with "+english.List(shown, "and")+".",
			`Use the headers of the guide's template, or give these under "column" in the profile.`)
		return nil
	}
	err := s.checkRows()
	if err == nil && s.rows == 0 && s.faults == 0 {
		s.note(noRecord, row, 1, "", "This sheet has headers, but no rows below them.", "Enter one record in each row.")
	}
	return err
}

// furtherWorksheet checks another worksheet if most of its headers name a field. One with a single
// known header is likely a list of values, and is passed over without a warning.
func (s *sheetReader) furtherWorksheet() error {
	filled, known := s.countHeaders()
	if known > len(filled)/2 {
		s.reportHeaderNotices()
		return s.checkRows()
	}
	if known > 1 {
		s.note(unknownHeader, s.table.Header.Number, 1, s.table.Worksheet,
			"This worksheet was not checked, since most of its headers name no field.", "If it holds records, save it as a file of its own.")
	}
	return nil
}

// mostFaultyRows is the number of rows that cannot be read at which a file is given up.
const mostFaultyRows = 100

func (s *sheetReader) checkRows() error {
	rows := newRowChecker(s)
	defer s.checkers.Put(rows.checker)
	for {
		row, err := s.table.Next()
		if err == io.EOF {
			return nil
		}
		if fault, ok := errors.AsType[*sheet.Error](err); ok {
			s.faults++
			if s.faults == mostFaultyRows {
				fault.Message += " So many rows cannot be read that the rest of the file was not checked."
				return fault
			}
			s.note(s.fileRules[rules.Syntax], max(fault.Row, 1), fault.Column, "", fault.Message, fault.Hint)
			continue
		}
		if err != nil {
			return err
		}
		s.rows++
		rows.check(row)
		goOn := s.passOnIfFull()
		if !goOn {
			return nil
		}
	}
}

// columns returns the field of each column, nil where there is none, and reports those.
func (s *sheetReader) columns() []*field {
	header := s.table.Header
	columns := make([]*field, len(header.Cells))
	for i, text := range header.Cells {
		found := s.headers().Find(text)
		switch {
		case len(found) == 1:
			columns[i] = s.fields[found[0]]
		case len(found) > 1:
			var ids []string
			for _, index := range found {
				ids = append(ids, `"`+s.fields[index].ID+`"`)
			}
			message := fmt.Sprintf(`The header "%s" fits more than one field, so its column was not checked.`, text)
			s.note(ambiguousHeader, header.Number, i+1, text, message, "Change it to "+english.List(ids, "or")+".")
		case sheet.IsDebris(text):
			message := Finding{Message: debris.Message}.about(text).Message
			s.note(debris, header.Number, i+1, text, message, "Type the name of the column's field.")
		case sheet.FoldHeader(text) != "" && slices.Index(header.Cells, text) == i: // a repeated header is reported once
			hint := `If it stands for a field, add it under that field's "column" in the profile.`
			if near, ok := s.headers().Nearest(text, header.Cells); ok {
				hint = suggest.DidYouMean(near) + " " + hint
			}
			message := fmt.Sprintf(`The header "%s" names no field, so its column was not checked.`, english.Shorten(text, longestQuoted))
			s.note(unknownHeader, header.Number, i+1, text, message, hint)
		}
	}
	return columns
}
