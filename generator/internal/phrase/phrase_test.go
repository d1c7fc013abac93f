package phrase

import (
	"testing"

	"fieldguide/fields"
)

func book(t *testing.T, text string) *Book {
	t.Helper()
	p, problems := fields.Parse("p.yaml", []byte("title: T\n"+text))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	return New(p)
}

func TestFieldsAreNamedAndPlaced(t *testing.T) {
	b := book(t, "fields: [{name: Index, path: note, attributes: [{name: type}]}]")
	field := b.Profile.Fields[0]
	attribute := field.Attributes[0]
	for _, c := range []struct{ got, want string }{
		{b.The(field).String(), "the Index field"},
		{b.Subject(attribute).String(), "the type attribute of Index"},
		{b.Ref(field).URL(), "fields/index-page.html"},
		{b.Ref(attribute).URL(), "fields/index-page.html#of:index.type"},
		{b.Ref(nil).URL(), RecordRulesPage},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestAPathFromTheParentKeepsOnlyTheAuthorsPrefixes(t *testing.T) {
	for path, want := range map[string]string{
		`mods/note[starts-with(., "a")]`: `note[starts-with(., "a")]`,
		`mods:note`:                      `mods:note`,
	} {
		b := book(t, "fields: [{name: N, path: '"+path+"'}]")
		got := b.FromParent(b.Profile.Fields[0].Paths[0])
		if got != want {
			t.Errorf("%s: got %s, want %s", path, got, want)
		}
	}
}

func TestPathsDoNotRepeatALongConditionOfTheParent(t *testing.T) {
	b := book(t, `fields: [{name: N, path: 'name[@type="personal" or @type="corporate" or @type="family"]', subelements: [{name: P, path: namePart}]}]`)
	if got := Paths(b.Profile.Fields[0].Subelements[0]); got[0] != "mods/name[…]/namePart" {
		t.Errorf("got %s", got)
	}
}
