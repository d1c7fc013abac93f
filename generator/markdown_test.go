package generator

import (
	"bytes"
	"html"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"fieldguide/fields"
	"fieldguide/internal/prose"
	"fieldguide/themes"
)

// Each built-in guide, read as GitHub reads it, has no dead link or empty part, and no raw HTML but its folded rows.
func TestGuidesAreSoundMarkdown(t *testing.T) {
	hollow := regexp.MustCompile(`(?m)^ *- *$|^- \*\*[^*]+:\*\*\n(?:[^ \n]|\n[^ ])|^(##|###) .*\n\n(?:## |\[Back)|^### .*\n\n### |&lt;|[ \t]$`)
	for _, name := range fields.Builtins() {
		project := open(t, name)
		for _, format := range []string{"core", "markdown"} {
			source := export(t, project, format)
			d := prose.Document{Source: source, Root: goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser().Parse(text.NewReader(source))}
			slugs := prose.Slugs{}
			prose.Each(d, func(h *ast.Heading) { slugs.Next(d.Words(h)) })
			prose.Each(d, func(n ast.Node) {
				if link, ok := n.(*ast.Link); ok && link.Destination[0] == '#' && slugs[string(link.Destination[1:])] == 0 {
					t.Errorf("%s %s: dead link %s", name, format, link.Destination)
				}
				if n.Kind() == ast.KindRawHTML || n.Kind() == ast.KindHTMLBlock && !isFolded(n, source) {
					t.Errorf("%s %s: raw HTML in %q", name, format, d.Words(n.Parent()))
				}
			})
			if fault := hollow.Find(source); fault != nil {
				t.Errorf("%s %s: %q", name, format, fault)
			}
		}
	}
}

func isFolded(n ast.Node, source []byte) bool {
	return n.Kind() == ast.KindHTMLBlock && bytes.HasPrefix(n.Lines().Value(source), []byte("<details><summary>"))
}

// A finding's link lands on the row, the table line or the sentence that states its rule.
func TestEachRuleIsStatedWhereItsFindingsLink(t *testing.T) {
	shownBy := map[string]string{".missing": "required|recommended", ".unwanted": "not recommended|prohibited", ".repeated": `\bno\b`}
	for _, name := range fields.Builtins() {
		for _, theme := range themes.Names() {
			project, build := buildSite(t, name, theme)
			files := siteFiles(t, build)
			for _, rule := range project.compiled.Set.Rules {
				page, anchor, _ := strings.Cut(rule.See, "#")
				shown := lineWithID(files[page], anchor)
				wanted := shownBy[path.Ext(rule.ID)]
				if shown == "" || !regexp.MustCompile(wanted).MatchString(shown) {
					t.Errorf("%s in %s: %s lands on %q", name, theme, rule.ID, shown)
				}
				if len(rule.Values) == 1 && !strings.Contains(shown, rule.Values[0]) {
					t.Errorf("%s in %s: %s lands on %q, without its value", name, theme, rule.ID, shown)
				}
			}
		}
	}
}

// lineWithID returns the words of a page from an id to the end of its line, where each row ends.
func lineWithID(page, id string) string {
	_, after, _ := strings.Cut(page, ` id="`+id+`">`)
	line, _, _ := strings.Cut(after, "\n")
	return strings.TrimSpace(html.UnescapeString(htmlTag.ReplaceAllString(line, " ")))
}
