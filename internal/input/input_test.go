package input

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func zipped(files ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(files); i += 2 {
		must(io.WriteString(must(w.Create(files[i])), files[i+1]))
	}
	w.Close()
	return b.String()
}

func gzipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	must(io.WriteString(w, text))
	w.Close()
	return b.String()
}

func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, data := range files {
		if os.MkdirAll(filepath.Dir(name), 0o777) != nil || os.WriteFile(name, []byte(data), 0o666) != nil {
			t.Fatal("cannot write", name)
		}
	}
}

// read returns the contents of what paths name, and the number skipped.
func read(paths ...string) ([]string, int, error) {
	set, err := Find(paths, strings.NewReader(gzipped("in")))
	if err != nil {
		return nil, 0, err
	}
	got, err := contents(set)
	return got, set.Skipped, err
}

// contents returns "name=content" for each file, and closes the set.
func contents(set *Set) ([]string, error) {
	defer set.Close()
	var got []string
	for _, f := range set.Files {
		in, err := f.Open(new(atomic.Int64))
		if err != nil {
			return nil, err
		}
		data, err := io.ReadAll(in)
		in.Close()
		if err != nil {
			return nil, err
		}
		got = append(got, filepath.ToSlash(f.Name)+"="+string(data))
	}
	return got, nil
}

func TestFind(t *testing.T) {
	inFolder(t, map[string]string{
		"batch/A.XML": "a", "batch/deep/b.xml.GZ": gzipped("b"), "batch/deep/c.xml": "c", "batch/notes.txt": "n", "batch/._A.XML": "", "batch/.git/x.xml": "",
		"batch/d.Zip": zipped("x/", "", `x\e.xml`, "e", "__MACOSX/x/._e.xml", "", "Thumbs.db", ""), "[1].xml": "1", "plain.xml.gz": "p",
	})
	for paths, want := range map[string]struct {
		files   string
		skipped int
	}{
		"batch":                       {"batch/A.XML=a batch/d.Zip/x/e.xml=e batch/deep/b.xml.GZ=b batch/deep/c.xml=c", 5},
		"batch/*.xml":                 {"batch/A.XML=a", 1},
		"b*/**/*.xml":                 {"batch/A.XML=a batch/deep/c.xml=c", 1},
		"batch/deep/c.xml batch/deep": {"batch/deep/c.xml=c batch/deep/b.xml.GZ=b", 0},
		"batch/notes.txt [1].xml":     {"batch/notes.txt=n [1].xml=1", 0},
		"- plain.xml.gz":              {"(standard input)=in plain.xml.gz=p", 0},
	} {
		got, skipped, err := read(strings.Fields(paths)...)
		if diff := cmp.Diff(want.files, strings.Join(got, " ")); diff != "" || err != nil || skipped != want.skipped {
			t.Errorf("%s: skipped %d, %v\n%s", paths, skipped, err, diff)
		}
	}
}

func TestWhatCannotBeReadIsAnError(t *testing.T) {
	bomb := strings.Repeat("\x00", freeBytes+1)
	inFolder(t, map[string]string{"records/a.xml": "a", "other/a.txt": "", "cut.zip": zipped("a.xml", "a")[:30], "cut.gz": gzipped("abc")[:14],
		"a.tar.gz": "", "bomb.zip": zipped("a.xml", bomb), "bomb.gz": gzipped(bomb)})
	for paths, want := range map[string]string{
		"recrods":          `Did you mean "records"?`,
		"records other":    "other holds no file to check (1 other file skipped)",
		"records/*.mods x": "no file or folder matches records/*.mods\nthere is no file or folder x",
		"cut.zip":          "cut off", "cut.gz": "cut off", "a.tar.gz": "Unpack it", "bomb.zip": "500 times", "bomb.gz": "500 times",
	} {
		if _, _, err := read(strings.Fields(paths)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", paths, err, want)
		}
	}
}

func TestFromReader(t *testing.T) {
	for _, test := range []struct{ name, data, want string }{
		{"a.xml", "a", "a.xml=a"},
		{"upload", gzipped("a"), "upload=a"},
		{"a.ZIP", zipped("c.csv", "c", "b.xml.gz", gzipped("b"), "d.txt", ""), "a.ZIP/b.xml.gz=b a.ZIP/c.csv=c"},
	} {
		got, err := contents(must(FromReader(test.name, strings.NewReader(test.data))))
		if err != nil || strings.Join(got, " ") != test.want {
			t.Errorf("%s: got %q, %v, want %q", test.name, got, err, test.want)
		}
	}
	for _, test := range []struct{ name, data, want string }{
		{"a.zip", zipped("a.txt", ""), "a.zip holds no file to check (1 other file skipped)"},
		{"a.zip", "text", "not a zip archive"},
		{"a.tar.gz", "", "Unpack it"},
	} {
		_, err := FromReader(test.name, strings.NewReader(test.data))
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.want)
		}
	}
}
