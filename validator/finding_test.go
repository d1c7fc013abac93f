package validator

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSortFindingsIsStable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for size := range 60 {
		var got []Finding
		for i := range size {
			got = append(got, Finding{Record: i, Line: random.IntN(4), Column: random.IntN(3)})
		}
		want := slices.Clone(got)
		slices.SortStableFunc(want, func(a, b Finding) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
		sortFindings(got)
		if !slices.Equal(got, want) {
			t.Fatalf("with %d findings: got %v, want %v", size, got, want)
		}
	}
}
