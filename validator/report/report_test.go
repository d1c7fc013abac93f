package report

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

var awkward = validator.Finding{File: `a,b:\é.xml`, Record: 1, RecordID: "=1+1", Line: 2, Column: 3, Rule: "r.value", Field: "r",
	Severity: rules.Error, Message: "<script>\"100%\"\x1b[0m\n", Value: "@SUM(A1)", Hint: "& ]]>", See: "fields/r.html#r.value", Cell: "C2", Sheet: "S"}

func render(t *testing.T, format string, options Options, findings ...validator.Finding) string {
	t.Helper()
	var out strings.Builder
	r, err := New(&out, format, options)
	for _, f := range findings {
		if err == nil {
			err = r.Add(&validator.Result{File: f.File, Record: f.Record, RecordID: f.RecordID, Findings: []validator.Finding{f}, Filled: []bool{true}, Undocumented: []string{"stray"}})
		}
	}
	if err != nil || r.Close(validator.Summary{Files: 1, Records: len(findings)}) != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestJSONIsWhatTheTagsSay(t *testing.T) {
	var got struct{ Findings []json.RawMessage }
	if err := json.Unmarshal([]byte(render(t, "json", Options{}, awkward, awkward)), &got); err != nil || len(got.Findings) != 2 {
		t.Fatal(err)
	}
	tagged, _ := json.Marshal(awkward)
	var ours, theirs map[string]any
	if json.Unmarshal(got.Findings[0], &ours) != nil || json.Unmarshal(tagged, &theirs) != nil || !cmp.Equal(ours, theirs) {
		t.Error(cmp.Diff(theirs, ours))
	}
	if empty := render(t, "json", Options{}); !json.Valid([]byte(empty)) {
		t.Error(empty)
	}
}

func TestTextStaysTextInEachFormat(t *testing.T) {
	text := render(t, "csv", Options{}, awkward)
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || !IsReport([]byte(text)) || rows[1][2] != "'=1+1" || !strings.Contains(text, ",'@SUM(A1),") {
		t.Errorf("csv: %v %q", err, text)
	}
	var suites struct {
		Failures int    `xml:"failures,attr"`
		Text     string `xml:"testsuite>testcase>failure"`
	}
	text = render(t, "junit", Options{}, awkward)
	if err := xml.Unmarshal([]byte(text), &suites); err != nil || suites.Failures != 1 || !strings.Contains(suites.Text, `<script>"100%"`) || !IsReport([]byte(text)) {
		t.Errorf("junit: %v %s", err, text)
	}
	text = render(t, "github", Options{}, awkward)
	if !strings.HasPrefix(text, "::error file=a%2Cb%3A") || !strings.Contains(text, `"100%25"`) || strings.Count(text, "\n") != 2 {
		t.Errorf("github: %q", text)
	}
	set := &rules.Set{Fields: []rules.Field{{ID: "r", Name: "<R>"}}, Rules: []rules.Rule{{ID: "r.value", See: awkward.See}}}
	text = render(t, "html", Options{Rules: set, Guide: "public/"}, awkward)
	for _, want := range []string{"&lt;script&gt;", "&lt;R&gt;", `href="public/fields/r.html#r.value"`, "@SUM(A1)", "<code>stray</code>", ">0%</span> of records pass"} {
		if !strings.Contains(text, want) || strings.Contains(text, "<script") {
			t.Errorf("html lacks %s", want)
		}
	}
}

func TestNoFormatGivesOrdersToATerminal(t *testing.T) {
	const orders = "\x1b[2J\u009b2J\a\x7f"
	f := validator.Finding{File: orders, Record: 1, RecordID: orders, Rule: "r.value", Severity: rules.Error,
		Message: orders, Value: orders, Hint: orders, Cell: "A1", Sheet: orders}
	for _, format := range Formats() {
		text := render(t, format, Options{Rules: &rules.Set{}}, f)
		if strings.ContainsAny(text, "\x1b\u009b\a\x7f") || !strings.Contains(text, "[2J") {
			t.Errorf("%s: %q", format, text)
		}
	}
}

func TestJUnitKeepsToJenkinsAndNamesTheCell(t *testing.T) {
	var suites struct {
		Case struct {
			Attributes []xml.Attr `xml:",any,attr"`
			Failure    string     `xml:"failure"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(render(t, "junit", Options{}, awkward)), &suites); err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, attribute := range suites.Case.Attributes {
		names = append(names, attribute.Name.Local)
	}
	if diff := cmp.Diff([]string{"classname", "name"}, names); diff != "" {
		t.Error(diff)
	}
	if !strings.Contains(suites.Case.Failure, "cell C2 of S") {
		t.Errorf("the cell is not named in %q", suites.Case.Failure)
	}
}

func TestIdenticalFindingsAreGrouped(t *testing.T) {
	var findings []validator.Finding
	for i := range 3000 {
		findings = append(findings, validator.Finding{File: "f", Record: i + 1, Rule: "same", Severity: rules.Warning, Message: "Again."},
			validator.Finding{File: "f", Record: i + 1, Rule: "varied", Severity: rules.Error, Message: fmt.Sprint(i)})
	}
	text := render(t, "text", Options{}, findings...)
	for _, want := range []string{"2,990 more: Again. [same]", "2,900 more: with other values [varied]", "3,000     3,000  warning   same"} {
		if !strings.Contains(text, want) || strings.Count(text, "\nf:") != sameListed+messagesListed-1 {
			t.Errorf("no %q in\n%s", want, text[len(text)-500:])
		}
	}
	if all := render(t, "text", Options{All: true, Color: true}, findings...); strings.Count(all, "\x1b[1mf:0:0:") != len(findings) {
		t.Error("--all should list each")
	}
}

func TestCommonestSurvivesManyRareValues(t *testing.T) {
	var c commonest
	for i := range 10_000 {
		c.add(fmt.Sprint(i), "")
		if i%20 == 0 {
			c.add("often", "")
		}
	}
	if top := c.Top(1)[0]; top.Text != "often" || top.Count != 500 || len(c.counts) > mostCounted || !c.Approximate {
		t.Errorf("%+v of %d", top, len(c.counts))
	}
}
