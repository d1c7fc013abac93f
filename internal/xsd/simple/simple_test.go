package simple

import (
	"slices"
	"strings"
	"testing"
)

// parseFacets reads facets written as "minLength=1 pattern=a+", with a "!" after the name of a fixed one.
func parseFacets(step string) []Facet {
	var facets []Facet
	for _, entry := range strings.Fields(step) {
		name, value, _ := strings.Cut(entry, "=")
		name, fixed := strings.CutSuffix(name, "!")
		facets = append(facets, Facet{Name: name, Value: value, Fixed: fixed, Namespaces: testNamespaces})
	}
	return facets
}

func testNamespaces(prefix string) (string, bool) {
	if prefix == "a" || prefix == "b" {
		return "urn:test", true
	}
	return "", false
}

// build makes a type from "int|date; facets; facets", where "int*" would be a list.
func build(recipe string) (*Type, []Problem) {
	steps := strings.Split(recipe, ";")
	base, isList := strings.CutSuffix(steps[0], "*")
	var members []*Type
	for name := range strings.SplitSeq(base, "|") {
		members = append(members, Builtin(name))
	}
	made := members[0]
	var problems []Problem
	if len(members) > 1 {
		made, problems = UnionOf(members)
	}
	if isList && problems == nil {
		made, problems = ListOf(made)
	}
	for _, step := range steps[1:] {
		if problems == nil {
			made, problems = Restrict(made, parseFacets(step))
		}
	}
	return made, problems
}

func mustBuild(t *testing.T, recipe string) *Type {
	t.Helper()
	made, problems := build(recipe)
	if problems != nil {
		t.Fatalf("%s: %v", recipe, problems)
	}
	return made
}

func TestValues(t *testing.T) {
	for _, c := range []struct{ recipe, good, bad string }{
		{"decimal", "1.|.5|-0| +1.50 |" + strings.Repeat("9", 5000), ".||1e3|1 0|+-1"},
		{"decimal; totalDigits=3", "123|001.2300|0.001", "1234|0.0001|1000"},
		{"integer; minExclusive=99999999999999999999999999999", "100000000000000000000000000000", "99999999999999999999999999999"},
		{"float", "1e400|-INF|NaN|.5E-3", "+INF|inf|1e|0x1p2|1_0"},
		{"float; enumeration=0.1 enumeration=0 enumeration=NaN", "0.100000001|-0|NaN", "0.2"},
		{"double; minInclusive=0", "INF|-0", "NaN|-1e-300"},
		{"date", "2000-02-29|-0001-01-01|123456789012345678901200-02-29Z", "1900-02-29|0000-01-01|01999-01-01|2000-01-01+14:01|"},
		{"gYear", "1999|1999-05:00", "99|" + strings.Repeat("1", longestTime+1)},
		{"dateTime; enumeration=2000-01-01T00:00:00Z", "1999-12-31T24:00:00Z|1999-12-31T19:00:00.0-05:00", "2000-01-01T00:00:00"},
		{"dateTime; maxInclusive=2000-01-02T00:00:00Z", "2000-01-01T09:59:59", "2000-01-01T10:00:00"},
		{"time; enumeration=00:00:00", "24:00:00", "00:00:01"},
		{"duration", "P1Y2M3DT4H5M6.7S|-P0D", "P|PT|P1DT|P1M1Y|P1.5D|P-1D|PT+1S|PT1.S|PT.5S|P1S"},
		{"duration; maxInclusive=P1M", "P27D|P0Y1M|-P1Y", "P28D|P31D|P32D"},
		{"duration; enumeration=P1Y10D", "P12M010D|P1YT240H", "P375D"},
		{"base64Binary; length=2", "YWI=|Y W I =", "YWJ=|YWI|YQ=="},
		{"QName; enumeration=a:x length=9", "a:x|b:x", "x|c:x|a:y"},
		{"string; pattern=a+ pattern=b+; pattern=..", "aa|bb", "a|ab"},
		{"string; pattern=a{1500}", strings.Repeat("a", 1500), strings.Repeat("a", 1499)},
		{"string; whiteSpace=collapse length=3", " é \t\n b ", "a\u00a0\u00a0b"},
		{"int|NCName*; length=2", "1 a| a\n2 ", "1|1 2 3|1 :"},
		{"int|string; enumeration=1", "01| 1", "1.0"},
		{"unsignedByte; minExclusive=0; minExclusive=0", "1|255", "0|+1|256"},
		{"anyURI", "|a b|é#[1]|http://[to/do]", "100%|#a#b|1a:b|http://a:b|?a[]"},
		{"IDREFS", "a b", "|a 1"},
		{`string; pattern=\p{IsHighSurrogates}?\P{IsLowSurrogates}`, "a", "|ab"},
	} {
		made := mustBuild(t, c.recipe)
		for text := range strings.SplitSeq(c.good, "|") {
			_, fault := made.Check(text, testNamespaces)
			if fault != nil {
				t.Errorf("%s refuses %q", c.recipe, text)
			}
		}
		for text := range strings.SplitSeq(c.bad, "|") {
			_, fault := made.Check(text, testNamespaces)
			if fault == nil {
				t.Errorf("%s accepts %q", c.recipe, text)
			}
		}
	}
}

func TestDescribe(t *testing.T) {
	for recipe, want := range map[string]string{
		"positiveInteger":                               "a whole number from 1",
		"byte; maxExclusive=10":                         "a whole number from -128 and below 10",
		"date; minExclusive=1900-01-01":                 "a date such as 1999-12-31, after 1900-01-01",
		"decimal; fractionDigits=2":                     "a number such as 12.5, with at most 2 digits after the point",
		"string; minLength=1 maxLength=5":               "text of 1 to 5 characters",
		"token; pattern=[a-z]{3}":                       "text written as 3 characters from a-z",
		`token; pattern=\d{4}-[\dX]+`:                   `text written as 4 digits, then "-", then 1 or more characters from 0-9 and "X"`,
		"token; pattern=(ab|c)+":                        `text in the pattern "(ab|c)+"`,
		"token; enumeration=a enumeration=b":            `one of "a" or "b"`,
		"token; enumeration=a enumeration=bb; length=1": `"a"`,
		"gYear|boolean":                                 `a year such as 1999, or "true" or "false"`,
		"integer*; maxLength=2":                         "a list of at most 2 items with spaces between the items, each a whole number",
	} {
		got := mustBuild(t, recipe).Describe()
		if got != want {
			t.Errorf("%s: got %s, want %s", recipe, got, want)
		}
	}
}

func TestFaultOfAnItem(t *testing.T) {
	list, _ := ListOf(mustBuild(t, "token; enumeration=red enumeration=blue"))
	_, fault := list.Check("red bleu", nil)
	if fault.Text != "bleu" || !fault.InList || !fault.Closed || !slices.Equal(fault.Allowed, []string{"red", "blue"}) {
		t.Errorf("got %+v", fault)
	}
}

func TestWrongDerivations(t *testing.T) {
	for recipe, want := range map[string]string{
		"string; minInclusive=a":             "does not apply",
		"boolean; enumeration=true":          "does not apply",
		"int|date; length=1":                 "does not apply to a union",
		"string; length=1 length=1":          "twice",
		"string; length=-1":                  "a whole number from 0",
		"string; minLength=3; maxLength=2":   "contradicts",
		"string; length=2 maxLength=3":       "has a length",
		"string; maxLength=3; maxLength=4":   "allows more",
		"string; maxLength!=3; maxLength=2":  "fixes it at 3",
		"token; whiteSpace=replace":          `must be "collapse"`,
		"int; fractionDigits=1":              "fixes it at 0",
		"byte; maxInclusive=200":             "from -128 to 127",
		"int; minInclusive=1 minExclusive=0": "both",
		"int; minInclusive=1 maxExclusive=1": "contradicts",
		"int; enumeration=x":                 "does not fit",
		"string; pattern=(":                  "never closed",
		"int|NMTOKENS*":                      "cannot be lists",
		"anySimpleType; length=1":            "cannot be restricted",
	} {
		_, problems := build(recipe)
		if len(problems) == 0 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%s: got %v, want %q", recipe, problems, want)
		}
	}
}

func TestFinal(t *testing.T) {
	final := mustBuild(t, "int;")
	final.Final = Final{Restriction: true, List: true, Union: true}
	_, restricted := Restrict(final, nil)
	_, listed := ListOf(final)
	_, united := UnionOf([]*Type{final})
	if len(restricted) != 1 || len(listed) != 1 || len(united) != 1 {
		t.Errorf("got %v, %v and %v", restricted, listed, united)
	}
}

func TestIDsInAListOfUnions(t *testing.T) {
	value, _ := mustBuild(t, "int|IDREF*").Check("1 a 2 b", nil)
	if !slices.Equal(value.IDRefs(), []string{"a", "b"}) || value.IDs() != nil {
		t.Errorf("got %v and %v", value.IDRefs(), value.IDs())
	}
}

func TestNotChecked(t *testing.T) {
	for _, recipe := range []string{"ENTITIES", "int|ENTITY", "string; pattern=b pattern=(a{1000}){1000}"} {
		made := mustBuild(t, recipe)
		_, fault := made.Check("a", nil)
		if len(made.NotChecked()) != 1 || fault != nil {
			t.Errorf("%s: got %v and %v", recipe, made.NotChecked(), fault)
		}
	}
}

func TestUnionsThatDoubleAreRefused(t *testing.T) {
	union := Builtin("int")
	var problems []Problem
	for range 64 {
		union, problems = UnionOf([]*Type{union, union})
		if problems != nil {
			return
		}
	}
	t.Error("no problem was reported")
}

func TestCommonChecksDoNotAllocate(t *testing.T) {
	for _, recipe := range []string{"string", "token; enumeration=en", "anyURI", "ID", "int|language"} {
		made := mustBuild(t, recipe)
		allocations := testing.AllocsPerRun(10, func() { made.Check(" en ", nil) })
		if allocations != 0 {
			t.Errorf("%s: %v allocations", recipe, allocations)
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add("maxInclusive=P1M", "P30DT1.5S")
	f.Add("enumeration=2000-01-01 minExclusive=1999-01-01Z", "-2000-01-01+01:00")
	f.Add("totalDigits=2 maxExclusive=5", "1.5")
	f.Fuzz(func(t *testing.T, facets, text string) {
		for _, name := range BuiltinNames() {
			made, _ := Restrict(Builtin(name), parseFacets(facets))
			value, fault := made.Check(text, testNamespaces)
			if fault != nil {
				continue
			}
			again, fault := Builtin(name).Check(value.String(), testNamespaces)
			if fault != nil || value.String() == again.String() && !value.Equal(again) {
				t.Errorf("%s does not have its restriction's value %q", name, text)
			}
		}
	})
}
