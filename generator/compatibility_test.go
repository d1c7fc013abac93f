package generator

import (
	"fmt"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// These files are as a release stored them, and every later one has to open them.
func TestStoredFilesOfVersion1(t *testing.T) { openStored(t, "testdata/v1") }
func TestStoredFilesOfVersion2(t *testing.T) { openStored(t, "testdata/v2") }

func openStored(t *testing.T, dir string) {
	data, err := os.ReadFile(dir + "/rules.json")
	if err != nil {
		t.Fatal(err)
	}
	stored, err := rules.Parse("rules.json", data)
	if err != nil {
		t.Fatal(err)
	}
	for name, set := range map[string]*rules.Set{"rule file": stored, "profile": open(t, dir).compiled.Set} {
		v, err := validator.New(set)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		_, err = v.Run(t.Context(), []string{dir + "/records.xml"}, validator.Options{}, func(r *validator.Result) error {
			for _, f := range r.Findings {
				got = append(got, fmt.Sprintf("%d:%d %s %s", f.Line, f.Column, f.Severity, f.Rule))
			}
			return nil
		})
		if diff := cmp.Diff(readLines(t, dir+"/findings.txt"), got); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}
