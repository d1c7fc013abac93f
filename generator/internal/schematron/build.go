package schematron

import (
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// Tests are built as syntax trees, and package xpath prints them. The trees share their parts, so
// nothing changes a tree once it is built.

var (
	// value is the text of the context node, as the validator compares it.
	value = call("normalize-space")
	never = call("false")

	selfStep   = xpath.Step{Axis: xpath.Self, Test: xpath.NodeTest}             // "."
	parentStep = xpath.Step{Axis: xpath.Parent, Test: xpath.NodeTest}           // ".."
	deepStep   = xpath.Step{Axis: xpath.DescendantOrSelf, Test: xpath.NodeTest} // the middle of "//"
)

func literal(text string) xpath.Expr { return &xpath.Literal{Value: text} }

func integer(n int) xpath.Expr { return &xpath.Number{Value: float64(n)} }

func call(name string, args ...xpath.Expr) xpath.Expr { return &xpath.Call{Name: name, Args: args} }

func binary(left xpath.Expr, operator string, right xpath.Expr) xpath.Expr {
	return &xpath.Binary{Op: operator, Left: left, Right: right}
}

func not(test xpath.Expr) xpath.Expr { return call("not", test) }

func isNever(test xpath.Expr) bool {
	c, ok := test.(*xpath.Call)
	return ok && c.Name == "false"
}

// onlyIf passes where a condition is false. A nil condition always holds.
func onlyIf(condition, test xpath.Expr) xpath.Expr {
	switch {
	case condition == nil:
		return test
	case isNever(test):
		return not(condition)
	}
	return anyOf(not(condition), test)
}

// anyOf joins tests with "or".
func anyOf(tests ...xpath.Expr) xpath.Expr {
	// Engines recurse once for each operator of a run, so a long run is split into groups.
	const longestRun = 50
	if len(tests) == 0 {
		return never
	}
	tests = flatten("or", tests)
	for len(tests) > longestRun {
		var groups []xpath.Expr
		for run := range slices.Chunk(tests, longestRun) {
			groups = append(groups, chain("or", run))
		}
		tests = groups
	}
	return chain("or", tests)
}

// allOf joins one or more tests with "and".
func allOf(tests ...xpath.Expr) xpath.Expr { return chain("and", flatten("and", tests)) }

// union joins one or more sets of nodes with "|".
func union(sets ...xpath.Expr) xpath.Expr { return chain("|", flatten("|", sets)) }

func chain(operator string, operands []xpath.Expr) xpath.Expr {
	joined := operands[0]
	for _, operand := range operands[1:] {
		joined = binary(joined, operator, operand)
	}
	return joined
}

// flatten takes apart the operands that are joined by the same operator, so that "a or (b or c)"
// is printed without its parentheses.
func flatten(operator string, operands []xpath.Expr) []xpath.Expr {
	var flat []xpath.Expr
	var add func(xpath.Expr)
	add = func(operand xpath.Expr) {
		if b, ok := operand.(*xpath.Binary); ok && b.Op == operator {
			add(b.Left)
			add(b.Right)
		} else {
			flat = append(flat, operand)
		}
	}
	for _, operand := range operands {
		add(operand)
	}
	return flat
}

// is tests whether some text equals one of the choices.
func is(text xpath.Expr, choices ...string) xpath.Expr {
	var literals []xpath.Expr
	for _, choice := range choices {
		literals = append(literals, literal(choice))
	}
	return equalsAny(text, literals)
}

func equalsAny(text xpath.Expr, choices []xpath.Expr) xpath.Expr {
	var tests []xpath.Expr
	for _, choice := range choices {
		tests = append(tests, binary(text, "=", choice))
	}
	return anyOf(tests...)
}

// along returns a step to the nodes with a name, which may have a prefix or be "*".
func along(axis xpath.Axis, name string, predicates ...xpath.Expr) xpath.Step {
	s := xpath.Step{Axis: axis, Test: xpath.NameTest, Local: name, Predicates: predicates}
	if prefix, local, ok := strings.Cut(name, ":"); ok {
		s.Prefix, s.Local = prefix, local
	}
	return s
}

func path(steps ...xpath.Step) xpath.Expr { return &xpath.Path{Steps: steps} }

// having keeps the nodes that pass a test, which must not depend on their position.
func having(nodes, test xpath.Expr) xpath.Expr {
	p, ok := nodes.(*xpath.Path)
	if !ok || len(p.Steps) == 0 {
		return &xpath.Filter{X: nodes, Predicates: []xpath.Expr{test}}
	}
	narrowed := *p
	narrowed.Steps = slices.Clone(p.Steps)
	last := &narrowed.Steps[len(p.Steps)-1]
	if last.IsBare(xpath.Self) || last.IsBare(xpath.Parent) { // XPath 1.0 allows no predicate after a dot
		return &xpath.Filter{X: nodes, Predicates: []xpath.Expr{test}}
	}
	last.Predicates = append(slices.Clip(last.Predicates), test)
	return &narrowed
}
