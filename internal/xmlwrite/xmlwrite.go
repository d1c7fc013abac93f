// Package xmlwrite escapes text for XML, so that a parser reads back the text that was written.
//
// The exceptions are the characters that XML cannot hold even as references, such as most control
// characters, and bytes that are not UTF-8. They become U+FFFD, the replacement character.
//
// The package exists because encoding/xml writes every quote and line break as a numeric
// reference, and people read the files that fieldguide writes.
package xmlwrite

import (
	"strings"
	"unicode"
)

var (
	// A parser turns a carriage return into a line break, unless it is written as a reference.
	inText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	// In an attribute it turns tabs and line breaks into spaces, too. A ">" is harmless there, and
	// stays readable in XPath.
	inAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")
)

// Text returns text as it is written between tags.
func Text(text string) string {
	return inText.Replace(replaceForbidden(text))
}

// Attribute returns a value as it is written between double quotes. The caller writes the quotes.
func Attribute(value string) string {
	escaped := inAttribute.Replace(replaceForbidden(value))
	return strings.ReplaceAll(escaped, `"`, "&quot;")
}

// QuotedAttribute returns a value with quotes around it. They are single quotes if the value holds
// a double one, so that a test such as @type = "text" stays readable.
func QuotedAttribute(value string) string {
	escaped := inAttribute.Replace(replaceForbidden(value))
	if strings.Contains(escaped, `"`) {
		return "'" + strings.ReplaceAll(escaped, "'", "&apos;") + "'"
	}
	return `"` + escaped + `"`
}

// Forbidden reports whether r is a character that no XML 1.0 document can hold.
func Forbidden(r rune) bool {
	switch r {
	case '\t', '\n', '\r':
		return false
	case '\uFFFE', '\uFFFF':
		return true
	}
	return r < ' '
}

func replaceForbidden(text string) string {
	return strings.Map(func(r rune) rune {
		if Forbidden(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
