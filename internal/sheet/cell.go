package sheet

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// CellName names a cell as spreadsheet programs do: column 4 of row 14 is "D14".
func CellName(column, row int) string {
	letters := ""
	for ; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters + strconv.Itoa(row)
}

// Split returns the values in a cell, with their spaces normalised and without the empty ones.
// A backslash before the separator makes it plain text.
func Split(cell, separator string) []string {
	var values []string
	for _, slot := range AppendSlots(nil, cell, separator) {
		if slot != "" {
			values = append(values, xmltree.NormalizeSpace(slot))
		}
	}
	return values
}

// AppendSlots appends the values in a cell as Split finds them, but keeps the place of an empty one
// as "", so that "a||b" and "a||" have three. An empty cell has none. A value keeps the line breaks
// within it, as between the paragraphs of an abstract.
func AppendSlots(slots []string, cell, separator string) []string {
	if cell == "" {
		return slots
	}
	if separator == "" {
		return append(slots, slotOf(cell))
	}
	var start strings.Builder // of a value that holds the separator
	for {
		part, rest, found := strings.Cut(cell, separator)
		if !found {
			return append(slots, slotOf(start.String()+part))
		}
		before, escaped := strings.CutSuffix(part, `\`)
		if escaped {
			start.WriteString(before)
			start.WriteString(separator)
		} else {
			slots = append(slots, slotOf(start.String()+part))
			start.Reset()
		}
		cell = rest
	}
}

func slotOf(text string) string {
	if unitext.IsBlank(text) {
		return ""
	}
	return tidyLines(text)
}

// Join writes values in one cell, so that Split gives them back.
func Join(values []string, separator string) string {
	if separator == "" {
		return strings.Join(values, " ")
	}
	gap := " " // which Split trims
	if strings.Contains(separator, " ") {
		gap = "\u00A0"
	}
	parts := make([]string, len(values))
	for i, value := range values {
		parts[i] = strings.ReplaceAll(value, separator, `\`+separator)
		if value == "" || i == len(values)-1 {
			continue
		}
		// The end of a value must neither escape the separator nor seem to start it.
		if last := value[len(value)-1:]; last == `\` || strings.Contains(separator[:len(separator)-1], last) {
			parts[i] += gap
		}
	}
	return strings.Join(parts, separator)
}

// isSpace includes the three no-break spaces, which come with text pasted from the web or Word.
func isSpace(c rune) bool {
	return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\u00A0' || c == '\u202F' || c == '\u2007'
}

func tidy(cell string) string { return xmltree.NormalizeSpace(strings.TrimFunc(cell, isSpace)) }

func tidyLines(cell string) string {
	if !strings.Contains(cell, "\n") {
		return tidy(cell)
	}
	lines := strings.Split(strings.TrimFunc(cell, isSpace), "\n")
	for i, line := range lines {
		lines[i] = xmltree.NormalizeSpace(line)
	}
	return strings.Join(lines, "\n")
}

func isFilled(cell string) bool { return !unitext.IsBlank(cell) }

// debris lists what spreadsheet programs show for a formula that has failed.
var debris = []string{
	"#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!", "#SPILL!", "#CALC!", "#FIELD!", "#BLOCKED!",
	"#CONNECT!", "#BUSY!", "#UNKNOWN!", "#PYTHON!", "#GETTING_DATA", "#ERROR!",
	// As German, French and Spanish Excel write them to CSV.
	"#BEZUG!", "#NV", "#WERT!", "#ZAHL!", "#VALEUR!", "#NOM?", "#NOMBRE!", "#¡REF!", "#N/D", "#¡VALOR!", "#¿NOMBRE?", "#¡DIV/0!", "#¡NUM!",
}

// IsDebris reports whether a cell holds what a failed formula leaves, such as #REF!, or the row
// of # that stands for a date that cannot be shown.
func IsDebris(cell string) bool {
	cell = strings.TrimFunc(cell, isSpace)
	if code, ok := strings.CutPrefix(cell, "Err:5"); ok { // LibreOffice has Err:501 and up
		return len(code) == 2 && isDigits(code)
	}
	if !strings.HasPrefix(cell, "#") {
		return false
	}
	const shortestRow = "#####" // fewer may have been typed
	isRowOfHashes := len(cell) >= len(shortestRow) && strings.Trim(cell, "#") == ""
	return isRowOfHashes || slices.Contains(debris, cell)
}

// Undefuse takes off the apostrophe that Writer puts before a formula sign.
func Undefuse(cell string) string {
	if strings.HasPrefix(cell, "'") && needsDefusing(cell) {
		return cell[1:]
	}
	return cell
}

func isDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(c rune) bool { return c < '0' || c > '9' })
}
