package schematron

import (
	"slices"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// This file has the tests about whole records and files. They find records as package records does.

// hasParent is false at the root element of a file.
var hasParent = path(along(xpath.Parent, "*"))

// isRecord tests for a record's element along an axis.
func (x *exporter) isRecord(axis xpath.Axis) xpath.Expr {
	var tests []xpath.Expr
	for _, element := range x.set.Record.Elements {
		tests = append(tests, path(along(axis, element)))
	}
	return anyOf(tests...)
}

// recordStep matches the outermost record elements, where a harvest lets them count.
func (x *exporter) recordStep() step {
	checked := allOf(not(x.isRecord(xpath.Ancestor)), not(isPassedOver()))
	elements := x.set.Record.Elements
	if len(elements) == 1 {
		return step{Step: along(xpath.Child, elements[0]), conditions: []xpath.Expr{checked}}
	}
	return step{Step: along(xpath.Child, "*"), conditions: []xpath.Expr{x.isRecord(xpath.Self), checked}}
}

// looksLikeRecord tests for a record's element, in the right namespace or a wrong one. A harvest's
// wrapper may have the same name, and is not a record in the wrong namespace.
func (x *exporter) looksLikeRecord() xpath.Expr {
	var names []string
	for _, element := range x.set.Record.Elements {
		names = append(names, xmltree.LocalName(element))
	}
	hasName := is(call("local-name"), slices.Compact(names)...)
	isWrapper := allOf(
		is(call("local-name"), records.WrapperElement),
		is(call("namespace-uri"), records.WrapperNamespaces...),
	)
	return allOf(hasName, anyOf(x.isRecord(xpath.Self), not(isWrapper)))
}

// addFileRule adds a rule whose context lies outside every record. Whether a file is well-formed
// needs none: the engine's parser says so.
func (x *exporter) addFileRule(r *rules.Rule) {
	alike := x.looksLikeRecord()
	switch r.ID {
	case rules.WrongNamespace:
		// One that holds records is their wrapper, and what is misplaced in it counts by itself.
		isReported := anyOf(x.isRecord(xpath.Self), allOf(alike, not(x.isRecord(xpath.Descendant))))
		misplaced := allOf(alike, not(x.isRecord(xpath.Self)), not(some(xpath.Ancestor, isReported)), not(isPassedOver()))
		x.layout.add(path(along(xpath.Child, "*", misplaced)), nil, assertion{r, x.isRecord(xpath.Descendant)})
	case rules.NoRecord:
		x.layout.add(union(x.rootWhere(x.lacksRecords()), x.emptyEntries()), nil, assertion{r, never})
	}
}

// rootWhere matches the root element if it meets a condition.
func (x *exporter) rootWhere(condition xpath.Expr) xpath.Expr {
	if x.binding == XSLT2 { // node-schematron would evaluate "/" anew from each node
		return path(along(xpath.Child, "*", allOf(not(hasParent), condition)))
	}
	return &xpath.Path{Absolute: true, Steps: []xpath.Step{along(xpath.Child, "*", condition)}}
}

// documented tests whether a child of the record is, or holds, a node of some field.
func (x *exporter) documented() xpath.Expr {
	return anyOf(x.documentedBy(x.fields[""].children, nil)...)
}

// documentedBy returns a test for each path of some fields, whose parent is reached by the steps above.
func (x *exporter) documentedBy(fields []*field, above []xpath.Step) []xpath.Expr {
	isDot := func(s xpath.Step) bool { return s.IsBare(xpath.Self) }
	var tests []xpath.Expr
	for _, f := range fields {
		for _, p := range f.paths {
			steps := slices.DeleteFunc(slices.Concat(above, p.Steps), isDot)
			if !usesOnly(steps, xpath.Self, xpath.Attribute) {
				tests = append(tests, x.leadsThrough(steps))
			}
			// Only where a field may be the record can its children lie in something new.
			if usesOnly(steps, xpath.Self, xpath.DescendantOrSelf) {
				tests = append(tests, x.documentedBy(f.children, steps)...)
			}
		}
	}
	return tests
}

func usesOnly(steps []xpath.Step, axes ...xpath.Axis) bool {
	for _, s := range steps {
		if !slices.Contains(axes, s.Axis) {
			return false
		}
	}
	return true
}

// leadsThrough tests, at a child of the record, whether steps from the record end in it.
func (x *exporter) leadsThrough(steps []xpath.Step) xpath.Expr {
	rewritten := x.steps(steps)
	if steps[0].Axis == xpath.Child && !slices.ContainsFunc(steps[0].Predicates, xpath.IsPositional) {
		rewritten[0].Axis = xpath.Self
		return path(rewritten...)
	}
	fromRecord := append([]xpath.Step{parentStep}, rewritten...)
	holders := path(append(fromRecord, along(xpath.AncestorOrSelf, "*"))...)
	// A node is in a set if adding it does not make the set larger.
	return binary(call("count", union(path(selfStep), holders)), "=", call("count", holders))
}
