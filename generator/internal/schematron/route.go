package schematron

import (
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// step is a step of an XSLT match pattern, which knows only children, attributes and "//".
type step struct {
	name       string // such as mods:title, @type or namespace::xlink
	deep       bool   // it follows "//"
	positional string // the predicates, up to the last that depends on position
	conditions []string
	filled     bool // its node is not blank
}

func (s step) isElement() bool {
	return !strings.HasPrefix(s.name, "@") && !strings.HasPrefix(s.name, "namespace::")
}

func (s step) isWild() bool { return strings.HasSuffix(s.name, "*") }

// String joins the conditions in one predicate: given two, libxslt searches the whole file for a match.
func (s step) String() string {
	conditions := s.conditions
	if s.filled {
		conditions = append(slices.Clip(conditions), filled)
	}
	if len(conditions) == 0 {
		return s.name + s.positional
	}
	return s.name + s.positional + "[" + allOf(conditions...) + "]"
}

// route is one way down to a field's nodes. Its first step is the record.
type route []step

func (r route) last() *step { return &r[len(r)-1] }

// routes are all the ways to a set of nodes.
type routes struct {
	all         []route
	unmatchable bool // some of the nodes are beyond a match pattern
}

// Each path of a parent multiplies its children's routes.
const mostRoutes = 1024

func (rs *routes) add(more routes) {
	rs.all = append(rs.all, more.all...)
	if rs.unmatchable = rs.unmatchable || more.unmatchable || len(rs.all) > mostRoutes; rs.unmatchable {
		rs.all = nil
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

func (rs routes) where(condition string) routes {
	if condition == "" {
		return rs
	}
	return rs.change(func(r route) { r.last().conditions = append(slices.Clip(r.last().conditions), condition) })
}

func (rs routes) then(s step) routes {
	next := routes{unmatchable: rs.unmatchable}
	for _, r := range rs.all {
		if r.last().isElement() {
			next.all = append(next.all, append(slices.Clip(r), s))
		}
	}
	return next
}

func isRecordRoute(r route) bool { return len(r) == 1 }

func (rs routes) reachRecord() bool { return slices.ContainsFunc(rs.all, isRecordRoute) }

func (rs routes) belowRecord() routes {
	rs.all = slices.DeleteFunc(slices.Clone(rs.all), isRecordRoute)
	return rs
}

func declarationStep(declaration string) string {
	if prefix, ok := strings.CutPrefix(declaration, "xmlns:"); ok {
		return "namespace::" + prefix
	}
	return "namespace::*[not(name()) and string()]"
}

// nodes returns the ways to what a field selects, blank or not, within some of its parents.
func (d dialect) nodes(f *field, parents routes) routes {
	if f.paths == nil && f.Declaration != "" {
		return parents.then(step{name: declarationStep(f.Declaration)})
	}
	var found routes
	for _, path := range f.paths {
		found.add(d.follow(parents, path.Steps))
	}
	return found
}

func (d dialect) occurrences(f *field, parents routes) routes {
	found := d.nodes(f, parents)
	if f.AllowBlank || f.paths == nil {
		return found
	}
	return found.change(func(r route) { r.last().filled = !isRecordRoute(r) })
}

func (d dialect) follow(at routes, steps []xpath.Step) routes {
	for i := 0; i < len(steps); i++ {
		s, goesOn := steps[i], i+1 < len(steps)
		switch {
		case isBare(s, xpath.Self):
		case s.Axis == xpath.Self:
			at = at.where(d.step(s))
		case isBare(s, xpath.DescendantOrSelf) && goesOn && steps[i+1].Axis == xpath.Child && steps[i+1].Test == xpath.NameTest:
			i++
			at = at.then(d.matchStep(steps[i], true))
		case s.Test != xpath.NameTest && !(s.Test == xpath.NodeTest && goesOn):
			return routes{unmatchable: true}
		case s.Axis == xpath.Child || s.Axis == xpath.Attribute:
			at = at.then(d.matchStep(s, false))
		case s.Axis != xpath.Descendant && s.Axis != xpath.DescendantOrSelf || slices.ContainsFunc(s.Predicates, isPositional):
			return routes{unmatchable: true}
		default:
			self, child := s, s
			self.Axis, child.Axis = xpath.Self, xpath.Child
			below := at.then(d.matchStep(child, true))
			if s.Axis == xpath.DescendantOrSelf {
				below.add(d.follow(at, []xpath.Step{self}))
			}
			at = below
		}
	}
	return at
}

func (d dialect) matchStep(s xpath.Step, deep bool) step {
	if s.Test == xpath.NodeTest { // only elements lead on to anything
		s.Test, s.Local = xpath.NameTest, "*"
	}
	plain := len(s.Predicates)
	for plain > 0 && !isPositional(s.Predicates[plain-1]) {
		plain--
	}
	matched := step{name: bareStep(s), deep: deep, positional: d.predicates(s.Predicates[:plain])}
	for _, predicate := range s.Predicates[plain:] {
		matched.conditions = append(matched.conditions, d.expr(predicate, false))
	}
	return matched
}

func matchPattern(all []route) string {
	var b strings.Builder
	for i, r := range all {
		if i > 0 {
			b.WriteString(" | ")
		}
		for j, s := range r {
			if s.deep {
				b.WriteByte('/')
			}
			if j > 0 {
				b.WriteByte('/')
			}
			b.WriteString(s.String())
		}
	}
	return b.String()
}

// host returns the nodes at which to make a test, and the test as it reads there. An attribute is
// tested from its element where that gives as many findings, since not every engine visits
// attributes; and the test itself passes a blank node. So most rules of a field share one context.
func host(all []route, test string) ([]route, string) {
	hosts := all
	if owners, subject, ok := fromOwners(all); ok {
		hosts = owners
		switch {
		case subject == "":
		case test == never:
			test = not(subject)
		default:
			test = not(subject + "[" + not(test) + "]")
		}
	}
	if !slices.ContainsFunc(hosts, func(r route) bool { return !r.last().filled }) {
		hosts = routes{all: hosts}.change(func(r route) { r.last().filled = false }).all
		test = onlyIf(filled, test)
	}
	return hosts, test
}

// fromOwners cuts attributes and declarations off the routes, and returns the way on from the
// elements that remain: "" if nothing was cut. It fails if one element could lead to two nodes.
func fromOwners(all []route) (owners []route, subject string, ok bool) {
	var subjects []string
	tails, alike, distinct := map[string]string{}, true, true
	for _, r := range all {
		tail := ""
		if last := r.last(); !last.isElement() {
			if last.isWild() {
				return nil, "", false
			}
			tail, r = last.String(), r[:len(r)-1]
		}
		name := r.last().name
		earlier, seen := tails[name]
		if !seen {
			subjects = append(subjects, strings.TrimSuffix("self::"+name+"/"+tail, "/"))
		}
		alike = alike && (owners == nil || tail == subject)
		distinct = distinct && !r.last().isWild() && (!seen || earlier == tail)
		owners, subject, tails[name] = append(owners, r), tail, tail
	}
	if alike {
		return owners, subject, true
	}
	return owners, "(" + strings.Join(subjects, " | ") + ")", distinct
}
