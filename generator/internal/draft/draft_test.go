package draft

import (
	"slices"
	"testing"

	"fieldguide/fields"
	"fieldguide/internal/prose"
)

func TestObligation(t *testing.T) {
	for want, list := range map[fields.Obligation][]string{
		fields.Required:                {"Mandatory", "Y", "M", "R", "Req.", "TRUE", " required ", "Required (R)"},
		fields.RequiredIfApplicable:    {"MA", "RA", "Required, if available", "Mandatory when applicable", "yes, if known"},
		fields.StronglyRecommended:     {"Highly recommended"},
		fields.Recommended:             {"RE", "Recommended (R)"},
		fields.RecommendedIfApplicable: {"REA", "recommended if applicable"},
		fields.Optional:                {"O", "No", "not required"},
		fields.NotRecommended:          {"NR", "Not Recommended"},
		fields.Prohibited:              {"Do not use"},
	} {
		for _, words := range list {
			if got, ok := Obligation(words); got != want || !ok {
				t.Errorf("Obligation(%q) = %q, %v; want %q", words, got, ok, want)
			}
		}
	}
	for _, words := range []string{"", "required for maps", "required|optional"} {
		if got, ok := Obligation(words); ok {
			t.Errorf("Obligation(%q) = %q; want it not understood", words, got)
		}
	}
}

func TestFlagAndType(t *testing.T) {
	for words, want := range map[string][2]bool{
		"Repeatable": {true, true}, "Y": {true, true}, "NOT Repeatable": {false, true}, "NR": {false, true}, "Non-repeatable": {false, true},
		"": {}, "yes|no": {}, "up to 3": {},
	} {
		if value, ok := Flag(words); [2]bool{value, ok} != want {
			t.Errorf("Flag(%q) = %v, %v; want %v", words, value, ok, want)
		}
	}
	for words, want := range map[string]string{"String": "text", "xsd:anyURI": "uri", "W3CDTF": "datetime", "Drop-down": "choice", "colour": ""} {
		if got, ok := Type(words); got != want || ok != (want != "") {
			t.Errorf("Type(%q) = %q, %v; want %q", words, got, ok, want)
		}
	}
}

func TestEscapedTextReadsAsItWas(t *testing.T) {
	for _, text := range []string{
		"a *b* _c_ `d` [e](f) ~~g~~", "# 1", "1. First", "2) Second", "- x", "---", "> y", `C:\maps\*.tif`, "&amp; &#38; & co",
		"<title> and <https://example.org>", "file_name at https://example.org/a_b", "+ 1", "![x](y)",
	} {
		if got := prose.Plain(Escape(text)); got != text {
			t.Errorf("%q reads as %q", text, got)
		}
		if got := prose.Plain(Code(text)); got != text {
			t.Errorf("%q as code reads as %q", text, got)
		}
	}
}

func TestAssignIDs(t *testing.T) {
	d := New("guide.md")
	for _, name := range []string{"Date", "date", "Record", "???"} {
		d.Add(1, nil, fields.NewField(fields.KindField, name))
	}
	d.Add(1, d.Profile.Fields[1], fields.NewField(fields.KindField, "Type"))
	d.Add(1, d.Profile.Fields[1], fields.NewField(fields.KindAttribute, "type"))
	d.AssignIDs()
	d.AssignIDs()
	var got []string
	for f := range d.Profile.AllFields() {
		got = append(got, f.ID)
	}
	if want := []string{"date", "date-2", "date-2.type", "date-2.type-attribute", "record-field", "field"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
