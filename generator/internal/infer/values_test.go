package infer

import (
	"strings"
	"testing"

	"fieldguide/fields"
)

func TestFormsFitInASet(t *testing.T) {
	if !allForms.has(len(forms()) - 1) {
		t.Errorf("a formSet has no bit for the last of %d forms", len(forms()))
	}
}

func TestConstrain(t *testing.T) {
	for _, c := range []struct{ name, values, want string }{
		{"dateIssued", "1904 1905 1906", "date"},
		{"pages", "1904 1905 1906", "integer"},
		{"shelf", "1904 1905 1906", ""},
		{"dateIssued", "1904 1905", ""},
		{"dateIssued", "1904 1905 1906~", "edtf"},
		{"dateIssued", "1904 1905 [1939..1945]", "edtf2"},
		{"dateIssued", "1904 1905 1950/1940", ""},
		{"dateIssued", "1904 1905/.. 1940~/1950", "edtf"},
		{"dateIssued", "1904 1905;1906 1907;", "date;"},
		{"language", "eng cmn lkt", "iso639-3"},
		{"language", "en fr de", "iso639-1"},
		{"language", "eng;fre ger spa", "iso639-2b;"},
		{"language", "eng;zzzz ger spa", ""},
		{"see", "https://a.org https://b.org https://c.org", "url"},
		{"languageTerm", "art eng fre", "iso639-2b"},
		{"roleTerm", "art pht aut", "marcrelator-codes"},
		{"genre", strings.Repeat("map poster ", 5), "closed list"},
		{"genre", strings.Repeat("map poster ", 7) + "letter", "open list"},
		{"genre", strings.Repeat("map ", 10), "open list"},
		{"title", strings.Repeat("map poster ", 5), ""},
	} {
		v := newValues("record", c.name)
		for value := range strings.FieldsSeq(c.values) {
			v.add(value)
		}
		f := fields.NewField(fields.KindField, c.name)
		v.constrain(f, v.total)
		got := f.Type
		switch {
		case f.Vocabulary != nil:
			got = f.Vocabulary.ID
		case f.Open:
			got = "open list"
		case len(f.Values) > 0:
			got = "closed list"
		}
		got += f.Separator
		if got != c.want {
			t.Errorf("%s with %s: got %q, want %q", c.name, c.values, got, c.want)
		}
	}
}
