// The schema as a profile sees it: places in a record, what can stand at each, and their names with
// the profile's prefixes.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

const xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance"

type schemaView struct {
	*xsd.Schema
	profile      *Profile
	title        string // what messages call it
	onlyElements bool   // the profile did not ask for it, so attributes and values are not held to it
	namesTypes   bool   // the profile speaks of xsi:type, by which an element can have more than its own type does
}

// schemaPlace is an element or an attribute at some place in a record. A nil one is where the schema
// allows anything, or a path does not tell.
type schemaPlace struct {
	parent      *schemaPlace
	name        string // as the profile writes it
	isAttribute bool
	types       []*xsd.Type  // that an element can have
	value       *simple.Type // nil if it holds more than a value
	constraint  *xsd.Constraint
}

func (p *schemaPlace) String() string {
	if p.isAttribute {
		return fmt.Sprintf("the attribute %s of %s", p.name, p.parent)
	}
	return "<" + p.name + ">"
}

func (p *schemaPlace) children() []*xsd.Element {
	var children []*xsd.Element
	for _, t := range p.types {
		children = append(children, t.Children()...)
	}
	return children
}

func (p *schemaPlace) attributes() []*xsd.Attribute {
	var attributes []*xsd.Attribute
	for _, t := range p.types {
		attributes = append(attributes, t.Attributes...)
	}
	return attributes
}

func (v *schemaView) recordPlaces() []*schemaPlace {
	var places []*schemaPlace
	for _, element := range v.profile.Record.Elements {
		prefix, _ := prefixOfName(element)
		declared := v.Elements[v.expand(prefix, xmltree.LocalName(element))]
		if declared != nil {
			places = append(places, v.elementPlace(nil, declared))
		}
	}
	return places
}

func (v *schemaView) elementPlace(parent *schemaPlace, e *xsd.Element) *schemaPlace {
	place := &schemaPlace{parent: parent, name: v.elementName(e.Name), types: []*xsd.Type{e.Type}, value: e.Type.Simple, constraint: e.Constraint}
	if e.Type.Abstract || v.namesTypes {
		place.types = append(place.types, v.DerivedFrom(e.Type)...)
	}
	return place
}

func (v *schemaView) attributePlace(parent *schemaPlace, a *xsd.Attribute) *schemaPlace {
	return &schemaPlace{parent: parent, name: v.prefixed(a.Name), isAttribute: true, value: a.Type, constraint: a.Constraint}
}

func (v *schemaView) usesXSIType(e typedExpression) bool {
	uses := false
	xpath.Steps(e.expr, func(step *xpath.Step) {
		uses = uses || v.expand(step.Prefix, step.Local) == xsd.Name{Space: xsiNamespace, Local: "type"}
	})
	return uses
}

// expand gives a name the namespace of its prefix. Without a prefix it has none.
func (v *schemaView) expand(prefix, local string) xsd.Name {
	if prefix == "xml" {
		return xsd.Name{Space: xmltree.XMLNamespace, Local: local}
	}
	for _, ns := range v.profile.Namespaces {
		if ns.Key == prefix {
			return xsd.Name{Space: ns.Text, Local: local}
		}
	}
	return xsd.Name{Local: local}
}

// prefixed writes a name with the profile's prefix for its namespace, if there is one.
func (v *schemaView) prefixed(name xsd.Name) string {
	if name.Space == xmltree.XMLNamespace {
		return "xml:" + name.Local
	}
	for _, ns := range v.profile.Namespaces {
		if ns.Text == name.Space {
			return ns.Key + ":" + name.Local
		}
	}
	return name.Local
}

func (v *schemaView) elementName(name xsd.Name) string {
	if name.Space == v.profile.Record.Namespace {
		return name.Local
	}
	return v.prefixed(name)
}

// allows reports whether a value may stand at a place, or might.
func (v *schemaView) allows(at *schemaPlace, text string, ignoreCase bool) bool {
	if at == nil || at.value == nil {
		return true
	}
	if ignoreCase && slices.ContainsFunc(at.listed(), func(listed string) bool { return strings.EqualFold(listed, text) }) {
		return true
	}
	value, fault := at.value.Check(text, v.spaceInValue)
	return fault == nil && (!at.isFixed() || value.Equal(at.constraint.Value))
}

// spaceInValue gives the namespace of a prefix in a value that is a name. Records declare their own
// prefixes, so one that the profile lacks is no fault.
func (v *schemaView) spaceInValue(prefix string) (space string, ok bool) {
	if prefix == "" {
		return v.profile.Record.Namespace, true
	}
	return v.expand(prefix, "").Space, true
}

func (p *schemaPlace) isFixed() bool { return p.constraint != nil && p.constraint.Fixed }

// listed returns the values that the schema names for a place that holds a value.
func (p *schemaPlace) listed() []string {
	if p.isFixed() {
		return []string{p.constraint.Text}
	}
	values, _ := p.value.Allowed()
	return slices.DeleteFunc(slices.Clone(values), func(value string) bool { return value == "" })
}

func (v *schemaView) refusal(value string, at *schemaPlace) string {
	return fmt.Sprintf(`%s does not allow "%s" in %s.`, v.title, shorten(value), at)
}

func (v *schemaView) valueHint(value string, at *schemaPlace) string {
	_, closed := at.value.Allowed()
	if closed || at.isFixed() {
		return suggest.Hint(value, at.listed())
	}
	return "It must be " + at.value.Describe() + "."
}
