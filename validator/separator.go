package validator

// This file finds the several values that a field's own separator puts in one node or cell.

import (
	"cmp"
	"iter"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// values yields the values of one occurrence of the field, without the blank ones.
func (f *field) values(n *xmltree.Node) iter.Seq[string] {
	return func(yield func(string) bool) {
		whole := n.Value()
		if f.Separator == "" {
			if !unitext.IsBlank(whole) {
				yield(whole)
			}
			return
		}
		// With the spaces, a separator such as "; " is found at either end too.
		for piece := range strings.SplitSeq(" "+whole+" ", f.Separator) {
			if unitext.IsBlank(piece) {
				continue
			}
			goOn := yield(strings.Trim(piece, " "))
			if !goOn {
				return
			}
		}
	}
}

// hasOwnCellSeparator reports whether the field's separator takes the place of the sheet's. It cannot
// where columns go together, since the sheet's then says which occurrence a value belongs to.
func (f *field) hasOwnCellSeparator() bool {
	return f.Separator != "" && f.parent.isRecord() && len(f.children) == 0
}

// separatorOf returns what splits the cells of a column, from 1, or "" if nothing does.
func (l *layout) separatorOf(column int) string {
	f := l.column(column).field
	switch {
	case f == nil:
		return l.separator
	case f.NeverSplit:
		return ""
	case f.hasOwnCellSeparator():
		return f.Separator
	}
	return l.separator
}

// testEachValue runs a test on each value of a node, as if that were the node's whole text.
func (c *checker) testEachValue(r *rule, context *field, n *xmltree.Node) {
	for value := range context.values(n) {
		alone := n
		if context.Separator != "" {
			alone = &xmltree.Node{Kind: xmltree.Text, Data: value, Parent: n.Parent, Order: n.Order}
		}
		if c.xpath.Bool(r.test, alone) || c.isDebris(value) {
			continue
		}
		f := c.report(r, n)
		f.Message = cmp.Or(r.ValueMessage, r.Message)
		*f = f.about(value)
	}
}
