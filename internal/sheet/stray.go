package sheet

// A quotation mark that was typed at the start of a cell, and another that happens to end a later
// one, make one valid cell of all that lies between. A separator typed in a cell moves the rest of
// its row to the right. Neither breaks the syntax of CSV, so they are told by the table's width.

import (
	"bytes"
	"fmt"

	"fieldguide/internal/english"
)

// rowsSwallowed returns how many further rows the quoted cell in a column seems to have taken in.
// The lines of a real cell have few separators, and a space after those, as in a sentence.
func (t *text) rowsSwallowed(cell []byte, column int) int {
	if t.width < 2 || !bytes.ContainsAny(cell, "\r\n") {
		return 0
	}
	lines, separators := 0, 0
	cellsBefore := column - 1
	for line := range bytes.FieldsFuncSeq(cell, func(c rune) bool { return c == '\r' || c == '\n' }) {
		inLine := bytes.Count(line, []byte{t.separator})
		if t.separator != '\t' {
			inLine -= bytes.Count(line, []byte{t.separator, ' '})
		}
		if cellsBefore+inLine >= t.width { // it is too wide for a row
			return 0
		}
		cellsBefore = 0
		lines++
		separators += inLine
	}
	rows := lines - 1
	// Rows may leave out their last cells, so two thirds of their separators are enough.
	if 3*separators < 2*rows*(t.width-1) {
		return 0
	}
	return rows
}

// joinsCells reports whether a quoted cell of tab-separated text, at start in the window, is really several cells.
func (t *text) joinsCells(cell []byte, start, column int) bool {
	firstLine := cell
	if i := bytes.IndexAny(cell, "\r\n"); i >= 0 {
		firstLine = cell[:i]
	}
	// A tab that belongs in a cell makes its line wider than the table.
	tab := []byte{'\t'}
	if bytes.Contains(firstLine, tab) {
		lineWidth := column + bytes.Count(t.window[start:t.lineEnd(start)], tab)
		if lineWidth <= t.width {
			return true
		}
	}
	return t.rowsSwallowed(cell, column) > 0
}

func noticeSwallowed(row, column, rows int) Notice {
	return Notice{Kind: Doubtful, Row: row, Column: column,
		Message: "The cell starts with a quotation mark, and seems to have swallowed " + english.Count(rows, "row") +
			" below it, up to the next such mark. What it swallowed was read as part of this cell.",
		Hint: `If the mark is part of the value, put the value in quotation marks and write the mark twice (""). Otherwise delete it.`}
}

// usualWidth returns how many cells the rows under a header may have. Some programs end every row
// but the header with a separator.
func usualWidth(header Row, below []result) int {
	rows, narrowest := 0, maxColumns
	for _, r := range below {
		if r.err == nil {
			rows++
			narrowest = min(narrowest, len(r.row.Cells))
		}
	}
	if rows < 2 { // one row sets no pattern
		return len(header.Cells)
	}
	return max(len(header.Cells), narrowest)
}

func noticeSurplus(row Row, headers int) Notice {
	return Notice{Kind: Surplus, Row: row.Number,
		Message: fmt.Sprintf("The row has %s, but the row of headers has %s, so its values may be in the wrong columns.",
			english.Count(len(row.Cells), "cell"), english.Number(headers)),
		Hint: "If a value holds the separator, put that value in quotation marks. Otherwise delete the extra separator."}
}
