package decompose

// The columns of a top field have a depth: how many levels, from the top, carry a number in their
// headers. At depth 0 they are plain, and the occurrences are the slots of a cell. At depth 1
// there is "Name 2: Role", and at depth 2 "Name 2: Role 1: type".

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
)

// everyLevel is the depth at which each value has a column to itself, which can show any nesting.
const everyLevel = math.MaxInt

// place is a field with the numbers of its header, one for each field of its lineage.
type place struct {
	field   *field
	numbers []int // 0 at a level without a number
}

func (p place) key() string {
	key := binary.AppendUvarint(nil, uint64(p.field.index))
	for _, number := range p.numbers {
		key = binary.AppendUvarint(key, uint64(number))
	}
	return string(key)
}

// comparePlaces puts columns in the guide's order, with those of one occurrence together.
func comparePlaces(a, b place) int {
	for level := range min(len(a.numbers), len(b.numbers)) {
		order := cmp.Or(
			cmp.Compare(a.field.lineage[level].index, b.field.lineage[level].index),
			cmp.Compare(a.numbers[level], b.numbers[level]),
		)
		if order != 0 {
			return order
		}
	}
	return cmp.Compare(len(a.numbers), len(b.numbers))
}

// isNumbered reports whether the field's name has a number in headers of some depth. A field
// without parts has no nesting to show, so its values share a cell.
func (f *field) isNumbered(depth int) bool {
	if depth == everyLevel {
		return !f.Attribute || f.parent == nil
	}
	return len(f.lineage) <= depth && len(f.parts) > 0
}

// cell is what one row has in one column.
type cell struct {
	place
	slots []string
	last  *occurrence // the one whose value was put in last
}

// slot is the place of a value in its cell.
type slot struct{ index, of int }

var onlySlot = slot{index: 0, of: 1}

// spreader puts occurrences into cells.
type spreader struct {
	fields  []*field
	depth   int
	cells   []*cell
	byKey   map[string]*cell
	crowded bool // slots cannot show it: two levels without numbers both repeat, or a field that is never split does
}

// spread returns the cells for occurrences of top fields. ok is false if the depth is too small.
func spread(fields []*field, found []*occurrence, depth int) (cells []*cell, ok bool) {
	s := spreader{fields: fields, depth: depth, byKey: map[string]*cell{}}
	s.add(found, nil, onlySlot)
	return s.cells, !s.crowded
}

// numberedCells returns a cell for each value.
func (t *Table) numberedCells(found []*occurrence) []*cell {
	cells, _ := spread(t.fields, found, everyLevel)
	return cells
}

// add takes the parts of one occurrence, which has the given numbers and slot.
func (s *spreader) add(found []*occurrence, outerNumbers []int, outerSlot slot) {
	for _, group := range byField(found) {
		f := s.fields[group[0].Field]
		for i, o := range group {
			number := 0
			at := outerSlot
			switch {
			case f.isNumbered(s.depth):
				number = i + 1
			case len(group) > 1:
				s.crowded = s.crowded || outerSlot != onlySlot
				at = slot{index: i, of: len(group)}
			}
			if f.NeverSplit && at != onlySlot {
				s.crowded = true
			}
			if s.crowded {
				return
			}
			numbers := append(slices.Clip(outerNumbers), number)
			if o.Value != "" {
				s.put(o, place{f, numbers}, at)
			}
			s.add(o.Parts, numbers, at)
		}
	}
}

func (s *spreader) put(o *occurrence, p place, at slot) {
	key := p.key()
	c := s.byKey[key]
	if c == nil {
		// Empty slots at the end stay: "Ames|Birch" beside "pht|" is plainly two names.
		c = &cell{place: p, slots: make([]string, at.of)}
		s.byKey[key] = c
		s.cells = append(s.cells, c)
	}
	c.slots[at.index] = o.Value
	c.last = o
}
