package fields

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// YAML writes a profile that a program has drafted, with its comments, leaving out what is the
// default. Paths and conditions are written from their Source. Text that came from other files is
// written in place, and what a Parent gave is written as the profile's own.
func (p *Profile) YAML() ([]byte, error) {
	root := newTable().text("fieldguide", "1").text("title", p.Title).text("organization", p.Organization).text("short_name", p.ShortName).
		text("version", p.Version).text("updated", p.Updated).text("license", p.License).text("language", p.Language).
		text("logo", p.Logo.Name).text("base_url", p.BaseURL).text("standard", p.Standard).
		node("record", p.recordYAML().Node).node("namespaces", pairsYAML(p.ownNamespaces())).text("theme", p.Theme).node("labels", pairsYAML(p.Labels))
	if p.Separator != "|" {
		root.node("sheet", newTable().text("separator", p.Separator).Node)
	}
	vocabularies := newTable()
	for _, v := range p.Vocabularies {
		if v.Credit == "" {
			vocabularies.node(v.ID, newTable().text("name", cmp.Or(v.Name, v.ID)).text("url", v.URL).node("values", valuesYAML(v.Values)).Node)
		}
	}
	sections := len(root.Content)
	root.text("introduction", p.Introduction).node("pages", listYAML(p.Pages, Page.yaml)).node("vocabularies", vocabularies.Node).
		node("attributes", spaced(listYAML(p.Attributes, (*Field).yaml))).node("fields", spaced(listYAML(p.Fields, (*Field).yaml))).
		node("rules", listYAML(p.Rules, (*Rule).yaml)).node("example_records", listYAML(p.ExampleRecords, Example.yaml))
	for i := sections; i < len(root.Content); i += 2 {
		root.Content[i].HeadComment = blankLine
	}
	root.Content[0].HeadComment = commentYAML(p.Comment)

	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(root.Node); err != nil {
		return nil, err
	}
	lines := bytes.Split(out.Bytes(), []byte("\n"))
	for i, line := range lines {
		if string(bytes.TrimSpace(line)) == blankLine {
			lines[i] = nil
		}
	}
	return bytes.Join(lines, []byte("\n")), encoder.Close()
}

// The encoder cannot write an empty line, so this comment stands for one until the end.
const blankLine = "#<fieldguide: blank line>"

func spaced(list *yaml.Node) *yaml.Node {
	for i := 1; i < len(list.Content); i++ {
		list.Content[i].HeadComment = strings.TrimSpace(blankLine + "\n" + list.Content[i].HeadComment)
	}
	return list
}

func commentYAML(comment string) string {
	if comment == "" {
		return ""
	}
	lines := strings.Split(comment, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace("# " + strings.Join(strings.FieldsFunc(line, func(r rune) bool {
			return r <= ' ' || r >= 0x7f && r <= 0xa0 || r == 0x2028 || r == 0x2029 || r >= 0xfffe && r <= 0xffff
		}), " "))
	}
	return strings.Join(lines, "\n")
}

func (p *Profile) recordYAML() tableYAML {
	t, preset := newTable(), presets[p.Standard]
	if len(p.Record.Elements) > 0 && !slices.Equal(p.Record.Elements, preset.elements) {
		t.node("element", textsYAML(p.Record.Elements))
	}
	if len(preset.namespaces) == 0 || p.Record.Namespace != preset.namespaces[0].Text {
		t.text("namespace", p.Record.Namespace)
	}
	return t.flag("one_per_file", p.Record.OnePerFile, false).flag("closed", p.Record.Closed, false)
}

func (p *Profile) ownNamespaces() []Pair {
	given := slices.Concat(presets[p.Standard].namespaces, commonNamespaces)
	return slices.DeleteFunc(slices.Clone(p.Namespaces), func(ns Pair) bool { return slices.Contains(given, ns) })
}

func (page Page) yaml() *yaml.Node {
	t := newTable().text("title", page.Title)
	if page.After {
		t.text("place", "after")
	}
	return t.text("text", page.Text).Node
}

func (f *Field) yaml() *yaml.Node {
	t := newTable().text("name", f.Name)
	if id := lastID(f.ID); id != nameID(f.Name, f.Kind) {
		t.text("id", id)
	}
	var paths, seeAlso []string
	for _, path := range f.Paths {
		if f.Kind != KindAttribute || path.Source != "@"+f.Name {
			paths = append(paths, path.Source)
		}
	}
	for _, other := range f.SeeAlso {
		seeAlso = append(seeAlso, cmp.Or(other.ID, other.Name))
	}
	t.text("group", f.Group).text("label", f.Label).node("path", textsYAML(paths)).text("definition", f.Definition).text("source", f.Source).
		text("source_definition", f.SourceDefinition)
	if f.Obligation != Optional || f.Kind == KindField || f.Shared != nil {
		t.text("obligation", string(f.Obligation))
	}
	t.text("when", f.When.Source).flag("repeatable", f.Repeatable || f.Kind == KindAttribute && paths == nil, true).
		flag("controlled", f.Controlled, f.controlledByDefault()).text("standard", f.Standard).node("mappings", pairsYAML(f.Mappings)).
		node("authority", listYAML(f.Authorities, Authority.yaml)).constraint(f.Constraint).text("default", f.Default).severity(f.Severity).
		flag("allow_blank", f.AllowBlank, false).flag("unique", f.Unique, false).node("column", textsYAML(f.Columns)).node("accept", textsYAML(f.Accept)).
		text("instructions", f.Instructions).node("notes", listYAML(f.Notes, textYAML)).node("guidance", pairsYAML(f.Guidance)).
		node("see_also", textsYAML(seeAlso)).node("examples", listYAML(f.Examples, Example.yaml)).
		node("subelements", listYAML(f.Subelements, (*Field).yaml)).node("attributes", listYAML(f.Attributes, (*Field).yaml)).
		node("rules", listYAML(f.Rules, (*Rule).yaml))
	t.HeadComment = commentYAML(f.Comment)
	return t.Node
}

func lastID(dotted string) string { return dotted[strings.LastIndexByte(dotted, '.')+1:] }

func (rule *Rule) yaml() *yaml.Node {
	var anyOf []string
	for _, f := range rule.AnyOf {
		anyOf = append(anyOf, cmp.Or(lastID(f.ID), nameID(f.Name, f.Kind)))
	}
	t := newTable().text("id", lastID(rule.ID)).text("message", rule.Message).severity(rule.Severity)
	if rule.OnRecord && strings.Contains(rule.ID, ".") {
		t.text("scope", "record")
	}
	return t.text("when", rule.When.Source).text("assert", rule.Assert.Source).node("any_of", textsYAML(anyOf)).constraint(rule.Constraint).Node
}

func (a Authority) yaml() *yaml.Node {
	return newTable().text("name", a.Name).text("url", a.URL).orAlone()
}

func (e Example) yaml() *yaml.Node {
	t := newTable().text("caption", e.Caption).flag("invalid", e.Invalid, false).flag("partial", e.Partial, false).
		flag("unchecked", e.Unchecked, false).text("xml", e.XML).text("value", e.Value)
	if strings.HasPrefix(strings.TrimSpace(e.XML+e.Value), "<") != (e.XML != "") {
		return t.Node
	}
	return t.orAlone()
}

func valuesYAML(values []Value) *yaml.Node {
	return inLineIfShort(listYAML(values, func(v Value) *yaml.Node {
		return newTable().text("value", v.Value).text("label", v.Label).text("definition", v.Definition).
			node("mappings", pairsYAML(v.Mappings)).flag("recommended", v.Recommended, false).orAlone()
	}))
}

// tableYAML builds a table, leaving out each key whose value is empty.
type tableYAML struct{ *yaml.Node }

func newTable() tableYAML { return tableYAML{&yaml.Node{Kind: yaml.MappingNode}} }

func (t tableYAML) node(key string, value *yaml.Node) tableYAML {
	if len(value.Content) > 0 || strings.TrimSpace(value.Value) != "" {
		t.Content = append(t.Content, textYAML(key), value)
	}
	return t
}

func (t tableYAML) text(key, text string) tableYAML { return t.node(key, textYAML(text)) }

func (t tableYAML) flag(key string, value, byDefault bool) tableYAML {
	switch {
	case value == byDefault:
		return t
	case value:
		return t.text(key, "yes")
	}
	return t.text(key, "no")
}

func (t tableYAML) severity(s Severity) tableYAML {
	if s == Error {
		return t
	}
	return t.text("severity", string(s))
}

func (t tableYAML) constraint(c Constraint) tableYAML {
	if t.text("type", c.Type); c.Vocabulary != nil {
		t.text("vocabulary", c.Vocabulary.ID)
	} else {
		t.node("values", valuesYAML(c.Values))
	}
	return t.flag("open", c.Open, false).flag("ignore_case", c.IgnoreCase, false).text("pattern", c.Pattern)
}

// orAlone returns the table's value, if it has only one.
func (t tableYAML) orAlone() *yaml.Node {
	if len(t.Content) == 2 {
		return t.Content[1]
	}
	return t.Node
}

func textYAML(text string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: text}
	switch {
	case strings.Contains(text, "\n"): // a block cannot hold spaces at the ends of its lines
		lines := strings.Split(strings.Trim(text, "\n"), "\n")
		for i := range lines {
			lines[i] = strings.TrimRight(lines[i], " \t")
		}
		if n.Value, n.Style = strings.Join(lines, "\n")+"\n", yaml.LiteralStyle; strings.TrimLeft(n.Value, " \t\n") != n.Value {
			n.Style = yaml.DoubleQuotedStyle // the encoder gets an indented first line wrong
		}
	case startsCurly(text) || text == "<<" || text == "~" || strings.EqualFold(text, "null"):
		n.Style = yaml.SingleQuotedStyle
	}
	return n
}

func listYAML[T any](items []T, each func(T) *yaml.Node) *yaml.Node {
	list := &yaml.Node{Kind: yaml.SequenceNode}
	for _, item := range items {
		list.Content = append(list.Content, each(item))
	}
	return list
}

func textsYAML(texts []string) *yaml.Node {
	if len(texts) == 1 {
		return textYAML(texts[0])
	}
	return inLineIfShort(listYAML(texts, textYAML))
}

func pairsYAML(pairs []Pair) *yaml.Node {
	t := newTable()
	for _, pair := range pairs {
		t.text(pair.Key, pair.Text)
	}
	return t.Node
}

func inLineIfShort(list *yaml.Node) *yaml.Node {
	length := 0
	for _, item := range list.Content {
		if length += len(item.Value) + 2; item.Kind != yaml.ScalarNode || length > 80 {
			return list
		}
	}
	list.Style = yaml.FlowStyle
	return list
}
