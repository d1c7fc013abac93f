package infer

import (
	"slices"

	"fieldguide/internal/xmltree"
)

// observe counts an element or an attribute, and so many levels of elements below it.
func (s *survey) observe(into *node, n *xmltree.Node, parent, levels int) {
	blank := n.Blank()
	// Outside MODS and Dublin Core, whole branches may have attributes and no text, as the files of METS do.
	hasBranch := n.ChildElement != nil && !s.standard.inText
	if blank {
		into.blanks++
		if n.Attr == nil && !hasBranch {
			return
		}
		s.speaksInAttributes = s.speaksInAttributes || n.Attr != nil && !s.standard.inText
		if into.empty == nil {
			into.empty = s.newNode(into.name, "")
		}
		into = into.empty
	}
	into.see(parent, s.root.times)
	self := s.observeAttributes(into, n)
	if blank && !hasBranch {
		return
	}
	if n.ChildElement == nil || hasBranch && hasInlineMarkup(n) {
		value := n.Value()
		into.values.add(value)
		into.values.offer(value)
		return
	}
	into.nested = true
	switch {
	case hasBranch && s.isClosed(n):
		levels = 0
		s.noteEmbedded(n)
	case n.Local == "relatedItem" && levels < deepest-1: // one inside another element
		levels = 0
	case n.Local == "relatedItem":
		levels = relatedItemLevels
	case n.Local == "extension":
		levels = min(levels, extensionLevels)
	}
	if levels == 0 {
		into.cut = true
		return
	}
	for c := n.ChildElement; c != nil; c = c.NextElement {
		if s.standard.isComponent(c.Local) && s.standard.isComponent(n.Local) {
			continue // addComponents counts it
		}
		if part := s.part(into, c, mostParts); part != nil {
			s.observe(part, c, self, levels-1)
		}
	}
}

// observeAttributes counts the attributes of an occurrence, and returns its number as a parent.
func (s *survey) observeAttributes(into *node, n *xmltree.Node) (self int) {
	s.serial++
	self = s.serial
	for a := n.Attr; a != nil; a = a.Next {
		if forParsers(a) || s.standard.tellsKind(n, a) {
			continue
		}
		if part := s.part(into, a, mostParts); part != nil {
			s.observe(part, a, self, 0)
		}
	}
	return self
}

// hasInlineMarkup reports whether an element has text of its own, so that its elements only mark up words.
func hasInlineMarkup(n *xmltree.Node) bool {
	for c := n.Child; c != nil; c = c.Next {
		if c.Kind == xmltree.Text && !c.Blank() {
			return true
		}
	}
	return false
}

// isClosed reports whether the elements in an element go undescribed: the standard says so, or it
// stands in one of its own name, whose description it would repeat.
func (s *survey) isClosed(n *xmltree.Node) bool {
	isInItsLike := nameOf(n.Parent) == nameOf(n) && !s.standard.isComponent(n.Local)
	return isInItsLike || slices.Contains(s.standard.closed, n.Local)
}

// noteEmbedded remembers if an element holds a record of MODS or Dublin Core.
func (s *survey) noteEmbedded(n *xmltree.Node) {
	for c := n.ChildElement; c != nil; c = c.NextElement {
		if nameOf(c).Name == modsElement {
			s.embedded = "mods"
			s.withMODS.see(s.root.times, s.root.times)
		} else if s.embedded == "" && slices.Contains(dcElements, nameOf(c).Name) {
			s.embedded = "dc"
		}
	}
}
