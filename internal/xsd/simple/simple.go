// Package simple is the simple types of XML Schema 1.0 (part 2).
package simple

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
}

// Namespaces gives the namespace of a prefix where a value stands, and for "" the default one.
// It is called only for QName and NOTATION values, and may be nil.
type Namespaces func(prefix string) (space string, ok bool)

// Builtin returns the built-in type with a name such as "date" or "anySimpleType", or nil.
func Builtin(name string) *Type { return &Type{} }

// BuiltinNames lists the built-in types, each after its Base.
func BuiltinNames() []string { return nil }

// BuiltinName is the name of a built-in type, and "" for any other.
func (t *Type) BuiltinName() string { return "" }

// Facet is a child of xs:restriction, such as <xs:maxLength value="3"/>.
type Facet struct {
	Name       string
	Value      string
	Fixed      bool
	Namespaces Namespaces
}

// IsFacet reports whether name is that of one of the twelve facets.
func IsFacet(name string) bool { return true }

// Problem is a reason why a type cannot be made as its schema says.
type Problem struct {
	Index   int // of the facet or the member at fault, or Whole
	Message string
}

// Whole is the Index of a problem with the derivation itself.
const Whole = -1

// Restrict returns a new type with those values of base that the facets allow. Like ListOf and
// UnionOf, it returns a usable type even with problems.
func Restrict(base *Type, facets []Facet) (*Type, []Problem) { return &Type{Base: base}, nil }

// ListOf returns a new type whose values are items separated by spaces.
func ListOf(item *Type) (*Type, []Problem) { return &Type{Variety: List, Item: item}, nil }

// UnionOf returns a new type with the values of all the members.
func UnionOf(members []*Type) (*Type, []Problem) { return &Type{Variety: Union, Members: members}, nil }

// DerivesFrom reports whether t is base, restricts it, or does either to a member of it.
func (t *Type) DerivesFrom(base *Type) bool { return true }

// IsID reports whether t is ID or restricts it.
func (t *Type) IsID() bool { return false }

// IsNotation reports whether t is NOTATION or restricts it.
func (t *Type) IsNotation() bool { return false }

// TakesAnything reports whether every text is a plain value of t, so that it need not be checked.
func (t *Type) TakesAnything() bool { return false }

// NotChecked says, a sentence each, what t demands that Check passes over.
func (t *Type) NotChecked() []string { return nil }

// Allowed returns the values that t lists, as the schema writes them, and whether it has no others.
func (t *Type) Allowed() (values []string, closed bool) { return nil, false }

// Describe says what a value must be, to follow "must be": "a date such as 1999-12-31".
func (t *Type) Describe() string { return "text" }

// Check reads text, as it stands in the record, as a value of t. The fault is nil if it is one.
func (t *Type) Check(text string, namespaces Namespaces) (Value, *Fault) {
	return Value{text: text}, nil
}

// Fault says why a text is not a value of a type.
type Fault struct {
	Text    string   // the value with its white space treated, or the item of a list that is at fault
	InList  bool     // Text is one item
	Must    string   // follows "must be": "a whole number from 1", or `one of "a", "b" or "c"`
	Allowed []string // all the values that the type lists, if any, for a suggestion
	Closed  bool     // nothing but Allowed will do
}

// Value is a text as its type reads it.
type Value struct{ text string }

// String returns the text with its white space treated.
func (v Value) String() string { return v.text }

// Equal reports whether two values are the same, as 1.0 and 1 are if both are numbers.
func (v Value) Equal(other Value) bool { return v.text == other.text }

// Name returns the namespace and the local name of a QName or a NOTATION.
func (v Value) Name() (space, local string) { return "", v.text }

// IDs returns the names in v that are of type ID.
func (v Value) IDs() []string { return nil }

// IDRefs returns the names in v that are of type IDREF.
func (v Value) IDRefs() []string { return nil }
