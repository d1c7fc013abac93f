package xpath

import (
	"math"
	"slices"
)

var relations = map[string]func(a, b float64) bool{
	"=":  func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
	"<":  func(a, b float64) bool { return a < b },
	"<=": func(a, b float64) bool { return a <= b },
	">":  func(a, b float64) bool { return a > b },
	">=": func(a, b float64) bool { return a >= b },
}

// mirrored gives the operator that means the same when the operands change places.
var mirrored = map[string]string{"=": "=", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}

// comparison follows section 3.4 of the specification: the types of the operands decide whether
// they are compared as Booleans, text or numbers, and a node-set passes if any one of its nodes does.
func (c compiler) comparison(op string, left, right Expr) boolFunc {
	leftType, rightType := TypeOf(left), TypeOf(right)
	if leftType != NodeSet && rightType == NodeSet {
		return c.comparison(mirrored[op], right, left) // so that a single node-set is always on the left
	}
	isEquality := operators[op] == equalityLevel
	wantEqual := op == "="
	asText := isEquality && leftType != Numeric && rightType != Numeric
	switch {
	case isEquality && (leftType == Boolean || rightType == Boolean):
		a, b := c.boolean(left), c.boolean(right)
		return func(ev *Evaluator, f focus) bool { return (a(ev, f) == b(ev, f)) == wantEqual }
	case leftType == NodeSet && rightType == Boolean:
		return c.comparison(op, &Call{Name: "boolean", Args: []Expr{left}}, right)
	case leftType == NodeSet && rightType == NodeSet && asText:
		return c.somePair(wantEqual, left, right)
	case leftType == NodeSet && asText:
		return c.someText(wantEqual, left, right)
	case leftType == NodeSet:
		return c.someNumber(op, left, right)
	case asText:
		a, b := c.text(left), c.text(right)
		return func(ev *Evaluator, f focus) bool { return (a(ev, f) == b(ev, f)) == wantEqual }
	}
	holds := relations[op]
	a, b := c.number(left), c.number(right)
	return func(ev *Evaluator, f focus) bool { return holds(a(ev, f), b(ev, f)) }
}

// someText tests whether the text of some node of left equals, or differs from, the string right.
func (c compiler) someText(wantEqual bool, left, right Expr) boolFunc {
	if literal, ok := right.(*Literal); ok {
		return c.someLiteral(wantEqual, left, literal.Value)
	}
	nodes := c.nodes(left)
	text := c.text(right)
	return func(ev *Evaluator, f focus) bool {
		value := text(ev, f)
		return slices.ContainsFunc(ev.pop(nodes(ev, f)), func(n *node) bool { return (n.Text() == value) == wantEqual })
	}
}

// someLiteral is someText for a fixed value, which needs no list of nodes.
func (c compiler) someLiteral(wantEqual bool, left Expr, value string) boolFunc {
	name := plainAttribute(left)
	if name == "" {
		return c.each(left, func(_ *Evaluator, n *node) bool { return (n.Text() == value) == wantEqual })
	}
	// @type = "text" is the commonest test in profiles.
	return func(_ *Evaluator, f focus) bool {
		a := attribute(f.node, "", name)
		return a != nil && (a.Data == value) == wantEqual
	}
}

// plainAttribute returns name if e is just @name, and otherwise "".
func plainAttribute(e Expr) string {
	p, ok := e.(*Path)
	if !ok || !p.startsAtContext() || len(p.Steps) != 1 {
		return ""
	}
	s := p.Steps[0]
	if s.Axis != Attribute || !s.hasName() || s.Prefix != "" || len(s.Predicates) > 0 {
		return ""
	}
	return s.Local
}

// somePair tests whether the text of some node of left equals, or differs from, that of some node
// of right. It sorts the texts of right, so as not to try every pair.
func (c compiler) somePair(wantEqual bool, left, right Expr) boolFunc {
	nodes, others := c.nodes(left), c.nodes(right)
	return func(ev *Evaluator, f focus) bool {
		start := nodes(ev, f)
		texts := ev.sortedTexts(ev.pop(others(ev, f)))
		return slices.ContainsFunc(ev.pop(start), func(n *node) bool {
			value := n.Text()
			if !wantEqual { // if the first and the last are the value, all are
				return len(texts) > 0 && (texts[0] != value || texts[len(texts)-1] != value)
			}
			_, found := slices.BinarySearch(texts, value)
			return found
		})
	}
}

// sortedTexts returns the texts of some nodes. They are valid until the next call.
func (ev *Evaluator) sortedTexts(nodes []*node) []string {
	ev.texts = ev.texts[:0]
	for _, n := range nodes {
		ev.texts = append(ev.texts, n.Text())
	}
	slices.Sort(ev.texts)
	return ev.texts
}

// someNumber tests whether the number of some node of left stands in a relation to right.
func (c compiler) someNumber(op string, left, right Expr) boolFunc {
	var bound numberFunc
	if TypeOf(right) == NodeSet {
		// The relation is an order, so only the greatest or the least of right matters.
		others := c.nodes(right)
		beats := relations[mirrored[op]]
		bound = func(ev *Evaluator, f focus) float64 {
			best := math.NaN()
			for _, n := range ev.pop(others(ev, f)) {
				x := parseNumber(n.Text())
				if math.IsNaN(best) || beats(x, best) {
					best = x
				}
			}
			return best
		}
	} else {
		bound = c.number(right)
	}
	nodes := c.nodes(left)
	holds := relations[op]
	return func(ev *Evaluator, f focus) bool {
		b := bound(ev, f)
		return slices.ContainsFunc(ev.pop(nodes(ev, f)), func(n *node) bool { return holds(parseNumber(n.Text()), b) })
	}
}
