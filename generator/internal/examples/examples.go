// Package examples checks a profile's examples against its own rules, with the validator that
// checks records, and reports each fault at its line in the profile.
//
// An example shows one field, so it is checked against a rule set cut down to that field. An
// example in XML is first wrapped in a record (wrap.go). A plain value becomes a record of its own.
package examples

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// shownRule is the id of a rule that is added to learn whether an example holds its field at all.
// It allows no occurrence, so a finding means that there is one.
const shownRule = "record.shown"

type checker struct {
	*compile.Compiled
	specs    map[string]rules.Field
	problems fields.Problems
	outdated Outdated
}

// Check checks the examples of each field that has no error among known, and if there is none at
// all the example records. It changes nothing: it returns the examples to leave out of the guide.
func Check(c *compile.Compiled, known fields.Problems) (fields.Problems, Outdated) {
	k := &checker{Compiled: c, specs: map[string]rules.Field{}, outdated: Outdated{}}
	for _, spec := range c.Set.Fields {
		k.specs[spec.ID] = spec
	}
	broken := map[string]bool{}
	for _, p := range known {
		if p.Severity == fields.Error {
			top, _, _ := strings.Cut(p.Field, ".")
			broken[top] = true
		}
	}
	for _, top := range c.Profile.Fields {
		for f := range top.All() {
			if len(f.Examples) > 0 && !broken[top.ID] {
				k.checkAll(f, f.Examples, k.rulesFor(f))
			}
		}
	}
	for _, shared := range c.Profile.Attributes {
		if len(shared.Examples) > 0 && !broken[shared.ID] {
			k.checkShared(shared)
		}
	}
	if len(broken) == 0 && len(c.Profile.ExampleRecords) > 0 {
		set := *c.Set
		set.Schema = nil // see schema.go
		set.Rules = slices.DeleteFunc(slices.Clone(set.Rules), needsOtherRecords)
		k.checkAll(nil, c.Profile.ExampleRecords, &set)
	}
	return k.problems, k.outdated
}

// fileRules returns a rule set with no fields, and only the rules about files.
func (k *checker) fileRules() *rules.Set {
	set := *k.Set
	set.Fields = nil
	set.Rules = nil
	set.Schema = nil
	set.Record.Identifiers = nil
	for _, check := range k.Checks[nil] {
		if check.Kind == rules.File {
			set.Rules = append(set.Rules, check.Rule)
		}
	}
	return &set
}

// rulesFor returns the rules of a field and of all below it. The fields above it are there only
// to find it.
func (k *checker) rulesFor(f *fields.Field) *rules.Set {
	set := k.fileRules()
	inXML := true
	for above := f; above != nil; above = above.Parent {
		spec := k.specs[above.ID]
		if len(spec.Paths) == 0 && spec.Declaration == "" {
			inXML = false
		}
		if above != f {
			set.Fields = slices.Insert(set.Fields, 0, spec)
		}
	}
	for part := range f.All() {
		set.Fields = append(set.Fields, k.specs[part.ID])
		unfit := unfitForExample(f, part)
		for _, check := range k.Checks[part] {
			if !slices.Contains(unfit, check.ID) && !needsOtherRecords(check.Rule) {
				set.Rules = append(set.Rules, check.Rule)
			}
		}
	}
	if inXML {
		set.Rules = append(set.Rules, rules.Rule{
			ID: shownRule, Kind: rules.Count, Severity: rules.Info,
			Context: k.specs[f.ID].Parent, Of: []string{f.ID}, Max: new(0),
		})
	}
	return set
}

func needsOtherRecords(rule rules.Rule) bool { return rule.Kind == rules.Reference }

// unfitForExample returns the ids of a part's rules that an example of the shown field could break
// only by being a fragment of a record.
func unfitForExample(shown, part *fields.Field) []string {
	ids := []string{
		shown.ID + ".missing", // an example may show it in one parent of several
		compile.TooFewID(part),
	}
	lacksAnother := func(c fields.Condition) bool {
		return c.Negated && len(c.Values) == 0 && !compile.IsWithin(c.Field, shown)
	}
	if slices.ContainsFunc(part.When.Conditions(), lacksAnother) {
		ids = append(ids, part.ID+".missing", part.ID+".unwanted")
	}
	for _, rule := range part.Rules {
		if slices.ContainsFunc(rule.When.Conditions(), lacksAnother) {
			ids = append(ids, rule.ID)
		}
	}
	return ids
}

// checkShared checks the examples of an attribute used throughout, in a profile whose only field
// takes that attribute from any element.
func (k *checker) checkShared(attribute *fields.Field) {
	anywhere := *attribute
	anywhere.Repeatable = true
	if len(attribute.Paths) > 0 {
		anywhere.Paths = []fields.XPath{{Prefixed: ".//" + attribute.Paths[0].Prefixed}}
	}
	profile := *k.Profile
	profile.Fields = []*fields.Field{&anywhere}
	profile.Attributes = nil
	profile.Rules = nil
	profile.ExampleRecords = nil

	problems, outdated := Check(compile.Profile(&profile), nil)
	k.problems = append(k.problems, problems...)
	for owner, examples := range outdated {
		if owner == &anywhere {
			owner = attribute
		}
		k.outdated[owner] = examples
	}
}

// checkAll checks the examples of a field, or with a nil field the example records.
func (k *checker) checkAll(f *fields.Field, examples []fields.Example, set *rules.Set) {
	v, err := validator.New(set)
	if err != nil {
		return // only a profile with errors, which have been reported, compiles to such a set
	}
	for _, e := range examples {
		t := &trial{checker: k, field: f, example: e, set: set}
		t.run(v)
		firstError := slices.IndexFunc(t.found, func(p fields.Problem) bool { return p.Severity == fields.Error })
		if firstError >= 0 && e.Place.Position().Inherited() {
			t.excuse(t.found[firstError])
			k.outdated[f] = append(k.outdated[f], e)
		}
		k.problems = append(k.problems, t.found...)
	}
}
