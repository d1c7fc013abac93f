package markdown

// Plain text and reStructuredText have their own ways to show a heading, a list and a label.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

var (
	bullet        = lazy.Regexp(`^(\s*)[•◦▪‣●○■·]\s+`)
	fieldListItem = lazy.Regexp(`^:(\pL[^:\x60]*):(\s|$)`)
	roleLink      = lazy.Regexp("`([^`<>]+?) <(https?://[^`>]+)>`__?")
	hashHeading   = lazy.Regexp(`^#{1,6} `)
	tightHeading  = lazy.Regexp(`^(#{2,6})(\pL)`)
	capitalsLine  = lazy.Regexp(`^[\d. ]*\p{Lu}{3}[\p{Lu}\d &/,()'-]{0,60}$`)
)

// underlineMarks are in the order of the levels that Markdown gives the first two.
const underlineMarks = `=-~^"+*`

// isUnderline reports whether a line is a row of one mark below a title. Marks other than Markdown's
// two must be as long as the title, since ~~~ also opens code and *** is a line across the page.
func isUnderline(lines []line, i int) bool {
	marks := strings.TrimRight(lines[i].text, " \t")
	const shortest = 4
	if i == 0 || len(marks) < shortest || !isRowOfMarks(marks) {
		return false
	}
	title := lines[i-1]
	standsAlone := i == 1 || lines[i-2].isBlank() || strings.TrimSpace(lines[i-2].text) == marks
	fits := len(marks) >= utf8.RuneCountInString(strings.TrimSpace(title.text))
	return standsAlone && fits && !title.isBlank() && !title.fixed && !hashHeading().MatchString(title.text)
}

func isRowOfMarks(text string) bool {
	return strings.Contains(underlineMarks, text[:1]) && strings.Trim(text, text[:1]) == ""
}

// markUpPlainText writes headings, bullets and labels as Markdown does.
func markUpPlainText(lines []line) []line {
	out := slices.Clone(lines)
	for i, l := range lines {
		if l.fixed {
			continue
		}
		if isUnderline(lines, i) {
			level := min(strings.Index(underlineMarks, l.text[:1])+1, prose.DeepestHeading)
			out[i-1].text = strings.Repeat("#", level) + " " + strings.TrimSpace(lines[i-1].text)
			out[i].text = ""
			if i >= 2 && !out[i-2].fixed {
				out[i-2].text = "" // it is blank, or a second row of marks above the title
			}
			continue
		}
		if strings.TrimSpace(l.text) == "-" { // an empty item, which would make a heading of the line above
			out[i].text = ""
			continue
		}
		text := bullet().ReplaceAllString(l.text, "$1- ")
		text = fieldListItem().ReplaceAllString(text, "- **$1:** ")
		text = tightHeading().ReplaceAllString(text, "$1 $2")
		out[i].text = roleLink().ReplaceAllString(text, "[$1]($2)")
	}
	if !slices.ContainsFunc(out, func(l line) bool { return !l.fixed && hashHeading().MatchString(l.text) }) {
		markCapitals(out)
	}
	return out
}

// markCapitals makes a heading of each line in capitals that follows a blank one.
func markCapitals(lines []line) {
	for i, l := range lines {
		startsBlock := i == 0 || lines[i-1].isBlank()
		if startsBlock && !l.fixed && capitalsLine().MatchString(strings.TrimRight(l.text, " ")) {
			lines[i].text = "## " + l.text
		}
	}
}
