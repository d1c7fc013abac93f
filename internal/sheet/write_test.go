package sheet

import (
	"bytes"
	"slices"
	"testing"
)

func TestDefusedCellsAreReadBackAsTheyWere(t *testing.T) {
	cells := []string{"=1+1", "-12.5", "'=typed", "''@twice", "'Tis", "'"}
	var file bytes.Buffer
	out, err := NewWriter(&file)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range [][]string{{"a", "b", "c", "d", "e", "f"}, slices.Clone(cells)} {
		if err := out.Write(row...); err != nil {
			t.Fatal(err)
		}
	}
	if err := out.Close(); err != nil {
		t.Fatal(err)
	}
	table, err := Open("a.csv", &file, func(header string) bool { return header == "a" })
	if err != nil {
		t.Fatal(err)
	}
	row, err := table.Next()
	if err != nil || !slices.Equal(row.Cells, cells) {
		t.Errorf("got %q and the error %v, want %q", row.Cells, err, cells)
	}
}
