package infer

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/fieldpath"
)

// usualOrder is that in which MODS and Dublin Core list their elements.
var usualOrder = map[string][]string{
	modsNamespace: strings.Fields(`titleInfo name typeOfResource genre originInfo language physicalDescription abstract tableOfContents
		targetAudience note subject classification relatedItem identifier location accessCondition part extension recordInfo`),
	dcNamespace: strings.Fields(`title creator subject description publisher contributor date type format identifier source language
		relation coverage rights`),
}

// drafter turns a survey into fields.
type drafter struct {
	namespaces
	root *node
}

func (s *survey) fill(p *fields.Profile) {
	d := drafter{namespaces{p, s.prefixes}, &s.root}
	d.record(s)
	var empty []string
	for _, n := range d.ordered(d.root) {
		list := d.fieldsOf(n)
		p.Fields = append(p.Fields, list...)
		if len(list) == 0 {
			empty = append(empty, d.spell(n.name))
		}
	}
	tellApart(p.Fields)
	p.Comment += leftOut(empty)
}

// record says what the standard and the record's element are.
func (d *drafter) record(s *survey) {
	p, element := d.profile, s.elements[0]
	switch {
	case element == modsElement:
		p.Standard = "mods"
		p.Record = fields.Record{Namespace: modsNamespace, Elements: []string{"mods:mods"}}
	case slices.Contains(dcElements, element):
		p.Standard = "dc"
		p.Record = fields.Record{Namespace: dcNamespace, Elements: []string{"oai_dc:dc", "oai_qdc:qualifieddc"}}
	case element.Space != "" && mostlyDublinCore(d.root): // in a wrapper of their own
		p.Standard = "dc"
		p.Record.Namespace = dcNamespace
		p.Record.Elements = []string{d.spell(name{Name: element})}
	default:
		p.Standard = ""
		p.Record = fields.Record{Namespace: element.Space, Elements: []string{element.Local}}
	}
}

func mostlyDublinCore(record *node) bool {
	var dc, others int
	for _, n := range record.parts {
		if n.Space == dcNamespace || n.Space == termsNamespace {
			dc += n.times
		} else {
			others += n.times
		}
	}
	return dc > others
}

// ordered returns a node's parts as they were first seen, or for a record in the order of its standard.
func (d *drafter) ordered(parent *node) []*node {
	home := d.profile.Record.Namespace
	order := usualOrder[home]
	rank := func(n *node) int {
		if i := slices.Index(order, n.Local); i >= 0 && n.Space == home && parent == d.root {
			return i - len(order) // below zero, and so before all others
		}
		return n.first
	}
	return slices.SortedFunc(maps.Values(parent.parts), func(a, b *node) int { return rank(a) - rank(b) })
}

func (d *drafter) named(kind fields.Kind, n *node) *fields.Field {
	if n.attribute {
		return fields.NewField(fields.KindAttribute, d.spell(n.name))
	}
	f := fields.NewField(kind, fieldpath.FieldName(n.Local))
	home := d.profile.Record.Namespace
	atHome := home == "" || n.Space == home || home == dcNamespace && n.Space == termsNamespace
	if !atHome && n.Space == "" {
		f.Name += " (no namespace)"
	} else if !atHome {
		f.Name += " (" + d.prefix(n.Space) + ")"
	}
	f.Paths = []fields.XPath{{Source: d.step(n.name)}}
	return f
}

// field describes a node within its parent. It returns nil for one that never says anything.
func (d *drafter) field(kind fields.Kind, n, parent *node) *fields.Field {
	if n.times == 0 {
		return d.emptyField(kind, n)
	}
	f := d.named(kind, n)
	noun := "record"
	if parent != d.root {
		noun = "<" + parent.Local + "> element"
	}
	n.describe(f, parent.usage, noun)
	if !n.nested {
		n.values.constrain(f, n.records)
		if !n.attribute {
			n.values.exemplify(f)
		}
	}
	if len(n.samples) > 0 && !d.isRecordName(n.name) { // such XML would be taken for a whole record
		best := slices.MaxFunc(n.samples, func(a, b *sample) int { return cmp.Compare(a.typicality(n), b.typicality(n)) })
		xml := best.xml(&d.namespaces, "", d.profile.Record.Namespace)
		f.Examples = []fields.Example{{XML: xml, Partial: !best.complete(n)}}
	}
	d.addParts(f, n)
	return f
}

// emptyField describes an element that never has text, if its attributes are what it has to say.
func (d *drafter) emptyField(kind fields.Kind, n *node) *fields.Field {
	// In MODS only a link can stand for text. Other attributes are left behind by forms that nobody filled in.
	saysSomething := func(attribute *node) bool {
		isLink := attribute.Local == "href" || attribute.Local == "valueURI"
		return attribute.times > 0 && (isLink || n.Space != modsNamespace)
	}
	if n.empty == nil || !slices.ContainsFunc(d.ordered(n.empty), saysSomething) {
		return nil
	}
	f := d.named(kind, n)
	f.AllowBlank = true
	f.Comment = "Used " + english.Count(n.blanks, "time") + ", never with text."
	counted := *n.empty
	counted.times = n.blanks // those without attributes too
	d.addParts(f, &counted)
	return f
}

func (d *drafter) addParts(f *fields.Field, n *node) {
	var empty []string
	for _, part := range d.ordered(n) {
		switch child := d.field(fields.KindSubelement, part, n); {
		case child == nil && part.attribute:
			empty = append(empty, "@"+d.spell(part.name))
		case child == nil:
			empty = append(empty, d.spell(part.name))
		case part.attribute:
			f.Attributes = append(f.Attributes, child)
		default:
			f.Subelements = append(f.Subelements, child)
		}
	}
	tellApart(f.Subelements)
	f.Comment += leftOut(empty)
	if n.cut {
		f.Comment += "\nThe elements inside it are not described."
	}
}

func leftOut(empty []string) string {
	if empty == nil {
		return ""
	}
	return "\n" + wrap("Left out, because always empty:", empty)
}
