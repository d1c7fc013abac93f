package hint

import (
	"strings"
	"testing"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
)

func TestList(t *testing.T) {
	const inC = "http://rightsstatements.org/vocab/InC/1.0/"
	list := NewList([]string{"still image", "image/jp2", "image/jpeg", "eng", "fre", "French", "English", "Provençal", "pht", inC,
		"http://rightsstatements.org/vocab/InC-NC/1.0/"}, map[string]string{"pht": "photographer"})
	for value, want := range map[string]string{
		"Still Image": `Did you mean "still image"?`, "stil image": `"still image"?`, "StillImage": `"still image"?`,
		"still image\u200b": "invisible character (U+200B)", "still\u00a0image": "no-break or other special space (U+00A0)",
		"image/jpg": `"image/jpeg"?`, "JPEG": `"image/jpeg"?`, "en": `"eng"?`, "en_US": `"eng"?`, "fra": `"fre"?`, "fr": `"fre"?`,
		"Photographer": `"pht"?`, "French; English": "This is several values in one.",
		"Provenc\u0327al": "another Unicode composition",
		"https://rightsstatements.org/vocab/InC/1.0/": inC, "http://rightsstatements.org/vocab/InC/1.0": inC,
		"https://rightsstatements.org/page/InC/1.0/?language=en": inC,
		"something else": "",
	} {
		if got := list.For(value).Text; !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got %q, want %q", value, got, want)
		}
	}
}

func TestForm(t *testing.T) {
	for _, c := range [][3]string{
		{"date", "ca. 1920", `Write "1920" alone, and record separately that it is approximate`},
		{"date", "[1920?]", "questionable"},
		{"edtf", "circa 1920", `"1920~"?`},
		{"date", "5/26/1918", `Did you mean "1918-05-26"?`},
		{"date", "5/6/1918", `"1918-05-06" or "1918-06-05"?`},
		{"date", "May 26th, 1918", `"1918-05-26"?`},
		{"date", "1918-5", `"1918-05"?`},
		{"date", "1920s", `"1920" and "1929"`},
		{"date", "1918-02-30", "no such day"},
		{"date", "n.d.", "Leave the date out"},
		{"date", "1918\u200e", "invisible"},
		{"date", "2018-12-06-06:00", `"2018-12-06"?`},
		{"datetime", "2011-12-16T15:09-0500", `"2011-12-16T15:09-05:00"?`},
		{"url", "www.example.org", `"https://www.example.org"?`},
		{"number", "1,5", `"1.5"?`},
		{"number", "1,500", ""},
		{"date", "spring", ""},
	} {
		re, _ := pattern.Compile(valuetype.Named(c[0]).Regex)
		if got := Form(c[1], c[0], re.MatchString); !strings.Contains(got, c[2]) || c[2] == "" && got != "" {
			t.Errorf("%s %q: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}
