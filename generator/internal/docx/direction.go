package docx

// Word does not work out the direction of text as a browser does: each run has to state its own.

import (
	"unicode"
	"unicode/utf8"
)

var rightToLeftScripts = []*unicode.RangeTable{unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Adlam}

// firstRightToLeft is the start of the Hebrew block. It spares most text the search of the tables.
const firstRightToLeft = '\u0590'

func isRightToLeft(r rune) bool { return r >= firstRightToLeft && unicode.In(r, rightToLeftScripts...) }

// firstStretch returns the start of a text that runs in one direction. Spaces and punctuation run in
// the usual direction, unless they stand between two letters or digits of the other.
func firstStretch(text string, usuallyRightToLeft bool) (stretch string, rightToLeft bool) {
	end := 0 // of the stretch in the other direction, once the text has started with one
	for i, r := range text {
		isNeutral := !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
		if isNeutral {
			continue
		}
		isUsual := isRightToLeft(r) == usuallyRightToLeft
		switch {
		case isUsual && end > 0:
			return text[:end], !usuallyRightToLeft
		case isUsual:
			continue
		case end == 0 && i > 0:
			return text[:i], usuallyRightToLeft
		default:
			end = i + utf8.RuneLen(r)
		}
	}
	if end > 0 {
		return text[:end], !usuallyRightToLeft
	}
	return text, usuallyRightToLeft
}
