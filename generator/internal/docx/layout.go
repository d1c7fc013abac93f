package docx

// The chapters and fields, under the headings and labels that the Markdown guide has.

import (
	"slices"
	"strconv"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

func (w *writer) body() {
	if w.Introduction != nil {
		w.chapter(w.Introduction)
	}
	for _, c := range w.Before {
		w.chapter(c)
	}
	for _, e := range w.Entries {
		w.field(e)
	}
	for _, c := range w.After {
		w.chapter(c)
	}
}

func headingStyle(level int) string {
	return "Heading" + strconv.Itoa(min(level, prose.DeepestHeading))
}

// heading writes a heading. Links to the refs lead to it.
func (w *writer) heading(level int, title string, refs ...guide.Ref) {
	w.level = level
	followsContents := len(w.contents) == 0
	w.startParagraph(&place{style: headingStyle(level), onNewPage: followsContents})
	if level == 1 {
		w.contents = append(w.contents, guide.Heading{Ref: refs[0], Title: title})
	}
	w.mark(refs...)
	w.run(title, look{})
	w.endParagraph()
}

func (w *writer) chapter(c *guide.Chapter) {
	w.heading(1, c.Title, c.Ref)
	w.page = c.Ref.Page
	w.slugs = prose.Slugs{}
	for _, b := range c.Blocks {
		switch {
		case b.Heading != nil:
			w.heading(2, b.Heading.Title, b.Heading.Ref)
		case b.Table != nil:
			w.table(b.Table)
		case b.Example != nil:
			w.example(*b.Example)
		case b.Entry != nil:
			w.part(2, b.Entry)
		case b.Text != nil:
			w.text(b.Text, onPage(bodyStyle))
		}
		w.bullets(b.List, onPage(bodyStyle))
		w.rules(b.Rules)
	}
	w.page = ""
}

func (w *writer) field(e *guide.Entry) {
	w.heading(1, e.Name, e.Ref)
	w.heading(2, w.Labels.Get("about"))
	about := guide.Unbrief(e.About)
	if e.Group != "" { // the contents cannot show groups, since Word makes them from the headings
		about = append(about, guide.Row{Label: w.Labels.Get("group"), Items: []guide.Text{guide.Plain(e.Group)}})
	}
	w.facts(about)
	if len(e.Usage)+len(e.Examples)+len(e.Rules) > 0 {
		w.heading(2, w.Labels.Get("usage"))
		w.facts(guide.Unbrief(e.Usage))
		w.valuesExamplesAndRules(e)
	}
	if len(e.Subelements) > 0 {
		w.heading(2, w.Labels.Get("subelements"))
		w.partsOf(3, e.SubelementTable, e.Subelements)
	}
	if len(e.Attributes) > 0 {
		w.heading(2, w.Labels.Get("attributes"))
		w.partsOf(3, e.AttributeTable, e.Attributes)
	}
}

// partsOf writes the table of an entry's subelements or attributes, and then those of which there is more to tell.
func (w *writer) partsOf(level int, table *guide.Table, parts []*guide.Entry) {
	for _, part := range parts {
		if !part.HasDetails() {
			w.mark(part.Ref)
		}
	}
	w.table(table)
	for _, part := range parts {
		if part.HasDetails() {
			w.part(level, part)
		}
	}
}

// part writes a subelement or an attribute under a heading of its own.
func (w *writer) part(level int, e *guide.Entry) {
	w.heading(level, e.Name, e.Ref)
	w.facts(e.Details())
	w.valuesExamplesAndRules(e)
	if len(e.Attributes) > 0 {
		w.label("attributes")
		w.partsOf(level+1, e.AttributeTable, e.Attributes)
	}
	if len(e.Subelements) > 0 {
		w.label("subelements")
		w.partsOf(level+1, e.SubelementTable, e.Subelements)
	}
}

// valuesExamplesAndRules writes what needs the whole width of the page, and so follows the table of facts.
func (w *writer) valuesExamplesAndRules(e *guide.Entry) {
	if e.Values != nil {
		w.label("values")
		w.table(e.Values)
	}
	if len(e.Examples) > 0 {
		w.label("examples")
	}
	for _, example := range e.Examples {
		w.example(example)
	}
	if len(e.Rules) > 0 {
		w.label("rules")
	}
	w.rules(e.Rules)
}

func (w *writer) label(key string) { w.paragraph("Label", w.Labels.Get(key)) }

// labelled writes a text after its label, outside a table.
func (w *writer) labelled(label string, t guide.Text, at place) {
	w.startParagraph(&at)
	w.run(label+": ", look{bold: true})
	w.text(t, at)
}

func (w *writer) example(e guide.Example) {
	caption := onPage("Caption")
	if e.Mark != "" {
		w.startParagraph(&caption)
		w.run(e.Mark+". ", look{bold: true})
	}
	w.text(e.Caption, caption)
	style := codeStyle
	if e.Invalid {
		style = "IncorrectCode"
	}
	w.code(e.Code, onPage(style))
}

func (w *writer) rules(rules []guide.Rule) {
	for _, r := range rules {
		note := guide.Text{{Style: guide.Remark, Text: w.Labels.Get(r.Severity) + ", " + r.ID}}
		w.text(slices.Concat(r.Sentence, note), onPage(bodyStyle).item(bulletList))
		underRule := place{style: foldedStyle, width: textWidth, depth: 1}
		for _, row := range r.Folded {
			for _, item := range row.Items {
				w.labelled(row.Label, item, underRule)
			}
		}
	}
}

func (w *writer) bullets(items []guide.Text, at place) {
	for _, item := range items {
		w.text(item, at.item(bulletList))
	}
}
