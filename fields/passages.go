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
//
// Deprecated: only package generator needs it, to follow links.
func (p *Profile) Passages() iter.Seq[Passage] {
	var c passageCollector
	if p != nil {
		c.addProfile(p)
	}
	return slices.Values(c.passages)
}

type passageCollector struct {
	passages []Passage
	field    *Field // the one whose prose is being added
}

func (c *passageCollector) add(key, text string, at Place) {
	// A note that was typed and left empty counts, so that it can get a warning.
	typedNote := key == "notes" && at.node != nil && at.node.kind == scalar
	if text != "" || typedNote {
		c.passages = append(c.passages, Passage{Text: text, Key: key, Field: c.field, Place: at})
	}
}

// addKey adds the text of a key of the table at owner.
func (c *passageCollector) addKey(owner Place, key, text string) {
	c.add(key, text, owner.Key(key))
}

func (c *passageCollector) addProfile(p *Profile) {
	c.addKey(p.Place, "license", p.License)
	c.addKey(p.Place, "introduction", p.Introduction)
	for _, edition := range p.History {
		c.addKey(edition.Place, "note", edition.Note)
	}
	for _, page := range p.Pages {
		c.add("text", page.Text, page.TextPlace)
	}
	for _, v := range withoutNil(p.Vocabularies) {
		c.addValues(v.Place, v.Values)
	}
	c.addRules(p.Rules)
	c.addExamples(p.ExampleRecords)
	for f := range p.attributesAndFields() {
		c.addField(f)
	}
}

func (c *passageCollector) addField(f *Field) {
	c.field = f
	c.addKey(f.Place, "definition", f.Definition)
	c.addKey(f.Place, "source_definition", f.SourceDefinition)
	c.addKey(f.Place, "standard", f.Standard)
	c.addKey(f.Place, "instructions", f.Instructions)
	for i, note := range f.Notes {
		c.add("notes", note, f.Place.Key("notes").listItem(i))
	}
	for i, advice := range f.Guidance {
		c.add("guidance", advice.Text, f.Place.Key("guidance").Item(i))
	}
	if f.Vocabulary == nil { // a vocabulary's values were added once, with the profile
		c.addValues(f.Place, f.Values)
	}
	c.addRules(f.Rules)
	c.addExamples(f.Examples)
}

func (c *passageCollector) addValues(owner Place, values []Value) {
	for i, v := range values {
		c.addKey(owner.Key("values").listItem(i), "definition", v.Definition)
	}
}

func (c *passageCollector) addRules(rules []*Rule) {
	for _, rule := range withoutNil(rules) {
		c.addKey(rule.Place, "message", rule.Message)
	}
}

func (c *passageCollector) addExamples(examples []Example) {
	for _, e := range examples {
		c.add("caption", e.Caption, e.captionPlace)
	}
}
