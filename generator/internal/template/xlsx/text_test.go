package xlsx

import "testing"

func TestCutCountsAsExcelDoes(t *testing.T) {
	for text, want := range map[string]string{
		"éééééééééé":    "éééééééééé",
		"abcdefghijk":   "abcdefghi…",
		"abcdefgh ijkl": "abcdefgh…",
		"𝔸𝔸𝔸𝔸𝔸𝔸":        "𝔸𝔸𝔸𝔸…", // each is two units
	} {
		if got := Cut(text, 10); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestAnyTextCanBeWritten(t *testing.T) {
	for text, want := range map[string]string{
		"a < b & ]]>": "a &lt; b &amp; ]]&gt;",
		"\x01\r\n":    "_x0001__x000D_\n",
		"_x000D_":     "_x005F_x000D_",
		"tax_xml_x12": "tax_xml_x12",
	} {
		if got := content(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
