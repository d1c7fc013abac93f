package xpath

import (
	"math"
	"strings"
)

// Quote returns an XPath 1.0 expression for any text: a literal, or concat() if it has both kinds of quote.
func Quote(s string) string {
	switch {
	case !strings.Contains(s, `"`):
		return `"` + s + `"`
	case !strings.Contains(s, `'`):
		return `'` + s + `'`
	}
	var parts []string
	for s != "" {
		// The longest start of s that lacks one kind of quote.
		end := len(s)
		if double, single := strings.IndexByte(s, '"'), strings.IndexByte(s, '\''); double >= 0 && single >= 0 {
			end = max(double, single)
		}
		parts, s = append(parts, Quote(s[:end])), s[end:]
	}
	return "concat(" + strings.Join(parts, ", ") + ")"
}

func (e *Binary) String() string  { return source(e) }
func (e *Negate) String() string  { return source(e) }
func (e *Literal) String() string { return source(e) }
func (e *Number) String() string  { return source(e) }
func (e *Call) String() string    { return source(e) }
func (e *Filter) String() string  { return source(e) }
func (e *Path) String() string    { return source(e) }

type printer struct{ strings.Builder }

func source(e Expr) string {
	var p printer
	e.print(&p)
	return p.String()
}

// operand prints e, in parentheses if it binds less tightly than least.
func (p *printer) operand(e Expr, least int) {
	level := primaryLevel
	switch e := e.(type) {
	case *Binary:
		level = operators[e.Op]
	case *Negate:
		level = negateLevel
	case *Filter:
		level = filterLevel
	case *Path:
		level = pathLevel
		if e.Absolute && len(e.Steps) == 0 {
			level = 0 // in "/ or x", or would be an element's name
		}
	}
	if level >= least {
		e.print(p)
		return
	}
	p.WriteByte('(')
	e.print(p)
	p.WriteByte(')')
}

func (p *printer) predicates(list []Expr) {
	for _, e := range list {
		p.WriteByte('[')
		e.print(p)
		p.WriteByte(']')
	}
}

func (e *Binary) print(p *printer) {
	p.operand(e.Left, operators[e.Op])
	p.WriteString(" " + e.Op + " ")
	p.operand(e.Right, operators[e.Op]+1)
}

func (e *Negate) print(p *printer) {
	p.WriteByte('-')
	p.operand(e.X, negateLevel)
}

func (e *Literal) print(p *printer) { p.WriteString(Quote(e.Value)) }

func (e *Number) print(p *printer) {
	switch {
	case math.IsNaN(e.Value):
		p.WriteString("(0 div 0)")
	case math.IsInf(e.Value, 0):
		p.WriteString("(" + formatNumber(math.Copysign(1, e.Value)) + " div 0)")
	default:
		p.WriteString(formatNumber(e.Value))
	}
}

func (e *Call) print(p *printer) {
	p.WriteString(e.Name + "(")
	for i, arg := range e.Args {
		if i > 0 {
			p.WriteString(", ")
		}
		arg.print(p)
	}
	p.WriteByte(')')
}

func (e *Filter) print(p *printer) {
	p.operand(e.X, primaryLevel)
	p.predicates(e.Predicates)
}

func (e *Path) print(p *printer) {
	switch {
	case e.From != nil:
		p.operand(e.From, filterLevel)
	case len(e.Steps) == 0 && e.Absolute:
		p.WriteByte('/')
	case len(e.Steps) == 0:
		p.WriteByte('.')
	}
	omitted := false // whether the step before was left out, to make "//"
	for i := range e.Steps {
		slash := i > 0 || e.From != nil || e.Absolute
		if slash {
			p.WriteByte('/')
		}
		omitted = slash && !omitted && i < len(e.Steps)-1 && e.Steps[i].bare(DescendantOrSelf)
		if !omitted {
			p.step(&e.Steps[i])
		}
	}
}

func (p *printer) step(s *Step) {
	switch {
	case s.bare(Self):
		p.WriteString(".")
		return
	case s.bare(Parent):
		p.WriteString("..")
		return
	case s.Axis == Attribute:
		p.WriteByte('@')
	case s.Axis != Child:
		p.WriteString(s.Axis.String() + "::")
	}
	switch {
	case s.Test == InstructionTest && s.Local != "":
		p.WriteString(testNames[s.Test] + "(" + Quote(s.Local) + ")")
	case s.Test != NameTest:
		p.WriteString(testNames[s.Test] + "()")
	case s.Prefix != "":
		p.WriteString(s.Prefix + ":" + s.Local)
	default:
		p.WriteString(s.Local)
	}
	p.predicates(s.Predicates)
}

// Tight closes up the comparisons in a printed expression, as guides have them: [@type="host"].
func Tight(printed string) string { return strings.ReplaceAll(printed, ` = "`, `="`) }
