package decompose

// A record is compared with its copy, the record that its cells give back. Each value has a column
// to itself here, and the copy's nodes know their column, so each value is linked with its copy,
// and so are the elements above the two. What has no cell is then looked for in the copies of its
// parent. A node that is left without a link is lost, or, in the copy, added.

import (
	"slices"

	"fieldguide/internal/xmltree"
)

// comparison is how a record and its copy differ.
type comparison struct {
	losses  []Loss                 // without counts
	kept    map[*xmltree.Node]bool // the record's nodes that come back
	surplus map[string]bool        // the texts of the elements that only the copy has

	values map[*xmltree.Node]string // of the record's nodes that have a cell
	// links leads from a node of either tree to its counterparts in the other. An element above a
	// value that has moved has an entry without any.
	links map[*xmltree.Node][]*xmltree.Node
}

func compare(record, copied *xmltree.Node, cells []*cell) *comparison {
	c := &comparison{
		kept:    map[*xmltree.Node]bool{},
		surplus: map[string]bool{},
		values:  map[*xmltree.Node]string{},
		links:   map[*xmltree.Node][]*xmltree.Node{},
	}
	c.link(record, copied)
	byColumn := make([][]*xmltree.Node, len(cells)+1)
	sortByColumn(copied, byColumn)
	for i, cell := range cells {
		c.linkValue(cell.last, byColumn[i+1])
	}
	c.findLost(record)
	c.findAdded(copied)
	return c
}

// keepsAll reports whether an occurrence comes back with all its parts.
func (c *comparison) keepsAll(o *occurrence) bool {
	return c.kept[o.source] && !slices.ContainsFunc(o.Parts, func(part *occurrence) bool { return !c.keepsAll(part) })
}

func (c *comparison) note(kind Kind, n *xmltree.Node) {
	c.losses = append(c.losses, Loss{Kind: kind, Path: pathOf(n)})
}

// findLost notes what becomes of a linked element of the record, and of all in it.
func (c *comparison) findLost(e *xmltree.Node) {
	for a := e.Attr; a != nil; a = a.Next {
		c.findAttribute(a)
	}
	_, hasCell := c.values[e]
	for child := e.Child; child != nil; child = child.Next {
		switch child.Kind {
		case xmltree.Element:
			c.findElement(child, hasCell)
		case xmltree.Text:
			if !c.kept[e] && !child.Blank() {
				c.note(NoColumn, child)
			}
		default:
			c.note(NoColumn, child)
		}
	}
	if c.isDivided(e) {
		c.note(Split, e)
	}
	c.findReordered(e)
}

func (c *comparison) findAttribute(a *xmltree.Node) {
	changed := false
	for _, element := range c.links[a.Parent] {
		for other := element.Attr; other != nil; other = other.Next {
			if !sameName(a, other) {
				continue
			}
			c.link(a, other)
			if c.kept[a] || a.Value() == other.Value() {
				c.kept[a] = true
			} else {
				changed = true
			}
		}
	}
	switch {
	case c.kept[a]:
	case changed:
		c.note(Changed, a)
	case a.Blank():
		c.note(Empty, a)
	default:
		c.note(NoColumn, a)
	}
}

// findElement accounts for an element. inCell says whether its text is in its parent's cell.
func (c *comparison) findElement(e *xmltree.Node, inCell bool) {
	if !c.isLinked(e) {
		c.linkUnasked(e)
	}
	switch {
	case c.isLinked(e):
		c.findLost(e)
	case inCell && !e.Blank():
		c.note(Markup, e)
	case e.Blank() && hasAttributes(e):
		c.note(OnlyAttributes, e)
	case e.Blank():
		c.note(Empty, e)
	default:
		c.note(NoColumn, e)
	}
}

// hasAttributes reports whether an element, or any in it, has an attribute with a value.
func hasAttributes(e *xmltree.Node) bool {
	for a := e.Attr; a != nil; a = a.Next {
		if !a.Blank() {
			return true
		}
	}
	for child := e.ChildElement; child != nil; child = child.NextElement {
		if hasAttributes(child) {
			return true
		}
	}
	return false
}

// isDivided reports whether an element is several in the other tree, and not just because its parent is.
func (c *comparison) isDivided(e *xmltree.Node) bool {
	return len(c.links[e]) > 1 && len(c.links[e]) > len(c.links[e.Parent])
}

// findReordered notes if a child of an element comes back before an earlier one. The
// record's own children always follow the guide, so there only those of one name are compared.
func (c *comparison) findReordered(e *xmltree.Node) {
	latest := map[string]int32{}
	for child := e.ChildElement; child != nil; child = child.NextElement {
		copies := c.links[child]
		if len(copies) == 0 || len(c.links[copies[0]]) > 1 {
			continue
		}
		series := ""
		if e.Parent == nil {
			series = child.Local
		}
		if copies[0].Order < latest[series] {
			if e.Parent == nil {
				c.note(Reordered, child)
			} else {
				c.note(Rearranged, e)
			}
			return
		}
		latest[series] = copies[0].Order
	}
}

// findAdded notes what a linked element of the copy has that the record lacks.
func (c *comparison) findAdded(e *xmltree.Node) {
	if c.isDivided(e) {
		c.note(Merged, e)
	}
	for a := e.Attr; a != nil; a = a.Next {
		if !c.isLinked(a) {
			c.note(Added, a)
		}
	}
	for child := e.ChildElement; child != nil; child = child.NextElement {
		if c.isLinked(child) {
			c.findAdded(child)
			continue
		}
		c.note(Added, child)
		c.addSurplus(child)
	}
}

func (c *comparison) addSurplus(e *xmltree.Node) {
	if e.ChildElement == nil && !e.Blank() {
		c.surplus[e.Text()] = true
	}
	for child := e.ChildElement; child != nil; child = child.NextElement {
		c.addSurplus(child)
	}
}
