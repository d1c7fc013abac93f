package fields

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const consortium = `
title: Consortium
base_url: https://example.org/
record: {one_per_file: yes}
vocabularies:
  kinds: {name: Kinds, file: kinds.txt}
  spare: {values: x}
fields:
  - name: Title
    id: main
    path: titleInfo
    obligation: required
    mappings: {MARC: 245, DC: title}
    subelements: [{name: Text, path: title}, {name: Sub, path: subTitle}]
    attributes: [{name: type, values: [a, b]}]
    rules: [{id: r, message: Old., assert: title}, {id: either, message: Either., any_of: [text, sub]}]
  - {name: Genre, path: genre, vocabulary: kinds, pattern: '[a-z]+', see_also: Note}
  - {name: Note, path: note}
`

// loadChild writes a chain of three profiles in different folders, and loads the last.
func loadChild(t *testing.T, child string) (*Profile, Problems) {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{"top/fieldguide.yaml": consortium, "top/kinds.txt": "map\nletter\n",
		"middle.yaml": "extends: top\norganization: Middle", "child/fieldguide.yaml": child} {
		path := filepath.Join(dir, name)
		if os.MkdirAll(filepath.Dir(path), 0o777) != nil || os.WriteFile(path, []byte(text), 0o666) != nil {
			t.Fatal("cannot write", path)
		}
	}
	p, problems, err := Load(filepath.Join(dir, "child"))
	if err != nil {
		t.Fatal(err)
	}
	return p, problems
}

func TestExtendsMergesKeyByKey(t *testing.T) {
	p, problems := loadChild(t, `
extends: ..\middle.yaml
record: {closed: yes}
vocabularies: {kinds: {name: Our kinds}, spare: {remove: yes}}
fields:
  - {name: Local, path: abstract}
  - name: title
    mappings: {MARC: 246}
    subelements: {id: sub, remove: yes}
    attributes: {name: type, vocabulary: kinds}
    rules: {id: r, pattern: x}
    accept: loosens-parent
  - {id: genre, name: Kind, obligation: required, pattern: , accept: loosens-parent}
  - {name: Note, remove: yes}
`)
	got, err := p.YAML()
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	want := `fieldguide: 1 title: Consortium organization: Middle standard: mods record: one_per_file: yes closed: yes
		vocabularies: kinds: name: Our kinds values: [map, letter]
		fields: - name: Title id: main path: titleInfo obligation: required mappings: MARC: 246 DC: title accept: loosens-parent
		subelements: - name: Text path: title attributes: - name: type vocabulary: kinds
		rules: - id: r message: Old. pattern: x - id: either message: Either. any_of: text
		- name: Kind id: genre path: genre obligation: required vocabulary: kinds accept: loosens-parent
		- name: Local path: abstract obligation: optional`
	if diff := cmp.Diff(strings.Fields(want), strings.Fields(string(got))); diff != "" {
		t.Error(diff)
	}
}

func TestExtendsProblems(t *testing.T) {
	for child, want := range map[string]string{
		"extends: .":       "loop",
		"extends: nowhere": "no profile",
		"extends: lld":     `Did you mean "ldl"?`,
		"title: T\nfields: {name: A, remove: yes}":                        "nothing inherited",
		"extends: ../top\nfields: {name: Gnre, remove: yes}":              `Did you mean "genre"?`,
		"extends: ../top\nfields: {name: Genr, obligation: required}":     "near-name",
		"extends: ../top\nfields: {name: Title, obligation: recommended}": "2:35: warning: This is looser",
		"extends: ../top\nfields: {name: Title, remove: yes}":             "2:9: warning: This is looser",
		"extends: ../top\nvocabularies: {kinds: {values: [map, x]}}":      `now also allows "x"`,
		"extends: ../top\nrecord: {one_per_file: no}":                     "loosens-parent",
	} {
		if _, problems := loadChild(t, child); len(problems) != 1 || !strings.Contains(problems[0].String(), want) {
			t.Errorf("%q: want %q, got %v", child, want, problems)
		}
	}
}

func TestDiffSortsChangesByEffect(t *testing.T) {
	for _, c := range [][3]string{
		{"obligation: O", "obligation: R", "stricter"},
		{"obligation: R", "obligation: prohibited", "stricter"},
		{"obligation: NR", "obligation: O", "looser"},
		{"obligation: R", "obligation: R, when: genre", "looser"},
		{"obligation: RA", "obligation: RA, when: genre", "stricter"},
		{"repeatable: no", "repeatable: yes", "looser"},
		{"values: [a, b]", "values: [b, c]", "stricter looser"},
		{"values: [a, b]", "values: [b, a]", ""},
		{"values: a", "values: a, open: yes", "looser"},
		{"values: a, open: yes", "values: b, open: yes", "wording"},
		{"type: date", "type: edtf", "looser"},
		{"type: uri", "type: url", "stricter"},
		{"type: date", "type: date, severity: info", "looser"},
		{"pattern: a", "pattern: b", "stricter"},
		{"definition: a b", "definition: a  b", ""},
		{"definition: a", "definition: b", "wording"},
		{"id: a", "id: b", "wording"},
		{"", "attributes: {name: type, obligation: R}", "stricter"},
		{"rules: {id: r, message: A., assert: '@a=1'}", "rules: {id: r, message: B., assert: '@a = 1'}", "wording"},
		{"rules: {id: r, message: A., assert: '@a'}", "rules: {id: r, message: A., assert: '@a', when: '@b'}", "looser"},
		{"rules: {id: r, message: A., assert: '@a'}", "", "looser"},
	} {
		profile := func(keys string) *Profile { return mustParse(t, "title: T\nfields: {name: A, path: note, "+keys+"}") }
		var got []string
		for _, change := range Diff(profile(c[0]), profile(c[1])) {
			got = append(got, string(change.Effect))
		}
		if strings.Join(got, " ") != c[2] {
			t.Errorf("%s to %s: got %v, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestNewFieldJoinsItsGroup(t *testing.T) {
	list := mustParse(t, "extends: ldl\nfields: {name: Scale, group: Content, definition: How far it is reduced.}").Fields
	if i := slices.Index(fieldNames(list), "Scale"); list[i-1].Name != "Genre" {
		t.Errorf("it follows %s", list[i-1].Name)
	}
}
