package load

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/mods"
)

const declarations = ` xmlns="` + schemaSpace + `" xmlns:t="urn:t" xmlns:o="urn:o"`

// filesOf makes the files of a schema that is written as in testdata/verdicts.txt.
func filesOf(written string) []File {
	texts := strings.Split(written, " | ")
	texts[0] = `<schema targetNamespace="urn:t">` + texts[0] + `</schema>`
	var files []File
	for i, text := range texts {
		files = append(files, File{fmt.Sprintf("%c.xsd", 'a'+i), strings.Replace(text, "<schema", "<schema"+declarations, 1)})
	}
	return files
}

func loadFiles(files []File) (*Result, []Problem) {
	return Schema([]string{files[0].Name}, FromFiles(files))
}

func mustLoad(t *testing.T, written string) *Result {
	t.Helper()
	result, problems := loadFiles(filesOf(written))
	if result == nil {
		t.Fatal(problems)
	}
	return result
}

func inTarget(local string) xsd.Name { return xsd.Name{Space: "urn:t", Local: local} }

type verdict struct{ want, schema string }

func verdicts(t testing.TB) []verdict {
	data, err := os.ReadFile("testdata/verdicts.txt")
	if err != nil {
		t.Fatal(err)
	}
	var all []verdict
	for line := range strings.Lines(string(data)) {
		want, schema, ok := strings.Cut(strings.TrimSpace(line), " | ")
		if ok && !strings.HasPrefix(line, "#") {
			all = append(all, verdict{want, schema})
		}
	}
	return all
}

// checkReload checks that the files of a result load again to the same schema.
func checkReload(t *testing.T, result *Result) {
	t.Helper()
	again, problems := loadFiles(result.Files())
	if again == nil {
		t.Fatalf("%v\ndo not load again: %v", result.Files(), problems)
	}
	if dump(result.Schema) != dump(again.Schema) {
		t.Errorf("%s loads again to another schema", result.files[0].name)
	}
}

func TestVerdicts(t *testing.T) {
	for _, v := range verdicts(t) {
		result, problems := loadFiles(filesOf(v.schema))
		if v.want == "ok" && result != nil {
			checkReload(t, result)
		} else if len(problems) != 1 || !strings.Contains(problems[0].Error(), v.want) {
			t.Errorf("%s\nwant %q, got %v", v.schema, v.want, problems)
		}
	}
}

func TestProblemsComeTogetherWithTheirPlaces(t *testing.T) {
	_, problems := loadFiles(filesOf("\n<element name='a' type='t:T'/>\n  <element name='b' nillable='yes'/>"))
	want := []Problem{
		{"a.xsd", 2, 1, `The type "t:T" is not defined.`, "Define it, or name the file that does."},
		{"a.xsd", 3, 21, `The attribute nillable cannot be "yes".`, "It must be true, false, 1 or 0."},
	}
	if !slices.Equal(problems, want) {
		t.Errorf("got %v", problems)
	}
}

func TestDerivedAttributes(t *testing.T) {
	types := mustLoad(t, `
		<complexType name="B"><attribute name="a"/><attribute name="b"/><anyAttribute namespace="urn:x"/></complexType>
		<complexType name="E"><complexContent><extension base="t:B">
			<attribute name="c" form="qualified"/><anyAttribute namespace="urn:y"/></extension></complexContent></complexType>
		<complexType name="R"><complexContent><restriction base="t:E">
			<attribute name="a" use="prohibited"/><attribute name="b" use="required"/></restriction></complexContent></complexType>`).Schema.Types
	wildcard := types[inTarget("E")].AnyAttribute
	if !wildcard.Allows("urn:x") || !wildcard.Allows("urn:y") || wildcard.Allows("") {
		t.Errorf("the extension's wildcard is %+v", wildcard)
	}
	restricted := types[inTarget("R")]
	uses := restricted.Attributes
	if len(uses) != 2 || !uses[0].Required || uses[1].Name != inTarget("c") || restricted.AnyAttribute != nil {
		t.Errorf("the restriction is %+v", restricted)
	}
}

func TestSubstitutes(t *testing.T) {
	elements := mustLoad(t, `
		<element name="head" type="int" block="restriction"/>
		<element name="middle" abstract="true" substitutionGroup="t:head"/>
		<element name="same" substitutionGroup="t:middle"/>
		<element name="narrower" type="byte" substitutionGroup="t:middle"/>`).Schema.Elements
	if !slices.Equal(elements[inTarget("head")].Substitutes, []*xsd.Element{elements[inTarget("same")]}) {
		t.Error("head should have one substitute, which is neither abstract nor blocked")
	}
	if len(elements[inTarget("middle")].Substitutes) != 2 {
		t.Error("middle should have two substitutes")
	}
}

func TestRedefinitionReachesTheOlderFile(t *testing.T) {
	schema := mustLoad(t, `<redefine schemaLocation="b.xsd"><complexType name="T"><complexContent>
		<extension base="t:T"><attribute name="new"/></extension></complexContent></complexType></redefine>`+
		` | <schema targetNamespace="urn:t"><element name="a" type="t:T"/><complexType name="T"><attribute name="old"/></complexType></schema>`).Schema
	uses := schema.Elements[inTarget("a")].Type.Attributes
	if len(uses) != 2 {
		t.Errorf("got %d attributes, want the old and the new", len(uses))
	}
}

func TestImportMetByAnotherNamedFile(t *testing.T) {
	for _, location := range []string{"", `schemaLocation="elsewhere.xsd"`} {
		files := filesOf(`<import namespace="urn:o" ` + location + `/><element name="a" type="o:T"/>` +
			` | <schema targetNamespace="urn:o"><complexType name="T"/></schema>`)
		result, problems := Schema([]string{"a.xsd", "./b.xsd"}, FromFiles(files))
		if result == nil || len(result.Notices) > 0 {
			t.Errorf("with %q: %v %v", location, result, problems)
		}
	}
}

func TestSecondCopyOfAnImportIsLeftOutWithANotice(t *testing.T) {
	const copied = ` | <schema targetNamespace="urn:o"><element name="a"/></schema>`
	result := mustLoad(t, `<import namespace="urn:o" schemaLocation="b.xsd"/><import namespace="urn:o" schemaLocation="c.xsd"/>`+copied+copied)
	if !strings.Contains(fmt.Sprint(result.Notices), "c.xsd is left out") {
		t.Errorf("got %v", result.Notices)
	}
}

func TestWhatIsNotCheckedIsNamed(t *testing.T) {
	result := mustLoad(t, `<include schemaLocation="gone.xsd"/><notation name="n" public="p"/>
		<element name="a"><unique name="u"><selector xpath="b"/><field xpath="."/></unique></element>`)
	said := fmt.Sprint(result.Schema.NotChecked, result.Notices)
	for _, want := range []string{"gone.xsd", "xs:notation", "xs:unique"} {
		if !strings.Contains(said, want) {
			t.Errorf("%s is not in %s", want, said)
		}
	}
}

func TestCandidates(t *testing.T) {
	for address, want := range map[string][]string{
		"https://example.org/v1/b.xsd?raw=1": {"s/b.xsd"},
		"include/b.xsd":                      {"s/include/b.xsd", "s/b.xsd"},
		`C:\Schemas\my%20b.xsd`:              {"s/my b.xsd"},
		"/etc/b.xsd":                         {"s/b.xsd"},
	} {
		got := candidates("s/a.xsd", address)
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q", address, got)
		}
	}
}

func TestFilesAreBareUTF8(t *testing.T) {
	text := "<?xml version='1.0' encoding='ISO-8859-1'?><!-- c --><schema xmlns='" + schemaSpace + "'><annotation/><element name='caf\xe9'/></schema>"
	result, problems := loadFiles([]File{{"a.xsd", text}})
	want := []File{{"a.xsd", `<schema xmlns="` + schemaSpace + `"><element name="café"/></schema>`}}
	if result == nil || !slices.Equal(result.Files(), want) {
		t.Errorf("got %v %v", result, problems)
	}
}

// chain writes a definition n times, with its number and the next one.
func chain(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	for want, schema := range map[string]string{
		"20,000 parts": chain(60, `<group name="g%d"><choice><group ref="t:g%[2]d"/><group ref="t:g%[2]d"/></choice></group>`) +
			`<group name="g60"><choice/></group>`,
		"1,000 types": chain(60, `<simpleType name="s%d"><union memberTypes="t:s%[2]d t:s%[2]d"/></simpleType>`) +
			`<simpleType name="s60"><list itemType="int"/></simpleType>`,
		"100 definitions": chain(500, `<element name="e%d" substitutionGroup="t:e%d"/>`) + `<element name="e500"/>`,
		"200 deep":        `<group name="g">` + strings.Repeat("<choice>", 220) + strings.Repeat("</choice>", 220) + `</group>`,
		"5,000,000 steps": `<complexType name="T">` + chain(4000, `<attribute name="a%d-%d"/>`) + `</complexType>`,
		"first 100":       strings.Repeat(`<element/>`, 500),
		"16 MB":           strings.Repeat(" ", maxBytes),
	} {
		_, problems := loadFiles(filesOf(schema))
		if !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("want %q, got %v", want, problems)
		}
	}
}

func TestEndlessIncludes(t *testing.T) {
	_, problems := Schema([]string{"a.xsd"}, func(string) ([]byte, error) {
		return []byte(`<schema` + declarations + `><include schemaLocation="x/a.xsd"/><include schemaLocation="y/a.xsd"/></schema>`), nil
	})
	if !strings.Contains(fmt.Sprint(problems), "500 files") {
		t.Errorf("got %v", problems)
	}
}

func FuzzSchema(f *testing.F) {
	for _, v := range verdicts(f) {
		f.Add(v.schema)
	}
	f.Fuzz(func(t *testing.T, written string) {
		result, problems := loadFiles(filesOf(written))
		if result != nil {
			checkReload(t, result)
		} else if len(problems) == 0 {
			t.Error("refused without a problem")
		}
	})
}

func BenchmarkMODS(b *testing.B) {
	text, _ := mods.XSD("3.8")
	b.ReportAllocs()
	for b.Loop() {
		_, problems := loadFiles([]File{{"mods.xsd", text}})
		if problems != nil {
			b.Fatal(problems)
		}
	}
}
