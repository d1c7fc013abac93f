package generator

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// findsInEveryEngine checks how often each rule fails in a document, and that Schematron agrees.
func findsInEveryEngine(t *testing.T, p *Project, document string, want map[string]int, engines ...string) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "a.xml"), []byte(document), 0o644); err != nil {
		t.Fatal(err)
	}
	got := map[string]int{}
	for _, f := range findingsOf(t, p, folder) {
		got[f.Rule]++
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("findings by rule (-want +got):\n%s", diff)
	}
	agree(t, p, folder, engines...)
}

func TestTextThatLooksTheSameIsTheSame(t *testing.T) {
	t.Parallel()
	const profile = `title: T
record: {element: item}
fields:
  - {name: Code, path: code, unique: yes}
  - {name: Title, path: title, obligation: required}
  - {name: Link, path: link, type: url}
  - {name: Form, path: form, values: ["\u00e9tude", "Bourre\u0301e"]}
  - {name: Kind, path: kind, values: [χάρτης], ignore_case: yes}
  - name: Agent
    path: agent
    subelements: {name: Role, path: role, obligation: required}
    attributes: {name: type, values: [person]}
`
	const record = `<item>
<code>&#xF1;</code><code>n&#x303;</code>
<title>&#x3000; &#x200F;</title>
<link>https://example.org/&#xAD;a</link><link>https://example.org/é</link><link>&#xFEFF;</link>
<form>e&#x301;tude</form><form>Bourr&#xE9;e</form><form>etude</form>
<kind>ΧΆΡΤΗΣ</kind><kind>Χα&#x301;ρτης</kind>
<agent><role>&#xA0;</role></agent><agent type="&#x200B;"><role>scribe</role></agent>
</item>`
	findsInEveryEngine(t, openSheetProfile(t, profile), record, map[string]int{
		"code.duplicate": 1, "title.missing": 1, "title.blank": 1, "link.format": 1, "link.blank": 1,
		"form.value": 1, "agent.blank": 1, "agent.type.blank": 1,
	}, "lxml", "saxon", "node")
}

func TestMODSProfileKnowsWhatNeedsNoText(t *testing.T) {
	t.Parallel()
	const record = `<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">
<titleInfo><title>Tide tables</title></titleInfo>
<name><etal/></name><name valueURI="https://example.org/n"/>
<tableOfContents xlink:href="https://example.org/t"/>
<subject><topic valueURI="https://example.org/s"/></subject>
<note/><genre valueURI=""/>
<originInfo><dateIssued encoding="edtf">19XX</dateIssued><dateCreated encoding="edtf">May 1901</dateCreated></originInfo>
<physicalDescription><internetMediaType>video/matroska</internetMediaType></physicalDescription>
<language>
<languageTerm type="code" authority="iso639-2b">qtz</languageTerm>
<languageTerm type="code" authority="iso639-2b">qua</languageTerm>
</language>
</mods>`
	findsInEveryEngine(t, open(t, "mods"), record, map[string]int{
		"note.blank": 1, "genre.blank": 1, "origin-info.date-created.edtf": 1, "language.language-term.code": 1,
	}, "lxml")
}
