package compose

import (
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// linker turns drafts into the nodes that a parser would have made of the written record, but for
// its indentation. All namespaces are declared on the root.
type linker struct {
	names *namespaces
	nodes pool[xmltree.Node]
	line  int32

	needed  []*xmltree.Binding // by this record
	inScope []*xmltree.Binding // those that scope was made of, for this record or an earlier one
	scope   *xmltree.Binding
}

func (l *linker) reset(line int) {
	l.nodes.reset()
	l.line = int32(line)
	l.needed = l.needed[:0]
}

// need has a namespace declared in this record.
func (l *linker) need(binding *xmltree.Binding) {
	if binding != nil && binding.Prefix != "xml" && !slices.Contains(l.needed, binding) {
		l.needed = append(l.needed, binding)
	}
}

func (l *linker) link(root *draft) *xmltree.Node {
	top := l.element(root, nil)
	l.updateScope()
	for _, n := range l.nodes.all[:l.nodes.used] {
		if n.Kind == xmltree.Element {
			n.Scope = l.scope
		}
	}
	return top
}

// updateScope makes a new chain of bindings if the last will not do. One is never changed, since
// those who read a tree may keep its bindings.
func (l *linker) updateScope() {
	slices.SortFunc(l.needed, func(a, b *xmltree.Binding) int { return strings.Compare(a.Prefix, b.Prefix) })
	l.needed = slices.CompactFunc(l.needed, func(a, b *xmltree.Binding) bool { return a.Prefix == b.Prefix })
	if slices.Equal(l.needed, l.inScope) {
		return
	}
	l.inScope = append(l.inScope[:0], l.needed...)
	l.scope = nil
	for _, binding := range l.needed {
		l.scope = &xmltree.Binding{Prefix: binding.Prefix, URI: binding.URI, Outer: l.scope}
	}
}

func (l *linker) node(d *draft, parent *xmltree.Node) *xmltree.Node {
	order := int32(l.nodes.used)
	n := l.nodes.next()
	*n = xmltree.Node{Kind: d.kind, Local: d.name.local, NS: d.name.binding, Data: d.value,
		Parent: parent, Line: l.line, Column: int32(d.column), Order: order}
	l.need(n.NS)
	return n
}

func (l *linker) element(d *draft, parent *xmltree.Node) *xmltree.Node {
	e := l.node(d, parent)
	nextAttribute := &e.Attr
	for _, a := range d.attributes {
		n := l.node(a, e)
		*nextAttribute = n
		nextAttribute = &n.Next
		if a.name.isTypeAttribute() { // its value is a name, as in xsi:type="dcterms:W3CDTF"
			prefix, _ := splitName(a.value)
			l.need(l.names.byPrefix[prefix])
		}
	}
	nextChild := &e.Child
	nextElement := &e.ChildElement
	for _, child := range d.children {
		var n *xmltree.Node
		if child.isText() {
			n = l.node(child, e)
		} else {
			n = l.element(child, e)
			*nextElement = n
			nextElement = &n.NextElement
		}
		*nextChild = n
		nextChild = &n.Next
	}
	return e
}
