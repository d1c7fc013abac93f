package infer

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xpath"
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
		if list == nil {
			empty = append(empty, d.spell(n.name))
		}
	}
	tellApart(p.Fields)
	p.Comment += leftOut(empty)
}

// record says what the standard and the record's element are.
func (d *drafter) record(s *survey) {
	p, element := d.profile, s.elements[0]
	inDC := 0
	for _, n := range d.root.parts {
		if n.Space == dcNamespace || n.Space == termsNamespace {
			inDC += n.times
		} else {
			inDC -= n.times
		}
	}
	switch {
	case element == modsElement:
		p.Standard, p.Record.Namespace, p.Record.Elements = "mods", modsNamespace, []string{"mods:mods"}
	case slices.Contains(dcElements, element):
		p.Standard, p.Record.Namespace, p.Record.Elements = "dc", dcNamespace, []string{"oai_dc:dc", "oai_qdc:qualifieddc"}
	case inDC > 0 && element.Space != "":
		p.Standard, p.Record.Namespace = "dc", dcNamespace
		p.Record.Elements = []string{d.spell(name{Name: element})}
	default:
		p.Standard, p.Record.Namespace, p.Record.Elements = "", element.Space, []string{element.Local}
	}
}

// ordered returns a node's parts as they were first seen, or for a record in the order of its standard.
func (d *drafter) ordered(parent *node) []*node {
	home := d.profile.Record.Namespace
	order := usualOrder[home]
	rank := func(n *node) int {
		if i := slices.Index(order, n.Local); i >= 0 && n.Space == home && parent == d.root {
			return i - len(order)
		}
		return n.first
	}
	return slices.SortedFunc(maps.Values(parent.parts), func(a, b *node) int { return rank(a) - rank(b) })
}

// fieldsOf returns the field for a child of the record, or several that share its occurrences between them.
func (d *drafter) fieldsOf(n *node) (list []*fields.Field) {
	split, chosen := d.chooseSplit(n)
	var tests []string
	for _, value := range chosen {
		group, test := split.groups[value], "@"+split.attribute+"="+xpath.Quote(value)
		f := d.field(fields.KindField, group, d.root)
		if after, ok := strings.CutPrefix(value, f.Name+" "); ok { // "Subject - Topic"
			value = cmp.Or(strings.TrimLeft(after, " -:"), value)
		}
		f.Name += " (" + value + ")"
		f.Paths[0].Source += "[" + test + "]"
		f.Attributes = slices.DeleteFunc(f.Attributes, func(a *fields.Field) bool { return a.Name == split.attribute })
		list, tests = append(list, f), append(tests, test)
	}
	groups := []*node{split.rest}
	for _, value := range slices.Sorted(maps.Keys(split.groups)) {
		if !slices.Contains(chosen, value) {
			groups = append(groups, split.groups[value])
		}
	}
	rest := merged(groups, max(n.most, 1))
	if chosen == nil {
		rest.parents, rest.records, rest.most = n.parents, n.records, n.most
	}
	f := d.field(fields.KindField, rest, d.root)
	if chosen == nil {
		if f == nil {
			return nil
		}
		return []*fields.Field{f}
	}
	if f == nil {
		f = d.named(fields.KindField, n)
		f.Comment = "In no record so far" + rest.ending()
	} else if rest.times > split.rest.times { // its groups were counted apart, so how they share records is not known
		_, more, _ := strings.Cut(f.Comment, "\n")
		f.Obligation, f.Repeatable = fields.Optional, true
		f.Comment = strings.TrimSpace("Used " + english.Count(rest.times, "time") + rest.ending() + "\n" + more)
	}
	f.Paths[0].Source += "[not(" + strings.Join(tests, " or ") + ")]"
	if 2*split.rest.records > n.records && split.rest.parts[attributeName(split.attribute)] == nil {
		return append([]*fields.Field{f}, list...) // the plain element is the usual one, as a title is
	}
	f.Name += " (other)"
	return append(list, f)
}

func attributeName(local string) name {
	n := name{attribute: true}
	n.Local = local
	return n
}

// chooseSplit returns the values of an attribute that records treat as fields of their own: they
// come back in record after record, and stand side by side in one. There may be none.
func (d *drafter) chooseSplit(n *node) (best *split, chosen []string) {
	best, bestTimes := n.splits[0], 0
	for _, s := range n.splits {
		// The type of a MODS name describes the name, and not what it is doing in the record.
		if s.mixed < fewRecords || 10*s.mixed < n.records || n.Space == modsNamespace && n.Local == "name" && s.attribute == "type" {
			continue
		}
		var common []string
		times, labelled := 0, 0
		if unsorted := s.rest.parts[attributeName(s.attribute)]; unsorted != nil {
			labelled = unsorted.times
		}
		for value, group := range s.groups {
			labelled += group.times
			if group.records >= fewRecords && 20*group.records >= n.records {
				common, times = append(common, value), times+group.times
			}
		}
		if 2*times >= labelled && times > bestTimes {
			slices.SortFunc(common, func(a, b string) int { return cmp.Or(s.groups[b].records-s.groups[a].records, cmp.Compare(a, b)) })
			best, bestTimes, chosen = s, times, common
		}
	}
	return best, chosen
}

func (d *drafter) named(kind fields.Kind, n *node) *fields.Field {
	if n.attribute {
		return fields.NewField(fields.KindAttribute, d.spell(n.name))
	}
	f := fields.NewField(kind, fieldpath.FieldName(n.Local))
	switch home := d.profile.Record.Namespace; {
	case n.Space == home || home == "" || home == dcNamespace && n.Space == termsNamespace:
	case n.Space == "":
		f.Name += " (no namespace)"
	default:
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
	f, noun := d.named(kind, n), "record"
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
		f.Examples = []fields.Example{{XML: best.xml(&d.namespaces, "", d.profile.Record.Namespace), Partial: !best.complete(n)}}
	}
	d.addParts(f, n)
	return f
}

// emptyField describes an element that never has text, if its attributes are what it has to say.
func (d *drafter) emptyField(kind fields.Kind, n *node) *fields.Field {
	if n.empty == nil || !slices.ContainsFunc(d.ordered(n.empty), func(a *node) bool {
		return a.times > 0 && (n.Space != modsNamespace || a.Local == "href" || a.Local == "valueURI")
	}) {
		return nil
	}
	f := d.named(kind, n)
	f.AllowBlank, f.Comment = true, "Used "+english.Count(n.blanks, "time")+", never with text."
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
