// Package examples checks a profile's examples against its own rules, with the validator that
// checks records, and blames each fault at its line in the profile.
package examples

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// shown is the id of a rule that is added to learn whether an example holds its field at all.
const shown = "record.shown"

type checker struct {
	*compile.Compiled
	specs    map[string]rules.Field
	problems fields.Problems
}

// Check checks the examples of each field that has no error among known, and if there is none at
// all the example records. Inherited examples that no longer hold are taken out of the profile.
func Check(c *compile.Compiled, known fields.Problems) fields.Problems {
	k := &checker{Compiled: c, specs: map[string]rules.Field{}}
	for _, spec := range c.Set.Fields {
		k.specs[spec.ID] = spec
	}
	broken := map[string]bool{}
	for _, p := range known {
		if top, _, _ := strings.Cut(p.Field, "."); p.Severity == fields.Error {
			broken[top] = true
		}
	}
	for _, top := range c.Profile.Fields {
		for f := range top.All() {
			if len(f.Examples) > 0 && !broken[top.ID] {
				keep(&f.Examples, k.field(f))
			}
		}
	}
	for _, shared := range c.Profile.Attributes {
		if len(shared.Examples) > 0 && !broken[shared.ID] {
			k.shared(shared)
		}
	}
	if len(broken) == 0 && len(c.Profile.ExampleRecords) > 0 {
		keep(&c.Profile.ExampleRecords, k.all(nil, c.Profile.ExampleRecords, c.Set))
	}
	return k.problems
}

// keep writes only if it has to, so that a profile without a parent can be read meanwhile.
func keep(examples *[]fields.Example, kept []fields.Example) {
	if len(kept) < len(*examples) {
		*examples = kept
	}
}

// subset returns a rule set with no fields, and only the rules about files.
func (k *checker) subset() *rules.Set {
	set := *k.Set
	set.Fields, set.Rules, set.Record.Identifiers = nil, nil, nil
	for _, check := range k.Checks[nil] {
		if check.Kind == rules.File {
			set.Rules = append(set.Rules, check.Rule)
		}
	}
	return &set
}

func (k *checker) field(f *fields.Field) []fields.Example {
	set := k.subset()
	inXML := true
	for above := f; above != nil; above = above.Parent {
		spec := k.specs[above.ID]
		inXML = inXML && (len(spec.Paths) > 0 || spec.Declaration != "")
		if above != f {
			set.Fields = slices.Insert(set.Fields, 0, spec)
		}
	}
	for part := range f.All() {
		set.Fields = append(set.Fields, k.specs[part.ID])
		for _, check := range k.Checks[part] {
			if check.ID != f.ID+".missing" { // an example may show it in one parent of several
				set.Rules = append(set.Rules, check.Rule)
			}
		}
	}
	if inXML {
		set.Rules = append(set.Rules, rules.Rule{ID: shown, Kind: rules.Count, Severity: rules.Info, Context: k.specs[f.ID].Parent, Of: []string{f.ID}, Max: new(0)})
	}
	return k.all(f, f.Examples, set)
}

// shared checks the examples of an attribute used throughout, as a field that takes it from any element.
func (k *checker) shared(attribute *fields.Field) {
	anywhere, profile := *attribute, *k.Profile
	anywhere.Repeatable = true
	if len(attribute.Paths) > 0 {
		anywhere.Paths = []fields.XPath{{Prefixed: ".//" + attribute.Paths[0].Prefixed}}
	}
	profile.Fields, profile.Attributes, profile.Rules, profile.ExampleRecords = []*fields.Field{&anywhere}, nil, nil, nil
	k.problems = append(k.problems, Check(compile.Profile(&profile), nil)...)
	keep(&attribute.Examples, anywhere.Examples)
}

// all checks the examples of a field, or with a nil field the example records, and returns those to show.
func (k *checker) all(f *fields.Field, examples []fields.Example, set *rules.Set) (kept []fields.Example) {
	v, err := validator.New(set)
	if err != nil {
		return examples // only a profile with errors, which have been reported, compiles to such a set
	}
	mustShow := slices.ContainsFunc(set.Rules, func(r rules.Rule) bool { return r.ID == shown })
	for _, e := range examples {
		t := trial{checker: k, field: f, example: e, set: set}
		before := len(k.problems)
		switch {
		case e.Unchecked:
			t.report(e.Place.Position(), fields.Warning, "unchecked-example", "This example is marked unchecked, so it may break the rules.",
				`Remove the mark, or use "partial" or "invalid" if one fits.`)
		case e.XML != "":
			t.xml(v, mustShow)
		default:
			t.value()
		}
		if !t.outdated(before) {
			kept = append(kept, e)
		}
	}
	return kept
}

// outdated reports whether the example is inherited and has just failed. The author cannot mend
// it, so its errors give way to one warning.
func (t trial) outdated(before int) bool {
	i := slices.IndexFunc(t.problems[before:], func(p fields.Problem) bool { return p.Severity == fields.Error })
	if i < 0 || !t.example.Place.Position().Inherited() {
		return false
	}
	cause := t.problems[before+i]
	at, hint := t.Profile.Place.Key("extends"), `Give "example_records" of your own, or write "example_records: []".`
	if t.problems = t.problems[:before]; t.field != nil {
		at, hint = t.field.Place, `Give the field "examples" of its own.`
	}
	t.report(at.Position(), fields.Warning, "inherited-example", fmt.Sprintf("An inherited example is left out of the guide (%s:%d). %s", cause.File, cause.Line, cause.Message), hint)
	return true
}

// trial is the check of one example.
type trial struct {
	*checker
	field   *fields.Field
	example fields.Example
	set     *rules.Set
}

func (t trial) report(at fields.Position, severity fields.Severity, code, message, hint string) {
	p := fields.Problem{Position: at, Severity: severity, Code: code, Message: message, Hint: hint}
	if t.field != nil {
		p.Field = t.field.ID
	}
	t.problems = append(t.problems, p)
}

func (t trial) xml(v *validator.Validator, mustShow bool) {
	document := wrap(t.Profile, t.example.XML)
	findings, _ := v.Check("", strings.NewReader(document.text)) // a string can always be read
	at := func(f validator.Finding) fields.Position {
		return t.example.Place.Within(document.offset(f.Line, f.Column))
	}
	if i := slices.IndexFunc(findings, func(f validator.Finding) bool { return f.Rule == rules.Syntax }); i >= 0 {
		cause := strings.TrimPrefix(findings[i].Message, t.Labels.Get("not well formed"))
		if document.isAfterExample(findings[i].Line) {
			cause, findings[i].Hint = " An element in it is never closed.", "Add its end tag."
		}
		t.report(at(findings[i]), fields.Error, "example", "This example is not well-formed XML."+cause, findings[i].Hint)
		return
	}
	shows := slices.ContainsFunc(findings, func(f validator.Finding) bool { return f.Rule == shown || mustShow && f.Rule == t.field.ID+".blank" })
	if mustShow && !shows {
		where := t.field.Name
		if len(t.field.Paths) > 0 {
			where = t.field.Paths[0].Full
		}
		t.report(t.example.Place.Within(0), fields.Error, "example", fmt.Sprintf(`This example does not show "%s": nothing in it is %s.`, t.field.Name, where),
			"Write it as it stands in a record, starting from a child of the record's element, and mind the spelling and the letter case.")
		return
	}
	t.judge(slices.DeleteFunc(findings, func(f validator.Finding) bool {
		return f.Rule == shown || f.Rule == rules.OnePerFile || t.example.Partial && t.leftOut(f)
	}), at)
}

// leftOut reports whether a finding can come of leaving something out.
func (t trial) leftOut(f validator.Finding) bool {
	return slices.ContainsFunc(t.set.Rules, func(r rules.Rule) bool { return r.ID == f.Rule && (r.Min > 0 || r.Kind == rules.Test) })
}

// value checks a plain value, as the only content of a made-up record.
func (t trial) value() {
	f := cmp.Or(compile.MainPart(t.field), t.field)
	set := t.subset()
	set.Record.Elements, set.Fields = []string{"v"}, []rules.Field{{ID: f.ID, Paths: []string{"."}}}
	for _, check := range t.Checks[f] {
		if check.Context == f.ID && (check.Kind == rules.List || check.Kind == rules.Regex || check.Kind == rules.Test) && aboutItself(check.When) && aboutItself(check.Test) {
			set.Rules = append(set.Rules, check.Rule)
		}
	}
	if v, err := validator.New(set); err == nil {
		values := []string{t.example.Value}
		if f.Repeatable { // it may show a spreadsheet's cell
			values = sheet.Split(t.example.Value, t.Profile.Separator)
		}
		var findings []validator.Finding
		for _, value := range values {
			more, _ := v.Check("", strings.NewReader("<v>"+xmltree.Escape(value)+"</v>")) // a string can always be read
			findings = append(findings, more...)
		}
		t.judge(findings, func(validator.Finding) fields.Position { return t.example.Place.Position() })
	}
}

// aboutItself reports whether a condition looks at nothing but the value.
func aboutItself(condition string) bool {
	only := !strings.Contains(condition, "name(")
	if expr, err := xpath.Parse(condition); err == nil {
		xpath.Steps(expr, func(s *xpath.Step) { only = only && s.Axis == xpath.Self && s.Test == xpath.NodeTest })
	}
	return only
}

func (t trial) judge(findings []validator.Finding, at func(validator.Finding) fields.Position) {
	if t.example.Invalid {
		if len(findings) == 0 {
			t.report(t.example.Place.Within(0), fields.Error, "example", "This example is marked invalid, but it breaks no rule.",
				`Add the rule that it is meant to break, or remove "invalid".`)
		}
		return
	}
	const most = 50                                                                                                        // each is located by reading the example again
	slices.SortStableFunc(findings, func(a, b validator.Finding) int { return cmp.Compare(a.Severity[0], b.Severity[0]) }) // errors first
	for _, f := range findings[:min(len(findings), most)] {
		severity, code := fields.Warning, "example-warning"
		if f.Severity == rules.Error {
			severity, code = fields.Error, "example"
		}
		if t.leftOut(f) {
			f.Hint = strings.TrimSpace(f.Hint + ` If the example leaves it out on purpose, mark it "partial: yes".`)
		}
		t.report(at(f), severity, code, fmt.Sprintf("This example breaks the rule %s. %s", f.Rule, f.Message), f.Hint)
	}
}
