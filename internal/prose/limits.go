package prose

import (
	"fmt"
	"strings"
)

// Markdown parsers take quadratic time or memory on some shapes of text. These limits, far above
// what anyone writes, keep that to about a second for a whole profile.
const (
	maxNesting = 32          // lists and quotations within one another
	maxMargin  = 2000        // bytes of indentation and list signs on one line
	maxColumns = 100         // of a table
	maxEffort  = 100_000_000 // the squares of the number of marks in each paragraph, added up
)

// Budget adds up the effort of the texts that it is shown.
type Budget struct{ spent int }

// Excess says how a text passes the limits, and at which byte; or returns "".
func (b *Budget) Excess(markdown string) (what string, offset int) {
	marks := 0 // in the paragraph so far
	fenced := false
	for line := range strings.Lines(markdown) {
		content := strings.TrimLeft(line, " \t>-+*.)0123456789")
		margin := line[:len(line)-len(content)]
		if strings.HasPrefix(content, "```") {
			fenced = !fenced
		}
		if strings.TrimSpace(line) == "" || strings.HasPrefix(line, "- ") || strings.HasPrefix(line, "#") { // a new paragraph
			marks = 0
		}
		before := marks
		for _, mark := range []string{"*", "_", "[", "~", "`"} {
			marks += strings.Count(content, mark)
		}
		b.spent += marks*marks - before*before
		switch {
		case nesting(margin, content, fenced) > maxNesting || len(margin) > maxMargin:
			return fmt.Sprintf("has lists or quotations nested more than %d deep", maxNesting), offset
		case strings.Count(line, "|") > maxColumns+1 && strings.Trim(line, "|-: \n") == "":
			return fmt.Sprintf("has a table of more than %d columns", maxColumns), offset
		case b.spent > maxEffort:
			return "has paragraphs with thousands of marks such as * and [ in each", offset
		}
		offset += len(line)
	}
	return "", 0
}

// nesting estimates how many lists and quotations a line is in, from the margin before its content.
func nesting(margin, content string, fenced bool) int {
	depth := strings.Count(margin, ">")
	if strings.TrimSpace(content) != "" { // without content, "- - -" is only a line across the page
		depth = max(depth, len(strings.Fields(margin)))
	}
	if strings.ContainsAny(margin, "-+*.)") && !fenced {
		const spacesPerLevel = 4
		indentation := len(margin) - len(strings.TrimLeft(margin, " \t"))
		depth = max(depth, indentation/spacesPerLevel)
	}
	return depth
}
