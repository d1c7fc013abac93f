package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/validator/rules"
)

// rulesOf words the rules of a field and its attributes, or with nil those of the record.
func (d *describer) rulesOf(f *fields.Field) []guide.Rule {
	if f == nil {
		return d.listed(nil)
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
	if f.Parent == nil {
		list = append(list, d.againstBlanks(f)...)
	}
	return list
}

// listed returns the rules of one field, or with nil of the record, that get a sentence each.
func (d *describer) listed(owner *fields.Field) []guide.Rule {
	var list []guide.Rule
	for _, check := range d.Checks[owner] {
		if check.Kind == rules.Blank || check.Kind == rules.File && d.guide.SheetsOnly {
			continue
		}
		list = append(list, guide.Rule{
			ID:       check.ID,
			Severity: string(check.Severity),
			Sentence: check.Text,
			ByAuthor: d.byAuthor(owner, check.ID),
		})
	}
	return list
}

// againstBlanks returns one sentence for all the rules against blanks in a field, since nearly
// every subelement and attribute has one.
func (d *describer) againstBlanks(f *fields.Field) []guide.Rule {
	var ids []string
	var sentence guide.Text
	for part := range f.All() {
		for _, check := range d.Checks[part] {
			if check.Kind == rules.Blank {
				ids = append(ids, check.ID)
				sentence = check.Text
			}
		}
	}
	switch {
	case len(ids) == 0:
		return nil
	case len(ids) > 1 && ids[0] == f.ID+".blank":
		sentence = d.Say("no part blank", d.Name(f))
	case len(ids) > 1:
		sentence = d.Say("parts not blank", d.Name(f))
	}
	return []guide.Rule{{ID: ids[0], Also: ids[1:], Severity: string(rules.Warning), Sentence: sentence}}
}

// byAuthor reports whether a rule of a field, or with nil of the profile, is one that the author wrote.
func (d *describer) byAuthor(owner *fields.Field, id string) bool {
	list := d.Profile.Rules
	if owner != nil {
		list = owner.Rules
	}
	return slices.ContainsFunc(list, func(r *fields.Rule) bool { return r.ID == id })
}
