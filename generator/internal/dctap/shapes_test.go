package dctap

import (
	"slices"
	"strings"
	"testing"

	"fieldguide/generator/internal/draft"
)

// table makes a table of lines with commas between their cells.
func table(header string, lines ...string) Table {
	t := Table{Header: Row{Line: 1, Cells: strings.Split(header, ",")}}
	for i, line := range lines {
		t.Rows = append(t.Rows, Row{Line: i + 2, Cells: strings.Split(line, ",")})
	}
	return t
}

func TestShapesBecomeATree(t *testing.T) {
	d := draft.New("tap.csv")
	Import(d, table("shapeID,propertyID,valueShape,mandatory",
		"person,foaf:name,,perhaps",
		",foaf:knows,person",
		"book,dct:creator,Person",
		",dct:contributor,person",
		"place,dct:title"), nil)
	d.AssignIDs()
	var ids []string
	for f := range d.Profile.AllFields() {
		ids = append(ids, f.ID)
	}
	want := strings.Fields("creator creator.name creator.knows contributor contributor.name contributor.knows place place.title")
	if !slices.Equal(ids, want) {
		t.Errorf("got %q, want %q", ids, want)
	}
	// The wrong obligation, the shape inside itself and the unused shape are each reported once.
	var lines []int
	for _, p := range d.Problems {
		lines = append(lines, p.Line)
	}
	if !slices.Equal(lines, []int{2, 3, 6}) {
		t.Errorf("got warnings %v, want them at lines 2, 3 and 6", d.Problems)
	}
}
