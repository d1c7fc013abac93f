package dctap

import (
	"fmt"
	"slices"

	"fieldguide/fields"
	"fieldguide/internal/english"
)

// losses are what a field can have and DCTAP cannot. Each sentence takes the fields' ids.
var losses = []struct {
	sentence string
	has      func(*fields.Field) bool
}{
	{"DCTAP knows only mandatory or not. Other obligations and their conditions are in the extra columns fieldObligation and fieldWhen, which other tools ignore: %s.", needsObligation},
	{"DCTAP names a property, not a path. Where a path has several steps, conditions or alternatives, propertyID holds XPath: %s.", func(f *fields.Field) bool {
		return len(f.Paths) > 1 || len(f.Paths) == 1 && f.Kind != fields.KindAttribute && !qualifiedName().MatchString(f.Paths[0].Prefixed)
	}},
	{"XML Schema has no datatype for edtf, url, email or coordinates. The type is in the extra column fieldType: %s.", func(f *fields.Field) bool {
		return slices.Contains([]string{"edtf", "url", "email", "coordinates"}, f.Type)
	}},
	{"A picklist is closed. Lists that only suggest values are in the extra column fieldSuggestions: %s.", func(f *fields.Field) bool { return f.Open && len(f.Values) > 0 }},
	{"A row has one constraint. A pattern beside a list is in the extra column fieldPattern: %s.", func(f *fields.Field) bool {
		return f.Pattern != "" && len(f.Values) > 0 && !f.Open
	}},
	{"DCTAP cannot ignore letter case or allow a blank. These are in the extra columns fieldIgnoreCase and fieldAllowBlank: %s.", func(f *fields.Field) bool { return f.IgnoreCase || f.AllowBlank }},
	{"A built-in vocabulary that is too long for a spreadsheet's cell is only named, in the extra column fieldVocabulary: %s.", func(f *fields.Field) bool {
		return isBuiltIn(f) && tooLong(picklist(f))
	}},
	{"A list that is too long for a spreadsheet's cell is left out: %s.", func(f *fields.Field) bool { return !isBuiltIn(f) && tooLong(picklist(f)) }},
	{"A definition that is too long for a spreadsheet's cell is cut short: %s.", func(f *fields.Field) bool { return tooLong(f.Definition) }},
	{"DCTAP has no severities or unique values, so these are left out: %s.", func(f *fields.Field) bool { return f.Unique || f.Severity != fields.Error }},
	{"The labels, definitions and mappings of single values are left out: %s.", func(f *fields.Field) bool {
		return !isBuiltIn(f) && slices.ContainsFunc(f.Values, func(v fields.Value) bool {
			return v.Label+v.Definition != "" || len(v.Mappings) > 0 || v.Recommended
		})
	}},
	{"A row's one note holds the definition. Instructions, notes, examples, mappings, labels and the rest of the entry are left out: %s.", func(f *fields.Field) bool {
		return f.Instructions+f.Label+f.Group+f.Source+f.SourceDefinition+f.Standard+f.Default != "" ||
			len(f.Notes)+len(f.Examples)+len(f.Mappings)+len(f.Guidance)+len(f.Authorities)+len(f.SeeAlso)+len(f.Columns) > 0
	}},
}

func omissions(p *fields.Profile) []string {
	var sentences, rules []string
	add := func(sentence string, ids []string) {
		const shown = 3
		if len(ids) > shown+1 {
			ids = append(ids[:shown], english.Number(len(ids)-shown)+" more")
		}
		if len(ids) > 0 {
			sentences = append(sentences, fmt.Sprintf(sentence, english.List(ids, "and")))
		}
	}
	for _, rule := range p.Rules {
		rules = append(rules, rule.ID)
	}
	for f := range p.AllFields() {
		for _, rule := range f.Rules {
			rules = append(rules, rule.ID)
		}
	}
	if p.Record.OnePerFile {
		rules = append(rules, "record.one-per-file")
	}
	if p.Record.Closed {
		rules = append(rules, "record.undocumented")
	}
	add("DCTAP cannot hold rules, so these are left out: %s.", rules)
	for _, loss := range losses {
		var ids []string
		for f := range p.AllFields() {
			if loss.has(f) {
				ids = append(ids, f.ID)
			}
		}
		add(loss.sentence, ids)
	}
	if p.Introduction+p.Organization+p.Version+p.License != "" || len(p.Pages)+len(p.ExampleRecords)+len(p.Attributes) > 0 {
		sentences = append(sentences, "Of the guide as a whole only the title is kept: no introduction, chapters or example records.")
	}
	return sentences
}
