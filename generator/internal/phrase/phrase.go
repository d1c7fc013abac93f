// Package phrase names and places the parts of a profile, so that the guide and the rule file
// call them the same and point to the same pages.
package phrase

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/labels"
	"fieldguide/internal/xpath"
)

// The pages of the generated chapters that others link to.
const (
	RecordRulesPage  = "record-rules.html"
	SharedPage       = "attributes.html"
	VocabulariesPage = "vocabularies.html"
)

// Book has the words and the pages of one profile.
type Book struct {
	Profile *fields.Profile
	Labels  labels.Set
	refs    map[*fields.Field]guide.Ref
	lists   map[*fields.Vocabulary]guide.Ref
}

// New gives each field its page.
func New(p *fields.Profile) *Book {
	b := &Book{
		Profile: p,
		Labels:  labels.Set{},
		refs:    map[*fields.Field]guide.Ref{},
		lists:   map[*fields.Vocabulary]guide.Ref{},
	}
	for _, label := range p.Labels {
		b.Labels[label.Key] = label.Text
	}
	addresses := guide.Addresses(p.Fields, func(f *fields.Field) string { return f.ID })
	for i, top := range p.Fields {
		page := "fields/" + addresses[i] + ".html"
		for f := range top.All() {
			b.refs[f] = guide.Ref{Page: page, Anchor: "of:" + f.ID} // no rule id has a colon
		}
		b.refs[top] = guide.Ref{Page: page}
	}
	for _, shared := range p.Attributes {
		for f := range shared.All() {
			b.refs[f] = guide.Ref{Page: SharedPage, Anchor: "of:" + f.ID}
		}
	}
	anchors := guide.Addresses(p.Vocabularies, func(v *fields.Vocabulary) string { return v.ID })
	for i, v := range p.Vocabularies {
		b.lists[v] = guide.Ref{Page: VocabulariesPage, Anchor: anchors[i]}
	}
	return b
}

// Ref returns where a field is described; for nil, where the record's own rules are.
func (b *Book) Ref(f *fields.Field) guide.Ref {
	if f == nil {
		return guide.Ref{Page: RecordRulesPage}
	}
	return b.refs[f]
}

// VocabularyRef returns where a vocabulary is described.
func (b *Book) VocabularyRef(v *fields.Vocabulary) guide.Ref { return b.lists[v] }

// Say returns a label with texts in its slots.
func (b *Book) Say(key string, fill ...guide.Text) guide.Text {
	return guide.Fill(b.Labels, key, fill...)
}

// Name returns a field's own name in running text; for nil, "record".
func (b *Book) Name(f *fields.Field) guide.Text {
	switch {
	case f == nil:
		return b.Say("record")
	case f.Kind == fields.KindAttribute:
		return guide.Code(f.Name)
	}
	return guide.Plain(f.Name)
}

// The returns "the Title field" or "the type attribute".
func (b *Book) The(f *fields.Field) guide.Text {
	switch f.Kind {
	case fields.KindSubelement:
		return b.Say("the subelement", b.Name(f))
	case fields.KindAttribute:
		return b.Say("the attribute", b.Name(f))
	}
	return b.Say("the field", b.Name(f))
}

// Subject returns a field's name as the subject of a sentence: "the type attribute of Title".
func (b *Book) Subject(f *fields.Field) guide.Text {
	if f.Parent == nil {
		return b.Name(f)
	}
	return b.Say("part of", b.The(f), b.Name(f.Parent))
}

// LongList is the length from which a list is named, not spelt out.
const LongList = 16

// IsNamed reports whether a list is too long to spell out, and has a name to go by.
func IsNamed(c fields.Constraint) bool {
	return c.Vocabulary != nil && len(c.Values)+len(c.Vocabulary.Unlisted()) >= LongList
}

// VocabularyLinks names and links each vocabulary that a value may come from.
func (b *Book) VocabularyLinks(v *fields.Vocabulary) guide.Text {
	var links []guide.Text
	for _, part := range v.Parts() {
		links = append(links, guide.To(part.Name, b.lists[part]))
	}
	return guide.Join(" "+b.Labels.Get("or")+" ", links...)
}

// OneOf describes the values of a list.
func (b *Book) OneOf(c fields.Constraint) guide.Text {
	switch {
	case IsNamed(c):
		return b.Say("value from", b.VocabularyLinks(c.Vocabulary))
	case len(c.Values) == 1:
		return Quoted(c.Values[0].Value)
	}
	quoted := make([]guide.Text, len(c.Values))
	for i, v := range c.Values {
		quoted[i] = Quoted(v.Value)
	}
	return b.Say("one of", guide.Join(", ", quoted...))
}

// Quoted returns a value in quotes, since values have commas and spaces of their own.
func Quoted(value string) guide.Text { return guide.Plain(`"` + value + `"`) }

// Condition returns an XPath condition as the guide shows it.
func Condition(x fields.XPath) guide.Text {
	return guide.Code(strings.Join(strings.Fields(x.Source), " "))
}

// longCondition is the length, in bytes, beyond which a condition is too long to repeat.
const longCondition = 40

// Paths returns a field's paths as the guide prints them. A part's paths do not repeat the long
// conditions of its parent's: mods/name[…]/namePart.
func Paths(f *fields.Field) []string {
	var paths []string
	for _, x := range f.Paths {
		full := x.Full
		if parent := f.Parent; parent != nil && len(parent.Paths) == 1 {
			if own, ok := strings.CutPrefix(full, parent.Paths[0].Full); ok {
				full = elide(parent.Paths[0].Full) + own
			}
		}
		paths = append(paths, full)
	}
	return paths
}

// elide replaces the long conditions in a path with "…".
func elide(path string) string {
	expr, _ := xpath.Parse(path) // one that is not a plain path stays whole
	parsed, ok := expr.(*xpath.Path)
	if !ok {
		return path
	}
	for _, step := range parsed.Steps {
		for _, predicate := range step.Predicates {
			if len(predicate.String()) > longCondition {
				path = strings.Replace(path, "["+xpath.Compact(predicate)+"]", "[…]", 1)
			}
		}
	}
	return path
}
