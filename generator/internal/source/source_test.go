package source

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// inFolder writes files into a new working folder.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestFindOrdersAndSkips(t *testing.T) {
	files := map[string]string{}
	for _, name := range strings.Fields("10-date.md 2-title.md 2-title.pdf index.html 1/part.md LICENSE.md logo.png _site/a.html .git/a.md ~$a.docx") {
		files[name] = "text"
	}
	inFolder(t, files)
	set, err := Find([]string{".", "*.png", "10-date.md"})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, f := range set.Files {
		names = append(names, filepath.ToSlash(f.Name))
	}
	if strings.Join(names, " ") != "index.html 2-title.md 10-date.md 1/part.md logo.png" {
		t.Errorf("found %v", names)
	}
	if strings.Join(set.Skipped, " ") != "_site LICENSE.md logo.png 2-title.pdf" {
		t.Errorf("skipped %v", set.Skipped)
	}
}

func TestFormatGoesByContent(t *testing.T) {
	for _, c := range []struct {
		name, content string
		want          format
		refusal       string
	}{
		{name: "guide.doc", content: "<!DOCTYPE html><p>a", want: asPage},
		{name: "download", content: "%PDF-1.7", want: asPDF},
		{name: "guide.pdf", content: "PK\x03\x04 word/document.xml", want: asWord},
		{name: "fields.txt", content: "Field\tUse\nDate\tAlways\n", want: asTable},
		{name: "guide.txt", content: "Maps, plans\n\nDate\nUse: Always\n", want: asText},
		{name: "guide.md", content: "<table>\n", want: asText},
		{name: "a.txt", content: `<mods xmlns="x"/>`, refusal: "fieldguide infer"},
		{name: "a.zip", content: "PK\x03\x04", refusal: "Unpack it"},
		{name: "a.png", content: "\x89PNG\r\n", refusal: "is a picture"},
		{name: "a.md", content: " \n", refusal: "is empty"},
	} {
		got, err := formatOf(c.name, []byte(c.content))
		refused := err != nil && c.refusal != "" && strings.Contains(err.Error(), c.refusal)
		read := err == nil && c.refusal == "" && got == c.want
		if !refused && !read {
			t.Errorf("%s: format %d, error %v", c.name, got, err)
		}
	}
}

func TestOnlyANamedFileMustBeReadable(t *testing.T) {
	inFolder(t, map[string]string{"a.md": "# A", "b.md": ""})
	sources, notices, err := Reader{}.Read(t.Context(), []File{{Name: "a.md"}, {Name: "b.md"}})
	if err != nil || len(sources) != 1 || len(notices) != 1 {
		t.Errorf("in a folder: %v, %v, %v", sources, notices, err)
	}
	_, _, err = Reader{}.Read(t.Context(), []File{{Name: "a.md"}, {Name: "b.md", Named: true}})
	if err == nil {
		t.Error("an empty file that was named is passed over")
	}
}
