package hint

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

var (
	unknownDate = lazy.Regexp(`(?i)^\[?(unknown|undated|no date|date unknown|n\.? ?d\.?|s\.? ?d\.?|none|n/a)\]?$`)
	// A "c" that touches its year is left out: in catalogues it stands for copyright.
	doubtfulDate = lazy.Regexp(`(?i)^(\[)?((?:c[. ]|ca|circa|about|approx|approximately|around)\.? ?)?([0-9]{4}(?:-[0-9]{2}){0,2})(\?)?\]?$`)
	yearRange    = lazy.Regexp(`^([0-9]{4}) ?(?:-|–|/|to) ?([0-9]{4})$`)
	decade       = lazy.Regexp(`^([0-9]{3})(?:0'?s|[-?xX])$`)
	dayAndTime   = lazy.Regexp(`^([0-9]{4}-[0-9]{2}-[0-9]{2})(?:[T ][0-9]{1,2}:[0-9:.]+)?(?: ?[AaPp][Mm])?(?: ?(?:Z|UTC|[+-][0-9]{2}:?00|[+-][0-9]{2}:[0-9]{2}))?$`)
	bareZone     = lazy.Regexp(`(T.*[+-][0-9]{2})([0-9]{2})$`)
	likeISO      = lazy.Regexp(`^[0-9]{4}-[0-9]{2}-[0-9]{2}$`)
	yearAndMore  = lazy.Regexp(`^([0-9]{4}) ?[-/] ?([0-9]{1,2})$`)
	threeNumbers = lazy.Regexp(`^[0-9]+([^0-9]+)[0-9]+([^0-9]+)[0-9]+\.?$`)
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
	if from, to, ok := years(value); ok {
		return span(from, to, edtf, matches)
	}
	if likeISO().MatchString(value) {
		return "The calendar has no such day. The order is year, month, day."
	}
	if zoned := bareZone().ReplaceAllString(value, "$1:$2"); matches(zoned) {
		return suggest.DidYouMean(zoned)
	}
	if joined := strings.Replace(value, " ", "T", 1); matches(joined) {
		return suggest.DidYouMean(joined)
	}
	if m := dayAndTime().FindStringSubmatch(value); m != nil && matches(m[1]) {
		return suggest.DidYouMean(m[1])
	}
	if couldBeRange(value) {
		return ""
	}
	return readings(value, matches)
}

// years returns the first and last year of a range or a decade.
func years(value string) (from, to string, ok bool) {
	if m := yearRange().FindStringSubmatch(value); m != nil {
		return m[1], m[2], m[1] < m[2]
	}
	m := decade().FindStringSubmatch(value)
	couldBeCentury := strings.HasSuffix(value, "00s") || strings.HasSuffix(value, "00's")
	if m == nil || couldBeCentury {
		return "", "", false
	}
	return m[1] + "0", m[1] + "9", true
}

// span says how to write a range of years.
func span(from, to string, edtf bool, matches func(string) bool) string {
	switch {
	case !matches(from) || !matches(to):
		return ""
	case edtf:
		return suggest.DidYouMean(from + "/" + to)
	}
	return fmt.Sprintf(`This is a range. Give "%s" and "%s" as two dates, its start and its end.`, from, to)
}

// couldBeRange reports whether the numbers of one date could as well be a shortened range:
// 1910/11 may be two years, and 1950-06/07 two months.
func couldBeRange(value string) bool {
	if m := yearAndMore().FindStringSubmatch(value); m != nil {
		first, ending := m[1], m[2]
		return ending > first[len(first)-len(ending):]
	}
	m := threeNumbers().FindStringSubmatch(value)
	if m == nil || strings.ContainsFunc(value, unicode.IsLetter) {
		return false
	}
	return strings.TrimSpace(m[1]) != strings.TrimSpace(m[2])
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
	case question != "" && circa != "":
		qualifier, sign = "questionable", "%"
	case question != "":
		qualifier, sign = "questionable", "?"
	case circa != "":
		qualifier, sign = "approximate", "~"
	case bracket != "":
		qualifier = "inferred"
	default:
		return ""
	}
	if edtf && matches(plain+sign) {
		return suggest.DidYouMean(plain + sign)
	}
	return fmt.Sprintf(`Write "%s" alone, and record separately that it is %s (in MODS, qualifier="%s").`, plain, qualifier, qualifier)
}

// readings suggests the ISO form of a date; both of them, where day and month can change places.
func readings(value string, matches func(string) bool) string {
	isPunctuation := func(r rune) bool { return strings.ContainsRune(" /.,-", r) }
	words := strings.Join(strings.FieldsFunc(ordinal().ReplaceAllString(value, "$1"), isPunctuation), " ")
	words = strings.Replace(words, "Sept ", "Sep ", 1)
	var found []string
	try := func(layouts []string, isoLayout string) {
		for _, layout := range layouts {
			t, err := time.Parse(layout, words)
			reading := t.Format(isoLayout)
			if err == nil && matches(reading) && !slices.Contains(found, reading) {
				found = append(found, reading)
			}
		}
	}
	try(dayLayouts, time.DateOnly)
	try(monthLayouts, "2006-01")
	if len(found) == 0 {
		return ""
	}
	return suggest.DidYouMean(found...)
}
