package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

var scopes = []string{"occurrence", "record"}

// ruleTests are the keys that say what a rule checks. A rule has exactly one.
var ruleTests = []string{"assert", "any_of", "in_order", "values", "vocabulary", "type", "pattern"}

var ruleKeys = append([]key[Rule]{
	idKey[Rule]("Its name in findings."),
	textKey("message", "The rule as a plain sentence, for the guide and for findings.", func(rule *Rule) *string { return &rule.Message }),
	laterKey[Rule]("when", textOrListOf("condition"), "What limits the rule: conditions such as {has: Type}, or XPath."),
	severityKey("How serious it is to break; error by default.", func(rule *Rule) *Severity { return &rule.Severity }),
	laterKey[Rule]("assert", textShape, "An XPath condition that must hold."),
	{"scope", oneOf(scopes), "With record, an assert under a field runs once on the record.",
		func(r *reader, rule *Rule, n *node) { rule.OnRecord = keyword(r, n, scopes, "") == "record" }},
	laterKey[Rule]("any_of", textsShape, "Ids of fields, or of this field's subelements, of which one must occur."),
	laterKey[Rule]("in_order", textsShape, "Two fields of numbers or dates, of which the first is not after the second."),
	removeKey[Rule](),
}, constraintKeys(func(rule *Rule) *Constraint { return &rule.Constraint })...)

// readRules reads the rules under a field or, if owner is nil, those of the profile.
func (r *reader) readRules(n *node, owner *Field) []*Rule {
	var rules []*Rule
	for _, item := range n.each() {
		if rule, ok := r.readRule(item, owner); ok {
			rules = append(rules, rule)
		}
	}
	return rules
}

// readRule reads one rule, and reports whether it can be run.
func (r *reader) readRule(n *node, owner *Field) (rule *Rule, ok bool) {
	rule = &Rule{ID: n.getText("id"), Severity: Error, Place: Place{n}}
	before := len(r.problems)
	if ok := readKeys(r, n, "a rule", ruleKeys, rule); !ok {
		return nil, false
	}
	r.requireKey(n, "a rule", "id", "one-key-date")
	r.requireKey(n, "a rule", "message", "Mark exactly one date as the key date.")
	if !r.failedSince(before) { // or a misspelled test would also be reported as missing
		r.checkRuleTest(rule, owner)
	}
	if owner == nil {
		rule.OnRecord = true
	} else {
		rule.ID = owner.ID + "." + rule.ID
	}
	context := owner
	if rule.OnRecord {
		context = nil
	}
	rule.When = r.xpathWhen(n, context)
	rule.Assert = r.condition(n, "assert", context)
	rule.AnyOf = r.anyOf(n.get("any_of"), owner)

	// An inherited rule goes when this profile has removed every field that it names.
	allRemoved := n.has("any_of") && len(rule.AnyOf) == 0
	return rule, !allRemoved && !r.failedSince(before)
}

// checkRuleTest reports a rule that does not have one test that can work where the rule stands.
func (r *reader) checkRuleTest(rule *Rule, owner *Field) {
	n := rule.Place.node
	if ok := r.exactlyOne(n, "a rule", ruleTests...); !ok {
		return
	}
	switch {
	case n.has("assert"), n.has("in_order"):
		// These work anywhere.
	case owner == nil && !n.has("any_of"):
		r.fail(n, "conflict", "A rule about values has to stand under the field whose values it checks.", `Move it into that field's "rules".`)
	case owner != nil && rule.OnRecord:
		r.fail(n.get("scope"), "conflict", `Only a rule with "assert" or "in_order" can have "scope: record".`,
			`Remove "scope", or move the rule to the profile's own "rules".`)
	case !canFail(rule):
		r.fail(n, "conflict", "This rule can never fail.", "Give it a closed list with values in it, a pattern, or a type such as date.")
	}
}

// canFail reports whether a record could break a rule that has no assert.
func canFail(rule *Rule) bool {
	hasAlternatives := len(rule.Place.node.get("any_of").each()) > 0
	return !rule.Open && (hasAlternatives || rule.checksValues())
}

// anyOf finds the fields that "any_of" names among the owner's children or, if owner is nil, among
// the profile's fields.
func (r *reader) anyOf(n *node, owner *Field) []*Field {
	if n == nil {
		return nil
	}
	candidates := r.profile.Fields
	idPrefix := ""
	expected := "the id of a field"
	if owner != nil {
		candidates = owner.Children()
		idPrefix = owner.ID + "."
		expected = fmt.Sprintf(`the id of a subelement of "%s"`, owner.Name)
	}
	var ids []string
	for _, f := range candidates {
		ids = append(ids, strings.TrimPrefix(f.ID, idPrefix))
	}
	var found []*Field
	r.key = "any_of"
	for _, item := range n.each() {
		id := r.text(item)
		i := slices.Index(ids, strings.TrimPrefix(id, idPrefix)) // the dotted id is accepted too
		if i >= 0 {
			found = append(found, candidates[i])
		} else if item.kind == scalar && !r.wasRemoved(item, idPrefix+id) {
			r.fail(item, "unknown-field", fmt.Sprintf(`"any_of" names "%s", which is not %s.`, id, expected), suggest.Hint(id, ids))
		}
	}
	return found
}
