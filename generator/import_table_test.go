package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"fieldguide/fields"
	"fieldguide/internal/testenv"
)

// tableImport is an imported table, as the profile that it wrote loads.
type tableImport struct {
	*fields.Profile
	warnings []string
}

// importText imports a file with the given name and content.
func importText(t rapid.TB, name, data string) (*Draft, error) {
	t.Helper()
	folder, err := os.MkdirTemp("", "import") // a rapid.TB has no TempDir
	if err != nil {
		t.Fatal(err)
	}
	defer os.RemoveAll(folder)
	file := filepath.Join(folder, name)
	if err := os.WriteFile(file, []byte(data), 0o666); err != nil {
		t.Fatal(err)
	}
	return Import(file)
}

func mustImportTable(t rapid.TB, file, data string) tableImport {
	t.Helper()
	done, err := importText(t, file, data)
	if err != nil {
		t.Fatal(err)
	}
	p, problems := fields.Parse("p.yaml", done.YAML)
	if problems.Count(fields.Error) > 0 {
		t.Fatalf("%v\n%s", problems, done.YAML)
	}
	imported := tableImport{Profile: p}
	for _, w := range done.Problems {
		imported.warnings = append(imported.warnings, fmt.Sprintf("%d: %s", w.Line, w.Message))
	}
	return imported
}

// outline gives a line for each field, with all that is not the default.
func (p tableImport) outline() []string {
	var lines []string
	for f := range p.AllFields() {
		line := f.ID
		add := func(key, text string) {
			if text != "" {
				line += " " + key + text
			}
		}
		for _, path := range f.Paths {
			add("", "<"+path.Source+">")
		}
		add("", strings.TrimSuffix(string(f.Obligation), "optional"))
		if !f.Repeatable {
			add("", "once")
		}
		add("group=", f.Group)
		add("label=", f.Label)
		add("type=", f.Type)
		add("pattern=", f.Pattern)
		for _, v := range f.Values {
			add("", "["+v.Value+"]")
		}
		if f.Open {
			add("", "open")
		}
		add("def=", f.Definition)
		add("do=", f.Instructions)
		for _, a := range f.Authorities {
			add("authority=", strings.TrimSpace(a.Name+" "+a.URL))
		}
		for _, m := range f.Mappings {
			add(m.Key+"=", m.Text)
		}
		for _, e := range f.Examples {
			add("eg=", e.XML+e.Value)
		}
		add("minimum=", f.Minimum)
		add("maximum=", f.Maximum)
		for _, rule := range f.Rules {
			add("assert=", rule.Assert.Source)
			if rule.Pattern != "" {
				add("rule=", rule.Message)
			}
		}
		add("notes=", strings.Join(f.Notes, " / "))
		lines = append(lines, line)
	}
	return lines
}

func (p tableImport) wantWarnings(t *testing.T, want ...string) {
	t.Helper()
	if !slices.EqualFunc(p.warnings, want, strings.HasPrefix) {
		t.Errorf("warnings:\n%s\nwant:\n%s", strings.Join(p.warnings, "\n"), strings.Join(want, "\n"))
	}
}

func TestImportTable(t *testing.T) {
	for _, c := range []struct {
		name, table, standard string
		want, warnings        []string
	}{
		{"MODS paths, groups and parts", `Our dictionary,,
REQUIRED?,field_name,MODS Path,Repeatable (Y/N),Definition,Description,Allowed Values,MARC Mapping,Owner
,Descriptive fields
Y,Title,/mods:mods/mods:titleInfo,N,Its *name*.,Copy it.,,245 $a,Ops
M,Main,titleInfo/title,N,,,,,Web
no,Kind,titleInfo/@type,,,,alternative | uniform
Required if known,Author,"<name type=""personal""><namePart>",R
,@type,,,,,"given, family, etc."
ADMINISTRATIVE
perhaps,Type,typeOfResource,N/A,,,"text; software, multimedia"
,Date,originInfo/dateIssued or originInfo > dateCreated
O,Shelf,ask the archivist
`, "mods", []string{
			`title <titleInfo> required once group=Descriptive fields def=Its \*name\*. do=Copy it. MARC=245 $a notes=**Owner:** Ops`,
			`title.main <title> required once notes=**Owner:** Web`,
			`title.type <@type> label=Kind [alternative] [uniform]`,
			`author <name[@type = "personal"]/namePart> required if applicable group=Descriptive fields`,
			`author.type <@type> [given] [family] open`,
			`type <typeOfResource> group=ADMINISTRATIVE [text] [software, multimedia] notes=**REQUIRED?** perhaps`,
			`date <originInfo/dateIssued> <originInfo/dateCreated> group=ADMINISTRATIVE`,
			"shelf group=ADMINISTRATIVE notes=**MODS Path:** `ask the archivist`",
		}, []string{`10: Type: "perhaps"`, `12: Shelf: "ask the archivist" is not a path`}},

		{"Dublin Core and cardinalities", `Label;Element;Cardinality;Data Type;Vocabulary;Example
Title;dc:title;1;String;;Bayou at dusk
Made;dc.date.created;0..1;Date;;last May
Subject;subject;1..n;;LCSH (https://id.loc.gov/authorities/subjects);
Creator;dc:creator;0-3;Person;;
`, "dc", []string{
			`title <dc:title> required once type=text eg=Bayou at dusk`,
			`made <dcterms:created> once type=date eg=last May`,
			`subject <dc:subject> required authority=LCSH https://id.loc.gov/authorities/subjects`,
			`creator <dc:creator> notes=**Data Type:** Person`,
		}, []string{`3: Made: This example breaks`, `5: Creator: `}},

		{"a mapping for a path", `Element,Mandatory,Dublin Core,Parent,Notes
Creator,x,dc:creator
Creator: Role,no
    Dates,no
Place,"Required for maps",N/A
County,no,,Place
,,,,Parish in Louisiana
`, "dc", []string{
			`creator <dc:creator> required`, `creator.role`, `creator.dates`,
			`place required if applicable notes=**Mandatory:** Required for maps`, `place.county notes=Parish in Louisiana`,
		}, []string{`5: Place: "Required for maps" is read as`}},

		{"a column for each level", `Element,Subelement,Attribute,Obligation
titleInfo,,,M
,,type,O
,title,,M
,,lang,RE
originInfo,dateIssued,,MA
originInfo,dateIssued,encoding,M
`, "mods", []string{
			`title-info <titleInfo> required`, `title-info.title <title> required`, `title-info.title.lang <@lang> recommended`, `title-info.type <@type>`,
			`origin-info <originInfo>`, `origin-info.date-issued <dateIssued> required if applicable`, `origin-info.date-issued.encoding <@encoding> required`,
		}, nil},

		{"paths beside the levels", `Field,Subelement,Attribute,XPath
Title,,,titleInfo
Title,Main,,titleInfo/title
Title,Main,lang,titleInfo/title/@lang
Title,,type,titleInfo/@type
Title,,usage,relatedItem/titleInfo
`, "mods", []string{`title <titleInfo>`, `title.main <title>`, `title.main.lang <@lang>`, `title.type <@type>`,
			"title.usage <@usage> notes=**Path:** `relatedItem/titleInfo`"}, []string{`6: Title: usage: relatedItem/titleInfo is not inside`}},

		{"another standard", "Field,XPath\nTitle,ead/archdesc/did/unittitle\n-----,-----\nDate,ead/archdesc/did/unitdate\n", "",
			[]string{`title <archdesc/did/unittitle>`, `date <archdesc/did/unitdate>`}, []string{`2: The elements are neither MODS nor Dublin Core, so a record is taken to be <ead>`}},

		{"DCTAP of one column", "propertyID\nhttp://purl.org/dc/terms/title\nhttp://example.org/terms#shelfMark\n", "dc",
			[]string{`title <dcterms:title>`, `shelf-mark <ns1:shelfMark>`}, nil},

		{"DCTAP constraints", `valueConstraint,Property ID,valueConstraintType,mandatory,valueDataType,repeatable
"History, Art",dct:subject,picklist,1,,0
"software, multimedia",dct:type,,0
/^[0-9]{4}$/,dct:date,pattern
/ark:/,dct:identifier,pattern
relators: http://vocab.getty.edu/,dct:relation,IRIstem
"@en, fr",dct:title,languageTag
500,dct:description,maxLength
1,dct:extent,minInclusive,,xsd:integer
9,dct:extent,maxInclusive,,xsd:integer
,dct:issued,,maybe,xsd:date xsd:dateTime
x,local:size,shoeSize
(?=a),dct:source,pattern
`, "dc", []string{
			`subject <dct:subject> required once [History] [Art]`, `type <dct:type> [software, multimedia]`, `date <dct:date> pattern=[0-9]{4}`,
			`identifier <dct:identifier> pattern=.*ark:.*`,
			`relation <dct:relation> type=uri pattern=(http://id\.loc\.gov/vocabulary/relators/|http://vocab\.getty\.edu/).*`,
			`title <dct:title>`, `title.xml-lang <@xml:lang> [en] [fr]`, `description <dct:description> assert=string-length(normalize-space(.)) <= 500`,
			`extent <dct:extent> type=integer minimum=1 maximum=9`,
			`issued <dct:issued> rule=Write a full date, such as 1954-03-07; or a date and time, such as 1954-03-07T14:30:00. notes=mandatory: maybe`, `size <local:size> notes=shoeSize: x`, "source <dct:source> notes=pattern: (?=a)",
		}, []string{`11: Issued: The mandatory "maybe"`, `12: Size: The `, `12: Size: The `, `13: Source: This pattern`}},

		{"DCTAP shapes", `shapeID,propertyID,valueShape,mandatory
person,foaf:name,,true
,foaf:knows,person
book,dct:creator,person
,dct:contributor,Person
,dct:publisher,persn
place,rdfs:label
`, "dc", []string{
			`creator <dct:creator>`, `creator.name <foaf:name> required`, `creator.knows <foaf:knows> notes=valueShape: person`,
			`contributor <dct:contributor>`, `contributor.name <foaf:name> required`, `contributor.knows <foaf:knows> notes=valueShape: person`,
			`publisher <dct:publisher> notes=valueShape: persn`, `place group=Other shapes`, `place.label <rdfs:label>`,
		}, []string{`3: Creator: Knows: The shape "person" is used inside itself`, `6: Publisher: There is no shape "persn". Did you mean "person"?`, `7: place: No valueShape leads`}},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := mustImportTable(t, "table.csv", c.table)
			if diff := cmp.Diff(c.want, p.outline()); diff != "" || p.Standard != c.standard {
				t.Errorf("standard %q\n%s", p.Standard, diff)
			}
			p.wantWarnings(t, c.warnings...)
		})
	}
}

func TestEveryWayOfNestingGivesOneTree(t *testing.T) {
	for way, table := range map[string]string{
		"paths":   "Field,MODS Path\nName,name\nName Part,name/namePart\ntype,name/namePart/@type\n",
		"indents": "Field,MODS Path\nName,name\n  Name Part,namePart\n@type,@type\n",
		"names":   "Field,MODS Path\nName,name\nName: Name Part,namePart\nName Part: type,@type\n",
		"parents": "Field,MODS Path,Parent\nName,name,-\nName Part,namePart,Name\ntype,@type,Name Part\n",
		"columns": "MODS Element,Subelement,Attribute\nname,namePart\nname,namePart,type\n",
	} {
		t.Run(way, func(t *testing.T) {
			p := mustImportTable(t, "fields.csv", table)
			want := []string{"name <name>", "name.name-part <namePart>", "name.name-part.type <@type>"}
			if diff := cmp.Diff(want, p.outline()); diff != "" {
				t.Error(diff)
			}
			p.wantWarnings(t)
		})
	}
}

func tableWorkbook(t *testing.T, sheets ...[][]string) string {
	book := excelize.NewFile()
	for i, rows := range sheets {
		name := fmt.Sprint("Sheet", i+1)
		if _, err := book.NewSheet(name); err != nil {
			t.Fatal(err)
		}
		for n, row := range rows {
			if err := book.SetSheetRow(name, fmt.Sprint("A", n+1), &row); err != nil {
				t.Fatal(err)
			}
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestImportTableFromWorksheets(t *testing.T) {
	p := mustImportTable(t, "d.xlsx", tableWorkbook(t, [][]string{{"Field", "Required"}, {"Title", "yes"}},
		[][]string{{"Field", "Required"}, {"Scanner", "often"}}, [][]string{{"Term", "Notes"}, {"maps", "flat"}}, [][]string{{"Changes"}, {"None yet"}}))
	if diff := cmp.Diff([]string{"title required group=Sheet1", "scanner group=Sheet2 notes=**Required:** often"}, p.outline()); diff != "" {
		t.Error(diff)
	}
	p.wantWarnings(t, `2: Worksheet "Sheet2": Scanner: "often"`)
	if len(p.Pages) != 2 || !strings.Contains(p.Pages[0].Text, "flat") || !strings.Contains(p.Pages[1].Text, "None yet") {
		t.Errorf("the other worksheets are not pages: %v", p.Pages)
	}

	p = mustImportTable(t, "tap.xlsx", tableWorkbook(t, [][]string{{"propertyID"}, {"dct:title"}, {"ex:size"}}, [][]string{{"prefix", "namespace"}, {"ex:", "http://example.org/"}}))
	p.wantWarnings(t)
	if !slices.Contains(p.Namespaces, fields.Pair{Key: "ex", Text: "http://example.org/"}) {
		t.Error(p.Namespaces)
	}
}

func TestImportTableSendsRecordsToInfer(t *testing.T) {
	files, _ := filepath.Glob(testenv.Corpus(t, "sheets", "*"))
	if len(files) == 0 {
		t.Fatal("no sheets")
	}
	for _, file := range files {
		if _, err := Import(file); err == nil || !strings.Contains(err.Error(), "fieldguide infer") {
			t.Errorf("%s: %v", file, err)
		}
	}
}

func TestImportTableBuildsWhateverTheCellsHold(t *testing.T) {
	headers := []string{"Field,XPath,Required,Parent,Allowed Values,Example", "Element,Subelement,Attribute,Cardinality,Vocabulary,Pattern",
		"shapeID,propertyID,propertyLabel,valueShape,valueConstraint,valueConstraintType", "propertyID,fieldKind,fieldID,valueShape,fieldVocabulary,recordElement"}
	cells := []string{"", "", "", "a", "b", "A: b", "@type", "@", "  - a", "name", "name/@type", "name/role", "mods", ".", "/", "//a", "*", "a|b", "x:y", "<a>", "[", "1..n",
		"picklist", "pattern", "languageTag", "attribute", "../a", "text()", "é", "record", "dc.x", "xmlns:a", "dcmi-types"}
	testenv.Property(t, func(t *rapid.T) {
		table := rapid.SampledFrom(headers).Draw(t, "header") + "\n"
		for _, row := range rapid.SliceOfN(rapid.SliceOfN(rapid.SampledFrom(cells), 6, 6), 1, 5).Draw(t, "rows") {
			table += strings.Join(row, ",") + "\n"
		}
		_, err := importText(t, "t.csv", table)
		if err == nil || strings.Contains(err.Error(), "cannot be built") {
			mustImportTable(t, "t.csv", table)
		}
	})
}

func TestImportTableWithMinimumAndMaximum(t *testing.T) {
	imported := mustImportTable(t, "t.csv", "Field,Min,Max\nScale,1,1\nSheet,0,n\n")
	var got []string
	for _, f := range imported.Fields {
		got = append(got, fmt.Sprint(f.Name, " ", f.Obligation, " ", f.Repeatable))
	}
	if diff := cmp.Diff([]string{"Scale required false", "Sheet optional true"}, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
