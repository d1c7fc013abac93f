// Guesses at what was meant by a name that the schema does not have at some place.

package fields

import (
	"fmt"
	"slices"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

func (v *schemaView) childHint(name xsd.Name, in *schemaPlace) string {
	written := v.elementName(name)
	var choices []string
	for _, child := range in.children() {
		if child.Name.Local == name.Local {
			return v.namespaceHint(v.elementName(child.Name), written, child.Name.Space)
		}
		choices = appendNew(choices, v.elementName(child.Name))
	}
	switch {
	case hasAttribute(in.attributes(), xsd.Name{Local: name.Local}):
		return suggest.DidYouMean("@" + name.Local)
	case written == in.name || written == in.record().name:
		return fmt.Sprintf(`This XPath already starts inside %s, so leave out "%s/".`, in, written)
	case len(choices) == 0:
		return "It holds no elements. An attribute's name starts with @."
	}
	for _, child := range in.children() {
		if child.Type.Child(name) != nil {
			return suggest.DidYouMean(v.elementName(child.Name) + "/" + written)
		}
	}
	return suggest.Hint(written, choices)
}

func (v *schemaView) attributeHint(name xsd.Name, on *schemaPlace) string {
	written := v.prefixed(name)
	var choices []string
	for _, a := range on.attributes() {
		if a.Name.Local == name.Local && a.Name.Local != "type" { // xlink:type is not what anyone means by type
			return v.namespaceHint(v.prefixed(a.Name), written, a.Name.Space)
		}
		choices = appendNew(choices, v.prefixed(a.Name))
	}
	var holders []string
	for _, child := range on.children() {
		if hasAttribute(child.Type.Attributes, name) {
			holders = appendNew(holders, v.elementName(child.Name)+"/@"+written)
		}
	}
	const fewHolders = 3 // more are no help
	switch {
	case on.parent != nil && hasAttribute(on.parent.attributes(), name):
		return fmt.Sprintf("It can stand on the %s around it.", on.parent)
	case len(holders) > 0 && len(holders) <= fewHolders:
		return suggest.DidYouMean(holders...)
	case len(choices) == 0:
		return "It has no attributes."
	}
	return suggest.Hint(written, choices)
}

// namespaceHint is for a name that is right but for its namespace.
func (v *schemaView) namespaceHint(right, written, space string) string {
	isDeclared := space == xmltree.XMLNamespace || slices.ContainsFunc(v.profile.Namespaces, func(ns Pair) bool { return ns.Text == space })
	switch {
	case right != written && (isDeclared || space == ""):
		return suggest.DidYouMean(right)
	case space == "":
		return fmt.Sprintf(`It is in no namespace there. Write *[name()="%s"].`, right)
	}
	return fmt.Sprintf(`It is in the namespace %s. Give that a prefix under "namespaces", and write the prefix here.`, space)
}

// record returns the place at the top.
func (p *schemaPlace) record() *schemaPlace {
	for p.parent != nil {
		p = p.parent
	}
	return p
}

func hasAttribute(attributes []*xsd.Attribute, name xsd.Name) bool {
	return slices.ContainsFunc(attributes, func(a *xsd.Attribute) bool { return a.Name == name })
}

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
