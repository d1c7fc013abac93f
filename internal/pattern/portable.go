package pattern

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/lazy"
)

// The three syntaxes differ in what \d, \w and \s match, and in which characters may or must be
// escaped. An expression is rewritten as text, from left to right, so that it stays as its author
// wrote it wherever it can. Printing RE2's syntax tree would not keep that.

// shorthands has the characters that \d, \w and \s stand for in RE2. XPath 2 would match those of
// every script.
var shorthands = map[rune]string{'d': "0-9", 'w': "A-Za-z0-9_", 's': ` \t\n\r`}

// The characters that are escaped to stand for themselves, outside and inside square brackets.
const (
	specialOutside = `\.?*+{}()[]|^$`
	specialInside  = `\[]^-`
)

var (
	repeatCount = lazy.Regexp(`^\{(0|[1-9][0-9]*)(,(0|[1-9][0-9]*)?)?\}`) // {2,5}
	posixClass  = lazy.Regexp(`^\[:\^?[a-z]+:\]`)                         // [:alpha:]
	codePoint   = lazy.Regexp(`^\{([0-9A-Fa-f]+)\}`)                      // what follows the x of \x{200C}
	// category matches the Unicode categories that all three know, such as \p{Lu}.
	category = lazy.Regexp(`^\\[pP]\{(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)\}`)
)

// Portable rewrites a valid RE2 expression in the shared syntax. If a part cannot be written in it,
// Portable returns expr as it is, and that part.
func Portable(expr string) (portable, obstacle string) {
	w := rewriter{rest: expr}
	for w.more() {
		w.outside()
	}
	if w.obstacle != "" {
		return expr, w.obstacle
	}
	return w.out.String(), ""
}

type rewriter struct {
	rest     string // what is still to be read
	obstacle string // the first part that is not portable
	out      strings.Builder
}

func (w *rewriter) more() bool { return w.rest != "" && w.obstacle == "" }

func (w *rewriter) at(start string) bool { return strings.HasPrefix(w.rest, start) }

// skip passes over text that comes next.
func (w *rewriter) skip(text string) { w.rest = strings.TrimPrefix(w.rest, text) }

// keep copies text that comes next.
func (w *rewriter) keep(text string) {
	w.skip(text)
	w.out.WriteString(text)
}

func (w *rewriter) next() rune {
	r, size := utf8.DecodeRuneInString(w.rest)
	w.rest = w.rest[size:]
	return r
}

// literal writes a character that stands for itself.
func (w *rewriter) literal(r rune, special string) {
	if strings.ContainsRune(special, r) {
		w.out.WriteByte('\\')
	}
	w.out.WriteRune(r)
}

// outside rewrites the next part, which is not inside square brackets.
func (w *rewriter) outside() {
	switch {
	case repeatCount().MatchString(w.rest):
		w.keep(repeatCount().FindString(w.rest))
	case category().MatchString(w.rest):
		w.keep(category().FindString(w.rest))
	case w.at("(?:"): // XPath 2 has only plain groups
		w.skip("(?:")
		w.out.WriteByte('(')
	case w.at("(?"): // flags such as (?i), or a group's name
		end := strings.IndexAny(w.rest, ":)>")
		w.obstacle = w.rest[:end+1]
	case w.at(`\`):
		w.escapeOutside()
	case w.at("["):
		w.class()
	case w.at("{"), w.at("}"), w.at("]"): // only RE2 takes a stray one for itself
		w.literal(w.next(), specialOutside)
	default:
		w.out.WriteRune(w.next())
	}
}

func (w *rewriter) escapeOutside() {
	w.skip(`\`)
	r := w.next()
	switch r {
	case 'd', 'w', 's':
		w.out.WriteString("[" + shorthands[r] + "]")
	case 'D', 'W', 'S':
		w.out.WriteString("[^" + shorthands[unicode.ToLower(r)] + "]")
	default:
		w.escaped(r, specialOutside)
	}
}

// escaped writes a single character that followed a backslash.
func (w *rewriter) escaped(r rune, special string) {
	isLetterOrDigit := r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r))
	switch {
	case r == 'n' || r == 'r' || r == 't':
		w.out.WriteString(`\` + string(r))
	case r == 'x' && codePoint().MatchString(w.rest):
		w.numbered(special)
	case isLetterOrDigit: // such as \b or \x41
		w.obstacle = `\` + string(r)
	default:
		w.literal(r, special)
	}
}

// numbered writes a character that was given by its number, for which the syntaxes share no escape.
func (w *rewriter) numbered(special string) {
	m := codePoint().FindStringSubmatch(w.rest)
	n, err := strconv.ParseInt(m[1], 16, 32)
	r := rune(n)
	fitsXML := r >= ' ' && utf8.ValidRune(r) && r != 0xFFFE && r != 0xFFFF
	if err != nil || !fitsXML {
		w.obstacle = `\x` + m[0]
		return
	}
	w.skip(m[0])
	w.literal(r, special)
}

// class rewrites a list of characters in square brackets.
func (w *rewriter) class() {
	w.keep("[")
	if w.at("^") {
		w.keep("^")
	}
	w.rangeOrMember() // the first may be a "]", which does not close the list
	for w.more() && !w.at("]") {
		if w.at("-[") { // subtraction to XPath 2, and two characters to the others
			w.obstacle = "-["
			return
		}
		w.rangeOrMember()
	}
	w.keep("]")
}

func (w *rewriter) rangeOrMember() {
	w.obstacle = posixClass().FindString(w.rest)
	if w.obstacle != "" {
		return
	}
	single := w.member()
	if single && w.at("-") && !w.at("-]") {
		w.keep("-")
		w.member()
	}
}

// member rewrites one item of a class, and reports whether it is a single character, which can
// start a range.
func (w *rewriter) member() (single bool) {
	if category().MatchString(w.rest) {
		w.keep(category().FindString(w.rest))
		return false
	}
	if !w.at(`\`) {
		w.literal(w.next(), specialInside)
		return true
	}
	w.skip(`\`)
	r := w.next()
	if characters, ok := shorthands[r]; ok {
		w.out.WriteString(characters)
		return false
	}
	w.escaped(r, specialInside)
	return true
}
