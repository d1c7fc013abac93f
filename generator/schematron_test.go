package generator

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/fields"
	"fieldguide/internal/testenv"
	"fieldguide/validator/rules"
)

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
	findings, failed := findingsOf(t, p, folder), map[string]bool{}
	for _, f := range findings {
		failed[f.Rule] = true
	}
	if len(findings) == 0 {
		t.Fatal("there are no findings to compare")
	}
	for _, engine := range engines {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			format := "schematron"
			if engine == "lxml" || engine == "xsltproc" {
				format += "-xslt1"
			}
			schema := exportSchematron(t, p, format)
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
				schema.leftOut = append(schema.leftOut, beyondNode(p.compiled.Set)...)
			}
			want, got := map[string]int{}, map[string]int{}
			for _, f := range findings {
				if !slices.Contains(schema.leftOut, f.Rule) {
					want[filepath.Base(f.File)+"\t"+f.Rule]++
				}
			}
			for line := range strings.Lines(outputOf(t, cmd)) {
				got[strings.TrimSpace(line)]++
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("findings by file and rule (-validate +%s):\n%s", engine, diff)
			}
		})
	}
	return failed
}

// beyondNode returns the rules that node-schematron cannot run. It sees no namespace declarations,
// and visits no attributes, which a rule must do where one element can hold two of its nodes.
func beyondNode(set *rules.Set) []string {
	declares, twoOnOne := map[string]bool{}, map[string]bool{}
	for _, f := range set.Fields {
		declares[f.ID] = f.Declaration != ""
		owners := map[string]bool{}
		for _, path := range f.Paths {
			if at := strings.LastIndex("/"+path, "/@"); at >= 0 {
				twoOnOne[f.ID] = twoOnOne[f.ID] || owners[path[:at]]
				owners[path[:at]] = true
			}
		}
	}
	var ids []string
	for _, r := range set.Rules {
		if declares[r.Field] || twoOnOne[r.Field] && (r.Context == r.Field || r.Kind == rules.Blank) {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

// eachRealProfile runs a test on the conformance profile and each built-in one, with the real
// records of its standard.
func eachRealProfile(t *testing.T, test func(t *testing.T, p *Project, files []string)) {
	for _, ref := range append(fields.Builtins(), testenv.Corpus(t, "conformance", "profile.yaml")) {
		t.Run(filepath.Base(ref), func(t *testing.T) {
			t.Parallel()
			p := open(t, ref)
			if p.Profile.Standard == "dc" {
				test(t, p, testenv.Records(t, "dc"))
			} else {
				test(t, p, testenv.Records(t))
			}
		})
	}
}

func smallerThan(size int64, files []string) []string {
	return slices.DeleteFunc(slices.Clone(files), func(file string) bool {
		info, err := os.Stat(file)
		return err != nil || info.Size() >= size
	})
}

func TestSchematronAgreesOnRealRecords(t *testing.T) {
	t.Parallel()
	eachRealProfile(t, func(t *testing.T, p *Project, files []string) {
		agree(t, p, recordFolder(t, files, "copy"), "lxml", "saxon")
	})
}

// node-schematron is slow, so it gets every file only for the conformance profile, which has each
// kind of check. FIELDGUIDE_EXHAUSTIVE gives it every file for the built-in profiles too.
func TestNodeSchematronAgreesOnRealRecords(t *testing.T) {
	t.Parallel()
	eachRealProfile(t, func(t *testing.T, p *Project, files []string) {
		if !strings.HasSuffix(t.Name(), ".yaml") && os.Getenv("FIELDGUIDE_EXHAUSTIVE") == "" {
			small := smallerThan(40_000, files)
			files = nil
			for run := range slices.Chunk(small, 1+len(small)/20) {
				files = append(files, run[0])
			}
		}
		agree(t, p, recordFolder(t, files, "copy"), "node")
	})
}

func TestSchematronAgreesOnMutatedRecords(t *testing.T) {
	t.Parallel()
	eachRealProfile(t, func(t *testing.T, p *Project, files []string) {
		engines := []string{"lxml"}
		if strings.HasSuffix(t.Name(), ".yaml") {
			engines = append(engines, "node", "saxon")
		}
		agree(t, p, recordFolder(t, smallerThan(10_000, files), "mutate", "1", "100"), engines...)
	})
}

func TestSchematronAgreesOnAwkwardCases(t *testing.T) {
	t.Parallel()
	p := open(t, awkwardProfile)
	files, _ := filepath.Glob(schematronData + "records/*.xml")
	files = append(files, schematronData+"records/full.xml", schematronData+"records/full.xml") // it has most to change
	folder := recordFolder(t, files, "mutate", "2", "150")
	if err := os.CopyFS(folder, os.DirFS(schematronData+"records")); err != nil {
		t.Fatal(err)
	}
	failed := agree(t, p, folder, "lxml", "xsltproc", "saxon", "node")
	for _, r := range p.compiled.Set.Rules {
		ofType := r.Type != "" || r.Kind == rules.Blank // the next test breaks each type
		if !failed[r.ID] && !ofType && r.ID != rules.Syntax {
			t.Errorf("no record breaks %s", r.ID)
		}
	}
}

// Each value is tried with every slip of one character, since XSLT 1 has its own wording of each type.
func TestSchematronAgreesOnTypes(t *testing.T) {
	t.Parallel()
	samples := map[string][]string{
		"date":        {"1900-02-28", "2000-02-29", "1996-12-31", "2011-04-30", "2011-10", "2011"},
		"datetime":    {"2011-12-16T23:59Z", "2011-12-16T15:09:50.2-05:00", "2000-02-29T20:00:00+23:59", "2011-12"},
		"edtf":        {"-1985-04-30?", "2001-24~/..", "../19XX", "1985-XX-XX/2004-06-XX%", "/201X", "Y-10000", "1985-04-12T23:20:30+04", "1985-04-12T23:20:30-04:30", "1985-04-12T23:20:30"},
		"url":         {"http://a", "https://a/b", "http://u@a?@"},
		"uri":         {"a:b", "x+1:/"},
		"email":       {"a@b.c", "a.b@c:d.e.f"},
		"integer":     {"1", "-10"},
		"number":      {".5", "+1.50"},
		"coordinates": {"90.0, -180.0", "+9,079.5", "90.00000000000000000000,0"},
	}
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(samples)) {
		for _, sample := range samples[name] {
			for at := range len(sample) + 1 {
				for _, slip := range append(strings.Split("0 1 2 3 4 6 9 - + : . , / ? # @ ; T X Z é", " "), "", " ", "\u00a0") {
					fmt.Fprintf(&b, "<v t='%s'>%s</v>\n", name, sample[:at]+slip+sample[at:])
					fmt.Fprintf(&b, "<v t='%s'>%s</v>\n", name, sample[:at]+slip+sample[min(at+1, len(sample)):])
				}
			}
		}
	}
	p, folder := open(t, awkwardProfile), t.TempDir()
	save := func(path string, lines []string) {
		if err := os.WriteFile(path, []byte("<item xmlns='urn:items'>"+strings.Join(lines, "")+"</item>"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	lines, whole := slices.Collect(strings.Lines(b.String())), filepath.Join(t.TempDir(), "all.xml")
	save(whole, lines)
	wrong, sorted := map[int]bool{}, map[bool][]string{}
	for _, f := range findingsOf(t, p, whole) {
		wrong[f.Line] = wrong[f.Line] || strings.HasSuffix(f.Rule, ".format")
	}
	for i, line := range lines {
		sorted[wrong[i+1]] = append(sorted[wrong[i+1]], line)
	}
	// With right and wrong values in separate files, two opposite mistakes cannot cancel out.
	for isWrong, lines := range sorted {
		for at := 0; at < len(lines); at += 100 {
			save(filepath.Join(folder, fmt.Sprintf("wrong-%t-%d.xml", isWrong, at)), lines[at:min(at+100, len(lines))])
		}
	}
	agree(t, p, folder, "lxml", "saxon")
}

func TestSchematronIsValid(t *testing.T) {
	t.Parallel()
	jing := testenv.Tool(t, "jing")
	args := []string{strings.TrimSpace(outputOf(t, exec.Command(testenv.Python(t), schematronData+"engines.py", "grammar")))}
	for _, ref := range append(fields.Builtins(), awkwardProfile) {
		p := open(t, ref)
		args = append(args, exportSchematron(t, p, "schematron").path, exportSchematron(t, p, "schematron-xslt1").path)
	}
	outputOf(t, exec.Command(jing, args...))
}

func TestSchematronStatesOrListsEachRule(t *testing.T) {
	const unique = "Left out, since Schematron cannot compare values across records and files: twice.duplicate."
	p := open(t, awkwardProfile)
	for format, notes := range map[string][]string{
		"schematron": {unique,
			"Left out, since XPath 2 cannot read the regular expression: shouted.pattern.",
			"Left out, since Schematron cannot match the field's path: nearest.blank, nearest.value."},
		"schematron-xslt1": {unique,
			"Left out, since XSLT 1 has no regular expressions: any-title.pattern, shouted.pattern.",
			"Left out, since Schematron cannot match the field's path: braced.blank, braced.value, nearest.blank, nearest.value."},
	} {
		schema := exportSchematron(t, p, format)
		if diff := cmp.Diff(notes, schema.notes); diff != "" {
			t.Errorf("%s: %s", format, diff)
		}
		header, _, _ := strings.Cut(string(schema.data), "-->")
		if !strings.Contains(header, strings.Join(notes, "\n  ")) {
			t.Errorf("%s: the header lacks the notes:\n%s", format, header)
		}
		want, got := map[string][]string{}, map[string][]string{}
		for _, r := range p.compiled.Set.Rules {
			if r.ID != rules.Syntax && !slices.Contains(schema.leftOut, r.ID) {
				want[r.ID] = []string{string(r.Severity), "https://example.org/guide/" + r.See, r.Sentence}
			}
		}
		for _, pattern := range schema.Patterns {
			for _, rule := range pattern.Rules {
				for _, a := range rule.Asserts {
					got[a.ID] = append(got[a.ID], a.Role, a.See, a.Sentence)
				}
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", format, diff)
		}
	}
}

func BenchmarkSchematron(b *testing.B) {
	run := func(name string, p *Project) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				export(b, p, "schematron-xslt1")
			}
		})
	}
	run("ldl", open(b, "ldl"))
	for _, count := range []int{200, 2000} {
		profile := []byte("title: Many\nrecord: {closed: yes}\nfields:\n")
		for i := range count {
			profile = fmt.Appendf(profile, "  - {name: F%[1]d, path: extension/f%[1]d, definition: Field %[1]d., obligation: R, type: date}\n", i)
		}
		path := filepath.Join(b.TempDir(), "many.yaml")
		if err := os.WriteFile(path, profile, 0o644); err != nil {
			b.Fatal(err)
		}
		run(fmt.Sprint(count, "-fields"), open(b, path))
	}
}
