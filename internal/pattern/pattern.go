// Package pattern compiles a profile's regular expressions, explains their faults, and rewrites them
// in the syntax that RE2, JavaScript (with the u flag) and XPath 2 share.
package pattern

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"
)

// compiled holds each matcher that has been made: a profile's few expressions are asked for many times.
var compiled sync.Map

// Compile returns a matcher for whole values.
func Compile(expr string) (*regexp.Regexp, error) {
	if re, ok := compiled.Load(expr); ok {
		return re.(*regexp.Regexp), nil
	}
	// It is parsed alone first, since the parentheses added below would make a)|(b valid.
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
	looksAround := strings.HasPrefix(e.Expr, "(?=") || strings.HasPrefix(e.Expr, "(?!") || strings.HasPrefix(e.Expr, "(?<")
	switch {
	case looksAround:
		return "it looks ahead or behind, which validators cannot do", "Describe the whole value instead, or add a rule with assert."
	case e.Code == syntax.ErrMissingBracket:
		return `a "[" is never closed`, `Close it, or write \[ for the bracket itself.`
	case e.Code == syntax.ErrMissingParen || e.Code == syntax.ErrUnexpectedParen:
		return "its parentheses do not pair up", `Pair them, or write \( and \) for the characters themselves.`
	case e.Code == syntax.ErrMissingRepeatArgument || e.Code == syntax.ErrInvalidRepeatOp:
		return fmt.Sprintf(`"%s" has nothing to repeat`, e.Expr),
			`Write .* for any text, or put \ before the sign to mean the character itself.`
	case e.Code == syntax.ErrInvalidEscape:
		return e.Expr + " has no meaning here", `Use \d, \w, \s, or characters in square brackets; write \\ for a backslash.`
	}
	return fmt.Sprintf(`"%s" is wrong (%s)`, e.Expr, e.Code), "Correct that part."
}
