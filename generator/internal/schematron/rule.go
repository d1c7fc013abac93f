package schematron

import (
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// addRule turns a rule into an assertion, or notes why it cannot.
func (x *exporter) addRule(r *rules.Rule) {
	context := x.field(r.Context)
	if !context.inXML {
		return
	}
	var when xpath.Expr
	if r.When != "" {
		when = x.condition(x.parse(r.When))
	}
	switch r.Kind {
	case rules.Count:
		x.addCount(r, context, when)
	case rules.Blank:
		x.addBlank(r, context.found.where(when))
	case rules.List:
		x.assertOfValues(r, context, when, x.listed(r))
	case rules.Regex:
		test, why := x.matches(r)
		if why != "" {
			x.omit(r, why)
			return
		}
		x.assertOfValues(r, context, when, test)
	case rules.Test:
		test := x.condition(x.parse(r.Test))
		if r.EachValue {
			x.assertOfValues(r, context, when, test)
			return
		}
		x.assert(r, context.found, onlyIf(when, test))
	case rules.Unique, rules.Reference:
		x.omit(r, acrossFiles)
	case rules.Root:
		x.assert(r, context.found, onlyIf(when, not(hasParent)))
	case rules.Closed:
		children := context.found.where(when).then(step{Step: along(xpath.Child, "*")})
		x.assert(r, children, x.documented())
	case rules.File:
		x.addFileRule(r)
	default:
		x.fail("the rule %s is of the unknown kind %q", r.ID, r.Kind)
	}
}

// subjects returns the fields that a rule looks at, without those that only spreadsheets have.
func (x *exporter) subjects(r *rules.Rule) []*field {
	var subjects []*field
	for _, id := range r.Of {
		f := x.field(id)
		if f.inXML {
			subjects = append(subjects, f)
		}
	}
	return subjects
}

// addBlank asserts at the nodes themselves. Each blank one is a finding, and an assertion at their
// parent would fail only once.
func (x *exporter) addBlank(r *rules.Rule, parents routes) {
	var each routes
	for _, f := range x.subjects(r) {
		if !f.AllowBlank {
			each.add(x.nodes(f, parents).belowRecord())
		}
	}
	test := filled
	if x.set.Record.MayBeBlank != "" {
		test = anyOf(filled, x.condition(x.parse(x.set.Record.MayBeBlank)))
	}
	x.assert(r, each, test)
}

// addUnwanted asserts at the occurrences, for the same reason as addBlank.
func (x *exporter) addUnwanted(r *rules.Rule, parents routes) {
	var each routes
	for _, f := range x.subjects(r) {
		each.add(x.occurrences(f, parents))
	}
	x.assert(r, each, never)
}

func (x *exporter) addCount(r *rules.Rule, context *field, when xpath.Expr) {
	if r.Max != nil && *r.Max == 0 {
		x.addUnwanted(r, context.found.where(when))
		return
	}
	var counted []xpath.Expr
	for _, f := range x.subjects(r) {
		items := x.countable(r, f)
		if items == nil {
			x.omit(r, noSplitting)
			return
		}
		counted = append(counted, items)
	}
	if counted == nil {
		return
	}
	var test xpath.Expr
	switch count := call("count", union(counted...)); {
	case r.Max != nil:
		test = binary(count, "<=", integer(*r.Max))
	case r.Min == 1:
		test = anyOf(counted...)
	default:
		test = anyOf(binary(count, "=", integer(0)), binary(count, ">=", integer(r.Min)))
	}
	x.assert(r, context.found, onlyIf(when, test))
}

// selection returns an XPath from a field's parent to its occurrences.
func (x *exporter) selection(f *field) xpath.Expr {
	if f.paths == nil {
		return path(declarationStep(f.Declaration))
	}
	var paths []xpath.Expr
	for _, p := range f.paths {
		paths = append(paths, x.expr(p))
	}
	nodes := union(paths...)
	switch {
	case f.AllowBlank:
		return nodes
	case f.found.reachRecord(): // a record counts even if it is blank
		return having(nodes, anyOf(not(x.isRecord(xpath.Ancestor)), filled))
	}
	return having(nodes, filled)
}

// unlessBlank passes a blank value, where the field can have one.
func unlessBlank(f *field, test xpath.Expr) xpath.Expr {
	if f.AllowBlank || f.found.reachRecord() {
		return onlyIf(filled, test)
	}
	return test
}

// assert adds a rule's assertion: that test holds at each node that the routes reach.
func (x *exporter) assert(r *rules.Rule, at routes, test xpath.Expr) {
	if at.unmatchable {
		x.omit(r, noContext)
		return
	}
	if len(at.all) == 0 {
		return
	}
	hosts, test := host(at.all, test)
	into := x.layout
	if x.binding == XSLT2 && usesNamespaceAxis(test) {
		into = x.guarded
		hosts = routes{all: hosts}.where(&xpath.Variable{Name: namespaceSwitch}).all
	}
	context := matchPattern(hosts)
	if x.binding == XSLT1 && xpath.UsesVariable(context) { // its match patterns cannot
		x.omit(r, noContext)
		return
	}
	into.add(context, hosts, assertion{r, test})
}

func usesNamespaceAxis(e xpath.Expr) bool {
	found := false
	xpath.Steps(e, func(s *xpath.Step) {
		if s.Axis == xpath.Namespace {
			found = true
		}
	})
	return found
}
