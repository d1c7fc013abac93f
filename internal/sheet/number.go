package sheet

// A section of a number format has a placeholder (0, # or ?) for each digit, with any text among
// them. The whole part of a number fills the placeholders from the right.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fieldguide/internal/lazy"
)

// section lays out the numbers that meet its condition.
type section struct {
	tokens   []token
	operator string // of a condition such as [<=9999], or "" for all numbers
	limit    float64
}

var (
	condition = lazy.Regexp(`^\[(<=|>=|<>|<|>|=) *(-?[0-9.]+)\]$`)
	currency  = lazy.Regexp(`\p{Sc}`)
	// A currency may be in brackets with its locale, as in [$€-407]. [$-407] is a locale alone.
	bracketedCurrency = lazy.Regexp(`^\[\$[^-\]]`)
)

// numberSections gives each section its condition. It returns nil for plain digits.
func numberSections(code [][]token) []section {
	first := code[0]
	isGeneral := len(code) == 1 && len(first) == 1 && hasSymbol(first, wholeValue)
	switch {
	case isGeneral, isAbridged(first):
		return nil
	case isAmount(first):
		digits := slices.DeleteFunc(slices.Clone(first), func(t token) bool { return t.symbol == "" })
		return []section{{tokens: digits}}
	}
	sections := make([]section, len(code))
	for i, tokens := range code {
		sections[i].tokens = tokens
	}
	sections[0].readCondition()
	if len(sections) == 1 {
		return sections
	}
	sections[1].readCondition()
	// Without conditions of their own, the sections are for positive numbers, negative ones and the rest.
	hasThird := len(sections) > 2
	if hasThird || sections[0].operator == "" {
		sections[1].operator = cmp.Or(sections[1].operator, "<")
	}
	if hasThird {
		sections[0].operator = cmp.Or(sections[0].operator, ">")
	} else {
		sections[0].operator = cmp.Or(sections[0].operator, ">=")
	}
	return sections
}

func (s *section) readCondition() {
	for _, t := range s.tokens {
		if m := condition().FindStringSubmatch(t.symbol); m != nil {
			s.operator = m[1]
			s.limit, _ = strconv.ParseFloat(m[2], 64) // a limit that is no number counts as 0
		}
	}
}

// isAbridged reports whether a section shows a number roughly: with an exponent, as a fraction,
// or in thousands, which a comma after the last digit asks for.
func isAbridged(tokens []token) bool {
	inThousands := false
	for _, t := range tokens {
		if t.symbol == "," || t.isDigit() {
			inThousands = t.symbol == ","
		}
	}
	isFraction := hasSymbol(tokens, "/") && hasSymbol(tokens, "?", "#")
	return inThousands || isFraction || hasSymbol(tokens, "e+", "e-")
}

// isAmount reports whether a section is for money or accounts, whose signs and brackets are no part of the value.
func isAmount(tokens []token) bool {
	hasWords := false
	for _, t := range tokens {
		if currency().MatchString(t.literal) || bracketedCurrency().MatchString(t.symbol) {
			return true
		}
		hasWords = hasWords || strings.ContainsFunc(t.literal, unicode.IsLetter)
	}
	return hasSymbol(tokens, ",") && !hasWords
}

func (t token) isDigit() bool { return t.symbol == "0" || t.symbol == "#" || t.symbol == "?" }

// shown returns what a token other than a placeholder adds to the cell.
func (t token) shown() string {
	if t.symbol == "%" || t.symbol == "/" {
		return t.symbol
	}
	return t.literal
}

func (s section) takes(n float64) bool {
	switch s.operator {
	case "<":
		return n < s.limit
	case "<=":
		return n <= s.limit
	case ">":
		return n > s.limit
	case ">=":
		return n >= s.limit
	case "=":
		return n == s.limit
	case "<>":
		return n != s.limit
	}
	return true
}

func showNumber(n float64, sections []section) string {
	i := slices.IndexFunc(sections, func(s section) bool { return s.takes(n) })
	if i < 0 {
		return inFull(n)
	}
	s := sections[i]
	shown := strings.TrimSpace(s.layOut(math.Abs(n)))
	switch {
	case shown == "": // a value that is hidden is still there
		return inFull(n)
	case n < 0 && !s.marksNegative():
		return "-" + shown
	}
	return shown
}

// marksNegative reports whether a section is for negative numbers alone and shows so with text of
// its own, as in (12) or 12 BC. A colour is not enough.
func (s section) marksNegative() bool {
	onlyNegative := (s.operator == "<" || s.operator == "<=" || s.operator == "=") && s.limit <= 0
	return onlyNegative && slices.ContainsFunc(s.tokens, func(t token) bool { return t.literal != "" })
}

// layOut writes a number that is not negative.
func (s section) layOut(n float64) string {
	if hasSymbol(s.tokens, "%") {
		n *= 100
	}
	if !slices.ContainsFunc(s.tokens, token.isDigit) {
		return s.around(inFull(n))
	}
	whole, fraction, _ := strings.Cut(inFull(n), ".")
	// The decimal point is where the code has it, or else after the last digit.
	point := slices.Index(s.tokens, token{symbol: "."})
	if point < 0 {
		for i, t := range s.tokens {
			if t.isDigit() {
				point = i + 1
			}
		}
	}
	return fillWhole(s.tokens[:point], whole) + fillFraction(s.tokens[point:], fraction)
}

// around writes a value with the section's text around it.
func (s section) around(value string) string {
	var b strings.Builder
	for _, t := range s.tokens {
		b.WriteString(t.shown())
		if t.symbol == wholeValue {
			b.WriteString(value)
			value = "" // a code that repeats it must not multiply a long text
		}
	}
	return b.String()
}

// fillWhole fills placeholders from the right. The first one takes all the digits that are left.
func fillWhole(tokens []token, digits string) string {
	first := slices.IndexFunc(tokens, token.isDigit)
	shown := ""
	for i, t := range slices.Backward(tokens) {
		switch {
		case !t.isDigit():
			shown = t.shown() + shown
		case digits == "" && t.symbol == "0":
			shown = "0" + shown
		case digits == "", i == first:
			shown = digits + shown
			digits = ""
		default:
			last := len(digits) - 1
			shown = digits[last:] + shown
			digits = digits[:last]
		}
	}
	return shown + digits // they are left only by a code such as .00
}

// fillFraction writes all the decimals, the zeros that the code adds to them, and the text that follows.
func fillFraction(tokens []token, digits string) string {
	zeros := 0
	text := ""
	for _, t := range tokens {
		if t.symbol == "0" {
			zeros++
		}
		text += t.shown()
	}
	digits += strings.Repeat("0", max(0, zeros-len(digits)))
	if digits == "" {
		return text
	}
	return "." + digits + text
}

// inFull writes the 15 digits that spreadsheet programs keep, without an exponent.
func inFull(n float64) string {
	if n == 0 {
		return "0"
	}
	if rounded, err := strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64); err == nil {
		n = rounded
	}
	return strconv.FormatFloat(n, 'f', -1, 64)
}
