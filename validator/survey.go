package validator

// This file finds the elements that no field describes. While a record is checked, each node that a
// field selects is marked, with those above it. What is left unmarked is undocumented.

import (
	"slices"
	"strings"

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

// markOf returns where a node's mark is kept, until the next call.
func (c *checker) markOf(n *xmltree.Node) *mark {
	i := int(n.Order - c.in.Root.Order)
	if i >= len(c.marks) {
		c.marks = append(c.marks, make([]mark, i+1-len(c.marks))...)
	}
	return &c.marks[i]
}

// undocumented appends the paths of the elements below n that no field describes, each once.
func (c *checker) undocumented(paths []string, n *xmltree.Node) []string {
	for child := n.ChildElement; child != nil; child = child.NextElement {
		switch *c.markOf(child) {
		case holding:
			paths = c.undocumented(paths, child)
		case unmarked:
			path := c.pathOf(child)
			if len(paths) < mostUndocumented && !slices.Contains(paths, path) {
				paths = append(paths, path)
			}
		}
	}
	return paths
}

const mostUndocumented = 200 // in one record

// pathOf returns the local names from the record down to an element in it: "name/affiliation".
func (c *checker) pathOf(n *xmltree.Node) string {
	path := strings.Clone(n.Local) // so as not to keep the reader's window alive
	for above := n.Parent; above != c.in.Root; above = above.Parent {
		path = above.Local + "/" + path
	}
	return path
}
