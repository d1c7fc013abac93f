package template

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/template/xlsx"
	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/validator/rules"
)

// firstRecordRow is the row below the headers.
const firstRecordRow = 2

// The site's colours.
const (
	white     = "FFFFFF"
	grey      = "566167"
	green     = "14625A"
	darkGreen = "143F3B"
)

// Workbook returns template.xlsx, and says what Excel has no room for.
func Workbook(c *compile.Compiled) (data []byte, omitted []string, err error) {
	book, omitted := newWorkbook(c, columns(c), nil)
	data, err = book.Bytes()
	return data, omitted, err
}

const noRoomForList = `"%s" has no dropdown, since the lists have more values than a worksheet has rows.`

// newWorkbook returns the template with these columns, and with rows below them unless rows is nil.
func newWorkbook(c *compile.Compiled, all []column, rows iter.Seq2[[]string, error]) (book *xlsx.Workbook, omitted []string) {
	if len(all) > xlsx.MaxColumns {
		omitted = append(omitted, fmt.Sprintf(`A worksheet holds %s, so those from "%s" on are left out.`,
			english.Count(xlsx.MaxColumns, "column"), all[xlsx.MaxColumns].Header))
		all = all[:xlsx.MaxColumns]
	}
	book = new(xlsx.Workbook)
	records := book.AddSheet(c.Labels.Get("records sheet"))
	writeGuide(c, book.AddSheet(c.Labels.Get("guide sheet")), records, all)
	lists := newListSheet(book, c.Labels.Get("lists sheet"))

	records.Data = rows
	records.FrozenRows = 1
	records.Rows = make([][]xlsx.Cell, 1)
	for i, col := range all {
		records.Rows[0] = append(records.Rows[0], xlsx.Cell{Text: col.Header, Style: headerStyle(col.obligation)})
		records.Widths = append(records.Widths, col.width())
		letters := xlsx.Letters(i + 1)
		input := xlsx.Input{Cells: fmt.Sprintf("%s1:%[1]s%d", letters, xlsx.MaxRows), Title: col.Header, Prompt: prompt(c, col)}
		if xlsx.Length(input.Title) > xlsx.MaxTitle {
			input.Title = col.Field.Name
		}
		if values, closed := col.choices(); len(values) > 0 {
			header := input // which has the prompt, but no dropdown
			header.Cells = letters + "1"
			input.Cells = fmt.Sprintf("%s%d:%[1]s%[3]d", letters, firstRecordRow, xlsx.MaxRows)
			records.Inputs = append(records.Inputs, header)
			input.List = lists.add(values, col.separator)
			if input.List == "" {
				omitted = append(omitted, fmt.Sprintf(noRoomForList, col.Header))
			} else if closed {
				input.Alert, input.AlertText = alert(c, col)
			}
		}
		records.Inputs = append(records.Inputs, input)
	}
	return book, omitted
}

// width returns the characters that a column needs for its header, which is bold, and its example.
func (col column) width() int {
	const narrowest, widest = 18, 40
	const headerMargin, exampleMargin = 4, 2
	needed := max(xlsx.Length(col.Header)+headerMargin, xlsx.Length(col.example)+exampleMargin)
	return min(max(needed, narrowest), widest)
}

// headerStyle has the colours of the site's badges. They differ in depth too, for those who cannot tell hues apart.
func headerStyle(o fields.Obligation) xlsx.Style {
	style := xlsx.Style{Color: "1F2629", Fill: "EFEFEB", Bold: true, Wrap: true, Ruled: true}
	switch o {
	case fields.Required:
		style.Color, style.Fill = white, green
	case fields.RequiredIfApplicable:
		style.Color, style.Fill = "0B3D38", "9FD3CA"
	case fields.StronglyRecommended, fields.Recommended, fields.RecommendedIfApplicable:
		style.Color, style.Fill = "1B4373", "D3E3F8"
	case fields.NotRecommended:
		style.Color, style.Fill = "7A4F00", "FBE9BD"
	}
	return style
}

// prompt gives its room first to what the validator checks, then to the example, and the rest to the instruction.
func prompt(c *compile.Compiled, col column) string {
	const longestStanding, longestExample, longestAdvice = 110, 80, 70
	const longestAddress = 110
	first := xlsx.Cut(col.standing, longestStanding)
	advice := xlsx.Cut(separatorAdvice(c, col), longestAdvice)
	var checked, example string
	textWith := func(instruction string) string {
		lines := []string{first, instruction, checked, example, advice}
		return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
	}
	room := func() int { return xlsx.MaxPrompt - xlsx.Length(textWith("")) - len("\n") }

	checked = xlsx.Cut(strings.Join(limits(c, col), "\n"), room())
	if col.example != "" {
		longest := longestExample
		if !strings.Contains(col.example, " ") { // an address or a code misleads if its end is missing
			longest = longestAddress
		}
		line := xlsx.Cut(c.Labels.Get("for example", col.example), longest)
		if xlsx.Length(line) <= room() {
			example = line
		}
	}
	return textWith(cutAtSentence(col.instruction, room()))
}

// cutAtSentence shortens a text, to whole sentences if that keeps more than half of what fits.
func cutAtSentence(text string, most int) string {
	cut := xlsx.Cut(text, most)
	if end := strings.LastIndex(cut, ". "); cut != text && end > len(cut)/2 {
		return cut[:end+1]
	}
	return cut
}

// alert refuses a value outside a closed list only where the validator is sure to call it an error.
func alert(c *compile.Compiled, col column) (xlsx.Alert, string) {
	switch {
	case col.splits():
		return xlsx.Ask, c.Labels.Get("not listed or several", cmp.Or(col.Field.Separator, c.Set.Sheet.Separator))
	case len(col.unlisted()) > 0, col.writesLabel():
		return xlsx.Ask, c.Labels.Get("not listed")
	case slices.ContainsFunc(col.checks, func(check compile.Check) bool {
		return check.Kind == rules.List && (check.IgnoreCase || check.Severity != rules.Error)
	}):
		return xlsx.Ask, c.Labels.Get("not listed")
	}
	return xlsx.Refuse, c.Labels.Get("not listed")
}

// listSheet holds the values of the dropdowns, one list below the other, each once and with no heading.
type listSheet struct {
	sheet  *xlsx.Sheet
	ranges map[string]string
}

func newListSheet(book *xlsx.Workbook, name string) listSheet {
	hidden := book.AddSheet(name)
	hidden.Hidden = true
	return listSheet{sheet: hidden, ranges: map[string]string{}}
}

// add returns the range that holds the values, as they are typed in a cell that is split at
// separator, or "" if there is no room.
func (l listSheet) add(values []string, separator string) string {
	key := separator + "\x00" + strings.Join(values, "\x00")
	above := len(l.sheet.Rows)
	if l.ranges[key] == "" && above+len(values) <= xlsx.MaxRows {
		for _, value := range values {
			l.sheet.Rows = append(l.sheet.Rows, []xlsx.Cell{{Text: sheet.Join([]string{value}, separator)}})
		}
		l.ranges[key] = l.sheet.Range(1, above+1, above+len(values))
	}
	return l.ranges[key]
}
