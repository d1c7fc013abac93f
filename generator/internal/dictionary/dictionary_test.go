package dictionary

import (
	"slices"
	"strings"
	"testing"

	"fieldguide/generator/internal/draft"
)

// table makes a table of lines with tabs between their cells.
func table(header string, lines ...string) Table {
	t := Table{Header: Row{Line: 1, Cells: strings.Split(header, "\t")}}
	for i, line := range lines {
		t.Rows = append(t.Rows, Row{Line: i + 2, Cells: strings.Split(line, "\t")})
	}
	return t
}

func TestParseWritten(t *testing.T) {
	for cell, want := range map[string]string{
		"./titleInfo/title/text()": "titleInfo/title",
		"//title":                  ".//title",
		"titleInfo > title":        "titleInfo/title",
		`<name type=“personal”><namePart></namePart></name>`: `name[@type = "personal"]/namePart`,
		"name @type":          "name/@type",
		"dc.date.issued":      "dcterms:issued",
		"genre or form":       "genre, form",
		"genre;\nform":        "genre, form",
		"<title> of the work": "",
		"see the title page":  "",
	} {
		var got []string
		for _, path := range parseWritten(cell) {
			got = append(got, path.String())
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q: got %q, want %q", cell, got, want)
		}
	}
}

func TestSplitList(t *testing.T) {
	for cell, want := range map[string][]string{
		"text; software, multimedia": {"text", "software, multimedia"},
		`"a, b", c, c`:               {"a, b", "c"},
		`12" disc, tape`:             {`12" disc`, "tape"},
		"• map\n- poster;":           {"map", "poster"},
		"one;":                       {"one"},
		"":                           nil,
	} {
		if got := SplitList(cell); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", cell, got, want)
		}
	}
}

func TestEveryWayOfNestingGivesOneTree(t *testing.T) {
	for way, source := range map[string]Table{
		"paths":   table("Field\tMODS Path", "Name\tname", "Name Part\tname/namePart", "type\tname/namePart/@type"),
		"indents": table("Field\tMODS Path", "Name\tname", "  Name Part\tnamePart", "@type\t@type"),
		"names":   table("Field\tMODS Path", "Name\tname", "Name: Name Part\tnamePart", "Name Part: type\t@type"),
		"parents": table("Field\tMODS Path\tParent", "Name\tname\t-", "Name Part\tnamePart\tName", "type\t@type\tName Part"),
		"columns": table("MODS Element\tSubelement\tAttribute", "name\tnamePart", "name\tnamePart\ttype"),
	} {
		d := draft.New("fields.csv")
		Import(d, []Table{source})
		d.AssignIDs()
		var got []string
		for f := range d.Profile.AllFields() {
			got = append(got, f.ID)
		}
		want := []string{"name", "name.name-part", "name.name-part.type"}
		if !slices.Equal(got, want) || len(d.Problems) > 0 {
			t.Errorf("%s: got %q and the warnings %v, want %q", way, got, d.Problems, want)
		}
	}
}
