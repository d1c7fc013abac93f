package sheet

// The header is not always the first row: titles and notes stand above it. The first rows are read
// ahead as a sample. The header is the one with the most known headers or, failing that, the first
// that is about as wide as the table.

import (
	"io"
	"slices"
)

// The header is looked for in the first sampleRows rows that are not blank.
const sampleRows = 50

// result is a row, or the fault that was found in its place.
type result struct {
	row Row
	err error
}

// sample reads the rows in which the header is looked for.
func sample(source rows) []result {
	var top []result
	for size := 0; len(top) < sampleRows && size < maxRowSize; {
		row, err := source.next()
		if err == io.EOF {
			break
		}
		top = append(top, result{row, err})
		for _, cell := range row.Cells {
			size += len(cell)
		}
	}
	return top
}

// header is a row taken for the header, with what speaks for it.
type header struct {
	row       Row
	end       int // how many rows of the sample it and those above it are
	known     int // different known headers
	width     int // filled cells; 0 if no header was found
	below     int // rows of the sample under it
	separated int // those of them that have several cells
	fitting   int // those of them that have as many cells
}

func findHeader(top []result, known func(string) bool) header {
	var candidates []header
	var lengths []int
	widest := 0
	for i, r := range top {
		if r.err != nil {
			continue
		}
		h := asHeader(r.row, known)
		if h.width == 0 { // the row has only notices
			continue
		}
		h.end = i + 1
		candidates = append(candidates, h)
		lengths = append(lengths, len(r.row.Cells))
		widest = max(widest, h.width)
	}
	if len(candidates) == 0 {
		return header{end: len(top)}
	}
	// By shape, the header is the first row to fill most of the table's width. A title does not.
	slices.Sort(lengths)
	median := lengths[len(lengths)/2]
	width := min(widest, median)
	shaped := slices.IndexFunc(candidates, func(h header) bool { return 2*h.width > width })
	best := candidates[shaped]
	for i, h := range candidates {
		// One value among others that happens to be a header's name must not cost the rows above it.
		chance := i > shaped && h.known == 1 && h.width > 1
		if h.known > best.known && !chance {
			best = h
		}
	}
	for _, r := range top[best.end:] {
		best.below++
		if len(r.row.Cells) == len(best.row.Cells) {
			best.fitting++
		}
		if len(r.row.Cells) > 1 {
			best.separated++
		}
	}
	return best
}

func asHeader(row Row, known func(string) bool) header {
	h := header{row: Row{Number: row.Number, Cells: make([]string, len(row.Cells))}}
	seen := map[string]bool{}
	for i, cell := range row.Cells {
		cell = tidy(cell)
		if cell == "" {
			continue
		}
		h.row.Cells[i] = cell
		h.width++
		if known != nil && !seen[cell] && known(cell) {
			seen[cell] = true
			h.known++
		}
	}
	return h
}
