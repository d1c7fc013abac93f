package xpath

// A range whose two ends are joined by the wrong word, such as . > 1 or . < 5.

import (
	"fmt"
	"math"
)

// bound is a condition that keeps one value above or below a number.
type bound struct {
	subject  Expr
	limit    float64
	isLowest bool
}

func asBound(e Expr) (bound, bool) {
	b, ok := e.(*Binary)
	if !ok || !isOrdering(b) {
		return bound{}, false
	}
	if isConstant(b.Left) {
		b = swapped(b)
	}
	found := bound{subject: b.Left, limit: numberOf(b.Right), isLowest: b.Op == ">" || b.Op == ">="}
	return found, isSingle(b.Left) && !math.IsNaN(found.limit)
}

// rangeEnds looks at two conditions that op joins.
func (s *slipFinder) rangeEnds(op string, left, right Expr) {
	low, leftIsBound := asBound(left)
	high, rightIsBound := asBound(right)
	if !leftIsBound || !rightIsBound || low.isLowest == high.isLowest || low.subject.String() != high.subject.String() {
		return
	}
	if high.isLowest {
		low, high = high, low
	}
	switch {
	case op == "or" && low.limit < high.limit:
		s.report(left, "This is true of every number, because each meets one of the two limits.",
			fmt.Sprintf("For a number between them, write: %s.", &Binary{"and", left, right}))
	case op == "and" && low.limit > high.limit:
		s.report(left, "This is never true, because no number meets both limits.",
			fmt.Sprintf("Exchange the numbers or, for a number outside them, write: %s.", &Binary{"or", left, right}))
	}
}
