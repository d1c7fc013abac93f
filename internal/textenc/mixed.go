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
	macLead int
}

const (
	macMargin = 2  // the lead that Mac Roman needs
	nonsense  = -5 // the sense of a character that Western text cannot have in its place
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
	run := 0 // as in Decode, four in a row are another script
	for i := range len(piece) {
		c := page.DecodeByte(piece[i])
		if run++; c < utf8.RuneSelf || strings.ContainsRune(anywhere+opening+closing+signs, c) {
			run = 0
		}
		if c >= utf8.RuneSelf && (run == 4 || sense(page, piece, i) == nonsense) || page == charmap.Windows1252 && cutOff(piece, i) {
			return "", i
		}
		b.WriteRune(c)
	}
	return b.String(), -1
}

// cutOff reports whether a piece ends at i with the first part of a common UTF-8 character.
func cutOff(piece string, i int) bool {
	rest := piece[i:]
	return rest == "\xE2\x80" || (rest == "\xC2" || rest == "\xC3") && i > 0 && unicode.IsLower(rune(piece[i-1]))
}

const (
	anywhere = "’–—…•·´\u00A0\u00AD"
	opening  = "‘“„«¿¡"
	closing  = "”»"
	signs    = "©®™°§£€±×½¼¾ºª"
)

// sense scores the byte at i as a character of page, by the ASCII letters on either side.
func sense(page *charmap.Charmap, text string, i int) int {
	var before, after rune
	if i > 0 && text[i-1] < utf8.RuneSelf {
		before = rune(text[i-1])
	}
	if i+1 < len(text) && text[i+1] < utf8.RuneSelf {
		after = rune(text[i+1])
	}
	follows, leads := unicode.IsLetter(before), unicode.IsLetter(after)
	switch c := page.DecodeByte(text[i]); {
	case c == utf8.RuneError:
		return nonsense
	case strings.ContainsRune(anywhere, c), strings.ContainsRune(opening, c) && !follows, strings.ContainsRune(closing, c) && !leads,
		strings.ContainsRune(signs, c) && !(follows && leads):
		return 2
	case strings.ContainsRune(opening+closing+signs, c):
		return -1
	case !unicode.Is(unicode.Latin, c) && c != 'µ':
		if follows && leads {
			return nonsense
		}
		return -1
	case unicode.IsUpper(c) && unicode.IsLower(before), unicode.IsLower(c) && unicode.IsUpper(after):
		return -3
	case follows || leads:
		return 2
	}
	return 0
}
