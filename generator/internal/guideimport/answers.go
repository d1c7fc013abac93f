package guideimport

import (
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/generator/internal/glossary"
)

// Guides seldom answer in one word: "Required for maps", "No; see below". These find the answer.

// cutAnswer finds the longest start of a text that is an answer, and returns the rest. A short answer
// has to be set off by punctuation or a condition, since "No more than two" does not say no.
func cutAnswer(text string, isAnswer func(words string) bool) (answer, rest string, ok bool) {
	const longestAnswer = 6 // words
	const shortestWord = 6  // letters
	words := strings.Fields(strings.NewReplacer("(", " (", "/", "/ ", ";", "; ").Replace(text))
	for n := min(len(words), longestAnswer); n > 0; n-- {
		answer = strings.Join(words[:n], " ")
		rest = strings.Join(words[n:], " ")
		if !isAnswer(answer) {
			continue
		}
		isSetOff := rest == "" || endsInPunctuation(answer) || conditionStarts.Has(words[n]) || !unicode.IsLetter([]rune(rest)[0])
		if isSetOff || len(answer) >= shortestWord {
			return answer, rest, true
		}
	}
	return "", text, false
}

func endsInPunctuation(text string) bool { return strings.TrimRightFunc(text, unicode.IsPunct) != text }

func isObligation(words string) bool {
	_, ok := glossary.ReadObligation(words)
	return ok
}

func isFlag(words string) bool {
	_, ok := glossary.ReadFlag(words)
	return ok
}

// leadingObligation reads the obligation that a text starts with.
func leadingObligation(text string) (level fields.Obligation, rest string, ok bool) {
	answer, rest, ok := cutAnswer(text, isObligation)
	level, _ = glossary.ReadObligation(answer)
	return level, rest, ok
}

// obligationWithin finds an obligation inside a sentence such as "This field is required".
func obligationWithin(text string) (fields.Obligation, bool) {
	const shortestWord = 8 // shorter ones, such as "may" and "always", have everyday meanings too
	words := strings.Fields(text)
	for i := range words {
		answer, _, ok := cutAnswer(strings.Join(words[i:], " "), isObligation)
		if ok && len(glossary.Compact(answer)) >= shortestWord && !conditionStarts.Has(words[i]) {
			level, _ := glossary.ReadObligation(answer)
			if conditionWords.OccursIn(text) {
				level = ifApplicable(level)
			}
			return level, true
		}
	}
	return fields.Optional, false
}

// repeatsWithin finds a clause such as "not repeatable" in what follows an obligation.
func repeatsWithin(text string) (repeats, ok bool) {
	for clause := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(";,.()/", r) }) {
		for _, badge := range glossary.ReadBadges(clause) {
			if badge.Key == glossary.Repeatable {
				return glossary.ReadFlag(badge.Words)
			}
		}
	}
	return false, false
}

func ifApplicable(level fields.Obligation) fields.Obligation {
	if limited, ok := glossary.ReadObligation(string(level) + " if applicable"); ok {
		return limited
	}
	return level
}

// startsWithCondition tells "for maps" and "if there is one" from "for all records".
func startsWithCondition(text string) bool {
	words := strings.Fields(glossary.Fold(text))
	if len(words) < 2 {
		return false
	}
	return conditionStarts.Has(words[0]) && !noCondition.Has(strings.Join(words, " "))
}
