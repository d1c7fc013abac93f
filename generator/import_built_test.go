package generator_test

import (
	"cmp"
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
	lines := []string{"title: " + p.Title, "organization: " + p.Organization, "version: " + p.Version}
	for _, attribute := range p.Attributes {
		lines = append(lines, "used throughout: "+attribute.Name)
	}
	for f := range p.AllFields() {
		say := func(key string, value any) {
			lines = append(lines, fmt.Sprintf("%s: %s: %v", f.Trail(), key, value))
		}
		say("kind", f.Kind)
		if len(f.Columns) > 0 { // the template's own header may come back before them
			say("last column", f.Columns[len(f.Columns)-1])
		}
		say("type", cmp.Or(f.Type, "text"))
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
			values = append(values, fmt.Sprint(v.Value, " ", v.Label, " ", v.Definition != ""))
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

var builtInProfiles = []string{"ldl", "mods", "dc", "ctda"}

func TestImportReadsABuiltGuide(t *testing.T) {
	for _, name := range builtInProfiles {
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

func TestImportReadsTheWordGuide(t *testing.T) {
	for _, name := range builtInProfiles {
		t.Run(name, func(t *testing.T) {
			original, err := generator.Open(name, generator.Options{})
			if err != nil {
				t.Fatal(err)
			}
			compareFields(t, original.Profile, readBack(t, original, "docx", "guide.docx"))
		})
	}
}

// awkwardProfile has what a reader could take for something else, and the keys that a guide says in words.
const awkwardProfile = `title: Charts
organization: A Library
version: '2'
vocabularies:
  kinds: {name: Kinds of thing, url: 'https://example.org/k', values: [map, {value: chart, definition: Of the sea.}]}
  sizes: {name: Sizes, values: [small, large]}
fields:
  - {name: Usage, path: accessCondition, obligation: required}
  - {name: Kind, path: genre, vocabulary: kinds, obligation: recommended}
  - {name: Rules, path: classification}
  - {name: Contents, path: tableOfContents, vocabulary: sizes, open: true}
  - {name: Scale, path: 'note[not(@type) or @type="scale"]', obligation: required, when: 'genre = "map"'}
  - name: Subject
    path: subject
    subelements:
      - {name: Subject, path: topic, at_most: 3}
      - {name: Start, path: 'temporal[@point="start"]', type: date}
      - {name: End, path: 'temporal[@point="end"]', type: date}
    rules:
      - {id: span, message: Start first., in_order: [start, end]}
  - {name: Drawn, path: originInfo/dateCreated, type: date}
  - {name: Printed, path: originInfo/dateIssued, type: edtf}
rules:
  - {id: dates, message: Check the dates., in_order: [drawn, printed], severity: warning, when: {has: kind}}
`

const profileWithoutPaths = `title: Charts
fields:
  - {name: Title, obligation: required, repeatable: false}
  - {name: Makers, at_most: 2, separator: ;}
  - {name: Kind, values: [map, chart], column: [dc.type, Sort]}
`

// orderRules returns a line for each rule that compares two fields.
func orderRules(p *fields.Profile) []string {
	rules := slices.Clone(p.Rules)
	for f := range p.AllFields() {
		rules = append(rules, f.Rules...)
	}
	var lines []string
	for _, r := range rules {
		if r.InOrder != nil {
			lines = append(lines, fmt.Sprintln(r.ID, r.Message, r.Severity, r.InOrder[0].ID, r.InOrder[1].ID, r.When.Prefixed))
		}
	}
	return lines
}

func TestImportReadsBackOwnProfiles(t *testing.T) {
	guides := []struct{ theme, format, file string }{
		{"classic", "markdown", "guide.md"},
		{"terms", "markdown", "guide.md"},
		{"classic", "docx", "guide.docx"},
	}
	for name, profile := range map[string]string{"awkward": awkwardProfile, "without paths": profileWithoutPaths} {
		for _, g := range guides {
			t.Run(name+" as "+g.theme+" "+g.format, func(t *testing.T) {
				original, err := generator.Open(savedAs(t, fields.FileName, profile), generator.Options{Theme: g.theme})
				if err != nil || original.Problems.Count(fields.Error) > 0 {
					t.Fatal(err, original.Problems)
				}
				imported := readBack(t, original, g.format, g.file)
				compareFields(t, original.Profile, imported)
				want, got := orderRules(original.Profile), orderRules(imported)
				if !slices.Equal(got, want) {
					t.Errorf("rules of order: %q, want %q", got, want)
				}
				if len(imported.Pages) > 0 {
					t.Errorf("a generated chapter became a page: %v", imported.Pages)
				}
			})
		}
	}
}
