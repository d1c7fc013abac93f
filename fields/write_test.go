package fields

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fieldguide/internal/testenv"
)

func TestBuiltinsSurviveBeingWritten(t *testing.T) {
	for _, name := range Builtins() {
		p, _, err := Load(name)
		if err != nil {
			t.Fatal(err)
		}
		data, err := p.YAML()
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range Diff(p, mustParse(t, string(data))) {
			t.Errorf("%s: %s", name, c.Text)
		}
	}
}

func TestAnyTextSurvivesBeingWritten(t *testing.T) {
	pieces := []string{"a", " ", "\n", ": ", " #", "- ", "'", `"`, "[", "{", ",", "@", "<", "*", "&", "|", "yes", "null", "~", "033", "\t", "é", "---", "<<", `\`, "?"}
	testenv.Property(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6).Draw(t, "pieces"), "")
		if strings.TrimSpace(text) == "" {
			return
		}
		f := NewField(KindField, "A")
		f.Definition, f.Notes, f.Comment, f.Values, f.Examples = text, []string{text}, text, []Value{{Value: text}, {Value: "b"}}, []Example{{Value: text}}
		data, err := (&Profile{Title: "T", Comment: text, Fields: []*Field{NewField(KindField, "B"), f}}).YAML()
		p, problems := Parse("p.yaml", data)
		if err != nil || problems.Count(Error) > 0 {
			t.Fatalf("%v %v\n%s", err, problems, data)
		}
		got := p.Fields[1]
		for _, read := range []string{got.Definition, got.Notes[0], got.Values[0].Value, got.Examples[0].Value} {
			if !sameWords(read, text) {
				t.Fatalf("got %q from\n%s", read, data)
			}
		}
	})
}

func TestRecordsWithoutNamespaceSurviveBeingWritten(t *testing.T) {
	for _, standard := range []string{"", "standard: mods\n", "standard: dc\n"} {
		data, err := mustParse(t, "title: T\n"+standard+`record: {namespace: ""}`).YAML()
		if err != nil {
			t.Fatal(err)
		}
		namespace := mustParse(t, string(data)).Record.Namespace
		if namespace != "" {
			t.Errorf("got the namespace %s from\n%s", namespace, data)
		}
	}
}
