// The reader, and how it reads the plainest values: text, flags, keywords, pairs and addresses.
// Each method reports what is wrong with its node and returns a harmless value, so that its caller
// can go on without checking.

package fields

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// reader turns nodes into the model. It goes on after a mistake, so that one run reports all.
type reader struct {
	profile  *Profile
	problems Problems
	field    *Field // the one being read, which problems are filed under; or nil
	key      string // the one being read, for messages

	isEarlierEdition bool // the profile is only read to be compared, so it needs no warnings

	fieldCount int                     // read so far
	removed    map[string]*node        // the entries that remove an inherited field or rule, by its dotted id
	routes     map[*Field][]route      // a field has several if it, or one above it, has several paths
	schemas    map[*node]*loadedSchema // by the value of "schema", so that a parent's is loaded once

	expressions []typedExpression // read so far
}

// route is the steps all the way from the record down to a field.
type route = []xpath.Step

func newReader() *reader {
	return &reader{removed: map[string]*node{}, routes: map[*Field][]route{}, schemas: map[*node]*loadedSchema{}}
}

func (r *reader) report(at Position, severity Severity, code, message, hint string) {
	problem := Problem{Position: at, Severity: severity, Code: code, Message: message, Hint: hint}
	if r.field != nil {
		problem.Field = r.field.ID
	}
	r.problems = append(r.problems, problem)
}

func (r *reader) fail(n *node, code, message, hint string) {
	r.failAt(Place{n}.Position(), code, message, hint)
}

func (r *reader) failAt(at Position, code, message, hint string) {
	r.report(at, Error, code, message, hint)
}

func (r *reader) warn(at Position, code, message, hint string) {
	r.report(at, Warning, code, message, hint)
}

// failedSince reports whether there has been an error since the problems were so many.
func (r *reader) failedSince(count int) bool { return r.problems[count:].Count(Error) > 0 }

// capitalize starts a sentence with one of this package's own phrases, which are ASCII.
func capitalize(phrase string) string { return strings.ToUpper(phrase[:1]) + phrase[1:] }

// shorten cuts the author's text down to what fits in a message.
func shorten(text string) string {
	const mostCharacters = 60
	return english.Shorten(oneLine(text), mostCharacters)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// raw returns a scalar with the white space it was typed with.
func (r *reader) raw(n *node) string {
	if n.kind != scalar {
		r.notText(n)
	}
	return n.text
}

// notText explains why a value that should be text was read as a list or a table.
func (r *reader) notText(n *node) {
	switch {
	case n.flow:
		bracket := "["
		if n.kind == table {
			bracket = "{"
		}
		message := fmt.Sprintf(`"%s" takes text, but a value that starts with "%s" is read as %s.`, r.key, bracket, n.kind)
		r.fail(n, "wrong-shape", message, "Put the whole value in single quotes.")
	case n.kind == table:
		first := n.entries[0].key
		colon := n.file.position(first.line, first.column+utf8.RuneCountInString(first.text))
		r.failAt(colon, "wrong-shape", fmt.Sprintf(`"%s" takes text, but the colon makes this a key and a value.`, r.key), quoteHint)
	default:
		r.fail(n, "wrong-shape", fmt.Sprintf(`"%s" takes one text, not a list.`, r.key),
			fmt.Sprintf(`For several lines or a Markdown list, write "%s: |" and indent them below it.`, r.key))
	}
}

// prose returns a scalar with its lines and indentation, which matter in Markdown.
func (r *reader) prose(n *node) string { return strings.TrimRight(r.raw(n), " \t\n") }

// text returns a scalar as one line.
func (r *reader) text(n *node) string { return xmltree.NormalizeSpace(r.raw(n)) }

func (r *reader) texts(n *node) []string {
	var texts []string
	for _, item := range n.each() {
		text := r.text(item)
		if text != "" {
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
		return false
	}
	r.fail(n, "bad-value", fmt.Sprintf(`"%s" is yes or no, not "%s".`, r.key, shorten(word)), "Write yes or no.")
	return false
}

// keyword returns the choice that n spells, or fallback after reporting that it spells none.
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

func asStrings[T ~string](words []T) []string {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = string(word)
	}
	return texts
}

// namedEntries returns the entries of a table whose keys the author chooses, each key once.
// sample is one such entry, for the hint to show.
func (r *reader) namedEntries(n *node, sample string) []entry {
	if n.kind != table {
		r.fail(n, "wrong-shape", fmt.Sprintf(`"%s" is written as keys and values, not as %s.`, r.key, n.kind),
			fmt.Sprintf(`Give each its own indented line without a dash, such as "%s".`, sample))
		return nil
	}
	var entries []entry
	seen := map[string]*node{}
	for _, e := range n.entries {
		if first, ok := seen[e.key.text]; ok {
			r.repeatedKey(e.key, first)
			continue
		}
		seen[e.key.text] = e.key
		entries = append(entries, e)
	}
	return entries
}

func (r *reader) pairs(n *node, sample string) []Pair {
	var pairs []Pair
	for _, e := range r.namedEntries(n, sample) {
		pairs = append(pairs, Pair{Key: e.key.text, Text: r.prose(e.value)})
	}
	return pairs
}

func (r *reader) url(n *node) string {
	url := r.text(n)
	if url != "" && !isWebAddress(url) {
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" takes a web address, and "%s" is not one.`, r.key, shorten(url)),
			"Start it with https:// or http://, and leave out spaces.")
		return ""
	}
	return url
}

func isWebAddress(text string) bool {
	lower := strings.ToLower(text)
	hasScheme := strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://")
	return hasScheme && !strings.Contains(text, " ")
}
