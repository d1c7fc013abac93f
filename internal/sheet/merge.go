package sheet

// A merged cell is stored once, in its top left corner. Merged down, it speaks for each of its rows,
// so each gets its value. Merged across, it is one value and stays in its first column: otherwise a
// title would look like a row of headers, and a note would become a value of every field.
//
// The list of merged cells comes after the rows. To keep the rows streaming, the worksheet's part is
// first searched for that list as plain bytes, which takes little more time than unpacking it.

import (
	"bufio"
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

const maxMerges = 2_000_000 // in a worksheet

// merge is the first column of a cell that spans several rows.
type merge struct {
	column, top, bottom int
}

// mergeTag matches what follows the "<" of <mergeCell ref="C2:D4"/>.
var mergeTag = lazy.Regexp(`^(?:[\w.-]+:)?mergeCell\s+ref\s*=\s*["']\$?([A-Za-z]+)\$?(\d+):\$?[A-Za-z]+\$?(\d+)`)

// merges lists the cells that span several rows, from the top down. Damage to the part ends the
// list, and is reported when the rows are read.
func (w worksheet) merges() ([]merge, error) {
	part, ok := w.open()
	if !ok {
		return nil, nil
	}
	const bufferSize = 64 << 10
	in := bufio.NewReaderSize(part, bufferSize)
	skipTo(in, []byte("mergeCells"))
	var list []merge
	for len(list) <= maxMerges {
		tag, err := in.ReadSlice('<')
		if err != nil && err != bufio.ErrBufferFull {
			slices.SortFunc(list, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
			return list, nil
		}
		if m, ok := parseMerge(tag); ok {
			list = append(list, m)
		}
	}
	return nil, &Error{Message: "The worksheet has more than " + english.Count(maxMerges, "merged cell") + ", which is the limit.",
		Hint: "Unmerge them and fill in each row, or split the worksheet."}
}

func parseMerge(tag []byte) (merge, bool) {
	ref := mergeTag().FindSubmatch(tag)
	if ref == nil {
		return merge{}, false
	}
	top, topErr := strconv.Atoi(string(ref[2]))
	bottom, bottomErr := strconv.Atoi(string(ref[3]))
	return merge{columnOf(string(ref[1])), top, bottom}, topErr == nil && bottomErr == nil && bottom > top
}

// skipTo discards what comes before a marker, or nearly all if there is none.
func skipTo(in *bufio.Reader, marker []byte) {
	for {
		window, err := in.Peek(in.Size())
		at := bytes.Index(window, marker)
		switch {
		case at >= 0:
			in.Discard(at)
			return
		case err != nil:
			in.Discard(len(window))
			return
		}
		in.Discard(len(window) - len(marker)) // the marker may start at the window's end
	}
}

// mergedRows fills merged cells into the rows of a worksheet. A row with nothing of its own stays blank.
type mergedRows struct {
	stored  *worksheetRows
	started bool
	waiting []merge             // those that start below the last row
	open    map[int]mergedValue // by column
}

type mergedValue struct {
	text   string
	bottom int
}

func (w worksheet) rows() rows {
	return &mergedRows{stored: w.storedRows(), open: map[int]mergedValue{}}
}

func (m *mergedRows) next() (Row, error) {
	if !m.started {
		m.started = true
		list, err := m.stored.merges()
		if err != nil {
			return Row{}, err
		}
		m.waiting = list
	}
	row, err := m.stored.next()
	if err != nil {
		return row, err
	}
	m.openAt(row)
	size := 0
	for column, value := range m.open {
		if value.bottom < row.Number {
			delete(m.open, column)
			continue
		}
		size += len(value.text)
		if column > len(row.Cells) {
			row.Cells = append(row.Cells, make([]string, column-len(row.Cells))...)
		}
		row.Cells[column-1] = cmp.Or(row.Cells[column-1], value.text)
	}
	if size > maxRowSize {
		clear(m.open)
		return Row{}, errRowSize(row.Number)
	}
	return row, nil
}

// openAt notes the values of the merged cells that start in a row.
func (m *mergedRows) openAt(row Row) {
	for len(m.waiting) > 0 && m.waiting[0].top <= row.Number {
		first := m.waiting[0]
		m.waiting = m.waiting[1:]
		if first.top == row.Number && first.column <= len(row.Cells) {
			m.open[first.column] = mergedValue{row.Cells[first.column-1], first.bottom}
		}
	}
}
