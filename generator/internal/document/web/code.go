package web

import (
	"strings"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

var codeLanguage = lazy.Regexp(`\b(?:language|lang|highlight)-(\w+)`)

func (r *reader) code(n *html.Node) []document.Block {
	var text strings.Builder
	r.writeCode(&text, n)
	block := document.Block{Kind: document.Code, Place: r.place, Code: strings.Trim(text.String(), "\n")}
	if unitext.IsBlank(block.Code) {
		return nil
	}
	// Highlighters name the language on the <code>, the <pre> or one of two wrappers.
	for _, named := range []*html.Node{n.FirstChild, n, n.Parent, n.Parent.Parent} {
		if named == nil {
			continue
		}
		match := codeLanguage().FindStringSubmatch(attribute(named, "class"))
		if match != nil {
			block.Language = match[1]
			break
		}
	}
	return []document.Block{block}
}

func (r *reader) writeCode(text *strings.Builder, n *html.Node) {
	for child := range n.ChildNodes() {
		switch {
		case child.Type == html.TextNode:
			text.WriteString(strings.ReplaceAll(child.Data, "\u00A0", " "))
		case is(child, "br"):
			text.WriteString("\n")
		case child.Type == html.ElementNode && !r.isUnseen(child):
			r.writeCode(text, child)
			if blockTags[child.Data] && !strings.HasSuffix(text.String(), "\n") {
				text.WriteString("\n")
			}
		}
	}
}
