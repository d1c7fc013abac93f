package hint

// Values are compared in a loose form, without what people get wrong while meaning the same: letter
// case, accents, spaces, punctuation, and the parts of an address that a browser adds.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

var (
	addressNoise = strings.NewReplacer("https://", "", "http://", "", "www.", "", "/page/", "/vocab/", "/data/", "/vocab/")
	// pageLanguage is the only query that may be dropped. Any other can be what tells two addresses apart.
	pageLanguage = lazy.Regexp(`\?language=[A-Za-z-]+$`)
)

func isAddress(value string) bool {
	return strings.Contains(value, "://") || strings.HasPrefix(value, "www.") || strings.HasPrefix(value, "urn:")
}

func loosen(value string) string { return joinWords(wordsOf(value)) }

// wordsOf returns the words of a value, in lower case and without accents.
func wordsOf(value string) []string {
	value = strings.ToLower(value)
	if strings.Contains(value, "/") {
		value = pageLanguage().ReplaceAllString(addressNoise.Replace(value), "")
	}
	plain := strings.Map(withoutAccent, norm.NFKD.String(unitext.Visible(value)))
	words := strings.FieldsFunc(plain, separatesWords)
	isNegative := len(words) > 0 && startsWithDigit(words[0]) && strings.HasPrefix(plain, "-"+words[0])
	if isNegative {
		words[0] = "-" + words[0]
	}
	return words
}

// withoutAccent drops the accents of European scripts. The marks of other scripts are often vowels.
func withoutAccent(r rune) rune {
	const firstAccent, lastAccent = '\u0300', '\u036f'
	if r >= firstAccent && r <= lastAccent {
		return -1
	}
	return r
}

// separatesWords is false of signs that have a meaning, as in "C++", "C#" and "<5".
func separatesWords(r rune) bool {
	if r == '#' || r == '%' {
		return false
	}
	return r == '|' || unicode.IsSpace(r) || unicode.IsPunct(r)
}

// joinWords runs words together, but keeps numbers apart: 1.5 is not 15.
func joinWords(words []string) string {
	var joined strings.Builder
	for i, word := range words {
		if i > 0 && endsWithDigit(words[i-1]) && startsWithDigit(word) {
			joined.WriteByte(' ')
		}
		joined.WriteString(word)
	}
	return joined.String()
}

func startsWithDigit(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsDigit(first)
}

func endsWithDigit(word string) bool {
	last, _ := utf8.DecodeLastRuneInString(word)
	return unicode.IsDigit(last)
}
