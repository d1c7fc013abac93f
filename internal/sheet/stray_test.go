package sheet

import (
	"io"
	"strings"
	"testing"
)

func TestQuotesInTabSeparatedText(t *testing.T) {
	const header = "Title\tDate\tNote\n"
	for rows, want := range map[string][]string{
		"\"Elm\t1\tx\nOak\t2\ty\n":              {"2 \"Elm¦1¦x", "3 Oak¦2¦y"},
		"\"Elm\t1\tx\n7\"\t2\ty\n":              {"2 \"Elm¦1¦x", "3 7\"¦2¦y"},
		"Elm\t1\t\"x\nOak\t2\t7\"\n":            {"2 Elm¦1¦\"x", "3 Oak¦2¦7\""},
		"\"Elm\t1\t7\"\n":                       {"2 \"Elm¦1¦7\""},
		"\"Elm\t1\tx\n\"Oak\"\t2\ty\n":          {"2 \"Elm¦1¦x", "3 Oak¦2¦y"},
		"\"Elm\nrow\"\t1\t\"a \"\"b\"\"\tc\"\n": {"2 Elm\nrow¦1¦a \"b\"\tc"},
	} {
		expect(t, read("a.tsv", header+rows, knows)[1:], want...)
	}
}

// notices returns those of all the rows of a text.
func notices(t *testing.T, content string) (lines []string) {
	t.Helper()
	table, err := Open("a.csv", strings.NewReader(content), knows)
	if err != nil {
		t.Fatal(err)
	}
	for row := table.Header; err != io.EOF; row, err = table.Next() {
		if err != nil {
			t.Fatal(err)
		}
		for _, n := range row.Notices {
			lines = append(lines, n.Located(""))
		}
	}
	return lines
}

func TestNoticesAboutText(t *testing.T) {
	const swallowed = ": The cell starts with a quotation mark, and seems to have swallowed "
	for rows, want := range map[string][]string{
		"\"Elm,1,x\nOak,2,y\n7\",3,z\n":             {"Cell A2" + swallowed + "2 rows…"},
		"Elm,1,\"x\nOak, old,2,7\"\n":               {"Cell C2" + swallowed + "1 row…"},
		"Elm,\"Ames, J.\nBell, K.\",x\n":            nil,
		"Elm,1,\"1,000 maps\n\n2,000 prints\"\n":    nil,
		"Elm,1,\"One, two, three.\nFour, five.\"\n": nil,
		"Elm, old,1,\nOak,2,\n":                     {"Row 2: The row has 4 cells, but the row of headers has 3…"},
		"Elm,1,x,\nOak,2,y,\n":                      nil,
		"Elm,1,x,\nOak, old,2,,\n":                  {"Row 3: The row has 5 cells…"},
		"Elm\nOak,2\n":                              nil,
		"Caf\xE9,1\nTh\xE9,2\n":                     {`The file is not UTF-8, so its encoding was guessed to be Windows-1252. Check that this reads right: "Café".`},
	} {
		expect(t, notices(t, "Title,Date,Note\n"+rows), want...)
	}
}

func TestColumnLimitIsNotHiddenByAnotherSeparator(t *testing.T) {
	row := strings.Repeat("x,", maxColumns) + "x\n"
	expect(t, read("a.csv", "Title,"+row+row, knows), "row 1: The row has more than 16,384 columns…")
	expect(t, read("a.csv", row+row, nil), "row 1: The row has more than 16,384 columns…")
}
