package hint

// A value that is not on a list is looked up in these ways, the surest first:
//
//  1. as another spelling of a value or of its label: "Still Image", "jpg";
//  2. as several values in one;
//  3. as the singular or plural of a value;
//  4. if the list knows all its words, as part of a value: "Greek";
//  5. if the list knows all its words but one, as a typing slip in that word.
//
// Each way is a few look-ups in an index, so a miss costs about the same in a list of any length.

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

// Hint says what may have been meant by a value.
type Hint struct {
	Text string // "" if there is nothing to say
	// Several holds, in quotes, the allowed values that the value is a list of. Text then names no
	// remedy, which depends on whether the field may be repeated.
	Several []string
}

// Separately returns the remedy for several values in one, where the field may be repeated.
func (h Hint) Separately() string { return "Give " + english.List(h.Several, "and") + " separately." }

// mostOffered is how many values a hint names. When more are equally likely, it names none.
const mostOffered = 5

// List gives hints for one list of values. It is safe for concurrent use.
type List struct {
	values []string
	labels map[string]string

	// The indexes hold positions in values, in rising order.
	byValue index // by the value's loose form
	byLabel index // by the loose form of each of its other names
	byWord  index // by each word of the value and of its label

	alphabet    []rune // the letters of those words that could be mistyped
	ofLanguages bool
}

type index map[string][]int

func (x index) add(key string, position int) {
	if key != "" && !holds(x[key], position) {
		x[key] = append(x[key], position)
	}
}

func holds(positions []int, position int) bool {
	_, found := slices.BinarySearch(positions, position)
	return found
}

var mediaType = lazy.Regexp(`^(?:application|audio|font|image|message|model|multipart|text|video)/([^/ ]+)$`)

// NewList indexes a list. labels gives the names of values that are codes.
func NewList(values []string, labels map[string]string) *List {
	l := &List{values: values, labels: labels, byValue: make(index, len(values)), byLabel: index{}, byWord: index{}}
	for position, value := range values {
		l.enter(l.byValue, value, position)
		for name := range strings.SplitSeq(labels[value], "; ") {
			l.enter(l.byLabel, name, position)
		}
		if m := mediaType().FindStringSubmatch(value); m != nil {
			l.byLabel.add(loosen(m[1]), position) // "pdf" for application/pdf
		}
	}
	letters := map[rune]bool{}
	for word := range l.byWord {
		for _, letter := range word {
			if unicode.IsLower(letter) && !letters[letter] {
				letters[letter] = true
				l.alphabet = append(l.alphabet, letter)
			}
		}
	}
	l.ofLanguages = areLanguageCodes(values)
	return l
}

func (l *List) enter(names index, name string, position int) {
	words := wordsOf(name)
	names.add(joinWords(words), position)
	for _, word := range words {
		l.byWord.add(word, position)
	}
}

// For returns a hint for a value that is not on the list.
func (l *List) For(value string) Hint {
	license := l.forLicense(value)
	if license != "" {
		return Hint{Text: license}
	}
	found := l.spelledOtherwise(value)
	if len(found) > 0 {
		return Hint{Text: l.offer(value, found)}
	}
	parts := l.several(value)
	if parts != nil {
		return Hint{Text: "This is several values in one.", Several: parts}
	}
	return Hint{Text: l.byWords(value)}
}

// byWords returns a hint from the words of a value, or "".
func (l *List) byWords(value string) string {
	words := wordsOf(value)
	if len(words) == 0 {
		return ""
	}
	if isAddress(value) {
		return l.offer(value, l.mistypedAddress(value, words))
	}
	if found := l.singularOrPlural(words); len(found) > 0 {
		return l.offer(value, found)
	}
	// The words of a media type mean nothing apart: application/doc is no application/vnd.sealed.doc.
	if found := l.holding(words); len(found) > 0 && !mediaType().MatchString(value) {
		// This is no question, since "Virginia" does not mean "West Virginia".
		return "The list has it only as part of " + english.List(l.withLabels(found), "or") + "."
	}
	return l.offer(value, l.mistyped(words))
}

// offer asks about all the values that were found, or about none if they are too many.
func (l *List) offer(value string, found []int) string {
	var meant []string
	for _, position := range found {
		if len(meant) == mostOffered {
			return ""
		}
		if !slices.Contains(meant, l.values[position]) {
			meant = append(meant, l.values[position])
		}
	}
	switch len(meant) {
	case 0:
		return ""
	case 1:
		return explain(value, meant[0])
	}
	return suggest.DidYouMean(meant...)
}

// withLabels quotes values, each with its label, since a code does not show the words that were found.
func (l *List) withLabels(found []int) []string {
	var quoted []string
	for _, position := range found {
		value := l.values[position]
		text := `"` + value + `"`
		if label := l.labels[value]; label != "" {
			text += " (" + label + ")"
		}
		quoted = append(quoted, text)
	}
	return quoted
}

// named returns the values that have a loose form or, if none has, those whose label has it.
func (l *List) named(loose string) []int {
	if found := l.byValue[loose]; len(found) > 0 {
		return found
	}
	return l.byLabel[loose]
}

func (l *List) spelledOtherwise(value string) []int {
	spellings := append([]string{value}, mediaTypesFor(value)...)
	if l.ofLanguages {
		spellings = append(spellings, languageCodesFor(value)...)
	}
	for _, spelling := range spellings {
		if found := l.named(loosen(spelling)); len(found) > 0 {
			return found
		}
	}
	return nil
}

// several returns, in quotes, the allowed values that value is a list of, or nil.
func (l *List) several(value string) []string {
	for _, separator := range []string{";", "|", ",", " and ", "/"} {
		var meant []string
		parts := strings.Split(strings.TrimSuffix(value, separator), separator)
		if len(parts) == 1 {
			continue
		}
		for _, part := range parts {
			if found := l.spelledOtherwise(strings.TrimSpace(part)); len(found) == 1 {
				meant = append(meant, `"`+l.values[found[0]]+`"`)
			}
		}
		if len(meant) == len(parts) {
			return meant
		}
	}
	return nil
}

// singularOrPlural returns the values that differ only in the English ending of the last word.
func (l *List) singularOrPlural(words []string) []int {
	const shortestNoun = len("map")
	last := words[len(words)-1]
	if len(last) < shortestNoun || !isSpelledOut(last) {
		return nil
	}
	typed := joinWords(words)
	forms := []string{typed + "s", strings.TrimSuffix(typed, "s")}
	if stem, ok := strings.CutSuffix(typed, "y"); ok {
		forms = append(forms, stem+"ies")
	}
	if stem, ok := strings.CutSuffix(typed, "ies"); ok {
		forms = append(forms, stem+"y")
	}
	var found []int
	for _, form := range forms {
		for _, position := range l.named(form) {
			value := l.values[position]
			isCode := l.labels[value] != "" && value == form
			if !isCode && !isPersonalName(value) {
				found = append(found, position)
			}
		}
	}
	return found
}

var (
	smallWords = []string{"and", "for", "the", "with", "from"}
	negations  = []string{"no", "non", "not"}
)

// isTelling reports whether a word says enough to search by.
func isTelling(word string) bool {
	const shortest = 3
	return len(word) >= shortest && strings.ContainsFunc(word, unicode.IsLetter) && !slices.Contains(smallWords, word)
}

// holding returns the values that hold all the words, or nil if they are too many to offer.
func (l *List) holding(words []string) []int {
	if !slices.ContainsFunc(words, isTelling) {
		return nil
	}
	rarest := slices.MinFunc(words, func(a, b string) int { return len(l.byWord[a]) - len(l.byWord[b]) })
	var found []int
	for _, position := range l.byWord[rarest] {
		lacks := func(word string) bool { return !holds(l.byWord[word], position) }
		// "non-fiction" holds "fiction", and means the opposite.
		adds := func(word string) bool { return !lacks(word) && !slices.Contains(words, word) }
		if slices.ContainsFunc(words, lacks) || slices.ContainsFunc(negations, adds) {
			continue
		}
		if len(found) == mostOffered {
			return nil
		}
		found = append(found, position)
	}
	return found
}
