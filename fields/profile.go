// Package fields is the profile: the model of a library's fields, and how it is read from YAML.
//
// Load gives a Profile and every Problem in it. Prose is Markdown throughout. Each part of the
// model has a Place, which leads from any of its values back to the line it was typed on.
package fields

import "iter"

// Profile describes the records of one library or project.
type Profile struct {
	Title, Organization, ShortName string
	Version, Updated, License      string
	Language, BaseURL              string
	Logo                           File

	Standard   string // "mods" or "dc"
	Record     Record
	Namespaces []Pair // prefix and URI: the standard's, then the profile's own

	Theme     string
	Labels    []Pair
	Separator string // parts several values in one cell of a spreadsheet

	Introduction   string
	Pages          []Page
	Vocabularies   []*Vocabulary
	Attributes     []*Field // used throughout
	Fields         []*Field
	Rules          []*Rule
	ExampleRecords []Example

	Parent  *Profile // the profile that this one extends, whose keys it already has
	Comment string   // for YAML to write at the top

	Place Place
}

// Record says which XML elements are records.
type Record struct {
	Elements   []string // each with a prefix from Profile.Namespaces, unless in no namespace
	Namespace  string   // of unprefixed names in the profile
	Prefix     string   // the prefix for Namespace
	OnePerFile bool
	Closed     bool
}

// Pair is an entry of a table whose keys the author chooses, such as a mapping.
type Pair struct{ Key, Text string }

// File is a file that a profile names.
type File struct {
	Name string // relative to the profile's folder, with "/"
	Data []byte
}

// Page is a chapter of prose.
type Page struct {
	Title, Text string
	After       bool // it follows the fields
	Place       Place
	TextPlace   Place
}

// Vocabulary is a named list of values.
type Vocabulary struct {
	ID, Name, URL string
	Credit        string // whose work a built-in vocabulary is; "" for the profile's own
	Values        []Value
	Place         Place
}

// Value is one entry of a list.
type Value struct {
	Value, Label, Definition string
	Mappings                 []Pair
	Recommended              bool
}

// Authority is a source of terms that the profile names but does not list.
type Authority struct{ Name, URL string }

// Kind tells fields, subelements and attributes apart.
type Kind int

// The kinds of Field.
const (
	KindField Kind = iota
	KindSubelement
	KindAttribute
)

// Field is a field, a subelement or an attribute.
type Field struct {
	Kind             Kind
	ID               string // dotted, from the field down: name.role-term.type
	Name             string
	Group, Label     string
	Parent           *Field
	Paths            []XPath
	Columns          []string
	Shared           *Field // the attribute used throughout that this one takes its unset keys from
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
	Accept             []string

	Subelements, Attributes []*Field
	Rules                   []*Rule

	Comment string // for YAML to write above it
	Place   Place
}

// NewField returns a field with the format's defaults and its default id, for a program that drafts a profile.
func NewField(kind Kind, name string) *Field {
	return &Field{Kind: kind, Name: name, ID: nameID(name, kind), Obligation: Optional, Repeatable: true, Severity: Error}
}

func (f *Field) controlledByDefault() bool { return closedList(f.Constraint) || len(f.Authorities) > 0 }

// Constraint is what a value has to be.
type Constraint struct {
	Type             string      // as the profile format names it; "" is text
	Values           []Value     // the profile's own list, or the vocabulary's
	Vocabulary       *Vocabulary // where Values come from, if anywhere
	Open, IgnoreCase bool
	Pattern          string
}

// XPath is an expression in three spellings.
type XPath struct {
	Source   string // as typed
	Prefixed string // as validators run it: relative to its context, with every prefix; "" if Source is wrong
	Full     string // a field's path as guides print it, from the record's element down
}

// Example shows a field, or a whole record.
type Example struct {
	XML, Value                  string // one of the two
	Caption                     string
	Invalid, Partial, Unchecked bool
	Place                       Place // of the XML or the value

	captionPlace Place
}

// Rule is a check beyond a field's own keys. It has one of Assert, AnyOf and Constraint.
type Rule struct {
	ID, Message string // the ID is dotted, as a field's is
	When        XPath
	Severity    Severity
	OnRecord    bool // it runs once on the record, not on each occurrence
	Assert      XPath
	AnyOf       []*Field
	Constraint
	Place Place
}

// Severity is "error", "warning" or "info".
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// Obligation says how far a field is wanted, in the words of the profile format.
type Obligation string

// The obligations.
const (
	Required                Obligation = "required"
	RequiredIfApplicable    Obligation = "required if applicable"
	StronglyRecommended     Obligation = "strongly recommended"
	Recommended             Obligation = "recommended"
	RecommendedIfApplicable Obligation = "recommended if applicable"
	Optional                Obligation = "optional"
	NotRecommended          Obligation = "not recommended"
	Prohibited              Obligation = "prohibited"
)

// Obligations lists the obligations from most wanted to least.
func Obligations() []Obligation {
	return []Obligation{Required, RequiredIfApplicable, StronglyRecommended, Recommended,
		RecommendedIfApplicable, Optional, NotRecommended, Prohibited}
}

// Children returns the field's subelements, then its attributes.
func (f *Field) Children() []*Field {
	return append(f.Subelements[:len(f.Subelements):len(f.Subelements)], f.Attributes...)
}

// All visits the field and everything below it, parents first.
func (f *Field) All() iter.Seq[*Field] { return all([]*Field{f}) }

// AllFields visits every field, subelement and attribute in the guide's order, parents first.
// The attributes used throughout are not among them.
func (p *Profile) AllFields() iter.Seq[*Field] { return all(p.Fields) }

func all(list []*Field) iter.Seq[*Field] {
	return func(yield func(*Field) bool) { walk(list, yield) }
}

func walk(list []*Field, yield func(*Field) bool) bool {
	for _, f := range list {
		if !yield(f) || !walk(f.Subelements, yield) || !walk(f.Attributes, yield) {
			return false
		}
	}
	return true
}
