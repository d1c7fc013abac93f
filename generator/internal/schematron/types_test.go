package schematron

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"fieldguide/internal/pattern"
	"fieldguide/internal/unitext"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
)

// samplesFile has, for each type, right values that lie close to its limits. The tests of package
// generator give the same ones to other engines.
const samplesFile = "../../testdata/schematron/type-samples.json"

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

// withoutVariable puts the invisible characters in place of their variable.
func withoutVariable(test string) string {
	return strings.ReplaceAll(test, invisible.String(), xpath.Quote(unitext.Invisibles()))
}

// compile reads a printed test as an engine would.
func compile(t *testing.T, source string) *xpath.Program {
	t.Helper()
	expr, err := xpath.Parse(withoutVariable(source))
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
	data, err := os.ReadFile(samplesFile)
	if err != nil {
		t.Fatal(err)
	}
	var samples map[string][]string
	if err := json.Unmarshal(data, &samples); err != nil {
		t.Fatal(err)
	}
	for _, entry := range valuetype.All() {
		if entry.Checked() && entry.Name != valuetype.EDTF2 {
			t.Run(entry.Name, func(t *testing.T) { compareWithExpression(t, entry, samples[entry.Name]) })
		}
	}
}

func compareWithExpression(t *testing.T, entry valuetype.Type, samples []string) {
	isOfType := typeTests[entry.Name]
	if isOfType == nil || samples == nil {
		t.Fatal("the type needs an entry in typeTests, and samples in " + samplesFile)
	}
	test := compile(t, isOfType(value).String())
	regex, err := pattern.Compile(entry.Regex)
	if err != nil {
		t.Fatal(err)
	}
	var evaluator xpath.Evaluator
	for _, sample := range samples {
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
