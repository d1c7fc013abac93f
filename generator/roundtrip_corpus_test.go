package generator_test

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"fieldguide/generator"
	"fieldguide/internal/testenv"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// traveller converts with one profile, into one folder.
type traveller struct {
	t       rapid.TB
	project *generator.Project
	dir     string
}

func newTraveller(t rapid.TB, profile, dir string) traveller {
	project, err := generator.Open(profile, generator.Options{})
	if err != nil {
		t.Fatal(err, project)
	}
	return traveller{t, project, dir}
}

// convert returns the path of what it wrote, and the notes on what was not carried over.
func (tr traveller) convert(output string, inputs ...string) (path string, notes []string) {
	path = filepath.Join(tr.dir, output)
	conversion, err := tr.project.NewConversion(path)
	if err != nil {
		tr.t.Fatal(err)
	}
	ignoreFindings := func(*validator.Result) error { return nil }
	_, notes, err = conversion.Run(context.Background(), inputs, validator.Options{}, ignoreFindings)
	if err != nil {
		tr.t.Fatal(err)
	}
	return path, notes
}

// recordsIn returns the records of a collection that convert wrote.
func recordsIn(t *testing.T, path string) []*xmltree.Node {
	collection, err := xmltree.Parse(contentOf(t, path))
	if err != nil {
		t.Fatal(err)
	}
	var all []*xmltree.Node
	for record := collection.ChildElement; record != nil; record = record.NextElement {
		all = append(all, record)
	}
	return all
}

// valueFinder lists the values of a rule set's fields, without the help of the code under test.
type valueFinder struct {
	fields []rules.Field
	paths  map[string]*xpath.Program // by id
}

func newValueFinder(t *testing.T, set *rules.Set) valueFinder {
	finder := valueFinder{set.Fields, map[string]*xpath.Program{}}
	for _, f := range set.Fields {
		if len(f.Paths) == 0 {
			continue
		}
		parsed, err := xpath.Parse(strings.Join(f.Paths, " | "))
		if err != nil {
			t.Fatal(err)
		}
		finder.paths[f.ID], err = xpath.Compile(parsed, set.Namespaces)
		if err != nil {
			t.Fatal(err)
		}
	}
	return finder
}

// fieldValue is a value that a record has for a field.
type fieldValue struct {
	id, text  string
	attribute string // "element/@name", if it is in an attribute
}

// isReported reports whether the value is that of an attribute which the notes say is lost.
func (v fieldValue) isReported(notes []string) bool {
	return v.attribute != "" && slices.ContainsFunc(notes, func(note string) bool {
		return strings.Contains(note, v.attribute+" (") && strings.HasSuffix(note, "no column holds it")
	})
}

// values returns the values in a node of a parent's fields, and of their parts.
func (v valueFinder) values(parent string, within *xmltree.Node) []fieldValue {
	var found []fieldValue
	var evaluator xpath.Evaluator
	for _, f := range v.fields {
		if f.Parent != parent || v.paths[f.ID] == nil {
			continue
		}
		for _, node := range evaluator.Select(nil, v.paths[f.ID], within) {
			if node.ChildElement == nil && !node.Blank() {
				value := fieldValue{id: f.ID, text: unitext.Visible(node.Text())}
				if node.Kind == xmltree.Attribute {
					value.attribute = node.Parent.Local + "/@" + node.Name()
				}
				found = append(found, value)
			}
			found = append(found, v.values(f.ID, node)...)
		}
	}
	return found
}

func TestRealRecordsKeepTheirValuesInAWorkbook(t *testing.T) {
	tests := []struct{ profile, folder string }{
		{"ldl", "ldl"},
		{"ctda", "ctda"},
		{"mods", "other/loc"},
		{"dc", "dc"},
	}
	for _, test := range tests {
		t.Run(test.profile+" on "+test.folder, func(t *testing.T) {
			trip := newTraveller(t, test.profile, t.TempDir())
			original, _ := trip.convert("original.xml", testenv.Records(t, test.folder)...)
			workbook, losses := trip.convert("first.xlsx", original)
			first, _ := trip.convert("first.xml", workbook)

			set, err := trip.project.Rules()
			if err != nil {
				t.Fatal(err)
			}
			finder := newValueFinder(t, set)
			// A record that has no field leaves an empty row, which is no record.
			before := slices.DeleteFunc(recordsIn(t, original), func(record *xmltree.Node) bool {
				return len(finder.values("", record)) == 0
			})
			after := recordsIn(t, first)
			if len(before) == 0 || len(before) != len(after) {
				t.Fatalf("%d records came back of %d", len(after), len(before))
			}
			for i := range before {
				kept := finder.values("", after[i])
				for _, value := range finder.values("", before[i]) {
					at := slices.IndexFunc(kept, func(v fieldValue) bool { return v.id == value.id && v.text == value.text })
					if at >= 0 {
						kept = slices.Delete(kept, at, at+1)
					} else if !value.isReported(losses) {
						t.Errorf("record %d loses %q of %s", i+1, value.text, value.id)
					}
				}
			}

			workbook, losses = trip.convert("second.xlsx", first)
			second, _ := trip.convert("second.xml", workbook)
			if len(losses) > 0 {
				t.Errorf("the second trip is said to lose: %v", losses)
			}
			if diff := cmp.Diff(contentOf(t, first), contentOf(t, second)); diff != "" {
				t.Errorf("the second trip changes the records:\n%s", diff)
			}
		})
	}
}
