package sheet

import (
	"encoding/csv"
	"io"
	"strings"

	"fieldguide/internal/english"
)

// Writer writes CSV for Excel: with a byte order mark, so that it is read as UTF-8, and with no
// cell that would be taken for a formula.
type Writer struct{ csv *csv.Writer }

// NewWriter starts a CSV file.
func NewWriter(w io.Writer) (*Writer, error) {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	_, err := io.WriteString(w, "\ufeff")
	return &Writer{out}, err
}

// MaxCell is the most characters that Excel holds in a cell.
const MaxCell = 32767

// formulaStarts holds the characters that can make a spreadsheet program run a cell as a formula.
const formulaStarts = "=+-@\t\r"

// needsDefusing is also true of a formula that has apostrophes before it already, so that Undefuse
// gives every cell back as it was.
func needsDefusing(cell string) bool {
	rest := strings.TrimLeft(cell, "'")
	return rest != "" && strings.IndexByte(formulaStarts, rest[0]) >= 0
}

// Write writes a row, and may change cells.
func (w *Writer) Write(cells ...string) error {
	for i, cell := range cells {
		cell = english.Shorten(cell, MaxCell) // first, so that a huge value is not copied
		if needsDefusing(cell) {
			cell = english.Shorten("'"+cell, MaxCell)
		}
		cells[i] = cell
	}
	return w.csv.Write(cells)
}

// Close ends the file.
func (w *Writer) Close() error {
	w.csv.Flush()
	return w.csv.Error()
}
