package validator

import (
	"errors"
	"fmt"
	"io"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/validator/rules"
)

// The rules that only a spreadsheet can break. They hold for any rule set.
var (
	unknownHeader   = &rule{Rule: &rules.Rule{ID: rules.Undocumented, Severity: rules.Warning}}
	ambiguousHeader = &rule{Rule: &rules.Rule{ID: "record.header", Severity: rules.Error}}
	doubtfulCell    = &rule{Rule: &rules.Rule{ID: "record.doubtful", Severity: rules.Warning}}
	unreadableCell  = &rule{Rule: &rules.Rule{ID: "record.unreadable", Severity: rules.Error}}
	lostValue       = &rule{Rule: &rules.Rule{ID: "record.lost", Severity: rules.Warning}}
	debris          = &rule{Rule: &rules.Rule{ID: "record.debris", Severity: rules.Error,
		Message: `This cell holds "` + rules.ValueSlot + `", which a broken formula has left.`, Hint: "Type the value that belongs there, or empty the cell."}}
)

// sheetReader reads one spreadsheet, and adds its rows to the worker's batches.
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
	f := r.finding(&result, row, column)
	f.Value = value
	f.Message = message
	f.Hint = hint
	worksheet := ""
	if s.table != nil {
		worksheet = s.table.Worksheet
	}
	f.placeIn(worksheet)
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

// When no header is known, the message shows the first few, cut short.
const (
	headersShown       = 5
	longestShownHeader = 40
)

// countHeaders returns the worksheet's headers that are neither blank nor ignored, and how many of them name a field.
func (s *sheetReader) countHeaders() (filled []string, known int) {
	for _, text := range s.table.Header.Cells {
		if s.isIgnored(text) {
			continue
		}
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
	l := s.newLayout()
	var needXML []string
	if !s.convert {
		needXML = s.skipUnanswerable(l)
	}
	headless := map[int]bool{}
	for {
		next, err := s.table.Next()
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
		// They are listed with the first row, since an empty sheet has nothing to check.
		s.batch.needXML = append(s.batch.needXML, needXML...)
		needXML = nil
		s.addRow(row{next, l}, headless)
		goOn := s.passOnIfFull()
		if !goOn {
			return nil
		}
	}
}

// addRow hands a row on to be checked, with what its reading has found.
func (s *sheetReader) addRow(r row, headless map[int]bool) {
	hasNewHeadless := s.reportHeadless(r, headless)
	result := s.batch.addUnchecked(Result{File: s.file, Record: s.rows}, unchecked{row: r})
	for _, n := range r.Notices {
		switch {
		case n.Kind == sheet.Guessed:
			s.noteGuess(n)
		case n.Kind == sheet.Surplus && hasNewHeadless: // one finding is enough
		case r.column(n.Column).ignored:
		default:
			f := noticeRules[n.Kind].finding(result, r.Number, n.Column)
			f.Message = n.Message
			f.Hint = n.Hint
			result.Findings = append(result.Findings, f)
		}
	}
}

// reportHeadless reports the first filled cell of each column without a header, and says whether the
// row has one. reported holds the indexes of the columns that have had theirs.
func (s *sheetReader) reportHeadless(r row, reported map[int]bool) (found bool) {
	for i, cell := range r.Cells {
		if !unitext.IsBlank(r.column(i+1).header) || unitext.IsBlank(cell) || reported[i] {
			continue
		}
		reported[i] = true
		found = true
		message := fmt.Sprintf(`This cell holds "%s", but its column has no header, so it was not checked.`, english.Shorten(cell, longestShownHeader))
		s.note(unknownHeader, r.Number, i+1, cell, message,
			"Give the column a header. If the row has slipped to the right, look for a stray separator in it.")
	}
	return found
}
