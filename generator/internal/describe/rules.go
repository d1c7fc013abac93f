// Each fact is stated once. A rule that a row states gets no sentence: the row takes its id, so that
// its findings link there. One sentence, among the record's rules, stands for all those against blanks.

package describe

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/validator/rules"
)

// allBlanks names the sentence against blanks by how the ids of its rules end.
const allBlanks = "*.blank"

// statingRows gives the key of the row that states a rule, by the last part of the rule's id.
var statingRows = map[string]string{
	"missing": "obligation", "unwanted": "obligation", "repeated": "repeatable",
	"too-few": "how many", "too-many": "how many", "value": "values", "format": "type",
	"pattern": "pattern", "range": "range", "reference": "refers to", "duplicate": "unique",
}

// noteRules gives each row of an entry the ids of the rules that it states.
func (d *describer) noteRules(e *guide.Entry, f *fields.Field) {
	if f.Parent != nil && f.Parent.Kind == fields.KindAttribute {
		return // not every layout shows the parts of an attribute
	}
	for _, check := range d.Checks[f] {
		if ownRule(f.Rules, check.ID) != nil {
			continue
		}
		key := statingRows[strings.TrimPrefix(check.ID, f.ID+".")]
		for _, list := range [][]guide.Row{e.About, e.Usage} {
			at := slices.IndexFunc(list, func(r guide.Row) bool { return r.Key == key })
			if at >= 0 {
				list[at].RuleIDs = append(list[at].RuleIDs, check.ID)
				d.stated[check.ID] = true
			}
		}
	}
}

// noteTableRules gives each line of the tables of subelements the ids of the rules that it states.
func noteTableRules(entries []*guide.Entry) {
	for _, e := range entries {
		for _, sub := range e.Subelements {
			e.SubelementTable.RuleIDs = append(e.SubelementTable.RuleIDs, sub.BriefRuleIDs())
		}
		noteTableRules(e.Subelements)
	}
}

// rulesOf words the rules of a field and its attributes that no row states, or with nil those of the record.
func (d *describer) rulesOf(f *fields.Field) []guide.Rule {
	if f == nil {
		return append(d.listed(nil), d.againstBlanks()...)
	}
	if f.Kind == fields.KindAttribute {
		return nil // they are listed under its element
	}
	list := d.listed(f)
	for _, attribute := range d.kept(f.Attributes) {
		for part := range attribute.All() {
			if part.Kind == fields.KindAttribute {
				list = append(list, d.listed(part)...)
			}
		}
	}
	return list
}

// listed returns the rules of one field, or with nil of the record, that get a sentence each.
func (d *describer) listed(owner *fields.Field) []guide.Rule {
	authored := d.Profile.Rules
	if owner != nil {
		authored = owner.Rules
	}
	var list []guide.Rule
	for _, check := range d.Checks[owner] {
		isAboutXML := check.Kind == rules.File || check.Kind == rules.Root
		if d.stated[check.ID] || check.Kind == rules.Blank || isAboutXML && d.guide.SheetsOnly {
			continue
		}
		rule := guide.Rule{ID: check.ID, Severity: string(check.Severity), Sentence: check.Text}
		own := ownRule(authored, check.ID)
		if own != nil {
			rule.ByAuthor = true
			d.foldPattern(&rule, own)
			d.foldCondition(&rule, own.When)
		}
		list = append(list, rule)
	}
	return list
}

// foldPattern leaves a rule that has a pattern to the author's words, which say it better.
func (d *describer) foldPattern(rule *guide.Rule, own *fields.Rule) {
	if own.Pattern == "" {
		return
	}
	rule.Sentence = guide.Prose(own.Message)
	if own.When.Given() {
		rule.Sentence = d.Say("only when", rule.Sentence, d.When(own.When))
	}
	var folded rows
	folded.add(d, "pattern", guide.Code(own.Pattern)).Folded = true
	rule.Folded = folded
}

// foldCondition takes a condition that is too hard to say in words out of a rule's sentence.
func (d *describer) foldCondition(rule *guide.Rule, when fields.XPath) {
	if when.Source == "" {
		return
	}
	at := slices.Index(rule.Sentence, phrase.Condition(when)[0])
	if at >= 0 && d.When(when).String() == phrase.Condition(when).String() {
		rule.Sentence = slices.Concat(rule.Sentence[:at], d.WhenInWords(when), rule.Sentence[at+1:])
		rule.Folded = append(rule.Folded, d.exactCondition(when)...)
	}
}

// againstBlanks returns one sentence for all the rules against blanks, since nearly every field has one.
func (d *describer) againstBlanks() []guide.Rule {
	var ids []string
	for _, rule := range d.Set.Rules {
		if rule.Kind == rules.Blank {
			ids = append(ids, rule.ID)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	return []guide.Rule{{ID: allBlanks, Also: ids, Severity: string(rules.Warning), Sentence: d.Say("nothing blank")}}
}

// ownRule returns the author's rule with an id, or nil.
func ownRule(authored []*fields.Rule, id string) *fields.Rule {
	at := slices.IndexFunc(authored, func(r *fields.Rule) bool { return r.ID == id })
	if at < 0 {
		return nil
	}
	return authored[at]
}
