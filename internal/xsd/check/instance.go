package check

// The attributes xsi:type and xsi:nil let a record choose an element's type, or say that it has no value.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

const instanceNamespace = "http://www.w3.org/2001/XMLSchema-instance"

// instanceAttributes may stand on any element.
var instanceAttributes = []string{"type", "nil", "schemaLocation", "noNamespaceSchemaLocation"}

func instanceAttribute(n *xmltree.Node, local string) *xmltree.Node {
	for a := n.Attr; a != nil; a = a.Next {
		if a.NS != nil && a.Local == local && a.Space() == instanceNamespace {
			return a
		}
	}
	return nil
}

// actualModel returns the model to check an element with: that of its xsi:type, or else m. It
// returns nil after a fault that leaves the type unknown.
func (w *walk) actualModel(n *xmltree.Node, declared *xsd.Element, m *model) *model {
	a := instanceAttribute(n, "type")
	if a == nil && !m.Abstract {
		return m
	}
	if a == nil {
		f := Fault{Node: n, Kind: MissingAttribute, Missing: []xsd.Name{{Space: instanceNamespace, Local: "type"}}}
		f.Message = tag(n) + " needs the attribute xsi:type, to say which kind it is."
		f.Hint = suggest.Choices(w.typesFor(n, declared, m.Type))
		w.report(f)
		return nil
	}
	written := a.Value()
	prefix, local, hasPrefix := strings.Cut(written, ":")
	if !hasPrefix {
		prefix, local = "", written
	}
	space := n.Lookup(prefix)
	isUnbound := hasPrefix && (space == "" || prefix == "")
	named := w.schema.Types[xsd.Name{Space: space, Local: local}]
	if !isUnbound && named != nil && canStandIn(named, declared, m.Type) {
		return w.modelOf(named)
	}

	f := Fault{Node: a, Kind: BadType, Value: written}
	f.Message = fmt.Sprintf("%s cannot be %s.", subject(a), quote(written))
	choices := w.typesFor(n, declared, m.Type)
	switch {
	case isUnbound:
		f.Message = fmt.Sprintf("%s is %s, but the prefix %s is not declared.", subject(a), quote(written), quote(prefix))
		f.Hint = fmt.Sprintf("Declare its namespace with xmlns:%s.", prefix)
	case named == nil && m.Type == w.anyType:
		f.Message = fmt.Sprintf("%s is %s, but the schema has no such type %s.", subject(a), quote(written), inNamespace(space))
		f.Hint = "Correct it, or add the schema that has this type to the profile."
	case len(choices) == 0:
		f.Hint = "Remove the attribute."
	default:
		f.Hint = suggest.Hint(written, choices)
	}
	w.report(f)
	return nil
}

// typesFor lists what the xsi:type of an element can be, as the record would write it.
func (w *walk) typesFor(n *xmltree.Node, declared *xsd.Element, base *xsd.Type) []string {
	var names []string
	for name, t := range w.schema.Types {
		if canStandIn(t, declared, base) {
			names = append(names, w.spell(n, name))
		}
	}
	slices.Sort(names)
	return names
}

// canStandIn reports whether xsi:type may name t on an element that is declared with the type base.
func canStandIn(t *xsd.Type, declared *xsd.Element, base *xsd.Type) bool {
	return !t.Abstract && derives(t, base, declared.Block|base.Block)
}

// derives reports whether t is base, or is made from it in none of the blocked ways.
func derives(t, base *xsd.Type, blocked xsd.Derivation) bool {
	if t == base {
		return true
	}
	how := t.Derived
	if !t.Complex {
		how = xsd.Restriction // lists and unions count as that too
	}
	if t.Base == nil || how&blocked != 0 {
		return false
	}
	if derives(t.Base, base, blocked) {
		return true
	}
	return !t.Complex && slices.ContainsFunc(base.Members, func(member *xsd.Type) bool { return derives(t, member, blocked) })
}

// checkNil checks an element's xsi:nil, and reports whether that leaves no content to check.
func (w *walk) checkNil(n *xmltree.Node, declared *xsd.Element) (isNil bool) {
	a := instanceAttribute(n, "nil")
	if a == nil {
		return false
	}
	value := a.Value()
	isNil = value == "true" || value == "1"
	isEmpty := n.ChildElement == nil && n.Text() == ""
	f := Fault{Node: a, Kind: BadType, Value: value}
	switch {
	case !declared.Nillable:
		f.Message = fmt.Sprintf("%s cannot have the attribute %s.", tag(n), a.Name())
		f.Hint = "Remove the attribute, or the whole element if it has no value."
	case !isNil && value != "false" && value != "0":
		f.Message = fmt.Sprintf(`%s must be "true" or "false", not %s.`, subject(a), quote(value))
	case !isNil || declared == undeclared:
		return false
	case !isEmpty:
		f.Message = fmt.Sprintf("%s must be empty, since its %s is %s.", tag(n), a.Name(), quote(value))
		f.Hint = "Remove the attribute, or all that the element holds."
	case declared.Constraint != nil && declared.Constraint.Fixed:
		f.Message = fmt.Sprintf("%s must be %s, so its %s cannot be %s.", tag(n), quote(declared.Constraint.Text), a.Name(), quote(value))
		f.Hint = "Remove the attribute."
	default:
		return true
	}
	w.report(f)
	return isEmpty
}

// abstractElement reports an element that the schema has only as a name for a set of others.
func (w *walk) abstractElement(n *xmltree.Node, declared *xsd.Element) {
	f := Fault{Node: n, Kind: BadType, Message: tag(n) + " only stands for other elements, and cannot be used itself."}
	if len(declared.Substitutes) > 0 {
		f.Hint = "Use " + w.tags(n, namesOf(declared.Substitutes)) + "."
	}
	w.report(f)
}
