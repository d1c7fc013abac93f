package examples

// An example that is a plain value has no XML to check. The field's paths are followed through
// the schema instead, to learn what the value has to be.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// valueAgainstSchema returns a finding if the schema allows the value at none of a field's paths.
func (t *trial) valueAgainstSchema(f *fields.Field, value string) []validator.Finding {
	if t.Schema == nil {
		return nil
	}
	must := ""
	for _, found := range t.typesAt(f) {
		if found == nil || found.Simple == nil {
			return nil
		}
		_, fault := found.Simple.Check(value, t.namespaceOf)
		if fault == nil {
			return nil
		}
		must = fault.Must
	}
	if must == "" {
		return nil // the field has no path
	}
	message := fmt.Sprintf(`The value must be %s, not "%s".`, must, value)
	return []validator.Finding{{Rule: rules.Invalid, Severity: t.schemaSeverity(), Message: message}}
}

// typesAt returns the types that a field, or with nil the record, can have. One that cannot be told is nil.
func (t *trial) typesAt(f *fields.Field) []*xsd.Type {
	var types []*xsd.Type
	if f == nil {
		for _, element := range t.Profile.Record.Elements {
			types = append(types, t.typeOfRecord(element))
		}
		return types
	}
	for _, outer := range t.typesAt(f.Parent) {
		for _, path := range f.Paths {
			found := t.follow(outer, path.Prefixed)
			if !slices.Contains(types, found) {
				types = append(types, found)
			}
		}
	}
	return types
}

func (t *trial) typeOfRecord(element string) *xsd.Type {
	prefix, local, prefixed := strings.Cut(element, ":")
	if !prefixed {
		return typeOf(t.Schema.Model.Elements[xsd.Name{Local: element}])
	}
	return typeOf(t.Schema.Model.Elements[t.nameWith(prefix, local)])
}

// follow returns the type at the end of a path, or nil. An attribute's has only Simple.
func (t *trial) follow(from *xsd.Type, source string) *xsd.Type {
	expr, _ := xpath.Parse(source) // one that is wrong has been reported
	path, ok := expr.(*xpath.Path)
	if !ok {
		return nil
	}
	for _, step := range path.Steps {
		name := t.nameWith(step.Prefix, step.Local)
		switch {
		case step.Axis == xpath.Child:
			from = typeOf(from.Child(name))
		case step.Axis == xpath.Attribute && from.Attribute(name) != nil:
			from = &xsd.Type{Simple: from.Attribute(name).Type}
		case step.Axis != xpath.Self:
			return nil
		}
	}
	return from
}

func (t *trial) namespaceOf(prefix string) (space string, ok bool) {
	if prefix == "" {
		return t.Profile.Record.Namespace, true
	}
	space, ok = t.Set.Namespaces[prefix]
	return space, ok
}

func (t *trial) nameWith(prefix, local string) xsd.Name {
	if prefix == "xml" {
		return xsd.Name{Space: xmltree.XMLNamespace, Local: local}
	}
	return xsd.Name{Space: t.Set.Namespaces[prefix], Local: local}
}

func typeOf(e *xsd.Element) *xsd.Type {
	if e == nil {
		return nil
	}
	return e.Type
}
