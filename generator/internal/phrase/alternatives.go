package phrase

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/internal/guide"
)

// RequiredUnless says that a field is required unless one of the others is given.
func (b *Book) RequiredUnless(others []*fields.Field) string {
	if len(others) == 0 {
		return b.Labels.Get(string(fields.Required))
	}
	var names []guide.Text
	for _, f := range others {
		names = append(names, guide.Plain(f.Name))
	}
	return b.Say("required unless", guide.Join(" "+b.Labels.Get("or")+" ", names...)).String()
}

// Alternatives returns, for each field that is one of several of which a record must have one, the
// rule that says so. Of several such rules it takes the first that always applies, or else the first.
func Alternatives(p *fields.Profile) map[*fields.Field]*fields.Rule {
	all := slices.Clone(p.Rules)
	for f := range p.AllFields() {
		all = append(all, f.Rules...)
	}
	found := map[*fields.Field]*fields.Rule{}
	for _, rule := range all {
		if rule.Severity != fields.Error || len(rule.AnyOf) < 2 {
			continue
		}
		for _, f := range rule.AnyOf {
			earlier := found[f]
			if earlier == nil || earlier.When.Given() && !rule.When.Given() {
				found[f] = rule
			}
		}
	}
	return found
}
