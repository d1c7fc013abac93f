package site

import (
	"html"
	"strings"
	"sync"

	"github.com/alecthomas/chroma/v2"
)

// Importing chroma's own lexers would add some 35 ms to every start, for one language.
var xmlLexer = sync.OnceValue(func() chroma.Lexer {
	return chroma.MustNewLexer(&chroma.Config{Name: "XML", DotAll: true}, func() chroma.Rules {
		return chroma.Rules{
			"root": {
				{Pattern: `[^<]+`, Type: chroma.Text},
				{Pattern: `<!--.*?(-->|\z)`, Type: chroma.Comment},
				{Pattern: `<!\[CDATA\[.*?(\]\]>|\z)`, Type: chroma.Text},
				{Pattern: `<[?!][^>]*>?`, Type: chroma.CommentPreproc},
				{Pattern: `</?[^\s<>/]+/?>`, Type: chroma.NameTag},
				{Pattern: `</?[^\s<>/]+`, Type: chroma.NameTag, Mutator: chroma.Push("tag")},
				{Pattern: `<`, Type: chroma.Text},
			},
			"tag": {
				{Pattern: `/?>`, Type: chroma.NameTag, Mutator: chroma.Pop(1)},
				{Pattern: `"[^"]*"|'[^']*'`, Type: chroma.LiteralString},
				{Pattern: `[^>"'/]+|.`, Type: chroma.NameAttribute},
			},
		}
	})
})

// highlight returns XML as HTML, with chroma's classes on its parts.
func highlight(xml string) string {
	tokens, err := chroma.Tokenise(xmlLexer(), nil, xml)
	if err != nil { // its expressions gave up on this text
		return html.EscapeString(xml)
	}
	var b strings.Builder
	for _, t := range tokens {
		if t.Type == chroma.Text {
			writeValue(&b, t.Value)
		} else {
			b.WriteString(`<span class="` + chroma.StandardTypes[t.Type] + `">` + html.EscapeString(t.Value) + "</span>")
		}
	}
	return b.String()
}

// writeValue writes an element's text with each line in a span, which the styles keep in one piece.
func writeValue(b *strings.Builder, text string) {
	for line := range strings.Lines(text) {
		value := strings.TrimSpace(line)
		if value == "" {
			b.WriteString(line)
			continue
		}
		before, after, _ := strings.Cut(line, value)
		b.WriteString(before + `<span class="value">` + html.EscapeString(value) + "</span>" + after)
	}
}
