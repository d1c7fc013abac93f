package prose

import (
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

// lineSeparator stands between the lines of a cell, since a Markdown cell has only one.
const lineSeparator = " / "

// cell is the content of a cell or caption.
type cell struct {
	runs      []*run
	isHeader  bool
	lineEnded bool // the next text starts a new line
}

// run is a stretch of text in one style.
type run struct {
	style
	text strings.Builder
}

type style struct {
	bold, italic, code bool
	link, image        string
}

func (c *cell) add(text string, s style) {
	isBlank := strings.TrimSpace(text) == ""
	if isBlank && (c.lineEnded || len(c.runs) == 0) {
		return
	}
	needsSeparator := c.lineEnded && len(c.runs) > 0
	c.lineEnded = false
	if needsSeparator {
		c.add(lineSeparator, style{})
	}
	if len(c.runs) == 0 || c.runs[len(c.runs)-1].style != s {
		c.runs = append(c.runs, &run{style: s})
	}
	c.runs[len(c.runs)-1].text.WriteString(text)
}

// isData reports whether a cell has text that does not look like a heading.
func (c *cell) isData() bool {
	return !c.isHeader && slices.ContainsFunc(c.runs, func(r *run) bool {
		return !r.bold && strings.TrimSpace(r.text.String()) != ""
	})
}

// lines returns the table as Markdown.
func (t *htmlTable) lines() []string {
	var lines []string
	if caption := t.caption.markdown(true); caption != "" {
		lines = append(lines, caption, "")
	}
	head := make([]string, t.width()) // Markdown needs this row, even if it is empty
	rows := slices.DeleteFunc(t.rows, func(row []*cell) bool { return len(row) == 0 })
	if !slices.ContainsFunc(rows[0], (*cell).isData) {
		for i, c := range rows[0] {
			head[i] = c.markdown(false)
		}
		rows = rows[1:]
	}
	lines = append(lines, tableLine(head), tableLine(slices.Repeat([]string{"---"}, len(head))))
	for _, row := range rows {
		texts := make([]string, len(head))
		for i, c := range row {
			texts[i] = c.markdown(c.isHeader)
		}
		lines = append(lines, tableLine(texts))
	}
	return lines
}

func tableLine(cells []string) string {
	line := "|"
	for _, text := range cells {
		line += " " + strings.ReplaceAll(text, "|", `\|`) + " |"
	}
	return line
}

// markdown returns the cell on one line, all in bold if asked.
func (c *cell) markdown(bold bool) string {
	var stressed, unstressed strings.Builder
	for _, r := range c.runs {
		s := r.style
		s.bold = s.bold || bold
		stressed.WriteString(s.markdown(r.text.String()))
		s.bold = false
		s.italic = false
		unstressed.WriteString(s.markdown(r.text.String()))
	}
	with, without := oneLine(stressed.String()), oneLine(unstressed.String())
	// Markdown cannot stress every stretch: in **(a)**b the asterisks would show.
	if with != without && Plain(with) != Plain(without) {
		return without
	}
	return with
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

var destinationEscaper = strings.NewReplacer(" ", "%20", "\n", "", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E", `\`, "%5C", "|", "%7C")

// markdown returns text in the style, with the spaces at its ends outside the marks.
func (s style) markdown(text string) string {
	words := strings.TrimSpace(text)
	if words == "" {
		return text
	}
	before, after, _ := strings.Cut(text, words)
	switch {
	case s.image != "":
		words = "![" + markEscaper.Replace(words) + "](" + destinationEscaper.Replace(s.image) + ")"
	case s.code:
		words = codeSpan(words)
	case s.link != "":
		words = markEscaper.Replace(words)
	default:
		words = escapeOutsideAddresses(words)
	}
	if s.link != "" {
		words = "[" + words + "](" + destinationEscaper.Replace(s.link) + ")"
	}
	if s.italic {
		words = "*" + words + "*"
	}
	if s.bold {
		words = "**" + words + "**"
	}
	return before + words + after
}

func codeSpan(code string) string {
	if !strings.Contains(code, "`") {
		return "`" + code + "`"
	}
	fence := "``"
	for strings.Contains(code, fence) {
		fence += "`"
	}
	return fence + " " + code + " " + fence
}

var (
	markEscaper = strings.NewReplacer(`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "<", `\<`, "&", `\&`, "~", `\~`)
	webAddress  = lazy.Regexp(`https?://[^\s<>|"]*[\w/]`)
)

// escapeOutsideAddresses keeps text from being read as Markdown, and makes its web addresses links.
func escapeOutsideAddresses(text string) string {
	var b strings.Builder
	at := 0
	for _, match := range webAddress().FindAllStringIndex(text, -1) {
		start, end := match[0], match[1]
		b.WriteString(markEscaper.Replace(text[at:start]) + "<" + text[start:end] + ">")
		at = end
	}
	return b.String() + markEscaper.Replace(text[at:])
}
