package fields

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAChangedProfileKeepsItsParentsSchema(t *testing.T) {
	dir := t.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "parent"), 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		FileName:             "extends: parent\ntitle: Child\n",
		"parent/" + FileName: "title: Parent\nschema: book.xsd\nrecord: {element: book}\n",
		"parent/book.xsd":    `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="book"/></schema>`,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	p, problems, err := Load(dir)
	if err != nil || len(problems) > 0 {
		t.Fatal(problems, err)
	}
	if p.schema != p.Parent.schema {
		t.Error("the parent's schema was loaded again")
	}
	if !strings.Contains(strings.Join(p.Files(), " "), "book.xsd") {
		t.Errorf("the schema is not among the inputs %v", p.Files())
	}

	p.Title = "Another"
	read, problems, err := p.Reread()
	if err != nil || len(problems) > 0 || read.schemaModel() != p.schemaModel() {
		t.Errorf("another title lost the schema: %v %v", problems, err)
	}
	p.Schema = []string{"mods-3.5"}
	read, _, err = p.Reread()
	if err != nil || read.schema.Version != "3.5" {
		t.Errorf("another schema was not loaded: %v", err)
	}
}

func TestTwoNamesOfOneSchemaAreNoChange(t *testing.T) {
	with := func(schema string) *Profile {
		p, _ := Parse(FileName, []byte("title: T\nschema: "+schema+"\n"))
		return p
	}
	changes := Diff(with("mods"), with("MODS 3.8"))
	if len(changes) != 0 {
		t.Errorf("got %v, want no change", changes)
	}
	changes = Diff(with("mods"), with("mods-3.4"))
	if len(changes) != 1 || changes[0].Effect != Stricter {
		t.Errorf("got %v, want one that is stricter", changes)
	}
}

func TestAChildWithOtherRecordsDoesWithoutMODS(t *testing.T) {
	p, problems := Parse(FileName, []byte("extends: mods\ntitle: T\nrecord: {namespace: ''}\n"))
	if problems.Count(Error) > 0 || p.schema != nil {
		t.Errorf("got the schema %v and the problems %v", p.Schema, problems)
	}
}
