package markdown

import (
	"bytes"
	"slices"
	"strings"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// printer writes a document twice: first to learn the anchor that GitHub will give each heading,
// which depends on all those before it, then with its links.
type printer struct {
	*guide.Guide
	final   bool // this is the second time
	terms   bool // a table per term, not rows
	out     bytes.Buffer
	anchors map[guide.Ref]string
	slugs   prose.Slugs

	page      string      // of the chapter being written
	pageSlugs prose.Slugs // as the site numbers the headings in its prose
	level     int         // of the latest heading
}

func (p *printer) line(lines ...md) {
	for _, l := range lines {
		if p.final {
			p.out.WriteString(strings.TrimRight(string(l), " "))
			p.out.WriteByte('\n')
		}
	}
}

// bytes returns the document, ending in one line break.
func (p *printer) bytes() []byte { return append(bytes.TrimRight(p.out.Bytes(), "\n"), '\n') }

// gap ends a block.
func (p *printer) gap() {
	if !bytes.HasSuffix(p.out.Bytes(), []byte("\n\n")) {
		p.line("")
	}
}

func (p *printer) block(lines ...md) {
	p.gap()
	p.line(lines...)
	p.gap()
}

func (p *printer) heading(level int, title string, ref guide.Ref) {
	if level > 1 {
		p.gap()
	}
	p.level = level
	p.anchors[ref] = p.slugs.Next(title)
	hashes := strings.Repeat("#", min(level, prose.DeepestHeading))
	words := strings.ReplaceAll(string(escape(title)), "#", `\#`)
	p.line(md(hashes+" "+words), "")
}

// item writes a list item at a depth, with its further lines indented to stay in it.
func (p *printer) item(depth int, content md) {
	if !p.final {
		return
	}
	margin := md(strings.Repeat("  ", depth))
	p.line(margin + "- " + indent(content, margin+"  "))
}

func indent(content, margin md) md {
	if !strings.Contains(string(content), "\n") {
		return content
	}
	lines := strings.Split(string(content), "\n")
	for i := 1; i < len(lines); i++ {
		if lines[i] != "" {
			lines[i] = string(margin) + lines[i]
		}
	}
	return md(strings.Join(lines, "\n"))
}

// to returns the destination of a link to a spot, or "" if this document does not have it.
func (p *printer) to(ref guide.Ref) string {
	if anchor, ok := p.anchors[ref]; ok {
		return "#" + anchor
	}
	return ""
}

func (p *printer) text(t guide.Text) md {
	if !p.final && !slices.ContainsFunc(t, mayHoldHeading) { // the first time, only headings matter
		return ""
	}
	var out, words strings.Builder // neighbouring words are escaped together, since what they hold can join up
	flush := func(next md) {
		escaped := escape(words.String())
		if out.Len() == 0 {
			escaped = escapeBlockStart(escaped)
		}
		if strings.HasSuffix(words.String(), "!") && next != "" { // before a link, it would make an image
			escaped = escaped[:len(escaped)-1] + `\!`
		}
		out.WriteString(string(escaped + next))
		words.Reset()
	}
	for _, s := range t {
		switch {
		case s.Style == guide.Remark:
			flush(" *(" + escape(s.Text) + ")*")
		case s.Style == guide.Literal:
			flush(code(s.Text))
		case s.Style == guide.Markdown:
			flush(p.prose(s.Text, len(t) > 1))
		case s.URL != "" || p.to(s.Ref) != "":
			flush(link(s.Text, s.URL+p.to(s.Ref)))
		default:
			words.WriteString(s.Text)
		}
	}
	flush("")
	return md(out.String())
}

func mayHoldHeading(s guide.Span) bool {
	return s.Style == guide.Markdown && (strings.Contains(s.Text, "# ") || strings.Contains(s.Text, "\n") || strings.HasSuffix(s.Text, "#"))
}

// prose embeds the author's Markdown. If more text follows, it stays out of a final code block or table.
func (p *printer) prose(markdown string, followed bool) md {
	out := prose.Embed(markdown, prose.Host{
		Level: p.level + 1,
		Heading: func(title string) {
			p.anchors[guide.Ref{Page: p.page, Anchor: p.pageSlugs.Next(title)}] = p.slugs.Next(title)
		},
		Link: func(destination string, _ bool) string {
			ref, external := p.Follow(destination)
			if strings.HasPrefix(destination, "#") {
				return p.to(ref)
			}
			return ref.Page + external
		},
	})
	if followed && (strings.HasSuffix(out, "```") || strings.HasSuffix(out, "|")) {
		out += "\n\n"
	}
	return md(out)
}

func (p *printer) table(t *guide.Table, depth int) {
	row := func(cells []md) {
		line := md(strings.Repeat("  ", depth)) + "|"
		for _, cell := range cells {
			oneLine := strings.ReplaceAll(strings.ReplaceAll(string(cell), "\n\n", "<br>"), "\n", " ")
			line += " " + md(strings.ReplaceAll(oneLine, "|", `\|`)) + " |"
		}
		p.line(line)
	}
	var head, rule []md
	for _, h := range t.Head {
		head = append(head, escape(h))
		rule = append(rule, "---")
	}
	p.gap()
	row(head)
	row(rule)
	for _, texts := range t.Rows {
		row(p.texts(texts))
	}
	p.gap()
}

func (p *printer) texts(list []guide.Text) []md {
	out := make([]md, len(list))
	for i, t := range list {
		out[i] = p.text(t)
	}
	return out
}
