package validator

import (
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// counted is one thing that a rule counts: an occurrence, or one of the values that a separator puts in it.
type counted struct {
	node  *xmltree.Node
	piece string // "" for a whole occurrence
}

// gather returns what a rule counts in the context being checked. It is valid until the next call.
func (c *checker) gather(r *rule) []counted {
	c.counted = c.counted[:0]
	for _, f := range r.of {
		for _, n := range c.selected[f.index].occurrences {
			if f.Separator == "" || r.allowsNone() {
				c.counted = append(c.counted, counted{node: n})
				continue
			}
			for value := range f.values(n) {
				c.counted = append(c.counted, counted{n, value})
			}
		}
	}
	return c.counted
}

func (r *rule) allowsNone() bool { return r.Max != nil && *r.Max == 0 }

// count reports too few values at their parent, and too many at the first that is over the limit.
func (c *checker) count(r *rule, context *xmltree.Node) {
	all := c.gather(r)
	if r.Max != nil && len(all) > *r.Max {
		c.reportExtra(r, all)
	}
	if len(all) >= r.Min {
		return
	}
	if r.Min > 1 {
		c.reportTooFew(r, context, all)
		return
	}
	// A field that only a spreadsheet can carry is never missing from XML.
	if !c.isRow() && !slices.ContainsFunc(r.of, func(f *field) bool { return f.inXML }) {
		return
	}
	c.noteMissing(r, context)
	if c.isRow() {
		c.missingInRow(r, r.Message, r.of, context)
	} else {
		c.report(r, context)
	}
}

// reportExtra reports the first value over the limit or, where none is allowed, each.
func (c *checker) reportExtra(r *rule, all []counted) {
	first := all[0].node
	for i, extra := range all[*r.Max:] {
		c.noteExtra(r, extra.node, first)
		if i > 0 && !r.allowsNone() {
			continue
		}
		finding := c.report(r, extra.node)
		finding.Value = leafValue(extra.node)
		if extra.piece != "" {
			finding.Value = strings.Clone(extra.piece)
		} else if c.isRow() && *r.Max == 1 {
			c.explainExtra(finding, extra.node, first)
		}
	}
}

// reportTooFew passes a field without any value, which is for another rule to demand.
func (c *checker) reportTooFew(r *rule, context *xmltree.Node, all []counted) {
	if len(all) == 0 {
		return
	}
	finding := c.report(r, context)
	if c.isRow() {
		finding.Column = int(all[0].node.Column)
	}
}
