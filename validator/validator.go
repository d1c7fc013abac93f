// Package validator checks records against a rule file. It knows nothing of profiles, which
// proves that the rule file is complete.
package validator

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"fieldguide/internal/pattern"
	"fieldguide/internal/records"
	"fieldguide/internal/xpath"
	"fieldguide/validator/internal/hint"
	"fieldguide/validator/rules"
)

// Validator holds a compiled rule set. It is safe for concurrent use.
type Validator struct {
	set         *rules.Set
	record      *field // stands for the record, as the parent of the fields
	fieldCount  int
	elements    []records.Name
	identifiers []*xpath.Program
	fileRules   map[string]*rule // by id
	closed      bool
	headers     func() *headerIndex
	checkers    sync.Pool
}

type field struct {
	*rules.Field
	index    int            // among all fields
	paths    *xpath.Program // the union of its paths
	parent   *field
	children []*field
	rules    []*rule // those that run on each occurrence
	// inXML is false for a field that only a spreadsheet can carry, and all below it.
	inXML          bool
	hasSubelements bool
}

type rule struct {
	*rules.Rule
	see        string
	when, test *xpath.Program
	of         []*field
	idle       *field // where this selects nothing, the rule cannot fail
	values     map[string]bool
	hints      func() *hint.List
	regex      *regexp.Regexp
}

// New compiles a rule set. The error lists everything in it that cannot be run.
func New(set *rules.Set) (*Validator, error) {
	v := &Validator{set: set, record: &field{Field: &rules.Field{}, inXML: true}, fileRules: map[string]*rule{}}
	v.checkers.New = func() any { return newChecker(v) }
	v.headers = sync.OnceValue(func() *headerIndex { return newHeaderIndex(v.record) })
	c := compiler{Validator: v, fields: map[string]*field{"": v.record}}
	c.recordElements()
	for i := range set.Fields {
		c.addField(&set.Fields[i])
	}
	for i := range set.Rules {
		c.addRule(&set.Rules[i])
	}
	for _, id := range []string{rules.WrongNamespace, rules.NoRecord, rules.Syntax} {
		if v.fileRules[id] == nil {
			c.fail("rule "+id, "it is missing")
		}
	}
	if len(c.errs) > 0 {
		return nil, errors.Join(c.errs...)
	}
	return v, nil
}

type compiler struct {
	*Validator
	fields map[string]*field
	errs   []error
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
			if n = (records.Name{Space: c.set.Namespaces[prefix], Local: local}); n.Space == "" {
				c.fail("record", fmt.Sprintf(`the prefix "%s" is not declared`, prefix))
			}
		}
		c.elements = append(c.elements, n)
	}
	for _, path := range c.set.Record.Identifiers {
		c.identifiers = append(c.identifiers, c.compile("record", path, true))
	}
}

func (c *compiler) compile(where, source string, selects bool) *xpath.Program {
	expr, err := xpath.Parse(source)
	if err == nil && selects && xpath.TypeOf(expr) != xpath.NodeSet {
		err = errors.New("it is not a path")
	}
	var program *xpath.Program
	if err == nil {
		program, err = xpath.Compile(expr, c.set.Namespaces)
	}
	if err != nil {
		c.fail(where, fmt.Sprintf("the XPath %q cannot be run: %v", source, err))
	}
	return program
}

func (c *compiler) addField(spec *rules.Field) {
	where := "field " + spec.ID
	parent := c.fields[spec.Parent]
	if parent == nil {
		c.fail(where, fmt.Sprintf(`its parent "%s" does not come before it`, spec.Parent))
		return
	}
	if c.fields[spec.ID] != nil {
		c.fail(where, "its id is empty or not unique")
		return
	}
	f := &field{Field: spec, parent: parent, index: c.fieldCount, inXML: parent.inXML && (len(spec.Paths) > 0 || spec.Declaration != "")}
	if len(spec.Paths) > 0 {
		f.paths = c.compile(where, strings.Join(spec.Paths, " | "), true)
	}
	c.fieldCount++
	if len(spec.Paths) > 0 && !spec.Attribute {
		parent.hasSubelements = true
	}
	c.fields[spec.ID], parent.children = f, append(parent.children, f)
}

func (c *compiler) addRule(spec *rules.Rule) {
	where := "rule " + spec.ID
	r := &rule{Rule: spec}
	if spec.See != "" {
		r.see = c.set.Guide.BaseURL + spec.See
	}
	context := c.fields[spec.Context]
	if context == nil {
		c.fail(where, fmt.Sprintf(`its context "%s" is not a field`, spec.Context))
		return
	}
	if s := spec.Severity; s != rules.Error && s != rules.Warning && s != rules.Info {
		c.fail(where, fmt.Sprintf(`"%s" is not a severity`, s))
	}
	if spec.When != "" {
		r.when = c.compile(where, spec.When, false)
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
		var err error
		if r.regex, err = pattern.Compile(spec.Regex); err != nil {
			c.fail(where, err.Error())
		}
	case rules.Test:
		r.test = c.compile(where, spec.Test, false)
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

func (c *compiler) linkCounted(where string, r *rule) {
	for _, id := range r.Of {
		if f := c.fields[id]; f == nil || id == "" || f.Parent != r.Context {
			c.fail(where, fmt.Sprintf(`"%s" is not a child of its context`, id))
		} else {
			r.of = append(r.of, f)
		}
	}
	if len(r.of) == 1 && r.Min == 0 {
		r.idle = r.of[0]
	}
	if len(r.Of) == 0 || r.Kind == rules.Count && r.Min < 1 && (r.Max == nil || *r.Max < 0) {
		c.fail(where, "it does not say what to count, or up to what")
	}
}

func (r *rule) fold(value string) string {
	if r.IgnoreCase {
		return strings.ToLower(value)
	}
	return value
}
