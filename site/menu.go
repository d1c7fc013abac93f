package site

import (
	"html"
	"html/template"
	"slices"
	"strings"

	"fieldguide/internal/guide"
)

type link struct {
	Title string
	Ref   guide.Ref
}

// section is a list of links under a heading, which may be empty.
type section struct {
	Title string
	Links []link
}

// A menu lists at most this many fields, those around the current one: all of a long guide's on
// each of its pages would make the site grow with the square of their number.
const menuFields = 60

type menu struct {
	guide      *guide.Guide
	top, lower []section
	whole      []section // with all the fields
}

func chapterLinks(chapters []*guide.Chapter) []link {
	var links []link
	for _, c := range chapters {
		links = append(links, link{c.Title, c.Ref})
	}
	return links
}

func fieldSections(g *guide.Guide, entries []*guide.Entry) []section {
	var sections []section
	for _, group := range guide.Groups(entries) {
		s := section{Title: group.Name}
		if s.Title == "" {
			s.Title = g.Labels.Get("fields")
		}
		for _, e := range group.Entries {
			s.Links = append(s.Links, link{e.Name, e.Ref})
		}
		sections = append(sections, s)
	}
	return sections
}

func newMenu(g *guide.Guide) *menu {
	l := g.Labels
	to := func(title, page string) link { return link{title, guide.Ref{Page: page}} }
	top := []link{to(l.Get("home"), homePage)}
	if !g.SheetsOnly {
		top = append(top, to(l.Get("check a record"), checkPage))
	}
	top = append(top, chapterLinks(g.Before)...)
	lower := append(chapterLinks(g.After), to(l.Get("print version"), printPage), to(l.Get("downloads"), downloadsPage))
	m := &menu{guide: g, top: []section{{Links: top}}, lower: []section{{Title: l.Get("appendices"), Links: lower}}}
	m.whole = slices.Concat(m.top, fieldSections(g, g.Entries), m.lower)
	return m
}

// around returns the menu for the page of the field with an index.
func (m *menu) around(entry int) []section {
	all := m.guide.Entries
	if len(all) <= menuFields {
		return m.whole
	}
	from := min(max(entry-menuFields/2, 0), len(all)-menuFields)
	rest := section{Links: []link{{m.guide.Labels.Get("all fields"), guide.Contents()}}}
	return slices.Concat(m.top, []section{rest}, fieldSections(m.guide, all[from:from+menuFields]), m.lower)
}

// links writes a list of links. Every page has a long one, which a template would make slow.
func (w *writer) links(links []link) template.HTML {
	if len(links) == 0 {
		return ""
	}
	var b strings.Builder
	b.WriteString("<ul>")
	for _, l := range links {
		b.WriteString(`<li><a href="`)
		b.WriteString(escape(string(w.href(l.Ref))))
		if l.Ref == (guide.Ref{Page: w.path}) {
			b.WriteString(`" aria-current="page`)
		}
		b.WriteString(`">`)
		b.WriteString(escape(l.Title))
		b.WriteString("</a></li>")
	}
	b.WriteString("</ul>")
	return template.HTML(b.String())
}

// outline finds the sections of a page in its HTML, so that it holds for any template.
func outline(body string) []link {
	var links []link
	for _, heading := range strings.Split(body, `<h2 id="`)[1:] {
		id, rest, _ := strings.Cut(heading, `"`)
		rest, _, _ = strings.Cut(rest, "</h2>")
		var title strings.Builder
		for part := range strings.SplitSeq(rest, "<") {
			_, words, _ := strings.Cut(part, ">")
			title.WriteString(words)
		}
		links = append(links, link{html.UnescapeString(title.String()), guide.Ref{Anchor: html.UnescapeString(id)}})
	}
	if len(links) < 2 { // one section needs no outline
		return nil
	}
	return links
}
