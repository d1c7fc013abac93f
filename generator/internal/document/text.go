package document

import "strings"

// Text is the running text of a paragraph or a heading. It is what the reader sees, with no markup.
// A "\n" in it is a line break that the author made, never one of mere wrapping; in Markdown, where
// the two look alike, each line of the source ends with one, and the span is marked Soft.
type Text []Span

// Span is a run of text in one style.
type Span struct {
	Text               string
	Bold, Italic, Code bool
	Soft               bool   // it is a line break that would be shown as a space
	Link               string // as the file gives it
}

// Plain returns text without any style.
func Plain(text string) Text { return Text{{Text: text}} }

// String returns the text without its styles.
func (t Text) String() string {
	var b strings.Builder
	for _, span := range t {
		b.WriteString(span.Text)
	}
	return b.String()
}

// OneLine returns the text with one space for each run of white space.
func (t Text) OneLine() string { return strings.Join(strings.Fields(t.String()), " ") }

// Cut divides the text at a byte of its String.
func (t Text) Cut(offset int) (before, after Text) {
	for i, span := range t {
		if offset >= len(span.Text) {
			before = append(before, span)
			offset -= len(span.Text)
			continue
		}
		rest := span
		span.Text, rest.Text = span.Text[:offset], span.Text[offset:]
		if span.Text != "" {
			before = append(before, span)
		}
		return before, append(Text{rest}, t[i+1:]...)
	}
	return before, nil
}

// TextOf returns all the text of some blocks without its styles, each paragraph, item or row on a line of its own.
func TextOf(blocks []Block) string {
	var lines []string
	for _, b := range blocks {
		switch b.Kind {
		case Paragraph, Heading:
			lines = append(lines, b.Text.String())
		case Code:
			lines = append(lines, b.Code)
		case Quote:
			lines = append(lines, TextOf(b.Blocks))
		case List:
			for _, item := range b.Items {
				lines = append(lines, TextOf(item.Blocks))
			}
		case Table:
			for _, row := range b.Rows {
				lines = append(lines, row.text())
			}
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func (r Row) text() string {
	cells := make([]string, len(r.Cells))
	for i, cell := range r.Cells {
		cells[i] = TextOf(cell.Blocks)
	}
	return strings.Join(cells, "\t")
}
