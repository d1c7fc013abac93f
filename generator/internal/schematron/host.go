package schematron

import (
	"slices"

	"fieldguide/internal/xpath"
)

// host returns the nodes at which to make a test, and the test as it reads there. An attribute is
// tested from its element where that gives as many findings, since not every engine visits
// attributes; and the test itself passes a blank node. So most rules of a field share one context.
func host(all []route, test xpath.Expr) ([]route, xpath.Expr) {
	hosts := all
	if owners, subject, ok := fromOwners(all); ok {
		hosts = owners
		test = forAll(subject, test)
	}
	mayBeBlank := func(r route) bool { return !r.last().filled }
	if !slices.ContainsFunc(hosts, mayBeBlank) {
		hosts = routes{all: hosts}.change(func(r route) { r.last().filled = false }).all
		test = onlyIf(filled, test)
	}
	return hosts, test
}

// forAll tests that no node of subject fails a test. A nil subject is the context node.
func forAll(subject, test xpath.Expr) xpath.Expr {
	switch {
	case subject == nil:
		return test
	case isNever(test):
		return not(subject)
	}
	return not(having(subject, not(test)))
}

// fromOwners cuts attributes and declarations off the routes, and returns the way on from the
// elements that remain: nil if nothing was cut. It fails if one element could lead to two nodes.
func fromOwners(all []route) (owners []route, subject xpath.Expr, ok bool) {
	var tails []tail
	for _, r := range all {
		last := r.last()
		switch {
		case last.isElement():
			owners = append(owners, r)
			tails = append(tails, nil)
		case last.isWild():
			return nil, nil, false
		default:
			owners = append(owners, r[:len(r)-1])
			tails = append(tails, tail{last.inTest()})
		}
	}
	first := tails[0]
	if slices.ContainsFunc(tails, first.differsFrom) {
		subject, ok = subjectByName(owners, tails)
		return owners, subject, ok
	}
	if first == nil {
		return owners, nil, true
	}
	return owners, path(first...), true
}

// inTest is like whole, for a step that leaves the match pattern and so may use a variable.
func (s step) inTest() xpath.Step {
	if s.filled {
		s.filled = false
		s.conditions = append(slices.Clip(s.conditions), filled)
	}
	return s.whole()
}

// tail is what was cut off a route: one step, or none.
type tail []xpath.Step

func (t tail) differsFrom(other tail) bool { return path(t...).String() != path(other...).String() }

// subjectByName lets the name of an element choose the way on, as in self::link | self::ref/@href.
// It fails if the name does not settle it.
func subjectByName(owners []route, tails []tail) (subject xpath.Expr, ok bool) {
	var ways []xpath.Expr
	tailOf := map[string]tail{}
	for i, owner := range owners {
		element := owner.last()
		earlier, seen := tailOf[element.name()]
		if element.isWild() || seen && earlier.differsFrom(tails[i]) {
			return nil, false
		}
		if !seen {
			tailOf[element.name()] = tails[i]
			self := []xpath.Step{along(xpath.Self, element.name())}
			ways = append(ways, path(append(self, tails[i]...)...))
		}
	}
	return union(ways...), true
}
