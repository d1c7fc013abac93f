package outline

// A grid is a table with a row for each field. This file finds its header and judges its columns;
// grid.go reads its rows.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

type grid struct {
	labels []string
	rows   []document.Row
}

// shape is the same for grids with the same columns.
func (g *grid) shape() string { return "grid of " + glossary.Compact(strings.Join(g.labels, "")) }

func (g *grid) hasHeader() bool { return strings.Join(g.labels, "") != "" }

// usualFieldsIn counts the different names such as Title and Creator that rows start with, after any number.
func usualFieldsIn(rows []document.Row) int {
	names := map[string]bool{}
	for _, row := range rows {
		name := cellText(row, 0)
		if rowNumber().MatchString(name) {
			name = cellText(row, 1)
		}
		if len(name) <= longestName && isUsualField(readTitle(name).name) {
			names[name] = true
		}
	}
	return len(names)
}

// hasColumnOfObligations reports whether most rows have an obligation in one column, beside their names.
func (f *finder) hasColumnOfObligations(rows []document.Row) bool {
	for column := 1; len(rows) >= often && column < len(rows[0].Cells); column++ {
		stated := countOf(rows, func(row document.Row) bool {
			text := cellText(row, column)
			hasLabels := text != "" && slices.ContainsFunc(row.Cells[column].Blocks, f.hasSureLabel)
			return hasLabels || glossary.ReadBadges(text) != nil || glossary.IsObligationCode(text)
		})
		if 2*stated > len(rows) {
			return true
		}
	}
	return false
}

// column returns the column with the best label for a key, or -1.
func (f *finder) column(g *grid, key glossary.Key) int {
	best := -1
	for i, label := range g.labels {
		meaning := f.meaning(label)
		if meaning.Key == key && (best < 0 || meaning.Rank < f.meaning(g.labels[best]).Rank) {
			best = i
		}
	}
	return best
}

// hasAnswers reports whether a grid says whether or how often its fields occur.
func (f *finder) hasAnswers(g *grid) bool {
	explainsLevel := func(row document.Row) bool {
		return glossary.IsObligationCode(cellText(row, 0)) || isObligationBadge(cellText(row, 0))
	}
	if !slices.ContainsFunc(g.rows, func(row document.Row) bool { return !explainsLevel(row) }) {
		return false
	}
	for i, label := range g.labels {
		states := func(row document.Row) bool {
			return startsWithAnswer(cellText(row, i)) && isStatement(cellText(row, i))
		}
		if isAnswer(f.meaning(label).Key) && slices.ContainsFunc(g.rows, states) {
			return true
		}
	}
	return false
}

// headerOf returns the row that heads a grid, or -1. Titles and remarks may stand above it.
func (f *finder) headerOf(rows []document.Row) int {
	const latestHeader = 10
	best, most := -1, 1
	for i, row := range rows[:min(len(rows)-1, latestHeader)] {
		if isSentence(cellText(row, 1)) && isUsualField(cellText(row, 0)) || isRowOfField(row, rows[i+1:]) { // the fields have begun
			break
		}
		known := f.knownCells(row)
		keys := f.keysOf(row)
		hasAnswers := slices.ContainsFunc(keys, isAnswer)
		startsWithNames := keys[0] == glossary.Unknown && hasAnswers && len(rows) > i+2
		startsWithUsualFields := i == 0 && known > 0 && !glossary.UsualFields.Has(cellText(row, 0)) && usualFieldsIn(rows) >= often
		startsWithNames = startsWithNames || startsWithUsualFields
		if startsWithNames {
			known++
		}
		namesFields := slices.ContainsFunc(keys, namesRow) || keys[0] == glossary.Mappings || keys[0] == glossary.Group && known >= often
		if (namesFields || startsWithNames) && known > most {
			best, most = i, known
		}
		if best >= 0 && len(filled(row)) == len(row.Cells) {
			break
		}
	}
	return best
}

// isRowOfField reports whether "Mandatory" in a row is a value, as it is beside a sentence and above "Optional".
func isRowOfField(row document.Row, below []document.Row) bool {
	columns := filled(row)
	hasSentence := slices.ContainsFunc(columns, func(column int) bool { return isSentence(cellText(row, column)) })
	return hasSentence && slices.ContainsFunc(columns, func(column int) bool {
		hasObligation := func(r document.Row) bool { return isObligationBadge(cellText(r, column)) }
		return hasObligation(row) && slices.ContainsFunc(below, hasObligation)
	})
}

func (f *finder) keysOf(header document.Row) []glossary.Key {
	keys := make([]glossary.Key, len(header.Cells))
	for i := range keys {
		keys[i] = f.meaning(cellText(header, i)).Key
	}
	return keys
}

// gridPieces returns a grid, after the text of the rows above its header.
func (f *finder) gridPieces(table document.Block, rows []document.Row, header int) []piece {
	var pieces []piece
	for _, row := range rows[:header] {
		for _, b := range cellsFrom(row, 0) {
			pieces = append(pieces, textPiece(b))
		}
	}
	g := &grid{}
	for i := range rows[header].Cells {
		g.labels = append(g.labels, tidyLabel(cellText(rows[header], i)))
	}
	for _, row := range rows[header+1:] {
		same := countOf(filled(row), func(i int) bool { return sameName(cellText(row, i), cellText(rows[header], i)) })
		repeatsHeader := 2*same > len(filled(rows[header]))
		if !repeatsHeader {
			g.rows = append(g.rows, row)
		}
	}
	if header > 0 {
		table.Rows = rows[header:]
	}
	return append(pieces, piece{place: table.Place, grid: g, value: []document.Block{table}, shown: table})
}

// speaksOfFields tells a grid of fields from a table of records, which can have some of the same
// headers, such as Name, Description and Notes.
func (f *finder) speaksOfFields(g *grid) bool {
	isOfFields := func(label string) bool {
		key := f.meaning(label).Key
		_, isGiven := f.given[glossary.Compact(label)]
		namesFields := namesRow(key) && (glossary.FieldWords.OccursIn(label) || key == glossary.Path || key == glossary.Column)
		return isGiven || namesFields || key == glossary.Mappings || f.isSureLabel(label)
	}
	if usualFieldsIn(g.rows) >= often || f.hasColumnOfObligations(g.rows) {
		return true
	}
	return slices.ContainsFunc(g.labels, isOfFields) && often*countOf(g.labels, f.isKnown) >= len(g.labels)
}

var rowNumber = lazy.Regexp(`^\d+(?:\.\w{1,3})*\.?$`)

// isNumbered reports whether a grid's first column numbers its rows: 1, 1.1, 1.1.a.
func (g *grid) isNumbered() bool {
	numbered := countOf(g.rows, func(row document.Row) bool { return rowNumber().MatchString(cellText(row, 0)) })
	return len(g.labels) > 1 && 2*numbered > len(g.rows)
}
