// XPath 1.0 can neither compose letters nor change their case. This file has what it needs instead.

package unitext

import (
	"slices"
	"strings"
	"unicode"
)

// Spellings returns a value composed, decomposed and as it is, each once. With ignoreCase they are in lower case.
func Spellings(value string, ignoreCase bool) []string {
	var all []string
	for _, form := range []string{Compose(value), Decompose(value), value} {
		if ignoreCase {
			form = strings.Map(FoldLetter, form)
		}
		if !slices.Contains(all, form) {
			all = append(all, form)
		}
	}
	return all
}

// CaseTable returns the two lists with which translate() lowers each letter whose lower case is in wanted.
func CaseTable(wanted string) (capitals, lowered string) {
	seen := map[rune]bool{}
	for _, lower := range wanted {
		if seen[lower] {
			continue
		}
		seen[lower] = true
		others := []rune{'İ'} // the one capital that folding does not lead to
		for r := unicode.SimpleFold(lower); r != lower; r = unicode.SimpleFold(r) {
			others = append(others, r)
		}
		for _, r := range others {
			if FoldLetter(r) == lower {
				capitals += string(r)
				lowered += string(lower)
			}
		}
	}
	return capitals, lowered
}
