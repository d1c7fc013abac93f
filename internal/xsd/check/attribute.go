package check

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// attributes checks the attributes that an element has, and those that it lacks.
func (w *walk) attributes(n *xmltree.Node, m *model) {
	var misspelt []*xsd.Attribute // meant by a wrong name, and so not missing as well
	hasWildID := false
	for a := n.Attr; a != nil && !w.isFull(); a = a.Next {
		name := nameOf(a)
		if declared := m.Attribute(name); declared != nil {
			w.value(a, a.Data, declared.Type, declared.Constraint)
			continue
		}
		if name.Space == instanceNamespace && slices.Contains(instanceAttributes, name.Local) {
			continue
		}
		if !m.AnyAttribute.Allows(name.Space) {
			misspelt = append(misspelt, w.unknownAttribute(a, m))
			continue
		}
		declared := w.wildAttribute(a, m.AnyAttribute)
		if declared != nil && declared.Type.IsID() {
			if hasWildID || slices.ContainsFunc(m.Attributes, isID) {
				message := fmt.Sprintf("%s cannot have the attribute %s, since another is for its ID.", tag(n), a.Name())
				w.report(Fault{Node: a, Kind: UnknownAttribute, Value: a.Data, Message: message, Hint: "Remove it."})
			}
			hasWildID = true
		}
	}
	for _, declared := range m.matterIfAbsent {
		switch {
		case hasAttribute(n, declared.Name) || slices.Contains(misspelt, declared):
		case declared.Required:
			w.missingAttribute(n, declared)
		default:
			w.noteIDs(n, declared.Constraint.Value)
		}
	}
}

func isID(a *xsd.Attribute) bool { return a.Type.IsID() }

func hasAttribute(n *xmltree.Node, name xsd.Name) bool {
	for a := n.Attr; a != nil; a = a.Next {
		if nameOf(a) == name {
			return true
		}
	}
	return false
}

// wildAttribute checks an attribute that a wildcard lets in, and returns what it was checked as, if anything.
func (w *walk) wildAttribute(a *xmltree.Node, wildcard *xsd.Wildcard) *xsd.Attribute {
	if wildcard.Processing == xsd.Skip {
		return nil
	}
	declared := w.schema.Attributes[nameOf(a)]
	if declared != nil {
		w.value(a, a.Data, declared.Type, declared.Constraint)
	} else if wildcard.Processing == xsd.Strict {
		w.report(Fault{
			Node: a, Kind: UnknownAttribute, Value: a.Data,
			Message: fmt.Sprintf("%s has the attribute %s, which the schema does not know.", tag(a.Parent), a.Name()),
			Hint:    "Remove it, or add the schema that has it to the profile.",
		})
	}
	return declared
}

func (w *walk) missingAttribute(n *xmltree.Node, declared *xsd.Attribute) {
	f := Fault{Node: n, Kind: MissingAttribute, Missing: []xsd.Name{declared.Name}}
	name := w.spellAttribute(n, declared.Name)
	f.Message = fmt.Sprintf("%s needs the attribute %s.", tag(n), name)
	switch {
	case declared.Constraint != nil:
		f.Hint = fmt.Sprintf("Add %s=%s.", name, quote(declared.Constraint.Text))
	case !declared.Type.TakesAnything():
		f.Hint = english.Sentence("Its value must be " + declared.Type.Describe())
	}
	w.report(f)
}

// unknownAttribute reports an attribute that its element cannot have, and returns the one that was meant, or nil.
func (w *walk) unknownAttribute(a *xmltree.Node, m *model) *xsd.Attribute {
	n := a.Parent
	f := Fault{Node: a, Kind: UnknownAttribute, Value: a.Data}
	f.Message = fmt.Sprintf("%s cannot have the attribute %s.", tag(n), a.Name())
	meant := meantAttribute(a, m)
	owners := childrenWithAttribute(m, nameOf(a))
	switch {
	case meant != nil && w.spellAttribute(n, meant.Name) == a.Name():
		f.Message = fmt.Sprintf("%s is %s.", subject(a), inNamespace(a.Space()))
		f.Hint = fmt.Sprintf(`Declare its prefix as xmlns:%s="%s".`, a.NS.Prefix, meant.Name.Space)
	case meant != nil:
		f.Hint = suggest.DidYouMean(w.spellAttribute(n, meant.Name))
	case a.NS != nil && slices.Contains(instanceAttributes, a.Local) && a.NS.Prefix == "xsi":
		f.Message = fmt.Sprintf("%s is %s.", subject(a), inNamespace(a.Space()))
		f.Hint = fmt.Sprintf(`Declare its prefix as xmlns:xsi="%s".`, instanceNamespace)
	case strings.EqualFold(a.Local, "schemaLocation"):
		f.Hint = suggest.DidYouMean("xsi:schemaLocation")
	case a.NS == nil && len(m.byLocal[a.Local]) > 0:
		child := m.symbols[m.byLocal[a.Local][0]]
		f.Hint = fmt.Sprintf("Write it as the element <%s>, inside %s.", w.spell(n, child), tag(n))
	case len(owners) > 0:
		f.Hint = "Remove it, or move it to " + w.tags(n, owners) + "."
	case w.fitsParent(a):
		f.Hint = "Remove it, or move it to " + tag(n.Parent) + "."
	case len(m.Attributes) == 0:
		f.Hint = "Remove it."
	default:
		names := make([]string, len(m.Attributes))
		for i, declared := range m.Attributes {
			names[i] = w.spellAttribute(n, declared.Name)
		}
		f.Hint = "Remove it. " + tag(n) + " can have " + english.List(names, "and") + "."
	}
	w.report(f)
	return meant
}

// meantAttribute returns the attribute that a is a misspelling of, or has the local name of. One
// that the element has already cannot be meant.
func meantAttribute(a *xmltree.Node, m *model) *xsd.Attribute {
	var absent []*xsd.Attribute
	var locals []string
	for _, declared := range m.Attributes {
		if hasAttribute(a.Parent, declared.Name) {
			continue
		}
		if declared.Name.Local == a.Local {
			return declared
		}
		absent = append(absent, declared)
		locals = append(locals, declared.Name.Local)
	}
	nearest, ok := suggest.Nearest(a.Local, locals)
	if !ok {
		return nil
	}
	return absent[slices.Index(locals, nearest)]
}

// fitsParent reports whether the element around an attribute's own could have it, and has not yet.
func (w *walk) fitsParent(a *xmltree.Node) bool {
	parent := a.Parent.Parent
	around := w.declarationOf(parent)
	if around == nil || hasAttribute(parent, nameOf(a)) {
		return false
	}
	declared := around.Type.Attribute(nameOf(a))
	if declared == nil {
		return false
	}
	_, fault := w.read(a, a.Data, declared.Type)
	return fault == nil
}

// childrenWithAttribute returns the children that can have an attribute.
func childrenWithAttribute(m *model, name xsd.Name) []xsd.Name {
	var owners []xsd.Name
	for _, child := range m.children {
		if child.Type.Attribute(name) != nil {
			owners = append(owners, child.Name)
		}
	}
	return owners
}
