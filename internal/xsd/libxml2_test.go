// Our verdict on each real record of the corpus, and on seeded mutations of them, must be libxml2's.
// For MODS, we use the built-in versions and libxml2 the official files.

package xsd_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/testenv"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd/check"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
)

var (
	seed      = flag.Int("seed", 1, "the seed of the mutations")
	mutations = flag.Int("mutations", 300, "how many mutations to try for each standard")
)

// job is what testdata/verdicts.py is asked.
type job struct {
	Schemas   [][]string // each is some files that are loaded together
	Files     []string
	Tag       string // of a record, as lxml writes it; "*" is the root
	Seed      int
	Mutations int
}

// verdict is its answer for one record.
type verdict struct {
	Name, XML string
	Errors    []string // the first by each schema, or ""
}

func TestBuiltInMODSAgreesWithLibxml2(t *testing.T) {
	j := job{Files: testenv.Records(t), Tag: "{" + mods.Namespace + "}mods", Mutations: *mutations * len(mods.Versions)}
	var checkers []*check.Checker
	for _, version := range mods.Versions {
		official := "mods-" + strings.ReplaceAll(version, ".", "-") + ".xsd"
		j.Schemas = append(j.Schemas, []string{testenv.Corpus(t, "schemas", "mods", official)})
		text, _ := mods.XSD(version)
		checkers = append(checkers, newChecker(t, []string{official}, load.FromFiles([]load.File{{Name: official, Text: text}})))
	}
	compare(t, j, checkers)
}

func TestOtherStandardsAgreeWithLibxml2(t *testing.T) {
	for _, c := range []struct{ name, schemas, files, tag string }{
		{"DataCite", "datacite/metadata.xsd", "standards/datacite/*", "*"},
		{"Darwin Core", "dwc/tdwg_dwc_classes.xsd", "standards/dwc/*classes*", "*"},
		{"Simple Darwin Core", "dwc/tdwg_dwc_simple.xsd", "standards/dwc/*simple*", "*"},
		{"Dublin Core", "dc/oai_dc.xsd", "records/dc/*", "{http://www.openarchives.org/OAI/2.0/oai_dc/}dc"},
		{"EAD 2002", "ead2002/ead.xsd", "standards/ead2002/*", "*"},
		{"EAD3", "ead3/ead3.xsd", "standards/ead3/*", "*"},
		{"MARCXML", "marcxml/MARC21slim.xsd", "standards/marcxml/*", "*"},
		{"METS", "mets/mets.xsd", "standards/mets/*", "*"},
		{"METS with PREMIS", "mets/mets.xsd premis/premis-v3-0.xsd", "standards/mets/*", "*"},
		{"METS with MODS", "mets/mets.xsd mods/mods-3-8.xsd", "records/other/*-mets/*", "*"},
		{"PBCore", "pbcore/pbcore-2.1.xsd", "standards/pbcore/*", "*"},
		{"PREMIS", "premis/premis-v3-0.xsd", "standards/premis/*", "*"},
		{"VRA Core", "vra/vra.xsd", "standards/vra/*", "*"},
		{"strict VRA Core", "vra/vra-strict.xsd", "standards/vra/*", "*"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			files, err := filepath.Glob(testenv.Corpus(t, c.files))
			if err != nil {
				t.Fatal(err)
			}
			names := strings.Fields(c.schemas)
			var paths []string
			for _, name := range names {
				paths = append(paths, testenv.Corpus(t, "schemas", name))
			}
			j := job{Schemas: [][]string{paths}, Files: files, Tag: c.tag, Mutations: *mutations}
			compare(t, j, []*check.Checker{newChecker(t, names, corpusReader(t))})
		})
	}
}

// corpusReader reads the corpus's schemas as if Dublin Core's, which Darwin Core's import, were in every folder.
func corpusReader(t *testing.T) func(string) ([]byte, error) {
	return func(name string) ([]byte, error) {
		data, err := os.ReadFile(testenv.Corpus(t, "schemas", name))
		if err != nil {
			return os.ReadFile(testenv.Corpus(t, "schemas", "dc", filepath.Base(name)))
		}
		return data, nil
	}
}

func newChecker(t *testing.T, names []string, read func(string) ([]byte, error)) *check.Checker {
	t.Helper()
	result, problems := load.Schema(names, read)
	if result == nil {
		t.Fatal(problems)
	}
	return check.New(result.Schema)
}

// compare holds each checker to libxml2's verdicts by the job's schema with the same index.
func compare(t *testing.T, j job, checkers []*check.Checker) {
	valid, invalid := 0, 0
	for _, v := range askLibxml2(t, j) {
		record, err := xmltree.Parse(v.XML)
		if err != nil {
			t.Fatalf("%s: %v", v.Name, err)
		}
		for i, checker := range checkers {
			// The standard wants each IDREF to name an ID of the record, which libxml2 never looks at.
			faults := slices.DeleteFunc(checker.Record(record), func(f check.Fault) bool { return f.Kind == check.MissingID })
			schema := filepath.Base(j.Schemas[i][0])
			switch {
			case len(faults) == 0 && v.Errors[i] == "":
				valid++
			case len(faults) == 0:
				t.Errorf("%s, by %s: only libxml2 says: %s", v.Name, schema, v.Errors[i])
			case v.Errors[i] == "":
				t.Errorf("%s, by %s: only we say: %s", v.Name, schema, faults[0].Message)
			default:
				invalid++
			}
		}
	}
	t.Logf("agreed on %d valid and %d invalid", valid, invalid)
	if valid == 0 || invalid == 0 {
		t.Error("the records do not try both verdicts")
	}
}

func askLibxml2(t *testing.T, j job) []verdict {
	j.Seed = *seed
	input, err := json.Marshal(j)
	if err != nil {
		t.Fatal(err)
	}
	var stderr bytes.Buffer
	cmd := exec.Command(testenv.Python(t), "testdata/verdicts.py")
	cmd.Env = append(os.Environ(), "XML_CATALOG_FILES="+testenv.Corpus(t, "schemas", "catalog.xml"))
	cmd.Stdin = bytes.NewReader(input)
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &stderr)
	}
	var verdicts []verdict
	for line := range bytes.Lines(output) {
		var v verdict
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		verdicts = append(verdicts, v)
	}
	return verdicts
}
