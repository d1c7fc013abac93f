package load

import (
	"iter"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

const (
	schemaSpace     = "http://www.w3.org/2001/XMLSchema"
	instanceSpace   = "http://www.w3.org/2001/XMLSchema-instance"
	versioningSpace = "http://www.w3.org/2007/XMLSchema-versioning"
)

// part is an element or an attribute of a schema file. Its Node is nil if the file has no such part.
type part struct {
	*xmltree.Node
	doc *document
}

func (p part) exists() bool { return p.Node != nil }

func (p part) problem(message, hint string) Problem {
	return Problem{File: p.doc.file.name, Line: int(p.Line), Column: int(p.Column), Message: message, Hint: hint}
}

// children visits the child elements, without annotations.
func (p part) children() iter.Seq[part] {
	return func(yield func(part) bool) {
		for child := p.ChildElement; child != nil; child = child.NextElement {
			if child.Local == "annotation" || child.Space() != schemaSpace {
				continue
			}
			if !yield(part{child, p.doc}) {
				return
			}
		}
	}
}

// child returns the first child that has one of the names.
func (p part) child(names ...string) part {
	for child := range p.children() {
		if slices.Contains(names, child.Local) {
			return child
		}
	}
	return part{}
}

func (p part) attribute(name string) part {
	for attribute := p.Attr; attribute != nil; attribute = attribute.Next {
		if attribute.Local == name && attribute.Space() == "" {
			return part{attribute, p.doc}
		}
	}
	return part{}
}

func (p part) has(attribute string) bool { return p.attribute(attribute).exists() }

// get returns an attribute's value without spare white space, or "".
func (p part) get(name string) string {
	attribute := p.attribute(name)
	if !attribute.exists() {
		return ""
	}
	return xmltree.NormalizeSpace(attribute.Data)
}

func (p part) isTrue(attribute string) bool {
	value := p.get(attribute)
	return value == "true" || value == "1"
}

// namespace returns the namespace that a prefix has at an element.
func (p part) namespace(prefix string) (space string, ok bool) {
	space = p.Lookup(prefix)
	return space, space != "" || prefix == ""
}

// localName returns the name that a nested element or attribute declares.
func (p part) localName(formDefault string) xsd.Name {
	form := p.get("form")
	if form == "" {
		form = p.doc.root().get(formDefault)
	}
	if form == "qualified" {
		return xsd.Name{Space: p.doc.space, Local: p.get("name")}
	}
	return xsd.Name{Local: p.get("name")}
}

var derivationWords = map[string]xsd.Derivation{
	"extension":    xsd.Extension,
	"restriction":  xsd.Restriction,
	"substitution": xsd.Substitution,
	"list":         xsd.List,
	"union":        xsd.Union,
	"#all":         xsd.Extension | xsd.Restriction | xsd.Substitution | xsd.List | xsd.Union,
}

// derivations reads the attribute block or final, or else the file's default for it.
func (p part) derivations(attribute string) xsd.Derivation {
	words := p.get(attribute)
	if !p.has(attribute) {
		words = p.doc.root().get(attribute + "Default")
	}
	var set xsd.Derivation
	for word := range strings.FieldsSeq(words) {
		set |= derivationWords[word]
	}
	return set
}

// describeSpace names a namespace in a message.
func describeSpace(space string) string {
	if space == "" {
		return "no namespace"
	}
	return "the namespace " + space
}

// describeType names a type in a message.
func describeType(t *xsd.Type) string {
	if t.Name.Local == "" {
		return "a type without a name"
	}
	return `the type "` + t.Name.Local + `"`
}
