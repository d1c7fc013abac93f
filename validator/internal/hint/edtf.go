package hint

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"fieldguide/internal/lazy"
	"fieldguide/internal/ordering"
	"fieldguide/internal/pattern"
	"fieldguide/internal/suggest"
	"fieldguide/internal/valuetype"
)

var level2 = sync.OnceValue(func() *regexp.Regexp {
	form, _ := pattern.Compile(valuetype.Named(valuetype.EDTF2).Regex) // package valuetype tests it
	return form
})

// todaysSpelling replaces what the 2012 draft of EDTF wrote otherwise, a lower-case x, and
// spaces in a set or an interval.
var todaysSpelling = strings.NewReplacer(
	"unknown", "", "open", "..", "?~", "%", "~?", "%",
	"u", "X", "x", "X", "y", "Y", "e", "E", "p", "S",
	", ", ",", " / ", "/",
)

var (
	dottedRange = lazy.Regexp(`^([^./]*?) ?\.\. ?([^./]*)$`)
	setOfRange  = lazy.Regexp(`^[\[{]([^,]*\.\.[^,]*)[\]}]$`)
)

// edtfDate returns a hint for a value that is not of an EDTF type, or "".
func edtfDate(value, valueType string, matches func(string) bool) string {
	passes := func(meant string) bool { return matches(meant) && !runsBackwards(meant) }
	respelt := todaysSpelling.Replace(value)
	if passes(respelt) {
		return suggest.DidYouMean(respelt)
	}
	interval := asInterval(respelt)
	if passes(interval) {
		return suggest.DidYouMean(interval)
	}
	hint := date(value, true, matches)
	if valueType == valuetype.EDTF2 || !level2().MatchString(respelt) {
		return hint
	}
	// 1920-25 is a season of level 2, but more often a range of years.
	if couldBeRange(value) {
		return levelTwo(`Write the year alone or, if this is a range, both years in full with "/" between them`)
	}
	set := setOfRange().FindStringSubmatch(respelt)
	if set != nil && passes(asInterval(set[1])) {
		return levelTwo(fmt.Sprintf(`Write "%s" if that is near enough`, asInterval(set[1])))
	}
	// A catalogue's [1920?] is a set in EDTF, but is better taken for a date in doubt.
	return cmp.Or(hint, levelTwo("Write a simpler date or an interval"))
}

// levelTwo adds the remedy for the profile's author to the one for the cataloguer.
func levelTwo(remedy string) string {
	return "This is EDTF level 2, and the field takes only levels 0 and 1. " + remedy +
		". To allow level 2, the profile's author can set type: edtf2."
}

// asInterval writes 1920..1930 as 1920/1930, and 1920.. as 1920/.. with an open end. It returns ""
// for anything else.
func asInterval(value string) string {
	m := dottedRange().FindStringSubmatch(value)
	if m == nil {
		return ""
	}
	return cmp.Or(m[1], "..") + "/" + cmp.Or(m[2], "..")
}

func runsBackwards(value string) bool {
	start, end, isInterval := strings.Cut(value, "/")
	return isInterval && ordering.After(valuetype.EDTF2, start, end)
}
