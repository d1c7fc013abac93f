package generator

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
)

func mustNew(t *testing.T, profile *fields.Profile) *Project {
	t.Helper()
	p, err := New(profile, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// builtFiles returns every file of a project's build, by path.
func builtFiles(t *testing.T, p *Project) map[string]string {
	t.Helper()
	build, err := p.Build()
	if err != nil {
		t.Fatal(err, p.Problems)
	}
	files := map[string]string{}
	for _, f := range build.files {
		files[f.Path] = string(f.Data)
	}
	return files
}

func problemCodes(p *Project) []string {
	var codes []string
	for _, problem := range p.Problems {
		codes = append(codes, problem.Code)
	}
	return codes
}

// loadFolder writes files to a new folder, and loads the fieldguide.yaml among them.
func loadFolder(t *testing.T, files map[string]string) *fields.Profile {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	profile, problems, err := fields.Load(dir)
	if err != nil || problems.Count(fields.Error) > 0 {
		t.Fatal(err, problems)
	}
	return profile
}

func TestNewMakesOfAParsedProfileWhatOpenDoes(t *testing.T) {
	for _, name := range fields.Builtins() {
		opened, err := Open(name, Options{})
		if err != nil {
			t.Fatal(err)
		}
		want := builtFiles(t, opened)
		got := builtFiles(t, mustNew(t, opened.Profile))
		for path := range want {
			if got[path] != want[path] {
				t.Errorf("%s: %s differs", name, path)
			}
		}

		opened.Profile.Comment = "This makes it a changed profile with the same rules."
		changed := mustNew(t, opened.Profile)
		if builtFiles(t, changed)["rules.json"] != want["rules.json"] {
			t.Errorf("%s: the rules differ after a change to a comment", name)
		}
		if !slices.Equal(problemCodes(changed), problemCodes(opened)) {
			t.Errorf("%s: a change to a comment gives %v", name, changed.Problems)
		}
	}
}

func TestNewReportsEveryMistakeOfABuiltProfile(t *testing.T) {
	profile := &fields.Profile{Title: "T", Fields: []*fields.Field{
		{Name: "Path", Paths: []fields.XPath{{Source: "a["}}},
		{Name: "Pattern", Constraint: fields.Constraint{Pattern: "("}},
		{Name: "Date", Constraint: fields.Constraint{Type: "date"}, Examples: []fields.Example{{Value: "soon"}}},
	}}
	p := mustNew(t, profile)
	var wrong []string
	for _, problem := range p.Problems {
		if problem.Severity == fields.Error && problem.Line > 0 {
			wrong = append(wrong, problem.Field)
		}
	}
	if !slices.Equal(wrong, []string{"path", "pattern", "date"}) {
		t.Errorf("got %v", p.Problems)
	}
	if _, err := p.Rules(); !errors.Is(err, ErrProfile) {
		t.Errorf("Rules gives %v", err)
	}
	if profile.Fields[0].ID != "" || profile.Standard != "" {
		t.Error("the caller's profile was changed")
	}
}

func TestNewTakesChangesAndKeepsFilesAndParent(t *testing.T) {
	profile := loadFolder(t, map[string]string{
		"base.yaml": "title: Base\nvocabularies: {kinds: {values: [map, letter]}}\n" +
			"fields: [{name: Genre, path: genre, definition: D, vocabulary: kinds}]",
		fields.FileName:  "title: Own\nextends: base.yaml\nlogo: logo.png\npages: [{title: Scans, file: pages/scans.md}]",
		"logo.png":       "old logo",
		"pages/scans.md": "![A scan](scan.png)",
		"pages/scan.png": "scan",
	})
	genre := profile.Fields[0]
	genre.Paths[0].Source = "note"
	genre.Values = []fields.Value{{Value: "atlas"}}
	profile.Logo.Data = []byte("new logo")

	files := builtFiles(t, mustNew(t, profile))
	for path, want := range map[string][]string{
		"rules.json":     {"mods:note", "atlas"},
		"files/logo.png": {"new logo"},
		"files/scan.png": {"scan"},
		"local.html":     {"Base"},
	} {
		for _, text := range want {
			if !strings.Contains(files[path], text) {
				t.Errorf("%s lacks %q", path, text)
			}
		}
	}
}

func TestOutdatedExampleLeavesTheGuideButNotTheProfile(t *testing.T) {
	profile := loadFolder(t, map[string]string{
		"base.yaml":     "title: Base\nfields: [{name: Genre, path: genre, definition: D, examples: [daguerreotype, map]}]",
		fields.FileName: "title: Own\nextends: base.yaml\nfields: [{name: Genre, values: [map]}]",
	})
	for _, title := range []string{"Own", "Changed"} {
		profile.Title = title
		p := mustNew(t, profile)
		if !slices.Equal(problemCodes(p), []string{"inherited-example"}) {
			t.Errorf("%s: got %v", title, p.Problems)
		}
		if len(p.Profile.Fields[0].Examples) != 2 {
			t.Errorf("%s: the check took an example out of the profile", title)
		}
		for _, format := range Formats() {
			made, err := format.Export(p)
			if err != nil || bytes.Contains(made.Data, []byte("daguerreotype")) {
				t.Errorf("%s: %s shows the example, or fails: %v", title, format.Name, err)
			}
		}
	}
}

func TestUncheckedProjectGivesErrors(t *testing.T) {
	parsed, _ := fields.Parse("p.yaml", []byte("title: T"))
	for name, p := range map[string]*Project{
		"nil": nil, "zero": {}, "parsed": {Profile: parsed}, "built": {Profile: &fields.Profile{}},
	} {
		if _, err := p.Rules(); err == nil {
			t.Errorf("%s: Rules gives no error", name)
		}
		if _, err := p.Build(); err == nil {
			t.Errorf("%s: Build gives no error", name)
		}
		if _, err := Compare(context.Background(), p, p, nil); err == nil {
			t.Errorf("%s: Compare gives no error", name)
		}
		for _, format := range Formats() {
			if _, err := format.Export(p); (err != nil) != format.NeedsProfile {
				t.Errorf("%s: %s gives %v", name, format.Name, err)
			}
		}
		if inputs := p.Inputs(); name != "parsed" && len(inputs) > 0 {
			t.Errorf("%s: Inputs gives %v", name, inputs)
		}
	}
	if _, err := New(nil, Options{}); err == nil {
		t.Error("New takes a nil profile")
	}
	if _, err := (Format{}).Export(nil); err == nil {
		t.Error("a zero Format exports")
	}
	if err := new(Build).Write(t.TempDir()); err == nil {
		t.Error("a zero Build is written")
	}
}
