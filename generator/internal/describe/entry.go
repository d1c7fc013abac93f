package describe

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// maxKeywords keeps a long vocabulary from swelling the search index.
const maxKeywords = 200

type rows []guide.Row

// add appends a row under one of the guide's own labels, unless it would be empty. It returns
// the row for the caller to mark; for an empty one, a row that nothing shows.
func (r *rows) add(d *describer, key string, items ...guide.Text) *guide.Row {
	return r.addAs(key, d.label(key), items...)
}

func (r *rows) addAs(key, label string, items ...guide.Text) *guide.Row {
	items = slices.DeleteFunc(items, func(t guide.Text) bool { return len(t) == 0 })
	if len(items) == 0 {
		return &guide.Row{}
	}
	*r = append(*r, guide.Row{Key: key, Label: label, Items: items})
	return &(*r)[len(*r)-1]
}

// withRow returns the rows and, unless it would be empty, one more.
func (d *describer) withRow(list rows, key string, item guide.Text) rows {
	list.add(d, key, item)
	return list
}

func each[T any](list []T, text func(T) guide.Text) []guide.Text {
	texts := make([]guide.Text, len(list))
	for i, item := range list {
		texts[i] = text(item)
	}
	return texts
}

// kept returns those of the fields that this guide describes.
func (d *describer) kept(list []*fields.Field) []*fields.Field {
	if !d.core {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), func(f *fields.Field) bool { return !d.minimal[f] })
}

func (d *describer) entries(list []*fields.Field) []*guide.Entry {
	var entries []*guide.Entry
	for _, f := range d.kept(list) {
		e := &guide.Entry{
			Ref:             d.Ref(f),
			ID:              f.ID,
			Name:            f.Name,
			Group:           f.Group,
			Obligation:      d.level(f),
			Badge:           d.badge(f),
			Condition:       d.qualification(f),
			IsAttribute:     f.Kind == fields.KindAttribute,
			Summary:         guide.Shorten(prose.Plain(f.Definition)),
			About:           d.about(f),
			Usage:           d.usage(f),
			Subelements:     d.entries(f.Subelements),
			SubelementTable: d.subelementTable(f),
			Attributes:      d.entries(f.Attributes),
			AttributeTable:  d.attributeTable(f),
		}
		if !isNamed(f) {
			e.Values = d.valueTable(f.Values)
		}
		for _, v := range f.Values[:min(len(f.Values), maxKeywords)] {
			e.Keywords = append(e.Keywords, v.Value)
		}
		for _, example := range f.Examples {
			e.Examples = append(e.Examples, d.example(example))
		}
		if f.Shared != nil {
			d.markShared(e, f)
		}
		d.noteRules(e, f)
		e.Rules = d.rulesOf(f)
		entries = append(entries, e)
	}
	return entries
}

// markShared marks what the section on attributes used throughout says already.
func (d *describer) markShared(e *guide.Entry, f *fields.Field) {
	told := slices.Concat(d.about(f.Shared), d.usage(f.Shared))
	for _, list := range [][]guide.Row{e.About, e.Usage} {
		for i, row := range list {
			list[i].Brief = row.Brief || slices.ContainsFunc(told, row.Equal)
		}
	}
	if f.Place.Key("values") == f.Shared.Place.Key("values") { // it has no list of its own
		e.Values = nil
	}
}

func (d *describer) yesNo(yes bool) guide.Text {
	if yes {
		return d.Say("yes")
	}
	return d.Say("no")
}

// repeatable returns "yes" or "no" for a table, which has no other place for the number of values.
func (d *describer) repeatable(f *fields.Field) guide.Text {
	return guide.Join(", ", d.yesNo(f.Repeatable), d.HowMany(f))
}

// about returns the rows that say what a field is. Those that the parent's table holds are brief.
func (d *describer) about(f *fields.Field) rows {
	var r rows
	p := d.Profile
	isPart := f.Parent != nil
	isAttribute := f.Kind == fields.KindAttribute
	isShared := isAttribute && !isPart // it is used throughout
	r.addAs("default label", d.Labels.Get("default label", p.ShortName), guide.Plain(f.Label))
	if !isShared {
		r = append(r, d.elementRows(f)...)
	}
	definition := guide.Prose(f.Definition)
	if f.Source != "" {
		definition = guide.Join(" ", definition, bracketed("(", ")", guide.Link(d.label("source"), f.Source)))
	}
	r.add(d, "definition", definition)
	r.add(d, "source definition", guide.Prose(f.SourceDefinition))
	if !isShared || f.Place.Has("obligation") {
		r.add(d, "obligation", d.obligation(f)).Brief = isPart
		r = append(r, d.exactCondition(f.When)...)
	}
	if !isAttribute {
		r.add(d, "repeatable", d.yesNo(f.Repeatable)).Brief = isPart
	}
	r.add(d, "how many", d.HowMany(f))
	if !isAttribute || f.Place.Has("controlled") {
		r.add(d, "controlled", d.yesNo(f.Controlled)).Brief = isPart && !isAttribute
	}
	if isPart || isAttribute {
		r.add(d, "group", guide.Plain(f.Group))
	}
	r.add(d, "governing standard", guide.Prose(f.Standard))
	for _, m := range f.Mappings {
		r.addAs("mapping", m.Key, guide.Plain(m.Text))
	}
	return r
}

// usage returns the rows that say how to fill a field in.
func (d *describer) usage(f *fields.Field) rows {
	var r rows
	inTable := f.Kind == fields.KindAttribute && f.Parent != nil
	r.add(d, "instructions", guide.Prose(f.Instructions))
	if f.Type != "" {
		form := d.typeForm(f)
		r.add(d, "type", guide.Join(" ", d.Say(f.Type), form)).Brief = inTable && len(f.Values) == 0 && form == nil
	}
	r.add(d, "authority", each(f.Authorities, func(a fields.Authority) guide.Text { return guide.Link(a.Name, a.URL) })...)
	r.add(d, "values", d.values(f)).Brief = inTable
	r.add(d, "range", d.Range(f))
	r.add(d, "separator", d.Separation(f))
	r.add(d, "refers to", d.Reference(f))
	r.add(d, "pattern", guide.Code(f.Pattern))
	r.add(d, "default", guide.Plain(f.Default)).Brief = inTable
	if f.Unique {
		r.add(d, "unique", d.Say("yes"))
	}
	if f.AllowBlank {
		r.add(d, "may be empty", d.Say("yes"))
	}
	r.add(d, "usage notes", each(f.Notes, guide.Prose)...).List = true
	for _, g := range f.Guidance {
		r.addAs("guidance", guide.Plain(g.Key).Capitalized().String(), guide.Prose(g.Text))
	}
	r.add(d, "column header", d.column(f))
	r.add(d, "spreadsheet headers", d.otherHeaders(f))
	r.add(d, "see also", guide.Join(", ", each(f.SeeAlso, d.LinkTo)...))
	return r
}

// typeForm says how a type's values are written, where its name leaves that open.
func (d *describer) typeForm(f *fields.Field) guide.Text {
	if !phrase.HoldsDates(f) && f.Type != "coordinates" && f.Type != "number" {
		return nil
	}
	return remark(d.Say(f.Type + " form"))
}

func (d *describer) example(e fields.Example) guide.Example {
	example := guide.Example{Code: dedent(e.XML + e.Value), IsXML: e.XML != "", Invalid: e.Invalid, Caption: guide.Prose(e.Caption)}
	switch {
	case e.Invalid:
		example.Mark = d.label("incorrect")
	case e.Unchecked:
		example.Mark = d.label("unchecked")
	case e.Partial:
		example.Mark = d.label("excerpt")
	}
	return example
}

// dedent removes blank lines at either end, and the indentation that all lines share.
func dedent(code string) string {
	lines := strings.Split(strings.TrimRight(code, " \t\n"), "\n")
	shared := len(code)
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t")
		if lines[i] != "" {
			shared = min(shared, len(line)-len(strings.TrimLeft(line, " \t")))
		}
	}
	for i, line := range lines {
		lines[i] = line[min(shared, len(line)):]
	}
	return strings.TrimLeft(strings.Join(lines, "\n"), "\n")
}
