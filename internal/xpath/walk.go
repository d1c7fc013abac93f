package xpath

import (
	"slices"
)

// operands returns the expressions directly inside e that share its context, which predicates do not.
func operands(e Expr) []Expr {
	switch e := e.(type) {
	case *Binary:
		return []Expr{e.Left, e.Right}
	case *Negate:
		return []Expr{e.X}
	case *Call:
		return e.Args
	case *Filter:
		return []Expr{e.X}
	case *Sequence:
		return e.Items
	case *ForEach:
		return []Expr{e.Nodes}
	case *Path:
		if e.From != nil {
			return []Expr{e.From}
		}
	}
	return nil
}

// walk visits every expression and step within e.
func walk(e Expr, visitExpr func(Expr), visitStep func(*Step)) {
	all := func(list []Expr) {
		for _, x := range list {
			walk(x, visitExpr, visitStep)
		}
	}
	visitExpr(e)
	all(operands(e))
	switch e := e.(type) {
	case *Filter:
		all(e.Predicates)
	case *ForEach:
		walk(e.Value, visitExpr, visitStep)
	case *Path:
		for i := range e.Steps {
			visitStep(&e.Steps[i])
			all(e.Steps[i].Predicates)
		}
	}
}

// Steps visits every step from left to right, those in predicates too.
func Steps(e Expr, visit func(*Step)) { walk(e, func(Expr) {}, visit) }

// Qualify gives a prefix, in place, to every element name that has none. It leaves "*" alone.
func Qualify(e Expr, prefix string) {
	Steps(e, func(s *Step) {
		namesElement := s.hasName() && s.Axis != Attribute && s.Axis != Namespace
		if namesElement && s.Prefix == "" {
			s.Prefix = prefix
		}
	})
}

// IsPositional reports whether a predicate depends on where a node stands in its list.
func IsPositional(e Expr) bool { return TypeOf(e) == Numeric || usesPosition(e) }

// usesPosition reports whether an expression calls position() or last() on its own context.
func usesPosition(e Expr) bool {
	if call, ok := e.(*Call); ok && (call.Name == "position" || call.Name == "last") {
		return true
	}
	return slices.ContainsFunc(operands(e), usesPosition)
}
