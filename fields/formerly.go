// "formerly" gives a field's earlier names or ids. They count among its siblings only, and never
// against a field that has the name today.

package fields

import (
	"fmt"
	"slices"
	"strings"
)

// answersTo reports whether an entry of "formerly" is the field's name or id.
func (f *Field) answersTo(former string) bool {
	isName := strings.EqualFold(strings.TrimPrefix(former, "@"), f.Name)
	return isName || former == f.ID || former == f.ownID() || idFromName(former, f.Kind) == f.ownID()
}

// wasCalled reports whether the field's "formerly" names a field of an earlier edition.
func (f *Field) wasCalled(old *Field) bool {
	bothOrNeitherAttributes := (f.Kind == KindAttribute) == (old.Kind == KindAttribute)
	return bothOrNeitherAttributes && slices.ContainsFunc(f.Formerly, old.answersTo)
}

// lintFormerly warns of an earlier name that could stand for two of the siblings, here and below them.
func (r *reader) lintFormerly(siblings []*Field) {
	claimed := map[string]*Field{} // by the id that the earlier name gives
	for _, f := range siblings {
		r.field = f
		for i, former := range f.Formerly {
			at := f.Place.Key("formerly").listItem(i).Position()
			id := idFromName(former, f.Kind)
			current := slices.IndexFunc(siblings, func(other *Field) bool { return other != f && other.answersTo(former) })
			switch {
			case former == f.Name:
				r.warn(at, "former-name", fmt.Sprintf(`"%s" is what this field is called now.`, former),
					`Give its earlier name under "formerly", and its new one under "name".`)
			case current >= 0:
				other := siblings[current]
				message := fmt.Sprintf(`"%s" still names "%s" on line %d, so old links and headers lead there.`, former, other.Name, other.Place.Position().Line)
				r.warn(at, "former-name", message, `Remove it from "formerly", or give that field another name and id.`)
			case claimed[id] != nil && claimed[id] != f:
				other := claimed[id]
				message := fmt.Sprintf(`"%s" is also an earlier name of "%s" on line %d.`, former, other.Name, other.Place.Position().Line)
				r.warn(at, "former-name", message, "Keep it on the field that old links and headers should lead to.")
			default:
				claimed[id] = f
			}
		}
		r.lintFormerly(f.Subelements)
		r.lintFormerly(f.Attributes)
	}
	r.field = nil
}
