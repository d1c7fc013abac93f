package schematron

import (
	"slices"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

type assertion struct {
	rule *rules.Rule
	test xpath.Expr
}

// group is a Schematron rule: the assertions that share a context.
type group struct {
	context    string
	assertions []assertion
}

// layout packs groups into patterns. An engine walks the whole file for each pattern, so there
// should be few; but a node fires only one group of a pattern, so no two there may share a node.
//
// Records do not nest, so routes of named children reach different nodes if any of their names
// differ. Other routes are packed apart from those, and told from each other by their last name.
type layout struct {
	namespaces map[string]string
	groups     map[string]*group // by context
	fixed      shelf             // routes of named children, with all their names for a key
	loose      shelf             // other routes, with their last name for a key
	wild       [][]*group        // each alone, since its last name could be any
}

func newLayout(namespaces map[string]string) *layout {
	return &layout{namespaces: namespaces, groups: map[string]*group{}}
}

// shelf is a run of patterns, where groups that have a key in common go into different ones.
type shelf struct {
	patterns [][]*group
	free     map[string]int // by key, the first pattern after all that have it
}

func (s *shelf) put(g *group, keys []string) {
	if s.free == nil {
		s.free = map[string]int{}
	}
	at := 0
	for _, key := range keys {
		at = max(at, s.free[key])
	}
	for _, key := range keys {
		s.free[key] = at + 1
	}
	if at == len(s.patterns) {
		s.patterns = append(s.patterns, nil)
	}
	s.patterns[at] = append(s.patterns[at], g)
}

// add files an assertion under its context, the match pattern of the routes. One without routes
// must match nothing that any other context does.
func (l *layout) add(pattern xpath.Expr, all []route, a assertion) {
	context := pattern.String()
	g := l.groups[context]
	if g == nil {
		g = &group{context: context}
		l.groups[context] = g
		l.place(g, all)
	}
	g.assertions = append(g.assertions, a)
}

func (l *layout) place(g *group, all []route) {
	var chains, ends []string
	fixed := true
	for _, r := range all {
		below := r[1:] // the steps after the record, which all routes share
		if len(below) > 0 && r.last().isWild() {
			l.wild = append(l.wild, []*group{g})
			return
		}
		var names, end string
		for _, s := range below {
			end = l.expandedName(s)
			names += " " + end
			if s.deep || s.isWild() {
				fixed = false
			}
		}
		chains = append(chains, names)
		ends = append(ends, end)
	}
	if fixed {
		l.fixed.put(g, chains)
	} else {
		l.loose.put(g, ends)
	}
}

func (l *layout) patterns() [][]*group {
	return slices.Concat(l.fixed.patterns, l.loose.patterns, l.wild)
}

// expandedName puts a namespace in place of its prefix, since two prefixes may stand for one.
func (l *layout) expandedName(s step) string {
	if s.Prefix == "" {
		return s.name()
	}
	return l.namespaces[s.Prefix] + " " + s.Local
}
