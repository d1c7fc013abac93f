package generator

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// This file runs exported Schematron in other people's engines, through the scripts in
// testdata/schematron, and compares what they find with what the validator finds.

const (
	schematronData = "testdata/schematron/"
	awkwardProfile = schematronData + "awkward.yaml"
)

// schematronFile is an export, read back.
type schematronFile struct {
	Patterns []struct {
		Rules []struct {
			Asserts []struct {
				ID       string `xml:"id,attr"`
				Role     string `xml:"role,attr"`
				See      string `xml:"see,attr"`
				Sentence string `xml:",chardata"`
			} `xml:"assert"`
		} `xml:"rule"`
	} `xml:"pattern"`

	path    string
	data    []byte
	notes   []string
	leftOut []string // the ids that the notes list
}

func exportSchematron(t *testing.T, p *Project, name string) schematronFile {
	t.Helper()
	artifact := artifactOf(t, p, name)
	s := schematronFile{path: filepath.Join(t.TempDir(), name+".sch"), data: artifact.Data, notes: artifact.Omitted}
	if err := xml.Unmarshal(s.data, &s); err != nil {
		t.Fatal(err)
	}
	for _, note := range s.notes {
		_, ids, _ := strings.Cut(strings.TrimSuffix(note, "."), ": ")
		s.leftOut = append(s.leftOut, strings.Split(ids, ", ")...)
	}
	if err := os.WriteFile(s.path, s.data, 0o644); err != nil {
		t.Fatal(err)
	}
	return s
}

func outputOf(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", cmd, err, out, &stderr)
	}
	return string(out)
}

// recordFolder runs records.py on some files, and returns the folder that it filled.
func recordFolder(t *testing.T, files []string, command string, args ...string) string {
	t.Helper()
	folder := t.TempDir()
	cmd := exec.Command(testenv.Python(t), append([]string{schematronData + "records.py", command, folder}, args...)...)
	cmd.Stdin = strings.NewReader(strings.Join(files, "\n"))
	outputOf(t, cmd)
	return folder
}

// agree checks that each engine fails each rule in each file of a folder as often as the validator
// does, and returns the rules that failed. It runs the engines in parallel, after the caller returns.
func agree(t *testing.T, p *Project, folder string, engines ...string) map[string]bool {
	findings := oncePerNode(p.compiled.Set, findingsOf(t, p, folder))
	if len(findings) == 0 {
		t.Fatal("there are no findings to compare")
	}
	for _, engine := range engines {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			output, leftOut := runEngine(t, engine, p, folder)
			want, got := map[string]int{}, map[string]int{}
			for _, f := range findings {
				if !slices.Contains(leftOut, f.Rule) {
					want[filepath.Base(f.File)+"\t"+f.Rule]++
				}
			}
			for line := range strings.Lines(output) {
				got[strings.TrimSpace(line)]++
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("findings by file and rule (-validate +%s):\n%s", engine, diff)
			}
		})
	}
	failed := map[string]bool{}
	for _, f := range findings {
		failed[f.Rule] = true
	}
	return failed
}

// oncePerNode keeps one finding for the values that a separator puts in one node, since an assertion fails only once there.
func oncePerNode(set *rules.Set, findings []validator.Finding) []validator.Finding {
	isSplit := map[string]bool{}
	for _, f := range set.Fields {
		isSplit[f.ID] = f.Separator != ""
	}
	var kept []validator.Finding
	seen := map[string]bool{}
	for _, f := range findings {
		key := fmt.Sprintln(f.File, f.Line, f.Column, f.Rule)
		if !isSplit[f.Field] || !seen[key] {
			kept = append(kept, f)
		}
		seen[key] = true
	}
	return kept
}

// runEngine runs a project's Schematron on a folder. It returns a line of "file, tab, rule id" for
// each failure, and the ids of the rules that the engine does not run.
func runEngine(t *testing.T, engine string, p *Project, folder string) (output string, leftOut []string) {
	format := "schematron"
	if engine == "lxml" || engine == "xsltproc" {
		format = "schematron-xslt1"
	}
	schema := exportSchematron(t, p, format)
	leftOut = schema.leftOut
	cmd := exec.Command(testenv.Python(t), schematronData+"engines.py", engine, schema.path, folder)
	switch engine {
	case "xsltproc":
		testenv.Tool(t, "xsltproc")
	case "saxon":
		testenv.Tool(t, "java")
		cmd.Args = append(cmd.Args, testenv.Jar(t, "Saxon-HE.jar"))
	case "node":
		node, env := testenv.Node(t, "node-schematron")
		cmd = exec.Command(node, schematronData+"engine.js", schema.path, folder)
		cmd.Env = env
		leftOut = append(leftOut, beyondNode(p.compiled.Set)...)
	}
	return outputOf(t, cmd), leftOut
}

// beyondNode returns the rules that node-schematron cannot run. It sees no namespace declarations,
// and visits no attributes, which a rule must do where one element can hold two of its nodes.
func beyondNode(set *rules.Set) []string {
	declares, twoOnOne := map[string]bool{}, map[string]bool{}
	for _, f := range set.Fields {
		declares[f.ID] = f.Declaration != ""
		owners := map[string]bool{}
		for _, path := range f.Paths {
			lastAttribute := strings.LastIndex("/"+path, "/@")
			if lastAttribute < 0 {
				continue
			}
			owner := path[:lastAttribute]
			if owners[owner] {
				twoOnOne[f.ID] = true
			}
			owners[owner] = true
		}
	}
	var ids []string
	for _, r := range set.Rules {
		atEachNode := r.Context == r.Field || r.Kind == rules.Blank
		if declares[r.Field] || twoOnOne[r.Field] && atEachNode {
			ids = append(ids, r.ID)
		}
	}
	return ids
}
