package docx

import (
	"strings"
	"unicode/utf8"
)

// columnWidths shares a width among the columns. Each first gets room for its longest word, and what
// is left goes to those with the most text.
func columnWidths(rows [][]string, total int) []int {
	least := make([]int, len(rows[0]))
	wanted := make([]int, len(rows[0]))
	var allLeast, allWanted int
	for column := range least {
		least[column], wanted[column] = measure(rows, column)
		allLeast += least[column]
		allWanted += wanted[column]
	}
	widths := make([]int, len(least))
	for column := range widths {
		switch {
		case allWanted <= total:
			widths[column] = total * wanted[column] / allWanted
		case allLeast >= total:
			widths[column] = total * least[column] / allLeast
		default:
			widths[column] = least[column] + (total-allLeast)*(wanted[column]-least[column])/(allWanted-allLeast)
		}
		widths[column] = max(widths[column], cellPadding+characterWidth)
	}
	return widths
}

// measure returns the width in which no word of a column breaks, and that in which no line does.
func measure(rows [][]string, column int) (least, wanted int) {
	const (
		widestWord = 24 * characterWidth // a longer one, such as a path, may break
		widestLine = 70 * characterWidth
	)
	for row, cells := range rows {
		if column >= len(cells) {
			continue
		}
		perCharacter := characterWidth
		if row == 0 {
			perCharacter = boldWidth
		}
		wanted = max(wanted, utf8.RuneCountInString(cells[column])*perCharacter)
		for word := range strings.FieldsSeq(cells[column]) {
			least = max(least, utf8.RuneCountInString(word)*perCharacter)
		}
	}
	return min(least, widestWord) + cellPadding, min(wanted, widestLine) + cellPadding
}
