package load

// A type's content must be unambiguous: at any point, an element can fit only one particle (the
// specification's Unique Particle Attribution). This is worked out from the inside of the groups
// outwards, without writing out repetitions, so that a large maxOccurs costs nothing. Only particles
// that share a name or a namespace with another can clash, and most types have none.

import (
	"slices"

	"fieldguide/internal/xsd"
)

// leaf is one use of an element's or a wildcard's particle. A group that is used twice has its leaves twice.
type leaf struct {
	particle *xsd.Particle
	number   int
}

// outline is what a particle shows to those around it.
type outline struct {
	first     []leaf // those with which it can start
	further   []leaf // those with which it can go on where it could also end
	emptiable bool
}

type contentCheck struct {
	*loader
	at        part
	declared  map[xsd.Name]*xsd.Element
	repeated  map[xsd.Name]bool
	wildcards int
	leaves    int
	failed    bool
}

func (l *loader) checkContent(p part, t *xsd.Type) {
	if t.Content == nil || t.Content == t.Base.Content {
		return
	}
	c := contentCheck{loader: l, at: p, declared: map[xsd.Name]*xsd.Element{}, repeated: map[xsd.Name]bool{}}
	c.gather(t.Content)
	if len(c.repeated) > 0 || c.wildcards > 0 {
		c.outline(t.Content)
	}
}

// elementsOf returns the elements that a particle lets in by name.
func elementsOf(p *xsd.Particle) []*xsd.Element {
	return append([]*xsd.Element{p.Element}, p.Element.Substitutes...)
}

// gather notes the names that occur more than once, and checks that each always has the same type.
func (c *contentCheck) gather(p *xsd.Particle) {
	switch {
	case !c.spend(c.at, 1):
	case p.Wildcard != nil:
		c.wildcards++
	case p.Group != nil:
		for _, inner := range p.Group.Particles {
			c.gather(inner)
		}
	case c.spend(c.at, len(p.Element.Substitutes)):
		for _, element := range elementsOf(p) {
			c.gatherElement(p, element)
		}
	}
}

func (c *contentCheck) gatherElement(p *xsd.Particle, element *xsd.Element) {
	earlier := c.declared[element.Name]
	if earlier == nil {
		c.declared[element.Name] = element
		return
	}
	c.repeated[element.Name] = true
	if earlier.Type != element.Type {
		c.failed = true
		c.fail(c.places[p], "Give both the same named type.", "<%s> is declared twice in one element, with different types.", element.Name.Local)
	}
}

func (c *contentCheck) outline(p *xsd.Particle) outline {
	var o outline
	switch {
	case c.failed || !c.spend(c.at, 1):
		return o
	case p.Group == nil:
		o.first = c.leafOf(p)
	case p.Group.Compositor == xsd.Sequence:
		o = c.outlineSequence(p.Group)
	default:
		o = c.outlineAlternatives(p.Group)
	}
	repeats := p.Max != 1
	if repeats {
		c.compare(o.further, o.first)
	}
	o.emptiable = o.emptiable || p.Min == 0
	// A fixed count is taken to settle whether the particle starts again or ends. That lets the rare
	// (a | b+){2} a through, where "b b" may be one turn or two; libxml2 accepts it too.
	if o.emptiable || repeats && p.Max != p.Min {
		o.further = c.join(o.further, o.first)
	}
	return o
}

// leafOf returns a new leaf for p, or none if p cannot clash with anything.
func (c *contentCheck) leafOf(p *xsd.Particle) []leaf {
	isRepeated := func(element *xsd.Element) bool { return c.repeated[element.Name] }
	if c.wildcards == 0 && !slices.ContainsFunc(elementsOf(p), isRepeated) {
		return nil
	}
	c.leaves++
	return []leaf{{p, c.leaves}}
}

func (c *contentCheck) outlineSequence(group *xsd.Group) outline {
	whole := outline{emptiable: true}
	for _, p := range group.Particles {
		next := c.outline(p)
		c.compare(whole.further, next.first)
		if whole.emptiable {
			whole.first = append(whole.first, next.first...)
		}
		if !next.emptiable {
			whole.further = nil
			whole.emptiable = false
		}
		whole.further = append(whole.further, next.further...)
	}
	return whole
}

// outlineAlternatives is for <choice> and <all>, which can both start with any of their particles.
func (c *contentCheck) outlineAlternatives(group *xsd.Group) outline {
	whole := outline{emptiable: group.Compositor == xsd.All}
	for _, p := range group.Particles {
		next := c.outline(p)
		c.compare(whole.first, next.first)
		if group.Compositor == xsd.All {
			whole.emptiable = whole.emptiable && next.emptiable
		} else {
			whole.emptiable = whole.emptiable || next.emptiable
		}
		whole.first = append(whole.first, next.first...)
		whole.further = append(whole.further, next.further...)
	}
	return whole
}

// join returns the leaves of both lists, each once.
func (c *contentCheck) join(a, b []leaf) []leaf {
	c.spend(c.at, len(a)+len(b))
	joined := slices.Concat(a, b)
	slices.SortFunc(joined, func(x, y leaf) int { return x.number - y.number })
	return slices.Compact(joined)
}

// compare reports the first two leaves, one of each list, that the same element would fit.
func (c *contentCheck) compare(earlier, later []leaf) {
	for _, a := range earlier {
		for _, b := range later {
			if c.failed || !c.spend(c.at, weight(a.particle)*weight(b.particle)) {
				return
			}
			shared := overlap(a.particle, b.particle)
			if a == b || shared == "" {
				continue
			}
			c.failed = true
			c.failAmbiguous(a.particle, b.particle, shared)
		}
	}
}

func (c *contentCheck) failAmbiguous(a, b *xsd.Particle, shared string) {
	const hint = "Rewrite the group so that each element can fit only one place."
	place, ok := c.places[b]
	if !ok {
		place = c.at
	}
	other, ok := c.places[a]
	if !ok || a == b {
		c.fail(place, hint, "The schema is ambiguous: %s could fit in two places.", shared)
		return
	}
	c.fail(place, hint, "The schema is ambiguous: %s could fit both here and at line %d of %s.", shared, other.Line, other.doc.file.name)
}

// weight is how many names or namespaces there are to compare in an element's or a wildcard's particle.
func weight(p *xsd.Particle) int {
	if p.Wildcard != nil {
		return 1 + len(p.Wildcard.Spaces)
	}
	return 1 + len(p.Element.Substitutes)
}

// overlap names an element that would fit both particles, or returns "".
func overlap(a, b *xsd.Particle) string {
	if a.Wildcard != nil && b.Wildcard != nil {
		if wildcardsOverlap(a.Wildcard, b.Wildcard) {
			return "an element that <any> lets in"
		}
		return ""
	}
	if a.Wildcard != nil {
		a, b = b, a
	}
	for _, element := range elementsOf(a) {
		if fits(element.Name, b) {
			return "<" + element.Name.Local + ">"
		}
	}
	return ""
}

func fits(name xsd.Name, p *xsd.Particle) bool {
	if p.Wildcard != nil {
		return p.Wildcard.Allows(name.Space)
	}
	hasName := func(element *xsd.Element) bool { return element.Name == name }
	return hasName(p.Element) || slices.ContainsFunc(p.Element.Substitutes, hasName)
}
