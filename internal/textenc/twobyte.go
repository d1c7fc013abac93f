package textenc

// The older encodings of Chinese, Japanese and Korean take two bytes for a character. Their tables
// are large, so they are only recognised, by the ranges in which their everyday characters lie.

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// byteRanges holds ranges of bytes, each with both its ends.
type byteRanges []struct{ from, to byte }

func (ranges byteRanges) has(b byte) bool {
	return slices.ContainsFunc(ranges, func(r struct{ from, to byte }) bool { return r.from <= b && b <= r.to })
}

type twoByteEncoding struct {
	name                      string
	single                    byteRanges // characters of one byte, besides ASCII
	second                    byteRanges // of any character
	commonFirst, commonSecond byteRanges // of everyday characters and punctuation
}

var (
	upperBytes    = byteRanges{{0xA1, 0xFE}}
	extendedBytes = byteRanges{{0x40, 0x7E}, {0x80, 0xFE}}
	big5Bytes     = byteRanges{{0x40, 0x7E}, {0xA1, 0xFE}}
)

// Of two twoByteEncodings that make equal sense, the earlier is taken, having the narrower ranges.
var twoByteEncodings = [...]twoByteEncoding{
	{name: "Shift-JIS (Japanese)", single: byteRanges{{0xA1, 0xDF}}, second: extendedBytes,
		commonFirst: byteRanges{{0x81, 0x83}, {0x88, 0x98}}, commonSecond: extendedBytes},
	{name: "EUC-KR (Korean)", second: extendedBytes, commonFirst: byteRanges{{0xA1, 0xA3}, {0xB0, 0xC8}}, commonSecond: upperBytes},
	{name: "GBK (Chinese)", second: extendedBytes, commonFirst: byteRanges{{0xA1, 0xA3}, {0xB0, 0xD7}}, commonSecond: upperBytes},
	{name: "EUC-JP (Japanese)", second: upperBytes, commonFirst: byteRanges{{0xA1, 0xA5}, {0xB0, 0xCF}}, commonSecond: upperBytes},
	{name: "Big5 (Chinese)", second: big5Bytes, commonFirst: byteRanges{{0xA1, 0xA1}, {0xA4, 0xC6}}, commonSecond: big5Bytes},
}

// score says how much sense some bytes make in the encoding, on the scale of codePage.score.
func (e twoByteEncoding) score(text string) int {
	score := 0
	for i := 0; i < len(text); i++ {
		first := text[i]
		if first < utf8.RuneSelf || e.single.has(first) {
			continue
		}
		if i+1 == len(text) || !e.second.has(text[i+1]) {
			score += nonsense
			continue
		}
		isCommon := e.commonFirst.has(first) && e.commonSecond.has(text[i+1])
		// A Western accent and the letter after it also make a pair, but one among further letters.
		amongLetters := score == 0 && unicode.IsLetter(asciiAt(text, i-1)) || unicode.IsLetter(asciiAt(text, i+2))
		isAlone := len(text) == 2
		if isCommon && !amongLetters && !isAlone {
			score += 2 * likely
		}
		i++
	}
	return score
}
