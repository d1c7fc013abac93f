package schematron

import (
	"slices"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// isRecord tests for a record's element along an axis.
func (x *exporter) isRecord(axis string) string {
	var tests []string
	for _, element := range x.set.Record.Elements {
		tests = append(tests, axis+"::"+element)
	}
	return anyOf(tests...)
}

// recordStep matches the outermost record elements.
func (x *exporter) recordStep() step {
	outermost := not(x.isRecord("ancestor"))
	if elements := x.set.Record.Elements; len(elements) == 1 {
		return step{name: elements[0], conditions: []string{outermost}}
	}
	return step{name: "*", conditions: []string{x.isRecord("self"), outermost}}
}

// looksLikeRecord tests for a record's element, in the right namespace or a wrong one.
func (x *exporter) looksLikeRecord() string {
	var names, wrappers []string
	for _, element := range x.set.Record.Elements {
		names = append(names, "local-name() = "+xpath.Quote(xmltree.LocalName(element)))
	}
	for _, uri := range records.WrapperNamespaces {
		wrappers = append(wrappers, "namespace-uri() = "+xpath.Quote(uri))
	}
	return allOf(anyOf(slices.Compact(names)...), anyOf(x.isRecord("self"), not(allOf("local-name() = "+xpath.Quote(records.WrapperElement), anyOf(wrappers...)))))
}

// addFileRule adds a rule whose context lies outside every record. Whether a file is well-formed
// needs none: the engine's parser says so.
func (x *exporter) addFileRule(r *rules.Rule) {
	alike := x.looksLikeRecord()
	switch r.ID {
	case rules.WrongNamespace:
		misplaced := allOf(alike, not(x.isRecord("self")), not("ancestor::*["+alike+"]"))
		x.layout.add("*["+misplaced+"]", nil, assertion{r, x.isRecord("descendant")})
	case rules.NoRecord:
		empty := not("descendant-or-self::*[" + alike + "]")
		context := "/*[" + empty + "]"
		if x.binding == XSLT2 { // node-schematron would evaluate "/" anew from each node
			context = "*[" + allOf("not(parent::*)", empty) + "]"
		}
		header := `local-name() = "header" and namespace-uri() = ` + xpath.Quote(records.OAINamespace)
		headers := "descendant-or-self::*[" + allOf(header, not("ancestor::*["+header+"]")) + "]"
		x.layout.add(context, nil, assertion{r, allOf(headers, not(headers+`[normalize-space(@status) != "deleted"]`))})
	}
}

// documented tests whether a child of the record is, or holds, a node of some field.
func (x *exporter) documented() string {
	var tests []string
	var within func(parent *field, above []xpath.Step)
	within = func(parent *field, above []xpath.Step) {
		for _, f := range parent.children {
			for _, path := range f.paths {
				steps := slices.DeleteFunc(slices.Concat(above, path.Steps), func(s xpath.Step) bool { return isBare(s, xpath.Self) })
				if slices.ContainsFunc(steps, func(s xpath.Step) bool { return s.Axis != xpath.Self && s.Axis != xpath.Attribute }) {
					tests = append(tests, x.leadsThrough(steps))
				}
				// Only where a field may be the record can its children lie in something new.
				if !slices.ContainsFunc(steps, func(s xpath.Step) bool { return s.Axis != xpath.Self && s.Axis != xpath.DescendantOrSelf }) {
					within(f, steps)
				}
			}
		}
	}
	within(x.fields[""], nil)
	return anyOf(tests...)
}

// leadsThrough tests, at a child of the record, whether steps from the record end in it.
func (x *exporter) leadsThrough(steps []xpath.Step) string {
	if first := &steps[0]; first.Axis == xpath.Child && !slices.ContainsFunc(first.Predicates, isPositional) {
		first.Axis = xpath.Self
		return x.path(&xpath.Path{Steps: steps}, false)
	}
	holders := "../" + x.path(&xpath.Path{Steps: steps}, false) + "/ancestor-or-self::*"
	return "count(. | " + holders + ") = count(" + holders + ")"
}
