package check

// What may still follow some children is kept as a way: a list of steps, each a particle with how
// often it must and may still occur. Reading a child turns a way into the ways that are left (they
// are the partial derivatives of a regular expression). The counts stay numbers, so a maxOccurs of
// a million costs no more than one of two. Nested counts can leave several ways, as when a child
// may go on with one round of a group or begin the next; those that differ in one count are joined.

import (
	"math"
	"slices"

	"fieldguide/internal/xsd"
)

// endless stands for a count without limit, and for the length of content that cannot be written.
const endless = math.MaxInt32

// part is a particle with what is worked out about it beforehand.
type part struct {
	*xsd.Particle
	id      int
	members []*part
	fewest  int // children in one occurrence
}

// newPart makes the part for a particle. Groups share particles, so made holds those that have one.
func newPart(p *xsd.Particle, made map[*xsd.Particle]*part) *part {
	if known, ok := made[p]; ok {
		return known
	}
	pt := &part{Particle: p, id: len(made), fewest: 1}
	made[p] = pt
	if p.Group == nil {
		return pt
	}
	for _, member := range p.Group.Particles {
		if member.Max != 0 {
			pt.members = append(pt.members, newPart(member, made))
		}
	}
	if p.Group.Compositor != xsd.Choice {
		pt.fewest = wayThrough(pt.members).fewest()
		return pt
	}
	pt.fewest = endless
	for _, member := range pt.members {
		pt.fewest = min(pt.fewest, member.start().fewest())
	}
	return pt
}

// start returns the step for a part of which nothing has been read.
func (p *part) start() step {
	s := step{part: p, least: min(p.Min, endless), most: min(p.Max, endless)}
	if p.Max == xsd.Unbounded {
		s.most = endless
	}
	if p.fewest == 0 {
		s.least = 0 // the occurrences that it must have can all be empty
	}
	return s
}

// step is a part that occurs from least to most times.
type step struct {
	part        *part
	least, most int
	// seen has a byte for each member of an "all" group that has begun: 1 if it was read.
	seen string
}

// fewest returns the number of children in the shortest content that the step allows.
func (s step) fewest() int {
	if s.seen == "" {
		return product(s.least, s.part.fewest)
	}
	total := 0
	for i, member := range s.part.members {
		if s.seen[i] == 0 {
			total = sum(total, member.start().fewest())
		}
	}
	return total
}

func sum(a, b int) int     { return int(min(int64(a)+int64(b), endless)) }
func product(a, b int) int { return int(min(int64(a)*int64(b), endless)) }

// way is some steps, one after the other.
type way []step

func wayThrough(parts []*part) way {
	w := make(way, len(parts))
	for i, p := range parts {
		w[i] = p.start()
	}
	return w
}

func (w way) fewest() int {
	total := 0
	for _, s := range w {
		total = sum(total, s.fewest())
	}
	return total
}

// reading is the reading of one child. It notes what in the schema lets the child in.
type reading struct {
	name     xsd.Name
	element  *xsd.Element
	wildcard *xsd.Wildcard
}

// along returns the ways that are left of a way after the child.
func (r *reading) along(w way) []way {
	var left []way
	for i, s := range w {
		for _, ofStep := range r.within(s) {
			left = append(left, slices.Concat(ofStep, w[i+1:]))
		}
		if s.fewest() > 0 {
			break
		}
	}
	return left
}

// within returns the ways that are left of one step after the child.
func (r *reading) within(s step) []way {
	var left []way
	switch group := s.part.Group; {
	case group == nil:
		if r.fits(s.part) {
			left = []way{nil}
		}
	case group.Compositor == xsd.All:
		return r.withinAll(s)
	case group.Compositor == xsd.Sequence:
		left = r.along(wayThrough(s.part.members))
	default:
		for _, member := range s.part.members {
			left = append(left, r.within(member.start())...)
		}
	}
	if s.most == 1 {
		return left
	}
	again := step{part: s.part, least: max(s.least-1, 0), most: s.most}
	if s.most != endless {
		again.most--
	}
	for i := range left {
		left[i] = append(left[i], again)
	}
	return left
}

// withinAll is within for an "all" group. Such a group and its members occur once at most.
func (r *reading) withinAll(s step) []way {
	seen := make([]byte, len(s.part.members))
	copy(seen, s.seen)
	for i, member := range s.part.members {
		if seen[i] == 0 && r.fits(member) {
			seen[i] = 1
			return []way{{step{part: s.part, least: 1, most: 1, seen: string(seen)}}}
		}
	}
	return nil
}

// fits reports whether the child is one for the part of an element or a wildcard.
func (r *reading) fits(p *part) bool {
	if p.Wildcard.Allows(r.name.Space) {
		if r.wildcard == nil {
			r.wildcard = p.Wildcard
		}
		return true
	}
	element := p.ElementNamed(r.name)
	if r.element == nil {
		r.element = element
	}
	return element != nil
}

// addWay adds a way to some others, joining it with all that it can be joined with.
func addWay(ways []way, added way) []way {
	for i, other := range ways {
		if joined, ok := join(other, added); ok {
			return addWay(slices.Delete(ways, i, i+1), joined)
		}
	}
	return append(ways, added)
}

// join returns one way that allows just what two do, if there is one.
func join(a, b way) (joined way, ok bool) {
	isSamePlace := func(x, y step) bool { return x.part == y.part && x.seen == y.seen }
	switch {
	case !slices.EqualFunc(a, b, isSamePlace):
		return nil, false
	case a.covers(b):
		return a, true
	case b.covers(a):
		return b, true
	}
	at := 0
	for a[at] == b[at] {
		at++
	}
	hasGap := a[at].least-1 > b[at].most || b[at].least-1 > a[at].most
	if hasGap || !slices.Equal(a[at+1:], b[at+1:]) {
		return nil, false
	}
	joined = slices.Clone(a)
	joined[at].least = min(a[at].least, b[at].least)
	joined[at].most = max(a[at].most, b[at].most)
	return joined, true
}

// covers reports whether the way allows every count that another through the same parts does.
func (w way) covers(other way) bool {
	for i, s := range w {
		if s.least > other[i].least || s.most < other[i].most {
			return false
		}
	}
	return true
}
