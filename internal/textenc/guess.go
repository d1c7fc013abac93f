package textenc

// Text that is not UTF-8 does not say what it is. Its words are read in each older encoding, and
// scored by how much sense they make. Windows-1252 is by far the commonest, so another has to make
// plainly more sense. Whichever wins is only a guess, which the user is always told of.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/english"
)

const (
	// margin is the lead over Windows-1252 that another encoding must exceed.
	margin = 2
	// enoughBytes is how much text that is not UTF-8 is weighed. More would only take time.
	enoughBytes = 16 << 10
)

// HowToSave is the remedy for a text file in an older encoding.
const HowToSave = `Save it with the encoding UTF-8: in Notepad's Save As, choose "UTF-8"; in Excel's, "CSV UTF-8".`

// Guess tells the user how a file that is not UTF-8 was read.
type Guess struct {
	Line     int    // of the first text concerned; 0 if the file was read in pieces
	Encoding string // what the file seems to be in
	Garbled  bool   // that encoding cannot be read, so Windows-1252 stood in for it
	sample   string // some words, in quotation marks, as they were read
}

// Message says what was guessed and what came of it, in full sentences.
func (g *Guess) Message() string {
	if g.Garbled {
		return cannotRead(g.Encoding) + " It was read as " + Windows1252 + ", which garbles it: " + g.sample + "."
	}
	return "The file is not UTF-8, so its encoding was guessed to be " + g.Encoding + ". Check that this reads right: " + g.sample + "."
}

func cannotRead(encoding string) string {
	return "The file is not UTF-8. It seems to be in " + encoding + ", which cannot be read."
}

// sampleOf quotes the first few words of decoded text that each show a further character outside ASCII.
func sampleOf(text string) string {
	const wordsShown, longestWord = 3, 30
	var words []string
	var shown []rune
	isNew := func(c rune) bool { return c >= utf8.RuneSelf && !slices.Contains(shown, c) }
	endsWord := func(c rune) bool { return c < utf8.RuneSelf && !unicode.IsLetter(c) && !unicode.IsDigit(c) }
	for word := range strings.FieldsFuncSeq(text, endsWord) {
		if !strings.ContainsFunc(word, isNew) {
			continue
		}
		words = append(words, `"`+english.Shorten(word, longestWord)+`"`)
		if len(words) == wordsShown {
			break
		}
		for _, c := range word {
			if isNew(c) {
				shown = append(shown, c)
			}
		}
	}
	return strings.Join(words, ", ")
}

// evidence adds up how much sense a file's words make in each encoding.
type evidence struct {
	bytes    int // weighed so far
	page     [len(codePages)]int
	twoBytes [len(twoByteEncodings)]int
}

// weigh adds the words of text that are not UTF-8, and returns them.
func (e *evidence) weigh(text string) (words []string) {
	// The second byte of a Chinese or Japanese character may be any from @ up.
	endsWord := func(c rune) bool { return c < '@' }
	for word := range strings.FieldsFuncSeq(text, endsWord) {
		if e.bytes >= enoughBytes {
			break
		}
		if isMostlyUTF8(word) {
			continue
		}
		word = word[:min(len(word), enoughBytes)]
		words = append(words, word)
		e.bytes += len(word)
		for i, page := range codePages {
			e.page[i] += page.score(word)
		}
		for i, encoding := range twoByteEncodings {
			e.twoBytes[i] += encoding.score(word)
		}
	}
	return words
}

// best returns the code page to read the text in. If the text is in an encoding that cannot be
// read, it names that as well.
func (e *evidence) best() (page *codePage, unreadable string) {
	page = western
	toBeat := max(e.page[0]+margin, 0)
	for i, score := range e.page {
		if score > toBeat {
			page = codePages[i]
			toBeat = score
		}
	}
	for i, score := range e.twoBytes {
		if score > toBeat {
			page = western
			unreadable = twoByteEncodings[i].name
			toBeat = score
		}
	}
	return page, unreadable
}

// isMostlyUTF8 tells UTF-8, even if damaged, from older text in which a few bytes are UTF-8 by chance.
func isMostlyUTF8(text string) bool {
	valid, invalid := 0, 0 // characters outside ASCII, and bytes
	for _, c := range text {
		if c == utf8.RuneError {
			invalid++
		} else if c >= utf8.RuneSelf {
			valid++
		}
	}
	return valid >= invalid
}
