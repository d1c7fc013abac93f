package document

// Running text is written a line at a time: links outermost, then bold, italics and code. Markdown
// cannot show every run of styles (a "**" between a colon and a letter closes nothing), so a styled
// line is read back, and loses its emphasis if its words have changed.

import (
	"strings"
	"unicode"

	"fieldguide/internal/prose"
)

// Markdown returns the text as a paragraph of a profile's Markdown.
func (t Text) Markdown() string {
	var lines []string
	for _, line := range t.lines() {
		written := line.MarkdownLine()
		if written != "" {
			lines = append(lines, written)
		}
	}
	return strings.Join(lines, "\\\n") // YAML cannot keep the two spaces that also make a line break
}

// MarkdownLine is Markdown with a space for each line break.
func (t Text) MarkdownLine() string {
	for _, attempt := range []Text{t, t.withoutEmphasis()} {
		written := escapeStart(strings.Join(strings.Fields(attempt.links()), " "))
		if prose.Plain(written) == t.OneLine() {
			return written
		}
	}
	return Escape(t.OneLine())
}

// lines divides the text at the line breaks that its author made.
func (t Text) lines() []Text {
	var lines []Text
	var line Text
	for _, span := range t {
		if span.Soft {
			line = append(line, span)
			continue
		}
		for i, piece := range strings.Split(span.Text, "\n") {
			if i > 0 {
				lines = append(lines, line)
				line = nil
			}
			span.Text = piece
			line = append(line, span)
		}
	}
	return append(lines, line)
}

func (t Text) withoutEmphasis() Text {
	plain := make(Text, len(t))
	for i, span := range t {
		plain[i] = Span{Text: span.Text, Code: span.Code, Link: span.Link}
	}
	return plain
}

// writeRuns calls write for each run of spans that agree in one style, and joins the results.
func writeRuns[S comparable](t Text, style func(Span) S, write func(S, Text) string) string {
	var b strings.Builder
	for len(t) > 0 {
		length := 1
		for length < len(t) && style(t[length]) == style(t[0]) {
			length++
		}
		b.WriteString(write(style(t[0]), t[:length]))
		t = t[length:]
	}
	return b.String()
}

var destinationEscaper = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E", `\`, "%5C", "\n", "")

func (t Text) links() string {
	return writeRuns(t, func(s Span) string { return s.Link }, func(link string, run Text) string {
		linksItself := link == run.OneLine() && prose.IsExternal(link)
		if link == "" || linksItself || !prose.IsSafe(link) {
			return run.bold()
		}
		return around(run.bold(), func(words string) string { return "[" + words + "](" + destinationEscaper.Replace(link) + ")" })
	})
}

func (t Text) bold() string {
	return writeRuns(t, func(s Span) bool { return s.Bold }, func(bold bool, run Text) string {
		if !bold {
			return run.italics()
		}
		return around(run.italics(), func(words string) string { return "**" + words + "**" })
	})
}

func (t Text) italics() string {
	return writeRuns(t, func(s Span) bool { return s.Italic }, func(italic bool, run Text) string {
		if !italic {
			return run.code()
		}
		return around(run.code(), func(words string) string { return "*" + words + "*" })
	})
}

func (t Text) code() string {
	return writeRuns(t, func(s Span) bool { return s.Code }, func(code bool, run Text) string {
		if !code {
			return escapeInline(run.String())
		}
		return around(run.String(), CodeSpan)
	})
}

// around marks the words of a text, and leaves the white space at its ends outside the marks.
func around(text string, mark func(words string) string) string {
	words := strings.TrimSpace(text)
	if words == "" {
		return text
	}
	start := len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	return text[:start] + mark(words) + text[start+len(words):]
}
