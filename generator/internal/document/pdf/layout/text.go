package layout

import (
	"math"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/generator/internal/document"
)

// text joins the lines of a paragraph.
func (r *reader) text(lines []*line) document.Text {
	var words []Word
	for i, l := range lines {
		start := len(words)
		words = append(words, l.words...)
		words[start].Spaced = false
		if i == 0 {
			continue
		}
		words[start].Spaced = !breaksInWord(lines[i-1], l)
		if r.isDivided(words[start-1].Text, words[start].Text) {
			words[start-1].Text = strings.TrimSuffix(words[start-1].Text, "-")
		}
	}

	var text document.Text
	for _, word := range words {
		span := document.Span{Bold: word.Bold, Italic: word.Italic, Code: word.Monospace && !r.typewritten, Link: word.Link}
		if word.Spaced && !hasStyle(text, span) {
			text = appendText(text, document.Span{}, " ")
		} else if word.Spaced {
			text = appendText(text, span, " ")
		}
		text = appendText(text, span, word.Text)
	}
	return text
}

// hasStyle reports whether the text ends in that style.
func hasStyle(text document.Text, style document.Span) bool {
	if len(text) == 0 {
		return false
	}
	style.Text = text[len(text)-1].Text
	return style == text[len(text)-1]
}

func appendText(text document.Text, style document.Span, more string) document.Text {
	if !hasStyle(text, style) {
		text = append(text, style)
	}
	text[len(text)-1].Text += more
	return text
}

var endsInJoiner = regexp.MustCompile(`\S[-/_—]$`)

// breaksInWord reports whether a line ends where there is no space: after a hyphen, or inside an address.
func breaksInWord(above, below *line) bool {
	end := above.text[strings.LastIndexByte(above.text, ' ')+1:]
	start, _, _ := strings.Cut(below.text, " ")
	if strings.Contains(end, "://") {
		link := above.last().Link
		if link != "" {
			return link == below.words[0].Link
		}
		return !startsUpper(start) && strings.ContainsAny(start, "/=_") && !strings.Contains(start, "://")
	}
	return endsInJoiner.MatchString(end)
}

func startsUpper(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}

// isDivided reports whether a hyphen at the end of a line is there only because the word did not fit.
// The rest of the file shows how the word is spelt; failing that, whether the file divides words at all.
func (r *reader) isDivided(end, start string) bool {
	stem, hyphenated := strings.CutSuffix(end, "-")
	if !hyphenated || spelling(stem) == "" || !startsLower(start) || strings.ContainsAny(stem, "/-") {
		return false
	}
	if r.spellings[spelling(end+start)] {
		return false
	}
	return r.hyphenates || r.spellings[spelling(stem+start)]
}

// codeOf returns lines as they stand, with spaces for their indents.
func codeOf(lines []*line) string {
	const characterEm, blankLineEm, deepestIndent = 0.6, 2, 80
	left := lines[0].Left
	for _, l := range lines {
		left = min(left, l.Left)
	}
	var code []string
	for i, l := range lines {
		if i > 0 && l.sheet == lines[i-1].sheet && l.stepEm(lines[i-1]) > blankLineEm {
			code = append(code, "")
		}
		indent := min(math.Round((l.Left-left)/(characterEm*l.size)), deepestIndent)
		code = append(code, strings.Repeat(" ", int(indent))+l.text)
	}
	return strings.Join(code, "\n")
}
