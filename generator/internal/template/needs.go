// Filling in the required columns must give a record with no error. So a column also counts as
// required if its field is needed unless the cataloguer does something else instead.

package template

import (
	"cmp"
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/guide"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// needs holds the fields that are needed without being required outright, each with words that say when.
type needs map[*fields.Field]string

func findNeeds(c *compile.Compiled) needs {
	n := needs{}
	n.addFirstAlternatives(c, c.Profile.Rules)
	for f := range c.Profile.AllFields() {
		n.addFirstAlternatives(c, f.Rules)
		isRequired := f.Obligation == fields.Required || f.Obligation == fields.RequiredIfApplicable
		if isRequired && f.Kind != fields.KindAttribute && f.SuppliedBy == "" && holdsOfNothing(f.When, c.Set.Namespaces) {
			n[f] = conditional(c, f)
		}
		if n.obligation(f) == fields.Required {
			n.addOnePart(c, f)
		}
	}
	return n
}

// conditional gives a field's obligation with its condition: required when Type is "map".
func conditional(c *compile.Compiled, f *fields.Field) string {
	level := f.Obligation
	switch level { // the condition says where it applies
	case fields.RequiredIfApplicable:
		level = fields.Required
	case fields.RecommendedIfApplicable:
		level = fields.Recommended
	}
	return guide.Join(" ", c.Say(string(level)), c.Say("when", c.When(f.When))).String()
}

func isSupplied(f *fields.Field) bool { return f.SuppliedBy != "" }

// addOnePart takes a subelement of a required container that requires none of them, since an empty
// container does not count: the first that is recommended, or else the first.
func (n needs) addOnePart(c *compile.Compiled, container *fields.Field) {
	isNeeded := func(f *fields.Field) bool { return n.obligation(f) == fields.Required }
	parts := slices.DeleteFunc(slices.Clone(container.Subelements), isSupplied)
	if len(parts) == 0 || slices.ContainsFunc(parts, isNeeded) {
		return
	}
	isRecommended := func(f *fields.Field) bool { return f.Obligation == fields.Recommended }
	chosen := parts[max(0, slices.IndexFunc(parts, isRecommended))]
	n[chosen] = c.RequiredUnless(slices.DeleteFunc(parts, func(f *fields.Field) bool { return f == chosen }))
}

// addFirstAlternatives takes the first field of each rule that wants one of several.
func (n needs) addFirstAlternatives(c *compile.Compiled, rules []*fields.Rule) {
	for _, rule := range rules {
		alternatives := slices.DeleteFunc(slices.Clone(rule.AnyOf), isSupplied)
		if len(alternatives) == 0 || rule.Severity != fields.Error || rule.When.Given() {
			continue
		}
		n[alternatives[0]] = c.RequiredUnless(alternatives[1:])
	}
}

// holdsOfNothing reports whether there is a condition, and it is true of an element with nothing in it.
func holdsOfNothing(condition fields.XPath, namespaces map[string]string) bool {
	plain := condition.Conditions()
	if plain != nil {
		needsField := func(c fields.Condition) bool { return !c.Negated || len(c.Values) > 0 }
		return !slices.ContainsFunc(plain, needsField)
	}
	expr, err := xpath.Parse(condition.Prefixed)
	if err != nil {
		return false
	}
	program, err := xpath.Compile(expr, namespaces)
	if err != nil {
		return false // the loader has reported it
	}
	var evaluator xpath.Evaluator
	return evaluator.Bool(program, &xmltree.Node{Kind: xmltree.Element, Local: "empty"})
}

// obligation returns a field's own obligation as the template shows it.
func (n needs) obligation(f *fields.Field) fields.Obligation {
	if n[f] != "" {
		return fields.Required
	}
	return obligation(f)
}

// standing says how far a column is wanted, and when it is wanted more or less than its colour shows.
func (n needs) standing(c *compile.Compiled, col column) string {
	words := c.Labels.Get(string(col.obligation))
	lineage := col.Lineage()
	if col.obligation == fields.Required {
		for _, f := range lineage {
			words = cmp.Or(n[f], words)
		}
	}
	for _, f := range lineage {
		if f.When.Conditions() != nil && n[f] == "" {
			return guide.Plain(conditional(c, f)).Capitalized().String()
		}
		if obligation(f) != fields.Required {
			break
		}
	}
	for i, f := range lineage[1:] {
		part := lineage[i] // the one just below f
		if obligation(part) != fields.Required {
			break
		}
		switch {
		case n.obligation(f) == fields.Required:
		case col.obligation == fields.RequiredIfApplicable:
			words = c.Labels.Get("required if used", f.Name)
		default:
			words = c.Labels.Get("required with", words, f.Name)
		}
	}
	return guide.Plain(words).Capitalized().String()
}
