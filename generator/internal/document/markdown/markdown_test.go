package markdown

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/document"
)

// In these cases ' stands for a backtick, and " / " separates the lines of a dump.
var cases = []struct{ name, source, want, notice string }{
	{"XML in prose", "Use <titleInfo> and <mods:title>, <b>not</b> a lone <b>.<br>Ever<sup>2</sup>",
		"P Use <titleInfo> and <mods:title>, **not** a lone <b>.↵Ever²", ""},
	{"links", `<a href="x.html">X</a> [Y]({{ site.baseurl }}/y){:target="_blank"}`, "P [X](x.html) [Y](/y)", ""},
	{"attribute lists", "# Title\n{: .big }\nRequired\n{: .label }\nRepeatable\n\n1. TOC\n{:toc}", "H1 Title / P Required / P Repeatable", ""},
	{"an include", "{% include a.html %}\n<!-- not\nshown -->\n'{% raw %}'", "P '{% raw %}'", "The site's builder"},
	{"admonitions", "!!! note \"Take care\"\n    Of *this*.\n\n:::tip\nThat.\n:::", "P **Take care** / P Of _this_. / P **Tip** / P That.", ""},
	{"a fence closed too far right", "'''\n    <a/>\n      '''\n## B", `CODE "<a/>" / H2 B`, ""},
	{"a fence closed on its last line", "'''\n<a/>'''\nB", `CODE "<a/>" / P B`, ""},
	{"a fence left open", "'''\n<a/>\n\n- **Use:** x\n\n## B\n'''\n<b/>\n'''", `CODE "<a/>" / ITEM / P **Use:** x / H2 B / CODE "<b/>"`, "A block of code"},
	{"a fence of text left open", "'''\nx\n\n## B\n'''\ny\n'''", `CODE "x" / H2 B / CODE "y"`, "A block of code"},
	{"a heading within code", "'''\n## B\n'''\n\nC", `CODE "## B" / P C`, ""},
	{"a heading within Markdown code", "'''md\n## B\n'''\nC", `CODE "## B" / P C`, ""},
	{"a fence in an item", "- A\n  '''xml\n  <a/>\n  '''\n- B", `ITEM / P A / CODE "<a/>" / ITEM / P B`, ""},
	{"no header", "A\n| a | 'b|c' |\nB", "P A / TABLE / ROW / CELL / P a / CELL / P 'b|c' / P B", ""},
	{"surplus cells", "a | b\n-|-\nc | d|e", "TABLE / HEADER / CELL / P a / CELL / P b / ROW / CELL / P c / CELL / P d|e", "A row has more"},
	{"tabs across a page break", "a\tb\n\nPage 2\n\nc\td", "TABLE / ROW / CELL / P a / CELL / P b / ROW / CELL / P c / CELL / P d / P Page 2", ""},
	{"an HTML table", "<table>\n<tr><td>a</td>\n\n    <td><title></td></tr>\n</table>\nB", "TABLE / ROW / CELL / P a / CELL / P <title> / P B", ""},
	{"escaped rows", "&lt;tr&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;b&lt;/td&gt;&lt;/tr&gt;", "TABLE / ROW / CELL / P a / CELL / P b", ""},
	{"definitions", "Use\n: Always", "TABLE / ROW / CELL / P **Use** / CELL / P Always", ""},
	{"underlines", "=====\nGuide\n=====\n\nDate\n~~~~\n\n:Use: Always", "H1 Guide / H3 Date / ITEM / P **Use:** Always", ""},
	{"a directive of code", ".. code-block:: xml\n   :linenos:\n\n   <a/>\n\nB", `CODE "<a/>" / P B`, ""},
	{"an empty item", "- **Examples:**\n    - \n- B", "ITEM / P **Examples:** / ITEM / P B", ""},
	{"plain text", "DATE MADE\nUse: Always\n\n  • one", "H2 DATE MADE / P Use: Always / ITEM / P one", ""},
	{"a list indented by mistake", "A\n\n    - b", "P A / ITEM / P b", ""},
	{"lines that are no front matter", "---\nSome words\n\n---\nMore", "P Some words / P More", ""},
}

func backticks(text string) string { return strings.ReplaceAll(text, "'", "`") }

func TestRead(t *testing.T) {
	for _, c := range cases {
		d, err := Read("g.md", []byte(backticks(c.source)))
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		for line := range strings.Lines(document.Dump(d.Blocks)) {
			lines = append(lines, strings.TrimSpace(line))
		}
		got := strings.Join(lines, " / ")
		if got != backticks(c.want) {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
		notices := ""
		for _, n := range d.Notices {
			notices += n.Message
		}
		if !strings.HasPrefix(notices, c.notice) || c.notice == "" && notices != "" {
			t.Errorf("%s: notices %q", c.name, notices)
		}
	}
}

func TestFrontMatterAndPlaces(t *testing.T) {
	d, err := Read("g.md", []byte("---\r\ntitle: Date\r\nvalues: [a, b]\r\n---\r\n| a | b |\r\n| c | d |\r\n## Use {#how}\r\n"))
	if err != nil {
		t.Fatal(err)
	}
	want := []document.Property{{Place: document.Place{File: "g.md", Line: 3}, Key: "values", Values: []string{"a", "b"}}}
	if d.Title != "Date" || !cmp.Equal(d.Properties, want) {
		t.Errorf("title %q, properties %v", d.Title, d.Properties)
	}
	row := d.Blocks[0].Rows[1]
	heading := d.Blocks[1]
	if row.Place.Line != 6 || heading.Place.Line != 7 || heading.Anchor != "how" || heading.Text.String() != "Use" {
		t.Errorf("row at %v, heading %+v", row.Place, heading)
	}
}

func TestALongTableIsWithinTheLimits(t *testing.T) {
	marks := "**a_b_c** [d_e](#f_g) "
	if _, err := Read("g.md", []byte(strings.Repeat("| "+marks+"| x |\n", 1500))); err != nil {
		t.Error(err)
	}
	if _, err := Read("g.md", []byte(strings.Repeat(marks, 1500))); err == nil {
		t.Error("a paragraph with as many marks is parsed")
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(backticks(c.source))
	}
	f.Fuzz(func(t *testing.T, source string) {
		Line(source)
		d, err := Read("g.md", []byte(source))
		if err != nil {
			return
		}
		for _, b := range d.Blocks {
			if b.Place.Line < 1 || b.Place.Line > len(d.Lines) {
				t.Errorf("a block is on line %d of %d", b.Place.Line, len(d.Lines))
			}
		}
		if strings.Contains(document.Markdown(d.Blocks), htmlLanguage) && !strings.Contains(source, htmlLanguage) {
			t.Error("the mark of an HTML block is left in the text")
		}
	})
}
