package markdown

// The standard wants a line of dashes under a table's first row, and drops the cells of a row that has
// more than the first. People leave out the dashes, write a bar within a cell, or paste cells with
// tabs between them. Each such run of lines is written again as a standard table. One without a
// header gets an empty one, which is dropped when the tree is read.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
)

var (
	dashes     = lazy.Regexp(`^[-=+|:\s]*[-=][-=+|:\s]*$`)
	cellText   = lazy.Regexp("((?:\\\\.|`[^`]*`|[^|])*)\\|")
	bareBar    = lazy.Regexp(`\\?\|`)
	itemMarker = lazy.Regexp(`^\s*([-+*]|\d+[.)])(\s+|$)`)
)

// settleTables rewrites every table, whether bars or tabs separate its cells.
func (r *reader) settleTables(lines []line) []line {
	var out []line
	for len(lines) > 0 {
		length := barredLength(lines)
		split := barredCells
		if length == 0 {
			length = runLength(lines, isTabbed)
			split = tabbedCells
		}
		if length == 0 {
			out = append(out, lines[0])
			lines = lines[1:]
			continue
		}
		out = append(out, r.standardTable(lines[:length], split)...)
		lines = lines[length:]
	}
	return out
}

func runLength(lines []line, belongs func(line) bool) int {
	length := 0
	for length < len(lines) && !lines[length].fixed && belongs(lines[length]) {
		length++
	}
	return length
}

// barredLength counts the lines of a table with bars that starts at the first line.
func barredLength(lines []line) int {
	hasBar := func(l line) bool { return strings.Contains(l.text, "|") }
	first := strings.TrimSpace(lines[0].text)
	if len(lines) > 1 && hasBar(lines[1]) && isDashes(lines[1]) && !strings.HasPrefix(first, ">") && !itemMarker().MatchString(first) {
		return runLength(lines, hasBar)
	}
	return runLength(lines, func(l line) bool {
		text := strings.TrimSpace(l.text)
		isRow := strings.HasPrefix(text, "|") && strings.Count(text, "|") > 1
		return isRow || strings.HasPrefix(text, "+") && strings.HasSuffix(text, "+") && isDashes(l)
	})
}

func isDashes(l line) bool { return dashes().MatchString(l.text) }

func isTabbed(l line) bool {
	text := strings.TrimLeft(l.text, " \t")
	if itemMarker().MatchString(text) || hashHeading().MatchString(text) {
		return false
	}
	emptyValue := strings.HasSuffix(text, "</b>\t") || strings.HasSuffix(text, "**\t")
	return strings.Contains(strings.TrimRight(text, " \t"), "\t") || emptyValue
}

func barredCells(text string) []string {
	text = strings.TrimPrefix(strings.TrimSpace(text), "|")
	if !strings.HasSuffix(text, "|") || strings.HasSuffix(text, `\|`) {
		text += " |"
	}
	var cells []string
	for _, m := range cellText().FindAllStringSubmatch(text, -1) {
		cells = append(cells, m[1])
	}
	return cells
}

func tabbedCells(text string) []string { return strings.Split(strings.TrimLeft(text, " "), "\t") }

// standardTable writes a table's lines again, with blank lines around them.
func (r *reader) standardTable(lines []line, split func(string) []string) []line {
	hasHeader := len(lines) > 1 && isDashes(lines[1])
	first := lines[0]
	lines = slices.DeleteFunc(slices.Clone(lines), isDashes)
	if len(lines) == 0 {
		return nil
	}
	rows := make([][]string, len(lines))
	for i, l := range lines {
		rows[i] = split(l.text)
	}
	width := tableWidth(rows, hasHeader)
	margin := first.margin()
	if isTabbed(first) {
		margin = "" // its tabs stand for empty cells
	}
	write := func(at line, cells []string) line {
		padded := make([]string, width)
		for i, cell := range cells {
			padded[i] = bareBar().ReplaceAllString(cell, `\|`)
		}
		return at.with(margin + "| " + strings.Join(padded, " | ") + " |")
	}
	var out []line
	if !hasHeader {
		out = append(out, write(first, nil))
	}
	for i, cells := range rows {
		if len(cells) > width {
			surplus := strings.TrimRight(strings.Join(cells[width-1:], "|"), "| ")
			if surplus != strings.TrimRight(cells[width-1], "| ") {
				r.notice(lines[i].number, "A row has more cells than its table has columns. The extra ones are read as part of the last.",
					`Check the draft. To put a bar within a cell, write \|.`)
			}
			cells = append(cells[:width-1], surplus)
		}
		out = append(out, write(lines[i], cells))
	}
	out = slices.Insert(out, 1, write(out[0], slices.Repeat([]string{"---"}, width)))
	return slices.Concat([]line{first.with("")}, out, []line{lines[len(lines)-1].with("")})
}

// tableWidth is that of the header, unless most rows are wider. Without a header it is that of the widest row.
func tableWidth(rows [][]string, hasHeader bool) int {
	widths := make([]int, len(rows))
	for i, cells := range rows {
		widths[i] = len(cells)
	}
	const widest = 100 // as in a profile's prose
	if !hasHeader {
		return min(max(slices.Max(widths), 1), widest)
	}
	slices.Sort(widths)
	median := widths[(len(widths)-1)/2]
	return min(max(len(rows[0]), median, 1), widest)
}

// joinCutTables joins the parts of a table without a header that a page break has cut. Footnotes and a
// running footer may stand between them.
func joinCutTables(blocks []document.Block) []document.Block {
	var out []document.Block
	open := -1 // the index in out of a table that could go on
	for _, b := range blocks {
		switch {
		case b.Kind == document.Paragraph:
		case b.Kind != document.Table || b.Rows[0].Header:
			open = -1
		case open >= 0 && continues(out[open].Rows, b.Rows):
			out[open].Rows = append(out[open].Rows, b.Rows...)
			continue
		default:
			open = len(out)
		}
		out = append(out, b)
	}
	return out
}

// continues reports whether rows are as wide as those before them, and do not start the same labels over.
func continues(before, rows []document.Row) bool {
	label := func(row document.Row) string { return document.TextOf(row.Cells[0].Blocks) }
	const mostLabels = 50 // of one field; a longer table need not be searched
	first := label(rows[0])
	startsOver := slices.ContainsFunc(before[:min(len(before), mostLabels)], func(row document.Row) bool { return label(row) == first })
	return len(before[0].Cells) == len(rows[0].Cells) && (first == "" || !startsOver)
}
