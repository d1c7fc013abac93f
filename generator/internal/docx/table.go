package docx

// Tables have fixed widths, worked out from their text, so that every word processor lays them out alike.

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/guide"
)

const (
	cellPadding    = 200 // both sides together, as in styles.xml
	characterWidth = 105 // a generous average
	labelWidth     = 2200

	// longestWholeRow is the most characters in a row that is kept on one page. A longer one would leave a large gap.
	longestWholeRow = 700
)

// facts writes rows as a table with their labels down the side.
func (w *writer) facts(rows []guide.Row) {
	if len(rows) == 0 {
		return
	}
	w.startTable("FactsTable", []int{labelWidth, textWidth - labelWidth}, 0)
	for _, row := range rows {
		w.startRow(false, length(row.Items))
		w.cell(place{style: "TableHeading", width: labelWidth}, func(at place) { w.text(guide.Plain(row.Label), at) })
		inCell := place{style: cellStyle, width: textWidth - labelWidth}
		if row.Folded {
			inCell.style = foldedStyle
		}
		w.cell(inCell, func(at place) {
			if row.List {
				w.bullets(row.Items, at)
				return
			}
			for _, item := range row.Items {
				w.text(item, at)
			}
		})
		w.write(`</w:tr>`)
	}
	w.write(`</w:tbl>`)
}

func length(texts []guide.Text) int {
	total := 0
	for _, t := range texts {
		for _, s := range t {
			total += utf8.RuneCountInString(s.Text)
		}
	}
	return total
}

// table writes one of the guide's own tables.
func (w *writer) table(t *guide.Table) {
	var head []guide.Text
	for _, title := range t.Head {
		head = append(head, guide.Plain(title))
	}
	rows := append([][]guide.Text{head}, t.Rows...)
	words := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			words[i] = append(words[i], cell.String())
		}
	}
	w.grid(words, onPage(bodyStyle), func(row, column int, at place) { w.text(rows[row][column], at) })
}

// grid writes a table whose first row is repeated on each page. The words of the cells give the
// columns their widths, and fill writes each cell.
func (w *writer) grid(words [][]string, at place, fill func(row, column int, at place)) {
	widths := columnWidths(words, at.width-at.indent())
	w.startTable("GuideTable", widths, at.indent())
	for row, cells := range words {
		isHead := row == 0
		w.startRow(isHead, utf8.RuneCountInString(strings.Join(cells, "")))
		for column, width := range widths {
			inCell := place{style: cellStyle, width: width}
			if isHead {
				inCell.style = "TableHeading"
				inCell.withNext = true
			}
			w.cell(inCell, func(at place) {
				if column < len(cells) {
					fill(row, column, at)
				}
			})
		}
		w.write(`</w:tr>`)
	}
	w.write(`</w:tbl>`)
}

// columnWidths shares a width among the columns. Each first gets room for its longest word, and what
// is left goes to those with the most text.
func columnWidths(rows [][]string, total int) []int {
	const (
		longestWord = 24 // a longer one, such as a path, may break
		longestLine = 70
	)
	least := make([]int, len(rows[0]))
	wanted := make([]int, len(rows[0]))
	var allLeast, allWanted int
	for column := range least {
		word, line := 1, 1
		for _, cells := range rows {
			if column >= len(cells) {
				continue
			}
			line = max(line, utf8.RuneCountInString(cells[column]))
			for each := range strings.FieldsSeq(cells[column]) {
				word = max(word, utf8.RuneCountInString(each))
			}
		}
		least[column] = min(word, longestWord)*characterWidth + cellPadding
		wanted[column] = min(line, longestLine)*characterWidth + cellPadding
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

func (w *writer) endsWith(xml string) bool { return bytes.HasSuffix(w.out.Bytes(), []byte(xml)) }

func (w *writer) startTable(style string, widths []int, indent int) {
	if w.endsWith(`</w:tbl>`) { // Word would join the two
		w.write(`<w:p/>`)
	}
	total := 0
	for _, width := range widths {
		total += width
	}
	w.write(`<w:tbl><w:tblPr><w:tblStyle w:val="`, style, `"/>`, w.ifRightToLeft(`<w:bidiVisual/>`),
		`<w:tblW w:w="`, strconv.Itoa(total), `" w:type="dxa"/><w:tblInd w:w="`, strconv.Itoa(indent), `" w:type="dxa"/>`,
		`<w:tblLayout w:type="fixed"/>`)
	if style == "FactsTable" {
		w.write(`<w:tblLook w:val="0080" w:firstRow="0" w:firstColumn="1"/>`)
	} else {
		w.write(`<w:tblLook w:val="0020" w:firstRow="1" w:firstColumn="0"/>`)
	}
	w.write(`</w:tblPr><w:tblGrid>`)
	for _, width := range widths {
		w.write(`<w:gridCol w:w="`, strconv.Itoa(width), `"/>`)
	}
	w.write(`</w:tblGrid>`)
}

func (w *writer) startRow(isHead bool, characters int) {
	w.write(`<w:tr><w:trPr>`)
	if characters <= longestWholeRow {
		w.write(`<w:cantSplit/>`)
	}
	if isHead {
		w.write(`<w:tblHeader/>`)
	}
	w.write(`</w:trPr>`)
}

func (w *writer) cell(at place, fill func(place)) {
	w.write(`<w:tc><w:tcPr><w:tcW w:w="`, strconv.Itoa(at.width), `" w:type="dxa"/></w:tcPr>`)
	at.width -= cellPadding
	fill(at)
	w.endParagraph()
	if !w.endsWith(`</w:p>`) { // Word refuses a cell that ends otherwise
		w.startParagraph(&at)
		w.endParagraph()
	}
	w.write(`</w:tc>`)
}
