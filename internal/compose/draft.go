package compose

import (
	"fmt"
	"slices"

	"fieldguide/internal/xmltree"
)

// draft is a node of the record while that can still grow and change its order.
type draft struct {
	*shape
	parent     *draft
	attributes []*draft
	children   []*draft

	value    string // of an attribute or a text
	column   int
	fromCell bool // the value is a cell's, not the profile's
	taken    bool // the element is an occurrence of a field
	hasMain  bool // it is a mainPlace, and the main part has been given it
}

// entry is one occurrence of a field that is being written.
type entry struct {
	field   *field
	value   string // "" if only its parts have values
	label   string
	column  int
	isFixed bool // the value is the only one allowed, and no cell gave it
}

func (c *Composer) newDraft(s *shape, parent *draft, column int) *draft {
	d := c.drafts.next()
	*d = draft{shape: s, parent: parent, column: column, attributes: d.attributes[:0], children: d.children[:0]}
	return d
}

func (d *draft) above(steps int) *draft {
	for range steps {
		d = d.parent
	}
	return d
}

// takeMainPlace returns the element in or below d that was made from a shape, or nil. It does so only once.
func (d *draft) takeMainPlace(place *shape) *draft {
	if d.shape == place && !d.hasMain {
		d.hasMain = true
		return d
	}
	for _, child := range d.children {
		found := child.takeMainPlace(place)
		if found != nil {
			return found
		}
	}
	return nil
}

// leavesEmpty reports whether a shape is for a value or a label that the entry does not have.
func (e entry) leavesEmpty(s *shape) bool {
	if e.value == "" {
		return s.hasMark()
	}
	return e.field.labels != nil && e.label == "" && s.uses(labelMark) && !s.uses(valueMark)
}

// addContent gives an element what a shape has. It returns the element that the parts of the entry's
// field go into, or nil if that is not among them.
func (c *Composer) addContent(element *draft, s *shape, e entry) (holder *draft) {
	if s == e.field.holder {
		holder = element
		element.taken = true
	}
	for _, a := range s.attributes {
		c.addAttribute(element, a, e)
	}
	for _, child := range s.children {
		if child.kind == xmltree.Text {
			c.addText(element, child, e, s == e.field.top)
			continue
		}
		if child.extra && e.leavesEmpty(child) {
			continue
		}
		found := c.addContent(c.childFor(element, child, e), child, e)
		if found != nil {
			holder = found
		}
	}
	return holder
}

// childFor returns the element for a shape: a shared one that is there already, or else a new one.
func (c *Composer) childFor(parent *draft, s *shape, e entry) *draft {
	if s.sharing != "" {
		for _, child := range parent.children {
			// Two occurrences of a field are never one element.
			isFree := !child.taken || s != e.field.holder
			if child.sharing == s.sharing && isFree {
				return child
			}
		}
	}
	child := c.newDraft(s, parent, e.column)
	parent.children = append(parent.children, child)
	return child
}

func (c *Composer) addAttribute(element *draft, s *shape, e entry) {
	if e.leavesEmpty(s) {
		return
	}
	at := slices.IndexFunc(element.attributes, func(a *draft) bool { return a.name == s.name })
	if at < 0 {
		at = len(element.attributes)
		element.attributes = append(element.attributes, c.newDraft(s, element, e.column))
	}
	c.setValue(element.attributes[at], s, e)
}

// addText adds text to an element. If that is another field's, as for the path ".", it may have its text already.
func (c *Composer) addText(element *draft, s *shape, e entry, isOthers bool) {
	if e.leavesEmpty(s) {
		return
	}
	at := -1
	if isOthers {
		at = slices.IndexFunc(element.children, (*draft).isText)
	}
	if at < 0 {
		at = len(element.children)
		element.children = append(element.children, c.newDraft(s, element, e.column))
	}
	c.setValue(element.children[at], s, e)
}

func (d *draft) isText() bool { return d.kind == xmltree.Text }

// setValue gives an attribute or a text its value. A cell's value replaces the profile's, since a
// path may allow others than the one that it names first.
func (c *Composer) setValue(d *draft, s *shape, e entry) {
	value := s.text.fill(e.value, e.label)
	fromCell := s.text.hasMark() && !e.isFixed
	switch {
	case d.value == "", fromCell && !d.fromCell:
		d.value = value
		d.column = e.column
		d.fromCell = fromCell
	case fromCell && value != d.value:
		c.lose(e, fmt.Sprintf("%q is left out, because there is room for one value and %q has it.", e.value, d.value),
			"Keep one value here, or give each its own numbered columns.")
	}
}

// pool hands out values that are used again after a reset, with whatever they held.
type pool[T any] struct {
	all  []*T
	used int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.all) {
		p.all = append(p.all, new(T))
	}
	p.used++
	return p.all[p.used-1]
}

func (p *pool[T]) reset() { p.used = 0 }
