package generator

import (
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/validator"
)

// brokenRules returns the ids of the rules that a record breaks under a profile, which must have no error.
func brokenRules(t *testing.T, yaml, record string) []string {
	t.Helper()
	profile, problems := fields.Parse("child.yaml", []byte(yaml))
	project, err := check(profile, problems, Options{})
	if err != nil {
		t.Fatal(err)
	}
	set, err := project.Rules()
	if err != nil {
		t.Fatal(project.Problems)
	}
	if _, err := project.Build(); err != nil {
		t.Fatal(err)
	}
	v, err := validator.New(set)
	if err != nil {
		t.Fatal(err)
	}
	findings, err := v.Check("a.xml", strings.NewReader(record))
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, f := range findings {
		ids = append(ids, f.Rule)
	}
	return ids
}

func TestABuiltInConditionOutlivesTheFieldThatItNames(t *testing.T) {
	const child = "extends: ctda\ntitle: T\nfields: {name: Genre, attributes: {name: valueURI, remove: yes}}"
	const rule = "genre.authority.missing"
	for genre, want := range map[string]bool{
		`<genre valueURI="https://example.org/maps">maps</genre>`: true,
		`<genre>maps</genre>`: false,
	} {
		ids := brokenRules(t, child, `<mods xmlns="http://www.loc.gov/mods/v3">`+genre+`</mods>`)
		if slices.Contains(ids, rule) != want {
			t.Errorf("%s: %s should be %v, but the findings are %v", genre, rule, want, ids)
		}
	}
}

func TestBuiltInProfilesRefuseARangeThatRunsBackwards(t *testing.T) {
	isOrder := func(id string) bool { return strings.HasSuffix(id, ".range-order") }
	for _, name := range []string{"ldl", "ctda"} {
		for end, want := range map[string]bool{"1920-05": true, "1920-06-01": false, "1920": false} {
			record := `<mods xmlns="http://www.loc.gov/mods/v3"><originInfo>` +
				`<dateIssued encoding="w3cdtf" keyDate="yes" point="start">1920-06</dateIssued>` +
				`<dateIssued encoding="w3cdtf" point="end">` + end + `</dateIssued></originInfo></mods>`
			if ids := brokenRules(t, "title: T\nextends: "+name, record); slices.ContainsFunc(ids, isOrder) != want {
				t.Errorf("%s, 1920-06 to %s: %v", name, end, ids)
			}
		}
	}
}
