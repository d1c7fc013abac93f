package outline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/glossary"
)

// essentials gives a line for each entry, with its obligation, repeatability and definition.
func essentials(o *Outline) []string {
	var lines []string
	for _, e := range o.Entries {
		line := e.Name
		for _, key := range []glossary.Key{glossary.Obligation, glossary.Repeatable, glossary.Cardinality, glossary.Definition} {
			at := slices.IndexFunc(e.Facts, func(fact Fact) bool { return fact.Key == key })
			if at >= 0 {
				line += "; " + oneLine(e.Facts[at].Value)
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// Each way to set a name is tried with each way to set the labels.
func TestNamesAndLabelsMayBeSetInAnyWay(t *testing.T) {
	fields := [][]any{
		{"Title", "Required", "No", "What the item is called."},
		{"Shelf Mark", "Recommended", "No", "Where the item is kept."},
		{"Description", "Optional", "Yes", "What the item shows."},
		{"Creator", "Recommended", "Yes", "Who made the item."},
		{"Donor", "Optional", "Yes", "Who gave the item to us."},
	}
	names := map[string]string{
		"a heading":      "## %[1]s\n\n",
		"bold":           "**%[1]s**\n\n",
		"plain":          "%[1]s\n\n",
		"numbered":       "2.1 %[1]s\n\n",
		"an item":        "- %[1]s\n\n",
		"a quotation":    "> %[1]s\n\n",
		"a table":        "| %[1]s |\n|---|\n\n",
		"a bare label":   "Element name %[1]s\n\n",
		"far from them":  "**%[1]s**\n\nAsk first.\n\nLook it up.\n\nCheck it.\n\nType it.\n\nSave it.\n\n",
		"above a remark": "**%[1]s**\n\nShown to the public\n\n",
	}
	labels := map[string]string{
		"without colons": "Definition %[4]s\n\nObligation %[2]s\n\nRepeatable %[3]s\n\n",
		"numbered":       "(a) Definition: %[4]s\n\n(b) Obligation: %[2]s\n\n(c) Repeatable: %[3]s\n\n",
		"above values":   "Definition\n\n%[4]s\n\nObligation\n\n%[2]s\n\nRepeatable\n\n%[3]s\n\n",
		"as headings":    "# Definition\n\n%[4]s\n\n# Obligation\n\n%[2]s\n\n# Repeatable\n\n%[3]s\n\n",
		"two in one":     "Definition: %[4]s\n\nRequired/Repeatable: %[2]s/%[3]s\n\n",
		"a broken table": "| Definition | | %[4]s |\n|-|-|-|\n\n| Obligation | %[2]s |\n|-|-|\n| Repeatable | %[3]s |\n\n",
	}
	for nameStyle, name := range names {
		for labelStyle, label := range labels {
			t.Run(nameStyle+", labels "+labelStyle, func(t *testing.T) {
				guide := "# Our guide\n\nRead this before you start.\n\n"
				var want []string
				for _, field := range fields {
					guide += fmt.Sprintf(name+label, field...)
					want = append(want, fmt.Sprintf("%s; %s; %s; %s", field...))
				}
				if diff := cmp.Diff(want, essentials(find(t, nil, guide))); diff != "" {
					t.Error(diff)
				}
			})
		}
	}
}

func TestNamesWithoutLabelsAreToldByTheirLook(t *testing.T) {
	layouts := []string{"%s\n\n%s\n\n", "*%s.* %s\n\n", "**%s.** %s\n\n", "> **%s**\n> %s\n\n", "| %s |\n|-|\n| %s |\n\n", "## Step 2 - %s\n%s\n\n"}
	for _, layout := range layouts {
		guide := "# Our guide\n\nRead this before you start.\n\n"
		var want []string
		for _, name := range []string{"Title", "Shelf Mark", "Creator", "Donor", "Date", "Box"} {
			definition := "Look for the " + name + " on the item."
			guide += fmt.Sprintf(layout, name, definition)
			want = append(want, name+"; "+definition)
		}
		if diff := cmp.Diff(want, essentials(find(t, nil, guide))); diff != "" {
			t.Errorf("%q: %s", layout, diff)
		}
	}
}

func TestCuttingAtLabelsIsNamedAsAGuess(t *testing.T) {
	guide := ""
	for _, name := range []string{"Title", "Creator", "Date"} {
		guide += name + "\n\n(a) Obligation: Optional\n\n(b) Repeatable: No\n\n"
	}
	guesses := strings.Join(find(t, nil, guide).Guesses, "\n")
	if !strings.Contains(guesses, "the guide was cut") {
		t.Errorf("the guesses are %q", guesses)
	}
}

func TestLessCommonLayoutsAndAnswers(t *testing.T) {
	tests := map[string]struct {
		guide string
		want  []string
	}{
		"a maximum, and a remark after a dash": {
			"## Title\nDefinition: Its name.\n\nMaximum occur: 1\n\nRequired field – shown in all lists\n",
			[]string{"Title; Required; 1; Its name."},
		},
		"a sentence above a table": {
			"The following metadata must be supplied.\n\n| Field | Definition |\n|-|-|\n| Title | Its name. |\n",
			[]string{"Title; must; Its name."},
		},
		"a table without any header": {
			"| shelf | Mandatory | Where the item is kept now. |\n|-|-|-|\n| box | Optional | Which box the item is in. |\n| row | Optional | Which row the item is in. |\n",
			[]string{"shelf; Mandatory; Where the item is kept now.", "box; Optional; Which box the item is in.", "row; Optional; Which row the item is in."},
		},
		"ticked boxes": {
			"## Title\nObligation: ☐ Required ☒ Optional\n\nRepeatable: ☐ Yes ☒ No\n",
			[]string{"Title; Optional; No"},
		},
		"badges before a name, and codes": {
			"## [Required] Title\nIts name.\n## Date (O, NR)\nIts day.\n",
			[]string{"Title; Required; Its name.", "Date; O; NR; Its day."},
		},
		"sentences": {
			"## Title\nDefinition: Its name.\n\nUse of this element is mandatory. Only one value is allowed.\n",
			[]string{"Title; mandatory; Only one value allowed; Its name."},
		},
		"a series of tags": {
			"## Title\nDefinition: Its name.\n\nText, required, searchable, repeatable\n",
			[]string{"Title; required; repeatable; Its name."},
		},
		"a summary, and bold names above the definitions": {
			"| Field | Obligation |\n|-|-|\n| Title | Required |\n| Date | Optional |\n| Creator | Optional |\n\n" +
				"**Title**\n\nIts name.\n\n**Date**\n\nIts day.\n\n**Creator**\n\nIts maker.\n",
			[]string{"Title; Required; Its name.", "Date; Optional; Its day.", "Creator; Optional; Its maker."},
		},
		"numbers that run into the names": {
			"## II.A.1.Shelf (Required)\nIts place.\n## 2.Box (Optional)\nIts box.\n",
			[]string{"Shelf; Required; Its place.", "Box; Optional; Its box."},
		},
		"a chapter with a field named Description": {
			"# Guide\n## Element Descriptions\n### Title\nIts name.\n### Author or Creator\nIts maker.\n### Description\nIts look.\n",
			[]string{"Title; Its name.", "Author or Creator; Its maker.", "Description; Its look."},
		},
		"bold names under a heading that announces fields": {
			"## Storage Fields\n**Shelf:** Its place.\n\n**Box:** Its box.\n\n**Folder:** Its folder.\n",
			[]string{"Shelf; Its place.", "Box; Its box.", "Folder; Its folder."},
		},
		"advice": {
			"## Title\nDefinition: Its name.\n\nUse: Record once only for an object.\n",
			[]string{"Title; once only; Its name."},
		},
		"an unknown label above cardinalities, and a footnote": {
			"| Field | Obligation | Occurency | Definition |\n|-|-|-|-|\n| Title[1] | Required | 1 | Its name. |\n| Tag | Optional | 0-n | A word. |\n",
			[]string{"Title; Required; 1; Its name.", "Tag; Optional; 0-n; A word."},
		},
		"values in sublists": {
			"- **Title**\n  - Conformance: MUST\n  - Values: single\n- **Subject**\n  - Conformance: MAY\n  - Values: multiple\n",
			[]string{"Title; MUST; single", "Subject; MAY; multiple"},
		},
		"a table that goes on without its header": {
			"| Field | Required | Repeatable |\n|-|-|-|\n| Title | Yes | No |\n\n## Gifts\n\n| Donor | No | Yes |\n|-|-|-|\n| Deed | No | No |\n",
			[]string{"Title; Yes; No", "Donor; No; Yes", "Deed; No; No"},
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(test.want, essentials(find(t, nil, test.guide))); diff != "" {
				t.Error(diff)
			}
		})
	}
}
