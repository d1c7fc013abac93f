package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"
	"pgregory.net/rapid"

	"fieldguide/fields"
	"fieldguide/internal/testenv"
	"fieldguide/validator"
)

func checked(t testing.TB, data []byte) *Project {
	t.Helper()
	profile, problems := fields.Parse(filepath.Join(os.DevNull, "p.yaml"), data)
	p, err := check(profile, problems, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func repeated(n int, format string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(strings.NewReplacer("#n", strconv.Itoa(i+1), "#p", strconv.Itoa(i)).Replace(format))
	}
	return b.String()
}

func TestLimitsAreRefusedByName(t *testing.T) {
	introduction := func(markdown string) string { return "introduction: " + strconv.Quote(markdown) }
	for want, yaml := range map[string]string{
		"aliases":              "x: [&a0 [x, x]" + repeated(30, ", &a#n [*a#p, *a#p, *a#p]") + "]",
		"nested more than 64":  "fields: &a [{name: a, subelements: *a}]",
		"nested more than 16":  "fields: " + strings.Repeat("{name: a, subelements: ", 18) + "{name: a" + strings.Repeat("}", 19),
		"25,000 fields":        "fields:" + repeated(25_001, "\n- name: f#n"),
		"300,000 values":       "fields:" + repeated(200, "\n- {name: f#n, vocabulary: media-types}"),
		"nested more than 100": `fields: {name: a, path: "a` + strings.Repeat("[a", 200) + strings.Repeat("]", 200) + `"}`,
		"quotations nested":    introduction(strings.Repeat("> ", 33) + "a"),
		"100 columns":          introduction(strings.Repeat("|a", 200) + "\n" + strings.Repeat("|-", 200)),
		"thousands of marks":   introduction("a " + strings.Repeat("[", 20_000)),
	} {
		if problems := checked(t, []byte("title: T\n"+yaml)).Problems; problems.Count(fields.Error) != 1 || !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("want %q, got %.300v", want, fmt.Sprint(problems))
		}
	}
}

func TestProfilesAsPeopleSaveThem(t *testing.T) {
	const clean = "title: Café “Guide” – 2\nfields:\n  - name: Título\n    path: note\n    notes:\n      - It’s fine…\n    instructions: |\n      One.\n\n      Two.\n"
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	legacy, _ := charmap.Windows1252.NewEncoder().String(crlf)
	little, big := "\xff\xfe", "\xfe\xff"
	for _, unit := range utf16.Encode([]rune(crlf)) {
		little, big = little+string([]byte{byte(unit), byte(unit >> 8)}), big+string([]byte{byte(unit >> 8), byte(unit)})
	}
	want := string(export(t, checked(t, []byte(clean)), "markdown"))
	for name, saved := range map[string]string{"mark": "\ufeff" + clean, "CRLF": crlf, "CR": strings.ReplaceAll(clean, "\n", "\r"), "1252": legacy, "UTF-16LE": little, "UTF-16BE": big,
		"no-break spaces": strings.NewReplacer("  ", "\u00a0 ", "- ", "-\u00a0", ": ", ":\u00a0").Replace(clean)} {
		if got := string(export(t, checked(t, []byte(saved)), "markdown")); got != want {
			t.Errorf("%s gives another guide", name)
		}
	}
	// What Word changes as one types cannot be undone safely, so it is named.
	for pasted, cause := range map[string]string{
		"fields:\n  – name: A\n    path: note":              "dash",
		"fields:\n  • name: A":                              "dash",
		"fields: {name: A, path: “note”}":                   "urly",
		"fields: {name: A, values: [“yes”, “no”]}":          "urly",
		"fields: {name: A, obligation: ‘required’}":         "urly",
		"fields:\n  - name: A\n    definition: “Note: one”": "urly",
	} {
		if problems := checked(t, []byte("title: T\n"+pasted)).Problems; !strings.Contains(fmt.Sprint(problems), cause) {
			t.Errorf("%q: want %q, got %v", pasted, cause, problems)
		}
	}
}

// buildsOrSaysWhy fails unless a profile has located errors, or gives every artifact and a rule file that runs.
func buildsOrSaysWhy(t testing.TB, data []byte) {
	p := checked(t, data)
	for _, problem := range p.Problems {
		if problem.Line < 1 || problem.Column < 1 || problem.String() == "" {
			t.Fatalf("no position: %v", problem)
		}
	}
	if p.usable() != nil {
		return
	}
	for _, format := range Formats() {
		if _, err := format.Export(p); err != nil && (format.Name != "table-schema" || len(p.compiled.Columns()) > 0) {
			t.Fatalf("%s: %v", format.Name, err)
		}
	}
	if _, err := p.Build(); err != nil {
		t.Fatal(err)
	}
	if _, err := validator.New(p.compiled.Set); err != nil {
		t.Fatal(err)
	}
}

const sampleProfile = `title: T
record: {element: mods, closed: yes}
namespaces: {x: "urn:x"}
labels: {Usage: Use}
introduction: "[a](#a) <b>"
pages: {title: P, text: "# H\n| a |\n|---|", place: after}
vocabularies: {v: {values: [a, {value: b, label: B}]}}
attributes: {name: lang, values: en, examples: '<note lang="en">a</note>'}
fields:
  - &f {name: A, path: ['mods/note[@type="a"]', .//x:b], obligation: RA, when: genre, vocabulary: v, examples: [a, '<note type="a">a</note>']}
  - <<: *f
    name: B
    path: titleInfo
    examples: {xml: <titleInfo/>, invalid: yes}
    see_also: A
    subelements: {name: C, path: title, obligation: R, type: date, pattern: '\d+', unique: yes}
    attributes: [{name: lang}, {name: "xmlns:x"}]
    rules: [{id: r, message: M, any_of: c}, {id: s, message: M, scope: record, assert: note}, {id: t, message: M, type: url}]
rules: {id: u, message: M, any_of: [a, b]}
`

func FuzzProfile(f *testing.F) {
	starterProfile, _ := starter.ReadFile("starter/" + fields.FileName)
	f.Add(starterProfile)
	f.Add([]byte(sampleProfile))
	f.Add([]byte("extends: dc\nfields: [{name: Title, remove: yes}, {id: date, values: a, name: D}]\nexample_records: []"))
	f.Fuzz(func(t *testing.T, data []byte) { buildsOrSaysWhy(t, data) })
}

func TestDamagedProfilesBuildOrSayWhy(t *testing.T) {
	if problems := checked(t, []byte(sampleProfile)).Problems; problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	words := strings.SplitAfter(strings.NewReplacer(",", " ,", "}", " }", "]", " ]").Replace(sampleProfile), " ")
	others := append([]string{"", "[] ", "{} ", "'' ", "[[a]] ", "{a: b} ", ". ", "\t"}, words...)
	testenv.Property(t, func(rt *rapid.T) {
		damaged := append([]string(nil), words...)
		for range rapid.IntRange(1, 2).Draw(rt, "changes") {
			damaged[rapid.IntRange(0, len(words)-1).Draw(rt, "at")] = rapid.SampledFrom(others).Draw(rt, "word")
		}
		buildsOrSaysWhy(t, []byte(strings.Join(damaged, "")))
	})
}
