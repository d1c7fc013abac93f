package template

import (
	"fmt"
	"path/filepath"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

func TestAColumnShowsItsExampleInAnyForm(t *testing.T) {
	const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	const fragment = "<note>Torn  at the edge</note>"
	const record = `<mods xmlns="http://www.loc.gov/mods/v3">` + fragment + "</mods>"
	for _, example := range []string{"Torn at the edge", fragment, record, declaration + fragment, declaration + record} {
		yaml := fmt.Sprintf("title: T\nfields: [{name: Note, path: note, examples: %q}]", example)
		profile, problems := fields.Parse(filepath.Join(t.TempDir(), "fieldguide.yaml"), []byte(yaml))
		if profile == nil {
			t.Fatal(problems)
		}
		if got := columns(compile.Profile(profile))[0].example; got != "Torn at the edge" {
			t.Errorf("%q is shown as %q", example, got)
		}
	}
}
