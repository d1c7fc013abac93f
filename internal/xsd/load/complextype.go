package load

import "fieldguide/internal/xsd"

func (l *loader) complexType(p part) *xsd.Type {
	t := &xsd.Type{
		Base:     l.anyType,
		Derived:  xsd.Restriction,
		Complex:  true,
		Abstract: p.isTrue("abstract"),
		Block:    p.derivations("block") & (xsd.Extension | xsd.Restriction),
		Mixed:    p.isTrue("mixed"),
	}
	l.finals[t] = p.derivations("final")
	l.atEnd(func() { l.checkContent(p, t) })

	content := p.child("simpleContent", "complexContent")
	if !content.exists() {
		t.Content = l.contentOf(p)
		l.setAttributes(p, t, l.attributesOf(p))
		return t
	}
	how := content.child("restriction", "extension")
	if !how.exists() {
		return t
	}
	own := l.attributesOf(how)
	base := l.findType(how, how.get("base"))
	if base == nil {
		l.contentOf(how) // for the problems in it
		return t
	}
	t.Base = base
	t.Derived = derivationWords[how.Local]
	if l.finals[base]&t.Derived != 0 {
		l.fail(how, "Use another base, or change that type's attribute final.", "No %s of %s is allowed.", how.Local, describeType(base))
	}
	if content.has("mixed") {
		t.Mixed = content.isTrue("mixed")
	}
	switch {
	case content.Local == "simpleContent":
		t.Mixed = false
		l.simpleContent(how, t)
	case !base.Complex:
		l.fail(how, "Use <simpleContent> instead.", "<complexContent> cannot be based on %s, which is a plain value.", describeType(base))
	case t.Derived == xsd.Extension:
		l.extendContent(how, t)
	default:
		t.Content = l.contentOf(how)
		l.atEnd(func() { l.checkRestrictedContent(how, t) })
	}
	if t.Derived == xsd.Extension {
		l.extendAttributes(how, t, own)
	} else {
		l.restrictAttributes(how, t, own)
	}
	return t
}

// simpleContent gives t the value that its <restriction> or <extension> p describes.
func (l *loader) simpleContent(p part, t *xsd.Type) {
	base := t.Base
	values := base.Simple
	inline := p.child("simpleType")
	if inline.exists() {
		values = l.newType(inline).Simple
	}
	switch {
	case values == nil || base.Simple == nil && !l.mayBeOnlyText(p, base):
		l.fail(p, "Use <complexContent> instead.", "<simpleContent> cannot be based on %s, which does not hold a plain value.", describeType(base))
	case t.Derived == xsd.Extension:
		t.Simple = values
	case !base.Complex:
		l.fail(p, "Use <extension>, or a <simpleType> of its own.", "<simpleContent> cannot restrict %s, which is a simple type.", describeType(base))
	case base.Simple != nil && !values.DerivesFrom(base.Simple):
		l.fail(inline, "Base it on the type of that value.", "This type does not narrow the value of %s.", describeType(base))
	case p.child(facetNames...).exists():
		t.Simple = l.restrictValues(p, values)
	default:
		t.Simple = values
	}
}

// mayBeOnlyText reports whether t is mixed and needs none of its elements.
func (l *loader) mayBeOnlyText(p part, t *xsd.Type) bool {
	if t.Content != nil && !l.spend(p, l.extents[t.Content.Group].particles) {
		return t.Mixed
	}
	return t.Mixed && emptiable(t.Content)
}

// extendContent gives t the content of its base, followed by that of its <extension> p.
func (l *loader) extendContent(p part, t *xsd.Type) {
	base := t.Base
	own := l.contentOf(p)
	switch {
	case own == nil && !t.Mixed:
		t.Simple = base.Simple
		t.Content = base.Content
		t.Mixed = base.Mixed
	case base.Simple != nil:
		l.fail(p, "Use <simpleContent>, and add only attributes.", "Content cannot be added to %s, which holds a plain value.", describeType(base))
	case base.Content == nil && !base.Mixed:
		t.Content = own
	case base.Mixed != t.Mixed:
		l.fail(p, `Give both mixed="true", or neither.`, "Only one of this type and its base, %s, allows text among its elements.", describeType(base))
	case own == nil:
		t.Content = base.Content
	case base.Content == nil:
		t.Content = own
	case isAll(own) || isAll(base.Content):
		l.fail(p, "Use <sequence> or <choice> instead of <all>.", "An extension cannot join <all> with other elements.")
	default:
		t.Content = once(l.newGroup(p, xsd.Sequence, []*xsd.Particle{base.Content, own}))
	}
}

// derives reports whether t is base, or is made from it in none of the forbidden ways.
func derives(t, base *xsd.Type, forbidden xsd.Derivation) bool {
	for step := t; step != nil; step = step.Base {
		if step == base {
			return true
		}
		if step.Derived&forbidden != 0 {
			break
		}
	}
	if forbidden&xsd.Restriction != 0 {
		return false // a union's member counts as a restriction of it
	}
	for _, member := range base.Members {
		if derives(t, member, forbidden) {
			return true
		}
	}
	return false
}
