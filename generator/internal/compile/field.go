package compile

// This file makes the rules of one field. Their words come from internal/labels, by the keys that
// Say and Labels.Get are given.

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/former"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
	"fieldguide/validator/rules"
)

// spec returns a field as the rule set has it.
func (c *Compiled) spec(f *fields.Field) rules.Field {
	spec := rules.Field{ID: f.ID, Parent: idOf(f.Parent), Name: f.Name, AllowBlank: f.AllowBlank, See: c.Ref(f).URL(),
		Label: f.Label, Columns: f.Columns, Attribute: f.Kind == fields.KindAttribute, Main: idOf(MainPart(f)),
		Separator: f.Separator, NeverSplit: f.NeverSplit, SuppliedBy: f.SuppliedBy, FormerHeaders: former.Headers(f),
		WriteAs: withPrefix(f.WriteAs, c.Profile.Record.Prefix), Labels: labelsToWrite(f), RequiredBySchema: needsPerson(c.schemaAttribute(f))}
	for _, path := range f.Paths {
		if path.Prefixed != "" {
			spec.Paths = append(spec.Paths, path.Prefixed)
		}
	}
	if _, ok := f.Declaration(); ok && len(spec.Paths) == 0 {
		spec.Declaration = f.Name
	}
	return spec
}

func (c *Compiled) field(f *fields.Field) {
	spec := c.spec(f)
	c.addField(f, spec)
	c.addImpliedAttributes(f)

	if !isRecord(f) { // the record is always there
		c.obligation(f)
	}
	l := c.Labels
	if !f.Repeatable && !isRecord(f) && !IsPlainAttribute(f) {
		rule := counting(f, "repeated", rules.Count, rules.Error, l.Get("is repeated"), l.Get("keep one"))
		rule.Max = new(1)
		c.add(f, f.Place, rule, c.Say("at most once", c.Name(f.Parent), c.The(f)))
	}
	c.tooFew(f)
	c.tooMany(f)
	if !f.AllowBlank && !isRecord(f) && len(spec.Paths) > 0 {
		c.add(f, f.Place, counting(f, "blank", rules.Blank, rules.Warning, l.Get("is blank"), l.Get("fill or remove")), c.Say("not blank", c.Subject(f)))
	}
	for _, check := range c.valueChecks(f, f.Constraint, f.Severity) {
		c.add(f, f.Place, check.Rule, check.Text)
	}
	c.forward(f, &fields.Rule{ID: f.ID, Severity: f.Severity, Constraint: f.Constraint})
	c.withinRange(f)
	c.reference(f)
	if f.Unique {
		c.add(f, f.Place, rules.Rule{ID: f.ID + ".duplicate", Kind: rules.Unique, Severity: rules.Error, Context: f.ID,
			Message: l.Template("is duplicate"), Hint: l.Get("make unique")}, c.Say("no duplicates", c.Subject(f)))
	}
	for _, rule := range f.Rules {
		c.ownRule(f, rule)
		if !valuetype.Named(f.Type).IsEDTF() {
			c.forward(f, rule)
		}
	}
}

func (c *Compiled) addField(f *fields.Field, spec rules.Field) {
	c.Fields = append(c.Fields, f)
	c.Set.Fields = append(c.Set.Fields, spec)
}

// IsPlainAttribute reports whether a field is an attribute of its parent's own element, which XML
// allows only once. An attribute with a path may be on several elements below the parent.
func IsPlainAttribute(f *fields.Field) bool {
	return f.Kind == fields.KindAttribute && !f.Place.Has("path")
}

// counting returns a rule that looks at all that a field selects within its parent.
func counting(f *fields.Field, check string, kind rules.Kind, severity rules.Severity, message, hint string) rules.Rule {
	return rules.Rule{ID: f.ID + "." + check, Kind: kind, Severity: severity, Context: idOf(f.Parent), Of: []string{f.ID}, Message: message, Hint: hint}
}

// obligation adds the rule that a field is missing or unwanted.
func (c *Compiled) obligation(f *fields.Field) {
	var severity rules.Severity
	var sentence string
	switch f.Obligation {
	case fields.Optional:
		return
	case fields.Required, fields.RequiredIfApplicable:
		severity, sentence = rules.Error, "must have"
	case fields.NotRecommended:
		severity, sentence = rules.Warning, "should not have"
	case fields.Prohibited:
		severity, sentence = rules.Error, "must not have"
	default:
		severity, sentence = rules.Warning, "should have"
	}
	level, ifApplicable := strings.CutSuffix(string(f.Obligation), " if applicable")
	conditional := ifApplicable || f.When.Given()
	when := c.Condition(f.Parent, f.When)
	if conditional && when == "" {
		return // only a person can tell where it applies
	}
	l := c.Labels
	var rule rules.Rule
	switch {
	case f.Obligation == fields.NotRecommended || f.Obligation == fields.Prohibited:
		rule = counting(f, "unwanted", rules.Count, severity, l.Get("is unwanted", l.Get(level)), l.Get("remove it"))
		rule.Max = new(0)
	case f.SuppliedBy != "":
		return // it is added later
	default:
		rule = counting(f, "missing", rules.Count, severity, l.Get("is missing", l.Get(level)), c.howToAdd(f))
		rule.Min = 1
	}
	if f.When.Conditions() != nil { // the finding would puzzle someone who has not read the guide
		rule.Message = c.limited(guide.Plain(rule.Message), f.When).String()
	}
	rule.When = when
	c.add(f, f.Place, rule, c.limited(c.Say(sentence, c.Name(f.Parent), c.The(f)), f.When))
}

// limited adds a rule's condition, if it has one, to its sentence.
func (c *Compiled) limited(sentence guide.Text, when fields.XPath) guide.Text {
	if !when.Given() {
		return sentence
	}
	return c.Say("only when", sentence, c.When(when))
}

// valueChecks returns the value, format and pattern checks that a constraint asks for.
func (c *Compiled) valueChecks(f *fields.Field, constraint fields.Constraint, severity fields.Severity) []Check {
	l := c.Labels
	var checks []Check
	add := func(check string, rule rules.Rule, what guide.Text) {
		rule.ID = f.ID + "." + check
		rule.Severity = rules.Severity(severity)
		rule.Context = f.ID
		checks = append(checks, Check{rule, c.demand(severity, "must be", "should be", c.Subject(f), what)})
	}
	if len(constraint.Values) > 0 && !constraint.Open {
		rule := rules.Rule{Kind: rules.List, Labels: map[string]string{}, IgnoreCase: constraint.IgnoreCase, Message: l.Template("is not allowed")}
		for _, v := range constraint.Values {
			rule.Values = append(rule.Values, v.Value)
			if v.Label != "" {
				rule.Labels[v.Value] = v.Label
			}
		}
		what := c.OneOf(constraint)
		// The guide shows the field's own list in a table, so the sentence need not repeat a long one.
		ownList := len(f.Values) > 0 && &f.Values[0] == &constraint.Values[0]
		if ownList && len(rule.Values) >= phrase.LongList && constraint.Vocabulary == nil {
			what = c.Say("listed value")
		}
		rule.Hint = l.Get("use", what.String())
		if constraint.IgnoreCase {
			what = guide.Join(", ", what, c.Say("any case"))
		}
		rule.Values = append(rule.Values, constraint.Vocabulary.Unlisted()...)
		add("value", rule, what)
	}
	if regex := valuetype.Named(constraint.Type).Regex; regex != "" {
		form := c.Say(constraint.Type + " form")
		add("format", rules.Rule{Kind: rules.Regex, Regex: regex, Type: constraint.Type,
			Message: l.Get("has wrong form", rules.ValueSlot, form.String())}, form)
	}
	if constraint.Pattern != "" {
		regex, _ := pattern.Portable(constraint.Pattern) // the loader warns of one that is not portable
		what := c.Say("matching", guide.Code(constraint.Pattern))
		add("pattern", rules.Rule{Kind: rules.Regex, Regex: regex, Message: l.Template("does not match"), Hint: l.Get("use", what.String())}, what)
	}
	return checks
}

// ownRule compiles one of the rules that the author wrote, under a field or (nil) the profile.
func (c *Compiled) ownRule(owner *fields.Field, own *fields.Rule) {
	sentence := guide.Prose(own.Message)
	rule := rules.Rule{Severity: rules.Severity(own.Severity), Message: sentence.String()}
	context := owner
	if own.OnRecord {
		context = nil
	}
	rule.Context = idOf(context)
	showsCondition := own.When.Conditions() != nil // in XPath, the author's sentence says it better
	switch {
	case own.Assert.Prefixed != "":
		rule.Kind = rules.Test
		rule.Test = own.Assert.Prefixed
	case len(own.InOrder) > 0:
		first := own.InOrder[0]
		second := own.InOrder[1]
		rule.Kind = rules.Test
		rule.Test = c.inOrder(context, first, second)
		rule.Hint = c.Labels.Get("check order", first.Trail(), second.Trail())
		sentence = guide.Join(" ", sentence, c.sayInOrder(first, second))
	case len(own.AnyOf) > 0:
		rule.Kind = rules.Count
		rule.Min = 1
		for _, f := range own.AnyOf {
			rule.Of = append(rule.Of, f.ID)
		}
	default: // the rule has one of values, type and pattern
		checks := c.valueChecks(owner, own.Constraint, own.Severity)
		if len(checks) == 0 {
			return // the loader has reported what it names
		}
		check := checks[0]
		rule = check.Rule
		rule.Message = withSlot(rule.Message, sentence.String()) + " " + sentence.String()
		if own.Pattern != "" {
			rule.Hint = "" // the author's sentence says it better than the pattern does
		}
		sentence = guide.Join(" ", sentence, check.Text)
		showsCondition = true
	}
	if showsCondition {
		sentence = c.limited(sentence, own.When)
	}
	rule.ID = own.ID
	rule.When = c.Condition(context, own.When)
	c.add(owner, own.Place, rule, sentence)
}
