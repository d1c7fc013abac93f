package guideimport

// A built guide states a rule as a sentence, followed by its severity and id.

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

var (
	// ruleEnd has groups for the severity and the id. Only a folded row may follow it.
	ruleEnd = lazy.Regexp(`\((error|warning|info), ([^\s(),]+)[^()]*\)(?:$| ?Pattern| ?` + outline.ExactCondition + `)`)
	// markedRuleEnd matches the same in Markdown, in which Word's has become italic.
	markedRuleEnd = lazy.Regexp(`\s*\*?\((?:error|warning|info), [^()]+\)\*?`)
	impliedID     = lazy.Regexp(`^record\.(syntax|none|namespace)$|\.(missing|unwanted|repeated|blank|value|format|pattern|duplicate|too-few|too-many|range|order|reference)$`)
	separatorNote = lazy.Regexp(`^In a spreadsheet, put (.+) between several values in one cell\.$`)
	// orderRule has groups for the two fields and the condition.
	orderRule = lazy.Regexp(`This checks that (.+?) is not (?:after|more than) (.+?)\.(?: This applies when (.+)\.)? \(\w+, \S+\)$`)
)

// readRules reads the rules of a field, or with nil of the record. It leaves out those that follow from
// other rows, and keeps as notes those that are given in words only.
func (im *importer) readRules(f *fields.Field, blocks []document.Block) {
	for _, piece := range pieces(blocks) {
		words := oneLine(document.TextOf(piece))
		if m := separatorNote().FindStringSubmatch(words); m != nil {
			im.Profile.Separator = m[1]
			continue
		}
		rule := &fields.Rule{Message: markedRuleEnd().ReplaceAllString(im.markdown(piece), "")}
		if m := ruleEnd().FindStringSubmatch(words); m != nil {
			rule.Severity = fields.Severity(m[1])
			rule.ID = m[2]
		}
		im.readOrder(f, rule, words)
		switch {
		case rule.InOrder != nil:
			im.addRule(f, rule)
		case rule.ID == "record.one-per-file":
			im.Profile.Record.OnePerFile = true
		case rule.ID == "record.undocumented":
			im.Profile.Record.Closed = true
		case !impliedID().MatchString(rule.ID):
			why := draft.Warning{Message: `This rule is given in words only, so it is not checked until you write it under "rules".`}
			im.keep(piece[0].Place, f, rule.Message, why)
		}
	}
}

func (im *importer) addRule(owner *fields.Field, rule *fields.Rule) {
	if owner == nil {
		im.Profile.Rules = append(im.Profile.Rules, rule)
	} else {
		owner.Rules = append(owner.Rules, rule)
	}
}

// readOrder makes a rule an "in_order" if its words say which two fields it compares.
func (im *importer) readOrder(owner *fields.Field, rule *fields.Rule, words string) {
	m := orderRule().FindStringSubmatch(words)
	if m == nil {
		return
	}
	compared := []*fields.Field{im.fieldNamed(m[1]), im.fieldNamed(m[2])}
	condition := m[3]
	when := fields.When(im.builtConditions(condition)...)
	if slices.Contains(compared, nil) || condition != "" && !when.Given() {
		return
	}
	rule.InOrder = compared
	rule.When = when
	rule.Message, _, _ = strings.Cut(rule.Message, " This checks that ")
	rule.OnRecord = owner != nil && !slices.Contains(slices.Collect(owner.All()), compared[0])
}
