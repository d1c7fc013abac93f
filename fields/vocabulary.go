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
	ID, Name, URL, Credit, File string
	Names                       bool
	Values                      []string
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
	seen := map[string]bool{}
	for line := range strings.Lines(string(data)) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if !b.Names {
			v.Values = append(v.Values, Value{Value: code, Label: name})
			continue
		}
		for _, each := range append(strings.Split(name, "; "), name) { // "Spanish; Castilian"
			if !seen[each] {
				v.Values, seen[each] = append(v.Values, Value{Value: each}), true
			}
		}
	}
	return v, err
}

// useVocabulary finds a vocabulary among the profile's own, or else among the built-in ones.
func (r *reader) useVocabulary(c *Constraint, n *node) {
	id, p := r.text(n), r.profile
	var ids []string
	for _, v := range p.Vocabularies {
		if ids = append(ids, v.ID); v.ID == id {
			c.Vocabulary, c.Values = v, v.Values
			return
		}
	}
	index, err := builtinVocabularies()
	for _, b := range index {
		if !slices.Contains(ids, b.ID) {
			ids = append(ids, b.ID)
		}
		if b.ID == id {
			if c.Vocabulary, err = b.load(); err == nil {
				c.Values, p.Vocabularies = c.Vocabulary.Values, append(p.Vocabularies, c.Vocabulary)
				return
			}
		}
	}
	if err != nil {
		r.fail(n, "file", fmt.Sprintf("The built-in vocabularies cannot be read: %v.", err), "Install fieldguide again.")
	} else if id != "" {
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
