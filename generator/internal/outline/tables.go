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

// inTwoColumns closes the gaps in a table whose rows have one value each, at varying distances from their labels.
func inTwoColumns(rows []document.Row) []document.Row {
	var narrow []document.Row
	for _, row := range rows {
		columns := filled(row)
		if len(row.Cells) <= 2 || len(columns) > 2 || len(columns) == 2 && columns[0] != 0 {
			return rows
		}
		value := max(columns[len(columns)-1], 1)
		row.Cells = []document.Cell{row.Cells[0], row.Cells[value]}
		narrow = append(narrow, row)
	}
	return narrow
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
	rows := inTwoColumns(withoutRowGroups(withoutBlanks(table.Rows)))
	if len(rows) == 0 {
		return nil
	}
	if f.hasLabelsInCells(rows) {
		var blocks []document.Block
		for _, row := range rows {
			blocks = append(blocks, cellsFrom(row, 0)...)
		}
		return f.piecesOf(blocks)
	}
	stacked := f.stackedPieces(rows)
	if stacked != nil {
		return stacked
	}
	if f.labelsRunDown(rows) {
		if f.hasColumnForEachField(rows) {
			return f.gridPieces(table, onItsSide(rows), 0)
		}
		return f.pairPieces(rows)
	}
	header := f.headerOf(rows)
	switch {
	case header < 0 && f.hasLabelsAboveValues(rows):
		return f.pairPieces(onItsSide(rows))
	case header >= 0:
		return f.gridPieces(table, rows, header)
	case f.startsWithLabels(rows):
		return f.pairPieces(rows)
	case usualFieldsIn(rows) >= often && 2*countOf(rows, hasPhrase) > len(rows), f.hasColumnOfObligations(rows):
		if isHeader(rows[0]) {
			return f.gridPieces(table, rows, 0)
		}
		g := &grid{labels: make([]string, len(rows[0].Cells)), rows: rows}
		return []piece{{place: table.Place, grid: g, value: []document.Block{table}, shown: table}}
	}
	return []piece{textPiece(table)}
}

// hasLabelsAboveValues reports whether a table is one row of labels, and one of their values.
func (f *finder) hasLabelsAboveValues(rows []document.Row) bool {
	if len(rows) != 2 {
		return false
	}
	runsDown := f.isKnown(cellText(rows[1], 0))
	return !runsDown && f.knownCells(rows[0]) > max(len(rows[0].Cells)/2, 1)
}

// isHeader reports whether the first row of a table of fields has labels, though none is known.
func isHeader(row document.Row) bool {
	isValue := func(cell document.Cell) bool {
		text := oneLine(cell.Blocks)
		return len(text) > glossary.LongestLabel || strings.HasSuffix(text, ".") || glossary.ReadBadges(text) != nil
	}
	return len(filled(row)) > 1 && !isUsualField(cellText(row, 0)) && !slices.ContainsFunc(row.Cells, isValue)
}

// hasPhrase reports whether a row has several words after its first cell, as a definition has.
func hasPhrase(row document.Row) bool {
	text := oneLine(cellsFrom(row, 1))
	return strings.Contains(text, " ") && !isMarkup(text)
}

// hasLabelsInCells reports whether a table is only a box, in which cells hold both a label and its value.
func (f *finder) hasLabelsInCells(rows []document.Row) bool {
	labelled := countOf(rows, func(row document.Row) bool { return slices.ContainsFunc(row.Cells[0].Blocks, f.startsWithTellingLabel) })
	return often*labelled >= len(rows)
}

// labelsRunDown reports whether the first column has a label that no field would be named, such as
// Repeatable. Description, Type and Notes prove nothing, since a list of fields has those too.
func (f *finder) labelsRunDown(rows []document.Row) bool {
	isSure := func(row document.Row) bool { return f.isSureLabel(cellText(row, 0)) }
	known := countOf(rows, func(row document.Row) bool { return f.isKnown(cellText(row, 0)) })
	across := f.knownCells(rows[0])
	hasGreaterShare := across*len(rows) > known*len(filled(rows[0]))
	startsWithPair := f.meaning(cellText(rows[0], 0)).Key == glossary.Obligation && isObligationWord(cellText(rows[0], 1))
	hasLabelsAcross := !startsWithPair && across >= often && (across > known || hasGreaterShare)
	return slices.ContainsFunc(rows, isSure) && 4*known >= len(rows) && !hasLabelsAcross
}

// startsWithLabels reports whether a table has two columns, and mostly usual labels in the first.
func (f *finder) startsWithLabels(rows []document.Row) bool {
	usual := countOf(rows, func(row document.Row) bool {
		label := cellText(row, 0)
		times := f.lineStarts[glossary.Compact(label)]
		isOwnLabel := times >= often && label != "" && !isUsualField(label)
		return (f.isKnown(label) && times > 1 || isOwnLabel) && !f.isHeaderOfPairs(row)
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
