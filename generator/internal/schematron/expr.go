package schematron

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/xpath"
)

const (
	value  = "normalize-space()"
	filled = value // as a condition
	never  = "false()"
)

func not(test string) string { return "not(" + test + ")" }

// onlyIf passes where a condition, if there is one, is false.
func onlyIf(condition, test string) string {
	switch {
	case condition == "":
		return test
	case test == never:
		return not(condition)
	}
	return not(condition) + " or " + test
}

// anyOf joins tests with "or". Engines recurse once for each operator, so a long run is grouped.
func anyOf(tests ...string) string {
	const longestRun = 50
	if len(tests) == 0 {
		return never
	}
	if len(tests) <= longestRun {
		return strings.Join(tests, " or ")
	}
	var groups []string
	for run := range slices.Chunk(tests, longestRun) {
		groups = append(groups, "("+anyOf(run...)+")")
	}
	return anyOf(groups...)
}

func allOf(tests ...string) string {
	tests = slices.Clone(tests)
	for i, test := range tests {
		if len(tests) > 1 && hasLooseOr(test) {
			tests[i] = "(" + test + ")"
		}
	}
	return strings.Join(tests, " and ")
}

// hasLooseOr reports whether an "or" stands outside all brackets and quotes.
func hasLooseOr(test string) bool {
	depth := 0
	for i := 0; i < len(test); i++ {
		switch c := test[i]; c {
		case '"', '\'':
			i += 1 + strings.IndexByte(test[i+1:], c)
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		case ' ':
			if depth == 0 && strings.HasPrefix(test[i:], " or ") {
				return true
			}
		}
	}
	return false
}

func call(name string, args ...string) string { return name + "(" + strings.Join(args, ", ") + ")" }

// dialect spells XPath 1.0 for a binding. XPath 2 raises an error in most places where XPath 1.0
// converts a value, so for it each conversion is written out.
//
// The parameter "alone" says that the context is one node, and not one of those that a predicate filters.
type dialect struct {
	binding   Binding
	constants *constants
}

// constants are the texts that the schema keeps in variables.
type constants struct {
	texts []string
	names map[string]string // by text
}

const constantPrefix = "$text-"

// name returns a reference to the variable that holds a text.
func (c *constants) name(text string) string {
	if c.names[text] == "" {
		c.texts = append(c.texts, text)
		c.names[text] = constantPrefix + strconv.Itoa(len(c.texts))
	}
	return c.names[text]
}

// condition spells an expression that is tested at one node.
func (d dialect) condition(e xpath.Expr) string {
	if xpath.TypeOf(e) == xpath.Numeric { // in a predicate it would be taken for a position
		return call("boolean", d.expr(e, true))
	}
	return d.expr(e, true)
}

func (d dialect) expr(e xpath.Expr, alone bool) string {
	switch e := e.(type) {
	case *xpath.Binary:
		return d.binary(e, alone)
	case *xpath.Negate:
		return "-" + d.number(e.X, alone)
	case *xpath.Call:
		return d.call(e, alone)
	case *xpath.Filter:
		return "(" + d.expr(e.X, alone) + ")" + d.predicates(e.Predicates)
	case *xpath.Path:
		return d.path(e, alone)
	case *xpath.Literal:
		return d.literal(e.Value)
	}
	return e.String()
}

// literal keeps braces out of tests and contexts. The ISO skeleton copies those into attribute value
// templates, where a brace starts an expression.
func (d dialect) literal(text string) string {
	if strings.ContainsAny(text, "{}") {
		return d.constants.name(text)
	}
	return xpath.Quote(text)
}

func (d dialect) predicates(list []xpath.Expr) string {
	var b strings.Builder
	for _, e := range list {
		b.WriteString("[" + d.expr(e, false) + "]")
	}
	return b.String()
}

// bareStep spells a step without its predicates.
func bareStep(s xpath.Step) string {
	s.Predicates = nil
	return (&xpath.Path{Steps: []xpath.Step{s}}).String()
}

func (d dialect) step(s xpath.Step) string {
	if s.Test == xpath.NodeTest && len(s.Predicates) > 0 {
		return s.Axis.String() + "::node()" + d.predicates(s.Predicates)
	}
	return bareStep(s) + d.predicates(s.Predicates)
}

func isBare(s xpath.Step, axis xpath.Axis) bool {
	return s.Axis == axis && s.Test == xpath.NodeTest && len(s.Predicates) == 0
}

func (d dialect) path(p *xpath.Path, alone bool) string {
	var parts []string
	switch {
	case p.From != nil:
		parts = []string{"(" + d.expr(p.From, alone) + ")"}
	case len(p.Steps) == 0:
		return p.String()
	case p.Absolute:
		parts = []string{""}
	}
	for i, s := range p.Steps {
		if isBare(s, xpath.DescendantOrSelf) && len(parts) > 0 && parts[len(parts)-1] != "" && i < len(p.Steps)-1 {
			parts = append(parts, "")
		} else {
			parts = append(parts, d.step(s))
		}
	}
	return strings.Join(parts, "/")
}

// operand spells an expression so that any operator may stand beside it.
func (d dialect) operand(e xpath.Expr, alone bool) string {
	if _, ok := e.(*xpath.Binary); ok {
		return "(" + d.expr(e, alone) + ")"
	}
	return d.expr(e, alone)
}

func (d dialect) binary(e *xpath.Binary, alone bool) string {
	left, right := xpath.TypeOf(e.Left), xpath.TypeOf(e.Right)
	either := func(t xpath.Type) bool { return left == t || right == t }
	side := d.operand
	switch equality := e.Op == "=" || e.Op == "!="; {
	case e.Op == "and":
		return allOf(d.expr(e.Left, alone), d.expr(e.Right, alone))
	case e.Op == "or" || e.Op == "|":
		side = d.expr
	case d.binding == XSLT1:
	case xpath.TypeOf(e) == xpath.Numeric:
		side = d.double
	case either(xpath.Boolean) && (equality || either(xpath.NodeSet)):
		side = func(e xpath.Expr, alone bool) string {
			if equality || xpath.TypeOf(e) == xpath.NodeSet {
				e = &xpath.Call{Name: "boolean", Args: []xpath.Expr{e}}
			}
			return d.number(e, alone)
		}
	case !equality || either(xpath.Numeric):
		side = d.numbers
	}
	return side(e.Left, alone) + " " + e.Op + " " + side(e.Right, alone)
}

// first narrows nodes to the first, unless there can be no more.
func (d dialect) first(e xpath.Expr, alone bool) string {
	p, ok := e.(*xpath.Path)
	if ok && p.From == nil && !slices.ContainsFunc(p.Steps, func(s xpath.Step) bool {
		return s.Axis != xpath.Self && s.Axis != xpath.Parent && (s.Axis != xpath.Attribute || s.Test != xpath.NameTest || s.Local == "*")
	}) {
		return d.expr(e, alone)
	}
	return "(" + d.expr(e, alone) + ")[1]"
}

func (d dialect) text(e xpath.Expr, alone bool) string {
	switch xpath.TypeOf(e) {
	case xpath.NodeSet:
		return d.first(e, alone)
	case xpath.String:
		return d.expr(e, alone)
	}
	return call("string", d.expr(e, alone))
}

// toNumber spoils "+1", "1e3" and "INF", which only XPath 2 takes for numbers.
func toNumber(text string) string { return `number(translate(` + text + `, "+eEI", "xxxx"))` }

func (d dialect) number(e xpath.Expr, alone bool) string {
	switch t := xpath.TypeOf(e); {
	case d.binding == XSLT1 || t == xpath.Numeric:
		return d.operand(e, alone)
	case t == xpath.Boolean:
		return call("number", d.expr(e, alone))
	}
	return toNumber(d.text(e, alone))
}

// double avoids XPath 2's integers and decimals, which cannot be divided by zero.
func (d dialect) double(e xpath.Expr, alone bool) string {
	if xpath.TypeOf(e) == xpath.Numeric {
		return call("number", d.expr(e, alone))
	}
	return d.number(e, alone)
}

// numbers gives a number for each node.
func (d dialect) numbers(e xpath.Expr, alone bool) string {
	if xpath.TypeOf(e) == xpath.NodeSet {
		return d.operand(e, alone) + "/" + toNumber(".")
	}
	return d.number(e, alone)
}

func (d dialect) call(e *xpath.Call, alone bool) string {
	if alone && (e.Name == "position" || e.Name == "last") {
		return "1"
	}
	if d.binding == XSLT2 && e.Name == "number" {
		if len(e.Args) == 0 {
			return toNumber(".")
		}
		return d.double(e.Args[0], alone)
	}
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		spell := d.text
		switch {
		case d.binding == XSLT1 || e.Name == "count" || e.Name == "boolean" || e.Name == "not":
			spell = d.expr
		case e.Name == "sum":
			spell = d.numbers
		case e.Name == "floor" || e.Name == "ceiling" || e.Name == "round" || e.Name == "substring" && i > 0:
			spell = d.number
		}
		args[i] = spell(arg, alone)
	}
	return call(e.Name, args...)
}

// isPositional reports whether a predicate depends on where a node stands among those it filters.
func isPositional(predicate xpath.Expr) bool {
	return xpath.TypeOf(predicate) == xpath.Numeric || xpath.UsesPosition(predicate)
}
