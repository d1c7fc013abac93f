// Package xsdregex reads the regular expressions of XML Schema 1.0 (part 2, appendix F), and
// rewrites them for Go's regexp.
//
// They look like Go's, but differ: they match a whole value, ^ and $ are plain characters, \d and \w
// know every script, \i and \c are the characters of XML names, \p{IsGreek} is a block of Unicode,
// and [a-z-[aeiou]] takes one class from another.
//
// An expression is rewritten from left to right, so that it stays as its author wrote it wherever
// it can. The result is only meant for text that XML can hold.
package xsdregex

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/lazy"
)

// Error says why an expression is refused.
type Error struct {
	Position int    // in characters, from 1
	Cause    string // such as: a "[" is never closed
}

func (e *Error) Error() string { return fmt.Sprintf("%s (character %d)", e.Cause, e.Position) }

// IsTooLarge reports whether the expression may be right, and is only beyond the limits.
func (e *Error) IsTooLarge() bool { return e.Cause == tooLarge }

// Compile returns a matcher for whole values.
func Compile(expr string) (*regexp.Regexp, error) {
	p := parser{expr: expr, rest: expr, exact: true}
	translated, err := p.whole()
	if err != nil {
		return nil, err
	}
	re, err := regexp.Compile("^(?:" + translated + ")$")
	if err != nil { // only its size can be at fault
		return nil, &Error{Position: 1, Cause: tooLarge}
	}
	return re, nil
}

// Translate rewrites an expression for people to read, without anchors. To keep it short, it differs
// from Compile in two ways: "." also matches a carriage return, and \i and \c take the letters of
// today's Unicode, where XML 1.0 lists those of Unicode 2.
func Translate(expr string) (string, error) {
	p := parser{expr: expr, rest: expr}
	return p.whole()
}

const (
	maxDepth  = 200     // of parentheses and subtractions
	maxLength = 1 << 20 // of a translation, in bytes
	maxRepeat = 1000    // in Go, also for counts within counts multiplied
	maxAtoms  = 100_000 // in a matcher, where each takes memory
	unbounded = -1
	tooLarge  = "it is too large to check"
)

type parser struct {
	expr  string
	rest  string // what is still to be read
	exact bool   // see Translate
	depth int
	err   error // the first fault, which ends the reading
}

// part is a piece of the translation.
type part struct {
	text    string
	repeats int // the most that the counts in it multiply to
	atoms   int // how many it has once the counts are written out
}

func (p *parser) fail(cause string) {
	if p.err == nil {
		read := p.expr[:len(p.expr)-len(p.rest)]
		p.err = &Error{Position: max(1, utf8.RuneCountInString(read)), Cause: cause}
	}
}

func (p *parser) more() bool { return p.rest != "" && p.err == nil }

func (p *parser) at(start string) bool { return strings.HasPrefix(p.rest, start) }

func (p *parser) skip(text string) { p.rest = strings.TrimPrefix(p.rest, text) }

func (p *parser) next() rune {
	r, size := utf8.DecodeRuneInString(p.rest)
	p.rest = p.rest[size:]
	return r
}

// enter goes into brackets of either kind, and leave reads the one that closes them.
func (p *parser) enter() {
	p.depth++
	if p.depth > maxDepth {
		p.fail(tooLarge)
	}
}

func (p *parser) leave(opening, closing string) {
	p.depth--
	if !p.at(closing) {
		p.fail(`a "` + opening + `" is never closed`)
	}
	p.skip(closing)
}

func (p *parser) whole() (string, error) {
	all := p.branches()
	if p.more() {
		p.next()
		p.fail(`a ")" closes nothing`)
	}
	if p.err != nil {
		return "", p.err
	}
	return all.text, nil
}

// branches reads up to a ")" or the end.
func (p *parser) branches() part {
	var text strings.Builder
	repeats := 1
	atoms := 0
	for p.more() && !p.at(")") {
		if p.at("|") {
			text.WriteRune(p.next())
			continue
		}
		piece := p.quantified(p.atom())
		text.WriteString(piece.text)
		repeats = max(repeats, piece.repeats)
		atoms += piece.atoms
		if text.Len() > maxLength || p.exact && atoms > maxAtoms {
			p.fail(tooLarge)
		}
	}
	return part{text.String(), repeats, atoms}
}

func (p *parser) atom() part {
	r := p.next()
	text := literal(r, specialOutside)
	switch r {
	case '(':
		return p.group()
	case '[':
		text = p.class().String()
	case '\\':
		text = p.escape().String()
	case '.':
		text = "."
		if p.exact {
			text = `[^\n\r]`
		}
	case '?', '*', '+':
		p.fail(fmt.Sprintf(`"%c" has nothing to repeat`, r))
	case ']':
		p.fail(`a "]" closes nothing`)
	}
	return part{text, 1, 1}
}

func (p *parser) group() part {
	p.enter()
	inner := p.branches()
	p.leave("(", ")")
	return part{"(" + inner.text + ")", inner.repeats, inner.atoms}
}

var quantity = lazy.Regexp(`^\{([0-9]+)(,([0-9]*))?\}`)

// quantified adds to an atom any quantifier that follows. Elsewhere, braces are plain characters.
func (p *parser) quantified(atom part) part {
	if p.at("?") || p.at("*") || p.at("+") {
		return part{atom.text + string(p.next()), atom.repeats, atom.atoms}
	}
	if !p.at("{") {
		return atom
	}
	m := quantity().FindStringSubmatch(p.rest)
	if m == nil {
		p.next()
		p.fail(`a "{" does not start a count such as {2} or {2,5}`)
		return atom
	}
	p.skip(m[0])
	least := p.count(m[1])
	most := least
	if m[2] == "," {
		most = unbounded
	} else if m[3] != "" {
		most = p.count(m[3])
	}
	if most != unbounded && most < least {
		p.fail("the count " + m[0] + " runs backwards")
		return atom
	}
	return p.repeat(atom, least, most)
}

func (p *parser) count(digits string) int {
	n, err := strconv.Atoi(digits)
	if err != nil || n > maxLength {
		p.fail(tooLarge)
		return 0
	}
	return n
}

// repeat writes a count that is too high for Go as several in a row: a{1500} as a{1000}a{500}.
func (p *parser) repeat(atom part, least, most int) part {
	atoms := atom.atoms * max(1, least, most)
	step := maxRepeat / atom.repeats
	repeats := atom.repeats * max(1, min(step, max(least, most)))
	var text strings.Builder
	for max(least, most) > step {
		if text.Len() > maxLength {
			p.fail(tooLarge)
			return atom
		}
		needed := min(least, step)
		text.WriteString(atom.text + quantifier(needed, step))
		least -= needed
		if most != unbounded {
			most -= step
		}
	}
	return part{text.String() + atom.text + quantifier(least, most), repeats, atoms}
}

func quantifier(least, most int) string {
	switch most {
	case least:
		return fmt.Sprintf("{%d}", least)
	case unbounded:
		return fmt.Sprintf("{%d,}", least)
	}
	return fmt.Sprintf("{%d,%d}", least, most)
}
