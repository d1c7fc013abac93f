package dctap

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/sheet"
)

// Table is a CSV file or a worksheet, read whole.
type Table struct {
	Worksheet string
	Header    Row
	Rows      []Row
	Notices   []sheet.Notice // what the reader doubted
}

// Row is a row of a table, with its number as a spreadsheet program shows it.
type Row struct {
	Line  int
	Cells []string
}

// Text pasted from web pages brings along characters that nobody can see.
var invisible = strings.NewReplacer("\u200b", "", "\ufeff", "", "\u00a0", " ", "\r\n", "\n")

// Cell returns the text of a column, trimmed, or "" if the row has none there.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return tidy(r.Cells[i])
}

func tidy(cell string) string { return strings.TrimSpace(invisible.Replace(cell)) }

// Filled returns the cells that hold something.
func (r Row) Filled() []string {
	var cells []string
	for i := range r.Cells {
		if cell := r.Cell(i); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Heading returns a column's header, or its number if it has none.
func (t Table) Heading(i int) string {
	if header := oneLine(t.Header.Cell(i)); header != "" {
		return header
	}
	return fmt.Sprintf("Column %d", i+1)
}

// IsFiller reports whether a row is blank or repeats the header, as a long table does on each page.
func (t Table) IsFiller(r Row) bool {
	filled := r.Filled()
	return len(filled) == 0 || slices.Equal(filled, t.Header.Filled())
}

// Labelled returns a cell as Markdown that starts with its header.
func (t Table) Labelled(r Row, i int) string { return document.Escape(t.Heading(i) + ": " + r.Cell(i)) }

// KeepRow saves a whole row that has no place in the profile, on a field or among the leftovers.
func (t Table) KeepRow(d *draft.Draft, r Row, f *fields.Field, why string) {
	var cells []string
	for i := range r.Cells {
		if r.Cell(i) != "" {
			cells = append(cells, t.Labelled(r, i))
		}
	}
	d.Keep(r.Line, f, strings.Join(cells, "; "), why)
}

// Unknown reports, once each, the columns that hold something and are not understood, and returns them.
func (t Table) Unknown(d *draft.Draft, understood func(column int) bool, hint func(header string) string) []int {
	var columns []int
	for _, r := range t.Rows {
		for i := range r.Cells {
			if r.Cell(i) != "" && !understood(i) && !slices.Contains(columns, i) {
				columns = append(columns, i)
			}
		}
	}
	slices.Sort(columns)
	for _, i := range columns {
		d.Warn(t.Header.Line, nil, fmt.Sprintf(`The column "%s" is not understood.`, t.Heading(i)),
			strings.TrimSpace("Each of its cells is kept as a note on its field. "+hint(t.Heading(i))))
	}
	return columns
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
