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
		included[p.path] = included[p.path] || p.kind == "field" || p.kind == "chapter"
	}
	for _, p := range pages {
		if p.kind == "field" || p.kind == "chapter" {
			h.Sections = append(h.Sections, handbookSection{sectionID(p.path), p.kind, rehome(p.body, p.path, included)})
		}
	}
	h.Contents = slices.Concat([]section{{Links: chapterLinks(g.Chapters()[:len(g.Chapters())-len(g.After)])}}, fieldSections(g, g.Entries),
		[]section{{g.Labels.Get("appendices"), chapterLinks(g.After)}})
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
	b.Grow(len(body) + len(body)/8)
	for {
		before, rest, found := strings.Cut(body, `="`)
		if b.WriteString(before); !found {
			return template.HTML(b.String())
		}
		var value string
		value, body, _ = strings.Cut(rest, `"`)
		switch attribute := before[strings.LastIndexAny(before, " \n")+1:]; attribute {
		case "id":
			value = from + ":" + value
		case "href", "src":
			value = relink(value, from, included)
		}
		b.WriteString(`="` + value + `"`)
	}
}

func relink(url, from string, included map[string]bool) string {
	page, anchor, anchored := strings.Cut(url, "#")
	if strings.Contains(page, ":") || strings.HasPrefix(page, "/") {
		return url
	}
	if page = path.Join(path.Dir(from), page); strings.HasPrefix(url, "#") {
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
