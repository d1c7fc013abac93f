package fields

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// loadBeside loads a profile from a folder that also has some other files.
func loadBeside(t *testing.T, profile string, others map[string]string) (*Profile, Problems) {
	t.Helper()
	dir := t.TempDir()
	save := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	save(FileName, profile)
	for name, text := range others {
		save(name, text)
	}
	p, problems, err := Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	return p, problems
}

func TestMistakesInHistory(t *testing.T) {
	others := map[string]string{
		"good.yaml":   "title: T",
		"broken.yaml": "title: T\nfields: {name: A, obligation: maybe}",
		"empty.yaml":  "",
		"newer.yaml":  "title: T\nhistory: {file: fieldguide.yaml}",
	}
	for history, want := range map[string]string{
		"{note: Old.}":                             `needs "file", "version" or "updated"`,
		"good.yaml":                                `Start it with "file: ..."`,
		"{file: lost.yaml}":                        "no such file",
		"{file: ../good.yaml}":                     "outside the profile's folder",
		"{file: fieldguide.yaml}":                  "names itself",
		"{file: newer.yaml}":                       "each name the other",
		"{file: broken.yaml}":                      "broken.yaml:2:31: error",
		"{file: empty.yaml}":                       `"empty.yaml" has errors`,
		"[{file: good.yaml}, {file: ./good.yaml}]": "in the history twice",
	} {
		_, problems := loadBeside(t, "title: T\nhistory: "+history, others)
		says := func(p Problem) bool { return strings.Contains(p.String(), want) }
		isAtEntry := func(p Problem) bool { return filepath.Base(p.File) == FileName && p.Line == 2 && p.Severity == Error }
		if !slices.ContainsFunc(problems, says) || !slices.ContainsFunc(problems, isAtEntry) {
			t.Errorf("%s: want an error on line 2, and %q; got %v", history, want, problems)
		}
	}
}

func TestEarlierEditionIsAnInputWhoseOwnTroublesDoNotCount(t *testing.T) {
	p, problems := loadBeside(t, "title: T\nhistory: {file: old.yaml}", map[string]string{"old.yaml": `title: Old
history: [{file: lost.yaml}, {note: Nothing else.}]
example_records: {file: lost.xml}
fields: [{name: A, path: a}, {name: B, path: a}]`})
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	isOld := func(file string) bool { return filepath.Base(file) == "old.yaml" }
	if p.History[0].Profile().Title != "Old" || !slices.ContainsFunc(p.Files(), isOld) {
		t.Errorf("got %v from %v", p.History, p.Files())
	}
}

func TestHistoryIsNotInherited(t *testing.T) {
	p, problems := loadBeside(t, "extends: parent.yaml", map[string]string{"parent.yaml": "title: T\nhistory: {file: lost.yaml}"})
	if len(problems) > 0 || len(p.History) > 0 {
		t.Errorf("got %v and %v", p.History, problems)
	}
}

func TestEditionsSurviveAChangeByAProgram(t *testing.T) {
	p, _ := loadBeside(t, `title: T
history: [{file: old.yaml, note: First.}, {version: "0.10", updated: 2019}]
fields: {name: A, formerly: [B, c]}`, map[string]string{"old.yaml": "title: Old"})
	p.Title = "Changed"
	again, problems, err := p.Reread()
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	first, second := again.History[0], again.History[1]
	got := append([]string{first.Profile().Title, first.Note, second.Version, second.Updated}, again.Fields[0].Formerly...)
	if diff := cmp.Diff([]string{"Old", "First.", "0.10", "2019", "B", "c"}, got); diff != "" {
		t.Error(diff)
	}
}
