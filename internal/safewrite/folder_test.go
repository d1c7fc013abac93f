package safewrite

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func filesOf(wanted contents) []File {
	var files []File
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		files = append(files, File{Path: name, Data: []byte(wanted[name])})
	}
	return files
}

func publish(dir string, wanted contents) error { return NewPlan(dir, filesOf(wanted)).Apply() }

func TestOnlyOurOwnUneditedFilesAreRemoved(t *testing.T) {
	dir := t.TempDir()
	must(t, publish(dir, contents{"index.html": "1", "old/page.html": "1", "edited.html": "1"}))
	fill(t, dir, contents{"edited.html": "by hand", "CNAME": "example.org", "mine.html": "mine"})

	must(t, publish(dir, contents{"index.html": "2"}))
	expect(t, dir, contents{"index.html": "2", "edited.html": "by hand", "CNAME": "example.org", "mine.html": "mine"})
	if _, err := os.Stat(filepath.Join(dir, "old")); err == nil {
		t.Error("the emptied folder is still there")
	}
}

func TestAManifestCannotNameWhatNoBuildWrites(t *testing.T) {
	top := t.TempDir()
	others := contents{"outside.txt": "x", "public/CNAME": "x", "public/.git/packed.txt": "x"}
	fill(t, top, others)
	dir := filepath.Join(top, "public")
	listed := filesOf(contents{"../outside.txt": "x", "CNAME": "x", ".git/packed.txt": "x"})
	must(t, os.WriteFile(filepath.Join(dir, manifestName), []byte(manifestOf(listed)), 0o666))

	must(t, publish(dir, nil))
	must(t, os.Remove(filepath.Join(dir, manifestName)))
	expect(t, top, others)
}

func TestAPlanListsWhatWouldChange(t *testing.T) {
	dir := t.TempDir()
	must(t, publish(dir, contents{"same.md": "a\nb\n", "changed.md": "1", "gone.md": "1"}))
	fill(t, dir, contents{"same.md": "a\r\nb\r\n"}) // as Git on Windows checks it out

	got := NewPlan(dir, filesOf(contents{"same.md": "a\nb\n", "changed.md": "2", "new.md": "1"})).Paths()
	want := []string{filepath.Join(dir, "changed.md"), filepath.Join(dir, "new.md"), filepath.Join(dir, "gone.md")}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAFailureLeavesThePublishedFiles(t *testing.T) {
	dir := t.TempDir()
	must(t, publish(dir, contents{"a.css": "1", "index.html": "1"}))
	fill(t, dir, contents{"rules.json/in-the-way": ""})

	err := publish(dir, contents{"a.css": "2", "index.html": "2", "rules.json": "2"})
	expectError(t, err, "a folder has that name")
	expect(t, dir, contents{"a.css": "1", "index.html": "1", "rules.json/in-the-way": ""})
}

func TestWhatAnInterruptedBuildLeftIsCleared(t *testing.T) {
	dir := t.TempDir()
	fill(t, dir, contents{stagingName + "/7": "half"})
	must(t, publish(dir, contents{"index.html": "1"}))
	expect(t, dir, contents{"index.html": "1"})
}
