package hint

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

var (
	unknownDate  = lazy.Regexp(`(?i)^\[?(unknown|undated|no date|date unknown|n\.? ?d\.?|s\.? ?d\.?|none|n/a)\]?$`)
	doubtfulDate = lazy.Regexp(`(?i)^(\[)?((?:c|ca|circa|about|approx|approximately|around)\.? ?)?([0-9]{4}(?:-[0-9]{2}){0,2})(\?)?\]?$`)
	yearRange    = lazy.Regexp(`^([0-9]{4}) ?(?:-|–|/|to) ?([0-9]{4})$`)
	decade       = lazy.Regexp(`^([0-9]{3})(?:0'?s|[-?xX])$`)
	dayAndMore   = lazy.Regexp(`^([0-9]{4}-[0-9]{2}-[0-9]{2})[^0-9]`)
	bareZone     = lazy.Regexp(`(T.*[+-][0-9]{2})([0-9]{2})$`)
	likeISO      = lazy.Regexp(`^[0-9]{4}-[0-9]{2}-[0-9]{2}$`)
	ordinal      = lazy.Regexp(`([0-9])(st|nd|rd|th)\b`)
)

// The ways in which people write a day or a month, once their punctuation is a space.
var (
	dayLayouts   = []string{"1 2 2006", "2 1 2006", "2006 1 2", "20060102", "Jan 2 2006", "January 2 2006", "2 Jan 2006", "2 January 2006", "2006 Jan 2", "2006 January 2"}
	monthLayouts = []string{"1 2006", "2006 1", "Jan 2006", "January 2006", "2006 Jan", "2006 January"}
)

// date returns a hint for a value that is no date of its type, or "". EDTF can say by itself that a
// date is doubtful or a range; the other types cannot.
func date(value string, edtf bool, matches func(string) bool) string {
	if unknownDate().MatchString(value) {
		return "Leave the date out, or give the years between which it must lie."
	}
	if hint := doubtful(value, edtf, matches); hint != "" {
		return hint
	}
	from, to := "", ""
	if m := yearRange().FindStringSubmatch(value); m != nil {
		from, to = m[1], m[2]
	} else if m := decade().FindStringSubmatch(value); m != nil {
		from, to = m[1]+"0", m[1]+"9"
	}
	switch {
	case from != "" && edtf:
		return suggest.DidYouMean(from + "/" + to)
	case from != "":
		return fmt.Sprintf(`This is a range. Give "%s" and "%s" as two dates, its start and its end.`, from, to)
	case likeISO().MatchString(value):
		return "The calendar has no such day. The order is year, month, day."
	}
	if zoned := bareZone().ReplaceAllString(value, "$1:$2"); matches(zoned) {
		return suggest.DidYouMean(zoned)
	}
	if m := dayAndMore().FindStringSubmatch(value); m != nil && matches(m[1]) {
		return suggest.DidYouMean(m[1])
	}
	return readings(value)
}

// doubtful returns a hint for a good date with a mark of doubt, such as "[ca. 1920?]", or "".
func doubtful(value string, edtf bool, matches func(string) bool) string {
	m := doubtfulDate().FindStringSubmatch(value)
	if m == nil {
		return ""
	}
	bracket, circa, plain, question := m[1], m[2], m[3], m[4]
	var qualifier, sign string
	switch {
	case !matches(plain):
		return ""
	case question != "":
		qualifier, sign = "questionable", "?"
	case circa != "":
		qualifier, sign = "approximate", "~"
	case bracket != "":
		qualifier = "inferred"
	default:
		return ""
	}
	if edtf {
		return suggest.DidYouMean(plain + sign)
	}
	return fmt.Sprintf(`Write "%s" alone, and record separately that it is %s (in MODS, qualifier="%s").`, plain, qualifier, qualifier)
}

// readings suggests the ISO form of a date; both of them, where day and month can change places.
func readings(value string) string {
	isPunctuation := func(r rune) bool { return strings.ContainsRune(" /.,-", r) }
	words := strings.Join(strings.FieldsFunc(ordinal().ReplaceAllString(value, "$1"), isPunctuation), " ")
	words = strings.Replace(words, "Sept ", "Sep ", 1)
	var found []string
	try := func(layouts []string, isoLayout string) {
		for _, layout := range layouts {
			t, err := time.Parse(layout, words)
			if err == nil && !slices.Contains(found, t.Format(isoLayout)) {
				found = append(found, t.Format(isoLayout))
			}
		}
	}
	try(dayLayouts, time.DateOnly)
	try(monthLayouts, "2006-01")
	if len(found) == 0 {
		return ""
	}
	return suggest.DidYouMean(strings.Join(found, `" or "`))
}
