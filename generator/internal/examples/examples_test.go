package examples

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

func parse(t *testing.T, text string) *fields.Profile {
	t.Helper()
	p, problems := fields.Parse("p.yaml", []byte(text))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	return p
}

func TestRecordReadsEveryFormOfExample(t *testing.T) {
	p := parse(t, "title: T")
	for _, example := range []string{
		`<genre>map</genre>`,
		`<mods:genre>map</mods:genre>`,
		`<?xml version="1.0"?><genre>map</genre>`,
		`<!-- whole --><mods><genre>map</genre></mods>`,
		"<?xml version=\"1.0\"\n encoding=\"UTF-16\"?>\n<mods:mods><genre>map</genre></mods:mods>",
	} {
		record, err := Record(p, example)
		if err != nil {
			t.Fatalf("%s: %v", example, err)
		}
		if record.Local != "mods" || record.ChildElement.Local != "genre" || record.ChildElement.Text() != "map" {
			t.Errorf("%s: got <%s> holding %q", example, record.Local, record.Text())
		}
	}
	if _, err := Record(p, "<genre>map"); err == nil {
		t.Error("an element that is never closed gives no error")
	}
}

func TestCheckPlacesEachFault(t *testing.T) {
	const head = "title: T\nfields:\n- name: Genre\n  path: genre\n  values: [map, a|b]\n  examples:\n  - "
	for _, c := range []struct{ example, want string }{
		{"map", ""},
		{"map|map", ""},
		{"a|b", ""},
		{`map|a\|b`, ""},
		{"{value: atlas, invalid: yes}", ""},
		{"atlas", "7:5 This example breaks the rule genre.value."},
		{"<note>é</note><genre>atlas</genre>", "7:19 This example breaks the rule genre.value."},
		{"<note>map</note>", "7:5 This example does not show"},
		{"<genre>map", "7:5 This example is not well-formed XML. An element in it is never closed."},
		{"{value: map, invalid: yes}", "7:13 This example is marked invalid"},
	} {
		problems, _ := Check(compile.Profile(parse(t, head+c.example)), nil)
		got := ""
		for _, p := range problems {
			got += fmt.Sprintf("%d:%d %s", p.Line, p.Column, p.Message)
		}
		if !strings.HasPrefix(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.example, got, c.want)
		}
	}
}

func TestLeaveOutCopiesAndRelinks(t *testing.T) {
	p := parse(t, `title: T
attributes: [{name: lang}]
fields:
- {name: A, path: a, examples: [one, two], see_also: B, attributes: [{name: lang}]}
- {name: B, path: b}
rules: [{id: either, message: Give one., any_of: [a, b]}]`)
	original := p.Fields[0]
	before := slices.Clone(original.Examples)
	shown := Outdated{original: before[:1]}.LeaveOut(p)

	a := shown.Fields[0]
	if !slices.Equal(a.Examples, before[1:]) || !slices.Equal(original.Examples, before) {
		t.Errorf("the copy has %v, and the original %v", a.Examples, original.Examples)
	}
	lang := a.Attributes[0]
	if lang.Parent != a || lang.Shared != shown.Attributes[0] || a.SeeAlso[0] != shown.Fields[1] || shown.Rules[0].AnyOf[0] != a {
		t.Error("the copy points into the original")
	}
}
