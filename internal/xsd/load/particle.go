package load

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/xsd"
)

var compositors = map[string]xsd.Compositor{"sequence": xsd.Sequence, "choice": xsd.Choice, "all": xsd.All}

func once(group *xsd.Group) *xsd.Particle { return &xsd.Particle{Min: 1, Max: 1, Group: group} }

func isAll(p *xsd.Particle) bool { return p.Group != nil && p.Group.Compositor == xsd.All }

// emptiable reports whether p, which may be nil, is content with no element at all.
func emptiable(p *xsd.Particle) bool {
	switch {
	case p == nil || p.Min == 0:
		return true
	case p.Group == nil:
		return false
	case p.Group.Compositor == xsd.Choice:
		return len(p.Group.Particles) == 0 || slices.ContainsFunc(p.Group.Particles, emptiable)
	}
	for _, inner := range p.Group.Particles {
		if !emptiable(inner) {
			return false
		}
	}
	return true
}

// contentOf returns the elements that a type, or its restriction or extension, lists; or nil.
func (l *loader) contentOf(p part) *xsd.Particle {
	top := p.child("group", "all", "choice", "sequence")
	if !top.exists() {
		return nil
	}
	particle := l.particle(top)
	if particle == nil {
		return nil
	}
	if isAll(particle) && particle.Max != 1 {
		l.fail(top, "Remove maxOccurs.", "<all> cannot be repeated.")
	}
	listsNothing := top.Local != "group" && !top.child(particleNames...).exists()
	// A choice among nothing that must be made is not empty: nothing fits it.
	if listsNothing && (top.Local != "choice" || particle.Min == 0) {
		return nil
	}
	return particle
}

func (l *loader) namedGroup(p part) *xsd.Group {
	top := p.child("all", "choice", "sequence")
	if !top.exists() {
		return &xsd.Group{}
	}
	return l.group(top)
}

func (l *loader) group(p part) *xsd.Group {
	compositor := compositors[p.Local]
	var particles []*xsd.Particle
	for child := range p.children() {
		particle := l.particle(child)
		switch {
		case particle == nil:
		case isAll(particle):
			l.fail(child, "Use it alone, or change <all> to <choice>.", "A group with <all> cannot stand inside <%s>.", p.Name())
		case compositor == xsd.All && particle.Max != 1:
			l.fail(child, `Remove maxOccurs, or use <choice maxOccurs="unbounded">.`,
				"An element in <all> can be repeated only in XML Schema 1.1, which is not supported.")
		default:
			particles = append(particles, particle)
		}
	}
	return l.newGroup(p, compositor, particles)
}

// particle returns nil for one that may not occur, and after a problem.
func (l *loader) particle(p part) *xsd.Particle {
	particle := &xsd.Particle{}
	particle.Min, particle.Max = l.occurrences(p)
	switch p.Local {
	case "element":
		particle.Element = l.localElement(p)
	case "any":
		particle.Wildcard = wildcardOf(p)
	case "sequence", "choice", "all":
		particle.Group = l.group(p)
	case "group":
		d := l.find(p, groupKind, p.get("ref"))
		if d != nil {
			particle.Group = d.group
		}
	}
	failed := particle.Element == nil && particle.Wildcard == nil && particle.Group == nil
	if failed || particle.Max == 0 {
		return nil
	}
	l.places[particle] = p
	return particle
}

func (l *loader) occurrences(p part) (least, most int) {
	leastDigits := digitsOf(p.get("minOccurs"))
	if p.get("maxOccurs") == "unbounded" {
		return countOf(leastDigits), xsd.Unbounded
	}
	mostDigits := digitsOf(p.get("maxOccurs"))
	// They are compared as digits, since they may be too large for any integer.
	order := cmp.Or(cmp.Compare(len(leastDigits), len(mostDigits)), cmp.Compare(leastDigits, mostDigits))
	if order > 0 {
		l.fail(p, "Lower minOccurs or raise maxOccurs. Each is 1 if it is not given.",
			"minOccurs (%d) is more than maxOccurs (%d).", countOf(leastDigits), countOf(mostDigits))
	}
	return countOf(leastDigits), countOf(mostDigits)
}

// digitsOf returns a count without its sign and leading zeros. One that is absent or wrong is 1.
func digitsOf(count string) string {
	if !isCount(count) {
		return "1"
	}
	return cmp.Or(strings.TrimLeft(count, "+-0"), "0")
}

func countOf(digits string) int {
	count, err := strconv.Atoi(digits)
	if err != nil {
		return maxCount
	}
	return min(count, maxCount)
}
