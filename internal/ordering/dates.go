package ordering

import (
	"fmt"

	"fieldguide/internal/valuetype"
)

// A day is compared as the number year × 10000 + month × 100 + day. A digit that is X or left out
// is 0 in the lowest day and 9 in the highest. A season counts as its year, since its months depend
// on the hemisphere. Two times are compared as seconds in UTC; one without a zone is taken as UTC.

// asInterval drops the qualifiers of an EDTF value, which do not move it. At level 2, it also writes
// the set [1939..1945] as 1939//1945. An end that has a comma cannot be compared.
func asInterval(valueType, value string) string {
	if valueType == valuetype.EDTF {
		return fmt.Sprintf("translate(%s, '?~%%', '')", value)
	}
	return fmt.Sprintf("translate(%s, '.?~%%[]{}', '/')", value)
}

// hasMarksInPlace tests the characters that asInterval hides.
func hasMarksInPlace(valueType, value string) string {
	if valueType == valuetype.EDTF {
		// A qualifier ends a date.
		marked := fmt.Sprintf("translate(%s, '~%%-X012345678', '??99999999999')", value)
		return not(fmt.Sprintf("contains(%[1]s, '?9') or contains(%[1]s, '??')", marked))
	}
	// Dots belong to an interval or a set.
	return fmt.Sprintf("(not(contains(%[1]s, '.')) or translate(%[1]s, '/[{', '') != %[1]s)", value)
}

func edtfEnds(valueType, value string) (start, end point) {
	interval := asInterval(valueType, value)
	// A single date has nothing before a slash, so it is its own end.
	fromSlash := fmt.Sprintf("substring(%[1]s, string-length(substring-before(%[1]s, '/')) + 1)", interval)
	start = edtfDay(valueType, upTo(interval, "/"))
	end = edtfDay(valueType, fmt.Sprintf("translate(%s, '/', '')", fromSlash))
	return start, end
}

// withTime adds the time that a value may have to its day.
func withTime(p point, valueType, value string) point {
	p.hasTime = fmt.Sprintf("contains(%s, 'T')", value)
	p.firstSecond = seconds(value, "00")
	p.lastSecond = seconds(value, "59")
	p.isComparable = allOf(p.isComparable, anyOf(not(p.hasTime), hasTimeForm(valueType, value)))
	return p
}

// plainDay reads a year, a month or a day as W3CDTF writes it.
func plainDay(date string) point {
	const padded = "number(substring(concat(translate(%s, '-', ''), '%s'), 1, 8))"
	hasForm := isOneOf(shape(date), []string{"9999", "9999-99", "9999-99-99"})
	return point{
		isComparable: allOf(hasForm, isInCalendar(fmt.Sprintf("substring(%s, 6)", date), "")),
		lowest:       fmt.Sprintf(padded, date, "0000"),
		highest:      fmt.Sprintf(padded, date, "9999"),
	}
}

// edtfDay reads one EDTF date without qualifiers.
func edtfDay(valueType, date string) point {
	// The first two characters may hold a minus sign, as in -1985 and Y-17000.
	tail := fmt.Sprintf("substring(%s, 3)", date)
	afterYear := fmt.Sprintf("substring-after(%s, '-')", tail)
	yearText := fmt.Sprintf("concat(substring(%s, 1, 2), %s)", date, upTo(tail, "-"))
	// In a negative year, the highest digit gives the lowest year.
	year := func(digitsBySign string) string {
		digit := fmt.Sprintf("substring('%s', 1 + number(starts-with(%s, '-')), 1)", digitsBySign, date)
		return fmt.Sprintf("number(translate(%s, 'XY', %s)) * 10000", yearText, digit)
	}
	const monthAndDay = "number(substring(concat(translate(%s, 'X-', '%s'), '%s'), 1, 4))"
	lowest := fmt.Sprintf(monthAndDay, afterYear, "0", "0000")
	highest := fmt.Sprintf(monthAndDay, afterYear, "9", "9999")
	// A season's number is above every month's, so only the lowest day needs care.
	return point{
		isComparable: hasEDTFForm(valueType, date, afterYear),
		lowest:       fmt.Sprintf("%s + %[2]s * number(%[2]s < 1300)", year("09"), lowest),
		highest:      year("90") + " + " + highest,
	}
}

func hasEDTFForm(valueType, date, afterYear string) string {
	forms := []string{"9999", "9999-99", "9999-99-99"}
	written := shape(upTo(date, "T"))
	seasons := "21 22 23 24"
	if valueType == valuetype.EDTF {
		forms = append(forms, "999X", "99XX", "9999-XX", "9999-XX-XX", "9999-99-XX")
	} else {
		written = fmt.Sprintf("translate(%s, 'X', '9')", written)
		seasons += " 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41"
	}
	for _, form := range forms {
		forms = append(forms, "-"+form)
	}
	isLongYear := allOf(
		isOneOf(withoutDigits(date), []string{"Y", "Y-"}),
		isOneOf(shape(fmt.Sprintf("substring(%s, 1, 6)", date)), []string{"Y99999", "Y-9999"}),
	)
	return anyOf(allOf(isOneOf(written, forms), isInCalendar(afterYear, seasons)), isLongYear)
}

// isInCalendar tests what follows a year, such as 02-28. Every February may have 29 days. A part
// that is left out or has an X is no number, so it fails no comparison.
func isInCalendar(afterYear, seasons string) string {
	const daysOver28 = "313232332323" // a digit for each month
	month := fmt.Sprintf("number(substring(%s, 1, 2))", afterYear)
	day := fmt.Sprintf("number(substring(%s, 4, 2))", afterYear)
	lastDay := fmt.Sprintf("28 + number(substring('%s', %s, 1))", daysOver28, month)
	isReal := not(anyOf(month+" < 1", month+" > 12", day+" < 1", day+" > "+lastDay))
	if seasons == "" {
		return isReal
	}
	return anyOf(isReal, isOneOf(afterYear, []string{seasons}))
}

func hasTimeForm(valueType, value string) string {
	if valueType != valuetype.DateTime {
		const time = "9999-99-99T99:99:99"
		return isOneOf(shape(value), []string{time, time + "Z", time + "+99", time + "-99", time + "+99:99", time + "-99:99"})
	}
	// Seconds and their decimals are optional, so only the start and the zone are looked at.
	endsInZone := anyOf(
		fmt.Sprintf("substring(%[1]s, string-length(%[1]s)) = 'Z'", value),
		isOneOf(shape(fmt.Sprintf("substring(%[1]s, string-length(%[1]s) - 5)", value)), []string{"+99:99", "-99:99"}),
	)
	return allOf(fmt.Sprintf("starts-with(%s, '9999-99-99T99:99')", shape(value)), endsInZone)
}

// seconds counts the whole seconds up to a time such as 1985-04-12T23:20:30-04:00. missing stands in
// for seconds that are left out.
func seconds(time, missing string) string {
	part := func(at, size int) string { return fmt.Sprintf("number(substring(%s, %d, %d))", time, at, size) }
	month, day, hour, minute := part(6, 2), part(9, 2), part(12, 2), part(15, 2)
	second := fmt.Sprintf("number(substring(concat(substring-after(substring(%s, 17, 3), ':'), '%s'), 1, 2))", time, missing)

	// Years are counted from March, which puts the leap day last. Five months then have 153 days.
	year := fmt.Sprintf("(%s - number(%s < 3))", part(1, 4), month)
	daysToYear := fmt.Sprintf("floor(%[1]s * 365.25) - floor(%[1]s div 100) + floor(%[1]s div 400)", year)
	daysToMonth := fmt.Sprintf("floor((153 * ((%s + 9) mod 12) + 2) div 5)", month)
	days := daysToYear + " + " + daysToMonth + " + " + day

	offset := func(sign string) string {
		zone := fmt.Sprintf("substring-after(substring(%s, 12), '%s')", time, sign)
		return fmt.Sprintf("(number(concat('0', substring(%[1]s, 1, 2))) * 60 + number(concat('0', substring(%[1]s, 4))))", zone)
	}
	minutes := fmt.Sprintf("(%s) * 1440 + %s * 60 + %s - %s + %s", days, hour, minute, offset("+"), offset("-"))
	return fmt.Sprintf("(%s) * 60 + %s", minutes, second)
}
