package safewrite

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// contents maps the path of each file in a folder to its text.
type contents map[string]string

func fill(t *testing.T, dir string, files contents) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(text), 0o666))
	}
}

// expect compares all the files of a folder but its manifest.
func expect(t *testing.T, dir string, want contents) {
	t.Helper()
	got := contents{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == manifestName {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		got[name] = string(data)
		return err
	}))
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("the folder differs (-want +got):\n%s", diff)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got the error %v, want one that says %q", err, words)
	}
}

func link(t *testing.T, target, name string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skipf("this system makes no links: %v", err)
	}
}

func TestAFileChangesOnlyWhenItIsCommitted(t *testing.T) {
	dir := t.TempDir()
	fill(t, dir, contents{"report.txt": "old"})
	path := filepath.Join(dir, "report.txt")

	dropped, err := Create(path)
	must(t, err)
	_, err = dropped.WriteString("half")
	must(t, err)
	dropped.Discard()
	expect(t, dir, contents{"report.txt": "old"})

	kept, err := Create(path)
	must(t, err)
	_, err = kept.WriteString("new")
	must(t, err)
	must(t, kept.Commit())
	kept.Discard()
	expect(t, dir, contents{"report.txt": "new"})
}

func TestWriteMakesTheFolder(t *testing.T) {
	dir := t.TempDir()
	must(t, Write(filepath.Join(dir, "a", "b", "c.txt"), []byte("text")))
	expect(t, dir, contents{"a/b/c.txt": "text"})
}

func TestWriteRefusesAFolder(t *testing.T) {
	expectError(t, Write(t.TempDir(), nil), "it is a folder")
}

func TestWriteGoesThroughALink(t *testing.T) {
	dir := t.TempDir()
	fill(t, dir, contents{"real.txt": "old"})
	link(t, "real.txt", filepath.Join(dir, "link.txt"))
	must(t, Write(filepath.Join(dir, "link.txt"), []byte("new")))
	expect(t, dir, contents{"real.txt": "new", "link.txt": "new"})
}

func TestWriteKeepsAPrivateFilePrivate(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such modes")
	}
	path := filepath.Join(t.TempDir(), "private.txt")
	must(t, os.WriteFile(path, nil, 0o600))
	must(t, Write(path, []byte("new")))
	info, err := os.Stat(path)
	must(t, err)
	if mode := info.Mode().Perm(); mode != 0o600 {
		t.Errorf("the mode is %o, want 600", mode)
	}
}

func TestGuardKnowsAnInputUnderAnotherName(t *testing.T) {
	dir := t.TempDir()
	fill(t, dir, contents{"a.xml": "", "b.xml": ""})
	a, b := filepath.Join(dir, "a.xml"), filepath.Join(dir, "b.xml")
	must(t, NewGuard(a).Check(b, filepath.Join(dir, "absent.xml")))
	must(t, NewGuard(filepath.Join(dir, "new.xml")).Check(a, b))
	expectError(t, NewGuard(a).Check(b, a), "is an input")

	alias := filepath.Join(dir, "alias.xml")
	link(t, "a.xml", alias)
	expectError(t, NewGuard(alias).Check(a), "is an input")
}
