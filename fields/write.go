// How the model is written as YAML: a function for each sort of table, with the keys in the order
// in which a person would type them. write_nodes.go builds and encodes the YAML library's nodes.

package fields

import (
	"cmp"
	"slices"

	"gopkg.in/yaml.v3"
)

// YAML writes a profile that a program has drafted, with its comments, leaving out what is the
// default. Paths and conditions are written from their Source. Text that came from other files is
// written in place, and what a Parent gave is written as the profile's own.
func (p *Profile) YAML() ([]byte, error) {
	p = orEmpty(p)
	t := newTable()
	t.text("fieldguide", "1")
	t.Content[0].HeadComment = commentYAML(p.Comment)
	t.text("title", p.Title)
	t.text("organization", p.Organization)
	t.text("short_name", p.ShortName)
	t.text("version", p.Version)
	t.text("updated", p.Updated)
	t.text("license", p.License)
	t.text("language", p.Language)
	t.text("logo", p.Logo.Name)
	t.text("base_url", p.BaseURL)
	t.text("standard", p.Standard)
	t.texts("schema", p.Schema)
	t.add("record", recordYAML(p))
	t.add("namespaces", pairsYAML(p.ownNamespaces()))
	t.text("theme", p.Theme)
	t.add("labels", pairsYAML(p.Labels))
	t.add("sheet", sheetYAML(p))

	t.section("history", listYAML(p.History, editionYAML))
	t.section("introduction", textYAML(p.Introduction))
	t.section("pages", listYAML(p.Pages, pageYAML))
	t.section("vocabularies", vocabulariesYAML(p.Vocabularies))
	t.section("attributes", withBlankLines(fieldsYAML(p.Attributes)))
	t.section("fields", withBlankLines(fieldsYAML(p.Fields)))
	t.section("rules", rulesYAML(p.Rules, nil))
	t.section("example_records", listYAML(p.ExampleRecords, exampleYAML))
	return encodeYAML(t.Node)
}

func recordYAML(p *Profile) *yaml.Node {
	t := newTable()
	preset := presets[p.Standard]
	if !slices.Equal(p.Record.Elements, preset.elements) {
		t.texts("element", p.Record.Elements)
	}
	// A profile that a program built may have left the whole record to its standard.
	saysNone := p.Record.Namespace == "" && len(p.Record.Elements) > 0
	switch {
	case p.Record.Namespace == preset.namespace:
	case saysNone:
		t.emptyText("namespace")
	default:
		t.text("namespace", p.Record.Namespace)
	}
	t.flag("one_per_file", p.Record.OnePerFile)
	t.flag("closed", p.Record.Closed)
	t.text("may_be_blank", p.Record.MayBeBlank.Source)
	if p.Record.Shared != nil && len(p.Record.Shared) == 0 {
		t.emptyText("shared")
	}
	t.texts("shared", p.Record.Shared)
	return t.Node
}

// ownNamespaces returns those that the profile would not have without declaring them.
func (p *Profile) ownNamespaces() []Pair {
	given := slices.Concat(presets[p.Standard].namespaces, commonNamespaces)
	return slices.DeleteFunc(slices.Clone(p.Namespaces), func(ns Pair) bool { return slices.Contains(given, ns) })
}

func sheetYAML(p *Profile) *yaml.Node {
	t := newTable()
	if p.Separator != defaultSeparator {
		t.text("separator", p.Separator)
	}
	t.texts("ignore", p.IgnoredHeaders)
	return t.Node
}

func editionYAML(e Edition) *yaml.Node {
	t := newTable()
	t.text("file", e.File)
	t.text("version", e.Version)
	t.text("updated", e.Updated)
	t.text("note", e.Note)
	return t.Node
}

func pageYAML(page Page) *yaml.Node {
	t := newTable()
	t.text("title", page.Title)
	if page.After {
		t.text("place", "after")
	}
	t.text("text", page.Text)
	return t.Node
}

func vocabulariesYAML(vocabularies []*Vocabulary) *yaml.Node {
	byID := newTable()
	for _, v := range withoutNil(vocabularies) {
		if v.Credit != "" { // it is built in
			continue
		}
		t := newTable()
		t.text("name", cmp.Or(v.Name, v.ID))
		t.text("url", v.URL)
		t.add("values", valuesYAML(v.Values))
		byID.add(v.ID, t.Node)
	}
	return byID.Node
}

func fieldsYAML(fields []*Field) *yaml.Node { return listYAML(withoutNil(fields), fieldYAML) }

func fieldYAML(f *Field) *yaml.Node {
	t := newTable()
	t.HeadComment = commentYAML(f.Comment)
	t.text("name", f.Name)
	if f.ownID() != idFromName(f.Name, f.Kind) {
		t.text("id", f.ownID())
	}
	t.texts("formerly", f.Formerly)
	t.text("group", f.Group)
	t.text("label", f.Label)
	paths := f.pathsToWrite()
	t.texts("path", paths)
	t.text("definition", f.Definition)
	t.text("source", f.Source)
	t.text("source_definition", f.SourceDefinition)

	// "optional" is the default, but readers look for it on a field, and an attribute without it
	// would take the obligation of the one used throughout.
	if f.Obligation != Optional || f.Kind == KindField || f.Shared != nil {
		t.text("obligation", string(f.Obligation))
	}
	t.add("when", whenYAML(f.When, f.Parent))
	onceByNature := f.Kind == KindAttribute && len(paths) == 0 // XML allows an attribute only once
	if !f.Repeatable && !onceByNature {
		t.yesOrNo("repeatable", false)
	}
	if f.Controlled != f.controlledByDefault() {
		t.yesOrNo("controlled", f.Controlled)
	}
	t.text("standard", f.Standard)
	t.add("mappings", pairsYAML(f.Mappings))
	t.add("authority", listYAML(f.Authorities, authorityYAML))
	t.constraint(f.Constraint)
	t.bounds(f)
	t.text("refers_to", reference(f.RefersTo, f.Parent))
	t.text("supplied_by", f.SuppliedBy)
	t.text("default", f.Default)
	t.severity(f.Severity)
	t.flag("allow_blank", f.AllowBlank)
	t.flag("unique", f.Unique)
	t.texts("column", f.Columns)
	t.clearShared(f)
	t.text("write_as", f.WriteAs)
	t.texts("accept", f.Accept)

	t.text("instructions", f.Instructions)
	t.add("notes", listYAML(f.Notes, textYAML))
	t.add("guidance", pairsYAML(f.Guidance))
	var seeAlso []string
	for _, other := range withoutNil(f.SeeAlso) {
		seeAlso = append(seeAlso, cmp.Or(other.ID, other.Name))
	}
	t.texts("see_also", seeAlso)
	t.add("examples", listYAML(f.Examples, exampleYAML))

	t.add("subelements", fieldsYAML(f.Subelements))
	t.add("attributes", fieldsYAML(f.Attributes))
	t.add("rules", rulesYAML(f.Rules, f))
	return t.Node
}

// pathsToWrite leaves out the path that an attribute has by its name.
func (f *Field) pathsToWrite() []string {
	var paths []string
	for _, path := range f.Paths {
		if f.Kind != KindAttribute || path.Source != "@"+f.Name {
			paths = append(paths, path.Source)
		}
	}
	return paths
}

// rulesYAML writes the rules of a field or, if owner is nil, those of the profile.
func rulesYAML(rules []*Rule, owner *Field) *yaml.Node {
	return listYAML(withoutNil(rules), func(rule *Rule) *yaml.Node { return ruleYAML(rule, owner) })
}

func ruleYAML(rule *Rule, owner *Field) *yaml.Node {
	t := newTable()
	t.text("id", lastID(rule.ID))
	t.text("message", rule.Message)
	t.severity(rule.Severity)
	if rule.OnRecord && owner != nil { // the profile's own rules always run on the record
		t.text("scope", "record")
	}
	container := owner
	if rule.OnRecord {
		container = nil
	}
	t.add("when", whenYAML(rule.When, container))
	t.text("assert", rule.Assert.Source)
	var anyOf []string
	for _, f := range withoutNil(rule.AnyOf) {
		anyOf = append(anyOf, f.ownID())
	}
	t.texts("any_of", anyOf)
	var inOrder []string
	for _, f := range rule.InOrder {
		inOrder = append(inOrder, reference(f, container))
	}
	t.texts("in_order", inOrder)
	t.constraint(rule.Constraint)
	return t.Node
}

func (t yamlTable) severity(severity Severity) {
	if severity != Error {
		t.text("severity", string(severity))
	}
}

func (t yamlTable) constraint(c Constraint) {
	t.text("type", c.Type)
	if c.Vocabulary != nil {
		t.texts("vocabulary", c.Vocabulary.ids())
	} else {
		t.add("values", valuesYAML(c.Values))
	}
	t.flag("open", c.Open)
	t.flag("ignore_case", c.IgnoreCase)
	t.text("pattern", c.Pattern)
}

func authorityYAML(a Authority) *yaml.Node {
	t := newTable()
	t.text("name", a.Name)
	t.text("url", a.URL)
	return t.orOnlyValue()
}

func exampleYAML(e Example) *yaml.Node {
	t := newTable()
	t.text("caption", e.Caption)
	t.flag("invalid", e.Invalid)
	t.flag("partial", e.Partial)
	t.flag("unchecked", e.Unchecked)
	t.text("xml", e.XML)
	t.text("value", e.Value)
	isXML := e.XML != ""
	if looksLikeXML(e.XML+e.Value) != isXML { // without its key it would be read as the other sort
		return t.Node
	}
	return t.orOnlyValue()
}

func valuesYAML(values []Value) *yaml.Node { return onOneLineIfShort(listYAML(values, valueYAML)) }

func valueYAML(v Value) *yaml.Node {
	t := newTable()
	t.text("value", v.Value)
	t.text("label", v.Label)
	t.text("definition", v.Definition)
	t.add("mappings", pairsYAML(v.Mappings))
	t.flag("recommended", v.Recommended)
	return t.orOnlyValue()
}
