package compose

import (
	"cmp"
	"fmt"
	"slices"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// shape is an element, an attribute or a text that a recipe writes.
type shape struct {
	kind       xmltree.Kind
	name       name
	text       pattern // of an attribute or a text
	attributes []*shape
	children   []*shape

	fromWriteAs bool
	position    int  // as in fieldpath.Element
	inCondition bool // it is there only to meet a condition of the path
	// extra is set on an element that is neither the field's own nor a wrapper of that. It is left
	// out if a subelement says the same.
	extra bool
	// sharing is the same in all the shapes that stand for one element, and "" if it is not shared.
	sharing string

	schemaType   *xsd.Type // may be nil
	orderMatters bool      // the type does not take its children in just any order
}

// hasMark reports whether a value is written anywhere in or below s.
func (s *shape) hasMark() bool {
	return s.uses(valueMark) || s.uses(labelMark)
}

// uses reports whether a mark stands anywhere in or below s.
func (s *shape) uses(mark string) bool {
	usesIt := func(below *shape) bool { return below.uses(mark) }
	return slices.Contains(s.text, piece{text: mark, isMark: true}) ||
		slices.ContainsFunc(s.attributes, usesIt) || slices.ContainsFunc(s.children, usesIt)
}

// leadsTo reports whether target is s or an element below it.
func (s *shape) leadsTo(target *shape) bool {
	return s == target || slices.ContainsFunc(s.children, func(child *shape) bool { return child.leadsTo(target) })
}

// attribute returns the attribute of a name, or nil.
func (s *shape) attribute(wanted name) *shape {
	for _, a := range s.attributes {
		if a.name == wanted {
			return a
		}
	}
	return nil
}

// signature spells an element's name and what its conditions give it.
func (s *shape) signature() string {
	var given []string
	for _, a := range s.attributes {
		given = append(given, "@"+a.signature())
	}
	for _, child := range s.children {
		if child.inCondition {
			given = append(given, child.signature())
		}
	}
	slices.Sort(given)
	return fmt.Sprintf("%v %v %d %q", s.name.expanded(), s.text, s.position, given)
}

// settle completes the elements below parent with what the schema and the shared wrappers say of them.
func (p *Plan) settle(parent, holder *shape) {
	for _, s := range parent.children {
		if s.kind != xmltree.Element {
			continue
		}
		s.extra = !s.leadsTo(holder)
		if p.isShared(s, parent, holder) {
			s.sharing = s.signature()
		}
		p.setType(s, p.declarationOf(s, parent))
		p.settle(s, holder)
	}
}

// isShared reports whether other fields, and other values, go into the same element as this one.
func (p *Plan) isShared(s, parent, holder *shape) bool {
	hasText := slices.ContainsFunc(s.children, func(child *shape) bool { return child.kind == xmltree.Text })
	if s.inCondition || hasText || slices.ContainsFunc(s.attributes, (*shape).hasMark) {
		return false
	}
	if slices.Contains(p.shared, s.name.expanded()) {
		return true
	}
	// There is only one titleInfo[1], and a second holdingSimple would not be valid.
	isSingle := s.position != 0 || parent.schemaType.StandsOnce(s.name.expanded())
	return isSingle && s.leadsTo(holder)
}

// declarationOf returns the schema's declaration of an element, or nil.
func (p *Plan) declarationOf(s, parent *shape) *xsd.Element {
	if p.schema == nil {
		return nil
	}
	atTop := p.schema.Elements[s.name.expanded()] // which holds for what a wildcard lets in
	if parent.schemaType == nil {
		return atTop
	}
	return cmp.Or(parent.schemaType.Child(s.name.expanded()), atTop)
}

func (p *Plan) setType(s *shape, declared *xsd.Element) {
	if declared == nil {
		return
	}
	s.schemaType = cmp.Or(p.typeNamedBy(s), declared.Type)
	matters, known := p.orderMatters[s.schemaType]
	if !known {
		matters = !takesAnyOrder(s.schemaType)
		p.orderMatters[s.schemaType] = matters
	}
	s.orderMatters = matters
	p.addFixedAttributes(s)
}

// addFixedAttributes adds the attributes that the schema requires and allows only one value for.
func (p *Plan) addFixedAttributes(s *shape) {
	for _, a := range s.schemaType.Attributes {
		if !a.Required {
			continue
		}
		values, closed := a.Type.Allowed()
		if a.Constraint != nil && a.Constraint.Fixed {
			values = []string{a.Constraint.Text}
			closed = true
		}
		if closed && len(values) == 1 {
			fixed := name{p.names.bindingFor(a.Name.Space, p.schema.Prefixes[a.Name.Space]), a.Name.Local}
			// This comes after any of the same name, so it only fills what that leaves empty.
			s.attributes = append(s.attributes, &shape{kind: xmltree.Attribute, name: fixed, text: plain(values[0])})
		}
	}
}

// typeNamedBy returns the type that an element names with xsi:type, or nil.
func (p *Plan) typeNamedBy(s *shape) *xsd.Type {
	for _, a := range s.attributes {
		if !a.name.isTypeAttribute() {
			continue
		}
		named, _ := p.names.attribute(a.text.fill("", ""))
		space := cmp.Or(named.space(), s.name.space())
		return p.schema.Types[xsd.Name{Space: space, Local: named.local}]
	}
	return nil
}

func (n name) isTypeAttribute() bool { return n.local == "type" && n.space() == xsiNamespace }

// rank orders the children of an element, as far as the schema leaves that free.
func (s *shape) rank() int {
	const usual = fieldpath.Last - 1
	switch {
	case s.position != 0:
		return s.position
	case s.name.expanded() == nonSort:
		return 0
	case s.inCondition:
		return fieldpath.Last
	}
	return usual
}
