package impact

import (
	"os"
	"path/filepath"
	"testing"

	"fieldguide/fields"
	"fieldguide/validator/rules"
)

// wanting returns a rule set that wants each record to have one element.
func wanting(id, element string, severity rules.Severity) *rules.Set {
	set := &rules.Set{
		Record: rules.Record{Elements: []string{"r"}},
		Fields: []rules.Field{{ID: id, Paths: []string{element}}},
		Rules:  []rules.Rule{{ID: id + ".missing", Kind: rules.Count, Severity: severity, Of: []string{id}, Min: 1}},
	}
	for _, id := range []string{rules.Syntax, rules.NoRecord, rules.WrongNamespace} {
		set.Rules = append(set.Rules, rules.Rule{ID: id, Kind: rules.File, Severity: rules.Error})
	}
	return set
}

func TestOnlyNewFindingsCount(t *testing.T) {
	file := filepath.Join(t.TempDir(), "records.xml")
	if err := os.WriteFile(file, []byte("<all><r><a>1</a></r><r><b>1</b></r><r/></all>"), 0o600); err != nil {
		t.Fatal(err)
	}
	type counts struct{ failing, warned, newlyFailing, newlyPassing int }
	required := wanting("a", "a", rules.Error)
	recommended := wanting("a", "a", rules.Warning)
	change := fields.Change{Field: "a", Rules: []string{"a."}}
	rename := fields.Change{Field: "b", OldField: "a", Rules: []string{"b."}}
	for _, c := range []struct {
		name     string
		old, now *rules.Set
		change   fields.Change
		want     counts
	}{
		{"now required", recommended, required, change, counts{failing: 2, newlyFailing: 2}},
		{"now recommended", required, recommended, change, counts{newlyPassing: 2}},
		{"another path", recommended, wanting("a", "b", rules.Warning), change, counts{warned: 1}},
		{"renamed", required, wanting("b", "a", rules.Error), rename, counts{}},
	} {
		out, err := Measure(t.Context(), c.old, c.now, []fields.Change{c.change}, []string{file})
		if err != nil {
			t.Fatal(err)
		}
		got := counts{out.Effects[0].Failing, out.Effects[0].Warned, out.NewlyFailing, out.NewlyPassing}
		if got != c.want || out.Records != 3 {
			t.Errorf("%s: %+v in %d records, want %+v", c.name, got, out.Records, c.want)
		}
	}
}
