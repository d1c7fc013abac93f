package schematron

import "fieldguide/internal/xpath"

// The XSLT 1 tests of the types of date. Each checks the shape of the text, and then the numbers
// at fixed positions in it.

// Where each part starts in 1985-04-12T23:20:30Z.
const (
	yearAt   = 1
	monthAt  = 6
	dayAt    = 9
	hourAt   = 12
	minuteAt = 15
	secondAt = 18
	zoneAt   = 20
)

// between tests the two digits at a position.
func between(text xpath.Expr, at, least, most int) xpath.Expr {
	number := piece(text, at, 2)
	notTooGreat := binary(number, "<=", integer(most))
	if least == 0 {
		return notTooGreat
	}
	return allOf(binary(number, ">=", integer(least)), notTooGreat)
}

func hasMonth(text xpath.Expr) xpath.Expr { return between(text, monthAt, 1, 12) }

// hasDay tests that text which starts in the shape 9999-99-99 starts with a real day.
func hasDay(text xpath.Expr) xpath.Expr {
	const daysOver28 = "303232332323" // a digit for each month
	year, month, day := piece(text, yearAt, 4), piece(text, monthAt, 2), piece(text, dayAt, 2)
	remainder := func(divisor int) xpath.Expr { return binary(year, "mod", integer(divisor)) }
	hasLeapDay := allOf(
		binary(month, "=", integer(2)),
		binary(remainder(4), "=", integer(0)),
		anyOf(binary(remainder(100), "!=", integer(0)), binary(remainder(400), "=", integer(0))),
	)
	usualDays := binary(integer(28), "+", call("substring", literal(daysOver28), month, integer(1)))
	lastDay := binary(usualDays, "+", call("number", hasLeapDay))
	return allOf(hasMonth(text), binary(day, ">=", integer(1)), binary(day, "<=", lastDay))
}

func isDate(text xpath.Expr) xpath.Expr {
	return anyOf(
		is(shape(text), "9999"),
		allOf(is(shape(text), "9999-99"), hasMonth(text)),
		allOf(is(shape(text), "9999-99-99"), hasDay(text)),
	)
}

// hasMinute tests that text starts with a real day, hour and minute.
func hasMinute(text xpath.Expr) xpath.Expr {
	return allOf(
		starts(shape(text), "9999-99-99T99:99"),
		hasDay(text),
		between(text, hourAt, 0, 23),
		between(text, minuteAt, 0, 59),
	)
}

// isOffset tests for a time zone such as -05:00, at most 14 hours from UTC.
func isOffset(text xpath.Expr) xpath.Expr {
	const hoursAt, minutesAt = 2, 5
	below14 := allOf(between(text, hoursAt, 0, 13), between(text, minutesAt, 0, 59))
	return allOf(is(shape(text), "+99:99", "-99:99"), anyOf(below14, is(from(text, hoursAt), "14:00")))
}

func isDateTime(text xpath.Expr) xpath.Expr {
	const letterSize, offsetSize = len("Z"), len("-05:00")
	inUTC := allOf(is(ending(text, letterSize), "Z"), hasOptionalSeconds(text, letterSize))
	withOffset := allOf(isOffset(ending(text, offsetSize)), hasOptionalSeconds(text, offsetSize))
	return anyOf(isDate(text), allOf(hasMinute(text), anyOf(inUTC, withOffset)))
}

// hasOptionalSeconds tests what stands between the minute and the zone: nothing, :30 or :30.25.
func hasOptionalSeconds(text xpath.Expr, zoneSize int) xpath.Expr {
	const sizeBefore = len("9999-99-99T99:99")
	const digitsAt, decimalsAt = 2, 5
	size := binary(length(text), "-", integer(sizeBefore+zoneSize))
	seconds := call("substring", text, integer(sizeBefore+1), size)
	whole := is(shape(seconds), ":99")
	withDecimals := allOf(starts(shape(seconds), ":99.9"), only(from(seconds, decimalsAt), digits))
	return anyOf(not(seconds), allOf(anyOf(whole, withDecimals), between(seconds, digitsAt, 0, 59)))
}

func isEDTF(text xpath.Expr) xpath.Expr {
	return anyOf(isDateOrInterval(text), isLongYear(text), isEDTFTime(text))
}

// isDateOrInterval takes a single date for an interval with an empty end.
func isDateOrInterval(text xpath.Expr) xpath.Expr {
	start, end := upTo(text, "/"), after(text, "/")
	openStart, openEnd := is(start, "", ".."), is(end, "", "..")
	return allOf(
		anyOf(openStart, isEDTFDate(start)),
		anyOf(openEnd, isEDTFDate(end)),
		not(allOf(openStart, openEnd)),
	)
}

func isEDTFDate(text xpath.Expr) xpath.Expr {
	const spring, winter = 21, 24 // a season is written in place of the month
	qualifierSize := call("number", only(ending(text, 1), "?~%"))
	unqualified := call("substring", text, integer(1), binary(length(text), "-", qualifierSize))
	date := skipOneIf(unqualified, 1, starts(text, "-"))
	hasKnownForm := anyOf(
		isDate(date),
		is(shape(date), "999X", "99XX", "9999-XX", "9999-XX-XX"),
		allOf(is(shape(date), "9999-99"), between(date, monthAt, spring, winter)),
		allOf(is(shape(date), "9999-99-XX"), hasMonth(date)),
	)
	return allOf(hasKnownForm, not(starts(text, "-0000")))
}

// isLongYear tests for a year of more than four digits, such as Y-10000.
func isLongYear(text xpath.Expr) xpath.Expr {
	year := skipOneIf(text, len("Y")+1, starts(text, "Y-"))
	return allOf(starts(text, "Y"), only(year, digits), binary(length(year), ">=", integer(5)), not(starts(year, "0")))
}

// isEDTFTime needs the seconds, but not the zone or its minutes.
func isEDTFTime(text xpath.Expr) xpath.Expr {
	const colonAt = secondAt - 1
	zone := from(text, zoneAt)
	return allOf(
		hasMinute(text),
		is(shape(piece(text, colonAt, len(":99"))), ":99"),
		between(text, secondAt, 0, 59),
		anyOf(is(zone, "", "Z"), isOffset(zone), isOffset(call("concat", zone, literal(":00")))),
	)
}
