package fields

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fieldguide/internal/valuetype"
)

// Profile describes the records of one library or project.
type Profile struct {
	Title, Organization, ShortName string
	Version, Updated, License      string
	Language, BaseURL              string
	Logo                           File

	Standard   string   // "mods" or "dc"
	Schema     []string // a built-in schema, such as "mods-3.7", or .xsd files in the profile's folder
	Record     Record
	Namespaces []Pair // prefix and URI: the standard's, then the profile's own

	Theme          string
	Labels         []Pair
	Separator      string   // separates several values in one cell of a spreadsheet
	IgnoredHeaders []string // of columns that a spreadsheet may have without a warning

	Introduction   string
	Pages          []Page
	Vocabularies   []*Vocabulary
	Attributes     []*Field // used throughout
	Fields         []*Field
	Rules          []*Rule
	ExampleRecords []Example
	History        []Edition // newest first

	Parent  *Profile // the profile that this one extends, whose keys it already has
	Comment string   // for YAML to write at the top

	Place Place

	schema *loadedSchema // nil if Schema is empty or cannot be used
}

// orEmpty lets a nil profile be treated as one with nothing in it.
func orEmpty(p *Profile) *Profile {
	if p == nil {
		return &Profile{}
	}
	return p
}

// withoutNil leaves out the nil entries that a list can have if a program built it.
func withoutNil[T any](items []*T) []*T {
	if !slices.Contains(items, nil) {
		return items
	}
	return slices.DeleteFunc(slices.Clone(items), func(item *T) bool { return item == nil })
}

// Record says which XML elements are records.
type Record struct {
	Elements   []string // each with a prefix from Profile.Namespaces, unless in no namespace
	Namespace  string   // of unprefixed names in the profile
	Prefix     string   // the prefix for Namespace
	OnePerFile bool     // each record must be the root of its own file
	Closed     bool     // an element that no field describes gets a warning
	MayBeBlank XPath    // a blank node at which this holds gets no warning
	// Shared names the wrappers that are written once for all their fields, with prefixes as in Elements.
	// Nil stands for those that are usual in the standard; an empty list, for none.
	Shared []string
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

	parts []*Vocabulary // of one that stands for a list of vocabularies
}

// Value is one entry of a list.
type Value struct {
	Value, Label, Definition string
	Mappings                 []Pair
	Recommended              bool
}

// Authority is a source of terms that the profile names but does not list.
type Authority struct{ Name, URL string }

// Constraint is what a value has to be.
type Constraint struct {
	Type             string      // as the profile format names it; "" is text
	Values           []Value     // the profile's own list, or the vocabulary's
	Vocabulary       *Vocabulary // where Values come from, if anywhere
	Open, IgnoreCase bool
	Pattern          string
}

func (c Constraint) hasClosedList() bool { return len(c.Values) > 0 && !c.Open }

// lists reports whether a value is in the list.
func (c Constraint) lists(value string) bool {
	value = norm.NFC.String(value)
	return slices.ContainsFunc(c.Values, func(v Value) bool {
		listed := norm.NFC.String(v.Value)
		return listed == value || c.IgnoreCase && strings.EqualFold(listed, value)
	})
}

// allows reports whether a value passes the list, if there is one.
func (c Constraint) allows(value string) bool {
	return !c.hasClosedList() || c.lists(value) || slices.Contains(c.Vocabulary.Unlisted(), value)
}

// checksValues reports whether any value could break the constraint.
func (c Constraint) checksValues() bool {
	return c.hasClosedList() || c.Pattern != "" || valuetype.Named(c.Type).Checked()
}

// XPath is an expression in three spellings. A "when" may have plain [XPath.Conditions] instead.
type XPath struct {
	Source   string // as typed
	Prefixed string // as validators run it: relative to its context, with every prefix; "" if Source is wrong
	Full     string // a field's path as guides print it, from the record's element down

	plain *[]Condition // a pointer, so that XPath can be compared with ==
}

// Example shows a field, or a whole record.
type Example struct {
	XML, Value                  string // one of the two
	Caption                     string
	Invalid, Partial, Unchecked bool
	Place                       Place // of the XML or the value

	captionPlace Place
}

// Rule is a check beyond a field's own keys. It has one of Assert, AnyOf, InOrder and Constraint.
type Rule struct {
	ID, Message string // the ID is dotted, as a field's is
	When        XPath
	Severity    Severity
	OnRecord    bool // it runs once on the record, not on each occurrence
	Assert      XPath
	AnyOf       []*Field
	InOrder     []*Field // two, of which the first is not after the second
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

// severities runs from the most serious to the least.
var severities = []Severity{Error, Warning, Info}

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
