package schematron

import (
	"slices"
	"strings"

	"fieldguide/validator/rules"
)

type assertion struct {
	rule *rules.Rule
	test string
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
	groups     map[string]*group
	fixed      shelf
	loose      shelf
	wild       [][]*group // each alone, since its last name could be any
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

// add files an assertion under its context, which spells the routes. One without routes must match
// nothing that any other context does.
func (l *layout) add(context string, all []route, a assertion) {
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
		chain, end := "", "" // for the record itself
		for _, s := range r[1:] {
			end = l.expand(s.name)
			chain += " " + end
			fixed = fixed && !s.deep && !s.isWild()
		}
		if strings.HasSuffix(end, "*") {
			l.wild = append(l.wild, []*group{g})
			return
		}
		chains, ends = append(chains, chain), append(ends, end)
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

// expand puts a namespace in place of its prefix, since two prefixes may stand for one.
func (l *layout) expand(name string) string {
	if prefix, local, ok := strings.Cut(strings.TrimPrefix(name, "@"), ":"); ok {
		return l.namespaces[prefix] + " " + local
	}
	return name
}
