package sheet

// A worksheet's part has a <row> for each row and a <c> for each cell. Empty ones may be left out,
// and the attribute r then says where the next belongs. A cell's t gives its type, its s its style.

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fieldguide/internal/xmltree"
)

type worksheet struct {
	book       *workbook
	name, part string
	hidden     bool
}

// worksheetRows streams the rows of a worksheet.
type worksheetRows struct {
	worksheet
	xml     *xmltree.Reader
	number  int // of the last row
	width   int // of the last row
	damaged bool
}

// storedRows gives the rows without regard to merged cells.
func (w worksheet) storedRows() *worksheetRows { return &worksheetRows{worksheet: w} }

// open unpacks the worksheet's part. It reads from memory, and so need not be closed.
func (w worksheet) open() (io.Reader, bool) {
	f := w.book.parts[w.part]
	if f == nil {
		return nil, false
	}
	in, err := f.Open()
	return in, err == nil
}

func (w *worksheetRows) next() (Row, error) {
	if w.damaged {
		return Row{}, io.EOF
	}
	if w.xml == nil {
		in, ok := w.open()
		if !ok {
			return Row{}, w.stop(0)
		}
		w.xml = xmltree.NewReader(in, isRow)
	}
	for {
		tree, err := w.xml.Next()
		if err == io.EOF {
			return Row{}, err
		}
		if err != nil {
			return Row{}, w.stop(w.number + 1)
		}
		row, fault := w.row(tree.Root)
		tree.Release()
		if fault != nil {
			return Row{}, fault
		}
		if slices.ContainsFunc(row.Cells, isFilled) || len(row.Notices) > 0 {
			return row, nil
		}
	}
}

// isRow leaves out the <row> that says where a picture or a button is anchored.
func isRow(n *xmltree.Node) bool {
	return n.Local == "row" && !strings.Contains(n.Space(), "drawingml")
}

// stop gives up on a damaged worksheet.
func (w *worksheetRows) stop(row int) *Error {
	w.damaged = true
	e := errDamaged(row)
	e.Message = "The worksheet " + strconv.Quote(w.name) + " is damaged, cut off or has a row too large to read."
	return e
}

func (w *worksheetRows) row(n *xmltree.Node) (Row, *Error) {
	w.number++
	if number, err := strconv.ParseInt(attribute(n, "r"), 10, 32); err == nil && number > 0 {
		w.number = int(number)
	}
	var cells []string
	var notices []Notice
	column, size := 0, 0
	for c := n.ChildElement; c != nil; c = c.NextElement {
		if c.Local != "c" {
			continue
		}
		column++
		if named := columnOf(attribute(c, "r")); named > 0 {
			column = named
		}
		value, notice := w.book.value(c)
		if notice != nil {
			notice.Row = w.number
			notice.Column = column
			notices = append(notices, *notice)
		}
		size += len(value)
		switch {
		case value == "" && notice == nil:
			continue
		case column > maxColumns:
			return Row{}, errColumns(w.number)
		case column <= len(cells) && cells[column-1] != "": // the column is taken
			return Row{}, w.stop(w.number)
		case len(value) > maxCellSize:
			return Row{}, errCellSize(w.number, column)
		case size > maxRowSize:
			return Row{}, errRowSize(w.number)
		}
		if column > len(cells) { // the last row's width is a good guess at the room needed
			cells = slices.Grow(cells, max(column, w.width)-len(cells))[:column]
		}
		cells[column-1] = value
	}
	w.width = len(cells)
	return Row{Number: w.number, Cells: cells, Notices: notices}, nil
}

// columnOf returns the column of a cell's name, or some number past maxColumns.
func columnOf(name string) (column int) {
	for _, c := range name {
		letter := unicode.ToUpper(c)
		if letter < 'A' || letter > 'Z' || column > maxColumns {
			break
		}
		column = column*26 + int(letter-'A') + 1
	}
	return column
}
