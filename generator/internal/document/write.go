package document

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

// Markdown returns blocks as the Markdown that a profile holds. Whatever the guide shows as text stays text.
func Markdown(blocks []Block) string {
	var parts []string
	for _, b := range blocks {
		part := b.markdown()
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, "\n\n")
}

func (b Block) markdown() string {
	switch b.Kind {
	case Heading:
		return writeHeading(b)
	case List:
		return writeList(b)
	case Table:
		return writeTable(b.Rows)
	case Code:
		return writeCode(b)
	case Quote:
		return withMargin(Markdown(b.Blocks), "> ", "> ")
	}
	return b.Text.Markdown()
}

func writeHeading(b Block) string {
	title := b.Text.MarkdownLine()
	if title == "" {
		return ""
	}
	if strings.HasSuffix(title, " #") { // it would be taken for the heading's closing mark
		title = strings.TrimSuffix(title, "#") + `\#`
	}
	return strings.Repeat("#", min(max(b.Level, 1), prose.DeepestHeading)) + " " + title
}

func writeList(b Block) string {
	var items []string
	for i, item := range b.Items {
		marker := "- "
		if b.Ordered {
			marker = strconv.Itoa(max(b.Start, 1)+i) + ". "
		}
		content := writeItem(item.Blocks)
		if content != "" {
			items = append(items, withMargin(content, marker, strings.Repeat(" ", len(marker))))
		}
	}
	return strings.Join(items, "\n")
}

// writeItem puts no blank line between an item's words and its own list, which would spread out the whole list.
func writeItem(blocks []Block) string {
	hasOwnList := len(blocks) == 2 && blocks[0].Kind == Paragraph && blocks[1].Kind == List
	if hasOwnList && blocks[1].Start <= 1 { // any other number starts a list only after a blank line
		return strings.TrimSpace(blocks[0].markdown() + "\n" + blocks[1].markdown())
	}
	return Markdown(blocks)
}

// withMargin puts one margin before the first line of a text, and another before the others.
func withMargin(text, first, others string) string {
	if text == "" {
		return ""
	}
	lines := strings.Split(text, "\n")
	margin := first
	for i, line := range lines {
		lines[i] = strings.TrimRight(margin+line, " ")
		margin = others
	}
	return strings.Join(lines, "\n")
}

var languageName = lazy.Regexp(`^[\w+#-]*`)

func writeCode(b Block) string {
	lines := strings.Split(b.Code, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t\r")
	}
	code := strings.Trim(strings.Join(lines, "\n"), "\n")
	if code == "" {
		return ""
	}
	language := languageName().FindString(b.Language)
	if language == "" && strings.HasPrefix(strings.TrimSpace(code), "<") {
		language = "xml"
	}
	fence := Fence(code)
	return fence + language + "\n" + code + "\n" + fence
}

func writeTable(rows []Row) string {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	if width == 0 {
		return ""
	}
	// Markdown needs a header. Two columns are a list of terms, whose first row is none unless it says so.
	if width <= 2 && !rows[0].Header {
		rows = slices.Concat([]Row{{}}, rows)
	}
	var lines []string
	for i, row := range rows {
		cells := make([]string, width)
		for column, cell := range row.Cells {
			cells[column] = writeCell(cell)
		}
		lines = append(lines, "| "+strings.Join(cells, " | ")+" |")
		if i == 0 {
			lines = append(lines, strings.Repeat("| --- ", width)+"|")
		}
	}
	return strings.Join(lines, "\n")
}

func writeCell(cell Cell) string {
	text := runTogether(cell.Blocks).MarkdownLine()
	if strings.HasPrefix(text, `\|`) { // it was escaped as the start of a line, and must not be so twice
		text = text[1:]
	}
	return strings.ReplaceAll(text, "|", `\|`)
}

// runTogether returns blocks as one text, which is all that a cell holds in Markdown.
func runTogether(blocks []Block) Text {
	var text Text
	for _, b := range blocks {
		switch b.Kind {
		case Paragraph, Heading:
			text = append(text, b.Text...)
		case Code:
			text = append(text, Span{Text: b.Code, Code: true})
		case Quote:
			text = append(text, runTogether(b.Blocks)...)
		case List:
			for _, item := range b.Items {
				text = append(text, Span{Text: "• "})
				text = append(text, runTogether(item.Blocks)...)
			}
		case Table:
			text = append(text, Span{Text: TextOf([]Block{b})})
		}
		text = append(text, Span{Text: " "})
	}
	return text
}
