package compose

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
)

var testNamespaces = map[string]string{
	"m": mods.Namespace, "xlink": mods.XLinkNamespace, "xsi": xsiNamespace, "dc": dcNamespace,
	"oai_dc": simpleDCNamespace, "oai_qdc": "urn:qdc", "dcterms": "urn:terms",
}

// element returns a repeatable field, whose parent is given by its dotted id.
func element(id string, paths ...string) Field {
	return Field{ID: id, Parent: id[:max(0, strings.LastIndex(id, "."))], Paths: paths, Repeatable: true}
}

func attribute(id, path string) Field {
	f := element(id, path)
	f.Attribute = true
	return f
}

func (f Field) once() Field {
	f.Repeatable = false
	return f
}

func (f Field) withMain(part string) Field {
	f.Main = f.ID + "." + part
	return f
}

func (f Field) fixedAt(value string) Field {
	f.Required = true
	f.Fixed = value
	return f
}

func (f Field) writtenAs(xml string) Field {
	f.WriteAs = xml
	f.Labels = map[string]string{"fre": "French", "spa": "Spanish; Castilian"}
	return f
}

func inMODS(fields ...Field) Description {
	return Description{Element: "m:mods", Namespaces: testNamespaces, Fields: fields}
}

// layoutOf reads headers such as "name.role" and, with numbers for each level, "name.role 2 1".
func layoutOf(d Description, headers string) *Layout {
	var columns []Column
	for header := range strings.SplitSeq(headers, ",") {
		words := strings.Fields(header)
		column := Column{Field: slices.IndexFunc(d.Fields, func(f Field) bool { return f.ID == words[0] })}
		for _, word := range words[1:] {
			number, _ := strconv.Atoi(word)
			column.Numbers = append(column.Numbers, number)
		}
		columns = append(columns, column)
	}
	return NewPlan(d).Layout(columns)
}

func cellsOf(row string) [][]string {
	var cells [][]string
	for cell := range strings.SplitSeq(row, ",") {
		cells = append(cells, strings.Split(cell, "|"))
	}
	return cells
}

type example struct {
	name         string
	fields       []Field
	headers, row string
	want         string // the record's children
}

func checkExamples(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			composer := layoutOf(inMODS(e.fields...), e.headers).NewComposer()
			for range 2 { // the second time, the nodes are reused
				record, losses := composer.Compose(2, cellsOf(e.row))
				got := OneLine(record)
				if got != e.want || len(losses) > 0 {
					t.Fatalf("got  %s\nwant %s\nlosses: %v", got, e.want, losses)
				}
			}
		})
	}
}

func TestPaths(t *testing.T) {
	one := func(paths ...string) []Field { return []Field{element("a", paths...)} }
	checkExamples(t, []example{
		{"a copy for each value", one("m:subject/m:topic"), "a", "x||R&B <y>",
			`<subject><topic>x</topic></subject><subject><topic>R&amp;B &lt;y&gt;</topic></subject>`},
		{"the first alternative", one(`m:note[@type="a" or @type="b"] | m:genre`, "m:abstract"), "a", "x", `<note type="a">x</note>`},
		{"a negation", one(`m:note[not(@type="a") and @lang="en"]`), "a", "x", `<note lang="en">x</note>`},
		{"a later path if the first names nothing", one("*", ".//m:note/text()"), "a", "x", `<note>x</note>`},
		{"an attribute at the end", one(`m:accessCondition/@xlink:href`), "a", "x", `<accessCondition xlink:href="x"/>`},
		{"a condition on a child", one(`m:name[m:role/m:roleTerm="rps"]/m:namePart`), "a", "x",
			`<name><namePart>x</namePart><role><roleTerm>rps</roleTerm></role></name>`},
		{"positions", []Field{element("b", "m:identifier[position() > 1]"), element("a", "m:identifier[1]")}, "b,a", "2,1",
			`<identifier>1</identifier><identifier>2</identifier>`},
		{"a wrapper with a position", []Field{element("a", "m:titleInfo[1]/m:title"), element("b", "m:titleInfo[1]/m:nonSort")},
			"a,b", "Mill,The", `<titleInfo><nonSort>The</nonSort><title>Mill</title></titleInfo>`},
		{"no paths", []Field{element("place"), element("place.245"), {ID: "place.kind", Parent: "place", Attribute: true}},
			"place.245,place.kind", "x,y", `<place kind="y"><_245>x</_245></place>`},
		{"a part that is its container", []Field{element("a", "m:note"), element("a.text", ".")}, "a.text", "x|y",
			`<note>x</note><note>y</note>`},
		{"an attribute of a wrapper", []Field{element("a", "m:subject/m:topic"), attribute("a.b", "../@authority")}, "a,a.b", "x,lcsh",
			`<subject authority="lcsh"><topic>x</topic></subject>`},
	})
}

func TestWrappers(t *testing.T) {
	checkExamples(t, []example{
		{"shared, unless their conditions differ", []Field{element("a", "m:originInfo/m:publisher"),
			element("b", `m:originInfo[@eventType="e"]/m:edition`), element("c", "m:originInfo/m:dateIssued")}, "c,b,a", "1904,2nd,x|y",
			`<originInfo><publisher>x</publisher><publisher>y</publisher><dateIssued>1904</dateIssued></originInfo>` +
				`<originInfo eventType="e"><edition>2nd</edition></originInfo>`},
		{"in the schema's order, and once where it has room for one", []Field{
			element("a", "m:location/m:holdingSimple/m:copyInformation/m:note"), element("b", "m:location/m:physicalLocation")}, "a,b", "x|y,z",
			`<location><physicalLocation>z</physicalLocation><holdingSimple><copyInformation><note>x</note></copyInformation>` +
				`<copyInformation><note>y</note></copyInformation></holdingSimple></location>`},
		{"occurrences of a shared wrapper stay apart", []Field{element("a", "m:location"), element("a.url", "m:url").once()}, "a.url", "x|y",
			`<location><url>x</url></location><location><url>y</url></location>`},
		{"a condition that a cell meets", []Field{element("a", `m:name[m:role/m:roleTerm="cre"]`), element("a.role", "m:role/m:roleTerm")},
			"a.role", "cre", `<name><role><roleTerm>cre</roleTerm></role></name>`},
	})
}

func TestPairing(t *testing.T) {
	parts := []Field{element("n.p", "m:p").once(), element("n.r", "m:r"), attribute("n.r.t", "@t")}
	names := append([]Field{element("n", "m:n").withMain("p")}, parts...)
	single := append([]Field{element("n", "m:n").once()}, parts...)
	loose := []Field{element("n", "m:n").withMain("r"), element("n.r", "m:r")}
	dates := []Field{element("d", `m:d[@k="a" or @k="b"]`), attribute("d.e", "@e").fixedAt("w3c"), attribute("d.k", "@k")}
	const two = `<n><p>A</p><r>x</r></n><n><p>B</p><r>y</r></n>`
	checkExamples(t, []example{
		{"by slot", names, "n.p,n.r", "A|B|C,x||y", `<n><p>A</p><r>x</r></n><n><p>B</p></n><n><p>C</p><r>y</r></n>`},
		{"an empty last slot", names, "n.p,n.r", "A|,x|y", `<n><p>A</p><r>x</r></n><n><r>y</r></n>`},
		{"only a repeatable part has several", names, "n.p,n.r,n.r.t", "A,x|y,|c", `<n><p>A</p><r>x</r><r t="c">y</r></n>`},
		{"a container that does not repeat", single, "n.p,n.r", "A|B,x", `<n><p>A</p><p>B</p><r>x</r></n>`},
		{"the container's own column", loose, "n", "x|y", `<n><r>x</r></n><n><r>y</r></n>`},
		{"repeated headers", names, "n.p,n.r,n.p,n.r", "A,x,B,y", two},
		{"repeated side by side", names, "n.p,n.p,n.r,n.r", "A,B,x,y", two},
		{"only a part's header repeats", names, "n.p,n.r,n.r", "A,x,y", `<n><p>A</p><r>x</r><r>y</r></n>`},
		{"uneven runs", names, "n.p,n.r,n.r,n.p,n.r", "A,x,z,B,y", `<n><p>A</p><r>x</r><r>z</r></n><n><p>B</p><r>y</r></n>`},
		{"numbered parts", names, "n.p 0 1,n.r 0 1,n.p 0 2,n.r 0 2", "A,x,B,y", two},
		{"numbered groups", names, "n.p 2,n.r 2,n.p 1,n.r", "B,y,A,x", two},
		{"repeats in a numbered group", names, "n.p 1,n.r 1", "A|B,x", `<n><p>A</p><p>B</p><r>x</r></n>`},
		{"numbers at two levels", names, "n.r 1 1,n.r 1 2,n.r.t 1 2", "x,y,c", `<n><r>x</r><r t="c">y</r></n>`},
		{"attributes", dates, "d,d.k", "1|2,|b", `<d k="a" e="w3c">1</d><d k="b" e="w3c">2</d>`},
		{"an attribute with no value beside it", dates, "d,d.k", ",b", `<d k="b" e="w3c"/>`},
		{"a short row", names, "n.p,other,n.r", "A", `<n><p>A</p></n>`},
	})
}

func TestWriteAs(t *testing.T) {
	language := []Field{
		element("l", `m:l/m:t[@type="code"]`).writtenAs("<m:l>\n <m:t type='text'>{label}</m:t>\n <m:t type='code'>{value}</m:t>\n</m:l>"),
		attribute("l.a", "@a"),
	}
	name := []Field{element("n", "m:n").withMain("p").writtenAs(`<m:n k="{value}"><m:p>{value}</m:p></m:n>`),
		element("n.p", "m:p"), attribute("n.p.t", "@t"), element("n.r", "m:r")}
	date := []Field{
		element("d", "m:originInfo/m:d").writtenAs(`<m:originInfo><m:d keyDate="yes">{value}</m:d></m:originInfo>`),
		attribute("d.k", "@keyDate"),
	}
	checkExamples(t, []example{
		{"a label and an attribute", language, "l,l.a", "spa,iso", `<l><t type="text">Spanish</t><t type="code" a="iso">spa</t></l>`},
		{"a label for its value", language, "l", "castilian", `<l><t type="text">castilian</t><t type="code">spa</t></l>`},
		{"text stays text", language, "l", "<b>{label}", `<l><t type="code">&lt;b&gt;{label}</t></l>`},
		{"mixed content", []Field{element("a", "m:a").writtenAs(`<m:a>See <m:b>{value}</m:b>.</m:a>`)}, "a", "x", `<a>See <b>x</b>.</a>`},
		{"a container's value is its main part's", name, "n.p,n.p.t,n.r", "A|B|,|t,x||z",
			`<n k="A"><p>A</p><r>x</r></n><n k="B"><p t="t">B</p></n><n><r>z</r></n>`},
		{"repeats of that part", name, "n.p 1", "A|B", `<n k="A"><p>A</p><p>B</p></n>`},
		{"one key date", date, "d", "1|2", `<originInfo><d keyDate="yes">1</d><d>2</d></originInfo>`},
		{"the key date that a cell marks", date, "d,d.k", "1|2,|yes", `<originInfo><d>1</d><d keyDate="yes">2</d></originInfo>`},
	})
}

func TestRecordElement(t *testing.T) {
	declaration := Field{ID: "r.xs", Parent: "r", Declaration: "xmlns:xs", Attribute: true}.fixedAt("urn:xs")
	record := inMODS(element("r", "."), attribute("r.v", "@version").fixedAt("3.8"), declaration, element("a", "m:a/@xlink:href"))
	dc := Description{Element: "oai_dc:dc", Others: []string{qualifiedDCElement}, Namespaces: testNamespaces, Fields: []Field{
		element("a"), element("b", `dcterms:b`), element("c", `dc:c[@xsi:type="dcterms:T"]`)}}
	for _, c := range []struct {
		description        Description
		headers, row, want string
	}{
		{record, "a", "", `<mods xmlns="` + mods.Namespace + `" xmlns:xs="urn:xs" version="3.8"/>`},
		{record, "a", "x", `<mods xmlns="` + mods.Namespace + `" xmlns:xlink="` + mods.XLinkNamespace + `" xmlns:xs="urn:xs" version="3.8">`},
		{dc, "a", "x", `<oai_dc:dc xmlns:dc="` + dcNamespace + `" xmlns:oai_dc="` + simpleDCNamespace + `">`},
		{dc, "b", "x", `<oai_qdc:qualifieddc xmlns:dcterms="urn:terms" xmlns:oai_qdc="urn:qdc">`},
		{dc, "c", "x", `<oai_dc:dc xmlns:dc="` + dcNamespace + `" xmlns:dcterms="urn:terms" xmlns:oai_dc="` + simpleDCNamespace +
			`" xmlns:xsi="` + xsiNamespace + `">`},
		{Description{Fields: []Field{element("a")}}, "a", "x", `<record>`},
	} {
		root, _ := layoutOf(c.description, c.headers).NewComposer().Compose(2, cellsOf(c.row))
		got, _, _ := strings.Cut(string(xmlwrite.AppendElement(nil, root, 0)), "\n")
		if got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestOwnSchema(t *testing.T) {
	const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>
		<sequence maxOccurs="unbounded"><element name="a"/><element name="b"/></sequence>
		<attribute name="v" use="required" fixed="1"/></complexType></element></schema>`
	loaded, problems := load.Schema([]string{"r.xsd"}, load.FromFiles([]load.File{{Name: "r.xsd", Text: text}}))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	d := Description{Element: "r", Schema: loaded.Schema, Fields: []Field{element("b"), element("a")}}
	record, _ := layoutOf(d, "b,a").NewComposer().Compose(2, cellsOf("2|4,1|3"))
	got := string(xmlwrite.AppendElement(nil, record, 0))
	want := "<r v=\"1\">\n  <a>1</a>\n  <b>2</b>\n  <a>3</a>\n  <b>4</b>\n</r>\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestNodesKnowTheirCells(t *testing.T) {
	d := inMODS(element("n", "m:n"), element("n.p", "m:p").once(), element("n.r", "m:w/m:r"), attribute("n.r.t", "@t"))
	record, _ := layoutOf(d, "other,n.p,n.r,n.r.t").NewComposer().Compose(7, cellsOf("z,A|,|y,|c"))
	parsed, _ := xpath.Parse(".//@* | .//*")
	program, _ := xpath.Compile(parsed, nil)
	var got []string
	for _, n := range new(xpath.Evaluator).Select(nil, program, record) {
		got = append(got, fmt.Sprintf("%s %d:%d", n.Local, n.Line, n.Column))
		if n.Kind == xmltree.Element && n.Lookup("") != mods.Namespace {
			t.Errorf("MODS is not in scope at %s", n.Local)
		}
	}
	want := []string{"n 7:2", "p 7:2", "n 7:3", "w 7:3", "r 7:3", "t 7:4"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLosses(t *testing.T) {
	d := inMODS(element("any", "*"), element("r", "."), attribute("r.id", "@ID"))
	_, losses := layoutOf(d, "any,r,r.id").NewComposer().Compose(2, cellsOf("x,y,1|2"))
	var got []string
	for _, loss := range losses {
		got = append(got, fmt.Sprint(loss.Field, loss.Column, " ", loss.Value))
	}
	want := []string{"0 1 x", "1 2 y", "2 3 2"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUnknown(t *testing.T) {
	d := inMODS(element("a", `m:a[@given="x"]`), attribute("a.given", "@given"), attribute("a.fixed", "@fixed").fixedAt("x"),
		attribute("a.column", "@column"), attribute("a.unknown", "@unknown"),
		element("b", "m:b").withMain("c").writtenAs(`<m:b><m:c given="x">{value}</m:c></m:b>`),
		element("b.c", "m:c"), attribute("b.c.given", "@given"))
	got := layoutOf(d, "a,a.column").Unknown()
	if !slices.Equal(got, []int{4}) {
		t.Errorf("got %v, want only a.unknown", got)
	}
}

func TestProblems(t *testing.T) {
	for _, c := range []struct {
		field      Field
		unwritable bool
		says       string // "" if there is no problem
	}{
		{element("a", `m:a[@b="c"][not(@d)]/m:e`), false, ""},
		{element("a", "m:a/*"), true, "does not say which element"},
		{element("a", "../m:a"), true, "does not say which element"},
		{element("a", "other:a"), true, "does not say which element"},
		{element("a", "m:a[2]"), false, "<a>...</a>, which its path does not find"},
		{element("a", "m:a[@type]"), false, "an empty attribute"},
		{element("a", "m:a").writtenAs("<m:b>{value}</m:b>"), false, "does not find"},
		{element("a", "m:a").writtenAs("<m:a>{value}"), true, "not well-formed"},
		{element("a", "m:a").writtenAs("{value}"), true, "must be elements"},
		{element("a", "m:a").writtenAs("<m:a/>"), true, "no place for the value"},
		{Field{ID: "a", Declaration: "xmlns:new"}, true, "which namespace"},
	} {
		var got Problem
		for _, problem := range NewPlan(inMODS(c.field)).Problems() {
			got = problem
		}
		isAsWanted := got.Unwritable == c.unwritable && strings.Contains(got.Message, c.says)
		if !isAsWanted || c.says == "" && got.Message != "" {
			t.Errorf("%v %s: got %+v, want %q", c.field.Paths, c.field.WriteAs, got, c.says)
		}
	}
}

func BenchmarkThirtyColumns(b *testing.B) {
	paths := []string{"m:subject/m:topic", "m:originInfo/m:publisher", `m:note[@type="a"]`, "m:location/m:url", "m:genre"}
	var fields []Field
	var ids []string
	for i := range 30 {
		ids = append(ids, "f"+strconv.Itoa(i))
		fields = append(fields, element(ids[i], paths[i%len(paths)]))
	}
	composer := layoutOf(inMODS(fields...), strings.Join(ids, ",")).NewComposer()
	cells := cellsOf(strings.Repeat("one,one,one|two,", 10))
	for b.Loop() {
		composer.Compose(2, cells)
	}
}
