package schematron

import (
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/unitext"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// listed tests whether the value is on a rule's list.
func (x *exporter) listed(r *rules.Rule) xpath.Expr {
	const longestInline = 12 // a longer list would bury the test, so it goes into a variable
	found := value
	values := spellings(r)
	if r.IgnoreCase {
		found = lowerCase(found, strings.Join(values, ""))
	}
	if len(values) > longestInline {
		return x.inLongList(found, values)
	}
	var choices []xpath.Expr
	for _, v := range values {
		choices = append(choices, x.literal(v))
	}
	if x.binding == XSLT2 && len(choices) > 1 {
		return binary(found, "=", &xpath.Sequence{Items: choices})
	}
	return equalsAny(found, choices)
}

// spellings returns a rule's values composed and, where that differs, decomposed. XSLT 1 and
// node-schematron have no normalize-unicode(), so they refuse a value that mixes the two forms.
func spellings(r *rules.Rule) []string {
	var all []string
	for _, listed := range r.Values {
		all = append(all, unitext.Spellings(listed, r.IgnoreCase)...)
	}
	return all
}

// inLongList looks for "|b|" in "|a|b|c|". Text that holds the separator itself could match two
// values in a row, so it fails.
func (x *exporter) inLongList(text xpath.Expr, values []string) xpath.Expr {
	separator := unusedIn(strings.Join(values, ""))
	list := x.constants.variable(separator + strings.Join(values, separator) + separator)
	item := call("concat", literal(separator), text, literal(separator))
	return allOf(not(has(text, separator)), call("contains", list, item))
}

// unusedIn returns a character that the text does not have: a bar if it can, since that reads best.
func unusedIn(text string) string {
	if !strings.Contains(text, "|") {
		return "|"
	}
	separator := '¦'
	for strings.ContainsRune(text, separator) {
		separator++
	}
	return string(separator)
}

// lowerCase lowers each letter whose lower case is among the wanted ones. XPath 2's lower-case()
// would not do: it treats İ and a final Σ otherwise than the validator does.
func lowerCase(text xpath.Expr, wanted string) xpath.Expr {
	capitals, lowered := unitext.CaseTable(wanted)
	return call("translate", text, literal(capitals), literal(lowered))
}

// matches tests the value against a rule's regular expression, or says why it cannot.
func (x *exporter) matches(r *rules.Rule) (xpath.Expr, omission) {
	if x.binding == XSLT1 {
		// The expression is what the validator runs, so a type's test can stand in only for its own.
		isOfType := typeTests[r.Type]
		if isOfType == nil || r.Regex != valuetype.Named(r.Type).Regex {
			return nil, noRegex
		}
		return isOfType(value), ""
	}
	regex, obstacle := pattern.Portable(r.Regex)
	if obstacle != "" {
		return nil, notPortable
	}
	return call("matches", value, x.literal("^("+regex+")$")), ""
}
