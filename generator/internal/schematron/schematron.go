// Package schematron writes a rule set as ISO Schematron that finds what the validator finds.
// Each rule becomes one assertion, at a context that has one node for each possible finding.
package schematron

import (
	"fmt"
	"strings"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// Binding is the query language of a schema.
type Binding string

// The bindings, as queryBinding names them.
const (
	XSLT1 Binding = "xslt"
	XSLT2 Binding = "xslt2"
)

// omission is a reason to leave a rule out. It completes "Left out, since".
type omission string

const (
	acrossFiles omission = "Schematron cannot compare values across records and files"
	noRegex     omission = "XSLT 1 has no regular expressions"
	notPortable omission = "XPath 2 cannot read the regular expression"
	noContext   omission = "Schematron cannot match the field's path"
)

// field is a field with the ways to its nodes. The record is the field without an id.
type field struct {
	rules.Field
	parent   *field
	children []*field
	paths    []*xpath.Path
	inXML    bool
	found    routes // its occurrences
}

type exporter struct {
	dialect
	set     *rules.Set
	fields  map[string]*field
	layout  layout
	guarded layout // the assertions that need the namespace axis; see namespaceSwitch
	omitted map[omission][]string
	err     error
}

// Export returns the schema, and a line for each kind of rule that it leaves out.
func Export(set *rules.Set, binding Binding) (schema []byte, omitted []string, err error) {
	x := &exporter{dialect: dialect{binding, &constants{names: map[string]string{}}}, set: set, omitted: map[omission][]string{}}
	x.layout = layout{namespaces: set.Namespaces, groups: map[string]*group{}}
	x.guarded = layout{namespaces: set.Namespaces, groups: map[string]*group{}}
	x.fields = map[string]*field{"": {inXML: true, found: routes{all: []route{{x.recordStep()}}}}}
	for _, f := range set.Fields {
		x.addField(f)
	}
	for i := range set.Rules {
		x.addRule(&set.Rules[i])
	}
	if x.err != nil {
		return nil, nil, x.err
	}
	for _, why := range []omission{acrossFiles, noRegex, notPortable, noContext} {
		if ids := x.omitted[why]; ids != nil {
			omitted = append(omitted, fmt.Sprintf("Left out, since %s: %s.", why, strings.Join(ids, ", ")))
		}
	}
	return x.write(omitted), omitted, nil
}

func (x *exporter) fail(format string, args ...any) {
	if x.err == nil {
		x.err = fmt.Errorf("cannot write Schematron: "+format, args...)
	}
}

func (x *exporter) parse(source string) xpath.Expr {
	expr, err := xpath.Parse(source)
	if err != nil {
		x.fail("the XPath %q cannot be read: %w", source, err)
		return &xpath.Path{}
	}
	return expr
}

func (x *exporter) field(id string) *field {
	f := x.fields[id]
	if f == nil {
		x.fail("there is no field %q", id)
		return &field{}
	}
	return f
}

func (x *exporter) addField(spec rules.Field) {
	f := &field{Field: spec, parent: x.field(spec.Parent)}
	for _, source := range spec.Paths {
		if path, ok := x.parse(source).(*xpath.Path); ok && path.From == nil && !path.Absolute {
			f.paths = append(f.paths, path)
		} else {
			x.fail("%q is not a plain chain of steps", source)
		}
	}
	f.inXML = f.parent.inXML && (f.paths != nil || f.Declaration != "")
	f.found = x.occurrences(f, f.parent.found)
	x.fields[f.ID], f.parent.children = f, append(f.parent.children, f)
}

func (x *exporter) omit(r *rules.Rule, why omission) { x.omitted[why] = append(x.omitted[why], r.ID) }

func (x *exporter) addRule(r *rules.Rule) {
	context := x.field(r.Context)
	if !context.inXML {
		return
	}
	when := ""
	if r.When != "" {
		when = x.condition(x.parse(r.When))
	}
	switch r.Kind {
	case rules.Count, rules.Blank:
		x.addCount(r, context, when)
	case rules.List:
		x.assert(r, context.found, onlyIf(when, unlessBlank(context, x.listed(r))))
	case rules.Regex:
		if test, why := x.matches(r); why != "" {
			x.omit(r, why)
		} else {
			x.assert(r, context.found, onlyIf(when, unlessBlank(context, test)))
		}
	case rules.Test:
		x.assert(r, context.found, onlyIf(when, x.condition(x.parse(r.Test))))
	case rules.Unique:
		x.omit(r, acrossFiles)
	case rules.Root:
		x.assert(r, context.found, onlyIf(when, "not(parent::*)"))
	case rules.Closed:
		x.assert(r, context.found.where(when).then(step{name: "*"}), x.documented())
	case rules.File:
		x.addFileRule(r)
	default:
		x.fail("the rule %s is of the unknown kind %q", r.ID, r.Kind)
	}
}

// addCount handles the rules that look at a context's children. One that can have several findings
// in a context moves to those children, since an assertion fails at most once at a node.
func (x *exporter) addCount(r *rules.Rule, context *field, when string) {
	var counted []string
	var each routes
	perNode := r.Kind == rules.Blank || r.Max != nil && *r.Max == 0
	for _, id := range r.Of {
		switch f := x.field(id); {
		case !f.inXML || r.Kind == rules.Blank && f.AllowBlank:
		case r.Kind == rules.Blank:
			each.add(x.nodes(f, context.found.where(when)).belowRecord())
		case perNode:
			each.add(x.occurrences(f, context.found.where(when)))
		default:
			counted = append(counted, x.selection(f))
		}
	}
	switch {
	case r.Kind == rules.Blank:
		x.assert(r, each, filled)
	case perNode:
		x.assert(r, each, never)
	case counted == nil:
	case r.Max != nil:
		x.assert(r, context.found, onlyIf(when, fmt.Sprintf("count(%s) <= %d", strings.Join(counted, " | "), *r.Max)))
	case r.Min == 1:
		x.assert(r, context.found, onlyIf(when, anyOf(counted...)))
	default:
		x.assert(r, context.found, onlyIf(when, fmt.Sprintf("count(%s) >= %d", strings.Join(counted, " | "), r.Min)))
	}
}

// selection returns an XPath from a field's parent to its occurrences.
func (x *exporter) selection(f *field) string {
	if f.paths == nil {
		return declarationStep(f.Declaration)
	}
	var paths []string
	for _, path := range f.paths {
		paths = append(paths, x.expr(path, false))
	}
	nodes := strings.Join(paths, " | ")
	if len(paths) > 1 || strings.HasSuffix(nodes, ".") { // XPath 1.0 allows no predicate after "."
		nodes = "(" + nodes + ")"
	}
	switch {
	case f.AllowBlank:
		return nodes
	case f.found.reachRecord():
		return nodes + "[" + anyOf(not(x.isRecord("ancestor")), filled) + "]"
	}
	return nodes + "[" + filled + "]"
}

// unlessBlank passes a blank value, where the field can have one.
func unlessBlank(f *field, test string) string {
	if f.AllowBlank || f.found.reachRecord() {
		return onlyIf(filled, test)
	}
	return test
}

// assert adds a rule's assertion: that test holds at each node that the routes reach.
func (x *exporter) assert(r *rules.Rule, at routes, test string) {
	if at.unmatchable {
		x.omit(r, noContext)
		return
	}
	if len(at.all) == 0 {
		return
	}
	hosts, test := host(at.all, test)
	into := &x.layout
	if x.binding == XSLT2 && strings.Contains(test, "namespace::") {
		into, hosts = &x.guarded, routes{all: hosts}.where("$"+namespaceSwitch).all
	}
	context := matchPattern(hosts)
	if x.binding == XSLT1 && strings.Contains(context, constantPrefix) { // its match patterns cannot use variables
		x.omit(r, noContext)
		return
	}
	into.add(context, hosts, assertion{r, test})
}
