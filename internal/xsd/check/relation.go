package check

// These are the questions about a type's content that explain why a child had to be dropped.

import (
	"slices"

	"fieldguide/internal/xsd"
)

// canPrecede reports whether a particle allows any content in which first stands somewhere before second.
func canPrecede(p *xsd.Particle, first, second xsd.Name) bool {
	if !p.Holds(first) || !p.Holds(second) {
		return false
	}
	if p.Max != 1 {
		return true
	}
	if p.Group == nil {
		return false
	}
	members := p.Group.Particles
	for i, member := range members {
		if canPrecede(member, first, second) {
			return true
		}
		if p.Group.Compositor == xsd.Choice || !member.Holds(first) {
			continue
		}
		later := members[i+1:]
		if p.Group.Compositor == xsd.All {
			later = slices.Concat(members[:i], later)
		}
		if slices.ContainsFunc(later, func(other *xsd.Particle) bool { return other.Holds(second) }) {
			return true
		}
	}
	return false
}

// mostOf returns how many children of a name a particle can have.
func mostOf(p *xsd.Particle, name xsd.Name) int {
	once := 0
	switch {
	case p.Group == nil && p.Holds(name):
		once = 1
	case p.Group != nil && p.Group.Compositor == xsd.Choice:
		for _, member := range p.Group.Particles {
			once = max(once, mostOf(member, name))
		}
	case p.Group != nil:
		for _, member := range p.Group.Particles {
			once = sum(once, mostOf(member, name))
		}
	}
	if p.Max == xsd.Unbounded {
		return product(once, endless)
	}
	return product(once, min(p.Max, endless))
}

// canLack reports whether a particle allows any content without a child of a name.
func canLack(p *xsd.Particle, name xsd.Name) bool {
	if p.Min == 0 || !p.Holds(name) {
		return true
	}
	if p.Group == nil {
		return false
	}
	if p.Group.Compositor == xsd.Choice {
		return slices.ContainsFunc(p.Group.Particles, func(member *xsd.Particle) bool { return canLack(member, name) })
	}
	return !slices.ContainsFunc(p.Group.Particles, func(member *xsd.Particle) bool { return !canLack(member, name) })
}
