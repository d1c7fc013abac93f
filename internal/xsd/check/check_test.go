package check_test

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/check"
	"fieldguide/internal/xsd/load"
)

func schemaText(attributes, body string) string {
	return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ` + attributes + `>` + body + `</xs:schema>`
}

func loadText(text string) (*load.Result, []load.Problem) {
	return load.Schema([]string{"a.xsd"}, load.FromFiles([]load.File{{Name: "a.xsd", Text: text}}))
}

func mustLoad(t testing.TB, attributes, body string) *xsd.Schema {
	t.Helper()
	result, problems := loadText(schemaText(attributes, body))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return result.Schema
}

// withContent loads a schema whose element r has some content.
func withContent(t testing.TB, content string) *xsd.Schema {
	t.Helper()
	return mustLoad(t, "", `<xs:element name="r"><xs:complexType>`+content+`</xs:complexType></xs:element>`)
}

func parse(t testing.TB, text string) *xmltree.Node {
	t.Helper()
	root, err := xmltree.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func said(faults []check.Fault) string {
	var lines []string
	for _, f := range faults {
		lines = append(lines, strings.TrimSpace(f.Message+" "+f.Hint))
	}
	return strings.Join(lines, "\n")
}

const library = `
<xs:element name="book"><xs:complexType>
  <xs:choice maxOccurs="unbounded">
    <xs:element name="origin"><xs:complexType><xs:sequence>
      <xs:element name="publisher" type="xs:string" minOccurs="0" maxOccurs="2"/>
      <xs:element name="dateIssued" type="xs:gYear" minOccurs="0"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="person"><xs:complexType>
      <xs:sequence>
        <xs:element name="given" type="xs:string"/>
        <xs:element name="family" type="xs:string"/>
        <xs:choice minOccurs="0"><xs:element name="born" type="xs:string"/><xs:element name="age" type="xs:int"/></xs:choice>
      </xs:sequence>
      <xs:attribute name="usage"><xs:simpleType><xs:restriction base="xs:string">
        <xs:enumeration value="primary"/><xs:enumeration value="other"/>
      </xs:restriction></xs:simpleType></xs:attribute>
      <xs:attribute name="ID" type="xs:ID"/>
    </xs:complexType></xs:element>
    <xs:element name="link"><xs:complexType><xs:attribute name="target" type="xs:IDREF" use="required"/></xs:complexType></xs:element>
    <xs:element name="note" type="xs:string"/>
  </xs:choice>
</xs:complexType></xs:element>`

func librarySchema(t testing.TB) *xsd.Schema {
	return mustLoad(t, `targetNamespace="urn:b" elementFormDefault="qualified"`, library)
}

func book(content string) string { return `<book xmlns="urn:b">` + content + `</book>` }

func TestMessages(t *testing.T) {
	const names = `<given/><family/>`
	checker := check.New(librarySchema(t))
	for _, c := range []struct{ record, want string }{
		{book(`<person ID="a">` + names + `</person><link target="a"/>`), ``},
		{book(`<origin><dateIssued>1900</dateIssued><publisher/></origin>`), `<publisher> must come before <dateIssued> in <origin>. Move it up.`},
		{book("<origin><dateIssued>1900</dateIssued>\n<publisher/><publisher/></origin>"), `<dateIssued> must come after <publisher> in <origin>. Move it after the <publisher> on line 2.`},
		{book(`<person><family/><given/></person>`), `<given> must come before <family> in <person>. Move it up.`},
		{book(`<origin><publisher/><publisher/><publisher/></origin>`), `<origin> can have at most 2 <publisher>. Remove this one, or use a second <origin>.`},
		{book(`<person>` + names + `<born/><age>3</age></person>`), `<person> cannot have both <born> and <age>. Remove one of them, or use a second <person>.`},
		{book(`<person><family/></person>`), `<person> needs <given>. Add one before the <family> on line 1.`},
		{book(`<person><given/><surname/></person>`), `<surname> is not allowed in <person>. <person> needs <family> here.`},
		{book(``), `<book> needs <origin>, <person>, <link> or <note>. Add one.`},
		{book(`<person>Ames</person>`), `<person> cannot hold text, but has "Ames". Put it in <given>, <family>, <born> or <age>.`},
		{book(`<note/>&#160;`), `<book> cannot hold text, but has an invisible character (U+00A0). Remove it. Only ordinary spaces, tabs and line breaks may stand between elements.`},
		{book("\n<note/>\n<note/>;"), `<book> cannot hold text, but has ";". It follows the <note> that starts on line 3. Remove the text.`},
		{book(`<origin publisher="P"/>`), `<origin> cannot have the attribute publisher. Write it as the element <publisher>, inside <origin>.`},
		{book(`<origin><city/></origin>`), `<city> is not allowed in <origin>. Choose from: <publisher>, <dateIssued>.`},
		{book(`<origin><date/></origin>`), `<date> is not allowed in <origin>. Did you mean <dateIssued>?`},
		{book(`<person><given usage="primary"/><family/></person>`), `<given> cannot have the attribute usage. Remove it, or move it to <person>.`},
		{book(`<publisher/>`), `<publisher> is not allowed in <book>. Put it in <origin>.`},
		{book(`<note/><publsher/>`), `<publsher> is not allowed in <book>. Did you mean <publisher>? That belongs in <origin>.`},
		{book(`<origin><note/></origin>`), `<note> is not allowed in <origin>. Move it out of <origin>, into <book>.`},
		{book(`<origin><born/></origin>`), `<born> is not allowed in <origin>. It belongs in <person>.`},
		{book(`<note>a <i>b</i></note>`), `<i> is not allowed in <note>, which can hold only text. Remove the tags, or write &lt;i&gt; if they are part of the text.`},
		{book(`<origin><dateissued>1900</dateissued></origin>`), `<dateissued> is not allowed in <origin>. Did you mean <dateIssued>?`},
		{`<book><person>` + names + `</person></book>`, `<book> is in no namespace, but must be in the namespace "urn:b". Give it xmlns="urn:b".`},
		{`<b:book xmlns:b="urn:b"><note/></b:book>`, `<note> is in no namespace, but must be in the namespace "urn:b". Write it as <b:note>.`},
		{`<b:book xmlns:b="urn:b"><b:publisher/></b:book>`, `<b:publisher> is not allowed in <b:book>. Put it in <b:origin>.`},
		{`<map xmlns="urn:b"/>`, `The schema has no record <map>. Use <book>.`},
		{book(`<person usage="Primary">` + names + `</person>`), `The attribute usage of <person> must be one of "primary" or "other", not "Primary". Did you mean "primary"?`},
		{book(`<link targt="a"/>`), `<link> cannot have the attribute targt. Did you mean "target"?`},
		{book(`<link target="a"/>`), `The attribute target of <link> refers to "a", but nothing in this record has that ID. Correct it, or give that ID to the element that it means.`},
	} {
		if got := said(checker.Record(parse(t, c.record))); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.record, got, c.want)
		}
	}
}

func kindsAt(faults []check.Fault) []string {
	var found []string
	for _, f := range faults {
		found = append(found, kindAt(f.Kind, f.Node.Local))
	}
	return found
}

func kindAt(kind check.Kind, local string) string { return fmt.Sprint(kind, " at ", local) }

func TestGoesOnInsideAndAfterFaults(t *testing.T) {
	record := book(`<orign><dateIssued>soon</dateIssued></orign><dateIssued>later</dateIssued><link/><person ID="a" x="1"/><person ID="a">A</person>`)
	got := kindsAt(check.New(librarySchema(t)).Record(parse(t, record)))
	want := []string{
		kindAt(check.UnknownElement, "orign"), kindAt(check.BadValue, "dateIssued"),
		kindAt(check.UnknownElement, "dateIssued"), kindAt(check.BadValue, "dateIssued"),
		kindAt(check.MissingAttribute, "link"),
		kindAt(check.MissingElement, "person"), kindAt(check.MissingElement, "person"), kindAt(check.UnknownAttribute, "x"),
		kindAt(check.StrayText, "person"), kindAt(check.DuplicateID, "ID"),
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestFragmentLacksNothing(t *testing.T) {
	record := book(`<link/><link target="a"/><person><age>3</age></person><person><family/><given/></person>`)
	got := kindsAt(check.New(librarySchema(t)).Fragment(parse(t, record), nil))
	if want := []string{kindAt(check.OutOfOrder, "given")}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFaultsAreLimited(t *testing.T) {
	faults := check.New(librarySchema(t)).Record(parse(t, book(strings.Repeat(`<x/>`, 5000))))
	if len(faults) != 101 || faults[100].Kind != check.TooManyFaults {
		t.Errorf("got %d faults, want 100 and a note", len(faults))
	}
}

func TestLargeCounts(t *testing.T) {
	const nested = `<xs:sequence minOccurs="%d" maxOccurs="%d"><xs:element name="a" minOccurs="%d" maxOccurs="%d"/></xs:sequence>`
	for _, c := range []struct {
		content  string
		children int
		isValid  bool
	}{
		{fmt.Sprintf(nested, 1, 1000000, 1, 1000000), 3000, true},
		{fmt.Sprintf(nested, 1, 50, 1, 40), 2000, true},
		{fmt.Sprintf(nested, 1, 50, 1, 40), 2001, false},
		{fmt.Sprintf(nested, 30, 40, 30, 40), 900, true},
		{fmt.Sprintf(nested, 30, 40, 30, 40), 899, false},
		{fmt.Sprintf(nested, 1000, 2000, 1, 1000), 1000, true},
		{fmt.Sprintf(nested, 1000000, 1000000, 1000000, 1000000), 3, false},
	} {
		faults := check.New(withContent(t, c.content)).Record(parse(t, "<r>"+strings.Repeat("<a/>", c.children)+"</r>"))
		if (len(faults) == 0) != c.isValid || len(faults) > 1 {
			t.Errorf("%s with %d children: %s", c.content, c.children, said(faults))
		}
	}
}

func TestSwappedPairIsOneFault(t *testing.T) {
	schema := withContent(t, `<xs:sequence maxOccurs="unbounded"><xs:element name="a"/><xs:element name="b"/></xs:sequence>`)
	faults := check.New(schema).Record(parse(t, `<r><a/><b/><b/><a/></r>`))
	if len(faults) != 1 || faults[0].Kind != check.OutOfOrder {
		t.Errorf("got %s", said(faults))
	}
}

func TestWideContent(t *testing.T) {
	const width = 150
	var members, backwards string
	for i := range width {
		members += fmt.Sprintf(`<xs:element name="e%d" minOccurs="0"/>`, i)
		backwards += fmt.Sprintf(`<e%d/>`, width-1-i)
	}
	for _, c := range []struct {
		content, children string
		want              int
	}{
		{"<xs:all>" + members + "</xs:all>", backwards, 0},
		{"<xs:all>" + members + "</xs:all>", backwards + "<e7/>", 1},
		{"<xs:all>" + members + "</xs:all>", "<e7/><e7/>" + backwards, 2},
		{"<xs:sequence>" + members + "</xs:sequence>", backwards, 101},
	} {
		faults := check.New(withContent(t, c.content)).Record(parse(t, "<r>"+c.children+"</r>"))
		if len(faults) != c.want {
			t.Errorf("%.12s: got %d faults, want %d", c.content, len(faults), c.want)
		}
	}
}

var validBook = book(strings.Repeat(`<origin><publisher>P</publisher></origin> <person usage="primary"><given>A</given><family>B</family></person> <note>N</note>`, 10))

func TestSeveralGoroutines(t *testing.T) {
	checker := check.New(librarySchema(t))
	valid, faulty := parse(t, validBook), parse(t, book(`<person><family/><given/></person><x/>`))
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if len(checker.Record(valid)) != 0 || len(checker.Record(faulty)) != 2 {
				t.Error("the faults differ from those on one goroutine")
			}
		})
	}
	group.Wait()
}

func BenchmarkValidRecord(b *testing.B) {
	checker, root := check.New(librarySchema(b)), parse(b, validBook)
	b.ReportAllocs()
	for b.Loop() {
		checker.Record(root)
	}
}
