package check

import (
	"fmt"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// byOwnName checks an element as the top-level one of its name. Without one, it is at fault only if
// the processing is strict and it names no type for itself.
func (w *walk) byOwnName(n *xmltree.Node, processing xsd.Processing) {
	declared := w.schema.Elements[nameOf(n)]
	switch {
	case declared != nil:
		w.element(n, declared, w.modelOf(declared.Type))
	case processing == xsd.Lax || instanceAttribute(n, "type") != nil:
		w.element(n, undeclared, w.modelOf(w.anyType))
	default:
		w.undeclaredElement(n)
	}
}

// undeclared stands in for the declaration of an element that has none, and so demands nothing.
var undeclared = &xsd.Element{Nillable: true}

// element checks an element and all inside it. m is the model of its declared type.
func (w *walk) element(n *xmltree.Node, declared *xsd.Element, m *model) {
	if w.isFull() {
		return
	}
	if declared.Abstract {
		w.abstractElement(n, declared)
		return
	}
	if n.Attr != nil || m.Abstract {
		m = w.actualModel(n, declared, m)
		if m == nil {
			return
		}
	}
	w.attributes(n, m)
	if n.Attr != nil && w.checkNil(n, declared) {
		return
	}
	if m.Simple != nil {
		w.simpleContent(n, declared, m)
		return
	}
	if declared.Constraint != nil && declared.Constraint.Fixed {
		w.fixedText(n, declared.Constraint.Text)
	}
	hasStrayText := !m.Mixed && holdsText(n, m)
	if hasStrayText {
		w.strayText(n, m)
	}
	if hasStrayText && n.ChildElement == nil {
		return // what is missing is the element that the text belongs in, and that has been said
	}
	w.children(n, m)
}

// children checks the order of an element's children, and each of them.
func (w *walk) children(n *xmltree.Node, m *model) {
	at := m.start
	for child := n.ChildElement; child != nil; child = child.NextElement {
		next := w.move(m, at, m.symbolOf(nameOf(child)))
		if next.to == nil {
			w.faultyChildren(n, m, at, child)
			return
		}
		w.child(child, next)
		at = next.to
	}
	if at.fewest > 0 {
		w.faultyChildren(n, m, at, nil)
	}
}

// child checks an element as what let it in demands.
func (w *walk) child(n *xmltree.Node, by *move) {
	if by.element != nil {
		w.element(n, by.element, by.model)
		return
	}
	if by.wildcard.Processing != xsd.Skip {
		w.byOwnName(n, by.wildcard.Processing)
	}
}

// holdsText reports whether an element that is not for text has some. White space may stand between
// children, but not in an element that must be empty.
func holdsText(n *xmltree.Node, m *model) bool {
	mustBeEmpty := m.Content == nil && n.ChildElement == nil
	for c := n.Child; c != nil; c = c.Next {
		if c.Kind == xmltree.Text && c.Data != "" && (mustBeEmpty || !c.OnlySpace()) {
			return true
		}
	}
	return false
}

// strayText reports all the text that stands directly in an element as one fault.
func (w *walk) strayText(n *xmltree.Node, m *model) {
	var pieces []string
	for c := n.Child; c != nil; c = c.Next {
		if c.Kind == xmltree.Text {
			pieces = append(pieces, c.Data)
		}
	}
	text := xmltree.NormalizeSpace(strings.Join(pieces, " "))
	f := Fault{Node: n, Kind: StrayText, Value: text, Message: fmt.Sprintf("%s cannot hold text, but has %s.", tag(n), quote(text))}
	switch {
	case text == "":
		f.Message = tag(n) + " must be empty, without even a space or a line break."
		f.Hint = "Write it as <" + n.Name() + "/>."
	case unitext.IsBlank(text):
		f.Message = fmt.Sprintf("%s cannot hold text, but has an invisible character (%U).", tag(n), []rune(text)[0])
		f.Hint = "Remove it. Only ordinary spaces, tabs and line breaks may stand between elements."
	case !strings.ContainsFunc(text, isLetterOrDigit) || len(m.children) == 0:
		f.Hint = "Remove the text."
	case n.ChildElement != nil:
		f.Hint = "Remove it, or put it in " + w.tags(n, placesForText(m)) + "."
	default:
		f.Hint = "Put it in " + w.tags(n, placesForText(m)) + "."
	}
	if before := elementBeforeText(n); before != nil && before.Line != n.Line {
		f.Hint = fmt.Sprintf("It follows the %s that starts on line %d. %s", tag(before), before.Line, f.Hint)
	}
	w.report(f)
}

// elementBeforeText returns the child that the first text in an element follows, or nil. Text has
// no line number of its own.
func elementBeforeText(n *xmltree.Node) *xmltree.Node {
	var before *xmltree.Node
	for c := n.Child; c != nil && (c.Kind != xmltree.Text || c.OnlySpace()); c = c.Next {
		if c.Kind == xmltree.Element {
			before = c
		}
	}
	return before
}

// placesForText returns the children that can hold any text or, if there are none, all of them.
func placesForText(m *model) []xsd.Name {
	var places []xsd.Name
	for _, child := range m.children {
		if child.Type.Mixed || child.Type.Simple != nil && !isClosedList(child.Type.Simple) {
			places = append(places, child.Name)
		}
	}
	if len(places) == 0 {
		return m.symbols[:len(m.children)]
	}
	return places
}
