package fields

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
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
	text := string(data)
	v.Values = slices.Grow(v.Values, strings.Count(text, "\n"))
	for line := range strings.Lines(text) {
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
	names := make([]Value, 0, len(codes))
	seen := make(map[string]bool, len(codes))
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

// useVocabulary gives a constraint the values of the vocabularies that n names.
func (r *reader) useVocabulary(c *Constraint, n *node) {
	var named []*Vocabulary
	for _, item := range n.each() {
		v := r.namedVocabulary(item)
		if v != nil && !slices.Contains(named, v) {
			named = append(named, v)
		}
	}
	if len(named) > 0 {
		c.Vocabulary = unite(named)
		c.Values = c.Vocabulary.Values
	}
}

// namedVocabulary returns the vocabulary with the id that n holds, or nil.
func (r *reader) namedVocabulary(n *node) *Vocabulary {
	id := r.text(n)
	v, known, err := r.profile.findVocabulary(id)
	switch {
	case err != nil:
		r.fail(n, "file", fmt.Sprintf("The built-in vocabularies cannot be read: %v.", err), "Install fieldguide again.")
	case v == nil && id != "":
		r.fail(n, "unknown-vocabulary", fmt.Sprintf(`There is no vocabulary "%s".`, id), vocabularyHint(id, known))
	}
	return v
}

// vocabularyHint knows that "a, b" without its brackets is one text to YAML.
func vocabularyHint(id string, known []string) string {
	first, _, isList := strings.Cut(id, ",")
	if isList && slices.Contains(known, strings.TrimSpace(first)) {
		return fmt.Sprintf(`Put several vocabularies in square brackets: "vocabulary: [%s]".`, id)
	}
	return suggest.Hint(id, known)
}

// unite returns a vocabulary with the values of all the parts, each once.
func unite(parts []*Vocabulary) *Vocabulary {
	if len(parts) == 1 {
		return parts[0]
	}
	united := &Vocabulary{parts: parts}
	var names []string
	seen := map[string]bool{}
	for _, part := range parts {
		names = append(names, part.Name)
		for _, v := range part.Values {
			if !seen[v.Value] {
				seen[v.Value] = true
				united.Values = append(united.Values, v)
			}
		}
	}
	united.Name = english.List(names, "or")
	return united
}

// Parts returns the vocabularies that a field or rule names. Where it names several, its Vocabulary
// has the values of them all, but no ID, and is not among the profile's. Any other vocabulary is
// its own one part, and nil has none.
func (v *Vocabulary) Parts() []*Vocabulary {
	switch {
	case v == nil:
		return nil
	case v.parts != nil:
		return slices.Clone(v.parts)
	}
	return []*Vocabulary{v}
}

// ids returns what the key vocabulary holds.
func (v *Vocabulary) ids() []string {
	var ids []string
	for _, part := range v.Parts() {
		ids = append(ids, part.ID)
	}
	return ids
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
