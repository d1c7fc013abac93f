package fields

import (
	"slices"
	"strings"
)

type nodeKind int

const (
	scalar nodeKind = iota
	list
	table
)

// String gives the kind in the words of messages.
func (k nodeKind) String() string {
	switch k {
	case list:
		return "a list"
	case table:
		return "keys and values"
	}
	return "text"
}

// node is a YAML value with aliases and merges resolved and every scalar as it was typed.
// A nil node is a key that was not given: get, has, getText and each work on it.
type node struct {
	kind    nodeKind
	text    string  // of a scalar
	items   []*node // of a list
	entries []entry // of a table

	file         *source
	line, column int
	block        bool // a scalar after | or >
	quoted       bool // a scalar in quotes
	flow         bool // a list in [ ] or a table in { }
}

type entry struct {
	key, value *node
	folded     string // the key in the form in which the format's own keys are compared
}

func (n *node) position() Position { return n.file.position(n.line, n.column) }

// within returns the position of a byte of a scalar's text.
func (n *node) within(offset int) Position { return Place{n}.Within(offset) }

func (n *node) empty() bool { return n.kind == scalar && strings.TrimSpace(n.text) == "" }

// get returns the value of one of the format's keys, or nil if it is absent or left empty.
func (n *node) get(key string) *node {
	if n == nil {
		return nil
	}
	for _, e := range n.entries {
		if e.folded == key && !e.value.empty() {
			return e.value
		}
	}
	return nil
}

func (n *node) has(key string) bool { return n.get(key) != nil }

// mentions reports whether a key was typed, even if it was left empty.
func (n *node) mentions(key string) bool {
	return slices.ContainsFunc(n.entries, func(e entry) bool { return e.folded == key })
}

func (n *node) getText(key string) string {
	if value := n.get(key); value != nil {
		return strings.TrimSpace(value.text)
	}
	return ""
}

// each returns the items of a list, where one item may stand alone.
func (n *node) each() []*node {
	switch {
	case n == nil || n.empty():
		return nil
	case n.kind == list:
		return n.items
	}
	return []*node{n}
}

// without returns a copy of a table that lacks the keys.
func (n *node) without(keys ...string) *node {
	smaller := *n
	smaller.entries = slices.DeleteFunc(slices.Clone(n.entries), func(e entry) bool {
		return slices.Contains(keys, e.folded)
	})
	return &smaller
}

// withDefaults returns own, followed by those of defaults whose keys it lacks.
func withDefaults(own, defaults []entry) []entry {
	seen := make(map[string]bool, len(own))
	for _, e := range own {
		seen[e.folded] = true
	}
	entries := slices.Clip(own) // so that append copies them
	for _, e := range defaults {
		if !seen[e.folded] {
			seen[e.folded] = true
			entries = append(entries, e)
		}
	}
	return entries
}
