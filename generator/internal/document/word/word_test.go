package word

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/textenc"
)

// otherParts are what every test's document has besides its text. Prefixes are left out, as the reader ignores them.
var otherParts = map[string]string{
	"_rels/.rels": `<R><R Type="x/officeDocument" Target="/word/document2.xml"/></R>`,
	"word/_rels/document2.xml.rels": `<R><R Type="x/styles" Target="styles.xml"/><R Type="x/numbering" Target="numbering.xml"/>
		<R Type="x/footnotes" Target="footnotes.xml"/><R Id="web" Type="x/hyperlink" Target="https://example.org/"/></R>`,
	"word/styles.xml": `<styles><style styleId="Titre2"><name val="heading 2"/><rPr><b/><sz val="28"/></rPr></style>
		<style styleId="Field"><name val="Field"/><basedOn val="Titre2"/></style>
		<style styleId="Loop"><basedOn val="Loop"/></style><style styleId="Strong"><rPr><b/></rPr></style></styles>`,
	"word/numbering.xml": `<numbering><abstractNum abstractNumId="7"><lvl ilvl="0"><numFmt val="decimal"/></lvl></abstractNum>
		<num numId="1"><abstractNumId val="7"/></num></numbering>`,
	"word/footnotes.xml": `<footnotes><footnote id="2">` + para("A note.") + `</footnote></footnotes>`,
}

func pack(t testing.TB, files ...map[string]string) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, parts := range files {
		for name, content := range parts {
			out, err := archive.CreateHeader(&zip.FileHeader{Name: name})
			if err == nil {
				_, err = io.WriteString(out, content)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func docx(t testing.TB, body string) []byte {
	const start = `<document xmlns="http://purl.oclc.org/ooxml/wordprocessingml/main"><body>`
	return pack(t, otherParts, map[string]string{"word/document2.xml": start + body + "</body></document>"})
}

func run(text string) string            { return "<r><t>" + text + "</t></r>" }
func para(text string) string           { return "<p>" + run(text) + "</p>" }
func with(settings, text string) string { return "<p><pPr>" + settings + "</pPr>" + run(text) + "</p>" }
func styled(style, text string) string  { return with(`<pStyle val="`+style+`"/>`, text) }
func set(settings, text string) string {
	return "<p><r><rPr>" + settings + "</rPr><t>" + text + "</t></r></p>"
}
func item(level, text string) string {
	return with(`<numPr><ilvl val="`+level+`"/><numId val="1"/></numPr>`, text)
}
func begin(instruction string) string {
	return `<r><fldChar fldCharType="begin"/><instrText>` + instruction + `</instrText><fldChar fldCharType="separate"/></r>`
}

const (
	end     = `<r><fldChar fldCharType="end"/></r>`
	courier = `<rFonts ascii="Courier New"/>`
)

var documents = []struct{ name, body, want string }{
	{"heading styles", styled("Titre2", "A") + styled("Field", "B") + with(`<outlineLvl val="2"/>`, "C") + styled("Loop", "d"),
		"H2 A | H2 B | H3 C | P d"},
	{"title", styled("Title", "Maps") + styled("Heading1", "Scale"), "H1 Maps | H2 Scale"},
	{"large line", styled("Titre2", "A") + set(`<sz val="28"/>`, "B") + set(`<sz val="24"/>`, "C") + para("Text."), "H2 A | H2 B | H3 C | P Text."},
	{"runs", `<p><r><rPr><rStyle val="Strong"/></rPr><t>Use:</t><tab/><tab/></r><r><t>a</t><br/><t>b</t><sym char="F0FC"/></r>` +
		`<r><rPr><vanish/></rPr><t>hidden</t></r></p>`, "P **Use:**\ta↵b✓"},
	{"lists", item("0", "a") + item("1", "b") + item("0", "c"), "ITEM | .P a | .ITEM | ..P b | ITEM | .P c"},
	{"links", `<p><hyperlink id="web" anchor="x">` + run("a") + `</hyperlink>` + begin(`HYPERLINK \l "scale"`) + run("b") + end + run("c") + `</p>`,
		"P [a](https://example.org/#x)[b](#scale)c"},
	{"contents", styled("Titre2", "Contents") + "<p>" + begin(`TOC \o`) + run("Scale 1") + "</p><p>" + run("Date 2") + end + "</p>" +
		styled("TOC1", "Title 3") + styled("Titre2", "Scale"), "H2 Scale"},
	{"contents without an end", "<p>" + begin("TOC") + run("Scale 1") + "</p>" + styled("Titre2", "Scale") + para("a"), "H2 Scale | P a"},
	{"tracked changes", `<p><pPr><rPr><del/></rPr></pPr>` + run("Now ") + `<del><r><delText>optional</delText></r></del></p>` +
		`<p><ins>` + run("required") + `</ins><moveFrom>` + run("moved") + `</moveFrom></p>`, "P Now required"},
	{"content controls", `<sdt><sdtContent>` + para("a") + `</sdtContent></sdt>` +
		`<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>` + para("Click here") + `</sdtContent></sdt>`, "P a"},
	{"text box", `<p><r><t>a</t><AlternateContent><Choice><drawing><txbxContent>` + para("b") + `</txbxContent></drawing></Choice>` +
		`<Fallback><pict><txbxContent>` + para("b") + `</txbxContent></pict></Fallback></AlternateContent></r></p>`, "P a | P b"},
	{"note on a name", `<p><r><t>Scale</t><footnoteReference id="2"/></r></p>`, "P Scale | QUOTE | .P A note."},
	{"note on a sentence", `<p><r><t>Give it as the map does.</t><footnoteReference id="2"/></r></p>`,
		"P Give it as the map does. [1] | QUOTE | .P [1] A note."},
	{"code", set(courier, "dc:title") + set(courier, "&lt;a>") + set(courier, " b") + para("c"), "P `dc:title` | CODE \"<a>\\n b\" | P c"},
	{"merged cells", `<tbl><tr><trPr><tblHeader/></trPr><tc><tcPr><gridSpan val="2"/></tcPr>` + para("A") + `</tc></tr>` +
		`<tr><tc><tcPr><vMerge val="restart"/></tcPr>` + para("b") + `</tc><tc>` + para("c") + `</tc></tr>` +
		`<tr><trPr><del/></trPr><tc>` + para("gone") + `</tc></tr><tr><tc><tcPr><vMerge/></tcPr><p/></tc><tc>` + para("d") + `</tc></tr></tbl>`,
		"TABLE | .HEADER | ..CELL | ...P A | ..CELL < | .ROW | ..CELL | ...P b | ..CELL | ...P c | .ROW | ..CELL ^ | ..CELL | ...P d"},
	{"table in a frame", `<tbl><tr><tc><tcPr><gridSpan val="999999999"/></tcPr><tbl><tr><tc>` + para("a") + `</tc><tc>` + para("b") +
		`</tc></tr></tbl></tc></tr></tbl>`, "TABLE | .ROW | ..CELL | ...P a | ..CELL | ...P b"},
}

func mustRead(t *testing.T, body string) *document.Document {
	t.Helper()
	doc, err := Read("a.docx", docx(t, body))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestRead(t *testing.T) {
	oneLine := strings.NewReplacer("\n", " | ", "  ", ".")
	for _, d := range documents {
		got := oneLine.Replace(strings.TrimSpace(document.Dump(mustRead(t, d.body).Blocks)))
		if got != d.want {
			t.Errorf("%s:\n got %s\nwant %s", d.name, got, d.want)
		}
	}
}

func TestNumberedList(t *testing.T) {
	list := mustRead(t, item("0", "a")+item("1", "b")).Blocks[0]
	inner := list.Items[0].Blocks[1]
	if !list.Ordered || inner.Ordered {
		t.Errorf("outer list numbered: %v, inner: %v", list.Ordered, inner.Ordered)
	}
}

func TestPicturesGetOneNotice(t *testing.T) {
	notices := mustRead(t, para("a")+strings.Repeat("<p><r><drawing><blip/></drawing></r></p>", 3)).Notices
	if len(notices) != 1 || notices[0].Place.Line != 2 || !strings.Contains(notices[0].Message, "3 pictures") {
		t.Errorf("got %+v", notices)
	}
}

// claimingTooMuch returns a document whose text says that it unpacks to more than the limit.
func claimingTooMuch(t *testing.T) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: maxPartSize + 1})
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func TestRefusals(t *testing.T) {
	for want, data := range map[string][]byte{
		"is empty":       nil,
		"(.doc)":         []byte(textenc.CompoundStart),
		"password":       []byte(textenc.CompoundStart + "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e"),
		"(.rtf)":         []byte(`{\rtf1 a}`),
		"(.odt)":         pack(t, map[string]string{"content.xml": "<a/>"}),
		"not a Word":     []byte("Title"),
		"end is missing": docx(t, "")[:100],
		"is damaged":     docx(t, "<p>"),
		"256":            docx(t, strings.Repeat("<ins>", 300)),
		"50,000 rows":    docx(t, "<tbl>"+strings.Repeat("<tr/>", 50_001)+"</tbl>"),
		"64 MB":          claimingTooMuch(t),
	} {
		_, err := Read("a.docx", data)
		refusal, ok := errors.AsType[*textenc.Error](err)
		if !ok || !strings.Contains(refusal.Message, want) || refusal.Hint == "" {
			t.Errorf("want %q and a hint, got %v", want, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, d := range documents {
		f.Add(d.body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		for _, data := range [][]byte{docx(t, body), []byte(body)} {
			_, err := Read("a.docx", data)
			_, explained := errors.AsType[*textenc.Error](err)
			if err != nil && !explained {
				t.Errorf("an error without a remedy: %v", err)
			}
		}
	})
}
