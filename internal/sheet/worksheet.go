package sheet

// A worksheet's part has a <row> for each row and a <c> for each cell. Empty ones may be left out,
// and the attribute r then says where the next belongs. A cell's t gives its type, its s its style.

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"fieldguide/internal/lazy"
	"fieldguide/internal/textenc"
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

func (w worksheet) rows() *worksheetRows { return &worksheetRows{worksheet: w} }

func (w *worksheetRows) next() (Row, error) {
	if w.damaged {
		return Row{}, io.EOF
	}
	if w.xml == nil {
		f := w.book.parts[w.part]
		if f == nil {
			return Row{}, w.stop(0)
		}
		in, err := f.Open() // it reads from memory, and so need not be closed
		if err != nil {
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
		if slices.ContainsFunc(row.Cells, isFilled) {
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
	column, size := 0, 0
	for c := n.ChildElement; c != nil; c = c.NextElement {
		if c.Local != "c" {
			continue
		}
		column++
		if name := attribute(c, "r"); name != "" {
			column = columnOf(name)
		}
		value, fault := w.value(c, column)
		size += len(value)
		switch {
		case fault != nil:
			return Row{}, fault
		case value == "":
			continue
		case column > maxColumns:
			return Row{}, errColumns(w.number)
		case column == 0, column <= len(cells) && cells[column-1] != "": // no column, or one that is taken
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
	return Row{Number: w.number, Cells: cells}, nil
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

// value returns the text of a cell. It is cloned, so that it does not keep the XML around it in memory.
func (w *worksheetRows) value(c *xmltree.Node, column int) (string, *Error) {
	var stored string
	var hasValue, hasFormula bool
	for n := c.ChildElement; n != nil; n = n.NextElement {
		switch n.Local {
		case "is": // a text that is not shared
			return strings.Clone(richText(n)), nil
		case "v":
			stored = n.Text()
			hasValue = true
		case "f":
			hasFormula = true
		}
	}
	b := w.book
	kind := attribute(c, "t")
	givesEmptyText := hasValue && kind == "str" // as the formula ="" does
	switch {
	case stored == "" && hasFormula && !givesEmptyText:
		return "", &Error{w.number, column, "The cell holds a formula whose result was not saved with the workbook.",
			"Open the workbook in a spreadsheet program and save it again."}
	case stored == "":
		return "", nil
	case kind == "s": // the number of a shared text
		i, err := strconv.Atoi(strings.TrimSpace(stored))
		if err != nil || i < 0 || i >= len(b.bounds)-1 {
			return "", w.stop(w.number)
		}
		return b.shared[b.bounds[i]:b.bounds[i+1]], nil
	case kind == "b" && isTrue(stored):
		return "TRUE", nil
	case kind == "b":
		return "FALSE", nil
	case kind == "str", kind == "e", kind == "inlineStr": // text or an error, such as #REF!
		return strings.Clone(unescape(stored)), nil
	}
	var f format
	if style, err := strconv.ParseUint(cmp.Or(attribute(c, "s"), "0"), 10, 31); err == nil && int(style) < len(b.formats) {
		f = b.formats[style]
	}
	if kind == "d" {
		return f.isoDate(strings.Clone(stored)), nil
	}
	return f.show(strings.Clone(stored), b.from1904), nil
}

func isTrue(value string) bool { return value == "1" || value == "true" }

func attribute(n *xmltree.Node, local string) string {
	for a := n.Attr; a != nil; a = a.Next {
		if a.Local == local {
			return a.Data
		}
	}
	return ""
}

// richText joins the runs of a text, and leaves out its phonetic guides.
func richText(n *xmltree.Node) string {
	if only := n.ChildElement; only != nil && only.Local == "t" && only.NextElement == nil {
		return unescape(only.Text())
	}
	var b strings.Builder
	for run := n.ChildElement; run != nil; run = run.NextElement {
		switch run.Local {
		case "t":
			b.WriteString(run.Text())
		case "r":
			for t := run.ChildElement; t != nil; t = t.NextElement {
				if t.Local == "t" {
					b.WriteString(t.Text())
				}
			}
		}
	}
	return unescape(b.String())
}

var escapes = lazy.Regexp(`(_x[0-9A-Fa-f]{4}_)+`)

// unescape reads the _x000D_ with which workbooks spell characters that XML cannot hold.
func unescape(text string) string {
	if strings.Contains(text, "_x") && len(text) <= maxRowSize {
		text = escapes().ReplaceAllStringFunc(text, func(run string) string {
			var units []uint16
			for ; run != ""; run = run[len("_x0000_"):] {
				unit, _ := strconv.ParseUint(run[2:6], 16, 16) // the pattern has checked it
				units = append(units, uint16(unit))
			}
			return string(utf16.Decode(units))
		})
	}
	return textenc.UnixLines(text)
}
