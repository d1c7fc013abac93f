package layout

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
)

// text joins the lines of a paragraph.
func (r *reader) text(lines []*line) document.Text {
	var words []Word
	for i, l := range lines {
		start := len(words)
		words = append(words, l.readableWords()...)
		if start == 0 || start == len(words) {
			continue
		}
		words[start].Spaced = !breaksInWord(lines[i-1], l)
		if r.isDivided(words[start-1].Text, words[start].Text) {
			words[start-1].Text = strings.TrimSuffix(words[start-1].Text, "-")
		}
	}

	var text document.Text
	var style document.Span
	var run strings.Builder
	write := func(next document.Span, more string) {
		if next != style && run.Len() > 0 {
			style.Text = run.String()
			text = append(text, style)
			run.Reset()
		}
		style = next
		run.WriteString(more)
	}
	for i, word := range words {
		own := document.Span{Bold: word.Bold, Italic: word.Italic, Code: word.Monospace && !r.typewritten, Link: word.Link}
		if i > 0 && word.Spaced {
			var between document.Span // a space between two styles has neither
			if own == style {
				between = own
			}
			write(between, " ")
		}
		write(own, word.Text)
	}
	style.Text = run.String()
	return append(text, style)
}

// readableWords returns a line's words without icons, whose codes mean nothing outside their font, and
// with the number of a footnote in brackets, so that it does not become part of the word before it.
func (l *line) readableWords() []Word {
	const raisedEm, longestUnit = 0.2, 2 // as in cm²
	var words []Word
	for i, word := range l.words {
		if !strings.ContainsFunc(word.Text, func(r rune) bool { return !unicode.Is(unicode.Co, r) }) {
			continue
		}
		raised := word.Size < l.size && l.baseline-word.Baseline > raisedEm*l.size && !word.Sideways
		if raised && i > 0 && len(l.words[i-1].Text) > longestUnit && digits().FindString(word.Text) == word.Text {
			word.Text = "[" + word.Text + "]"
			word.Spaced = true
		}
		words = append(words, word)
	}
	return words
}

var endsInJoiner = lazy.Regexp(`\S[-/_—]$`)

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
	return endsInJoiner().MatchString(end)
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
