// Package printable keeps a value or a file's name from giving orders to the terminal that shows it.
// Any report can end up in one, so each of them goes through here.
package printable

import (
	"strings"
	"unicode"
)

// Line replaces each control character, line breaks too, with U+FFFD.
func Line(text string) string { return strings.Map(replaceControl, text) }

// Lines is Line for text that keeps its tabs and line feeds.
func Lines(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\n' || r == '\t' {
			return r
		}
		return replaceControl(r)
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}

func replaceControl(r rune) rune {
	if unicode.IsControl(r) {
		return unicode.ReplacementChar
	}
	return r
}
