package web

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/document"
)

// outline is a dump on one line, with a dot for each level of indentation.
func outline(blocks []document.Block) string {
	dump := strings.TrimSpace(document.Dump(blocks))
	return strings.NewReplacer("\n", " | ", "  ", ".").Replace(dump)
}

func mustRead(t *testing.T, page string) *document.Document {
	t.Helper()
	doc, err := Read("a.html", []byte(page))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

var pages = []struct{ name, html, want string }{
	{"styles", "<p><b>Use: </b>a\n <i>short</i>&nbsp;<a href=x.html>name</a><br><code>dc:title</code>",
		"P **Use:** a _short_ [name](x.html)↵`dc:title`"},
	{"loose text", "one<div>two</div>three<br><br>four", "P one | P two | P three | P four"},
	{"landmarks", "<header><h1>Maps</h1>Log in</header><nav>Home</nav><p>Text</p><aside>Hours</aside><footer>Us</footer>", "H1 Maps | P Text"},
	{"main", "<div>Hours</div><h1>Maps</h1><main><p>Text<aside>A tip</aside></main><div>Us</div>", "H1 Maps | P Text | P A tip"},
	{"class names", `<ul class=breadcrumb><li><a href=/>Home</a></ul><div class=has-sidebar>Text</div><div id=siteFooter>Us</div>`, "P Text"},
	{"unseen", `<h2>Scale<a href=#s>¶</a></h2><script>x</script><p hidden>a<p style="display: none">b<p>c<span class=sr-only>d</span><button>Copy</button>`,
		"H2 Scale | P c"},
	{"back to top", `<p>Text<p>(back to <a href=#top>top</a>)`, "P Text"},
	{"badges", `<h2>Scale<span class="badge">Required</span></h2><p><span class=field-label>Use</span><span>Always</span>`,
		"H2 Scale (Required) | P **Use** Always"},
	{"details", `<h2>Fields</h2><details><summary>Scale</summary>Text</details><details><summary>Date</summary>More</details>`,
		"H2 Fields | H3 Scale | P Text | H3 Date | P More"},
	{"accordion", `<h3><button aria-controls=s>Scale</button></h3><div id=s hidden>Text</div>`, "H3 Scale | P Text"},
	{"definitions", `<dl><div><dt>Use<dd>Always<dd>Once</div></dl>`, "TABLE | .ROW | ..CELL | ...P **Use** | ..CELL | ...P Always | ...P Once"},
	{"nested definitions", `<dl><dt>Scale<dd><dl><dt>Use<dd>Always</dl></dl>`,
		"H1 Scale | TABLE | .ROW | ..CELL | ...P **Use** | ..CELL | ...P Always"},
	{"spans", `<table><tr><th colspan=2>A<tr><td rowspan=2>b<td>c<tr><td>d</table>`,
		"TABLE | .HEADER | ..CELL | ...P **A** | ..CELL < | .ROW | ..CELL | ...P b | ..CELL | ...P c | .ROW | ..CELL ^ | ..CELL | ...P d"},
	{"huge span", `<table><tr><td colspan=999999999 rowspan=999999999>a<td>b</table>`, "P a | P b"},
	{"layout table", `<table><tr><td>Menu<td><h2>Scale</h2><p>a<p>b<p>c</table>`, "P Menu | H2 Scale | P a | P b | P c"},
	{"rows of divs", strings.Repeat(`<div class=row><div>Use</div><div>Always</div></div>`, 2),
		"TABLE" + strings.Repeat(" | .ROW | ..CELL | ...P Use | ..CELL | ...P Always", 2)},
	{"grid of divs", strings.Repeat(`<section><div><div>a</div><div>b</div><div>c</div></div></section>`, 3),
		"TABLE" + strings.Repeat(" | .ROW | ..CELL | ...P a | ..CELL | ...P b | ..CELL | ...P c", 3)},
	{"cards of divs", strings.Repeat(`<div><div>Scale</div><div>Use: a</div><div>b</div></div>`, 3),
		"P Scale | P Use: a | P b" + strings.Repeat(" | P Scale | P Use: a | P b", 2)},
	{"table by roles", `<div role=rowgroup><div role=row><span role=columnheader>A</span><span role=columnheader>B</span></div></div>` +
		`<div role=rowgroup><div role=row><span role=cell>c</span><span role=cell>d</span></div></div>`,
		"TABLE | .HEADER | ..CELL | ...P **A** | ..CELL | ...P **B** | .ROW | ..CELL | ...P c | ..CELL | ...P d"},
	{"heading by class", `<p><span class=Heading3>Scale</span> <span>(back to <a href=#top>top</a>)</span>`, "H3 Scale"},
	{"legend in the header", `<header><h1>Maps</h1><h3>Legend</h3>M is mandatory</header>`, "H1 Maps | H3 Legend | P M is mandatory"},
	{"one column", `<table><tr><td>Scale<tr><td>Use: always</table>`, "P Scale | P Use: always"},
	{"title at the side", `<table><tr><td rowspan=2>Scale<td>a<td>b<tr><td>a<td>b</table>`,
		"P Scale | TABLE" + strings.Repeat(" | .ROW | ..CELL | ...P a | ..CELL | ...P b", 2)},
	{"labels in a definition", `<dl><dt>Scale<dd>Use: always<dd>Type: text</dl>`, "H1 Scale | P Use: always | P Type: text"},
	{"quotations", `<blockquote>Said</blockquote><blockquote>Use: always<br>Type: text</blockquote>`, "QUOTE | .P Said | P Use: always↵Type: text"},
	{"tick", `<table><tr><td>Scale<td><img src=t.png alt=Yes></table>`, "TABLE | .ROW | ..CELL | ...P Scale | ..CELL | ...P Yes"},
	{"lists", `<ul><li>a</li><ul><li>b</ul><li>c<ol><li>d</ol></ul>`, "ITEM | .P a | .ITEM | ..P b | ITEM | .P c | .ITEM | ..P d"},
	{"highlighted code", "<pre><span class=linenos>1</span><span>&lt;a&gt;</span>\n\tb</pre>", `CODE "<a>\n\tb"`},
	{"Word", `<p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>·</span><![endif]>a<o:p></o:p></p>` +
		`<p style='mso-list:l0 level2 lfo1'>b<p>Use<span style='mso-tab-count:1'> </span>Always`, "ITEM | .P a | .ITEM | ..P b | P Use\tAlways"},
	{"Google Docs", `<style>.c1{font-weight:700}.c2{font-size:20pt}</style><p><span class=c2>Scale</span><p><span class=c1>Use:</span> see ` +
		`<a href="https://www.google.com/url?q=https://example.org/&amp;sa=D">this</a>.`, "H1 Scale | P **Use:** see [this](https://example.org/)."},
	{"server code", `<%@ Page Language="VB" %><p>Text`, "P Text"},
	{"declared encoding", "<meta charset=iso-8859-2><p>\xA3\xF3d\xBC", "P Łódź"},
	{"outdated declaration", "<meta charset=windows-1252><p>Łódź", "P Łódź"},
	{"undeclared encoding", "<p>Caf\xE9 du march\xE9", "P Café du marché"},
	{"UTF-16", "\xFF\xFE<\x00p\x00>\x00\xE9\x00", "P é"},
}

func TestRead(t *testing.T) {
	for _, page := range pages {
		got := outline(mustRead(t, page.html).Blocks)
		if got != page.want {
			t.Errorf("%s:\n got %s\nwant %s", page.name, got, page.want)
		}
	}
}

func TestPlacesAndNotices(t *testing.T) {
	doc := mustRead(t, "<title>Map\nGuide</title>\n<section id=scale><h2>Scale</h2>\n<p><img src=a.png><img src=b.png>")
	heading := doc.Blocks[0]
	if doc.Title != "Map Guide" || heading.Anchor != "scale" || heading.Place.Line != 3 {
		t.Errorf("title %q, heading %+v", doc.Title, heading)
	}
	if len(doc.Notices) != 1 || doc.Notices[0].Place.Line != 4 || !strings.Contains(doc.Notices[0].Message, "2 pictures") {
		t.Errorf("notices: %+v", doc.Notices)
	}
}

func TestFragment(t *testing.T) {
	blocks := Fragment("<div>\n<p>Text</p></div>", document.Place{File: "a.md", Line: 10})
	want := document.Place{File: "a.md", Line: 11}
	if outline(blocks) != "P Text" || blocks[0].Place != want {
		t.Errorf("got %+v", blocks)
	}
}

func TestSiteLosesFurnitureButNotLabels(t *testing.T) {
	const page = `<p><a href=/>Home</a><p>Town Library<h1>%[1]s</h1><h2>Definition</h2><p>The %[1]s.<h2>Repeatable</h2><p>No` +
		`<p><a href=/us>About us</a><p>Open daily`
	var site []Page
	for _, name := range []string{"Scale", "Date", "Title"} {
		site = append(site, Page{File: name + ".html", Data: fmt.Appendf(nil, page, name)})
	}
	docs, err := ReadSite(site)
	if err != nil {
		t.Fatal(err)
	}
	diff := cmp.Diff("H1 Date | H2 Definition | P The Date. | H2 Repeatable | P No", outline(docs[1].Blocks))
	if diff != "" {
		t.Error(diff)
	}
}

func TestLimits(t *testing.T) {
	for want, page := range map[string]string{
		"512 deep":    strings.Repeat("<div>", 600),
		"50,000 rows": "<table>" + strings.Repeat("<tr>", 50_001),
	} {
		_, err := Read("a.html", []byte(page))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, page := range pages {
		f.Add(page.html)
	}
	f.Fuzz(func(t *testing.T, source string) {
		docs, err := ReadSite([]Page{{Data: []byte(source + "<p>One")}, {Data: []byte(source + "<p>Two")}})
		if err != nil {
			return
		}
		for _, block := range docs[0].Blocks {
			for _, row := range block.Rows {
				if len(row.Cells) != len(block.Rows[0].Cells) {
					t.Errorf("uneven rows:\n%s", document.Dump(docs[0].Blocks))
				}
			}
		}
	})
}
