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

var mirrored = map[string]string{"=": "=", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}

// comparison follows section 3.4 of the specification.
func (c compiler) comparison(op string, left, right Expr) boolFunc {
	lt, rt := TypeOf(left), TypeOf(right)
	if lt != NodeSet && rt == NodeSet {
		op, left, right, lt, rt = mirrored[op], right, left, rt, lt
	}
	equality, equal, holds := operators[op] == equalityLevel, op == "=", relations[op]
	asText := equality && lt != Numeric && rt != Numeric
	switch {
	case equality && (lt == Boolean || rt == Boolean):
		a, b := c.boolean(left), c.boolean(right)
		return func(ev *Evaluator, f focus) bool { return (a(ev, f) == b(ev, f)) == equal }
	case lt == NodeSet && rt == Boolean:
		left = &Call{Name: "boolean", Args: []Expr{left}}
	case lt == NodeSet && asText:
		return c.someText(equal, left, right)
	case lt == NodeSet:
		return c.someNumber(op, left, right)
	case asText:
		a, b := c.text(left), c.text(right)
		return func(ev *Evaluator, f focus) bool { return (a(ev, f) == b(ev, f)) == equal }
	}
	a, b := c.number(left), c.number(right)
	return func(ev *Evaluator, f focus) bool { return holds(a(ev, f), b(ev, f)) }
}

// someText tests whether the text of some node of left equals, or differs from, some text of right.
func (c compiler) someText(equal bool, left, right Expr) boolFunc {
	if literal, ok := right.(*Literal); ok {
		value := literal.Value
		if name := plainAttribute(left); name != "" {
			return func(_ *Evaluator, f focus) bool {
				for a := f.node.Attr; a != nil; a = a.Next {
					if a.Local == name && a.Space() == "" {
						return (a.Data == value) == equal
					}
				}
				return false
			}
		}
		return c.each(left, func(_ *Evaluator, n *node) bool { return (n.Text() == value) == equal })
	}
	nodes := c.nodes(left)
	if TypeOf(right) == String {
		text := c.text(right)
		return func(ev *Evaluator, f focus) bool {
			value := text(ev, f)
			return slices.ContainsFunc(ev.pop(nodes(ev, f)), func(n *node) bool { return (n.Text() == value) == equal })
		}
	}
	others := c.nodes(right)
	return func(ev *Evaluator, f focus) bool {
		start := nodes(ev, f)
		list := ev.pop(others(ev, f))
		texts := ev.texts[:0]
		for _, n := range list {
			texts = append(texts, n.Text())
		}
		ev.texts = texts
		slices.Sort(texts)
		return slices.ContainsFunc(ev.pop(start), func(n *node) bool {
			value := n.Text()
			if !equal {
				return len(texts) > 0 && (texts[0] != value || texts[len(texts)-1] != value)
			}
			_, found := slices.BinarySearch(texts, value)
			return found
		})
	}
}

// plainAttribute returns name if e is just @name.
func plainAttribute(e Expr) string {
	if p, ok := e.(*Path); ok && p.From == nil && !p.Absolute && len(p.Steps) == 1 {
		if s := p.Steps[0]; s.Axis == Attribute && s.Test == NameTest && s.Prefix == "" && s.Local != "*" && len(s.Predicates) == 0 {
			return s.Local
		}
	}
	return ""
}

// someNumber tests whether the number of some node of left stands in a relation to right.
func (c compiler) someNumber(op string, left, right Expr) boolFunc {
	var bound numberFunc
	if TypeOf(right) == NodeSet {
		// The relation is an order, so only the greatest or the least of right matters.
		others, beats := c.nodes(right), relations[mirrored[op]]
		bound = func(ev *Evaluator, f focus) float64 {
			best := math.NaN()
			for _, n := range ev.pop(others(ev, f)) {
				if x := parseNumber(n.Text()); math.IsNaN(best) || beats(x, best) {
					best = x
				}
			}
			return best
		}
	} else {
		bound = c.number(right)
	}
	nodes, holds := c.nodes(left), relations[op]
	return func(ev *Evaluator, f focus) bool {
		b := bound(ev, f)
		return slices.ContainsFunc(ev.pop(nodes(ev, f)), func(n *node) bool { return holds(parseNumber(n.Text()), b) })
	}
}
