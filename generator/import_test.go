package generator_test

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/internal/testenv"
)

// importAndOpen imports a file, and opens the profile, which must have no errors.
func importAndOpen(t testing.TB, file string) (*generator.Draft, *generator.Project) {
	t.Helper()
	draft, err := generator.Import(file)
	if err != nil {
		t.Fatal(err)
	}
	project, err := generator.Open(savedAs(t, fields.FileName, string(draft.YAML)), generator.Options{})
	if err != nil || project.Problems.Count(fields.Error) > 0 {
		t.Fatalf("%v %v\n%s", err, project.Problems, draft.YAML)
	}
	return draft, project
}

func savedAs(t testing.TB, name, text string) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return file
}

func guideMarkdown(t *testing.T, project *generator.Project) string {
	t.Helper()
	format, err := generator.FindFormat("markdown")
	if err != nil {
		t.Fatal(err)
	}
	artifact, err := format.Export(project)
	if err != nil {
		t.Fatal(err)
	}
	return string(artifact.Data)
}

func sharedGuide(t *testing.T, name string) (file, text string) {
	t.Helper()
	file = testenv.Corpus(t, "guides", name)
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return file, string(data)
}

var (
	markupOfLinks = regexp.MustCompile(`\]\(#[^)]*\)`)
	notWords      = regexp.MustCompile(`[^\pL\pN]+`)
	rowStart      = regexp.MustCompile(`^- (?:__|\*\*)(.+?):(?:__|\*\*)(.*)`)
)

// bareWords reduces Markdown to its words, with a space at either end.
func bareWords(text string) string {
	return notWords.ReplaceAllString(" "+markupOfLinks.ReplaceAllString(html.UnescapeString(text), "")+" ", " ")
}

// guideFact is a row, a note, a row of a table or an example, under its field and subelement.
type guideFact struct{ where, label, text string }

// guideFacts reads a guide in the classic layout line by line, and shares no code with the importer.
func guideFacts(guide string) (facts []guideFact) {
	var field, where, label string
	inCode, runsOn := false, false
	for line := range strings.SplitSeq(guide, "\n") {
		text, row := strings.TrimSpace(line), rowStart.FindStringSubmatch(line)
		switch {
		case strings.HasPrefix(strings.TrimPrefix(text, "- "), "```"):
			inCode = !inCode
			if inCode {
				facts = append(facts, guideFact{where, "Examples", ""})
			}
		case inCode:
			facts[len(facts)-1].text += text
		case strings.HasPrefix(line, "## "):
			field, where = text[3:], text[3:]
			facts = append(facts, guideFact{where, "", ""})
		case strings.HasPrefix(line, "### "):
			where = field
		case strings.HasPrefix(line, "#### "):
			where = field + " / " + text[5:]
		case strings.HasPrefix(line, "|"):
			facts = append(facts, guideFact{field, "table", text})
		case row != nil:
			label = row[1]
			facts = append(facts, guideFact{where, label, row[2]})
		case strings.HasPrefix(text, "- ") && line[0] == ' ':
			facts = append(facts, guideFact{where, label, text})
		case runsOn && text != "" && line[0] == ' ':
			facts[len(facts)-1].text += " " + text
		}
		runsOn = row != nil || runsOn && text != ""
	}
	return facts
}

func TestImportKeepsEveryFactOfLDL(t *testing.T) {
	file, source := sharedGuide(t, "ldl-full.md")
	_, project := importAndOpen(t, file)
	rendered := guideFacts(guideMarkdown(t, project))
	has := func(where, label string, holds func(text string) bool) bool {
		return slices.ContainsFunc(rendered, func(f guideFact) bool { return f.where == where && f.label == label && holds(f.text) })
	}
	says := func(where, label, text string) bool {
		return has(where, label, func(got string) bool { return bareWords(got) == bareWords(text) })
	}
	// A path is followed by its fixed attributes, and a date's type by how to write one.
	startsWith := func(where, label, text string) bool {
		return has(where, label, func(got string) bool { return strings.HasPrefix(bareWords(got), bareWords(text)) })
	}
	// A remark is reworded once it is data, so each thing that it quotes or says is looked for by itself.
	connectives := regexp.MustCompile(`uncontrolled|if omitted, "|" will be used|other suggested values are|",? (or )?"|,"( or ")?| of statement|;`)
	counts := map[string]int{}
	for _, fact := range guideFacts(source[strings.Index(source, "## MODS"):]) {
		cells, kept := strings.Split(fact.text, "|"), false
		switch {
		case fact.label != "" && bareWords(fact.text) == " ":
			continue
		case fact.label == "Examples":
			kept = has(fact.where, fact.label, func(got string) bool { return got == fact.text })
		case fact.label == "table" && len(cells) == 5 && strings.Contains(cells[2], "["):
			name := strings.TrimSpace(cells[1])
			kept = !slices.ContainsFunc(connectives.Split(cells[2], -1), func(part string) bool {
				holds := func(got string) bool {
					return strings.Contains(strings.ToLower(bareWords(got)), strings.ToLower(bareWords(part)))
				}
				return !has(fact.where, "table", func(got string) bool {
					return strings.HasPrefix(got, "| "+name+" |") && strings.HasSuffix(got, "|"+cells[3]+"|") && (holds(got) || has(fact.where, name, holds))
				})
			})
		case fact.label == "table":
			kept = says(fact.where, "table", strings.Replace(fact.text, "| xlink |", "| xmlns:xlink |", 1))
		case fact.label == "MODS Element": // that of a field which is rooted higher is in its table of subelements
			kept = startsWith(fact.where, fact.label, fact.text) || says(fact.where, "table", "Title"+fact.text+"required yes yes")
		case fact.label == "Type" && bareWords(fact.text) == " date ":
			kept = startsWith(fact.where, fact.label, fact.text)
		case fact.label == "Type" && bareWords(fact.text) == " url ":
			kept = says(fact.where, fact.label, "URL")
		default: // a row for which there is no room is a note
			kept = says(fact.where, fact.label, fact.text) || says(fact.where, "Usage Notes", fact.label+fact.text)
		}
		counts[fact.label]++
		if !kept {
			t.Errorf("lost from %s: %s: %s", fact.where, fact.label, fact.text)
		}
	}
	if counts[""] != 37 || len(project.Profile.Fields) != 37 || counts["Examples"] != strings.Count(source, "```")/2 {
		t.Errorf("%d fields; the facts that were looked for: %v", len(project.Profile.Fields), counts)
	}
	t.Log(counts)
}

func TestImportKeepsEveryLineOfCTDA(t *testing.T) {
	file, source := sharedGuide(t, "ctda-2016.md")
	_, project := importAndOpen(t, file)
	p := project.Profile
	tags := regexp.MustCompile(`</?(a|b|code|sup)( href="[^"]*")?>|\]\([^)]*\)|[⁰¹²³⁴-⁹]|<sup>\d+</sup>`)
	words := func(text string) string {
		return strings.ReplaceAll(bareWords(tags.ReplaceAllString(regexp.MustCompile(`<sup>\d+</sup>`).ReplaceAllString(text, ""), "")), " ", "")
	}
	chapters, terms, _ := strings.Cut(source[strings.Index(source, "## INTRODUCTION"):], "<b>Name of Term</b>\ttitleInfo/title")
	kept := ""
	for _, page := range p.Pages {
		kept += words(page.Title + "\n" + page.Text)
	}
	for _, a := range p.Attributes {
		kept += words(a.Name + a.Definition + strings.Join(a.Notes, " "))
	}
	for line := range strings.SplitSeq(chapters, "\n") {
		if !strings.Contains(kept, words(line)) {
			t.Errorf("lost: %s", line)
		}
	}

	byPath := map[string]*fields.Field{}
	for f := range p.AllFields() {
		byPath[bareWords(strings.Replace(strings.TrimPrefix(f.Paths[0].Full, "mods/"), "[@type=", " ", 1))] = f
	}
	var f *fields.Field
	codes := map[string]fields.Obligation{"R": fields.Required, "RA": fields.RequiredIfApplicable, "RE": fields.Recommended, "REA": fields.RecommendedIfApplicable, "O": fields.Optional}
	for _, m := range regexp.MustCompile(`<b>(.*?)</b>\t(.*)`).FindAllStringSubmatch("<b>Name of Term</b>\ttitleInfo/title"+terms, -1) {
		ok, text := true, m[2]
		switch m[1] {
		case "Name of Term":
			f = byPath[bareWords(strings.Replace(text, "@type=", "", 1))]
			if f == nil {
				t.Fatalf("no field for %s", text)
			}
		case "Label":
			ok = f.Label == text
		case "Defined By":
			ok = strings.HasPrefix(text, `<a href="`+f.Source+`"`)
		case "Source Definition":
			ok = f.SourceDefinition == text
		case "CTDA Definition":
			ok = f.Definition == text
		case "CTDA Comments":
			ok = strings.Contains(words(strings.Join(f.Notes, " ")), words(text))
		case "Type of term":
			ok = (f.Kind == fields.KindAttribute) == (text == "attribute")
		case "Has Encoding Scheme":
			ok = text == "" || len(f.Authorities) == 1 && strings.Contains(text, f.Authorities[0].Name) && strings.Contains(text, f.Authorities[0].URL)
		case "Obligation":
			ok = f.Obligation == codes[text]
		case "Occurrence":
			ok = f.Kind == fields.KindAttribute || f.Repeatable == (text == "Repeatable")
		}
		if !ok {
			t.Errorf("lost from %s: %s", f.ID, m[0])
		}
	}
	for path, parent := range map[string]string{"titleInfo/@supplied": "title-info", "name/role/roleTerm": "name", "targetAudience/@displayLabel": "target-audience"} {
		if got := byPath[bareWords(path)].Parent; got == nil || got.ID != parent {
			t.Errorf("%s is not under %s", path, parent)
		}
	}
}

func TestImportReportsTheLinesOfTheSharedGuides(t *testing.T) {
	for name, want := range map[string][]int{
		"ldl-first-draft.md": {25},
		"ldl-draft.md":       {37, 254, 255},
		"ldl-full.md":        {73, 760, 922, 945, 1160, 1274},
		"ctda-2016.md":       {910, 1054, 1076},
	} {
		file, _ := sharedGuide(t, name)
		draft, _ := importAndOpen(t, file)
		var got []int
		for _, p := range draft.Problems {
			got = append(got, p.Line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: warnings on lines %v, want %v", name, got, want)
		}
	}
}

// FuzzImport checks that whatever is imported builds, and that nothing panics.
func FuzzImport(f *testing.F) {
	f.Add("# Maps\n## Scale\n### About\n- __MODS Element:__ mods/a/b\n- __Obligation:__ R\n- __MARC:__ 034\n### Usage\n- __Values:__ a; b [recommended]\n" +
		"- __Examples:__\n```\n<a/>\n```\n### Subelements\n\n| Subelement | Encoding |\n|-|-|\n| C | mods/a/c |\n\n| Attribute | Values |\n|-|-|\n| x:y | [URI] |\n")
	f.Add("## Terms\n### @type\n*Its sort.*\n\n<b>Name of Term</b>\ta/@b\n<b>Label</b>\tB\n<b>Obligation</b>\tR\n\n| Name of Term | a/c |\n|-|-|\n| Comments | d |\n")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := generator.Import(savedAs(t, "guide.md", text)); err != nil && strings.Contains(err.Error(), "profile") {
			t.Fatal(err)
		}
	})
}
