package validator

import (
	"encoding/json"
	"strings"
	"testing"

	"fieldguide/internal/valuetype"
	"fieldguide/validator/rules"
)

func TestStoredRuleForLinksRefusesInvisibleCharacters(t *testing.T) {
	set := testSet()
	set.Rules = append(set.Rules, rules.Rule{
		ID: "id.format", Kind: rules.Regex, Severity: rules.Error, Context: "id", Type: valuetype.URI, Regex: "[a-z]+:[^ ]+",
	})
	findings, err := mustNew(t, set).Check("f.xml", strings.NewReader("<record xmlns='urn:r'><id>urn:a\u200b</id></record>"))
	if err != nil || len(findings) != 1 {
		t.Fatalf("got %v, %v", findings, err)
	}
	if !strings.Contains(findings[0].Hint, "U+200B") {
		t.Errorf("the hint does not name the character: %s", findings[0].Hint)
	}
}

func TestBaselineKnowsEitherComposition(t *testing.T) {
	report, err := json.Marshal(map[string][]Finding{"findings": {{Rule: "r", RecordID: "n\u0303", Value: "\u00e9"}}})
	if err != nil {
		t.Fatal(err)
	}
	baseline, err := ReadBaseline(strings.NewReader(string(report)))
	if err != nil {
		t.Fatal(err)
	}
	result := Result{Findings: []Finding{{Rule: "r", RecordID: "\u00f1", Value: "e\u0301"}}}
	if baseline.remove(&result) != 1 {
		t.Error("the finding counts as new")
	}
}
