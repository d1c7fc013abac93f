package generator

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

func open(t testing.TB, ref string) *Project {
	t.Helper()
	p, err := Open(ref, Options{})
	if err != nil || p.usable() != nil {
		t.Fatal(err, p)
	}
	return p
}

func export(t testing.TB, p *Project, name string) []byte {
	t.Helper()
	return artifactOf(t, p, name).Data
}

func artifactOf(t testing.TB, p *Project, name string) Artifact {
	t.Helper()
	format, err := FindFormat(name)
	if err != nil {
		t.Fatal(err)
	}
	artifact, err := format.Export(p)
	if err != nil {
		t.Fatal(err)
	}
	return artifact
}

// findingsOf validates files from the bytes of the project's rule file alone.
func findingsOf(t testing.TB, p *Project, paths ...string) []validator.Finding {
	t.Helper()
	set, err := rules.Parse("rules.json", export(t, p, "rules"))
	if err != nil {
		t.Fatal(err)
	}
	v, err := validator.New(set)
	if err != nil {
		t.Fatal(err)
	}
	var findings []validator.Finding
	if _, err := v.Run(t.Context(), paths, validator.Options{}, func(r *validator.Result) error {
		findings = append(findings, r.Findings...)
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return findings
}

func readLines(t testing.TB, path string) []string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(data)), "\n")
}

func TestConformance(t *testing.T) {
	records := testenv.Corpus(t, "records")
	illFormed := append(readLines(t, testenv.Corpus(t, "conformance", "ill-formed.txt")), "dc/test.xml")
	want, got := map[string]int{}, map[string]int{}
	for _, line := range readLines(t, testenv.Corpus(t, "conformance", "expected.tsv"))[1:] {
		last := strings.LastIndexByte(line, '\t')
		want[line[:last]], _ = strconv.Atoi(line[last+1:])
	}
	for _, file := range illFormed {
		want[file+"\t0\trecord.syntax\terror"] = 1
	}
	for _, f := range findingsOf(t, open(t, testenv.Corpus(t, "conformance", "profile.yaml")), records) {
		file, _ := filepath.Rel(records, f.File)
		file = filepath.ToSlash(file)
		inKey := !slices.Contains(illFormed, file) && !strings.HasPrefix(file, "dc/")
		if inKey || f.Rule == rules.Syntax {
			got[fmt.Sprintf("%s\t%d\t%s\t%s", file, f.Record, f.Rule, f.Severity)]++
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// conforms reports why a JSON document does not fit a schema, or nil.
func conforms(t *testing.T, schema, document []byte) error {
	t.Helper()
	parsedSchema, err := jsonschema.UnmarshalJSON(bytes.NewReader(schema))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("schema.json", parsedSchema); err != nil {
		t.Fatal(err)
	}
	compiled, err := compiler.Compile("schema.json")
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := jsonschema.UnmarshalJSON(bytes.NewReader(document))
	if err != nil {
		t.Fatal(err)
	}
	return compiled.Validate(parsed)
}

func TestRuleFileIsDeterministicAndFitsItsSchema(t *testing.T) {
	file, schema := export(t, open(t, "ldl"), "rules"), export(t, nil, "rules-schema")
	if !bytes.Equal(file, export(t, open(t, "ldl"), "rules")) {
		t.Error("two exports differ")
	}
	// Closing the schema's objects shows that it describes every key that is written.
	closed := bytes.ReplaceAll(schema, []byte(`"required": ["id",`), []byte(`"additionalProperties": false, "required": ["id",`))
	if err := conforms(t, closed, file); err != nil {
		t.Error(err)
	}
	if conforms(t, schema, bytes.Replace(file, []byte(`"of"`), []byte(`"off"`), 1)) == nil {
		t.Error("the schema accepts a count of nothing")
	}
}
