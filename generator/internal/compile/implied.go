// A schema can require an attribute that the profile does not mention. The template needs a column
// for it, so it becomes a field of the rule set. It has no rules: the schema reports its absence.

package compile

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/validator/rules"
)

// addImpliedAttributes adds, after a field, the attributes that only the schema asks of its element.
func (c *Compiled) addImpliedAttributes(f *fields.Field) {
	element := c.schemaType(f)
	if element == nil {
		return
	}
	for _, a := range element.Attributes {
		name, hasName := c.attributeName(a.Name)
		id := f.ID + "." + strings.ToLower(a.Name.Local)
		isDescribed := func(child *fields.Field) bool { return child.Name == name || child.ID == id }
		if !needsPerson(a) || !hasName || slices.ContainsFunc(f.Children(), isDescribed) {
			continue
		}
		implied := fields.NewField(fields.KindAttribute, name)
		implied.ID = id
		implied.Parent = f
		implied.Obligation = fields.Required
		implied.Paths = []fields.XPath{{Source: "@" + name, Prefixed: "@" + name}}
		c.addField(implied, rules.Field{ID: id, Parent: f.ID, Name: name, Paths: []string{"@" + name},
			See: c.Ref(f).URL(), Attribute: true, RequiredBySchema: true})
	}
}

// needsPerson reports whether the schema requires an attribute and leaves its value open.
func needsPerson(a *xsd.Attribute) bool {
	if a == nil || !a.Required || a.Constraint != nil && a.Constraint.Fixed {
		return false
	}
	values, closed := a.Type.Allowed()
	return !closed || len(values) > 1
}

// attributeName spells a name with the profile's prefixes, if it has one for the namespace.
func (c *Compiled) attributeName(name xsd.Name) (spelled string, ok bool) {
	switch name.Space {
	case "":
		return name.Local, true
	case xmltree.XMLNamespace:
		return "xml:" + name.Local, true
	}
	for _, ns := range c.Profile.Namespaces {
		if ns.Text == name.Space {
			return ns.Key + ":" + name.Local, true
		}
	}
	return "", false
}

// schemaAttribute returns what the schema says of an attribute of its parent's element, or nil.
func (c *Compiled) schemaAttribute(f *fields.Field) *xsd.Attribute {
	if !IsPlainAttribute(f) {
		return nil
	}
	element := c.schemaType(f.Parent)
	if element == nil {
		return nil
	}
	return element.Attribute(c.expand(f.Name))
}

// schemaType returns the type of the element that a field's first path leads to, or nil if the
// schema does not tell. A nil field is the record.
func (c *Compiled) schemaType(f *fields.Field) *xsd.Type {
	if c.Schema == nil {
		return nil
	}
	if f == nil {
		return typeOf(c.Schema.Model.Elements[c.expand(c.Profile.Record.Elements[0])])
	}
	if len(f.Paths) == 0 {
		return nil
	}
	expr, _ := xpath.Parse(f.Paths[0].Prefixed) // the loader has reported a path that is wrong
	path, ok := expr.(*xpath.Path)
	if !ok {
		return nil
	}
	at := c.schemaType(f.Parent)
	for _, step := range path.Steps {
		switch {
		case at == nil || step.Axis == xpath.Attribute:
			return nil
		case step.Test == xpath.NameTest && step.Axis != xpath.Self:
			at = typeOf(at.Child(xsd.Name{Space: c.Set.Namespaces[step.Prefix], Local: step.Local}))
		}
	}
	return at
}

func typeOf(element *xsd.Element) *xsd.Type {
	if element == nil {
		return nil
	}
	return element.Type
}

// expand gives a prefixed name its namespace.
func (c *Compiled) expand(name string) xsd.Name {
	prefix, local, hasPrefix := strings.Cut(name, ":")
	switch {
	case !hasPrefix:
		return xsd.Name{Local: name}
	case prefix == "xml":
		return xsd.Name{Space: xmltree.XMLNamespace, Local: local}
	}
	return xsd.Name{Space: c.Set.Namespaces[prefix], Local: local}
}
