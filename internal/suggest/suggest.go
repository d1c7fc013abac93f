// Package suggest finds the word that someone most likely meant, and words the suggestion.
package suggest

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Nearest returns the choice closest to word, if it is close enough to be a typing mistake and no
// other is as close. Letter case does not count.
func Nearest(word string, choices []string) (nearest string, ok bool) {
	found := closest(word, choices)
	if len(found) != 1 {
		return "", false
	}
	return found[0], true
}

// closest returns the choices that word could be a typing mistake for, with the fewest edits.
// Of choices that are spellings of one name, it returns the first.
func closest(word string, choices []string) []string {
	typed := []rune(strings.ToLower(word))
	limit := allowedEdits(len(typed))
	var found []string
	for _, choice := range choices {
		if len(choice) < len(typed)-limit { // too short even in bytes, so not worth converting
			continue
		}
		letters := []rune(strings.ToLower(choice))
		edits := distance(typed, letters, limit)
		if edits > limit || numbersDiffer(word, choice) || rhymes(typed, letters) {
			continue
		}
		if edits < limit {
			found = nil
			limit = edits
		}
		isSameName := func(other string) bool { return Fold(other) == Fold(choice) }
		if !slices.ContainsFunc(found, isSameName) {
			found = append(found, choice)
		}
	}
	return found
}

// allowedEdits grows slowly with a word's length, since two edits make "Curator" of "Creator". A very
// short word gets none: one edit would make it almost any other.
func allowedEdits(length int) int {
	const (
		shortestWord      = 3
		charactersPerEdit = 8
		mostEdits         = 4
	)
	if length < shortestWord {
		return 0
	}
	return min(1+length/charactersPerEdit, mostEdits)
}

// numbersDiffer reports whether both names have a number and not the same, as batch1 and batch2 do.
func numbersDiffer(a, b string) bool {
	isOther := func(r rune) bool { return !unicode.IsDigit(r) }
	inA := strings.Join(strings.FieldsFunc(a, isOther), "")
	inB := strings.Join(strings.FieldsFunc(b, isOther), "")
	return inA != "" && inB != "" && inA != inB
}

// rhymes reports whether two short words differ in their first letter alone, as "Rate" and "Date" do.
// That is more often another word than a mistake.
func rhymes(a, b []rune) bool {
	const longest = 5
	return len(a) == len(b) && len(a) > 0 && len(a) <= longest && a[0] != b[0] && slices.Equal(a[1:], b[1:])
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
// Once it is sure to be above limit, it returns limit+1.
//
// It fills in the usual table, in which cell j of row i is the distance from a[:i] to b[:j]. Only
// the last three rows are kept, since a swap looks two rows back.
func distance(a, b []rune, limit int) int {
	if len(a)-len(b) > limit || len(b)-len(a) > limit {
		return limit + 1
	}
	twoAbove := make([]int, len(b)+1)
	above := make([]int, len(b)+1)
	row := make([]int, len(b)+1)
	for j := range above {
		above[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			changed := above[j-1]
			if a[i-1] != b[j-1] {
				changed++
			}
			deleted := above[j] + 1
			inserted := row[j-1] + 1
			row[j] = min(changed, deleted, inserted)

			swapped := i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]
			if swapped {
				row[j] = min(row[j], twoAbove[j-2]+1)
			}
		}
		if slices.Min(row) > limit {
			return limit + 1
		}
		twoAbove, above, row = above, row, twoAbove
	}
	return above[len(b)]
}

// DidYouMean asks whether a word, or one of several, was meant.
func DidYouMean(meant ...string) string {
	return `Did you mean "` + strings.Join(meant, `" or "`) + `"?`
}

// Hint suggests the nearest choices or, when none is near, lists the choices.
func Hint(word string, choices []string) string {
	if near := closest(word, choices); len(near) > 0 {
		return DidYouMean(near...)
	}
	return Choices(choices)
}

// Choices lists the choices, or the first of very many.
func Choices(choices []string) string {
	const most = 40
	switch {
	case len(choices) == 0:
		return "There is none to choose from yet."
	case len(choices) > most:
		return "Choose from: " + strings.Join(choices[:most], ", ") + " and " + strconv.Itoa(len(choices)-most) + " more."
	}
	return "Choose from: " + strings.Join(choices, ", ") + "."
}

// Fold gives the form in which keys and keywords are compared: lower case, with one "_" for
// each run of spaces, "-" and "_".
func Fold(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < 'a' || r > 'z' }) {
		return s // as most keys are
	}
	return strings.Join(strings.FieldsFunc(strings.ToLower(s), func(r rune) bool {
		return r == ' ' || r == '-' || r == '_' || r == '\u00a0'
	}), "_")
}
