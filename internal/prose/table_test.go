package prose

import (
	"strings"
	"testing"

	east "github.com/yuin/goldmark/extension/ast"
)

const oneCell = "<table><tr><th>A</th></tr><tr><td>1</td></tr></table>"

func TestHTMLTableBecomesMarkdown(t *testing.T) {
	for in, want := range map[string]string{
		oneCell:                               "| A |\n| --- |\n| 1 |",
		"See " + oneCell + " then.":           "See \n\n| A |\n| --- |\n| 1 |\n\nthen.",
		"- Codes:\n  " + oneCell:              "- Codes:\n  \n\n  | A |\n  | --- |\n  | 1 |",
		"> <table>\n> <tr><th>A\n> B</table>": "> | A B |\n> | --- |",
		"<TABLE border=1>\n\n    <TR><TD colspan=1>a<TD>b\n<TR><TH>c</TABLE>": "|  |  |\n| --- | --- |\n| a | b |\n| **c** |  |",
		"<table><caption>Roles</caption><tr><td><b>A</b></table>":             "**Roles**\n\n| **A** |\n| --- |",
	} {
		d := Parse(in)
		tables := 0
		Each(d, func(*east.Table) { tables++ })
		if string(d.Source) != want || tables != 1 {
			t.Errorf("%q: got %d tables in %q, want one in %q", in, tables, d.Source, want)
		}
	}
}

func TestCellTextStaysText(t *testing.T) {
	for in, want := range map[string]string{
		"a|b *c* [d](e) &amp;lt; C:\\x":            `a\|b \*c\* \[d\](e) \&lt; C:\\x`,
		"<titleInfo><title>x</title>":              `\<titleInfo>\<title>x\</title>`,
		"<script>run()</script>":                   `\<script>run()\</script>`,
		"<b>Note: </b>x <code>&lt;a&gt;</code>":    "**Note:** x `<a>`",
		"<b>(a)</b>b":                              "(a)b",
		"<p>one</p> <p><span>two</span><br></p>":   "one / two",
		`<a href="a b.pdf" onclick="run()">x</a>.`: "[x](a%20b.pdf).",
		"https://example.org/a_b.":                 "<https://example.org/a_b>.",
	} {
		got := string(Parse("<table><tr><th>" + in + "</th></tr></table>").Source)
		if got != "| "+want+" |\n| --- |" {
			t.Errorf("%s: got %q, want the cell %q", in, got, want)
		}
	}
}

func TestUnshownTables(t *testing.T) {
	for in, want := range map[string]string{
		`<table><tr><td rowspan="2">a</table>`:   "merged cells",
		"<table><tr><td>" + oneCell + "</table>": "table inside it",
		"<table><tr><td>a":                       "no </table>",
		"<table><tr>a<td>b</table>":              "outside its cells",
		"<table><tr></table>":                    "no cells",
		"# " + oneCell:                           "in a heading",
	} {
		got := UnshownTables(in)
		if len(got) != 1 || !strings.Contains(got[0].Reason, want) || string(Parse(in).Source) != in {
			t.Errorf("%s: got %v, want it left because of %q", in, got, want)
		}
	}
}

func TestWhatOnlyNamesATableIsLeft(t *testing.T) {
	for _, in := range []string{"Use <table> and <tr>.", "<tableOfContents><tr>", "`" + oneCell + "`", "```\n" + oneCell + "\n```", `\` + oneCell} {
		if got, unshown := rewriteTables(in); got != in || unshown != nil {
			t.Errorf("%q: got %q and %v", in, got, unshown)
		}
	}
}

func FuzzTables(f *testing.F) {
	f.Add("- a " + oneCell + " b")
	f.Add(`> <table><caption>c<tr><td><a href="x"><img src=y></a><code>z</table>`)
	f.Fuzz(func(t *testing.T, markdown string) {
		for _, table := range UnshownTables(markdown) {
			if markdown[table.Offset] != '<' {
				t.Errorf("no table starts at %d", table.Offset)
			}
		}
	})
}
