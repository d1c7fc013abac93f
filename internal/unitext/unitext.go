// Package unitext says when text that differs in its bytes is the same to a reader: which
// characters cannot be seen, when a value is blank, and in what form values are compared.
//
// The manual's page on the rule file states the same for other people's programs, and
// themes/classic/checker.js for the site.
package unitext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// invisible is a fixed list rather than Unicode's categories, which change between its versions
// and which XSLT 1 cannot name.
var invisible = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x0085, Hi: 0x0085, Stride: 1}, // next line
		{Lo: 0x00A0, Hi: 0x00A0, Stride: 1}, // no-break space
		{Lo: 0x00AD, Hi: 0x00AD, Stride: 1}, // soft hyphen
		{Lo: 0x034F, Hi: 0x034F, Stride: 1}, // grapheme joiner
		{Lo: 0x061C, Hi: 0x061C, Stride: 1}, // Arabic letter mark
		{Lo: 0x1680, Hi: 0x1680, Stride: 1}, // Ogham space
		{Lo: 0x180E, Hi: 0x180E, Stride: 1}, // Mongolian vowel separator
		{Lo: 0x2000, Hi: 0x200F, Stride: 1}, // spaces of set widths, zero-width characters, direction marks
		{Lo: 0x2028, Hi: 0x202F, Stride: 1}, // line and paragraph separators, direction marks, narrow no-break space
		{Lo: 0x205F, Hi: 0x2064, Stride: 1}, // mathematical space, word joiner, invisible operators
		{Lo: 0x2066, Hi: 0x2069, Stride: 1}, // direction isolates
		{Lo: 0x3000, Hi: 0x3000, Stride: 1}, // ideographic space
		{Lo: 0xFEFF, Hi: 0xFEFF, Stride: 1}, // zero-width no-break space, or byte order mark
	},
}

// IsInvisible reports whether r is a space beyond ASCII, a zero-width character, a direction mark
// or a soft hyphen.
func IsInvisible(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(invisible, r) }

// HasInvisible reports whether text holds an invisible character.
func HasInvisible(text string) bool { return strings.ContainsFunc(text, IsInvisible) }

// Invisibles returns every invisible character.
func Invisibles() string {
	var all []rune
	for _, run := range invisible.R16 {
		for r := run.Lo; r <= run.Hi; r++ {
			all = append(all, rune(r))
		}
	}
	return string(all)
}

// InvisibleRanges returns the invisible characters as they stand between the square brackets of a
// regular expression. They are not escaped, since RE2, JavaScript and XPath 2 share no such escape.
func InvisibleRanges() string {
	var ranges []rune
	for _, run := range invisible.R16 {
		ranges = append(ranges, rune(run.Lo))
		if run.Hi > run.Lo {
			ranges = append(ranges, '-', rune(run.Hi))
		}
	}
	return string(ranges)
}

// IsBlank reports whether text has nothing but XML's white space and invisible characters.
func IsBlank(text string) bool {
	for _, r := range text {
		isSpace := r == ' ' || r == '\n' || r == '\t' || r == '\r'
		if !isSpace && !IsInvisible(r) {
			return false
		}
	}
	return true
}

// Visible returns text as it looks: without the characters that have no width, trimmed, and with
// one plain space for each run of spaces of any kind.
func Visible(text string) string {
	dropWidthless := func(r rune) rune {
		if IsInvisible(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}
	return strings.Join(strings.Fields(strings.Map(dropWidthless, text)), " ")
}

// Compose returns the form in which values are compared, Unicode's NFC: "é" is one character,
// though a Mac or a MARC record may store an "e" and an accent. Text that has it already is not copied.
func Compose(text string) string { return norm.NFC.String(text) }

// Decompose returns the other usual spelling, Unicode's NFD.
func Decompose(text string) string { return norm.NFD.String(text) }

// Fold returns the form in which values are compared where case is ignored.
func Fold(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	// Some letters, such as "ǰ", have a composed form only in lower case.
	return Compose(strings.Map(FoldLetter, Compose(text)))
}

// FoldLetter returns a letter's lower case. Greek has two for Σ, which count as one.
func FoldLetter(r rune) rune {
	if r == 'ς' {
		return 'σ'
	}
	return unicode.ToLower(r)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
