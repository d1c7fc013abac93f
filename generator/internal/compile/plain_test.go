package compile

import (
	"fmt"
	"strings"
	"testing"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// errorsIn returns the rules that the content of a MODS record breaks, with spaces between them.
func errorsIn(t *testing.T, c *Compiled, content string) string {
	t.Helper()
	v, err := validator.New(c.Set)
	if err != nil {
		t.Fatal(err)
	}
	findings, err := v.Check("a.xml", strings.NewReader(`<mods xmlns="http://www.loc.gov/mods/v3">`+content+"</mods>"))
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, f := range findings {
		if f.Severity == rules.Error {
			ids = append(ids, f.Rule)
		}
	}
	return strings.Join(ids, " ")
}

func TestPlainConditions(t *testing.T) {
	const profile = `fields:
  - {name: Genre, path: [genre, subject/genre], %s}
  - name: Agent
    path: %s
    attributes: [{name: type}]
    subelements: [{name: Part, path: namePart, obligation: required, when: %s}]
`
	const name = `<name type="personal"><role>x</role></name>`
	for _, c := range []struct {
		genreKeys, agentPath, when, content string
		holds                               bool
	}{
		{"", "name", "{has: Genre}", name + "<subject><genre>map</genre></subject>", true},
		{"", "name", "{has: Genre}", name + "<genre>&#160; </genre>", false},
		{"allow_blank: yes", "name", "{has: Genre}", name + "<genre/>", true},
		{"", "name", "{lacks: Genre}", name, true},
		{"", "name", "{field: Genre, is_not: map}", name, false},
		{"", "name", "{field: Genre, is_not: map}", name + "<genre>atlas</genre>", true},
		{"", "name", "{field: Genre, is_not: map}", name + "<genre>atlas</genre><genre>map</genre>", false},
		{"", "name", "{field: Genre, is: [map, café]}", name + "<genre> cafe&#x301; </genre>", true},
		{"", "name", "{field: Genre, is: map}", name + "<genre>Map</genre>", false},
		{"ignore_case: yes, values: [map]", "name", "{field: Genre, is: map}", name + "<genre>MAP</genre>", true},
		{`separator: ";"`, "name", "{field: Genre, is: map}", name + "<genre>atlas ; map;globe</genre>", true},
		{`separator: ";"`, "name", "{field: Genre, is: map}", name + "<genre>atlas; road map</genre>", false},
		{"", ".//name", "{has: Genre}", "<subject>" + name + "</subject><genre>map</genre>", true},
		{"", "[name, subject/name]", "{has: Genre}", "<subject>" + name + "</subject><genre>map</genre>", true},
		{"", "name", "[{field: type, is: personal}, {lacks: Genre}]", name + `<name type="corporate">x</name>`, true},
	} {
		want := ""
		if c.holds {
			want = "agent.part.missing"
		}
		got := errorsIn(t, compiled(t, fmt.Sprintf(profile, c.genreKeys, c.agentPath, c.when)), c.content)
		if got != want {
			t.Errorf("%s at %s in %s: got %q, want %q", c.when, c.agentPath, c.content, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	c := compiled(t, `fields:
  - {name: Genre, path: genre, at_least: 2, at_most: 3}
  - {name: Source, path: recordInfo/recordContentSource, obligation: required, supplied_by: the hub}
  - name: Origin
    path: originInfo
    subelements:
      - {name: Made, path: dateCreated, type: edtf, minimum: 1839}
      - {name: Issued, path: dateIssued, type: date, maximum: 1940}
rules:
  - {id: made-first, message: It is made first., in_order: [Made, Issued]}
`)
	if c.Set.Version != 1 {
		t.Errorf("the rule file has version %d", c.Set.Version)
	}
	origin := func(made, issued string) string {
		return "<originInfo><dateCreated>" + made + "</dateCreated><dateIssued>" + issued + "</dateIssued></originInfo>"
	}
	for content, want := range map[string]string{
		"":                                              "",
		"<genre>a</genre><genre> </genre>":              "genre.too-few",
		strings.Repeat("<genre>a</genre>", 3):           "",
		strings.Repeat("<genre>a</genre>", 4):           "genre.too-many",
		origin("1838", "1940-12"):                       "origin.made.range",
		origin("1838-13", "1941"):                       "origin.made.format origin.issued.range",
		origin("1910/1900", "1920"):                     "origin.made.order",
		origin("1900", "1901") + origin("1920", "1921"): "",
		origin("1900", "1930") + origin("1920", "1910"): "made-first",
	} {
		got := errorsIn(t, c, content)
		if got != want {
			t.Errorf("%s: got %q, want %q", content, got, want)
		}
	}
}

func TestAuthorsRuleKeepsTheIDOrder(t *testing.T) {
	c := compiled(t, "fields: [{name: Date, path: note, type: edtf, rules: [{id: order, message: Mine., assert: '@type'}]}]")
	if ruleOf(t, c, "date.order").Test != "@type" {
		t.Error("the author's rule was replaced")
	}
}
