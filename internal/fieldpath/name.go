package fieldpath

import (
	"slices"
	"strings"
	"unicode"
)

var (
	smallWords = strings.Fields("a and by for in of on or the to")
	acronyms   = strings.Fields("dc doi id isbn issn lc lccn lcsh marc mods oai oclc ocr pdf uri url xml")

	// irregular has the elements of MODS that the rules would name badly.
	irregular = map[string]string{
		"subTitle":    "Subtitle",
		"subLocation": "Sublocation",
		"nonSort":     "Non-sorting Words",
		"etal":        "Et Al.",
	}
)

// FieldName returns a name for the field at the path, made from its last step.
func (p Path) FieldName() string {
	last := p[len(p)-1]
	if last.Local == "" {
		return p.String()
	}
	return FieldName(last.Local)
}

// FieldName returns a field's name for the name of an element, without its prefix:
// "Type of Resource" for typeOfResource or type_of_resource.
func FieldName(element string) string {
	if name, ok := irregular[element]; ok {
		return name
	}
	words := splitWords(element)
	if len(words) == 0 {
		return element
	}
	for i, word := range words {
		lower := strings.ToLower(word)
		inMiddle := i > 0 && i < len(words)-1
		switch {
		case inMiddle && slices.Contains(smallWords, lower):
			words[i] = lower
		case slices.Contains(acronyms, lower):
			words[i] = strings.ToUpper(word)
		default:
			letters := []rune(word)
			letters[0] = unicode.ToTitle(letters[0])
			words[i] = string(letters)
		}
	}
	return strings.Join(words, " ")
}

// splitWords splits a name at its punctuation and where a capital starts a word.
func splitWords(name string) []string {
	var spaced strings.Builder
	letters := []rune(name)
	for i, letter := range letters {
		if i > 0 && startsWord(letters[i-1], letter, letters[i+1:]) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(letter)
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return strings.ContainsRune(" _-.", r) })
}

func startsWord(previous, letter rune, following []rune) bool {
	if !unicode.IsUpper(letter) {
		return false
	}
	if unicode.IsLower(previous) {
		return true
	}
	// After an acronym it takes two small letters to make a word: XMLSource has one, and URIs has none.
	twoSmall := len(following) >= 2 && unicode.IsLower(following[0]) && unicode.IsLower(following[1])
	return unicode.IsUpper(previous) && twoSmall
}
