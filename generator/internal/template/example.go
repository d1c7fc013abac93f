package template

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/examples"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// exampleFinder takes from a profile's examples, most of which are XML, what would stand in a cell.
type exampleFinder struct {
	*compile.Compiled
	records   map[string]*xmltree.Node // by example
	paths     map[*fields.Field]*xpath.Program
	evaluator xpath.Evaluator
}

func newExampleFinder(c *compile.Compiled) *exampleFinder {
	return &exampleFinder{Compiled: c, records: map[string]*xmltree.Node{}, paths: map[*fields.Field]*xpath.Program{}}
}

// find returns the field's value in the first good example of it, or of a container above it.
func (x *exampleFinder) find(f *fields.Field) string {
	main := true // a plain value of the owner is one of f
	for owner := f; owner != nil; owner = owner.Parent {
		for _, e := range owner.Examples {
			switch {
			case e.Invalid || e.Unchecked:
			case e.XML == "" && main:
				return xmltree.NormalizeSpace(e.Value)
			case e.XML != "":
				for _, n := range x.occurrences(f, x.record(e.XML)) {
					if n.ChildElement == nil && !n.Blank() {
						return xmltree.NormalizeSpace(n.Text())
					}
				}
			}
		}
		main = main && owner.Parent != nil && compile.MainPart(owner.Parent) == owner
	}
	return ""
}

// record returns the record that an example is or is part of, or nil.
func (x *exampleFinder) record(example string) *xmltree.Node {
	record, ok := x.records[example]
	if !ok {
		record, _ = examples.Record(x.Profile, example) // the check of examples reports one that is ill-formed
		x.records[example] = record
	}
	return record
}

// occurrences returns the nodes that a field selects in a record. A nil field is the record.
func (x *exampleFinder) occurrences(f *fields.Field, record *xmltree.Node) (found []*xmltree.Node) {
	if record == nil {
		return nil
	}
	if f == nil {
		return []*xmltree.Node{record}
	}
	path, ok := x.paths[f]
	if !ok {
		var union []string
		for _, p := range f.Paths {
			union = append(union, p.Prefixed)
		}
		if expr, err := xpath.Parse(strings.Join(union, "|")); err == nil {
			path, _ = xpath.Compile(expr, x.Set.Namespaces) // the loader has checked it
		}
		x.paths[f] = path
	}
	if path == nil {
		return nil
	}
	for _, parent := range x.occurrences(f.Parent, record) {
		found = x.evaluator.Select(found, path, parent)
	}
	return found
}
