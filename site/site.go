// Package site lays a guide out as HTML pages.
package site

import (
	"bytes"
	"html/template"
	"io/fs"
	"strings"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/themes"
)

type page struct {
	Guide   *guide.Guide
	Title   string
	Root    string
	Entry   *guide.Entry
	Chapter *guide.Chapter
}

// Render returns the files of the site.
func Render(g *guide.Guide) ([]guide.File, error) {
	theme, err := themes.Classic()
	if err != nil {
		return nil, err
	}
	w := newWriter(g)
	templates, err := template.New("").Funcs(template.FuncMap{"label": g.Labels.Get, "text": w.text, "href": w.href, "code": exampleCode}).ParseFS(theme, "*.html")
	if err != nil {
		return nil, err
	}
	style, err := fs.ReadFile(theme, "style.css")
	files := []guide.File{{Path: "style.css", Data: style}}
	add := func(path string, p page) {
		var b bytes.Buffer
		p.Guide, p.Root = g, strings.Repeat("../", strings.Count(path, "/"))
		if w.root, w.slugs = p.Root, (prose.Slugs{}); err == nil {
			err = templates.ExecuteTemplate(&b, "page", p)
		}
		files = append(files, guide.File{Path: path, Data: b.Bytes()})
	}
	add("index.html", page{Title: g.Title})
	for _, e := range g.Entries {
		add(e.Ref.Page, page{Title: e.Name, Entry: e})
	}
	for _, c := range g.Chapters() {
		if c != g.Introduction {
			add(c.Ref.Page, page{Title: c.Title, Chapter: c})
		}
	}
	return append(files, g.Files...), err
}
