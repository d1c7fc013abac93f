package guideimport

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/markdown"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/outline"
)

// drafted imports a guide in Markdown.
func drafted(t *testing.T, guide string) *draft.Draft {
	t.Helper()
	doc, err := markdown.Read("guide.md", []byte(guide))
	if err != nil {
		t.Fatal(err)
	}
	docs := []*document.Document{doc}
	return Draft(outline.Find(docs, nil), docs)
}

// withRows returns the first field of a guide in which it has the given rows, such as "Obligation: M".
func withRows(t *testing.T, rows ...string) *fields.Field {
	t.Helper()
	guide := "# Guide\n\n## First\n\n- **Definition:** One.\n"
	for _, row := range rows {
		guide += "- **" + strings.Replace(row, ": ", ":** ", 1) + "\n"
	}
	guide += "\n## Second\n\n- **Definition:** Two.\n- **Obligation:** optional\n"
	return drafted(t, guide).Profile.Fields[0]
}

func sources(f *fields.Field) string {
	var paths []string
	for _, path := range f.Paths {
		paths = append(paths, path.Source)
	}
	return strings.Join(paths, " ")
}

func TestObligationAndRepeating(t *testing.T) {
	for _, c := range []struct {
		rows       []string
		obligation fields.Obligation
		repeatable bool
		notes      int
	}{
		{[]string{"Obligation: Mandatory, not repeatable"}, fields.Required, false, 0},
		{[]string{"Obligation: Required for maps"}, fields.RequiredIfApplicable, true, 1},
		{[]string{"Obligation: Required for all records"}, fields.Required, true, 1},
		{[]string{"Obligation: Required (if known to us); not repeatable"}, fields.RequiredIfApplicable, false, 1},
		{[]string{"Obligation: This field is recommended."}, fields.Recommended, true, 1},
		{[]string{"Obligation: ask the archivist"}, fields.Optional, true, 1},
		{[]string{"Cardinality: 1"}, fields.Required, false, 0},
		{[]string{"Cardinality: 0..1", "Obligation: Recommended"}, fields.Recommended, false, 0},
		{[]string{"Cardinality: 1..n", "Obligation: Optional"}, fields.Optional, true, 1},
		{[]string{"Repeatable: No - there is one owner"}, fields.Optional, false, 1},
		{[]string{"Repeatable: No more than two"}, fields.Optional, true, 1},
		{[]string{"Repeatable: N/A"}, fields.Optional, true, 0},
	} {
		f := withRows(t, c.rows...)
		if f.Obligation != c.obligation || f.Repeatable != c.repeatable || len(f.Notes) != c.notes {
			t.Errorf("%q gives %s, repeatable %v, and the notes %q", c.rows, f.Obligation, f.Repeatable, f.Notes)
		}
	}
}

func TestPathsFromMappings(t *testing.T) {
	for want, rows := range map[string][]string{
		"dcterms:created dc:date": {"Qualified DC: dcterms:created", "Simple DC: dc:date"},
		"dcterms:issued":          {"Dublin Core: dc.date.issued"},
		"dc:title":                {"DC Mapping: Title"},
		"dcterms:isPartOf":        {"DC Mapping: Relation-Is Part Of"},
		"dc:contributor":          {"Dublin Core: dc.contributor.advisor"},
		"titleInfo/title":         {"MODS: `<titleInfo><title>`", "DC: dc:title"},
		"":                        {"MODS: Title", "MARC: 245"},
	} {
		if got := sources(withRows(t, rows...)); got != want {
			t.Errorf("%q gives the paths %q, want %q", rows, got, want)
		}
	}
}

func TestFieldsThatShareAnElementDoNotLimitEachOther(t *testing.T) {
	d := drafted(t, `| Field | Dublin Core | Required | Repeatable | Allowed Values |
|-|-|-|-|-|
| Link | dc:identifier | yes | no | |
| Shelf Mark | dc:identifier | no | yes | |
| Kind | dc:type | yes | yes | map; chart |
| Genre | dc:type | no | yes | |
`)
	var got []string
	for _, f := range d.Profile.Fields {
		got = append(got, sources(f))
	}
	if want := []string{"dc:identifier[1]", "dc:identifier", "", "dc:type"}; !slices.Equal(got, want) || len(d.Problems) != 2 {
		t.Errorf("got %q and the warnings %v, want %q", got, d.Problems, want)
	}
}

func TestValuesAreClosedOnlyWhereTheGuideClosesThem(t *testing.T) {
	for row, want := range map[string]string{
		"Values: map; chart": "[map chart] closed",
		"Values: Must be one of: “map” or “chart”.":  "[map chart] closed",
		"Values: map, chart, etc.":                   "[map chart] open",
		"Values: Follow the spelling, and the case.": "[] none",
		"Values: Array of objects":                   "[] none",
		"Vocabulary: DCMI Type Vocabulary":           "[] closed",
		"Vocabulary: Prefer IANA media types":        "[] none",
	} {
		f := withRows(t, row)
		var values []string
		for _, v := range f.Values {
			values = append(values, v.Value)
		}
		state := "none"
		if hasClosedList(f) {
			state = "closed"
		} else if f.Open {
			state = "open"
		}
		if got := fmt.Sprint(values, " ", state); got != want {
			t.Errorf("%q gives %s, want %s", row, got, want)
		}
	}
	if f := withRows(t, "Vocabulary: DCMI Type Vocabulary", "Examples: still image"); f.Vocabulary != nil {
		t.Error("a vocabulary is enforced although the guide's example is not in it")
	}
}

func TestLinksAndTheAccount(t *testing.T) {
	d := drafted(t, `# Guide

## Date Made
- **Definition:** Not the [scale](scale.html), nor [this](gone.html). See [help](https://example.org/help).
- **Status:** required
- **Checked by:** Maps

## Scale
- **Definition:** How small.
- **Checked by:** Maps
`)
	want := "Not the [scale](#scale), nor this. See [help](https://example.org/help)."
	if got := d.Profile.Fields[0].Definition; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	account := strings.Join(d.Account, "\n")
	for _, part := range []string{"Found 2 fields.", `obligation: "Status"`, `notes: "Checked by"`, "marked by a comment: Scale.", "gone.html"} {
		if !strings.Contains(account, part) {
			t.Errorf("the account lacks %q:\n%s", part, account)
		}
	}
	if comment := d.Profile.Fields[1].Comment; !strings.Contains(comment, "no obligation") {
		t.Errorf("Scale has the comment %q", comment)
	}
}
