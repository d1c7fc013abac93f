package schematron

import (
	"strings"
	"testing"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
)

// samples are right values that lie close to a limit of their type.
var samples = map[string][]string{
	valuetype.Date:     {"1900-02-28", "2000-02-29", "1996-12-31", "2011-04-30", "2011-10", "2011"},
	valuetype.DateTime: {"2011-12-16T23:59Z", "2011-12-16T15:09:50.2-05:00", "2000-02-29T20:00:00+23:59", "2011-12"},
	valuetype.EDTF: {"-1985-04-30?", "2001-24~/..", "../19XX", "1985-XX-XX/2004-06-XX%", "/201X", "Y-10000",
		"1985-04-12T23:20:30+04", "1985-04-12T23:20:30-04:30", "1985-04-12T23:20:30"},
	valuetype.URL:         {"http://a", "https://a/b", "http://u@a?@"},
	valuetype.URI:         {"a:b", "x+1:/"},
	valuetype.Email:       {"a@b.c", "a.b@c:d.e.f"},
	valuetype.Integer:     {"1", "-10"},
	valuetype.Number:      {".5", "+1.50"},
	valuetype.Coordinates: {"90.0, -180.0", "+9,079.5", "90.00000000000000000000,0"},
}

// slips returns a sample with each mistake of one character: left out, added or replaced.
func slips(sample string) []string {
	var all []string
	for at := range len(sample) + 1 {
		head, rest, restAfterOne := sample[:at], sample[at:], sample[min(at+1, len(sample)):]
		all = append(all, head+restAfterOne)
		for _, typed := range strings.Split("0123456789-+:.,/?#@;<~%TXYZe é\u00a0", "") {
			all = append(all, head+typed+rest, head+typed+restAfterOne)
		}
	}
	return all
}

// compile reads a printed test as an engine would.
func compile(t *testing.T, source string) *xpath.Program {
	t.Helper()
	expr, err := xpath.Parse(source)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	program, err := xpath.Compile(expr, nil)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return program
}

func parseXML(t *testing.T, text string) *xmltree.Node {
	t.Helper()
	root, err := xmltree.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestEachTypeHasATestThatAgreesWithItsExpression(t *testing.T) {
	for _, entry := range valuetype.All() {
		if entry.Checked() {
			t.Run(entry.Name, func(t *testing.T) { compareWithExpression(t, entry) })
		}
	}
}

func compareWithExpression(t *testing.T, entry valuetype.Type) {
	isOfType := typeTests[entry.Name]
	if isOfType == nil || samples[entry.Name] == nil {
		t.Fatal("the type needs an entry in typeTests, and samples in this test")
	}
	test := compile(t, isOfType(value).String())
	regex, err := pattern.Compile(entry.Regex)
	if err != nil {
		t.Fatal(err)
	}
	var evaluator xpath.Evaluator
	for _, sample := range samples[entry.Name] {
		if !regex.MatchString(sample) {
			t.Errorf("the sample %q is not of the type", sample)
		}
		for _, text := range slips(sample) {
			want := regex.MatchString(xmltree.NormalizeSpace(text))
			got := evaluator.Bool(test, parseXML(t, "<v>"+xmlwrite.Text(text)+"</v>"))
			if got != want {
				t.Errorf("%q: the test says %t, and the expression %t", text, got, want)
			}
		}
	}
}
