package fields

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func mustParse(t *testing.T, yaml string) *Profile {
	t.Helper()
	p, problems := Parse("p.yaml", []byte(yaml))
	if problems.Count(Error) > 0 {
		t.Fatal(problems)
	}
	return p
}

func TestScalarsStayAsTyped(t *testing.T) {
	f := mustParse(t, "title: T\nfields: {name: A, values: [yes, no, 033, 3.10, 2018-06-12, null, ~, 1e3]}").Fields[0]
	var got []string
	for _, v := range f.Values {
		got = append(got, v.Value)
	}
	if diff := cmp.Diff([]string{"yes", "no", "033", "3.10", "2018-06-12", "null", "~", "1e3"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestIDsAndPaths(t *testing.T) {
	p := mustParse(t, `
title: T
attributes: {name: type, obligation: R, values: a}
fields:
  - {name: MODS, path: mods, attributes: {name: "xsi:schemaLocation"}}
  - name: " 3D / Título! "
    path: mods:mods/name[@type="x"]
    subelements:
      - {name: Full, path: mods/name/role/roleTerm}
      - {name: Short, path: './/namePart[. != "x"]', attributes: {name: "@type", obligation: optional}}
`)
	var got []string
	for f := range p.AllFields() {
		got = append(got, f.ID+" "+f.Paths[0].Prefixed)
	}
	want := []string{"mods .", "mods.xsi-schemaLocation @xsi:schemaLocation", `f-3d-título mods:name[@type = "x"]`,
		"f-3d-título.full mods:role/mods:roleTerm", `f-3d-título.short .//mods:namePart[. != "x"]`, "f-3d-título.short.type @type"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if a := p.Fields[1].Subelements[1].Attributes[0]; a.Obligation != Optional || len(a.Values) != 1 {
		t.Errorf("the attribute should keep its own obligation and take the shared list: %+v", a)
	}
}

func TestRecordElements(t *testing.T) {
	for yaml, want := range map[string][]string{
		"":             {"mods:mods"},
		"standard: DC": {"oai_dc:dc", "oai_qdc:qualifieddc"},
		"record: {element: ead, namespace: 'urn:ead'}": {"rec:ead"},
		"record: {element: item}":                      {"item"},
		"record: {element: mods, namespace: ''}":       {"mods"},
	} {
		if got := mustParse(t, "title: T\n"+yaml).Record.Elements; !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", yaml, got, want)
		}
	}
}

func TestNewerFormatIsRefusedAlone(t *testing.T) {
	p, problems := Parse("p.yaml", []byte("fieldguide: 2\nnew_key: 1"))
	if p != nil || len(problems) != 1 || problems[0].Code != "version" {
		t.Errorf("got %v", problems)
	}
}

func TestLDLIsTheWholeGuide(t *testing.T) {
	p, problems, err := Load("ldl")
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	var counts [3]int
	for f := range p.AllFields() {
		counts[f.Kind]++
	}
	if counts != [3]int{37, 22, 43} {
		t.Errorf("fields, subelements, attributes = %v", counts)
	}
}
