package docx

// Tables have fixed widths, worked out from their text, so that every word processor lays them out alike.

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/guide"
)

const (
	cellPadding    = 200 // both sides together, as in styles.xml
	characterWidth = 105 // a generous average
	boldWidth      = 140 // of a character in a heading, in the widest font that may stand in for ours
	labelWidth     = 2300

	// longestWholeRow is the most characters in a row that is kept on one page. A longer one would leave a large gap.
	longestWholeRow = 700
	// longestWholeTable is the most rows of a table that is kept on one page.
	longestWholeTable = 8
)

// Styles of tables.
const (
	factsTable        = "FactsTable" // with labels down the side
	guideTable        = "GuideTable" // with a row of headings
	tableHeadingStyle = "TableHeading"
)

// facts writes rows as a table with their labels down the side.
func (w *writer) facts(rows []guide.Row) {
	if len(rows) == 0 {
		return
	}
	characters := 0
	for _, row := range rows {
		characters += length(row.Items)
	}
	w.startTable(factsTable, []int{labelWidth, textWidth - labelWidth}, 0)
	for i, row := range rows {
		withNext := staysWithNext(i, len(rows), characters)
		w.startRow(false, length(row.Items))
		inLabel := place{style: tableHeadingStyle, width: labelWidth, withNext: withNext}
		w.cell(inLabel, func(at place) { w.text(guide.Plain(row.Label), at) })
		inCell := place{style: cellStyle, width: textWidth - labelWidth, withNext: withNext}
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

// staysWithNext reports whether a row is kept on the page of the next one, so that a small table stays whole.
func staysWithNext(row, rows, characters int) bool {
	isSmall := rows <= longestWholeTable && characters <= longestWholeRow
	return isSmall && row < rows-1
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
	characters := utf8.RuneCountInString(strings.Join(slices.Concat(words...), ""))
	w.startTable(guideTable, widths, at.indent())
	for row, cells := range words {
		isHead := row == 0
		w.startRow(isHead, utf8.RuneCountInString(strings.Join(cells, "")))
		for column, width := range widths {
			inCell := place{style: cellStyle, width: width, withNext: staysWithNext(row, len(words), characters)}
			if isHead {
				inCell.style = tableHeadingStyle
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
	if style == factsTable {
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
