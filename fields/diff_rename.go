// A condition or rule that names a field has not changed when that field is renamed. So before an
// old field or rule is compared, the renamed fields that it names are replaced by their new selves.

package fields

import (
	"cmp"
	"slices"
)

// renames gives the new self of each old field that has another name or id now.
type renames map[*Field]*Field

// find adds the renamed fields among siblings, and those below them.
func (r renames) find(old, now []*Field) {
	earlier, _ := pairFields(withoutNil(old), withoutNil(now))
	for f, was := range earlier {
		if was.ID != f.ID || was.Name != f.Name {
			r[was] = f
		}
		r.find(was.Children(), f.Children())
	}
}

func (r renames) field(f *Field) *Field { return cmp.Or(r[f], f) }

func (r renames) fields(list []*Field) []*Field {
	var renamed []*Field
	for _, f := range list {
		renamed = append(renamed, r.field(f))
	}
	return renamed
}

func (r renames) when(when XPath) XPath {
	if when.plain == nil {
		return when
	}
	conditions := slices.Clone(*when.plain)
	for i, c := range conditions {
		conditions[i].Field = r.field(c.Field)
	}
	when.plain = &conditions
	return when
}

// inField returns a copy of an old field that names the others as they are called now.
func (r renames) inField(old *Field) *Field {
	f := *old
	f.When = r.when(f.When)
	f.RefersTo = r.field(f.RefersTo)
	f.SeeAlso = r.fields(f.SeeAlso)
	return &f
}

// inRule does the same for a rule.
func (r renames) inRule(old *Rule) *Rule {
	rule := *old
	rule.When = r.when(rule.When)
	rule.AnyOf = r.fields(rule.AnyOf)
	rule.InOrder = r.fields(rule.InOrder)
	return &rule
}
