// Package suggest finds the word that someone most likely meant, and words the suggestion.
package suggest

import (
	"slices"
	"strconv"
	"strings"
)

// Nearest returns the choice closest to word, if it is close enough to be a typing mistake.
// Letter case does not count. Of choices that are equally close, the first wins.
func Nearest(word string, choices []string) (nearest string, ok bool) {
	typed := []rune(strings.ToLower(word))
	limit := allowedEdits(len(typed))
	for _, choice := range choices {
		if len(choice) < len(typed)-limit { // too short even in bytes, so not worth converting
			continue
		}
		edits := distance(typed, []rune(strings.ToLower(choice)), limit)
		if edits <= limit {
			nearest = choice
			ok = true
			limit = edits - 1 // from here on only a closer one will do
		}
	}
	return nearest, ok
}

// allowedEdits is about one in four characters. A very short word gets none, since one edit would
// make it almost any other.
func allowedEdits(length int) int {
	const (
		charactersPerEdit = 4
		mostEdits         = 4
	)
	return min((length+1)/charactersPerEdit, mostEdits)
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

// DidYouMean asks whether meant was meant.
func DidYouMean(meant string) string { return `Did you mean "` + meant + `"?` }

// Hint suggests the nearest choice or, when none is near, lists the choices.
func Hint(word string, choices []string) string {
	if near, ok := Nearest(word, choices); ok {
		return DidYouMean(near)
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
