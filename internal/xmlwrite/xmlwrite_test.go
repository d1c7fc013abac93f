package xmlwrite

import (
	"encoding/xml"
	"testing"
)

func TestSpelling(t *testing.T) {
	tests := []struct{ value, text, attribute, quoted string }{
		{"Café", "Café", "Café", `"Café"`},
		{"a < b & c > d", "a &lt; b &amp; c &gt; d", "a &lt; b &amp; c > d", `"a &lt; b &amp; c > d"`},
		{"it's", "it's", "it's", `"it's"`},
		{`"it's"`, `"it's"`, "&quot;it's&quot;", `'"it&apos;s"'`},
		{"\t\r\n", "\t&#13;\n", "&#9;&#13;&#10;", `"&#9;&#13;&#10;"`},
		{"\x00\uFFFF\xff", "\uFFFD\uFFFD\uFFFD", "\uFFFD\uFFFD\uFFFD", "\"\uFFFD\uFFFD\uFFFD\""},
	}
	for _, test := range tests {
		if got := Text(test.value); got != test.text {
			t.Errorf("Text(%q) = %q, want %q", test.value, got, test.text)
		}
		if got := Attribute(test.value); got != test.attribute {
			t.Errorf("Attribute(%q) = %q, want %q", test.value, got, test.attribute)
		}
		if got := QuotedAttribute(test.value); got != test.quoted {
			t.Errorf("QuotedAttribute(%q) = %q, want %q", test.value, got, test.quoted)
		}
	}
}

func FuzzParserReadsBackWhatWasWritten(f *testing.F) {
	for _, seed := range []string{"", `<a b="c" d='e'>&amp;</a>`, "]]>", "one\r\ntwo\tthree", "\x01\xff\uFFFE"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, value string) {
		document := `<e a="` + Attribute(value) + `" b=` + QuotedAttribute(value) + `>` + Text(value) + `</e>`
		var read struct {
			Attribute string `xml:"a,attr"`
			Quoted    string `xml:"b,attr"`
			Text      string `xml:",chardata"`
		}
		if err := xml.Unmarshal([]byte(document), &read); err != nil {
			t.Fatalf("%q: %v", document, err)
		}
		want := replaceForbidden(value)
		if read.Attribute != want || read.Quoted != want || read.Text != want {
			t.Errorf("%q was read as %q, want %q each time", document, read, want)
		}
	})
}
