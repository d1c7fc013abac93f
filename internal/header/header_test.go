package header

import (
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/sheet"
)

var testFields = []Field{
	{ID: "title", Name: "Title", Label: "Caption", Columns: []string{"dc_title"}},
	{ID: "title.type", Parent: "title", Name: "type", Attribute: true},
	{ID: "name", Name: "Name", Label: "Creator", Main: "name.part"},
	{ID: "name.part", Parent: "name", Name: "Part"},
	{ID: "name.role", Parent: "name", Name: "Role", Label: "Job"},
	{ID: "name.role.type", Parent: "name.role", Name: "type", Attribute: true},
	{ID: "name.genre", Parent: "name", Name: "Genre"},
	{ID: "form", Name: "Genre", Label: "Role"},
	{ID: "made", Name: "Date"},
	{ID: "issued", Name: "date"},
	{ID: "note", Name: "Remark", Columns: []string{"Comment"}},
	{ID: "aside", Name: "Comment"},
	{ID: "sum", Name: "=1+1"},
	{ID: "wrapped", Name: "Two\n lines"},
	{ID: "long", Name: strings.Repeat("x", sheet.MaxCell+1)},
}

func TestFind(t *testing.T) {
	x := NewIndex(testFields)
	for header, want := range map[string][]string{
		"  TITLE ":         {"title"},
		"dc_title":         {"title"},
		"Caption":          {"title"},
		"name.role":        {"name.role"},
		"Name: Role: type": {"name.role.type"},
		"Role: type":       {"name.role.type"},
		"Creator: Job":     {"name.role"},
		"Name: Job":        {"name.role"},
		"Creator":          {"name.part"}, // a container stands for its main subelement
		"Comment":          {"note"},      // a column wins over a name
		"Role":             {"name.role"}, // a name wins over a label
		"Genre":            {"form"},      // a field wins over a subelement
		"Date":             {"made", "issued"},
		"type":             {"title.type", "name.role.type"},
		": Part":           nil,
		"":                 nil,
	} {
		var got []string
		for _, field := range x.Find(header) {
			got = append(got, testFields[field].ID)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q names %v, want %v", header, got, want)
		}
	}
}

func TestTemplateHeadersNameTheirFields(t *testing.T) {
	x := NewIndex(testFields)
	want := []string{"Title", "Title: type", "Name", "Name: Part", "Name: Role", "Name: Role: type", "Name: Genre",
		"Genre", "made", "issued", "Remark", "aside", "sum", "Two lines", "long"}
	for place, f := range testFields {
		got := x.ForTemplate(place)
		if got != want[place] {
			t.Errorf("%s has the header %q, want %q", f.ID, got, want[place])
		}
		if f.Main == "" && !slices.Equal(x.Find(got), []int{place}) {
			t.Errorf("%q does not lead back to %s", got, f.ID)
		}
	}
}

func TestNearest(t *testing.T) {
	x := NewIndex(testFields)
	for _, c := range []struct{ header, other, want string }{
		{header: "Titel", want: "Title"},
		{header: "field_main_title", want: "Title"},
		{header: "field_main_title", other: "dc_title", want: ""},
		{header: "Shelf mark", want: ""},
	} {
		got, ok := x.Nearest(c.header, []string{c.other})
		if got != c.want || ok != (c.want != "") {
			t.Errorf("%q beside %q: got %q, want %q", c.header, c.other, got, c.want)
		}
	}
}

func TestFormerHeaderNeverBeatsACurrentOne(t *testing.T) {
	x := NewIndex([]Field{
		{ID: "creator", Name: "Creator", Former: []string{"Author", "Day", "Date 2", "Both"}},
		{ID: "date", Name: "Date", Label: "Day", Former: []string{"Both"}},
	})
	for header, want := range map[string][]int{"author": {0}, "Author 2": {0}, "Day": {1}, "Date 2": {1}, "Both": {0, 1}} {
		got := x.Columns([]string{header})[0].Fields
		if !slices.Equal(got, want) {
			t.Errorf("%s names %v, want %v", header, got, want)
		}
	}
}
