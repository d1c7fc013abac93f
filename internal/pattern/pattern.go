// Package pattern writes regular expressions in the syntax that RE2, JavaScript (with the u flag)
// and XPath 2 share, and holds the expression that stands for each type of value.
package pattern

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"

	"fieldguide/internal/lazy"
)

// compiled holds each matcher that has been made: a profile's few expressions are asked for many times.
var compiled sync.Map

// Compile returns a matcher for whole values.
func Compile(expr string) (*regexp.Regexp, error) {
	if re, ok := compiled.Load(expr); ok {
		return re.(*regexp.Regexp), nil
	}
	if _, err := syntax.Parse(expr, syntax.Perl); err != nil {
		return nil, err
	}
	re, err := regexp.Compile("^(?:" + expr + ")$")
	if err == nil {
		compiled.Store(expr, re)
	}
	return re, err
}

// Explain gives the cause and the remedy of an error from Compile.
func Explain(err error) (cause, remedy string) {
	var e *syntax.Error
	if !errors.As(err, &e) {
		return "it cannot be read", "Simplify it."
	}
	switch {
	case strings.HasPrefix(e.Expr, "(?=") || strings.HasPrefix(e.Expr, "(?!") || strings.HasPrefix(e.Expr, "(?<"):
		return "it looks ahead or behind, which validators cannot do", "Describe the whole value instead, or add a rule with assert."
	case e.Code == syntax.ErrMissingBracket:
		return `a "[" is never closed`, `Close it, or write \[ for the bracket itself.`
	case e.Code == syntax.ErrMissingParen || e.Code == syntax.ErrUnexpectedParen:
		return "its parentheses do not pair up", `Pair them, or write \( and \) for the characters themselves.`
	case e.Code == syntax.ErrMissingRepeatArgument || e.Code == syntax.ErrInvalidRepeatOp:
		return fmt.Sprintf(`"%s" has nothing to repeat`, e.Expr), `Write .* for any text, or put \ before the sign to mean the character itself.`
	case e.Code == syntax.ErrInvalidEscape:
		return e.Expr + " has no meaning here", `Use \d, \w, \s, or characters in square brackets; write \\ for a backslash.`
	}
	return fmt.Sprintf(`"%s" is wrong (%s)`, e.Expr, e.Code), "Correct that part."
}

var classes = map[rune]string{'d': "0-9", 'w': "A-Za-z0-9_", 's': ` \t\n\r`}

var (
	repeatCount = lazy.Regexp(`^\{(0|[1-9][0-9]*)(,(0|[1-9][0-9]*)?)?\}`)
	posixClass  = lazy.Regexp(`^\[:\^?[a-z]+:\]`)
	category    = lazy.Regexp(`^\\[pP]\{(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfo])\}`)
)

// Portable respells a valid RE2 expression in the shared syntax. If a part has no such spelling,
// it returns expr as it is, and that part.
func Portable(expr string) (portable, obstacle string) {
	w := respeller{rest: expr}
	for w.rest != "" && w.obstacle == "" {
		w.outside()
	}
	if w.obstacle != "" {
		return expr, w.obstacle
	}
	return w.out.String(), ""
}

type respeller struct {
	rest, obstacle string
	out            strings.Builder
}

func (w *respeller) take(prefix string) bool {
	rest, ok := strings.CutPrefix(w.rest, prefix)
	w.rest = rest
	return ok
}

func (w *respeller) copy(re *regexp.Regexp) bool {
	m := re.FindString(w.rest)
	w.out.WriteString(m)
	return m != "" && w.take(m)
}

func (w *respeller) next() rune {
	for _, r := range w.rest {
		w.take(string(r))
		return r
	}
	return 0
}

func (w *respeller) literal(r rune, special string) {
	if strings.ContainsRune(special, r) {
		w.out.WriteByte('\\')
	}
	w.out.WriteRune(r)
}

const specialOutside, specialInside = `\.?*+{}()[]|^$`, `\[]^-`

func (w *respeller) outside() {
	if w.copy(repeatCount()) || w.copy(category()) {
		return
	}
	if w.take("(?:") {
		w.out.WriteByte('(')
		return
	}
	if strings.HasPrefix(w.rest, "(?") {
		w.obstacle = w.rest[:strings.IndexAny(w.rest, ":)>")+1]
		return
	}
	switch r := w.next(); r {
	case '\\':
		w.escape(false)
	case '[':
		w.class()
	case '{', '}', ']':
		w.literal(r, specialOutside)
	default:
		w.out.WriteRune(r)
	}
}

// escape respells what follows a backslash, and reports whether it was a single character.
func (w *respeller) escape(inClass bool) bool {
	r := w.next()
	switch set, negated := classes[r], classes[r+'a'-'A']; {
	case set != "" && inClass:
		w.out.WriteString(set)
		return false
	case set != "":
		w.out.WriteString("[" + set + "]")
	case negated != "" && !inClass:
		w.out.WriteString("[^" + negated + "]")
	case r == 'n' || r == 'r' || r == 't':
		w.out.WriteString(`\` + string(r))
	case r >= '0' && r <= '9' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z':
		w.obstacle = `\` + string(r)
	case inClass:
		w.literal(r, specialInside)
	default:
		w.literal(r, specialOutside)
	}
	return true
}

func (w *respeller) class() {
	w.out.WriteByte('[')
	if w.take("^") {
		w.out.WriteByte('^')
	}
	for first := true; w.rest != "" && w.obstacle == "" && (first || !w.take("]")); first = false {
		if !first && strings.HasPrefix(w.rest, "-[") { // subtraction to XPath 2, and two characters to the others
			w.obstacle = "-["
			return
		}
		if w.obstacle = posixClass().FindString(w.rest); w.obstacle != "" {
			return
		}
		if w.member() && !strings.HasPrefix(w.rest, "-]") && w.take("-") {
			w.out.WriteByte('-')
			w.member()
		}
	}
	w.out.WriteByte(']')
}

// member respells one item of a class, and reports whether it can start a range.
func (w *respeller) member() bool {
	if w.copy(category()) {
		return false
	}
	if w.take(`\`) {
		return w.escape(true)
	}
	w.literal(w.next(), specialInside)
	return true
}
