// Package english words the counts and lists in messages.
package english

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Number writes n with a comma between thousands.
func Number(n int) string {
	digits, negative := strings.CutPrefix(strconv.Itoa(n), "-")
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if negative {
		return "-" + digits
	}
	return digits
}

// Count writes "1 record" or "1,200 records".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// List writes "a, b and c", with the given last word.
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Shorten cuts text to at most so many characters, the last of them an ellipsis.
func Shorten(text string, most int) string {
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	// The text can be megabytes long, so only as much as could be needed is turned into characters.
	start := []rune(text[:min(len(text), most*utf8.UTFMax)])
	return string(start[:most-1]) + "…"
}

// Sentence ends text with a full stop, unless it has an ending already.
func Sentence(text string) string {
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?:") {
		return text
	}
	return text + "."
}
