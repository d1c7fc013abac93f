// Package valuetype is the table of the types that a field's value can have, such as date or url.
//
// A new type needs an entry in the table, a test for XSLT 1 in generator/internal/schematron if
// one can be exact, and two labels in internal/labels: its name, and its name followed by " form".
// Tests fail until it has them all.
package valuetype

import "slices"

// The names of the types, as profiles and rule files write them.
const (
	Text        = "text"
	Choice      = "choice"
	Date        = "date"
	DateTime    = "datetime"
	EDTF        = "edtf"
	EDTF2       = "edtf2"
	URL         = "url"
	URI         = "uri"
	Email       = "email"
	Integer     = "integer"
	Number      = "number"
	Coordinates = "coordinates"
)

// Family groups the types whose values people get wrong in the same ways.
type Family int

// The families.
const (
	NoFamily Family = iota
	Dates
	Numbers
	Links
)

// Type is what is known about one type. Its lists are shared, so callers must not change them.
type Type struct {
	Name string
	// Regex matches a whole value, in the syntax of package pattern. It is "" if any text will do.
	Regex string
	// Wider names the types that accept every value of this one.
	Wider  []string
	Family Family
	// Datatypes are the nearest datatypes of XML Schema. Several are alternatives.
	Datatypes []string
	// Approximate says that Datatypes, or xsd:string if there are none, would not be read back as this type.
	Approximate bool
	// TableSchema is the type of a Frictionless Table Schema that makes the same check, if there is one.
	TableSchema string
	// Words are what other people's guides call the type, in lower case and without punctuation.
	Words []string
	// SuitsNames is a regular expression that is looked for in "parent/name" or "parent/@name", in
	// lower case. It tells where values that fit the type are likely to be meant as such: 1904 may
	// be a year or a number of pages. It is "" if the values alone are proof enough.
	SuitsNames string
}

// All returns the types in the manual's order, in which each comes before those that are wider.
func All() []Type { return slices.Clone(table) }

// Names returns the names of all types, in the same order.
func Names() []string {
	var names []string
	for _, t := range table {
		names = append(names, t.Name)
	}
	return names
}

// Named returns the type with a name. For any other name, "" too, it returns the zero Type, which
// checks nothing.
func Named(name string) Type {
	for _, t := range table {
		if t.Name == name {
			return t
		}
	}
	return Type{}
}

// Checked reports whether a value can fail to be of the type.
func (t Type) Checked() bool { return t.Regex != "" }

// IsEDTF reports whether the type is EDTF, at any level.
func (t Type) IsEDTF() bool { return t.Name == EDTF || t.Name == EDTF2 }

// NarrowerThan reports whether another checked type accepts every value of this one, and more.
func (t Type) NarrowerThan(other string) bool { return slices.Contains(t.Wider, other) }
