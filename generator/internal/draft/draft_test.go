package draft

import (
	"slices"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
)

func TestType(t *testing.T) {
	for words, want := range map[string]string{"String": "text", "xsd:anyURI": "uri", "W3CDTF": "datetime", "Drop-down": "choice", "colour": ""} {
		if got, ok := Type(words); got != want || ok != (want != "") {
			t.Errorf("Type(%q) = %q, %v; want %q", words, got, ok, want)
		}
	}
}

func TestSplitList(t *testing.T) {
	for cell, want := range map[string][]string{
		"text; software, multimedia": {"text", "software, multimedia"},
		`"a, b", c, c`:               {"a, b", "c"},
		`12" disc, tape`:             {`12" disc`, "tape"},
		"• map\n- poster;":           {"map", "poster"},
		"one;":                       {"one"},
		"":                           nil,
	} {
		if got := SplitList(cell); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", cell, got, want)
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

func TestWarningsWithOneCauseAreOne(t *testing.T) {
	d := New("guide.pdf")
	for page, name := range []string{"Title", "Date", "Place"} {
		f := fields.NewField(fields.KindField, name)
		at := document.Place{File: "guide.pdf", Page: page + 1}
		d.AddAt(at, nil, f)
		d.WarnAt(at, f, Warning{Cause: "odd", Message: name + " is odd."})
	}
	d.Warn(9, nil, "Something else.", "")
	if _, err := d.Finish(func([]byte) fields.Problems { return nil }); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range d.Problems {
		got = append(got, p.Message+p.Hint)
	}
	want := []string{"Page 1: Title: Title is odd.Likewise in 2 more places: Date (page 2) and Place (page 3).", "Something else."}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
