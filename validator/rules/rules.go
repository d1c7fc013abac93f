// Package rules is the format of rules.json: everything a validator needs to check records
// against a profile, as flat data. docs/rule-file.md says how to run it.
package rules

import "slices"

// A rule file has the lowest version of the format that can say its rules: see Set.NeededVersion.
const (
	Version        = 1 // the first
	HighestVersion = 2 // that this release reads
)

// Set is the content of a rule file.
type Set struct {
	Version    int               `json:"fieldguide_rules"`
	Guide      Guide             `json:"guide"`
	Namespaces map[string]string `json:"namespaces"` // by prefix
	Record     Record            `json:"record"`
	Sheet      Sheet             `json:"sheet"`
	Fields     []Field           `json:"fields"` // parents before their children
	Rules      []Rule            `json:"rules"`
	Schema     *XMLSchema        `json:"schema,omitempty"`
}

// AllRules returns Rules and, if there is a schema, its rule.
func (s *Set) AllRules() []Rule {
	if s.Schema == nil {
		return s.Rules
	}
	return append(slices.Clip(s.Rules), s.Schema.Rule)
}

// NeededVersion returns the lowest version whose readers find in XML all that the set asks for.
func (s *Set) NeededVersion() int {
	splitsXML := func(f Field) bool { return f.Separator != "" && len(f.Paths) > 0 }
	isReference := func(r Rule) bool { return r.Kind == Reference }
	if slices.ContainsFunc(s.Fields, splitsXML) || slices.ContainsFunc(s.Rules, isReference) {
		return HighestVersion
	}
	return Version
}

// XMLSchema is the schema that each record must be valid against.
type XMLSchema struct {
	Rule  Rule         `json:"rule"`  // what its faults are reported as
	Start []string     `json:"start"` // the names of the files to load, which lead to the others
	Files []SchemaFile `json:"files"`
}

// SchemaFile is an .xsd file without its annotations.
type SchemaFile struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// Guide names the guide that the rules come from.
type Guide struct {
	Title   string `json:"title"`
	Version string `json:"version,omitempty"`
	BaseURL string `json:"base_url,omitempty"` // ends in "/"; each See is relative to it
}

// Record says which elements are records.
type Record struct {
	Elements    []string `json:"elements"`               // prefixed names
	Identifiers []string `json:"identifiers,omitempty"`  // paths; the first value found names the record
	MayBeBlank  string   `json:"may_be_blank,omitempty"` // an XPath; the kind Blank passes a node at which it holds
	// Shared holds the prefixed names of the wrappers that are written once for all their fields.
	// Nil stands for those that are usual in the record's standard; an empty list, for none.
	Shared []string `json:"shared,omitzero"`
}

// Sheet says how records are kept in spreadsheets.
type Sheet struct {
	Separator string `json:"separator"` // separates several values in one cell
	// Ignore holds the headers to pass over. It is a pointer so that a Sheet can be compared with ==.
	Ignore *[]string `json:"ignore,omitempty"`
}

// Ignored returns the headers to pass over without a warning.
func (s Sheet) Ignored() []string {
	if s.Ignore == nil {
		return nil
	}
	return *s.Ignore
}

// Field is a field, a subelement or an attribute: a set of nodes within each occurrence of its parent.
type Field struct {
	ID     string   `json:"id"`
	Parent string   `json:"parent,omitempty"` // empty for the record
	Name   string   `json:"name"`
	Paths  []string `json:"paths,omitempty"`
	// Declaration, "xmlns" or "xmlns:prefix", stands in place of Paths for a namespace in scope.
	Declaration string `json:"declaration,omitempty"`
	AllowBlank  bool   `json:"allow_blank,omitempty"`
	See         string `json:"see,omitempty"`
	// Separator separates several values within one node or cell. Each is checked and counted.
	Separator string `json:"separator,omitempty"`

	// For spreadsheets:
	Label     string   `json:"label,omitempty"`
	Columns   []string `json:"columns,omitempty"` // further headers
	Attribute bool     `json:"attribute,omitempty"`
	Main      string   `json:"main,omitempty"` // the id of the subelement that its own header stands for
	// FormerHeaders named it in earlier editions. One that names a current field does not count.
	FormerHeaders []string `json:"former_headers,omitempty"`
	// WriteAs is the XML to write in place of the first path, with {value} and {label}. Its names
	// have the prefixes of Namespaces, as those of Paths do.
	WriteAs string `json:"write_as,omitempty"`
	// Labels holds, by value, what {label} in WriteAs stands for.
	Labels map[string]string `json:"labels,omitempty"`
	// SuppliedBy says who adds the field later, so that the template has no column for it.
	SuppliedBy string `json:"supplied_by,omitempty"`
	// NeverSplit says that a cell is one value, even if it has the sheet's separator.
	NeverSplit bool `json:"never_split,omitempty"`
	// RequiredBySchema marks an attribute that the schema requires and gives no fixed value.
	RequiredBySchema bool `json:"required_by_schema,omitempty"`
}

// Kind is a kind of check.
type Kind string

// The kinds of check.
const (
	Count  Kind = "count"  // the fields in Of occur at least Min times, or at most Max
	Blank  Kind = "blank"  // the fields in Of select no blank node
	List   Kind = "list"   // the value is one of Values
	Regex  Kind = "regex"  // the whole value matches Regex
	Test   Kind = "test"   // Test is true
	Unique Kind = "unique" // the value has not been seen before in the run
	Root   Kind = "root"   // the record is its file's root element
	Closed Kind = "closed" // each child of the record is, or holds, something that a field selects
	File   Kind = "file"   // found while reading the file; the id says what

	Reference Kind = "reference" // the value is one that the field Target has in some record of the run
)

// The ids of the rules about whole records and files.
const (
	OnePerFile     = "record.one-per-file"
	Undocumented   = "record.undocumented"
	WrongNamespace = "record.namespace"
	NoRecord       = "record.none"
	Syntax         = "record.syntax"
	Invalid        = "record.schema"
)

// Severity says how serious a finding is.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// Rule is one check. It runs on each occurrence of Context, where When is absent or true.
type Rule struct {
	ID       string   `json:"id"`
	Kind     Kind     `json:"kind"`
	Severity Severity `json:"severity"`
	Field    string   `json:"field,omitempty"`   // the field that its findings concern
	Context  string   `json:"context,omitempty"` // a field's id; empty for the record
	When     string   `json:"when,omitempty"`

	Of         []string          `json:"of,omitempty"` // ids of children of Context
	Min        int               `json:"min,omitempty"`
	Max        *int              `json:"max,omitempty"`
	Values     []string          `json:"values,omitempty"`
	Labels     map[string]string `json:"labels,omitempty"` // the names of Values that are codes, for hints
	IgnoreCase bool              `json:"ignore_case,omitempty"`
	Regex      string            `json:"regex,omitempty"`
	Type       string            `json:"type,omitempty"` // the type of value that Regex stands for, if any
	Test       string            `json:"test,omitempty"`
	EachValue  bool              `json:"each_value,omitempty"` // Test runs on each value that the context's Separator gives
	Target     string            `json:"target,omitempty"`     // the id of the field that a Reference refers to

	Sentence string `json:"sentence"`       // the rule as the guide states it
	Message  string `json:"message"`        // for a finding; see ValueSlot
	Hint     string `json:"hint,omitempty"` // what to do about it
	See      string `json:"see,omitempty"`  // the rule's place in the site

	// ValueMessage takes the place of Message in a rule with EachValue, and has a ValueSlot.
	ValueMessage string `json:"value_message,omitempty"`
}

// ValueSlot, where it first stands in a message, is replaced by the value that was found.
// The messages of Count, Blank, Test and Root rules are used as they are.
const ValueSlot = "{value}"
