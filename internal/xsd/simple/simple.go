// Package simple is the simple types of XML Schema 1.0 (part 2): what the text of an attribute, or
// of an element without children, can be.
//
// A restriction is a copy of its base with tighter facets, so a check never climbs to the base.
// Values stay text, and are only read as numbers or dates when a facet compares them.
package simple

import (
	"slices"
	"sync/atomic"
)

// Variety says what a type's values are made of.
type Variety int

// The varieties.
const (
	Atomic Variety = iota
	List
	Union
)

// Final says which kinds of type may not be made from a type.
type Final struct{ Restriction, List, Union bool }

// Type is a simple type. Only Final may be set once it is made, and never on a built-in type.
type Type struct {
	Variety Variety
	Base    *Type   // nil only for anySimpleType
	Item    *Type   // of a list
	Members []*Type // of a union
	Final   Final

	name        string
	description atomic.Pointer[string]
	inherited
}

// inherited is what a restriction starts from.
type inherited struct {
	primitive *primitive // nil for a list or a union
	form      form
	isWhole   bool // its values are whole numbers
	role      role
	parts     int // how many types a check may have to try, besides this one

	whiteSpace  whiteSpace
	limits      [limitKinds]*limit
	hasLimits   bool // other than whiteSpace
	patterns    *patternStep
	enumeration *enumeration
	listed      []string // the enumeration, for messages
	notChecked  []string
}

// form is how the values of a built-in type are written.
type form struct {
	fits  func(text string) bool // nil if any text does
	words string
}

// role is what a name does in its record.
type role uint8

const (
	noRole role = iota
	idRole
	idRefRole
)

// Namespaces gives the namespace of a prefix where a value stands, and for "" the default one.
// It is called only for QName and NOTATION values, and may be nil.
type Namespaces func(prefix string) (space string, ok bool)

// BuiltinName is the name of a built-in type, and "" for any other.
func (t *Type) BuiltinName() string { return t.name }

// DerivesFrom reports whether t is base, restricts it, or does either to a member of it.
func (t *Type) DerivesFrom(base *Type) bool {
	for ancestor := t; ancestor != nil; ancestor = ancestor.Base {
		if ancestor == base {
			return true
		}
	}
	return slices.ContainsFunc(base.Members, t.DerivesFrom)
}

// IsID reports whether t is ID or restricts it.
func (t *Type) IsID() bool { return t.role == idRole }

// IsNotation reports whether t is NOTATION or restricts it.
func (t *Type) IsNotation() bool { return t.primitive == notationPrimitive }

// TakesAnything reports whether every text is a plain value of t, so that it need not be checked.
func (t *Type) TakesAnything() bool {
	return t.primitive == stringPrimitive && t.form.fits == nil && !t.hasFacets()
}

func (t *Type) hasFacets() bool { return t.hasLimits || t.patterns != nil || t.enumeration != nil }

// NotChecked says, a sentence each, what t demands that Check passes over.
func (t *Type) NotChecked() []string { return slices.Clip(t.notChecked) }

func (t *Type) addNotChecked(sentences ...string) {
	for _, sentence := range sentences {
		if !slices.Contains(t.notChecked, sentence) {
			t.notChecked = append(slices.Clip(t.notChecked), sentence)
		}
	}
}

// Allowed returns the values that t lists, as the schema writes them, and whether it has no others.
func (t *Type) Allowed() (values []string, closed bool) {
	if t.enumeration != nil {
		return slices.Clip(t.listed), true
	}
	closed = t.Variety == Union
	seen := map[string]bool{}
	for _, member := range t.Members {
		listed, isClosed := member.Allowed()
		closed = closed && isClosed
		for _, value := range listed {
			if !seen[value] && t.patterns.allow(value) {
				seen[value] = true
				values = append(values, value)
			}
		}
	}
	return values, closed
}
