package examples

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// maxFindings limits what is reported of one example, since each is located by reading it again.
const maxFindings = 50

// trial is the check of one example.
type trial struct {
	*checker
	field   *fields.Field // nil for an example record
	example fields.Example
	set     *rules.Set
	found   fields.Problems
}

func (t *trial) run(v *validator.Validator) {
	switch {
	case t.example.Unchecked:
		t.report(t.example.Place.Position(), fields.Warning, "unchecked-example",
			"This example is marked unchecked, so it may break the rules.",
			`Remove the mark, or use "partial" or "invalid" if one fits.`)
	case t.example.XML != "":
		t.checkXML(v)
	default:
		t.checkValue()
	}
}

func (t *trial) report(at fields.Position, severity fields.Severity, code, message, hint string) {
	p := fields.Problem{Position: at, Severity: severity, Code: code, Message: message, Hint: hint}
	if t.field != nil {
		p.Field = t.field.ID
	}
	t.found = append(t.found, p)
}

// excuse replaces the problems of an inherited example with one warning, since the author cannot fix it.
func (t *trial) excuse(cause fields.Problem) {
	at := t.Profile.Place.Key("extends")
	hint := `Give "example_records" of your own, or write "example_records: []".`
	if t.field != nil {
		at = t.field.Place
		hint = `Give the field "examples" of its own.`
	}
	message := fmt.Sprintf("An inherited example is left out of the guide (%s:%d). %s", cause.File, cause.Line, cause.Message)
	t.found = nil
	t.report(at.Position(), fields.Warning, "inherited-example", message, hint)
}

func (t *trial) checkXML(v *validator.Validator) {
	document := wrap(t.Profile, t.example.XML)
	findings, _ := v.Check("", strings.NewReader(document.text)) // a string can always be read
	locate := func(f validator.Finding) fields.Position {
		return t.example.Place.Within(document.offset(f.Line, f.Column))
	}
	for _, f := range findings {
		if f.Rule != rules.Syntax {
			continue
		}
		cause := strings.TrimPrefix(f.Message, t.Labels.Get("not well formed"))
		if document.isAfterExample(f.Line) { // the message would name an end tag that the author did not write
			cause = " An element in it is never closed."
			f.Hint = "Add its end tag."
		}
		t.report(locate(f), fields.Error, "example", "This example is not well-formed XML."+cause, f.Hint)
		return
	}
	if t.lacksField(findings) {
		where := t.field.Name
		if len(t.field.Paths) > 0 {
			where = t.field.Paths[0].Full
		}
		t.report(t.example.Place.Within(0), fields.Error, "example",
			fmt.Sprintf(`This example does not show "%s": nothing in it is %s.`, t.field.Name, where),
			"Write it as it stands in a record, starting from a child of the record's element, and check the spelling and the letter case.")
		return
	}
	findings = slices.DeleteFunc(findings, func(f validator.Finding) bool {
		ofTheWrapping := f.Rule == shownRule || f.Rule == rules.OnePerFile
		return ofTheWrapping || t.example.Partial && t.comesOfOmission(f)
	})
	t.judge(append(findings, t.schemaFindings(document, findings)...), locate)
}

// lacksField reports whether the example should hold its field, and does not even hold it blank.
func (t *trial) lacksField(findings []validator.Finding) bool {
	if !slices.ContainsFunc(t.set.Rules, func(r rules.Rule) bool { return r.ID == shownRule }) {
		return false
	}
	return !slices.ContainsFunc(findings, func(f validator.Finding) bool {
		return f.Rule == shownRule || f.Rule == t.field.ID+".blank"
	})
}

// comesOfOmission reports whether a finding can come of leaving something out.
func (t *trial) comesOfOmission(f validator.Finding) bool {
	return slices.ContainsFunc(t.set.Rules, func(r rules.Rule) bool {
		return r.ID == f.Rule && (r.Min > 0 || r.Kind == rules.Test && !r.EachValue)
	})
}

// checkValue checks a plain value, as the only content of a made-up record.
func (t *trial) checkValue() {
	f := cmp.Or(compile.MainPart(t.field), t.field)
	set := t.fileRules()
	set.Record.Elements = []string{"v"}
	set.Fields = []rules.Field{{ID: f.ID, Paths: []string{"."}, Separator: f.Separator}}
	for _, check := range t.Checks[f] {
		if check.Context == f.ID && needsOnlyValue(check.Rule) {
			set.Rules = append(set.Rules, check.Rule)
		}
	}
	set.Version = set.NeededVersion()
	v, err := validator.New(set)
	if err != nil {
		return // as in checkAll
	}
	findings := t.checkValues(v, f, t.example.Value)
	// An example that passes as one value is one. Any other may show a spreadsheet's cell.
	isSplitBySheet := f.Repeatable && f.Separator == "" && !f.NeverSplit
	if isSplitBySheet && (len(findings) > 0 || t.example.Invalid) {
		failsWhole := len(findings) > 0
		findings = t.checkValues(v, f, sheet.Split(t.example.Value, t.Profile.Separator)...)
		if failsWhole && len(findings) == 0 {
			t.warnOfCell(f)
		}
	}
	t.judge(findings, func(validator.Finding) fields.Position { return t.example.Place.Position() })
}

// warnOfCell reports an example that passes as a cell, and that a cataloguer might copy into an
// element, where it would fail. Nobody takes a bar for punctuation, so that is left alone.
func (t *trial) warnOfCell(f *fields.Field) {
	separator := t.Profile.Separator
	if len(f.Paths) == 0 || t.example.Invalid || separator == "|" {
		return
	}
	t.report(t.example.Place.Position(), fields.Warning, "example-warning",
		fmt.Sprintf(`This example passes only in a spreadsheet. In XML, "%s" is one value, and breaks the field's rules.`, t.example.Value),
		fmt.Sprintf(`If one element may hold several values, add separator: "%s" to the field. Otherwise give each value as an example of its own.`, separator))
}

func (t *trial) checkValues(v *validator.Validator, f *fields.Field, values ...string) []validator.Finding {
	var findings []validator.Finding
	for _, value := range values {
		more, _ := v.Check("", strings.NewReader("<v>"+xmlwrite.Text(value)+"</v>")) // a string can always be read
		if !slices.ContainsFunc(more, isError) {
			more = append(more, t.valueAgainstSchema(f, value)...)
		}
		findings = append(findings, more...)
	}
	return findings
}

func isError(f validator.Finding) bool { return f.Severity == rules.Error }

// needsOnlyValue reports whether a rule can be run on a value without the XML around it.
func needsOnlyValue(rule rules.Rule) bool {
	switch rule.Kind {
	case rules.List, rules.Regex, rules.Test:
		return readsOnlyValue(rule.When) && readsOnlyValue(rule.Test)
	}
	return false
}

func readsOnlyValue(condition string) bool {
	if strings.Contains(condition, "name(") { // the made-up element does not have the field's name
		return false
	}
	expr, err := xpath.Parse(condition)
	if err != nil {
		return true // there is no condition
	}
	only := true
	xpath.Steps(expr, func(s *xpath.Step) {
		if s.Axis != xpath.Self || s.Test != xpath.NodeTest {
			only = false
		}
	})
	return only
}

// judge reports the findings or, of an example that is marked invalid, the lack of any.
func (t *trial) judge(findings []validator.Finding, locate func(validator.Finding) fields.Position) {
	if t.example.Invalid {
		if len(findings) == 0 {
			t.report(t.example.Place.Within(0), fields.Error, "example",
				"This example is marked invalid, but it breaks no rule.",
				`Add the rule that it is meant to break, or remove "invalid".`)
		}
		return
	}
	var failures, others []validator.Finding
	for _, f := range findings {
		if f.Severity == rules.Error {
			failures = append(failures, f)
		} else {
			others = append(others, f)
		}
	}
	findings = append(failures, others...) // so that the limit cuts off no error in favour of a warning
	for _, f := range findings[:min(len(findings), maxFindings)] {
		if t.comesOfOmission(f) {
			f.Hint = strings.TrimSpace(f.Hint + ` If the example leaves it out on purpose, mark it "partial: yes".`)
		}
		message := fmt.Sprintf("This example breaks the rule %s. %s", f.Rule, f.Message)
		if f.Rule == rules.Invalid {
			message = "This example does not fit the schema. " + f.Message
		}
		if f.Severity == rules.Error {
			t.report(locate(f), fields.Error, "example", message, f.Hint)
		} else {
			t.report(locate(f), fields.Warning, "example-warning", message, f.Hint)
		}
	}
}
