package xpath

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// What XPath does to strings and numbers, where Go's own functions do something else.

// substring returns the characters of s whose positions, from 1, are at least from and less than to.
func substring(s string, from, to float64) string {
	if math.IsNaN(from) || math.IsNaN(to) {
		return ""
	}
	start := len(s) // until a character is found that belongs
	position := 0.0
	for i := range s {
		position++
		if position >= to {
			return s[min(start, i):i]
		}
		if position >= from {
			start = min(start, i)
		}
	}
	return s[start:]
}

// translate replaces each character of from by the one at the same position of to, or drops it if
// to is too short.
func translate(s, from, to string) string {
	const dropped = -1 // as strings.Map wants it
	return strings.Map(func(r rune) rune {
		i := strings.IndexRune(from, r)
		if i < 0 {
			return r
		}
		skip := utf8.RuneCountInString(from[:i])
		for _, replacement := range to {
			if skip == 0 {
				return replacement
			}
			skip--
		}
		return dropped
	}, s)
}

// round rounds halves upwards, and keeps the sign of a result of zero.
func round(x float64) float64 {
	whole := math.Floor(x)
	if x-whole >= 0.5 {
		whole++
	}
	return math.Copysign(whole, x)
}

// parseNumber reads an optional minus sign and a decimal number. Anything else is NaN.
func parseNumber(s string) float64 {
	s = strings.Trim(s, space)
	digits := strings.TrimPrefix(s, "-")
	if digits == "" || numberLength(digits) != len(digits) {
		return math.NaN()
	}
	x, _ := strconv.ParseFloat(s, 64) // out of range gives infinity, as it should
	return x
}

// formatNumber writes a number without an exponent, and zero without a sign.
func formatNumber(x float64) string {
	switch {
	case x == 0:
		return "0"
	case math.IsInf(x, 1):
		return "Infinity"
	case math.IsInf(x, -1):
		return "-Infinity"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
