package xpath

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/xmltree"
)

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
	offset int
}

const (
	space       = " \t\r\n"
	curlyQuotes = "“”‘’„‚«»‹›″′`´"
)

// symbols has the longer spellings first.
var symbols = strings.Fields("// :: .. != <= >= / . @ , ( ) [ ] | + - * = < >")

// scan splits an expression into tokens, the last of which is an endToken.
func scan(src string) ([]token, *Error) {
	for i, r := range src {
		if r == utf8.RuneError && !strings.HasPrefix(src[i:], "\uFFFD") {
			return nil, &Error{i, "The expression holds a byte that is not UTF-8 text.", "Save the file as UTF-8."}
		}
	}
	var tokens []token
	for rest := src; ; {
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
		tokens, rest = append(tokens, token{kind, rest[:size], at}), rest[size:]
	}
}

// nextToken measures the token that s starts with. The size is 0 if there is none.
func nextToken(s string) (tokenKind, int) {
	if s[0] == '"' || s[0] == '\'' {
		if i := strings.IndexByte(s[1:], s[0]); i >= 0 {
			return literalToken, i + 2
		}
		return literalToken, 0
	}
	if n := numberLength(s); n > 0 {
		return numberToken, n
	}
	if n := nameLength(s); n > 0 {
		if after, ok := strings.CutPrefix(s[n:], ":"); ok {
			if strings.HasPrefix(after, "*") {
				n += 2
			} else if local := nameLength(after); local > 0 {
				n += 1 + local
			}
		}
		return nameToken, n
	}
	for _, symbol := range symbols {
		if strings.HasPrefix(s, symbol) {
			return symbolToken, len(symbol)
		}
	}
	return symbolToken, 0
}

// numberLength measures the digits, with at most one decimal point, that s starts with.
func numberLength(s string) int {
	n, point := 0, false
	for ; n < len(s) && ('0' <= s[n] && s[n] <= '9' || s[n] == '.' && !point); n++ {
		point = point || s[n] == '.'
	}
	if n == 1 && point {
		return 0
	}
	return n
}

func nameLength(s string) int {
	for i, r := range s {
		if r == ':' || !xmltree.IsNameChar(r) || i == 0 && !xmltree.IsNameStart(r) {
			return i
		}
	}
	return len(s)
}

// foreignSymbols are spellings from other languages and from word processors.
var foreignSymbols = []struct{ text, message, hint string }{
	{"==", `XPath has no "==".`, `Write a single "=".`},
	{"&&", `XPath has no "&&".`, `Write "and".`},
	{"||", `XPath 1.0 has no "||".`, `Write "or" between conditions, or concat(a, b) to join text.`},
	{"<>", `XPath has no "<>".`, `Write "!=".`},
	{"=>", `XPath 1.0 has no "=>".`, `Write ">=" for "at least".`},
	{"=<", `XPath has no "=<".`, `Write "<=" for "at most".`},
	{"&lt;", `"&lt;" is needed only inside an XML file.`, `Write "<".`},
	{"&gt;", `"&gt;" is needed only inside an XML file.`, `Write ">".`},
	{"&quot;", `"&quot;" is needed only inside an XML file.`, `Write a straight quote (").`},
	{"&", `XPath has no "&".`, `Write "and" between conditions, or concat(a, b) to join text.`},
	{`\`, "A backslash does not separate steps.", `Write a forward slash, as in titleInfo/title.`},
	{"(:", "Comments inside an expression belong to XPath 2, and this is XPath 1.0.", "Remove the comment."},
	{"%", `XPath has no "%".`, `Write "mod" for a remainder.`},
	{"–", "This is a typographic dash (–).", `Write a plain hyphen (-).`},
	{"—", "This is a typographic dash (—).", `Write a plain hyphen (-).`},
}

func foreignSymbol(rest string, at int) *Error {
	for _, f := range foreignSymbols {
		if strings.HasPrefix(rest, f.text) {
			return &Error{at, f.message, f.hint}
		}
	}
	return nil
}

// unreadable explains why no token starts at rest.
func unreadable(rest string, at int, before []token) *Error {
	r, _ := utf8.DecodeRuneInString(rest)
	var last token
	if len(before) > 0 {
		last = before[len(before)-1]
	}
	switch {
	case strings.ContainsRune(curlyQuotes, r):
		return curly(rest, at)
	case r == '"' || r == '\'':
		return openQuote(rest, at, before)
	case r == '$' && newerSyntax[last.text] != "":
		return newer(last)
	case r == '$':
		return &Error{at, fmt.Sprintf("%s is a variable, and a profile has no variables.", rest[:1+nameLength(rest[1:])]),
			"Write the value or the path itself."}
	case r == '!':
		return &Error{at, `XPath 1.0 has "!" only in "!=".`, "To reverse a condition, write not(...)."}
	case r == ':' && last.text == "*":
		return &Error{last.offset, `"*:name" belongs to XPath 2, and this is XPath 1.0.`, `Write *[local-name() = "name"].`}
	case r == ':':
		return &Error{at, "A colon cannot stand here.", "Write a prefixed name without spaces (xlink:href), and an axis with two colons (parent::name)."}
	case unicode.IsSpace(r) || !unicode.IsGraphic(r):
		return &Error{at, fmt.Sprintf("There is an invisible character (%U) here, perhaps pasted from a document.", r),
			"Delete it, or type an ordinary space in its place."}
	}
	return &Error{at, fmt.Sprintf(`The character "%c" has no meaning in XPath 1.0.`, r), "If it is part of a value, put the value in quotes."}
}

// openQuote explains the quote that starts rest and has no partner. The fault is often earlier.
func openQuote(rest string, at int, before []token) *Error {
	var last token
	for _, t := range before {
		if t.kind == literalToken && strings.HasSuffix(strings.TrimRight(unquote(t), space), "=") {
			rest, at = t.text, t.offset // it ran on to the quote that opens the next value
			break
		}
		if last.kind == literalToken && t.kind == nameToken && operators[t.text] == 0 && t.offset == last.offset+len(last.text) {
			return unexpected(last, t) // an apostrophe, as in 'it's'
		}
		last = t
	}
	if i := strings.IndexAny(rest, curlyQuotes); i >= 0 {
		if after := strings.TrimLeft(rest[i:], curlyQuotes); after == "" || strings.IndexAny(after, "]),"+space) == 0 {
			return curly(rest[i:], at+i)
		}
	}
	if last.kind == literalToken || last.text == "]" || last.text == ")" {
		return &Error{at, fmt.Sprintf("This quote (%c) is misplaced: no text can start here.", rest[0]), "Remove it."}
	}
	return &Error{at, fmt.Sprintf("This quote (%c) has no partner.", rest[0]),
		fmt.Sprintf("Put the same straight quote on both sides of the text, as in [@type=%ctext%[1]c].", rest[0])}
}

func curly(rest string, at int) *Error {
	r, _ := utf8.DecodeRuneInString(rest)
	return &Error{at, fmt.Sprintf("This is a curly quote or a look-alike (%c), which XPath does not read as a quote.", r),
		`Type straight quotes (" or ') on both sides of the text.`}
}

var closers = map[string]string{"(": ")", "[": "]"}

// checkBrackets finds a bracket without a partner, so that the parser need not guess at one.
func checkBrackets(tokens []token) *Error {
	var open []int
	for i, t := range tokens {
		switch t.text {
		case "(", "[":
			open = append(open, i)
		case ")", "]":
			if len(open) == 0 {
				return &Error{t.offset, fmt.Sprintf("This %q closes nothing.", t.text), "Remove it, or add the bracket that opens it."}
			}
			last := open[len(open)-1]
			if closers[tokens[last].text] != t.text {
				return unclosed(tokens[last:i], fmt.Sprintf(" before the %q", t.text))
			}
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return unclosed(tokens[open[len(open)-1]:], "")
	}
	return nil
}

// unclosed reports that the bracket in tokens[0] is not closed by the tokens after it.
func unclosed(tokens []token, where string) *Error {
	opener := tokens[0].text
	closer := closers[opener]
	for _, t := range tokens {
		if t.kind == literalToken && strings.Count(t.text, closer) > strings.Count(t.text, opener) {
			i := strings.Index(t.text, closer)
			if i == 1 {
				continue // the bracket is itself the value
			}
			return &Error{t.offset + i, fmt.Sprintf("The closing quote is misplaced: this %q is inside the quotes, so the %q is never closed.", closer, opener),
				fmt.Sprintf("Put the quote before the bracket: %s%c%s", t.text[:i], t.text[0], closer)}
		}
	}
	return &Error{tokens[0].offset, fmt.Sprintf("This %q is never closed.", opener), fmt.Sprintf("Add the missing %q%s.", closer, where)}
}
