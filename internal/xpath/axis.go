package xpath

import (
	"slices"

	"fieldguide/internal/xmltree"
)

// axis compiles a step without its predicates. The ancestor axes run upwards, all others in document order.
func (c compiler) axis(s *Step, next visitor) visitor {
	if s.Test == NameTest && s.Local != "*" && (s.Axis == Child || s.Axis == Attribute) {
		local, space := s.Local, xmltree.Intern(c.namespaces[s.Prefix])
		if s.Axis == Attribute {
			return func(ev *Evaluator, n *node) bool {
				for n = n.Attr; n != nil; n = n.Next {
					if n.Local == local && n.Space() == space {
						return next(ev, n)
					}
				}
				return false
			}
		}
		return func(ev *Evaluator, n *node) bool {
			for n = n.ChildElement; n != nil; n = n.NextElement {
				if n.Local == local && n.Space() == space && next(ev, n) {
					return true
				}
			}
			return false
		}
	}
	along, visit := axes[s.Axis], c.test(s, next)
	return func(ev *Evaluator, n *node) bool { return along(ev, n, visit) }
}

// test passes on the nodes that meet a step's node test.
func (c compiler) test(s *Step, next visitor) visitor {
	kind, local, space := xmltree.Element, s.Local, c.namespaces[s.Prefix]
	switch {
	case s.Test == NodeTest:
		return next
	case s.Test != NameTest:
		kind = [...]xmltree.Kind{TextTest: xmltree.Text, CommentTest: xmltree.Comment, InstructionTest: xmltree.Instruction}[s.Test]
		return func(ev *Evaluator, n *node) bool {
			return n.Kind == kind && (local == "" || n.Local == local) && next(ev, n)
		}
	case s.Axis == Attribute:
		kind = xmltree.Attribute
	case s.Axis == Namespace:
		kind = xmltree.Namespace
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

var axes = [...]func(*Evaluator, *node, visitor) bool{
	Child:            func(ev *Evaluator, n *node, visit visitor) bool { return siblings(ev, n.Child, nil, visit) },
	Attribute:        func(ev *Evaluator, n *node, visit visitor) bool { return siblings(ev, n.Attr, nil, visit) },
	Self:             func(ev *Evaluator, n *node, visit visitor) bool { return visit(ev, n) },
	Parent:           func(ev *Evaluator, n *node, visit visitor) bool { n = ev.parent(n); return n != nil && visit(ev, n) },
	Descendant:       descendants,
	DescendantOrSelf: func(ev *Evaluator, n *node, visit visitor) bool { return visit(ev, n) || descendants(ev, n, visit) },
	Ancestor:         func(ev *Evaluator, n *node, visit visitor) bool { return upwards(ev, ev.parent(n), visit) },
	AncestorOrSelf:   upwards,
	FollowingSibling: func(ev *Evaluator, n *node, visit visitor) bool {
		return isChild(n) && siblings(ev, n.Next, nil, visit)
	},
	PrecedingSibling: func(ev *Evaluator, n *node, visit visitor) bool {
		return isChild(n) && siblings(ev, n.Parent.Child, n, visit)
	},
	Following: following,
	Preceding: preceding,
	Namespace: namespaces,
}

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

func descendants(ev *Evaluator, n *node, visit visitor) bool {
	return subtrees(ev, n.Child, nil, visit)
}

func upwards(ev *Evaluator, n *node, visit visitor) bool {
	for ; n != nil; n = ev.parent(n) {
		if visit(ev, n) {
			return true
		}
	}
	return false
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

func preceding(ev *Evaluator, n *node, visit visitor) bool {
	return n.Parent != nil && (preceding(ev, n.Parent, visit) || isChild(n) && subtrees(ev, n.Parent.Child, n, visit))
}

var xmlBinding = &xmltree.Binding{Prefix: "xml", URI: xmltree.XMLNamespace}

// namespaces makes a node for each prefix in scope, since the tree has none.
func namespaces(ev *Evaluator, n *node, visit visitor) bool {
	if n.Kind != xmltree.Element || isDocument(n) {
		return false
	}
	list := make([]*node, 0, 16)
	add := func(b *xmltree.Binding) {
		if !slices.ContainsFunc(list, func(inner *node) bool { return inner.Local == b.Prefix }) {
			list = append(list, &node{Kind: xmltree.Namespace, Local: b.Prefix, Data: b.URI, Parent: n, Order: n.Order, Line: n.Line, Column: n.Column})
		}
	}
	for b := n.Scope; b != nil; b = b.Outer {
		add(b)
	}
	add(xmlBinding)
	slices.SortFunc(list, compareOrder)
	return slices.ContainsFunc(list, func(ns *node) bool { return ns.Data != "" && visit(ev, ns) })
}
