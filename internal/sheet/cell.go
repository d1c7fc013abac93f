package sheet

import (
	"slices"
	"strconv"
	"strings"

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
	var long strings.Builder // the start of a value that holds the separator
	for more := true; more; {
		part := cell
		if more = separator != ""; more {
			part, cell, more = strings.Cut(cell, separator)
		}
		if more && strings.HasSuffix(part, `\`) {
			long.WriteString(part[:len(part)-1])
			long.WriteString(separator)
			continue
		}
		escaped := long.String()
		long.Reset()
		if value := tidy(escaped + part); value != "" {
			values = append(values, value)
		}
	}
	return values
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

func isSpace(c rune) bool {
	return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\u00A0' || c == '\u202F' || c == '\u2007'
}

func tidy(cell string) string { return xmltree.NormalizeSpace(strings.TrimFunc(cell, isSpace)) }

func isFilled(cell string) bool { return strings.TrimLeftFunc(cell, isSpace) != "" }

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
	if code, ok := strings.CutPrefix(cell, "Err:5"); ok { // LibreOffice
		return len(code) == 2 && isDigits(code)
	}
	return strings.HasPrefix(cell, "#") && (slices.Contains(debris, cell) || len(cell) >= 5 && strings.Trim(cell, "#") == "")
}

// Undefuse takes off the apostrophe that Writer puts before a formula sign.
func Undefuse(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.IndexByte(formulaStarts, cell[1]) >= 0 {
		return cell[1:]
	}
	return cell
}

func isDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(c rune) bool { return c < '0' || c > '9' })
}
