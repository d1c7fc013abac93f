package word

// Nearly every element of a document may be missing, so these functions take nil for an empty one.

import (
	"iter"
	"strconv"

	"fieldguide/internal/xmltree"
)

func children(n *xmltree.Node) iter.Seq[*xmltree.Node] {
	return func(yield func(*xmltree.Node) bool) {
		if n == nil {
			return
		}
		for c := n.ChildElement; c != nil; c = c.NextElement {
			if !yield(c) {
				return
			}
		}
	}
}

// child returns the element at the end of a path of names, or nil.
func child(n *xmltree.Node, path ...string) *xmltree.Node {
	if len(path) == 0 {
		return n
	}
	for c := range children(n) {
		if c.Local == path[0] {
			return child(c, path[1:]...)
		}
	}
	return nil
}

func attribute(n *xmltree.Node, name string) string {
	if n == nil {
		return ""
	}
	for a := n.Attr; a != nil; a = a.Next {
		if a.Local == name {
			return a.Data
		}
	}
	return ""
}

// value returns the setting at the end of a path.
func value(n *xmltree.Node, path ...string) string { return attribute(child(n, path...), "val") }

// number returns a setting as a number, or 0.
func number(n *xmltree.Node, path ...string) int {
	parsed, _ := strconv.Atoi(value(n, path...))
	return parsed
}

// isOn reports whether a switch is there and not turned off.
func isOn(n *xmltree.Node) bool {
	setting := value(n)
	return n != nil && setting != "0" && setting != "false" && setting != "off"
}

// wrapped returns the content of an element that only wraps it, such as a content control or a
// tracked insertion. Other elements, tracked deletions among them, have none.
func wrapped(n *xmltree.Node) iter.Seq[*xmltree.Node] {
	switch n.Local {
	case "ins", "moveTo", "customXml", "smartTag", "dir", "bdo":
		return children(n)
	case "AlternateContent": // the same thing twice, for newer and older programs
		return children(n.ChildElement)
	case "sdt":
		isContents := value(n, "sdtPr", "docPartObj", "docPartGallery") == "Table of Contents"
		isUnfilled := isOn(child(n, "sdtPr", "showingPlcHdr"))
		if !isContents && !isUnfilled {
			return children(child(n, "sdtContent"))
		}
	}
	return children(nil)
}

// named returns the elements that have a name, looking through wrappers.
func named(elements iter.Seq[*xmltree.Node], name string) []*xmltree.Node {
	var found []*xmltree.Node
	for n := range elements {
		if n.Local == name {
			found = append(found, n)
		} else {
			found = append(found, named(wrapped(n), name)...)
		}
	}
	return found
}
