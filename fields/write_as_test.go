package fields

import (
	"slices"
	"strings"
	"testing"
)

func TestMistakesInWriteAsAreExplained(t *testing.T) {
	for writeAs, want := range map[string]string{
		`note/{value}`:                        "does not start with a tag",
		`<note>{value}`:                       "do not pair up",
		`<note>A & {value}</note>`:            "not well-formed XML",
		`<note>text</note>`:                   "has no {value}",
		`<note>{vaule}</note>`:                `Did you mean "{value}"?`,
		`<note>{{value}}</note>`:              "nothing to put in {{value}}",
		`<note xlnk:href="{value}"/>`:         `Did you mean "xlink"?`,
		`<note type="{label}">{value}</note>`: "no value of \"N\" has one",
		`<note/>{value}`:                      "stands outside any element",
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: [{name: N, path: note, write_as: '"+writeAs+"'}]"))
		if len(problems) != 1 || !strings.Contains(problems[0].String(), want) {
			t.Errorf("%s: got %v, want %q", writeAs, problems, want)
		}
	}
}

func TestTheKeysForSpreadsheetsAreWrittenBackAndCompared(t *testing.T) {
	plain, _ := Parse("p.yaml", []byte("title: T\nfields: [{name: N, path: note}]"))
	for _, shared := range []string{"[]", "[subject, location]"} {
		p, problems := Parse("p.yaml", []byte("title: T\nrecord: {shared: "+shared+"}\nsheet: {ignore: Checked by}\n"+
			"fields: [{name: N, path: note, write_as: '<note type=\"a\">{value}</note>'}]"))
		text, err := p.YAML()
		if err != nil || len(problems) > 0 {
			t.Fatal(err, problems)
		}
		again, _ := Parse("p.yaml", text)
		lost := Diff(p, again)
		if len(lost) > 0 {
			t.Errorf("%v in\n%s", lost, text)
		}
		changes := Diff(plain, p)
		if len(changes) != 3 {
			t.Errorf("want a change for each of the three keys, got %v", changes)
		}
	}
}

func TestAnotherPathDropsAnInheritedWriteAs(t *testing.T) {
	for change, inherits := range map[string]bool{"obligation: required": true, "path: 'language[@objectPart]'": false} {
		p, _ := Parse("p.yaml", []byte("title: T\nextends: ldl\nfields: [{name: Language, "+change+"}]"))
		language := p.Fields[slices.IndexFunc(p.Fields, func(f *Field) bool { return f.ID == "language" })]
		if (language.WriteAs != "") != inherits {
			t.Errorf("%s: write_as is %q", change, language.WriteAs)
		}
	}
}

func TestConditionsNameFieldsWithoutPathsByTheirIDs(t *testing.T) {
	const start = "title: T\nfields:\n- {name: Latitude}\n- {name: Longitude, obligation: required, when: "
	for _, quiet := range []string{"latitude}", "latitude}\n- {name: Note, path: note}", "latitude}\nstandard: dc"} {
		_, problems := Parse("p.yaml", []byte(start+quiet))
		if len(problems) > 0 {
			t.Errorf("%s: %v", quiet, problems)
		}
	}
	_, problems := Parse("p.yaml", []byte(start+"Latitude}"))
	if len(problems) != 1 || !strings.Contains(problems[0].Hint, `"latitude"`) {
		t.Errorf("got %v", problems)
	}
}
