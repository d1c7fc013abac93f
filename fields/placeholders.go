package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

var (
	// placeholder matches what a template leaves behind.
	placeholder = lazy.Regexp(strings.Join([]string{
		`\[\pL[\pL_]+( \pL+){0,2}\]`, // up to three words in brackets: [your library]
		`(?i:insert [\pL ]{1,60} here|(add|your) text here|lorem ipsum)`,
		`\b(TODO|TBD|FIXME)\b`,
	}, "|"))

	// placeholderSigns are quick to look for, and spare most prose the regular expressions.
	placeholderSigns = []string{"[", " here", " Here", " HERE", "ipsum", "Ipsum", "TODO", "TBD", "FIXME"}

	// meantAsTyped matches the parts of Markdown in which brackets and such words are no mistake.
	meantAsTyped = lazy.Regexp(strings.Join([]string{
		"(?s:```.*?```)",                     // a block of code
		"`[^`]*`",                            // code in a line
		`\[[^\]]*\](\([^)]*\)|\[[^\]]*\]|:)`, // a link, or a link's definition
		`\\\[`,                               // an escaped bracket
		`(?i:\[sic\])`,
	}, "|"))
)

// lintPlaceholders warns of text that looks as if it was never filled in.
func (r *reader) lintPlaceholders(text string, at Place) {
	const mostPerText = 20

	// Links are common, and their brackets would be taken for a sign.
	onlyLinks := strings.Count(text, "[") == strings.Count(text, "](")
	if onlyLinks {
		text = strings.ReplaceAll(text, "](", " (")
		text = strings.ReplaceAll(text, "[", " ")
	}
	if !slices.ContainsFunc(placeholderSigns, func(sign string) bool { return strings.Contains(text, sign) }) {
		return
	}
	text = meantAsTyped().ReplaceAllString(text, " ")
	for _, found := range placeholder().FindAllString(text, mostPerText) {
		r.warn(at.Find(found), "placeholder", fmt.Sprintf(`"%s" looks like a placeholder that was never filled in.`, found),
			"Replace it. If it is meant, put it between backticks.")
	}
}
