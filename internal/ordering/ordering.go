// Package ordering writes the XPath that compares dates and numbers.
//
// The tests are XPath 1.0 that means the same in XPath 2.0: only numbers are compared by size, and
// no text becomes a number before its form is checked, since engines differ over "+1" and "1e3".
// A value that cannot be compared passes, because its form is another rule's finding.
//
// Each function takes the name of a value type, and XPath that gives one value as trimmed text.
package ordering

import (
	"fmt"
	"strings"

	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
)

// Applies reports whether the values of a type have an order.
func Applies(valueType string) bool {
	return isNumeric(valueType) || valuetype.Named(valueType).Family == valuetype.Dates
}

// AtLeast tests that a value, or each end of an interval, is not below a minimum that IsBound.
func AtLeast(valueType, value, minimum string) string {
	bound := boundOf(valueType, minimum)
	var tests []string
	for _, end := range endsOf(valueType, value) {
		tests = append(tests, notAfter(bound, end))
	}
	return allOf(tests...)
}

// AtMost tests that a value, or each end of an interval, is not above a maximum that IsBound.
func AtMost(valueType, value, maximum string) string {
	bound := boundOf(valueType, maximum)
	var tests []string
	for _, end := range endsOf(valueType, value) {
		tests = append(tests, notAfter(end, bound))
	}
	return allOf(tests...)
}

// InOrder tests that one value is not after another. Intervals that overlap are in order.
func InOrder(firstType, first, secondType, second string) string {
	start := endsOf(firstType, first)[0]
	ends := endsOf(secondType, second)
	return notAfter(start, ends[len(ends)-1])
}

// Forward tests that an interval does not end before it starts. It is "" if the type has no intervals.
func Forward(valueType, value string) string {
	if !valuetype.Named(valueType).IsEDTF() {
		return ""
	}
	start, end := edtfEnds(valueType, value)
	start.isComparable = allOf(start.isComparable, hasMarksInPlace(valueType, value))
	isSingle := fmt.Sprintf("not(contains(%s, '/'))", asInterval(valueType, value))
	return anyOf(isSingle, notAfter(start, end))
}

// A point is a number, or a date that is no interval. Its members are XPath.
type point struct {
	isComparable string // "" if that is known
	// A date stands for all the days from its lowest to its highest, so two dates compare at the
	// coarser of their precisions.
	lowest, highest string
	// hasTime tests for a time of day. It is "" where there can be none.
	hasTime                 string
	firstSecond, lastSecond string
}

// endsOf returns the start and the end of a value, or one point if its type has no intervals.
func endsOf(valueType, value string) []point {
	if isNumeric(valueType) {
		return []point{numberPoint(valueType, value)}
	}
	switch valueType {
	case valuetype.Date:
		return []point{plainDay(value)}
	case valuetype.DateTime:
		return []point{withTime(plainDay(upTo(value, "T")), valueType, value)}
	}
	start, end := edtfEnds(valueType, value)
	ends := []point{withTime(start, valueType, value), withTime(end, valueType, value)}
	for i := range ends {
		ends[i].isComparable = allOf(ends[i].isComparable, hasMarksInPlace(valueType, value))
	}
	return ends
}

func notAfter(a, b point) string {
	test := a.lowest + " <= " + b.highest
	if a.hasTime != "" && b.hasTime != "" {
		bothTimed := allOf(a.hasTime, b.hasTime)
		byTime := allOf(bothTimed, a.firstSecond+" <= "+b.lastSecond)
		test = anyOf(byTime, allOf(not(bothTimed), test))
	}
	canCompare := allOf(a.isComparable, b.isComparable)
	if canCompare == "" {
		return test
	}
	// Most values pass, so the longer test of their form comes second.
	return anyOf(test, not(canCompare))
}

func isNumeric(valueType string) bool { return valuetype.Named(valueType).Family == valuetype.Numbers }

func numberPoint(valueType, text string) point {
	marks := []string{"", "+", "-"}
	if valueType == valuetype.Number {
		marks = append(marks, ".", "+.", "-.")
	}
	number := fmt.Sprintf("number(translate(%s, '+', ''))", text)
	last := fmt.Sprintf("substring(%[1]s, string-length(%[1]s))", text)
	hasForm := allOf(
		isOneOf(withoutDigits(text), marks),
		fmt.Sprintf("not(translate(substring(%s, 2), '0123456789.', ''))", text), // a sign comes first
		isOneOf(shape(last), []string{"9"}),
	)
	return point{isComparable: hasForm, lowest: number, highest: number}
}

// allOf leaves out the tests that are "".
func allOf(tests ...string) string {
	var given []string
	for _, test := range tests {
		if test != "" {
			given = append(given, test)
		}
	}
	return strings.Join(given, " and ")
}

func anyOf(tests ...string) string { return "(" + strings.Join(tests, " or ") + ")" }

func not(test string) string { return "not(" + test + ")" }

// isOneOf names the text only once, since it may be a long expression.
func isOneOf(text string, choices []string) string {
	list := xpath.Quote(" " + strings.Join(choices, " ") + " ")
	return fmt.Sprintf("contains(%s, concat(' ', translate(%s, ' ', '_'), ' '))", list, text)
}

// upTo is the text before a mark, or all of it if it has none.
func upTo(text, mark string) string {
	return fmt.Sprintf("substring-before(concat(%s, '%[2]s'), '%[2]s')", text, mark)
}

// shape writes each digit as 9.
func shape(text string) string { return fmt.Sprintf("translate(%s, '012345678', '999999999')", text) }

func withoutDigits(text string) string { return fmt.Sprintf("translate(%s, '0123456789', '')", text) }
