package xpath

import (
	"strings"
	"unicode/utf8"

	"fieldguide/internal/xmltree"
)

// The scanner does not tell operators from names: "div" and "*" can be either, and the parser
// knows which from where they stand.

type tokenKind uint8

const (
	endToken  tokenKind = iota
	nameToken           // a, p:a or p:*
	numberToken
	literalToken // its text includes the quotes
	symbolToken
)

type token struct {
	kind   tokenKind
	text   string
	offset int // bytes into the source
}

// touches reports whether next follows t with no space between them.
func (t token) touches(next token) bool { return next.offset == t.offset+len(t.text) }

func unquote(t token) string { return t.text[1 : len(t.text)-1] }

const space = " \t\r\n"

// symbols has the longer spellings first.
var symbols = strings.Fields("// :: .. != <= >= / . @ , ( ) [ ] | + - * = < >")

// scan splits an expression into tokens, the last of which is an endToken.
func scan(src string) ([]token, *Error) {
	for i, r := range src {
		if r == utf8.RuneError && !strings.HasPrefix(src[i:], "\uFFFD") {
			return nil, &Error{i, "The expression holds a byte that is not UTF-8 text.", "Save the file as UTF-8."}
		}
	}
	const usualTokenLength = 4
	tokens := make([]token, 0, len(src)/usualTokenLength+1)
	rest := src
	for {
		rest = strings.TrimLeft(rest, space)
		at := len(src) - len(rest)
		if rest == "" {
			return append(tokens, token{endToken, "", at}), checkBrackets(tokens)
		}
		if err := foreignSymbol(rest, at); err != nil {
			return nil, err
		}
		kind, size := nextToken(rest)
		if size == 0 {
			return nil, unreadable(rest, at, tokens)
		}
		tokens = append(tokens, token{kind, rest[:size], at})
		rest = rest[size:]
	}
}

// nextToken measures the token that s starts with. The size is 0 if there is none.
func nextToken(s string) (tokenKind, int) {
	if s[0] == '"' || s[0] == '\'' {
		return literalToken, literalLength(s)
	}
	size := numberLength(s)
	if size > 0 {
		return numberToken, size
	}
	size = prefixedNameLength(s)
	if size > 0 {
		return nameToken, size
	}
	for _, symbol := range symbols {
		if strings.HasPrefix(s, symbol) {
			return symbolToken, len(symbol)
		}
	}
	return symbolToken, 0
}

// literalLength measures the text in quotes that s starts with. It is 0 if the quote is never closed.
func literalLength(s string) int {
	quote := s[:1]
	inside, _, closed := strings.Cut(s[1:], quote)
	if !closed {
		return 0
	}
	return len(inside) + 2*len(quote)
}

// numberLength measures the digits, with at most one decimal point, that s starts with.
func numberLength(s string) int {
	whole := countDigits(s)
	afterPoint, hasPoint := strings.CutPrefix(s[whole:], ".")
	if !hasPoint {
		return whole
	}
	decimals := countDigits(afterPoint)
	if whole+decimals == 0 { // a point alone is a step
		return 0
	}
	return whole + len(".") + decimals
}

func countDigits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}

// prefixedNameLength measures a, p:a or p:* at the start of s.
func prefixedNameLength(s string) int {
	first := nameLength(s)
	rest, hasColon := strings.CutPrefix(s[first:], ":")
	if first == 0 || !hasColon {
		return first
	}
	if strings.HasPrefix(rest, "*") {
		return first + len(":*")
	}
	local := nameLength(rest)
	if local == 0 { // the name is an axis, before "::"
		return first
	}
	return first + len(":") + local
}

// nameLength measures the name without a colon that s starts with.
func nameLength(s string) int {
	for i, r := range s {
		if r == ':' || !xmltree.IsNameChar(r) || i == 0 && !xmltree.IsNameStart(r) {
			return i
		}
	}
	return len(s)
}
