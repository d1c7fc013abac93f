package load

import (
	"fieldguide/internal/english"
	"fieldguide/internal/xsd"
)

// The limits, which docs/limits.md lists too.
const (
	maxFiles     = 500 // a file counts once for each namespace that includes it
	maxBytes     = 16 << 20
	maxChain     = 100 // definitions, each built on the next
	maxNesting   = 200 // groups within groups
	maxParticles = 20_000
	maxUnionSize = 1_000
	maxSteps     = 5_000_000
	maxProblems  = 100

	// bytesPerStep is the cost of building a file again for another namespace that includes it.
	bytesPerStep = 4

	// maxCount stands for any greater minOccurs or maxOccurs. No record can have so many elements.
	maxCount = 1_000_000_000
)

const simplify = "Make the schema simpler, or use a smaller part of it."

// spend counts work that can grow faster than the files do, and reports whether to go on.
func (l *loader) spend(p part, steps int) bool {
	if l.steps > maxSteps {
		return false
	}
	l.steps += steps
	if l.steps > maxSteps {
		l.fail(p, simplify, "The schema takes more than %s steps to work out, which is the limit.", english.Number(maxSteps))
	}
	return l.steps <= maxSteps
}

// extent is how large a group is with every group that it refers to written out.
type extent struct{ particles, depth int }

// newGroup returns a group of the particles, or an empty one if that would be too large.
func (l *loader) newGroup(p part, compositor xsd.Compositor, particles []*xsd.Particle) *xsd.Group {
	whole := extent{depth: 1}
	for _, particle := range particles {
		inner := l.extents[particle.Group]
		whole.particles = min(whole.particles+1+inner.particles, maxParticles+1)
		whole.depth = max(whole.depth, inner.depth+1)
	}
	group := &xsd.Group{Compositor: compositor}
	switch {
	case whole.particles > maxParticles:
		l.fail(p, simplify, "With its groups written out, this has more than %s parts, which is the limit.", english.Number(maxParticles))
	case whole.depth > maxNesting:
		l.fail(p, simplify, "Groups are nested more than %d deep here, which is the limit.", maxNesting)
	default:
		group.Particles = particles
		l.extents[group] = whole
	}
	return group
}
