package layout

import (
	"fmt"
	"slices"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/english"
	"fieldguide/internal/textenc"
)

// MaxColumns is how far cells may span. Without a limit, a few bytes could ask for millions of cells.
const MaxColumns = 100

// MaxRows is how many rows a file's tables may have together, for the same reason.
const MaxRows = 50_000

// TooManyRows returns the error for a file with more than MaxRows.
func TooManyRows() error {
	return &textenc.Error{Message: fmt.Sprintf("The file's tables have more than %s rows, which is the limit.", english.Number(MaxRows)),
		Hint: "Import a copy without the long tables. A list of terms can be a vocabulary file of its own."}
}

const (
	maxFrameCells  = 6 // a banner, a menu, the text, a footer and little else
	minPageBlocks  = 4 // a cell with a heading and so many blocks in all holds a page
	minFramedTable = 3 // and so does one with so many tables
)

// Table returns rows as a table without empty rows and columns, each row as wide as the widest.
// A table that only frames a text or places it on the page gives way to what it holds.
func Table(place document.Place, rows []document.Row) []document.Block {
	rows = slices.DeleteFunc(rows, func(row document.Row) bool { return !slices.ContainsFunc(row.Cells, isFilled) })
	used := usedColumns(rows)
	if isFrame(rows) || len(used) == 1 && !isListOfValues(rows) {
		return Contents(rows)
	}
	var title []document.Block
	if len(used) > 2 && hasTitleAtSide(rows) {
		title = rows[0].Cells[0].Blocks
		used = used[1:]
	}
	for i, row := range rows {
		cells := make([]document.Cell, len(used))
		for to, from := range used {
			if from < len(row.Cells) {
				cells[to] = row.Cells[from]
			}
		}
		rows[i].Cells = cells
	}
	return append(title, document.Block{Kind: document.Table, Place: place, Rows: rows})
}

// isListOfValues reports whether every cell holds just a few words, and no label.
func isListOfValues(rows []document.Row) bool {
	return !slices.ContainsFunc(Contents(rows), func(block document.Block) bool {
		return !isShortLine(block) || labelAndValue().MatchString(block.Text.String())
	})
}

// hasTitleAtSide reports whether the first cell spans all the rows, and so names the table.
func hasTitleAtSide(rows []document.Row) bool {
	standsAlone := func(row document.Row) bool { return !row.Cells[0].JoinsAbove }
	return len(rows) > 1 && isFilled(rows[0].Cells[0]) && !slices.ContainsFunc(rows[1:], standsAlone)
}

// Contents returns what the cells hold, in reading order.
func Contents(rows []document.Row) []document.Block {
	var blocks []document.Block
	for _, row := range rows {
		for _, cell := range row.Cells {
			blocks = append(blocks, cell.Blocks...)
		}
	}
	return blocks
}

func isFilled(cell document.Cell) bool { return len(cell.Blocks) > 0 }

// usedColumns leaves out the columns that only space others, or that slightly uneven cells have made.
func usedColumns(rows []document.Row) []int {
	var used []int
	for _, row := range rows {
		for column, cell := range row.Cells {
			if isFilled(cell) {
				used = append(used, column)
			}
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

func isFrame(rows []document.Row) bool {
	filled := 0
	holdsPage := false
	for _, row := range rows {
		if len(row.Cells) > MaxColumns {
			return true // it cannot be shown as a table, but its text is kept
		}
		for _, cell := range row.Cells {
			if count(cell.Blocks, document.Table) >= minFramedTable && !rows[0].Header {
				return true
			}
			if isFilled(cell) {
				filled++
			}
			if count(cell.Blocks, document.Heading) > 0 && len(cell.Blocks) >= minPageBlocks {
				holdsPage = true
			}
		}
	}
	return filled <= 1 || holdsPage && filled <= maxFrameCells
}

func count(blocks []document.Block, kind document.Kind) int {
	n := 0
	for _, block := range blocks {
		if block.Kind == kind {
			n++
		}
	}
	return n
}
