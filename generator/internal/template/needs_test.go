package template

import (
	"slices"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

func columnsOf(t *testing.T, yaml string) []column {
	t.Helper()
	profile, problems := fields.Parse("p.yaml", []byte("title: T\n"+yaml))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	return columns(compile.Profile(profile))
}

func TestWhatIsNeededByDefaultLooksRequired(t *testing.T) {
	all := columnsOf(t, `
rules: {id: rights, message: Give one., any_of: [rights, licence]}
fields:
  - {name: Rights, path: accessCondition, attributes: {name: type, obligation: required}}
  - {name: Licence, path: note}
  - {name: Date, path: originInfo/dateIssued, obligation: required, when: not(note)}
  - {name: Genre, path: genre, obligation: required, when: note}`)
	var required []string
	for _, col := range all {
		if col.obligation == fields.Required {
			required = append(required, col.Header)
		}
		if col.neverEmpty {
			t.Errorf("a Table Schema would refuse an empty %s", col.Header)
		}
	}
	if !slices.Equal(required, []string{"Rights", "Rights: type", "Date"}) {
		t.Errorf("required are %q", required)
	}
	if all[0].standing != "Required unless Licence is given" || all[1].follows != "Rights" {
		t.Errorf("got %q and %q", all[0].standing, all[1].follows)
	}
}

func TestListsUnderAConditionAreOfferedAndRefuseNothing(t *testing.T) {
	all := columnsOf(t, `
fields:
  - name: Genre
    path: genre
    rules:
      - {id: a, message: M., when: '@authority = "a"', values: [map, poster]}
      - {id: b, message: M., when: '@authority = "b"', values: [poster, letter]}`)
	values, closed := all[0].choices()
	if closed || !slices.Equal(values, []string{"map", "poster", "letter"}) {
		t.Errorf("got %q, closed: %t", values, closed)
	}
}
