package sheet

import (
	"slices"
	"testing"
)

func TestSlotsKeepTheirPlace(t *testing.T) {
	for cell, want := range map[string][]string{
		"":                   nil,
		"pht| |aut":          {"pht", "", "aut"},
		"Ames|":              {"Ames", ""},
		"\u200B|a\\|b":       {"", "a|b"},
		" one  \n\n two \n|": {"one\n\ntwo", ""},
	} {
		got := AppendSlots(nil, cell, "|")
		if !slices.Equal(got, want) {
			t.Errorf("%q has the slots %q, want %q", cell, got, want)
		}
	}
}
