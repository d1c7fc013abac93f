package infer

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// These bound the memory of a survey, whatever it reads.
const (
	mostNodes   = 20000
	mostFields  = 300 // names of a record's children, or headers
	mostParts   = 60  // names within any other element
	mostGroups  = 60  // values of type or displayLabel on one element
	longestName = 300 // bytes, with its namespace
	deepest     = 6   // levels of elements, from a child of the record down
)

// These elements of MODS can hold a whole record or anything at all, so fewer levels are counted below them.
const (
	relatedItemLevels = 3
	extensionLevels   = 2
)

// name is that of an element or an attribute.
type name struct {
	records.Name
	attribute bool
}

func nameOf(n *xmltree.Node) name {
	return name{records.Name{Space: n.Space(), Local: n.Local}, n.Kind == xmltree.Attribute}
}

// usable reports whether a profile can spell the name.
func (n name) usable() bool {
	isURI := plain(n.Space) && !strings.Contains(n.Space, " ")
	return len(n.Space)+len(n.Local) <= longestName && (n.Space == "" || isURI)
}

// clone returns a name that does not keep the text of its record in memory.
func (n name) clone() name {
	n.Space = strings.Clone(n.Space)
	n.Local = strings.Clone(n.Local)
	return n
}

// forParsers reports whether a node is one such as xsi:schemaLocation, which says nothing of the resource.
func forParsers(n *xmltree.Node) bool { return n.Space() == xsiNamespace && n.Local != "type" }

// node sums up the elements or attributes of one name at one place.
type node struct {
	name
	usage
	values  values
	first   int // when it was first seen
	parts   map[name]*node
	nested  bool  // some occurrence holds elements
	cut     bool  // it holds elements that are too deep to be counted
	crowded bool  // it holds names for which there was no room
	empty   *node // the attributes of its blank elements
	samples []*sample

	splits []*split // of a child of the record, which keeps its parts and values in their groups
}

// survey sums up the records of one standard.
type survey struct {
	root     node
	elements []records.Name
	prefixes map[string]string // as the records spell each namespace
	nodes    int
	samples  int
	serial   int           // numbers the occurrences of parents
	lost     *xmltree.Node // the first in this record for whose name there was no room
}

func (s *survey) newNode(n name, parent string) *node {
	s.nodes++
	local := n.Local
	if n.attribute {
		local = "@" + local
	}
	return &node{name: n, values: newValues(parent, local), first: s.nodes}
}

// add counts a record. It returns a node of it for whose name there was no room, if there is one.
func (s *survey) add(root *xmltree.Node) *xmltree.Node {
	if n := nameOf(root); !slices.Contains(s.elements, n.Name) {
		s.elements = append(s.elements, n.clone().Name)
		s.notePrefix(root)
	}
	s.lost = nil
	record := s.root.times + 1
	s.root.see(record, record)
	for c := root.ChildElement; c != nil; c = c.NextElement {
		field := s.part(&s.root, c, mostFields)
		if field == nil {
			continue
		}
		if field.splits == nil {
			for _, attribute := range splitters {
				rest := s.newNode(field.name, "")
				field.splits = append(field.splits, &split{attribute: attribute, groups: map[string]*node{}, rest: rest})
			}
		}
		blank := c.Blank()
		if !blank {
			field.see(record, record)
		}
		for _, split := range field.splits {
			group := s.group(split, c)
			s.observe(group, c, record, deepest-1)
			if !blank {
				split.see(group, record)
				s.consider(group, c)
			}
		}
	}
	return s.lost
}

// part returns the node for a child or an attribute, or nil if there is no room for it, now or later.
func (s *survey) part(parent *node, n *xmltree.Node, most int) *node {
	key := nameOf(n)
	if part := parent.parts[key]; part != nil {
		return part
	}
	if len(parent.parts) >= most || s.nodes >= mostNodes || !key.usable() {
		parent.crowded = true
		s.lost = cmp.Or(s.lost, n)
		return nil
	}
	if parent.parts == nil {
		parent.parts = map[name]*node{}
	}
	key = key.clone()
	parent.parts[key] = s.newNode(key, parent.Local)
	s.notePrefix(n)
	return parent.parts[key]
}

func (s *survey) notePrefix(n *xmltree.Node) {
	if s.prefixes == nil {
		s.prefixes = map[string]string{}
	}
	if n.NS != nil && s.prefixes[n.NS.URI] == "" && len(n.NS.Prefix) <= longestValue {
		s.prefixes[strings.Clone(n.NS.URI)] = strings.Clone(n.NS.Prefix)
	}
}

// observe counts an element or an attribute, and so many levels of elements below it.
func (s *survey) observe(into *node, n *xmltree.Node, parent, levels int) {
	blank := n.Blank()
	if blank {
		into.blanks++
		if n.Attr == nil {
			return
		}
		if into.empty == nil {
			into.empty = s.newNode(into.name, "")
		}
		into = into.empty
	}
	into.see(parent, s.root.times)
	s.serial++
	self := s.serial
	for a := n.Attr; a != nil; a = a.Next {
		if forParsers(a) {
			continue
		}
		if part := s.part(into, a, mostParts); part != nil {
			s.observe(part, a, self, 0)
		}
	}
	if blank {
		return
	}
	if n.ChildElement == nil {
		value := n.Value()
		into.values.add(value)
		into.values.offer(value)
		return
	}
	into.nested = true
	switch {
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
		if part := s.part(into, c, mostParts); part != nil {
			s.observe(part, c, self, levels-1)
		}
	}
}

// merged sums up nodes of one name. One record is in at most overlap of them. The sum's count of
// records is the least that it can be.
func merged(nodes []*node, overlap int) *node {
	inRecords := 0
	sum := &node{name: nodes[0].name, first: nodes[0].first, parts: map[name]*node{}}
	sum.values = values{place: nodes[0].values.place, fitting: allForms}
	parts := map[name][]*node{}
	var empties []*node
	for _, n := range nodes {
		sum.usage.merge(n.usage)
		inRecords += n.records
		sum.values.merge(&n.values)
		sum.first = min(sum.first, n.first)
		sum.samples = append(sum.samples, n.samples...)
		sum.nested = sum.nested || n.nested
		sum.cut = sum.cut || n.cut
		sum.crowded = sum.crowded || n.crowded
		for key, part := range n.parts {
			parts[key] = append(parts[key], part)
		}
		if n.empty != nil {
			empties = append(empties, n.empty)
		}
	}
	sum.records = max(sum.records, inRecords/overlap)
	for key, list := range parts {
		// A crowded node may have had this part too, uncounted.
		if !slices.ContainsFunc(nodes, func(n *node) bool { return n.crowded && n.parts[key] == nil }) {
			sum.parts[key] = merged(list, overlap)
		}
	}
	if empties != nil {
		sum.empty = merged(empties, len(empties))
	}
	return sum
}
