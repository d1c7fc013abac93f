package xpath

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

type node = xmltree.Node

// focus is the context node with its position and the size of the list it is in.
type focus struct {
	node           *node
	position, size int
}

// An expression compiles to a closure of the type that its user wants.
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

// Evaluator holds the scratch space for running programs. The zero value is ready; use one per goroutine.
type Evaluator struct {
	stack    []*node
	texts    []string
	limit    int   // the height of the stack at which pushToLimit stops
	found    *node // set by keepFirst
	document *node // made up for the tree that last needed one
}

// Select appends the nodes that p selects to dst, in document order and without duplicates.
// A program of any type but NodeSet selects nothing.
func (ev *Evaluator) Select(dst []*xmltree.Node, p *Program, context *xmltree.Node) []*xmltree.Node {
	if p.nodes == nil {
		return dst
	}
	start := p.nodes(ev, focus{context, 1, 1})
	return append(dst, ev.pop(start)...)
}

// Bool returns the value of p as boolean() converts it.
func (ev *Evaluator) Bool(p *Program, context *xmltree.Node) bool {
	return p.boolean(ev, focus{context, 1, 1})
}

// String returns the value of p as string() converts it.
func (ev *Evaluator) String(p *Program, context *xmltree.Node) string {
	return p.text(ev, focus{context, 1, 1})
}

// Number returns the value of p as number() converts it.
func (ev *Evaluator) Number(p *Program, context *xmltree.Node) float64 {
	return p.number(ev, focus{context, 1, 1})
}

// pop takes the nodes from start off the stack. They are valid until the next push.
func (ev *Evaluator) pop(start int) []*node {
	nodes := ev.stack[start:]
	ev.stack = ev.stack[:start]
	return nodes
}

// Compile prepares e to be run. The prefix xml is predeclared, and an unprefixed name is in no
// namespace. A failure is an *Error. Later changes to e or namespaces do not affect the program.
func Compile(e Expr, namespaces map[string]string) (*Program, error) {
	c := compiler{map[string]string{}}
	maps.Copy(c.namespaces, namespaces)
	delete(c.namespaces, "")
	c.namespaces["xml"] = xmltree.XMLNamespace
	var err *Error
	walk(e, func(e Expr) {
		if err == nil {
			err = check(e, 0) // for a tree that was rewritten after Parse
		}
	}, func(s *Step) {
		if _, ok := c.namespaces[s.Prefix]; !ok && s.Prefix != "" && err == nil {
			err = c.unknownPrefix(s)
		}
	})
	if err != nil {
		return nil, err
	}
	p := &Program{boolean: c.boolean(e), number: c.number(e), text: c.text(e)}
	if TypeOf(e) == NodeSet {
		p.nodes = c.nodes(e)
	}
	return p, nil
}

type compiler struct{ namespaces map[string]string }

func (c compiler) unknownPrefix(s *Step) *Error {
	if s.Prefix == "xmlns" {
		return &Error{s.Offset, "To XPath, a namespace declaration is not an attribute.", "Write namespace::" + s.Local + " instead."}
	}
	known := strings.Join(slices.Sorted(maps.Keys(c.namespaces)), ", ")
	return &Error{s.Offset, fmt.Sprintf("The prefix %q is not declared.", s.Prefix), "Add it under `namespaces`, or use a declared one: " + known + "."}
}

func (c compiler) boolean(e Expr) boolFunc {
	switch TypeOf(e) {
	case NodeSet:
		return c.each(e, stop)
	case Numeric:
		x := c.number(e)
		return func(ev *Evaluator, f focus) bool { n := x(ev, f); return n != 0 && !math.IsNaN(n) }
	case String:
		if call, ok := e.(*Call); ok && call.Name == "normalize-space" && TypeOf(argument(call)) == NodeSet {
			first := c.first(argument(call))
			return func(ev *Evaluator, f focus) bool { n := first(ev, f); return n != nil && !n.Blank() }
		}
		x := c.text(e)
		return func(ev *Evaluator, f focus) bool { return x(ev, f) != "" }
	}
	b, ok := e.(*Binary)
	if !ok {
		return c.boolCall(e.(*Call))
	}
	if operators[b.Op] > andLevel {
		return c.comparison(b.Op, b.Left, b.Right)
	}
	left, right := c.boolean(b.Left), c.boolean(b.Right)
	if b.Op == "or" {
		return func(ev *Evaluator, f focus) bool { return left(ev, f) || right(ev, f) }
	}
	return func(ev *Evaluator, f focus) bool { return left(ev, f) && right(ev, f) }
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
		op, left, right := arithmetic[e.Op], c.number(e.Left), c.number(e.Right)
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
		if n := first(ev, f); n != nil {
			return of(n)
		}
		return ""
	}
}
