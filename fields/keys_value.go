package fields

import (
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
)

// constraintKeys are the keys that fields and rules share.
func constraintKeys[T any](constraint func(*T) *Constraint) []key[T] {
	return []key[T]{
		{"type", oneOf(valuetype.Names()), "What sort of value it takes; text by default.",
			func(r *reader, t *T, n *node) { constraint(t).Type = keyword(r, n, valuetype.Names(), valuetype.Text) }},
		{"values", textOrListOf("value"), "The allowed values.",
			func(r *reader, t *T, n *node) { constraint(t).Values = r.values(n) }},
		{"vocabulary", textsShape, "The id of a vocabulary that holds the allowed values, or a list of such ids.",
			func(r *reader, t *T, n *node) { r.useVocabulary(constraint(t), n) }},
		flagKey("open", "The list only suggests values.", func(t *T) *bool { return &constraint(t).Open }),
		flagKey("ignore_case", "Compare with the list in lower case.", func(t *T) *bool { return &constraint(t).IgnoreCase }),
		{"pattern", textShape, "A regular expression that the whole value matches.",
			func(r *reader, t *T, n *node) { constraint(t).Pattern = r.pattern(n) }},
	}
}

var valueKeys = []key[Value]{
	textKey("value", "The value as records hold it.", func(v *Value) *string { return &v.Value }),
	textKey("label", "A name for it, where the value is a code.", func(v *Value) *string { return &v.Label }),
	proseKey("definition", "When to use it.", func(v *Value) *string { return &v.Definition }),
	pairsKey("mappings", "Its counterpart in each other scheme.", "MARC: Leader/06 a", func(v *Value) *[]Pair { return &v.Mappings }),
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
	if n.kind == scalar && !n.quoted && looksLikeList(n.text) {
		r.warn(n.position(), "list-as-text", "This is read as one value, not as a list.",
			`Write a list as [maps, letters], or give each value a line that starts with "- ". If it is one value, put it in quotes.`)
	}
	var values []Value
	for _, item := range n.each() {
		var v Value
		if item.kind == table {
			readKeys(r, item, "a value", valueKeys, &v)
			r.requireKey(item, "a value", "value", "still image")
		} else {
			v.Value = r.text(item)
		}
		switch {
		case inCurlyQuotes(item):
			r.fail(item, "bad-value", curlyMessage, curlyHint+" If records do hold the curly ones, put straight ones around them.")
		case item.empty():
			r.fail(item, "bad-value", "This item of the list is empty.", `Remove it. To let an element be empty, write "allow_blank: yes".`)
		case v.Value != "":
			values = append(values, v)
		}
	}
	return values
}

// looksLikeList guesses whether a text was meant as several values. One comma is not enough,
// since "software, multimedia" is one value.
func looksLikeList(text string) bool {
	return strings.Count(text, ", ") > 1 ||
		strings.Contains(text, "; ") ||
		strings.Contains(text, " -") || // items without a space after the dash, which YAML joins into one line
		strings.Contains(strings.TrimSpace(text), "\n")
}

func (r *reader) vocabularies(p *Profile, n *node) {
	for _, e := range r.namedEntries(n, "genres: {values: [maps, letters]}") {
		v := &Vocabulary{ID: e.key.text, Name: e.key.text, Place: Place{e.value}}
		readKeys(r, e.value, "a vocabulary", vocabularyKeys, v)
		r.atMostOne(e.value, "a vocabulary", "values", "file")
		p.Vocabularies = append(p.Vocabularies, v)
	}
}
