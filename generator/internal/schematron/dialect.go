package schematron

import (
	"strconv"
	"strings"

	"fieldguide/internal/xpath"
)

// dialect rewrites a profile's XPath 1.0 into a tree that means the same to the engines of a binding.
//
// For XSLT 1 little changes. XPath 2 raises an error in most places where XPath 1.0 converts a
// value, so for XSLT 2 each conversion is written out. That also wraps a comparison or a union in
// a function wherever the two languages would group it differently, so one printer serves both.
type dialect struct {
	binding   Binding
	constants *constants
	// oneNode says that the context is a single node, and not one of those that a predicate
	// filters. The validator then has 1 for position() and last(), and an engine may not.
	oneNode bool
}

// constants are the texts that the schema keeps in variables.
type constants struct {
	texts []string          // in the order of their first use
	names map[string]string // by text
}

// variable returns a reference to the variable that holds a text.
func (c *constants) variable(text string) xpath.Expr {
	if c.names[text] == "" {
		c.texts = append(c.texts, text)
		c.names[text] = "text-" + strconv.Itoa(len(c.texts))
	}
	return &xpath.Variable{Name: c.names[text]}
}

// condition rewrites an expression that is tested at one node.
func (d dialect) condition(e xpath.Expr) xpath.Expr {
	d.oneNode = true
	if xpath.TypeOf(e) == xpath.Numeric { // in a predicate it would be taken for a position
		return call("boolean", d.expr(e))
	}
	return d.expr(e)
}

func (d dialect) expr(e xpath.Expr) xpath.Expr {
	switch e := e.(type) {
	case *xpath.Binary:
		convert := d.conversionOfOperands(e)
		return binary(convert(e.Left), e.Op, convert(e.Right))
	case *xpath.Negate:
		return &xpath.Negate{X: d.number(e.X)}
	case *xpath.Call:
		return d.call(e)
	case *xpath.Filter:
		return &xpath.Filter{X: d.expr(e.X), Predicates: d.predicates(e.Predicates)}
	case *xpath.Path:
		rewritten := &xpath.Path{Absolute: e.Absolute}
		if e.From != nil {
			rewritten.From = d.expr(e.From)
		}
		rewritten.Steps = d.steps(e.Steps)
		return rewritten
	case *xpath.Literal:
		return d.literal(e.Value)
	}
	return e
}

// literal keeps braces out of tests and contexts. The ISO skeleton copies those into attribute value
// templates, where a brace starts an expression.
func (d dialect) literal(text string) xpath.Expr {
	if strings.ContainsAny(text, "{}") {
		return d.constants.variable(text)
	}
	return literal(text)
}

func (d dialect) predicates(list []xpath.Expr) []xpath.Expr {
	d.oneNode = false
	var rewritten []xpath.Expr
	for _, predicate := range list {
		rewritten = append(rewritten, d.expr(predicate))
	}
	return rewritten
}

func (d dialect) step(s xpath.Step) xpath.Step {
	s.Predicates = d.predicates(s.Predicates)
	return s
}

func (d dialect) steps(list []xpath.Step) []xpath.Step {
	var rewritten []xpath.Step
	for _, s := range list {
		rewritten = append(rewritten, d.step(s))
	}
	return rewritten
}

// A conversion rewrites an expression for a place that needs a certain type.
type conversion func(xpath.Expr) xpath.Expr

// conversionOfOperands follows sections 3.4 and 3.5 of XPath 1.0.
func (d dialect) conversionOfOperands(e *xpath.Binary) conversion {
	either := func(t xpath.Type) bool { return xpath.TypeOf(e.Left) == t || xpath.TypeOf(e.Right) == t }
	equality := e.Op == "=" || e.Op == "!="
	switch {
	case d.binding == XSLT1, e.Op == "and", e.Op == "or", e.Op == "|":
		return d.expr
	case xpath.TypeOf(e) == xpath.Numeric:
		return d.double
	case either(xpath.Boolean) && equality:
		return d.truth
	case either(xpath.Boolean) && either(xpath.NodeSet):
		return d.truthOfNodes
	case !equality || either(xpath.Numeric):
		return d.numbers
	}
	return d.expr
}

func (d dialect) call(e *xpath.Call) xpath.Expr {
	if d.oneNode && (e.Name == "position" || e.Name == "last") {
		return integer(1)
	}
	if d.binding == XSLT2 && e.Name == "number" {
		if len(e.Args) == 0 {
			return toNumber(path(selfStep))
		}
		return d.double(e.Args[0])
	}
	var args []xpath.Expr
	for i, arg := range e.Args {
		convert := d.conversionOfArgument(e.Name, i)
		args = append(args, convert(arg))
	}
	return call(e.Name, args...)
}

func (d dialect) conversionOfArgument(function string, index int) conversion {
	if d.binding == XSLT1 {
		return d.expr
	}
	switch function {
	case "count", "boolean", "not":
		return d.expr
	case "sum":
		return d.numbers
	case "floor", "ceiling", "round":
		return d.number
	case "substring":
		if index > 0 { // the start and the length
			return d.number
		}
	}
	return d.text
}

// text converts to a string, or to the one node whose text XPath 1.0 would take.
func (d dialect) text(e xpath.Expr) xpath.Expr {
	switch t := xpath.TypeOf(e); {
	case t == xpath.String, selectsAtMostOne(e):
		return d.expr(e)
	case t == xpath.NodeSet:
		return &xpath.Filter{X: d.expr(e), Predicates: []xpath.Expr{integer(1)}}
	}
	return call("string", d.expr(e))
}

// selectsAtMostOne reports whether e is a path that cannot branch, such as ../@type.
func selectsAtMostOne(e xpath.Expr) bool {
	p, ok := e.(*xpath.Path)
	if !ok || p.From != nil {
		return false
	}
	for _, s := range p.Steps {
		oneAttribute := s.Axis == xpath.Attribute && s.Test == xpath.NameTest && s.Local != "*"
		if s.Axis != xpath.Self && s.Axis != xpath.Parent && !oneAttribute {
			return false
		}
	}
	return true
}

// toNumber spoils "+1", "1e3" and "INF", which only XPath 2 takes for numbers.
func toNumber(text xpath.Expr) xpath.Expr {
	return call("number", call("translate", text, literal("+eEI"), literal("xxxx")))
}

// number converts to one number.
func (d dialect) number(e xpath.Expr) xpath.Expr {
	switch t := xpath.TypeOf(e); {
	case d.binding == XSLT1, t == xpath.Numeric:
		return d.expr(e)
	case t == xpath.Boolean:
		return call("number", d.expr(e))
	}
	return toNumber(d.text(e))
}

// double is like number, but avoids XPath 2's integers and decimals, which cannot be divided by zero.
func (d dialect) double(e xpath.Expr) xpath.Expr {
	if xpath.TypeOf(e) == xpath.Numeric {
		return call("number", d.expr(e))
	}
	return d.number(e)
}

// numbers is like number, but gives a number for each node.
func (d dialect) numbers(e xpath.Expr) xpath.Expr {
	if xpath.TypeOf(e) == xpath.NodeSet {
		return &xpath.ForEach{Nodes: d.expr(e), Value: toNumber(path(selfStep))}
	}
	return d.number(e)
}

// truth converts to 1 for true and 0 for false.
func (d dialect) truth(e xpath.Expr) xpath.Expr { return d.number(call("boolean", e)) }

// truthOfNodes is like number, but gives 1 for any nodes and 0 for none.
func (d dialect) truthOfNodes(e xpath.Expr) xpath.Expr {
	if xpath.TypeOf(e) == xpath.NodeSet {
		return d.truth(e)
	}
	return d.number(e)
}
