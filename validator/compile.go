package validator

// This file makes a rule set ready to run. The flat lists of fields and rules become a tree of
// fields, each holding the rules that run on its occurrences.

import (
	"fmt"
	"strings"
	"sync"

	"fieldguide/internal/pattern"
	"fieldguide/internal/records"
	"fieldguide/internal/xpath"
	"fieldguide/validator/internal/hint"
	"fieldguide/validator/rules"
)

type compiler struct {
	*Validator
	byID map[string]*field // "" is the record
	errs []error
}

func (c *compiler) fail(where, problem string) {
	c.errs = append(c.errs, fmt.Errorf("%s: %s", where, problem))
}

func (c *compiler) recordElements() {
	if len(c.set.Record.Elements) == 0 {
		c.fail("record", "it names no element")
	}
	for _, element := range c.set.Record.Elements {
		n := records.Name{Local: element}
		if prefix, local, ok := strings.Cut(element, ":"); ok {
			n = records.Name{Space: c.set.Namespaces[prefix], Local: local}
			if n.Space == "" {
				c.fail("record", fmt.Sprintf(`the prefix "%s" is not declared`, prefix))
			}
		}
		c.elements = append(c.elements, n)
	}
	for _, path := range c.set.Record.Identifiers {
		c.identifiers = append(c.identifiers, c.path("record", path))
	}
	if c.set.Record.MayBeBlank != "" {
		c.mayBeBlank = c.expression("record", c.set.Record.MayBeBlank)
	}
}

// expression compiles an XPath. It returns nil, and notes why, if that cannot be done.
func (c *compiler) expression(where, source string) *xpath.Program {
	expr, err := xpath.Parse(source)
	var program *xpath.Program
	if err == nil {
		program, err = xpath.Compile(expr, c.set.Namespaces)
	}
	if err != nil {
		c.fail(where, fmt.Sprintf("the XPath %q cannot be run: %v", source, err))
	}
	return program
}

// path compiles an XPath that has to select nodes.
func (c *compiler) path(where, source string) *xpath.Program {
	if expr, err := xpath.Parse(source); err == nil && xpath.TypeOf(expr) != xpath.NodeSet {
		c.fail(where, fmt.Sprintf("the XPath %q cannot be run: it is not a path", source))
		return nil
	}
	return c.expression(where, source)
}

func (c *compiler) addField(spec *rules.Field) {
	where := "field " + spec.ID
	parent := c.byID[spec.Parent]
	if parent == nil {
		c.fail(where, fmt.Sprintf(`its parent "%s" does not come before it`, spec.Parent))
		return
	}
	if c.byID[spec.ID] != nil {
		c.fail(where, "its id is empty or not unique")
		return
	}
	f := &field{Field: spec, parent: parent, index: len(c.fields)}
	if parent != c.record {
		f.depth = parent.depth + 1
	}
	f.inXML = parent.inXML && (len(spec.Paths) > 0 || spec.Declaration != "")
	if len(spec.Paths) > 0 {
		f.paths = c.path(where, strings.Join(spec.Paths, " | "))
		if !spec.Attribute {
			parent.hasSubelements = true
		}
	}
	parent.children = append(parent.children, f)
	c.fields = append(c.fields, f)
	c.byID[spec.ID] = f
}

func (c *compiler) newRule(spec *rules.Rule) *rule {
	r := &rule{Rule: spec}
	if spec.See != "" {
		r.see = c.set.Guide.BaseURL + spec.See
	}
	return r
}

func (c *compiler) checkSeverity(where string, s rules.Severity) {
	if s != rules.Error && s != rules.Warning && s != rules.Info {
		c.fail(where, fmt.Sprintf(`"%s" is not a severity`, s))
	}
}

func (c *compiler) addRule(spec *rules.Rule) {
	where := "rule " + spec.ID
	r := c.newRule(spec)
	context := c.byID[spec.Context]
	if context == nil {
		c.fail(where, fmt.Sprintf(`its context "%s" is not a field`, spec.Context))
		return
	}
	c.checkSeverity(where, spec.Severity)
	if spec.When != "" {
		r.when = c.expression(where, spec.When)
	}
	switch spec.Kind {
	case rules.Count, rules.Blank:
		c.linkCounted(where, r)
	case rules.List:
		r.values = make(map[string]bool, len(spec.Values))
		for _, value := range spec.Values {
			r.values[r.fold(value)] = true
		}
		r.hints = sync.OnceValue(func() *hint.List { return hint.NewList(spec.Values, spec.Labels) })
	case rules.Regex:
		regex, err := pattern.Compile(spec.Regex)
		if err != nil {
			c.fail(where, err.Error())
		}
		r.regex = regex
	case rules.Test:
		r.test = c.expression(where, spec.Test)
		r.concerns = sync.OnceValue(func() []*field { return c.fieldsConcerned(r) })
	case rules.Reference:
		c.linkTarget(where, r)
	case rules.Closed:
		c.closed = true
	case rules.Unique, rules.Root:
	case rules.File:
		c.fileRules[spec.ID] = r
		return
	default:
		c.fail(where, fmt.Sprintf(`this release of fieldguide has no check of the kind "%s"`, spec.Kind))
	}
	context.rules = append(context.rules, r)
}

// linkTarget finds the field that a rule refers to.
func (c *compiler) linkTarget(where string, r *rule) {
	r.target = c.byID[r.Target]
	if r.target == nil || r.target == c.record {
		c.fail(where, fmt.Sprintf(`its target "%s" is not a field`, r.Target))
		return
	}
	r.target.isTarget = true
}

// linkCounted finds the fields that a rule counts.
func (c *compiler) linkCounted(where string, r *rule) {
	for _, id := range r.Of {
		if f := c.byID[id]; f == nil || id == "" || f.Parent != r.Context {
			c.fail(where, fmt.Sprintf(`"%s" is not a child of its context`, id))
		} else {
			r.of = append(r.of, f)
		}
	}
	if len(r.of) == 1 && r.Min == 0 {
		r.needs = r.of[0]
	}
	bounded := r.Min > 0 || r.Max != nil && *r.Max >= 0
	if len(r.Of) == 0 || r.Kind == rules.Count && !bounded {
		c.fail(where, "it does not say what to count, or up to what")
	}
}
