// Package skeleton writes a minimal record for a cataloguer to fill in.
package skeleton

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

type element struct {
	name, text string
	comments   []string
	attributes []fields.Pair
	children   []*element
	plain      bool // no condition made it, so other fields can share it
}

// Render returns a record with an empty element for each field that a record needs, under a
// comment that says what goes in it. A value that can be only one thing is filled in.
func Render(c *compile.Compiled) []byte {
	p := c.Profile
	root := &element{name: strings.TrimPrefix(p.Record.Elements[0], p.Record.Prefix+":")}
	if p.Record.Namespace != "" {
		root.set("xmlns", p.Record.Namespace)
	}
	root.comments = []string{p.Title + ": " + c.Labels.Get("minimum requirements")}
	for _, rule := range p.Rules {
		root.note(rule)
	}
	b := builder{c, map[*fields.Field]bool{}}
	b.choose(p.Rules)
	b.add(root, p.Fields)

	var body strings.Builder
	root.write(&body, "")
	for _, ns := range p.Namespaces {
		if text := body.String(); strings.Contains(text, "<"+ns.Key+":") || strings.Contains(text, " "+ns.Key+":") {
			root.set("xmlns:"+ns.Key, ns.Text)
		}
	}
	body.Reset()
	root.write(&body, "")
	return []byte(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + body.String())
}

type builder struct {
	*compile.Compiled
	chosen map[*fields.Field]bool // the first alternative of each rule that wants one
}

func (b builder) choose(rules []*fields.Rule) {
	for _, rule := range rules {
		if len(rule.AnyOf) > 0 && rule.Severity == fields.Error {
			b.chosen[rule.AnyOf[0]] = true
		}
	}
}

func (b builder) add(parent *element, list []*fields.Field) {
	for _, f := range list {
		if f.Obligation != fields.Required && !b.chosen[f] && (f.Obligation != fields.RequiredIfApplicable || f.When.Source == "") {
			continue
		}
		value := ""
		if len(f.Values) == 1 && !f.Open {
			value = f.Values[0].Value
		}
		if _, declares := f.Declaration(); declares {
			if value != "" {
				parent.set(f.Name, value)
			}
			continue
		}
		if len(f.Paths) == 0 {
			continue
		}
		e := parent.follow(b.Recipe(f.Paths[0]).Steps, value, false)
		if value == "" || f.When.Source != "" {
			e.comments = append(e.comments, b.comment(f))
		}
		for _, rule := range f.Rules {
			e.note(rule)
		}
		b.choose(f.Rules)
		b.add(e, f.Children())
	}
}

func (b builder) comment(f *fields.Field) string {
	level := b.Say(string(f.Obligation))
	if f.When.Source != "" {
		level = guide.Join(", ", level, b.Say("when", phrase.Condition(f.When)))
	}
	advice := f.Instructions
	if advice == "" {
		advice = f.Definition
	}
	advice = prose.Plain(advice)
	if len(f.Values) > 1 && (len(f.Values) < phrase.LongList || f.Vocabulary != nil) {
		advice += " " + b.Labels.Get("use", b.OneOf(f.Constraint).String())
	}
	return f.Trail() + " (" + level.String() + "). " + advice
}

func (e *element) note(rule *fields.Rule) {
	if rule.Severity == fields.Error {
		e.comments = append(e.comments, prose.Plain(rule.Message))
	}
}

// follow makes what the steps select, gives it the value, and returns the last element on the way.
func (e *element) follow(steps []xpath.Step, value string, inCondition bool) *element {
	for i, s := range steps {
		name := strings.TrimPrefix(s.Prefix+":"+s.Local, ":")
		switch {
		case s.Axis == xpath.Attribute:
			e.set(name, value)
			return e
		case s.Test == xpath.NameTest && s.Local != "*":
			e = e.child(name, i < len(steps)-1 && len(s.Predicates) == 0 && !inCondition)
		}
		for _, predicate := range s.Predicates {
			switch p := predicate.(type) {
			case *xpath.Path:
				e.follow(p.Steps, "", true)
			case *xpath.Binary:
				path, onPath := p.Left.(*xpath.Path)
				if literal, ok := p.Right.(*xpath.Literal); ok && onPath && p.Op == "=" {
					e.follow(path.Steps, literal.Value, true)
				}
			}
		}
	}
	if value != "" {
		e.text = value
	}
	return e
}

func (e *element) child(name string, shared bool) *element {
	if i := slices.IndexFunc(e.children, func(c *element) bool { return c.name == name && c.plain }); i >= 0 && shared {
		return e.children[i]
	}
	child := &element{name: name, plain: shared}
	e.children = append(e.children, child)
	return child
}

func (e *element) set(name, value string) {
	if i := slices.IndexFunc(e.attributes, func(a fields.Pair) bool { return a.Key == name }); i < 0 {
		e.attributes = append(e.attributes, fields.Pair{Key: name, Text: value})
	} else if e.attributes[i].Text == "" {
		e.attributes[i].Text = value
	}
}

func (e *element) write(b *strings.Builder, indent string) {
	for _, comment := range e.comments {
		for strings.Contains(comment, "--") {
			comment = strings.ReplaceAll(comment, "--", "- -")
		}
		b.WriteString(indent + "<!-- " + wrap(comment, indent+"     ") + " -->\n")
	}
	b.WriteString(indent + "<" + e.name)
	for i, a := range e.attributes {
		if i > 0 && len(e.attributes) > 3 {
			b.WriteString("\n" + indent + strings.Repeat(" ", len(e.name)+1))
		}
		b.WriteString(" " + a.Key + `="` + xmltree.Escape(a.Text) + `"`)
	}
	b.WriteString(">" + xmltree.Escape(e.text))
	if len(e.children) > 0 {
		b.WriteString("\n")
		for _, c := range e.children {
			c.write(b, indent+"  ")
		}
		b.WriteString(indent)
	}
	b.WriteString("</" + e.name + ">\n")
}

func wrap(text, indent string) string {
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len(indent)+len(lines[last])+len(word) < 96 {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n"+indent)
}
