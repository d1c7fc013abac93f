package simple

// The types whose values are text, names, truth or bytes.

import (
	"encoding/base64"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/xsdregex"
)

var (
	stringPrimitive   = &primitive{name: "string", length: utf8.RuneCountInString, unit: "character"}
	uriPrimitive      = &primitive{name: "anyURI", length: utf8.RuneCountInString, unit: "character"}
	booleanPrimitive  = &primitive{name: "boolean", canonical: canonicalBoolean}
	hexPrimitive      = &primitive{name: "hexBinary", canonical: strings.ToUpper, length: hexLength, unit: "byte"}
	base64Primitive   = &primitive{name: "base64Binary", canonical: withoutSpaces, length: base64Length, unit: "byte"}
	qNamePrimitive    = &primitive{name: "QName", canonical: localName, isName: true}
	notationPrimitive = &primitive{name: "NOTATION", canonical: localName, isName: true}
)

// whiteSpace is what is done to a text before it is read. Each does more than the one before.
type whiteSpace int

const (
	preserve whiteSpace = iota
	replace             // tabs and line ends become spaces
	collapse            // and spaces are left only between words, one at a time
)

var whiteSpaceNames = []string{preserve: "preserve", replace: "replace", collapse: "collapse"}

func isSpace(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func (w whiteSpace) apply(text string) string {
	if w == preserve {
		return text
	}
	if w == collapse {
		text = strings.TrimFunc(text, isSpace)
	}
	for _, other := range [...]string{"\t", "\n", "\r"} {
		text = strings.ReplaceAll(text, other, " ")
	}
	for w == collapse && strings.Contains(text, "  ") {
		text = strings.ReplaceAll(text, "  ", " ")
	}
	return text
}

// consistsOf reports whether text has characters, and only such as pass the test.
func consistsOf(text string, test func(rune) bool) bool {
	for _, r := range text {
		if !test(r) {
			return false
		}
	}
	return text != ""
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func isLetterOrDigit(r rune) bool { return isLetter(r) || isDigit(r) }

func isHexDigit(r rune) bool { return isDigit(r) || 'a' <= r && r <= 'f' || 'A' <= r && r <= 'F' }

func isNameToken(text string) bool { return consistsOf(text, xsdregex.IsNameChar) }

func isName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return isNameToken(text) && xsdregex.IsNameStart(first)
}

func isNCName(text string) bool { return isName(text) && !strings.Contains(text, ":") }

func isQName(text string) bool {
	prefix, local, hasPrefix := strings.Cut(text, ":")
	if hasPrefix {
		return isNCName(prefix) && isNCName(local)
	}
	return isNCName(text)
}

func localName(qName string) string { return qName[strings.IndexByte(qName, ':')+1:] }

func prefixOf(qName string) string {
	prefix, _, hasPrefix := strings.Cut(qName, ":")
	if !hasPrefix {
		return ""
	}
	return prefix
}

// resolve adds what needs no declaration: the prefix xml, and names without a namespace.
func (n Namespaces) resolve(prefix string) (space string, ok bool) {
	if prefix == "xml" {
		return "http://www.w3.org/XML/1998/namespace", true
	}
	if n != nil {
		space, ok = n(prefix)
	}
	return space, ok || prefix == ""
}

func isLanguage(text string) bool {
	const longestPart = 8
	allowed := isLetter // only the first part has no digits
	for part := range strings.SplitSeq(text, "-") {
		if len(part) > longestPart || !consistsOf(part, allowed) {
			return false
		}
		allowed = isLetterOrDigit
	}
	return true
}

func isBoolean(text string) bool {
	return text == "true" || text == "false" || text == "1" || text == "0"
}

func canonicalBoolean(text string) string {
	if text == "true" || text == "1" {
		return "true"
	}
	return "false"
}

func isHex(text string) bool { return text == "" || len(text)%2 == 0 && consistsOf(text, isHexDigit) }

func hexLength(text string) int { return len(text) / 2 }

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

func isBase64(text string) bool {
	_, err := base64.StdEncoding.Strict().DecodeString(withoutSpaces(text))
	return err == nil
}

func base64Length(text string) int {
	return base64.RawStdEncoding.DecodedLen(len(strings.TrimRight(withoutSpaces(text), "=")))
}
