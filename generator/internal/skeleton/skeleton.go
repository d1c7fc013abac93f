// Package skeleton writes a minimal record for a cataloguer to fill in.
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
	"fieldguide/internal/xpath"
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
	root := &fieldpath.Element{Name: strings.TrimPrefix(p.Record.Elements[0], p.Record.Prefix+":")}
	if p.Record.Namespace != "" && !strings.Contains(root.Name, ":") {
		root.SetAttribute("xmlns", p.Record.Namespace)
	}
	b.comment(root, p.Title+": "+c.Labels.Get("minimum requirements"))
	b.addRules(root, p.Rules)
	b.addFields(root, p.Fields)
	names := &prefixes{list: slices.Clone(p.Namespaces)}
	b.fitToSchema(root, names)
	for _, ns := range names.list {
		if usesPrefix(root, ns.Key) {
			root.SetAttribute("xmlns:"+ns.Key, ns.Text)
		}
	}
	w := writer{comments: b.comments}
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	w.element(root, "")
	return w.Bytes()
}

func (b builder) comment(e *fieldpath.Element, text string) {
	b.comments[e] = append(b.comments[e], text)
}

// addRules quotes the rules that a record must obey. It comes before the fields that they choose among.
func (b builder) addRules(e *fieldpath.Element, rules []*fields.Rule) {
	for _, rule := range rules {
		if rule.Severity != fields.Error {
			continue
		}
		b.comment(e, prose.Plain(rule.Message))
		if len(rule.AnyOf) > 0 {
			b.chosen[rule.AnyOf[0]] = true
		}
	}
}

func (b builder) addFields(parent *fieldpath.Element, list []*fields.Field) {
	for _, f := range list {
		if !b.needs(f) {
			continue
		}
		value := fixedValue(f)
		if _, declares := f.Declaration(); declares {
			if value != "" {
				parent.SetAttribute(f.Name, value)
			}
			continue
		}
		if len(f.Paths) == 0 {
			continue
		}
		recipe := b.Recipe(f.Paths[0])
		e, complete := parent.Add(recipe.Steps, value)
		// A value that is filled in needs no advice, unless it belongs only in some records.
		if value == "" || f.When.Source != "" {
			b.comment(e, b.advice(f))
		}
		if !complete {
			b.comment(e, b.Labels.Get("must match", xpath.Compact(recipe)))
		}
		b.addRules(e, f.Rules)
		b.addFields(e, f.Children())
	}
}

// needs reports whether a record can fail for lack of the field.
func (b builder) needs(f *fields.Field) bool {
	conditional := f.Obligation == fields.RequiredIfApplicable && f.When.Source != ""
	return f.Obligation == fields.Required || conditional || b.chosen[f]
}

// fixedValue returns the only value that a field allows, or "".
func fixedValue(f *fields.Field) string {
	if len(f.Values) == 1 && !f.Open {
		return f.Values[0].Value
	}
	return ""
}

// advice says what a field is, when it is needed and what goes in it.
func (b builder) advice(f *fields.Field) string {
	level := b.Say(string(f.Obligation))
	if f.When.Source != "" {
		level = guide.Join(", ", level, b.Say("when", phrase.Condition(f.When)))
	}
	advice := prose.Plain(cmp.Or(f.Instructions, f.Definition))
	// A vocabulary can be named however long it is. Any other long list is left to the guide.
	if len(f.Values) > 1 && (len(f.Values) < phrase.LongList || f.Vocabulary != nil) {
		advice += " " + b.Labels.Get("use", b.OneOf(f.Constraint).String())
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
