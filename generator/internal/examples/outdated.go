package examples

import (
	"slices"

	"fieldguide/fields"
)

// Outdated holds the inherited examples that break the rules of the profile that inherits them,
// by field; under nil, the example records.
type Outdated map[*fields.Field][]fields.Example

// LeaveOut returns a copy of the profile without these examples. Its fields and rules are copies
// too, and point to one another, so p stays as it is.
func (o Outdated) LeaveOut(p *fields.Profile) *fields.Profile {
	copies := fieldCopies{}
	for _, top := range slices.Concat(p.Attributes, p.Fields) {
		for f := range top.All() {
			copies[f] = new(*f)
		}
	}
	for original, f := range copies {
		f.Examples = o.without(original, f.Examples)
		f.Parent = copies[f.Parent]
		f.Shared = copies[f.Shared]
		f.RefersTo = copies[f.RefersTo]
		f.When = copies.when(f.When)
		f.SeeAlso = copies.of(f.SeeAlso)
		f.Subelements = copies.of(f.Subelements)
		f.Attributes = copies.of(f.Attributes)
		f.Rules = copies.rules(f.Rules)
	}
	shown := *p
	shown.ExampleRecords = o.without(nil, p.ExampleRecords)
	shown.Attributes = copies.of(p.Attributes)
	shown.Fields = copies.of(p.Fields)
	shown.Rules = copies.rules(p.Rules)
	return &shown
}

func (o Outdated) without(owner *fields.Field, examples []fields.Example) []fields.Example {
	return slices.DeleteFunc(slices.Clone(examples), func(e fields.Example) bool { return slices.Contains(o[owner], e) })
}

// fieldCopies leads from each field to its copy.
type fieldCopies map[*fields.Field]*fields.Field

func (c fieldCopies) of(list []*fields.Field) []*fields.Field {
	var copied []*fields.Field
	for _, f := range list {
		copied = append(copied, c[f])
	}
	return copied
}

func (c fieldCopies) rules(list []*fields.Rule) []*fields.Rule {
	var copied []*fields.Rule
	for _, original := range list {
		rule := *original
		rule.AnyOf = c.of(rule.AnyOf)
		rule.InOrder = c.of(rule.InOrder)
		rule.When = c.when(rule.When)
		copied = append(copied, &rule)
	}
	return copied
}

func (c fieldCopies) when(when fields.XPath) fields.XPath {
	conditions := slices.Clone(when.Conditions())
	if conditions == nil {
		return when
	}
	for i := range conditions {
		conditions[i].Field = c[conditions[i].Field]
	}
	return fields.When(conditions...)
}
