package markdown

// The Markdown is read as a text file too, so a character gets a backslash only where GitHub would
// otherwise take it for markup.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

// md is Markdown. A string becomes one only through escape, code or the printer's text.
type md string

var (
	entity = lazy.Regexp(`^&#?[A-Za-z0-9]+;`)
	// blockStart matches what would make a line a heading, a quotation or an item of a list.
	blockStart = lazy.Regexp(`^([#>+=-]|[0-9]{1,9}[.)](?: |$))`)
	// GitHub makes links of these, and takes backslashes inside them literally.
	bareURL = lazy.Regexp(`^(?:https?://|www\.)[^\s<>"\\|]*[\w/=#-]`)
)

// escape returns Markdown that shows s as it stands, on one line.
func escape(s string) md {
	s = strings.ReplaceAll(s, "\n", " ")
	if !prose.HasMarkup(s) && !strings.Contains(s, "$") { // GitHub takes "$" for the start of a formula
		return md(s)
	}
	// A "[" can only start a link before this. It is found once, since s may list a whole vocabulary.
	lastLinkEnd := max(strings.LastIndex(s, "]("), strings.LastIndex(s, "]["), strings.LastIndex(s, "]:"))
	var b strings.Builder
	b.Grow(len(s))
	for i := 0; i < len(s); {
		url := urlAt(s, i)
		if url != "" {
			i += len(url)
			b.WriteString(delimited(url, s[i:]))
			continue
		}
		mayBeLink := s[i] == '[' && i < lastLinkEnd
		if mayBeLink || isMarkup(s, i) {
			b.WriteByte('\\')
		}
		b.WriteByte(s[i])
		i++
	}
	return md(b.String())
}

// urlAt returns the web address that starts a word at s[i], or "".
func urlAt(s string, i int) string {
	startsWord := i == 0 || s[i-1] == ' ' || s[i-1] == '"'
	if !startsWord || s[i] != 'h' && s[i] != 'w' { // most words need no search
		return ""
	}
	return bareURL().FindString(s[i:])
}

// delimited puts a web address in angle brackets if it holds markup, or would run into what follows.
func delimited(url, following string) string {
	if strings.HasPrefix(url, "www.") { // brackets need a scheme
		return url
	}
	runsOn := following != "" && following[0] != ' '
	if runsOn || strings.ContainsAny(url, "*_~[]`&$") {
		return "<" + url + ">"
	}
	return url
}

// isMarkup reports whether s[i] needs a backslash, other than as the start of a link.
func isMarkup(s string, i int) bool {
	rest := s[i:]
	switch s[i] {
	case '_':
		return !inWord(s, i)
	case '&':
		return entity().MatchString(rest)
	case '[':
		return strings.HasPrefix(rest, "[^") // a footnote
	case '\\', '`', '*', '<', '~', '$':
		return true
	}
	return false
}

func inWord(s string, i int) bool {
	before, _ := utf8.DecodeLastRuneInString(s[:i])
	after, _ := utf8.DecodeRuneInString(s[i+1:])
	return (unicode.IsLetter(before) || unicode.IsDigit(before)) && (unicode.IsLetter(after) || unicode.IsDigit(after))
}

// escapeBlockStart keeps the first words of a line from starting a heading, a quotation or a list.
func escapeBlockStart(line md) md {
	start := blockStart().FindString(string(line))
	if start == "" {
		return line
	}
	sign := len(strings.TrimSpace(start)) - 1 // in "12. " it is the dot
	return line[:sign] + `\` + line[sign:]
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
