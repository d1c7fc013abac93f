package generator

import (
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"fieldguide/fields"
	"fieldguide/internal/prose"
)

// Each built-in guide, read as GitHub reads it, has no raw HTML, dead link or empty part, and states every rule.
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
				if n.Kind() == ast.KindRawHTML || n.Kind() == ast.KindHTMLBlock {
					t.Errorf("%s %s: raw HTML in %q", name, format, d.Words(n.Parent()))
				}
			})
			if fault := hollow.Find(source); fault != nil {
				t.Errorf("%s %s: %q", name, format, fault)
			}
			words := d.Words(d.Root)
			for _, rule := range project.compiled.Set.Rules {
				if format == "markdown" && rule.Kind != "blank" && !strings.Contains(words, rule.Sentence) {
					t.Errorf("%s does not say %q", name, rule.Sentence)
				}
			}
		}
	}
}
