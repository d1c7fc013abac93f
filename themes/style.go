package themes

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

var (
	commentOrString = lazy.Regexp(`(?s)/\*.*?\*/|"[^"\n]*"|'[^'\n]*'`)
	variable        = lazy.Regexp(`(--[\w-]+)\s*:`)
	// unended captures the space between two settings that no ";" separates.
	unended = lazy.Regexp(`--[\w-]+\s*:[^;{}]*?[^\s;{}](\s+)--[\w-]+\s*:`)
)

// checkStyle finds the mistakes in a style sheet that a browser would pass over in silence.
func checkStyle(f, builtinColors File) []Mistake {
	// Comments and strings may hold braces. Only their line breaks stay, so that lines count the same.
	css := commentOrString().ReplaceAllStringFunc(string(f.Data), func(s string) string {
		return "_" + strings.Repeat("\n", strings.Count(s, "\n"))
	})
	var mistakes []Mistake
	report := func(offset int, message, hint string) {
		mistakes = append(mistakes, f.Mistake(1+strings.Count(css[:offset], "\n"), message, hint))
	}
	var open []int
	for i, c := range css {
		switch {
		case c == '{':
			open = append(open, i)
		case c == '}' && len(open) == 0:
			report(i, `This "}" closes nothing.`, `Remove it, or add the "{" that it belongs to.`)
		case c == '}':
			open = open[:len(open)-1]
		}
	}
	for _, i := range open {
		report(i, `This "{" is never closed.`, `Add "}" after its last line.`)
	}
	for _, m := range unended().FindAllStringSubmatchIndex(css, -1) {
		report(m[2], "This setting does not end, so it runs into the next.", `Add ";" after it.`)
	}
	if f.Name != "colors.css" {
		return mistakes
	}
	var known []string
	for _, m := range variable().FindAllSubmatch(builtinColors.Data, -1) {
		known = append(known, string(m[1]))
	}
	for _, m := range variable().FindAllStringSubmatchIndex(css, -1) {
		start, end := m[2], m[3]
		name := css[start:end]
		switch {
		case !slices.Contains(known, name) && !strings.Contains(css, "var("+name):
			report(start, fmt.Sprintf(`The theme has no colour "%s".`, name), suggest.Hint(name, known))
		case strings.Count(css[:start], "{") == strings.Count(css[:start], "}"):
			report(start, "This colour stands outside any rule, where it has no effect.", `Put it between ":root {" and "}".`)
		}
	}
	return mistakes
}
