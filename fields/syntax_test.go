package fields

import (
	"strings"
	"testing"
)

func TestSyntaxErrorsAreLocatedAndExplained(t *testing.T) {
	const head = "title: T\nfields:\n  - name: A\n    path: note\n" // the case starts on line 5
	const tail = "\n    obligation: required\n  - name: B\n    definition: It's \"fine\".\n"
	for _, c := range []struct {
		yaml         string
		line, column int
		words        string
	}{
		{"\tdefinition: x", 5, 1, "tab"},
		{"    notes:\n    \t- x", 6, 5, "tab"},
		{"    definition: Note: this", 5, 21, "colon"},
		{"    definition: Café: this", 5, 21, "colon"},
		{"    definition: as follows:", 5, 27, "colon"},
		{"    definition: A long text that goes\n      on with this: a colon", 6, 19, "colon"},
		{"    when: @type = 'x'", 5, 11, `start with "@"`},
		{"    label: [not displayed] here", 5, 12, `starts with "["`},
		{"    values: [a, b", 5, 13, "never closed"},
		{"    examples: [1999, 1999?]", 5, 26, "question mark"},
		{"    examples: ['why?', Who? me]", 5, 27, "question mark"},
		{"    examples: [1999,\n      1999?,\n      2000]", 6, 11, "question mark"},
		{"    authority: {name: A, url: https://example.org/?q=1}", 5, 51, "question mark"},
		{"    label: [Untitled?] is wrong", 5, 12, `starts with "["`},
		{"    values: [@a, b]", 5, 13, `starts with "["`},
		{"    definition: `title` is it", 5, 17, "start with \"`\""},
		{"    definition: *Never* do", 5, 17, `start with "*"`},
		{"    definition: *Never", 5, 17, `start with "*"`},
		{`    definition: "Untitled" is wrong`, 5, 17, "starts with a quote"},
		{`    definition: "never closed`, 5, 17, "never closed"},
		{`    definition: 'The item's name'`, 5, 26, "apostrophe"},
		{`    pattern: "\d+"`, 5, 15, "backslash"},
		{"    definition:x", 5, 15, "no space after this colon"},
		{"    definition x", 5, 5, "neither a key"},
		{"   definition: x", 5, 4, "indented"},
		{"      definition: x", 5, 7, "indented"},
		{"    definition: | text", 5, 17, "next line"},
		{"    notes:\n      - a\n      -b", 7, 7, "dash"},
		{"    definition: x\n---\ntitle: U\nfields:\n  - name: C", 7, 1, "second profile"},
	} {
		_, problems := Parse("p.yaml", []byte(head+c.yaml+tail))
		if len(problems) != 1 {
			t.Errorf("%q: got %v", c.yaml, problems)
			continue
		}
		if p := problems[0]; p.Line != c.line || p.Column != c.column || !strings.Contains(p.Message, c.words) || p.Hint == "" {
			t.Errorf("%q: want %d:%d and %q, got\n%s", c.yaml, c.line, c.column, c.words, p)
		}
	}
}

func TestCodeFenceIsNamed(t *testing.T) {
	const profile = "title: T\nfields:\n  - name: A\n"
	for text, line := range map[string]int{
		"```yaml\n" + profile + "```\n":                1,
		"~~~\n" + profile + "~~~\n":                    1,
		profile + "```\n":                              4,
		"Here it is:\n\n```yaml\n" + profile + "```\n": 3,
	} {
		_, problems := Parse("p.yaml", []byte(text))
		if len(problems) != 1 || problems[0].Line != line || !strings.Contains(problems[0].Message, "fence") {
			t.Errorf("%q: got %v", text, problems)
		}
	}
}

func TestWrongShapeNamesItsOwnKey(t *testing.T) {
	for key, field := range map[string]string{
		"when":   `{name: A, path: note, obligation: RA, when: [genre]}`,
		"assert": `{name: A, path: note, rules: {id: r, message: M., when: "@type", assert: [a, b]}}`,
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: "+field))
		if len(problems) != 1 || !strings.HasPrefix(problems[0].Message, `"`+key+`"`) {
			t.Errorf("%s: got %v", key, problems)
		}
	}
}
