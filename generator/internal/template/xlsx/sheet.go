package xlsx

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"

	"fieldguide/generator/internal/ooxml"
	"fieldguide/internal/sheet"
)

// Sheet is a worksheet.
type Sheet struct {
	Hidden     bool
	Page       bool // it is for reading: it has no grid, and prints one page wide
	FrozenRows int
	Widths     []int // of the columns, in characters; their empty cells are formatted as Text too
	Rows       [][]Cell
	Inputs     []Input
	// Data follows Rows. It is plain text, and is not held in memory.
	Data iter.Seq2[[]string, error]

	name string
}

// Cell is a text, and perhaps a link.
type Cell struct {
	Text     string
	Style    Style
	URL      string
	Location string // from Sheet.Range; the link where there is no URL
}

// Alert is what happens when a value is not in a cell's list.
type Alert string

// The alerts.
const (
	Accept Alert = ""
	Ask    Alert = "warning"
	Refuse Alert = "stop"
)

// Input is the help that a range of cells gives when one is selected.
type Input struct {
	Cells         string // such as A2:A9
	Title, Prompt string
	List          string // from Sheet.Range; "" for no dropdown
	Alert         Alert
	AlertText     string
}

// Range refers, from any worksheet, to rows of one column of this one.
func (s *Sheet) Range(column, first, last int) string {
	letters := Letters(column)
	cells := fmt.Sprintf("$%s$%d", letters, first)
	if last != first {
		cells += fmt.Sprintf(":$%s$%d", letters, last)
	}
	return "'" + strings.ReplaceAll(s.name, "'", "''") + "'!" + cells
}

// Letters names a column: 28 is AB.
func Letters(column int) string { return strings.TrimSuffix(sheet.CellName(column, 1), "1") }

// worksheet returns what writes the XML of a sheet. The standard fixes the order of its parts, so
// links are gathered while the cells are written, and come after them.
func (w *Workbook) worksheet(s *Sheet, outward *ooxml.Relationships) func(io.Writer) error {
	var b, links, inputs, columns strings.Builder
	fmt.Fprintf(&b, `<worksheet xmlns="%s" xmlns:r="%s">%s<sheetViews><sheetView showGridLines="%s" tabSelected="%s" workbookViewId="0">`,
		mainSpace, ooxml.LinkSpace, when(s.Page, `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`), bit(!s.Page), bit(s == w.sheets[0]))
	if s.FrozenRows > 0 {
		fmt.Fprintf(&b, `<pane ySplit="%d" topLeftCell="A%d" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft" activeCell="A%[2]d" sqref="A%[2]d"/>`, s.FrozenRows, s.FrozenRows+1)
	}
	b.WriteString(`</sheetView></sheetViews>`)
	for i, width := range s.Widths {
		fmt.Fprintf(&columns, `<col min="%d" max="%[1]d" width="%d" customWidth="1" style="%d"/>`, i+1, width, w.style(Style{}))
	}
	enclose(&b, "cols", &columns)
	b.WriteString(`<sheetData>`)
	for i, row := range s.Rows {
		fmt.Fprintf(&b, `<row r="%d" ht="%d" customHeight="1">`, i+1, s.height(row))
		for k, cell := range row {
			name := sheet.CellName(k+1, i+1)
			if cell.Text == "" {
				fmt.Fprintf(&b, `<c r="%s" s="%d"/>`, name, w.style(cell.Style))
			} else {
				fmt.Fprintf(&b, `<c r="%s" s="%d" t="s"><v>%d</v></c>`, name, w.style(cell.Style), w.shared(cell.Text))
			}
			if address, anchor, _ := strings.Cut(cell.URL, "#"); address != "" && len(cell.URL) <= maxURL {
				fmt.Fprintf(&links, `<hyperlink ref="%s" r:id="%s"%s/>`, name, outward.Add("hyperlink", address), when(anchor != "", ` location="`+attribute(anchor)+`"`))
			} else if cell.Location != "" {
				fmt.Fprintf(&links, `<hyperlink ref="%s" location="%s"/>`, name, attribute(cell.Location))
			}
		}
		b.WriteString(`</row>`)
	}
	aboveData := b.String()
	b.Reset()
	b.WriteString(`</sheetData>`)
	for _, in := range s.Inputs {
		in.write(&inputs)
	}
	enclose(&b, "dataValidations", &inputs)
	enclose(&b, "hyperlinks", &links)
	b.WriteString(when(s.Page, `<pageSetup orientation="landscape" fitToHeight="0"/>`))
	// Otherwise Excel flags each year or 0012, and offers to make a number of it.
	fmt.Fprintf(&b, `<ignoredErrors><ignoredError sqref="A1:%s" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors></worksheet>`, sheet.CellName(max(len(s.Widths), 1), MaxRows))
	plain := w.style(Style{})
	return func(file io.Writer) error {
		out := bufio.NewWriter(file) // which keeps the first error for Flush
		out.WriteString(aboveData)
		if err := s.writeData(out, plain); err != nil {
			return err
		}
		out.WriteString(b.String())
		return out.Flush()
	}
}

// writeData puts each text in its cell, since a table of shared texts would have to be held in memory.
func (s *Sheet) writeData(out *bufio.Writer, style int) error {
	if s.Data == nil {
		return nil
	}
	var letters []string // of each column
	beforeText := fmt.Sprintf(`" s="%d" t="inlineStr"><is><t xml:space="preserve">`, style)
	number := len(s.Rows)
	for row, err := range s.Data {
		if err != nil {
			return err
		}
		number++
		digits := strconv.Itoa(number)
		out.WriteString(`<row r="` + digits + `">`)
		for i, text := range row {
			if i == len(letters) {
				letters = append(letters, Letters(i+1))
			}
			if text != "" {
				out.WriteString(`<c r="` + letters[i] + digits + beforeText + content(Cut(text, sheet.MaxCell)) + `</t></is></c>`)
			}
		}
		out.WriteString(`</row>`)
	}
	return nil
}

// height estimates the points that a row needs, since LibreOffice does not fit rows on opening.
func (s *Sheet) height(row []Cell) (points int) {
	for i, cell := range row {
		lines := 1
		if cell.Style.Wrap && i < len(s.Widths) {
			lines = 0
			for line := range strings.SplitSeq(cell.Text, "\n") {
				// Between characters and bytes, since scripts beyond Latin tend to be wider.
				lines += 1 + (Length(line)+len(line))/2/s.Widths[i]
			}
		}
		const lineSpacing, padding = 130, 6 // per cent of the font's size, and points
		points = max(points, lines*cell.Style.points()*lineSpacing/100+padding)
	}
	return min(points, maxHeight)
}

// enclose writes an element unless it would be empty, which Excel takes for damage.
func enclose(b *strings.Builder, name string, inner *strings.Builder) {
	if inner.Len() > 0 {
		b.WriteString("<" + name + ">" + inner.String() + "</" + name + ">")
	}
}

func (in Input) write(b *strings.Builder) {
	title := attribute(Cut(in.Title, MaxTitle))
	fmt.Fprintf(b, `<dataValidation sqref="%s" allowBlank="1" showInputMessage="1" promptTitle="%s" prompt="%s"`, in.Cells, title, attribute(Cut(in.Prompt, MaxPrompt)))
	if in.List == "" {
		b.WriteString(`/>`)
		return
	}
	if in.Alert != Accept {
		fmt.Fprintf(b, ` showErrorMessage="1" errorStyle="%s" errorTitle="%s" error="%s"`, in.Alert, title, attribute(Cut(in.AlertText, maxAlert)))
	}
	b.WriteString(` type="list"><formula1>` + content(in.List) + `</formula1></dataValidation>`)
}
