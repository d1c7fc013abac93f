// Package skeleton writes a minimal record for a cataloguer to fill in.
//
// The record is the one that convert would write for a row with a mark in each column that is
// needed. The marks show where each field's comment belongs, and are then taken out (marks.go).
// Last, what only the schema requires is added (schema.go).
package skeleton

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/xmlwrite"
)

// builder gathers the elements of the record, and the comments that go above them.
type builder struct {
	*compile.Compiled
	comments map[*fieldpath.Element][]string
	chosen   map[*fields.Field]bool // the first alternative of each rule that wants one
}

// Render returns a record with an empty element for each field that a record needs, under a
// comment that says what goes in it. A value that can be only one thing is filled in. The record
// has the order that the schema wants, and what that requires.
func Render(c *compile.Compiled) []byte {
	p := c.Profile
	b := builder{Compiled: c, comments: map[*fieldpath.Element][]string{}, chosen: map[*fields.Field]bool{}}
	needed := b.neededAmong(p.Fields, p.Rules)
	record := writeMarked(c, needed)
	root := record.root

	b.comment(root, p.Title+": "+c.Labels.Get("minimum requirements"))
	b.quoteRules(root, p.Rules)
	for _, f := range needed {
		b.explain(f, record)
	}
	names := &prefixes{list: slices.Clone(p.Namespaces)}
	b.fitToSchema(root, names)
	for _, ns := range names.list {
		if usesPrefix(root, ns.Key) {
			root.SetAttribute("xmlns:"+ns.Key, ns.Text)
		}
	}
	w := writer{comments: b.comments}
	w.WriteString(xmlwrite.Declaration)
	w.element(root, "")
	return w.Bytes()
}

// neededAmong returns the siblings that a record needs, each followed by its own needed parts.
// rules are those of their parent, which can choose among them.
func (b builder) neededAmong(siblings []*fields.Field, rules []*fields.Rule) []*fields.Field {
	for _, rule := range rules {
		first := slices.IndexFunc(rule.AnyOf, func(f *fields.Field) bool { return f.SuppliedBy == "" })
		if rule.Severity == fields.Error && first >= 0 {
			b.chosen[rule.AnyOf[first]] = true
		}
	}
	var needed []*fields.Field
	for _, f := range siblings {
		_, declares := f.Declaration()
		isInXML := len(f.Paths) > 0 || declares
		if isInXML && b.needs(f) {
			needed = append(needed, f)
			needed = append(needed, b.neededAmong(f.Children(), f.Rules)...)
		}
	}
	return needed
}

// needs reports whether a record can fail for lack of the field.
func (b builder) needs(f *fields.Field) bool {
	if f.SuppliedBy != "" {
		return false
	}
	conditional := f.Obligation == fields.RequiredIfApplicable && f.When.Given()
	return f.Obligation == fields.Required || conditional || b.chosen[f]
}

// explain puts the comments about a field above its element.
func (b builder) explain(f *fields.Field, record *marked) {
	if _, declares := f.Declaration(); declares {
		return
	}
	e := record.elementOf(f)
	// A value that is filled in needs no advice, unless it belongs only in some records.
	if compile.OnlyValue(f) == "" || f.When.Given() {
		b.comment(e, b.advice(f))
	}
	if record.unmet[f] {
		b.comment(e, b.Labels.Get("must match", b.FromParent(f.Paths[0])))
	}
	b.quoteRules(e, f.Rules)
}

func (b builder) comment(e *fieldpath.Element, text string) {
	b.comments[e] = append(b.comments[e], text)
}

// quoteRules quotes the rules that a record must obey.
func (b builder) quoteRules(e *fieldpath.Element, rules []*fields.Rule) {
	for _, rule := range rules {
		if rule.Severity == fields.Error {
			b.comment(e, prose.Plain(rule.Message))
		}
	}
}

// advice says what a field is, when it is needed and what goes in it.
func (b builder) advice(f *fields.Field) string {
	level := b.Say(string(f.Obligation))
	if f.When.Given() {
		level = guide.Join(", ", level, b.Say("when", b.When(f.When)))
	}
	advice := prose.Plain(cmp.Or(f.Instructions, f.Definition))
	// A vocabulary can be named however long it is. Any other long list is left to the guide.
	if len(f.Values) > 1 && (len(f.Values) < phrase.LongList || f.Vocabulary != nil) {
		advice += " " + b.Labels.Get("use", b.OneOf(f.Constraint).String())
	}
	add := func(label string, limit guide.Text) {
		if len(limit) > 0 {
			advice += " " + b.Say("finding", b.Say(label), limit).String() + "."
		}
	}
	add("how many", b.HowMany(f))
	add("range", b.Range(f))
	add("refers to", b.Reference(f))
	if f.Separator != "" {
		advice += " " + b.Separation(f).String()
	}
	return f.Trail() + " (" + level.String() + "). " + advice
}

// usesPrefix reports whether any name in or below e has the prefix.
func usesPrefix(e *fieldpath.Element, prefix string) bool {
	if strings.HasPrefix(e.Name, prefix+":") {
		return true
	}
	for _, a := range e.Attributes {
		namesType := a.Name == "xsi:type" && strings.HasPrefix(a.Value, prefix+":")
		if namesType || strings.HasPrefix(a.Name, prefix+":") {
			return true
		}
	}
	return slices.ContainsFunc(e.Children, func(child *fieldpath.Element) bool { return usesPrefix(child, prefix) })
}
