package xsd

import (
	"iter"
	"slices"
)

// Children returns the elements that the type names as its children, each name once and in the
// schema's order. An abstract element is left out, and those that stand in for another are there.
func (t *Type) Children() []*Element {
	if t == nil {
		return nil
	}
	var children []*Element
	seen := map[Name]bool{}
	for leaf := range t.Content.Leaves() {
		for _, e := range leaf.Elements() {
			if !seen[e.Name] {
				seen[e.Name] = true
				children = append(children, e)
			}
		}
	}
	return children
}

// Child returns the one of Children that has a name, or nil.
func (t *Type) Child(name Name) *Element {
	if t == nil {
		return nil
	}
	for leaf := range t.Content.Leaves() {
		if e := leaf.ElementNamed(name); e != nil {
			return e
		}
	}
	return nil
}

// ChildWildcard returns the first wildcard that lets in children of a namespace, or nil.
func (t *Type) ChildWildcard(space string) *Wildcard {
	if t == nil {
		return nil
	}
	for leaf := range t.Content.Leaves() {
		if leaf.Wildcard.Allows(space) {
			return leaf.Wildcard
		}
	}
	return nil
}

// Attribute returns the type's attribute of a name, or nil. AnyAttribute may let in others.
func (t *Type) Attribute(name Name) *Attribute {
	if t == nil {
		return nil
	}
	for _, a := range t.Attributes {
		if a.Name.Local == name.Local && a.Name.Space == name.Space {
			return a
		}
	}
	return nil
}

// Allows reports whether the wildcard lets in the names of a namespace. A nil one lets in none.
func (w *Wildcard) Allows(space string) bool {
	return w != nil && slices.Contains(w.Spaces, space) != w.Except
}

// Leaves visits the particles of the elements and wildcards that can occur in a particle, which may be nil.
func (p *Particle) Leaves() iter.Seq[*Particle] {
	return func(yield func(*Particle) bool) { p.visitLeaves(yield) }
}

func (p *Particle) visitLeaves(yield func(*Particle) bool) (goOn bool) {
	if p == nil || p.Max == 0 {
		return true
	}
	if p.Group == nil {
		return yield(p)
	}
	for _, member := range p.Group.Particles {
		if !member.visitLeaves(yield) {
			return false
		}
	}
	return true
}

// Elements returns the elements that can be written for an element's particle, and none for another.
func (p *Particle) Elements() []*Element {
	switch {
	case p.Element == nil:
		return nil
	case p.Element.Abstract:
		return p.Element.Substitutes
	}
	return append([]*Element{p.Element}, p.Element.Substitutes...)
}

// ElementNamed returns the one of Elements that has a name, or nil.
func (p *Particle) ElementNamed(name Name) *Element {
	if p.Element == nil {
		return nil
	}
	if p.Element.Name == name && !p.Element.Abstract {
		return p.Element
	}
	for _, e := range p.Element.Substitutes {
		if e.Name == name {
			return e
		}
	}
	return nil
}

// Holds reports whether a child of a name can occur anywhere in the particle.
func (p *Particle) Holds(name Name) bool {
	for leaf := range p.Leaves() {
		if leaf.ElementNamed(name) != nil || leaf.Wildcard.Allows(name.Space) {
			return true
		}
	}
	return false
}
