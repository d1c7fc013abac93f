// Package markdown lays a guide out as one document in GitHub's Markdown.
package markdown

import (
	"strconv"
	"strings"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// Render returns the guide as Markdown, in the layout of a built-in theme.
func Render(g *guide.Guide, theme string) []byte {
	p := &printer{Guide: g, terms: theme == "terms", anchors: map[guide.Ref]string{}}
	p.document() // to learn the anchors
	p.final = true
	p.document()
	return p.bytes()
}

// latest stands for the last heading that has no Ref of its own. Links to parts without a heading lead there.
var latest = guide.Ref{Anchor: ":latest"}

func (p *printer) label(key string) string { return p.Labels.Get(key) }

func (p *printer) document() {
	p.slugs = prose.Slugs{}
	p.pageSlugs = prose.Slugs{}
	p.heading(1, p.Title, guide.Ref{Page: guide.HomePage})
	if p.Logo != "" {
		p.block("!" + link(p.Organization, p.Logo))
	}
	p.rows(0, p.About)
	if p.Introduction != nil {
		p.chapter(p.Introduction)
	}
	p.contents()
	for _, c := range p.Before {
		p.section(func() { p.chapter(c) })
	}
	for _, e := range p.Entries {
		p.section(func() { p.field(e) })
	}
	for _, c := range p.After {
		p.section(func() { p.chapter(c) })
	}
}

func (p *printer) section(body func()) {
	p.block("---")
	body()
	p.block(link(p.label("back to contents"), p.to(guide.Contents())))
}

func (p *printer) contents() {
	p.heading(2, p.label("contents"), guide.Contents())
	chapters := func(list []*guide.Chapter) {
		for _, c := range list {
			p.item(0, link(c.Title, p.to(c.Ref)))
		}
	}
	chapters(p.Before)
	number := 0
	for _, group := range guide.Groups(p.Entries) {
		p.gap()
		if group.Name != "" {
			p.block(bold(group.Name))
		}
		for _, e := range group.Entries {
			number++
			p.line(md(strconv.Itoa(number)) + ". " + link(e.Name, p.to(e.Ref)))
		}
	}
	if len(p.After) > 0 {
		p.block(bold(p.label("appendices")))
		chapters(p.After)
	}
}

func bold(s string) md { return "**" + escape(s) + "**" }

func (p *printer) chapter(c *guide.Chapter) {
	p.heading(2, c.Title, c.Ref)
	p.page = c.Ref.Page
	p.pageSlugs = prose.Slugs{}
	for _, b := range c.Blocks {
		p.gap()
		switch {
		case b.Heading != nil:
			p.heading(3, b.Heading.Title, b.Heading.Ref)
		case b.Table != nil:
			p.table(b.Table, 0)
		case b.Example != nil:
			p.block(p.example(*b.Example))
		case b.Entry != nil && p.terms:
			p.term(3, b.Entry)
		case b.Entry != nil:
			p.part(3, b.Entry)
		case b.Text != nil:
			p.block(p.text(b.Text))
		}
		for _, item := range append(p.texts(b.List), p.rules(b.Rules)...) {
			p.item(0, item)
		}
	}
	p.page = ""
}

func (p *printer) field(e *guide.Entry) {
	if p.terms {
		p.term(2, e)
		return
	}
	p.heading(2, e.Name, e.Ref)
	p.heading(3, p.label("about"), latest)
	p.rows(0, e.About)
	if len(e.Usage)+len(e.Examples)+len(e.Rules) > 0 {
		p.heading(3, p.label("usage"), latest)
		p.usage(0, e)
	}
	if len(e.Subelements) > 0 {
		p.heading(3, p.label("subelements"), latest)
		p.subelements(4, e)
	}
	if len(e.Attributes) > 0 {
		p.heading(3, p.label("attributes"), latest)
		p.attributes(e)
	}
}

// hasDetails reports whether there is more to tell of a part than its parent's table does.
func hasDetails(e *guide.Entry) bool {
	return len(e.Details())+len(e.Examples)+len(e.Rules)+len(e.Attributes)+len(e.Subelements) > 0 || e.Values != nil
}

func (p *printer) subelements(level int, e *guide.Entry) {
	p.table(e.SubelementTable, 0)
	here := p.anchors[latest]
	for _, sub := range e.Subelements {
		p.anchors[sub.Ref] = here // until it gets a heading of its own
		if hasDetails(sub) {
			p.part(level, sub)
		}
	}
}

// part writes a subelement, or an attribute used throughout, under a heading of its own.
func (p *printer) part(level int, e *guide.Entry) {
	p.heading(level, e.Name, e.Ref)
	p.rows(0, e.About)
	p.usage(0, e)
	if len(e.Attributes) > 0 {
		p.anchors[latest] = p.anchors[e.Ref]
		p.attributes(e)
	}
	if len(e.Subelements) > 0 {
		p.subelements(level+1, e)
	}
}

func (p *printer) attributes(e *guide.Entry) {
	p.table(e.AttributeTable, 0)
	for _, a := range e.Attributes {
		p.anchors[a.Ref] = p.anchors[latest]
		if !hasDetails(a) {
			continue
		}
		name := bold(a.Name + ":")
		about := guide.Unbrief(a.About)
		if len(about) > 0 && about[0].Key == "definition" {
			name = labelled(name, p.text(about[0].Items[0]))
			about = about[1:]
		}
		p.item(0, name)
		p.rows(1, about)
		p.usage(1, a)
	}
}

func (p *printer) usage(depth int, e *guide.Entry) {
	for _, row := range e.Usage {
		p.rows(depth, []guide.Row{row})
		if row.Key == "values" && e.Values != nil {
			p.table(e.Values, max(depth, 1))
		}
	}
	p.examplesAndRules(depth, e)
}

func (p *printer) examplesAndRules(depth int, e *guide.Entry) {
	var examples []md
	for _, example := range e.Examples {
		examples = append(examples, p.example(example))
	}
	p.list(depth, p.label("examples"), examples)
	p.list(depth, p.label("rules"), p.rules(e.Rules))
}

func (p *printer) rows(depth int, rows []guide.Row) {
	for _, row := range guide.Unbrief(rows) {
		if row.Folded {
			p.item(depth, folded(row))
			continue
		}
		if row.List {
			p.list(depth, row.Label, p.texts(row.Items))
			continue
		}
		for _, item := range p.texts(row.Items) {
			p.item(depth, labelled(bold(row.Label+":"), item))
		}
	}
}

var htmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\n", " ")

// folded returns a row that GitHub shows closed. It is HTML throughout, since Markdown is not read inside it.
func folded(row guide.Row) md {
	var items []string
	for _, item := range row.Items {
		items = append(items, "<code>"+htmlEscaper.Replace(item.String())+"</code>")
	}
	return md("<details><summary>" + htmlEscaper.Replace(row.Label) + "</summary>" + strings.Join(items, "<br>") + "</details>")
}

// labelled puts content after a label; below it, if it starts with more than a paragraph.
func labelled(label, content md) md {
	if startsWithBlock(string(content)) {
		return label + "\n\n" + content
	}
	return label + " " + content
}

func startsWithBlock(markdown string) bool {
	isList := strings.HasPrefix(markdown, "* ")
	isCode := strings.HasPrefix(markdown, "```")
	isTable := strings.HasPrefix(markdown, "|") && strings.Contains(markdown, "\n")
	return isList || isCode || isTable || blockStart().MatchString(markdown)
}

func (p *printer) list(depth int, label string, items []md) {
	if len(items) > 0 {
		p.item(depth, bold(label+":"))
	}
	for _, item := range items {
		p.item(depth+1, item)
	}
}

func (p *printer) example(e guide.Example) md {
	caption := p.text(e.Caption)
	if e.Mark != "" {
		caption = md(strings.TrimSpace(string(bold(e.Mark+".") + " " + caption)))
	}
	language := ""
	if e.IsXML {
		language = "xml"
	} else if !strings.Contains(e.Code, "\n") {
		return md(strings.TrimSpace(string(caption + " " + code(e.Code))))
	}
	return md(strings.TrimLeft(string(caption+"\n"+fenced(e.Code, language)), "\n"))
}

func (p *printer) rules(rules []guide.Rule) []md {
	var items []md
	for _, r := range rules {
		item := p.text(r.Sentence) + " (" + escape(p.label(r.Severity)) + ", " + code(r.ID) + ")"
		for _, row := range r.Folded {
			item += "\n" + folded(row)
		}
		items = append(items, item)
	}
	return items
}
