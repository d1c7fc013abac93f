package outline

// In a table of labels and values, each row is a piece. Some rows are not: a header over the two
// columns, a field's name, or more of the value above.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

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
		case i == 0 && f.isNameAndRemark(row):
			pieces = append(pieces, textPiece(paragraph(document.Plain(label+" ("+cellText(row, 1)+")"), row.Place)))
		case label == "" && slices.ContainsFunc(f.piecesOf(cellsFrom(row, 1)), f.isAnswerPiece):
			pieces = append(pieces, f.piecesOf(cellsFrom(row, 1))...)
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

// isNameAndRemark reports whether a row has a field's name, and its badges or its path beside it.
func (f *finder) isNameAndRemark(row document.Row) bool {
	name, remark := cellText(row, 0), cellText(row, 1)
	key := f.meaning(name).Key
	// Description starts many rows, but as a label it has no badges or path for its value.
	isRepeated := key != glossary.Definition && f.lineStarts[glossary.Compact(name)] >= often
	isLabel := isAnswer(key) || namesRow(key) || key == glossary.Mappings || isRepeated
	return name != "" && !isLabel && len(filled(row)) == 2 && (glossary.ReadBadges(remark) != nil || isPath(remark))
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

// stackedPieces reads a table about one field in which rows of labels and rows of their values take
// turns, below any title. It returns nil for any other.
func (f *finder) stackedPieces(rows []document.Row) []piece {
	var pieces []piece
	if len(rows)%2 == 1 {
		if !f.isTitleRow(rows, 0) {
			return nil
		}
		pieces = append(pieces, textPiece(cellsFrom(rows[0], 0)[0]))
		rows = rows[1:]
	}
	isAnswered := false
	for pair := range slices.Chunk(rows, 2) {
		labels, values := pair[0], pair[1]
		first := cellText(values, 0)
		startsWithLabel := f.isKnown(first) && glossary.ReadBadges(first) == nil
		known := f.knownCells(labels)
		areLabels := known > 1 && 2*known >= len(filled(labels))
		if startsWithLabel || !areLabels || f.hasColumnOfNames(labels) {
			return nil
		}
		for column, key := range f.keysOf(labels) {
			if isAnswer(key) && !answers(cellText(values, column), key) {
				return nil
			}
			isAnswered = isAnswered || isAnswer(key) && cellText(values, column) != ""
		}
		for _, row := range onItsSide(pair) {
			if cellText(row, 1) != "" {
				pieces = append(pieces, f.rowPairs(row)...)
			}
		}
	}
	if !isAnswered {
		return nil
	}
	return pieces
}

// answers reports whether a value is blank, or of the sort that a key asks for.
func answers(value string, key glossary.Key) bool {
	if key == glossary.Obligation {
		return value == "" || glossary.StartsWithObligation(value)
	}
	return value == "" || isCount(value) || glossary.StartsWithFlag(value)
}

func (f *finder) hasColumnOfNames(header document.Row) bool {
	keys := f.keysOf(header)
	return keys[0] == glossary.Unknown || slices.ContainsFunc(keys, func(key glossary.Key) bool { return namesRow(key) && key != glossary.Path })
}
