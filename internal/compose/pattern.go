package compose

import (
	"regexp"
	"slices"
)

// The places for a value in write_as.
const (
	valueMark = "{value}"
	labelMark = "{label}"
)

var marks = regexp.MustCompile(`\{value\}|\{label\}`)

// pattern is text with places for a value or its label.
type pattern []piece

// piece is plain text, or one of the marks.
type piece struct {
	text   string
	isMark bool
}

var onlyValue = pattern{{text: valueMark, isMark: true}}

func plain(text string) pattern {
	if text == "" {
		return nil
	}
	return pattern{{text: text}}
}

func parsePattern(text string) pattern {
	var pieces pattern
	done := 0
	for _, span := range marks.FindAllStringIndex(text, -1) {
		start, end := span[0], span[1]
		pieces = append(pieces, plain(text[done:start])...)
		pieces = append(pieces, piece{text: text[start:end], isMark: true})
		done = end
	}
	return append(pieces, plain(text[done:])...)
}

func (p pattern) hasMark() bool {
	return slices.ContainsFunc(p, func(one piece) bool { return one.isMark })
}

// fill returns the text for a value and its label.
func (p pattern) fill(value, label string) string {
	text := ""
	for _, one := range p {
		switch {
		case !one.isMark:
			text += one.text
		case one.text == labelMark:
			text += label
		default:
			text += value
		}
	}
	return text
}
