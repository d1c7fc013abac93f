// Package printable keeps a value or a file's name from giving orders to the terminal that shows it.
// Any report can end up in one, so each of them goes through here.
package printable

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Line replaces each control character, line breaks too, with U+FFFD.
func Line(text string) string {
	if IsPlain(text) {
		return text
	}
	return strings.Map(replaceControl, text)
}

// Lines is Line for text that keeps its tabs and line feeds.
func Lines(text string) string {
	if IsPlain(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if r == '\n' || r == '\t' {
			return r
		}
		return replaceControl(r)
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}

// IsPlain reports whether text is ASCII without control characters. Nearly every line of a report
// is, and then need not be decoded.
func IsPlain(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

func replaceControl(r rune) rune {
	if unicode.IsControl(r) {
		return utf8.RuneError
	}
	return r
}
