package compose

import (
	"cmp"
	"slices"

	"fieldguide/internal/xsd"
)

// mostOrdersKept bounds the memory for a sheet in which hardly two rows fill the same columns.
const mostOrdersKept = 4096

// sorter puts the children of elements in order. Asking the schema is slow, and rows are much alike,
// so it remembers the answers.
type sorter struct {
	orders map[*xsd.Type]map[string][]int // by the names of the children

	key      []byte
	unsorted []*draft
}

// arrange tidies and sorts the children of an element, and all below them.
func (s *sorter) arrange(element *draft) {
	for _, child := range element.children {
		s.arrange(child)
	}
	if len(element.children) < 2 || slices.ContainsFunc(element.children, (*draft).isText) {
		return
	}
	dropRedundant(element)
	slices.SortStableFunc(element.children, func(a, b *draft) int { return cmp.Compare(a.rank(), b.rank()) })
	if !element.orderMatters {
		return
	}
	s.unsorted = append(s.unsorted[:0], element.children...)
	for place, i := range s.orderOf(element) {
		element.children[place] = s.unsorted[i]
	}
}

func (s *sorter) orderOf(element *draft) []int {
	s.key = s.key[:0]
	for _, child := range element.children {
		if child.name.binding != nil {
			s.key = append(s.key, child.name.binding.Prefix...)
		}
		s.key = append(s.key, ':')
		s.key = append(s.key, child.name.local...)
		s.key = append(s.key, ' ')
	}
	known := s.orders[element.schemaType]
	if order, ok := known[string(s.key)]; ok {
		return order
	}
	if known == nil || len(known) == mostOrdersKept {
		known = map[string][]int{}
		s.orders[element.schemaType] = known
	}
	var names []xsd.Name
	for _, child := range element.children {
		names = append(names, child.name.expanded())
	}
	order := element.schemaType.Order(names)
	known[string(s.key)] = order
	return order
}

// takesAnyOrder reports whether a type leaves its children as they are, even when each comes twice,
// backwards and then forwards.
func takesAnyOrder(t *xsd.Type) bool {
	var forwards []xsd.Name
	for _, child := range t.Children() {
		forwards = append(forwards, child.Name)
	}
	backwards := slices.Clone(forwards)
	slices.Reverse(backwards)
	return slices.IsSorted(t.Order(slices.Concat(backwards, forwards)))
}

// dropRedundant leaves out each extra child that another makes needless. So name[role/roleTerm="creator"]
// with the role "creator" in a cell has that role once, and a shared wrapper meets its conditions once.
func dropRedundant(element *draft) {
	for i := len(element.children) - 1; i >= 0; i-- {
		child := element.children[i]
		if !child.extra || child.hasCellValue() {
			continue
		}
		saysTheSame := func(other *draft) bool { return other != child && other.covers(child) }
		if slices.ContainsFunc(element.children, saysTheSame) {
			element.children = slices.Delete(element.children, i, i+1)
		}
	}
}

func (d *draft) hasCellValue() bool {
	return d.fromCell || slices.ContainsFunc(d.attributes, (*draft).hasCellValue) ||
		slices.ContainsFunc(d.children, (*draft).hasCellValue)
}

// covers reports whether d has all that other has.
func (d *draft) covers(other *draft) bool {
	if d.name != other.name || other.value != "" && d.value != other.value {
		return false
	}
	return coverAll(d.attributes, other.attributes) && coverAll(d.children, other.children)
}

func coverAll(have, wanted []*draft) bool {
	for _, one := range wanted {
		if !slices.ContainsFunc(have, func(d *draft) bool { return d.covers(one) }) {
			return false
		}
	}
	return true
}
