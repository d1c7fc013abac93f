package xsd

import (
	"cmp"
	"slices"
)

// DerivedFrom returns the named types that extend or restrict base, directly or not, in the order of
// their names. It leaves out the abstract ones, which no element can have.
func (s *Schema) DerivedFrom(base *Type) []*Type {
	var derived []*Type
	for _, t := range s.Types {
		ancestor := t.Base
		for ancestor != nil && ancestor != base {
			ancestor = ancestor.Base
		}
		if ancestor != nil && !t.Abstract {
			derived = append(derived, t)
		}
	}
	slices.SortFunc(derived, func(a, b *Type) int {
		return cmp.Or(cmp.Compare(a.Name.Local, b.Name.Local), cmp.Compare(a.Name.Space, b.Name.Space))
	})
	return derived
}
