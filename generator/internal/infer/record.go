package infer

import (
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// The fields of a record are its children, except that a section such as EAD's <archdesc> or <did>
// only leads to further fields. The attributes of the record are fields too.

// add counts a record. It returns a node of it for whose name there was no room, if there is one.
func (s *survey) add(root *xmltree.Node) *xmltree.Node {
	element := nameOf(root).clone().Name
	if !slices.Contains(s.seen, element) {
		s.seen = append(s.seen, element)
		s.notePrefix(root)
	}
	if s.isOtherVersion(element.Space) {
		moveNamespace(root, element.Space, &xmltree.Binding{URI: s.home()})
	}
	s.lost = nil
	record := s.root.times + 1
	s.root.see(record, record)
	if s.byElement == nil {
		s.byElement = map[string]*usage{}
	}
	if s.byElement[element.Local] == nil {
		s.byElement[element.Local] = &usage{}
	}
	s.byElement[element.Local].see(record, record)
	s.holder = element.Local
	for a := root.Attr; a != nil && !s.standard.inText; a = a.Next {
		if !forParsers(a) {
			s.addField(&s.root, a)
		}
	}
	s.addSection(&s.root, root, deepest)
	return s.lost
}

// moveNamespace puts the elements of one version of a standard into the namespace of another, so
// that they are counted together.
func moveNamespace(n *xmltree.Node, from string, to *xmltree.Binding) {
	if n.Space() == from {
		n.NS = to
	}
	for c := n.ChildElement; c != nil; c = c.NextElement {
		moveNamespace(c, from, to)
	}
}

// addSection counts the fields of a record or a section, and of so many levels of sections below it.
func (s *survey) addSection(section *node, n *xmltree.Node, levels int) {
	for c := n.ChildElement; c != nil; c = c.NextElement {
		switch {
		case s.standard.isComponent(c.Local):
			s.addComponents(section, c)
		case s.standard.isSection(c.Local) && levels > 0:
			if inner := s.part(section, c, mostFields); inner != nil {
				inner.section = true
				inner.see(s.root.times, s.root.times)
				s.observeAttributes(inner, c)
				s.addSection(inner, c, levels-1)
			}
		default:
			s.addField(section, c)
		}
	}
}

// addComponents counts the components from an element down as one field.
func (s *survey) addComponents(section *node, n *xmltree.Node) {
	if s.standard.isComponent(n.Local) {
		field := s.addField(section, n)
		if field != nil && !slices.Contains(field.levels, n.Local) {
			field.levels = append(field.levels, strings.Clone(n.Local))
		}
	}
	for c := n.ChildElement; c != nil; c = c.NextElement {
		if c.Space() == n.Space() {
			s.addComponents(section, c)
		}
	}
}

// addField counts an occurrence of a field. It returns the field, or nil if there is no room for it.
func (s *survey) addField(section *node, n *xmltree.Node) *node {
	field := s.part(section, n, mostFields)
	if field == nil {
		return nil
	}
	if field.splits == nil {
		for _, attribute := range splitters {
			rest := s.newNode(field.name, "")
			field.splits = append(field.splits, &split{attribute: attribute, groups: map[string]*node{}, rest: rest})
		}
	}
	if !slices.Contains(field.holders, s.holder) {
		field.holders = append(field.holders, s.holder)
	}
	record := s.root.times
	blank := n.Blank()
	if !blank {
		field.see(record, record)
	}
	for _, split := range field.splits {
		group := s.group(split, n)
		s.observe(group, n, record, deepest-1)
		if blank {
			continue
		}
		split.see(group, record)
		if !field.attribute {
			s.consider(group, n)
		}
	}
	return field
}
