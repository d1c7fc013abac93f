package skeleton

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

var layout = regexp.MustCompile(`(?s)<\?.*?\?>|<!--.*?-->|\n *`)

// bare returns a record on one line, without its comments.
func bare(c *compile.Compiled) string { return layout.ReplaceAllString(string(Render(c)), "") }

func TestMODSWithoutASchemaFollowsMODS(t *testing.T) {
	c := compiled(t, `fields:
  - {name: A, obligation: R, path: location/url}
  - {name: B, obligation: R, path: location/physicalLocation}
  - {name: C, obligation: R, path: 'language[@usage]/scriptTerm'}`)
	const want = `<mods xmlns="http://www.loc.gov/mods/v3"><location><physicalLocation></physicalLocation><url></url></location>` +
		`<language usage="primary"><languageTerm></languageTerm><scriptTerm></scriptTerm></language></mods>`
	got := bare(c)
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

const boxSchema = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:b="urn:box" targetNamespace="urn:box" elementFormDefault="qualified">
<element name="box"><complexType>
  <sequence>
    <element name="side" type="string" minOccurs="2" maxOccurs="4"/>
    <element name="label"><complexType><sequence>
      <element name="from" type="string"/><element name="to" type="string"/><element name="stamp" type="string" minOccurs="0"/>
    </sequence></complexType></element>
    <choice>
      <element name="empty" type="string"/>
      <sequence><element name="count" type="string" fixed="1"/><element name="item" type="b:thing"/></sequence>
    </choice>
  </sequence>
  <attribute name="version" fixed="2" use="required"/>
</complexType></element>
<complexType name="thing" abstract="true"/>
<complexType name="ball"><complexContent><extension base="b:thing"/></complexContent></complexType>
<complexType name="book"><complexContent><extension base="b:thing">
  <sequence><element name="title" type="string"/></sequence>
</extension></complexContent></complexType>
</schema>`

func TestRecordHasWhatTheSchemaRequires(t *testing.T) {
	dir := t.TempDir()
	files := map[string]string{"box.xsd": boxSchema, "p.yaml": `title: T
schema: box.xsd
record: {element: box, namespace: "urn:box"}
fields:
  - {name: A, obligation: R, path: item/title}
  - {name: B, obligation: R, path: label}
  - {name: C, obligation: R, path: label/to}`}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	profile, problems, err := fields.Load(filepath.Join(dir, "p.yaml"))
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	const want = `<box xmlns="urn:box" version="2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><side></side><side></side>` +
		`<label><from></from><to></to></label><count>1</count><item xsi:type="book"><title></title></item></box>`
	got := bare(compile.Profile(profile))
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
