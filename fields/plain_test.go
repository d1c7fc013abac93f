package fields

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestMistakesInPlainKeys(t *testing.T) {
	const others = `{name: Type, values: [map, text]}, {name: Start, type: date}, {name: Pages, type: integer},
  {name: Author, subelements: {name: Role}}, {name: Editor, subelements: {name: Role}}`
	const rule = "rules: {id: r, message: M., "
	for _, c := range []struct{ keys, code, words string }{
		{`when: {has: Tpye}`, "unknown-field", `Did you mean "Type"`},
		{`when: {has: Role}`, "ambiguous-field", "author.role or editor.role"},
		{`when: {field: Type, is: mapp}`, "bad-value", `Did you mean "map"`},
		{`when: {field: Type, isnot: map}`, "unknown-key", `"is_not"`},
		{`when: {field: Type, equals: map}`, "unknown-key", `"is"`},
		{`when: {field: Type}`, "missing-key", `"is" or "is_not"`},
		{`when: {field: Type, is: []}`, "bad-value", "no value"},
		{`when: {has: Type, is: map}`, "conflict", `Write "field"`},
		{`when: {has: Type, lacks: Start}`, "conflict", "list of two"},
		{`when: [Type]`, "wrong-shape", "{has: FIELD}"},
		{`when: {Type: map}`, "unknown-key", "{field: Type, is: map}"},
		{`at_least: two`, "bad-value", "digits"},
		{`at_most: 0`, "bad-value", "prohibited"},
		{`at_least: 3, at_most: 2`, "conflict", "at most 2"},
		{`at_least: 2, repeatable: no`, "conflict", "not repeatable"},
		{`attributes: {name: a, at_least: 2}`, "conflict", "only once"},
		{`minimum: 1`, "conflict", "neither"},
		{`type: dat, minimum: 1900`, "bad-value", `"date"`},
		{`type: date, minimum: 1/2/1900`, "bad-value", "1839-08-19"},
		{`type: integer, maximum: 1.5`, "bad-value", "whole number"},
		{`type: number, minimum: 10, maximum: 9`, "conflict", "above its maximum"},
		{`separator: ",", values: ["a, b"]`, "conflict", `"a, b"`},
		{`separator: ",", type: coordinates`, "conflict", "cut apart"},
		{`separator: "/", type: edtf`, "cannot-work", "cut apart"},
		{`separator: " "`, "bad-value", "White space"},
		{`refers_to: A`, "conflict", "itself"},
		{`refers_to: Strat`, "unknown-field", `"Start"`},
		{rule + `in_order: Start}`, "wrong-shape", "two fields"},
		{rule + `in_order: [Start, Type]}`, "conflict", "neither"},
		{rule + `in_order: [Start, Pages]}`, "conflict", "cannot be compared"},
		{rule + `assert: '. <= "1940-12-31"'}`, "cannot-work", `"maximum"`},
		{`when: 'type = "map" or "text"'`, "cannot-work", "{field: NAME"},

		{keys: `when: [{has: author.role}, {lacks: start}, {field: TYPE, is_not: [map, text]}]`},
		{keys: `type: date, minimum: 1940-06, maximum: 1940, separator: ";"`},
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: [{name: A, obligation: R, "+c.keys+"}, "+others+"]"))
		expectWarning(t, c.keys, problems, c.code, c.words)
	}
}

const plainProfile = `title: T
attributes: [{name: uri, obligation: R, when: {has: authority}, at_most: 2}]
fields:
  - {name: Type, path: genre, values: [map, text]}
  - {name: Scale, obligation: R, when: {field: Type, is: map}, separator: none, supplied_by: the hub}
  - name: Name
    path: name
    attributes: [{name: type}, {name: authority}, {name: uri, at_most: }]
    subelements: [{name: Date, obligation: R, when: [{field: type, is_not: [a, b]}, {lacks: Type}]}]
  - {name: Start, type: date, minimum: 1839, maximum: 1940, at_least: 2, at_most: 3, separator: ";"}
  - {name: End, type: date, refers_to: Start}
rules: [{id: forward, message: M., when: {has: Type}, in_order: [Start, End]}]
`

func TestPlainKeysAreWrittenAndReadAgain(t *testing.T) {
	p := mustParse(t, plainProfile)
	name := p.Fields[2]
	if got := name.Subelements[0].When.inWords(); got != `Name / @type is not "a" or "b" and Type is absent` {
		t.Errorf("a part of the same container comes first, got %s", got)
	}
	if got := name.Attributes[2].When.inWords(); got != "Name / @authority is present" {
		t.Errorf("an attribute used throughout looks where it is used, got %s", got)
	}
	p.Title = "Changed"
	again, problems, err := p.Reread()
	if err != nil || problems.Count(Error) > 0 {
		t.Fatal(err, problems)
	}
	if changes := Diff(p, again); len(changes) > 0 {
		t.Errorf("lost in writing: %v", changes)
	}
}

func TestDiffOfPlainKeys(t *testing.T) {
	for _, c := range []struct{ old, now, want string }{
		{`when: {field: B, is: [x, y]}`, `when: {field: b, is: [y, x]}`, ""},
		{`when: {field: B, is: [x, y]}`, `when: {field: B, is: x}`, `looser: A is now required when B is "x"; it was required when B is "x" or "y".`},
		{`when: {field: B, is: x}`, `when: {has: B}`, `stricter: A is now required when B is present; it was required when B is "x".`},
		{`at_least: 1`, `at_least: 2`, "stricter: A now needs at least 2 values, not 1."},
		{`at_most: 2`, `at_most: 3`, "looser: A may now have up to 3 values, not only 2."},
		{`minimum: 1900`, `minimum: 1900-01-01`, ""},
		{`minimum: 1900`, `minimum: 1899`, "looser: A now has the minimum 1899, not 1900."},
		{`maximum: 1940`, `maximum: 1940-06`, "stricter: A now has the maximum 1940-06, not 1940."},
		{``, `separator: ";"`, `looser: A may now hold several values with ";" between them.`},
		{``, `refers_to: B`, "stricter: A must now be the B of some record."},
		{``, `supplied_by: the hub`, "looser: A is now supplied by the hub, so records may leave it out."},
		{`rules: {id: r, message: M., in_order: [A, B]}`, `rules: {id: r, message: M., in_order: [B, A]}`, "stricter: A: changed rule: M."},
	} {
		const profile = "title: T\nfields: [{name: B, type: date}, {name: A, obligation: R, type: date, %s}]"
		var got []string
		for _, change := range Diff(mustParse(t, fmt.Sprintf(profile, c.old)), mustParse(t, fmt.Sprintf(profile, c.now))) {
			got = append(got, string(change.Effect)+": "+change.Text)
		}
		if strings.Join(got, "\n") != c.want {
			t.Errorf("%s to %s: got %q", c.old, c.now, got)
		}
	}
}

func TestExtendingPlainKeys(t *testing.T) {
	dir := t.TempDir()
	parent := strings.Replace(plainProfile, "{name: uri, at_most: }", "{name: uri, accept: not-in-mods}", 1)
	if err := os.WriteFile(filepath.Join(dir, "parent.yaml"), []byte(parent), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ field, code, words string }{
		{field: `{id: type, name: Kind}`},
		{field: `{name: Type, values: text}`},
		{field: `{name: Start, minimum: 1900}`},
		{`{name: Start, maximum: }`, "loosens-parent", "no longer has the maximum 1940"},
		{`{name: Start, at_most: 1}`, "conflict", "at most 1"},
		{`{name: Start, repeatable: no, at_least: }`, "loosens-parent", "needs only 1 value"},
		{`{name: End, remove: yes, accept: loosens-parent}`, "unknown-field", `"End" is removed`},
	} {
		child := filepath.Join(dir, "child.yaml")
		_, problems := Parse(child, []byte("extends: parent.yaml\nfields: ["+c.field+"]"))
		expectWarning(t, c.field, problems, c.code, c.words)
		for _, problem := range problems {
			if problem.File != child {
				t.Errorf("%s: placed in %s", c.field, problem.File)
			}
		}
	}
}
