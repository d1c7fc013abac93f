package fields

import (
	"cmp"
	"fmt"
	"slices"
)

// rules compares the rules of a field or, if owner is nil, those of the profiles.
func (d *differ) rules(owner *Field, old, now []*Rule) {
	old = withoutNil(old)
	now = withoutNil(now)
	for _, rule := range now {
		if was, ok := counterpart(rule, old); ok {
			d.rule(owner, d.renames.inRule(was), rule)
		} else {
			d.addRule(owner, rule, rule.Place, Stricter, "new rule ("+string(rule.Severity)+")")
		}
	}

	// A rule that was dropped has no place in the new profile, so the list stands for it.
	at := d.now.Place.Key("rules")
	if owner != nil {
		at = owner.Place.Key("rules")
	}
	for _, rule := range old {
		if _, ok := counterpart(rule, now); !ok {
			d.addRule(owner, rule, at, Looser, "dropped rule")
		}
	}
}

// counterpart finds a rule in the other profile's list. Its field may have another id there.
func counterpart(rule *Rule, others []*Rule) (*Rule, bool) {
	for _, other := range others {
		if lastID(other.ID) == lastID(rule.ID) {
			return other, true
		}
	}
	return nil, false
}

// addRule lists a change to a rule, as "Title: changed rule: " and the rule's message.
func (d *differ) addRule(owner *Field, rule *Rule, at Place, effect Effect, what string) {
	c := Change{Effect: effect, place: at, subject: rule.ID}
	if owner == nil {
		c.Text = capitalize(what) + ": " + rule.Message
		c.Rules = []string{lastID(rule.ID)}
	} else {
		c.Field = owner.ID
		c.Text = owner.Trail() + ": " + what + ": " + rule.Message
		c.Rules = []string{owner.ID + "." + lastID(rule.ID)}
	}
	d.changes = append(d.changes, c)
}

func (d *differ) rule(owner *Field, old, now *Rule) {
	switch {
	case ruleIsStricter(old, now):
		d.addRule(owner, now, now.Place, Stricter, "changed rule")
	case ruleIsLooser(old, now):
		d.addRule(owner, now, now.Place, Looser, "changed rule")
	case old.Severity == now.Severity && !sameWords(old.Message, now.Message):
		d.addRule(owner, now, now.Place, Wording, "reworded rule")
	}
	if old.Severity != now.Severity {
		what := fmt.Sprintf("a rule now has the severity %s, not %s", now.Severity, old.Severity)
		d.addRule(owner, now, now.Place, severityEffect(old.Severity, now.Severity), what)
	}
}

// ruleIsStricter reports whether a record that passed the old rule might fail the new one.
func ruleIsStricter(old, now *Rule) bool {
	lostValues, _ := valueChanges(old.Constraint, now.Constraint)
	lostAlternatives := missingFrom(alternatives(now), alternatives(old))
	otherAssert := old.Assert.comparable() != now.Assert.comparable() || old.OnRecord != now.OnRecord
	otherForm := old.Pattern != now.Pattern || old.Type != now.Type
	lostCondition := old.When.Given() && old.When.comparable() != now.When.comparable() && !now.When.implies(old.When)
	otherOrder := !slices.EqualFunc(old.InOrder, now.InOrder, func(a, b *Field) bool { return identity(a) == identity(b) })
	caseNowMatters := old.IgnoreCase && !now.IgnoreCase
	return otherAssert || otherOrder || otherForm || lostCondition || caseNowMatters || len(lostValues) > 0 || len(lostAlternatives) > 0
}

// ruleIsLooser reports whether a rule that is in no way stricter lets more records pass.
func ruleIsLooser(old, now *Rule) bool {
	_, gainedValues := valueChanges(old.Constraint, now.Constraint)
	gainedCondition := old.When.comparable() != now.When.comparable()
	return gainedCondition || len(gainedValues) > 0 || len(now.AnyOf) > len(old.AnyOf) || old.IgnoreCase != now.IgnoreCase
}

// alternatives names the fields of any_of by their paths, so that renaming one is no change.
func alternatives(rule *Rule) []string {
	var keys []string
	for _, f := range withoutNil(rule.AnyOf) {
		keys = append(keys, cmp.Or(pathsKey(f), f.Name))
	}
	return keys
}

func severityEffect(old, now Severity) Effect {
	moreSerious := slices.Index(severities, now) < slices.Index(severities, old)
	if moreSerious {
		return Stricter
	}
	return Looser
}
