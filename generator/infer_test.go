package generator_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/internal/sheet"
	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// inferSoundly drafts a profile, and checks all that is promised of every draft.
func inferSoundly(t *testing.T, paths ...string) (*generator.Draft, *fields.Profile) {
	t.Helper()
	draft, err := generator.Infer(t.Context(), paths, nil)
	if err != nil {
		t.Fatal(err, draft.Problems)
	}
	if again, err := generator.Infer(t.Context(), paths, nil); err != nil || !bytes.Equal(draft.YAML, again.YAML) {
		t.Errorf("a second draft differs (%v)", err)
	}
	reported := map[string]bool{}
	for _, p := range draft.Problems {
		reported[p.File] = true
		if p.Code == "import" {
			t.Errorf("the draft had to be fixed: %v", p)
		}
	}
	project, err := generator.Open(inferInput(t, fields.FileName, string(draft.YAML)), generator.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range project.Problems {
		if p.Code != "not-in-mods" { // which is true of the records
			t.Error(p)
		}
	}
	set, err := project.Rules()
	if err != nil {
		t.Fatal(err)
	}
	v, err := validator.New(set)
	if err != nil {
		t.Fatal(err)
	}
	summary, err := v.Run(t.Context(), paths, validator.Options{}, func(result *validator.Result) error {
		for _, f := range result.Findings {
			if f.Severity == rules.Error && !(strings.HasPrefix(f.Rule, "record.") && reported[f.File]) {
				t.Errorf("%s:%d: %s [%s]", f.File, f.Line, f.Message, f.Rule)
			}
		}
		return nil
	})
	if err != nil || summary.Records == 0 {
		t.Errorf("checked %d records: %v", summary.Records, err)
	}
	return draft, project.Profile
}

func inferInput(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func repeated(n int, each func(i int) string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(each(i))
	}
	return b.String()
}

func modsRecords(n int, content func(i int) string) string {
	return `<modsCollection xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">` +
		repeated(n, func(i int) string { return "<mods>" + content(i) + "</mods>\n" }) + "</modsCollection>"
}

// wantFields compares a line for each field and part: its name, path and rules.
func wantFields(t *testing.T, p *fields.Profile, want ...string) {
	t.Helper()
	var got []string
	for f := range p.AllFields() {
		words := []string{f.Name + ":"}
		if len(f.Paths) > 0 && f.Kind != fields.KindAttribute {
			words = append(words, f.Paths[0].Source)
		}
		words = append(append(words, f.Columns...), string(f.Obligation), f.Type)
		if !f.Repeatable && f.Kind != fields.KindAttribute {
			words = append(words, "once")
		}
		if f.Vocabulary != nil {
			words = append(words, f.Vocabulary.ID)
		} else {
			for _, v := range f.Values {
				words = append(words, "="+v.Value)
			}
		}
		got = append(got, strings.Join(strings.Fields(strings.Join(words, " ")), " "))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestInferCorpus(t *testing.T) {
	top := testenv.Corpus(t, "records")
	sets := [][]string{{top}, {filepath.Join(top, "ctda"), filepath.Join(top, "ldl"), filepath.Join(top, "other")}}
	for _, pattern := range []string{"records/*", "records/other/*", "sheets/*"} {
		paths, err := filepath.Glob(filepath.Join(filepath.Dir(top), pattern))
		if err != nil || len(paths) == 0 {
			t.Fatal(pattern, "names nothing", err)
		}
		for _, path := range paths {
			sets = append(sets, []string{path})
		}
	}
	for _, paths := range sets {
		t.Run(filepath.Base(paths[0]), func(t *testing.T) { inferSoundly(t, paths...) })
	}
}

func TestInferClaimsWhatTheCountsBearOut(t *testing.T) {
	content := func(i int) string {
		return fmt.Sprintf(`<note type="ownership">Gift %[1]d</note><note type="it's &quot;odd&quot;">Odd %[1]d</note><note type="rare%[1]d">Rare</note>
			<typeOfResource>text</typeOfResource><genre>%[2]s</genre><abstract> </abstract><identifier>%[3]d</identifier>
			<originInfo><dateIssued>%[3]d</dateIssued></originInfo><accessCondition xlink:href="https://example.org/%[1]d"/>`,
			i, []string{"maps", "letters"}[i%2], 1900+i)
	}
	_, p := inferSoundly(t, inferInput(t, "many.xml", modsRecords(20, content)))
	wantFields(t, p,
		"Type of Resource: typeOfResource required once mods-resource-types",
		"Genre: genre required once =letters =maps",
		"Origin Info: originInfo required once", "Date Issued: dateIssued required date once",
		`Note (it's "odd"): note[@type=concat("it's ", '"odd"')] required once`,
		`Note (ownership): note[@type="ownership"] required once`,
		`Note (other): note[not(@type=concat("it's ", '"odd"') or @type="ownership")] optional`, "type: recommended",
		"Identifier: identifier required once",
		"Access Condition: accessCondition optional", "xlink:href: required url")

	_, p = inferSoundly(t, inferInput(t, "few.xml", modsRecords(3, content)))
	for f := range p.AllFields() {
		if f.Obligation == fields.Required || !f.Repeatable && f.Kind != fields.KindAttribute || len(f.Values) > 0 && f.Vocabulary == nil {
			t.Errorf("three records are too few for the rules of %s", f.ID)
		}
	}
}

func TestInferFindsTheRecordElement(t *testing.T) {
	const dc = ` xmlns:dc="http://purl.org/dc/elements/1.1/"`
	for _, c := range []struct{ xml, standard, element, namespace string }{
		{`<photo><title>A</title><size><cm>4</cm></size></photo>`, "", "photo", ""},
		{`<album xmlns="urn:a"><photo><title>A</title></photo><photo><title>B</title></photo></album>`, "", "rec:photo", "urn:a"},
		{`<export><items><item><title>A</title></item></items></export>`, "", "item", ""},
		{`<record><field><part>A</part></field><field><part>B</part></field></record>`, "", "record", ""},
		{`<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><record><metadata><thesis xmlns="urn:t"><title>A</title></thesis></metadata></record></OAI-PMH>`, "", "rec:thesis", "urn:t"},
		{`<s:dc xmlns:s="urn:ours"` + dc + `><dc:title>A</dc:title></s:dc>`, "dc", "s:dc", "http://purl.org/dc/elements/1.1/"},
		{`<metadata` + dc + `><dc:title>A</dc:title></metadata>`, "", "metadata", ""},
	} {
		draft, p := inferSoundly(t, inferInput(t, "a.xml", c.xml))
		if p.Standard != c.standard || p.Record.Elements[0] != c.element || p.Record.Namespace != c.namespace || len(draft.Problems) > 0 {
			t.Errorf("%s gives %q, %+v, %v", c.xml, p.Standard, p.Record, draft.Problems)
		}
	}
}

func TestInferIsBounded(t *testing.T) {
	draft, p := inferSoundly(t, inferInput(t, "a.xml", modsRecords(2000, func(i int) string {
		return fmt.Sprintf(`<e%[1]d xmlns="urn:e">a</e%[1]d><note type="t%[1]d" a%[1]d="b">c</note>`, i) +
			strings.Repeat("<relatedItem>", 40) + "<note>d</note>" + strings.Repeat("</relatedItem>", 40)
	})))
	if n := len(slices.Collect(p.AllFields())); n > 500 || len(draft.Problems) != 1 || draft.Problems[0].Code != "limit" {
		t.Errorf("%d fields, and the problems %v", n, draft.Problems)
	}
}

func TestInferSheets(t *testing.T) {
	_, p := inferSoundly(t, inferInput(t, "a.csv", "Title,field_work_type,subject,Subject,keywords,a b,a-b,record\n"+repeated(12, func(i int) string {
		return fmt.Sprintf("Map %[1]d,cartographic,s%[1]d,t%[1]d,rivers; roads; k%[1]d,x%[1]d,,r%[1]d\n", i)
	})))
	wantFields(t, p, "Title: required once", "Work Type: field_work_type required once mods-resource-types", "Subject: required",
		"Keywords: required", "a b: required once", "a-b: optional", "Record: required once")
	if p.Separator != ";" {
		t.Errorf("the separator is %q", p.Separator)
	}
	_, p = inferSoundly(t, inferInput(t, "b.csv", "Title,Size\n"+repeated(12, func(i int) string {
		return fmt.Sprintf("Map %[1]d; with inset %[1]d,%[2]d maps ; %[3]d cm\n", i, i%2, i%3)
	})))
	if p.Separator != "|" {
		t.Errorf("punctuation is taken for the separator %q", p.Separator)
	}
}

var awkwardValues = []string{"", " ", "a", "A", " a", "a  b", "a\nb", "other", "yes", "null", "~", "it's", `"q"`, `'"`, "a #b", "a: b", "<b>", "a & b", "é", "\u00a0", "a\u00a0",
	"a\u2028b", "“c”", "1904", "1904-02-30", "007", "eng", "text", "Author", "https://example.org/a", "x|y", `x\|y`, "x;y", "-", "=1", "'=1", "*", "]]>", strings.Repeat("long ", 60)}

// picker draws from a few of the choices, so that they repeat as they do in records.
func picker(r *rand.Rand, choices []string) func() string {
	few := make([]string, 1+r.IntN(5))
	for i := range few {
		few[i] = choices[r.IntN(len(choices))]
	}
	return func() string { return few[r.IntN(1+r.IntN(len(few)))] }
}

func TestInferredProfilesPassGeneratedRecords(t *testing.T) {
	names := strings.Fields("note Note type value missing record mods item relatedItem extension dateIssued languageTerm roleTerm div text _ a.b a-b x:note y:note plain")
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;").Replace
	for seed := range uint64(80) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 1))
			name, value, label := picker(r, names), picker(r, awkwardValues), picker(r, awkwardValues)
			var content func(depth int) string
			content = func(depth int) string {
				return repeated(1+r.IntN(3), func(int) string {
					tag, inner := name(), escape(value())
					start := strings.Replace(tag, "plain", `plain xmlns=""`, 1)
					for _, attribute := range []string{"type", "displayLabel", "x:type", "xml:lang"} {
						if r.IntN(len(attribute)) < 3 {
							start += " " + attribute + `="` + escape(label()) + `"`
						}
					}
					if kind := r.IntN(12); depth < 3 && kind < 3 {
						inner = inner[:len(inner)*(kind/2)] + content(depth+1)
					}
					return "<" + start + ">" + inner + "</" + tag + ">"
				})
			}
			record := [][2]string{{"mods", "http://www.loc.gov/mods/v3"}, {"dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"}, {"item", "urn:own"}, {"item", ""}}[seed%4]
			xml := repeated(1+r.IntN(40), func(int) string { return "<" + record[0] + "><title>T</title>" + content(0) + "</" + record[0] + ">\n" })
			inferSoundly(t, inferInput(t, "a.xml", `<collection xmlns="`+record[1]+`" xmlns:x="urn:x" xmlns:y="urn:y">`+xml+"</collection>"))
		})
	}
}

func TestInferredProfilesPassGeneratedRows(t *testing.T) {
	headers := []string{"note", "Note", "notes", "date", "Date 2", "date-2", "date_2", "field_date", "language", "role", "record", "a: b", "a.b", "#", "1", "é"}
	for seed := range uint64(40) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 2))
			var text strings.Builder
			w, err := sheet.NewWriter(&text)
			for row, rows, header, value := 0, 2+r.IntN(30), picker(r, headers), picker(r, awkwardValues); row < rows && err == nil; row++ {
				if row == 0 {
					err = w.Write("Title", header(), header(), header(), header())
				} else {
					err = w.Write(fmt.Sprint("Map ", row), value(), value(), value(), value())
				}
			}
			if err != nil || w.Close() != nil {
				t.Fatal("cannot write the rows", err)
			}
			inferSoundly(t, inferInput(t, "a.csv", text.String()))
		})
	}
}
