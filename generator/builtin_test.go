package generator

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/validator/rules"
)

func TestBuiltinProfilesPassStrictly(t *testing.T) {
	for _, name := range []string{"ctda", "dc", "ldl", "mods"} {
		if p := open(t, name); len(p.Problems) > 0 {
			t.Error(p.Problems)
		}
	}
}

// Once its empty elements are filled, a skeleton lacks no field.
func TestRecordSkeletonHasEveryRequiredField(t *testing.T) {
	for _, name := range fields.Builtins() {
		p := open(t, name)
		file := filepath.Join(t.TempDir(), "record.xml")
		filled := strings.NewReplacer("></", ">x</", `=""`, `="x"`).Replace(string(export(t, p, "record")))
		if err := os.WriteFile(file, []byte(filled), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, f := range findingsOf(t, p, file) {
			if f.Rule == rules.Invalid { // x is put even where the schema wants elements or a listed value
				continue
			}
			if f.Severity == "error" && (strings.HasSuffix(f.Rule, ".missing") || strings.HasSuffix(f.Rule, ".repeated") || strings.HasPrefix(f.Rule, "record.")) {
				t.Errorf("%s: %s", name, f.Message)
			}
		}
	}
}
