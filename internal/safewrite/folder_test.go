package safewrite

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"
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

func publish(dir string, wanted contents) error { return Publish(dir, filesOf(wanted), nil) }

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

func TestStaleListsWhatWouldChange(t *testing.T) {
	dir := t.TempDir()
	must(t, publish(dir, contents{"same.md": "a\nb\n", "changed.md": "1", "gone.md": "1"}))
	fill(t, dir, contents{"same.md": "a\r\nb\r\n"}) // as Git on Windows checks it out

	got := Stale(dir, filesOf(contents{"same.md": "a\nb\n", "changed.md": "2", "new.md": "1"}))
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
	fill(t, dir, contents{stagingName + "/7": "half", lockName: ""})
	must(t, publish(dir, contents{"index.html": "1"}))
	expect(t, dir, contents{"index.html": "1"})
}

func TestAnInputIsNeverReplaced(t *testing.T) {
	dir := t.TempDir()
	fill(t, dir, contents{"guide.md": "mine"})
	err := Publish(dir, filesOf(contents{"a.css": "1", "guide.md": "built"}), []string{filepath.Join(dir, "guide.md")})
	expectError(t, err, "is an input")
	expect(t, dir, contents{"guide.md": "mine"})
}

func TestBuildsOfOneFolderTakeTurns(t *testing.T) {
	dir := t.TempDir()
	edition := func(n string) contents { return contents{"index.html": n, "a.css": n, "fields/" + n + ".html": n} }
	var builds sync.WaitGroup
	for n := range 20 {
		builds.Go(func() {
			if err := publish(dir, edition(strconv.Itoa(n))); err != nil {
				t.Error(err)
			}
		})
	}
	builds.Wait()
	last, err := os.ReadFile(filepath.Join(dir, "index.html"))
	must(t, err)
	expect(t, dir, edition(string(last)))
}
