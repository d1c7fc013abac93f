package schematron

import (
	"strconv"

	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
)

// XSLT 1 has no regular expressions, so each type of value is also written here with the string
// functions of XPath 1.0. A test must accept exactly what the type's expression does.
//
// Positions in a text count from 1, as in XPath. Text that is used as a test is true unless it is empty.

// typeTests has, for each checked type, a function from some text to a test of it. EDTF level 2
// has none, and is listed as left out: XPath 1.0 cannot go through a set of any length.
var typeTests = map[string]func(text xpath.Expr) xpath.Expr{
	valuetype.Date:        isDate,
	valuetype.DateTime:    isDateTime,
	valuetype.EDTF:        isEDTF,
	valuetype.URL:         isURL,
	valuetype.URI:         isURI,
	valuetype.Email:       isEmail,
	valuetype.Integer:     isInteger,
	valuetype.Number:      isNumber,
	valuetype.Coordinates: isCoordinates,
}

const (
	digits  = "0123456789"
	letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
)

func isURL(text xpath.Expr) xpath.Expr {
	// The authority ends at the first "/", "?" or "#".
	authority := upTo(call("translate", after(text, "://"), literal("?#"), literal("//")), "/")
	// This starts with the host, whether or not a user and an "@" come before it.
	fromHost := after(call("concat", authority, literal("@"), authority), "@")
	return allOf(
		anyOf(starts(text, "http://"), starts(text, "https://")),
		without(firstCharacter(fromHost), ":@"),
		not(has(after(authority, "@"), "@")),
		isUnbroken(text),
	)
}

func isURI(text xpath.Expr) xpath.Expr {
	return allOf(
		only(firstCharacter(text), letters),
		only(before(text, ":"), letters+digits+"+.-"),
		after(text, ":"),
		isUnbroken(text),
	)
}

func isEmail(text xpath.Expr) xpath.Expr {
	name, domain := before(text, "@"), after(text, "@")
	hasEmptyLabel := has(call("concat", literal("."), domain, literal(".")), "..")
	return allOf(
		binary(without(text, " ,;<>"), "=", text),
		name,
		not(has(name, ":")),
		not(has(domain, "@")),
		has(domain, "."),
		not(hasEmptyLabel),
	)
}

func unsigned(text xpath.Expr) xpath.Expr {
	return skipOneIf(text, 1, only(firstCharacter(text), "+-"))
}

func isInteger(text xpath.Expr) xpath.Expr {
	return allOf(unsigned(text), only(unsigned(text), digits))
}

func isNumber(text xpath.Expr) xpath.Expr {
	endsInDigit := is(shape(ending(text, 1)), "9")
	return allOf(is(without(unsigned(text), digits), "", "."), endsInDigit)
}

// isDegrees compares the whole part and the decimals separately, since a number with many decimals
// would be rounded to the limit.
func isDegrees(text xpath.Expr, most int) xpath.Expr {
	whole := upTo(unsigned(text), ".")
	mostDigits := len(strconv.Itoa(most))
	atLimit := allOf(binary(whole, "=", integer(most)), only(after(text, "."), "0"))
	return allOf(
		isNumber(text),
		binary(length(whole), "<=", integer(mostDigits)),
		anyOf(binary(whole, "<", integer(most)), atLimit),
	)
}

func isCoordinates(text xpath.Expr) xpath.Expr {
	latitude, longitude := before(text, ","), call("normalize-space", after(text, ","))
	return allOf(isDegrees(latitude, 90), isDegrees(longitude, 180))
}

// The string functions, with the arguments that the tests of types give them.

func length(text xpath.Expr) xpath.Expr { return call("string-length", text) }

func piece(text xpath.Expr, at, size int) xpath.Expr {
	return call("substring", text, integer(at), integer(size))
}

func firstCharacter(text xpath.Expr) xpath.Expr { return piece(text, 1, 1) }

func from(text xpath.Expr, at int) xpath.Expr { return call("substring", text, integer(at)) }

// skipOneIf is the text from a position, or from the next if a test is true. It relies on
// number() being 1 for true and 0 for false, since XPath 1.0 has no "if".
func skipOneIf(text xpath.Expr, at int, test xpath.Expr) xpath.Expr {
	return call("substring", text, binary(integer(at), "+", call("number", test)))
}

// ending is the last so many characters.
func ending(text xpath.Expr, size int) xpath.Expr {
	return call("substring", text, binary(length(text), "-", integer(size-1)))
}

func before(text xpath.Expr, mark string) xpath.Expr {
	return call("substring-before", text, literal(mark))
}

func after(text xpath.Expr, mark string) xpath.Expr {
	return call("substring-after", text, literal(mark))
}

// upTo is the text before a mark, or all of it if it has none.
func upTo(text xpath.Expr, mark string) xpath.Expr {
	return before(call("concat", text, literal(mark)), mark)
}

func has(text xpath.Expr, part string) xpath.Expr { return call("contains", text, literal(part)) }

func starts(text xpath.Expr, start string) xpath.Expr {
	return call("starts-with", text, literal(start))
}

func without(text xpath.Expr, characters string) xpath.Expr {
	return call("translate", text, literal(characters), literal(""))
}

// only tests that text has no other characters. Empty text passes.
func only(text xpath.Expr, characters string) xpath.Expr { return not(without(text, characters)) }

// shape writes each digit as 9, so that 1904-02 becomes 9999-99.
func shape(text xpath.Expr) xpath.Expr {
	return call("translate", text, literal("012345678"), literal("999999999"))
}
