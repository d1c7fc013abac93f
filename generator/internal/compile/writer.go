// Records have one writer, internal/compose. This file describes the profile to it.

package compile

import (
	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/compose"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/internal/xsd/mods"
	"fieldguide/validator/rules"
)

// Description returns what is needed to write the profile's records. Its fields are those of Fields.
func (c *Compiled) Description() compose.Description {
	d := c.describeRecord()
	for i, f := range c.Fields {
		d.Fields = append(d.Fields, describeField(f, c.Set.Fields[i]))
	}
	return d
}

func (c *Compiled) describeRecord() compose.Description {
	d := compose.Description{Element: c.Set.Record.Elements[0], Namespaces: c.Set.Namespaces, Shared: c.Set.Record.Shared}
	d.Others = c.Set.Record.Elements[1:]
	if c.Schema != nil {
		d.Schema = c.Schema.Model
	}
	return d
}

func describeField(f *fields.Field, spec rules.Field) compose.Field {
	return compose.Field{
		ID: spec.ID, Parent: spec.Parent, Main: spec.Main,
		Paths: spec.Paths, Declaration: spec.Declaration, Attribute: spec.Attribute,
		WriteAs: spec.WriteAs, Labels: spec.Labels,
		Required:   isAlwaysRequired(f),
		Repeatable: f.Repeatable && !IsPlainAttribute(f) && !isRecord(f),
		Fixed:      OnlyValue(f),
	}
}

// OnlyValue returns the one value that a field allows, or "".
func OnlyValue(f *fields.Field) string {
	if len(f.Values) == 1 && !f.Open {
		return f.Values[0].Value
	}
	return ""
}

// FixedAttributes returns the attributes that are always written with a field's element.
func FixedAttributes(f *fields.Field) []phrase.Fixed {
	if isRecord(f) {
		return nil
	}
	var fixed []phrase.Fixed
	for _, a := range f.Attributes {
		_, isDeclaration := a.Declaration()
		if IsPlainAttribute(a) && !isDeclaration && isAlwaysRequired(a) && OnlyValue(a) != "" {
			fixed = append(fixed, phrase.Fixed{Name: a.Name, Value: OnlyValue(a)})
		}
	}
	return fixed
}

func isAlwaysRequired(f *fields.Field) bool {
	return f.Obligation == fields.Required && !f.When.Given() && f.SuppliedBy == ""
}

// SchemaToFollow returns the profile's schema, or for MODS records without one any MODS, or nil.
func (c *Compiled) SchemaToFollow() *bundle.Bundle {
	if c.Schema == nil && c.Profile.Record.Namespace == mods.Namespace {
		return bundle.MODS(mods.AnyVersion)
	}
	return c.Schema
}
