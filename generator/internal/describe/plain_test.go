package describe

import (
	"strings"
	"testing"

	"fieldguide/internal/guide"
)

func entriesOf(t *testing.T, profile string) []*guide.Entry {
	t.Helper()
	g, _ := Guide(compiled(t, profile))
	return g.Entries
}

func TestElementRowIsTheFormToWrite(t *testing.T) {
	const fixedType = `attributes: [{name: type, obligation: required, values: [use]}]`
	for _, c := range []struct {
		keys, want string
		isFolded   bool
	}{
		{`path: note`, `mods/note`, false},
		{`path: 'note[@type="a"]'`, `mods/note[@type="a"]`, false},
		{`path: 'note[@type="a" or @type="b"]'`, `mods/note[@type="a"]`, true},
		{`path: 'note[not(@type="a")][@lang or not(@script)]'`, `mods/note`, true},
		{`path: 'note[not(@lang)]', ` + fixedType, `mods/note[@type="use"]`, true},
		{`path: 'note[starts-with(@type, "u")]', ` + fixedType, `mods/note[@type="use"]`, true},
		{`path: 'note[@type="use"]', ` + fixedType, `mods/note[@type="use"]`, false},
	} {
		e := entriesOf(t, "fields: [{name: A, "+c.keys+"}]")[0]
		got := e.Item("element").String()
		isFolded := e.Item("matching path") != nil
		if got != c.want || isFolded != c.isFolded {
			t.Errorf("%s: got %s, with a folded path: %v", c.keys, got, isFolded)
		}
	}
}

func TestSimpleXPathConditionReadsAsWords(t *testing.T) {
	for when, want := range map[string]string{
		`genre`:                          `genre is present`,
		`not(note[@type = "date"])`:      `note[@type="date"] is absent`,
		`genre = "map" and not(@ID="a")`: `genre is "map" and @ID is not "a"`,
		`contains(genre, "map") or note`: `genre contains "map" or note is present`,
		`genre and (note or abstract)`:   `its exact condition is met`,
		`count(genre) > 1`:               `its exact condition is met`,
	} {
		e := entriesOf(t, "fields: [{name: A, path: subject, obligation: required, when: '"+when+"'}]")[0]
		if e.Condition.String() != "when "+want || e.Item("exact condition").String() != when {
			t.Errorf("%s: got %q and %q", when, e.Condition, e.Item("exact condition"))
		}
	}
}

func TestAlternativeIsNeverCalledOptional(t *testing.T) {
	g, _ := Guide(compiled(t, `fields: [{name: Rights}, {name: License, obligation: recommended}]
rules: [{id: some, message: Give one., any_of: [rights, license]}]`))
	for i, want := range []string{"required unless License is given", "required unless Rights is given, otherwise recommended"} {
		got := g.Entries[i].Item("obligation").String()
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if len(g.Obligations) != 1 || g.Obligations[0] != guide.Alternative {
		t.Errorf("the filter offers %v", g.Obligations)
	}
}

func TestColumnShowsItsHeaderAndHowToTypeSeveralValues(t *testing.T) {
	entries := entriesOf(t, `fields: [{name: Title, repeatable: false}, {name: Topic, repeatable: true}]`)
	for i, want := range []string{"Title", "Topic. Put | between several values."} {
		got := entries[i].Item("column header").String()
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestRuleThatARowStatesHasNoSentence(t *testing.T) {
	e := entriesOf(t, `fields: [{name: A, path: genre, obligation: required, repeatable: false, values: [x, y]}]`)[0]
	var ids []string
	for _, row := range e.TermRows() {
		ids = append(ids, row.RuleIDs...)
	}
	if len(e.Rules) > 0 || strings.Join(ids, " ") != "a.missing a.repeated a.value" {
		t.Errorf("got the sentences %v, and rows for %v", e.Rules, ids)
	}
}
