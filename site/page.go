package site

import (
	"bytes"
	"cmp"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/renderer"

	"fieldguide/internal/guide"
	"fieldguide/internal/labels"
	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
	"fieldguide/internal/suggest"
	"fieldguide/themes"
)

// writer writes one page at a time.
type writer struct {
	guide     *guide.Guide
	theme     *themes.Theme
	menu      *menu
	moves     movesByPage
	templates *template.Template
	markdown  renderer.Renderer
	mistakes  []themes.Mistake

	path  string // of the page being written
	root  string // from there to the site's top folder
	slugs prose.Slugs
	out   bytes.Buffer // what the latest template gave
}

func newWriter(g *guide.Guide, theme *themes.Theme) *writer {
	w := &writer{guide: g, theme: theme, menu: newMenu(g), moves: newMovesByPage(g), markdown: newRenderer()}
	w.templates = template.New("").Funcs(template.FuncMap{
		"label": w.label, "text": w.text, "blocks": w.blocks, "href": w.href, "links": w.links, "code": exampleCode,
		"only":   func(rows []guide.Row, keys ...string) []guide.Row { return pick(rows, keys, true) },
		"except": func(rows []guide.Row, keys ...string) []guide.Row { return pick(rows, keys, false) },
	})
	for _, f := range theme.Templates {
		source := strings.TrimRight(string(f.Data), "\n")
		if _, err := w.templates.New(f.Name).Parse(source); err != nil {
			w.blame(f.Name, err)
		}
	}
	return w
}

// pick returns the rows whose keys are listed, or else those whose keys are not.
func pick(rows []guide.Row, keys []string, listed bool) []guide.Row {
	var picked []guide.Row
	for _, row := range rows {
		if slices.Contains(keys, row.Key) == listed {
			picked = append(picked, row)
		}
	}
	return picked
}

type unknownLabel string

func (key unknownLabel) Error() string {
	message := `there is no label "` + string(key) + `"`
	if near, ok := suggest.Nearest(string(key), labels.Keys()); ok {
		message += `; the nearest is "` + near + `"`
	}
	return message
}

func (w *writer) label(key string) (string, error) {
	if text := w.guide.Labels.Get(key); text != "" {
		return text, nil
	}
	return "", unknownLabel(key)
}

// frame is what layout.html is given.
type frame struct {
	Guide                                     *guide.Guide
	Kind, Title, Description, Root, Canonical string
	Language, Direction                       string
	Body                                      template.HTML
	Menu                                      []section
	Outline                                   []link
	Previous, Next                            *link
}

func direction(languageTag string) string {
	if guide.IsRightToLeft(languageTag) {
		return "rtl"
	}
	return "ltr"
}

// write fills in a page's body and HTML.
func (w *writer) write(p *page) {
	w.path = p.path
	w.root = rootFrom(p.path)
	w.slugs = prose.Slugs{}
	w.execute(p.kind+".html", p.content)
	p.body = w.out.String()
	f := frame{
		Guide:       w.guide,
		Kind:        p.kind,
		Title:       p.title,
		Description: p.description,
		Root:        w.root,
		Canonical:   canonical(w.guide, p.path),
		Language:    cmp.Or(w.guide.Language, "en"),
		Direction:   direction(w.guide.Language),
		Body:        template.HTML(p.body + w.moves.script(p.path, "")),
		Menu:        w.menu.around(p.entry),
		Previous:    p.previous,
		Next:        p.next,
	}
	if p.isFieldOrChapter() {
		f.Outline = outline(p.body)
	}
	w.execute("layout.html", f)
	w.out.WriteByte('\n')
	p.html = bytes.Clone(w.out.Bytes())
}

// execute runs a template, and leaves its text in w.out.
func (w *writer) execute(name string, content any) {
	w.out.Reset()
	if err := w.templates.ExecuteTemplate(&w.out, name, content); err != nil {
		w.blame(name, err)
	}
}

// Go's templates give most of their errors only as text, so the text is all there is to read.
var (
	// templateError captures the template, the line and the cause.
	templateError = lazy.Regexp(`(?s)^(?:html/)?template: ?([^: ]+):(?:(\d+):)?(?:\d+:)? ?(?:executing "[^"]*" at )?(.*)`)
	failedCall    = lazy.Regexp(`^<.*>: (?:error calling label: )?(there is no )`)
	unknownName   = lazy.Regexp(`can't evaluate field (\w+) in type .*`)
)

// blame turns an error of Go's templates into a mistake in the file that it names.
func (w *writer) blame(name string, err error) {
	line, cause := 1, err.Error()
	if m := templateError().FindStringSubmatch(cause); m != nil {
		name = m[1]
		cause = unknownName().ReplaceAllString(m[3], "there is no .$1 here")
		if n, err := strconv.Atoi(m[2]); err == nil {
			line = n
		}
	}
	cause = failedCall().ReplaceAllString(cause, "$1")
	switch {
	case strings.Contains(cause, "unexpected EOF"):
		cause = "an {{if}}, {{with}} or {{range}} has no {{end}}"
	case strings.Contains(cause, "non-text context"):
		cause = "a tag, quote or comment is never closed"
	}
	file := themes.File{Source: name}
	if i := slices.IndexFunc(w.theme.Templates, func(f themes.File) bool { return f.Name == name }); i >= 0 {
		file = w.theme.Templates[i]
	}
	mistake := file.Mistake(line, "This template cannot be used: "+cause+".",
		"Compare it with the built-in one; the manual's page on themes lists what each can use.")
	if !slices.Contains(w.mistakes, mistake) {
		w.mistakes = append(w.mistakes, mistake)
	}
}
