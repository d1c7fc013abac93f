package valuetype

import "fieldguide/internal/unitext"

// These expressions are written into rule files, where other people's programs run them. So they
// do the whole check, down to leap years, with no help from code.

// Dates and times, as W3CDTF writes them.
const (
	year  = `[0-9]{4}`
	month = `(0[1-9]|1[0-2])`
	// A leap year is divisible by 4 and, if it ends in 00, by 400.
	leapYear = `([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)`
	// Every month has 28 days, all but February have 30, and seven have 31.
	monthDay = `(` + month + `-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)`
	day      = `(` + year + `-` + monthDay + `|` + leapYear + `-02-29)`
	date     = year + `(-` + month + `)?|` + day

	hour   = `([01][0-9]|2[0-3])`
	minute = `:[0-5][0-9]`
	second = `:[0-5][0-9]`
	// No time zone is more than 14 hours from UTC.
	zoneHour = `(0[0-9]|1[0-3])`
	zone     = `(Z|[+\-](` + zoneHour + minute + `|14:00))`
	dateTime = date + `|` + day + `T` + hour + minute + `(` + second + `(\.[0-9]+)?)?` + zone
)

// The Extended Date/Time Format, levels 0 and 1.
const (
	// Any year but 0000 may have a minus sign.
	edtfYear        = `(` + year + `|-([1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9]))`
	edtfLeapYear    = `(0000|-?([0-9]{2}(0[48]|[2468][048]|[13579][26])|(0[48]|[2468][048]|[13579][26])00))`
	season          = `2[1-4]`
	afterYear       = month + `|` + monthDay + `|` + season + `|XX|XX-XX|` + month + `-XX`
	unspecifiedYear = `-?[0-9]{2}[0-9X]X`
	edtfDate        = `(` + edtfYear + `(-(` + afterYear + `))?|` + edtfLeapYear + `-02-29|` + unspecifiedYear + `)[?~%]?`
	// One end of an interval may be unknown, and so empty, or open, which is written "..".
	dateOrInterval = edtfDate + `(/(` + edtfDate + `|\.\.)?)?|(\.\.)?/` + edtfDate
	longYear       = `Y-?[1-9][0-9]{4,}`
	edtfZone       = `(Z|[+\-](` + zoneHour + `(` + minute + `)?|14(:00)?))`
	edtfTime       = day + `T` + hour + minute + second + edtfZone + `?`
	edtf           = dateOrInterval + `|` + longYear + `|` + edtfTime
)

// EDTF through level 2. Any digit may be X, and any part may have a qualifier on either side.
const (
	qualifier = `[?~%]?`
	nextPart  = qualifier + `-` + qualifier
	// These leave out -0000, and the months and days that no digit in place of an X would make real.
	anyYear    = `([0-9X]{4}|-([1-9X][0-9X]{3}|0[1-9X][0-9X]{2}|00[1-9X][0-9X]|000[1-9X]))`
	anyMonth   = `(0[1-9X]|1[0-2X]|X[0-9X])`
	monthOf30  = `(0[13-9X]|1[0-2X]|X[0-9X])`
	monthOf31  = `(0[13578X]|1[02X]|X[0-3578X])`
	dayUpTo28  = `(0[1-9X]|[1X][0-9X]|2[0-8X])`
	anyDay     = anyMonth + nextPart + dayUpTo28 + `|` + monthOf30 + nextPart + `(29|3[0X])|` + monthOf31 + nextPart + `31`
	yearWithX  = `-?(X[0-9X]{3}|[0-9]X[0-9X]{2}|[0-9]{2}X[0-9X]|[0-9]{3}X)` // is taken to have a leap day
	anyLeapDay = `(` + edtfLeapYear + `|` + yearWithX + `)` + nextPart + `02` + nextPart + `29`
	// Seasons, quarters, thirds and halves of a year are numbered from 21 to 41.
	partOfYear = `2[1-9]|3[0-9]|4[01]`
	level2Date = qualifier + `(` + anyYear + `(` + nextPart + `(` + anyMonth + `|` + partOfYear + `|` + anyDay + `))?|` + anyLeapDay + `)` + qualifier

	level2Interval = level2Date + `(/(` + level2Date + `|\.\.)?)?|(\.\.)?/` + level2Date
	// Y-17E7 has an exponent, and 1950S2 has two significant digits.
	significant = `S[1-9][0-9]*`
	level2Year  = `Y-?[1-9]([0-9]{4,}|[0-9]*E[1-9][0-9]*)(` + significant + `)?|` + edtfYear + significant
	// A set lists dates and ranges, and may be open at either end: [..1760,1762..1765].
	member  = level2Date + `(\.\.` + level2Date + `)?`
	members = `(\.\.)?` + member + `(,` + member + `)*(\.\.)?`
	edtf2   = level2Interval + `|` + level2Year + `|` + edtfTime + `|\[` + members + `\]|\{` + members + `\}`
)

// Addresses.
var (
	gap   = ` ` + unitext.InvisibleRanges() // what no link may hold
	user  = `([^` + gap + `/?#@]*@)?`
	host  = `[^` + gap + `/?#:@][^` + gap + `/?#@]*`
	url   = `https?://` + user + host + `([/?#][^` + gap + `]*)?`
	uri   = `[A-Za-z][A-Za-z0-9+.\-]*:[^` + gap + `]+`
	email = `[^ @:,;<>]+@[^ @.,;<>]+(\.[^ @.,;<>]+)+`
)

// Numbers.
const (
	integer     = `[+\-]?[0-9]+`
	number      = `[+\-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)`
	latitude    = `[+\-]?(90(\.0+)?|[0-8]?[0-9](\.[0-9]+)?)`
	longitude   = `[+\-]?(180(\.0+)?|(1[0-7][0-9]|0?[0-9]?[0-9])(\.[0-9]+)?)`
	coordinates = latitude + `, ?` + longitude
)
