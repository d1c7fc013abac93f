package generator_test

// A sheet that is converted to XML and back must hold what it held. The profiles and rows are
// generated; roundtrip_corpus_test.go sends real records the other way round.

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"fieldguide/internal/sheet"
	"fieldguide/internal/testenv"
)

// tripField is a field that a generated profile may have. In its YAML, each REPEATS becomes yes or no.
type tripField struct {
	name  string
	yaml  string
	parts []string // the names of its subelements, or of its attributes if it has text of its own
	// hasText says that the field has a column of its own.
	hasText bool
	values  []string // what it may hold, if not any text
}

var tripFields = []tripField{
	{name: "Abstract", hasText: true, yaml: `path: abstract, repeatable: REPEATS`},
	{name: "Topic", hasText: true, yaml: `path: subject/topic`},
	{name: "Place", hasText: true, yaml: `path: 'subject[@authority="tgn"]/geographic'`},
	{name: "Publisher", hasText: true, yaml: `path: originInfo/publisher`},
	{name: "Owner", hasText: true, yaml: `path: 'note[@type="ownership"]'`},
	{name: "Note", hasText: true, parts: []string{"type", "lang"}, yaml: `path: note, attributes: [{name: type}, {name: lang}]`},
	{name: "Date", hasText: true, yaml: `path: [originInfo/dateIssued, originInfo/dateCreated], attributes: {name: encoding, obligation: required, values: marc}`},
	{name: "Language", hasText: true, values: []string{"eng", "fre"}, yaml: `path: 'language/languageTerm[@type="code"]', vocabulary: iso639-2b,
      write_as: '<language><languageTerm type="code">{value}</languageTerm><languageTerm type="text">{label}</languageTerm></language>'`},
	{name: "Tongue", hasText: true, yaml: `path: 'language/languageTerm[@type="text"]'`},
	{name: "Name", parts: []string{"Part", "Role", "Employer"}, yaml: `path: name, subelements: [{name: Part, path: namePart, repeatable: REPEATS},
      {name: Role, path: role/roleTerm, repeatable: REPEATS}, {name: Employer, path: affiliation}]`},
	{name: "Series", parts: []string{"Heading", "Link"}, yaml: `path: 'relatedItem[@type="series"]', repeatable: REPEATS,
      subelements: [{name: Heading, path: titleInfo/title, repeatable: REPEATS}, {name: Link, path: location/url}]`},
}

// awkwardPieces are what values are made of: text that means something to CSV, Excel, XML or a cell.
var awkwardPieces = []string{"a", "Mill", "é", "水", "007", "1904-05", "|", ";", `\`, `"`, "'", ",", "<b>", "&amp;", "]]>", "=", "-", "@", "_x0041_", "{value}", "x y"}

func drawProfile(t *rapid.T, separator string) (chosen []tripField, yaml string) {
	byName := func(f tripField) string { return f.name }
	chosen = rapid.SliceOfNDistinct(rapid.SampledFrom(tripFields), 1, 6, byName).Draw(t, "fields")
	yaml = fmt.Sprintf("title: T\nsheet: {separator: %q}\nfields:\n  - {name: Identifier, path: identifier}\n", separator)
	for _, f := range chosen {
		yaml += fmt.Sprintf("  - {name: %s, %s}\n", f.name, f.yaml)
	}
	for strings.Contains(yaml, "REPEATS") {
		yaml = strings.Replace(yaml, "REPEATS", rapid.SampledFrom([]string{"yes", "no"}).Draw(t, "repeats"), 1)
	}
	return chosen, yaml
}

func drawValue(t *rapid.T, allowed []string) string {
	if allowed != nil {
		return rapid.SampledFrom(allowed).Draw(t, "value")
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(awkwardPieces), 1, 3).Draw(t, "value"), "")
}

// drawCells adds the slots of some occurrences of a field to a row, by header.
func drawCells(t *rapid.T, f tripField, numbered bool, row map[string][]string) {
	for i := range rapid.IntRange(0, 3).Draw(t, "occurrences") {
		name := f.name
		mostParts := 1
		if numbered {
			name = fmt.Sprintf("%s %d", f.name, i+1)
			if !f.hasText {
				mostParts = 2
			}
		}
		if f.hasText {
			row[name] = append(row[name], drawValue(t, f.values))
		}
		for _, part := range f.parts {
			header := name + ": " + part
			count := rapid.IntRange(0, mostParts).Draw(t, "parts")
			if count == 0 {
				row[header] = append(row[header], "")
			}
			for range count {
				row[header] = append(row[header], drawValue(t, nil))
			}
		}
	}
}

// drawSheet returns a row of headers and some rows below it.
func drawSheet(t *rapid.T, chosen []tripField, separator string) [][]string {
	rows := make([]map[string][]string, rapid.IntRange(1, 3).Draw(t, "rows"))
	for i := range rows {
		rows[i] = map[string][]string{"Identifier": {fmt.Sprint("item", i)}}
	}
	for _, f := range chosen {
		numbered := rapid.Bool().Draw(t, "numbered")
		for _, row := range rows {
			drawCells(t, f, numbered, row)
		}
	}
	used := map[string][]string{}
	for _, row := range rows {
		maps.Copy(used, row)
	}
	headers := slices.Sorted(maps.Keys(used))
	table := [][]string{headers}
	for _, row := range rows {
		var cells []string
		for _, header := range headers {
			cells = append(cells, sheet.Join(row[header], separator))
		}
		table = append(table, cells)
	}
	return table
}

func saveSheet(t rapid.TB, path string, table [][]string) {
	var text strings.Builder
	out, err := sheet.NewWriter(&text)
	if err != nil {
		t.Fatal(err)
	}
	for _, cells := range table {
		if err := out.Write(slices.Clone(cells)...); err != nil {
			t.Fatal(err)
		}
	}
	if err := out.Close(); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text.String()), 0o666); err != nil {
		t.Fatal(err)
	}
}

func contentOf(t rapid.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// cellsOf reads back a sheet that convert wrote, headers first.
func cellsOf(t rapid.TB, path string) [][]string {
	const mostCells = 10_000_000
	known := func(header string) bool { return strings.HasPrefix(header, "Identifier") }
	tables, err := sheet.ReadWhole(path, []byte(contentOf(t, path)), known, mostCells)
	if err != nil {
		t.Fatal(err)
	}
	var table [][]string
	for _, row := range tables[0].Rows {
		table = append(table, row.Cells)
	}
	return table
}

var occurrenceNumber = regexp.MustCompile(` \d+`)

// valuesByField returns each row's values under their headers, whether or not those are numbered.
func valuesByField(table [][]string, separator string) []map[string][]string {
	var rows []map[string][]string
	for _, cells := range table[1:] {
		row := map[string][]string{}
		for i, cell := range cells {
			header := occurrenceNumber.ReplaceAllString(table[0][i], "")
			if values := sheet.Split(cell, separator); len(values) > 0 {
				row[header] = append(row[header], values...)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func TestSheetToXMLToSheetChangesNothing(t *testing.T) {
	folder := t.TempDir()
	testenv.Property(t, func(t *rapid.T) {
		dir, err := os.MkdirTemp(folder, "")
		if err != nil {
			t.Fatal(err)
		}
		separator := rapid.SampledFrom([]string{"|", ";", "||"}).Draw(t, "separator")
		ending := rapid.SampledFrom([]string{".csv", ".xlsx"}).Draw(t, "ending")
		chosen, yaml := drawProfile(t, separator)
		typed := drawSheet(t, chosen, separator)
		t.Logf("%s\n%q", yaml, typed)
		profile := filepath.Join(dir, "fieldguide.yaml")
		if err := os.WriteFile(profile, []byte(yaml), 0o666); err != nil {
			t.Fatal(err)
		}
		trip := newTraveller(t, profile, dir)
		start := filepath.Join(dir, "typed.csv")
		saveSheet(t, start, typed)

		firstXML, _ := trip.convert("first.xml", start)
		back, losses := trip.convert("back"+ending, firstXML)
		secondXML, _ := trip.convert("second.xml", back)
		if len(losses) > 0 {
			t.Errorf("records made from a sheet are said to lose: %v", losses)
		}
		if diff := cmp.Diff(contentOf(t, firstXML), contentOf(t, secondXML)); diff != "" {
			t.Errorf("the sheet that came back gives other records:\n%s", diff)
		}
		want := valuesByField(typed, separator)
		got := valuesByField(cellsOf(t, back), separator)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("the sheet that came back has other values:\n%s", diff)
		}
	})
}
