package fields

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
)

// builtinVocabulary is an entry of vocabularies/index.yaml.
type builtinVocabulary struct {
	ID, Name, URL, Credit string
	Values                []string // of a short list
	File                  string   // of a long one: a code, a tab and a name on each line
	Names                 bool     // the file's names are the values, rather than its codes
}

var builtinVocabularies = sync.OnceValues(func() (index []builtinVocabulary, err error) {
	data, err := builtins.ReadFile("vocabularies/index.yaml")
	if err == nil {
		err = yaml.Unmarshal(data, &index)
	}
	return index, err
})

func (b builtinVocabulary) load() (*Vocabulary, error) {
	v := &Vocabulary{ID: b.ID, Name: b.Name, URL: b.URL, Credit: b.Credit}
	for _, value := range b.Values {
		v.Values = append(v.Values, Value{Value: value})
	}
	if b.File == "" {
		return v, nil
	}
	data, err := builtins.ReadFile("vocabularies/" + b.File)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(data)) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), "\t")
		v.Values = append(v.Values, Value{Value: code, Label: name})
	}
	if b.Names {
		v.Values = namesOfCodes(v.Values)
	}
	return v, nil
}

// namesOfCodes returns each label as a value, once. Of "Spanish; Castilian", records may hold
// either name or the whole.
func namesOfCodes(codes []Value) []Value {
	var names []Value
	seen := map[string]bool{}
	for _, code := range codes {
		for _, name := range append(strings.Split(code.Label, "; "), code.Label) {
			if !seen[name] {
				seen[name] = true
				names = append(names, Value{Value: name})
			}
		}
	}
	return names
}

// useVocabulary gives a constraint the values of the vocabulary that n names.
func (r *reader) useVocabulary(c *Constraint, n *node) {
	id := r.text(n)
	v, known, err := r.profile.findVocabulary(id)
	switch {
	case err != nil:
		r.fail(n, "file", fmt.Sprintf("The built-in vocabularies cannot be read: %v.", err), "Install fieldguide again.")
	case v != nil:
		c.Vocabulary = v
		c.Values = v.Values
	case id != "":
		r.fail(n, "unknown-vocabulary", fmt.Sprintf(`There is no vocabulary "%s".`, id), suggest.Hint(id, known))
	}
}

// findVocabulary looks among the profile's vocabularies, and then among the built-in ones, which
// join the profile's on first use. If there is none with the id, it returns the ids that there are.
func (p *Profile) findVocabulary(id string) (found *Vocabulary, known []string, err error) {
	for _, v := range p.Vocabularies {
		if v.ID == id {
			return v, nil, nil
		}
		known = append(known, v.ID)
	}
	index, err := builtinVocabularies()
	if err != nil {
		return nil, nil, err
	}
	for _, builtin := range index {
		if builtin.ID == id {
			v, err := builtin.load()
			if err != nil {
				return nil, nil, err
			}
			p.Vocabularies = append(p.Vocabularies, v)
			return v, nil, nil
		}
		if !slices.Contains(known, builtin.ID) {
			known = append(known, builtin.ID)
		}
	}
	return nil, known, nil
}

// vocabularyFile reads a text file of one value a line, or a table of value, label and definition.
func (r *reader) vocabularyFile(v *Vocabulary, n *node) {
	content, ok := r.textFile(n)
	if !ok {
		return
	}
	var rows [][]string
	switch strings.ToLower(path.Ext(n.text)) {
	case ".csv", ".tsv":
		rows = r.tableRows(content)
	default:
		for _, line := range content.file.lines {
			rows = append(rows, []string{line})
		}
	}
	for _, row := range rows {
		row = append(row, "", "") // the label and definition may be left out
		value := Value{Value: xmltree.NormalizeSpace(row[0]), Label: strings.TrimSpace(row[1]), Definition: strings.TrimSpace(row[2])}
		if value.Value != "" {
			v.Values = append(v.Values, value)
		}
	}
	if len(v.Values) == 0 {
		r.fail(n, "file", fmt.Sprintf(`The file "%s" holds no values.`, n.text), "Put one value on each line.")
	}
}

// valueHeaders are the first cells by which a row of headers is recognised.
var valueHeaders = []string{"value", "code", "term"}

// tableRows reads the rows of a CSV or TSV file, without its headers.
func (r *reader) tableRows(content *node) [][]string {
	in := csv.NewReader(strings.NewReader(content.text))
	in.Comma = guessDelimiter(content.text)
	in.FieldsPerRecord = -1 // rows may differ in length
	var rows [][]string
	for {
		row, err := in.Read()
		if errors.Is(err, io.EOF) {
			return rows
		}
		if fault, ok := errors.AsType[*csv.ParseError](err); ok {
			r.failAt(content.file.position(fault.Line, fault.Column), "file", "A quote in this row is out of place.",
				"Save the file again as CSV from a spreadsheet program.")
			continue
		}
		isHeader := len(rows) == 0 && slices.Contains(valueHeaders, suggest.Fold(row[0]))
		if !isHeader {
			rows = append(rows, row)
		}
	}
}

// guessDelimiter returns the first tab, semicolon or comma of the first row. If that row starts
// with a quote, it could be part of the value, and a comma is assumed.
func guessDelimiter(text string) rune {
	firstRow, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	i := strings.IndexAny(firstRow, "\t;,")
	if i < 0 || strings.HasPrefix(firstRow, `"`) {
		return ','
	}
	return rune(firstRow[i])
}
