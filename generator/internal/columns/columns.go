// Package columns decides which fields have a column in the spreadsheet template. It works from the
// rule set alone, so that a rule file gives the same template as its profile.
//
// There is a column for each value that a person enters: each field or subelement that is no
// container, whatever names a column of its own, and each attribute that a valid record depends on
// and that is not filled in anyway.
package columns

import (
	"slices"

	"fieldguide/internal/header"
	"fieldguide/validator/rules"
)

// Of returns the fields that have a column, by their places in set.Fields.
func Of(set *rules.Set) []int {
	s := newSurvey(set)
	var places []int
	for i, f := range set.Fields {
		if s.hasColumn(f) {
			places = append(places, i)
		}
	}
	return places
}

// Headers returns the headers by which the validator knows the set's fields.
func Headers(set *rules.Set) *header.Index {
	var all []header.Field
	for _, f := range set.Fields {
		all = append(all, header.Field{ID: f.ID, Parent: f.Parent, Main: f.Main,
			Name: f.Name, Label: f.Label, Columns: f.Columns, Former: f.FormerHeaders, Attribute: f.Attribute})
	}
	return header.NewIndex(all)
}

// Separator returns what a field's cell is split at, or "" if it is never split. Where columns go
// together it is the sheet's, even for a field with its own: it says which occurrence a value belongs to.
func Separator(set *rules.Set, id string) string {
	f := set.Fields[slices.IndexFunc(set.Fields, func(f rules.Field) bool { return f.ID == id })]
	isPart := func(other rules.Field) bool { return other.Parent == id }
	switch {
	case f.NeverSplit:
		return ""
	case f.Separator != "" && f.Parent == "" && !slices.ContainsFunc(set.Fields, isPart):
		return f.Separator
	}
	return set.Sheet.Separator
}

// survey is what a rule set says of its fields. The maps are by id.
type survey struct {
	*rules.Set
	fields     map[string]rules.Field
	container  map[string]bool // it has subelements
	prohibited map[string]bool // in every record
	supplied   map[string]bool // someone else adds it, or its container
	required   map[string]bool // in every occurrence of its parent
	oneValue   map[string]bool // its list allows no other
	matters    map[string]bool // whether a record has an error can depend on it
}

func newSurvey(set *rules.Set) *survey {
	s := &survey{
		Set:        set,
		fields:     map[string]rules.Field{},
		container:  map[string]bool{},
		prohibited: map[string]bool{},
		supplied:   map[string]bool{},
		required:   map[string]bool{},
		oneValue:   map[string]bool{},
		matters:    map[string]bool{},
	}
	for _, f := range set.Fields {
		s.fields[f.ID] = f
		if !f.Attribute {
			s.container[f.Parent] = true
		}
	}
	for _, rule := range set.Rules {
		s.addRule(rule)
	}
	for _, f := range set.Fields { // parents come first
		s.supplied[f.ID] = f.SuppliedBy != "" || s.supplied[f.Parent]
		if s.prohibited[f.Parent] {
			s.prohibited[f.ID] = true
		}
	}
	return s
}

func (s *survey) addRule(rule rules.Rule) {
	always := rule.When == ""
	if always && rule.Kind == rules.List && len(rule.Values) == 1 {
		s.oneValue[rule.Context] = true
	}
	if rule.Severity != rules.Error {
		return
	}
	for _, id := range rule.Of {
		if rule.Min > 0 {
			s.matters[id] = true
		}
		if always && rule.Min == 1 && len(rule.Of) == 1 {
			s.required[id] = true
		}
		if always && rule.Max != nil && *rule.Max == 0 {
			s.prohibited[id] = true
		}
	}
	s.noteAttributesRead(rule.When, rule.Context)
	s.noteAttributesRead(rule.Test, rule.Context)
}

func (s *survey) hasColumn(f rules.Field) bool {
	switch {
	case s.prohibited[f.ID], s.supplied[f.ID]:
		return false
	case len(f.Columns) > 0:
		return f.Main == "" // the column that a container names belongs to its main part
	case f.Attribute:
		return (s.matters[f.ID] || f.RequiredBySchema) && !s.isFilledIn(f)
	}
	return !s.container[f.ID] && !isRecord(f)
}

// isFilledIn reports whether an attribute gets its value without a column.
func (s *survey) isFilledIn(f rules.Field) bool {
	if f.Declaration != "" || s.required[f.ID] && s.oneValue[f.ID] {
		return true
	}
	return s.parentWrites(f)
}

// isRecord reports whether a field stands for the record element itself.
func isRecord(f rules.Field) bool {
	return f.Parent == "" && slices.Equal(f.Paths, []string{"."})
}
