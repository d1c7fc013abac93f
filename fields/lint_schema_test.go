package fields

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// expectWarning wants one problem with the code and the words or, without words, none.
func expectWarning(t *testing.T, about string, problems Problems, code, words string) {
	t.Helper()
	if words == "" && len(problems) == 0 {
		return
	}
	if words == "" || len(problems) != 1 || problems[0].Code != code || !strings.Contains(problems[0].Message+" "+problems[0].Hint, words) {
		t.Errorf("%s: want %q, got %v", about, words, problems)
	}
}

func TestProfileIsHeldToMODS(t *testing.T) {
	for _, c := range []struct{ schema, field, words string }{
		{"mods-3.4", `path: name/nameIdentifier`, "MODS 3.4 has no <nameIdentifier> inside <name>."},
		{"mods", `path: 'genre[@authorty="aat"]'`, `no attribute authorty on <genre>. Did you mean "authority"?`},
		{"mods", `path: language, attributes: {name: authority}`, `"languageTerm/@authority"`},
		{"mods", `path: titleInfo/title/@type`, "on the <titleInfo> around it"},
		{"mods", `path: note/@href`, `"xlink:href"`},
		{"mods", `path: 'name[@type="persnal"]'`, `"persnal" in the attribute type of <name>. Did you mean "personal"?`},
		{"mods", `path: name, rules: {id: r, message: M., assert: '"first" != @usage'}`, "primary"},
		{"mods", `path: originInfo/issuance, values: [serial, monograph]`, `Did you mean "monographic"?`},
		{"mods", `path: part/@order, default: first`, "whole number"},
		{"mods-3.6", `path: typeOfResource, vocabulary: dcmi-types`, "values of this vocabulary"},
		{"mods", `path: extension/titleInfo/titel`, `"title"`},

		{"mods", `path: name/nameIdentifier`, ""},
		{"mods", `path: 'genre[@authorty]', accept: not-in-mods`, ""},
		{"mods", `path: [extension/a/@b, '*/@c', './/d', note/@xsi:type, 'name[@type=""]']`, ""},
		{"mods", `path: originInfo/issuance, values: [Serial], ignore_case: yes`, ""},
		{"mods", `path: [name/@type, note/@type], values: [content]`, ""},
		{"none", `path: [subject/hierarchicalGeographic/extraterrestrialArea, originInfo/agent]`, ""},
		{"none", `path: ['name[@type="persnal"][@authorty]/xlink:a', extension/titleInfo/titel]`, ""},
		{"none", `path: originInfo/issuance, values: [monograph]`, ""},
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nschema: "+c.schema+"\nfields: {name: A, "+c.field+"}"))
		expectWarning(t, c.field, problems, "not-in-mods", c.words)
	}
}

const shelfSchema = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:s="urn:shelf" targetNamespace="urn:shelf" elementFormDefault="qualified">
<element name="shelf"><complexType>
  <sequence><element ref="s:label"/><element name="item" type="s:thing"/><element name="plain" type="string" form="unqualified"/></sequence>
  <attribute name="version" fixed="2"/>
</complexType></element>
<element name="label" type="string" abstract="true"/>
<element name="sticker" type="string" substitutionGroup="s:label"/>
<complexType name="thing" abstract="true"/>
<complexType name="book"><complexContent><extension base="s:thing">
  <sequence><element name="year" type="gYear"/></sequence><anyAttribute processContents="skip"/>
</extension></complexContent></complexType>
</schema>`

func TestProfileIsHeldToItsOwnSchema(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "shelf.xsd"), []byte(shelfSchema), 0o644); err != nil {
		t.Fatal(err)
	}
	for field, words := range map[string]string{
		`path: stickr`:                          `The schema has no <stickr> inside <shelf>. Did you mean "sticker"?`,
		`path: label`:                           "no <label>",
		`path: plain`:                           "in no namespace",
		`path: item/yeer`:                       `"year"`,
		`path: item/year, values: [soon]`:       `"soon" in <year>`,
		`path: '@version', values: ["2", "3"]`:  `"3"`,
		`path: [sticker, item/year, item/@any]`: "",
		`path: stickr, accept: not-in-schema`:   "",
	} {
		path := filepath.Join(dir, "p.yaml")
		text := "title: T\nschema: shelf.xsd\nrecord: {element: shelf, namespace: 'urn:shelf'}\nfields: {name: A, " + field + "}"
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		_, problems, err := Load(path)
		if err != nil {
			t.Fatal(err)
		}
		expectWarning(t, field, problems, "not-in-schema", words)
	}
}
