package generator

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"fieldguide/fields"
	"fieldguide/generator/internal/template"
	"fieldguide/validator"
)

func openSheetProfile(t testing.TB, profile string) *Project {
	t.Helper()
	parsed, problems := fields.Parse(filepath.Join(t.TempDir(), "fieldguide.yaml"), []byte(profile))
	p, err := check(parsed, problems, Options{})
	if err != nil || p.usable() != nil {
		t.Fatal(err, p.Problems)
	}
	return p
}

// filledTemplate is a workbook as excelize reads it.
type filledTemplate struct {
	*excelize.File
	t *testing.T
}

func openTemplate(t *testing.T, p *Project) filledTemplate {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(export(t, p, "xlsx")))
	if err != nil {
		t.Fatal(err)
	}
	return filledTemplate{file, t}
}

func (w filledTemplate) rows(sheet int) [][]string {
	rows, err := w.GetRows(w.GetSheetName(sheet))
	if err != nil {
		w.t.Fatal(err)
	}
	return rows
}

// inputs returns what each column shows below its header.
func (w filledTemplate) inputs() []*excelize.DataValidation {
	all, err := w.GetDataValidations(w.GetSheetName(0))
	if err != nil {
		w.t.Fatal(err)
	}
	return slices.DeleteFunc(all, func(v *excelize.DataValidation) bool { return !strings.HasSuffix(v.Sqref, "1048576") })
}

func (w filledTemplate) dropdown(v *excelize.DataValidation) []string {
	var first, last int
	sheet, cells, ok := strings.Cut(v.Formula1, "!")
	if !ok {
		return nil
	}
	if n, _ := fmt.Sscanf(cells, "$A$%d:$A$%d", &first, &last); n == 0 || sheet != "'"+strings.ReplaceAll(w.GetSheetName(2), "'", "''")+"'" {
		w.t.Fatalf("a dropdown is fed from %s", v.Formula1)
	}
	return slices.Concat(w.rows(2)[first-1 : max(first, last)]...)
}

func (w filledTemplate) save(values []string) string {
	file := filepath.Join(w.t.TempDir(), "filled.xlsx")
	if err := w.SetSheetRow(w.GetSheetName(0), "A2", &values); err != nil {
		w.t.Fatal(err)
	}
	if err := w.SaveAs(file); err != nil {
		w.t.Fatal(err)
	}
	return file
}

type exportedSchema struct {
	Fields []struct {
		Name, Type, Example string
		Constraints         struct {
			Required, Unique bool
			Enum             []string
			Pattern          string
		}
	}
}

func schemaOf(t *testing.T, p *Project) (schema exportedSchema) {
	t.Helper()
	if err := json.Unmarshal(export(t, p, "table-schema"), &schema); err != nil {
		t.Fatal(err)
	}
	return schema
}

// A cataloguer takes the example, or else the first choice of the dropdown.
func TestFilledTemplatesPass(t *testing.T) {
	byType := map[string]string{"date": "1904-03", "datetime": "1904-03", "edtf": "1904-03", "url": "https://example.org/", "uri": "urn:x", "email": "a@example.org", "coordinates": "30, -91"}
	for _, name := range fields.Builtins() {
		t.Run(name, func(t *testing.T) {
			p := open(t, name)
			book, columns, schema := openTemplate(t, p), p.compiled.Columns(), schemaOf(t, p)
			var headers, values []string
			for i, input := range book.inputs() {
				field, value := schema.Fields[i], "0012"
				if list := book.dropdown(input); field.Example != "" {
					value = field.Example
				} else if list != nil {
					value = list[0]
				} else if typical, ok := byType[columns[i].Field.Type]; ok {
					value = typical
				}
				if k := field.Constraints; k.Enum != nil && !slices.Contains(k.Enum, value) || k.Pattern != "" && !regexp.MustCompile("^"+k.Pattern+"$").MatchString(value) {
					t.Errorf("the Table Schema refuses %q in %s", value, field.Name)
				}
				standsAlone := columns[i].Field.Name == "Et Al"                                                    // MODS allows no name beside it
				mayNotFit := columns[i].Field.Name == "encoding" && columns[i].Field.Obligation != fields.Required // the date's example
				if columns[i].Field.Obligation == fields.NotRecommended || standsAlone || mayNotFit {
					value = ""
				}
				headers, values = append(headers, field.Name), append(values, value)
			}
			text := bytes.NewBuffer(export(t, p, "csv"))
			inCSV, _ := csv.NewReader(strings.NewReader(strings.TrimPrefix(text.String(), "\ufeff"))).ReadAll()
			if want := [][]string{headers}; !cmp.Equal(book.rows(0), want) || !cmp.Equal(inCSV, want) {
				t.Errorf("the headers differ:\n%q\n%q\n%q", want, book.rows(0), inCSV)
			}
			if err := csv.NewWriter(text).WriteAll([][]string{values}); err != nil {
				t.Fatal(err)
			}
			file := filepath.Join(t.TempDir(), "filled.csv")
			saveFile(t, file, text.String())
			if findings, summary := runOnSheets(t, p, book.save(values), file); summary.Records != 2 || slices.ContainsFunc(findings, func(f validator.Finding) bool {
				// The two files hold the same record. Choices made column by column can earn a warning.
				return f.Severity == "error" && !strings.HasSuffix(f.Rule, ".duplicate")
			}) {
				t.Errorf("%d records: %+v", summary.Records, findings)
			}
			eachHeaderNamesItsField(t, p)
		})
	}
}

// eachHeaderNamesItsField puts debris in each column, since its finding names the column's field.
func eachHeaderNamesItsField(t *testing.T, p *Project) {
	t.Helper()
	var want, got []string
	for _, column := range p.compiled.Columns() {
		want = append(want, column.Field.ID)
	}
	findings, summary := runOnSheets(t, p, openTemplate(t, p).save(slices.Repeat([]string{"#REF!"}, len(want))))
	for _, f := range findings {
		if f.Rule == "record.debris" {
			got = append(got, f.Field)
		} else if strings.HasPrefix(f.Rule, "record.") && f.Rule != "record.schema" { // some columns exclude each other
			t.Errorf("%+v", f)
		}
	}
	if diff := cmp.Diff(want, got); diff != "" || summary.Records != 1 {
		t.Errorf("%d records; %s", summary.Records, diff)
	}
}

func TestAwkwardHeadersNameTheirFields(t *testing.T) {
	for _, list := range []string{
		`[{name: Example}, {name: Values}, {name: Column}, {name: Obligation}]`, // the guide sheet's headings
		`[{name: Only, examples: Only, values: Only}]`,
		`[{name: "=1+1"}, {name: "a < b & _x000D_"}, {name: Date, id: a}, {name: date, id: b}, {name: C, column: D}, {name: D, id: e}]`,
		`[{name: "Name:Part", id: a}, {name: Name, subelements: {name: Part}, attributes: {name: type, column: kind}}, {name: B, subelements: {name: Name, subelements: {name: Type}}}]`,
	} {
		eachHeaderNamesItsField(t, openSheetProfile(t, "title: Only\nfields: "+list))
	}
}

const teachingProfile = `
title: T
base_url: https://example.org/guide
labels: {records sheet: "A/B: it's a name longer than Excel allows", guide sheet: History, lists sheet: "It's"}
fields:
  - {name: Kind, obligation: R, repeatable: no, values: ["software, multimedia", "=1+1", "a|b", "_x000D_", "<0012>"]}
  - {name: Genre, repeatable: no, open: yes, values: [map, poster]}
  - name: Name
    path: name
    examples: <name><namePart>Kate Chopin</namePart><role>aut</role></name>
    subelements:
      - {name: Part, path: namePart, obligation: R, repeatable: no, instructions: "Give it *in full*."}
      - {name: Role, path: role, repeatable: no, rules: {id: listed, message: Use a code., values: [aut, pht]}}
  - {name: Old, obligation: prohibited, subelements: {name: Inner}}
  - {name: Pages, repeatable: no, type: integer, unique: yes}
  - {name: LONG, guidance: {spreadsheet: LONG}, examples: LONG}
`

func TestTemplateAsksAboutLocalLanguageCodes(t *testing.T) {
	book := openTemplate(t, openSheetProfile(t, "title: T\nfields: [{name: Language, repeatable: no, vocabulary: iso639-2b}]"))
	input := book.inputs()[0]
	offered := book.dropdown(input)
	if !slices.Contains(offered, "que") || slices.Contains(offered, "qaa") {
		t.Errorf("the dropdown should have que and not qaa, and has %v", offered)
	}
	if *input.ErrorStyle != "warning" {
		t.Errorf("a local code gets the alert %q", *input.ErrorStyle)
	}
}

func TestWorkbookTeachesTheGuide(t *testing.T) {
	p := openSheetProfile(t, strings.Replace(strings.Replace(teachingProfile, "LONG", "Long "+strings.Repeat("𝔸", 20), 1), "LONG", strings.Repeat("𝔸", 300), 2))
	book := openTemplate(t, p)
	equal := func(what string, got, want any) {
		t.Helper()
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", what, diff)
		}
	}
	equal("a second export", export(t, p, "xlsx"), export(t, p, "xlsx"))
	equal("names", book.GetSheetList(), []string{"A B  it's a name longer than…", "History 2", "It's"})
	records, guide := book.GetSheetName(0), book.GetSheetName(1)
	visible, _ := book.GetSheetVisible("It's")
	panes, _ := book.GetPanes(records)
	equal("lists shown, header frozen", []bool{visible, panes.Freeze && panes.YSplit == 1}, []bool{false, true})
	equal("headers", book.rows(0)[0][:5], []string{"Kind", "Genre", "Name: Part", "Name: Role", "Pages"})

	var alerts, fills []string
	inputs := book.inputs()
	for i, input := range inputs {
		if len(utf16.Encode([]rune(*input.PromptTitle))) > 32 || len(utf16.Encode([]rune(*input.Prompt))) > 255 {
			t.Errorf("too long for Excel: %s, %s", *input.PromptTitle, *input.Prompt)
		}
		alerts = append(alerts, "")
		if input.ShowErrorMessage {
			alerts[i] = *input.ErrorStyle
		}
		letters, _ := excelize.ColumnNumberToName(i + 1)
		below, _ := book.GetColStyle(records, letters)
		header, _ := book.GetCellStyle(records, letters+"1")
		text, _ := book.GetStyle(below)
		colour, _ := book.GetStyle(header)
		equal("number format", text.NumFmt, 49)
		fills = append(fills, colour.Fill.Color...)
	}
	equal("alerts", alerts, []string{"stop", "", "", "warning", "", ""})
	equal("a required part of an optional field looks optional", []bool{fills[2] == fills[1], fills[2] == fills[0]}, []bool{true, false})
	equal("closed list", book.dropdown(inputs[0]), []string{"software, multimedia", "=1+1", `a\|b`, "_x000D_", "<0012>"})
	equal("open list", book.dropdown(inputs[1]), []string{"map", "poster"})
	equal("a rule's list", book.dropdown(inputs[3]), []string{"aut", "pht"})
	equal("prompt", *inputs[2].Prompt, "Optional; required if Name is used\nGive it in full.\nExample: Kate Chopin\nPut | between several values.")
	equal("guide", book.rows(1)[5], []string{"C · Name: Part", "Optional; required if Name is used", "yes", "Give it in full.", "", "Kate Chopin"})
	_, link, _ := book.GetCellHyperLink(guide, "A4")
	equal("link", link, "https://example.org/guide/fields/kind.html")
	_, link, _ = openTemplate(t, openSheetProfile(t, "title: T\nfields: [{name: A}, {name: B}]")).GetCellHyperLink("Guide", "A5")
	equal("link without base_url", link, "'Records'!$B$2")

	schema := schemaOf(t, p).Fields
	equal("required", []bool{schema[0].Constraints.Required, schema[2].Constraints.Required}, []bool{true, false})
	equal("enum", []int{len(schema[0].Constraints.Enum), len(schema[1].Constraints.Enum)}, []int{5, 0})
	equal("type", fmt.Sprint(schema[4].Type, schema[4].Constraints.Unique), "integertrue")
	roles := regexp.MustCompile("^" + schema[3].Constraints.Pattern + "$")
	for cell, want := range map[string]bool{"aut": true, "aut | pht|aut": true, "author": false, "aut|x": false} {
		equal(cell, roles.MatchString(cell), want)
	}
}

func manyFields(t testing.TB, n int) *Project {
	var profile strings.Builder
	profile.WriteString("title: T\nfields:\n")
	for i := range n {
		fmt.Fprintf(&profile, "  - {name: Field %d, instructions: Enter the value %[1]d as it is given., values: [a%[1]d, b], examples: b}\n", i)
	}
	return openSheetProfile(t, profile.String())
}

func TestWorkbookSaysWhichColumnsExcelCannotHold(t *testing.T) {
	data, omitted, err := template.Workbook(manyFields(t, 16_385).compiled)
	if len(data) == 0 || err != nil || len(omitted) != 1 || !strings.Contains(omitted[0], `"Field 16384"`) {
		t.Error(omitted, err)
	}
}

func BenchmarkWorkbook(b *testing.B) {
	projects := map[string]*Project{"ldl": open(b, "ldl"), "200": manyFields(b, 200), "2000": manyFields(b, 2000)}
	for name, p := range projects {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				export(b, p, "xlsx")
			}
		})
	}
}
