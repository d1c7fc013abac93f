package xpath

// The slips of "and" and "or", which come of writing them as one would say them.

import (
	"fmt"
	"slices"
)

// joinedBy appends the parts of a run such as "a or b or c".
func joinedBy(op string, e Expr, parts []Expr) []Expr {
	if b, ok := e.(*Binary); ok && b.Op == op {
		return joinedBy(op, b.Right, joinedBy(op, b.Left, parts))
	}
	return append(parts, e)
}

func join(op string, parts []Expr) Expr {
	joined := parts[0]
	for _, part := range parts[1:] {
		joined = &Binary{op, joined, part}
	}
	return joined
}

func negated(e Expr) Expr { return &Call{Name: "not", Args: []Expr{e}} }

// logic looks at the parts that one operator joins.
func (s *slipFinder) logic(op string, parts []Expr) {
	first := slices.IndexFunc(parts, isConstant)
	if first < 0 {
		s.contradiction(op, parts)
		for i := 1; i < len(parts); i++ {
			s.rangeEnds(op, parts[i-1], parts[i])
		}
		return
	}
	hint := `Write a whole condition on each side, as in @type = "a" or @type = "b".`
	if whole, ok := completed(op, parts); ok {
		hint = fmt.Sprintf("Write a whole condition on each side: %s.", whole)
	}
	s.report(join(op, parts), aloneMessage(parts[first]), hint)
}

// completed puts each bare value into the condition before it, in place of that one's value.
func completed(op string, parts []Expr) (whole Expr, ok bool) {
	conditions := slices.Clone(parts)
	for i, part := range parts {
		if !isConstant(part) {
			continue
		}
		if i == 0 {
			return nil, false
		}
		conditions[i], ok = withValue(conditions[i-1], part)
		if !ok {
			return nil, false
		}
	}
	if remedy, ok := contradicts(op, conditions); ok { // as in . != "a" or "b"
		return remedy.instead, true
	}
	return join(op, conditions), true
}

// withValue returns a condition such as . = "a" or contains(., "a") with another value.
func withValue(condition, value Expr) (Expr, bool) {
	switch e := condition.(type) {
	case *Binary:
		if isComparison(e) && isConstant(e.Right) {
			return &Binary{e.Op, e.Left, value}, true
		}
	case *Call:
		if e.Name == "contains" || e.Name == "starts-with" {
			return &Call{Name: e.Name, Args: []Expr{e.Args[0], value}}, true
		}
	}
	return nil, false
}

// valueTest is a condition that says that a subject has, or does not have, a fixed value.
type valueTest struct {
	subject, value Expr
	differs        bool // it is written with "!=", or inside not()
	inNot          bool
}

func asValueTest(e Expr) (valueTest, bool) {
	inNot := isCall(e, "not")
	if inNot {
		e = operands(e)[0]
	}
	b, ok := e.(*Binary)
	if !ok || operators[b.Op] != equalityLevel || inNot && b.Op == "!=" {
		return valueTest{}, false
	}
	test := valueTest{subject: b.Left, value: b.Right, differs: inNot || b.Op == "!=", inNot: inNot}
	if isConstant(b.Left) {
		test.subject, test.value = b.Right, b.Left
	}
	return test, isConstant(test.value)
}

// clash is conditions on one subject that are joined by the wrong word.
type clash struct {
	subject, instead Expr
}

func (s *slipFinder) contradiction(op string, parts []Expr) {
	c, ok := contradicts(op, parts)
	if !ok {
		return
	}
	message := fmt.Sprintf(`This is never true, because "%s" cannot have two values at once.`, c.subject)
	if op == "or" {
		message = fmt.Sprintf(`This is true whatever value "%s" has, because any value differs from one of these.`, c.subject)
	}
	s.report(join(op, parts), message, fmt.Sprintf("Write %s.", c.instead))
}

// contradicts finds . = "a" and . = "b", or its opposite . != "a" or . != "b".
func contradicts(op string, parts []Expr) (clash, bool) {
	firstValues := map[string]Expr{} // by subject
	for _, part := range parts {
		test, ok := mayClash(op, part)
		if !ok {
			continue
		}
		first, seen := firstValues[test.subject.String()]
		if !seen {
			firstValues[test.subject.String()] = test.value
		} else if !sameConstant(first, test.value) {
			return clash{test.subject, rejoined(op, parts, test.subject)}, true
		}
	}
	return clash{}, false
}

func mayClash(op string, part Expr) (valueTest, bool) {
	test, ok := asValueTest(part)
	if !ok || test.differs != (op == "or") {
		return test, false
	}
	// Of several nodes, one can be "a" and another "b". But each differs from one of the two.
	return test, isSingle(test.subject) || test.differs && !test.inNot
}

// rejoined returns the parts with the tests of one subject joined as they were meant.
func rejoined(op string, parts []Expr, subject Expr) Expr {
	var equals, others []Expr
	for _, part := range parts {
		test, ok := mayClash(op, part)
		if ok && test.subject.String() == subject.String() {
			equals = append(equals, &Binary{"=", subject, test.value})
		} else {
			others = append(others, part)
		}
	}
	meant := join("or", equals)
	if op == "or" {
		meant = negated(meant)
	}
	return join(op, append([]Expr{meant}, others...))
}

func sameConstant(a, b Expr) bool {
	if TypeOf(a) == String && TypeOf(b) == String {
		return a.String() == b.String()
	}
	return numberOf(a) == numberOf(b)
}

// isSingle reports whether an expression has one value at the most.
func isSingle(e Expr) bool {
	path, ok := e.(*Path)
	if !ok {
		return TypeOf(e) != NodeSet
	}
	for _, step := range path.Steps {
		namedAttribute := step.Axis == Attribute && step.hasName()
		byPosition := step.Axis == Child && slices.ContainsFunc(step.Predicates, isNumber)
		if step.Axis != Self && step.Axis != Parent && !namedAttribute && !byPosition {
			return false
		}
	}
	return path.startsAtContext()
}

func isNumber(e Expr) bool {
	_, ok := e.(*Number)
	return ok
}
