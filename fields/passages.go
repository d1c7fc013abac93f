package fields

import (
	"iter"
	"slices"
)

// Passage is one piece of a profile's prose.
type Passage struct {
	Text  string
	Key   string // the key that it stands under
	Field *Field // nil outside the fields
	Place Place
}

// Passages visits all the prose that the author wrote.
func (p *Profile) Passages() iter.Seq[Passage] {
	var list []Passage
	var field *Field
	add := func(text, key string, at Place) {
		if text != "" || key == "notes" && at.node != nil && at.node.kind == scalar {
			list = append(list, Passage{text, key, field, at})
		}
	}
	under := func(at Place, key, text string) { add(text, key, at.Key(key)) }
	values := func(at Place, values []Value) {
		for i, v := range values {
			under(at.Key("values").one(i), "definition", v.Definition)
		}
	}
	others := func(rules []*Rule, examples []Example) {
		for _, rule := range rules {
			under(rule.Place, "message", rule.Message)
		}
		for _, e := range examples {
			add(e.Caption, "caption", e.captionPlace)
		}
	}
	under(p.Place, "license", p.License)
	under(p.Place, "introduction", p.Introduction)
	for _, page := range p.Pages {
		add(page.Text, "text", page.TextPlace)
	}
	for _, v := range p.Vocabularies {
		values(v.Place, v.Values)
	}
	others(p.Rules, p.ExampleRecords)
	for f := range all(slices.Concat(p.Attributes, p.Fields)) {
		field = f
		under(f.Place, "definition", f.Definition)
		under(f.Place, "source_definition", f.SourceDefinition)
		under(f.Place, "standard", f.Standard)
		under(f.Place, "instructions", f.Instructions)
		for i, note := range f.Notes {
			add(note, "notes", f.Place.Key("notes").one(i))
		}
		for i, g := range f.Guidance {
			add(g.Text, "guidance", f.Place.Key("guidance").Item(i))
		}
		if f.Vocabulary == nil {
			values(f.Place, f.Values)
		}
		others(f.Rules, f.Examples)
	}
	return slices.Values(list)
}

// one returns an item of a list, where one item may stand alone.
func (p Place) one(i int) Place {
	if p.node != nil && p.node.kind == list {
		return p.Item(i)
	}
	return p
}
