package validator

import (
	"slices"

	"fieldguide/internal/xmltree"
)

// mark says what the fields make of a node.
type mark uint8

const (
	unmarked  mark = iota
	holding        // it holds something that a field selects, or is selected by one with subelements
	described      // a field selects it, and describes all that is in it
)

// cover marks a node that a field selects, and those above it.
func (c *checker) cover(n *xmltree.Node, f *field) {
	if n.Kind == xmltree.Element && n != c.in.Root && !f.hasSubelements {
		*c.markOf(n) = described
		n = n.Parent
	} else if n.Kind != xmltree.Element {
		n = n.Parent
	}
	for ; n != nil && *c.markOf(n) == unmarked; n = n.Parent {
		*c.markOf(n) = holding
	}
}

func (c *checker) markOf(n *xmltree.Node) *mark {
	i := int(n.Order - c.in.Root.Order)
	if i >= len(c.marks) {
		c.marks = append(c.marks, make([]mark, i+64-len(c.marks))...)
	}
	return &c.marks[i]
}

// undocumented appends the paths of the elements below n that no field describes, each once.
func (c *checker) undocumented(paths []string, n *xmltree.Node) []string {
	for child := n.ChildElement; child != nil; child = child.NextElement {
		switch {
		case *c.markOf(child) == described:
		case *c.markOf(child) == holding:
			paths = c.undocumented(paths, child)
		default:
			path := ""
			for step := child; step != c.in.Root; step = step.Parent {
				path = "/" + step.Local + path
			}
			if len(paths) < mostUndocumented && !slices.Contains(paths, path[1:]) {
				paths = append(paths, path[1:])
			}
		}
	}
	return paths
}

const mostUndocumented = 200 // in one record
