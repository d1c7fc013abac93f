package bundle

import (
	"strings"
	"testing"

	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
)

func TestEachVersionOfMODSLoads(t *testing.T) {
	for _, version := range mods.Versions {
		if MODS(version) == nil {
			t.Errorf("MODS %s does not load", version)
		}
	}
}

func TestOnlyChangedTextIsLoadedAgain(t *testing.T) {
	const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="book"/></schema>`
	first, _, problems := Read([]string{"a.xsd"}, load.FromFiles([]load.File{{Name: "a.xsd", Text: text}}))
	if first == nil {
		t.Fatal(problems)
	}
	same, _ := FromText(first.Start, first.Files)
	if same != first {
		t.Error("the same text was loaded again")
	}
	changed, _ := FromText(first.Start, []load.File{{Name: "a.xsd", Text: strings.Replace(text, "book", "map", 1)}})
	if changed.Model.Elements[xsd.Name{Local: "map"}] == nil {
		t.Error("changed text gave the earlier schema")
	}
}
