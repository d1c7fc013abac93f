package decompose

// Which node of the copy stands for which node of the record. See compare.go.

import (
	"slices"
	"unicode/utf8"

	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

func (c *comparison) link(original, copied *xmltree.Node) {
	if !slices.Contains(c.links[original], copied) {
		c.links[original] = append(c.links[original], copied)
		c.links[copied] = append(c.links[copied], original)
	}
}

func (c *comparison) isLinked(n *xmltree.Node) bool {
	_, ok := c.links[n]
	return ok
}

func sameName(a, b *xmltree.Node) bool {
	return a.Kind == b.Kind && a.Local == b.Local && a.Space() == b.Space()
}

// sortByColumn lists the attributes, and the elements without child elements, under their column.
func sortByColumn(e *xmltree.Node, byColumn [][]*xmltree.Node) {
	if e.ChildElement == nil {
		byColumn[e.Column] = append(byColumn[e.Column], e)
	}
	for a := e.Attr; a != nil; a = a.Next {
		byColumn[a.Column] = append(byColumn[a.Column], a)
	}
	for child := e.ChildElement; child != nil; child = child.NextElement {
		sortByColumn(child, byColumn)
	}
}

// linkValue links an occurrence with the node, among those of its column, that has its value.
func (c *comparison) linkValue(o *occurrence, candidates []*xmltree.Node) {
	var copied *xmltree.Node
	for _, candidate := range candidates {
		if candidate.Text() != o.Value || c.isOnOtherElement(o.source, candidate) {
			continue
		}
		// write_as may write the value twice.
		if copied == nil || !sameName(copied, o.source) && sameName(candidate, o.source) {
			copied = candidate
		}
	}
	if copied == nil {
		return
	}
	c.kept[o.source] = true
	c.values[o.source] = o.Value
	c.linkPaths(o.source, copied)
	if utf8.RuneCountInString(o.Value) > sheet.MaxCell {
		c.note(TooLong, o.source)
	}
}

// isOnOtherElement reports whether an attribute was written beside the copy of its element, as
// happens when write_as makes two elements of one value.
func (c *comparison) isOnOtherElement(original, copied *xmltree.Node) bool {
	if original.Kind != xmltree.Attribute || copied.Kind != xmltree.Attribute {
		return false
	}
	counterparts := c.links[original.Parent]
	return c.kept[original.Parent] && len(counterparts) > 0 && !slices.Contains(counterparts, copied.Parent)
}

// linkPaths links a value with its copy, and the elements above them as far as their paths agree.
func (c *comparison) linkPaths(original, copied *xmltree.Node) {
	from := ancestry(original)
	to := ancestry(copied)
	for len(from) > 0 && len(to) > 0 && sameName(from[0], to[0]) {
		c.link(from[0], to[0])
		from = from[1:]
		to = to[1:]
	}
	if len(from) == 0 && len(to) == 0 {
		return
	}
	c.losses = append(c.losses, Loss{Kind: Moved, Path: pathOf(original), To: pathOf(copied)})
	if len(from) > 0 && len(to) > 0 { // otherwise one of the two has its counterpart already
		c.link(original, copied)
	}
	for _, n := range slices.Concat(from, to) {
		if !c.isLinked(n) {
			c.links[n] = nil
		}
	}
}

// linkUnasked links an element without a cell to a copy that is written all the same, if there is one.
func (c *comparison) linkUnasked(e *xmltree.Node) {
	for _, parent := range c.links[e.Parent] {
		for other := parent.ChildElement; other != nil; other = other.NextElement {
			if !c.isLinked(other) && sameName(e, other) && shareText(e, other) {
				c.link(e, other)
				c.kept[e] = e.ChildElement == nil
				return
			}
		}
	}
}

// shareText reports whether two elements have the same text, or children of one name that do.
func shareText(a, b *xmltree.Node) bool {
	if a.ChildElement == nil || b.ChildElement == nil {
		return a.ChildElement == b.ChildElement && a.Value() == b.Value()
	}
	for childA := a.ChildElement; childA != nil; childA = childA.NextElement {
		for childB := b.ChildElement; childB != nil; childB = childB.NextElement {
			if sameName(childA, childB) && shareText(childA, childB) {
				return true
			}
		}
	}
	return false
}
