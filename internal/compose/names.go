package compose

import (
	"maps"
	"slices"
	"strconv"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

const xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance"

// name is the name of an element or an attribute.
type name struct {
	binding *xmltree.Binding // nil in no namespace
	local   string
}

func (n name) space() string {
	if n.binding == nil {
		return ""
	}
	return n.binding.URI
}

func (n name) expanded() xsd.Name { return xsd.Name{Space: n.space(), Local: n.local} }

// namespaces has the one binding for each prefix that records may use.
type namespaces struct {
	byPrefix map[string]*xmltree.Binding
	// own is for the elements in the record's namespace, and is nil if it has none. It is a binding
	// of its own because it may lose its prefix, which an attribute cannot do without.
	own *xmltree.Binding

	inOwn, inNone int // how many of the elements that were named are in that namespace, and in none
}

func newNamespaces(d Description) *namespaces {
	n := &namespaces{byPrefix: map[string]*xmltree.Binding{}}
	for prefix, uri := range d.Namespaces {
		if prefix != "" && uri != "" {
			n.byPrefix[prefix] = &xmltree.Binding{Prefix: prefix, URI: uri}
		}
	}
	n.byPrefix["xml"] = &xmltree.Binding{Prefix: "xml", URI: xmltree.XMLNamespace}
	prefix, _ := splitName(d.Element)
	if record := n.byPrefix[prefix]; record != nil {
		n.own = &xmltree.Binding{Prefix: prefix, URI: record.URI}
	}
	return n
}

// attribute returns the name that is spelt so. ok is false if its prefix is unknown.
func (n *namespaces) attribute(spelt string) (found name, ok bool) {
	prefix, local := splitName(spelt)
	binding := n.byPrefix[prefix]
	return name{binding, local}, binding != nil || prefix == ""
}

// element is like attribute, for an element.
func (n *namespaces) element(spelt string) (found name, ok bool) {
	found, ok = n.attribute(spelt)
	return n.asElement(found), ok
}

func (n *namespaces) asElement(given name) name {
	switch {
	case given.binding == nil:
		n.inNone++
	case n.own != nil && given.space() == n.own.URI:
		n.inOwn++
		given.binding = n.own
	}
	return given
}

// of returns the name of a parsed node, whose text may have declared a namespace for itself.
func (n *namespaces) of(node *xmltree.Node) name {
	if node.NS == nil {
		return name{local: node.Local}
	}
	return name{n.bindingFor(node.NS.URI, node.NS.Prefix), node.Local}
}

// bindingFor returns the binding of a namespace, with the wished prefix if it can, or nil for none.
func (n *namespaces) bindingFor(space, wished string) *xmltree.Binding {
	if space == "" {
		return nil
	}
	for _, prefix := range append([]string{wished}, slices.Sorted(maps.Keys(n.byPrefix))...) {
		known := n.byPrefix[prefix]
		if known != nil && known.URI == space {
			return known
		}
	}
	prefix := wished
	for i := 1; prefix == "" || n.byPrefix[prefix] != nil; i++ {
		prefix = "ns" + strconv.Itoa(i)
	}
	n.byPrefix[prefix] = &xmltree.Binding{Prefix: prefix, URI: space}
	return n.byPrefix[prefix]
}

// declaration returns the binding that a field such as xmlns:xlink stands for, or nil if its URI is
// unknown or the prefix has another.
func (n *namespaces) declaration(f Field) *xmltree.Binding {
	binding := n.own
	if f.Declaration != "xmlns" {
		_, prefix := splitName(f.Declaration)
		if n.byPrefix[prefix] == nil && f.Fixed != "" {
			n.byPrefix[prefix] = &xmltree.Binding{Prefix: prefix, URI: f.Fixed}
		}
		binding = n.byPrefix[prefix]
	}
	if binding != nil && f.Fixed != "" && f.Fixed != binding.URI {
		return nil
	}
	return binding
}

// chooseDefault writes the record's namespace without a prefix if its fields are in it too, as in
// MODS, or if a field asks for that. A record that only wraps another vocabulary, as oai_dc:dc does,
// keeps its prefix. So does one with elements in no namespace, which a default would draw in.
func (n *namespaces) chooseDefault(fields []*field) {
	if n.own == nil || n.inNone > 0 {
		return
	}
	asked := slices.ContainsFunc(fields, func(f *field) bool { return f.declares == n.own })
	fieldsAreInIt := n.inOwn > 1 // the record's element is the first
	if asked || fieldsAreInIt {
		n.own.Prefix = ""
	}
}
