package validator

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/validator/rules"
)

// linkedSet has records with an id, and up to two parents that are the ids of others.
func linkedSet() *rules.Set {
	set := testSet()
	set.Rules = slices.DeleteFunc(set.Rules, func(r rules.Rule) bool { return r.ID == "sheet-only.missing" })
	set.Fields = append(set.Fields, rules.Field{ID: "parent", Name: "Parent", Paths: []string{"r:parent"}, Separator: ";"})
	set.Rules = append(set.Rules,
		rules.Rule{ID: "parent.reference", Kind: rules.Reference, Severity: rules.Error, Context: "parent", Target: "id"},
		rules.Rule{ID: "parent.too-many", Kind: rules.Count, Severity: rules.Error, Of: []string{"parent"}, Max: new(2)})
	return set
}

// runLinked returns a line for each record of two files that refer to each other, and for each finding.
func runLinked(t *testing.T, options Options) []string {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"a.csv": "id,parent\nharbour,album;\nmill,harbour; albun\n",
		"b.xml": "<record xmlns='urn:r'><id>album</id><parent>mill;nowhere</parent></record>",
	} {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var lines []string
	_, err := mustNew(t, linkedSet()).Run(t.Context(), []string{"a.csv", "b.xml"}, options, func(result *Result) error {
		lines = append(lines, result.RecordID)
		for _, f := range result.Findings {
			lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s %d:%d %s %s %s", f.Rule, f.Line, f.Column, f.Value, f.Cell, f.Hint)))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return lines
}

func TestReferencesReachAcrossFiles(t *testing.T) {
	want := []string{"harbour", "mill", `parent.reference 3:2 albun B3 Did you mean "album"?`, "album", "parent.reference 1:37 nowhere"}
	for _, workers := range []int{1, 4} {
		if diff := cmp.Diff(want, runLinked(t, Options{Workers: workers})); diff != "" {
			t.Errorf("%d workers: %s", workers, diff)
		}
	}
}

func TestReferencesCanBeLeftOut(t *testing.T) {
	baseline, err := ReadBaseline(strings.NewReader(`{"findings": [
		{"rule": "parent.reference", "value": "albun", "record_id": "mill"},
		{"rule": "parent.reference", "value": "nowhere", "record_id": "album"}]}`))
	if err != nil {
		t.Fatal(err)
	}
	for name, options := range map[string]Options{"ignored": {Ignore: []string{"parent"}}, "known": {Baseline: baseline}} {
		if diff := cmp.Diff([]string{"harbour", "mill", "album"}, runLinked(t, options)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestCheckFollowsReferencesAndCountsValues(t *testing.T) {
	const document = `<w xmlns="urn:r"><record><id>a</id><parent>b;;c</parent><parent> ; a</parent></record><record><id>b</id></record></w>`
	findings, err := mustNew(t, linkedSet()).Check("a.xml", strings.NewReader(document))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, f := range findings {
		got = append(got, f.Rule+" "+f.Value)
	}
	if diff := cmp.Diff([]string{"parent.reference c", "parent.too-many a"}, got); diff != "" {
		t.Error(diff)
	}
}
