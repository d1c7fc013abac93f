package simple

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/testenv"
)

// askLibxml2 answers each trial with a verdict for each value, or null if the type is wrong.
const askLibxml2 = `
import json, sys
from lxml import etree
from xml.sax.saxutils import quoteattr

def verdicts(trial):
    facets = "".join("<%s value=%s/>" % (f["Name"], quoteattr(f["Value"])) for f in trial["Facets"] or [])
    text = """<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="v"><simpleType>
        <restriction base="%s">%s</restriction></simpleType></element></schema>""" % (trial["Base"], facets)
    try:
        schema = etree.XMLSchema(etree.fromstring(text))
    except etree.XMLSchemaParseError:
        return None
    element = etree.Element("v")
    answers = []
    for value in trial["Values"]:
        element.text = value
        answers.append(schema.validate(element))
    return answers

json.dump([verdicts(trial) for trial in json.load(sys.stdin)], sys.stdout)
`

type trial struct {
	Base   string
	Facets []struct{ Name, Value string }
	Values []string
}

// families are types that share sample values, with the characters that are put into those.
var families = []struct{ types, samples, alphabet string }{
	{"string normalizedString token language Name NCName NMTOKEN", "en en-US a:b _x 1a é·", "a1-:._ \té×"},
	{"anyURI", "http://u@a.org:80/b?c=d#e ../a%20b urn:a:b //[::1]/x", ":/?#[]@%2 é<+"},
	{"boolean", "true false 0 1", "01 T"},
	{"decimal", "0 1.5 -1.50 100 0.01 12.345", "0159.+-"},
	{"integer long int short byte nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger " +
		"unsignedLong unsignedInt unsignedShort unsignedByte",
		"0 1 -1 127 -128 255 32767 65535 2147483647 4294967295 9223372036854775807 18446744073709551615", "0168.-"},
	{"float double", "0 1.5 -2.25 100 INF -INF", "015.+-"},
	{"hexBinary", "0F 0fb7 AABBCC", "0aFg "},
	{"base64Binary", "YQ== YWI= YWJj YWJjZA==", "AQb= "},
	{"duration", "P1Y P13M P1DT2H -P3D PT1.5S P1Y2M3DT4H5M6S", "PTYMDS1-"},
	{"dateTime", "1999-12-31T23:59:59 2000-02-29T12:00:00.5 1900-02-28T00:00:00", "01239-:T."},
	{"dateTime", "1999-12-31T23:59:59Z 2000-01-01T04:59:59+05:00 2004-02-29T10:00:00-14:00", "01249"},
	{"date", "1999-12-31 2000-02-29 1900-02-28 -0044-03-15", "01239-"},
	{"time", "23:59:59 12:00:00.5 00:00:00", "01369:."},
	{"gYear", "1999 2000 -0044 12000", "019-"},
	{"gYearMonth", "1999-12 2000-02", "0139-"},
	{"gMonthDay", "--12-31 --02-29 --04-30", "0139-"},
	{"gMonth", "--12 --02", "0139-"},
	{"gDay", "---31 ---01", "0139-"},
}

func pick[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

// mutate adds, removes or changes a character, or leaves text as it is.
func mutate(random *rand.Rand, text, alphabet string) string {
	chars := []rune(text)
	from := random.IntN(len(chars) + 1)
	to := min(len(chars), from+random.IntN(2))
	added := pick(random, append(strings.Split(alphabet, ""), "", ""))
	return string(chars[:from]) + added + string(chars[to:])
}

func randomFacet(random *rand.Rand, samples []string) (name, value string) {
	kind := limitKind(random.IntN(int(limitKinds) + 1))
	switch {
	case kind == limitKinds:
		return "enumeration", pick(random, samples)
	case kind == whiteSpaceLimit:
		return kind.String(), "collapse"
	case kind.isBound():
		return kind.String(), pick(random, samples)
	}
	return kind.String(), pick(random, []string{"1", "2", "3", "5"})
}

// isComparable leaves out where libxml2 is more lenient than the standard: it lets a facet be given
// twice, and does not hold facets to those of the built-in whole numbers. The tables cover both.
func isComparable(c trial) bool {
	if len(c.Facets) == 2 && c.Facets[0].Name == c.Facets[1].Name && c.Facets[0].Name != "enumeration" {
		return false
	}
	base := Builtin(c.Base)
	for _, facet := range c.Facets {
		isEdge := func(kind limitKind) bool { return base.limits[kind] != nil && base.limits[kind].text == facet.Value }
		switch {
		case facet.Name == "fractionDigits" && base.isWhole,
			facet.Name == "minExclusive" && isEdge(maxInclusive),
			facet.Name == "maxExclusive" && isEdge(minInclusive):
			return false
		}
	}
	return true
}

// barePoint finds seconds such as "1." in a duration, which libxml2 takes and the standard does not.
var barePoint = regexp.MustCompile(`P.*(\D\.|\.S)`)

func trials() []trial {
	random := rand.New(rand.NewPCG(1, 2))
	var all []trial
	for _, family := range families {
		samples := strings.Fields(family.samples)
		for _, base := range strings.Fields(family.types) {
			for round := range 40 {
				c := trial{Base: base, Values: strings.Fields(family.samples)}
				for range round % 3 {
					name, value := randomFacet(random, samples)
					c.Facets = append(c.Facets, struct{ Name, Value string }{name, value})
				}
				for range 30 {
					once := mutate(random, pick(random, samples), family.alphabet)
					c.Values = append(c.Values, once, mutate(random, once, family.alphabet))
				}
				c.Values = slices.DeleteFunc(c.Values, barePoint.MatchString)
				if isComparable(c) {
					all = append(all, c)
				}
			}
		}
	}
	return all
}

func TestAgreesWithLibxml2(t *testing.T) {
	all := trials()
	input, err := json.Marshal(all)
	if err != nil {
		t.Fatal(err)
	}
	python := exec.Command(testenv.Python(t), "-c", askLibxml2)
	python.Stdin = bytes.NewReader(input)
	output, err := python.CombinedOutput()
	var want [][]bool
	if err != nil || json.Unmarshal(output, &want) != nil {
		t.Fatalf("%v: %s", err, output)
	}
	compared := 0
	for i, c := range all {
		var facets []Facet
		for _, facet := range c.Facets {
			facets = append(facets, Facet{Name: facet.Name, Value: facet.Value})
		}
		made, problems := Restrict(Builtin(c.Base), facets)
		if (problems == nil) != (want[i] != nil) {
			t.Errorf("%s %v: libxml2 disagrees with the problems %v", c.Base, c.Facets, problems)
			continue
		}
		for j, isValid := range want[i] {
			compared++
			_, fault := made.Check(c.Values[j], nil)
			if (fault == nil) != isValid {
				t.Errorf("%s %v on %q: libxml2 says %v", c.Base, c.Facets, c.Values[j], isValid)
			}
		}
	}
	t.Logf("compared %d types and %d values", len(all), compared)
}
