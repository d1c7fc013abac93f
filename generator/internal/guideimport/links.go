package guideimport

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/prose"
)

// A link within the old guide names a heading or a file that the new one will not have. It is led
// to the field or the page that took its place, and becomes plain text if there is none.

// findTargets notes the names under which links may know each field and chapter.
func (im *importer) findTargets() {
	im.targets = map[string]string{}
	offer := func(name, anchor string) {
		if slug := prose.Slug(name); slug != "" && im.targets[slug] == "" {
			im.targets[slug] = anchor
		}
	}
	var top []*node
	for _, n := range im.nodes {
		if n.field.Parent == nil && !n.isBareAttribute() {
			top = append(top, n)
		}
	}
	// The first to offer a name keeps it, so the surest names come first.
	for _, n := range top {
		offer(strings.TrimPrefix(n.anchor, "#"), n.field.ID)
	}
	for _, n := range top {
		offer(n.name, n.field.ID)
		offer(n.field.Name, n.field.ID)
	}
	for _, c := range im.guide.Chapters {
		if im.becomesPage(c) {
			offer(c.Title, prose.Slug(c.Title))
		}
	}
	for _, n := range top {
		offer(pageName(filepath.ToSlash(n.place.File)), n.field.ID)
	}
}

// pageName returns "title" for ../fields/title.html, and for /fields/title/.
func pageName(address string) string {
	name := path.Base(address)
	return strings.TrimSuffix(name, path.Ext(name))
}

// target returns where a link leads in the new guide, or "".
func (im *importer) target(span document.Span) string {
	if span.Link == "" || prose.IsExternal(span.Link) && !strings.HasPrefix(span.Link, "/") {
		return span.Link
	}
	page, fragment, _ := strings.Cut(span.Link, "#")
	anchor := im.targets[prose.Slug(fragment)]
	if page != "" {
		anchor = cmp.Or(im.targets[prose.Slug(pageName(page))], anchor)
	}
	anchor = cmp.Or(anchor, im.targets[prose.Slug(span.Text)])
	if anchor == "" {
		im.account.unlink(span.Link)
		return ""
	}
	return "#" + anchor
}

// markdown returns blocks as the prose of a profile.
func (im *importer) markdown(blocks []document.Block) string {
	return document.Markdown(mapText(blocks, func(text document.Text) document.Text {
		text = slices.Clone(text)
		for i, span := range text {
			text[i].Link = im.target(span)
		}
		return text
	}))
}
