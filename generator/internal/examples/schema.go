package examples

// An example record must be valid against the profile's schema. Any other example leaves things
// out, so only what it does hold must fit. That is why the validator does not run the schema here.

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/check"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// schemaFindings returns the example's faults against the schema, except where a rule has found an error.
func (t *trial) schemaFindings(d document, ofRules []validator.Finding) []validator.Finding {
	if t.Schema == nil {
		return nil
	}
	wrapper, err := xmltree.Parse(d.text)
	if err != nil || slices.ContainsFunc(ofRules, isMisplaced) {
		return nil // the rules have said so
	}
	var findings []validator.Finding
	for _, fault := range t.schemaFaults(wrapper.ChildElement) {
		f := validator.Finding{Rule: rules.Invalid, Severity: t.schemaSeverity(), Message: fault.Message, Hint: fault.Hint,
			Line: int(fault.Node.Line), Column: int(fault.Node.Column)}
		isErrorThere := func(other validator.Finding) bool {
			return isError(other) && other.Line == f.Line && other.Column == f.Column
		}
		if !slices.ContainsFunc(ofRules, isErrorThere) {
			findings = append(findings, f)
		}
	}
	return findings
}

// schemaSeverity lets a profile build that may be older than the built-in schema that it inherits.
func (t *trial) schemaSeverity() rules.Severity {
	if t.SchemaIsImposed {
		return rules.Warning
	}
	return rules.Error
}

func isMisplaced(f validator.Finding) bool { return f.Rule == rules.WrongNamespace }

func (t *trial) schemaFaults(record *xmltree.Node) []check.Fault {
	checker := t.Schema.Checker()
	switch {
	case t.Schema.Model.Elements[nameOf(record)] == nil:
		return nil // the profile has a warning of that, and it is not the example's fault
	case t.field == nil && !t.example.Partial:
		return checker.Record(record)
	case !standsAnywhere(t.field) || isWholeRecord(t.Profile, t.example.XML):
		return checker.Fragment(record, nil)
	}
	// The example need not start from a child of the record, so each element is checked by itself.
	var faults []check.Fault
	recordType := t.Schema.Model.Elements[nameOf(record)].Type
	for n := record.ChildElement; n != nil; n = n.NextElement {
		declaration := recordType.Child(nameOf(n))
		if declaration == nil {
			declaration = t.Schema.Model.Elements[nameOf(n)]
		}
		if declaration != nil {
			faults = append(faults, checker.Fragment(n, declaration)...)
		}
	}
	return faults
}

func nameOf(n *xmltree.Node) xsd.Name { return xsd.Name{Space: n.Space(), Local: n.Local} }

// standsAnywhere reports whether a field, or one above it, is looked for at any depth.
func standsAnywhere(f *fields.Field) bool {
	for ; f != nil; f = f.Parent {
		for _, path := range f.Paths {
			if strings.HasPrefix(path.Prefixed, ".//") || strings.HasPrefix(path.Prefixed, "descendant") {
				return true
			}
		}
	}
	return false
}
