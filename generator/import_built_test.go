package generator_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator"
)

// readBack exports a guide in a format, and returns the profile that importing it gives.
func readBack(t *testing.T, project *generator.Project, formatName, file string) *fields.Profile {
	t.Helper()
	format, err := generator.FindFormat(formatName)
	if err != nil {
		t.Fatal(err)
	}
	artifact, err := format.Export(project)
	if err != nil {
		t.Fatal(err)
	}
	_, again := importAndOpen(t, savedAs(t, file, string(artifact.Data)))
	return again.Profile
}

// factsOfFields returns a line for each thing about a field or part that has to come back from its guide.
func factsOfFields(p *fields.Profile) []string {
	var lines []string
	for _, attribute := range p.Attributes {
		lines = append(lines, "used throughout: "+attribute.Name)
	}
	for f := range p.AllFields() {
		say := func(key string, value any) {
			lines = append(lines, fmt.Sprintf("%s: %s: %v", f.Trail(), key, value))
		}
		say("kind", f.Kind)
		say("group", f.Group)
		say("obligation", f.Obligation)
		say("when", f.When.Prefixed)
		say("repeatable", f.Repeatable)
		say("counts", []int{f.AtLeast, f.AtMost})
		say("has a definition", f.Definition != "")
		for _, path := range f.Paths {
			say("path", path.Prefixed)
		}
		var values []string
		for _, v := range f.Values {
			values = append(values, v.Value)
		}
		if values != nil {
			say("values", strings.Join(values, "; "))
			say("open", f.Open)
		}
	}
	return lines
}

func compareFields(t *testing.T, original, imported *fields.Profile) {
	t.Helper()
	want, got := factsOfFields(original), factsOfFields(imported)
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("only in the original: %s", line)
		}
	}
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("only in the import: %s", line)
		}
	}
}

func TestImportReadsABuiltGuide(t *testing.T) {
	for _, name := range []string{"ldl", "mods", "dc", "ctda"} {
		for _, theme := range []string{"classic", "terms"} {
			t.Run(name+" as "+theme, func(t *testing.T) {
				original, err := generator.Open(name, generator.Options{Theme: theme})
				if err != nil {
					t.Fatal(err)
				}
				imported := readBack(t, original, "markdown", "guide.md")
				compareFields(t, original.Profile, imported)
				for f := range imported.AllFields() {
					for _, e := range f.Examples {
						if e.Unchecked && !strings.HasPrefix(e.Caption, "**Incorrect.**") { // its rule is only in words now
							t.Errorf("an example of %s is no longer called incorrect: %s", f.ID, e.XML)
						}
					}
				}
			})
		}
	}
}
