package describe

import (
	"slices"

	"fieldguide/generator/internal/compile"
	"fieldguide/internal/english"
	"fieldguide/internal/guide"
)

// localMarks compares the entries with those of the profile that is extended. It marks what is
// local, and lists it for a chapter.
type localMarks struct {
	*describer
	list [][]guide.Text
}

// maxReplaced is how many characters a mark quotes of what the parent said.
const maxReplaced = 200

// note lists one difference: what a row of a field says here, and what it says in the parent.
func (m *localMarks) note(field, row, here, inParent guide.Text) {
	m.list = append(m.list, []guide.Text{field, row, here, inParent})
}

func (d *describer) markLocal() *guide.Chapter {
	m := &localMarks{describer: d}
	if d.Profile.Parent == nil {
		return &guide.Chapter{}
	}
	parent := *d.Profile.Parent
	parent.Labels = d.Profile.Labels // so that only values differ, not the words for them
	inherited := describerOf(compile.Profile(&parent))
	d.guide.About = d.withRow(d.guide.About, "based on", guide.Link(parent.Title, parent.BaseURL))
	m.entries("", d.guide.Entries, inherited.entries(parent.Fields))
	d.ownRules = m.rules(guide.To(d.label("record rules"), d.Ref(nil)), d.ownRules, inherited.rulesOf(nil))
	head := append(d.head("field", "row", "this guide"), parent.Title)
	return d.chapter("local.html", "local changes", guide.Block{Table: table(head, m.list)})
}

func (m *localMarks) mark(replaced guide.Text) guide.Text {
	words := m.label("local")
	if len(replaced) > 0 {
		words = m.Labels.Get("local replaces", english.Shorten(replaced.String(), maxReplaced))
	}
	return guide.Text{{Style: guide.Remark, Text: words}}
}

func (m *localMarks) entries(trail string, own, inherited []*guide.Entry) {
	byID := map[string]*guide.Entry{}
	for _, e := range inherited {
		byID[e.ID] = e
	}
	for _, e := range own {
		name := guide.To(trail+e.Term(), e.Ref)
		was := byID[e.ID]
		delete(byID, e.ID) // those that remain are not used here
		if was == nil {
			e.About = m.withRow(e.About, "origin", m.Say("local addition"))
			m.note(name, nil, m.Say("local addition"), nil)
			continue
		}
		if e.Name != was.Name {
			e.About = m.withRow(e.About, "name of term", slices.Concat(guide.Plain(e.Name), m.mark(guide.Plain(was.Name))))
			m.note(name, m.Say("name of term"), guide.Plain(e.Name), guide.Plain(was.Name))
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
			m.note(guide.Plain(trail+e.Term()), nil, m.Say("not used"), guide.Plain(e.Badge))
		}
	}
}

func (m *localMarks) rows(name guide.Text, e *guide.Entry, inherited []guide.Row) {
	says := func(r guide.Row) guide.Text { return guide.Join("; ", r.Items...) }
	for _, list := range [][]guide.Row{e.About, e.Usage} {
		for i, row := range list {
			var was guide.Text
			at := slices.IndexFunc(inherited, func(r guide.Row) bool { return isSameRow(r, row) })
			if at >= 0 {
				was = says(inherited[at])
				inherited = slices.Delete(inherited, at, at+1)
			}
			if says(row).String() == was.String() || row.Key == "name of term" || row.Key == "see also" {
				continue
			}
			m.note(name, guide.Plain(row.Label), guide.Plain(says(row).String()), guide.Plain(was.String()))
			last := len(row.Items) - 1
			list[i].Items[last] = slices.Concat(row.Items[last], m.mark(was))
			list[i].Brief = false // the mark has to show
			if row.Key == "obligation" {
				e.Condition = slices.Concat(e.Condition, m.mark(was))
			}
		}
	}
	for _, row := range inherited {
		if row.Key != "see also" {
			m.note(name, guide.Plain(row.Label), m.Say("not used"), guide.Plain(says(row).String()))
		}
	}
}

// isSameRow reports whether two rows are about the same thing. An entry can have several mappings
// and kinds of guidance, which only their labels tell apart.
func isSameRow(a, b guide.Row) bool {
	if a.Key == "mapping" || a.Key == "guidance" {
		return a.Key == b.Key && a.Label == b.Label
	}
	return a.Key == b.Key
}

// rules marks the rules that the parent lacks or words otherwise. Only the authors' own are
// listed, since the others follow from rows.
func (m *localMarks) rules(name guide.Text, own, inherited []guide.Rule) []guide.Rule {
	for i, rule := range own {
		var was guide.Text
		at := slices.IndexFunc(inherited, func(r guide.Rule) bool { return r.ID == rule.ID })
		if at >= 0 {
			was = inherited[at].Sentence
			if was.String() == rule.Sentence.String() && inherited[at].Severity == rule.Severity {
				continue
			}
		}
		own[i].Sentence = slices.Concat(rule.Sentence, m.mark(nil))
		if rule.ByAuthor {
			m.note(name, m.Say("rules"), rule.Sentence, guide.Plain(was.String()))
		}
	}
	for _, rule := range inherited {
		if rule.ByAuthor && !slices.ContainsFunc(own, func(r guide.Rule) bool { return r.ID == rule.ID }) {
			m.note(name, m.Say("rules"), m.Say("not used"), guide.Plain(rule.Sentence.String()))
		}
	}
	return own
}
