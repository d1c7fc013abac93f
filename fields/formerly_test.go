package fields

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestARenameIsNoOtherChange(t *testing.T) {
	old := mustParse(t, `title: T
fields:
- {name: Author, subelements: {name: Job, id: work}, attributes: {name: kind}}
- {name: Place, obligation: required, when: {has: Author}, see_also: Author}
- {name: Date}
rules: {id: either, message: Give one., any_of: [author, date]}`)
	now := mustParse(t, `title: T
fields:
- {name: Creator, formerly: [Writer, AUTHOR], subelements: {name: Role, formerly: work}, attributes: {name: type, formerly: "@kind"}}
- {name: Place, obligation: required, when: {has: Creator}, see_also: Creator}
- {name: Date}
rules: {id: either, message: Give one., any_of: [creator, date]}`)
	var got []string
	for _, c := range Diff(old, now) {
		got = append(got, c.OldField+": "+c.Text+c.Hint)
	}
	want := []string{
		`author: Creator was called "Author".`,
		`author.work: Creator / Role was called "Job".`,
		`author.kind: Creator / @type was called "kind".`,
		`: Creator / @type is now at @type, not @kind.`, // an attribute is found by its name
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWarningsOfFormerNames(t *testing.T) {
	for list, want := range map[string]string{
		"[{name: A, formerly: b}, {name: B}]":                            `still names "B"`,
		"[{name: A, formerly: A}]":                                       "is called now",
		"[{name: A, formerly: Old Name}, {name: B, formerly: old-name}]": `also an earlier name of "A"`,
		"{name: A, subelements: [{name: B, formerly: C}, {name: C}]}":    `still names "C"`,
		"[{name: A, formerly: B, accept: former-name}, {name: B}]":       "",
		"[{name: A, id: b, formerly: [B, b]}]":                           "",
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: "+list))
		isQuiet := want == "" && len(problems) == 0
		warns := want != "" && len(problems) == 1 && strings.Contains(problems[0].Message, want)
		if !isQuiet && !warns {
			t.Errorf("%s: want %q, got %v", list, want, problems)
		}
	}
}
