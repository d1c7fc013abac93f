package fields

import (
	"errors"
	"io/fs"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// builtProfiles are what a program might make without Load or Parse.
func builtProfiles() map[string]*Profile {
	gaps := &Field{
		Name: "Title", Notes: []string{""}, Subelements: []*Field{nil}, SeeAlso: []*Field{nil},
		Rules: []*Rule{nil, {AnyOf: []*Field{nil}}},
	}
	return map[string]*Profile{
		"nil":              nil,
		"zero":             {},
		"unknown standard": {Standard: "ead", Record: Record{Namespace: "urn:ead"}},
		"zero members": {
			Pages: []Page{{}}, Vocabularies: []*Vocabulary{{}}, Attributes: []*Field{{}},
			Fields: []*Field{{}, {Name: "Odd", Kind: -1}}, Rules: []*Rule{{}}, ExampleRecords: []Example{{}},
		},
		"nil members": {Vocabularies: []*Vocabulary{nil}, Attributes: []*Field{nil}, Fields: []*Field{nil, gaps}, Rules: []*Rule{nil}},
	}
}

func TestBuiltProfilesCanBeUsed(t *testing.T) {
	loaded := mustParse(t, "title: T\nfields: {name: Title, path: titleInfo, rules: {id: a, message: M, assert: title}}")
	for name, p := range builtProfiles() {
		t.Run(name, func(t *testing.T) {
			if len(p.Files()) > 0 {
				t.Errorf("Files() = %v, want none", p.Files())
			}
			if _, err := p.YAML(); err != nil {
				t.Error(err)
			}
			if slices.Contains(slices.Collect(p.AllFields()), nil) {
				t.Error("AllFields visits nil")
			}
			for passage := range p.Passages() {
				t.Errorf("there is no prose, but Passages visits %+v", passage)
			}
			if len(p.WithoutAccepted(Problems{{Severity: Warning, Code: "same-path"}})) != 1 {
				t.Error("a warning that nothing accepts was dropped")
			}
			if len(Diff(p, loaded)) == 0 || len(Diff(loaded, p)) == 0 {
				t.Error("Diff finds no difference from another profile")
			}
			for _, change := range Diff(p, p) {
				t.Errorf("it differs from itself: %s", change.Text)
			}
		})
	}
}

func TestDiffPairsBuiltFieldsByName(t *testing.T) {
	profile := func(genrePath string) *Profile {
		return &Profile{Fields: []*Field{{Name: "Title"}, {Name: "Genre", Paths: []XPath{{Source: genrePath}}}}}
	}
	var got []string
	for _, change := range Diff(profile("genre"), profile("subject/genre")) {
		got = append(got, change.Text)
	}
	if diff := cmp.Diff([]string{"Genre is now at subject/genre, not genre."}, got); diff != "" {
		t.Error(diff)
	}
}

func TestBuiltRuleKeepsItsScope(t *testing.T) {
	genre := NewField(KindField, "Genre")
	genre.Rules = []*Rule{{ID: "some", Message: "Give a genre.", OnRecord: true, Assert: XPath{Source: "genre"}}}
	text, err := (&Profile{Title: "T", Fields: []*Field{genre}}).YAML()
	if err != nil {
		t.Fatal(err)
	}
	if !mustParse(t, string(text)).Fields[0].Rules[0].OnRecord {
		t.Errorf("the rule no longer runs on the record:\n%s", text)
	}
}

func TestZeroPlaceIsNowhere(t *testing.T) {
	var nowhere Place
	inside := nowhere.Key("fields").Item(0).Item(-1)
	for _, at := range []Position{inside.Position(), inside.Within(3), inside.Find("a")} {
		if at != (Position{}) {
			t.Errorf("got the position %+v", at)
		}
	}
	if nowhere.Has("title") {
		t.Error("it has a key")
	}
	if _, err := nowhere.ReadFile("logo.png"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("ReadFile: %v", err)
	}
}
