package fields

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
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
	var values []Value
	for _, item := range n.each() {
		var v Value
		if item.kind != table {
			v.Value = r.text(item)
		} else if readKeys(r, item, "a value", valueKeys, &v) {
			r.need(item, "a value", "value", "still image")
		}
		if item.empty() {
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

func (r *reader) useVocabulary(c *Constraint, n *node) {
	id := r.text(n)
	var ids []string
	for _, v := range r.profile.Vocabularies {
		if v.ID == id {
			c.Vocabulary, c.Values = v, v.Values
			return
		}
		ids = append(ids, v.ID)
	}
	if id != "" {
		r.fail(n, "unknown-vocabulary", fmt.Sprintf(`There is no vocabulary "%s".`, id), suggest.Hint(id, ids))
	}
}

// vocabularyFile reads a text file of one value a line, or a table of value, label and definition.
func (r *reader) vocabularyFile(v *Vocabulary, n *node) {
	text := r.textFile(n)
	if text == nil {
		return
	}
	var rows [][]string
	if ext := strings.ToLower(path.Ext(n.text)); ext == ".csv" || ext == ".tsv" {
		rows = r.tableRows(text)
	} else {
		for _, line := range text.file.lines {
			rows = append(rows, []string{line})
		}
	}
	for _, row := range rows {
		row = append(row, "", "")
		if value := xmltree.NormalizeSpace(row[0]); value != "" {
			v.Values = append(v.Values, Value{Value: value, Label: strings.TrimSpace(row[1]), Definition: strings.TrimSpace(row[2])})
		}
	}
	if len(v.Values) == 0 {
		r.fail(n, "file", fmt.Sprintf(`The file "%s" holds no values.`, n.text), "Put one value on each line.")
	}
}

func (r *reader) tableRows(text *node) [][]string {
	in := csv.NewReader(strings.NewReader(text.text))
	in.FieldsPerRecord = -1
	first, _, _ := strings.Cut(strings.TrimSpace(text.text), "\n")
	if i := strings.IndexAny(first, "\t;,"); i >= 0 && !strings.HasPrefix(first, `"`) {
		in.Comma = rune(first[i])
	}
	var rows [][]string
	for {
		row, err := in.Read()
		if e, ok := errors.AsType[*csv.ParseError](err); ok {
			r.report(text.file.position(e.Line, e.Column), Error, "file", "A quote in this row is out of place.", "Save the file again as CSV from a spreadsheet program.")
		} else if err == io.EOF {
			return rows
		} else if len(rows) > 0 || !slices.Contains([]string{"value", "code", "term"}, suggest.Fold(row[0])) {
			rows = append(rows, row)
		}
	}
}
