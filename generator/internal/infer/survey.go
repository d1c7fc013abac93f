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
	kind      string // the value of the attribute that says which field it is, such as a MARC tag
}

func nameOf(n *xmltree.Node) name {
	return name{Name: records.Name{Space: n.Space(), Local: n.Local}, attribute: n.Kind == xmltree.Attribute}
}

// usable reports whether a profile can spell the name.
func (n name) usable() bool {
	isURI := plain(n.Space) && !strings.Contains(n.Space, " ")
	isShort := len(n.Space)+len(n.Local) <= longestName
	return isShort && (n.Space == "" || isURI) && (n.kind == "" || listable(n.kind))
}

// clone returns a name that does not keep the text of its record in memory.
func (n name) clone() name {
	n.Space = strings.Clone(n.Space)
	n.Local = strings.Clone(n.Local)
	n.kind = strings.Clone(n.kind)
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

	section bool // its parts are fields

	// These are of a field.
	splits  []*split // a field keeps its parts and values in their groups
	holders []string // the local names of the records that have it
	levels  []string // of a component, the local names that it goes by
}

// survey sums up the records of one standard.
type survey struct {
	target
	root               node
	seen               []records.Name    // the records' elements
	byElement          map[string]*usage // of the records, by local name
	holder             string            // the local name of the record being counted
	embedded           string            // "mods" or "dc", if some record holds a record of that standard
	withMODS           usage             // counts the records that hold MODS
	speaksInAttributes bool              // some element has attributes in place of text
	prefixes           map[string]string // as the records spell each namespace
	nodes              int
	samples            int
	serial             int           // numbers the occurrences of parents
	lost               *xmltree.Node // the first in this record for whose name there was no room
}

func (s *survey) newNode(n name, parent string) *node {
	s.nodes++
	local := n.Local
	if n.kind != "" && !s.standard.isCoded {
		local = n.kind
	}
	if n.attribute {
		local = "@" + local
	}
	return &node{name: n, values: newValues(parent, local), first: s.nodes}
}

// part returns the node for a child or an attribute, or nil if there is no room for it, now or later.
func (s *survey) part(parent *node, n *xmltree.Node, most int) *node {
	key := s.standard.nameOf(n)
	if !key.attribute && s.standard.isComponent(key.Local) {
		key.Local = s.standard.components[0]
	}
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
