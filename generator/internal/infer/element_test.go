package infer

import (
	"strings"
	"testing"
)

func TestGuessElement(t *testing.T) {
	const book = "<book><title>A</title></book>"
	for xml, want := range map[string]string{
		book:                          "book",
		"<books>" + book + "</books>": "book",
		"<export><records>" + book + "</records></export>":     "book",
		"<shelf><made>1990</made>" + book + book + "</shelf>":  "book",
		"<shelf><made>1990</made>" + book + "</shelf>":         "shelf",
		"<record>" + book + book + "</record>":                 "record",
		"<html><body><p>A</p></body></html>":                   "",
		"<mods><titleInfo><title>A</title></titleInfo></mods>": "",
		"<empty/>": "",
	} {
		got := ""
		if element, ok := guessElement(strings.NewReader(xml)); ok {
			got = element.Local
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", xml, got, want)
		}
	}
}
