package markdown

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/guide"
	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

// md is Markdown. A string becomes one only through escape, code or the printer's text.
type md string

// printer writes a document twice: first to learn the anchor that GitHub will give each heading,
// which depends on all those before it, then with its links.
type printer struct {
	*guide.Guide
	final   bool // this is the second time
	terms   bool // a table per term, not rows
	out     strings.Builder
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

// gap ends a block.
func (p *printer) gap() {
	if !strings.HasSuffix(p.out.String(), "\n\n") {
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
	p.level, p.anchors[ref] = level, p.slugs.Next(title)
	p.line(md(strings.Repeat("#", min(level, 6)))+" "+md(strings.ReplaceAll(string(escape(title)), "#", `\#`)), "")
}

// item writes a list item at a depth, with its further lines indented to stay in it.
func (p *printer) item(depth int, content md) {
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

var (
	entity     = lazy.Regexp(`^&#?[A-Za-z0-9]+;`)
	blockStart = lazy.Regexp(`^([#>+=-]|[0-9]{1,9}[.)](?: |$))`)
	// GitHub makes links of these, and takes backslashes inside them literally.
	bareURL = lazy.Regexp(`(?:https?://|www\.)[^\s<>"\\|]*[\w/=#-]`)
)

// escape returns Markdown that shows s as it stands, on one line.
func escape(s string) md {
	s = strings.ReplaceAll(s, "\n", " ")
	var b strings.Builder
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case (c == 'h' || c == 'w') && (i == 0 || s[i-1] == ' ' || s[i-1] == '"') && startsURL(s[i:]):
			url := bareURL().FindString(s[i:])
			if i += len(url) - 1; strings.ContainsAny(url, "*_~[]`&$") && c == 'h' || i+1 < len(s) && s[i+1] != ' ' && c == 'h' {
				url = "<" + url + ">"
			}
			b.WriteString(url)
			continue
		case c == '_' && inWord(s, i), c == '&' && !entity().MatchString(s[i:]):
		case c == '[' && !strings.Contains(s[i:], "](") && !strings.Contains(s[i:], "][") && !strings.Contains(s[i:], "]:") && !strings.HasPrefix(s[i:], "[^"):
		case strings.IndexByte("\\`*_[<&~$", c) >= 0:
			b.WriteByte('\\')
		}
		b.WriteByte(s[i])
	}
	return md(b.String())
}

func startsURL(s string) bool {
	return (strings.HasPrefix(s, "http") || strings.HasPrefix(s, "www.")) && bareURL().FindStringIndex(s) != nil && bareURL().FindStringIndex(s)[0] == 0
}

func inWord(s string, i int) bool {
	before, _ := utf8.DecodeLastRuneInString(s[:i])
	after, _ := utf8.DecodeRuneInString(s[i+1:])
	return (unicode.IsLetter(before) || unicode.IsDigit(before)) && (unicode.IsLetter(after) || unicode.IsDigit(after))
}

// backticks returns a run of them that is longer than any in s, and at least so long.
func backticks(s string, least int) string {
	run := strings.Repeat("`", least)
	for strings.Contains(s, run) {
		run += "`"
	}
	return run
}

func code(s string) md {
	s = strings.ReplaceAll(s, "\n", " ")
	fence := backticks(s, 1)
	if len(fence) > 1 {
		s = " " + s + " "
	}
	return md(fence + s + fence)
}

func fenced(s, language string) md {
	fence := backticks(s, 3)
	return md(fence + language + "\n" + s + "\n" + fence)
}

var (
	urlEscaper      = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E", `\`, "%5C")
	linkTextEscaper = strings.NewReplacer(`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "<", `\<`, "&", `\&`, "~", `\~`, "$", `\$`)
)

func link(words, destination string) md {
	if destination == "" {
		return escape(words)
	}
	return md("[" + strings.ReplaceAll(linkTextEscaper.Replace(words), `\& `, "& ") + "](" + urlEscaper.Replace(destination) + ")")
}

// to returns the destination of a link to a spot, or "" if this document does not have it.
func (p *printer) to(ref guide.Ref) string {
	if anchor, ok := p.anchors[ref]; ok {
		return "#" + anchor
	}
	return ""
}

func (p *printer) text(t guide.Text) md {
	if !p.final && !slices.ContainsFunc(t, mayHoldHeading) {
		return ""
	}
	var out md
	words := "" // neighbours are escaped together, since what they hold can join up
	flush := func(next md) {
		escaped := escape(words)
		if m := blockStart().FindString(string(escaped)); out == "" && m != "" {
			sign := len(strings.TrimSpace(m)) - 1
			escaped = escaped[:sign] + `\` + escaped[sign:]
		}
		if strings.HasSuffix(words, "!") && next != "" {
			escaped = escaped[:len(escaped)-1] + `\!`
		}
		out, words = out+escaped+next, ""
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
			words += s.Text
		}
	}
	flush("")
	return out
}

func mayHoldHeading(s guide.Span) bool {
	return s.Style == guide.Markdown && (strings.Contains(s.Text, "# ") || strings.Contains(s.Text, "\n") || strings.HasSuffix(s.Text, "#"))
}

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
		head, rule = append(head, escape(h)), append(rule, "---")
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
