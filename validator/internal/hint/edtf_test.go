package hint

import (
	"strings"
	"testing"

	"fieldguide/internal/pattern"
	"fieldguide/internal/suggest"
	"fieldguide/internal/valuetype"
)

func edtfHint(t *testing.T, valueType, value string) string {
	t.Helper()
	form, err := pattern.Compile(valuetype.Named(valueType).Regex)
	if err != nil {
		t.Fatal(err)
	}
	return Form(value, valueType, form.MatchString)
}

func TestEDTFGetsTodaysSpelling(t *testing.T) {
	for value, meant := range map[string]string{
		"199u": "199X", "19xx": "19XX", "1999-uu": "1999-XX", "2004/open": "2004/..", "unknown/2006": "/2006",
		"y170000002": "Y170000002", "1984?~": "1984%", "1920..": "1920/..", "..1920": "../1920",
		"1920..1930": "1920/1930", "1920-05 / 1930": "1920-05/1930",
	} {
		for _, valueType := range []string{valuetype.EDTF, valuetype.EDTF2} {
			got := edtfHint(t, valueType, value)
			if got != suggest.DidYouMean(meant) {
				t.Errorf("%s %q: got %q, want %q", valueType, value, got, meant)
			}
		}
	}
}

func TestLevel2IsCalledThat(t *testing.T) {
	for _, value := range []string{"1XXX", "1uuu", "[1939..1945]", "{1960,1961-12}", "2001-33", "2004-?06-11", "195X-01~", "Y-17E7"} {
		got := edtfHint(t, valuetype.EDTF, value)
		if !strings.Contains(got, "level 2") || !strings.Contains(got, "type: edtf2") {
			t.Errorf("%q: got %q", value, got)
		}
	}
}

func TestNoHintRunsBackwards(t *testing.T) {
	for _, value := range []string{"1930..1920", "199u/1950"} {
		got := edtfHint(t, valuetype.EDTF, value)
		if strings.Contains(got, "Did you mean") {
			t.Errorf("%q: got %q", value, got)
		}
	}
}
