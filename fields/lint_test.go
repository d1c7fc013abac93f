package fields

import (
	"strings"
	"testing"
)

func TestLint(t *testing.T) {
	for _, c := range []struct{ fields, code, words string }{
		{`{name: A, path: note}, {name: B, path: mods/note}`, "same-path", `as "A"`},
		{`{name: A, path: titleInfo/title}, {name: B, path: titleInfo, subelements: {name: C, path: title}}`, "same-path", `"C" has`},
		{`{name: A, definition: Same.}, {name: B, definition: same}`, "same-definition", `as "A"`},
		{`{name: A, definition: "Held by [name]."}`, "placeholder", "[name]"},
		{`{name: A, notes: _Insert introductory text about this document here._}`, "placeholder", "Insert"},
		{`{name: A, instructions: Insert text here}`, "placeholder", "Insert"},
		{`{name: A, notes: [One., ""]}`, "empty-note", "empty"},
		{`{name: A, path: note, attributes: {name: type, obligation: R, default: content}}`, "default-on-required", "never apply"},
		{`{name: A, values: [text], default: Text}`, "default-outside-list", `Did you mean "text"`},
		{`{name: A, subelements: [{name: B, obligation: R}, {name: C}], rules: {id: r, message: M., any_of: [b, c]}}`, "any-of-required", `"B"`},
		{`{name: Abstract, definition: "<table><tr><td colspan=2>a</table>"}`, "html-table", `merged cells (colspan="2")`},
		{`{name: Abstract, see_also: Abstrct}`, "dead-link", `Did you mean "Abstract"`},
		{`{name: A, vocabulary: iso639-2}`, "unknown-vocabulary", `Did you mean "iso639-2b"`},
		{`{name: A, path: "note[@xmlns:etd]"}`, "unknown-prefix", "namespace::"},
		{`{name: A, path: "etd:degree"}`, "unknown-prefix", "namespaces"},
		{`{name: A, path: 'note[@type=“x”]'}`, "bad-xpath", "urly"},
		{`{name: A, path: 'note[matches(., "x")]'}`, "bad-xpath", "XPath 2"},
		{`{name: A, pattern: '(?i)x'}`, "unportable-pattern", "(?i)"},
		{`{name: A, type: choice}`, "choice-without-values", "no list"},
		{`{name: A, path: titleinfo}`, "not-in-mods", `Did you mean "titleInfo"`},
		{`{name: A, path: dateIssued}`, "not-in-mods", "originInfo/dateIssued"},
		{`{name: A, path: 'name[roleTerm = "x"]'}`, "not-in-mods", "role/roleTerm"},
		{`{name: A, path: note, obligation: RA, when: mods/genre}`, "not-in-mods", `leave out "mods/"`},
		{`{name: A, path: 'note[@displaylabel="x"]'}`, "not-in-mods", `Did you mean "displayLabel"`},
		{`{name: A, path: 'titleInfo[@type=alternative]'}`, "not-in-mods", "put it in quotes"},
		{`{name: A, path: 'titleInfo[type="alternative"]'}`, "not-in-mods", `"@type"`},
		{"{name: A, path: created}]\nstandard: dc\nrules: [", "not-in-dc", `"dcterms:created"`},
		{"{name: A, path: dc.Date}]\nstandard: dc\nrules: [", "not-in-dc", `"date"`},
		{`{name: A, path: "dc:title"}`, "unknown-prefix", "standard: dc"},
		{`{name: A, values: maps; letters}`, "list-as-text", "one value"},
		{`{name: A, pattern: '/^a$/'}`, "unportable-pattern", "slashes"},
		{`{name: A, examples: [Louisiana: a history]}`, "unknown-key", "in quotes"},
		{`{name: A, path: note, when: genre}`, "never-checked", "optional"},

		{fields: `{name: A, path: note}, {name: B, path: note, accept: same-path}`},
		{fields: "{name: A, definition: 'See [B](#a), `[name]`, [1924] and [sic].'}"},
		{fields: `{name: A, path: [extension/anything, .//title, relatedItem/part/extent/start]}`},
		{fields: `{name: A, definition: &d Same.}, {name: B, definition: *d}`},
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: ["+c.fields+"]"))
		if c.code == "" && len(problems) == 0 {
			continue
		}
		if len(problems) != 1 || problems[0].Code != c.code || !strings.Contains(problems[0].Message+problems[0].Hint, c.words) {
			t.Errorf("%s: want %s with %q, got %v", c.fields, c.code, c.words, problems)
		}
	}
}

func TestBuiltinVocabularies(t *testing.T) {
	index, err := builtinVocabularies()
	if err != nil {
		t.Fatal(err)
	}
	samples := map[string]string{"iso639-2b": "fre", "iso639-2-names": "Castilian", "marcrelator-codes": "pht", "marcrelator-terms": "photographer",
		"media-types": "image/jp2", "dcmi-types": "StillImage", "rightsstatements": "http://rightsstatements.org/vocab/NoC-US/1.0/", "mods-resource-types": "software, multimedia"}
	for _, b := range index {
		v := mustParse(t, "title: T\nfields: {name: A, vocabulary: "+b.ID+"}").Fields[0].Vocabulary
		if v.Name == "" || v.URL == "" || v.Credit == "" || len(v.Values) < 3 {
			t.Errorf("%s is incomplete", b.ID)
		}
		for _, value := range v.Values {
			if value.Value == samples[b.ID] {
				delete(samples, b.ID)
			}
		}
	}
	if len(samples) > 0 {
		t.Errorf("not found: %v", samples)
	}
}
