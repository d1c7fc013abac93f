package xpath

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// The parser descends recursively through the grammar of XPath 1.0, with one function for all
// binary operators. Its error messages are in explain_parse.go.

// Limits that bound the stack and the time that an expression can take to read.
const (
	maxLength  = 100_000 // bytes
	maxNesting = 100     // brackets, parentheses and minus signs within one another
)

// Parse reads an expression and checks its function names, argument counts and node-set types.
// A failure is an *Error.
func Parse(src string) (Expr, error) {
	if len(src) > maxLength {
		return nil, &Error{0, fmt.Sprintf("The expression is longer than the limit of %d bytes.", maxLength),
			"Split it into several rules, or list allowed values under `values`."}
	}
	tokens, err := scan(src)
	if err != nil {
		return nil, err
	}
	p := parser{tokens: tokens}
	e := p.expr()
	p.close(endOfInput)
	if p.err != nil {
		return nil, p.err
	}
	return e, nil
}

// parser keeps its first error and sees only the end of the input after it, so every loop stops.
type parser struct {
	tokens  []token
	next    int
	nesting int
	err     *Error
}

func (p *parser) fail(err *Error) {
	if err != nil && p.err == nil {
		p.err = err
		p.next = len(p.tokens)
	}
}

// peek returns the token so many places after the next one, or an endToken outside the input.
func (p *parser) peek(ahead int) token {
	if p.next+ahead < 0 {
		return token{}
	}
	return p.tokens[min(p.next+ahead, len(p.tokens)-1)]
}

func (p *parser) current() token  { return p.peek(0) }
func (p *parser) previous() token { return p.peek(-1) }

// at reports whether the next token is a symbol.
func (p *parser) at(symbol string) bool { return p.current().text == symbol }

func (p *parser) take() token {
	p.next++
	return p.previous()
}

// endOfInput is the text of an endToken.
const endOfInput = ""

// close takes the bracket, or the end of the input, that must follow a whole expression.
func (p *parser) close(symbol string) {
	if !p.at(symbol) {
		p.fail(unexpected(p.previous(), p.current()))
		return
	}
	p.take()
}

func (p *parser) expr() Expr { return p.nested(orLevel) }

// nested is binary for the places where an expression holds another, and limits how deep that goes.
func (p *parser) nested(level int) Expr {
	if p.nesting > maxNesting {
		message := fmt.Sprintf("The expression is nested more than %d levels deep.", maxNesting)
		p.fail(&Error{p.current().offset, message, "Split it into simpler rules."})
	}
	p.nesting++
	e := p.binary(level)
	p.nesting--
	return e
}

// binary reads operands joined by operators that bind at least as tightly as least.
func (p *parser) binary(least int) Expr {
	var left Expr
	if least <= negateLevel && p.at("-") {
		p.take()
		left = &Negate{p.nested(negateLevel)}
	} else {
		left = p.path()
	}
	for operators[p.current().text] >= least {
		op := p.take()
		right := p.binary(operators[op.text] + 1)
		left = &Binary{op.text, left, right}
		p.fail(check(left, op.offset))
	}
	return left
}

// path reads an operand: a path, or a value that no steps follow.
func (p *parser) path() Expr {
	first := p.current()
	path := &Path{offset: first.offset}
	switch {
	case p.at("/") && !startsStep(p.peek(1)) && !isSlash(p.peek(1)): // the document itself
		p.take()
		path.Absolute = true
		return path
	case isSlash(first):
		path.Absolute = true
	case startsStep(first) && !p.atCall():
		path.Steps = []Step{p.step()}
	default:
		e := p.filtered()
		if !isSlash(p.current()) {
			return e
		}
		path.From = e
		p.fail(check(path, p.current().offset))
	}
	for isSlash(p.current()) {
		slash := p.take()
		if slash.text == "//" {
			path.Steps = append(path.Steps, Step{Axis: DescendantOrSelf, Test: NodeTest, Offset: slash.offset})
		}
		path.Steps = append(path.Steps, p.step())
	}
	return path
}

func isSlash(t token) bool { return t.text == "/" || t.text == "//" }

func startsStep(t token) bool {
	return t.kind == nameToken || t.text == "*" || t.text == "@" || t.text == "." || t.text == ".."
}

// atCall reports whether a function comes next. Node tests such as text() only look like one.
func (p *parser) atCall() bool {
	name := p.current()
	return name.kind == nameToken && p.peek(1).text == "(" && !slices.Contains(testNames, name.text)
}

func (p *parser) step() Step {
	first := p.current()
	s := Step{Offset: first.offset}
	switch {
	case p.at("."):
		return p.dotStep(Self)
	case p.at(".."):
		return p.dotStep(Parent)
	case p.at("@"):
		p.take()
		s.Axis = Attribute
	case first.kind == nameToken && p.peek(1).text == "::":
		s.Axis = p.axis()
	}
	p.nodeTest(&s)
	s.Predicates = p.predicates()
	return s
}

func (p *parser) dotStep(axis Axis) Step {
	dots := p.take()
	if p.at("[") {
		message := fmt.Sprintf("In XPath 1.0 a predicate cannot follow %q.", dots.text)
		p.fail(&Error{dots.offset, message, fmt.Sprintf("Write %s::node()[...].", axis)})
	}
	return Step{Axis: axis, Test: NodeTest, Offset: dots.offset}
}

func (p *parser) axis() Axis {
	name := p.take()
	p.take() // the "::"
	i := slices.Index(axisNames, name.text)
	if i < 0 {
		p.fail(unknownAxis(name))
		return Child
	}
	return Axis(i)
}

func (p *parser) nodeTest(s *Step) {
	if p.atCall() {
		p.fail(callAsStep(p.current()))
	}
	before := p.previous()
	t := p.take()
	switch {
	case t.kind == nameToken && p.at("("):
		p.kindTest(s, t.text)
	case t.kind == nameToken || t.text == "*":
		s.Local = t.text
		if prefix, local, ok := strings.Cut(t.text, ":"); ok {
			s.Prefix, s.Local = prefix, local
		}
	default:
		p.fail(missingName(before, t))
	}
}

// kindTest reads the parentheses after one of testNames.
func (p *parser) kindTest(s *Step, name string) {
	p.take() // the "("
	s.Test = Test(slices.Index(testNames, name))
	if s.Test == InstructionTest && p.current().kind == literalToken {
		s.Local = unquote(p.take())
		if s.Local == "" {
			s.Local = " " // matches no target, whereas "" stands for any
		}
	}
	if !p.at(")") {
		message := fmt.Sprintf("This cannot stand between the parentheses of %s().", name)
		p.fail(&Error{p.current().offset, message, fmt.Sprintf("Write it as a step, as in note/%s().", name)})
		return
	}
	p.take()
}

func (p *parser) predicates() (list []Expr) {
	for p.at("[") {
		p.take()
		list = append(list, p.expr())
		p.close("]")
	}
	return list
}

// filtered reads a value and the predicates that follow it, if any do.
func (p *parser) filtered() Expr {
	e := p.primary()
	if !p.at("[") {
		return e
	}
	bracket := p.current()
	filter := &Filter{e, p.predicates()}
	p.fail(check(filter, bracket.offset))
	return filter
}

// primary reads text in quotes, a number, a call, or an expression in parentheses.
func (p *parser) primary() Expr {
	before := p.previous()
	t := p.take()
	switch {
	case t.kind == literalToken:
		return &Literal{unquote(t)}
	case t.kind == numberToken:
		value := parseNumber(t.text)
		if math.IsInf(value, 0) {
			p.fail(&Error{t.offset, "This number is too large.", "If it is a code, put it in quotes."})
		}
		return &Number{value}
	case t.text == "(":
		e := p.expr()
		p.close(")")
		return e
	case t.kind == nameToken:
		return p.call(t)
	}
	p.fail(missingValue(before, t))
	return &Path{}
}

func (p *parser) call(name token) Expr {
	call := &Call{Name: name.text, offset: name.offset}
	p.take() // the "("
	// A function of XPath 2 is reported before its arguments, which may be XPath 2 as well.
	if _, ok := signatures[name.text]; !ok {
		p.fail(unknownFunction(name))
	}
	if !p.at(")") {
		call.Args = append(call.Args, p.expr())
		for p.at(",") {
			p.take()
			call.Args = append(call.Args, p.expr())
		}
	}
	p.close(")")
	p.fail(check(call, name.offset))
	return call
}
