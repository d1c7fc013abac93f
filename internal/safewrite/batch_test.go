package safewrite

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestNamesAreSafeAndDistinct(t *testing.T) {
	var names Names
	for _, c := range []struct{ text, want string }{
		{"../up", "up"},
		{`C:\temp\x`, "C_temp_x"},
		{"A:1", "A_1"},
		{"a:1", "a_1-2"},
		{"a_1-3", "a_1-3"},
		{"a:1", "a_1-4"},
		{"a_1-2", "a_1-2-2"},
		{"con", "_con"},
		{"LPT1.old", "_LPT1.old"},
		{"COM10", "COM10"},
		{"end.", "end"},
		{"東京 1", "東京_1"},
		{"caf\u00e9", "caf\u00e9"},
		{"cafe\u0301", "caf\u00e9-2"},
		{"?*", "none"},
		{"", "none-2"},
		{"x" + strings.Repeat("é", 200), "x" + strings.Repeat("é", 59)},
	} {
		got := names.New(c.text, "none")
		if got != c.want {
			t.Errorf("%q is named %q, want %q", c.text, got, c.want)
		}
	}
}

func TestBatchChangesNothingIfItWouldReplaceAnInput(t *testing.T) {
	dir := t.TempDir()
	input := filepath.Join(dir, "b.xml")
	if err := os.WriteFile(input, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	batch, err := NewBatch(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.xml", "b.xml"} {
		if err := batch.Add(name, []byte("new")); err != nil {
			t.Fatal(err)
		}
	}
	_, err = batch.Commit([]string{input})
	batch.Discard()
	left, _ := os.ReadDir(dir)
	content, _ := os.ReadFile(input)
	if err == nil || len(left) != 1 || string(content) != "old" {
		t.Errorf("error %v; the folder holds %v, and the input %q", err, left, content)
	}
}
