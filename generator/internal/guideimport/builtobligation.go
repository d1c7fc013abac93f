package guideimport

// After the level of an obligation, a built guide says when it holds and who meets it. For one of
// several alternatives it says "required unless License is given", and then the field's own level.

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

var (
	// builtCondition matches the first of several. Its groups are the field, what is said of it, and the values.
	builtCondition = lazy.Regexp(`^(.+?) (is present and is not|is present|is absent|is)((?: (?:or )?"[^"]*")*)(?: and |$)`)
	// requiredUnless has groups for the other fields, the condition, and the field's own obligation.
	requiredUnless = lazy.Regexp(`^required unless (.+?) is given(?:, when (.+?))?(?:, otherwise (.+))?$`)
)

// readBuiltQualification reads all that an obligation says beyond its level, and returns the level.
func (im *importer) readBuiltQualification(f *fields.Field, text string) string {
	if m := requiredUnless().FindStringSubmatch(text); m != nil {
		im.readAlternatives(f, m[1], m[2])
		text = cmp.Or(m[3], string(fields.Optional))
	}
	text, supplier, _ := strings.Cut(text, ", supplied by ")
	f.SuppliedBy = cmp.Or(f.SuppliedBy, supplier)
	level, condition, hasCondition := strings.Cut(text, ", when ")
	if !hasCondition { // a field may state its obligation twice, and its condition only once
		return level
	}
	f.When = fields.When(im.builtConditions(condition)...)
	if !f.When.Given() {
		f.When.Source = condition
	}
	return level
}

// readAlternatives adds the rule that wants a field or one of the others, unless one of those has
// added it. If not every word is understood, the rule's own sentence is still kept as a note.
func (im *importer) readAlternatives(f *fields.Field, others, condition string) {
	siblings, rules := im.Profile.Fields, im.Profile.Rules
	if f.Parent != nil {
		siblings = slices.Concat(f.Parent.Subelements, f.Parent.Attributes)
		rules = f.Parent.Rules
	}
	rule := &fields.Rule{ID: f.ID + "-or-other", Severity: fields.Error, When: fields.When(im.builtConditions(condition)...)}
	var names []string
	unknown := " or " + others + " or " // a name may have an "or" of its own, so the list is not split
	for _, sibling := range siblings {
		listed := " or " + sibling.Name + " or "
		if sibling == f || strings.Contains(unknown, listed) {
			rule.AnyOf = append(rule.AnyOf, sibling)
			names = append(names, document.Escape(sibling.Name))
			unknown = strings.Replace(unknown, listed, " or ", 1)
		}
	}
	rule.Message = "Give " + english.List(names, "or") + "."
	isUnderstood := unknown == " or " && (condition == "" || rule.When.Given())
	isAdded := slices.ContainsFunc(rules, func(other *fields.Rule) bool { return slices.Equal(other.AnyOf, rule.AnyOf) })
	if isUnderstood && !isAdded {
		im.addRule(f.Parent, rule)
	}
}

// builtConditions returns nil for a condition in XPath.
func (im *importer) builtConditions(text string) []fields.Condition {
	var conditions []fields.Condition
	text = straighten.Replace(text)
	for text != "" {
		m := builtCondition().FindStringSubmatch(text)
		if m == nil || im.fieldNamed(m[1]) == nil {
			return nil
		}
		name, said, values := m[1], m[2], m[3]
		c := fields.Condition{Field: im.fieldNamed(name), Negated: said == "is absent" || said == "is present and is not"}
		for _, quoted := range inQuotes().FindAllStringSubmatch(values, -1) {
			c.Values = append(c.Values, quoted[1])
		}
		conditions = append(conditions, c)
		text = text[len(m[0]):]
	}
	return conditions
}
