package xpath

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file says what is wrong with an expression that cannot be split into tokens, or whose
// brackets do not pair up.

const curlyQuotes = "“”‘’„‚«»‹›″′`´"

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
			// This text ran on to the quote that opens the next value, as in [@a="x][@b="y"].
			rest = t.text
			at = t.offset
			break
		}
		isWord := t.kind == nameToken && !isOperator(t.text)
		if last.kind == literalToken && isWord && last.touches(t) {
			return unexpected(last, t) // an apostrophe, as in 'it's'
		}
		last = t
	}
	i := strings.IndexAny(rest, curlyQuotes)
	if i >= 0 {
		after := strings.TrimLeft(rest[i:], curlyQuotes)
		endsValue := after == "" || strings.IndexAny(after, "]),"+space) == 0
		if endsValue {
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
	var open []int // where each bracket stands that is not yet closed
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
			if strings.HasPrefix(unquote(t), closer) {
				continue // the bracket is itself the value
			}
			message := fmt.Sprintf("The closing quote is misplaced: this %q is inside the quotes, so the %q is never closed.", closer, opener)
			hint := fmt.Sprintf("Put the quote before the bracket: %s%c%s", t.text[:i], t.text[0], closer)
			return &Error{t.offset + i, message, hint}
		}
	}
	return &Error{tokens[0].offset, fmt.Sprintf("This %q is never closed.", opener), fmt.Sprintf("Add the missing %q%s.", closer, where)}
}
