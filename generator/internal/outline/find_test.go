package outline

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/markdown"
	"fieldguide/generator/internal/glossary"
)

// find reads each page as Markdown, with "~" for a backtick.
func find(t testing.TB, labels map[string]glossary.Key, pages ...string) *Outline {
	t.Helper()
	var documents []*document.Document
	for _, page := range pages {
		d, err := markdown.Read("guide.md", []byte(strings.ReplaceAll(page, "~", "`")))
		if err != nil {
			t.Skip(err)
		}
		documents = append(documents, d)
	}
	return Find(documents, labels)
}

// describe gives a line for each entry with its facts, and then one for each chapter.
func describe(o *Outline) string {
	var b strings.Builder
	describeEntries(&b, o.Entries, "")
	for _, chapter := range o.Chapters {
		fmt.Fprintf(&b, "chapter %s\n", chapter.Title)
	}
	return strings.TrimSpace(b.String())
}

func describeEntries(b *strings.Builder, entries []*Entry, indent string) {
	for _, e := range entries {
		b.WriteString(indent + e.Name)
		if e.Group != "" {
			b.WriteString(" in " + e.Group)
		}
		for _, fact := range e.Facts {
			if fact.Key != glossary.Name {
				fmt.Fprintf(b, "; %s=%s", fact.Key, oneLine(fact.Value))
			}
		}
		b.WriteString("\n")
		describeEntries(b, e.Parts, indent+"  ")
	}
}

func TestEveryLayoutGivesTheSameFields(t *testing.T) {
	const want = "Title; obligation=Required; definition=Its name.\n" +
		"Description; obligation=Optional; definition=What it shows.\n" +
		"Notes; obligation=Recommended; definition=Anything else."
	fields := [][]any{
		{"Title", "Required", "Its name."},
		{"Description", "Optional", "What it shows."},
		{"Notes", "Recommended", "Anything else."},
	}
	layouts := map[string]struct{ top, each string }{
		"bold labels":           {each: "## %s\n**Status:** %s\n\n**Definition:** %s\n\n"},
		"labels on one line":    {each: "## %s\n**Status:** %s **Definition:** %s\n\n"},
		"plain labels":          {each: "## %s\nUse: %s\nDescription: %s\n\n"},
		"a list of labels":      {each: "## %s\n- Obligation: %s\n- Definition: %s\n\n"},
		"values below":          {each: "## %s\n**Obligation**\n\n%s\n\n**Definition**\n\n%s\n\n"},
		"subheadings":           {each: "## %s\n### Obligation\n%s\n### Description\n%s\n\n"},
		"flat subheadings":      {each: "## %s\n## Obligation\n%s\n## Definition\n%s\n\n"},
		"in the heading":        {each: "## 1.1 %s (%s)\n%s\n\n"},
		"a badge":               {each: "## %s\n%s\n\n%s\n\n"},
		"bold names":            {each: "**%s**\n\nObligation: %s\n\nDefinition: %s\n\n"},
		"a table each":          {each: "| Element | %s |\n|-|-|\n| Obligation | %s |\n| Definition | %s |\n\n"},
		"one long table":        {"| | |\n|-|-|\n", "| Element | %s |\n| Obligation | %s |\n| Definition | %s |\n"},
		"a row each":            {"| Field | Status | Description |\n|-|-|-|\n", "| %s | %s | %s |\n"},
		"dashes":                {each: "## %s\nObligation - %s\n\nDefinition - %s\n\n"},
		"bars":                  {each: "## %s\nObligation: %s | Definition: %s\n\n"},
		"no marks at all":       {each: "%s\n\nObligation\n\n%s\n\nDescription\n\n%s\n\n"},
		"a quotation":           {each: "## %s\n> Obligation: %s\n> Definition: %s\n\n"},
		"a box":                 {each: "| %s |\n|-|\n| Obligation: %s |\n| Definition: %s |\n\n"},
		"a title row":           {each: "| %s | %s |\n|-|-|\n| Definition | %s |\n\n"},
		"a badge as a heading":  {each: "## %s\n### %s\n%s\n\n"},
		"run-in headings":       {each: "**%s** [%s] %s\n\n"},
		"labels in a cell":      {"| Field | Details |\n|-|-|\n", "| %s | Obligation: %s<br>Definition: %s |\n"},
		"labels above values":   {each: "| %s | |\n|-|-|\n| Obligation | Definition |\n| %s | %s |\n\n"},
		"a ragged table":        {each: "## %s\n| | | |\n|-|-|-|\n| Obligation | %s | |\n| Definition | | %s |\n\n"},
		"an unknown name label": {each: "| Unit | %s |\n|-|-|\n| Obligation | %s |\n| Definition | %s |\n\n"},
		"a box without labels":  {each: "| %s |\n|-|\n| %s field |\n| %s |\n\n"},
		"called elements":       {each: "## The %s element\nObligation: %s\n\nDefinition: %s\n\n"},
		"a common subheading":   {each: "## %s\n### In brief\nObligation: %s\n\nDefinition: %s\n\n"},
		"an item each":          {each: "- **%s** (%s): %s\n"},
	}
	for name, layout := range layouts {
		page := "# Guide\n\n" + layout.top
		for _, field := range fields {
			page += fmt.Sprintf(layout.each, field...)
		}
		got := describe(find(t, nil, page))
		if got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestFind(t *testing.T) {
	tests := []struct{ name, page, want string }{
		{"a column for each field",
			"| Field | Title | Date |\n|-|-|-|\n| Obligation | Required | Optional |\n| Repeatable | No | Yes |",
			"Title; obligation=Required; repeatable=No\nDate; obligation=Optional; repeatable=Yes"},
		{"a summary is merged with the sections",
			"## Summary\n| Field | Required |\n|-|-|\n| Title | Yes |\n| Date | No |\n## Title\nDefinition: Its name.\n## Date\nDefinition: When.",
			"Title; definition=Its name.; obligation=Yes\nDate; definition=When.; obligation=No"},
		{"a list gives the obligation",
			"## Start\nThese fields are required:\n\n- Title\n## Title\nDefinition: Its name.\n## Date\nDefinition: When.",
			"Title; definition=Its name.; obligation=required\nDate; definition=When.\nchapter Start"},
		{"a heading over a group",
			"## Required fields\n### Title\nIts name.\n## Optional fields\n### Date\nWhen.",
			"Title; definition=Its name.; obligation=Required\nDate; definition=When.; obligation=Optional"},
		{"a legend and a vocabulary are chapters",
			"## Key\n| Element | The name that the field goes by |\n|-|-|\n| Obligation | Whether it has to be filled in |\n" +
				"## Title\nObligation: Required\n## Genres\n| Term | Definition |\n|-|-|\n| map | A plan. |",
			"Title; obligation=Required\nchapter Key\nchapter Genres"},
		{"R is recommended beside M",
			"| Field | Use |\n|-|-|\n| Title | M |\n| Date | R |",
			"Title; obligation=M\nDate; obligation=Recommended (R)"},
		{"a status that is no obligation",
			"| Field | Status | Definition |\n|-|-|-|\n| Title | Stable | Its name. |",
			"Title; =Stable; definition=Its name."},
		{"a column for each obligation",
			"| Field | Required | Recommended |\n|-|-|-|\n| Title | x | |\n| Date | | x |",
			"Title; obligation=Required\nDate; obligation=Recommended"},
		{"parts in a table and in sections",
			"## Name\nObligation: Required\n### Subelements\n| Subelement | Obligation |\n|-|-|\n| Role | Optional |\n| @type | Required |\n" +
				"#### Role\nDefinition: What they did.",
			"Name; obligation=Required\n  Role; definition=What they did.; obligation=Optional\n    @type; obligation=Required"},
		{"numbered rows",
			"| ID | Property | Occ |\n|-|-|-|\n| 1 | Creator | 1-n |\n| 1.1 | givenName | 0-1 |\n| 2 | Size | 0-n |",
			"Creator; cardinality=1-n\n  givenName; cardinality=0-1\nSize; cardinality=0-n"},
		{"prose under the usual names",
			"## Title (dc:title)\nIts name.\n## Date\nWhen.\n## Creator\nWho.\n## Shelf\nWhere.",
			"Title; path=dc:title; definition=Its name.\nDate; definition=When.\nCreator; definition=Who.\nShelf; definition=Where."},
		{"a sentence gives the obligation",
			"## Shelf\nThis field is required.\n## Box\nWhich. This field is optional and repeatable.",
			"Shelf; definition=This field is required.; obligation=required\n" +
				"Box; definition=Which. This field is optional and repeatable.; obligation=optional; repeatable=repeatable"},
		{"records are no fields", "| Name | Description | Year |\n|-|-|-|\n| Mill | A mill. | 1901 |\n| Weir | A weir. | 1902 |", ""},
		{"names as labels",
			"## What we record\n**Title:** Its name (Required)\n\n**Date:** When\n\n**Creator:** Who",
			"Title; definition=Its name (Required); obligation=Required\nDate; definition=When\nCreator; definition=Who"},
		{"a table without a header, and asterisks",
			"Required fields have an asterisk.\n\n| | |\n|-|-|\n| Title\\* | Its name. |\n| Date | Its year. |\n| Creator | Its maker. |",
			"Title; definition=Its name.; obligation=Required\nDate; definition=Its year.\nCreator; definition=Its maker."},
		{"an example record is a chapter",
			"## Fields\n| Field | Definition |\n|-|-|\n| Title | Its name. |\n## A record\n**Title:** Mill\n\n**Date:** 1901\n\n**Description:** A mill.",
			"Title; definition=Its name.\nchapter A record"},
		{"a group's row gives the obligation",
			"| Field | Definition |\n|-|-|\n| Strongly recommended to describe maps | |\n| Scale | How small. |\n| OPTIONAL FIELDS | |\n| Sheet | Which. |",
			"Scale in Strongly recommended to describe maps; definition=How small.; obligation=Strongly recommended\n" +
				"Sheet; definition=Which.; obligation=OPTIONAL"},
		{"sentences about several fields",
			"Scale and Sheet are required. All other fields are optional.\n## Scale\nDefinition: a\n## Sheet\nDefinition: b\n## Grid\nDefinition: c",
			"Scale; definition=a; obligation=required\nSheet; definition=b; obligation=required\nGrid; definition=c; obligation=optional"},
		{"the codes of a legend are no fields",
			"## Codes\n### M (Mandatory)\nAlways.\n### O (Optional)\nAt will.\n## Scale (M)\nHow small.",
			"Scale; obligation=M; definition=How small.\nchapter Codes"},
		{"a name that is no heading",
			"## Scale\nObligation: Required\n\nSheet\n\nObligation: Optional",
			"Scale; obligation=Required\nSheet; obligation=Optional"},
		{"a typewritten guide",
			"~~~\nSCALE\n Required: Yes Repeatable: No\nSHEET\n Required: No\nGRID\n Required: No\n~~~",
			"SCALE; obligation=Yes; repeatable=No\nSHEET; obligation=No\nGRID; obligation=No"},
		{"two answers in two rows",
			"## Scale\n| Repeatable? | Yes |\n|-|-|\n| Required? | No |", "Scale; repeatable=Yes; obligation=No"},
		{"namesakes in tables of one shape stay apart",
			"## Item\n| Field | Card. |\n|-|-|\n| Title | 1..1 |\n## Set\n| Field | Card. |\n|-|-|\n| Title | 0..n |",
			"Title in Item; cardinality=1..1\nTitle in Set; cardinality=0..n"},
	}
	for _, test := range tests {
		got := describe(find(t, nil, "# Guide\n\n"+test.page+"\n"))
		if got != test.want {
			t.Errorf("%s:\n%s\nwant\n%s", test.name, got, test.want)
		}
	}
}

func TestAPageForEachField(t *testing.T) {
	got := describe(find(t, nil, "# About\nWho we are.", "# Title\nRequired\n\nIts name.", "---\ntitle: Date\nrequired: no\n---\nWhen."))
	const want = "Title; obligation=Required; definition=Its name.\nDate; obligation=no; definition=When.\nchapter About"
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestGuessesAreNamed(t *testing.T) {
	for page, want := range map[string]string{
		"## Title\nIts name.\n## Date\nWhen.\n## Creator\nWho.":                                       "told by their names",
		"| Field | Definition |\n|-|-|\n| Scale\\* | How small. |":                                    "asterisk",
		"## A (M, repeatable)\n## B (M, repeatable)\n## D (M, repeatable)\n## E (M)":                  "the others do not",
		"| Field | Use | Gist |\n|-|-|-|\n" + strings.Repeat("| Scale | M | How small it is. |\n", 3): `"Gist" gives the definitions`,
	} {
		got := strings.Join(find(t, nil, "# Guide\n"+page).Guesses, "\n")
		if !strings.Contains(got, want) {
			t.Errorf("%s\ngives the guesses %q, want %q", page, got, want)
		}
	}
}

func TestWhatIsLeftOutIsNamed(t *testing.T) {
	const page = "---\nauthor: Map room\n---\n# Guide\n## Sheets\n### 1 Scale (Required)\n### 2 Grid (Optional)\n"
	want := LeftOut{Headings: []string{"Sheets"}, FrontMatter: []string{"author"}, Numbers: true}
	if diff := cmp.Diff(want, find(t, nil, page).LeftOut); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTheAuthorsLabels(t *testing.T) {
	labels := map[string]glossary.Key{"Thing": glossary.Name, "gist": glossary.Definition, "Notes": glossary.Ignore}
	got := describe(find(t, labels, "| Thing | Title |\n|-|-|\n| Gist | Its name. |\n| Notes | Old. |\n"))
	const want = "Title; definition=Its name.; ignore=Old."
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func FuzzFind(f *testing.F) {
	f.Add("# G\n## 1 Title (Required)\n**Definition:** a\n- Repeatable: no\n### Attributes\n| Attribute | Obligation |\n|-|-|\n| a | M |\n")
	f.Add("| Field | Subelement | Attribute | Parent | Required |\n|-|-|-|-|-|\n| a | b | c | | x |\n| | | d | a | |\n| e |\n")
	f.Add("## Required fields\n- ~a~: b\n- **c** (optional)\n\n| Element | a | b |\n|-|-|-|\n| Repeatable | y | n |\n")
	f.Fuzz(func(t *testing.T, page string) {
		for _, e := range withParts(find(t, nil, page).Entries) {
			if e.Place.File == "" {
				t.Errorf("%q has no place", e.Name)
			}
		}
	})
}
