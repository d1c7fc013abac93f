package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/english"
	"fieldguide/internal/guide"
)

// localMarks compares the entries with those of the profile that is extended. It marks what is
// local, and lists it for a chapter.
type localMarks struct {
	*describer
	list [][]guide.Text // field, row, here, there
}

func (d *describer) markLocal() *guide.Chapter {
	m := &localMarks{describer: d}
	if d.Profile.Parent == nil {
		return &guide.Chapter{}
	}
	parent := *d.Profile.Parent
	parent.Labels = d.Profile.Labels // so that only values differ, not the words for them
	inherited := &describer{Compiled: compile.Profile(&parent), guide: &guide.Guide{}}
	(*rows)(&d.guide.About).add(d, "based on", guide.Link(parent.Title, parent.BaseURL))
	m.entries("", d.guide.Entries, inherited.entries(parent.Fields))
	d.ownRules = m.rules(guide.To(d.label("record rules"), d.Ref(nil)), d.ownRules, inherited.rulesOf(nil))
	return d.chapter("local.html", "local changes", guide.Block{Table: table(append(d.head("field", "row", "this guide"), parent.Title), m.list)})
}

func (m *localMarks) mark(replaced guide.Text) guide.Text {
	words := m.label("local")
	if len(replaced) > 0 {
		words = m.Labels.Get("local replaces", english.Shorten(replaced.String(), 200))
	}
	return guide.Text{{Style: guide.Remark, Text: words}}
}

func (m *localMarks) entries(trail string, own, inherited []*guide.Entry) {
	byID := map[string]*guide.Entry{}
	for _, e := range inherited {
		byID[e.ID] = e
	}
	for _, e := range own {
		name, was := guide.To(trail+e.Term(), e.Ref), byID[e.ID]
		if delete(byID, e.ID); was == nil {
			(*rows)(&e.About).add(m.describer, "origin", m.Say("local addition"))
			m.list = append(m.list, []guide.Text{name, nil, m.Say("local addition"), nil})
			continue
		}
		if e.Name != was.Name {
			(*rows)(&e.About).add(m.describer, "name of term", slices.Concat(guide.Plain(e.Name), m.mark(guide.Plain(was.Name))))
			m.list = append(m.list, []guide.Text{name, m.Say("name of term"), guide.Plain(e.Name), guide.Plain(was.Name)})
		}
		m.rows(name, e, slices.Concat(was.About, was.Usage))
		for i, example := range e.Examples {
			if !slices.ContainsFunc(was.Examples, func(x guide.Example) bool { return x.Code == example.Code }) {
				e.Examples[i].Caption = slices.Concat(example.Caption, m.mark(nil))
			}
		}
		e.Rules = m.rules(name, e.Rules, was.Rules)
		m.entries(trail+e.Term()+" / ", slices.Concat(e.Subelements, e.Attributes), slices.Concat(was.Subelements, was.Attributes))
	}
	for _, e := range inherited {
		if byID[e.ID] != nil {
			m.list = append(m.list, []guide.Text{guide.Plain(trail + e.Term()), nil, m.Say("not used"), m.Say(e.Obligation)})
		}
	}
}

func (m *localMarks) rows(name guide.Text, e *guide.Entry, inherited []guide.Row) {
	says := func(r guide.Row) guide.Text { return guide.Join("; ", r.Items...) }
	for _, list := range [][]guide.Row{e.About, e.Usage} {
		for i, row := range list {
			var was guide.Text
			if at := slices.IndexFunc(inherited, func(r guide.Row) bool {
				return r.Key == row.Key && (r.Label == row.Label || r.Key != "mapping" && r.Key != "guidance")
			}); at >= 0 {
				was, inherited = says(inherited[at]), slices.Delete(inherited, at, at+1)
			}
			if says(row).String() == was.String() || row.Key == "name of term" || row.Key == "see also" {
				continue
			}
			m.list = append(m.list, []guide.Text{name, guide.Plain(row.Label), guide.Plain(says(row).String()), guide.Plain(was.String())})
			last := len(row.Items) - 1
			list[i].Items[last], list[i].Brief = slices.Concat(row.Items[last], m.mark(was)), false
			if row.Key == "obligation" {
				e.Condition = slices.Concat(e.Condition, m.mark(was))
			}
		}
	}
	for _, row := range inherited {
		if row.Key != "see also" {
			m.list = append(m.list, []guide.Text{name, guide.Plain(row.Label), m.Say("not used"), guide.Plain(says(row).String())})
		}
	}
}

// rules marks the rules that the parent lacks or words otherwise. Only the authors' own are
// listed, since the others follow from rows.
func (m *localMarks) rules(name guide.Text, own, inherited []guide.Rule) []guide.Rule {
	for i, rule := range own {
		var was guide.Text
		at := slices.IndexFunc(inherited, func(r guide.Rule) bool { return r.ID == rule.ID })
		if at >= 0 {
			if was = inherited[at].Sentence; was.String() == rule.Sentence.String() && inherited[at].Severity == rule.Severity {
				continue
			}
		}
		if own[i].Sentence = slices.Concat(rule.Sentence, m.mark(nil)); rule.ByAuthor {
			m.list = append(m.list, []guide.Text{name, m.Say("rules"), rule.Sentence, guide.Plain(was.String())})
		}
	}
	for _, rule := range inherited {
		if rule.ByAuthor && !slices.ContainsFunc(own, func(r guide.Rule) bool { return r.ID == rule.ID }) {
			m.list = append(m.list, []guide.Text{name, m.Say("rules"), m.Say("not used"), guide.Plain(rule.Sentence.String())})
		}
	}
	return own
}

// byAuthor reports whether a rule of a field, or with nil of the profile, is one that the author wrote.
func (d *describer) byAuthor(owner *fields.Field, id string) bool {
	list := d.Profile.Rules
	if owner != nil {
		list = owner.Rules
	}
	return slices.ContainsFunc(list, func(r *fields.Rule) bool { return r.ID == id })
}
