// How plain conditions are compared. Unlike XPath, they can show that one holds in fewer records.

package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// identity names a field that another one names: by its paths, so that renaming it is no change.
func identity(f *Field) string {
	if f == nil {
		return ""
	}
	return identity(f.Parent) + "/" + cmp.Or(pathsKey(f), f.ownID())
}

// conditionsKey is the same for the same conditions and values in any order.
func conditionsKey(conditions []Condition) string {
	var keys []string
	for _, c := range conditions {
		keys = append(keys, fmt.Sprintf("%s %t %q", identity(c.Field), c.Negated, slices.Sorted(slices.Values(c.Values))))
	}
	slices.Sort(keys)
	return strings.Join(keys, "\n")
}

// implies reports whether both conditions are plain, and the other holds wherever this one does.
func (x XPath) implies(other XPath) bool {
	for _, wanted := range other.Conditions() {
		if !slices.ContainsFunc(x.Conditions(), func(c Condition) bool { return c.implies(wanted) }) {
			return false
		}
	}
	return len(other.Conditions()) > 0
}

func (c Condition) implies(other Condition) bool {
	switch {
	case identity(c.Field) != identity(other.Field):
		return false
	case len(other.Values) == 0:
		return c.wantsAbsence() == other.wantsAbsence()
	case len(c.Values) == 0 || c.Negated != other.Negated:
		return false
	case c.Negated:
		return len(missingFrom(c.Values, other.Values)) == 0
	}
	return len(missingFrom(other.Values, c.Values)) == 0
}

func (c Condition) wantsAbsence() bool { return c.Negated && len(c.Values) == 0 }
