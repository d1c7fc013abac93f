package sheet

// A workbook stores a date, a percentage and a shelf mark such as MS-0012 as plain numbers. Only the
// cell's number format, a code such as dd/mm/yyyy or "MS-"0000, tells them apart. A code has up to four
// sections, separated by ";": for positive numbers, negative numbers, zero and text.
//
// A cell is read as it shows, except where that depends on the reader's country or would lose
// digits. So a date is written year first (date.go), and a number is never rounded, grouped in
// thousands or given a currency (number.go).

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/lazy"
)

// format is what a cell's number format says about its value. The zero format is General.
type format struct {
	kind     formatKind
	sections []section // how a plainNumber is laid out
	text     []token   // how a text is laid out, if the format adds to it
}

type formatKind uint8

const (
	plainNumber formatKind = iota
	fullDate
	dateWithoutYear
	yearAndMonth
	yearOnly
	clock // a time of day or a duration
)

const maxFormatLength = 255 // as in Excel

// builtInFormat returns a code that means the same as a format that workbooks only number.
// The numbers are those of ECMA-376 part 1, section 18.8.30. Those from 27 to 36 and from 50 to 58 are East Asian.
func builtInFormat(id string) string {
	n, _ := strconv.Atoi(id) // anything else is 0, the format General
	switch {
	case n == 2, n == 4:
		return "0.00"
	case n == 9:
		return "0%"
	case n == 10:
		return "0.00%"
	case n == 16, n == 56:
		return "d-mmm"
	case n == 17:
		return "mmm-yy"
	case n >= 18 && n <= 21, n == 32, n == 33, n >= 45 && n <= 47:
		return "h:mm:ss"
	case n >= 14 && n <= 22, n >= 27 && n <= 36, n >= 50 && n <= 58:
		return "yyyy-mm-dd"
	}
	return ""
}

// token is a piece of a code: either text that is shown as it is, or a symbol in lower case.
type token struct {
	literal, symbol string
}

// wholeValue is the symbol for a value as it is. General means the same for a number.
const wholeValue = "@"

var (
	codePiece = lazy.Regexp(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|e[+-]|.`)
	symbol    = lazy.Regexp(`^(?i)(\[.*|am/pm|a/p|e[+-]|[0#?.,%/@ymdhse])$`)
	elapsed   = lazy.Regexp(`^\[(h+|m+|s+)\]$`) // a duration, as in [h]:mm
)

// splitCode returns the tokens of each section.
func splitCode(code string) [][]token {
	var sections [][]token
	var tokens []token
	for _, piece := range codePiece().FindAllString(code, -1) {
		switch {
		case piece == ";":
			sections = append(sections, tokens)
			tokens = nil
		case piece[0] == '_', piece[0] == '*': // these only align the cell
		case piece[0] == '"':
			tokens = append(tokens, token{literal: strings.Trim(piece, `"`)})
		case piece[0] == '\\':
			tokens = append(tokens, token{literal: piece[1:]})
		case strings.EqualFold(piece, "general"):
			tokens = append(tokens, token{symbol: wholeValue})
		case symbol().MatchString(piece):
			tokens = append(tokens, token{symbol: strings.ToLower(piece)})
		default:
			tokens = append(tokens, token{literal: piece})
		}
	}
	return append(sections, tokens)
}

func hasSymbol(tokens []token, symbols ...string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return slices.Contains(symbols, t.symbol) })
}

func parseFormat(code string) format {
	if code == "" || len(code) > maxFormatLength {
		return format{}
	}
	sections := splitCode(code)
	f := format{kind: kindOf(sections[0])}
	// "General" is the same symbol as "@", but only "@" makes the last section one for text.
	last := sections[len(sections)-1]
	isForText := hasSymbol(last, wholeValue) && strings.Contains(code, "@")
	if isForText && len(last) > 1 {
		f.text = last
	}
	if isForText && len(sections) > 1 {
		sections = sections[:len(sections)-1]
	}
	if f.kind == plainNumber {
		f.sections = numberSections(sections)
	}
	return f
}

func kindOf(tokens []token) formatKind {
	if hasSymbol(tokens, wholeValue) {
		return plainNumber
	}
	hasDigits := hasSymbol(tokens, "0", "#", "?")
	hasYear := hasSymbol(tokens, "y") || hasSymbol(tokens, "e") && !hasDigits // "e" is the year of an era
	hasMonth := hasSymbol(tokens, "m")
	hasDay := hasSymbol(tokens, "d")
	isDuration := slices.ContainsFunc(tokens, func(t token) bool { return elapsed().MatchString(t.symbol) })
	hasTime := isDuration || hasSymbol(tokens, "h", "s")
	switch {
	case hasYear && (hasDay || hasTime):
		return fullDate
	case hasYear && hasMonth:
		return yearAndMonth
	case hasYear:
		return yearOnly
	case hasDay:
		return dateWithoutYear
	case hasTime: // an "m" beside it means minutes
		return clock
	case hasMonth && !hasDigits:
		return dateWithoutYear
	}
	return plainNumber
}

// show writes a stored number as it was meant.
func (f format) show(stored string, days calendar) string {
	if f.kind == plainNumber && f.sections == nil && isDigits(stored) {
		return stored
	}
	n, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil || math.IsNaN(n) || math.IsInf(n, 0):
		return stored
	case f.kind == plainNumber:
		return showNumber(n, f.sections)
	}
	return f.showDate(n, days)
}

// showText adds to a text what the format puts around it.
func (f format) showText(text string) string {
	if f.text == nil || text == "" {
		return text
	}
	return section{tokens: f.text}.around(text)
}
