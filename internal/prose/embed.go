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

// edit replaces a range of bytes.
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
	edits := d.escapeTags()
	top := d.TopLevel()
	Each(d, func(h *ast.Heading) {
		host.Heading(d.Words(h))
		edits = append(edits, d.relevel(h, min(DeepestHeading, h.Level-top+host.Level))...)
	})
	out := apply(string(d.Source), edits)

	moved := map[string]string{}
	ask := func(destination []byte, image bool) {
		to := host.Link(string(destination), image)
		if to != string(destination) {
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

// escapeTags puts a backslash before each "<" outside code that does not have one.
func (d Document) escapeTags() []edit {
	var edits []edit
	d.eachTag(func(start int, _ *ast.Text) {
		edits = append(edits, edit{from: start, to: start, text: `\`})
	})
	return edits
}

// eachTag calls visit for each "<" outside code that has no backslash before it.
func (d Document) eachTag(visit func(start int, in *ast.Text)) {
	Each(d, func(t *ast.Text) {
		if t.IsRaw() {
			return
		}
		for i := t.Segment.Start; i < t.Segment.Stop; i++ {
			if d.Source[i] == '<' && !isEscaped(d.Source, i) {
				visit(i, t)
			}
		}
	})
}

func isEscaped(source []byte, i int) bool {
	backslashes := i - len(bytes.TrimRight(source[:i], `\`))
	return backslashes%2 == 1
}

// apply makes the edits. Of two that overlap, it makes the one that starts first.
func apply(markdown string, edits []edit) string {
	slices.SortStableFunc(edits, func(a, b edit) int { return a.from - b.from })
	var b strings.Builder
	at := 0
	for _, e := range edits {
		if e.from >= at {
			b.WriteString(markdown[at:e.from] + e.text)
			at = e.to
		}
	}
	return b.String() + markdown[at:]
}

// The parser does not say where a link's destination stands, so links are found again by pattern.
// destinationPart captures a destination in angle brackets, or else one without them.
const destinationPart = `(?:<([^>\n]*)>|((?:[^\s()]|\([^\s()]*\))*))`

var (
	inlineLink     = lazy.Regexp(`(!?)\[((?:[^\[\]]|\[[^\[\]]*\])*)\]\(\s*` + destinationPart + `(\s+["'(][^\n]*?["')])?\s*\)`)
	linkDefinition = lazy.Regexp(`(?m)^( {0,3}\[[^\]]+\]:\s*)` + destinationPart + `([ \t].*)?$`)
)

// relink gives links their new destinations; one that has none keeps only its words.
func relink(markdown string, moved map[string]string) string {
	markdown = inlineLink().ReplaceAllStringFunc(markdown, func(link string) string {
		m := inlineLink().FindStringSubmatch(link)
		imageSign, words, destination, title := m[1], m[2], m[3]+m[4], m[5]
		afterWords := link[len(imageSign+"["+words):]
		if strings.Contains(words, "](") { // an image inside a link
			words = relink(words, moved)
		}
		to, ok := moved[destination]
		switch {
		case !ok:
			return imageSign + "[" + words + afterWords
		case to == "":
			return words
		default:
			return imageSign + "[" + words + "](" + to + title + ")"
		}
	})
	if !strings.Contains(markdown, "]:") {
		return markdown
	}
	return linkDefinition().ReplaceAllStringFunc(markdown, func(definition string) string {
		m := linkDefinition().FindStringSubmatch(definition)
		label, destination, title := m[1], m[2]+m[3], m[4]
		to, ok := moved[destination]
		switch {
		case !ok:
			return definition
		case to == "":
			return ""
		default:
			return label + to + title
		}
	})
}

// relevel returns the edits that give a heading another level.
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
	if !ok {
		return ""
	}
	if block.Lines().Len() == 0 && bytes.Count(d.Source, []byte("```"))%2 == 0 { // it is empty, and closed
		return ""
	}
	start := len(d.Source)
	if lines := block.Lines(); lines.Len() > 0 {
		if len(bytes.TrimSpace(d.Source[lines.At(lines.Len()-1).Stop:])) > 0 { // only its closing fence can follow
			return ""
		}
		start = bytes.LastIndexByte(d.Source[:lines.At(0).Start], '\n')
	}
	if m := fenceLine().FindSubmatch(d.Source[:start]); m != nil {
		return "\n" + string(m[1])
	}
	return ""
}
