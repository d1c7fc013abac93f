package describe

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

const changesPage = "changes.html"

// effectLabels gives the order in which changes are listed, and the label above each sort.
var effectLabels = []struct {
	effect fields.Effect
	key    string
}{
	{fields.Stricter, "stricter changes"},
	{fields.Looser, "looser changes"},
	{fields.Wording, "wording changes"},
}

// history returns the chapter of what changed in each edition. It also says in each entry when that
// last changed, and gives the guide its moves.
func (d *describer) history() *guide.Chapter {
	editions := editionsOf(d.Profile)
	d.guide.Moves = d.moves(editions)

	var blocks []guide.Block
	anchors := guide.Names{}
	lastChanged := map[string]guide.Text{} // by the id of a field of the record
	for _, e := range editions {
		title := d.editionTitle(e)
		heading := &guide.Heading{Ref: guide.Ref{Page: changesPage, Anchor: anchors.Take(title)}, Title: title}
		subjects := e.subjects()
		blocks = append(blocks, guide.Block{Heading: heading}, guide.Block{Text: guide.Prose(e.note)}, guide.Block{Text: d.comparison(e)})
		blocks = append(blocks, d.changeLists(e, subjects)...)

		for _, s := range subjects {
			if s.today != nil && lastChanged[topID(s.today.ID)] == nil {
				lastChanged[topID(s.today.ID)] = d.whenChanged(e, heading)
			}
		}
	}
	for _, entry := range d.guide.Entries {
		entry.About = d.withRow(entry.About, "last changed", lastChanged[entry.ID])
	}
	return d.chapter(changesPage, "what changed", blocks...)
}

// topID returns the start of a dotted id: the id of the field on whose page it is.
func topID(id string) string {
	top, _, _ := strings.Cut(id, ".")
	return top
}

func (d *describer) editionTitle(e *edition) string {
	switch {
	case e.version != "" && e.updated != "":
		return d.Labels.Get("edition with date", e.version, e.updated)
	case e.version != "":
		return d.Labels.Get("edition by version", e.version)
	case e.updated != "":
		return d.Labels.Get("edition by date", e.updated)
	case e.profile == d.Profile:
		return d.label("current edition")
	}
	return d.Labels.Get("edition by number", strconv.Itoa(e.number))
}

// comparison says what the lists of an edition's changes do not: that there are none, or that they span several editions.
func (d *describer) comparison(e *edition) guide.Text {
	switch {
	case e.base == nil && e.profile == d.Profile:
		return d.Say("edition not compared")
	case e.base == nil:
		return nil
	case len(e.changes) == 0:
		return d.Say("no changes since", guide.Plain(d.editionTitle(e.base)))
	case e.followsGap():
		return d.Say("changes since", guide.Plain(d.editionTitle(e.base)))
	}
	return nil
}

// whenChanged names the edition in which a change was made, with a link to its heading.
func (d *describer) whenChanged(e *edition, heading *guide.Heading) guide.Text {
	if e.followsGap() {
		return guide.To(d.Labels.Get("changed after", d.editionTitle(e.base)), heading.Ref)
	}
	return guide.To(heading.Title, heading.Ref)
}

func (d *describer) changeLists(e *edition, subjects []subject) []guide.Block {
	var blocks []guide.Block
	for _, sort := range effectLabels {
		var list []guide.Text
		for i, c := range e.changes {
			if c.Effect == sort.effect {
				list = append(list, d.linked(withoutMarkup(c.Text, e.rulesOf(subjects[i])), subjects[i]))
			}
		}
		if len(list) > 0 {
			blocks = append(blocks, guide.Block{Text: d.Say(sort.key)}, guide.Block{List: list})
		}
	}
	return blocks
}

// rulesOf returns the rules that a change can be about: the subject's or the record's, before and after.
func (e *edition) rulesOf(s subject) []*fields.Rule {
	if s.then == nil {
		return slices.Concat(e.profile.Rules, e.base.profile.Rules)
	}
	return slices.Concat(s.then.Rules, e.oldRules[s.then.ID])
}

// withoutMarkup returns a change in bare words. One about a rule ends with the rule's message, which
// is Markdown, and whose links may lead to what the guide no longer has.
func withoutMarkup(change string, rules []*fields.Rule) string {
	for _, rule := range rules {
		if start, ok := strings.CutSuffix(change, rule.Message); ok {
			return start + prose.Plain(rule.Message)
		}
	}
	return change
}

// linked makes a link of the field's name in a change.
func (d *describer) linked(change string, s subject) guide.Text {
	if s.today == nil {
		return guide.Plain(change)
	}
	name := s.then.Trail()
	before, after, ok := strings.Cut(change, name)
	if !ok {
		return guide.Plain(change)
	}
	return slices.Concat(guide.Plain(before), guide.To(name, d.Ref(s.today)), guide.Plain(after))
}
