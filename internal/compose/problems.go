package compose

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// Problem is why a field cannot be written, or would not be found again.
type Problem struct {
	Field         int
	Unwritable    bool   // nothing is written; otherwise its path does not find what is
	Message, Hint string // full sentences, which do not name the field
}

func (f *field) unwritable(message, hint string) *Problem {
	return &Problem{Field: f.index, Unwritable: true, Message: message, Hint: hint}
}

// Problems tries each field with a value, and returns at most one problem for each. The parts of a
// field that has one are left out, since they only share it.
func (p *Plan) Problems() []Problem { return p.problemsIn(p.record) }

func (p *Plan) problemsIn(parent *field) []Problem {
	var problems []Problem
	for _, f := range parent.parts {
		problem := f.problem
		if problem == nil && !f.isRecord && f.declares == nil {
			problem = p.try(f)
		}
		if problem != nil {
			problems = append(problems, *problem)
		} else {
			problems = append(problems, p.problemsIn(f)...)
		}
	}
	return problems
}

// try writes a record with one value for a field, and looks for the field in it.
func (p *Plan) try(f *field) *Problem {
	filled := f.firstToTakeValue()
	if filled == nil {
		return nil
	}
	layout := p.Layout([]Column{{Field: filled.index}})
	record, _ := layout.NewComposer().Compose(1, [][]string{{filled.sampleValue()}})

	found := []*xmltree.Node{record}
	for _, step := range f.lineage() {
		var below []*xmltree.Node
		for _, n := range found {
			below = append(below, p.find(step, n)...)
		}
		found = below
	}
	if len(found) > 0 {
		return f.emptyAttribute(record)
	}
	hint := "Add write_as, with XML that the path finds and {value} where the value goes."
	if f.WriteAs != "" {
		hint = "Change write_as or the path, so that they agree."
	}
	message := fmt.Sprintf("A value from a spreadsheet is written as %s, which its path does not find.", OneLine(record))
	return &Problem{Field: f.index, Message: message, Hint: hint}
}

// emptyAttribute returns a problem if a condition such as [@type] wants an attribute that nothing can fill.
func (f *field) emptyAttribute(record *xmltree.Node) *Problem {
	for _, a := range f.holder.attributes {
		fills := func(part *field) bool { return part.isAttribute && part.top.attribute(a.name) != nil }
		if len(a.text) > 0 || a.fromWriteAs || slices.ContainsFunc(f.parts, fills) {
			continue
		}
		message := fmt.Sprintf("A value from a spreadsheet is written as %s, with an empty attribute.", OneLine(record))
		return &Problem{Field: f.index, Message: message, Hint: "Add " + a.name.local + " to its attributes, or add write_as."}
	}
	return nil
}

// firstToTakeValue returns f, or else the first field in it that can be given a value, or nil.
func (f *field) firstToTakeValue() *field {
	if f.takesValue && f.problem == nil {
		return f
	}
	if f.main != nil {
		return f.main.firstToTakeValue()
	}
	for _, part := range f.parts {
		found := part.firstToTakeValue()
		if found != nil {
			return found
		}
	}
	return nil
}

func (f *field) sampleValue() string {
	if len(f.Labels) > 0 {
		return slices.Min(slices.Collect(maps.Keys(f.Labels)))
	}
	return cmp.Or(f.Fixed, "...")
}

// OneLine returns the XML of a record's children, or of the record if it has none.
func OneLine(record *xmltree.Node) string {
	var xml []byte
	for e := cmp.Or(record.ChildElement, record); e != nil; e = e.NextElement {
		xml = xmlwrite.AppendElement(xml, e, 0)
	}
	var joined strings.Builder
	for line := range strings.Lines(string(xml)) {
		joined.WriteString(strings.TrimSpace(line))
	}
	return joined.String()
}
