package labels

import (
	"flag"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the list in docs/labels.md")

func TestManualListsEveryLabel(t *testing.T) {
	const file, heading = "../../docs/labels.md", "## The labels\n"
	page, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	want, _, _ := strings.Cut(string(page), heading)
	want += heading + "\n```yaml\nlabels:\n"
	for line := range strings.Lines(englishFile) {
		line = strings.TrimSpace(line)
		if key, text, ok := strings.Cut(line, " = "); ok {
			if strings.ContainsAny(text[:1], `{"`) || strings.Contains(text, ": ") {
				text = "'" + strings.ReplaceAll(text, "'", "''") + "'"
			}
			line = key + ": " + text
		}
		want += strings.TrimRight("  "+line, " ") + "\n"
	}
	want += "```\n"
	if *update {
		if err := os.WriteFile(file, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if string(page) != want {
		t.Error("docs/labels.md is out of date: run go test ./internal/labels -update")
	}
}
