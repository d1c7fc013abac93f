package skeleton

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// mark is the value of a field that the cataloguer is to fill in. No profile's text has it, since
// it is a character that XML forbids.
const mark = "\uFFFF"

// marked is a record that was written with marks, and its copy without them.
type marked struct {
	root   *fieldpath.Element
	copies map[*xmltree.Node]*fieldpath.Element
	nodes  map[*fields.Field]*xmltree.Node // the element that is, or holds, each field; nil is the record
	unmet  map[*fields.Field]bool          // its path asks for more than was written
}

// writeMarked writes the record that has some fields, among which parents come before their parts.
func writeMarked(c *compile.Compiled, needed []*fields.Field) *marked {
	sample := compile.NewSample(c.Description(), c.Fields, needed, mark)
	m := &marked{
		copies: map[*xmltree.Node]*fieldpath.Element{},
		nodes:  map[*fields.Field]*xmltree.Node{nil: sample.Record},
		unmet:  sample.Unmet,
	}
	m.root = m.copy(sample.Record)
	m.declareNamespaces(sample.Record.Scope)
	for _, f := range needed {
		parent := m.nodes[f.Parent]
		m.nodes[f] = cmp.Or(find(c, f, parent, sample), parent)
	}
	return m
}

func (m *marked) elementOf(f *fields.Field) *fieldpath.Element { return m.copies[m.nodes[f]] }

func (m *marked) copy(n *xmltree.Node) *fieldpath.Element {
	e := &fieldpath.Element{Name: n.Name()}
	m.copies[n] = e
	for a := n.Attr; a != nil; a = a.Next {
		e.SetAttribute(a.Name(), strings.ReplaceAll(a.Data, mark, ""))
	}
	for child := n.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Element {
			e.Children = append(e.Children, m.copy(child))
		} else {
			e.Text += strings.ReplaceAll(child.Data, mark, "")
		}
	}
	return e
}

// declareNamespaces puts the declarations before the root's other attributes.
func (m *marked) declareNamespaces(scope *xmltree.Binding) {
	for binding := scope; binding != nil; binding = binding.Outer {
		name := "xmlns"
		if binding.Prefix != "" {
			name += ":" + binding.Prefix
		}
		m.root.Attributes = slices.Insert(m.root.Attributes, 0, fieldpath.Attribute{Name: name, Value: binding.URI})
	}
}

// find returns the element that was written for a field, or nil. The paths of several fields can
// select one node, so it takes the one that holds the field's own value or that of a part.
func find(c *compile.Compiled, f *fields.Field, parent *xmltree.Node, sample compile.Sample) *xmltree.Node {
	var value *xmltree.Node
	for part := range f.All() {
		value = cmp.Or(value, sample.Values[part])
	}
	selected := selectFrom(parent, f.Paths, c.Set.Namespaces)
	for n := value; n != nil; n = n.Parent {
		if slices.Contains(selected, n) {
			return elementAt(n)
		}
	}
	if value == nil && len(selected) > 0 { // it was filled in without a column
		value = selected[0]
	}
	return elementAt(value)
}

func selectFrom(parent *xmltree.Node, paths []fields.XPath, namespaces map[string]string) []*xmltree.Node {
	var evaluator xpath.Evaluator
	var selected []*xmltree.Node
	for _, path := range paths {
		expr, _ := xpath.Parse(path.Prefixed) // the loader has checked it
		program, err := xpath.Compile(expr, namespaces)
		if err == nil {
			selected = evaluator.Select(selected, program, parent)
		}
	}
	return selected
}

// elementAt returns n, or for a text or an attribute its element.
func elementAt(n *xmltree.Node) *xmltree.Node {
	if n != nil && n.Kind != xmltree.Element {
		return n.Parent
	}
	return n
}
