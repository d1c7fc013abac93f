// A "when" is XPath, or plain conditions that name fields: {has: Type}, {field: Type, is: text}.
// A plain one can name a field further down the profile, so it is read once all fields are known.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// Condition is one part of a "when" that is written without XPath. Without Values it is "has" or,
// negated, "lacks". With Values it is "is" or, negated, "is_not", for which the field must occur too.
type Condition struct {
	Field   *Field
	Values  []string
	Negated bool
}

// When returns a "when" that holds where all the conditions do. It has no Source and no Prefixed.
func When(conditions ...Condition) XPath {
	if len(conditions) == 0 {
		return XPath{}
	}
	return XPath{plain: &conditions}
}

// Given reports whether there is a condition at all, in XPath or plain.
func (x XPath) Given() bool { return x.Source != "" || x.plain != nil }

// Conditions returns the parts of a plain "when", which must all hold. It is nil for one in XPath.
func (x XPath) Conditions() []Condition {
	if x.Source != "" || x.plain == nil {
		return nil
	}
	return *x.plain
}

// conditionKeys are all read by readCondition, since each depends on the others.
var conditionKeys = []key[Condition]{
	laterKey[Condition]("has", textShape, "The name or id of a field that must occur."),
	laterKey[Condition]("lacks", textShape, "The name or id of a field that must not occur."),
	laterKey[Condition]("field", textShape, "The name or id of the field whose value is or is_not looks at."),
	laterKey[Condition]("is", textsShape, "A value, or several, of which the field must have one."),
	laterKey[Condition]("is_not", textsShape, "A value, or several, of which the field must have none, though it occurs."),
}

const conditionForms = "Write {has: FIELD}, {lacks: FIELD}, {field: FIELD, is: VALUE} or {field: FIELD, is_not: VALUE}."

// xpathWhen reads the "when" of a table if it is XPath, and leaves a plain one to plainWhen.
func (r *reader) xpathWhen(owner *node, context *Field) XPath {
	if isPlain(owner.get("when")) {
		return XPath{}
	}
	return r.condition(owner, "when", context)
}

func isPlain(when *node) bool { return when != nil && when.kind != scalar }

// plainWhen reads plain conditions, whose fields are looked for from within container.
func (r *reader) plainWhen(when *node, container *Field) XPath {
	var conditions []Condition
	for _, item := range when.each() {
		if c, ok := r.readCondition(item, container); ok {
			conditions = append(conditions, c)
		}
	}
	return When(conditions...)
}

func (r *reader) readCondition(n *node, container *Field) (c Condition, ok bool) {
	fieldKey, ok := r.checkConditionKeys(n)
	if !ok {
		return c, false
	}
	r.key = fieldKey
	c.Field, ok = r.namedField(n.get(fieldKey), container)
	if !ok {
		return c, false
	}
	c.Negated = n.has("lacks") || n.has("is_not")
	r.key = "is"
	if c.Negated {
		r.key = "is_not"
	}
	values := n.get(r.key)
	for _, item := range values.each() {
		value := r.text(item)
		if value != "" {
			r.checkConditionValue(item, c.Field)
			c.Values = append(c.Values, value)
		}
	}
	if values != nil && len(c.Values) == 0 {
		r.fail(values, "bad-value", fmt.Sprintf(`"%s" has no value to compare with.`, r.key), conditionForms)
		return c, false
	}
	return c, true
}

// checkConditionKeys reports a condition that has none of the four forms, or returns the key that
// names its field.
func (r *reader) checkConditionKeys(n *node) (fieldKey string, ok bool) {
	if n.kind != table {
		r.fail(n, "wrong-shape", `"when" takes XPath, or conditions that name fields, and this item of its list is neither.`,
			conditionForms+" If this is XPath, put all of it in single quotes.")
		return "", false
	}
	if hint, ok := r.fieldAsKeyHint(n); ok {
		r.fail(n, "unknown-key", `A condition names its field after "field", not as a key.`, hint)
		return "", false
	}
	before := len(r.problems)
	readKeys(r, n, "a condition", conditionKeys, &Condition{})
	if r.failedSince(before) {
		return "", false
	}
	fieldKeys := slices.DeleteFunc([]string{"has", "lacks", "field"}, func(key string) bool { return !n.has(key) })
	hasValues := n.has("is") || n.has("is_not")
	switch {
	case len(fieldKeys) == 0:
		r.fail(n, "missing-key", "This condition names no field.", conditionForms)
	case len(fieldKeys) > 1:
		r.fail(n.get(fieldKeys[1]), "conflict", fmt.Sprintf(`A condition cannot have both "%s" and "%s".`, fieldKeys[0], fieldKeys[1]),
			"If both must hold, write a list of two conditions, such as [{has: Type}, {lacks: Date}].")
	case n.has("field") && !hasValues:
		r.fail(n, "missing-key", `A condition with "field" needs "is" or "is_not".`, `If any value will do, write "has" in place of "field".`)
	case !n.has("field") && hasValues:
		r.fail(n, "conflict", fmt.Sprintf(`"%s" does not look at values.`, fieldKeys[0]), `Write "field" in its place, with "is" or "is_not".`)
	default:
		return fieldKeys[0], r.atMostOne(n, "a condition", "is", "is_not")
	}
	return "", false
}

// fieldAsKeyHint recognises the likeliest guess at the form, {Type: text}.
func (r *reader) fieldAsKeyHint(n *node) (hint string, ok bool) {
	if len(n.entries) != 1 {
		return "", false
	}
	e := n.entries[0]
	isKnownKey := slices.Contains(keyNames(conditionKeys), e.folded)
	if isKnownKey || e.value.kind != scalar || len(called(e.key.text, r.profile.Fields)) == 0 {
		return "", false
	}
	return fmt.Sprintf("Write {field: %s, is: %s}.", e.key.text, shorten(e.value.text)), true
}

// checkConditionValue reports a value that the field's own list does not allow.
func (r *reader) checkConditionValue(n *node, f *Field) {
	value := r.text(n)
	if f.allows(value) {
		return
	}
	// A profile may shorten its parent's list without rewriting the parent's conditions.
	for parent := r.profile.Parent; parent != nil && n.file.inherited; parent = parent.Parent {
		earlier := parent.fieldWithID(f.ID)
		if earlier != nil && earlier.allows(value) {
			return
		}
	}
	message := fmt.Sprintf(`"%s" is not one of the allowed values of "%s".`, shorten(value), f.Trail())
	r.fail(n, "bad-value", message, suggest.Hint(value, valueTexts(f.Values)))
}

// inWords gives a condition as it follows "when" in a message.
func (x XPath) inWords() string {
	if x.Source != "" {
		return oneLine(x.Source)
	}
	var parts []string
	for _, c := range x.Conditions() {
		parts = append(parts, c.inWords())
	}
	return strings.Join(parts, " and ")
}

func (c Condition) inWords() string {
	if c.Field == nil { // only a program can leave it out
		return ""
	}
	var values []string
	for _, value := range c.Values {
		values = append(values, `"`+value+`"`)
	}
	switch {
	case len(values) == 0 && c.Negated:
		return c.Field.Trail() + " is absent"
	case len(values) == 0:
		return c.Field.Trail() + " is present"
	case c.Negated:
		return c.Field.Trail() + " is not " + english.List(values, "or")
	}
	return c.Field.Trail() + " is " + english.List(values, "or")
}
