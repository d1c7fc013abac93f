package decompose

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/compose"
	"fieldguide/internal/header"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

const modsNamespace = "http://www.loc.gov/mods/v3"

func element(id string, paths ...string) compose.Field {
	f := compose.Field{ID: id, Paths: paths, Repeatable: true}
	if dot := strings.LastIndex(id, "."); dot >= 0 {
		f.Parent = id[:dot]
	}
	return f
}

func attribute(id, path string) compose.Field {
	f := element(id, path)
	f.Attribute = true
	f.Repeatable = false
	return f
}

func testFields() []compose.Field {
	part := element("name.part", "m:namePart")
	part.Repeatable = false
	encoding := attribute("date.encoding", "@encoding")
	encoding.Required = true
	encoding.Fixed = "w3cdtf"
	language := element("language", `m:language/m:languageTerm[@type="code"]`)
	language.WriteAs = `<m:language><m:languageTerm type="code">{value}</m:languageTerm>` +
		`<m:languageTerm type="text">{label}</m:languageTerm></m:language>`
	language.Labels = map[string]string{"fre": "French"}
	series := element("series", "m:relatedItem/m:titleInfo")
	series.WriteAs = `<m:relatedItem><m:titleInfo><m:title>{value}</m:title></m:titleInfo></m:relatedItem>`
	return []compose.Field{
		element("name", "m:name"),
		part,
		element("name.role", "m:role/m:roleTerm"),
		attribute("name.role.type", "@type"),
		element("topic", "m:subject/m:topic"),
		element("note", "m:note"),
		attribute("note.type", "@type"),
		element("owner", `m:note[@type="ownership"]`),
		element("publisher", "m:originInfo/m:publisher"),
		element("date", "m:originInfo/m:dateIssued", "m:originInfo/m:dateCreated"),
		encoding,
		language,
		element("tongue", `m:language/m:languageTerm[@type="text"]`),
		series,
		element("series.number", "m:partNumber"),
	}
}

// fill adds records, given without their own tags, to a table of testFields.
func fill(t *testing.T, template []int, records ...string) (*Table, []Row) {
	t.Helper()
	d := compose.Description{Element: "m:mods", Namespaces: map[string]string{"m": modsNamespace}, Fields: testFields()}
	var named []header.Field
	for _, f := range d.Fields {
		name := strings.TrimPrefix(f.ID, f.Parent+".")
		named = append(named, header.Field{ID: f.ID, Parent: f.Parent, Name: name, Attribute: f.Attribute})
	}
	table, err := New(d, header.NewIndex(named), "|", template)
	if err != nil {
		t.Fatal(err)
	}
	var rows []Row
	for _, text := range records {
		record, err := xmltree.Parse(`<mods xmlns="` + modsNamespace + `">` + text + `</mods>`)
		if err != nil {
			t.Fatal(err)
		}
		rows = append(rows, table.Add(record))
	}
	return table, rows
}

// lines returns the headers and then each row, with a comma between cells.
func lines(t *testing.T, table *Table, rows []Row) []string {
	t.Helper()
	layout := table.Layout()
	var headers []string
	for _, column := range layout.Columns {
		headers = append(headers, column.Header)
	}
	all := []string{strings.Join(headers, ",")}
	for _, row := range rows {
		cells, err := layout.Cells(row)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, strings.Join(cells, ","))
	}
	return all
}

func name(part string, roles ...string) string {
	text := "<name><namePart>" + part + "</namePart>"
	for _, role := range roles {
		text += "<role><roleTerm>" + role + "</roleTerm></role>"
	}
	return text + "</name>"
}

func TestCells(t *testing.T) {
	tests := []struct {
		name    string
		records []string
		want    []string
	}{
		{
			"an empty slot keeps its place",
			[]string{name("Ames", "pht") + name("Birch") + name("Cole", "aut")},
			[]string{"name: part,name: role", "Ames|Birch|Cole,pht||aut"},
		},
		{
			"one name with two roles",
			[]string{name("Ames", "pht", "aut")},
			[]string{"name: part,name: role", "Ames,pht|aut"},
		},
		{
			"one record that needs numbers gives them to all",
			[]string{name("Ames", "pht"), name("Birch", "pht", "aut") + name("Cole")},
			[]string{"name 1: part,name 1: role,name 2: part", "Ames,pht,", "Birch,pht|aut,Cole"},
		},
		{
			"two names that one cell would make one",
			[]string{strings.Repeat("<name><role><roleTerm>pht</roleTerm></role></name>", 2)},
			[]string{"name 1: role,name 2: role", "pht,pht"},
		},
		{
			"a container's own value is where write_as puts it",
			[]string{"<relatedItem><titleInfo><title>Papers</title><partNumber>4</partNumber></titleInfo></relatedItem>"},
			[]string{"series,series: number", "Papers,4"},
		},
		{
			"line breaks stay",
			[]string{"<note>One.\n\n   Two.</note>"},
			[]string{"note", "One.\n\nTwo."},
		},
		{
			"an attribute gets a column",
			[]string{`<note>a</note><note type="x">b</note>`},
			[]string{"note,note: type", "a|b,|x"},
		},
		{
			"the field that says more of a node takes it",
			[]string{`<note>b</note><note type="ownership">a</note>`},
			[]string{"note,owner", "b,a"},
		},
		{
			"the separator and a backslash stay text",
			[]string{`<note>a|b</note><note>C:\</note><note>c</note>`},
			[]string{"note", `a\|b|C:\ |c`},
		},
		{
			"a fixed value needs a cell only where it differs",
			[]string{
				`<originInfo><dateIssued encoding="w3cdtf">1904</dateIssued></originInfo>`,
				`<originInfo><dateIssued encoding="marc">1905</dateIssued></originInfo>`,
			},
			[]string{"date,date: encoding", "1904,", "1905,marc"},
		},
		{
			"what write_as writes needs no cell",
			[]string{`<language><languageTerm type="code">fre</languageTerm><languageTerm type="text">French</languageTerm></language>`},
			[]string{"language", "fre"},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			table, rows := fill(t, nil, test.records...)
			if diff := cmp.Diff(test.want, lines(t, table, rows)); diff != "" {
				t.Error(diff)
			}
			if len(table.Losses()) > 0 {
				t.Errorf("nothing is lost, yet: %v", table.Losses())
			}
		})
	}
}

func TestTemplateColumnsStayWhenEmpty(t *testing.T) {
	const topic = 4
	table, rows := fill(t, []int{topic}, "<note>a</note>")
	if diff := cmp.Diff([]string{"topic,note", ",a"}, lines(t, table, rows)); diff != "" {
		t.Error(diff)
	}
}

func TestLosses(t *testing.T) {
	tests := []struct {
		record string
		want   Loss
	}{
		{`<part><text>a</text></part><part>b</part>`, Loss{Kind: NoColumn, Path: "part", Count: 2}},
		{`<part ID="b"/>`, Loss{Kind: OnlyAttributes, Path: "part", Count: 1}},
		{`<note xmlns="">a</note>`, Loss{Kind: NoColumn, Path: "note (in no namespace)", Count: 1}},
		{`<note><p>a</p></note>`, Loss{Kind: Moved, Path: "note/p", To: "note", Count: 1}},
		{`<note><p>a</p><p>b</p></note>`, Loss{Kind: Markup, Path: "note/p", Count: 2}},
		{`<name><role><roleTerm>pht</roleTerm></role><namePart>Ames</namePart></name>`, Loss{Kind: Rearranged, Path: "name", Count: 1}},
		{`<note lang="fre">a</note>`, Loss{Kind: NoColumn, Path: "note/@lang", Count: 1}},
		{`<name>Dr. <namePart>Ames</namePart></name>`, Loss{Kind: NoColumn, Path: "name/text()", Count: 1}},
		{`<!-- check this -->`, Loss{Kind: NoColumn, Path: "comment()", Count: 1}},
		{`<note>a <i>b</i></note>`, Loss{Kind: Markup, Path: "note/i", Count: 1}},
		{`<note> </note>`, Loss{Kind: Empty, Path: "note", Count: 1}},
		{`<note>` + strings.Repeat("a", sheet.MaxCell+1) + `</note>`, Loss{Kind: TooLong, Path: "note", Count: 1}},
		{
			`<originInfo><dateCreated encoding="w3cdtf">1904</dateCreated></originInfo>`,
			Loss{Kind: Moved, Path: "originInfo/dateCreated", To: "originInfo/dateIssued", Count: 1},
		},
		{`<subject><topic>a</topic><topic>b</topic></subject>`, Loss{Kind: Split, Path: "subject", Count: 1}},
		{
			`<originInfo><publisher>a</publisher></originInfo><originInfo><publisher>b</publisher></originInfo>`,
			Loss{Kind: Merged, Path: "originInfo", Count: 1},
		},
		{`<note type="ownership">a</note><note>b</note><note type="ownership">c</note>`, Loss{Kind: Reordered, Path: "note", Count: 1}},
		{`<originInfo><dateIssued>1904</dateIssued></originInfo>`, Loss{Kind: Added, Path: "originInfo/dateIssued/@encoding", Count: 1}},
	}
	for _, test := range tests {
		t.Run(fmt.Sprint(test.want), func(t *testing.T) {
			table, _ := fill(t, nil, test.record)
			if diff := cmp.Diff([]Loss{test.want}, table.Losses()); diff != "" {
				t.Error(diff)
			}
		})
	}
}
