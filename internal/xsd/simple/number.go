package simple

// Decimals are compared digit by digit, so they can be of any length.

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

var (
	decimalPrimitive = &primitive{name: "decimal", canonical: canonicalDecimal, compare: compareDecimals}
	floatPrimitive   = &primitive{name: "float", canonical: single.canonical, compare: single.compare}
	doublePrimitive  = &primitive{name: "double", canonical: double.canonical, compare: double.compare}
)

func withoutSign(text string) string {
	if strings.HasPrefix(text, "+") || strings.HasPrefix(text, "-") {
		return text[1:]
	}
	return text
}

func isDigits(text string) bool { return consistsOf(text, isDigit) }

func isInteger(text string) bool { return isDigits(withoutSign(text)) }

func isDecimal(text string) bool {
	whole, fraction, _ := strings.Cut(withoutSign(text), ".")
	if whole == "" {
		return isDigits(fraction)
	}
	return isDigits(whole) && (fraction == "" || isDigits(fraction))
}

// decimal is a number without the zeros that say nothing.
type decimal struct {
	sign            int // -1, 0 or 1
	whole, fraction string
}

func readDecimal(text string) decimal {
	whole, fraction, _ := strings.Cut(withoutSign(text), ".")
	d := decimal{sign: 1, whole: strings.TrimLeft(whole, "0"), fraction: strings.TrimRight(fraction, "0")}
	switch {
	case d.whole == "" && d.fraction == "":
		d.sign = 0
	case strings.HasPrefix(text, "-"):
		d.sign = -1
	}
	return d
}

func canonicalDecimal(text string) string {
	d := readDecimal(text)
	if d.sign < 0 {
		return "-" + d.whole + "." + d.fraction
	}
	return d.whole + "." + d.fraction
}

func compareDecimals(first, second string) order {
	a, b := readDecimal(first), readDecimal(second)
	if a.sign != b.sign {
		return order(cmp.Compare(a.sign, b.sign))
	}
	bySize := cmp.Or(
		cmp.Compare(len(a.whole), len(b.whole)),
		strings.Compare(a.whole, b.whole),
		strings.Compare(a.fraction, b.fraction),
	)
	return order(a.sign * bySize)
}

func isFloat(text string) bool {
	if text == "INF" || text == "-INF" || text == "NaN" {
		return true
	}
	e := strings.IndexAny(text, "eE")
	if e < 0 {
		return isDecimal(text)
	}
	return isDecimal(text[:e]) && isInteger(text[e+1:])
}

// precision is the size of a floating-point number, in bits.
type precision int

const (
	single precision = 32
	double precision = 64
)

func (p precision) read(text string) float64 {
	number, _ := strconv.ParseFloat(text, int(p)) // one that is too large is infinite
	if number == 0 {
		return 0 // and never -0
	}
	return number
}

func (p precision) canonical(text string) string {
	return strconv.FormatFloat(p.read(text), 'g', -1, int(p))
}

// compare takes NaN to equal itself, as XML Schema 1.0 does.
func (p precision) compare(first, second string) order {
	a, b := p.read(first), p.read(second)
	if math.IsNaN(a) != math.IsNaN(b) {
		return unordered
	}
	return order(cmp.Compare(a, b))
}
