package compile

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/fields"
	"fieldguide/validator/rules"
)

func compiled(t *testing.T, yaml string) *Compiled {
	t.Helper()
	profile, problems := fields.Parse(filepath.Join(t.TempDir(), "fieldguide.yaml"), []byte("title: T\n"+yaml))
	for _, problem := range problems {
		if problem.Severity == fields.Error {
			t.Fatalf("%s: %s", yaml, problem.Message)
		}
	}
	return Profile(profile)
}

func ruleOf(t *testing.T, c *Compiled, id string) rules.Rule {
	t.Helper()
	for _, rule := range c.Set.Rules {
		if rule.ID == id {
			return rule
		}
	}
	t.Fatalf("there is no rule %s", id)
	return rules.Rule{}
}

// outline lists the rules, other than those that every profile has, as "id kind severity".
func outline(c *Compiled) string {
	var lines []string
	for _, rule := range c.Set.Rules {
		if rule.Kind != rules.File {
			lines = append(lines, fmt.Sprintf("%s %s %s", rule.ID, rule.Kind, rule.Severity))
		}
	}
	return strings.Join(lines, "; ")
}

func TestRulesOfAField(t *testing.T) {
	for keys, want := range map[string]string{
		"obligation: optional":                           "",
		"obligation: required":                           "a.missing count error",
		"obligation: strongly recommended":               "a.missing count warning",
		"obligation: recommended":                        "a.missing count warning",
		"obligation: not recommended":                    "a.unwanted count warning",
		"obligation: prohibited":                         "a.unwanted count error",
		"obligation: required if applicable":             "",
		"obligation: recommended if applicable":          "",
		"obligation: required if applicable, when: b":    "a.missing count error",
		"obligation: recommended if applicable, when: b": "a.missing count warning",
		"repeatable: no":                                 "a.repeated count error",
		"unique: yes":                                    "a.duplicate unique error",
		"values: [x, y]":                                 "a.value list error",
		"values: [x, y], open: yes":                      "",
		"values: [x, y], severity: warning":              "a.value list warning",
		"type: text":                                     "",
		"type: date, pattern: '19.*'":                    "a.format regex error; a.pattern regex error",
		"attributes: {name: type, obligation: required}": "a.type.missing count error; a.type.blank blank warning",
	} {
		c := compiled(t, "fields: [{name: A, path: a, allow_blank: yes, "+keys+"}]")
		if got := outline(c); got != want {
			t.Errorf("%s: got %q, want %q", keys, got, want)
		}
	}
}

func TestASubelementIsCountedWithinItsParent(t *testing.T) {
	c := compiled(t, "fields: [{name: Name, path: name, subelements: {name: Part, path: namePart, obligation: required, when: '@type'}}]")
	rule := ruleOf(t, c, "name.part.missing")
	if rule.Context != "name" || !cmp.Equal(rule.Of, []string{"name.part"}) || rule.Min != 1 || rule.When != "@type" {
		t.Errorf("%+v", rule)
	}
	if rule.See != "fields/name.html#name.part.missing" || rule.Hint != "Add <namePart>...</namePart>." {
		t.Errorf("see %q, hint %q", rule.See, rule.Hint)
	}
}

func TestAnAuthorsRules(t *testing.T) {
	c := compiled(t, `
fields:
  - {name: A, path: a, rules: {id: code, message: Use a *code*., pattern: '[a-z]{3}'}}
  - {name: B, path: b}
rules:
  - {id: either, message: Give one., any_of: [a, b]}
  - {id: few, message: Not too many., assert: count(a) < 3, severity: warning}
`)
	code := ruleOf(t, c, "a.code")
	if code.Context != "a" || !regexp.MustCompile(code.Regex).MatchString("aut") || !strings.HasSuffix(code.Message, " Use a code.") {
		t.Errorf("%+v", code)
	}
	if either := ruleOf(t, c, "either"); either.Min != 1 || !cmp.Equal(either.Of, []string{"a", "b"}) {
		t.Errorf("%+v", either)
	}
	if few := ruleOf(t, c, "few"); few.Test != "count(mods:a) < 3" || few.Severity != rules.Warning {
		t.Errorf("%+v", few)
	}
}

func TestARuleCannotTakeAnothersID(t *testing.T) {
	c := compiled(t, "fields: [{name: A, path: a, obligation: required, rules: {id: missing, message: M., assert: b}}]")
	if len(c.Problems) != 1 || c.Problems[0].Code != "repeated-id" || ruleOf(t, c, "a.missing").Kind != rules.Count {
		t.Errorf("%+v", c.Problems)
	}
}

func TestTheGuideGetsEachRuleWithItsSentence(t *testing.T) {
	c := compiled(t, "fields: [{name: A, path: a, obligation: required, repeatable: no, type: url, unique: yes}]")
	shown := 0
	for _, checks := range c.Checks {
		for _, check := range checks {
			shown++
			if sentence := ruleOf(t, c, check.ID).Sentence; sentence == "" || sentence != check.Text.String() {
				t.Errorf("%s: the rule says %q, the guide %q", check.ID, sentence, check.Text)
			}
		}
	}
	if shown != len(c.Set.Rules) {
		t.Errorf("the guide gets %d of %d rules", shown, len(c.Set.Rules))
	}
}

func TestBaseURL(t *testing.T) {
	for given, want := range map[string]string{
		"":                                 "",
		"https://example.org/g":            "https://example.org/g/",
		"https://example.org/g/":           "https://example.org/g/",
		"https://example.org/g/index.html": "https://example.org/g/",
	} {
		if got := BaseURL(&fields.Profile{BaseURL: given}); got != want {
			t.Errorf("%q: got %q, want %q", given, got, want)
		}
	}
}

func TestColumns(t *testing.T) {
	c := compiled(t, `
fields:
  - {name: Title, attributes: [{name: lang}, {name: type, column: title_type}]}
  - {name: Name, column: creator, subelements: [{name: Role}, {name: Part, obligation: required}]}
  - {name: Place, column: where, subelements: {name: City}}
  - {name: Old, obligation: prohibited, subelements: {name: Inner}}
  - {name: Date, id: made}
  - {name: date, id: issued}
`)
	var got []string
	for _, column := range c.Columns() {
		got = append(got, column.Field.ID+"="+column.Header)
	}
	want := []string{"title=Title", "title.type=Title: type", "name.role=Name: Role", "name.part=Name: Part",
		"place=Place", "place.city=Place: City", "made=made", "issued=issued"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestTheHintForAMissingFieldNamesEachPathWithItsPrefix(t *testing.T) {
	c := compiled(t, "standard: dc\nfields: [{name: A, obligation: required, path: [dcterms:creator, 'creator[@xml:lang=\"en\"]']}]")
	if got := ruleOf(t, c, "a.missing").Hint; got != `Add <dcterms:creator>...</dcterms:creator> or <dc:creator xml:lang="en">...</dc:creator>.` {
		t.Errorf("got %q", got)
	}
}

func TestTextThatLooksLikeTheSlotForAValueStaysText(t *testing.T) {
	const reworded = "labels: {is not allowed: Not listed.}\n"
	for profile, want := range map[string]string{
		"fields: [{name: 'A {value}', id: a, values: [x]}]":                                       `"y" is not an allowed value. (A {value})`,
		reworded + "fields: [{name: 'A {value}', id: a, values: [x]}]":                            `"y": Not listed. (A {value})`,
		reworded + "fields: [{name: A, rules: {id: value, values: [x], message: 'No {value}.'}}]": `A: "y": Not listed. No {value}.`,
	} {
		message := ruleOf(t, compiled(t, profile), "a.value").Message
		if got := strings.Replace(message, rules.ValueSlot, "y", 1); got != want {
			t.Errorf("%s: got %q, want %q", profile, got, want)
		}
	}
}
