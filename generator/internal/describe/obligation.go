package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
)

// alternativeRule returns the rule that makes a field one of several alternatives, unless the
// field's own obligation says more.
func (d *describer) alternativeRule(f *fields.Field) *fields.Rule {
	isRequired := f.Obligation == fields.Required && !f.When.Given()
	isUnwanted := f.Obligation == fields.NotRecommended || f.Obligation == fields.Prohibited
	if isRequired || isUnwanted || f.SuppliedBy != "" {
		return nil
	}
	return d.alternatives[f]
}

// level returns the keyword by which a field's obligation is coloured and filtered.
func (d *describer) level(f *fields.Field) string {
	if d.alternativeRule(f) != nil {
		return guide.Alternative
	}
	return string(f.Obligation)
}

// levels returns the keywords that some fields have, from most wanted to least.
func (d *describer) levels(list []*fields.Field) []string {
	var all []string
	for _, o := range fields.Obligations() {
		all = append(all, string(o))
		if o == fields.Required {
			all = append(all, guide.Alternative)
		}
	}
	return slices.DeleteFunc(all, func(level string) bool {
		return !slices.ContainsFunc(list, func(f *fields.Field) bool { return d.level(f) == level })
	})
}

// badge returns the first words of a field's obligation.
func (d *describer) badge(f *fields.Field) string {
	rule := d.alternativeRule(f)
	if rule == nil {
		return d.label(string(f.Obligation))
	}
	others := slices.DeleteFunc(slices.Clone(rule.AnyOf), func(other *fields.Field) bool { return other == f })
	return d.RequiredUnless(others)
}

func (d *describer) obligation(f *fields.Field) guide.Text {
	return guide.Join(", ", guide.Plain(d.badge(f)), d.qualification(f))
}

// qualification returns what follows the badge: when it holds, and who meets it.
func (d *describer) qualification(f *fields.Field) guide.Text {
	own := guide.Join(", ", d.when(f.When), d.Supplier(f))
	rule := d.alternativeRule(f)
	switch {
	case rule == nil:
		return own
	case f.Obligation == fields.Optional:
		return d.when(rule.When)
	}
	otherwise := d.Say("otherwise", guide.Join(", ", d.Say(string(f.Obligation)), own))
	return guide.Join(", ", d.when(rule.When), otherwise)
}

func (d *describer) when(condition fields.XPath) guide.Text {
	if !condition.Given() {
		return nil
	}
	return d.Say("when", d.WhenInWords(condition))
}

// exactCondition returns a folded row for a condition that was written in XPath; otherwise none.
func (d *describer) exactCondition(condition fields.XPath) rows {
	var r rows
	r.add(d, "exact condition", phrase.Condition(condition)).Folded = true
	return r
}
