package infer

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/records"
	"fieldguide/internal/xpath"
)

// position is where a field stands in its record.
type position struct {
	sections []name   // from the record down
	levels   []string // of a component, the local names that it goes by
}

// addFields gives the profile the fields of a record or a section. It returns those that are always empty.
func (d *drafter) addFields(s *survey, section *node, sections []name) (empty []string) {
	for _, n := range d.ordered(section) {
		if n.attribute && section.section {
			continue // addSectionField has described it
		}
		if n.section {
			d.root = &s.root
			d.addSectionField(n, sections)
			empty = append(empty, d.addFields(s, n, append(slices.Clone(sections), n.name))...)
			continue
		}
		d.position = position{sections: sections, levels: slices.Sorted(slices.Values(n.levels))}
		d.root = &s.root
		// Of several sorts of record, such as the objects and events of PREMIS, a field may belong to one.
		isOfOneSort := !s.standard.inText && len(s.byElement) > 1 && len(n.holders) == 1
		if isOfOneSort {
			sort := n.holders[0]
			d.root = &node{name: name{Name: records.Name{Local: sort}}, usage: *s.byElement[sort]}
		}
		list := d.fieldsOf(n)
		for _, f := range list {
			d.placeField(f)
		}
		d.profile.Fields = append(d.profile.Fields, list...)
		if len(list) == 0 {
			empty = append(empty, d.spell(n.name))
		}
	}
	return empty
}

// addSectionField describes a section's own attributes, if it has any.
func (d *drafter) addSectionField(section *node, above []name) {
	d.position = position{sections: above}
	f := d.named(fields.KindField, section, d.root)
	for _, part := range d.ordered(section) {
		if part.attribute && part.times > 0 {
			f.Attributes = append(f.Attributes, d.field(fields.KindAttribute, part, section))
		}
	}
	if len(f.Attributes) == 0 {
		return
	}
	section.describe(f, d.root.usage, "record")
	f.Comment += "\nThe elements inside it are fields of their own."
	f.AllowBlank = true // as it was counted
	if !d.standard.listsOnly {
		f.Group = f.Name
	}
	d.placeField(f)
	d.profile.Fields = append(d.profile.Fields, f)
}

// placeField makes a field's group, name and obligation say which section or sort of record it belongs to.
func (d *drafter) placeField(f *fields.Field) {
	if d.root.Local != "" {
		f.Group = d.standard.fieldName(d.root.name, name{})
		if f.Obligation != fields.Optional {
			f.When = fields.XPath{Source: "local-name() = " + xpath.Quote(d.root.Local)}
		}
	}
	sections := d.position.sections
	if len(sections) == 0 {
		return
	}
	if !d.standard.listsOnly {
		f.Group = d.standard.fieldName(sections[0], name{})
	}
	isTaken := slices.ContainsFunc(d.profile.Fields, func(other *fields.Field) bool { return other.Name == f.Name })
	if isTaken {
		f.Name += " (" + d.standard.fieldName(sections[len(sections)-1], name{}) + ")"
	}
}

// gatherGroups puts the fields of each group together, after those that have none.
func gatherGroups(list []*fields.Field) {
	groups := []string{""}
	for _, f := range list {
		if !slices.Contains(groups, f.Group) {
			groups = append(groups, f.Group)
		}
	}
	slices.SortStableFunc(list, func(a, b *fields.Field) int { return slices.Index(groups, a.Group) - slices.Index(groups, b.Group) })
}

// paths returns the ways to an element or an attribute: one for each version of the standard.
func (d *drafter) paths(at position, n name) []fields.XPath {
	var list []fields.XPath
	home := d.profile.Record.Namespace
	for _, space := range append([]string{home}, d.versions...) {
		step := func(n name) string {
			if n.Space == home && !n.attribute {
				n.Space = space
			}
			return d.step(n) + d.standard.condition(n)
		}
		above := ""
		for _, section := range at.sections {
			above += step(section) + "/"
		}
		if len(at.levels) == 0 {
			list = append(list, fields.XPath{Source: above + step(n)})
		}
		if above == "" {
			above = "./"
		}
		for _, local := range at.levels {
			n.Local = local
			list = append(list, fields.XPath{Source: above + "/" + step(n)})
		}
	}
	return slices.CompactFunc(list, func(a, b fields.XPath) bool { return a.Source == b.Source })
}

// around puts a sample into its sections, since an example starts at a child of the record.
func (at position) around(inner *sample) *sample {
	for _, section := range slices.Backward(at.sections) {
		inner = &sample{name: section, parts: []*sample{inner}}
	}
	return inner
}

// condition returns the predicate that picks an element's kind, if the standard has kinds of it.
func (s *standard) condition(n name) string {
	attribute := s.kinds[n.Local]
	switch {
	case attribute == "" || n.attribute:
		return ""
	case n.kind == "":
		return "[not(string(@" + attribute + "))]"
	}
	return "[@" + attribute + "=" + xpath.Quote(n.kind) + "]"
}

// fieldName returns what people call an element, or an attribute that is a field.
func (s *standard) fieldName(n, parent name) string {
	switch {
	case n.kind != "" && !s.isCoded:
		return fieldpath.FieldName(n.kind)
	case n.kind != "" && parent.kind != "": // "$a Title"
		return strings.TrimSpace("$" + n.kind + " " + s.names[parent.kind+"$"+n.kind])
	case n.kind != "": // "245 Title Statement"
		return strings.TrimSpace(n.kind + " " + s.names[n.kind])
	case s.names[n.Local] != "":
		return s.names[n.Local]
	case n.Local == s.namePrefix:
		return fieldpath.FieldName(n.Local)
	}
	return fieldpath.FieldName(strings.TrimPrefix(n.Local, s.namePrefix))
}
