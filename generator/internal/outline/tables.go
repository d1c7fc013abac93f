package outline

// A table is one of four things: labels with their values, a grid with a row for each field, the
// same on its side with a column for each field, or just a table. Where the known labels stand decides.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

func cellText(row document.Row, column int) string {
	if column < 0 || column >= len(row.Cells) {
		return ""
	}
	return oneLine(row.Cells[column].Blocks)
}

// filled returns the columns in which a row has text.
func filled(row document.Row) []int {
	var columns []int
	for i := range row.Cells {
		if cellText(row, i) != "" {
			columns = append(columns, i)
		}
	}
	return columns
}

// withoutBlanks returns a table's rows without those, and the columns, that hold nothing.
func withoutBlanks(rows []document.Row) []document.Row {
	used := map[int]bool{}
	for _, row := range rows {
		for _, column := range filled(row) {
			used[column] = true
		}
	}
	var kept []document.Row
	for _, row := range rows {
		narrow := document.Row{Place: row.Place, Header: row.Header}
		for i, cell := range row.Cells {
			if used[i] {
				narrow.Cells = append(narrow.Cells, cell)
			}
		}
		if filled(narrow) != nil {
			kept = append(kept, narrow)
		}
	}
	return kept
}

// withoutRowGroups makes two columns of three, where some labels are gathered under a word in the
// first column and the others span both.
func withoutRowGroups(rows []document.Row) []document.Row {
	const width = 3
	isGathered := func(row document.Row) bool { return len(row.Cells) == width && row.Cells[0].JoinsAbove }
	spansBoth := func(row document.Row) bool {
		return len(row.Cells) == width && row.Cells[1].JoinsLeft && !row.Cells[2].JoinsLeft
	}
	if !slices.ContainsFunc(rows, isGathered) || !slices.ContainsFunc(rows, spansBoth) {
		return rows
	}
	for i, row := range rows {
		switch {
		case len(row.Cells) != width:
		case row.Cells[1].JoinsLeft:
			rows[i].Cells = []document.Cell{row.Cells[0], row.Cells[2]}
		default:
			rows[i].Cells = row.Cells[1:]
		}
	}
	return rows
}

// hasLabelColumn reports whether several rows start with a label of the glossary.
func hasLabelColumn(rows []document.Row) bool {
	return countOf(rows, func(row document.Row) bool { return glossary.Lookup(cellText(row, 0)).Key != glossary.Unknown }) > 1
}

func countOf[T any](items []T, is func(T) bool) int {
	n := 0
	for _, item := range items {
		if is(item) {
			n++
		}
	}
	return n
}

func (f *finder) tablePieces(table document.Block) []piece {
	rows := withoutRowGroups(withoutBlanks(table.Rows))
	if len(rows) == 0 {
		return nil
	}
	if f.labelsRunDown(rows) {
		if f.hasColumnForEachField(rows) {
			return f.gridPieces(table, onItsSide(rows), 0)
		}
		return f.pairPieces(rows)
	}
	header := f.headerOf(rows)
	switch {
	case header >= 0:
		return f.gridPieces(table, rows, header)
	case len(rows) == 2 && f.knownCells(rows[0]) > 1: // one field's labels, above their values
		return f.pairPieces(onItsSide(rows))
	case f.startsWithLabels(rows):
		return f.pairPieces(rows)
	}
	return []piece{textPiece(table)}
}

// labelsRunDown reports whether the first column has a label that no field would be named, such as
// Repeatable. Description, Type and Notes prove nothing, since a list of fields has those too.
func (f *finder) labelsRunDown(rows []document.Row) bool {
	isSure := func(row document.Row) bool { return f.isSureLabel(cellText(row, 0)) }
	known := countOf(rows, func(row document.Row) bool { return f.isKnown(cellText(row, 0)) })
	hasLabelsAcross := f.knownCells(rows[0]) >= often && f.knownCells(rows[0]) > known
	return slices.ContainsFunc(rows, isSure) && 4*known >= len(rows) && !hasLabelsAcross
}

// startsWithLabels reports whether a table has two columns, and mostly usual labels in the first.
func (f *finder) startsWithLabels(rows []document.Row) bool {
	usual := countOf(rows, func(row document.Row) bool {
		label := cellText(row, 0)
		return f.isKnown(label) && f.lineStarts[glossary.Compact(label)] > 1 && !f.isHeaderOfPairs(row)
	})
	return len(rows[0].Cells) <= 2 && usual > 0 && 2*usual >= len(rows)
}

func (f *finder) knownCells(row document.Row) int {
	return countOf(filled(row), func(column int) bool { return f.isKnown(cellText(row, column)) })
}

func (f *finder) hasColumnForEachField(rows []document.Row) bool {
	const narrowest = 3 // the labels and two fields
	wide := countOf(rows, func(row document.Row) bool { return len(filled(row)) >= narrowest })
	pairsSideBySide := countOf(rows, func(row document.Row) bool { return f.isKnown(cellText(row, 2)) })
	return 2*wide > len(rows) && 2*pairsSideBySide < wide
}

// onItsSide makes rows of a table's columns.
func onItsSide(rows []document.Row) []document.Row {
	var turned []document.Row
	for _, row := range rows {
		for i, cell := range row.Cells {
			if i == len(turned) {
				turned = append(turned, document.Row{Place: row.Place})
			}
			turned[i].Cells = append(turned[i].Cells, document.Cell{Blocks: cell.Blocks})
		}
	}
	return turned
}

// isHeaderOfPairs reports whether a row only heads the two columns, as "Property | Value" does.
func (f *finder) isHeaderOfPairs(row document.Row) bool {
	first, second := cellText(row, 0), cellText(row, 1)
	isExamples := f.meaning(second).Key == glossary.Examples
	return f.isKnown(first) && (isExamples || glossary.ValueHeaders.Has(second))
}

// pairPieces reads rows of a label and its value.
func (f *finder) pairPieces(rows []document.Row) []piece {
	var pieces []piece
	for i, row := range rows {
		if i == 0 && f.isHeaderOfPairs(row) {
			continue
		}
		columns := filled(row)
		label := tidyLabel(cellText(row, 0))
		isAlone := len(columns) == 1 && label != "" && !f.isKnown(label) && f.lineStarts[glossary.Compact(label)] < often
		switch {
		case f.isTitleRow(rows, i):
			pieces = append(pieces, textPiece(row.Cells[columns[0]].Blocks[0]))
		case label == "" && len(pieces) > 0 && pieces[len(pieces)-1].label != "":
			above := &pieces[len(pieces)-1]
			above.value = append(above.value, cellsFrom(row, 1)...)
			above.shown.Rows = append(above.shown.Rows, row)
		case label == "" || isAlone || len(label) > glossary.LongestLabel:
			pieces = append(pieces, f.piecesOf(cellsFrom(row, 0))...)
		default:
			pieces = append(pieces, f.rowPairs(row)...)
		}
	}
	return pieces
}

// isTitleRow reports whether a row holds nothing but a field's name, which may be that of a label too.
func (f *finder) isTitleRow(rows []document.Row, i int) bool {
	columns := filled(rows[i])
	if len(columns) != 1 || len(rows[i].Cells[columns[0]].Blocks) != 1 {
		return false
	}
	text := cellText(rows[i], columns[0])
	if len(text) > longestName || strings.Contains(text, ": ") || f.isSureLabel(text) || glossary.ReadBadges(text) != nil {
		return false
	}
	// In one long table, it comes before the label that the first field starts with.
	startsAgain := i+1 < len(rows) && len(filled(rows[0])) == 1 && cellText(rows[i+1], 0) == cellText(rows[1], 0)
	return i == 0 || startsAgain && columns[0] == filled(rows[0])[0]
}

// rowPairs reads a row that starts with a label, and may have a second label and value beside the first.
func (f *finder) rowPairs(row document.Row) []piece {
	const pairWidth = 2
	var beside []piece
	if len(row.Cells) > pairWidth+1 && f.isKnown(cellText(row, pairWidth)) {
		beside = f.rowPairs(document.Row{Place: row.Place, Cells: row.Cells[pairWidth:]})
		row.Cells = row.Cells[:pairWidth]
	}
	first := piece{
		place:  row.Place,
		label:  tidyLabel(cellText(row, 0)),
		value:  cellsFrom(row, 1),
		closed: len(row.Cells) > 1 && !row.Cells[1].JoinsLeft,
		shown:  document.Block{Kind: document.Table, Place: row.Place, Rows: []document.Row{row}},
	}
	return append([]piece{first}, beside...)
}

func cellsFrom(row document.Row, column int) []document.Block {
	var blocks []document.Block
	for _, cell := range row.Cells[column:] {
		blocks = append(blocks, cell.Blocks...)
	}
	return blocks
}
