package validator

import (
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestOrderIsThatOfTheFilesWhateverTheWorkers(t *testing.T) {
	dir := t.TempDir()
	var want []string
	for file := range 150 {
		name := filepath.Join(dir, fmt.Sprintf("%03d.xml", file))
		records := 1
		if file%50 == 49 { // a few files are big enough for several batches
			records = 701
		}
		text := "<all xmlns='urn:r'>"
		for n := range records {
			text += fmt.Sprintf("\n<record><id/><id>%d</id></record>", n)
			want = append(want, fmt.Sprint(name, n+2, "id.blank"))
			if n == 0 && file > 0 || file > 49 {
				want = append(want, fmt.Sprint(name, n+2, "id.duplicate"))
			}
		}
		if err := os.WriteFile(name, []byte(text+"</all>"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, workers := range []int{1, 2, 7} {
		var got []string
		_, err := mustNew(t, testSet()).Run(t.Context(), []string{dir}, Options{Workers: workers}, func(r *Result) error {
			for _, f := range r.Findings {
				got = append(got, fmt.Sprint(f.File, f.Line, f.Rule))
			}
			return nil
		})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%d workers: %d findings, want %d; %v", workers, len(got), len(want), err)
		}
	}
}

func TestSurvey(t *testing.T) {
	in := strings.NewReader("<record xmlns='urn:r'><id>1<b/></id><note/><note><p/></note></record>")
	_, err := mustNew(t, testSet()).Run(t.Context(), []string{"-"}, Options{Stdin: in, Survey: true}, func(r *Result) error {
		if !slices.Equal(r.Filled, []bool{true, false, false}) || !slices.Equal(r.Undocumented, []string{"note"}) {
			t.Errorf("filled %v, undocumented %v", r.Filled, r.Undocumented)
		}
		return os.ErrClosed
	})
	if err != os.ErrClosed {
		t.Errorf("the report's error should end the run, got %v", err)
	}
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed strings.Builder
	out := gzip.NewWriter(&packed)
	_, err := io.WriteString(out, text)
	if err := errors.Join(err, out.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func zipped(t *testing.T, files fstest.MapFS) string {
	t.Helper()
	var packed strings.Builder
	out := zip.NewWriter(&packed)
	if err := errors.Join(out.AddFS(files), out.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestReadersOfEachKind(t *testing.T) {
	const record = "<record xmlns='urn:r'/>"
	const rows = "id,sheet-only\n1,\n"
	archive := zipped(t, fstest.MapFS{"a.xml": {Data: []byte(record)}, "b.csv": {Data: []byte(rows)}, "c.jpg": {}})
	for _, c := range []struct{ name, content, want string }{
		{"a.xml", record, "a.xml id.missing"},
		{"b.CSV", rows, "b.CSV sheet-only.missing"},
		{"a.xml.gz", gzipped(t, record), "a.xml.gz id.missing"},
		{"b.csv.gz", gzipped(t, rows), "b.csv.gz sheet-only.missing"},
		{"all.zip", archive, "all.zip/a.xml id.missing; all.zip/b.csv sheet-only.missing"},
	} {
		v := mustNew(t, testSet())
		var streamed []Finding
		_, err := v.RunReader(t.Context(), c.name, strings.NewReader(c.content), Options{}, func(r *Result) error {
			streamed = append(streamed, r.Findings...)
			return nil
		})
		if got := filesAndRules(streamed); got != c.want || err != nil {
			t.Errorf("RunReader(%s) = %q, %v; want %q", c.name, got, err, c.want)
		}
		checked, err := v.Check(c.name, strings.NewReader(c.content))
		if !slices.Equal(checked, streamed) || err != nil {
			t.Errorf("Check(%s) = %v, %v; want what RunReader gave", c.name, checked, err)
		}
	}
}

func filesAndRules(findings []Finding) string {
	var all []string
	for _, f := range findings {
		all = append(all, filepath.ToSlash(f.File)+" "+f.Rule)
	}
	return strings.Join(all, "; ")
}

func TestCheckReadsXMLUnderAnyName(t *testing.T) {
	for _, name := range []string{"", "from.csv", "from.zip", "unpacked.gz"} {
		findings, err := mustNew(t, testSet()).Check(name, strings.NewReader("\n<record xmlns='urn:r'/>"))
		if got := filesAndRules(findings); got != name+" id.missing" || err != nil {
			t.Errorf("%q: %s, %v", name, got, err)
		}
	}
}

func TestCheckNamesAnArchiveThatItCannotRead(t *testing.T) {
	for name, content := range map[string]string{
		"cut.zip":    "PK\x03\x04",
		"photos.zip": zipped(t, fstest.MapFS{"a.jpg": {}}),
		"other.7z":   "7z",
	} {
		_, err := mustNew(t, testSet()).Check(name, strings.NewReader(content))
		if err == nil || !strings.HasPrefix(err.Error(), name) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
