package hint

// There is no dictionary to tell a typing slip from another word, so only those changes count as
// slips that seldom make one word of another. "Frnech" and "Englsh" are slips. "Greek" for "Creek",
// "painter" for "printer" and any change to a number or a short code are not.
//
// The slips of the one doubtful word are undone in every way, and each result is looked up.

import (
	"net/url"
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/lazy"
)

// How many letters the right word must have for a kind of slip to be likelier than another word.
const (
	shortestSwapped    = 4 // "mpas", and a letter doubled or not: "mapps"
	shortestMiscounted = 5 // a letter too many or too few, inside the word: "imge"
	shortestMisstruck  = 6 // the next key: "Engkish"
	shortestCutOff     = 7 // a letter too many or too few at the end: "Englis"
	shortestMisheard   = 7 // another vowel: "creater"
	shortestMisspelled = 9 // any other letter: "corraspondence"
	longestWord        = 40
)

var (
	romanNumeral = lazy.Regexp(`^[ivxl]+$`)
	personalName = lazy.Regexp(`^\p{Lu}[^,]*, \p{Lu}`)
	year         = lazy.Regexp(`[0-9]{4}`)
)

func isPersonalName(value string) bool { return personalName().MatchString(value) }

// isSpelledOut reports whether a word in lower case is all letters of an alphabet, and no number.
func isSpelledOut(word string) bool {
	isOther := func(r rune) bool { return !unicode.IsLower(r) }
	return !strings.ContainsFunc(word, isOther) && !romanNumeral().MatchString(word)
}

// mistyped returns the values that the words would be but for one slip. A word that the list has
// anywhere is taken to be meant: "Joan" is no slip for "John" in a list that has a Joan.
func (l *List) mistyped(words []string) []int {
	isUnknown := func(word string) bool { return l.byWord[word] == nil }
	at := slices.IndexFunc(words, isUnknown)
	if at < 0 || slices.ContainsFunc(words[at+1:], isUnknown) {
		return nil
	}
	typed := []rune(words[at])
	if len(typed) > longestWord || !isSpelledOut(words[at]) {
		return nil
	}
	before := joinWords(words[:at])
	after := joinWords(words[at+1:])
	var found []int
	for _, word := range unswapped(typed) {
		found = append(found, l.named(before+word+after)...)
	}
	for _, word := range slices.Concat(shortened(typed), lengthened(typed, l.alphabet), relettered(typed, l.alphabet)) {
		for _, position := range l.named(before + word + after) {
			if !couldBeAnother(l.values[position]) {
				found = append(found, position)
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// couldBeAnother reports whether a value that differs by one letter is likely to stand for something
// else. Johnson and Johnston are two people, unless their dates agree; MSS and MSSA are two codes.
func couldBeAnother(value string) bool {
	if isPersonalName(value) {
		return !year().MatchString(value)
	}
	isCode := len(value) < shortestMisstruck && value == strings.ToUpper(value)
	return isCode
}

// mistypedAddress looks for a slip in the host only, since the rest of an address is a code.
func (l *List) mistypedAddress(value string, words []string) []int {
	address, err := url.Parse(value)
	if err != nil {
		return nil
	}
	inHost := wordsOf(address.Host)
	for _, word := range words {
		if l.byWord[word] == nil && !slices.Contains(inHost, word) {
			return nil
		}
	}
	return l.mistyped(words)
}

// unswapped returns the word with each pair of neighbours changing places.
func unswapped(typed []rune) []string {
	if len(typed) < shortestSwapped {
		return nil
	}
	var words []string
	for i := range len(typed) - 1 {
		words = append(words, string(typed[:i])+string(typed[i+1])+string(typed[i])+string(typed[i+2:]))
	}
	return words
}

// shortened returns the word without each letter that could be one too many.
func shortened(typed []rune) []string {
	var words []string
	for i := 1; i < len(typed); i++ {
		if len(typed)-1 >= shortestFor(typed[i] == typed[i-1], i == len(typed)-1) {
			words = append(words, string(typed[:i])+string(typed[i+1:]))
		}
	}
	return words
}

// lengthened returns the word with each letter that could have been left out.
func lengthened(typed, alphabet []rune) []string {
	var words []string
	for i := 1; i <= len(typed); i++ {
		start := string(typed[:i])
		end := string(typed[i:])
		for _, letter := range alphabet {
			if len(typed)+1 >= shortestFor(letter == typed[i-1], i == len(typed)) {
				words = append(words, start+string(letter)+end)
			}
		}
	}
	return words
}

// shortestFor returns how long a word must be for a letter too many or too few to be a slip.
func shortestFor(doubled, atEnd bool) int {
	switch {
	case doubled:
		return shortestSwapped
	case atEnd:
		return shortestCutOff
	}
	return shortestMiscounted
}

// relettered returns the word with each letter that could have been meant in place of one of its
// own. The first letter stays, since people seldom get it wrong.
func relettered(typed, alphabet []rune) []string {
	if len(typed) < shortestMisstruck {
		return nil
	}
	var words []string
	for i := 1; i < len(typed); i++ {
		start := string(typed[:i])
		end := string(typed[i+1:])
		// Another last letter is often another word, however long: "publisher", "published".
		inside := i < len(typed)-1
		anyLetter := inside && len(typed) >= shortestMisspelled
		anyVowel := inside && len(typed) >= shortestMisheard && isVowel(typed[i])
		for _, letter := range alphabet {
			if anyLetter || anyVowel && isVowel(letter) || areNeighbourKeys(letter, typed[i]) {
				words = append(words, start+string(letter)+end)
			}
		}
	}
	return words
}

func isVowel(letter rune) bool { return strings.ContainsRune("aeiou", letter) }

func areNeighbourKeys(a, b rune) bool {
	const keyboard = "qwertyuiop asdfghjkl zxcvbnm"
	first := strings.IndexRune(keyboard, a)
	second := strings.IndexRune(keyboard, b)
	return first >= 0 && second >= 0 && (first == second+1 || second == first+1)
}
