package ordering

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// A profile's bounds are read by running the XPath that reads values, so the two cannot disagree.

// IsBound reports whether text can be a minimum or a maximum: one value of the type, and no interval or set.
func IsBound(valueType, text string) bool {
	if !Applies(valueType) || strings.ContainsAny(text, "/[{") {
		return false
	}
	form, err := pattern.Compile(valuetype.Named(valueType).Regex)
	if err != nil || !form.MatchString(text) {
		return false
	}
	return holds(endsOf(valueType, xpath.Quote(text))[0].isComparable)
}

// After reports whether one bound is after another, at the coarser of their precisions.
func After(valueType, a, b string) bool {
	return !holds(InOrder(valueType, xpath.Quote(a), valueType, xpath.Quote(b)))
}

// CompareMinimums returns -1, 0 or +1 as minimum a is lower than b, the same, or higher.
func CompareMinimums(valueType, a, b string) int {
	first := boundOf(valueType, asDay(valueType, a, "-01", "-01"))
	second := boundOf(valueType, asDay(valueType, b, "-01", "-01"))
	if first.hasTime != "" && second.hasTime != "" {
		return compare(first.firstSecond, second.firstSecond)
	}
	return compare(first.lowest, second.lowest)
}

// CompareMaximums is CompareMinimums for maximums: 1940 is higher than 1940-06.
func CompareMaximums(valueType, a, b string) int {
	first := boundOf(valueType, asDay(valueType, a, "-12", "-31", "-30", "-29", "-28"))
	second := boundOf(valueType, asDay(valueType, b, "-12", "-31", "-30", "-29", "-28"))
	if first.hasTime != "" && second.hasTime != "" {
		return compare(first.lastSecond, second.lastSecond)
	}
	return compare(first.highest, second.highest)
}

func compare(a, b string) int { return cmp.Compare(evaluate(a), evaluate(b)) }

// asDay completes a year or a month with the first of some days that it has, so that the minimums
// 1900 and 1900-01-01 are the same. It leaves any other bound as it is.
func asDay(valueType, bound, month string, days ...string) string {
	for _, day := range days {
		for _, completed := range []string{bound + month + day, bound + day} {
			if strings.Count(completed[1:], "-") == 2 && IsBound(valueType, completed) {
				return completed
			}
		}
	}
	return bound
}

// boundOf returns a bound with its numbers worked out, which keeps the tests short.
func boundOf(valueType, text string) point {
	p := endsOf(valueType, xpath.Quote(text))[0]
	bound := point{lowest: workedOut(p.lowest), highest: workedOut(p.highest)}
	if p.hasTime != "" && holds(p.hasTime) {
		bound.hasTime = "true()"
		bound.firstSecond = workedOut(p.firstSecond)
		bound.lastSecond = workedOut(p.lastSecond)
	}
	return bound
}

func workedOut(expression string) string {
	return strconv.FormatFloat(evaluate(expression), 'f', -1, 64)
}

func holds(test string) bool { return evaluate("number("+test+")") == 1 }

// evaluate runs XPath that names no node. It gives NaN for any other.
func evaluate(expression string) float64 {
	parsed, err := xpath.Parse(expression)
	if err != nil {
		return math.NaN()
	}
	program, err := xpath.Compile(parsed, nil)
	if err != nil {
		return math.NaN()
	}
	var evaluator xpath.Evaluator
	return evaluator.Number(program, &xmltree.Node{})
}
