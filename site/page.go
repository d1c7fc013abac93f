package site

import (
	"bytes"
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
	templates *template.Template
	markdown  renderer.Renderer
	mistakes  []themes.Mistake
	unparsed  bool

	path, root string // of the page; from it to the site's top folder
	slugs      prose.Slugs
}

func newWriter(g *guide.Guide, theme *themes.Theme, menu *menu) *writer {
	w := &writer{guide: g, theme: theme, menu: menu, markdown: newRenderer()}
	w.templates = template.New("").Funcs(template.FuncMap{
		"label": w.label, "text": w.text, "blocks": w.blocks, "href": w.href, "links": w.links, "code": exampleCode,
		"only":   func(rows []guide.Row, keys ...string) []guide.Row { return pick(rows, keys, true) },
		"except": func(rows []guide.Row, keys ...string) []guide.Row { return pick(rows, keys, false) },
	})
	for _, f := range theme.Templates {
		if _, err := w.templates.New(f.Name).Parse(w.withLabels(strings.TrimRight(string(f.Data), "\n"))); err != nil {
			w.blame(f.Name, err)
			w.unparsed = true
		}
	}
	return w
}

// withLabels puts the words of each label into a template once, which spares every page
// a third of its actions. Escaped, they are text in an element and in an attribute alike.
func (w *writer) withLabels(source string) string {
	if w.theme.Folder != "" { // a user's template may have one in a script or an address
		return source
	}
	parts := strings.Split(source, `{{label "`)
	for i := 1; i < len(parts); i++ {
		key, rest, _ := strings.Cut(parts[i], `"}}`)
		parts[i] = strings.ReplaceAll(escape(w.guide.Labels.Get(key)), "{", "&#123;") + rest
	}
	return strings.Join(parts, "")
}

func pick(rows []guide.Row, keys []string, listed bool) []guide.Row {
	return slices.DeleteFunc(slices.Clone(rows), func(r guide.Row) bool { return slices.Contains(keys, r.Key) != listed })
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

var rightToLeft = []string{"ar", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi"}

func (w *writer) write(p *page) {
	g := w.guide
	w.path, w.root, w.slugs = p.path, strings.Repeat("../", strings.Count(p.path, "/")), prose.Slugs{}
	p.body = string(w.execute(p.kind+".html", p.content, 8<<10))
	f := frame{Guide: g, Kind: p.kind, Title: p.title, Description: p.description, Root: w.root, Canonical: canonical(g, p.path),
		Language: g.Language, Direction: "ltr", Body: template.HTML(p.body), Menu: w.menu.around(p.entry), Previous: p.previous, Next: p.next}
	if f.Language == "" {
		f.Language = "en"
	}
	if language, _, _ := strings.Cut(strings.ToLower(f.Language), "-"); slices.Contains(rightToLeft, language) {
		f.Direction = "rtl"
	}
	if p.kind == "field" || p.kind == "chapter" {
		f.Outline = outline(p.body)
	}
	p.html = append(w.execute("layout.html", f, len(p.body)+8<<10), '\n')
}

func (w *writer) execute(name string, content any, size int) []byte {
	if w.unparsed {
		return nil
	}
	b := bytes.NewBuffer(make([]byte, 0, size))
	if err := w.templates.ExecuteTemplate(b, name, content); err != nil {
		w.blame(name, err)
	}
	return b.Bytes()
}

var (
	templateError = lazy.Regexp(`(?s)^(?:html/)?template: ?([^: ]+):(?:(\d+):)?(?:\d+:)? ?(?:executing "[^"]*" at )?(.*)`)
	failedCall    = lazy.Regexp(`^<.*>: (?:error calling label: )?(there is no )`)
	unknownName   = lazy.Regexp(`can't evaluate field (\w+) in type .*`)
)

// blame turns an error of Go's templates into a mistake in the file that it names.
func (w *writer) blame(name string, err error) {
	line, cause := 1, err.Error()
	if m := templateError().FindStringSubmatch(cause); m != nil {
		name, cause = m[1], unknownName().ReplaceAllString(m[3], "there is no .$1 here")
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
	mistake := file.Mistake(line, "This template cannot be used: "+cause+".", "Compare it with the built-in one; the manual's page on themes lists what each can use.")
	if !slices.Contains(w.mistakes, mistake) {
		w.mistakes = append(w.mistakes, mistake)
	}
}
