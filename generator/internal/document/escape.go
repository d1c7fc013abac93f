package document

import (
	"strings"

	"fieldguide/internal/lazy"
)

var (
	// Markdown finds nothing in a web address, in "_" within a word, or in a tag that is no link.
	inlineMark = lazy.Regexp("https?://[^\\s<>*`\\[\\]\\\\]+|[\\pL\\pN]+(?:_+[\\pL\\pN]+)+|[\\\\`*_\\[\\]~]|&#?\\w+;|<(?i:https?:|ftp:|mailto:)")
	mailLink   = lazy.Regexp(`<[^ :<>]+@`)
	blockMark  = lazy.Regexp(`^(\d{1,9})?([.)](?:\s|$))|^([#>|=]|[-+](?:[-\s|:]|$)|:-)`)
)

// Escape returns Markdown that reads as the plain text does. Each line becomes a paragraph.
func Escape(text string) string {
	var paragraphs []string
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = strings.TrimSpace(line)
		if line != "" {
			paragraphs = append(paragraphs, escapeStart(escapeInline(line)))
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

// escapeInline escapes the marks that have a meaning anywhere in a line.
func escapeInline(text string) string {
	text = inlineMark().ReplaceAllStringFunc(text, escapeMark)
	return mailLink().ReplaceAllString(text, `\$0`)
}

// escapeMark escapes what inlineMark found.
func escapeMark(found string) string {
	switch {
	case strings.HasPrefix(found, "&"):
		return "&amp;" + found[1:]
	case len(found) == 1 || strings.HasPrefix(found, "<"):
		return `\` + found
	}
	return found // a web address or a word, matched only so that the marks in it are passed over
}

// escapeStart keeps a line from starting a list, a heading, a quotation or a table.
func escapeStart(line string) string {
	m := blockMark().FindStringSubmatch(line)
	if m == nil {
		return line
	}
	number := m[1] // of a list item, where the backslash goes before the full stop
	return number + `\` + line[len(number):]
}

// CodeSpan returns Markdown that shows one line of text as code.
func CodeSpan(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	fence := backticksAround(text, 1)
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

// backticksAround returns a run of backticks that is longer than any in the code, and no shorter than least.
func backticksAround(code string, least int) string {
	length := least
	for _, run := range strings.FieldsFunc(code, func(r rune) bool { return r != '`' }) {
		length = max(length, len(run)+1)
	}
	return strings.Repeat("`", length)
}

// Fence returns the backticks that can open and close a block of code.
func Fence(code string) string { return backticksAround(code, len("```")) }
