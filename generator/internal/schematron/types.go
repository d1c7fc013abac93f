package schematron

import (
	"fmt"
	"strconv"
)

// typeTests says in XPath 1.0 exactly what pattern.OfType says in regular expressions.
// Each function takes an expression for some text and returns a test of it.
var typeTests = map[string]func(text string) string{
	"date": isDate, "datetime": isDateTime, "edtf": isEDTF, "url": isURL, "uri": isURI,
	"email": isEmail, "integer": isInteger, "number": isNumber, "coordinates": isCoordinates,
}

const (
	digits  = "0123456789"
	letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
)

// quoted is for this file's own text, which has no quotes.
func quoted(text string) string { return `"` + text + `"` }

func length(t string) string          { return call("string-length", t) }
func part(t string, at, n int) string { return fmt.Sprintf("substring(%s, %d, %d)", t, at, n) }
func rest(t string, at int) string    { return call("substring", t, strconv.Itoa(at)) }
func ending(t string, n int) string   { return fmt.Sprintf("substring(%s, %s - %d)", t, length(t), n-1) }
func before(t, mark string) string    { return call("substring-before", t, quoted(mark)) }
func after(t, mark string) string     { return call("substring-after", t, quoted(mark)) }
func has(t, piece string) string      { return call("contains", t, quoted(piece)) }
func starts(t, piece string) string   { return call("starts-with", t, quoted(piece)) }
func without(t, chars string) string  { return call("translate", t, quoted(chars), `""`) }
func only(t, chars string) string     { return not(without(t, chars)) }

// upTo is the text before a mark, or all of it if it has none.
func upTo(t, mark string) string { return before(call("concat", t, quoted(mark)), mark) }

func is(t string, texts ...string) string {
	var literals []string
	for _, text := range texts {
		literals = append(literals, quoted(text))
	}
	return equalsAny(t, literals...)
}

// shape writes each digit as 9.
func shape(t string) string { return call("translate", t, `"012345678"`, `"999999999"`) }

// between tests the two digits at a place.
func between(t string, at, least, most int) string {
	if least == 0 {
		return fmt.Sprintf("%s <= %d", part(t, at, 2), most)
	}
	return fmt.Sprintf("%[1]s >= %[2]d and %[1]s <= %[3]d", part(t, at, 2), least, most)
}

func hasMonth(t string) string { return between(t, 6, 1, 12) }

// hasDay tests that text which starts in the shape 9999-99-99 starts with a real day.
func hasDay(t string) string {
	year, month, day := part(t, 1, 4), part(t, 6, 2), part(t, 9, 2)
	leap := allOf(month+" = 2", year+" mod 4 = 0", anyOf(year+" mod 100 != 0", year+" mod 400 = 0"))
	return allOf(hasMonth(t), day+" >= 1", fmt.Sprintf(`%s <= 28 + substring("303232332323", %s, 1) + number(%s)`, day, month, leap))
}

func isDate(t string) string {
	return anyOf(is(shape(t), "9999"), allOf(is(shape(t), "9999-99"), hasMonth(t)), allOf(is(shape(t), "9999-99-99"), hasDay(t)))
}

// hasMinute tests that text starts with a real day, hour and minute.
func hasMinute(t string) string {
	return allOf(starts(shape(t), "9999-99-99T99:99"), hasDay(t), between(t, 12, 0, 23), between(t, 15, 0, 59))
}

func isOffset(t string) string {
	return allOf(is(shape(t), "+99:99", "-99:99"), between(t, 2, 0, 23), between(t, 5, 0, 59))
}

func isDateTime(t string) string {
	seconds := func(zoneLength int) string {
		s := fmt.Sprintf("substring(%s, 17, %s - %d)", t, length(t), 16+zoneLength)
		fraction := allOf(starts(shape(s), ":99.9"), only(rest(s, 5), digits))
		return anyOf(not(s), allOf(anyOf(is(shape(s), ":99"), fraction), between(s, 2, 0, 59)))
	}
	return anyOf(isDate(t), allOf(hasMinute(t), anyOf(allOf(is(ending(t, 1), "Z"), seconds(1)), allOf(isOffset(ending(t, 6)), seconds(6)))))
}

func isEDTFDate(t string) string {
	core := call("substring", call("substring", t, "1", length(t)+" - "+call("number", only(ending(t, 1), "?~%"))), "1 + "+call("number", starts(t, "-")))
	return anyOf(isDate(core), is(shape(core), "999X", "99XX", "9999-XX", "9999-XX-XX"),
		allOf(is(shape(core), "9999-99"), between(core, 6, 21, 24)), allOf(is(shape(core), "9999-99-XX"), hasMonth(core)))
}

func isEDTF(t string) string {
	start, end := upTo(t, "/"), after(t, "/")
	openStart, openEnd := is(start, "", ".."), is(end, "", "..")
	interval := allOf(anyOf(openStart, isEDTFDate(start)), anyOf(openEnd, isEDTFDate(end)), not(allOf(openStart, openEnd)))

	year := call("substring", t, "2 + "+call("number", starts(t, "Y-")))
	longYear := allOf(starts(t, "Y"), only(year, digits), length(year)+" >= 5", not(starts(year, "0")))

	zone := rest(t, 20)
	time := allOf(hasMinute(t), is(shape(part(t, 17, 3)), ":99"), between(t, 18, 0, 59),
		anyOf(is(zone, "", "Z"), isOffset(zone), isOffset(call("concat", zone, `":00"`))))
	return anyOf(interval, longYear, time)
}

func isURL(t string) string {
	authority := before(call("concat", call("translate", after(t, "://"), `"?#"`, `"//"`), `"/"`), "/")
	fromHost := after(call("concat", authority, `"@"`, authority), "@") // with or without a user before the host
	return allOf(anyOf(starts(t, "http://"), starts(t, "https://")), without(part(fromHost, 1, 1), ":@"), not(has(after(authority, "@"), "@")), not(has(t, " ")))
}

func isURI(t string) string {
	return allOf(only(part(t, 1, 1), letters), only(before(t, ":"), letters+digits+"+.-"), after(t, ":"), not(has(t, " ")))
}

func isEmail(t string) string {
	name, domain := before(t, "@"), after(t, "@")
	return allOf(without(t, " ,;<>")+" = "+t, name, not(has(name, ":")),
		not(has(domain, "@")), has(domain, "."), not(has(call("concat", `"."`, domain, `"."`), "..")))
}

func unsigned(t string) string {
	return call("substring", t, "1 + "+call("number", only(part(t, 1, 1), "+-")))
}

func isInteger(t string) string { return allOf(unsigned(t), only(unsigned(t), digits)) }

func isNumber(t string) string {
	return allOf(is(without(unsigned(t), digits), "", "."), is(shape(ending(t, 1)), "9"))
}

func isDegrees(t string, most int) string {
	whole := upTo(unsigned(t), ".")
	return allOf(isNumber(t), fmt.Sprintf("%s <= %d", length(whole), len(strconv.Itoa(most))),
		anyOf(fmt.Sprintf("%s < %d", whole, most), allOf(fmt.Sprintf("%s = %d", whole, most), only(after(t, "."), "0"))))
}

func isCoordinates(t string) string {
	return allOf(isDegrees(before(t, ","), 90), isDegrees(call("normalize-space", after(t, ",")), 180))
}
