package textenc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Mixed decodes a file piece by piece, such as cell by cell, when its encoding may only show late
// or differ between rows. A piece that is not UTF-8 is read as Windows-1252, or as Mac Roman
// (the plain CSV of Excel for Mac) if that has made clearly better sense of the file so far.
type Mixed struct {
	legacy  bool // something was not UTF-8
	macLead int  // how much more sense the file has made as Mac Roman than as Windows-1252
}

// macMargin is the lead that Mac Roman needs, being much the rarer.
const macMargin = 2

// How much sense a character makes in its place in Western text.
const (
	likely    = 2
	neutral   = 0
	unlikely  = -1
	wrongCase = -3 // a capital after a small letter, or a small letter before a capital
	nonsense  = -5
)

// Learn weighs text that is yet to be decoded.
func (m *Mixed) Learn(text string) {
	for i := 0; i < len(text); {
		c, size := utf8.DecodeRuneInString(text[i:])
		if c == utf8.RuneError && size == 1 {
			m.legacy = true
			m.macLead += sense(charmap.Macintosh, text, i) - sense(charmap.Windows1252, text, i)
		}
		i += size
	}
}

// Plain reports, quickly, that Decode would leave text and its parts as they are.
func (m *Mixed) Plain(text string) bool {
	return utf8.ValidString(text) && (!m.legacy || utf8.RuneCountInString(text) == len(text))
}

// Decode returns a piece as UTF-8 and -1, or else the offset of a byte that makes no sense.
func (m *Mixed) Decode(piece string) (text string, bad int) {
	if m.Plain(piece) {
		return piece, -1
	}
	if bad, isUTF8 := firstInvalid(piece); isUTF8 {
		return piece, bad
	}
	m.Learn(piece)
	page := charmap.Windows1252
	if m.macLead > macMargin {
		page = charmap.Macintosh
	}
	var b strings.Builder
	run := 0 // accented letters in a row
	for i := range len(piece) {
		c := page.DecodeByte(piece[i])
		run++
		if c < utf8.RuneSelf || strings.ContainsRune(anywhere+opening+closing+signs, c) {
			run = 0
		}
		notWestern := c >= utf8.RuneSelf && (run == otherScriptRun || sense(page, piece, i) == nonsense)
		cutUTF8 := page == charmap.Windows1252 && cutOff(piece, i)
		if notWestern || cutUTF8 {
			return "", i
		}
		b.WriteRune(c)
	}
	return b.String(), -1
}

// cutOff reports whether a piece ends at i with the first part of a common UTF-8 character.
func cutOff(piece string, i int) bool {
	rest := piece[i:]
	switch rest {
	case "\xE2\x80": // a dash or a curly quotation mark
		return true
	case "\xC2", "\xC3": // an accented letter, unless it is the Â or Ã of a word in capitals
		return i > 0 && unicode.IsLower(rune(piece[i-1]))
	}
	return false
}

// Punctuation and signs, by where they stand in relation to a word.
const (
	anywhere = "’–—…•·´\u00A0\u00AD"
	opening  = "‘“„«¿¡"
	closing  = "”»"
	signs    = "©®™°§£€±×½¼¾ºª"
)

// sense scores the byte at i as a character of page, by the ASCII letters on either side.
func sense(page *charmap.Charmap, text string, i int) int {
	c := page.DecodeByte(text[i])
	before, after := asciiAt(text, i-1), asciiAt(text, i+1)
	afterLetter, beforeLetter := unicode.IsLetter(before), unicode.IsLetter(after)
	insideWord := afterLetter && beforeLetter
	isLatinLetter := unicode.Is(unicode.Latin, c) || c == 'µ'
	switch {
	case c == utf8.RuneError:
		return nonsense
	case strings.ContainsRune(anywhere, c),
		strings.ContainsRune(opening, c) && !afterLetter,
		strings.ContainsRune(closing, c) && !beforeLetter,
		strings.ContainsRune(signs, c) && !insideWord:
		return likely
	case strings.ContainsRune(opening+closing+signs, c):
		return unlikely
	case !isLatinLetter && insideWord:
		return nonsense
	case !isLatinLetter:
		return unlikely
	case unicode.IsUpper(c) && unicode.IsLower(before), unicode.IsLower(c) && unicode.IsUpper(after):
		return wrongCase
	case afterLetter || beforeLetter:
		return likely
	}
	return neutral
}
