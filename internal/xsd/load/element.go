package load

import "fieldguide/internal/xsd"

// untypedElement is an element that is waiting for its type.
type untypedElement struct {
	at      part
	element *xsd.Element
	head    *xsd.Element // the one that it may stand in for, which is earlier in the queue; or nil
}

func (l *loader) topElement(d *definition) {
	var head *xsd.Element
	if d.at.has("substitutionGroup") {
		d.head = l.find(d.at, elementKind, d.at.get("substitutionGroup"))
	}
	if d.head != nil {
		head = d.head.element
	}
	d.element = l.newElement(d.at, d.name, head)
}

// localElement reads an <element> in a group. It returns nil after a problem.
func (l *loader) localElement(p part) *xsd.Element {
	if !p.has("ref") {
		return l.newElement(p, p.localName("elementFormDefault"), nil)
	}
	d := l.find(p, elementKind, p.get("ref"))
	if d == nil {
		return nil
	}
	return d.element
}

func (l *loader) newElement(p part, name xsd.Name, head *xsd.Element) *xsd.Element {
	element := &xsd.Element{
		Name:     name,
		Nillable: p.isTrue("nillable"),
		Abstract: p.isTrue("abstract"),
		Block:    p.derivations("block") & (xsd.Extension | xsd.Restriction | xsd.Substitution),
	}
	l.untyped = append(l.untyped, untypedElement{at: p, element: element, head: head})
	for child := range p.children() {
		if child.Local == "unique" || child.Local == "key" || child.Local == "keyref" {
			l.identityConstraint(child)
		}
	}
	return element
}

func (l *loader) giveType(waiting untypedElement) {
	p, element := waiting.at, waiting.element
	inline := p.child("simpleType", "complexType")
	switch {
	case inline.exists() && p.has("type"):
		l.fail(p, "Remove one of the two.", "<%s> has both the attribute type and a <%s>.", p.Name(), inline.Local)
	case inline.exists():
		element.Type = l.newType(inline)
	case p.has("type"):
		element.Type = l.findType(p, p.get("type"))
	case waiting.head != nil:
		element.Type = waiting.head.Type
	}
	if element.Type == nil {
		element.Type = l.anyType
	}
	t := element.Type
	l.checkNotationUse(p, t)
	element.Constraint = l.constraintOf(p, t.Simple)
	if element.Constraint == nil || t.Simple != nil {
		return
	}
	l.atEnd(func() {
		if !l.mayBeOnlyText(p, t) {
			l.fail(p, "Remove the value.", "<%s> has a default or fixed value, but its type does not let it hold text alone.", element.Name.Local)
		}
	})
}

// joinSubstitutionGroups adds a top-level element to the Substitutes of those that it may stand in for.
func (l *loader) joinSubstitutionGroups(d *definition) {
	if d.head == nil {
		return
	}
	element := d.element
	l.atEnd(func() {
		head := d.head.element
		switch {
		case !derives(element.Type, head.Type, 0):
			l.fail(d.at, "Base its type on that one, or remove substitutionGroup.",
				"<%s> cannot stand in for <%s>, since its type is not based on that element's.", d.name.Local, head.Name.Local)
		case !derives(element.Type, head.Type, d.head.at.derivations("final")):
			l.fail(d.at, "Give both the same type, or change that attribute.",
				"<%s> cannot stand in for <%s>, whose attribute final forbids its type.", d.name.Local, head.Name.Local)
		}
	})
	for above := d.head; above != nil; above = above.head {
		if blocks(above.element, element) {
			continue
		}
		l.members[above.element] = append(l.members[above.element], element)
		if !element.Abstract {
			above.element.Substitutes = append(above.element.Substitutes, element)
		}
	}
}

// blocks reports whether head, or a type between its own and the member's, keeps the member out.
func blocks(head, member *xsd.Element) bool {
	forbidden := head.Block | head.Type.Block
	for step := member.Type; step != head.Type && step.Base != nil; step = step.Base {
		forbidden |= step.Base.Block
	}
	return forbidden&xsd.Substitution != 0 || !derives(member.Type, head.Type, forbidden)
}
