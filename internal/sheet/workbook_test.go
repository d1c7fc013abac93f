package sheet

import (
	"archive/zip"
	"io"
	"maps"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"fieldguide/internal/testenv"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func saved(t testing.TB, f *excelize.File, options ...excelize.Options) string {
	var b strings.Builder
	must(t, f.Write(&b, options...))
	return b.String()
}

// pack makes a workbook of one worksheet from the XML of its rows.
func pack(t testing.TB, rows string, more map[string]string) string {
	parts := map[string]string{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="S" id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="/xl/s.xml"/><Relationship Type="x/sharedStrings" Id="b" Target="t.xml"/></Relationships>`,
		"xl/s.xml":                   "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
	}
	maps.Copy(parts, more)
	var b strings.Builder
	archive := zip.NewWriter(&b)
	for name, content := range parts {
		w, err := archive.Create(name)
		must(t, err)
		_, err = io.WriteString(w, content)
		must(t, err)
	}
	must(t, archive.Close())
	return b.String()
}

func TestCellValues(t *testing.T) {
	day := time.Date(1954, 3, 7, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		value        any
		format, want string
	}{
		{day, "m/d/yy", "1954-03-07"},
		{day, "yyyy-mm-dd hh:mm", "1954-03-07"},
		{day.Add(90 * time.Minute), `[$-409]d\ mmm\ yyyy;@`, "1954-03-07T01:30:00"},
		{day, "mmm-yy", "1954-03"},
		{day, `yyyy"d"`, "1954"},
		{1.5, "[h]:mm", "36:00:00"},
		{1900, "0.0E+00", "1900"},
		{1e21, "General", "1000000000000000000000"},
		{0.30000000000000004, "General", "0.3"},
		{12, "0000", "0012"},
		{12345, `000\-000`, "012-345"},
		{1.5, "0.00", "1.50"},
		{1.2345, "0.00", "1.2345"},
		{3, `[Red]0 "days"`, "3 days"},
		{12, `"MS-"0000`, "MS-0012"},
		{12, `"a;b "0`, "a;b 12"},
		{12, `"Box "General`, "Box 12"},
		{1234, `000\.000`, "001.234"},
		{1234567, `00\-00`, "12345-67"},
		{12.5, `0.00" cm"`, "12.50 cm"},
		{12.5, `0" cm"`, "12.5 cm"},
		{5551234, `[<=9999999]###\-####;\(###\)\ ###\-####`, "555-1234"},
		{2125551234, `[<=9999999]###\-####;\(###\)\ ###\-####`, "(212) 555-1234"},
		{-44, `0" AD";0" BC"`, "44 BC"},
		{-44, `0;[Red]0`, "-44"},
		{-7, `000`, "-007"},
		{0, `0;-0;"n.d."`, "n.d."},
		{5, `;;;`, "5"},
		{12345, `#,##0`, "12345"},
		{12345, `0.0,"K"`, "12345"},
		{-1234.5, `_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)`, "-1234.50"},
		{0.5, `# ?/?`, "0.5"},
		{0.07, "0.0%", "7.0%"},
		{7, `0"%"`, "7%"},
		{"12a", `"MS-"@`, "MS-12a"},
		{"12a", `"MS-"0000`, "12a"},
		{0.07, "0%", "7%"},
		{true, "General", "TRUE"},
		{"0012\r\nb", "@", "0012\nb"},
	} {
		for _, from1904 := range []bool{false, true} {
			f := excelize.NewFile()
			must(t, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
			style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
			must(t, err)
			must(t, f.SetSheetCol("Sheet1", "A1", &[]any{"Title", c.value}))
			must(t, f.SetCellStyle("Sheet1", "A2", "A2", style))
			expect(t, read("a.csv", saved(t, f), knows), "[Sheet1]", "1 Title", "2 "+c.want)
		}
	}
}

func TestStoredCells(t *testing.T) {
	const head = `<row><c t="s"><v>0</v></c></row>`
	shared := map[string]string{"xl/t.xml": `<sst><si><r><t>Ti</t></r><r><t>tle</t></r><rPh><t>x</t></rPh></si><si><t>` + strings.Repeat("x", maxCellSize) + `</t></si></sst>`}
	for rows, want := range map[string]string{
		`<row r="7"><c r="B7"><f>1</f><v>1.9E+3</v></c><c t="e"><v>#REF!</v></c></row>`:      "7 ¦1900¦#REF!",
		`<row><c t="str"><f>1</f><v/></c><c t="str"><v>a_x000D_b_x005F_x0041_</v></c></row>`: "2 ¦a\nb_x0041_",
		`<row><c>`: `row 2: The worksheet "S" is damaged…`,
		`<row><c r="ZZZZZZZZZZZZZZZZ2"><v>1</v></c></row>`:              "row 2: The row has more than…",
		"<row>" + strings.Repeat(`<c t="s"><v>1</v></c>`, 9) + "</row>": "row 2: The row holds more than…",
	} {
		expect(t, read("a.xlsx", pack(t, head+rows, shared), knows), "[S]", "1 Title", want)
	}
}

func TestWorksheets(t *testing.T) {
	f := excelize.NewFile()
	add := func(name, cell string, header ...string) {
		_, err := f.NewSheet(name)
		must(t, err)
		must(t, f.SetSheetRow(name, cell, &header))
		must(t, f.SetSheetRow(name, "A5", &[]string{"a", "b"}))
	}
	must(t, f.SetCellStr("Sheet1", "A1", "Read me first"))
	add("Lists", "A1", "Title", "Date", "Note", "More")
	add("Box 1", "A1", "Title", "Date")
	add("Box 2", "A3", "Title", "Date", "Note")
	add("Guide", "A1", "Field", "Obligation", "Note")
	must(t, f.SetCellStr("Box 2", "A1", "Maps"))
	must(t, f.SetSheetVisible("Lists", false))
	for _, known := range []func(string) bool{knows, nil} {
		expect(t, read("a.xlsx", saved(t, f), known), "[Box 2]", "3 Title¦Date¦Note", "5 a¦b", "[Box 1]", "1 Title¦Date", "5 a¦b")
	}
	expect(t, read("a.xlsx", saved(t, f), func(h string) bool { return h == "More" }), "[Lists]", "1 Title…", "5 a¦b")
}

func TestRefusedWorkbooks(t *testing.T) {
	expect(t, read("a.xlsx", saved(t, excelize.NewFile(), excelize.Options{Password: "x"}), nil), "The workbook is protected by a password…")
	expect(t, read("a.xlsx", saved(t, excelize.NewFile()), nil), "The file is empty…")
	expect(t, read("a.xls", "\xD0\xCF\x11\xE0", nil), "The file is an Excel 97-2003 workbook…")
	expect(t, read("a.ods", pack(t, "", map[string]string{"content.xml": ""}), nil), "The file is an OpenDocument file…")
	expect(t, read("a.xlsx", pack(t, strings.Repeat(" ", freeBytes), nil), nil), "The workbook unpacks to more than 500 times…")
}

func TestCorpusWorkbook(t *testing.T) {
	name := testenv.Corpus(t, "sheets", "CollectionX.xlsx")
	reference, err := excelize.OpenFile(name)
	must(t, err)
	defer reference.Close()
	want, err := reference.GetRows("Metadata")
	must(t, err)
	in, err := os.Open(name)
	must(t, err)
	defer in.Close()
	table, err := Open(name, in, nil)
	must(t, err)
	expect(t, append(table.OtherSheets, table.Worksheet), "Metadata")
	for i, cells := range want[1:] {
		if len(cells) > 0 {
			row, err := table.Next()
			if err != nil || row.Number != i+2 {
				t.Fatalf("row %d is read as %d: %v", i+2, row.Number, err)
			}
			expect(t, row.Cells, cells...)
		}
	}
}
