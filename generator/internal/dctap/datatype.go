package dctap

// DCTAP's datatypes are XML Schema's, and few mean what the profile's type of the same name does: an
// xsd:date may have a time zone, and is never a year alone. Such a datatype becomes a rule. That
// leaves the field's own pattern free for the row's constraint, and lets a finding say what is wanted
// in words.

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/valuetype"
)

// datatype is what a valueDataType allows. The zero datatype allows any text.
type datatype struct {
	name    string // in XML Schema
	base    string // a type of ours that means the same; or else
	pattern string
	what    string // ends the sentence "Write ..."
}

// The parts of dates and times (XML Schema 1.0 part 2, sections 3.2.6 to 3.2.14).
const (
	year     = `-?([1-9]\d*)?\d{4}`
	month    = `(0[1-9]|1[0-2])`
	monthDay = `(` + month + `-(0[1-9]|1\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)`
	leapYear = `-?([1-9]\d*)?(\d\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)`
	day      = `(` + year + `-` + monthDay + `|` + leapYear + `-02-29)`
	clock    = `(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00(\.0+)?)`
	zone     = `(Z|[+\-]((0\d|1[0-3]):[0-5]\d|14:00))?`

	// Each unit of a duration may be left out, but not all of them.
	seconds      = `\d+(\.\d+)?S`
	durationTime = `T(\d+H(\d+M)?(` + seconds + `)?|\d+M(` + seconds + `)?|` + seconds + `)`
	duration     = `-?P((\d+Y(\d+M)?(\d+D)?|\d+M(\d+D)?|\d+D)(` + durationTime + `)?|` + durationTime + `)`
)

const (
	floating       = `[+\-]?(\d+(\.\d*)?|\.\d+)([Ee][+\-]?\d+)?|-?INF|NaN`
	nameCharacter  = `[\p{L}\p{M}\p{Nd}_.\-]`
	nameNoColon    = `[\p{L}_]` + nameCharacter + `*`
	base64Digit    = `[A-Za-z0-9+/] ?`
	base64Encoding = `((` + base64Digit + `){4})*((` + base64Digit + `){2}(` + base64Digit + `|= ?)=)?`
)

var datatypes = []datatype{
	{name: "date", pattern: day + zone, what: "a full date, such as 1954-03-07"},
	{name: "dateTime", pattern: day + "T" + clock + zone, what: "a date and time, such as 1954-03-07T14:30:00"},
	{name: "dateTimeStamp", pattern: day + "T" + clock + strings.TrimSuffix(zone, "?"), what: "a date, time and zone, such as 1954-03-07T14:30:00Z"},
	{name: "time", pattern: clock + zone, what: "a time, such as 14:30:00"},
	{name: "gYear", pattern: year + zone, what: "a year, such as 1954"},
	{name: "gYearMonth", pattern: year + "-" + month + zone, what: "a year and month, such as 1954-03"},
	{name: "gMonthDay", pattern: "--(" + monthDay + "|02-29)" + zone, what: "a month and day, such as --03-07"},
	{name: "gMonth", pattern: "--" + month + zone, what: "a month, such as --03"},
	{name: "gDay", pattern: `---(0[1-9]|[12]\d|3[01])` + zone, what: "a day of the month, such as ---07"},
	{name: "duration", pattern: duration, what: "a duration, such as PT1H30M"},

	{name: "boolean", pattern: `true|false|1|0`, what: "true, false, 1 or 0"},
	{name: "double", pattern: floating, what: "a number, such as 1.5 or 1.5E3"},
	{name: "float", pattern: floating, what: "a number, such as 1.5 or 1.5E3"},
	{name: "nonNegativeInteger", pattern: `\+?\d+|-0+`, what: "a whole number, 0 or more"},
	{name: "positiveInteger", pattern: `\+?0*[1-9]\d*`, what: "a whole number, 1 or more"},
	{name: "nonPositiveInteger", pattern: `-\d+|\+?0+`, what: "a whole number, 0 or less"},
	{name: "negativeInteger", pattern: `-0*[1-9]\d*`, what: "a whole number, -1 or less"},
	signed("byte", math.MaxInt8),
	signed("short", math.MaxInt16),
	signed("int", math.MaxInt32),
	signed("long", math.MaxInt64),
	unsigned("unsignedByte", math.MaxUint8),
	unsigned("unsignedShort", math.MaxUint16),
	unsigned("unsignedInt", math.MaxUint32),
	unsigned("unsignedLong", math.MaxUint64),

	// An anyURI may be relative, unlike our uri. XML Schema only discourages spaces, but without that
	// check nearly any text would pass.
	{name: "anyURI", pattern: `\S+`, what: "an address without spaces"},
	{name: "language", pattern: `[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`, what: "a language tag, such as en or pt-BR"},
	{name: "hexBinary", pattern: `([0-9A-Fa-f]{2})*`, what: "pairs of hexadecimal digits"},
	{name: "base64Binary", pattern: base64Encoding, what: "data in Base64"},
	{name: "NMTOKEN", pattern: `(` + nameCharacter + `|:)+`, what: "one word of letters, digits and _ . - :"},
	{name: "Name", pattern: `[\p{L}_:](` + nameCharacter + `|:)*`, what: "an XML name"},
	{name: "QName", pattern: nameNoColon + `(:` + nameNoColon + `)?`, what: "an XML name, with or without a prefix"},
	{name: "NCName", pattern: nameNoColon, what: "an XML name without a colon"},
	{name: "ID", pattern: nameNoColon, what: "an XML name without a colon"},
	{name: "IDREF", pattern: nameNoColon, what: "an XML name without a colon"},
}

// datatypeNamed reads one name of a valueDataType. A name that is not XML Schema's, such as a bare
// "date" or dcterms:W3CDTF, is taken as the profile's type if there is one.
func (r *reader) datatypeNamed(written string) (datatype, bool) {
	iri := r.expandIRI(written)
	local := strings.ToLower(localName(iri))
	prefix, _, _ := strings.Cut(strings.ToLower(written), ":")
	isXMLSchema := prefix == "xsd" || prefix == "xs" || strings.Contains(iri, "/XMLSchema")
	ours, isOurs := draft.Type(local)
	isLoose := !isXMLSchema && slices.Contains([]string{"date", "datetime"}, local)
	if local == "year" { // as some of DCMI's own examples have it
		local = "gyear"
	}
	i := slices.IndexFunc(datatypes, func(d datatype) bool { return strings.EqualFold(d.name, local) })
	switch {
	case i >= 0 && !isLoose:
		return datatypes[i], true
	case ours == valuetype.Text: // it goes without saying
		return datatype{}, true
	}
	return datatype{base: ours}, isOurs
}

const datatypeRuleID = "datatype"

// rule returns the check of a datatype that has a pattern.
func (d datatype) rule() *fields.Rule {
	rule := &fields.Rule{ID: datatypeRuleID, Severity: fields.Error, Message: "Write " + d.what + "."}
	rule.Pattern = d.pattern
	return rule
}

// union returns a datatype that takes the values of each of several.
func union(alternatives []datatype) datatype {
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	if !slices.ContainsFunc(alternatives, func(d datatype) bool { return d.pattern != "" }) {
		return datatype{} // the field's type says all that can be said
	}
	var patterns, whats []string
	for _, d := range alternatives {
		pattern := cmp.Or(d.pattern, valuetype.Named(d.base).Regex)
		if pattern == "" {
			return datatype{}
		}
		patterns = append(patterns, pattern)
		whats = append(whats, cmp.Or(d.what, "a value of the type "+d.base))
	}
	return datatype{pattern: strings.Join(patterns, "|"), what: strings.Join(whats, "; or ")}
}

// addDatatypeRules comes last, when all the alternatives of each field are known.
func (r *reader) addDatatypeRules() {
	for f, alternatives := range r.datatypes {
		if d := union(alternatives); d.pattern != "" {
			f.Rules = append(f.Rules, d.rule())
		}
	}
}

// datatypeOfRule returns the name of the datatype that a rule was imported from, or "".
func datatypeOfRule(rule *fields.Rule) string {
	if !strings.HasSuffix(rule.ID, "."+datatypeRuleID) || rule.When.Given() {
		return ""
	}
	for _, d := range datatypes {
		if rule.Pattern == d.pattern {
			return "xsd:" + d.name
		}
	}
	return ""
}

// datatypeCell returns the valueDataType of a field.
func datatypeCell(f *fields.Field) string {
	for _, rule := range f.Rules {
		if name := datatypeOfRule(rule); name != "" {
			return name
		}
	}
	return datatypesOfType(f.Type)
}

func datatypesOfType(name string) string {
	return cmp.Or(strings.Join(valuetype.Named(name).Datatypes, " "), "xsd:string")
}
