// The YAML library's errors are written for programmers. They give no column, and often the line
// where the enclosing table began. So when a profile does not parse, this file parses shorter and
// shorter beginnings of it to find the lines at fault, and then looks at those as a person would:
// for a stray character, then for a value that needs quotes, then at the layout.

package fields

import (
	"fmt"
	"sort"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/lazy"
)

const quoteHint = `Put the whole value in single quotes ('like this'), or put "|" in its place and the text, indented, on the next line.`

// explainSyntax finds the place and cause of a YAML error.
func explainSyntax(s *source, err error) Problem {
	if line, ok := codeFence(s.lines); ok {
		return cause{0, "This line is the fence that Markdown puts around code, and no part of a profile.",
			"Delete it, any line like it at the other end, and all text outside the two."}.problem(s, line)
	}
	last := lineOfError(s.lines, err)
	first := startOfFault(s.lines, last)
	for _, line := range []int{last, first, max(first-1, 1)} {
		if c, ok := badCharacter(s.lines[line-1]); ok {
			return c.problem(s, line)
		}
	}
	for _, line := range []int{last, first} {
		if c, ok := questionMarkInBrackets(s.lines[first-1 : line]); ok {
			return c.problem(s, line)
		}
	}
	if c, ok := badValue(splitLine(s.lines[first-1]), err); ok {
		return c.problem(s, first)
	}
	return badLayout(s.lines[:last], err).problem(s, last)
}

// codeFence finds a fence that was copied with a profile. One in the profile's prose is indented.
func codeFence(lines []string) (line int, ok bool) {
	for i, text := range lines {
		if i == 0 { // the whole may be indented, as in a list of steps
			text = strings.TrimSpace(text)
		}
		if strings.HasPrefix(text, "```") || strings.HasPrefix(text, "~~~") {
			return i + 1, true
		}
	}
	return 0, false
}

func parseLines(lines []string) error {
	_, err := parseYAML(strings.Join(lines, "\n") + "\n")
	return err
}

// lineOfError returns how many lines it takes to get the same error as the whole file gives.
func lineOfError(lines []string, err error) int {
	givesError := func(count int) bool {
		shorter := parseLines(lines[:count])
		return shorter != nil && shorter.Error() == err.Error()
	}
	named := 0
	_, _ = fmt.Sscanf(err.Error(), "yaml: line %d:", &named) // some errors name no line

	// The fault is never above the line before the one that is named, and seldom far below it.
	const usualDistance = 3
	earliest := min(max(named-1, 1), len(lines))
	latest := len(lines)
	if earliest+usualDistance < latest && givesError(earliest+usualDistance) {
		latest = earliest + usualDistance
	}
	return earliest + sort.Search(latest-earliest, func(i int) bool { return givesError(earliest + i) })
}

// startOfFault goes up from a line for as long as the lines above it fail too, as they do inside a
// quote or bracket that is still open.
func startOfFault(lines []string, last int) int {
	// Each step up parses the file again, so a very large file gets fewer steps.
	const (
		mostSteps       = 200
		mostLinesParsed = 1_000_000
	)
	steps := min(mostSteps, 1+mostLinesParsed/len(lines))
	highest := max(1, last-steps)
	first := last
	for first > highest && parseLines(lines[:first-1]) != nil {
		first--
	}
	return first
}

// cause is what is wrong with a line.
type cause struct {
	offset        int // in bytes
	message, hint string
}

func (c cause) problem(s *source, line int) Problem {
	column := 1 + utf8.RuneCountInString(s.lines[line-1][:c.offset])
	return Problem{Position: s.position(line, column), Severity: Error, Code: "syntax", Message: c.message, Hint: c.hint}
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

// badCharacter looks for a character that YAML does not take where it stands.
func badCharacter(text string) (cause, bool) {
	afterDashes := strings.TrimLeft(text, " -")
	if strings.HasPrefix(afterDashes, "\t") {
		return cause{len(text) - len(afterDashes), "This line is indented with a tab, and YAML takes only spaces.",
			"Replace the tab with spaces, to line up with the lines around it."}, true
	}
	line := splitLine(text)
	if wordDash().MatchString(text[line.indent:]) {
		return cause{line.indent, wordDashMessage, wordDashHint}, true
	}
	if startsCurly(line.value) && strings.Contains(line.value, ": ") { // straight quotes would have protected the colon
		return cause{line.valueAt, curlyMessage, curlyHint}, true
	}
	for i, char := range text {
		if forbiddenInYAML(char) {
			message := fmt.Sprintf("There is an invisible character (%U) here, perhaps pasted from another program.", char)
			return cause{i, message, "Delete it, or type the word again."}, true
		}
	}
	return cause{}, false
}

var (
	// questioned matches an item in brackets that has a question mark and no quotes. Its group is the item.
	questioned = lazy.Regexp(`(?:^|[\[{,]|: ) *((?:[^\[\]{},'":?]|:[^ ])*\?[^\[\]{},]*)`)
	quotedText = lazy.Regexp(`"[^"]*"|'[^']*'`)
)

// questionMarkInBrackets explains an item such as 1999? on the last of some lines, if the first
// opens a bracket. The YAML library ends an unquoted item at a question mark.
func questionMarkInBrackets(lines []string) (cause, bool) {
	opening := splitLine(lines[0])
	if !strings.HasPrefix(opening.value, "[") && !strings.HasPrefix(opening.value, "{") {
		return cause{}, false
	}
	text := lines[len(lines)-1]
	unquoted := quotedText().ReplaceAllStringFunc(text, func(quoted string) string { return strings.Repeat(`"`, len(quoted)) })
	match := questioned().FindStringSubmatchIndex(unquoted)
	if match == nil {
		return cause{}, false
	}
	start, end := match[2], match[3]
	endsInBracket := strings.HasSuffix(opening.value, "]") || strings.HasSuffix(opening.value, "}")
	isProse := strings.Contains(opening.value, "] ") && !endsInBracket && !strings.Contains(opening.value, " #") // as in [Untitled?] is wrong
	if isProse {
		return cause{}, false
	}
	item := strings.TrimSpace(text[start:end])
	return cause{start + strings.Index(unquoted[start:], "?"), "Inside [ ] or { }, text with a question mark has to be in quotes.",
		"Write " + singleQuoted(item) + ", and likewise any other such item."}, true
}

// singleQuoted shows text as YAML takes it whatever it holds.
func singleQuoted(text string) string {
	return "'" + strings.ReplaceAll(shorten(text), "'", "''") + "'"
}

// badValue explains a value that YAML cannot read even by itself.
func badValue(line yamlLine, err error) (cause, bool) {
	value := line.value
	if _, err := parseYAML("key: " + value); err == nil {
		return cause{}, false
	}
	var c cause
	colon := strings.Index(value+" ", ": ")
	switch first := value[0]; {
	case first == '"' || first == '\'':
		c = badQuotes(value, err)
	case first == '[' && !strings.Contains(value, "]"):
		c.message = `This "[" starts a list that is never closed, or holds something that needs quotes.`
		c.hint = `Close it with "]", and quote any item that has a comma, colon or bracket.`
	case first == '[':
		c.message = `A value that starts with "[" is read as a list, and this is not one that YAML can read.`
		c.hint = `If it is text, put the whole value in single quotes. If it is a list, quote each item that has a bracket or starts with "@".`
	case first == '{':
		c.message = `A value that starts with "{" is read as keys and values, and these cannot be read.`
		c.hint = `Close it with "}", and quote each value that has a comma, colon or bracket or starts with "@"; or give each key its own line.`
	case first == '|' || first == '>':
		c.message = fmt.Sprintf(`After "%c" the text has to start on the next line.`, first)
		c.hint = "Move it down and indent it, or put the whole value in quotes."
	case startsWithYAMLSign(value):
		c.message = fmt.Sprintf(`A value cannot start with "%c" unless it is in quotes.`, first)
		c.hint = "Put the whole value in single quotes: " + singleQuoted(value) + "."
	case colon >= 0:
		c = colonInProse(colon)
	default:
		return cause{}, false
	}
	c.offset += line.valueAt
	return c, true
}

func startsWithYAMLSign(value string) bool {
	return strings.ContainsAny(value[:1], "@`%*&!,]}") ||
		value == "-" || strings.HasPrefix(value, "- ") || strings.HasPrefix(value, "? ")
}

// badQuotes explains a value that starts with a quote. The offset is within the value.
func badQuotes(value string, err error) cause {
	quote := value[:1]
	// The library's errors differ only in their words, and "hexdecimal" is its spelling.
	badEscape := strings.Contains(err.Error(), "escape") || strings.Contains(err.Error(), "hexdecimal")
	switch {
	case quote == `"` && badEscape:
		backslash := max(0, strings.Index(value, `\`))
		return cause{backslash, "Between double quotes, a backslash starts a special code.", "Use single quotes instead, where it is plain text."}
	case strings.Count(value, quote) == 1:
		return cause{0, "This quote is never closed.", "Add the same quote at the end of the value."}
	case quote == "'" && strings.HasSuffix(value, "'"):
		apostrophe := 1 + strings.Index(value[1:], "'")
		return cause{apostrophe, "This apostrophe ends the quoted value too early.", "Type it twice (''), or put the value in double quotes."}
	}
	return cause{0, "This value starts with a quote, so it has to end at the matching one, but it goes on.", quoteHint}
}

func colonInProse(offset int) cause {
	return cause{offset, "A colon with a space after it starts a new key, so it cannot stand in unquoted text.", quoteHint}
}
