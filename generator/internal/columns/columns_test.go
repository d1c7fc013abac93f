package columns_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/columns"
	"fieldguide/generator/internal/compile"
)

// columnIDs returns the ids of the fields that have a column, with spaces between them.
func columnIDs(t *testing.T, file, yaml string) string {
	t.Helper()
	profile, problems := fields.Parse(file, []byte("title: T\n"+yaml))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	set := compile.Profile(profile).Set
	var ids []string
	for _, i := range columns.Of(set) {
		ids = append(ids, set.Fields[i].ID)
	}
	return strings.Join(ids, " ")
}

func TestAnAttributeHasAColumnIfOnlyAPersonCanKnowIt(t *testing.T) {
	const required = "attributes: {name: type, obligation: required}"
	for keys, want := range map[string]string{
		`path: note, attributes: {name: type}`:                                               "n",
		`path: note, ` + required:                                                            "n n.type",
		`path: note, attributes: {name: type, obligation: required, values: a}`:              "n",
		`path: note, attributes: {name: type, obligation: required, values: a, when: "@ID"}`: "n n.type",
		`path: 'note[@type="a"]', ` + required:                                               "n",
		`path: 'note[@type="a" or @type="b"]', ` + required:                                  "n n.type",
		`path: ['note[@type="a"]', 'note[@type="b"]'], ` + required:                          "n n.type",
		`path: note, write_as: '<note type="a">{value}</note>', ` + required:                 "n",
		`path: note, obligation: prohibited, ` + required:                                    "",
		`path: note, attributes: {name: type}, rules: {id: r, message: M, assert: "@type"}`:  "n n.type",

		`path: note, attributes: {name: type}, rules: {id: r, message: M, scope: record, assert: "note[@type]"}`: "n n.type",
		`path: note, attributes: {name: type}, rules: {id: r, message: M, scope: record, assert: "genre/@type"}`: "n",
	} {
		got := columnIDs(t, "p.yaml", "fields: [{name: N, "+keys+"}]")
		if got != want {
			t.Errorf("%s: got %q, want %q", keys, got, want)
		}
	}
}

func TestAnAttributeThatOnlyTheSchemaRequiresHasAColumn(t *testing.T) {
	const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="box"><complexType><sequence>
<element name="size"><complexType><simpleContent><extension base="string">
  <attribute name="unit" use="required"/><attribute name="side" use="required"/>
  <attribute name="version" use="required" fixed="2"/><attribute name="note"/>
</extension></simpleContent></complexType></element></sequence></complexType></element></schema>`
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "box.xsd"), []byte(schema), 0o644); err != nil {
		t.Fatal(err)
	}
	got := columnIDs(t, filepath.Join(dir, "p.yaml"), "schema: box.xsd\nrecord: {element: box}\nfields: [{name: Size, path: size, attributes: {name: side}}]")
	const want = "size size.unit size.side"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
