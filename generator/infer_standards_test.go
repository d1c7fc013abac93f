package generator_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/internal/testenv"
)

const smallMODS = `<mods xmlns="http://www.loc.gov/mods/v3"><genre>maps</genre></mods>`

func TestInferStandardsCorpus(t *testing.T) {
	top := testenv.Corpus(t, "standards")
	for folder, want := range map[string]struct{ title, field string }{
		"datacite": {"DataCite", "Creator"},
		"dwc":      {"Darwin Core", "Scientific Name"},
		"ead2002":  {"EAD 2002", "Title of the Unit"},
		"ead3":     {"EAD3", "Component"},
		"lido":     {"LIDO", "Event"},
		"marcxml":  {"MARC", "245 Title Statement"},
		"mets":     {"METS", "File Group"},
		"pbcore":   {"PBCore", "Title"},
		"premis":   {"PREMIS", "Event Type"},
		"vra":      {"VRA Core", "Agent Set"},
	} {
		t.Run(folder, func(t *testing.T) {
			_, p := inferSoundly(t, filepath.Join(top, folder))
			hasField := slices.ContainsFunc(p.Fields, func(f *fields.Field) bool { return f.Name == want.field })
			if p.Title != "Draft "+want.title+" Guide" || !hasField {
				t.Errorf("the title is %q, and it has %q: %v", p.Title, want.field, hasField)
			}
			files, err := filepath.Glob(filepath.Join(top, folder, "*.xml"))
			if err != nil {
				t.Fatal(err)
			}
			for _, file := range files {
				_, alone := inferSoundly(t, file)
				if alone.Title != p.Title {
					t.Errorf("%s alone gives %q", file, alone.Title)
				}
			}
		})
	}
}

func TestInferMARC(t *testing.T) {
	for _, namespace := range []string{"http://www.loc.gov/MARC21/slim", ""} {
		list := repeated(12, func(i int) string {
			return fmt.Sprintf(`<record><metadata><record xmlns="%s"><controlfield tag="001">n%[2]d</controlfield>
				<datafield tag="950" ind1=" " ind2=" "><subfield code="a">Shelf</subfield></datafield>
				<datafield tag="245" ind1="%[3]s" ind2=" "><subfield code="a">Map %[2]d</subfield></datafield>
				</record></metadata></record>`, namespace, i, strings.Repeat("1", i%2)+strings.Repeat(" ", 1-i%2))
		})
		_, p := inferSoundly(t, inferInput(t, "a.xml", `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">`+list+`</OAI-PMH>`))
		wantFields(t, p, `001 Control Number: controlfield[@tag="001"] required once`,
			`245 Title Statement: datafield[@tag="245"] required once`, `$a Title: subfield[@code="a"] required once`, "ind1: optional",
			`950: datafield[@tag="950"] required once`, `$a: subfield[@code="a"] required once`)
		if !p.Fields[1].Attributes[0].AllowBlank {
			t.Error("an indicator may be blank")
		}
	}
}

func TestInferEAD(t *testing.T) {
	const content = `<eadheader><eadid>m1</eadid></eadheader><archdesc level="fonds"><did><unittitle>Mill <emph>papers</emph></unittitle></did>
		<dsc><c01><did><unitid>1</unitid></did><c02><did><unitid>2</unitid></did></c02></c01></dsc></archdesc></ead>`
	withSchema := inferInput(t, "a.xml", `<ead xmlns="urn:isbn:1-931666-22-9">`+content)
	_, p := inferSoundly(t, withSchema)
	wantFields(t, p, "EAD Identifier: eadheader/eadid optional", "Archival Description: archdesc optional", "level: optional",
		"Title of the Unit: archdesc/did/unittitle optional",
		"Component: archdesc/dsc//c01 optional", "Descriptive Identification: did optional", "Identifier of the Unit: unitid optional")

	draft, p := inferSoundly(t, withSchema, inferInput(t, "b.xml", `<ead>`+content))
	if len(draft.Problems) > 0 || len(p.Record.Elements) != 2 || len(p.Fields[0].Paths) != 2 {
		t.Errorf("files with and without the namespace give %v and\n%s", draft.Problems, draft.YAML)
	}
}

func TestInferNamedSlots(t *testing.T) {
	rows := repeated(3, func(i int) string {
		return fmt.Sprintf(`<row><field name="title">Map %[1]d</field><field name="date_issued">190%[1]d</field></row>`, i)
	})
	_, p := inferSoundly(t, inferInput(t, "a.xml", "<table>"+rows+"</table>"))
	wantFields(t, p, `Title: field[@name="title"] recommended`, `Date Issued: field[@name="date_issued"] recommended date`)
}

func TestInferSortsOfRecord(t *testing.T) {
	objects := repeated(12, func(i int) string { return fmt.Sprintf("<object><originalName>%d.tif</originalName></object>", i) })
	_, p := inferSoundly(t, inferInput(t, "a.xml",
		`<premis xmlns="http://www.loc.gov/premis/v3">`+objects+`<event><eventType>capture</eventType></event></premis>`))
	wantFields(t, p, "Original Name: originalName required once", "Event Type: eventType optional")
	if p.Fields[0].Group != "Object" {
		t.Errorf("the group is %q", p.Fields[0].Group)
	}
}

func TestInferMETSOrWhatItWraps(t *testing.T) {
	path := inferInput(t, "a.xml", `<mets xmlns="http://www.loc.gov/METS/"><dmdSec><mdWrap><xmlData>`+smallMODS+`</xmlData></mdWrap></dmdSec>
		<fileSec><fileGrp><file ID="f1"/></fileGrp></fileSec></mets>`)
	draft, p := inferSoundly(t, path)
	if p.Standard != "mods" || !strings.Contains(string(draft.YAML), "--record mets") {
		t.Errorf("METS that only wraps MODS gives\n%s", draft.YAML)
	}
	draft, p = inferSoundly(t, path, inferInput(t, "b.xml", `<mets xmlns="http://www.loc.gov/METS/"><dmdSec/></mets>`))
	wantFields(t, p, "Descriptive Metadata: dmdSec optional", "Metadata Wrapper: mdWrap optional", "XML Data: xmlData optional",
		"File Group: fileSec/fileGrp optional", "File: file optional", "ID: optional")
	if !strings.Contains(string(draft.YAML), "--record mods") {
		t.Error("the draft does not say how to get one of the MODS")
	}
	for element, want := range map[string]string{"mods": "standard: mods", "mets": "element: mets", "m:fileGrp": "element: fileGrp"} {
		draft, err := generator.InferElement(t.Context(), []string{path}, nil, element)
		if err != nil || !strings.Contains(string(draft.YAML), want) {
			t.Errorf("%s gives %v and\n%s", element, err, draft.YAML)
		}
	}
	_, err := generator.InferElement(t.Context(), []string{path}, nil, "Mods")
	if err == nil || !strings.Contains(err.Error(), "no <Mods> element was found") {
		t.Errorf("a name that no file has gives %v", err)
	}
}

func TestInferIsNotMisledByOneFileThatEmbedsMODS(t *testing.T) {
	folder := t.TempDir()
	for i, extra := range []string{smallMODS, "", ""} {
		xml := "<letter><sender>Mill</sender>" + extra + "</letter>"
		if err := os.WriteFile(filepath.Join(folder, fmt.Sprint(i, ".xml")), []byte(xml), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	_, p := inferSoundly(t, folder)
	if p.Record.Elements[0] != "letter" {
		t.Errorf("the record is %v", p.Record.Elements)
	}
}

func TestInferFindsTheRecordsOfKnownStandards(t *testing.T) {
	for xml, want := range map[string]string{
		`<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>A</title></titleStmt></fileDesc></teiHeader>
			<text><p>B</p></text></TEI>`: "fileDesc/titleStmt/title",
		`<ONIXMessage><Header><Sender>A</Sender></Header><Product><RecordReference>1</RecordReference></Product></ONIXMessage>`: "RecordReference",
		`<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>1</recordId></control></eac-cpf>`:                           "control/recordId",
		`<vra xmlns="http://www.vraweb.org/vracore4.htm"><work><titleSet><title>A</title></titleSet></work></vra>`:              "titleSet",
	} {
		_, p := inferSoundly(t, inferInput(t, "a.xml", xml))
		if got := p.Fields[0].Paths[0].Source; got != want {
			t.Errorf("the first path is %q, and not %q", got, want)
		}
	}
}
