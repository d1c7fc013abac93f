package sheet

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

// textRow writes a row of texts, whose empty cells are left out.
func textRow(number int, cells ...string) string {
	row := fmt.Sprintf(`<row r="%d">`, number)
	for i, cell := range cells {
		if cell != "" {
			row += fmt.Sprintf(`<c r="%s" t="inlineStr"><is><t>%s</t></is></c>`, CellName(i+1, number), cell)
		}
	}
	return row + "</row>"
}

func TestMergedCells(t *testing.T) {
	rows := textRow(1, "Harbour views") + textRow(2, "Title", "About") + textRow(3, "", "Date", "Note") +
		textRow(4, "Pier", "1901", "mergeCells") + textRow(5, "Quay") + textRow(6) + textRow(7, "Dock") + textRow(8, "Boat")
	merges := ""
	for _, ref := range []string{"C4:C5", "A1:C1", "A2:A3", "B2:C2", "B4:B7", "A8:C8", "D4:D9", "A9"} {
		merges += `<mergeCell ref="` + ref + `"/>`
	}
	for _, gap := range []int{0, 100_000} {
		content := "<worksheet><sheetData>" + strings.Repeat(" ", gap) + rows + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>"
		expect(t, read("a.xlsx", pack(t, "", map[string]string{"xl/s.xml": content}), knows),
			"[S]", "3 Title¦Date¦Note", "4 Pier¦1901¦mergeCells", "5 Quay¦1901¦mergeCells", "7 Dock¦1901", "8 Boat")
	}
}

func TestNoticesCostOnlyTheirCell(t *testing.T) {
	styles := `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy"/></numFmts>
		<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`
	rows := textRow(1, "Title", "Date") + `<row><c><f>1+1</f><v/></c><c><v>7</v></c></row>
		<row><c t="s"><v>9</v></c></row>
		<row><c s="1"><v>36765</v></c><c s="2"><v>1995</v></c><c s="3"><v>36765</v></c><c s="2"><v>36765</v></c></row>`
	table, err := Open("a.xlsx", strings.NewReader(pack(t, rows, map[string]string{"xl/styles.xml": styles})), knows)
	must(t, err)
	var got []string
	for row, err := table.Next(); err != io.EOF; row, err = table.Next() {
		must(t, err)
		got = append(got, strings.Join(row.Cells, "¦"))
		for _, n := range row.Notices {
			got = append(got, fmt.Sprint(CellName(n.Column, n.Row), " ", n.Kind == Unreadable, " ", n.Message))
		}
	}
	expect(t, got, "¦7", "A2 true The cell holds a formula…", "", "A3 true The cell's text was not saved…",
		"2000-08-27¦1905¦2000-08-27¦2000", "A4 false The cell shows a date without a year…", "B4 false The cell shows the year 1905…")
}

func TestCarelessLinks(t *testing.T) {
	const links = "xl/_rels/workbook.xml.rels"
	rows := `<row><c t="s" s="4"><v>0</v></c></row>`
	for _, target := range []string{"s.xml", "xl/s.xml", `\xl\S.xml`, "%73.xml", "../xl/s.xml"} {
		parts := map[string]string{
			links:                  `<Relationships><Relationship Id="a" Target="` + target + `"/><Relationship Type="x/styles" Target="gone.xml"/></Relationships>`,
			"xl/sharedStrings.xml": "<sst><si><t>Title</t></si></sst>",
		}
		expect(t, read("a.xlsx", pack(t, rows, parts), knows), "[S]", "1 Title")
	}
	expect(t, read("a.xlsx", pack(t, rows, nil), knows), "cell A1: The cell's text was not saved…")
}

func TestCalendars(t *testing.T) {
	excel := calendar{}
	calc := calendar{libreOffice: true}
	mac := calendar{from1904: true}
	date := parseFormat(builtInFormat("14"))
	for _, c := range []struct {
		days         calendar
		stored, want string
	}{
		{excel, "0", "1900-01-00"},
		{excel, "1", "1900-01-01"},
		{excel, "59", "1900-02-28"},
		{excel, "60", "1900-02-29"},
		{excel, "61", "1900-03-01"},
		{excel, "-1.25", "1899-12-28T18:00:00"},
		{excel, "19040307", "19040307"},
		{calc, "1", "1899-12-31"},
		{calc, "60", "1900-02-28"},
		{calc, "61", "1900-03-01"},
		{calc, "-115858", "1582-10-15"},
		{calc, "-115859", "1582-10-04"},
		{calc, "-146027", "1500-02-29"},
		{mac, "0", "1904-01-01"},
		{mac, "-1461", "1899-12-31"},
	} {
		if got := date.show(c.stored, c.days); got != c.want {
			t.Errorf("%+v: %s is %s, want %s", c.days, c.stored, got, c.want)
		}
	}
	expect(t, []string{date.isoDate("1850-01-02T00:00:00Z")}, "1850-01-02")
}

func FuzzFormat(f *testing.F) {
	f.Add(`[<=99]"MS-"00.0#;\(0\);"-";@`, "-12.5")
	f.Add(`d-mmm`, "-5")
	f.Fuzz(func(t *testing.T, code, stored string) {
		if parseFormat(code).show(stored, calendar{libreOffice: true}) == "" && stored != "" {
			t.Error("the value is lost")
		}
	})
}
