package sheet

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"fieldguide/internal/testenv"
)

func knows(header string) bool { return header == "Title" || header == "Date" || header == "Note" }

// read returns a line for each row and each fault, and the name of each worksheet.
func read(name, content string, known func(string) bool) (lines []string) {
	table, err := Open(name, strings.NewReader(content), known)
	if err != nil {
		return []string{err.Error()}
	}
	defer table.Close()
	for more := true; more; more = table.NextSheet() {
		if table.Worksheet != "" {
			lines = append(lines, "["+table.Worksheet+"]")
		}
		for row, err := table.Header, error(nil); err != io.EOF; row, err = table.Next() {
			if err != nil {
				lines = append(lines, err.Error())
			} else {
				lines = append(lines, fmt.Sprint(row.Number, " ", strings.Join(row.Cells, "¦")))
			}
		}
	}
	return lines
}

// expect compares lines. One that ends in … need only start the same.
func expect(t *testing.T, got []string, want ...string) {
	t.Helper()
	for i := range min(len(got), len(want)) {
		if start, ok := strings.CutSuffix(want[i], "…"); ok && strings.HasPrefix(got[i], start) {
			got[i] = want[i]
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func inUTF16(text string) string {
	out, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return out
}

const unclosed = ": The cell starts with a quotation mark that is not closed…"

var textCases = []struct {
	name, content string
	want          []string
}{
	{"semicolons", "Title;Date\r\na, b, c;1,5\r\n", []string{"1 Title¦Date", "2 a, b, c¦1,5"}},
	{"pipes", "Title|Date\ra, b|1\r", []string{"1 Title¦Date", "2 a, b¦1"}},
	{"pipes in values", "Title,Date\na|b|c,1,\nd|e|f,2,\n", []string{"1 Title¦Date", "2 a|b|c¦1¦", "3 d|e|f¦2¦"}},
	{"sep line", "\uFEFFsep=^\r\nTitle^Date\na^1\x1A", []string{"1 Title¦Date", "2 a¦1"}},
	{"UTF-16", inUTF16("Title\tDate\n𝄞é\t1"), []string{"1 Title¦Date", "2 𝄞é¦1"}},
	{"UTF-16 cut off", inUTF16("Title\tDate\na\t1\nb") + "x", []string{"1 Title¦Date", "2 a¦1", "row 3: The file is saved as UTF-16, but…"}},
	{"Windows-1252", "Title,Date\n\x93Caf\xE9\x94,1\x962\nCAF\xC9\x94,don\x92t", []string{"1 Title¦Date", "2 “Café”¦1–2", "3 CAFÉ”¦don’t"}},
	{"Mac Roman", "Title,Date\nCaf\x8E,1\xD02\nkelp\xCA,", []string{"1 Title¦Date", "2 Café¦1–2", "3 kelp\u00A0¦"}},
	{"rows in two encodings", "Title,Date\nCafé,1\nCaf\xE9,2", []string{"1 Title¦Date", "2 Café¦1", "3 Café¦2"}},
	{"another script", "Title,Date\n\xCC\xEE\xF1\xEA\xE2\xE0,1\nb,2", []string{"1 Title¦Date", "2 Москва¦1", "3 b¦2"}},
	{"Shift-JIS", "Title,Date\n\x93\x8C\x8B\x9E,1", []string{"row 1: The file is not UTF-8. It seems to be in Shift-JIS…"}},
	{"UTF-8 cut off", "Title,Date\nCaf\xC3,1", []string{"1 Title¦Date", "cell A2: The cell is in an unknown encoding…"}},
	{"title", "Maps, 1904\n\nTitle;Date;Note\na;1;x\n;;\nb;2\n", []string{"3 Title¦Date¦Note", "4 a¦1¦x", "6 b¦2"}},
	{"padded title", "Title,,\n,,\n Title\u00A0,Date,Note\na,1,x", []string{"3 Title¦Date¦Note", "4 a¦1¦x"}},
	{"value like a header", "Name,Kind\na,b\nc,Note", []string{"1 Name¦Kind", "2 a¦b", "3 c¦Note"}},
	{"one column", "Title\na\nb, c\nd", []string{"1 Title", "2 a", "3 b, c", "4 d"}},
	{"line break", "Title,Date\n\"a\r\n\"\"b\"\"\",1\nc, \"2,3\" ", []string{"1 Title¦Date", "2 a\n\"b\"¦1", "3 c¦2,3"}},
	{"stray quotes", "Title,Date\n12\" disc,=\"0012\"\n\"Dixie\" and others,2", []string{"1 Title¦Date", "2 12\" disc¦0012", "3 \"Dixie\" and others¦2"}},
	{"never closed", "Title,Date\na,\"1\nb,2\n", []string{"1 Title¦Date", "cell B2" + unclosed, "3 b¦2"}},
	{"closed by a later cell", "Title,Date\n\"a,1\n\"b\",2\n", []string{"1 Title¦Date", "cell A2" + unclosed, "3 b¦2"}},
	{"unclosed header", "\"Title,Date\na,1\n", []string{"cell A1" + unclosed}},
	{"zero byte", "Title,Date\na,1\x00", []string{"1 Title¦Date", "cell B2: The cell holds a zero byte…"}},
	{"empty", "\uFEFF\n,,\n", []string{"The file is empty…"}},
	{"web page", "\n<!DOCTYPE html><html>", []string{"The file is a web page…"}},
	{"PDF", "%PDF-1.7", []string{"The file is a PDF document…"}},
	{"picture", "\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR", []string{"The file is neither text nor…"}},
	{"old workbook", "\xD0\xCF\x11\xE0", []string{"Despite its name, the file is in an older…"}},
	{"cut-off workbook", "PK\x03\x04", []string{"The workbook is damaged…"}},
}

func TestText(t *testing.T) {
	for _, c := range textCases {
		t.Run(c.name, func(t *testing.T) {
			expect(t, read("a.csv", c.content, knows), c.want...)
			expect(t, read("a.xlsx", c.content, nil), c.want...)
		})
	}
}

func TestLateInTheFile(t *testing.T) {
	filler := strings.Repeat("a plain title that is long enough to fill the window,1904\r\n", 49_998)
	lines := read("a.csv", "Title,Date\n"+filler+"Caf\xE9,1\n\"b,2\n"+filler, knows)
	expect(t, lines[49_999:50_001], "50000 Café¦1", "cell A50001"+unclosed)
	expect(t, lines[len(lines)-1:], "99999 a plain…")
}

func TestTextLimits(t *testing.T) {
	for row, want := range map[string]string{
		strings.Repeat("x", maxCellSize+1):                 "cell A2: The cell holds more than 1 MB…",
		strings.Repeat(strings.Repeat("x", 1<<19)+",", 17): "row 2: The row holds more than 8 MB…",
		strings.Repeat("x,", maxColumns):                   "row 2: The row has more than 16,384 columns…",
	} {
		expect(t, read("a.csv", "Title,Date\n"+row, knows), "1 Title¦Date", want)
	}
}

func TestReadErrorIsNotTheEnd(t *testing.T) {
	broken := errors.New("the disk is gone")
	table, err := Open("a.csv", io.MultiReader(strings.NewReader(strings.Repeat("a,b\n", 200)), iotest.ErrReader(broken)), nil)
	rows := 0
	for ; err == nil; rows++ {
		_, err = table.Next()
	}
	if err != broken || rows != 200 {
		t.Errorf("got %v on call %d", err, rows)
	}
}

func TestRowsAcrossWindows(t *testing.T) {
	const row = "\"é\"\"\r\nb\",c\r\n"
	for shift := range len(row) {
		lines := read("a.csv", "Title,Date"+strings.Repeat(" ", shift)+"\n"+strings.Repeat(row, 25_000), knows)
		for i, line := range lines[1:] {
			if line != fmt.Sprint(i+2, " é\"\nb¦c") || len(lines) != 25_001 {
				t.Fatalf("shifted by %d: %q among %d rows", shift, line, len(lines))
			}
		}
	}
}

func TestCorpus(t *testing.T) {
	for _, name := range []string{
		"sheets/cb-demo-metadata.csv", "sheets/contentdm-uwt-export.csv", "sheets/knoxgardens-pipe-delimited.csv", "sheets/ucsb-bom.csv",
		"sheets/ucsb-mcpeak-utf8problems.csv", "sheets/workbench-lsu-museum-of-art.csv", "dctap/DataCiteXMLUsingShapes.csv", "dctap/SimpleBookTAP.csv",
		"dctap/TAP_Samvera_MODS_to_RDF_direct_mappings.csv", "dctap/ap_recipe.csv", "dctap/dcat-ap.csv",
	} {
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(testenv.Corpus(t, name))
			if err != nil {
				t.Fatal(err)
			}
			clean := bytes.TrimPrefix(data, []byte("\uFEFF"))
			if strings.Contains(name, "utf8problems") { // no-break spaces in Mac Roman
				clean = bytes.ReplaceAll(clean, []byte("\xCA"), []byte("\u00A0"))
			}
			reference := csv.NewReader(bytes.NewReader(clean))
			if strings.Contains(name, "pipe") {
				reference.Comma = '|'
			}
			records, err := reference.ReadAll()
			if err != nil {
				t.Fatal(err)
			}
			for i, name := range records[0] {
				records[0][i] = strings.TrimSpace(name)
			}
			var want []string
			for i, cells := range records {
				if slices.ContainsFunc(cells, isFilled) {
					want = append(want, fmt.Sprint(i+1, " ", strings.Join(cells, "¦")))
				}
			}
			expect(t, read(name, string(data), nil), want...)
		})
	}
}

func TestCells(t *testing.T) {
	expect(t, []string{CellName(4, 14), CellName(26, 1), CellName(27, 1), CellName(maxColumns, 2)}, "D14", "Z1", "AA1", "XFD2")
	expect(t, Split("\u00A0a \n b||c\\|d| C:\\e ", "|"), "a b", "c|d", `C:\e`)
	expect(t, Split("a|b", ""), "a|b")
	expect(t, []string{Undefuse("'=1"), Undefuse("'Tis"), Undefuse("'")}, "=1", "'Tis", "'")
	expect(t, slices.DeleteFunc([]string{"#REF!", " #N/A", "Err:502", "######", "#1", "#", "N/A"}, IsDebris), "#1", "#", "N/A")
	expect(t, slices.DeleteFunc([]string{"a.CSV", "a.tsv.GZ", "a.xlsm", "a.ods", "a.xml", "csv", "a.gz"}, Is), "a.xml", "csv", "a.gz")
}

func TestSplitUndoesJoin(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		separator := rapid.SampledFrom([]string{"|", "||", ";", "; ", " | ", "|~|", "\n"}).Draw(t, "separator")
		values := rapid.SliceOfN(rapid.StringMatching(`[a|;~\\]{1,4}( [a|;\\]{1,2})?`), 1, 4).Draw(t, "values")
		if cell := Join(values, separator); !slices.Equal(Split(cell, separator), values) {
			t.Fatalf("%q gives %q", cell, Split(cell, separator))
		}
	})
}

func FuzzOpen(f *testing.F) {
	for _, c := range textCases {
		f.Add(c.content)
	}
	f.Add(pack(f, `<row><c t="inlineStr"><is><t>Title</t></is></c></row>`, nil))
	f.Fuzz(func(t *testing.T, content string) {
		table, err := Open("a.csv", strings.NewReader(content), knows)
		for last := 0; err != io.EOF; {
			if e, ok := errors.AsType[*Error](err); err != nil && (!ok || e.Message == "" || e.Hint == "") {
				t.Fatalf("unexplained: %v", err)
			}
			if table == nil {
				return
			}
			var row Row
			row, err = table.Next()
			if err == nil {
				if text := strings.Join(row.Cells, " "); row.Number <= last && table.Worksheet == "" || !isFilled(text) || strings.ToValidUTF8(text, "") != text {
					t.Fatalf("after row %d: %#v", last, row)
				}
				last = row.Number
			}
		}
	})
}

func TestManyValuesInACellAreNotColumns(t *testing.T) {
	text := "Title,Subject\n" + "Mill," + strings.Repeat("a|", 2*maxColumns) + "\n"
	table, err := Open("a.csv", strings.NewReader(text), func(string) bool { return false })
	if err != nil {
		t.Fatal(err)
	}
	if row, err := table.Next(); err != nil || len(row.Cells) != 2 {
		t.Errorf("got %d cells and the error %v, want 2 cells", len(row.Cells), err)
	}
}
