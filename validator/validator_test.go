package validator

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/validator/rules"
)

func testSet() *rules.Set {
	file := func(id string) rules.Rule { return rules.Rule{ID: id, Kind: rules.File, Severity: rules.Error} }
	return &rules.Set{
		Namespaces: map[string]string{"r": "urn:r"},
		Record:     rules.Record{Elements: []string{"r:record"}, Identifiers: []string{"r:id"}},
		Fields: []rules.Field{
			{ID: "id", Paths: []string{"r:id"}},
			{ID: "id.type", Parent: "id", Paths: []string{"@type"}, Attribute: true},
			{ID: "sheet-only"},
		},
		Rules: []rules.Rule{
			file(rules.Syntax), file(rules.NoRecord), file(rules.WrongNamespace),
			{ID: "id.missing", Kind: rules.Count, Severity: rules.Error, Of: []string{"id"}, Min: 1},
			{ID: "id.repeated", Kind: rules.Count, Severity: rules.Error, Of: []string{"id"}, Max: new(1)},
			{ID: "id.blank", Kind: rules.Blank, Severity: rules.Warning, Of: []string{"id"}},
			{ID: "id.duplicate", Kind: rules.Unique, Severity: rules.Error, Context: "id"},
			{ID: "id.type.value", Kind: rules.List, Severity: rules.Info, Context: "id.type", Values: []string{"Été"}, IgnoreCase: true},
			{ID: "sheet-only.missing", Kind: rules.Count, Severity: rules.Error, Of: []string{"sheet-only"}, Min: 1},
		},
	}
}

func mustNew(t testing.TB, set *rules.Set) *Validator {
	t.Helper()
	v, err := New(set)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestFindingsAndTheirPlaces(t *testing.T) {
	const oai = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">`
	for document, want := range map[string][]string{
		"<record xmlns='urn:r'>\r\n é<id type='ÉTÉ'>1</id><id/>\n<id  type='x'>2</id><id>3</id></record>": {
			"1 1 2:24 id.blank", "1 1 3:1 id.repeated", "1 1 3:6 id.type.value"},
		"<w xmlns='urn:r'><record><id>1</id></record>\n<record><id> 1 </id></record></w>": {"2 1 2:9 id.duplicate"},
		"<record><id/></record>":                                 {"1  1:1 record.namespace"},
		"<record xmlns='urn:w'><record xmlns='urn:r'/></record>": {"1  1:23 id.missing"},
		"<w><record xmlns='urn:r'/>\n<record xmlns='urn:r'>& ":   {"1  1:4 id.missing", "0  2:23 record.syntax"},
		"\n<html/>": {"0  2:1 record.none"},
		oai + `<record><header status="deleted"/></record></OAI-PMH>`:                                                                    nil,
		oai + `<record><header/></record></OAI-PMH>`:                                                                                     {"0  1:55 record.none"},
		oai + "<record><header><identifier>oai:1</identifier></header>\n<metadata><record xmlns='urn:r'/></metadata></record></OAI-PMH>": {"1 oai:1 2:11 id.missing"},
	} {
		findings, err := mustNew(t, testSet()).Check("f.xml", strings.NewReader(document))
		var got []string
		for _, f := range findings {
			got = append(got, fmt.Sprintf("%d %s %d:%d %s", f.Record, f.RecordID, f.Line, f.Column, f.Rule))
		}
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", document, err, diff)
		}
	}
}

func TestNewListsEverythingWrong(t *testing.T) {
	set := testSet()
	set.Fields = append(set.Fields, rules.Field{ID: "a", Paths: []string{"1 + 1"}}, rules.Field{ID: "b", Parent: "nowhere"})
	set.Rules = append(set.Rules[1:], rules.Rule{ID: "c", Kind: "new", Severity: rules.Error}, rules.Rule{ID: "d", Kind: rules.Count, Severity: rules.Error, Of: []string{"id.type"}, Min: 1})
	_, err := New(set)
	for _, where := range []string{"field a", "field b", "rule c", "rule d", "rule record.syntax"} {
		if err == nil || !strings.Contains(err.Error(), where+":") {
			t.Errorf("nothing about %s in %v", where, err)
		}
	}
}

func TestRecordThatInheritsItsWrappersNamespace(t *testing.T) {
	set := testSet()
	set.Record.Elements = []string{"r:mods"}
	findings, _ := mustNew(t, set).Check("f.xml", strings.NewReader(`<record xmlns="http://www.openarchives.org/OAI/2.0/"><metadata><mods/></metadata></record>`))
	if len(findings) != 1 || findings[0].Rule != rules.WrongNamespace {
		t.Error(findings)
	}
}
