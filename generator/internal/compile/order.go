// This file makes the rules about order: within an interval, and between two fields.

package compile

import (
	"fmt"
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/ordering"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// forward adds the rule that an interval does not run backwards, if the type has intervals. The type
// is the field's own, or that of one of its rules, which is then the source.
func (c *Compiled) forward(f *fields.Field, source *fields.Rule) {
	test := ordering.Forward(source.Type, ownValue)
	id := source.ID + ".order"
	if test == "" || c.authorUses(f, id) {
		return
	}
	rule := rules.Rule{ID: id, Kind: rules.Test, Severity: rules.Severity(source.Severity), Context: f.ID,
		When: c.Condition(f, source.When), Test: test, EachValue: true,
		Message: c.Labels.Template("runs backwards"), Hint: c.Labels.Get("earlier first")}
	sentence := c.demand(source.Severity, "must run forward", "should run forward", c.Subject(f))
	c.add(f, f.Place, rule, c.limited(sentence, source.When))
}

// authorUses reports whether one of the author's rules has an id. No key asks for the rule on
// intervals, so it gives way rather than make an error of a profile that has its own.
func (c *Compiled) authorUses(f *fields.Field, id string) bool {
	hasID := func(rule *fields.Rule) bool { return rule.ID == id }
	return slices.ContainsFunc(f.Rules, hasID) || slices.ContainsFunc(c.Profile.Rules, hasID)
}

// inOrder tests, at context, that one field is not after another. Two parts of one container are
// compared within each occurrence of it.
func (c *Compiled) inOrder(context, first, second *fields.Field) string {
	container := sharedContainer(first, second)
	if IsWithin(context, container) {
		return ordering.InOrder(first.Type, c.firstValue(context, first), second.Type, c.firstValue(context, second))
	}
	return fmt.Sprintf("not(%s[not(%s)])", c.occurrences(context, container), c.inOrder(container, first, second))
}

// firstValue returns the value that a field is compared by. Where both fields repeat, the later
// values may be other pairs, which XPath 1.0 cannot match up.
func (c *Compiled) firstValue(context, f *fields.Field) string {
	// A comparison repeats this text many times, so it does without the long list of invisible
	// characters. A value that has only those is no date or number, and passes.
	hasText := func(*fields.Field) string { return "[normalize-space()]" }
	value := "normalize-space(" + c.reach(context, f, hasText) + "[1])"
	if f.Separator == "" {
		return value
	}
	return fmt.Sprintf("normalize-space(substring-before(concat(%s, %[2]s), %[2]s))", value, xpath.Quote(f.Separator))
}

func (c *Compiled) sayInOrder(first, second *fields.Field) guide.Text {
	if phrase.HoldsDates(first) {
		return c.Say("dates in order", c.LinkTo(first), c.LinkTo(second))
	}
	return c.Say("numbers in order", c.LinkTo(first), c.LinkTo(second))
}
