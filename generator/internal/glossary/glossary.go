// Package glossary says what the labels and words of a guide mean: that "Status" stands for the key
// obligation, and "Mandatory" for required. All the words are in words.txt; the code only compares.
package glossary

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed words.txt
var wordsFile string

// List names a list of words in words.txt.
type List string

// The lists that other packages look into.
const (
	FieldWords        List = "fields"
	ManyFields        List = "many fields"
	UsualFields       List = "usual fields"
	AboutRepeating    List = "about repeating"
	AboutObligation   List = "about obligation"
	Dividers          List = "dividers"
	Contents          List = "contents"
	OtherChapters     List = "other chapters"
	Summaries         List = "headings of summaries"
	Openings          List = "openings"
	LeadInWords       List = "lead-in"
	AlsoFieldNames    List = "also names of fields"
	LesserDefinitions List = "lesser definitions"
	ValueHeaders      List = "headers of values"
	Nothing           List = "nothing"
	Yes               List = "yes"
	No                List = "no"
	Repeats           List = "repeats"
	DoesNotRepeat     List = "does not repeat"
	Systems           List = "systems"
	AfterObligation   List = "after an obligation"
	BeforeRepeating   List = "before a repeatability"
	UseOfField        List = "use of a field"
	ThisField         List = "this field"
	AllFields         List = "all fields"
)

// wordList is the words under one line in square brackets.
type wordList struct {
	words  []string       // as they are written
	folded []string       // each between spaces, for finding it among others
	ranks  map[string]int // the place of each, by its Compact form
}

var lists = sync.OnceValue(func() map[List]*wordList {
	all := map[List]*wordList{}
	var open *wordList
	for line := range strings.Lines(wordsFile) {
		line = strings.TrimSpace(line)
		switch {
		case line == "" || strings.HasPrefix(line, "#"):
		case strings.HasPrefix(line, "["):
			open = &wordList{ranks: map[string]int{}}
			all[List(strings.Trim(line, "[]"))] = open
		default:
			for word := range strings.SplitSeq(line, "|") {
				open.add(strings.TrimSpace(word))
			}
		}
	}
	return all
})

func (l *wordList) add(word string) {
	if _, listed := l.ranks[Compact(word)]; !listed {
		l.ranks[Compact(word)] = len(l.words)
		l.words = append(l.words, word)
		l.folded = append(l.folded, " "+Fold(word)+" ")
	}
}

// Has reports whether the words, as a whole, are in the list.
func (l List) Has(words string) bool {
	_, ok := lists()[l].ranks[Compact(words)]
	return ok
}

// OccursIn reports whether something in the list stands among the words.
func (l List) OccursIn(words string) bool {
	padded := " " + Fold(words) + " "
	return slices.ContainsFunc(lists()[l].folded, func(word string) bool { return strings.Contains(padded, word) })
}

// Without returns a text without those of its words that are in the list.
func (l List) Without(text string) string {
	return strings.Join(slices.DeleteFunc(strings.Fields(text), l.Has), " ")
}

// Fold returns words in lower case, without accents, and with one space for each run of characters
// other than letters, digits, ticks and crosses.
func Fold(words string) string {
	kept := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case strings.ContainsRune("✓✔✅☑☒√", r):
			return '✓'
		case strings.ContainsRune("✗✘❌✖☐", r):
			return '✗'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(words))
	return strings.Join(strings.Fields(kept), " ")
}

// Compact is Fold without the spaces, so that "Sub-element" and "subelement" are the same.
func Compact(words string) string { return strings.ReplaceAll(Fold(words), " ", "") }
