// Package validator checks records against a rule file. It knows nothing of profiles, which
// proves that the rule file is complete.
//
// Make a Validator with [New]. [Validator.Check] returns the findings of one document.
// [Validator.Run] and [Validator.RunReader] hand over results as they come, which suits input of any size.
package validator

import (
	"errors"
	"regexp"
	"sync"

	"fieldguide/internal/header"
	"fieldguide/internal/records"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/validator/internal/hint"
	"fieldguide/validator/rules"
)

// Validator holds a compiled rule set. It is safe for concurrent use.
type Validator struct {
	set         *rules.Set
	record      *field   // stands for the record, as the parent of the fields
	fields      []*field // in the order of the rule set
	elements    []records.Name
	identifiers []*xpath.Program
	mayBeBlank  *xpath.Program       // nil if every blank node is a finding
	fileRules   map[string]*rule     // by id
	schema      *schemaRule          // nil if the rule set has none
	closed      bool                 // some rule asks which elements no field describes
	headers     func() *header.Index // built on first use, since only spreadsheets need it
	// These too are made on first use.
	writingAsIs, writingToCheck func() *writing

	checkers sync.Pool // of *checker, kept for the verdicts that they remember
}

type field struct {
	*rules.Field
	index    int            // in Validator.fields
	depth    int            // 0 for a field of the record
	paths    *xpath.Program // the union of its paths
	routes   [][]xsd.Name   // the names along each path, if there is a schema
	parent   *field
	children []*field
	rules    []*rule // those that run on each occurrence
	// inXML is false for a field that only a spreadsheet can carry, and all below it.
	inXML          bool
	hasSubelements bool
	isTarget       bool // of a reference
}

type rule struct {
	*rules.Rule
	see        string // the full link to the guide
	when, test *xpath.Program
	of         []*field
	target     *field // of a reference
	needs      *field // where this selects nothing, the rule cannot fail
	values     map[string]bool
	hints      func() *hint.List
	concerns   func() []*field // of a test: see fieldsConcerned
	regex      *regexp.Regexp
}

// New compiles a rule set. The error lists everything in it that cannot be run.
func New(set *rules.Set) (*Validator, error) {
	v := &Validator{set: set, record: &field{Field: &rules.Field{}, inXML: true}, fileRules: map[string]*rule{}}
	v.checkers.New = func() any { return newChecker(v) }
	v.headers = sync.OnceValue(v.indexHeaders)
	v.writingAsIs = sync.OnceValue(v.newWritingAsIs)
	v.writingToCheck = sync.OnceValue(v.newWritingToCheck)
	c := compiler{Validator: v, byID: map[string]*field{"": v.record}}
	c.recordElements()
	for i := range set.Fields {
		c.addField(&set.Fields[i])
	}
	for i := range set.Rules {
		c.addRule(&set.Rules[i])
	}
	if set.Schema != nil {
		c.addSchema(set.Schema)
	}
	for _, id := range []string{rules.WrongNamespace, rules.NoRecord, rules.Syntax} {
		if v.fileRules[id] == nil {
			c.fail("rule "+id, "it is missing")
		}
	}
	if len(c.errs) > 0 {
		return nil, errors.Join(c.errs...)
	}
	return v, nil
}

func (v *Validator) indexHeaders() *header.Index {
	var all []header.Field
	for _, f := range v.fields {
		all = append(all, header.Field{ID: f.ID, Parent: f.Parent, Main: f.Main,
			Name: f.Name, Label: f.Label, Columns: f.Columns, Former: f.FormerHeaders, Attribute: f.Attribute})
	}
	return header.NewIndex(all)
}

// main returns the subelement that a container's own header stands for, or nil.
func (f *field) main() *field {
	for _, child := range f.children {
		if child.ID == f.Main {
			return child
		}
	}
	return nil
}

// fold returns a value as the rule's list compares it.
func (r *rule) fold(value string) string {
	if r.IgnoreCase {
		return unitext.Fold(value)
	}
	return unitext.Compose(value)
}
