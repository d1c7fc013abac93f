// Plain conditions become XPath 1.0, so that every reader of the rule file can run them.

package compile

import (
	"fmt"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xpath"
)

// ownValue is the value of the node at which an expression runs.
const ownValue = "normalize-space(.)"

// Condition returns a "when" as XPath that runs at an occurrence of context, or with nil at the record.
func (c *Compiled) Condition(context *fields.Field, when fields.XPath) string {
	if when.Source != "" {
		return when.Prefixed
	}
	var tests []string
	for _, condition := range when.Conditions() {
		tests = append(tests, c.condition(context, condition))
	}
	return strings.Join(tests, " and ")
}

func (c *Compiled) condition(context *fields.Field, condition fields.Condition) string {
	found := c.occurrences(context, condition.Field)
	if len(condition.Values) == 0 {
		if condition.Negated {
			return "not(" + found + ")"
		}
		return found
	}
	matching := found + "[" + hasValue(condition.Field, condition.Values) + "]"
	if condition.Negated {
		return found + " and not(" + matching + ")"
	}
	return matching
}

// hasValue tests, at an occurrence of a field, that it has one of the values.
func hasValue(f *fields.Field, values []string) string {
	var spellings []string
	for _, value := range values {
		spellings = append(spellings, unitext.Spellings(value, f.IgnoreCase)...)
	}
	text := ownValue
	if f.IgnoreCase {
		capitals, lowered := unitext.CaseTable(strings.Join(spellings, ""))
		text = fmt.Sprintf("translate(%s, %s, %s)", text, xpath.Quote(capitals), xpath.Quote(lowered))
	}
	var tests []string
	for _, value := range spellings {
		if f.Separator == "" {
			tests = append(tests, text+" = "+xpath.Quote(value))
		} else {
			tests = append(tests, hasPiece(text, f.Separator, value))
		}
	}
	return strings.Join(tests, " or ")
}

// hasPiece tests that a value is among those that a separator gives. XPath 1.0 cannot split, so it
// looks for the value between two separators, with and without a space on each side.
func hasPiece(text, separator, value string) string {
	enclosed := fmt.Sprintf("concat(%s, %s, %s)", xpath.Quote(separator+" "), text, xpath.Quote(" "+separator))
	var tests []string
	for _, spaced := range []string{value, " " + value, value + " ", " " + value + " "} {
		tests = append(tests, fmt.Sprintf("contains(%s, %s)", enclosed, xpath.Quote(separator+spaced+separator)))
	}
	return strings.Join(tests, " or ")
}
