// This file makes the rules that limit a field's values: their number, their range, and what they refer to.

package compile

import (
	"fmt"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/ordering"
	"fieldguide/validator/rules"
)

// demand words a rule with "must" if it is an error to break it, and otherwise with "should".
func (c *Compiled) demand(severity fields.Severity, must, should string, fill ...guide.Text) guide.Text {
	if severity == fields.Error {
		return c.Say(must, fill...).Capitalized()
	}
	return c.Say(should, fill...).Capitalized()
}

// TooFewID returns the id of the rule that a field's at_least gives.
func TooFewID(f *fields.Field) string { return f.ID + ".too-few" }

// The kind Count knows limits above 1 only in version 2 of the rule file. So tooFew and tooMany use it
// for those only where a separator calls for that version anyway, and otherwise count in XPath.

func (c *Compiled) tooFew(f *fields.Field) {
	if f.AtLeast <= 1 { // it counts only where there is a value
		return
	}
	fewest := strconv.Itoa(f.AtLeast)
	rule := rules.Rule{ID: TooFewID(f), Severity: rules.Severity(f.Severity), Context: idOf(f.Parent),
		Message: c.Labels.Get("has too few", fewest), Hint: c.Labels.Get("add values", fewest)}
	if f.Separator != "" {
		rule.Kind = rules.Count
		rule.Of = []string{f.ID}
		rule.Min = f.AtLeast
		rule.Hint += " " + c.Separation(f).String()
	} else {
		rule.Kind = rules.Test
		rule.Test = fmt.Sprintf("count(%[1]s) >= %[2]d or not(%[1]s)", c.occurrences(f.Parent, f), f.AtLeast)
	}
	c.add(f, f.Place, rule, c.demand(f.Severity, "must have at least", "should have at least", c.Subject(f), guide.Plain(fewest)))
}

func (c *Compiled) tooMany(f *fields.Field) {
	if f.AtMost == 0 || !f.Repeatable { // then the rule against repeats says more
		return
	}
	most := strconv.Itoa(f.AtMost)
	rule := rules.Rule{ID: f.ID + ".too-many", Severity: rules.Severity(f.Severity), Context: idOf(f.Parent),
		Message: c.Labels.Get("has too many", most), Hint: c.Labels.Get("remove values", most)}
	if f.Separator != "" || f.AtMost == 1 {
		rule.Kind = rules.Count
		rule.Of = []string{f.ID}
		rule.Max = new(f.AtMost)
	} else {
		rule.Kind = rules.Test
		rule.Test = fmt.Sprintf("count(%s) <= %d", c.occurrences(f.Parent, f), f.AtMost)
	}
	c.add(f, f.Place, rule, c.demand(f.Severity, "must have at most", "should have at most", c.Subject(f), guide.Plain(most)))
}

// withinRange adds the rule for minimum and maximum. The loader has reported a bound that is none.
func (c *Compiled) withinRange(f *fields.Field) {
	var tests []string
	if f.Minimum != "" && ordering.IsBound(f.Type, f.Minimum) {
		tests = append(tests, ordering.AtLeast(f.Type, ownValue, f.Minimum))
	}
	if f.Maximum != "" && ordering.IsBound(f.Type, f.Maximum) {
		tests = append(tests, ordering.AtMost(f.Type, ownValue, f.Maximum))
	}
	if len(tests) == 0 {
		return
	}
	rule := rules.Rule{ID: f.ID + ".range", Kind: rules.Test, Severity: rules.Severity(f.Severity), Context: f.ID,
		Test: strings.Join(tests, " and "), EachValue: true,
		Message: c.outOfRange(f), Hint: c.Labels.Get("check range", c.Range(f).String())}
	c.add(f, f.Place, rule, c.demand(f.Severity, "must be", "should be", c.Subject(f), c.Range(f)))
}

func (c *Compiled) outOfRange(f *fields.Field) string {
	l := c.Labels
	switch {
	case f.Minimum != "" && f.Maximum != "":
		return l.Get("is outside", rules.ValueSlot, f.Minimum, f.Maximum)
	case f.Minimum != "" && phrase.HoldsDates(f):
		return l.Get("is too early", rules.ValueSlot, f.Minimum)
	case f.Minimum != "":
		return l.Get("is too low", rules.ValueSlot, f.Minimum)
	case phrase.HoldsDates(f):
		return l.Get("is too late", rules.ValueSlot, f.Maximum)
	}
	return l.Get("is too high", rules.ValueSlot, f.Maximum)
}

func (c *Compiled) reference(f *fields.Field) {
	if f.RefersTo == nil {
		return
	}
	rule := rules.Rule{ID: f.ID + ".reference", Kind: rules.Reference, Severity: rules.Severity(f.Severity),
		Context: f.ID, Target: f.RefersTo.ID,
		Message: c.Labels.Get("refers to nothing", rules.ValueSlot, f.RefersTo.Trail()), Hint: c.Labels.Get("check reference")}
	c.add(f, f.Place, rule, c.demand(f.Severity, "must be", "should be", c.Subject(f), c.Reference(f)))
}
