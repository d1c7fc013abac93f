package load

import "fieldguide/internal/xsd"

// counts is how often something occurs. Sums and products stop at endless, so that none overflows.
type counts struct{ least, most int64 }

const endless = maxCount + 1

func countsOf(p *xsd.Particle) counts {
	if p.Max == xsd.Unbounded {
		return counts{int64(p.Min), endless}
	}
	return counts{int64(p.Min), int64(p.Max)}
}

func (c counts) times(other counts) counts {
	return counts{min(c.least*other.least, endless), min(c.most*other.most, endless)}
}

// totalCounts returns how many elements p can have in all.
func totalCounts(p *xsd.Particle) counts {
	if p.Group == nil {
		return countsOf(p)
	}
	var total counts
	for i, particle := range p.Group.Particles {
		inner := totalCounts(particle)
		if p.Group.Compositor == xsd.Choice && i > 0 {
			total = counts{min(total.least, inner.least), max(total.most, inner.most)}
		} else {
			total = counts{min(total.least+inner.least, endless), min(total.most+inner.most, endless)}
		}
	}
	return total.times(countsOf(p))
}

// countMismatch says how own, with the given counts, goes beyond those of base, or returns "".
func countMismatch(own *xsd.Particle, given counts, base *xsd.Particle) string {
	allowed := countsOf(base)
	switch {
	case given.least < allowed.least:
		return describeParticle(own) + " may occur less often than in the base"
	case given.most > allowed.most:
		return describeParticle(own) + " may occur more often than in the base"
	}
	return ""
}
