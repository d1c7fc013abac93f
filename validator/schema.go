package validator

// This file holds records to the rule file's XML Schema. One fault gives one finding: the rules run
// first and note what their errors are about, and the schema's faults about the same are left out.
// The rule's finding is the better one, since it names the field and links to its entry.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/internal/xsd/check"
	"fieldguide/internal/xsd/load"
	"fieldguide/validator/rules"
)

// schemaRule is the rule that records must be valid.
type schemaRule struct {
	*rule
	model      *xsd.Schema
	checker    *check.Checker
	notChecked []string
}

func (c *compiler) addSchema(spec *rules.XMLSchema) {
	if spec.Rule.ID != rules.Invalid {
		c.fail("schema", fmt.Sprintf(`its rule does not have the id "%s"`, rules.Invalid))
	}
	c.checkSeverity("schema", spec.Rule.Severity)
	if len(spec.Start) == 0 {
		c.fail("schema", "it names no file to start from")
		return
	}
	var files []load.File
	for _, f := range spec.Files {
		files = append(files, load.File(f))
	}
	loaded, problems := bundle.FromText(spec.Start, files)
	for _, p := range problems {
		c.fail("schema", fmt.Sprintf("the copy of %s is damaged: %s", p.File, p.Message))
	}
	if loaded == nil {
		return
	}
	c.schema = &schemaRule{rule: c.newRule(&spec.Rule), model: loaded.Model, checker: loaded.Checker(), notChecked: loaded.Model.NotChecked}
	for _, f := range c.fields {
		f.routes = c.routesOf(f)
	}
}

// routesOf returns the names along each path of a field. A step that has no one name has the zero Name.
func (c *compiler) routesOf(f *field) [][]xsd.Name {
	var routes [][]xsd.Name
	for _, source := range f.Paths {
		expr, _ := xpath.Parse(source) // addField has reported one that is wrong
		path, ok := expr.(*xpath.Path)
		if !ok {
			continue
		}
		var route []xsd.Name
		for _, step := range path.Steps {
			switch {
			case step.Axis == xpath.Self:
			case step.Test != xpath.NameTest || step.Local == "*":
				route = append(route, xsd.Name{})
			case step.Prefix == "xml":
				route = append(route, xsd.Name{Space: xmltree.XMLNamespace, Local: step.Local})
			default:
				route = append(route, xsd.Name{Space: c.set.Namespaces[step.Prefix], Local: step.Local})
			}
		}
		routes = append(routes, route)
	}
	return routes
}

// subject is what a rule's error says of a node.
type subject struct {
	node *xmltree.Node
	what complaint
}

type complaint int

const (
	wrongValue complaint = iota
	repeated
	prohibited
	blank // and so missing
)

// reportsError reports whether a finding of the rule will stand in for the schema's.
func (c *checker) reportsError(r *rule) bool {
	return c.schema != nil && r.Severity == rules.Error && !c.off[r.ID]
}

func (c *checker) noteWrongValue(r *rule, n *xmltree.Node) {
	if c.reportsError(r) {
		c.faulted[subject{n, wrongValue}] = true
	}
}

// noteExtra notes an occurrence that is over a rule's limit. first is the field's first occurrence.
func (c *checker) noteExtra(r *rule, n, first *xmltree.Node) {
	if !c.reportsError(r) {
		return
	}
	if *r.Max == 0 {
		c.faulted[subject{n, prohibited}] = true
		return
	}
	// For the schema, it may be a wrapper around the occurrence that is repeated.
	for ; n != nil && !holds(n, first); n = n.Parent {
		c.faulted[subject{n, repeated}] = true
	}
}

func holds(outer, n *xmltree.Node) bool {
	for n != nil && n != outer {
		n = n.Parent
	}
	return n != nil
}

func (c *checker) noteMissing(r *rule, from *xmltree.Node) {
	if !c.reportsError(r) {
		return
	}
	c.absences[from] = append(c.absences[from], r.of...)
	for _, f := range r.of {
		for _, n := range c.selected[f.index].blanks {
			c.faulted[subject{n, blank}] = true
		}
	}
}

// checkSchema reports the record's faults that no rule has reported.
func (c *checker) checkSchema(root *xmltree.Node) {
	if c.schema == nil {
		return
	}
	defer clear(c.faulted)
	defer clear(c.absences)
	if c.off[rules.Invalid] {
		return
	}
	for _, fault := range c.schema.checker.Record(root) {
		if c.isReported(fault) {
			continue
		}
		if c.isRow() {
			c.reportFaultInRow(fault)
			continue
		}
		f := c.report(c.schema.rule, fault.Node)
		// These may be part of the reader's window, which must not be kept alive.
		f.Message = strings.Clone(fault.Message)
		f.Hint = strings.Clone(fault.Hint)
		f.Value = strings.Clone(valueOf(fault))
	}
}

// valueOf gives a fault without a value the name of its node, by which a baseline tells it from others.
func valueOf(fault check.Fault) string {
	if fault.Value == "" && fault.Kind != check.BadValue {
		return fault.Node.Local
	}
	return fault.Value
}

func (c *checker) isReported(fault check.Fault) bool {
	said := func(what complaint) bool { return c.faulted[subject{fault.Node, what}] }
	switch fault.Kind {
	case check.BadValue:
		return said(wrongValue) || said(blank)
	case check.TooMany:
		return said(repeated) || said(prohibited)
	case check.UnknownElement, check.UnknownAttribute, check.Conflict:
		return said(prohibited)
	case check.MissingElement, check.MissingAttribute:
		return said(blank) || c.isReportedMissing(fault)
	}
	return false
}

// isReportedMissing looks, from the node that lacks something upwards, for a missing field whose
// path leads through that node to what it lacks.
func (c *checker) isReportedMissing(fault check.Fault) bool {
	var way []xsd.Name // from below the context down to the fault's node
	for context := fault.Node; context != nil; context = context.Parent {
		for _, f := range c.absences[context] {
			for _, route := range f.routes {
				if leadsTo(route, way, fault.Missing) {
					return true
				}
			}
		}
		way = slices.Insert(way, 0, xsd.Name{Space: context.Space(), Local: context.Local})
	}
	return false
}

// leadsTo reports whether a route starts with way, and goes on to one of the names.
func leadsTo(route, way, names []xsd.Name) bool {
	if len(route) <= len(way) {
		return false
	}
	for i, name := range way {
		if route[i] != name && route[i] != (xsd.Name{}) {
			return false
		}
	}
	return slices.Contains(names, route[len(way)])
}
