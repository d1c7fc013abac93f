package labels

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"testing"
)

func TestTranslationCanReorderSlots(t *testing.T) {
	set := Set{"must have": "{field} gehört in jeden {parent}."}
	if got := set.Get("must have", "Satz", "Titel"); got != "Titel gehört in jeden Satz." {
		t.Error(got)
	}
}

func TestFind(t *testing.T) {
	for name, want := range map[string]string{"Usage_Notes": "usage notes", "LDL Default Label": "default label",
		"MODS Element": "element", "Rules for the whole record": "record rules"} {
		if got, ok := Find(name); !ok || got != want {
			t.Errorf("Find(%q) = %q, %v", name, got, ok)
		}
	}
	if _, ok := Find("nonsense"); ok {
		t.Error("found a label that does not exist")
	}
}

// A key is a string, so the compiler cannot tell that it is misspelt.
func TestEveryKeyInUseExists(t *testing.T) {
	use := regexp.MustCompile(`(?:\b(?:l|Labels)\.(?:Get|Template)\(|\.Say\(|\.label\(|\.add\(d, |[{(]label )"([\w -]+)"[,) }]`)
	project, uses := os.DirFS("../.."), 0
	err := fs.WalkDir(project, ".", func(name string, d fs.DirEntry, err error) error {
		if err == nil && d.IsDir() && (d.Name() == "node_modules" || d.Name() == ".git") {
			return fs.SkipDir
		}
		if ext := path.Ext(name); err != nil || ext != ".go" && ext != ".html" {
			return err
		}
		source, err := fs.ReadFile(project, name)
		for _, m := range use.FindAllSubmatch(source, -1) {
			uses++
			if (Set{}).Template(string(m[1])) == "" {
				t.Errorf("%s uses the unknown label %q", name, m[1])
			}
		}
		return err
	})
	if err != nil || uses < 100 {
		t.Errorf("found %d uses: %v", uses, err)
	}
}

func TestBracesThatAreNoSlotStayText(t *testing.T) {
	set := Set{"finding": "} {{field}} {problem}"}
	if got := set.Get("finding", "{problem}", "{field}"); got != "} {{problem}} {field}" {
		t.Errorf("got %q", got)
	}
}
