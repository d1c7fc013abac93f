package fields

import (
	"fmt"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

const quoteHint = `Put the whole value in single quotes ('like this'), or put "|" in its place and the text, indented, on the next line.`

// explainSyntax finds the cause of a YAML error. The parser gives no column, and often the line
// where the enclosing table began, so this parses ever shorter beginnings of the file to find the
// lines at fault, and then looks at them as a person would.
func explainSyntax(s *source, err error) Problem {
	errorUpTo := func(line int) error {
		_, e := parseYAML(strings.Join(s.lines[:line], "\n") + "\n")
		return e
	}
	reached := func(line int) bool {
		e := errorUpTo(line)
		return e != nil && e.Error() == err.Error()
	}
	// The fault is seldom far below the line that the parser names, and never above the one before it.
	named := 0
	_, _ = fmt.Sscanf(err.Error(), "yaml: line %d:", &named) // some errors name none
	low, high := min(max(named-2, 0), len(s.lines)-1), len(s.lines)
	if near := low + 4; near < high && reached(near) {
		high = near
	}
	last := low + 1 + sort.Search(high-low-1, func(i int) bool { return reached(low + 1 + i) })
	// A quote or bracket that is still open makes the lines above fail too. Each look parses the
	// file again, so a very large one gets fewer.
	first := last
	for looks := min(200, 1+1_000_000/len(s.lines)); looks > 0 && first > 1 && errorUpTo(first-1) != nil; looks-- {
		first--
	}
	problem := func(line int, c cause) Problem {
		column := 1 + utf8.RuneCountInString(s.lines[line-1][:c.offset])
		return Problem{Position: s.position(line, column), Severity: Error, Code: "syntax", Message: c.message, Hint: c.hint}
	}
	for _, line := range []int{last, first, max(first-1, 1)} {
		if c := badCharacter(s.lines[line-1]); c != nil {
			return problem(line, *c)
		}
	}
	if c := badValue(splitLine(s.lines[first-1]), err); c != nil {
		return problem(first, *c)
	}
	return problem(last, badLayout(s.lines[:last], err))
}

type cause struct {
	offset        int
	message, hint string
}

// yamlLine is a line cut into its indentation and dashes, its key and its value.
type yamlLine struct {
	indent, keyAt, valueAt int
	key, value             string
}

var lineParts = lazy.Regexp(`^( *)(?:-(?: +|$))*((?:[\pL\pN_<][\pL\pN_<:. -]{0,40}?|"[^"]*"|'[^']*'):(?: +|$))?(.*)`)

func splitLine(text string) yamlLine {
	m := lineParts().FindStringSubmatchIndex(text)
	l := yamlLine{indent: m[3], keyAt: m[6], valueAt: m[6], value: strings.TrimSpace(text[m[6]:])}
	if m[4] >= 0 {
		l.keyAt, l.key = m[4], strings.TrimRight(text[m[4]:m[5]], ": ")
	}
	return l
}

// Word processors change hyphens and quotes as one types.
const (
	wordDashMessage = "This line starts with a long dash or a bullet, which YAML does not take for an item of a list."
	wordDashHint    = `Type a plain hyphen (-) in its place, and edit the profile in a text editor rather than a word processor.`
	curlyMessage    = "This value is in curly quotes, which YAML takes for part of the text."
	curlyHint       = `Type straight quotes (") in their place, or none.`
)

var wordDash = lazy.Regexp(`^[–—•·]\s`)

func startsCurly(value string) bool {
	return strings.HasPrefix(value, "“") || strings.HasPrefix(value, "‘")
}

func inCurlyQuotes(n *node) bool {
	return !n.quoted && !n.block && startsCurly(n.text) && (strings.HasSuffix(n.text, "”") || strings.HasSuffix(n.text, "’"))
}

func badCharacter(text string) *cause {
	if i := strings.IndexFunc(text, func(r rune) bool { return r != ' ' && r != '-' }); i >= 0 && text[i] == '\t' {
		return &cause{i, "This line is indented with a tab, and YAML takes only spaces.", "Replace the tab with spaces, to line up with the lines around it."}
	}
	if content := strings.TrimLeft(text, " "); wordDash().MatchString(content) {
		return &cause{len(text) - len(content), wordDashMessage, wordDashHint}
	}
	if l := splitLine(text); startsCurly(l.value) && strings.Contains(l.value, ": ") {
		return &cause{l.valueAt, curlyMessage, curlyHint}
	}
	for i, r := range text {
		if unicode.IsControl(r) && r != '\t' || r == 0xfffe || r == 0xffff {
			return &cause{i, fmt.Sprintf("There is an invisible character (%U) here, perhaps pasted from another program.", r), "Delete it, or type the word again."}
		}
	}
	return nil
}

func badValue(l yamlLine, err error) *cause {
	if l.value == "" {
		return nil
	}
	at := func(offset int, message, hint string) *cause { return &cause{l.valueAt + offset, message, hint} }
	if _, alone := parseYAML("key: " + l.value); alone == nil {
		return nil
	}
	switch first := l.value[0]; {
	case first == '"' && (strings.Contains(err.Error(), "escape") || strings.Contains(err.Error(), "hexdecimal")):
		return at(max(0, strings.IndexByte(l.value, '\\')), "Between double quotes, a backslash starts a special code.", "Use single quotes instead, where it is plain text.")
	case (first == '"' || first == '\'') && strings.Count(l.value, l.value[:1]) == 1:
		return at(0, "This quote is never closed.", "Add the same quote at the end of the value.")
	case first == '\'' && strings.HasSuffix(l.value, "'"):
		return at(1+strings.IndexByte(l.value[1:], '\''), "This apostrophe ends the quoted value too early.", "Type it twice (''), or put the value in double quotes.")
	case first == '"' || first == '\'':
		return at(0, "This value starts with a quote, so it has to end at the matching one, but it goes on.", quoteHint)
	case first == '[' && !strings.Contains(l.value, "]"):
		return at(0, `This "[" starts a list that is never closed, or holds something that needs quotes.`, `Close it with "]", and quote any item that has a comma, colon or bracket.`)
	case first == '[':
		return at(0, `A value that starts with "[" is read as a list, and this is not one that YAML can read.`,
			`If it is text, put the whole value in single quotes. If it is a list, quote each item that has a bracket or starts with "@".`)
	case first == '{':
		return at(0, `A value that starts with "{" is read as keys and values, and these cannot be read.`,
			`Close it with "}", and quote each value that has a comma, colon or bracket or starts with "@"; or give each key its own line.`)
	case first == '|' || first == '>':
		return at(0, fmt.Sprintf(`After "%c" the text has to start on the next line.`, first), "Move it down and indent it, or put the whole value in quotes.")
	case strings.IndexByte("@`%*&!,]}", first) >= 0 || strings.HasPrefix(l.value, "- ") || strings.HasPrefix(l.value, "? ") || l.value == "-":
		return at(0, fmt.Sprintf(`A value cannot start with "%c" unless it is in quotes.`, first), "Put the whole value in single quotes: '"+strings.ReplaceAll(shorten(l.value), "'", "''")+"'.")
	}
	if i := strings.Index(l.value+" ", ": "); i >= 0 {
		return colonInProse(l.valueAt + i)
	}
	return nil
}

func colonInProse(offset int) *cause {
	return &cause{offset, "A colon with a space after it starts a new key, so it cannot stand in unquoted text.", quoteHint}
}

var tightColon = lazy.Regexp(`^[A-Za-z_]+:[^ /]`)

// badLayout explains a last line that is sound in itself but does not fit those above it.
func badLayout(lines []string, err error) cause {
	l := splitLine(lines[len(lines)-1])
	var above yamlLine
	for i := len(lines) - 2; i >= 0 && above.key+above.value == ""; i-- {
		if above = splitLine(lines[i]); strings.HasPrefix(above.value, "#") && above.key == "" {
			above = yamlLine{}
		}
	}
	prose := strings.Contains(l.key, " ") || l.key != strings.ToLower(l.key) || l.keyAt > above.keyAt+1 && strings.Count(above.value, " ") > 3
	switch {
	case l.key == "" && tightColon().MatchString(l.value):
		return cause{l.valueAt + strings.IndexByte(l.value, ':'), "There is no space after this colon.", "Type one between the colon and the value."}
	case l.key == "" && l.keyAt == l.indent && strings.HasPrefix(l.value, "-"):
		return cause{l.indent, "There is no space after this dash.", "Type one between the dash and the item."}
	case l.key != "" && l.keyAt == l.indent && above.value != "" && l.indent >= above.keyAt && prose && strings.Contains(err.Error(), "mapping values"):
		return *colonInProse(l.keyAt + len(l.key))
	case l.key == "" && l.keyAt == l.indent:
		return cause{l.indent, "This line is neither a key with a colon nor an item of a list.",
			"If it starts with a key, add a colon and a space. If it continues the text above, indent it as far as that text, and further than its key."}
	case l.key != "" && above.key == "" && above.keyAt == above.indent && tightColon().MatchString(above.value):
		return cause{l.indent, "The line above has no space after its colon, so this one cannot follow it.", "Type a space after that colon."}
	}
	return cause{l.indent, "This line is not indented to match the lines above it.",
		`Line it up with the keys, or the "-" items, that it belongs with: all of one group start in the same column.`}
}

// shorten cuts text down to what fits in a message.
func shorten(text string) string { return english.Shorten(strings.Join(strings.Fields(text), " "), 60) }
