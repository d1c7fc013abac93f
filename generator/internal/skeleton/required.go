// What a schema's content model asks of an element that has some children already.

package skeleton

import (
	"slices"

	"fieldguide/internal/xsd"
)

// content works through a content model. Each part of it takes the children that it can.
type content struct {
	left    []xsd.Name // the children that no part has taken
	missing []*xsd.Element
	steps   int
}

// mostSteps ends the work on a model whose groups hold each other many times over.
const mostSteps = 100_000

// missing returns elements that would complete the children. p may be nil.
func missing(p *xsd.Particle, children []xsd.Name) []*xsd.Element {
	if p == nil {
		return nil
	}
	c := content{left: slices.Clone(children)}
	c.fill(p)
	return c.missing
}

// fill goes through p as often as it must occur, and as it may while it takes children.
func (c *content) fill(p *xsd.Particle) {
	for times := 0; times != p.Max && c.steps < mostSteps; times++ {
		c.steps++
		if times >= p.Min && !c.takesAny(p) {
			return
		}
		c.fillOnce(p)
	}
}

func (c *content) fillOnce(p *xsd.Particle) {
	switch {
	case p.Group == nil:
		c.take(p)
	case p.Group.Compositor != xsd.Choice:
		for _, part := range p.Group.Particles {
			c.fill(part)
		}
	default:
		c.choose(p.Group.Particles)
	}
}

// take gives an element or a wildcard one child, or notes that it lacks one.
func (c *content) take(p *xsd.Particle) {
	i := slices.IndexFunc(c.left, func(name xsd.Name) bool { return matches(p, name) })
	switch {
	case i >= 0:
		c.left = slices.Delete(c.left, i, i+1)
	case p.Element == nil: // a wildcard does not say what to write
	case !p.Element.Abstract:
		c.missing = append(c.missing, p.Element)
	case len(p.Element.Substitutes) > 0:
		c.missing = append(c.missing, p.Element.Substitutes[0])
	}
}

// choose follows the alternative that takes the most children and, of those, lacks the fewest.
func (c *content) choose(alternatives []*xsd.Particle) {
	var best *content
	for _, alternative := range alternatives {
		tried := content{left: slices.Clone(c.left), steps: c.steps}
		tried.fill(alternative)
		c.steps = tried.steps
		if best == nil || tried.betterThan(best) {
			best = &tried
		}
	}
	if best != nil {
		c.left = best.left
		c.missing = append(c.missing, best.missing...)
	}
}

func (c *content) betterThan(other *content) bool {
	if len(c.left) != len(other.left) {
		return len(c.left) < len(other.left)
	}
	return len(c.missing) < len(other.missing)
}

func (c *content) takesAny(p *xsd.Particle) bool {
	return slices.ContainsFunc(c.left, p.Holds)
}

// matches reports whether an element with the name can stand for p, an element or a wildcard.
func matches(p *xsd.Particle, name xsd.Name) bool {
	if p.Element == nil {
		return p.Wildcard.Allows(name.Space)
	}
	hasName := func(e *xsd.Element) bool { return e.Name == name }
	return hasName(p.Element) || slices.ContainsFunc(p.Element.Substitutes, hasName)
}
