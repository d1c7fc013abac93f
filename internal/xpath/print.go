package xpath

import (
	"math"
	"strings"
)

// A tree holds no parentheses. The printer adds those that are needed, by comparing how tightly
// each operand binds with what its place asks for.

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
		end := quotableLength(s)
		parts = append(parts, Quote(s[:end]))
		s = s[end:]
	}
	return "concat(" + strings.Join(parts, ", ") + ")"
}

// quotableLength measures the longest start of s that lacks one kind of quote.
func quotableLength(s string) int {
	double, single := strings.IndexByte(s, '"'), strings.IndexByte(s, '\'')
	if double < 0 || single < 0 {
		return len(s)
	}
	return max(double, single)
}

// Compact prints an expression as guides do, with no spaces around an "=" that stands before text
// in quotes: relatedItem[@type="host"].
func Compact(e Expr) string {
	p := printer{compact: true}
	e.print(&p)
	return p.String()
}

func (e *Binary) String() string  { return source(e) }
func (e *Negate) String() string  { return source(e) }
func (e *Literal) String() string { return source(e) }
func (e *Number) String() string  { return source(e) }
func (e *Call) String() string    { return source(e) }
func (e *Filter) String() string  { return source(e) }
func (e *Path) String() string    { return source(e) }

type printer struct {
	strings.Builder
	compact bool // see Compact
}

func source(e Expr) string {
	var p printer
	e.print(&p)
	return p.String()
}

// levelOf says how tightly an expression binds.
func levelOf(e Expr) int {
	switch e := e.(type) {
	case *Binary:
		return operators[e.Op]
	case *Negate:
		return negateLevel
	case *Filter:
		return filterLevel
	case *ForEach:
		return pathLevel
	case *Path:
		if e.Absolute && len(e.Steps) == 0 {
			return looseLevel // in "/ or x", or would be an element's name
		}
		return pathLevel
	}
	return primaryLevel
}

// operand prints e, in parentheses if it binds less tightly than least.
func (p *printer) operand(e Expr, least int) {
	if levelOf(e) >= least {
		e.print(p)
		return
	}
	p.list([]Expr{e})
}

// list prints expressions in parentheses, separated by commas.
func (p *printer) list(items []Expr) {
	p.WriteByte('(')
	for i, item := range items {
		if i > 0 {
			p.WriteString(", ")
		}
		item.print(p)
	}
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
	_, beforeText := e.Right.(*Literal)
	if p.compact && e.Op == "=" && beforeText {
		p.WriteString(e.Op)
	} else {
		p.WriteString(" " + e.Op + " ")
	}
	// Operators group from the left, so one of the same level on the right needs parentheses.
	p.operand(e.Right, operators[e.Op]+1)
}

func (e *Negate) print(p *printer) {
	p.WriteByte('-')
	p.operand(e.X, negateLevel)
}

func (e *Literal) print(p *printer) { p.WriteString(Quote(e.Value)) }

// XPath has no literal for NaN or infinity, so they are printed as divisions.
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
	p.WriteString(e.Name)
	p.list(e.Args)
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
		isLast := i == len(e.Steps)-1
		omitted = slash && !omitted && !isLast && e.Steps[i].IsBare(DescendantOrSelf)
		if !omitted {
			p.step(&e.Steps[i])
		}
	}
}

func (p *printer) step(s *Step) {
	switch {
	case s.IsBare(Self):
		p.WriteString(".")
		return
	case s.IsBare(Parent):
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
