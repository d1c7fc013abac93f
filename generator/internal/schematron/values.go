package schematron

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/pattern"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// listed tests whether the value is on a rule's list.
func (x *exporter) listed(r *rules.Rule) string {
	const longestInline = 12
	found, values := value, slices.Clone(r.Values)
	if r.IgnoreCase {
		for i, v := range values {
			values[i] = strings.ToLower(v)
		}
		found = lowerCase(found, strings.Join(values, ""))
	}
	if len(values) > longestInline {
		separator := unusedIn(strings.Join(values, ""))
		list := x.constants.name(separator + strings.Join(values, separator) + separator)
		separator = xpath.Quote(separator)
		return allOf(not(call("contains", found, separator)), call("contains", list, call("concat", separator, found, separator)))
	}
	for i, v := range values {
		values[i] = x.literal(v)
	}
	if x.binding == XSLT2 && len(values) > 1 {
		return found + " = (" + strings.Join(values, ", ") + ")"
	}
	return equalsAny(found, values...)
}

func equalsAny(text string, literals ...string) string {
	var tests []string
	for _, literal := range literals {
		tests = append(tests, text+" = "+literal)
	}
	return anyOf(tests...)
}

// unusedIn returns a character that the text does not have.
func unusedIn(text string) string {
	separator := '|'
	for next := '¦'; strings.ContainsRune(text, separator); next++ {
		separator = next
	}
	return string(separator)
}

// lowerCase lowers each letter whose lower case is among the wanted ones. XPath 2's lower-case()
// would not do: it treats İ and a final Σ otherwise than the validator does.
func lowerCase(text, wanted string) string {
	var from, to []rune
	seen := map[rune]bool{}
	for _, lower := range wanted {
		if seen[lower] {
			continue
		}
		seen[lower] = true
		others := []rune{'İ'} // the one capital that folding does not lead to
		for r := unicode.SimpleFold(lower); r != lower; r = unicode.SimpleFold(r) {
			others = append(others, r)
		}
		for _, r := range others {
			if unicode.ToLower(r) == lower {
				from, to = append(from, r), append(to, lower)
			}
		}
	}
	return call("translate", text, xpath.Quote(string(from)), xpath.Quote(string(to)))
}

// matches tests the value against a rule's regular expression, or says why it cannot.
func (x *exporter) matches(r *rules.Rule) (string, omission) {
	regex, obstacle := pattern.Portable(r.Regex)
	switch {
	case obstacle != "" && x.binding == XSLT2:
		return "", notPortable
	case x.binding == XSLT2:
		return call("matches", value, x.literal("^("+regex+")$")), ""
	}
	if isType := typeTests[r.Type]; isType != nil && r.Regex == pattern.OfType(r.Type) {
		return isType(value), ""
	}
	return "", noRegex
}
