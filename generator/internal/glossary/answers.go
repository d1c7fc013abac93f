package glossary

import (
	"cmp"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
)

var shortForm = lazy.Regexp(`^(.+?)\s*\((\pL{1,3})\)$`)

// ReadObligation reads words that are an obligation and no more: Mandatory, Y, MA, "Required, if available".
func ReadObligation(words string) (fields.Obligation, bool) {
	if m := shortForm().FindStringSubmatch(strings.TrimSpace(words)); m != nil { // Recommended (R)
		words = m[1]
	}
	if level, ok := plainObligation(words); ok {
		return level, true
	}
	parts := strings.Fields(Fold(words))
	n := len(parts)
	if n == 2 && parts[1] == "if" { // the condition is left to the guidelines
		level, ok := plainObligation(parts[0])
		return ifApplicable(level), ok
	}
	if n < 3 || !List("condition starts").Has(parts[n-2]) || !List("condition ends").Has(parts[n-1]) {
		return fields.Optional, false
	}
	level, ok := plainObligation(strings.Join(parts[:n-2], " "))
	return ifApplicable(level), ok
}

func plainObligation(words string) (fields.Obligation, bool) {
	compact := Compact(words)
	for _, level := range fields.Obligations() {
		if _, ok := lists()[List("obligation "+level)].ranks[compact]; ok {
			return level, true
		}
	}
	if Yes.Has(words) {
		return fields.Required, true
	}
	return fields.Optional, No.Has(words)
}

// ifApplicable returns what an obligation becomes under a condition.
func ifApplicable(level fields.Obligation) fields.Obligation {
	switch level {
	case fields.Required:
		return fields.RequiredIfApplicable
	case fields.Recommended, fields.StronglyRecommended:
		return fields.RecommendedIfApplicable
	}
	return level
}

// ReadFlag reads a yes or a no, also in the words that people use of repeating and of control.
func ReadFlag(words string) (value, ok bool) {
	switch {
	case Yes.Has(words) || Repeats.Has(words) || List("controlled").Has(words):
		return true, true
	case No.Has(words) || DoesNotRepeat.Has(words) || List("not controlled").Has(words):
		return false, true
	}
	return false, false
}

// Count is how often a field may occur.
type Count struct {
	Least, Most int
	Unbounded   bool // there is no Most
}

var (
	// counts matches 1, 0..1, [1,n] or 1+. Its groups are the least, the most and the plus sign.
	counts        = lazy.Regexp(`(?i)^[\[({]?\s*(\d{1,4})\s*(?:(?:\.{2,3}|…|[-–,:]|to|or)\s*(\d{1,4}|[nm*∞]|many|more|unbounded)|(\+))?\s*[\])}]?$`)
	leastAndMost  = lazy.Regexp(`(?i)^\s*min\w*\W+(\d+)\W+max\w*\W+(\w+)\W*$`)
	thingsCounted = lazy.Regexp(`(?i) (?:instance|value|occurrence|time)s?$`)
	countWords    = strings.NewReplacer("zero", "0", "exactly one", "1", "one", "1")
)

// ReadCount reads a cardinality: 1, 0..n, 1-3, "zero or more".
func ReadCount(words string) (Count, bool) {
	words = thingsCounted().ReplaceAllString(words, "")
	words = leastAndMost().ReplaceAllString(words, "$1..$2")
	m := counts().FindStringSubmatch(countWords.Replace(strings.ToLower(strings.TrimSpace(words))))
	if m == nil {
		return Count{}, false
	}
	from, to, plus := m[1], m[2], m[3]
	least, _ := strconv.Atoi(from)
	most, err := strconv.Atoi(cmp.Or(to, plus, from)) // a lone number is both
	count := Count{Least: least, Most: most, Unbounded: err != nil}
	return count, count.Unbounded || most >= least
}

// Badge is a few words that need no label to be understood, such as "Not repeatable".
type Badge struct {
	Key   Key // Obligation, Repeatable or Cardinality
	Words string
}

// ReadBadges reads text that is nothing but badges: "Mandatory, not repeatable", "Required Repeatable".
// It returns nil for any other. A "Yes" or an "R" is no badge, since only its label says what it answers.
func ReadBadges(text string) []Badge {
	const longestBadges = 80
	if len(text) > longestBadges {
		return nil
	}
	badges, rest := CutBadges(text)
	if rest != "" {
		return nil
	}
	return badges
}

// CutBadges returns the badges that a text starts with, and the words after them.
func CutBadges(text string) (badges []Badge, rest string) {
	words := strings.Fields(badgeSeparators.Replace(text))
	for {
		badge, length := firstBadge(words)
		if length == 0 {
			return badges, strings.Join(words, " ")
		}
		badges = append(badges, badge)
		words = words[length:]
	}
}

// ObligationsIn returns the obligations that stand anywhere in a text.
func ObligationsIn(text string) []Badge {
	var found []Badge
	words := strings.Fields(badgeSeparators.Replace(text))
	for len(words) > 0 {
		badge, length := firstBadge(words)
		if badge.Key == Obligation {
			found = append(found, badge)
		}
		words = words[max(length, 1):]
	}
	return found
}

var badgeSeparators = strings.NewReplacer(",", " ", ";", " ", "/", " ", "|", " ", "·", " ", "•", " ",
	"(", " ", ")", " ", "[", " ", "]", " ", " and ", " ", " & ", " ", " - ", " ", " – ", " ")

// plainCount matches a cardinality that cannot be a range of pages or years.
var plainCount = lazy.Regexp(`^\d(?:\.\.|…)|^[01]-[1nN*]$|(?i)^(?:exactly|zero or|one or|min)`)

// firstBadge returns the longest badge that the words start with, and how many of them it takes.
func firstBadge(words []string) (badge Badge, length int) {
	const shortestWord = 7 // shorter ones, such as "may" and "single", have everyday meanings too
	const mostWords = 5
	for length = min(len(words), mostWords); length > 0; length-- {
		start := strings.Join(words[:length], " ")
		_, isObligation := ReadObligation(start)
		_, isCount := ReadCount(start)
		isWord := len(Compact(start)) >= shortestWord
		switch {
		case isWord && isObligation:
			return Badge{Obligation, start}, length
		case isWord && (Repeats.Has(start) || DoesNotRepeat.Has(start)):
			return Badge{Repeatable, start}, length
		case isCount && plainCount().MatchString(start):
			return Badge{Cardinality, start}, length
		}
	}
	return Badge{}, 0
}
