// Each sort of table in a profile (a field, a rule, a page and so on) has a list of its keys.
// readKeys reads any table by its list, and reports the keys that are unknown or given twice.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

// key is one key of the profile format: how it is read into a T, and what editors are told of it.
type key[T any] struct {
	name  string
	shape shape
	help  string
	read  func(*reader, *T, *node)
}

// These functions make the commonest sorts of key. member points to where the value goes.

func textKey[T any](name, help string, member func(*T) *string) key[T] {
	return key[T]{name, textShape, help, func(r *reader, t *T, n *node) { *member(t) = r.text(n) }}
}

func textsKey[T any](name, help string, member func(*T) *[]string) key[T] {
	return key[T]{name, textsShape, help, func(r *reader, t *T, n *node) { *member(t) = r.texts(n) }}
}

func proseKey[T any](name, help string, member func(*T) *string) key[T] {
	return key[T]{name, textShape, help, func(r *reader, t *T, n *node) { *member(t) = r.prose(n) }}
}

func urlKey[T any](name, help string, member func(*T) *string) key[T] {
	return key[T]{name, textShape, help, func(r *reader, t *T, n *node) { *member(t) = r.url(n) }}
}

func flagKey[T any](name, help string, member func(*T) *bool) key[T] {
	return key[T]{name, flagShape, help, func(r *reader, t *T, n *node) { *member(t) = r.flag(n) }}
}

// pairsKey takes a table of the author's own keys. sample is one entry, for messages.
func pairsKey[T any](name, help, sample string, member func(*T) *[]Pair) key[T] {
	return key[T]{name, pairsShape, help, func(r *reader, t *T, n *node) { *member(t) = r.pairs(n, sample) }}
}

func severityKey[T any](help string, member func(*T) *Severity) key[T] {
	return key[T]{"severity", oneOf(asStrings(severities)), help, func(r *reader, t *T, n *node) {
		*member(t) = keyword(r, n, severities, Error)
	}}
}

// idKey only checks the id. It is taken before the other keys, because their problems name it.
func idKey[T any](help string) key[T] {
	return key[T]{"id", textShape, help, func(r *reader, _ *T, n *node) { r.checkTypedID(n) }}
}

// laterKey is a key that is read in another step, once what it depends on is known.
func laterKey[T any](name string, s shape, help string) key[T] {
	return key[T]{name, s, help, func(*reader, *T, *node) {}}
}

// removeKey is an error whenever it says yes here: an entry that did remove something has been
// dropped, with what it removed, before the keys are read.
func removeKey[T any]() key[T] {
	return key[T]{"remove", flagShape, "Drop this entry of the profile that is extended.", func(r *reader, _ *T, n *node) {
		remove := r.flag(n)
		if remove {
			r.fail(n, "conflict", "There is nothing inherited here to remove.", `Delete the entry, or name the profile that has it under "extends".`)
		}
	}}
}

func keyNames[T any](keys []key[T]) []string {
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.name
	}
	return names
}

// readKeys reads a table of the format's own keys into a T, and reports whether n is a table at
// all. what names the table in messages, as "a field".
func readKeys[T any](r *reader, n *node, what string, keys []key[T], into *T) (ok bool) {
	if n.kind != table {
		r.fail(n, "wrong-shape", fmt.Sprintf("%s is written as keys and values, not as %s.", capitalize(what), n.kind),
			fmt.Sprintf(`Start it with "%s: ...", and give each further key its own line.`, keys[0].name))
		return false
	}
	outer := r.key
	defer func() { r.key = outer }()

	seen := make([]*node, len(keys))
	for _, e := range n.entries {
		i := slices.IndexFunc(keys, func(k key[T]) bool { return k.name == e.folded })
		switch {
		case i < 0:
			r.unknownKey(n, e, what, keyNames(keys))
		case seen[i] != nil:
			r.repeatedKey(e.key, seen[i])
		default:
			seen[i] = e.key
			r.key = keys[i].name
			if !e.value.empty() {
				keys[i].read(r, into, e.value)
			}
		}
	}
	return true
}

// otherNames are words that people try for a key, too unlike it to be found by spelling.
var otherNames = map[string]string{
	"xpath": "path", "element": "path", "required": "obligation", "mandatory": "obligation",
	"description": "definition", "usage_notes": "notes", "comments": "notes", "regex": "pattern",
	"children": "subelements", "enum": "values", "choices": "values", "options": "values",
	"marc": "mappings", "dc": "mappings", "test": "assert", "level": "severity", "link": "url",
	"authorities": "authority", "default_label": "label", "governing_standard": "standard",
	"name": "title", "title": "name", "elements": "fields", "intro": "introduction",
	"min": "minimum", "max": "maximum", "min_occurs": "at_least", "max_occurs": "at_most", "delimiter": "separator",
	"references": "refers_to", "equals": "is", "not": "is_not", "present": "has", "absent": "lacks", "missing": "lacks", "if": "when",
	"editions": "history", "revisions": "history", "changelog": "history", "date": "updated", "was": "formerly", "old_name": "formerly",
}

func (r *reader) unknownKey(in *node, e entry, what string, known []string) {
	if wordDash().MatchString(e.key.text) {
		r.fail(e.key, "syntax", wordDashMessage, wordDashHint)
		return
	}
	message := fmt.Sprintf(`%s has no key "%s".`, capitalize(what), shorten(e.key.text))
	r.fail(e.key, "unknown-key", message, unknownKeyHint(in, e, known))
}

func unknownKeyHint(in *node, e entry, known []string) string {
	switch other := otherNames[e.folded]; {
	case slices.Contains(known, other):
		return suggest.DidYouMean(other)
	case in.flow && e.value.empty():
		return "Between { and } a comma ends a value: if this belongs to the text before it, put that text in quotes."
	case isTextWithColon(in, e, known):
		return "If this is text with a colon in it, put all of it in quotes."
	}
	return suggest.Hint(e.folded, known)
}

// isTextWithColon guesses whether an unknown key is only the start of a text that YAML has cut at
// a colon, as in "- Maps: a history".
func isTextWithColon(in *node, e entry, known []string) bool {
	const mostSpacesInKey = 2
	if strings.Count(e.key.text, " ") > mostSpacesInKey || strings.HasPrefix(e.key.text, "<") {
		return true
	}
	mayBeText := slices.Contains(known, "xml") || slices.Contains(known, "value") // an example or a value
	_, misspelled := suggest.Nearest(e.folded, known)
	return mayBeText && len(in.entries) == 1 && !misspelled
}

func (r *reader) repeatedKey(key, first *node) {
	r.fail(key, "repeated-key", fmt.Sprintf(`"%s" is given twice; the first is on line %d.`, key.text, first.line),
		`Keep one. If this starts a new item of a list, put "- " before it.`)
}

// requireKey reports a key that has to be given and was not. sample is a value for the hint to show.
func (r *reader) requireKey(n *node, what, key, sample string) {
	if n.has(key) || hasMisspelled(n, key) { // the misspelling has its own message
		return
	}
	r.fail(n, "missing-key", fmt.Sprintf(`%s needs "%s".`, capitalize(what), key), fmt.Sprintf(`Add a line such as "%s: %s".`, key, sample))
}

func hasMisspelled(n *node, key string) bool {
	return slices.ContainsFunc(n.entries, func(e entry) bool {
		_, near := suggest.Nearest(e.folded, []string{key})
		return e.folded != key && (near || otherNames[e.folded] == key)
	})
}

// exactlyOne reports a table that has none of the keys, or several.
func (r *reader) exactlyOne(n *node, what string, keys ...string) (ok bool) {
	if !slices.ContainsFunc(keys, n.has) {
		r.fail(n, "missing-key", capitalize(what)+" has nothing in it.", "Give it one of: "+strings.Join(keys, ", ")+".")
		return false
	}
	return r.atMostOne(n, what, keys...)
}

// atMostOne reports a table that has several of the keys.
func (r *reader) atMostOne(n *node, what string, keys ...string) (ok bool) {
	var given []string
	for _, key := range keys {
		if n.has(key) {
			given = append(given, key)
		}
	}
	if len(given) <= 1 {
		return true
	}
	first, second := given[0], given[1]
	r.fail(n.get(second), "conflict", fmt.Sprintf(`%s cannot have both "%s" and "%s".`, capitalize(what), first, second), "Keep one of them.")
	return false
}
