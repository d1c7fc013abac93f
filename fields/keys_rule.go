package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

var scopes = []string{"occurrence", "record"}

var ruleKeys = append([]key[Rule]{
	{"id", textShape, "Its name in findings.", func(r *reader, _ *Rule, n *node) { r.id(n) }},
	textKey("message", "The rule as a plain sentence, for the guide and for findings.", func(rule *Rule) *string { return &rule.Message }),
	laterKey[Rule]("when", textShape, "An XPath condition that limits the rule."),
	{"severity", oneOf(asStrings(severities)), "How grave it is to break; error by default.",
		func(r *reader, rule *Rule, n *node) { rule.Severity = keyword(r, n, severities, Error) }},
	laterKey[Rule]("assert", textShape, "An XPath condition that must hold."),
	{"scope", oneOf(scopes), "With record, an assert under a field runs once on the record.",
		func(r *reader, rule *Rule, n *node) { rule.OnRecord = keyword(r, n, scopes, "") == "record" }},
	laterKey[Rule]("any_of", textsShape, "Ids of fields, or of this field's subelements, of which one must occur."),
	removeKey[Rule](),
}, constraintKeys(func(rule *Rule) *Constraint { return &rule.Constraint })...)

// readRules reads the rules under a field, or with a nil owner those of the profile.
func (r *reader) readRules(n *node, owner *Field) []*Rule {
	var rules []*Rule
	for _, item := range n.each() {
		rule := &Rule{ID: item.getText("id"), Severity: Error, Place: Place{item}}
		before := len(r.problems)
		if !readKeys(r, item, "a rule", ruleKeys, rule) {
			continue
		}
		r.need(item, "a rule", "id", "one-key-date")
		r.need(item, "a rule", "message", "Mark exactly one date as the key date.")
		if r.problems[before:].Count(Error) == 0 {
			r.checkRuleKind(rule, owner)
		}
		context := owner
		if owner != nil {
			rule.ID = owner.ID + "." + rule.ID
		}
		if owner == nil || rule.OnRecord {
			context, rule.OnRecord = nil, true
		}
		rule.When = r.condition(item.get("when"), context)
		rule.Assert = r.condition(item.get("assert"), context)
		rule.AnyOf = r.anyOf(item.get("any_of"), owner)
		if r.problems[before:].Count(Error) == 0 && (len(rule.AnyOf) > 0 || item.get("any_of") == nil) { // a child may have removed all the alternatives
			rules = append(rules, rule)
		}
	}
	return rules
}

func (r *reader) checkRuleKind(rule *Rule, owner *Field) {
	n := rule.Place.node
	switch {
	case !r.exactlyOne(n, "A rule", "assert", "any_of", "values", "vocabulary", "type", "pattern"), n.get("assert") != nil:
	case owner == nil && n.get("any_of") == nil:
		r.fail(n, "conflict", "A rule about values has to stand under the field whose values it checks.", `Move it into that field's "rules".`)
	case owner != nil && rule.OnRecord:
		r.fail(n.get("scope"), "conflict", `Only a rule with "assert" can have "scope: record".`, `Remove "scope", or move the rule to the profile's own "rules".`)
	case rule.Open || rule.Type == "text" || rule.Type == "choice" || len(rule.Values) == 0 && len(n.get("any_of").each()) == 0 && rule.Type+rule.Pattern == "":
		r.fail(n, "conflict", "This rule can never fail.", "Give it a closed list with values in it, a pattern, or a type such as date.")
	}
}

func (r *reader) anyOf(n *node, owner *Field) []*Field {
	if n == nil {
		return nil
	}
	among, prefix, what := r.profile.Fields, "", "the id of a field"
	if owner != nil {
		among, prefix, what = owner.Children(), owner.ID+".", fmt.Sprintf(`the id of a subelement of "%s"`, owner.Name)
	}
	var ids []string
	for _, f := range among {
		ids = append(ids, strings.TrimPrefix(f.ID, prefix))
	}
	var found []*Field
	r.key = "any_of"
	for _, item := range n.each() {
		id := r.text(item)
		if i := slices.Index(ids, strings.TrimPrefix(id, prefix)); i >= 0 {
			found = append(found, among[i])
		} else if item.kind == scalar && !r.wasRemoved(item, prefix+id) {
			r.fail(item, "unknown-field", fmt.Sprintf(`"any_of" names "%s", which is not %s.`, id, what), suggest.Hint(id, ids))
		}
	}
	return found
}
