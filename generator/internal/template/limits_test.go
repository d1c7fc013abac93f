package template

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/template/xlsx"
)

func limitedProfile(t *testing.T) *compile.Compiled {
	t.Helper()
	profile, problems := fields.Parse("p.yaml", []byte(`
title: T
rules: {id: span, message: Begin first., in_order: [Begun, Ended]}
fields:
  - {name: Object, repeatable: no}
  - {name: Parent, repeatable: no, refers_to: Object}
  - {name: Scale, obligation: required, when: {field: Object, is: map}}
  - {name: Pages, repeatable: no, type: integer, minimum: 0, maximum: 900}
  - {name: Begun, type: date, minimum: 1839}
  - {name: Ended, type: date}
  - {name: Extent, separator: none, examples: a|b}
  - {name: Provider, obligation: required, supplied_by: the hub}
  - name: Language
    separator: ";"
    at_least: 2
    examples: eng; fre
    instructions: `+strings.Repeat("Say more. ", 40)))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	return compile.Profile(profile)
}

func TestPromptsStateLimits(t *testing.T) {
	c := limitedProfile(t)
	prompts := map[string]string{}
	for _, col := range columns(c) {
		prompts[col.Header] = prompt(c, col)
	}
	for header, wanted := range map[string][]string{
		"Parent":   {"the Object of one of the records"},
		"Scale":    {`Required when Object is "map"`},
		"Pages":    {"from 0 to 900"},
		"Begun":    {"1839 or later", "Not after Ended."},
		"Extent":   {"a|b", "A cell is one value"},
		"Language": {"Say more.", "at least 2", "eng; fre", "with a semicolon."},
	} {
		for _, want := range wanted {
			if !strings.Contains(prompts[header], want) || xlsx.Length(prompts[header]) > xlsx.MaxPrompt {
				t.Errorf("%s: want %q within a prompt's length, got %q", header, want, prompts[header])
			}
		}
	}
	if prompts["Provider"] != "" {
		t.Error("a supplied field has a column")
	}
}

func TestTableSchemaHoldsOrNamesLimits(t *testing.T) {
	data, omitted, err := TableSchema(limitedProfile(t))
	if err != nil {
		t.Fatal(err)
	}
	var schema tableSchema
	if err := json.Unmarshal(data, &schema); err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(schema.ForeignKeys, []foreignKey{{Fields: "Parent", Reference: reference{Fields: "Object"}}}) {
		t.Errorf("the foreign keys are %v", schema.ForeignKeys)
	}
	for _, want := range []string{`"minimum": 0`, `"maximum": 900`} {
		if !strings.Contains(string(data), want) {
			t.Errorf("the schema lacks %s", want)
		}
	}
	for _, want := range []string{"begun.range", "language.too-few", "span", "the condition of scale"} {
		if !strings.Contains(strings.Join(omitted, " "), want) {
			t.Errorf("%s is not named in %q", want, omitted)
		}
	}
}
