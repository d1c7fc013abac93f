package dictionary

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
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
func (t Table) Labelled(r Row, i int) string { return draft.Escape(t.Heading(i) + ": " + r.Cell(i)) }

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

// Key is the form in which headers are compared: letters and digits alone, in lower case.
func Key(header string) string { return strings.ReplaceAll(draft.Fold(header), " ", "") }

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// SplitList splits a cell at the first of line break, bar, semicolon and comma that it holds, so
// that "text; software, multimedia" is two values. Double quotes around a value protect it.
func SplitList(cell string) []string {
	var items []string
	for _, separator := range "\n|;," {
		items = splitOutsideQuotes(cell, separator)
		if len(items) > 1 {
			break
		}
	}
	var values []string
	for _, item := range items {
		withoutBullet := strings.TrimPrefix(strings.TrimPrefix(oneLine(item), "• "), "- ")
		value := Unquote(strings.Trim(withoutBullet, ",;| "))
		if value != "" && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

func splitOutsideQuotes(cell string, separator rune) []string {
	paired := strings.Count(cell, `"`)%2 == 0 // a lone one is an inch mark or a slip
	quoted := false
	var items []string
	start := 0
	for i, r := range cell {
		if r == '"' && paired {
			quoted = !quoted
		}
		if r == separator && !quoted {
			items = append(items, cell[start:i])
			start = i + utf8.RuneLen(separator)
		}
	}
	items = append(items, cell[start:])
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// Unquote takes off double quotes that enclose the whole text.
func Unquote(text string) string {
	if len(text) > 2 && text[0] == '"' && strings.IndexByte(text[1:], '"') == len(text)-2 {
		return text[1 : len(text)-1]
	}
	return text
}

// Values makes a list of plain values.
func Values(texts []string) []fields.Value {
	var values []fields.Value
	for _, text := range texts {
		values = append(values, fields.Value{Value: text})
	}
	return values
}

// Excerpt returns the start of a cell, on one line, for a message to quote.
func Excerpt(cell string) string {
	const longestExcerpt = 60
	return english.Shorten(oneLine(cell), longestExcerpt)
}
