package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// The table of docs/architecture.md.
var mayImport = map[string][]string{
	"cmd":       {"generator", "site", "themes", "fields", "validator"},
	"generator": {"site", "themes", "fields", "validator"},
	"site":      {"themes"},
	"themes":    nil, "fields": nil, "validator": nil, "internal": nil,
}

func TestImportsRunOneWayAndPackagesSayWhatTheyAreFor(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}}|{{.Doc}}|{{join .Imports " "}}`, "fieldguide/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	top := func(path string) string { return strings.Split(path, "/")[1] }
	for line := range strings.Lines(string(out)) {
		parts := strings.Split(line, "|")
		allowed, known := mayImport[top(parts[0])]
		if !known || parts[1] == "" {
			t.Errorf("%s is outside the layout, or has no package comment", parts[0])
		}
		for _, imported := range strings.Fields(parts[len(parts)-1]) {
			if strings.HasPrefix(imported, "fieldguide/") && !slices.Contains(append(allowed, "internal", top(parts[0])), top(imported)) {
				t.Errorf("%s may not import %s", parts[0], imported)
			}
		}
	}
}
