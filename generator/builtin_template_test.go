package generator

// These tests fill the real workbook of each built-in profile as a cataloguer would: from what the
// header's colour, the prompt and the dropdown show, with no look at the profile.

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

const (
	starterFile  = "starter/fieldguide.yaml"
	requiredFill = "14625A" // dark green
)

// officialSchemas has, for each profile, the file among the shared schemas that its records must fit.
var officialSchemas = map[string]string{
	"ldl":       "mods/mods-3-7.xsd",
	"ctda":      "mods/mods-3-5.xsd",
	"mods":      "mods/mods-3-8.xsd",
	"dc":        "dc/oai_dc.xsd",
	starterFile: "mods/mods-3-8.xsd",
}

// shownColumn is what a cataloguer sees of a column.
type shownColumn struct {
	header   string
	required bool
	value    string // the prompt's example, or else the first choice of the dropdown
}

var promptExample = regexp.MustCompile(`(?m)^Example: (.+)$`)

func shownColumns(t *testing.T, book filledTemplate) []shownColumn {
	t.Helper()
	headers := book.rows(0)[0]
	var all []shownColumn
	for i, input := range book.inputs() {
		cell, _ := excelize.CoordinatesToCellName(i+1, 1)
		styleID, _ := book.GetCellStyle(book.GetSheetName(0), cell)
		style, err := book.GetStyle(styleID)
		if err != nil {
			t.Fatal(err)
		}
		column := shownColumn{header: headers[i], required: slices.Contains(style.Fill.Color, requiredFill)}
		example := promptExample.FindStringSubmatch(*input.Prompt)
		if example != nil {
			column.value = example[1]
		} else if input.Formula1 != "" {
			column.value = book.dropdown(input)[0]
		}
		all = append(all, column)
	}
	return all
}

// convertRow converts a sheet of one row, and returns the record's file and the findings.
func convertRow(t *testing.T, p *Project, sheet string) (string, []validator.Finding) {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "records")
	conversion, err := p.NewConversion(folder)
	if err != nil {
		t.Fatal(err)
	}
	var findings []validator.Finding
	_, _, err = conversion.Run(t.Context(), []string{sheet}, validator.Options{}, func(r *validator.Result) error {
		findings = append(findings, r.Findings...)
		return nil
	})
	files, _ := filepath.Glob(filepath.Join(folder, "*.xml"))
	if err != nil || len(files) != 1 {
		t.Fatalf("wrote %q, with the error %v", files, err)
	}
	return files[0], findings
}

func expectNoErrors(t *testing.T, findings []validator.Finding) {
	t.Helper()
	for _, f := range findings {
		if f.Severity == rules.Error {
			t.Errorf("%s %s [%s]", f.Cell, f.Message, f.Rule)
		}
	}
}

// expectGoodRecord holds a filled sheet, and the record made of it, to the profile. It returns the record's file.
func expectGoodRecord(t *testing.T, p *Project, sheet string) string {
	t.Helper()
	record, findings := convertRow(t, p, sheet)
	expectNoErrors(t, findings)
	expectNoErrors(t, findingsOf(t, p, sheet, record))
	for _, f := range findings {
		if f.Rule == "record.lost" || f.Rule == "simple" { // the dc profile's warning of DCMI terms in oai_dc
			t.Errorf("%s %s [%s]", f.Cell, f.Message, f.Rule)
		}
	}
	return record
}

func expectValidByXmllint(t *testing.T, record, schema string) {
	t.Run("xmllint", func(t *testing.T) {
		schemas := testenv.Corpus(t, "schemas")
		cmd := exec.Command(testenv.Tool(t, "xmllint"), "--nonet", "--noout", "--schema", filepath.Join(schemas, schema), record)
		cmd.Env = append(os.Environ(), "XML_CATALOG_FILES="+filepath.Join(schemas, "catalog.xml"))
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, out)
		}
	})
}

func TestRequiredColumnsAreEnough(t *testing.T) {
	for name, schema := range officialSchemas {
		t.Run(name, func(t *testing.T) {
			p := open(t, name)
			book := openTemplate(t, p)
			var row []string
			for i, column := range shownColumns(t, book) {
				// mods and dc require nothing, and an empty row is no record, so the title is always given.
				isTitle := i == 0
				if !column.required && !isTitle {
					column.value = ""
				} else if column.value == "" {
					t.Errorf("%s shows neither an example nor a dropdown", column.header)
				}
				row = append(row, column.value)
			}
			expectValidByXmllint(t, expectGoodRecord(t, p, book.save(row)), schema)
		})
	}
}

// ownValues are for the columns in which the example, or a year, does not fit the rest of the row.
var ownValues = map[string]string{
	"Name: Et Al":       "|and others", // MODS wants it in a name of its own
	"Subject: Temporal": "1904",        // the next column says w3cdtf
}

func TestEveryColumnCanBeFilled(t *testing.T) {
	for name, schema := range officialSchemas {
		t.Run(name, func(t *testing.T) {
			p := open(t, name)
			book := openTemplate(t, p)
			var row []string
			for _, column := range shownColumns(t, book) {
				row = append(row, cmp.Or(ownValues[column.header], column.value, "1904"))
			}
			record := expectGoodRecord(t, p, book.save(row))
			if name != "dc" { // its template has the DCMI terms too, which oai_dc.xsd does not know
				expectValidByXmllint(t, record, schema)
			}
		})
	}
}

// Sheets that were filled in the first release's templates lack the columns of attributes.
func TestSheetsWithoutAttributeColumnsStillPass(t *testing.T) {
	const ldlRequired = "Title: Title,Identifier,Type of Resource,Contributing Repository,Digital Collection,Relation," +
		"Physical Location,Institution Web Site,Contact Information,Record Info: Record Origin," +
		"Record Info: Record Creation Date,Record Info: Language of Cataloging"
	const ldlValues = "Levee,0012,text,A Library,Rivers,https://louisianadigitallibrary.org/islandora/object/a-b:collection," +
		"A Library,https://example.org/,Write to a@example.org,Typed,2021-03-15,eng"
	sheets := map[string]string{
		"ldl": ldlRequired + ",Date,Name: Name Part,Name: Role Term,Language: Language Term,Note,Genre,Standardized Rights Statement\n" +
			ldlValues + ",1920|1929,Ames|Birch,Author|pht,French|eng|Spanish,Torn,maps,In Copyright\n",
		"ctda": "Title: Title,Name: Name Part,Name: Role,Resource Type,Date,Physical Description: Extent,Aggregation Tag," +
			"Subject: Name,Held By,Handle,Identifier,Rights,Record Information: Language of Cataloging\n" +
			"Levee,Ames|Birch,Author|Editor,text,1920|1929,1 map,CHO,Cole,A Library,11134/1,0012,Free to use,eng\n",
		"mods": "Title: Title,Name: Role: Role Term,Origin Info: Agent,Subject: Name,Related Item: Location,Extension\n" +
			"Levee,Author,Weir Press,Cole,https://example.org/,Checked\n",
	}
	for name, text := range sheets {
		t.Run(name, func(t *testing.T) {
			file := filepath.Join(t.TempDir(), "old.csv")
			saveFile(t, file, text)
			expectNoErrors(t, findingsOf(t, open(t, name), file))
		})
	}
}

func TestLDLRowIsWrittenAsItsGuideShows(t *testing.T) {
	file := filepath.Join(t.TempDir(), "batch.csv")
	saveFile(t, file, "Name: Name Part,Name: Role Term,Name: type,Date,Date: point,Language: Language Term\n"+
		"Ames|Weir Press,Author|Publisher,personal|corporate,1920|1929,start|end,fre|Spanish\n")
	record, _ := convertRow(t, open(t, "ldl"), file)
	indented, err := os.ReadFile(record)
	if err != nil {
		t.Fatal(err)
	}
	got := regexp.MustCompile(`\n *`).ReplaceAllString(string(indented), "")
	for _, want := range []string{
		`<name type="corporate"><namePart>Weir Press</namePart><role>` +
			`<roleTerm type="text" authority="marcrelator">Publisher</roleTerm>` +
			`<roleTerm type="code" authority="marcrelator">pbl</roleTerm></role></name>`,
		`<dateIssued encoding="w3cdtf" keyDate="yes" point="start">1920</dateIssued>` +
			`<dateIssued encoding="w3cdtf" point="end">1929</dateIssued>`,
		`<language><languageTerm type="code" authority="iso639-2b">fre</languageTerm><languageTerm type="text">French</languageTerm></language>`,
		`<language><languageTerm type="code" authority="iso639-2b">spa</languageTerm><languageTerm type="text">Spanish</languageTerm></language>`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("the record lacks %s:\n%s", want, indented)
		}
	}
}
