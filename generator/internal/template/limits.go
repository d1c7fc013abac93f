// This file tells a cataloguer of a field's own separator, and of the limits on its values.

package template

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/sheet"
)

// typed returns one value as it is typed in the column.
func (col column) typed(value string) string { return sheet.Join([]string{value}, col.separator) }

// splitsAtOwnSeparator reports whether the field's separator takes the place of the sheet's.
func (col column) splitsAtOwnSeparator() bool {
	return col.Field.Separator != "" && col.Field.Separator == col.separator
}

// typedExample is typed for an example, which may hold several values with the field's own separator.
func (col column) typedExample(example string) string {
	if col.splitsAtOwnSeparator() {
		return example
	}
	return col.typed(example)
}

// limits returns a short line for each limit on a column's values.
func limits(c *compile.Compiled, col column) []string {
	var lines []string
	add := func(label string, limit guide.Text) {
		if len(limit) > 0 {
			lines = append(lines, c.Say("finding", c.Say(label), limit).String())
		}
	}
	for _, f := range leading(col.Field) {
		add("how many", c.HowMany(f))
	}
	add("range", c.Range(col.Field))
	add("refers to", c.Reference(col.Field))
	for _, rule := range orderRules(c.Profile, col.Field) {
		if !rule.When.Given() {
			lines = append(lines, orderAdvice(c, rule, col.Field))
		}
	}
	return lines
}

// leading returns a field and the containers whose main part it is. Its column stands for them all.
func leading(f *fields.Field) []*fields.Field {
	all := []*fields.Field{f}
	for f.Parent != nil && compile.MainPart(f.Parent) == f {
		f = f.Parent
		all = append(all, f)
	}
	return all
}

// orderRules returns the rules that put a field before or after another.
func orderRules(p *fields.Profile, f *fields.Field) []*fields.Rule {
	var found []*fields.Rule
	for _, rule := range allRules(p) {
		if slices.Contains(rule.InOrder, f) {
			found = append(found, rule)
		}
	}
	return found
}

func allRules(p *fields.Profile) []*fields.Rule {
	all := slices.Clone(p.Rules)
	for f := range p.AllFields() {
		all = append(all, f.Rules...)
	}
	return all
}

// orderAdvice says how f stands to the other field of a rule.
func orderAdvice(c *compile.Compiled, rule *fields.Rule, f *fields.Field) string {
	first, second := rule.InOrder[0], rule.InOrder[1]
	switch {
	case f == first && phrase.HoldsDates(f):
		return c.Labels.Get("not after", second.Name)
	case f == first:
		return c.Labels.Get("not more than", second.Name)
	case phrase.HoldsDates(f):
		return c.Labels.Get("not before", first.Name)
	}
	return c.Labels.Get("not less than", first.Name)
}

// separatorAdvice says how to enter several values, and how they pair up with those of other
// columns. It is "" for a column that takes one value.
func separatorAdvice(c *compile.Compiled, col column) string {
	var sentences []string
	hasOwn := col.Field.NeverSplit || col.Field.Separator != "" && col.Field.Repeatable
	if hasOwn {
		sentences = append(sentences, c.Separation(col.Field).String())
	}
	switch {
	case !col.repeats || col.Field.NeverSplit:
	case col.follows != "":
		sentences = append(sentences, c.Labels.Get("paired values", c.Set.Sheet.Separator, col.follows))
	case !hasOwn:
		sentences = append(sentences, c.Labels.Get("several values", col.separator))
	}
	return strings.Join(sentences, " ")
}
