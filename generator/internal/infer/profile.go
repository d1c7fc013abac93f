package infer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/english"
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
	standard *standard
	versions []string // the namespaces, other than the profile's own, in which records have the same elements
	root     *node    // the records that the present field is counted against
	position position // of the present field
}

func (s *survey) fill(p *fields.Profile) {
	d := drafter{namespaces: namespaces{profile: p, spelled: s.prefixes}, standard: s.standard}
	d.record(s)
	empty := d.addFields(s, &s.root, nil)
	tellApart(p.Fields)
	gatherGroups(p.Fields)
	p.Comment += leftOut(empty)
	if s.embedded != "" {
		p.Comment += fmt.Sprintf("\nThe records hold <%[1]s> records. For a draft of those, run infer again with --record %[1]s.", s.embedded)
	}
	if s.speaksInAttributes {
		p.Record.MayBeBlank = fields.XPath{Source: "descendant-or-self::*/@*"}
	}
}

// record says what the standard and the record's element are.
func (d *drafter) record(s *survey) {
	p, element := d.profile, s.seen[0]
	switch {
	case element == modsElement:
		p.Standard = "mods"
		p.Record = fields.Record{Namespace: modsNamespace, Elements: []string{"mods:mods"}}
	case slices.Contains(dcElements, element):
		p.Standard = "dc"
		p.Record = fields.Record{Namespace: dcNamespace, Elements: []string{"oai_dc:dc", "oai_qdc:qualifieddc"}}
	case s.standard == unknownStandard && element.Space != "" && mostlyDublinCore(&s.root): // in a wrapper of their own
		p.Standard = "dc"
		p.Record.Namespace = dcNamespace
		p.Record.Elements = []string{d.spell(name{Name: element})}
	default:
		p.Standard = ""
		p.Record = fields.Record{Namespace: s.home()}
		d.usual, _, _ = strings.Cut(strings.ToLower(s.standard.name), " ")
		for _, element := range s.seen {
			p.Record.Elements = append(p.Record.Elements, d.spell(name{Name: element}))
			if s.isOtherVersion(element.Space) && !slices.Contains(d.versions, element.Space) {
				d.versions = append(d.versions, element.Space)
			}
		}
	}
	d.usual = ""
	if len(d.versions) > 0 {
		p.Comment += "\nThe files do not all have the same namespace, so each field has a path for each."
	}
	if s.standard.name != "" {
		p.Title = "Draft " + s.standard.name + " Guide"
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
		if n.attribute && parent.Local == "" {
			return -1 // the record's own come first
		}
		if i := slices.Index(order, n.Local); i >= 0 && n.Space == home && parent.Local == "" {
			return i - len(order) // below zero, and so before all others
		}
		return n.first
	}
	return slices.SortedFunc(maps.Values(parent.parts), func(a, b *node) int {
		if d.standard.isCoded && a.kind != b.kind {
			return compareKinds(a.kind, b.kind)
		}
		return cmp.Or(rank(a)-rank(b), a.first-b.first)
	})
}

// compareKinds sorts as MARC lists its tags and subfields: the leader first, and letters before digits.
func compareKinds(a, b string) int {
	isNumber := func(kind string) bool { return kind != "" && unicode.IsDigit(rune(kind[0])) }
	switch {
	case isNumber(a) == isNumber(b):
		return cmp.Compare(a, b)
	case isNumber(a):
		return 1
	}
	return -1
}

func (d *drafter) named(kind fields.Kind, n, parent *node) *fields.Field {
	if n.attribute && kind != fields.KindField {
		return fields.NewField(fields.KindAttribute, d.spell(n.name))
	}
	f := fields.NewField(kind, d.standard.fieldName(n.name, parent.name))
	home := d.profile.Record.Namespace
	atHome := n.attribute || home == "" || n.Space == home || home == dcNamespace && n.Space == termsNamespace
	if !atHome && n.Space == "" {
		f.Name += " (no namespace)"
	} else if !atHome {
		f.Name += " (" + d.prefix(n.Space) + ")"
	}
	where := position{}
	if kind == fields.KindField {
		where = d.position
	}
	f.Paths = d.paths(where, n.name)
	return f
}

// field describes a node within its parent. It returns nil for one that never says anything.
func (d *drafter) field(kind fields.Kind, n, parent *node) *fields.Field {
	if n.times == 0 {
		return d.emptyField(kind, n, parent)
	}
	f := d.named(kind, n, parent)
	f.AllowBlank = n.attribute && slices.Contains(d.standard.blankable, n.Local)
	noun := "record"
	if parent != d.root {
		noun = "<" + parent.Local + "> element"
	} else if parent.Local != "" {
		noun = "<" + parent.Local + "> record"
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
		xml := d.position.around(best).xml(&d.namespaces, "", d.profile.Record.Namespace)
		f.Examples = []fields.Example{{XML: xml, Partial: !best.complete(n)}}
	}
	d.addParts(f, n)
	return f
}

// emptyField describes an element that never has text, if its attributes are what it has to say.
func (d *drafter) emptyField(kind fields.Kind, n, parent *node) *fields.Field {
	if !saysSomething(n) {
		return nil
	}
	f := d.named(kind, n, parent)
	f.AllowBlank = true
	f.Comment = "Used " + english.Count(n.blanks, "time") + ", never with text."
	counted := *n.empty
	counted.times = n.blanks // those without attributes too
	d.addParts(f, &counted)
	return f
}

// saysSomething reports whether an element without text has a telling attribute, on it or further down.
func saysSomething(n *node) bool {
	if n.empty == nil {
		return false
	}
	for _, part := range n.empty.parts {
		// In MODS only a link can stand for text. Other attributes are left behind by forms that nobody filled in.
		isLink := part.Local == "href" || part.Local == "valueURI"
		if part.times > 0 && (isLink || n.Space != modsNamespace) || saysSomething(part) {
			return true
		}
	}
	return false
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
