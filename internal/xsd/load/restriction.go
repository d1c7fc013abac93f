package load

// A type that restricts another may allow only content that its base allows. XML Schema 1.0 settles
// this by the shapes of the two (its Particle Valid (Restriction)): groups that add nothing are taken
// out of both, and then each particle of the restriction must have its match in the base.

import (
	"cmp"
	"fmt"
	"slices"

	"fieldguide/internal/xsd"
)

// checkRestrictedContent checks the content that the <restriction> p gives t.
func (l *loader) checkRestrictedContent(p part, t *xsd.Type) {
	base := t.Base
	switch {
	case base == l.anyType:
	case base.Simple != nil:
		l.fail(p, "Use <simpleContent> instead.", "<complexContent> cannot restrict %s, which holds a plain value.", describeType(base))
	case t.Mixed && !base.Mixed:
		l.fail(p, onlyNarrow, "This type allows text among its elements, but its base does not.")
	default:
		l.checkNarrowerContent(p, t.Content, base.Content)
	}
}

// checkNarrowerContent checks that own restricts base. Either is nil if it has no elements.
func (l *loader) checkNarrowerContent(p part, own, base *xsd.Particle) {
	r := restrictionCheck{loader: l, at: p, unordered: map[*xsd.Group]bool{}}
	own, base = r.simplify(own), r.simplify(base)
	var reason string
	switch {
	case own == nil && !emptiable(base):
		reason = missing(base)
	case own == nil:
	case base == nil:
		reason = "the base has no elements"
	default:
		reason = r.mismatch(own, base)
	}
	if reason != "" && l.steps <= maxSteps {
		l.fail(p, onlyNarrow, "The elements here do not restrict those of the base: %s.", reason)
	}
}

type restrictionCheck struct {
	*loader
	at part
	// unordered marks the choices that hold substitutes, which have no order to keep.
	unordered map[*xsd.Group]bool
}

func occursOnce(p *xsd.Particle) bool { return p.Min == 1 && p.Max == 1 }

// simplify returns p without the groups that add nothing, or nil if nothing is left. An element that
// others may stand in for becomes a choice among them.
func (r restrictionCheck) simplify(p *xsd.Particle) *xsd.Particle {
	switch {
	case p == nil || !r.spend(r.at, 1):
		return nil
	case p.Element != nil && len(r.members[p.Element]) > 0:
		return r.choiceOfSubstitutes(p)
	case p.Group == nil:
		return p
	}
	group := &xsd.Group{Compositor: p.Group.Compositor}
	for _, inner := range p.Group.Particles {
		inner = r.simplify(inner)
		switch {
		case inner == nil:
		case inner.Group != nil && inner.Group.Compositor == group.Compositor && occursOnce(inner):
			group.Particles = append(group.Particles, inner.Group.Particles...)
			r.unordered[group] = r.unordered[group] || r.unordered[inner.Group]
		default:
			group.Particles = append(group.Particles, inner)
		}
	}
	if len(group.Particles) == 0 {
		return nil
	}
	if len(group.Particles) == 1 && occursOnce(p) {
		return group.Particles[0]
	}
	return &xsd.Particle{Min: p.Min, Max: p.Max, Group: group}
}

func (r restrictionCheck) choiceOfSubstitutes(p *xsd.Particle) *xsd.Particle {
	choice := &xsd.Group{Compositor: xsd.Choice}
	r.unordered[choice] = true
	elements := append([]*xsd.Element{p.Element}, r.members[p.Element]...)
	r.spend(r.at, len(elements))
	for _, element := range elements {
		choice.Particles = append(choice.Particles, &xsd.Particle{Min: 1, Max: 1, Element: element})
	}
	return &xsd.Particle{Min: p.Min, Max: p.Max, Group: choice}
}

// mismatch says why own does not restrict base, or returns "" if it does.
func (r restrictionCheck) mismatch(own, base *xsd.Particle) string {
	switch {
	case !r.spend(r.at, 1):
		return "it takes too long to tell"
	case base.Wildcard != nil:
		return r.wildcardMismatch(own, base)
	case own.Element != nil && base.Element != nil:
		return elementMismatch(own, base)
	case own.Element != nil:
		return r.groupMismatch(once(&xsd.Group{Compositor: base.Group.Compositor, Particles: []*xsd.Particle{own}}), base)
	case own.Group != nil && base.Group != nil:
		return r.groupMismatch(own, base)
	}
	return unmatched(own)
}

func elementMismatch(own, base *xsd.Particle) string {
	element, wider := own.Element, base.Element
	name := describeParticle(own)
	switch {
	case element.Name != wider.Name:
		return unmatched(own)
	case element.Nillable && !wider.Nillable:
		return name + " is nillable only here"
	case !keepsFixed(element.Constraint, wider.Constraint):
		return fmt.Sprintf("%s is fixed as %q in the base", name, wider.Constraint.Text)
	case wider.Block&^element.Block != 0:
		return name + " blocks less than in the base"
	case !derives(element.Type, wider.Type, xsd.Extension):
		return "the type of " + name + " does not restrict its type in the base"
	}
	return countMismatch(own, countsOf(own), base)
}

func (r restrictionCheck) wildcardMismatch(own, base *xsd.Particle) string {
	switch {
	case own.Element != nil && !base.Wildcard.Allows(own.Element.Name.Space):
		return unmatched(own)
	case own.Wildcard != nil && !r.wildcardWithin(r.at, own.Wildcard, base.Wildcard):
		return "<any> lets in more namespaces than in the base"
	case own.Wildcard != nil && own.Wildcard.Processing > base.Wildcard.Processing && base.Wildcard != r.anyType.AnyAttribute:
		return "the processContents of <any> is less strict than in the base"
	case own.Group != nil:
		anyNumber := &xsd.Particle{Max: xsd.Unbounded, Wildcard: base.Wildcard}
		for _, inner := range own.Group.Particles {
			reason := r.mismatch(inner, anyNumber)
			if reason != "" {
				return reason
			}
		}
	}
	return countMismatch(own, totalCounts(own), base)
}

func (r restrictionCheck) groupMismatch(own, base *xsd.Particle) string {
	ownKind, baseKind := own.Group.Compositor, base.Group.Compositor
	hasNoOrder := r.unordered[own.Group] || r.unordered[base.Group]
	switch {
	case ownKind == baseKind && hasNoOrder:
		return cmp.Or(r.unorderedMismatch(own.Group, base.Group), countMismatch(own, countsOf(own), base))
	case ownKind == baseKind:
		return cmp.Or(r.orderedMismatch(own.Group, base.Group), countMismatch(own, countsOf(own), base))
	case ownKind == xsd.Sequence && baseKind == xsd.All:
		return cmp.Or(r.unorderedMismatch(own.Group, base.Group), countMismatch(own, countsOf(own), base))
	case ownKind == xsd.Sequence && baseKind == xsd.Choice:
		// Each particle of the sequence is one turn of the choice.
		length := int64(len(own.Group.Particles))
		turns := countsOf(own).times(counts{length, length})
		return cmp.Or(r.unorderedMismatch(own.Group, base.Group), countMismatch(own, turns, base))
	}
	return unmatched(own)
}

// firstMatch returns the index of the first candidate that own restricts, or else -1 and the reason.
func (r restrictionCheck) firstMatch(own *xsd.Particle, candidates []*xsd.Particle) (index int, reason string) {
	vague := unmatched(own)
	reason = vague
	for i, candidate := range candidates {
		why := r.mismatch(own, candidate)
		if why == "" {
			return i, ""
		}
		if reason == vague {
			reason = why
		}
	}
	return -1, reason
}

// orderedMismatch matches the particles of two groups of one kind, in their order.
func (r restrictionCheck) orderedMismatch(own, base *xsd.Group) string {
	rest := base.Particles
	var leftOut []*xsd.Particle
	for _, particle := range own.Particles {
		i, reason := r.firstMatch(particle, rest)
		if i < 0 {
			return reason
		}
		leftOut = append(leftOut, rest[:i]...)
		rest = rest[i+1:]
	}
	if base.Compositor == xsd.Choice {
		return ""
	}
	return firstMissing(append(leftOut, rest...))
}

// unorderedMismatch matches own's particles, in any order, with those of a choice or an <all>.
func (r restrictionCheck) unorderedMismatch(own, base *xsd.Group) string {
	rest := slices.Clone(base.Particles)
	for _, particle := range own.Particles {
		i, reason := r.firstMatch(particle, rest)
		if i < 0 {
			return reason
		}
		if base.Compositor == xsd.All {
			rest = slices.Delete(rest, i, i+1)
		}
	}
	if base.Compositor == xsd.Choice {
		return ""
	}
	return firstMissing(rest)
}

func firstMissing(leftOut []*xsd.Particle) string {
	for _, p := range leftOut {
		if !emptiable(p) {
			return missing(p)
		}
	}
	return ""
}

func missing(p *xsd.Particle) string { return "the base requires " + describeParticle(p) }

func unmatched(p *xsd.Particle) string {
	return "the base has no match for " + describeParticle(p) + " in that place"
}

// describeParticle names a particle that has been simplified, and so is no empty group.
func describeParticle(p *xsd.Particle) string {
	first := p
	for first.Group != nil {
		first = first.Group.Particles[0]
	}
	name := "<any>"
	if first.Element != nil {
		name = "<" + first.Element.Name.Local + ">"
	}
	if p.Group != nil {
		return "the group that starts with " + name
	}
	return name
}
