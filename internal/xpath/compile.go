package xpath

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// An expression is compiled once and run on every record. Since its type is known beforehand, each
// part becomes a closure that returns a plain bool, float64 or string, with the conversions of
// XPath built in. The methods boolean, number, text and nodes each compile any expression that can
// be converted to their type.

type node = xmltree.Node

// focus is the context node with its position and the size of the list it is in.
type focus struct {
	node           *node
	position, size int
}

// An expression compiles to a closure of the type that its caller wants.
type (
	boolFunc   func(*Evaluator, focus) bool
	numberFunc func(*Evaluator, focus) float64
	stringFunc func(*Evaluator, focus) string
	// A nodesFunc pushes a node-set on the stack in document order, and returns where it starts.
	nodesFunc func(*Evaluator, focus) int
)

// Program is a compiled expression. It is immutable and safe for concurrent use.
type Program struct {
	nodes   nodesFunc // nil unless the expression is a node-set
	boolean boolFunc
	number  numberFunc
	text    stringFunc
}

// Compile prepares e to be run. The prefix xml is predeclared, and an unprefixed name is in no
// namespace. A failure is an *Error. Later changes to e or namespaces do not affect the program.
func Compile(e Expr, namespaces map[string]string) (*Program, error) {
	c := compiler{map[string]string{}}
	maps.Copy(c.namespaces, namespaces)
	delete(c.namespaces, "")
	c.namespaces["xml"] = xmltree.XMLNamespace
	if err := c.firstFault(e); err != nil {
		return nil, err
	}
	p := &Program{boolean: c.boolean(e), number: c.number(e), text: c.text(e)}
	if TypeOf(e) == NodeSet {
		p.nodes = c.nodes(e)
	}
	return p, nil
}

type compiler struct{ namespaces map[string]string }

// firstFault looks for an undeclared prefix. It also repeats the checks of Parse, since the tree
// may have been built or rewritten by the caller.
func (c compiler) firstFault(e Expr) *Error {
	var fault *Error
	checkExpr := func(part Expr) {
		if fault == nil {
			fault = check(part, 0)
		}
	}
	checkPrefix := func(s *Step) {
		_, declared := c.namespaces[s.Prefix]
		if fault == nil && s.Prefix != "" && !declared {
			fault = c.unknownPrefix(s)
		}
	}
	walk(e, checkExpr, checkPrefix)
	return fault
}

func (c compiler) unknownPrefix(s *Step) *Error {
	if s.Prefix == "xmlns" {
		return &Error{s.Offset, "To XPath, a namespace declaration is not an attribute.", "Write namespace::" + s.Local + " instead."}
	}
	known := strings.Join(slices.Sorted(maps.Keys(c.namespaces)), ", ")
	return &Error{s.Offset, fmt.Sprintf("The prefix %q is not declared.", s.Prefix),
		"Add it under `namespaces`, or use a declared one: " + known + "."}
}

func (c compiler) boolean(e Expr) boolFunc {
	switch TypeOf(e) {
	case NodeSet:
		return c.each(e, stop)
	case Numeric:
		x := c.number(e)
		return func(ev *Evaluator, f focus) bool {
			n := x(ev, f)
			return n != 0 && !math.IsNaN(n)
		}
	case String:
		call, ok := e.(*Call)
		if ok && call.Name == "normalize-space" && TypeOf(argument(call)) == NodeSet {
			return c.filled(argument(call))
		}
		x := c.text(e)
		return func(ev *Evaluator, f focus) bool { return x(ev, f) != "" }
	}
	b, ok := e.(*Binary)
	if !ok {
		return c.boolCall(e.(*Call))
	}
	if b.Op != "and" && b.Op != "or" {
		return c.comparison(b.Op, b.Left, b.Right)
	}
	left, right := c.boolean(b.Left), c.boolean(b.Right)
	if b.Op == "or" {
		return func(ev *Evaluator, f focus) bool { return left(ev, f) || right(ev, f) }
	}
	return func(ev *Evaluator, f focus) bool { return left(ev, f) && right(ev, f) }
}

// filled is normalize-space(e) as a test. Profiles use it often, and it need not build the text.
func (c compiler) filled(e Expr) boolFunc {
	first := c.first(e)
	return func(ev *Evaluator, f focus) bool {
		n := first(ev, f)
		return n != nil && !n.OnlySpace()
	}
}

var arithmetic = map[string]func(a, b float64) float64{
	"+":   func(a, b float64) float64 { return a + b },
	"-":   func(a, b float64) float64 { return a - b },
	"*":   func(a, b float64) float64 { return a * b },
	"div": func(a, b float64) float64 { return a / b },
	"mod": math.Mod,
}

func (c compiler) number(e Expr) numberFunc {
	switch TypeOf(e) {
	case NodeSet, String:
		x := c.text(e)
		return func(ev *Evaluator, f focus) float64 { return parseNumber(x(ev, f)) }
	case Boolean:
		x := c.boolean(e)
		return func(ev *Evaluator, f focus) float64 {
			if x(ev, f) {
				return 1
			}
			return 0
		}
	}
	switch e := e.(type) {
	case *Number:
		value := e.Value
		return func(*Evaluator, focus) float64 { return value }
	case *Negate:
		x := c.number(e.X)
		return func(ev *Evaluator, f focus) float64 { return -x(ev, f) }
	case *Binary:
		op := arithmetic[e.Op]
		left, right := c.number(e.Left), c.number(e.Right)
		return func(ev *Evaluator, f focus) float64 { return op(left(ev, f), right(ev, f)) }
	}
	return c.numberCall(e.(*Call))
}

func (c compiler) text(e Expr) stringFunc {
	switch TypeOf(e) {
	case NodeSet:
		return c.property(e, (*node).Text)
	case Numeric:
		x := c.number(e)
		return func(ev *Evaluator, f focus) string { return formatNumber(x(ev, f)) }
	case Boolean:
		x := c.boolean(e)
		return func(ev *Evaluator, f focus) string {
			if x(ev, f) {
				return "true"
			}
			return "false"
		}
	}
	if literal, ok := e.(*Literal); ok {
		value := literal.Value
		return func(*Evaluator, focus) string { return value }
	}
	return c.stringCall(e.(*Call))
}

// property gives something about the first node of e, or "" if there is none.
func (c compiler) property(e Expr, of func(*node) string) stringFunc {
	first := c.first(e)
	return func(ev *Evaluator, f focus) string {
		n := first(ev, f)
		if n == nil {
			return ""
		}
		return of(n)
	}
}
