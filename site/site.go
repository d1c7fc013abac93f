// Package site lays a guide out as a static site that works from any folder or address, and
// previews it on this computer.
package site

import (
	"encoding/xml"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"fieldguide/internal/guide"
	"fieldguide/themes"
)

// The pages that every site has besides the guide's own.
const (
	homePage      = "index.html"
	checkPage     = "check.html"
	downloadsPage = "downloads.html"
	printPage     = "print.html"
)

// Render returns the files of the site, or the mistakes in the theme's templates.
func Render(g *guide.Guide, theme *themes.Theme) ([]guide.File, []themes.Mistake) {
	pages := plan(g)
	menu := newMenu(g)
	writers := make([]*writer, min(runtime.GOMAXPROCS(0), 1+len(pages)/16))
	var wg sync.WaitGroup
	var taken atomic.Int64
	for i := range writers {
		wg.Go(func() {
			writers[i] = newWriter(g, theme, menu)
			for n := taken.Add(1) - 1; n < int64(len(pages)); n = taken.Add(1) - 1 {
				writers[i].write(pages[n])
			}
		})
	}
	index := searchIndex(g)
	wg.Wait()
	sections := pages
	if c := g.Introduction; c != nil { // on the home page, it is not a chapter
		sections = append([]*page{{path: c.Ref.Page, kind: "chapter", content: c}}, pages...)
		writers[0].write(sections[0])
	}
	handbook := &page{path: printPage, kind: "print", title: g.Labels.Get("print version"), content: newHandbook(g, sections)}
	writers[0].write(handbook)
	pages = append(pages, handbook)

	var mistakes []themes.Mistake
	for _, w := range writers {
		mistakes = append(mistakes, w.mistakes...)
	}
	if len(mistakes) > 0 {
		return nil, mistakes
	}
	files := append(slices.Clone(g.Files),
		guide.File{Path: "assets/search-index.js", Data: script("fieldguideIndex", index)})
	for _, asset := range theme.Assets {
		files = append(files, guide.File{Path: "assets/" + asset.Name, Data: asset.Data})
	}
	for _, p := range pages {
		files = append(files, guide.File{Path: p.path, Data: p.html})
	}
	if g.BaseURL != "" {
		files = append(files, guide.File{Path: "sitemap.xml", Data: sitemap(g, pages)})
	}
	return files, nil
}

// Rules returns the file from which the site's checker takes a rule file.
func Rules(ruleFile []byte) guide.File {
	return guide.File{Path: "assets/rules.js", Data: script("fieldguideRules", ruleFile)}
}

// script wraps JSON as a script, since a page opened from a file may load scripts but not fetch data.
func script(name string, json []byte) []byte {
	return slices.Concat([]byte("window."+name+" = "), json, []byte(";\n"))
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

func plan(g *guide.Guide) []*page {
	pages := []*page{{path: homePage, kind: "home", title: g.Title, content: home{g}}}
	if g.Introduction != nil {
		pages[0].description = guide.Shorten(g.Introduction.Blocks[0].Text.String())
	}
	chapters := func(list []*guide.Chapter) {
		for _, c := range list {
			pages = append(pages, &page{path: c.Ref.Page, kind: "chapter", title: c.Title, content: c})
		}
	}
	chapters(g.Before)
	for i, e := range g.Entries {
		pages = append(pages, &page{path: e.Ref.Page, kind: "field", title: e.Name, description: e.Summary, content: e, entry: i})
	}
	chapters(g.After)
	for i := 1; i < len(pages); i++ {
		before, p := pages[i-1], pages[i]
		p.previous, before.next = &link{before.title, guide.Ref{Page: before.path}}, &link{p.title, guide.Ref{Page: p.path}}
	}
	if !g.SheetsOnly {
		pages = append(pages, &page{path: checkPage, kind: "check", title: g.Labels.Get("check a record")})
	}
	return append(pages, &page{path: downloadsPage, kind: "downloads", title: g.Labels.Get("downloads"), content: guide.Artifacts()})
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
			names, seen[e.Group] = append(names, e.Group), true
		}
	}
	return names
}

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
		b.WriteString("<url><loc>" + escape(canonical(g, p.path)) + "</loc></url>\n")
	}
	return []byte(b.String() + "</urlset>\n")
}
