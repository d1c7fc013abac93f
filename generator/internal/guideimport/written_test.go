package guideimport

import (
	"strings"
	"testing"
)

func TestParseWritten(t *testing.T) {
	for cell, want := range map[string]string{
		"./titleInfo/title/text()": "titleInfo/title",
		"//title":                  ".//title",
		"titleInfo > title":        "titleInfo/title",
		`<name type=“personal”><namePart></namePart></name>`: `name[@type = "personal"]/namePart`,
		"name @type":          "name/@type",
		"dc.date.issued":      "dcterms:issued",
		"genre or form":       "genre, form",
		"genre;\nform":        "genre, form",
		"<title> of the work": "",
		"see the title page":  "",
	} {
		var got []string
		for _, path := range parseWritten(cell) {
			got = append(got, path.String())
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q: got %q, want %q", cell, got, want)
		}
	}
}
