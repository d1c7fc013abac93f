package draft

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/fields"
	"fieldguide/internal/english"
)

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// SplitList splits a cell at the first of line break, bar, semicolon and comma that it holds, so
// that "text; software, multimedia" is two values. Double quotes around a value protect it.
func SplitList(cell string) []string {
	var items []string
	for _, separator := range "\n|;," {
		items = splitOutsideQuotes(cell, separator)
		if len(items) > 1 {
			break
		}
	}
	var values []string
	for _, item := range items {
		withoutBullet := strings.TrimPrefix(strings.TrimPrefix(oneLine(item), "• "), "- ")
		value := Unquote(strings.Trim(withoutBullet, ",;| "))
		if value != "" && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

func splitOutsideQuotes(cell string, separator rune) []string {
	paired := strings.Count(cell, `"`)%2 == 0 // a lone one is an inch mark or a slip
	quoted := false
	var items []string
	start := 0
	for i, r := range cell {
		if r == '"' && paired {
			quoted = !quoted
		}
		if r == separator && !quoted {
			items = append(items, cell[start:i])
			start = i + utf8.RuneLen(separator)
		}
	}
	items = append(items, cell[start:])
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// Unquote takes off double quotes that enclose the whole text.
func Unquote(text string) string {
	if len(text) > 2 && text[0] == '"' && strings.IndexByte(text[1:], '"') == len(text)-2 {
		return text[1 : len(text)-1]
	}
	return text
}

// Values makes a list of plain values.
func Values(texts []string) []fields.Value {
	var values []fields.Value
	for _, text := range texts {
		values = append(values, fields.Value{Value: text})
	}
	return values
}

// Excerpt returns the start of a cell, on one line, for a message to quote.
func Excerpt(cell string) string {
	const longestExcerpt = 60
	return english.Shorten(oneLine(cell), longestExcerpt)
}
