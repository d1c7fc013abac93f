package fields

import (
	"bytes"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"fieldguide/internal/valuetype"
)

// documented returns the code words in the first column of the first table under each heading of the reference.
func documented(t *testing.T) map[string][]string {
	t.Helper()
	data, err := os.ReadFile("../docs/profile.md")
	if err != nil {
		t.Fatal(err)
	}
	words, section := map[string][]string{}, ""
	for line := range strings.Lines(string(data)) {
		if strings.HasPrefix(line, "#") {
			section = strings.ReplaceAll(strings.ToLower(strings.Trim(line, "# \n")), " ", "_")
		} else if cells := strings.Split(line, "|"); strings.HasPrefix(line, "| `") {
			for _, m := range regexp.MustCompile("`([^`]+)`").FindAllStringSubmatch(cells[1], -1) {
				words[section] = append(words[section], m[1])
			}
		}
	}
	return words
}

// The schema is made from the loader's tables; this holds the reference, and real profiles, to both.
func TestLoaderSchemaAndReferenceAgree(t *testing.T) {
	root := profileSchema()
	want := map[string][]string{"profile": slices.Collect(maps.Keys(root.Properties)), "types": valuetype.Names(), "warnings": warningIDs}
	for name, table := range root.Definitions {
		want[name] = slices.Collect(maps.Keys(table.Properties))
	}
	index, _ := builtinVocabularies()
	for _, v := range index {
		want["built-in_vocabularies"] = append(want["built-in_vocabularies"], v.ID)
	}
	got := documented(t)
	for section, keys := range want {
		if diff := cmp.Diff(slices.Sorted(slices.Values(keys)), slices.Sorted(slices.Values(got[section]))); diff != "" {
			t.Errorf("docs/profile.md, %s:\n%s", section, diff)
		}
	}

	data, err := Schema()
	if err != nil {
		t.Fatal(err)
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	compiler := jsonschema.NewCompiler()
	if err != nil || compiler.AddResource("profile.json", document) != nil {
		t.Fatal(err)
	}
	compiled := compiler.MustCompile("profile.json")
	sources := []string{"Title: T\nfields: {name: A, See Also: A, obligation: Not-Recommended, unique: YES}",
		"title: T\nfields: {nmae: A}", "title: T\nfields: {name: A, type: dates}", "title: [T]", "title: T\nrecord: {closed: maybe}"}
	for _, name := range Builtins() {
		source, _ := BuiltinSource(name)
		sources = append(sources, string(source))
	}
	for _, source := range sources {
		var profile map[string]any
		if err := yaml.Unmarshal([]byte(source), &profile); err != nil {
			t.Fatal(err)
		}
		_, problems := Parse("p.yaml", []byte(source))
		if err := compiled.Validate(profile); (err == nil) != (problems.Count(Error) == 0) {
			t.Errorf("%.60q: the loader says %v, the schema %v", source, problems, err)
		}
	}
}
