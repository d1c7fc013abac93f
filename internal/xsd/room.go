package xsd

// StandsOnce reports whether the type, which may be nil, has room for just one child of a name.
func (t *Type) StandsOnce(name Name) bool {
	return t != nil && t.Content != nil && t.Content.room(name, map[*Group]int{}) == 1
}

// room returns for how many elements with the name p has room: 0, 1 or several.
// known remembers the answer for each group, since one can be used in many places.
func (p *Particle) room(name Name, known map[*Group]int) int {
	const several = 2
	once, isKnown := known[p.Group]
	switch {
	case isKnown:
	case p.Group != nil:
		for _, part := range p.Group.Particles {
			inPart := part.room(name, known)
			if p.Group.Compositor == Choice {
				once = max(once, inPart)
			} else {
				once = min(once+inPart, several)
			}
		}
		known[p.Group] = once
	case p.Holds(name):
		once = 1
	}
	if p.Max == Unbounded || p.Max > 1 {
		return min(once*several, several)
	}
	return once * p.Max
}
