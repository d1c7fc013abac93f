package guide

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/labels"
	"fieldguide/internal/prose"
)

// Style says how a span is to be read.
type Style int

// The styles. Only Markdown is ever interpreted: the others stay text, whatever they hold.
const (
	Words Style = iota
	Literal
	Markdown
	Remark // an aside on what comes before it
)

// Span is a stretch of text in one style, perhaps a link.
type Span struct {
	Style Style
	Text  string
	URL   string // a link out of the guide
	Ref   Ref    // a link within it
}

// Text is a run of spans.
type Text []Span

func span(style Style, s string) Text {
	if strings.TrimSpace(s) == "" && style == Markdown || s == "" {
		return nil
	}
	return Text{{Style: style, Text: s}}
}

// Plain is s as it stands.
func Plain(s string) Text { return span(Words, s) }

// Code is s as it stands, shown as code.
func Code(s string) Text { return span(Literal, s) }

// Prose is Markdown by the profile's author.
func Prose(s string) Text {
	// Much of it is plain but for some `code`, which spares each layout the parsing.
	pieces := strings.Split(s, "`")
	if !isPlainWithCode(pieces) {
		return span(Markdown, s)
	}
	var t Text
	for i, piece := range pieces {
		if i%2 == 1 {
			t = append(t, Code(piece)...)
		} else {
			t = append(t, Plain(piece)...)
		}
	}
	return t
}

// isPlainWithCode reports whether the pieces between backticks are plain words and code by turns.
func isPlainWithCode(pieces []string) bool {
	backticks := len(pieces) - 1
	if backticks == 0 || backticks%2 == 1 || !prose.IsPlain(pieces[0]) {
		return false
	}
	for i := 1; i < len(pieces); i += 2 {
		code, after := pieces[i], pieces[i+1]
		if code == "" || code != strings.TrimSpace(code) || strings.Contains(code, "\n") {
			return false
		}
		isDoubleBacktick := after == "" && i+1 < backticks
		if isDoubleBacktick || prose.HasMarkup(after) {
			return false
		}
	}
	return true
}

// Link is s leading out of the guide, or plain s if url is empty.
func Link(s, url string) Text { return Text{{Text: s, URL: url}} }

// To is s leading to a spot in the guide.
func To(s string, ref Ref) Text { return Text{{Text: s, Ref: ref}} }

// Join runs the texts together with a separator, passing over empty ones.
func Join(separator string, texts ...Text) Text {
	between := Plain(separator)
	size := 0
	for _, t := range texts {
		if len(t) > 0 {
			size += len(t) + len(between)
		}
	}
	joined := slices.Grow(Text(nil), size) // at once, since the texts may be a whole vocabulary
	for _, t := range texts {
		if len(t) > 0 && len(joined) > 0 {
			joined = append(joined, between...)
		}
		joined = append(joined, t...)
	}
	return slices.Clip(joined)
}

// Fill returns a label with texts in its slots, in their English order.
func Fill(set labels.Set, key string, fill ...Text) Text {
	var t Text
	for _, part := range set.Parts(key) {
		t = append(t, Plain(part.Words)...)
		if part.Slot != labels.NoSlot {
			t = append(t, fill[part.Slot]...)
		}
	}
	return t
}

// Capitalized returns the text with its first letter in upper case, unless that is code.
func (t Text) Capitalized() Text {
	if len(t) == 0 || t[0].Style != Words {
		return t
	}
	first, size := utf8.DecodeRuneInString(t[0].Text)
	head := t[0]
	head.Text = string(unicode.ToTitle(first)) + head.Text[size:]
	return append(Text{head}, t[1:]...)
}

// String returns the bare words, without remarks.
func (t Text) String() string {
	var b strings.Builder
	for _, s := range t {
		if s.Style == Markdown {
			s.Text = prose.Plain(s.Text)
		}
		if s.Style != Remark {
			b.WriteString(s.Text)
		}
	}
	return b.String()
}

// Shorten cuts bare words down to their first sentences, about two lines' worth.
func Shorten(words string) string {
	const most = 180
	if utf8.RuneCountInString(words) <= most {
		return words
	}
	words = string([]rune(words)[:most])
	// Cut after a sentence, or else after a word, unless that would leave too little.
	if end := strings.LastIndex(words, ". "); end > most/4 {
		return words[:end+1]
	}
	if end := strings.LastIndexByte(words, ' '); end > most/2 {
		words = words[:end]
	}
	return words + "…"
}
