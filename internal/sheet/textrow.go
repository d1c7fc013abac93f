package sheet

import (
	"bytes"
	"fmt"
	"strings"

	"fieldguide/internal/textenc"
)

// scan gathers the cells of the window's first row, and returns where its line ending is.
// A faulty row ends with the line on which the faulty cell starts.
func (t *text) scan() (end int, fault *Error) {
	t.content = t.content[:0]
	t.ends = t.ends[:0]
	t.notices = nil
	for start := 0; ; start = end + 1 {
		row := t.number + 1
		column := len(t.ends) + 1
		sizeBefore := len(t.content)
		var closed bool
		end, closed = t.cell(start, column)
		switch {
		case !closed:
			windowEnded := end == len(t.window) && t.err == nil
			return t.lineEnd(start), errUnclosed(row, column, windowEnded)
		case len(t.content)-sizeBefore > maxCellSize:
			return t.lineEnd(end), errCellSize(row, column)
		case column > maxColumns:
			t.tooWide++
			return t.lineEnd(end), errColumns(row)
		}
		t.ends = append(t.ends, len(t.content))
		t.content = append(t.content, ' ')
		if end == len(t.window) || t.window[end] != t.separator {
			return end, nil
		}
	}
}

func errUnclosed(row, column int, atLimit bool) *Error {
	message := "The cell starts with a quotation mark that is not closed at its end."
	if atLimit {
		message = fmt.Sprintf("The cell starts with a quotation mark that is not closed within %d MB, which is the limit for a cell.", maxCellSize>>20)
	}
	return &Error{row, column, message,
		`Add the closing mark or delete the opening one. Inside a quoted cell, write a quotation mark twice ("").`}
}

// cell gathers the cell at start and returns its end. Spaces may stand before a quotation mark.
func (t *text) cell(start, column int) (end int, closed bool) {
	i := start
	for i < len(t.window) && t.window[i] == ' ' && t.separator != ' ' {
		i++
	}
	if i == len(t.window) || t.window[i] != '"' {
		return t.unquoted(start), true
	}
	sizeBefore := len(t.content)
	end, closed = t.quoted(start, i)
	cell := t.content[sizeBefore:]
	if t.separator != '\t' {
		if rows := t.rowsSwallowed(cell, column); rows > 0 {
			t.notices = append(t.notices, noticeSwallowed(t.number+1, column, rows))
		}
		return end, closed
	}
	// Spreadsheet programs quote cells in tab-separated text as in CSV, but most other programs never
	// do. So a mark that does not make a proper cell is text.
	mayGoOn := end == len(t.window) && t.err == nil && end-start <= maxCellSize
	if mayGoOn || closed && !t.joinsCells(cell, start, column) {
		return end, closed
	}
	t.content = t.content[:sizeBefore]
	return t.unquoted(start), true
}

// unquoted gathers a cell as it stands, and returns its end.
func (t *text) unquoted(start int) (end int) {
	end = t.cellEnd(start)
	t.content = append(t.content, t.window[start:end]...)
	return end
}

// cellEnd returns the position of the next separator or line ending, or the window's end.
func (t *text) cellEnd(from int) int {
	for i, b := range t.window[from:] {
		if b == t.separator || b == '\n' || b == '\r' {
			return from + i
		}
	}
	return len(t.window)
}

// lineEnd returns the position of the next line ending, or the window's end.
func (t *text) lineEnd(from int) int {
	if i := bytes.IndexAny(t.window[from:], "\r\n"); i >= 0 {
		return from + i
	}
	return len(t.window)
}

// quoted gathers a cell that has its opening quotation mark at open, and returns its end.
func (t *text) quoted(start, open int) (end int, closed bool) {
	s := t.window
	sizeBefore := len(t.content)
	i := open + 1
	for {
		n := bytes.IndexByte(s[i:], '"')
		if n < 0 {
			return len(s), false
		}
		t.content = append(t.content, s[i:i+n]...)
		i += n + 1
		doubled := i < len(s) && s[i] == '"'
		if !doubled {
			break
		}
		t.content = append(t.content, '"')
		i++
	}
	end = t.cellEnd(i)
	if len(bytes.TrimLeft(s[i:end], " ")) == 0 {
		return end, true
	}
	// Text follows the mark. On one line and in pairs, as in `"Dixie" and other songs`, the marks
	// are text too. Otherwise this one opens a later cell.
	raw := s[start:end]
	t.content = append(t.content[:sizeBefore], raw...)
	return end, !bytes.ContainsAny(raw, "\r\n") && bytes.Count(raw, []byte(`"`))%2 == 0
}

// row makes a Row of the gathered cells. They share one string.
func (t *text) row() (Row, error) {
	content := string(t.content)
	// Most rows need no decoding, which is quicker to see for the row than for each cell.
	plain := t.decoder.Plain(content) && strings.IndexByte(content, '\r') < 0 && strings.IndexByte(content, 0) < 0
	cells := make([]string, len(t.ends))
	start := 0
	for i, end := range t.ends {
		cell := content[start:end]
		start = end + 1
		if !plain {
			var problem string
			cell, problem = t.decode(cell)
			if problem != "" {
				return Row{}, &Error{t.number, i + 1, problem, "Retype the cell, or export the file again as CSV UTF-8."}
			}
		}
		cells[i] = unwrapFormula(cell)
	}
	return Row{Number: t.number, Cells: cells}, nil
}

// unwrapFormula turns ="0012", which exporters write to make Excel keep the zeros, into 0012.
func unwrapFormula(cell string) string {
	rest, ok := strings.CutPrefix(cell, `="`)
	if !ok {
		return cell
	}
	value, after, closed := strings.Cut(rest, `"`)
	if !closed || after != "" {
		return cell
	}
	return value
}

func (t *text) decode(cell string) (decoded, problem string) {
	if strings.IndexByte(cell, 0) >= 0 {
		return "", "The cell holds a zero byte, which is not text: the file may be damaged."
	}
	decoded, bad := t.decoder.Decode(cell)
	if bad >= 0 {
		const bytesShown = 20
		before := strings.ToValidUTF8(cell[max(0, bad-bytesShown):bad], "")
		where := "at its start"
		if before != "" {
			where = fmt.Sprintf("after %q", before)
		}
		return "", fmt.Sprintf("The cell is in an unknown encoding: the byte 0x%02X %s is not UTF-8, "+
			"and the cell as a whole is not %s either.", cell[bad], where, t.decoder.Encoding())
	}
	return textenc.UnixLines(decoded), ""
}
