package document

import (
	"fmt"
	"strings"
)

// Dump shows the structure of some blocks, a line for each, for the readers' tests to compare.
func Dump(blocks []Block) string {
	var b strings.Builder
	dump(&b, blocks, "")
	return b.String()
}

func dump(b *strings.Builder, blocks []Block, indent string) {
	for _, block := range blocks {
		switch block.Kind {
		case Paragraph:
			fmt.Fprintf(b, "%sP %s\n", indent, block.Text.styled())
		case Heading:
			fmt.Fprintf(b, "%sH%d %s\n", indent, block.Level, block.Text.styled())
		case Code:
			fmt.Fprintf(b, "%sCODE %q\n", indent, block.Code)
		case Quote:
			fmt.Fprintf(b, "%sQUOTE\n", indent)
			dump(b, block.Blocks, indent+"  ")
		case List:
			for _, item := range block.Items {
				fmt.Fprintf(b, "%sITEM\n", indent)
				dump(b, item.Blocks, indent+"  ")
			}
		case Table:
			fmt.Fprintf(b, "%sTABLE\n", indent)
			for _, row := range block.Rows {
				dumpRow(b, row, indent+"  ")
			}
		}
	}
}

func dumpRow(b *strings.Builder, row Row, indent string) {
	name := "ROW"
	if row.Header {
		name = "HEADER"
	}
	fmt.Fprintf(b, "%s%s\n", indent, name)
	for _, cell := range row.Cells {
		switch {
		case cell.JoinsLeft:
			fmt.Fprintf(b, "%s  CELL <\n", indent)
		case cell.JoinsAbove:
			fmt.Fprintf(b, "%s  CELL ^\n", indent)
		default:
			fmt.Fprintf(b, "%s  CELL\n", indent)
			dump(b, cell.Blocks, indent+"    ")
		}
	}
}

// styled marks each span's style as Markdown would, without escaping anything.
func (t Text) styled() string {
	var b strings.Builder
	for _, span := range t {
		text := strings.ReplaceAll(span.Text, "\n", "↵")
		if span.Code {
			text = "`" + text + "`"
		}
		if span.Italic {
			text = "_" + text + "_"
		}
		if span.Bold {
			text = "**" + text + "**"
		}
		if span.Link != "" {
			text = "[" + text + "](" + span.Link + ")"
		}
		b.WriteString(text)
	}
	return b.String()
}
