package glossary

// These tell what sort of thing a value is by how it starts, whatever remark follows.

import (
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

// firstWords returns the first word of some text, its first two, and its first three.
func firstWords(text string) []string {
	const most = 3
	words := strings.Fields(Fold(text))
	var starts []string
	for n := 1; n <= min(len(words), most); n++ {
		starts = append(starts, strings.Join(words[:n], " "))
	}
	return starts
}

// StartsWithObligation reports whether text starts as "Optional; not shown" does.
func StartsWithObligation(text string) bool {
	return slices.ContainsFunc(firstWords(text), func(start string) bool {
		_, ok := plainObligation(start)
		return ok
	})
}

// StartsWithFlag reports whether text starts as "Not repeatable, except for maps" does.
func StartsWithFlag(text string) bool {
	return slices.ContainsFunc(firstWords(text), func(start string) bool {
		_, ok := ReadFlag(start)
		return ok
	})
}

var firstClause = lazy.Regexp(`^\pL{2,}\s*(?:[-–—,;.(]|$)`)

// StartsWithYesOrNo reports whether text is "No" or "Yes, for maps", and not "No title is too long".
func StartsWithYesOrNo(text string) bool {
	answer := firstClause().FindString(text)
	return Yes.Has(answer) || No.Has(answer)
}

// IsConditional reports whether text is an obligation with a condition: "Required for maps".
func IsConditional(text string) bool {
	words := strings.Fields(Fold(text))
	at := slices.IndexFunc(words, List("condition starts").Has)
	if at < 1 {
		return false
	}
	badges := ReadBadges(strings.Join(words[:at], " "))
	return len(badges) == 1 && badges[0].Key == Obligation
}

// IsObligationCode reports whether text is an obligation in capital letters, such as M or RA.
func IsObligationCode(text string) bool {
	const longestCode = 3
	if len(text) > longestCode || text != strings.ToUpper(text) || Yes.Has(text) || No.Has(text) {
		return false
	}
	_, ok := plainObligation(text)
	return ok
}

// NamesSeveralObligations reports whether text lists the choices, as a legend does: "Required, Recommended or Optional".
func NamesSeveralObligations(text string) bool {
	words := strings.Fields(Fold(text))
	isList := slices.Contains(words, "or") || slices.Contains(words, "recommended")
	return isList && slices.Contains(words, "optional") &&
		(slices.Contains(words, "required") || slices.Contains(words, "mandatory"))
}
