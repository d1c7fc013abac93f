package site

import (
	"html/template"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/guide"
)

// handbook is the content of the page for print: the bodies of the other pages, one after another.
type handbook struct {
	Guide    *guide.Guide
	Contents []section
	Sections []handbookSection
}

type handbookSection struct {
	ID, Kind string
	Body     template.HTML
}

func newHandbook(g *guide.Guide, pages []*page) handbook {
	h := handbook{Guide: g}
	included := map[string]bool{homePage: true}
	for _, p := range pages {
		if p.isFieldOrChapter() {
			included[p.path] = true
		}
	}
	for _, p := range pages {
		if p.isFieldOrChapter() {
			h.Sections = append(h.Sections, handbookSection{ID: sectionID(p.path), Kind: p.kind, Body: rehome(p.body, p.path, included)})
		}
	}
	chapters := g.Chapters()
	opening := section{Links: chapterLinks(chapters[:len(chapters)-len(g.After)])}
	appendices := section{Title: g.Labels.Get("appendices"), Links: chapterLinks(g.After)}
	h.Contents = slices.Concat([]section{opening}, fieldSections(g, g.Entries), []section{appendices})
	for _, s := range h.Contents {
		for i, l := range s.Links {
			s.Links[i].Ref = guide.Ref{Anchor: sectionID(l.Ref.Page)}
		}
	}
	return h
}

// sectionID returns the id of a page's section. That of the home page is taken by the cover.
func sectionID(page string) string {
	if page == homePage {
		return ":introduction"
	}
	return page
}

// rehome moves a page's HTML into the handbook: each id gets the page's path in front, and links
// to included pages become links within. Authors' text cannot be mistaken for an attribute here,
// since its quotes are escaped.
func rehome(body, from string, included map[string]bool) template.HTML {
	var b strings.Builder
	b.Grow(len(body) + strings.Count(body, ` id="`)*len(from+":"))
	for {
		before, rest, found := strings.Cut(body, `="`)
		b.WriteString(before)
		if !found {
			return template.HTML(b.String())
		}
		var value string
		value, body, _ = strings.Cut(rest, `"`)
		attribute := before[strings.LastIndexAny(before, " \n")+1:]
		switch attribute {
		case "id":
			value = from + ":" + value
		case "href", "src":
			value = relink(value, from, included)
		}
		b.WriteString(`="` + value + `"`)
	}
}

// relink returns where an address on a page leads from the handbook, which is in the top folder.
func relink(url, from string, included map[string]bool) string {
	page, anchor, anchored := strings.Cut(url, "#")
	if strings.Contains(page, ":") || strings.HasPrefix(page, "/") {
		return url
	}
	page = path.Join(path.Dir(from), page)
	if strings.HasPrefix(url, "#") {
		page = from
	}
	switch {
	case included[page] && anchored:
		return "#" + page + ":" + anchor
	case included[page]:
		return "#" + page
	}
	return page
}
