package decompose

// A record is read in three steps. Each field selects its nodes. A node that several fields
// select is given to one of them, so that it is written once: elements first, and then the
// attributes of what is left. Last, the occurrences that have nothing for a cell are dropped.

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// occurrence is one node of a field. Its exported members are what a Row holds.
type occurrence struct {
	Field int           `json:"f"`
	Value string        `json:"v,omitempty"` // empty if it needs no cell
	Parts []*occurrence `json:"p,omitempty"` // in the order of their fields

	node      *xmltree.Node
	source    *xmltree.Node // where its value is: its node, or the one element in that which has text
	otherPath bool          // only a later path of its field, or of a container, finds it
}

// walk visits occurrences and all their parts, parents first.
func walk(found []*occurrence, visit func(*occurrence)) {
	for _, o := range found {
		visit(o)
		walk(o.Parts, visit)
	}
}

// without returns a copy of the occurrences that lacks the unwanted ones, with their parts.
func without(found []*occurrence, unwanted func(*occurrence) bool) []*occurrence {
	var kept []*occurrence
	for _, o := range found {
		if unwanted(o) {
			continue
		}
		copied := *o
		copied.Parts = without(o.Parts, unwanted)
		kept = append(kept, &copied)
	}
	return kept
}

// byField cuts a list of occurrences into those of each field.
func byField(found []*occurrence) [][]*occurrence {
	var groups [][]*occurrence
	start := 0
	for i, o := range found {
		if i == len(found)-1 || found[i+1].Field != o.Field {
			groups = append(groups, found[start:i+1])
			start = i + 1
		}
	}
	return groups
}

func (o *occurrence) isAttribute() bool { return o.node.Kind == xmltree.Attribute }

// hasText reports whether the occurrence or one of its subelements has a value.
func (o *occurrence) hasText() bool {
	return !o.isAttribute() && (o.Value != "" || slices.ContainsFunc(o.Parts, (*occurrence).hasText))
}

func (o *occurrence) isEmpty() bool {
	return o.Value == "" && !slices.ContainsFunc(o.Parts, func(part *occurrence) bool { return !part.isEmpty() })
}

// find returns the occurrences in a record that have something for a cell.
func (t *Table) find(record *xmltree.Node) []*occurrence {
	found := t.selectAll(t.top, record, false)
	t.giveValues(found, xmltree.Element)

	// The attributes of an element stay with the field that has its text.
	taken := map[*xmltree.Node]bool{}
	walk(found, func(o *occurrence) {
		if o.node != record && o.hasText() {
			taken[o.node] = true
		}
	})
	found = without(found, func(o *occurrence) bool { return taken[o.node] && !o.hasText() })
	t.giveValues(found, xmltree.Attribute)
	return without(found, (*occurrence).isEmpty)
}

// selectAll returns the occurrences of some fields within one node.
func (t *Table) selectAll(fields []*field, within *xmltree.Node, otherPath bool) []*occurrence {
	var found []*occurrence
	for _, f := range fields {
		if f.unwritable {
			continue
		}
		start := len(found)
		for i, path := range f.paths {
			earlier := found[start:]
			for _, node := range t.evaluator.Select(nil, path, within) {
				if node.Kind == xmltree.Text { // the path ends in text()
					node = node.Parent
				}
				if slices.ContainsFunc(earlier, func(o *occurrence) bool { return o.node == node }) {
					continue
				}
				o := &occurrence{Field: f.index, node: node, source: descend(node, f.toValue), otherPath: otherPath || i > 0}
				o.Parts = t.selectAll(f.parts, node, o.otherPath)
				found = append(found, o)
			}
		}
		slices.SortFunc(found[start:], func(a, b *occurrence) int { return cmp.Compare(a.node.Order, b.node.Order) })
	}
	return found
}

// descend returns the first element that some names lead down to, or e itself if there is none.
func descend(e *xmltree.Node, names []string) *xmltree.Node {
	at := e
	for _, name := range names {
		at = at.ChildElement
		for at != nil && at.Local != name {
			at = at.NextElement
		}
		if at == nil {
			return e
		}
	}
	return at
}

// giveValues gives the value of each node of one kind to the occurrence with the best claim to it.
func (t *Table) giveValues(found []*occurrence, kind xmltree.Kind) {
	owners := map[*xmltree.Node]*occurrence{}
	walk(found, func(o *occurrence) {
		if o.node.Kind != kind || !t.takesValue(o) {
			return
		}
		rival := owners[o.source]
		if rival == nil || t.compareClaims(o, rival) > 0 {
			owners[o.source] = o
		}
	})
	for node, owner := range owners {
		texts := textsForCell(node, owners)
		owner.Value = asRead(joinTexts(texts, hasOwnText(node)))
		if len(texts) == 1 && texts[0].Kind == xmltree.Text {
			owner.source = texts[0].Parent
		}
	}
}

// takesValue reports whether the text of an occurrence's node can go in its field's own column.
func (t *Table) takesValue(o *occurrence) bool {
	f := t.fields[o.Field]
	isRecord := o.node.Parent == nil
	if isRecord || f.Main != "" {
		return false
	}
	return !f.isContainer() || o.source.ChildElement == nil
}

// compareClaims is positive if a has the better claim to a node: the claim of the field that
// writes more of it back as it was.
func (t *Table) compareClaims(a, b *occurrence) int {
	if a.otherPath != b.otherPath {
		if b.otherPath {
			return 1
		}
		return -1
	}
	fieldA, fieldB := t.fields[a.Field], t.fields[b.Field]
	return cmp.Or(
		cmp.Compare(fieldA.conditions, fieldB.conditions),
		cmp.Compare(len(fieldA.lineage), len(fieldB.lineage)),
		cmp.Compare(len(a.Parts), len(b.Parts)),
	)
}

// textsForCell returns the nodes whose text makes up a node's value. The elements in it that have
// a cell of their own are left out, and so is the indentation between elements.
func textsForCell(node *xmltree.Node, owners map[*xmltree.Node]*occurrence) []*xmltree.Node {
	if node.Kind == xmltree.Attribute {
		return []*xmltree.Node{node}
	}
	var texts []*xmltree.Node
	keepsSpace := hasOwnText(node)
	for child := node.Child; child != nil; child = child.Next {
		switch {
		case child.Kind == xmltree.Text && keepsSpace:
			texts = append(texts, child)
		case child.Kind == xmltree.Element && owners[child] == nil:
			texts = append(texts, textsForCell(child, owners)...)
		}
	}
	return texts
}

func hasOwnText(e *xmltree.Node) bool {
	for child := e.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Text && !child.Blank() {
			return true
		}
	}
	return false
}

// joinTexts puts a space between the texts of separate elements, such as the parts of a name.
// Running text with tags in it has its own spaces.
func joinTexts(texts []*xmltree.Node, isRunningText bool) string {
	pieces := make([]string, len(texts))
	for i, text := range texts {
		pieces[i] = text.Data
	}
	if isRunningText {
		return strings.Join(pieces, "")
	}
	return strings.Join(pieces, " ")
}

// asRead returns a text as it is read from a cell, so that a second trip changes nothing more.
func asRead(text string) string {
	if unitext.IsBlank(text) {
		return ""
	}
	return sheet.AppendSlots(nil, text, "")[0]
}
