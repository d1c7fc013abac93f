package outline

// A long table of fields is often broken, by a page or by the heading of a group, and only its first
// part has the header. The later parts are given that header here.

import (
	"slices"

	"fieldguide/generator/internal/document"
)

func (f *finder) withHeadersRepeated(blocks []document.Block) []document.Block {
	var header document.Row
	for i, b := range blocks {
		if len(b.Rows) == 0 || f.labelsRunDown(b.Rows) {
			continue
		}
		at := f.headerOf(b.Rows)
		switch {
		case f.continuesGrid(b.Rows, header):
			blocks[i].Rows = slices.Concat([]document.Row{header}, b.Rows)
		case at >= 0:
			header = b.Rows[at]
		}
	}
	return blocks
}

// continuesGrid reports whether rows have no header of their own, and answers where an earlier one asks for them.
func (f *finder) continuesGrid(rows []document.Row, header document.Row) bool {
	isOwnHeader := func(row document.Row) bool {
		return sameName(cellText(row, 0), cellText(header, 0)) || 2*f.knownCells(row) > len(row.Cells) && !isUsualField(cellText(row, 0))
	}
	if len(rows[0].Cells) != len(header.Cells) || slices.ContainsFunc(rows[:min(len(rows), 2)], isOwnHeader) {
		return false
	}
	for column, key := range f.keysOf(header) {
		isAnswered := func(row document.Row) bool { return startsWithAnswer(cellText(row, column)) }
		if isAnswer(key) && 2*countOf(rows, isAnswered) > len(rows) {
			return true
		}
	}
	return false
}
