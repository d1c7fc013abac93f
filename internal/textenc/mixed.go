package textenc

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Mixed decodes a file piece by piece, such as cell by cell, when its encoding may only show late
// or differ between rows. A piece that is not UTF-8 is read in the encoding that has made most sense
// of the file so far.
type Mixed struct {
	evidence   evidence
	page       *codePage // nil while everything has been UTF-8
	unreadable string
	words      []string  // that the page was chosen by
	used, told *codePage // by Decode and by Guess, last
}

// Learn weighs whole lines. Every piece has to be among them before it is decoded.
func (m *Mixed) Learn(lines []byte) {
	if m.evidence.bytes >= enoughBytes || utf8.Valid(lines) {
		return
	}
	for _, word := range m.evidence.weigh(string(lines)) {
		m.words = append(m.words, strings.Clone(word))
	}
	m.page, m.unreadable = m.evidence.best()
}

// Refusal returns an error without a line if the file is in an encoding that cannot be read, or else nil.
func (m *Mixed) Refusal() *Error {
	if m.unreadable == "" {
		return nil
	}
	return &Error{Message: cannotRead(m.unreadable), Hint: HowToSave}
}

// Guess returns the encoding that Decode has begun to use since the last call, or nil.
func (m *Mixed) Guess() *Guess {
	if m.used == m.told {
		return nil
	}
	m.told = m.used
	words := m.used.decode(strings.Join(m.words, " "))
	return &Guess{Encoding: m.used.name, sample: sampleOf(string(words))}
}

// Encoding names the one in which Decode tries a piece that is not UTF-8.
func (m *Mixed) Encoding() string { return m.page.name }

// Plain reports, quickly, that Decode would leave text and its parts as they are.
func (m *Mixed) Plain(text string) bool {
	return utf8.ValidString(text) && (m.page == nil || utf8.RuneCountInString(text) == len(text))
}

// Decode returns a piece as UTF-8 and -1, or else the offset of a byte that makes no sense.
func (m *Mixed) Decode(piece string) (text string, bad int) {
	if m.Plain(piece) {
		return piece, -1
	}
	if m.page == nil {
		m.page = western
	}
	isWestern := m.page == western || m.page == macRoman
	bad, hasUTF8 := firstInvalid(piece)
	// Pairs of Cyrillic or Polish letters are often UTF-8 by chance. Western ones are not.
	if hasUTF8 && (isWestern || bad < 0) {
		return piece, bad
	}
	decoded := m.page.decode(piece)
	bad = slices.Index(decoded, utf8.RuneError)
	if isWestern {
		bad = m.page.firstNotWestern(piece, decoded)
	}
	if bad >= 0 {
		return "", bad
	}
	m.used = m.page
	if len(m.words) == 0 {
		m.words = []string{piece}
	}
	return string(decoded), -1
}

// firstNotWestern returns the offset of the first character that Western text would not have, or -1.
func (p *codePage) firstNotWestern(piece string, decoded []rune) int {
	run := 0 // accented letters in a row
	for i, c := range decoded {
		if c < utf8.RuneSelf {
			run = 0
			continue
		}
		run++
		if strings.ContainsRune(anywhere+opening+quotes+signs, c) {
			run = 0
		}
		cutUTF8 := p == western && cutOff(piece, i)
		if run == otherScriptRun || p.sense(decoded, i) == nonsense || cutUTF8 {
			return i
		}
	}
	return -1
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
