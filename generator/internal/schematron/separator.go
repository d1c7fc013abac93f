package schematron

// This file has the tests for a field whose separator puts several values in one node.

import (
	"regexp"
	"unicode/utf8"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// pieces returns, in XPath 2, the values of the context node. They keep the spaces around them.
func (x *exporter) pieces(f *field) xpath.Expr {
	padded := call("concat", literal(" "), value, literal(" "))
	return having(call("tokenize", padded, x.literal(regexp.QuoteMeta(f.Separator))), filled)
}

// assertOfValues asserts a test of each value of a field that is not blank.
func (x *exporter) assertOfValues(r *rules.Rule, f *field, when, test xpath.Expr) {
	switch {
	case f.Separator == "":
		x.assert(r, f.found, onlyIf(when, unlessBlank(f, test)))
	case x.binding == XSLT1:
		x.omit(r, noSplitting)
	default:
		noneFails := call("empty", having(x.pieces(f), not(test)))
		x.assert(r, f.found, onlyIf(when, noneFails))
	}
}

// countable returns an XPath from a field's parent to what a rule counts of it, or nil if the binding has none.
func (x *exporter) countable(r *rules.Rule, f *field) xpath.Expr {
	nodes := x.selection(f)
	switch {
	case f.Separator == "":
		return nodes
	case r.Min == 1 && utf8.RuneCountInString(f.Separator) == 1: // one value is enough, so nothing need be split
		return having(nodes, hasMoreThan(call("concat", invisible, x.literal(f.Separator))))
	case x.binding == XSLT1:
		return nil
	case r.Min == 1:
		return having(nodes, call("exists", x.pieces(f)))
	}
	return &xpath.ForEach{Nodes: nodes, Value: x.pieces(f)}
}
