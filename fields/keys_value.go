package fields

import (
	"strings"

	"fieldguide/internal/pattern"
)

var types = []string{"text", "choice", "date", "datetime", "edtf", "url", "uri", "email", "integer", "number", "coordinates"}

// constraintKeys are the keys that fields and rules share.
func constraintKeys[T any](of func(*T) *Constraint) []key[T] {
	return []key[T]{
		{"type", oneOf(types), "What sort of value it takes; text by default.", func(r *reader, t *T, n *node) { of(t).Type = keyword(r, n, types, "text") }},
		{"values", textOrListOf("value"), "The allowed values.", func(r *reader, t *T, n *node) { of(t).Values = r.values(n) }},
		{"vocabulary", textShape, "The id of a vocabulary that holds the allowed values.", func(r *reader, t *T, n *node) { r.useVocabulary(of(t), n) }},
		flagKey("open", "The list only suggests values.", func(t *T) *bool { return &of(t).Open }),
		flagKey("ignore_case", "Compare with the list in lower case.", func(t *T) *bool { return &of(t).IgnoreCase }),
		{"pattern", textShape, "A regular expression that the whole value matches.", func(r *reader, t *T, n *node) { of(t).Pattern = r.pattern(n) }},
	}
}

var valueKeys = []key[Value]{
	textKey("value", "The value as records hold it.", func(v *Value) *string { return &v.Value }),
	textKey("label", "A name for it, where the value is a code.", func(v *Value) *string { return &v.Label }),
	proseKey("definition", "When to use it.", func(v *Value) *string { return &v.Definition }),
	{"mappings", pairsShape, "Its counterpart in each other scheme.", func(r *reader, v *Value, n *node) { v.Mappings = r.pairs(n, "MARC: Leader/06 a") }},
	flagKey("recommended", "It is the preferred value.", func(v *Value) *bool { return &v.Recommended }),
}

var vocabularyKeys = []key[Vocabulary]{
	textKey("name", "What the guide calls it.", func(v *Vocabulary) *string { return &v.Name }),
	urlKey("url", "Where it is published.", func(v *Vocabulary) *string { return &v.URL }),
	{"values", textOrListOf("value"), "Its values.", func(r *reader, v *Vocabulary, n *node) { v.Values = r.values(n) }},
	{"file", textShape, "A CSV or text file beside the profile, in place of values.", (*reader).vocabularyFile},
	removeKey[Vocabulary](),
}

func (r *reader) pattern(n *node) string {
	expr := r.prose(n)
	if _, err := pattern.Compile(expr); err != nil {
		cause, remedy := pattern.Explain(err)
		r.fail(n, "bad-pattern", "The pattern cannot be used: "+cause+".", remedy)
		return ""
	}
	return expr
}

func (r *reader) values(n *node) []Value {
	if n.kind == scalar && !n.quoted && (strings.Count(n.text, ", ") > 1 || strings.Contains(n.text, "; ") || strings.Contains(n.text, " -") || strings.Contains(strings.TrimSpace(n.text), "\n")) {
		r.warn(Place{n}.Position(), "list-as-text", "This is read as one value, not as a list.",
			`Write a list as [maps, letters], or give each value a line that starts with "- ". If it is one value, put it in quotes.`)
	}
	var values []Value
	for _, item := range n.each() {
		var v Value
		if item.kind != table {
			v.Value = r.text(item)
		} else if readKeys(r, item, "a value", valueKeys, &v) {
			r.need(item, "a value", "value", "still image")
		}
		if inCurlyQuotes(item) {
			r.fail(item, "bad-value", curlyMessage, curlyHint+" If records do hold the curly ones, put straight ones around them.")
		} else if item.empty() {
			r.fail(item, "bad-value", "This item of the list is empty.", `Remove it. To let an element be empty, write "allow_blank: yes".`)
		} else if v.Value != "" {
			values = append(values, v)
		}
	}
	return values
}

func (r *reader) vocabularies(p *Profile, n *node) {
	for _, e := range r.named(n, "genres: {values: [maps, letters]}") {
		v := &Vocabulary{ID: e.key.text, Name: e.key.text, Place: Place{e.value}}
		if readKeys(r, e.value, "a vocabulary", vocabularyKeys, v) {
			r.atMostOne(e.value, "A vocabulary", "values", "file")
		}
		p.Vocabularies = append(p.Vocabularies, v)
	}
}
