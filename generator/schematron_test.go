package generator

import (
	"encoding/json"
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

// realCase is a profile with the real records of its standard.
type realCase struct {
	project     *Project
	files       []string
	conformance bool // it is the conformance profile, which has each kind of check
}

// eachRealProfile runs a test on the conformance profile and each built-in one.
func eachRealProfile(t *testing.T, test func(t *testing.T, c realCase)) {
	conformance := testenv.Corpus(t, "conformance", "profile.yaml")
	for _, ref := range append(fields.Builtins(), conformance) {
		t.Run(filepath.Base(ref), func(t *testing.T) {
			t.Parallel()
			c := realCase{project: open(t, ref), conformance: ref == conformance}
			if c.project.Profile.Standard == "dc" {
				c.files = testenv.Records(t, "dc")
			} else {
				c.files = testenv.Records(t)
			}
			test(t, c)
		})
	}
}

func smallerThan(size int64, files []string) []string {
	return slices.DeleteFunc(slices.Clone(files), func(file string) bool {
		info, err := os.Stat(file)
		return err != nil || info.Size() >= size
	})
}

// spread picks at most count files, evenly from the first to the last.
func spread(count int, files []string) []string {
	var picked []string
	for run := range slices.Chunk(files, 1+len(files)/count) {
		picked = append(picked, run[0])
	}
	return picked
}

func TestSchematronAgreesOnRealRecords(t *testing.T) {
	t.Parallel()
	eachRealProfile(t, func(t *testing.T, c realCase) {
		agree(t, c.project, recordFolder(t, c.files, "copy"), "lxml", "saxon")
	})
}

// node-schematron is slow, so it gets every file only for the conformance profile.
// FIELDGUIDE_EXHAUSTIVE gives it every file for the built-in profiles too.
func TestNodeSchematronAgreesOnRealRecords(t *testing.T) {
	t.Parallel()
	const mostFiles, mostBytes = 20, 40_000
	eachRealProfile(t, func(t *testing.T, c realCase) {
		files := c.files
		if !c.conformance && os.Getenv("FIELDGUIDE_EXHAUSTIVE") == "" {
			files = spread(mostFiles, smallerThan(mostBytes, files))
		}
		agree(t, c.project, recordFolder(t, files, "copy"), "node")
	})
}

func TestSchematronAgreesOnMutatedRecords(t *testing.T) {
	t.Parallel()
	const seed, count, mostBytes = "1", "100", 10_000
	eachRealProfile(t, func(t *testing.T, c realCase) {
		engines := []string{"lxml"}
		if c.conformance {
			engines = append(engines, "node", "saxon")
		}
		folder := recordFolder(t, smallerThan(mostBytes, c.files), "mutate", seed, count)
		agree(t, c.project, folder, engines...)
	})
}

func TestSchematronAgreesOnAwkwardCases(t *testing.T) {
	t.Parallel()
	p := open(t, awkwardProfile)
	files, _ := filepath.Glob(schematronData + "records/*.xml")
	files = append(files, schematronData+"records/full.xml", schematronData+"records/full.xml") // it has most to change
	const seed, count = "2", "150"
	folder := recordFolder(t, files, "mutate", seed, count)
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

func TestSchematronAgreesOnRulesWithoutXPath(t *testing.T) {
	t.Parallel()
	const data = schematronData + "plain/"
	const seed, count = "3", "120"
	p := open(t, data+"fieldguide.yaml")
	files, _ := filepath.Glob(data + "*.xml")
	folder := recordFolder(t, files, "mutate", seed, count)
	failed := agree(t, p, folder, "lxml", "xsltproc", "saxon", "node")
	for _, r := range p.compiled.Set.Rules {
		isOfOtherTests := r.Type != "" || r.Kind == rules.Blank || r.Kind == rules.File
		if !failed[r.ID] && !isOfOtherTests {
			t.Errorf("no record breaks %s", r.ID)
		}
	}
}

// slipsInSamples returns a line of XML for each sample of a type with each slip of one character.
func slipsInSamples(t *testing.T) []string {
	data, err := os.ReadFile(schematronData + "type-samples.json")
	if err != nil {
		t.Fatal(err)
	}
	var samples map[string][]string
	if err := json.Unmarshal(data, &samples); err != nil {
		t.Fatal(err)
	}
	slips := append(strings.Fields("0 1 2 3 4 6 9 - + : . , / ? # @ ; T X Z é"), "", " ", "\u00a0")
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(samples)) {
		for _, sample := range samples[name] {
			for at := range len(sample) + 1 {
				for _, slip := range slips {
					added := sample[:at] + slip + sample[at:]
					replaced := sample[:at] + slip + sample[min(at+1, len(sample)):]
					lines = append(lines, fmt.Sprintf("<v t='%s'>%s</v>\n", name, added))
					lines = append(lines, fmt.Sprintf("<v t='%s'>%s</v>\n", name, replaced))
				}
			}
		}
	}
	return lines
}

// XSLT 1 has its own wording of each type, and XPath 2 its own regular expressions.
func TestSchematronAgreesOnTypes(t *testing.T) {
	t.Parallel()
	const linesPerFile = 100
	p := open(t, awkwardProfile)
	save := func(path string, lines []string) {
		record := "<item xmlns='urn:items'>" + strings.Join(lines, "") + "</item>"
		if err := os.WriteFile(path, []byte(record), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	lines := slipsInSamples(t)
	whole := filepath.Join(t.TempDir(), "all.xml")
	save(whole, lines)
	isWrong := map[int]bool{} // by line number
	for _, f := range findingsOf(t, p, whole) {
		if strings.HasSuffix(f.Rule, ".format") {
			isWrong[f.Line] = true
		}
	}
	// With right and wrong values in separate files, two opposite mistakes cannot cancel out.
	var right, wrong []string
	for i, line := range lines {
		if isWrong[i+1] {
			wrong = append(wrong, line)
		} else {
			right = append(right, line)
		}
	}
	folder := t.TempDir()
	for name, lines := range map[string][]string{"right": right, "wrong": wrong} {
		for i, part := range slices.Collect(slices.Chunk(lines, linesPerFile)) {
			save(filepath.Join(folder, fmt.Sprintf("%s-%d.xml", name, i)), part)
		}
	}
	agree(t, p, folder, "lxml", "saxon")
}

func TestSchematronIsValid(t *testing.T) {
	t.Parallel()
	jing := testenv.Tool(t, "jing")
	grammar := outputOf(t, exec.Command(testenv.Python(t), schematronData+"engines.py", "grammar"))
	args := []string{strings.TrimSpace(grammar)}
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
