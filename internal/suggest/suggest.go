// Package suggest finds the word that someone most likely meant, and words the suggestion.
package suggest

import (
	"strconv"
	"strings"
)

// Nearest returns the choice closest to word, if it is close enough to be a slip of the hand:
// about one edit in four characters, letter case aside. The first of equals wins.
func Nearest(word string, choices []string) (string, bool) {
	w := []rune(strings.ToLower(word))
	best, limit := -1, min(max(1, (len(w)+1)/4), 4)
	if len(w) < 3 {
		limit = 0
	}
	for i, choice := range choices {
		if len(choice) < len(w)-limit {
			continue
		}
		if d := distance(w, []rune(strings.ToLower(choice)), limit); d <= limit {
			best, limit = i, d-1
		}
	}
	if best < 0 {
		return "", false
	}
	return choices[best], true
}

// distance counts insertions, deletions, changes and swaps of neighbours, giving up above limit.
func distance(a, b []rune, limit int) int {
	if len(a)-len(b) > limit || len(b)-len(a) > limit {
		return limit + 1
	}
	n := len(b) + 1
	rows := make([]int, 3*n)
	older, last, row := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range last {
		last[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		least := i
		for j := 1; j < n; j++ {
			cost := 1
			if a[i-1] == b[j-1] {
				cost = 0
			}
			row[j] = min(last[j]+1, row[j-1]+1, last[j-1]+cost)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
			least = min(least, row[j])
		}
		if least > limit {
			return limit + 1
		}
		older, last, row = last, row, older
	}
	return last[n-1]
}

// DidYouMean asks whether meant was meant.
func DidYouMean(meant string) string { return `Did you mean "` + meant + `"?` }

// Hint suggests the nearest choice or, when none is near, lists the choices.
func Hint(word string, choices []string) string {
	if near, ok := Nearest(word, choices); ok {
		return DidYouMean(near)
	}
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
		return s
	}
	return strings.Join(strings.FieldsFunc(strings.ToLower(s), func(r rune) bool {
		return r == ' ' || r == '-' || r == '_' || r == '\u00a0'
	}), "_")
}
