package sheet

// CSV and its relatives are read through a window of bytes. A row that reaches the window's end is
// scanned again once the window has been extended. After a faulty row, reading goes on with the
// next line, so that one stray quotation mark costs one row.

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"fieldguide/internal/lazy"
	"fieldguide/internal/textenc"
)

const windowSize = 256 << 10

var (
	// separatorLine is the first line by which a file tells Excel its separator, as in sep=;
	separatorLine = lazy.Regexp(`^(?i)"?sep=([\t -~])"?[,;\t| ]*(\r\n|\n|\r|$)`)
	// markup is the start of a web page or XML file, which some systems export under the name .csv or .xls.
	markup = lazy.Regexp(`^(?i)\s*(<(!doctype|!--|html|head|body|table|meta|div|\?xml)|mime-version:)`)
)

// text reads separated values through a window.
type text struct {
	in        io.Reader
	buffer    []byte
	window    []byte // the part of buffer that is still to be read
	err       error  // what in returned after the window
	separator byte
	number    int // of the last row
	width     int // the most cells that a row has had
	decoder   textenc.Mixed

	content []byte   // the cells of the row in hand, each followed by a space so that no character spans two
	ends    []int    // of each cell in content
	notices []Notice // about the row in hand
	tooWide int      // rows that have had more than maxColumns
}

func openText(name string, in io.Reader, known func(string) bool) (*Table, error) {
	t, err := newText(in)
	if err != nil {
		return nil, err
	}
	if line := separatorLine().FindSubmatch(t.window); line != nil && line[1][0] != '"' {
		t.separator = line[1][0]
		t.window = t.window[len(line[0]):]
	} else {
		t.separator = t.findSeparator(name, known)
	}
	return t.table(known)
}

// newText reads the first window, and refuses what is not text.
func newText(in io.Reader) (*text, error) {
	t := &text{in: textenc.NewReader(in)}
	t.fill()
	if len(t.window) == 0 && t.err != io.EOF {
		return nil, t.stop(0)
	}
	const mostStrayZeros = 2 // so few are reported at their cells
	start := t.window[:min(len(t.window), textenc.SniffLength)]
	switch {
	case markup().Match(start):
		return nil, &Error{Message: "The file is a web page or an XML document, not CSV or a workbook.",
			Hint: "If it is a sign-in page or a preview, download the spreadsheet itself. If a spreadsheet program opens it, save it from there as .xlsx or as CSV UTF-8."}
	case bytes.Count(start, []byte{0}) > mostStrayZeros:
		return nil, &Error{Message: "The file is neither text nor a workbook.", Hint: "Check that this is the right file. " + saveAgain}
	}
	return t, nil
}

// table reads up to the header, once the separator is set.
func (t *text) table(known func(string) bool) (*Table, error) {
	table := &Table{known: known}
	if err := table.start(t); err != nil {
		return nil, err
	}
	table.width = usualWidth(table.Header, table.ahead)
	return table, nil
}

// findSeparator reads the window with each separator, and keeps the one that makes the best table.
func (t *text) findSeparator(name string, known func(string) bool) (separator byte) {
	candidates := ",;\t|" // the first wins a tie
	if e := Ending(name); e == ".tsv" || e == ".tab" {
		candidates = "\t,;|"
	}
	var best []int
	foundTable := false
	for _, c := range []byte(candidates) {
		trial := &text{window: t.window, err: io.EOF, separator: c, decoder: t.decoder}
		top := sample(trial)
		if len(top) == 0 { // there is nothing but this separator
			return c
		}
		h := findHeader(top, known)
		// Another separator would make one cell of each overlong row, and hide the limit.
		if h.known == 0 && 2*trial.tooWide >= len(top) && !foundTable {
			return c
		}
		foundTable = foundTable || h.known > 0 || h.width > 1
		score := separatorScore(h)
		if slices.Compare(score, best) > 0 {
			best = score
			separator = c
		}
	}
	return separator
}

// separatorScore lists what speaks for the separator that gave h, the strongest evidence first.
// The true one splits the header and the rows below it, and evenly. One that only occurs in values
// does neither.
func separatorScore(h header) []int {
	var splitRows, evenRows int
	switch {
	case h.width == 0: // every row was faulty
		return []int{0, -1}
	case h.width > 1:
		splitRows = 1 + h.separated
		evenRows = h.fitting
	}
	return []int{h.known, splitRows, evenRows, h.width, h.fitting}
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
	t.window = t.buffer[:n]
	if t.err == io.EOF {
		t.window = bytes.TrimSuffix(t.window, []byte("\x1A")) // DOS ended files with Ctrl-Z
	}
	wholeLines := t.window
	if t.err == nil { // the last line may end inside a character
		wholeLines = t.window[:bytes.LastIndexAny(t.window, "\r\n")+1]
	}
	t.decoder.Learn(wholeLines)
}

// giveUp makes this the end of the file.
func (t *text) giveUp() {
	t.window = nil
	t.err = io.EOF
}

// stop gives up on the file, and returns the error that reading it met.
func (t *text) stop(row int) error {
	err := t.err
	t.giveUp()
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		return &Error{row, 0, e.Message, e.Hint}
	}
	return err
}

func (t *text) next() (Row, error) {
	for len(t.window) > 0 || t.err != io.EOF {
		if refusal := t.decoder.Refusal(); refusal != nil {
			t.giveUp()
			return Row{}, &Error{t.number + 1, 0, refusal.Message, refusal.Hint}
		}
		t.window = bytes.TrimPrefix(t.window, []byte("\uFEFF")) // where files were joined
		end, fault := t.scan()
		if end > maxRowSize {
			t.giveUp()
			return Row{}, errRowSize(t.number + 1)
		}
		// A row is whole once the byte after its line ending has been seen, or the end of the file.
		mayGoOn := end+1 >= len(t.window)
		// A quoted cell may yet be closed, until the window holds more than any cell can.
		mayBeClosed := fault != nil && len(t.window) < end+2*maxCellSize
		if t.err == nil && (mayGoOn || mayBeClosed) {
			t.fill()
			continue
		}
		if end == len(t.window) && t.err != io.EOF {
			return Row{}, t.stop(t.number + 1)
		}
		t.window = trimLineEnding(t.window[end:])
		t.number++
		if fault != nil {
			return Row{}, fault
		}
		row, err := t.row()
		if err != nil {
			return Row{}, err
		}
		if slices.ContainsFunc(row.Cells, isFilled) {
			t.width = max(t.width, len(row.Cells))
			if guess := t.decoder.Guess(); guess != nil {
				t.notices = append(t.notices, Notice{Kind: Guessed, Row: t.number, Message: guess.Message(), Hint: textenc.HowToSave})
			}
			for i, cell := range row.Cells {
				row.Cells[i] = Undefuse(cell)
			}
			row.Notices = t.notices
			return row, nil
		}
	}
	return Row{}, io.EOF
}

// trimLineEnding removes the "\r\n", "\n" or "\r" that s starts with.
func trimLineEnding(s []byte) []byte {
	s = bytes.TrimPrefix(s, []byte("\r"))
	return bytes.TrimPrefix(s, []byte("\n"))
}
