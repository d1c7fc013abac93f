package xpath

// Some expressions are correct XPath and still cannot do what they seem to say, since XPath 1.0
// converts any value to whatever is needed, and never complains. Futile looks for the slips that
// make a condition hold always or never. Those of "and" and "or" are in futile_logic.go and
// futile_range.go, and those of comparisons in futile_compare.go. Where it can be, the remedy is
// the author's own expression, corrected.

import (
	"fmt"
	"slices"
)

// mostFutile keeps a very long expression from filling the screen with one slip.
const mostFutile = 10

// Futile returns the parts of a condition that cannot work. holdsDates is asked whether the nodes
// that some steps select, from the condition's context, hold dates such as 1940-12-31.
func Futile(condition Expr, holdsDates func([]Step) bool) []*Error {
	s := slipFinder{holdsDates: holdsDates}
	s.condition(condition)
	s.visit(condition, nil)
	return s.slips
}

// Calls reports whether an expression calls a function anywhere.
func Calls(e Expr, function string) bool {
	found := false
	walk(e, func(part Expr) { found = found || isCall(part, function) }, func(*Step) {})
	return found
}

type slipFinder struct {
	holdsDates func([]Step) bool
	slips      []*Error
}

func (s *slipFinder) report(at Expr, message, hint string) {
	if len(s.slips) < mostFutile {
		s.slips = append(s.slips, &Error{Offset: startOf(at), Message: message, Hint: hint})
	}
}

// startOf returns the offset of the first step or call in an expression. Nothing else records one.
func startOf(e Expr) int {
	var offsets []int
	walk(e, func(part Expr) {
		if call, ok := part.(*Call); ok {
			offsets = append(offsets, call.offset)
		}
	}, func(step *Step) { offsets = append(offsets, step.Offset) })
	if len(offsets) == 0 {
		return 0
	}
	return slices.Min(offsets)
}

// visit looks at e and all inside it. context holds the steps that lead to e's context node.
func (s *slipFinder) visit(e Expr, context []Step) {
	inside := operands(e)
	switch e := e.(type) {
	case *Binary:
		if e.Op == "and" || e.Op == "or" {
			inside = joinedBy(e.Op, e, nil)
			s.logic(e.Op, inside)
		} else if isComparison(e) {
			before := len(s.slips)
			s.comparison(e, context)
			if len(s.slips) > before { // its operands would only repeat the slip
				return
			}
		}
	case *Call:
		if e.Name == "not" || e.Name == "boolean" {
			s.condition(e.Args[0])
		}
	case *Filter:
		s.predicates(e.Predicates, stepsTo(e.X, context))
	case *Path:
		steps := stepsTo(e, context)
		above := len(steps) - len(e.Steps)
		for i, step := range e.Steps {
			s.predicates(step.Predicates, steps[:above+i+1])
		}
	}
	for _, operand := range inside {
		s.visit(operand, context)
	}
}

// stepsTo returns the steps to the nodes of e. Where it is not known what they start from, as
// after a union, a "*" that goes anywhere stands for that.
func stepsTo(e Expr, context []Step) []Step {
	anywhere := []Step{{Axis: Descendant, Local: "*"}}
	switch e := e.(type) {
	case *Filter:
		return stepsTo(e.X, context)
	case *Path:
		if e.startsAtContext() {
			return slices.Concat(context, e.Steps)
		}
		return slices.Concat(anywhere, e.Steps)
	}
	return anywhere
}

func (s *slipFinder) predicates(list []Expr, context []Step) {
	for _, predicate := range list {
		position, isPosition := predicate.(*Number)
		if !isPosition {
			s.condition(predicate)
		} else if position.Value == 0 {
			s.report(predicate, "[0] selects nothing, because XPath counts from 1.", "Write [1] for the first.")
		}
		s.visit(predicate, context)
	}
}

// condition reports a fixed value that stands where true or false is wanted.
func (s *slipFinder) condition(e Expr) {
	if isTruthWord(e) {
		s.report(e, fmt.Sprintf("XPath reads %s as the name of an element.", e), fmt.Sprintf("Write %s().", e))
	}
	if !isConstant(e) {
		return
	}
	hint := fmt.Sprintf("Say what is to have this value, as in . = %s or @type = %s.", e, e)
	if text, ok := e.(*Literal); ok && looksLikeCondition(text.Value) {
		hint = fmt.Sprintf("Leave out the quotes around it: %s.", text.Value)
	}
	s.report(e, aloneMessage(e), hint)
}

// isTruthWord reports whether e is true or false without the brackets of a call.
func isTruthWord(e Expr) bool {
	path, ok := e.(*Path)
	return ok && len(path.Steps) == 1 && (path.String() == "true" || path.String() == "false")
}

func aloneMessage(constant Expr) string {
	return fmt.Sprintf("%s is compared with nothing, so as a condition it gives the same answer for every record.", constant)
}

// looksLikeCondition reports whether text is XPath, and more than a word.
func looksLikeCondition(text string) bool {
	e, err := Parse(text)
	if err != nil {
		return false
	}
	if path, ok := e.(*Path); ok {
		return len(path.Steps) > 0 && path.Steps[0].Axis != Child
	}
	return TypeOf(e) == Boolean
}

func isConstant(e Expr) bool {
	switch e.(type) {
	case *Literal, *Number:
		return true
	}
	return false
}

func isCall(e Expr, function string) bool {
	call, ok := e.(*Call)
	return ok && call.Name == function
}

func isComparison(e *Binary) bool { return operators[e.Op] == equalityLevel || isOrdering(e) }

func isOrdering(e *Binary) bool { return operators[e.Op] == orderLevel }
