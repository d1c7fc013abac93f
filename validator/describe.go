package validator

// This file tells internal/compose what a rule set says of its fields. A rule file has no keys for
// "required" or "repeatable", so these are read off its rules, which serves those of any release.

import (
	"slices"

	"fieldguide/internal/compose"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// writing is how rows become records, and how their fields are found again in those.
type writing struct {
	description compose.Description // its fields are in the order of Validator.fields
	plan        *compose.Plan
	paths       []*xpath.Program // by field index; nil for a namespace declaration
}

func (v *Validator) describe() compose.Description {
	record := v.set.Record
	d := compose.Description{Element: record.Elements[0], Others: record.Elements[1:], Namespaces: v.set.Namespaces, Shared: record.Shared}
	if v.schema != nil {
		d.Schema = v.schema.model
	}
	for _, f := range v.fields {
		cellSeparator := ""
		if f.hasOwnCellSeparator() {
			cellSeparator = f.Separator
		}
		d.Fields = append(d.Fields, compose.Field{
			ID: f.ID, Parent: f.Parent, Main: f.Main,
			Paths: f.Paths, Declaration: f.Declaration, Attribute: f.Attribute, WriteAs: f.WriteAs,
			Required: f.isRequired(), Repeatable: f.isRepeatable(), Fixed: f.onlyValue(), Labels: f.labels(),
			CellSeparator: cellSeparator, NeverSplit: f.NeverSplit,
		})
	}
	return d
}

// newWritingAsIs follows the rule set's paths, as a record that is to be kept must.
func (v *Validator) newWritingAsIs() *writing { return v.newWriting(v.describe()) }

// newWritingToCheck treats a field that cannot be written, or would not be found again, as one without
// a path. Otherwise its values would go unchecked, and a filled cell would be reported as missing.
func (v *Validator) newWritingToCheck() *writing {
	asIs := v.writingAsIs()
	problems := asIs.plan.Problems()
	if len(problems) == 0 {
		return asIs
	}
	d := v.describe()
	for _, problem := range problems {
		d.Fields[problem.Field].Paths = nil
		d.Fields[problem.Field].WriteAs = ""
	}
	return v.newWriting(d)
}

func (v *Validator) newWriting(d compose.Description) *writing {
	w := &writing{description: d, plan: compose.NewPlan(d)}
	for i, f := range d.Fields {
		paths := v.fields[i].paths
		if len(f.Paths) == 0 && f.Declaration == "" {
			c := compiler{Validator: v} // a name that compose has made is always a path
			paths = c.path(f.ID, d.PathsOf(f)[0])
		}
		w.paths = append(w.paths, paths)
	}
	return w
}

// isByID reports whether a field, or a container of it, is written under its id for want of a path.
func (w *writing) isByID(f *field) bool {
	for ; f.parent != nil; f = f.parent {
		described := &w.description.Fields[f.index]
		if len(described.Paths) == 0 && described.Declaration == "" {
			return true
		}
	}
	return false
}

// isRecord is true of the record, and of a field whose path is the record itself.
func (f *field) isRecord() bool {
	return f.parent == nil || f.parent.isRecord() && slices.Equal(f.Paths, []string{"."})
}

// isWithin reports whether the field is the container or any part of it.
func (f *field) isWithin(container *field) bool {
	for f != nil && f != container {
		f = f.parent
	}
	return f != nil
}

// isCounted reports whether a rule without a condition counts this field alone, and has the given bounds.
func (f *field) isCounted(hasBounds func(*rule) bool) bool {
	return slices.ContainsFunc(f.parent.rules, func(r *rule) bool {
		return r.Kind == rules.Count && r.When == "" && len(r.of) == 1 && r.of[0] == f && hasBounds(r)
	})
}

func (f *field) isRequired() bool {
	return f.isCounted(func(r *rule) bool { return r.Min == 1 && r.Severity == rules.Error })
}

// isRepeatable reports whether one occurrence of the field's parent may have several of it.
func (f *field) isRepeatable() bool {
	// XML itself allows an attribute only once, so that no rule says so.
	isOwnAttribute := f.Attribute && (len(f.Paths) == 0 || len(f.Paths) == 1 && f.Paths[0][0] == '@')
	if f.isRecord() || isOwnAttribute {
		return false
	}
	return !f.isCounted(func(r *rule) bool { return r.Max != nil && *r.Max == 1 })
}

// onlyValue returns the field's one allowed value, or "".
func (f *field) onlyValue() string {
	for _, r := range f.rules {
		if r.Kind == rules.List && r.When == "" && len(r.Values) == 1 {
			return r.Values[0]
		}
	}
	return ""
}

// labels returns the field's own, or those of its first list that has any, or else of its main subelement's.
func (f *field) labels() map[string]string {
	if len(f.Labels) > 0 {
		return f.Labels
	}
	for _, r := range f.rules {
		if len(r.Labels) > 0 {
			return r.Labels
		}
	}
	main := f.main()
	if main == nil {
		return nil
	}
	return main.labels()
}
