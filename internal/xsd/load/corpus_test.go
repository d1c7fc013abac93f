package load

import (
	"os"
	"path/filepath"
	"testing"

	"fieldguide/internal/testenv"
)

func TestRealSchemasLoad(t *testing.T) {
	folder := filepath.Join(testenv.Corpus(t), "schemas")
	paths, _ := filepath.Glob(filepath.Join(folder, "*", "*.xsd"))
	if len(paths) == 0 {
		t.Fatal("no schemas in", folder)
	}
	// Darwin Core needs Dublin Core's files beside its own.
	read := func(name string) ([]byte, error) {
		data, err := os.ReadFile(name)
		if err != nil && filepath.Base(filepath.Dir(name)) == "dwc" {
			return os.ReadFile(filepath.Join(folder, "dc", filepath.Base(name)))
		}
		return data, err
	}
	for _, path := range paths {
		names := []string{filepath.ToSlash(path)}
		result, problems := Schema(names, read)
		if result == nil {
			t.Errorf("%s: %v", path, problems)
			continue
		}
		if len(result.Notices) > 0 {
			t.Errorf("%s: %v", path, result.Notices)
		}
		checkReload(t, result)
	}
}
