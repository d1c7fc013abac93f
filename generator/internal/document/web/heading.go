package web

import (
	"cmp"
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
)

var headingClass = lazy.Regexp(`(?i)(?:^|\s)(?:h|heading-?)([1-6])(?:\s|$)`)

// headingLevel returns 0 for an element that is no heading.
func headingLevel(n *html.Node) int {
	if is(n, headingTags...) {
		return slices.Index(headingTags, n.Data) + 1
	}
	class := headingClass().FindStringSubmatch(attribute(n, "class"))
	startsLine := is(n, "p", "div") || is(n, "span") && n.PrevSibling == nil
	if class != nil && startsLine && !holds(n, "p", "div", "table") {
		level, _ := strconv.Atoi(class[1])
		return level
	}
	if attribute(n, "role") != "heading" {
		return 0
	}
	level, _ := strconv.Atoi(attribute(n, "aria-level"))
	if level < 1 || level > len(headingTags) {
		return 2 // the role's default
	}
	return level
}

func (r *reader) heading(n *html.Node, l look, level int) []document.Block {
	var f flow
	l.inHeading = true
	r.children(&f, n, l)
	f.open.Anchor = anchorOf(n)
	return layout.Heading(f.open, level)
}

// anchorOf returns the id of a heading, of something in it, or of the section that it opens.
func anchorOf(heading *html.Node) string {
	candidates := slices.AppendSeq([]*html.Node{heading}, heading.Descendants())
	if is(heading.Parent, "section") || attribute(heading.Parent, "class") == "section" {
		candidates = append(candidates, heading.Parent)
	}
	for _, n := range candidates {
		id := cmp.Or(attribute(n, "id"), attribute(n, "name"))
		if id != "" {
			return id
		}
	}
	return ""
}
