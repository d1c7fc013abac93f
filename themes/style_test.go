package themes

import (
	"os"
	"path/filepath"
	"testing"
)

// The manual tells users to start from a copy of a built-in theme's files.
func TestCopyOfABuiltInThemeHasNoMistakes(t *testing.T) {
	for _, name := range Names() {
		folder := filepath.Join(t.TempDir(), "copy")
		if err := os.CopyFS(folder, os.DirFS(name)); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(folder, settingsFile), []byte("\ufeffextends: "+name+"\r\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		theme, err := Load(folder, ".")
		if err != nil || theme.Base != name || len(theme.Mistakes) > 0 {
			t.Errorf("%s: %v, %v", name, err, theme.Mistakes)
		}
	}
}
