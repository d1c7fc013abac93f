package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/textenc"
)

const windowSize = 256 << 10

var (
	separatorLine = lazy.Regexp(`^(?i)"?sep=([\t -~])"?[,;\t| ]*(\r\n|\n|\r|$)`)
	markup        = lazy.Regexp(`^(?i)\s*(<(!doctype|!--|html|head|body|table|meta|div|\?xml)|mime-version:)`)
)

// text reads separated values through a window.
type text struct {
	in        io.Reader
	buffer    []byte
	window    []byte // the part of buffer that is still to be read
	err       error  // what in returned after the window
	separator byte
	number    int // of the last row
	decoder   textenc.Mixed

	content []byte // the cells of the row in hand, each followed by a space
	ends    []int
}

func openText(name string, in io.Reader, known func(string) bool) (*Table, error) {
	t := &text{in: textenc.NewReader(in)}
	if t.fill(); len(t.window) == 0 && t.err != io.EOF {
		return nil, t.stop(0)
	}
	switch start := t.window[:min(len(t.window), textenc.SniffLength)]; {
	case markup().Match(start):
		return nil, &Error{Message: "The file is a web page or an XML document, not CSV or a workbook.",
			Hint: "If it is a sign-in page or a preview, download the spreadsheet itself. If a spreadsheet program opens it, save it from there as .xlsx or as CSV UTF-8."}
	case bytes.Count(start, []byte{0}) > 2: // a stray one is named at its cell
		return nil, &Error{Message: "The file is neither text nor a workbook.", Hint: "Check that this is the right file. " + saveAgain}
	}
	t.decoder.Learn(string(t.window[:bytes.LastIndexAny(t.window, "\r\n")+1]))
	if line := separatorLine().FindSubmatch(t.window); line != nil && line[1][0] != '"' {
		t.separator, t.window = line[1][0], t.window[len(line[0]):]
	} else {
		t.separator = t.findSeparator(name, known)
	}
	table := &Table{known: known}
	if err := table.start(t); err != nil {
		return nil, err
	}
	return table, nil
}

// findSeparator reads the window with each separator, and keeps the one that makes the best table.
func (t *text) findSeparator(name string, known func(string) bool) (separator byte) {
	candidates := ",;\t|"
	if e := Ending(name); e == ".tsv" || e == ".tab" {
		candidates = "\t,;|"
	}
	var best []int
	for _, c := range []byte(candidates) {
		top := sample(&text{window: t.window, err: io.EOF, separator: c, decoder: t.decoder})
		if len(top) == 0 { // there is nothing but this separator
			return c
		}
		h := findHeader(top, known)
		// A separator parts the first rows, and evenly. One that only occurs in values does neither.
		parts := min(h.width-1, 1)
		score := []int{h.known, parts * (1 + h.parted), parts * h.fitting, h.width, h.fitting}
		if slices.Compare(score, best) > 0 {
			best, separator = score, c
		}
	}
	return separator
}

// fill reads on, at least doubling the window.
func (t *text) fill() {
	if size := max(windowSize, 2*len(t.window)); size > len(t.buffer) {
		t.buffer = make([]byte, size)
	}
	n := copy(t.buffer, t.window)
	for n < len(t.buffer) && t.err == nil {
		var read int
		read, t.err = t.in.Read(t.buffer[n:])
		n += read
	}
	if t.window = t.buffer[:n]; t.err == io.EOF {
		t.window = bytes.TrimSuffix(t.window, []byte("\x1A")) // DOS ended files so
	}
}

// stop gives up on the file, and returns the error that reading it met.
func (t *text) stop(row int) error {
	err := t.err
	t.window, t.err = nil, io.EOF
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		return &Error{row, 0, e.Message, e.Hint}
	}
	return err
}

func (t *text) next() (Row, error) {
	for len(t.window) > 0 || t.err != io.EOF {
		t.window = bytes.TrimPrefix(t.window, []byte("\uFEFF")) // where files were joined
		end, fault := t.scan()
		// A row is whole once the byte after its line ending has been seen, or the end of the file.
		switch unsure := end+1 >= len(t.window); {
		case end > maxRowSize:
			t.window, t.err = nil, io.EOF
			return Row{}, errRowSize(t.number + 1)
		case unsure && t.err == nil, fault != nil && t.err == nil && len(t.window) < end+2*maxCellSize:
			t.fill()
			continue
		case end == len(t.window) && t.err != io.EOF:
			return Row{}, t.stop(t.number + 1)
		}
		if t.window = t.window[end:]; bytes.HasPrefix(t.window, []byte("\r\n")) {
			t.window = t.window[2:]
		} else if len(t.window) > 0 {
			t.window = t.window[1:]
		}
		if t.number++; fault != nil {
			return Row{}, fault
		}
		if row, err := t.row(); err != nil || slices.ContainsFunc(row.Cells, isFilled) {
			return row, err
		}
	}
	return Row{}, io.EOF
}

// scan gathers the cells of the window's first row, and returns where its line ending is.
// A faulty row ends with the line on which the faulty cell starts.
func (t *text) scan() (end int, fault *Error) {
	s, separator := t.window, t.separator
	t.content, t.ends = t.content[:0], t.ends[:0]
	for i := 0; ; i++ {
		start, size := i, len(t.content)
		for i < len(s) && s[i] == ' ' && separator != ' ' {
			i++
		}
		quoted, closed := i < len(s) && s[i] == '"', true
		if quoted {
			i, closed = t.quoted(start, i)
		} else {
			i = t.cellEnd(i)
			t.content = append(t.content, s[start:i]...)
		}
		switch row, column := t.number+1, len(t.ends)+1; {
		case !closed:
			fault = &Error{row, column, "The cell starts with a quotation mark that is not closed at its end.",
				`Add the closing mark or delete the opening one. Inside a quoted cell, write a quotation mark twice ("").`}
			if i == len(s) && t.err == nil {
				fault.Message = fmt.Sprintf("The cell starts with a quotation mark that is not closed within %d MB, which is the limit for a cell.", maxCellSize>>20)
			}
		case len(t.content)-size > maxCellSize:
			fault = errCellSize(row, column)
		case column > maxColumns:
			fault = errColumns(row)
		}
		if fault != nil {
			if closed {
				start = i
			}
			if n := bytes.IndexAny(s[start:], "\r\n"); n >= 0 {
				return start + n, fault
			}
			return len(s), fault
		}
		t.ends = append(t.ends, len(t.content))
		t.content = append(t.content, ' ')
		if i == len(s) || s[i] != separator {
			return i, nil
		}
	}
}

func (t *text) cellEnd(i int) int {
	s, separator := t.window, t.separator
	for i < len(s) && s[i] != separator && s[i] != '\n' && s[i] != '\r' {
		i++
	}
	return i
}

// quoted gathers a cell that has its opening quotation mark at open, and returns its end.
func (t *text) quoted(start, open int) (end int, closed bool) {
	s, size, i := t.window, len(t.content), open+1
	for {
		n := bytes.IndexByte(s[i:], '"')
		if n < 0 {
			return len(s), false
		}
		t.content = append(t.content, s[i:i+n]...)
		if i += n + 1; i == len(s) || s[i] != '"' {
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
	t.content = append(t.content[:size], raw...)
	return end, !bytes.ContainsAny(raw, "\r\n") && bytes.Count(raw, []byte(`"`))%2 == 0
}

// row makes a Row of the gathered cells. They share one string.
func (t *text) row() (Row, error) {
	content := string(t.content)
	plain := t.decoder.Plain(content) && strings.IndexByte(content, '\r') < 0 && strings.IndexByte(content, 0) < 0
	cells, start := make([]string, len(t.ends)), 0
	for i, end := range t.ends {
		cell := content[start:end]
		if start = end + 1; !plain {
			var problem string
			if cell, problem = t.decode(cell); problem != "" {
				return Row{}, &Error{t.number, i + 1, problem, "Retype the cell, or export the file again as CSV UTF-8."}
			}
		}
		// Exporters write ="0012" to make Excel keep the zeros.
		if len(cell) > 2 && cell[0] == '=' && cell[1] == '"' && strings.IndexByte(cell[2:], '"') == len(cell)-3 {
			cell = cell[2 : len(cell)-1]
		}
		cells[i] = cell
	}
	return Row{t.number, cells}, nil
}

func (t *text) decode(cell string) (decoded, problem string) {
	if strings.IndexByte(cell, 0) >= 0 {
		return "", "The cell holds a zero byte, which is not text: the file may be damaged."
	}
	decoded, bad := t.decoder.Decode(cell)
	if bad >= 0 {
		before := strings.ToValidUTF8(cell[max(0, bad-20):bad], "")
		where := "at its start"
		if before != "" {
			where = fmt.Sprintf("after %q", before)
		}
		return "", fmt.Sprintf("The cell is in an encoding that cannot be told: the byte 0x%02X %s is not UTF-8, and the cell as a whole is not Windows-1252 or Mac Roman either.", cell[bad], where)
	}
	return unixLines(decoded), ""
}

func unixLines(s string) string {
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
}
