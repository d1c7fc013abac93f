package guide

import (
	"net/url"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"fieldguide/internal/prose"
)

// Artifact is a file that a build writes beside the site.
type Artifact struct {
	File   string
	Format string // as the export command calls it
}

// Artifacts lists what a build writes beside the site.
func Artifacts() []Artifact {
	return []Artifact{{"guide.docx", "docx"}, {"guide.md", "markdown"}, {"core-guide.md", "core"}, {"rules.json", "rules"},
		{"rules.sch", "schematron"}, {"rules-xslt1.sch", "schematron-xslt1"}, {"template.xlsx", "xlsx"}}
}

// IsArtifact reports whether a build writes a file of that name.
func IsArtifact(file string) bool {
	return slices.ContainsFunc(Artifacts(), func(a Artifact) bool { return a.File == file })
}

// Anchor returns where a link to "#anchor" leads.
func (g *Guide) Anchor(anchor string) (Ref, bool) {
	if decoded, err := url.PathUnescape(anchor); err == nil {
		anchor = decoded
	}
	ref, ok := g.Anchors[anchor]
	if !ok {
		ref, ok = g.Anchors[strings.ToLower(anchor)]
	}
	return ref, ok
}

// Follow returns where a link in prose leads: to a spot in the guide, to a file published with it
// (as a Ref too), or to a URL. Both are empty for a link that is to be left out.
func (g *Guide) Follow(destination string) (ref Ref, external string) {
	if anchor, ok := strings.CutPrefix(destination, "#"); ok {
		ref, _ = g.Anchor(anchor)
	} else if !prose.IsExternal(destination) {
		ref.Page = g.Images[destination]
	} else if prose.IsSafe(destination) {
		external = destination
	}
	return ref, external
}

// Headings returns the chapter's sections, those in its prose too.
func (c *Chapter) Headings() []Heading {
	var headings []Heading
	slugs := prose.Slugs{}
	for _, b := range c.Blocks {
		if b.Heading != nil {
			headings = append(headings, *b.Heading)
		}
		for _, s := range b.Text {
			if s.Style == Markdown && !prose.IsPlain(s.Text) {
				d := prose.Parse(s.Text)
				prose.Each(d, func(h *ast.Heading) {
					title := d.Words(h)
					headings = append(headings, Heading{Ref{c.Ref.Page, slugs.Next(title)}, title})
				})
			}
		}
	}
	return headings
}
