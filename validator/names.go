package validator

import (
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// nameSet is a rough set of local names, a bit for each. Most fields are absent from most records,
// and comparing two of these says so without running the field's path.
type nameSet uint64

const anyName = ^nameSet(0)

func nameBit(local string) nameSet {
	return 1 << ((uint(len(local))*7 + uint(local[0])*3 + uint(local[len(local)/2]) + uint(local[len(local)-1])*5) % 64)
}

// namesIn returns the names of a node's attributes and child elements.
func namesIn(n *xmltree.Node) nameSet {
	var set nameSet
	for a := n.Attr; a != nil; a = a.Next {
		set |= nameBit(a.Local)
	}
	for c := n.ChildElement; c != nil; c = c.NextElement {
		set |= nameBit(c.Local)
	}
	return set
}

// firstNames returns the names of which a node must hold one for a path to select anything in it.
func firstNames(path xpath.Expr) nameSet {
	switch e := path.(type) {
	case *xpath.Binary:
		return firstNames(e.Left) | firstNames(e.Right)
	case *xpath.Path:
		if e.From == nil && !e.Absolute {
			if s := e.Steps[0]; (s.Axis == xpath.Child || s.Axis == xpath.Attribute) && s.Test == xpath.NameTest && s.Local != "*" {
				return nameBit(s.Local)
			}
		}
	}
	return anyName
}
