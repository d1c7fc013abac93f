package prose

import "testing"

func TestPlain(t *testing.T) {
	if got := Plain("A *b* `&amp;` \\&amp; &amp; [c](d) <mods:e>\nf"); got != "A b &amp; &amp; & c <mods:e> f" {
		t.Error(got)
	}
}

func TestEmbed(t *testing.T) {
	host := Host{Level: 3, Heading: func(string) {}, Link: func(destination string, _ bool) string {
		return map[string]string{"#a": "#b", "#b": "#a", "my map.png": "files/map.png", "https://example.org": "https://example.org"}[destination]
	}}
	for in, want := range map[string]string{
		`[1](#a) [2](#b "T") [3](#gone)`:             `[1](#b) [2](#a "T") 3`,
		"[![m](<my map.png>)](https://example.org)":  "[![m](files/map.png)](https://example.org)",
		"[x](javascript:alert(1)) [y][r]\n\n[r]: #a": "x [y][r]\n\n[r]: #b",
		"Top\n===\n## Sub\n<a> `<b>` \\<c>":          "### Top\n#### Sub\n\\<a> `<b>` \\<c>",
		"~~~~\nopen":                                 "~~~~\nopen\n~~~~",
	} {
		if got := Embed(in, host); got != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}
