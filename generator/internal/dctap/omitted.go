package dctap

import (
	"cmp"
	"slices"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/valuetype"
)

// loss is something that a field can have and DCTAP cannot.
type loss struct {
	has      func(*fields.Field) bool
	sentence string // the ids of the fields follow it
}

var losses = []loss{
	{needsObligation, "DCTAP knows only mandatory or not. " +
		"Other obligations and their conditions are in the extra columns fieldObligation and fieldWhen, which other tools ignore"},
	{needsXPath, "DCTAP names a property, not a path. Where a path has several steps, conditions or alternatives, propertyID holds XPath"},
	{lacksDatatype, "XML Schema has no datatype for " + english.List(typesWithoutDatatype(), "or") + ". The type is in the extra column fieldType"},
	{hasOpenList, "A picklist is closed. Lists that only suggest values are in the extra column fieldSuggestions"},
	{hasPatternAndList, "A row has one constraint. A pattern beside a list is in the extra column fieldPattern"},
	{hasForeignPattern, "A pattern that XML Schema cannot express is in the extra column fieldPattern"},
	{isLenient, "DCTAP cannot ignore letter case or allow a blank. These are in the extra columns fieldIgnoreCase and fieldAllowBlank"},
	{hasCountLimit, "DCTAP does not count values. The limits are in the extra columns fieldAtLeast and fieldAtMost"},
	{hasDateBound, "DCTAP's bounds are numbers. Those of a date are in the extra columns fieldMinimum and fieldMaximum"},
	{hasSeparator, "DCTAP does not split a value into several. The separator is in the extra column fieldSeparator"},
	{hasReference, "DCTAP cannot refer to other records. The field referred to is in the extra column fieldRefersTo"},
	{isSupplied, "A field that someone else supplies is not mandatory. Who supplies it is in the extra column fieldSuppliedBy"},
	{hasLongVocabulary, "A built-in vocabulary that is too long for a spreadsheet's cell is only named, in the extra column fieldVocabulary"},
	{hasLongList, "A list that is too long for a spreadsheet's cell is left out"},
	{hasLongDefinition, "A definition that is too long for a spreadsheet's cell is cut short"},
	{hasSeverityOrUnique, "DCTAP has no severities or unique values, so these are left out"},
	{describesValues, "The labels, definitions and mappings of single values are left out"},
	{hasFullEntry, "A row's one note holds the definition. Instructions, notes, examples, mappings, labels and the rest of the entry are left out"},
}

// omissions says, a sentence for each kind, what an export of the profile cannot hold.
func omissions(p *fields.Profile) []string {
	var sentences []string
	if ids := ruleIDs(p); len(ids) > 0 {
		sentences = append(sentences, "DCTAP cannot hold rules, so these are left out: "+firstFew(ids)+".")
	}
	if len(p.Schema) > 0 {
		sentences = append(sentences, "DCTAP cannot demand valid records, so the schema is left out: "+english.List(p.Schema, "and")+".")
	}
	for _, loss := range losses {
		var ids []string
		for f := range p.AllFields() {
			if loss.has(f) {
				ids = append(ids, f.ID)
			}
		}
		if len(ids) > 0 {
			sentences = append(sentences, loss.sentence+": "+firstFew(ids)+".")
		}
	}
	hasText := cmp.Or(p.Introduction, p.Organization, p.Version, p.License) != ""
	if hasText || len(p.Pages) > 0 || len(p.ExampleRecords) > 0 || len(p.Attributes) > 0 {
		sentences = append(sentences, "Of the guide as a whole only the title is kept: no introduction, chapters or example records.")
	}
	return sentences
}

// firstFew lists some ids and counts the rest.
func firstFew(ids []string) string {
	const shown = 3
	if len(ids) > shown+1 { // "1 more" is no shorter than the id itself
		ids = append(ids[:shown:shown], english.Number(len(ids)-shown)+" more")
	}
	return english.List(ids, "and")
}

func ruleIDs(p *fields.Profile) []string {
	var ids []string
	for _, rule := range p.Rules {
		ids = append(ids, rule.ID)
	}
	for f := range p.AllFields() {
		for _, rule := range f.Rules {
			if datatypeOfRule(rule) != datatypeCell(f) {
				ids = append(ids, rule.ID)
			}
		}
	}
	if p.Record.OnePerFile {
		ids = append(ids, "record.one-per-file")
	}
	if p.Record.Closed {
		ids = append(ids, "record.undocumented")
	}
	return ids
}

func typesWithoutDatatype() []string {
	var names []string
	for _, t := range valuetype.All() {
		if t.Approximate {
			names = append(names, t.Name)
		}
	}
	return names
}

func needsXPath(f *fields.Field) bool {
	if len(f.Paths) != 1 {
		return len(f.Paths) > 1
	}
	return f.Kind != fields.KindAttribute && !qualifiedName().MatchString(f.Paths[0].Prefixed)
}

func lacksDatatype(f *fields.Field) bool       { return valuetype.Named(f.Type).Approximate }
func hasOpenList(f *fields.Field) bool         { return f.Open && len(f.Values) > 0 }
func hasPatternAndList(f *fields.Field) bool   { return f.Pattern != "" && len(f.Values) > 0 && !f.Open }
func isLenient(f *fields.Field) bool           { return f.IgnoreCase || f.AllowBlank }
func hasLongVocabulary(f *fields.Field) bool   { return isBuiltIn(f) && listIsTooLong(f) }
func hasLongList(f *fields.Field) bool         { return !isBuiltIn(f) && listIsTooLong(f) }
func hasLongDefinition(f *fields.Field) bool   { return tooLong(f.Definition) }
func hasSeverityOrUnique(f *fields.Field) bool { return f.Unique || f.Severity != fields.Error }

func hasCountLimit(f *fields.Field) bool { return f.AtLeast > 0 || f.AtMost > 0 }
func hasDateBound(f *fields.Field) bool  { return !isNumeric(f) && cmp.Or(f.Minimum, f.Maximum) != "" }
func hasSeparator(f *fields.Field) bool  { return f.Separator != "" || f.NeverSplit }
func hasReference(f *fields.Field) bool  { return f.RefersTo != nil }
func isSupplied(f *fields.Field) bool    { return f.SuppliedBy != "" }

func hasForeignPattern(f *fields.Field) bool {
	return f.Pattern != "" && schemaPattern(f.Pattern) == ""
}

func describesValues(f *fields.Field) bool {
	described := func(v fields.Value) bool {
		return v.Label != "" || v.Definition != "" || len(v.Mappings) > 0 || v.Recommended
	}
	return !isBuiltIn(f) && slices.ContainsFunc(f.Values, described)
}

// hasFullEntry reports whether the guide says more of a field than its definition and its rules.
func hasFullEntry(f *fields.Field) bool {
	text := cmp.Or(f.Instructions, f.Label, f.Group, f.Source, f.SourceDefinition, f.Standard, f.Default)
	items := len(f.Notes) + len(f.Examples) + len(f.Mappings) + len(f.Guidance) + len(f.Authorities) + len(f.SeeAlso) + len(f.Columns)
	return text != "" || items > 0
}
