package schematron

import (
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// A field's path starts at its parent and may use any axis. A Schematron context is an XSLT match
// pattern, which knows only children, attributes and "//". So each field's paths are joined to
// those of its parents and turned into routes: chains of such steps, from the record down.

// step is a step of a match pattern.
type step struct {
	// The predicates of Step are those up to the last that depends on position. They stay as they are.
	xpath.Step
	deep       bool         // it follows "//"
	conditions []xpath.Expr // the other predicates, which can be joined and added to
	filled     bool         // its node is not blank
}

func (s step) isElement() bool { return s.Axis == xpath.Child }

// isWild reports whether the step takes any name. The "*" of a declaration stands for the default namespace.
func (s step) isWild() bool { return s.Local == "*" && s.Axis != xpath.Namespace }

// name returns the step without its predicates, such as mods:title or @type.
func (s step) name() string {
	s.Predicates = nil
	return path(s.Step).String()
}

// whole joins the conditions in one predicate: given two, libxslt searches the whole file for a match.
func (s step) whole() xpath.Step {
	conditions := s.conditions
	if s.filled {
		conditions = append(slices.Clip(conditions), filledInPattern)
	}
	if len(conditions) > 0 {
		s.Predicates = append(slices.Clip(s.Predicates), allOf(conditions...))
	}
	return s.Step
}

// route is one way down to a field's nodes. Its first step is the record.
type route []step

func (r route) last() *step { return &r[len(r)-1] }

func (r route) endsAtRecord() bool { return len(r) == 1 }

// routes are all the ways to a set of nodes.
type routes struct {
	all         []route
	unmatchable bool // no match pattern reaches some of the nodes
}

// mostRoutes limits the size of a context, since each path of a parent multiplies its children's routes.
const mostRoutes = 1024

func (rs *routes) add(more routes) {
	rs.all = append(rs.all, more.all...)
	if rs.unmatchable || more.unmatchable || len(rs.all) > mostRoutes {
		*rs = routes{unmatchable: true}
	}
}

// change returns copies of the routes that edit has changed.
func (rs routes) change(edit func(route)) routes {
	rs.all = slices.Clone(rs.all)
	for i, r := range rs.all {
		rs.all[i] = slices.Clone(r)
		edit(rs.all[i])
	}
	return rs
}

// where keeps the nodes that meet a condition. A nil condition always holds.
func (rs routes) where(condition xpath.Expr) routes {
	if condition == nil {
		return rs
	}
	return rs.change(func(r route) {
		r.last().conditions = append(slices.Clip(r.last().conditions), condition)
	})
}

// then adds a step to the routes that end in an element. The others lead no further.
func (rs routes) then(s step) routes {
	next := routes{unmatchable: rs.unmatchable}
	for _, r := range rs.all {
		if r.last().isElement() {
			next.all = append(next.all, append(slices.Clip(r), s))
		}
	}
	return next
}

func (rs routes) reachRecord() bool { return slices.ContainsFunc(rs.all, route.endsAtRecord) }

func (rs routes) belowRecord() routes {
	rs.all = slices.DeleteFunc(slices.Clone(rs.all), route.endsAtRecord)
	return rs
}

// declarationStep leads to the namespace that "xmlns" or "xmlns:prefix" declares.
func declarationStep(declaration string) xpath.Step {
	if prefix, ok := strings.CutPrefix(declaration, "xmlns:"); ok {
		return along(xpath.Namespace, prefix)
	}
	// The default namespace has no name. Some engines also give a node for xmlns="", which declares none.
	return along(xpath.Namespace, "*", allOf(not(call("name")), call("string")))
}

// nodes returns the ways to what a field selects, blank or not, within some of its parents.
func (d dialect) nodes(f *field, parents routes) routes {
	if f.paths == nil && f.Declaration != "" {
		return parents.then(step{Step: declarationStep(f.Declaration)})
	}
	var found routes
	for _, p := range f.paths {
		found.add(d.follow(parents, p.Steps))
	}
	return found
}

// occurrences is like nodes, but leaves out the blank nodes that do not count. A record always counts.
func (d dialect) occurrences(f *field, parents routes) routes {
	found := d.nodes(f, parents)
	if f.AllowBlank || f.paths == nil {
		return found
	}
	return found.change(func(r route) { r.last().filled = !r.endsAtRecord() })
}

// follow continues routes with the steps of a path.
func (d dialect) follow(at routes, steps []xpath.Step) routes {
	for len(steps) > 0 {
		s := steps[0]
		steps = steps[1:]
		namedChildIsNext := len(steps) > 0 && steps[0].Axis == xpath.Child && steps[0].Test == xpath.NameTest
		// A node() before another step stands for elements, since only they lead on to anything.
		byName := s.Test == xpath.NameTest || s.Test == xpath.NodeTest && len(steps) > 0
		descends := s.Axis == xpath.Descendant || s.Axis == xpath.DescendantOrSelf
		switch {
		case s.IsBare(xpath.Self):
			// "." leads nowhere new.
		case s.Axis == xpath.Self:
			at = at.where(path(d.step(s)))
		case s.IsBare(xpath.DescendantOrSelf) && namedChildIsNext:
			at = at.then(d.deepMatchStep(steps[0]))
			steps = steps[1:]
		case byName && (s.Axis == xpath.Child || s.Axis == xpath.Attribute):
			at = at.then(d.matchStep(s))
		case byName && descends && !slices.ContainsFunc(s.Predicates, xpath.IsPositional):
			at = d.descend(at, s)
		default:
			return routes{unmatchable: true}
		}
	}
	return at
}

// descend writes descendant::a as //a. They differ only in how they count positions.
func (d dialect) descend(at routes, s xpath.Step) routes {
	child := s
	child.Axis = xpath.Child
	below := at.then(d.deepMatchStep(child))
	if s.Axis == xpath.DescendantOrSelf {
		self := s
		self.Axis = xpath.Self
		below.add(d.follow(at, []xpath.Step{self}))
	}
	return below
}

func (d dialect) matchStep(s xpath.Step) step {
	if s.Test == xpath.NodeTest {
		s = along(s.Axis, "*", s.Predicates...)
	}
	positional := len(s.Predicates)
	for positional > 0 && !xpath.IsPositional(s.Predicates[positional-1]) {
		positional--
	}
	predicates := d.predicates(s.Predicates)
	s.Predicates = predicates[:positional]
	return step{Step: s, conditions: predicates[positional:]}
}

func (d dialect) deepMatchStep(s xpath.Step) step {
	matched := d.matchStep(s)
	matched.deep = true
	return matched
}

// matchPattern joins one or more routes into a context.
func matchPattern(all []route) xpath.Expr {
	var paths []xpath.Expr
	for _, r := range all {
		var steps []xpath.Step
		for _, s := range r {
			if s.deep {
				steps = append(steps, deepStep)
			}
			steps = append(steps, s.whole())
		}
		paths = append(paths, path(steps...))
	}
	return union(paths...)
}
