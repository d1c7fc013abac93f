package xpath

import (
	"slices"

	"fieldguide/internal/xmltree"
)

// axis compiles a step without its predicates. The ancestor axes run upwards, all others in document order.
func (c compiler) axis(s *Step, next visitor) visitor {
	switch {
	case s.hasName() && s.Axis == Child:
		return namedChildren(c.namespaces[s.Prefix], s.Local, next)
	case s.hasName() && s.Axis == Attribute:
		return namedAttribute(c.namespaces[s.Prefix], s.Local, next)
	}
	along := axes[s.Axis]
	visit := c.test(s, next)
	return func(ev *Evaluator, n *node) bool { return along(ev, n, visit) }
}

// namedChildren has a loop of its own, as namedAttribute has, since nearly all steps are one of the two.
func namedChildren(space, local string, next visitor) visitor {
	return func(ev *Evaluator, element *node) bool {
		for n := element.ChildElement; n != nil; n = n.NextElement {
			if n.Local == local && n.Space() == space && next(ev, n) {
				return true
			}
		}
		return false
	}
}

func namedAttribute(space, local string, next visitor) visitor {
	return func(ev *Evaluator, element *node) bool {
		a := attribute(element, space, local)
		return a != nil && next(ev, a)
	}
}

// attribute returns an element's attribute with a name, or nil.
func attribute(element *node, space, local string) *node {
	for a := element.Attr; a != nil; a = a.Next {
		if a.Local == local && a.Space() == space {
			return a
		}
	}
	return nil
}

// kindOf returns the kind of node that a step keeps, unless its test is node().
func kindOf(s *Step) xmltree.Kind {
	switch {
	case s.Test == TextTest:
		return xmltree.Text
	case s.Test == CommentTest:
		return xmltree.Comment
	case s.Test == InstructionTest:
		return xmltree.Instruction
	case s.Axis == Attribute:
		return xmltree.Attribute
	case s.Axis == Namespace:
		return xmltree.Namespace
	}
	return xmltree.Element
}

// test passes on the nodes that meet a step's node test.
func (c compiler) test(s *Step, next visitor) visitor {
	if s.Test == NodeTest {
		return next
	}
	kind := kindOf(s)
	space, local := c.namespaces[s.Prefix], s.Local
	if s.Test != NameTest {
		return func(ev *Evaluator, n *node) bool {
			return n.Kind == kind && (local == "" || n.Local == local) && next(ev, n)
		}
	}
	if local != "*" {
		return func(ev *Evaluator, n *node) bool {
			return n.Local == local && n.Kind == kind && n.Space() == space && next(ev, n)
		}
	}
	anySpace := s.Prefix == ""
	return func(ev *Evaluator, n *node) bool {
		return n.Kind == kind && (anySpace || n.Space() == space) && !isDocument(n) && next(ev, n)
	}
}

// axes has for each axis a function that visits the nodes along it, and reports whether it was stopped.
var axes = [...]func(*Evaluator, *node, visitor) bool{
	Child:            children,
	Attribute:        attributes,
	Self:             self,
	Parent:           parent,
	Descendant:       descendants,
	DescendantOrSelf: selfAndDescendants,
	Ancestor:         ancestors,
	AncestorOrSelf:   selfAndAncestors,
	FollowingSibling: followingSiblings,
	PrecedingSibling: precedingSiblings,
	Following:        following,
	Preceding:        preceding,
	Namespace:        namespaces,
}

// isDocument reports whether n is the node that Evaluator.parent makes up.
func isDocument(n *node) bool { return n.Local == "" && n.Kind == xmltree.Element }

// isChild reports whether n is among the children of an element.
func isChild(n *node) bool {
	return n.Parent != nil && n.Kind != xmltree.Attribute && n.Kind != xmltree.Namespace
}

// parent returns the parent of n, which for the top element is a made-up document node.
func (ev *Evaluator) parent(n *node) *node {
	if n.Parent != nil || isDocument(n) {
		return n.Parent
	}
	if ev.document == nil || ev.document.Child != n {
		ev.document = &node{Child: n, ChildElement: n, Order: n.Order - 1}
	}
	return ev.document
}

// root returns the document node above n.
func (ev *Evaluator) root(n *node) *node {
	for !isDocument(n) {
		n = ev.parent(n)
	}
	return n
}

// siblings visits the nodes from n up to end, which is nil for all the rest.
func siblings(ev *Evaluator, n, end *node, visit visitor) bool {
	for ; n != end; n = n.Next {
		if visit(ev, n) {
			return true
		}
	}
	return false
}

// subtrees visits the siblings from n up to end, and all that they hold.
func subtrees(ev *Evaluator, n, end *node, visit visitor) bool {
	for ; n != end; n = n.Next {
		if visit(ev, n) || n.Child != nil && subtrees(ev, n.Child, nil, visit) {
			return true
		}
	}
	return false
}

func children(ev *Evaluator, n *node, visit visitor) bool { return siblings(ev, n.Child, nil, visit) }

func attributes(ev *Evaluator, n *node, visit visitor) bool { return siblings(ev, n.Attr, nil, visit) }

func self(ev *Evaluator, n *node, visit visitor) bool { return visit(ev, n) }

func parent(ev *Evaluator, n *node, visit visitor) bool {
	above := ev.parent(n)
	return above != nil && visit(ev, above)
}

func descendants(ev *Evaluator, n *node, visit visitor) bool {
	return subtrees(ev, n.Child, nil, visit)
}

func selfAndDescendants(ev *Evaluator, n *node, visit visitor) bool {
	return visit(ev, n) || descendants(ev, n, visit)
}

func ancestors(ev *Evaluator, n *node, visit visitor) bool {
	return selfAndAncestors(ev, ev.parent(n), visit)
}

func selfAndAncestors(ev *Evaluator, n *node, visit visitor) bool {
	for ; n != nil; n = ev.parent(n) {
		if visit(ev, n) {
			return true
		}
	}
	return false
}

func followingSiblings(ev *Evaluator, n *node, visit visitor) bool {
	return isChild(n) && siblings(ev, n.Next, nil, visit)
}

func precedingSiblings(ev *Evaluator, n *node, visit visitor) bool {
	return isChild(n) && siblings(ev, n.Parent.Child, n, visit)
}

func following(ev *Evaluator, n *node, visit visitor) bool {
	for ; n.Parent != nil; n = n.Parent {
		next := n.Next
		if !isChild(n) {
			next = n.Parent.Child // an element's content follows its attributes
		}
		if subtrees(ev, next, nil, visit) {
			return true
		}
	}
	return false
}

// preceding visits what comes before the parent, and then the earlier siblings with all that they hold.
func preceding(ev *Evaluator, n *node, visit visitor) bool {
	if n.Parent == nil {
		return false
	}
	return preceding(ev, n.Parent, visit) || isChild(n) && subtrees(ev, n.Parent.Child, n, visit)
}

var xmlBinding = &xmltree.Binding{Prefix: "xml", URI: xmltree.XMLNamespace}

// namespaces makes a node for each prefix in scope, since the tree has none.
func namespaces(ev *Evaluator, n *node, visit visitor) bool {
	if n.Kind != xmltree.Element || isDocument(n) {
		return false
	}
	var list []*node
	add := func(b *xmltree.Binding) {
		hidden := slices.ContainsFunc(list, func(inner *node) bool { return inner.Local == b.Prefix })
		if hidden {
			return
		}
		list = append(list, &node{
			Kind: xmltree.Namespace, Local: b.Prefix, Data: b.URI,
			Parent: n, Order: n.Order, Line: n.Line, Column: n.Column,
		})
	}
	for b := n.Scope; b != nil; b = b.Outer {
		add(b)
	}
	add(xmlBinding)
	slices.SortFunc(list, compareOrder)
	for _, namespace := range list {
		declared := namespace.Data != "" // xmlns="" only hides an outer declaration
		if declared && visit(ev, namespace) {
			return true
		}
	}
	return false
}
