package sheet

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"fieldguide/internal/textenc"
)

// Whole is all the rows of a worksheet or a text file, for a reader that also wants titles and notes.
type Whole struct {
	Worksheet string // "" for a text file
	Hidden    bool
	Header    int // the number of the row that Open would take for the header
	Rows      []Row
}

// ReadWhole reads every worksheet that has rows, in the workbook's order. known is as for Open, and
// mostCells limits the cells of the whole file. The error joins an *Error for each fault.
func ReadWhole(name string, data []byte, known func(header string) bool, mostCells int) ([]Whole, error) {
	reader := wholeReader{room: mostCells}
	if bytes.HasPrefix(data, []byte(textenc.ZipStart)) {
		return reader.workbook(data, known)
	}
	t, err := Open(name, bytes.NewReader(data), known)
	if err != nil {
		return nil, err
	}
	t.ahead = t.top
	whole := Whole{Header: t.Header.Number, Rows: reader.rows(t)}
	return []Whole{whole}, errors.Join(reader.faults...)
}

// ErrTooManyCells says that a file has more cells than the caller of ReadWhole allows.
var ErrTooManyCells = errors.New("too many cells")

type wholeReader struct {
	room   int // for more cells
	faults []error
}

func (r *wholeReader) workbook(data []byte, known func(string) bool) ([]Whole, error) {
	b, err := loadWorkbook(data)
	if err != nil {
		return nil, err
	}
	var sheets []Whole
	for _, w := range b.sheets {
		source := w.rows()
		top := sample(source)
		rows := r.rows(&Table{ahead: top, rows: source})
		if slices.Contains(r.faults, ErrTooManyCells) {
			break
		}
		if len(rows) > 0 {
			sheets = append(sheets, Whole{Worksheet: w.name, Hidden: w.hidden, Header: findHeader(top, known).row.Number, Rows: rows})
		}
	}
	if len(sheets) == 0 && len(r.faults) == 0 {
		return nil, errEmpty()
	}
	return sheets, errors.Join(r.faults...)
}

// rows reads a table to its end. Each row counts as wide as the widest, as it is in a grid.
func (r *wholeReader) rows(t *Table) []Row {
	var rows []Row
	width := 1
	for {
		row, err := t.Next()
		switch {
		case err == io.EOF:
			r.room -= width * len(rows)
			return rows
		case err != nil:
			r.faults = append(r.faults, err)
		default:
			rows = append(rows, row)
			width = max(width, len(row.Cells))
		}
		if width*(len(rows)+len(r.faults)) > r.room {
			r.faults = []error{ErrTooManyCells}
			return nil
		}
	}
}
