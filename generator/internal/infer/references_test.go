package infer

import (
	"strings"
	"testing"
)

func TestAColumnNamesOtherRows(t *testing.T) {
	keysOf := func(header, cells string) *keys {
		k := newKeys(header)
		for i, cell := range strings.Split(cells, ",") {
			if cell != "" {
				k.add(cell, i+1)
			}
		}
		return &k
	}
	for _, c := range []struct {
		ids, parents string
		want         bool
	}{
		{"a,b,c", ",a,a", true},
		{"a,b,c", "c,c,", true},
		{"a,b,c", ",a,z", false},
		{"a,b,c", "a,b,c", false},
		{"a,a,c", ",,a", false},
		{"a,b,c", ",,", false},
	} {
		if got := keysOf("parent", c.parents).allName(keysOf("id", c.ids)); got != c.want {
			t.Errorf("ids %s and parents %s: got %v", c.ids, c.parents, got)
		}
	}
}
