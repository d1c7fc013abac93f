package xpath

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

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
	p.close("")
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
		p.err, p.next = err, len(p.tokens)
	}
}

// peek returns a token near the next one, or an endToken outside the input.
func (p *parser) peek(ahead int) token {
	if p.next+ahead < 0 {
		return token{}
	}
	return p.tokens[min(p.next+ahead, len(p.tokens)-1)]
}

func (p *parser) take() token {
	p.next++
	return p.peek(-1)
}

func (p *parser) accept(symbol string) bool {
	if p.peek(0).text != symbol {
		return false
	}
	p.next++
	return true
}

// close takes the bracket, or with "" the end of the input, that must follow a whole expression.
func (p *parser) close(symbol string) {
	if !p.accept(symbol) {
		p.fail(unexpected(p.peek(-1), p.peek(0)))
	}
}

func (p *parser) expr() Expr { return p.nested(orLevel) }

func (p *parser) nested(level int) Expr {
	if p.nesting > maxNesting {
		p.fail(&Error{p.peek(0).offset, fmt.Sprintf("The expression is nested more than %d levels deep.", maxNesting), "Split it into simpler rules."})
	}
	p.nesting++
	e := p.binary(level)
	p.nesting--
	return e
}

// binary reads operands joined by operators that bind at least as tightly as least.
func (p *parser) binary(least int) Expr {
	var left Expr
	if least <= negateLevel && p.accept("-") {
		left = &Negate{p.nested(negateLevel)}
	} else {
		left = p.path()
	}
	for level := operators[p.peek(0).text]; level >= least; level = operators[p.peek(0).text] {
		op := p.take()
		e := &Binary{op.text, left, p.binary(level + 1)}
		p.fail(check(e, op.offset))
		left = e
	}
	return left
}

func (p *parser) path() Expr {
	t := p.peek(0)
	path := &Path{offset: t.offset}
	switch {
	case t.text == "/" && !startsStep(p.peek(1)) && p.peek(1).text != "/" && p.peek(1).text != "//":
		p.next++
		path.Absolute = true
		return path
	case t.text == "/" || t.text == "//":
		path.Absolute = true
	case startsStep(t) && !p.atCall():
		path.Steps = []Step{p.step()}
	default:
		e := p.primary()
		if at := p.peek(0); at.text == "[" {
			e = &Filter{e, p.predicates()}
			p.fail(check(e, at.offset))
		}
		at := p.peek(0)
		if at.text != "/" && at.text != "//" {
			return e
		}
		path.From = e
		p.fail(check(path, at.offset))
	}
	for t := p.peek(0); p.accept("/") || p.accept("//"); t = p.peek(0) {
		if t.text == "//" {
			path.Steps = append(path.Steps, Step{Axis: DescendantOrSelf, Test: NodeTest, Offset: t.offset})
		}
		path.Steps = append(path.Steps, p.step())
	}
	return path
}

func startsStep(t token) bool {
	return t.kind == nameToken || t.text == "*" || t.text == "@" || t.text == "." || t.text == ".."
}

func (p *parser) atCall() bool {
	return p.peek(0).kind == nameToken && p.peek(1).text == "(" && !slices.Contains(testNames, p.peek(0).text)
}

func (p *parser) step() Step {
	t := p.peek(0)
	s := Step{Offset: t.offset}
	switch {
	case p.accept(".") || p.accept(".."):
		s.Axis, s.Test = Self, NodeTest
		if t.text == ".." {
			s.Axis = Parent
		}
		if p.peek(0).text == "[" {
			p.fail(&Error{t.offset, fmt.Sprintf("In XPath 1.0 a predicate cannot follow %q.", t.text), fmt.Sprintf("Write %s::node()[...].", s.Axis)})
		}
		return s
	case p.accept("@"):
		s.Axis = Attribute
	case t.kind == nameToken && p.peek(1).text == "::":
		p.next += 2
		if i := slices.Index(axisNames, t.text); i >= 0 {
			s.Axis = Axis(i)
		} else {
			p.fail(unknownAxis(t))
		}
	}
	p.nodeTest(&s)
	s.Predicates = p.predicates()
	return s
}

func (p *parser) nodeTest(s *Step) {
	if p.atCall() {
		p.fail(callAsStep(p.peek(0)))
	}
	before, t := p.peek(-1), p.take()
	switch {
	case t.kind == nameToken && p.accept("("):
		s.Test = Test(slices.Index(testNames, t.text))
		if s.Test == InstructionTest && p.peek(0).kind == literalToken {
			if s.Local = unquote(p.take()); s.Local == "" {
				s.Local = " " // matches no target, whereas "" stands for any
			}
		}
		if !p.accept(")") {
			p.fail(&Error{p.peek(0).offset, fmt.Sprintf("This cannot stand between the parentheses of %s().", t.text), fmt.Sprintf("Write it as a step, as in note/%s().", t.text)})
		}
	case t.kind == nameToken || t.text == "*":
		s.Local = t.text
		if prefix, local, ok := strings.Cut(t.text, ":"); ok {
			s.Prefix, s.Local = prefix, local
		}
	default:
		p.fail(missingName(before, t))
	}
}

func (p *parser) predicates() (list []Expr) {
	for p.accept("[") {
		list = append(list, p.expr())
		p.close("]")
	}
	return list
}

func (p *parser) primary() Expr {
	before := p.peek(-1)
	switch t := p.take(); {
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
	default:
		p.fail(missingValue(before, t))
		return &Path{}
	}
}

func (p *parser) call(name token) Expr {
	call := &Call{Name: name.text, offset: name.offset}
	p.next++ // the "("
	if _, ok := signatures[name.text]; !ok {
		p.fail(unknownFunction(name))
	}
	if !p.accept(")") {
		for more := true; more; more = p.accept(",") {
			call.Args = append(call.Args, p.expr())
		}
		p.close(")")
	}
	p.fail(check(call, name.offset))
	return call
}

func unquote(t token) string { return t.text[1 : len(t.text)-1] }
