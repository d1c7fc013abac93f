// Package schematron writes a rule set as ISO Schematron that finds what the validator finds.
//
// Each rule becomes one assertion (rule.go), at a context that has one node for each possible
// finding (route.go, host.go). Tests are built as XPath trees (build.go), into which the profile's
// own expressions are rewritten for the engine (dialect.go). The assertions are then packed into
// patterns (layout.go) and written out (write.go).
package schematron

import (
	"fmt"
	"strings"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// Binding is the query language of a schema.
type Binding string

// The bindings, as queryBinding names them.
const (
	XSLT1 Binding = "xslt"
	XSLT2 Binding = "xslt2"
)

// omission is a reason to leave a rule out. It completes "Left out, since".
type omission string

const (
	acrossFiles omission = "Schematron cannot compare values across records and files"
	noRegex     omission = "XSLT 1 has no regular expressions"
	noSplitting omission = "XSLT 1 cannot split a value at its separator"
	notPortable omission = "XPath 2 cannot read the regular expression"
	ofSchema    omission = "it takes an XML Schema validator to check a record against its schema"
	noContext   omission = "Schematron cannot match the field's path"
)

// field is a field with the ways to its nodes. The record is the field without an id.
type field struct {
	rules.Field
	parent   *field
	children []*field
	paths    []*xpath.Path
	inXML    bool   // false if only spreadsheets have it
	found    routes // its occurrences
}

type exporter struct {
	dialect
	set     *rules.Set
	fields  map[string]*field // by id
	layout  *layout
	guarded *layout               // the assertions that need the namespace axis; see namespaceSwitch
	omitted map[omission][]string // ids of rules
	err     error                 // the first fault in the rule set
}

// Export returns the schema, and a line for each kind of rule that it leaves out.
func Export(set *rules.Set, binding Binding) (schema []byte, omitted []string, err error) {
	x := &exporter{
		dialect: dialect{binding: binding, constants: &constants{names: map[string]string{}}},
		set:     set,
		layout:  newLayout(set.Namespaces),
		guarded: newLayout(set.Namespaces),
		omitted: map[omission][]string{},
	}
	record := &field{inXML: true, found: routes{all: []route{{x.recordStep()}}}}
	x.fields = map[string]*field{"": record}
	for _, f := range set.Fields {
		x.addField(f)
	}
	for i := range set.Rules {
		x.addRule(&set.Rules[i])
	}
	if set.Schema != nil {
		x.omit(&set.Schema.Rule, ofSchema)
	}
	if x.err != nil {
		return nil, nil, x.err
	}
	for _, why := range []omission{acrossFiles, noRegex, noSplitting, notPortable, noContext, ofSchema} {
		ids := x.omitted[why]
		if ids != nil {
			omitted = append(omitted, fmt.Sprintf("Left out, since %s: %s.", why, strings.Join(ids, ", ")))
		}
	}
	return x.write(omitted), omitted, nil
}

// fail keeps the first fault. Its callers go on with something empty, and Export returns no schema.
func (x *exporter) fail(format string, args ...any) {
	if x.err == nil {
		x.err = fmt.Errorf("cannot write Schematron: "+format, args...)
	}
}

func (x *exporter) parse(source string) xpath.Expr {
	expr, err := xpath.Parse(source)
	if err != nil {
		x.fail("the XPath %q cannot be read: %w", source, err)
		return &xpath.Path{}
	}
	return expr
}

func (x *exporter) field(id string) *field {
	f := x.fields[id]
	if f == nil {
		x.fail("there is no field %q", id)
		return &field{}
	}
	return f
}

func (x *exporter) addField(spec rules.Field) {
	f := &field{Field: spec, parent: x.field(spec.Parent)}
	for _, source := range spec.Paths {
		p, ok := x.parse(source).(*xpath.Path)
		if ok && p.From == nil && !p.Absolute {
			f.paths = append(f.paths, p)
		} else {
			x.fail("%q is not a plain chain of steps", source)
		}
	}
	f.inXML = f.parent.inXML && (f.paths != nil || f.Declaration != "")
	f.found = x.occurrences(f, f.parent.found)
	x.fields[f.ID] = f
	f.parent.children = append(f.parent.children, f)
}

func (x *exporter) omit(r *rules.Rule, why omission) { x.omitted[why] = append(x.omitted[why], r.ID) }
