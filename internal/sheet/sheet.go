// Package sheet reads spreadsheets as people save them (CSV, TSV and Excel workbooks), a row at a
// time, and writes CSV that spreadsheet programs open as it is meant.
//
// Text is not read with encoding/csv, which skips blank lines uncounted and either refuses a
// stray quotation mark or lets an unclosed one swallow the rest of the file.
//
// Workbooks are read with xmltree. The row reader of excelize gives neither a cell's type nor its
// style, so a date cannot be told from a number without loading the whole worksheet, and it takes
// damaged XML for the end of the rows.
package sheet

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/textenc"
)

// The limits of any sheet. Those of a workbook as a whole are beside its reader.
const (
	maxCellSize = 1 << 20 // bytes
	maxRowSize  = 8 << 20 // bytes
	maxColumns  = 16_384  // as in Excel
)

const saveAgain = "Open it in a spreadsheet program and save it as an Excel workbook (.xlsx) or as CSV UTF-8."

var endings = []string{".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods"}

// Is reports whether a file's name is that of a spreadsheet, even of a kind that Open refuses.
func Is(name string) bool {
	return slices.Contains(endings, Ending(name))
}

// Ending returns the ending of a file's name in lower case, less any .gz.
func Ending(name string) string { return path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz")) }

// Row is a row that is not blank.
type Row struct {
	// Number is as a spreadsheet program shows it: blank rows count, a line break in a cell or a
	// sep= line does not.
	Number int
	// Cells is fresh for each row, and may be shorter or longer than the header. A line break is "\n".
	Cells []string
	// Notices are for the user. The header's include those of the rows above it.
	Notices []Notice
}

// Error is a fault in a file. Row and Column count from 1, and are 0 where they do not apply.
type Error struct {
	Row, Column   int
	Message, Hint string // the cause and the remedy, as full sentences
}

func (e *Error) Error() string {
	text := e.Message + " " + e.Hint
	switch {
	case e.Row > 0 && e.Column > 0:
		return "cell " + CellName(e.Column, e.Row) + ": " + text
	case e.Row > 0:
		return fmt.Sprintf("row %d: %s", e.Row, text)
	default:
		return text
	}
}

// rows gives a sheet's rows, less the blank ones, as Table.Next does.
type rows interface{ next() (Row, error) }

// Table is the rows under a header.
type Table struct {
	Worksheet   string   // "" for a text file
	Header      Row      // its cells have their spaces normalised
	OtherSheets []string // further visible worksheets that also have rows under known headers

	top    []result // the first rows, the header among them
	above  int      // how many of them are above the header
	width  int      // more cells than this are doubted in a row of text; 0 for any number
	ahead  []result // read in search of the header
	rows   rows
	others []worksheet // what NextSheet has yet to visit
	known  func(string) bool
}

// Open finds the table in a file, whose kind is told by its content. in is already unpacked if
// name ends in .gz.
//
// known says whether a cell is a header that the caller recognises. It picks the separator, the
// header row below any title, and the worksheet. If it is nil, they are guessed from shape alone.
//
// An error is an *Error, or else comes from in.
func Open(name string, in io.Reader, known func(header string) bool) (*Table, error) {
	buffered := bufio.NewReader(in)
	head, err := buffered.Peek(textenc.SniffLength)
	if err != nil && err != io.EOF {
		return nil, err
	}
	format := textenc.Format(head)
	switch {
	case bytes.HasPrefix(head, []byte(textenc.ZipStart)):
		return openWorkbook(buffered, known)
	case bytes.HasPrefix(head, []byte(textenc.CompoundStart)):
		return nil, refuseCompound(name, buffered)
	case format != "":
		return nil, &Error{Message: "The file is " + format + ", not a spreadsheet.",
			Hint: "Check that this is the right file, and that its name has the right ending."}
	}
	return openText(name, buffered, known)
}

// OpenSeparated is Open for text whose separator is known.
func OpenSeparated(in io.Reader, separator byte) (*Table, error) {
	t, err := newText(in)
	if err != nil {
		return nil, err
	}
	t.separator = separator
	return t.table(nil)
}

// Next returns the next row that is not blank, or io.EOF at the end of the worksheet. A fault in
// the file is an *Error. Next may be called again after one: it goes on with the following row,
// or returns io.EOF if no more can be read.
func (t *Table) Next() (Row, error) {
	row, err := t.next()
	if t.width > 0 && len(row.Cells) > t.width {
		row.Notices = append(row.Notices, noticeSurplus(row, len(t.Header.Cells)))
	}
	return row, err
}

// RowsAbove returns how many rows that are not blank stand above the header.
func (t *Table) RowsAbove() int { return t.above }

// DropHeader is for a table that turns out to have no header: Next, which must not have been called
// yet, starts with the very first row.
func (t *Table) DropHeader() {
	t.Header = Row{}
	t.ahead = t.top
	t.width = 0
}

func (t *Table) next() (Row, error) {
	if len(t.ahead) > 0 {
		r := t.ahead[0]
		t.ahead = t.ahead[1:]
		return r.row, r.err
	}
	if t.rows == nil {
		return Row{}, io.EOF
	}
	return t.rows.next()
}

// NextSheet moves on to the next of OtherSheets, which stays as it is, and reports whether there was one.
func (t *Table) NextSheet() bool {
	if len(t.others) == 0 {
		return false
	}
	w := t.others[0]
	t.others = t.others[1:]
	t.Worksheet = w.name
	if err := t.start(w.rows()); err != nil {
		t.ahead = slices.Insert(t.ahead, 0, result{err: err})
	}
	return true
}

// Close lets go of the table's memory. It does not close the reader that Open was given.
func (t *Table) Close() error {
	t.top, t.ahead, t.rows, t.others = nil, nil, nil, nil
	return nil
}

// start reads up to the header. A fault above it is an error, for that row may be the true header.
func (t *Table) start(source rows) error {
	top := sample(source)
	h := findHeader(top, t.known)
	t.Header = h.row
	t.rows = source
	t.top = top
	t.above = h.end - 1
	t.ahead = top[h.end:]
	for _, r := range top[:h.end] {
		if r.err != nil {
			return r.err
		}
		t.Header.Notices = append(t.Header.Notices, r.row.Notices...)
	}
	if h.width == 0 {
		return errEmpty()
	}
	return nil
}

func errEmpty() error {
	return &Error{Message: "The file is empty: it has no row of column headers.",
		Hint: "Check that this is the right file, and that it was saved after it was filled in."}
}

func errCellSize(row, column int) *Error {
	return &Error{row, column, fmt.Sprintf("The cell holds more than %d MB of text, which is the limit.", maxCellSize>>20),
		"Shorten it, or keep the text in a file of its own."}
}

func errRowSize(row int) *Error {
	return &Error{row, 0, fmt.Sprintf("The row holds more than %d MB of text, which is the limit.", maxRowSize>>20),
		"Check that the file is a spreadsheet with one record in each row."}
}

func errColumns(row int) *Error {
	return &Error{row, 0, "The row has more than " + english.Count(maxColumns, "column") + ", which is the limit.",
		"Check that the file is a spreadsheet with one record in each row."}
}
