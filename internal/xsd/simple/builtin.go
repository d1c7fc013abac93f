package simple

import (
	"slices"
	"sync"
)

// Builtin returns the built-in type with a name such as "date" or "anySimpleType", or nil.
func Builtin(name string) *Type { return builtins().types[name] }

// BuiltinNames lists the built-in types, each after its Base.
func BuiltinNames() []string { return slices.Clone(builtins().names) }

var anySimpleType = &Type{name: "anySimpleType", inherited: inherited{primitive: stringPrimitive, form: form{words: "text"}}}

type catalogue struct {
	names []string
	types map[string]*Type
}

var builtins = sync.OnceValue(func() *catalogue {
	c := &catalogue{types: map[string]*Type{}}
	c.add(anySimpleType.name, anySimpleType)
	c.addTexts()
	c.addNumbers()
	c.addTimes()
	c.addPrimitive(booleanPrimitive, form{isBoolean, `"true" or "false"`})
	c.addPrimitive(hexPrimitive, form{isHex, "pairs of hexadecimal digits such as 0FB7"})
	c.addPrimitive(base64Primitive, form{isBase64, "data in Base64"})
	c.addPrimitive(uriPrimitive, form{isURI, "an address such as https://example.org/a%20b"})
	c.addPrimitive(qNamePrimitive, form{isQName, "a name such as title or dc:title"})
	c.addPrimitive(notationPrimitive, form{isQName, "the name of a notation"})
	return c
})

func (c *catalogue) add(name string, t *Type) *Type {
	t.name = name
	c.names = append(c.names, name)
	c.types[name] = t
	return t
}

func (c *catalogue) addPrimitive(p *primitive, f form) *Type {
	return c.add(p.name, &Type{Base: anySimpleType, inherited: inherited{primitive: p, form: f, whiteSpace: collapse}})
}

func (c *catalogue) derive(name string, base *Type) *Type { return c.add(name, base.derived()) }

func (c *catalogue) addTexts() {
	const nameWords = `a name without spaces or signs such as "/" that starts with a letter or "_"`
	const ncNameWords = `a name without spaces or signs such as ":" that starts with a letter or "_"`

	text := c.addPrimitive(stringPrimitive, form{words: "text"})
	text.whiteSpace = preserve
	line := c.derive("normalizedString", text)
	line.whiteSpace = replace
	token := c.derive("token", line)
	token.whiteSpace = collapse
	c.derive("language", token).form = form{isLanguage, "a language code such as en or en-US"}
	nameToken := c.derive("NMTOKEN", token)
	nameToken.form = form{isNameToken, `one word of letters, digits, ".", "-", "_" and ":"`}
	name := c.derive("Name", token)
	name.form = form{isName, nameWords}
	ncName := c.derive("NCName", name)
	ncName.form = form{isNCName, ncNameWords}
	c.derive("ID", ncName).role = idRole
	idRef := c.derive("IDREF", ncName)
	idRef.role = idRefRole
	entity := c.derive("ENTITY", ncName)
	entity.addNotChecked("Whether a value of type ENTITY names an entity that the record declares is not checked.")

	c.addList("NMTOKENS", nameToken)
	c.addList("IDREFS", idRef)
	c.addList("ENTITIES", entity)
}

func (c *catalogue) addList(name string, item *Type) {
	list, _ := ListOf(item)
	list.setLimit(&limit{kind: minLength, text: "1", count: 1})
	c.add(name, list)
}

func (c *catalogue) addNumbers() {
	floating := form{isFloat, "a number such as 12.5 or 1.25E3"}
	c.addPrimitive(floatPrimitive, floating)
	c.addPrimitive(doublePrimitive, floating)
	number := c.addPrimitive(decimalPrimitive, form{isDecimal, "a number such as 12.5"})
	integer := c.derive("integer", number)
	integer.form = form{isInteger, "a whole number"}
	integer.isWhole = true
	integer.setLimit(&limit{kind: fractionDigits, text: "0", fixed: true})

	for _, row := range []struct{ name, base, least, most string }{
		{"nonPositiveInteger", "integer", "", "0"},
		{"negativeInteger", "nonPositiveInteger", "", "-1"},
		{"long", "integer", "-9223372036854775808", "9223372036854775807"},
		{"int", "long", "-2147483648", "2147483647"},
		{"short", "int", "-32768", "32767"},
		{"byte", "short", "-128", "127"},
		{"nonNegativeInteger", "integer", "0", ""},
		{"positiveInteger", "nonNegativeInteger", "1", ""},
		{"unsignedLong", "nonNegativeInteger", "0", "18446744073709551615"},
		{"unsignedInt", "unsignedLong", "0", "4294967295"},
		{"unsignedShort", "unsignedInt", "0", "65535"},
		{"unsignedByte", "unsignedShort", "0", "255"},
	} {
		t := c.derive(row.name, c.types[row.base])
		if row.name == "unsignedLong" { // and so the three that follow
			t.form = form{isDigits, "a whole number (without + or -)"}
		}
		if row.least != "" {
			t.setLimit(&limit{kind: minInclusive, text: row.least})
		}
		if row.most != "" {
			t.setLimit(&limit{kind: maxInclusive, text: row.most})
		}
	}
}

func (c *catalogue) addTimes() {
	c.addPrimitive(durationPrimitive, form{isDuration, "a length of time such as PT1H30M (an hour and a half)"})
	for _, row := range []struct {
		name   string
		layout layout
		words  string
	}{
		{"dateTime", "Y-M-DTh:m:s", "a date and time such as 1999-12-31T23:59:00"},
		{"date", "Y-M-D", "a date such as 1999-12-31"},
		{"time", timeLayout, "a time such as 23:59:00"},
		{"gYearMonth", "Y-M", "a year and month such as 1999-12"},
		{"gYear", "Y", "a year such as 1999"},
		{"gMonthDay", "--M-D", "a month and day such as --12-31"},
		{"gMonth", "--M", "a month such as --12"},
		{"gDay", "---D", "a day of the month such as ---31"},
	} {
		p := &primitive{name: row.name, canonical: row.layout.canonical, compare: row.layout.compare, isTime: true}
		c.addPrimitive(p, form{row.layout.fits, row.words})
	}
}
