package decompose

import (
	"cmp"
	"fmt"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

// Kind is a way in which a record differs after a trip through the sheet.
type Kind int

// The kinds of loss, the gravest first.
const (
	NoColumn       Kind = iota // an element, with all in it, an attribute, a comment or text is gone
	TooLong                    // a value is more than a cell holds
	Changed                    // an attribute has another value
	Markup                     // an element's text is kept, without its tags
	Moved                      // a value is at another path
	Split                      // one element is several
	Merged                     // several elements are one
	Reordered                  // the record's elements of one name are in another order
	Rearranged                 // an element's children are in another order
	OnlyAttributes             // an element without text is gone, with its attributes
	Empty                      // an element or attribute with nothing in it is gone
	Added                      // the profile writes something that the record lacks
)

// Loss is something that a trip through the sheet loses or changes.
type Loss struct {
	Kind  Kind
	Path  string // from the record, such as subject/topic or note/@type
	To    string // the new path of what is Moved
	Count int    // in all records
}

// String returns a line for the user.
func (l Loss) String() string {
	return fmt.Sprintf("%s (%s): %s", l.Path, english.Count(l.Count, "time"), l.effect())
}

func (l Loss) effect() string {
	switch l.Kind {
	case NoColumn:
		return "no column holds it"
	case TooLong:
		return "is cut short, since a cell holds " + english.Count(sheet.MaxCell, "character")
	case Changed:
		return "will come back with the value that the profile gives it"
	case Markup:
		return "its text is kept, but not its tags"
	case Moved:
		return "will come back as " + l.To
	case Split:
		return "will come back as several elements, with its values divided among them"
	case Merged:
		return "several in one record will come back as one"
	case Reordered:
		return "these elements will come back in another order"
	case Rearranged:
		return "what is in it will come back in another order"
	case OnlyAttributes:
		return "has attributes but no text, and will be left out"
	case Empty:
		return "is empty, and will be left out"
	default:
		return "will be added, since the profile always writes it"
	}
}

// Losses returns what the records that have been added lose, by kind and then by path.
func (t *Table) Losses() []Loss {
	var losses []Loss
	for loss, count := range t.losses {
		loss.Count = count
		losses = append(losses, loss)
	}
	slices.SortFunc(losses, func(a, b Loss) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Path, b.Path), cmp.Compare(a.To, b.To))
	})
	return losses
}

// ancestry returns the nodes from a child of the record down to n. It is empty for the record.
func ancestry(n *xmltree.Node) []*xmltree.Node {
	var nodes []*xmltree.Node
	for ; n.Parent != nil; n = n.Parent {
		nodes = append(nodes, n)
	}
	slices.Reverse(nodes)
	return nodes
}

// pathOf returns the path from the record to a node. Elements in the record's own namespace have
// no prefix, so that records which spell it differently are counted together.
func pathOf(n *xmltree.Node) string {
	nodes := ancestry(n)
	if len(nodes) == 0 {
		return n.Local
	}
	recordSpace := nodes[0].Parent.Space()
	path := stepTo(nodes[0], recordSpace)
	for _, node := range nodes[1:] {
		path += "/" + stepTo(node, recordSpace)
	}
	return path
}

func stepTo(n *xmltree.Node, recordSpace string) string {
	switch {
	case n.Kind == xmltree.Attribute:
		return "@" + n.Name()
	case n.Kind == xmltree.Text:
		return "text()"
	case n.Kind == xmltree.Comment:
		return "comment()"
	case n.Kind == xmltree.Instruction:
		return "processing-instruction()"
	case n.Space() == recordSpace:
		return n.Local
	case n.Space() == "":
		return n.Local + " (in no namespace)"
	case n.NS.Prefix == "" && n.Space() != n.Parent.Space():
		return n.Local + " (in the namespace " + n.Space() + ")"
	default:
		return n.Name()
	}
}
