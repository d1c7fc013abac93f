package fields

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// vocabularyIn returns a file's values, as value/label/definition, and the profile's problems.
func vocabularyIn(t *testing.T, name, content string) (values string, problems Problems) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	yaml := "title: T\nvocabularies: {kinds: {file: " + name + "}}\nfields: [{name: Kind, vocabulary: kinds}]"
	profile, problems := Parse(filepath.Join(dir, FileName), []byte(yaml))
	var all []string
	for _, v := range profile.Vocabularies[0].Values {
		all = append(all, v.Value+"/"+v.Label+"/"+v.Definition)
	}
	return strings.Join(all, " "), problems
}

func TestVocabularyFiles(t *testing.T) {
	for _, c := range []struct{ name, content, want string }{
		{"v.csv", "Definition;LABEL;Value\nFlat;Map;m\n", "m/Map/Flat"},
		{"v.csv", "Kinds, 2020\n\nlabel|code\nMap|m\n", "m/Map/"},
		{"v.csv", "Kinds\n\nvalue\nm\n", "m//"},
		{"v.tsv", "term\tdefinition\nm\t\"Flat\n", `m//"Flat`},
		{"v.csv", "code,value,remark\nm,Map,Flat\n", "m/Map/Flat"},
		{"v.csv", "kind,label,definition\nm,Map,Flat\n", "m/Map/Flat"},
		{"v.csv", "term\nMaps, old\n", "Maps, old//"},
		// These have no headers.
		{"v.csv", "m,Map,Flat\np\n", "m/Map/Flat p//"},
		{"v.csv", "m\np,Print,Inked\n", "m// p/Print/Inked"},
		{"v.csv", "text\ncode\nlabel\n", "text// code// label//"},
		{"v.csv", "a|b\nc|d\n", "a|b// c|d//"},
		{"v.csv", "sw,Code\nname,Description\n", "sw/Code/ name/Description/"},
		{"v.csv", "\"m, old\";Map\n", "m, old/Map/"},
		{"v.txt", "value\nMaps, old\n", "value// Maps, old//"},
	} {
		got, problems := vocabularyIn(t, c.name, c.content)
		if got != c.want || len(problems) > 0 {
			t.Errorf("%q: got %q, want %q; %v", c.content, got, c.want, problems)
		}
	}
}

func TestVocabularyInWorkbook(t *testing.T) {
	book := excelize.NewFile()
	for cell, text := range map[string]string{"A1": "Kinds", "A3": "Label", "B3": "Value", "A4": "Map", "B4": "m"} {
		if err := book.SetCellStr("Sheet1", cell, text); err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	got, problems := vocabularyIn(t, "v.xlsx", data.String())
	if got != "m/Map/" || len(problems) > 0 {
		t.Errorf("got %q; %v", got, problems)
	}
}

func TestVocabularyFileProblems(t *testing.T) {
	for content, want := range map[string]string{
		"value,label\nm,Maps, old\np,Prints\n": "v.csv:2:1: warning: Row 2: The row has 3 cells",
		"value,label\nm,\"Maps\np,Prints\n":    "v.csv:2:2: error: The cell starts with a quotation mark",
		"value\ncaf\xE9\n":                     "v.csv:2:1: info: The file is not UTF-8",
		"value,label\n":                        "holds no values",
	} {
		_, problems := vocabularyIn(t, "v.csv", content)
		if len(problems) != 1 || !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("%q: got %v, want %s", content, problems, want)
		}
	}
}
