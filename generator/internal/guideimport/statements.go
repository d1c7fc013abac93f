package guideimport

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
	"fieldguide/internal/ordering"
)

// Guides state some rules in a sentence under any label: "Separate terms with a semicolon", "Give at
// least two subjects", "Supplied by the hub". The sentence stays where it is, and gives a key as well
// if it can mean nothing else. One that advises, denies or has a condition gives none.

const (
	denials          glossary.List = "words that deny"
	exceptions       glossary.List = "words of an exception"
	separating       glossary.List = "words for separating"
	severalValues    glossary.List = "words for several values"
	valueWords       glossary.List = "words for values"
	semicolonNames   glossary.List = "names of the semicolon"
	barNames         glossary.List = "names of the bar"
	laterSuppliers   glossary.List = "who supplies a field later"
	cataloguers      glossary.List = "who writes the record"
	labelsOfAMinimum glossary.List = "labels of a minimum"
)

// proseKeys are those under which a sentence speaks of the field itself.
var proseKeys = []glossary.Key{
	glossary.Obligation, glossary.Repeatable, glossary.Cardinality, glossary.Definition, glossary.Instructions,
	glossary.Notes, glossary.Authority, glossary.Type, glossary.Values, glossary.Unknown,
}

// countingKeys are those under which 0..1 says how many values there are, and not how large.
var countingKeys = []glossary.Key{glossary.Obligation, glossary.Repeatable, glossary.Cardinality, glossary.Unknown}

const boundPattern = `(-?\d+(?:\.\d+|(?:-\d\d){1,2})?)`

var (
	sentenceEnd   = lazy.Regexp(`[.!]\s+|\n|; `)
	separatedWith = lazy.Regexp(`(?i)^\W*(?:separated?|delimit(?:ed)?) (?:them )?(?:with|by|using) `)

	// The groups of these two are the number and the words after it.
	leastStated = lazy.Regexp(`(?i)\b(?:at least|a minimum of|no fewer than) (\w+)(.*)`)
	mostStated  = lazy.Regexp(`(?i)\b(?:at most|a maximum of|no more than|up to) (\w+)(.*)`)

	bothBounds = lazy.Regexp(`(?i)^(?:(?:.* )?must be |(?:an? )?(?:\w+ )?(?:number|integer|year|date|value) )?(?:between |from )?` +
		boundPattern + `(?: to | and |\.\.| ?– ?)` + boundPattern + `(?:,? inclusive)?$`)
	lowerBound = lazy.Regexp(`(?i)(?:^|must be )(?:not? (?:earlier|less|lower) than|not before) ` + boundPattern + `$`)
	upperBound = lazy.Regexp(`(?i)(?:^|must be )(?:not? (?:later|greater|higher) than|not after) ` + boundPattern + `$`)

	suppliedBy  = lazy.Regexp(`(?i)^(?:(?:this (?:field|element|value) |it )(?:is|will be) )?(?:automatically |system[ -])?(?:supplied|generated|populated|added) (?:automatically )?by (.+)$`)
	whoSupplied = lazy.Regexp(`(?i)^(\pL[\pL ]*?)[ -]supplied\b`)
)

func sentencesOf(fact outline.Fact) []string {
	var sentences []string
	for _, piece := range pieces(fact.Value) {
		for _, sentence := range sentenceEnd().Split(document.TextOf(piece), -1) {
			sentences = append(sentences, strings.TrimSuffix(oneLine(sentence), "."))
		}
	}
	return sentences
}

// eachSentence calls read with the sentences that speak of a field.
func eachSentence(n *node, read func(key glossary.Key, sentence string)) {
	for _, fact := range n.facts {
		if slices.Contains(proseKeys, fact.Key) {
			for _, sentence := range sentencesOf(fact) {
				read(fact.Key, sentence)
			}
		}
	}
}

// statedSeparator returns what the guide says separates a field's values, or "".
func statedSeparator(n *node) string {
	separator := ""
	eachSentence(n, func(_ glossary.Key, sentence string) {
		isOfValues := severalValues.OccursIn(sentence) || separatedWith().MatchString(sentence) || mentionsPlural(sentence, n.field)
		if !separating.OccursIn(sentence) || !isOfValues || denials.OccursIn(sentence) {
			return
		}
		hasSemicolon, hasBar := semicolonNames.OccursIn(sentence), barNames.OccursIn(sentence)
		switch {
		case hasSemicolon && !hasBar:
			separator = ";"
		case hasBar && !hasSemicolon && strings.Contains(sentence, "||"):
			separator = "||"
		case hasBar && !hasSemicolon && !strings.Contains(sentence, "double"):
			separator = "|"
		}
	})
	return separator
}

func mentionsPlural(sentence string, f *fields.Field) bool {
	plural := strings.TrimSuffix(glossary.Fold(f.Name), "s") + "s"
	return strings.Contains(glossary.Fold(sentence), plural)
}

// readStatements gives a field the keys that its sentences state. Its type and whether it repeats are known by now.
func (im *importer) readStatements(n *node) {
	f := n.field
	holdsValues := f.Repeatable && len(n.parts) == 0 && f.Kind != fields.KindAttribute
	if holdsValues {
		f.Separator = statedSeparator(n)
	}
	eachSentence(n, func(key glossary.Key, sentence string) {
		if suggestions.OccursIn(sentence) || exceptions.OccursIn(sentence) {
			return
		}
		readStatedCounts(f, sentence)
		if !slices.Contains(countingKeys, key) {
			readBounds(f, sentence)
		}
		if m := suppliedBy().FindStringSubmatch(sentence); m != nil && im.suppliesLater(m[1]) {
			f.SuppliedBy = m[1]
		}
	})
}

// suppliesLater tells the hub, or the guide's own publisher, from whoever else a value may come from.
func (im *importer) suppliesLater(who string) bool {
	who = strings.TrimPrefix(glossary.Fold(who), "the ")
	isPublisher := strings.HasPrefix(glossary.Fold(im.Profile.Title)+" ", who+" ")
	return laterSuppliers.Has(who) || isPublisher && !cataloguers.OccursIn(who)
}

// supplierIn reads "Hub supplied" or "Supplied by the hub" in the place of an obligation. It returns "" for other words.
func supplierIn(status string) string {
	m := suppliedBy().FindStringSubmatch(strings.TrimSuffix(status, "."))
	if m == nil {
		m = whoSupplied().FindStringSubmatch(status)
	}
	if m == nil {
		return ""
	}
	who := m[1]
	namesMore := len(glossary.ObligationsIn(who)) > 0 || conditionWords.OccursIn(who) || denials.OccursIn(who)
	switch {
	case namesMore || cataloguers.OccursIn(who):
		return ""
	case laterSuppliers.Has(who):
		return "the " + strings.ToLower(who)
	}
	return who
}

func readStatedCounts(f *fields.Field, sentence string) {
	if denials.OccursIn(sentence) {
		return
	}
	setCounts(f, counted(f, leastStated().FindStringSubmatch(sentence)), counted(f, mostStated().FindStringSubmatch(sentence)))
}

var numberWords = map[string]int{"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9, "ten": 10}

// counted returns the number in a match of leastStated or mostStated if it counts the field's values.
// It returns 0 for "at least 300 pixels", and for a bare number where the values are numbers themselves.
func counted(f *fields.Field, match []string) int {
	if match == nil {
		return 0
	}
	number, after := strings.ToLower(match[1]), strings.Fields(glossary.Fold(match[2]))
	isBare := len(after) == 0 || after[0] == "and"
	switch {
	case isBare && ordering.Applies(f.Type):
		return 0
	case !isBare && !valueWords.Has(after[0]) && !mentionsPlural(after[0], f):
		return 0
	}
	if n, err := strconv.Atoi(number); err == nil {
		return n
	}
	return numberWords[number]
}

// setCounts limits the number of a field's values. The obligation and "repeatable" already say
// whatever can be said with 0 or 1.
func setCounts(f *fields.Field, least, most int) {
	if !f.Repeatable || f.Kind == fields.KindAttribute {
		return
	}
	if least > 1 {
		f.AtLeast = least
	}
	if most > 1 {
		f.AtMost = most
	}
}

func readBounds(f *fields.Field, sentence string) {
	if !ordering.Applies(f.Type) {
		return
	}
	if m := bothBounds().FindStringSubmatch(sentence); m != nil {
		f.Minimum = m[1]
		f.Maximum = m[2]
	}
	if m := lowerBound().FindStringSubmatch(sentence); m != nil {
		f.Minimum = m[1]
	}
	if m := upperBound().FindStringSubmatch(sentence); m != nil {
		f.Maximum = m[1]
	}
}
