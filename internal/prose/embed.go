package prose

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"fieldguide/internal/lazy"
)

// Host is the Markdown document that prose is placed in.
type Host struct {
	Level   int                // for the most important heading of the prose
	Heading func(title string) // is told of each heading
	// Link returns where a link or image is to lead; "" leaves only its words.
	Link func(destination string, image bool) string
}

type edit struct {
	from, to int
	text     string
}

// Embed returns prose as Markdown that reads the same inside a larger document on GitHub: tags are
// escaped, headings are moved to their level, links lead where the host says, and no fence is left open.
func Embed(markdown string, host Host) string {
	if IsPlain(markdown) {
		return markdown
	}
	d := Parse(markdown)
	var edits []edit
	Each(d, func(t *ast.Text) {
		for i := t.Segment.Start; i < t.Segment.Stop && !t.IsRaw(); i++ {
			if before := markdown[:i]; markdown[i] == '<' && (len(before)-len(strings.TrimRight(before, `\`)))%2 == 0 {
				edits = append(edits, edit{i, i, `\`})
			}
		}
	})
	top := d.TopLevel()
	Each(d, func(h *ast.Heading) {
		host.Heading(d.Words(h))
		edits = append(edits, d.relevel(h, min(6, h.Level-top+host.Level))...)
	})
	slices.SortStableFunc(edits, func(a, b edit) int { return a.from - b.from })
	var b strings.Builder
	at := 0
	for _, e := range edits {
		if e.from >= at {
			b.WriteString(markdown[at:e.from] + e.text)
			at = e.to
		}
	}
	out := b.String() + markdown[at:]
	moved := map[string]string{}
	ask := func(destination []byte, image bool) {
		if to := host.Link(string(destination), image); to != string(destination) {
			moved[string(destination)] = to
		}
	}
	Each(d, func(l *ast.Link) { ask(l.Destination, false) })
	Each(d, func(i *ast.Image) { ask(i.Destination, true) })
	if len(moved) > 0 {
		out = relink(out, moved)
	}
	return strings.Trim(out, "\n") + d.missingFence()
}

const destinationPart = `(?:<([^>\n]*)>|((?:[^\s()]|\([^\s()]*\))*))`

var (
	inlineLink     = lazy.Regexp(`(!?)\[((?:[^\[\]]|\[[^\[\]]*\])*)\]\(\s*` + destinationPart + `(\s+["'(][^\n]*?["')])?\s*\)`)
	linkDefinition = lazy.Regexp(`(?m)^( {0,3}\[[^\]]+\]:\s*)` + destinationPart + `([ \t].*)?$`)
)

// relink gives links their new destinations; one that has none keeps only its words.
func relink(markdown string, moved map[string]string) string {
	markdown = inlineLink().ReplaceAllStringFunc(markdown, func(link string) string {
		m := inlineLink().FindStringSubmatch(link)
		words := m[2]
		if strings.Contains(words, "](") { // an image inside a link
			words = relink(words, moved)
		}
		switch to, ok := moved[m[3]+m[4]]; {
		case !ok:
			return m[1] + "[" + words + link[len(m[1])+1+len(m[2]):]
		case to == "":
			return words
		default:
			return m[1] + "[" + words + "](" + to + m[5] + ")"
		}
	})
	if !strings.Contains(markdown, "]:") {
		return markdown
	}
	return linkDefinition().ReplaceAllStringFunc(markdown, func(definition string) string {
		m := linkDefinition().FindStringSubmatch(definition)
		switch to, ok := moved[m[2]+m[3]]; {
		case !ok:
			return definition
		case to == "":
			return ""
		default:
			return m[1] + to + m[4]
		}
	})
}

func (d Document) relevel(h *ast.Heading, level int) []edit {
	if h.Lines().Len() == 0 {
		return nil
	}
	hashes := strings.Repeat("#", level) + " "
	start, stop := h.Lines().At(0).Start, h.Lines().At(h.Lines().Len()-1).Stop
	if before := bytes.TrimRight(d.Source[:start], " \t"); bytes.HasSuffix(before, []byte("#")) {
		return []edit{{len(bytes.TrimRight(before, "#")), start, hashes}}
	}
	// An underlined heading: join its lines and drop the underline.
	edits := []edit{{start, start, hashes}}
	for i := 1; i < h.Lines().Len(); i++ {
		edits = append(edits, edit{h.Lines().At(i-1).Stop - 1, h.Lines().At(i).Start, " "})
	}
	underline := stop + bytes.IndexAny(d.Source[stop:], "=-")
	return append(edits, edit{stop, len(d.Source) - len(bytes.TrimLeft(d.Source[underline:], "=-")), ""})
}

var fenceLine = lazy.Regexp("(?m)^ {0,3}(`{3,}|~{3,})[^\n]*\n?\\z")

// missingFence returns what closes a code block that runs to the end of the prose.
func (d Document) missingFence() string {
	block, ok := d.Root.LastChild().(*ast.FencedCodeBlock)
	if !ok || block.Lines().Len() == 0 && bytes.Count(d.Source, []byte("```"))%2 == 0 {
		return ""
	}
	start := len(d.Source)
	if lines := block.Lines(); lines.Len() > 0 {
		if len(bytes.TrimSpace(d.Source[lines.At(lines.Len()-1).Stop:])) > 0 {
			return ""
		}
		start = bytes.LastIndexByte(d.Source[:lines.At(0).Start], '\n')
	}
	if m := fenceLine().FindSubmatch(d.Source[:start]); m != nil {
		return "\n" + string(m[1])
	}
	return ""
}
