// The record's names are written with the profile's prefixes, and the schema's have namespaces.
// This file turns each into the other.

package skeleton

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

const xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance"

// prefixes are the profile's, and those made for namespaces that only the schema knows.
type prefixes struct{ list []fields.Pair }

// expand gives a name its namespace. unprefixed is that of a name without a prefix.
func (p *prefixes) expand(name, unprefixed string) xsd.Name {
	prefix, local, hasPrefix := strings.Cut(name, ":")
	switch {
	case !hasPrefix:
		return xsd.Name{Space: unprefixed, Local: name}
	case prefix == "xml":
		return xsd.Name{Space: xmltree.XMLNamespace, Local: local}
	}
	for _, ns := range p.list {
		if ns.Key == prefix {
			return xsd.Name{Space: ns.Text, Local: local}
		}
	}
	return xsd.Name{Local: name}
}

// nameOf returns the name of e, around which names without a prefix are in the namespace outer.
func (p *prefixes) nameOf(e *fieldpath.Element, outer string) xsd.Name {
	return p.expand(e.Name, defaultSpace(e, outer))
}

func (p *prefixes) childNames(e *fieldpath.Element, inner string) []xsd.Name {
	var names []xsd.Name
	for _, child := range e.Children {
		names = append(names, p.nameOf(child, inner))
	}
	return names
}

// attributeName writes a name with a prefix, unless it is in no namespace.
func (p *prefixes) attributeName(name xsd.Name) string {
	switch name.Space {
	case "":
		return name.Local
	case xmltree.XMLNamespace:
		return "xml:" + name.Local
	}
	for _, ns := range p.list {
		if ns.Text == name.Space {
			return ns.Key + ":" + name.Local
		}
	}
	prefix := "ns"
	for n := 2; slices.ContainsFunc(p.list, func(ns fields.Pair) bool { return ns.Key == prefix }); n++ {
		prefix = "ns" + strconv.Itoa(n)
	}
	p.list = append(p.list, fields.Pair{Key: prefix, Text: name.Space})
	return prefix + ":" + name.Local
}

// newElement returns an element for a place where names without a prefix are in the namespace outer.
func (p *prefixes) newElement(name xsd.Name, outer string) *fieldpath.Element {
	e := &fieldpath.Element{Name: name.Local}
	hasPrefix := slices.ContainsFunc(p.list, func(ns fields.Pair) bool { return ns.Text == name.Space })
	switch {
	case name.Space == outer:
	case hasPrefix:
		e.Name = p.attributeName(name)
	default:
		e.SetAttribute("xmlns", name.Space)
	}
	return e
}

// defaultSpace returns the namespace of names without a prefix at e, if around it that is outer.
func defaultSpace(e *fieldpath.Element, outer string) string {
	for _, a := range e.Attributes {
		if a.Name == "xmlns" {
			return a.Value
		}
	}
	return outer
}

func attributeValue(e *fieldpath.Element, name string) string {
	for _, a := range e.Attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}
