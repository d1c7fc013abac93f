package fields

import (
	"iter"
	"slices"
	"strings"
)

// Kind tells fields, subelements and attributes apart.
type Kind int

// The kinds of Field.
const (
	KindField Kind = iota
	KindSubelement
	KindAttribute
)

// Field is a field, a subelement or an attribute. Most of its members are the keys of the same
// name in the profile format.
type Field struct {
	Kind             Kind
	ID               string // dotted, from the field down: name.role-term.type
	Name             string
	Formerly         []string // its earlier names or ids
	Group, Label     string
	Parent           *Field
	Paths            []XPath
	Columns          []string // other headers under which a spreadsheet may carry it
	WriteAs          string   // the XML to write in place of the path, as typed
	Shared           *Field   // the attribute used throughout that this one takes its unset keys from
	Definition       string
	Source           string
	SourceDefinition string
	Standard         string
	Mappings         []Pair
	Controlled       bool
	Authorities      []Authority

	Instructions string
	Notes        []string
	Guidance     []Pair
	Examples     []Example
	SeeAlso      []*Field

	Obligation Obligation
	When       XPath
	Repeatable bool
	Constraint
	Default            string
	Severity           Severity
	AllowBlank, Unique bool
	Accept             []string // ids of warnings

	AtLeast, AtMost  int    // how many values, where there is any; 0 is no limit
	Minimum, Maximum string // a number or a date, as typed
	Separator        string // between several values in one element or cell
	NeverSplit       bool   // "separator: none"
	RefersTo         *Field // each value is one that this field has in some record
	SuppliedBy       string // who adds it later

	Subelements, Attributes []*Field
	Rules                   []*Rule

	Comment string // for YAML to write above it
	Place   Place
}

// NewField returns a field with its default id and the format's defaults, which are not those of
// the zero Field: it is optional and repeatable, and a wrong value is an error.
func NewField(kind Kind, name string) *Field {
	return &Field{Kind: kind, Name: name, ID: idFromName(name, kind), Obligation: Optional, Repeatable: true, Severity: Error}
}

// Trail returns the names from the field down: "Name / Role Term / @type".
func (f *Field) Trail() string {
	name := f.Name
	if f.Kind == KindAttribute {
		name = "@" + name
	}
	if f.Parent == nil {
		return name
	}
	return f.Parent.Trail() + " / " + name
}

// Declaration returns the prefix that an attribute named xmlns ("") or xmlns:p declares.
func (f *Field) Declaration() (prefix string, ok bool) {
	beforeColon, prefix, _ := strings.Cut(f.Name, ":")
	return prefix, f.Kind == KindAttribute && beforeColon == "xmlns"
}

// usedThroughout reports whether the field is one of the profile's own attributes, which belong
// to no element in particular.
func (f *Field) usedThroughout() bool { return f.Kind == KindAttribute && f.Parent == nil }

func (f *Field) alwaysRequired() bool { return f.Obligation == Required && !f.When.Given() }

func (f *Field) controlledByDefault() bool { return f.hasClosedList() || len(f.Authorities) > 0 }

// Children returns the field's subelements, then its attributes.
func (f *Field) Children() []*Field {
	// Clipped, so that append copies the subelements rather than writing past their end.
	return append(slices.Clip(f.Subelements), f.Attributes...)
}

// All visits the field and everything below it, parents first.
func (f *Field) All() iter.Seq[*Field] { return withDescendants([]*Field{f}) }

// AllFields visits every field, subelement and attribute in the guide's order, parents first.
// The attributes used throughout are not among them.
func (p *Profile) AllFields() iter.Seq[*Field] { return withDescendants(orEmpty(p).Fields) }

// attributesAndFields is AllFields, with the attributes used throughout before them.
func (p *Profile) attributesAndFields() iter.Seq[*Field] {
	return withDescendants(slices.Concat(p.Attributes, p.Fields))
}

func withDescendants(fields []*Field) iter.Seq[*Field] {
	return func(yield func(*Field) bool) { walk(fields, yield) }
}

// walk reports whether it came to the end without being stopped.
func walk(fields []*Field, yield func(*Field) bool) bool {
	for _, f := range withoutNil(fields) {
		if !yield(f) || !walk(f.Subelements, yield) || !walk(f.Attributes, yield) {
			return false
		}
	}
	return true
}

func fieldNames(fields []*Field) []string {
	var names []string
	for _, f := range withoutNil(fields) {
		names = append(names, f.Name)
	}
	return names
}
