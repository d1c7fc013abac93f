// Counts, bounds and separators that contradict a field's other keys, so that no record could pass
// or the key could not be checked.

package fields

import (
	"fmt"
	"strings"

	"fieldguide/internal/ordering"
	"fieldguide/internal/valuetype"
)

func (r *reader) checkBounds(f *Field) {
	r.checkCounts(f)
	r.checkRange(f)
	r.checkBlankSeparator(f.Place.node)
	if f.Separator != "" {
		r.checkSeparatorInList(f)
		r.checkSeparatorInType(f)
	}
}

// ownKey returns the value of the first of two keys that conflict, unless that one is inherited
// and the other is not: the author can only change their own file.
func ownKey(f *Field, key, other string) *node {
	n := f.Place.Key(key).node
	if n.file.inherited && f.Place.Has(other) && !f.Place.Key(other).node.file.inherited {
		return f.Place.Key(other).node
	}
	return n
}

func (r *reader) checkCounts(f *Field) {
	onceByNature := f.Kind == KindAttribute && !f.Place.Has("path") && !f.usedThroughout()
	switch {
	case f.AtMost > 0 && f.AtLeast > f.AtMost:
		message := fmt.Sprintf(`"%s" cannot have at least %d values and at most %d.`, f.Name, f.AtLeast, f.AtMost)
		r.fail(ownKey(f, "at_least", "at_most"), "conflict", message, `Lower "at_least", or raise "at_most".`)
	case !f.Repeatable && f.AtLeast > 1:
		message := fmt.Sprintf(`"%s" is not repeatable, so it cannot have at least %d values.`, f.Name, f.AtLeast)
		r.fail(ownKey(f, "at_least", "repeatable"), "conflict", message, `Write "repeatable: yes", or leave "at_least" empty.`)
	case !f.Repeatable && f.AtMost > 1:
		message := fmt.Sprintf(`"%s" is not repeatable, so it cannot have as many as %d values.`, f.Name, f.AtMost)
		r.fail(ownKey(f, "at_most", "repeatable"), "conflict", message, `Write "repeatable: yes", or leave "at_most" empty.`)
	case onceByNature && f.AtLeast > 1 && f.Separator == "":
		message := fmt.Sprintf(`An element has the attribute %s only once, so it cannot have at least %d values.`, f.Name, f.AtLeast)
		r.fail(f.Place.Key("at_least").node, "conflict", message, `If one attribute holds several values, add a "separator".`)
	}
}

func (r *reader) checkRange(f *Field) {
	hasMinimum := r.checkBound(f, "minimum", f.Minimum)
	hasMaximum := r.checkBound(f, "maximum", f.Maximum)
	if hasMinimum && hasMaximum && ordering.After(f.Type, f.Minimum, f.Maximum) {
		message := fmt.Sprintf(`The minimum of "%s", %s, is above its maximum, %s.`, f.Name, f.Minimum, f.Maximum)
		r.fail(ownKey(f, "minimum", "maximum"), "conflict", message, "Exchange them, or correct one.")
	}
}

// checkBound reports whether the field has a bound under a key that values can be compared with.
func (r *reader) checkBound(f *Field, key, bound string) (ok bool) {
	misspelledType := f.Place.Has("type") && !strings.EqualFold(f.Place.node.getText("type"), f.Type)
	switch {
	case bound == "":
	case misspelledType: // it has its own message
	case f.Type == "" && f.usedThroughout(): // it may get its type where it is used
	case !ordering.Applies(f.Type):
		message := fmt.Sprintf(`"%s" limits a number or a date, and "%s" is neither.`, key, f.Name)
		r.fail(ownKey(f, key, "type"), "conflict", message, orderedTypesHint+` To limit how many values it has, use "at_least" or "at_most".`)
	case !ordering.IsBound(f.Type, bound):
		message := fmt.Sprintf(`"%s" cannot be the %s of "%s", which has the type %s.`, shorten(bound), key, f.Name, f.Type)
		r.fail(ownKey(f, key, "type"), "bad-value", message, boundHint(f))
	default:
		return true
	}
	return false
}

func boundHint(f *Field) string {
	switch {
	case f.family() == valuetype.Dates:
		return "Write one date, such as 1839, 1839-08 or 1839-08-19."
	case f.Type == valuetype.Integer:
		return "Write a whole number in digits, with no comma or unit."
	}
	return "Write a number in digits, such as 1200 or 0.5, with no comma or unit."
}

// checkBlankSeparator reports a separator that would otherwise be taken for a key left empty.
func (r *reader) checkBlankSeparator(field *node) {
	for _, e := range field.entries {
		switch {
		case e.folded != "separator" || !e.value.empty():
		case e.value.block:
			r.fail(e.value, "bad-value", "YAML reads | or > here as the start of a text of several lines.", `Put it in quotes, as in separator: "|".`)
		case e.value.text != "":
			r.fail(e.value, "bad-value", "White space alone cannot separate values.", `Use a character that no value holds, such as ";".`)
		}
	}
}

func (r *reader) checkSeparatorInList(f *Field) {
	for _, v := range f.Values {
		if !strings.Contains(v.Value, f.Separator) {
			continue
		}
		message := fmt.Sprintf(`The listed value "%s" holds the separator "%s", so it would be cut apart.`, shorten(v.Value), f.Separator)
		// A vocabulary may have values that this field never needs.
		r.reportSeparator(f, message, f.Vocabulary == nil && !f.Open)
		return
	}
}

// typeSamples show the punctuation of each type: what every value has, and what some do.
var typeSamples = map[string]struct{ plainest, fullest string }{
	valuetype.Date:        {"1940", "1940-12-31"},
	valuetype.DateTime:    {"1940", "1940-12-31T19:20:30.5+01:00"},
	valuetype.EDTF:        {"1940", "1940-12?/1945~"},
	valuetype.EDTF2:       {"1940", "[1939-12..1945,1950]"},
	valuetype.URL:         {"http://example.org", "http://example.org/a-b?c=1&d=2#e"},
	valuetype.URI:         {"urn:1", "http://example.org/a-b?c=1&d=2#e"},
	valuetype.Email:       {"name@example.org", "name@example.org"},
	valuetype.Integer:     {"1", "-1"},
	valuetype.Number:      {"1", "-1.5"},
	valuetype.Coordinates: {"30,91", "30.45,-91.19"},
}

func (r *reader) checkSeparatorInType(f *Field) {
	samples := typeSamples[f.Type]
	inEvery := strings.Contains(samples.plainest, f.Separator)
	if inEvery || strings.Contains(samples.fullest, f.Separator) {
		message := fmt.Sprintf(`A value of the type %s, such as %s, holds the separator "%s", so it would be cut apart.`, f.Type, samples.fullest, f.Separator)
		r.reportSeparator(f, message, inEvery)
	}
}

func (r *reader) reportSeparator(f *Field, message string, isError bool) {
	const hint = `Choose a separator that no value holds, such as ";" or "|".`
	at := f.Place.Key("separator").Position()
	if isError {
		r.failAt(at, "conflict", message, hint)
	} else {
		r.warn(at, "cannot-work", message, hint)
	}
}
