package schematron

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// These tests need no other engine. The tests of package generator run the schemas in real ones.

type schemaFile struct {
	Title    string `xml:"title"`
	Patterns []struct {
		Rules []struct {
			Context string `xml:"context,attr"`
			Asserts []struct {
				ID   string `xml:"id,attr"`
				Test string `xml:"test,attr"`
			} `xml:"assert"`
		} `xml:"rule"`
	} `xml:"pattern"`
}

// setOf returns rules about one field, which has the id "f".
func setOf(paths []string, list ...rules.Rule) *rules.Set {
	return &rules.Set{
		Record: rules.Record{Elements: []string{"item"}},
		Fields: []rules.Field{{ID: "f", Paths: paths}},
		Rules:  list,
	}
}

func export(t *testing.T, set *rules.Set, binding Binding) (schemaFile, []string) {
	t.Helper()
	data, omitted, err := Export(set, binding)
	if err != nil {
		t.Fatal(err)
	}
	var schema schemaFile
	if err := xml.Unmarshal(data, &schema); err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	return schema, omitted
}

// failures runs an XSLT 1 schema without variables, and counts the failures of each assertion.
func failures(t *testing.T, schema schemaFile, document string) map[string]int {
	t.Helper()
	root := parseXML(t, document)
	var evaluator xpath.Evaluator
	counts := map[string]int{}
	for _, pattern := range schema.Patterns {
		fired := map[int]bool{} // by the node's order: it fires only the first rule of a pattern that matches it
		for _, rule := range pattern.Rules {
			// A match pattern selects its nodes when it is run from the document, above the record.
			fromDocument := compile(t, "/"+strings.ReplaceAll(rule.Context, " | item", " | /item"))
			for _, node := range evaluator.Select(nil, fromDocument, root) {
				if fired[int(node.Order)] {
					continue
				}
				fired[int(node.Order)] = true
				for _, a := range rule.Asserts {
					if !evaluator.Bool(compile(t, a.Test), node) {
						counts[a.ID]++
					}
				}
			}
		}
	}
	return counts
}

func TestAssertionsFailOnceForEachFinding(t *testing.T) {
	none, one := 0, 1
	everyKind := []rules.Rule{
		{ID: "missing", Kind: rules.Count, Of: []string{"f"}, Min: 1},
		{ID: "repeated", Kind: rules.Count, Of: []string{"f"}, Max: &one},
		{ID: "unwanted", Kind: rules.Count, Of: []string{"f"}, Max: &none, When: "@draft"},
		{ID: "blank", Kind: rules.Blank, Of: []string{"f"}},
		{ID: "value", Kind: rules.List, Context: "f", Values: []string{"Map", `it's "so"`}, IgnoreCase: true},
		{ID: "undocumented", Kind: rules.Closed},
	}
	for _, c := range []struct {
		paths    []string
		document string
		want     map[string]int
	}{
		{[]string{"a"}, `<item><a> MAP </a></item>`, map[string]int{}},
		{[]string{"a"}, `<item><a>it's "so"</a></item>`, map[string]int{}},
		{[]string{"a"}, `<item><a/><a> </a><b/></item>`, map[string]int{"missing": 1, "blank": 2, "undocumented": 1}},
		{[]string{"a"}, `<item draft=""><a>x</a><a>y</a></item>`, map[string]int{"repeated": 1, "unwanted": 2, "value": 2}},
		{[]string{"a"}, `<item><a>&#xA0; &#x200B;</a></item>`, map[string]int{"missing": 1, "blank": 1}},
		{[]string{"a[2]"}, `<item><a>x</a><a>map</a></item>`, map[string]int{"undocumented": 1}},
		{[]string{".//a"}, `<item><b><c><a>x</a></c></b><b/></item>`, map[string]int{"value": 1, "undocumented": 1}},
		{[]string{"a", "a[@n]"}, `<item><a n="1">x</a></item>`, map[string]int{"value": 1}},
		{[]string{"a", "b/@n"}, `<item><a>x</a><b n="y">map</b></item>`, map[string]int{"repeated": 1, "value": 2}},
		{[]string{"a/@m", "a/@n"}, `<item><a m="x" n="y"/></item>`, map[string]int{"repeated": 1, "value": 2}},
	} {
		schema, _ := export(t, setOf(c.paths, everyKind...), XSLT1)
		diff := cmp.Diff(c.want, failures(t, schema, c.document))
		if diff != "" {
			t.Errorf("%s in %s (-want +got):\n%s", c.paths, c.document, diff)
		}
	}
}

func TestTextThatLooksLikeSyntaxIsOnlyText(t *testing.T) {
	set := setOf([]string{`a[@n = "$text-1"]`},
		rules.Rule{ID: "r", Kind: rules.List, Context: "f", Values: []string{"namespace::x"}})
	set.Guide.Title = `100%s <&> "so"`
	for _, binding := range []Binding{XSLT1, XSLT2} {
		schema, omitted := export(t, set, binding)
		if omitted != nil || len(schema.Patterns) != 1 {
			t.Errorf("%s: %d patterns, and left out %q", binding, len(schema.Patterns), omitted)
		}
		if schema.Title != set.Guide.Title {
			t.Errorf("%s: the title is %q", binding, schema.Title)
		}
	}
}

func TestRulesThatAreLeftOutAreListed(t *testing.T) {
	set := setOf([]string{"a/following-sibling::b"},
		rules.Rule{ID: "a---b", Kind: rules.Unique, Context: "f"},
		rules.Rule{ID: "shape", Kind: rules.Regex, Regex: "[0-9]+", Type: "integer"},
		rules.Rule{ID: "value", Kind: rules.List, Context: "f", Values: []string{"x"}})
	_, omitted := export(t, set, XSLT1)
	want := []string{
		"Left out, since Schematron cannot compare values across records and files: a---b.",
		"Left out, since XSLT 1 has no regular expressions: shape.",
		"Left out, since Schematron cannot match the field's path: value.",
	}
	diff := cmp.Diff(want, omitted)
	if diff != "" {
		t.Error(diff)
	}
}

func TestBrokenRuleSetsAreRefused(t *testing.T) {
	for want, set := range map[string]*rules.Set{
		`the XPath "a[" cannot be read`:    setOf([]string{"a["}, rules.Rule{Kind: rules.Closed}),
		`"a | b" is not a plain chain`:     setOf([]string{"a | b"}),
		`there is no field "g"`:            setOf([]string{"a"}, rules.Rule{Kind: rules.Count, Of: []string{"g"}}),
		`r is of the unknown kind "guess"`: setOf([]string{"a"}, rules.Rule{ID: "r", Kind: "guess"}),
	} {
		_, _, err := Export(set, XSLT2)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
