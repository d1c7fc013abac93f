package check

import (
	"fmt"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

// simpleContent checks an element that holds a value.
func (w *walk) simpleContent(n *xmltree.Node, declared *xsd.Element, m *model) {
	if n.ChildElement != nil {
		for child := n.ChildElement; child != nil && !w.isFull(); child = child.NextElement {
			w.misplaced(child, m)
		}
		return
	}
	constraint := declared.Constraint
	if constraint == nil {
		if !m.Simple.TakesAnything() {
			w.value(n, n.Text(), m.Simple, nil)
		}
		return
	}
	if m.Simple != declared.Type.Simple {
		// xsi:type has chosen another type, which may read the schema's value differently.
		value, _ := w.read(n, constraint.Text, m.Simple)
		constraint = &xsd.Constraint{Text: constraint.Text, Fixed: constraint.Fixed, Value: value}
	}
	switch text := n.Text(); {
	case text != "":
		w.value(n, text, m.Simple, constraint)
	case m.Simple != declared.Type.Simple:
		w.value(n, constraint.Text, m.Simple, nil)
	default:
		w.noteIDs(n, constraint.Value)
	}
}

// fixedText checks an element that could hold children, but is declared to hold just one text.
func (w *walk) fixedText(n *xmltree.Node, fixed string) {
	text := n.Text()
	if n.ChildElement != nil || text != "" && text != fixed {
		w.report(Fault{Node: n, Kind: BadValue, Value: text, Must: quote(fixed),
			Message: fmt.Sprintf("%s must hold %s and nothing else.", tag(n), quote(fixed))})
	}
}

// value checks the text of an element or an attribute. The constraint may be nil.
func (w *walk) value(n *xmltree.Node, text string, t *simple.Type, constraint *xsd.Constraint) {
	isFixed := constraint != nil && constraint.Fixed
	if !isFixed && t.TakesAnything() {
		return
	}
	value, fault := w.read(n, text, t)
	switch {
	case isFixed && (fault != nil || !value.Equal(constraint.Value)):
		w.badValue(n, &simple.Fault{Text: text, Must: quote(constraint.Text), Allowed: []string{constraint.Text}})
	case fault != nil:
		w.badValue(n, fault)
	default:
		w.noteIDs(n, value)
	}
}

func (w *walk) read(n *xmltree.Node, text string, t *simple.Type) (simple.Value, *simple.Fault) {
	w.scope = n
	if n.Kind == xmltree.Attribute {
		w.scope = n.Parent
	}
	return t.Check(text, w.namespaces)
}

func (w *walk) lookUpPrefix(prefix string) (space string, ok bool) {
	space = w.scope.Lookup(prefix)
	return space, space != "" || prefix == ""
}

func (w *walk) badValue(n *xmltree.Node, fault *simple.Fault) {
	f := Fault{Node: n, Kind: BadValue, Value: fault.Text, Must: fault.Must}
	what := subject(n)
	if fault.InList {
		what = "Each value in " + mention(n)
	}
	trimmed := xmltree.NormalizeSpace(fault.Text)
	if trimmed == "" {
		f.Message = english.Sentence(fmt.Sprintf("%s is empty, but must be %s", subject(n), fault.Must))
		f.Hint = "Fill it in, or remove it if it is not needed."
		w.report(f)
		return
	}
	f.Message = fmt.Sprintf("%s must be %s, not %s.", what, fault.Must, quote(fault.Text))
	nearest, isNear := suggest.Nearest(trimmed, fault.Allowed)
	switch {
	case isNear && nearest == trimmed && trimmed != fault.Text:
		f.Message = fmt.Sprintf("%s has extra spaces or line breaks in its value.", subject(n))
		f.Hint = fmt.Sprintf("Write exactly %s.", quote(nearest))
	case isNear && nearest != trimmed && len(fault.Allowed) > 1:
		f.Hint = suggest.DidYouMean(nearest)
	}
	w.report(f)
}

func isClosedList(t *simple.Type) bool {
	_, closed := t.Allowed()
	return closed
}

// reference is an ID that a node refers to.
type reference struct {
	node *xmltree.Node
	id   string
}

// noteIDs notes the IDs that a value gives or refers to.
func (w *walk) noteIDs(n *xmltree.Node, value simple.Value) {
	for _, id := range value.IDRefs() {
		w.references = append(w.references, reference{n, id})
	}
	for _, id := range value.IDs() {
		if first, ok := w.ids[id]; ok {
			w.report(Fault{
				Node: n, Kind: DuplicateID, Value: id,
				Message: fmt.Sprintf("The ID %s is used twice in this record. The first is on line %d.", quote(id), first.Line),
				Hint:    "Give each element an ID of its own.",
			})
			continue
		}
		if w.ids == nil {
			w.ids = map[string]*xmltree.Node{}
		}
		w.ids[id] = n
	}
}

// checkReferences reports the references to IDs that the record turned out not to have.
func (w *walk) checkReferences() {
	for _, r := range w.references {
		if w.ids[r.id] != nil || w.isFull() {
			continue
		}
		w.report(Fault{
			Node: r.node, Kind: MissingID, Value: r.id,
			Message: fmt.Sprintf("%s refers to %s, but nothing in this record has that ID.", subject(r.node), quote(r.id)),
			Hint:    "Correct it, or give that ID to the element that it means.",
		})
	}
}
