package validator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestOrderIsThatOfTheFilesWhateverTheWorkers(t *testing.T) {
	dir := t.TempDir()
	var want []string
	for file := range 150 {
		name, records := filepath.Join(dir, fmt.Sprintf("%03d.xml", file)), 1+file%50/49*700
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
