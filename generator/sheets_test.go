package generator

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

func runOnSheets(t *testing.T, p *Project, paths ...string) (findings []validator.Finding, summary validator.Summary) {
	t.Helper()
	v, err := validator.New(p.compiled.Set)
	if err == nil {
		summary, err = v.Run(t.Context(), paths, validator.Options{}, func(r *validator.Result) error {
			findings = append(findings, r.Findings...)
			return nil
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	return findings, summary
}

// The counts and cells were found in the files with Python's csv module and openpyxl.
var realSheets = map[string]struct {
	separator, fields string
	records           int
	cells             map[string]string // by rule
}{
	"cb-demo-metadata.csv": {";", `[{name: Object, column: objectid, obligation: R, unique: yes}, {name: Date, type: date}, {name: Latitude, type: number},
		{name: Identifier, obligation: RE}, {name: Type, values: [Image, StillImage, MovingImage, Sound, Text]},
		{name: Statement, column: rightsstatement, obligation: R, type: url}, {name: Publisher, obligation: R}]`,
		7, map[string]string{"identifier.missing": "K6", "type.value": "L4", "statement.missing": "P8", "publisher.missing": "A1"}},
	"contentdm-uwt-export.csv": {";", `[{name: Title, obligation: R}, {name: Date, type: date}, {name: Collection, column: Digital Collection, obligation: R},
		{name: Identifier, column: Digital ID Number, unique: yes}, {name: Format, pattern: "[a-z]+/[a-z0-9]+"}, {name: Parts, column: compound, type: integer}]`,
		24, map[string]string{"collection.missing": "S2 S3 S4", "date.format": "D17", "format.pattern": "AE5 AE9 AE13 AE17 AE21 AE25"}},
	"knoxgardens-pipe-delimited.csv": {";", `[{name: Title, column: metadata.mods.titleInfotitle, obligation: R, unique: yes},
		{name: Stamp, column: headerdatestamp, type: datetime}, {name: Place, column: metadata.mods.subject.1.cartographicscoordinates, type: coordinates}]`,
		112, map[string]string{"title.duplicate": "BH7 BH11 BH15"}},
	"ucsb-bom.csv": {"|", `[{name: Type, obligation: R, values: Map set}, {name: License, obligation: R, type: url}, {name: Issued, column: issued_label, type: edtf}]`,
		1, map[string]string{"issued.format": "V2"}},
	"ucsb-mcpeak-utf8problems.csv": {"|", `[{name: Title, obligation: R}, {name: Subject, column: lc_subject, obligation: RE},
		{name: Created, column: [created_start, created_finish], type: date}, {name: Form, column: form_of_work, type: url}]`,
		56, map[string]string{"subject.missing": "D40 D41 D42 D43 D44 D45 D46 D47 D48 D49 D50 D51"}},
	"workbench-lsu-museum-of-art.csv": {"|", `[{name: Title, obligation: R}, {name: Identifier, column: id, obligation: R, unique: yes},
		{name: Year, column: field_record_origin, obligation: RE}, {name: Role, column: field_role_1, values: art}]`,
		101, map[string]string{"title.missing": "Z2", "year.missing": "T2", "role.value": "W2"}},
	"CollectionX.xlsx": {";", `[{name: Title, obligation: R}, {name: File, column: File Name, obligation: R}, {name: Identifier, type: integer, unique: yes},
		{name: Child, pattern: '\d\d'}, {name: Date, column: [Date Created, Date Captured, Record Creation Date], obligation: R, pattern: '200[78]-11-\d\d'}]`,
		34, map[string]string{"file.missing": "D21"}},
}

func TestRealSheets(t *testing.T) {
	files, err := os.ReadDir(testenv.Corpus(t, "sheets"))
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		t.Run(file.Name(), func(t *testing.T) {
			want, ok := realSheets[file.Name()]
			if !ok {
				t.Fatal("there is no profile for this sheet")
			}
			p := openSheetProfile(t, fmt.Sprintf("title: T\nsheet: {separator: %q}\nfields: %s", want.separator, strings.ReplaceAll(want.fields, "\t", " ")))
			findings, summary := runOnSheets(t, p, testenv.Corpus(t, "sheets", file.Name()))
			cells := map[string]string{}
			for _, f := range findings {
				if f.Rule != rules.Undocumented || f.Line != 1 { // the profiles describe only some of the columns
					cells[f.Rule] = strings.TrimSpace(cells[f.Rule] + " " + f.Cell)
				}
			}
			if diff := cmp.Diff(want.cells, cells); diff != "" || summary.Records != want.records {
				t.Errorf("%d records, want %d\n%s", summary.Records, want.records, diff)
			}
		})
	}
}
