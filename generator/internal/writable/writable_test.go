package writable

import (
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

func TestOnlyALostColumnOrAWrongWriteAsIsAWarning(t *testing.T) {
	for keys, want := range map[string]string{
		`path: 'note[@type="a"]'`:                   "",
		`path: 'subject/*'`:                         "warning unwritable",
		`path: 'subject/*', obligation: prohibited`: "",
		`path: 'subject/*', write_as: '<subject><topic>{value}</topic></subject>'`: "",
		`path: 'note[@type != "a"]'`:                                                                "info not-found-again",
		`path: 'note[starts-with(., "a")]'`:                                                         "info not-found-again",
		`path: note, write_as: '<genre>{value}</genre>'`:                                            "warning not-found-again",
		`path: note, write_as: '<note kind="a">{value}</note>'`:                                     "warning not-in-mods",
		`path: part/extent/total, write_as: '<part><extent><total>{value}</total></extent></part>'`: "",
	} {
		profile, problems := fields.Parse("p.yaml", []byte("title: T\nfields: [{name: N, "+keys+"}]"))
		if len(problems) > 0 {
			t.Fatal(problems)
		}
		var got []string
		for _, problem := range Check(compile.Profile(profile)) {
			got = append(got, string(problem.Severity)+" "+problem.Code)
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q, want %q", keys, got, want)
		}
	}
}
