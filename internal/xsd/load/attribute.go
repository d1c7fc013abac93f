package load

import (
	"slices"

	"fieldguide/internal/xsd"
)

// attributeSet is what a type or an attribute group says of attributes.
type attributeSet struct {
	uses       []*xsd.Attribute
	prohibited []xsd.Name
	wildcard   *xsd.Wildcard
}

func attributesOfType(t *xsd.Type) attributeSet {
	return attributeSet{uses: t.Attributes, wildcard: t.AnyAttribute}
}

func (s attributeSet) named(name xsd.Name) *xsd.Attribute {
	for _, use := range s.uses {
		if use.Name == name {
			return use
		}
	}
	return nil
}

func (l *loader) newAttribute(p part, name xsd.Name) *xsd.Attribute {
	if name.Local == "xmlns" || name.Space == instanceSpace {
		l.fail(p, "Remove it.", "The attribute %q cannot be declared here, since its name or namespace is reserved.", name.Local)
	}
	t := l.simpleTypeOf(p, "type")
	if t == nil {
		t = l.anySimpleType()
	}
	l.checkNotationUse(p, t)
	return &xsd.Attribute{Name: name, Type: t.Simple, Constraint: l.constraintOf(p, t.Simple)}
}

// attributeUse reads an <attribute> in a type or a group. It returns nil after a problem.
func (l *loader) attributeUse(p part) *xsd.Attribute {
	if p.has("default") && p.has("use") && p.get("use") != "optional" {
		l.fail(p, "Remove default or use.", "An attribute that is %s cannot have a default.", p.get("use"))
	}
	if !p.has("ref") {
		use := l.newAttribute(p, p.localName("attributeFormDefault"))
		use.Required = p.get("use") == "required"
		return use
	}
	d := l.find(p, attributeKind, p.get("ref"))
	if d == nil {
		return nil
	}
	use := *d.attribute
	use.Required = p.get("use") == "required"
	own := l.constraintOf(p, use.Type)
	if own == nil {
		return &use
	}
	if !keepsFixed(own, use.Constraint) {
		l.fail(p, "Remove the value here.", "The attribute %q is already fixed as %q.", use.Name.Local, use.Constraint.Text)
	}
	use.Constraint = own
	return &use
}

// attributesOf reads the attributes among p's children, with those of the groups that it refers to.
func (l *loader) attributesOf(p part) attributeSet {
	var set attributeSet
	for child := range p.children() {
		switch child.Local {
		case "attribute":
			use := l.attributeUse(child)
			switch {
			case use == nil:
			case child.get("use") == "prohibited":
				set.prohibited = append(set.prohibited, use.Name)
			default:
				l.addAttributes(child, &set, use)
			}
		case "attributeGroup":
			d := l.find(child, attributeGroupKind, child.get("ref"))
			if d != nil {
				l.addAttributes(child, &set, d.attributes.uses...)
				set.wildcard = l.joinWildcards(child, set.wildcard, d.attributes.wildcard, both)
			}
		case "anyAttribute":
			set.wildcard = l.joinWildcards(child, wildcardOf(child), set.wildcard, both)
		}
	}
	l.checkOneID(p, set.uses)
	return set
}

// addAttributes adds uses to a set. The very same one may come twice, through two groups.
func (l *loader) addAttributes(p part, set *attributeSet, uses ...*xsd.Attribute) {
	for _, use := range uses {
		if !l.spend(p, len(set.uses)) {
			return
		}
		earlier := set.named(use.Name)
		if earlier == nil {
			set.uses = append(set.uses, use)
		} else if earlier != use {
			l.fail(p, "Remove one of the two. The other may come from a group or from the base type.", "The attribute %q is declared twice.", use.Name.Local)
		}
	}
}

func (l *loader) checkOneID(p part, uses []*xsd.Attribute) {
	var names []string
	for _, use := range uses {
		if use.Type.IsID() {
			names = append(names, use.Name.Local)
		}
	}
	if len(names) > 1 {
		l.fail(p, "Give one of them another type.", "The attributes %q and %q are both IDs, but an element can have only one.", names[0], names[1])
	}
}

func (l *loader) setAttributes(p part, t *xsd.Type, set attributeSet) {
	l.spend(p, len(set.uses))
	l.checkOneID(p, set.uses)
	t.Attributes = set.uses
	t.AnyAttribute = set.wildcard
}

func (l *loader) extendAttributes(p part, t *xsd.Type, own attributeSet) {
	if !l.spend(p, len(t.Base.Attributes)) {
		return
	}
	set := attributeSet{uses: slices.Clone(t.Base.Attributes)}
	l.addAttributes(p, &set, own.uses...)
	set.wildcard = l.joinWildcards(p, own.wildcard, t.Base.AnyAttribute, either)
	l.setAttributes(p, t, set)
}

func (l *loader) restrictAttributes(p part, t *xsd.Type, own attributeSet) {
	base := attributesOfType(t.Base)
	set := attributeSet{wildcard: own.wildcard}
	for _, inherited := range base.uses {
		if !l.spend(p, 1+len(own.uses)+len(own.prohibited)) {
			return
		}
		narrowed := own.named(inherited.Name)
		if narrowed != nil {
			set.uses = append(set.uses, narrowed)
		} else if !slices.Contains(own.prohibited, inherited.Name) {
			set.uses = append(set.uses, inherited)
		}
	}
	l.addAttributes(p, &set, own.uses...)
	l.setAttributes(p, t, set)
	if t.Base != l.anyType {
		l.atEnd(func() { l.checkNarrowerAttributes(p, own, base) })
		l.atEnd(func() { l.checkRequiredKept(p, set, base) })
	}
}

const onlyNarrow = "A restriction can only narrow what its base allows, so change one of the two."

// checkNarrowerAttributes checks that own allows no attribute or value that base does not.
func (l *loader) checkNarrowerAttributes(p part, own, base attributeSet) {
	for _, use := range own.uses {
		if !l.spend(p, len(base.uses)) {
			return
		}
		name := use.Name.Local
		wider := base.named(use.Name)
		switch {
		case wider == nil && !base.wildcard.Allows(use.Name.Space):
			l.fail(p, onlyNarrow, "The base does not have the attribute %q.", name)
		case wider == nil:
		case !use.Type.DerivesFrom(wider.Type):
			l.fail(p, onlyNarrow, "The type of the attribute %q is not based on its type in the base.", name)
		case !keepsFixed(use.Constraint, wider.Constraint):
			l.fail(p, onlyNarrow, "The attribute %q is fixed as %q in the base, but not here.", name, wider.Constraint.Text)
		}
	}
	switch {
	case own.wildcard == nil:
	case base.wildcard == nil || !l.wildcardWithin(p, own.wildcard, base.wildcard):
		l.fail(p, onlyNarrow, "<anyAttribute> lets in attributes here that the base does not.")
	case own.wildcard.Processing > base.wildcard.Processing:
		l.fail(p, onlyNarrow, "The processContents of <anyAttribute> is less strict here than in the base.")
	}
}

func (l *loader) checkRequiredKept(p part, set, base attributeSet) {
	for _, wider := range base.uses {
		if !wider.Required || !l.spend(p, len(set.uses)) {
			continue
		}
		use := set.named(wider.Name)
		if use == nil || !use.Required {
			l.fail(p, onlyNarrow, "The attribute %q is required in the base, but not here.", wider.Name.Local)
		}
	}
}
