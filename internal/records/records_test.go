package records

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/xmltree"
)

var (
	item       = Name{Space: "urn:items", Local: "item"}
	marcRecord = Name{Space: "urn:marc", Local: "record"}
)

// found is a Record with its text in place of its nodes.
type found struct {
	Text, OAI             string
	Index                 int
	IsDocument, Misplaced bool
}

func read(t *testing.T, r *Reader, in io.Reader) (all []found, err error) {
	t.Helper()
	err = r.Read(in, func(record Record) bool {
		if record.Root.Parent != nil {
			t.Errorf("record %d has a parent", record.Index)
		}
		all = append(all, found{record.Root.Value(), record.OAI, record.Index, record.IsDocument, record.Misplaced})
		record.Release()
		return true
	}, func(fault error) bool {
		all = append(all, found{Text: fault.Error()})
		return true
	})
	return all, err
}

func itemOf(text string) string { return `<item xmlns="urn:items">` + text + `</item>` }

func response(content string) string {
	return `<OAI-PMH xmlns="` + OAINamespace + `"><ListRecords>` + content + `</ListRecords></OAI-PMH>`
}

func harvested(identifier, metadata string) string {
	return `<record><header><identifier>` + identifier + `</identifier></header><metadata>` + metadata + `</metadata></record>`
}

const deleted = `<record><header status="deleted"><identifier>gone</identifier></header></record>`

func TestRead(t *testing.T) {
	tests := []struct {
		name, xml string
		want      []found
	}{
		{"alone", itemOf("a"), []found{{Text: "a", Index: 1, IsDocument: true}}},
		{"in an unknown wrapper", `<x xmlns:i="urn:items"><i:item>a</i:item><y><i:item>b</i:item></y></x>`,
			[]found{{Text: "a", Index: 1}, {Text: "b", Index: 2}}},
		{"a record inside a record is part of it", itemOf("a" + itemOf("b")), []found{{Text: "ab", Index: 1, IsDocument: true}}},
		{"no namespace", `<item>a</item>`, []found{{Text: "a", Index: 1, IsDocument: true, Misplaced: true}}},
		{"a wrapper with a record's name", `<item><x>` + itemOf("a") + `</x>` + itemOf("b") + `</item>`,
			[]found{{Text: "a", Index: 1}, {Text: "b", Index: 2}}},
		{"harvested", response(harvested(" oai:1\n", itemOf("a")) + deleted + harvested("oai:2", itemOf("b"))),
			[]found{{Text: "a", Index: 1, OAI: "oai:1"}, {Text: "b", Index: 2, OAI: "oai:2"}}},
		{"a deletion ends the last identifier", response(harvested("oai:1", itemOf("a")) + deleted + itemOf("b")),
			[]found{{Text: "a", Index: 1, OAI: "oai:1"}, {Text: "b", Index: 2}}},
		{"the wrapper's record is not the profile's", response(harvested("oai:1", `<record xmlns="urn:marc">a</record>`)),
			[]found{{Text: "a", Index: 1, OAI: "oai:1"}}},
		{"fallen into the wrapper's namespace", response(harvested("oai:1", `<item>a</item>`)),
			[]found{{Text: "a", Index: 1, OAI: "oai:1", Misplaced: true}}},
		{"about a record", response(`<record><header/><metadata>` + itemOf("a") + `</metadata><about>` + itemOf("b") + `</about></record>`),
			[]found{{Text: "a", Index: 1}}},
		{"about a set", response(`<set><setDescription>` + itemOf("a") + `</setDescription></set>` + deleted), nil},
		{"a deleted stub", response(`<record><header status="deleted"/><metadata>` + itemOf("a") + `</metadata></record>`), nil},
		{"the header comes last", response(`<record><metadata>` + itemOf("a") + `</metadata><header><identifier>oai:1</identifier></header></record>` +
			`<record><metadata>` + itemOf("b") + `</metadata><header status="deleted"/></record>`),
			[]found{{Text: "a", Index: 1, OAI: "oai:1"}}},
		{"nothing to check", "<pages>" + response(harvested("oai:1", "")+harvested("oai:2", itemOf("a"))) + response(harvested("oai:3", "<x xmlns='urn:x'/>")) + "</pages>",
			[]found{
				{Text: "The OAI-PMH record oai:1 has no metadata, and is not marked as deleted."},
				{Text: "a", Index: 1, OAI: "oai:2"},
				{Text: `The OAI-PMH record oai:3 holds no record of the kind expected: its metadata is <x> in the namespace "urn:x".`},
			}},
		{"a harvest in a wrapper with a record's name", "<item>" + response(harvested("oai:1", itemOf("a"))+"<about>"+itemOf("b")+"</about>") + "</item>",
			[]found{{Text: "a", Index: 1, OAI: "oai:1"}}},
		{"only deletions", response(deleted + deleted), nil},
	}
	reader := NewReader([]Name{item, marcRecord}) // one for all, so that anything left from a file shows
	for _, test := range tests {
		got, err := read(t, reader, strings.NewReader(test.xml))
		if diff := cmp.Diff(test.want, got); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", test.name, err, diff)
		}
	}
}

func TestFileWithoutRecords(t *testing.T) {
	oai := Name{OAINamespace, "OAI-PMH"}
	const diagnostic = `<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/"><uri>info:7</uri><message>No query</message></diagnostic>`
	for xml, want := range map[string]NoneError{
		"\n  <list xmlns='urn:other'><a/></list>": {Root: Name{"urn:other", "list"}, Line: 2, Column: 3},
		response(""):          {Root: oai, Line: 1, Column: 1},
		response("<header/>"): {Root: oai, Line: 1, Column: 1, OnlyHeaders: true},
		response(`<error code="badVerb">Try again</error><error code="badArgument"/>`): {Root: oai, Line: 1, Column: 1,
			Refusals: []string{"badVerb: Try again", "badArgument"}},
		"<a>" + itemOf("a") + diagnostic + "</a>": {Root: Name{Local: "a"}, Line: 1, Column: 1,
			Refusals: []string{"info:7: No query"}, HasRecords: true},
		`<a><b><title xmlns="` + DCNamespace + `"/></b></a>`: {Root: Name{Local: "a"}, Line: 1, Column: 1, DublinCore: Name{Local: "b"}},
	} {
		_, err := read(t, NewReader([]Name{item}), strings.NewReader(xml))
		if got, ok := errors.AsType[*NoneError](err); !ok || !cmp.Equal(*got, want) {
			t.Errorf("%s: got %#v, want %#v", xml, err, want)
		}
	}
}

func TestRecordsBeforeAFaultAreHandedOver(t *testing.T) {
	start := "<list>" + itemOf("a") + "\n"
	reader := NewReader([]Name{item})

	got, err := read(t, reader, strings.NewReader(start+"</wrong>"))
	if fault, ok := errors.AsType[*xmltree.SyntaxError](err); !ok || fault.Line != 2 || len(got) != 1 {
		t.Errorf("ill-formed: got %v, %v", got, err)
	}

	errDisk := errors.New("the disk failed")
	got, err = read(t, reader, io.MultiReader(strings.NewReader(start), iotest.ErrReader(errDisk)))
	if !errors.Is(err, errDisk) || len(got) != 1 {
		t.Errorf("unreadable: got %v, %v", got, err)
	}
}

func TestReadingStopsWhenAsked(t *testing.T) {
	calls := 0
	err := NewReader([]Name{item}).Read(strings.NewReader("<list>"+itemOf("a")+itemOf("b")+"</wrong>"), func(Record) bool {
		calls++
		return false
	}, nil)
	if calls != 1 || err != nil {
		t.Errorf("got %d calls and %v", calls, err)
	}
}

func TestRecordsOutliveTheirFile(t *testing.T) {
	reader := NewReader([]Name{item})
	var kept []Record
	for i := range 3 {
		err := reader.Read(strings.NewReader(itemOf(fmt.Sprint(i))), func(record Record) bool {
			kept = append(kept, record)
			return true
		}, nil)
		if err != nil {
			t.Fatal(err)
		}
	}
	var texts []string
	for _, record := range kept {
		texts = append(texts, record.Root.Text())
	}
	if diff := cmp.Diff([]string{"0", "1", "2"}, texts); diff != "" {
		t.Error(diff)
	}
}

func TestStrayCharactersAreReadPast(t *testing.T) {
	for xml, want := range map[string][]string{
		"<l>\n" + itemOf("a\vb") + "\n" + itemOf("c&#11;") + "</l>":     {"2:26", "a b", "3:26", "c"},
		"<l a='\x01' b='&#x1;'><!--\x02-->" + itemOf("a") + "</l>":      {"1:7", "1:13", "1:24", "a"},
		itemOf("<![CDATA[a\uFFFF]]>") + "\x00\x00\x00":                  {"1:35", "a", "1:46"},
		"<l>" + itemOf("caf\xE9") + itemOf("th\xE9") + "</l>":           {"1:31", "café", "thé"},
		"<l>" + strings.Repeat("\n", 70_000) + itemOf("é\f") + "\v</l>": {"70001:26", "é", "70001:34"},
	} {
		all, err := read(t, NewReader([]Name{item}), strings.NewReader(xml))
		var got []string
		for _, f := range all {
			placeOrText, _, _ := strings.Cut(f.Text, ": ")
			got = append(got, placeOrText)
		}
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("%.80q: %v\n%s", xml, err, diff)
		}
	}
}

func TestManyStrayCharactersDoNotFlood(t *testing.T) {
	const listed = 100
	got, err := read(t, NewReader([]Name{item}), strings.NewReader(itemOf(strings.Repeat("a\v&#1;", 50_000))))
	if err != nil || len(got) != listed+2 || !strings.Contains(got[listed].Text, "not listed") || got[listed+1].Index != 1 {
		t.Errorf("got %d records and faults, and %v", len(got), err)
	}
}
