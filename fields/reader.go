package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// reader turns nodes into the model. It goes on after a mistake, so that one run reports all.
type reader struct {
	profile  *Profile
	problems Problems
	field    *Field // the one being read, or nil
	key      string // the one being read, for messages

	fields  int                       // read so far
	removed map[string]*node          // the entries that remove an inherited field or rule, by its id
	steps   map[*Field][][]xpath.Step // each way from the record to a field
}

func newReader() *reader {
	return &reader{removed: map[string]*node{}, steps: map[*Field][][]xpath.Step{}}
}

func (r *reader) report(at Position, severity Severity, code, message, hint string) {
	p := Problem{Position: at, Severity: severity, Code: code, Message: message, Hint: hint}
	if r.field != nil {
		p.Field = r.field.ID
	}
	r.problems = append(r.problems, p)
}

func (r *reader) fail(n *node, code, message, hint string) {
	r.report(Place{n}.Position(), Error, code, message, hint)
}

func (r *reader) warn(at Position, code, message, hint string) {
	r.report(at, Warning, code, message, hint)
}

// key is one key of the profile format: how it is read into a T, and what editors are told of it.
type key[T any] struct {
	name  string
	shape shape
	help  string
	read  func(*reader, *T, *node)
}

// otherNames are words that people try for a key, too unlike it to be found by spelling.
var otherNames = map[string]string{
	"xpath": "path", "element": "path", "required": "obligation", "mandatory": "obligation",
	"description": "definition", "usage_notes": "notes", "comments": "notes", "regex": "pattern",
	"children": "subelements", "enum": "values", "choices": "values", "options": "values",
	"marc": "mappings", "dc": "mappings", "test": "assert", "level": "severity", "link": "url",
	"authorities": "authority", "default_label": "label", "governing_standard": "standard",
	"name": "title", "title": "name", "elements": "fields", "intro": "introduction",
}

// readKeys reads a table of the format's own keys into to. what names the table in messages.
func readKeys[T any](r *reader, n *node, what string, keys []key[T], to *T) bool {
	if n.kind != table {
		r.fail(n, "wrong-shape", fmt.Sprintf("%s is written as keys and values, not as %s.", capitalize(what), n.describe()),
			fmt.Sprintf(`Start it with "%s: ...", and give each further key its own line.`, keys[0].name))
		return false
	}
	defer func(outer string) { r.key = outer }(r.key)
	seen := make([]*node, len(keys))
	for _, e := range n.entries {
		i := slices.IndexFunc(keys, func(k key[T]) bool { return k.name == e.folded })
		switch {
		case i < 0:
			r.unknownKey(n, e, what, keyNames(keys))
		case seen[i] != nil:
			r.repeatedKey(e.key, seen[i])
		default:
			if seen[i], r.key = e.key, keys[i].name; !e.value.empty() {
				keys[i].read(r, to, e.value)
			}
		}
	}
	return true
}

func keyNames[T any](keys []key[T]) []string {
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.name
	}
	return names
}

func (r *reader) unknownKey(in *node, e entry, what string, names []string) {
	if wordDash().MatchString(e.key.text) {
		r.fail(e.key, "syntax", wordDashMessage, wordDashHint)
		return
	}
	hint := suggest.Hint(e.folded, names)
	switch other := otherNames[e.folded]; {
	case slices.Contains(names, other):
		hint = suggest.DidYouMean(other)
	case in.flow && e.value.empty():
		hint = "Between { and } a comma ends a value: if this belongs to the text before it, put that text in quotes."
	case len(in.entries) == 1 && strings.HasPrefix(hint, "Choose") && slices.Contains([]string{"xml", "value"}, names[0]),
		strings.Count(e.key.text, " ") > 2 || strings.HasPrefix(e.key.text, "<"):
		hint = "If this is text with a colon in it, put all of it in quotes."
	}
	r.fail(e.key, "unknown-key", fmt.Sprintf(`%s has no key "%s".`, capitalize(what), shorten(e.key.text)), hint)
}

func (r *reader) repeatedKey(key, first *node) {
	r.fail(key, "repeated-key", fmt.Sprintf(`"%s" is given twice; the first is on line %d.`, key.text, first.line),
		`Keep one. If this starts a new item of a list, put "- " before it.`)
}

// need reports a key that has to be given and was not.
func (r *reader) need(n *node, what, key, sample string) {
	if n.get(key) != nil {
		return
	}
	for _, e := range n.entries { // a misspelling has been reported already
		if _, near := suggest.Nearest(e.folded, []string{key}); e.folded != key && (near || otherNames[e.folded] == key) {
			return
		}
	}
	r.fail(n, "missing-key", fmt.Sprintf(`%s needs "%s".`, capitalize(what), key), fmt.Sprintf(`Add a line such as "%s: %s".`, key, sample))
}

func (n *node) describe() string {
	return [...]string{scalar: "text", list: "a list", table: "keys and values"}[n.kind]
}

func capitalize(s string) string { return strings.ToUpper(s[:1]) + s[1:] }

// raw returns a scalar with the white space it was typed with.
func (r *reader) raw(n *node) string {
	switch {
	case n.kind == scalar:
		return n.text
	case n.flow:
		r.fail(n, "wrong-shape", fmt.Sprintf(`"%s" takes text, but a value that starts with "%c" is read as %s.`, r.key, " [{"[n.kind], n.describe()),
			"Put the whole value in single quotes.")
	case n.kind == table:
		first := n.entries[0].key
		r.report(n.file.position(first.line, first.column+len([]rune(first.text))), Error, "wrong-shape",
			fmt.Sprintf(`"%s" takes text, but the colon makes this a key and a value.`, r.key), quoteHint)
	default:
		r.fail(n, "wrong-shape", fmt.Sprintf(`"%s" takes one text, not a list.`, r.key),
			fmt.Sprintf(`For several lines or a Markdown list, write "%s: |" and indent them below it.`, r.key))
	}
	return ""
}

func (r *reader) prose(n *node) string { return strings.TrimRight(r.raw(n), " \t\n") }

// text returns a scalar as one line.
func (r *reader) text(n *node) string { return xmltree.NormalizeSpace(r.raw(n)) }

func (r *reader) texts(n *node) []string {
	var texts []string
	for _, item := range n.each() {
		if text := r.text(item); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

func (r *reader) flag(n *node) bool {
	word := r.text(n)
	switch strings.ToLower(word) {
	case "yes", "true":
		return true
	case "no", "false", "":
	default:
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" is yes or no, not "%s".`, r.key, shorten(word)), "Write yes or no.")
	}
	return false
}

// keyword returns the one of choices that n spells, or fallback after reporting that it is none.
func keyword[T ~string](r *reader, n *node, choices []T, fallback T) T {
	word := r.text(n)
	for _, choice := range choices {
		if suggest.Fold(string(choice)) == suggest.Fold(word) {
			return choice
		}
	}
	if inCurlyQuotes(n) {
		r.fail(n, "bad-value", curlyMessage, curlyHint)
	} else if word != "" {
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" cannot be "%s".`, r.key, shorten(word)), suggest.Hint(word, asStrings(choices)))
	}
	return fallback
}

func asStrings[T ~string](list []T) []string {
	texts := make([]string, len(list))
	for i, item := range list {
		texts[i] = string(item)
	}
	return texts
}

// named returns the entries of a table whose keys the author chooses, each key once.
func (r *reader) named(n *node, sample string) []entry {
	if n.kind != table {
		r.fail(n, "wrong-shape", fmt.Sprintf(`"%s" is written as keys and values, not as %s.`, r.key, n.describe()),
			fmt.Sprintf(`Give each its own indented line without a dash, such as "%s".`, sample))
		return nil
	}
	var entries []entry
	seen := map[string]*node{}
	for _, e := range n.entries {
		if first := seen[e.key.text]; first != nil {
			r.repeatedKey(e.key, first)
			continue
		}
		entries, seen[e.key.text] = append(entries, e), e.key
	}
	return entries
}

func (r *reader) pairs(n *node, sample string) []Pair {
	var pairs []Pair
	for _, e := range r.named(n, sample) {
		pairs = append(pairs, Pair{e.key.text, r.prose(e.value)})
	}
	return pairs
}

func (r *reader) url(n *node) string {
	url := r.text(n)
	if lower := strings.ToLower(url); url != "" && (strings.Contains(url, " ") || !strings.HasPrefix(lower, "http://") && !strings.HasPrefix(lower, "https://")) {
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" takes a web address, and "%s" is not one.`, r.key, shorten(url)), "Start it with https:// or http://, and leave out spaces.")
		return ""
	}
	return url
}
