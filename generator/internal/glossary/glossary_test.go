package glossary

import (
	"fmt"
	"testing"

	"fieldguide/fields"
)

func TestNoLabelHasTwoKeys(t *testing.T) {
	seen := map[string]bool{}
	for _, label := range KnownLabels() {
		if seen[Compact(label)] {
			t.Errorf("%q is listed under two keys", label)
		}
		seen[Compact(label)] = true
	}
}

func TestLookup(t *testing.T) {
	for label, want := range map[string]Key{
		"Required? (Y/N)": Obligation, "Example(s)": Examples, "REPETABLE": Repeatable, "Sub-elements": Subelements,
		"Hub Tier": Unknown, "ABC Default Label": Label, "AB Digital Status": Obligation, "Qualiﬁed DC Element": Mappings,
		"DC 1.1 Mapping": Mappings, "MODS XPath": Path, "": Unknown,
	} {
		got := Lookup(label).Key
		if got != want {
			t.Errorf("%q stands for %q, want %q", label, got, want)
		}
	}
}

func TestReadObligation(t *testing.T) {
	for words, want := range map[string]fields.Obligation{
		"M": fields.Required, "Recommended (R)": fields.Recommended, "Mandatory (if applicable)": fields.RequiredIfApplicable,
		"Obligatoire si disponible": fields.RequiredIfApplicable, "no": fields.Optional,
	} {
		got, ok := ReadObligation(words)
		if !ok || got != want {
			t.Errorf("%q is %q, want %q", words, got, want)
		}
	}
	if got, ok := ReadObligation("Ask the archivist"); ok {
		t.Errorf("a sentence is read as %q", got)
	}
}

func TestReadCount(t *testing.T) {
	for words, want := range map[string]Count{
		"1": {Least: 1, Most: 1}, "0..n": {Unbounded: true}, "one or more": {Least: 1, Unbounded: true}, "Minimum: 0, Maximum: 3": {Most: 3},
	} {
		got, ok := ReadCount(words)
		if !ok || got != want {
			t.Errorf("%q is %v, want %v", words, got, want)
		}
	}
}

func TestReadBadges(t *testing.T) {
	for text, want := range map[string]string{
		"Required if applicable, not repeatable": "[{obligation Required if applicable} {repeatable not repeatable}]",
		"[0..1]":                                 "[{cardinality 0..1}]",
		"Required reading":                       "[]",
		"Yes":                                    "[]",
	} {
		got := fmt.Sprint(ReadBadges(text))
		if got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}
