// Package site lays a guide out as a static site that works from any folder or address.
//
// Each page is the template of its kind, set in layout.html. The page for print is put together
// from the bodies of the others. Programs make a site with generator.Project.Build.
package site

import (
	"encoding/xml"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/guide"
	"fieldguide/internal/xmlwrite"
	"fieldguide/themes"
)

// The pages that every site has besides the guide's own.
const (
	homePage      = guide.HomePage
	checkPage     = "check.html"
	downloadsPage = "downloads.html"
	printPage     = "print.html"
)

// The kinds of page that hold the guide's own text.
const (
	fieldKind   = "field"
	chapterKind = "chapter"
)

// checkerScripts are loaded only by the page that checks a record.
var checkerScripts = []string{"records.js", "checker.js", "check-page.js"}

// Render returns the files of the site, or the mistakes in the theme's templates.
//
// Deprecated: only package generator can make its first argument. Use generator.Project.Build.
func Render(g *guide.Guide, theme *themes.Theme) ([]guide.File, []themes.Mistake) {
	w := newWriter(g, theme)
	if len(w.mistakes) > 0 { // a template cannot be parsed
		return nil, w.mistakes
	}
	pages := plan(g)
	for _, p := range pages {
		w.write(p)
	}
	sections := pages
	if c := g.Introduction; c != nil { // the home page shows it, but in print it is a chapter
		introduction := &page{path: c.Ref.Page, kind: chapterKind, content: c}
		w.write(introduction)
		sections = slices.Concat([]*page{introduction}, pages)
	}
	handbook := &page{path: printPage, kind: "print", title: g.Labels.Get("print version"), content: newHandbook(g, sections)}
	w.write(handbook)
	pages = append(pages, handbook)
	if len(w.mistakes) > 0 {
		return nil, w.mistakes
	}

	files := append(slices.Clone(g.Files), guide.Script("assets/search-index.js", "fieldguideIndex", searchIndex(g)))
	for _, asset := range theme.Assets {
		if g.SheetsOnly && slices.Contains(checkerScripts, asset.Name) {
			continue
		}
		files = append(files, guide.File{Path: "assets/" + asset.Name, Data: asset.Data})
	}
	for _, p := range pages {
		files = append(files, guide.File{Path: p.path, Data: p.html})
	}
	files = append(files, w.moves.files(g, pages)...)
	if g.BaseURL != "" {
		files = append(files, guide.File{Path: "sitemap.xml", Data: sitemap(g, pages)})
	}
	return files, nil
}

// page is one HTML file. Its kind names the template for its content.
type page struct {
	path, kind, title, description string
	content                        any // whatever that template takes
	entry                          int // its place among the fields
	previous, next                 *link

	body string // without the frame
	html []byte
}

func (p *page) isFieldOrChapter() bool { return p.kind == fieldKind || p.kind == chapterKind }

func (p *page) link() *link { return &link{Title: p.title, Ref: guide.Ref{Page: p.path}} }

// plan lists the pages in reading order, all but the one for print.
func plan(g *guide.Guide) []*page {
	pages := []*page{{path: homePage, kind: "home", title: g.Title, content: home{g}}}
	if g.Introduction != nil {
		pages[0].description = guide.Shorten(g.Introduction.Blocks[0].Text.String())
	}
	chapters := func(list []*guide.Chapter) {
		for _, c := range list {
			pages = append(pages, &page{path: c.Ref.Page, kind: chapterKind, title: c.Title, content: c})
		}
	}
	chapters(g.Before)
	for i, e := range g.Entries {
		pages = append(pages, &page{path: e.Ref.Page, kind: fieldKind, title: e.Name, description: e.Summary, content: e, entry: i})
	}
	chapters(g.After)
	for i := 1; i < len(pages); i++ {
		pages[i].previous = pages[i-1].link()
		pages[i-1].next = pages[i].link()
	}
	if !g.SheetsOnly {
		pages = append(pages, &page{path: checkPage, kind: "check", title: g.Labels.Get("check a record"), content: g})
	}
	return append(pages, &page{path: downloadsPage, kind: "downloads", title: g.Labels.Get("downloads"), content: downloads(g)})
}

// downloads lists the files to offer. Schematron checks XML, so a guide to spreadsheets does not offer it.
func downloads(g *guide.Guide) []guide.Artifact {
	return slices.DeleteFunc(guide.Artifacts(), func(a guide.Artifact) bool { return g.SheetsOnly && path.Ext(a.File) == ".sch" })
}

// home is the content of the home page.
type home struct{ *guide.Guide }

// Groups returns the fields under their headings.
func (h home) Groups() []guide.Group { return guide.Groups(h.Entries) }

// GroupNames returns the choices of the filter by group.
func (h home) GroupNames() []string {
	var names []string
	seen := map[string]bool{"": true}
	for _, e := range h.Entries {
		if !seen[e.Group] {
			names = append(names, e.Group)
			seen[e.Group] = true
		}
	}
	return names
}

// canonical returns the public address of a page, or "" if the profile gives none.
func canonical(g *guide.Guide, path string) string {
	if g.BaseURL == "" {
		return ""
	}
	return g.BaseURL + strings.TrimPrefix(path, homePage)
}

func sitemap(g *guide.Guide, pages []*page) []byte {
	var b strings.Builder
	b.WriteString(xml.Header + `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">` + "\n")
	for _, p := range pages {
		b.WriteString("<url><loc>" + xmlwrite.Text(canonical(g, p.path)) + "</loc></url>\n")
	}
	return []byte(b.String() + "</urlset>\n")
}
