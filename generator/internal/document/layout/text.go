package layout

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

var fixedWidthFont = lazy.Regexp(`(?i)courier|consolas|menlo|monaco|\bmono(space)?\b|console|typewriter|\bcode\b|inconsolata`)

var labelAndValue = lazy.Regexp(`(?m)^\pL[^:.\n]{0,40}:\s`)

// HasLabels reports whether several lines of the paragraphs among blocks start with a label and a colon.
func HasLabels(blocks []document.Block) bool {
	labels := 0
	for _, block := range blocks {
		labels += len(labelAndValue().FindAllString(block.Text.String(), -1))
	}
	return labels > 1
}

// IsFixedWidth reports whether a font, by its name, is one that code is set in.
func IsFixedWidth(font string) bool { return fixedWidthFont().MatchString(font) }

// IsBold reports whether there is text, and all its words are bold.
func IsBold(text document.Text) bool {
	return len(text) > 0 && all(text, func(span document.Span) bool { return span.Bold })
}

// all reports whether every span but the blank ones passes a test.
func all(text document.Text, test func(document.Span) bool) bool {
	return !slices.ContainsFunc(text, func(span document.Span) bool {
		return !test(span) && !unitext.IsBlank(span.Text)
	})
}

// Tidy returns text as it looks: trimmed, without invisible characters, and with one span for each
// run of one style. A run of white space becomes one line break, or else one tab, or else one space.
// Where the style changes at it, it has no style, so that a bold label ends with its last letter.
func Tidy(spans document.Text) document.Text {
	var out textBuilder
	gap := ""
	for _, span := range spans {
		style := span
		style.Text = ""
		for _, r := range span.Text {
			if unicode.IsSpace(r) {
				gap = widerGap(gap, r)
				continue
			}
			if unitext.IsInvisible(r) {
				continue
			}
			out.writeGap(gap, style)
			out.write(string(r), style)
			gap = ""
		}
	}
	out.endSpan()
	return out.text
}

func widerGap(gap string, space rune) string {
	switch {
	case space == '\n' || gap == "\n":
		return "\n"
	case space == '\t' || gap == "\t":
		return "\t"
	}
	return " "
}

type textBuilder struct {
	text    document.Text
	style   document.Span // of the open span
	letters strings.Builder
}

func (b *textBuilder) writeGap(gap string, next document.Span) {
	if gap == "" || b.letters.Len() == 0 {
		return
	}
	if next == b.style {
		b.write(gap, next)
	} else {
		b.write(gap, document.Span{})
	}
}

func (b *textBuilder) write(letters string, style document.Span) {
	if style != b.style {
		b.endSpan()
		b.style = style
	}
	b.letters.WriteString(letters)
}

func (b *textBuilder) endSpan() {
	if b.letters.Len() == 0 {
		return
	}
	span := b.style
	span.Text = b.letters.String()
	b.text = append(b.text, span)
	b.letters.Reset()
}

// Heading returns a paragraph as a heading, or nothing if it is blank. That a heading is bold or
// italic says nothing more, so it no longer is.
func Heading(paragraph document.Block, level int) []document.Block {
	text := slices.Clone(paragraph.Text)
	for i := range text {
		text[i].Bold = false
		text[i].Italic = false
		if strings.HasPrefix(text[i].Link, "#") {
			text[i].Link = "" // it leads to the heading itself or to the table of contents, or opens a panel
		}
	}
	paragraph.Kind = document.Heading
	paragraph.Level = level
	paragraph.Text = Tidy(text)
	if len(paragraph.Text) == 0 {
		return nil
	}
	return []document.Block{paragraph}
}

// Smallest returns the size of a paragraph's smallest type once text of some size has joined it.
func Smallest(before float64, text string, size float64) float64 {
	switch {
	case unitext.IsBlank(text):
		return before
	case before == 0:
		return size
	}
	return min(before, size)
}
