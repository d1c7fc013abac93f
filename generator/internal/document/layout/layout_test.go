package layout

import (
	"strings"
	"testing"

	"fieldguide/generator/internal/document"
)

func line(text string, size float64, bold bool) document.Block {
	return document.Block{Text: document.Text{{Text: text, Bold: bold}}, Size: size}
}

func expect(t *testing.T, blocks []document.Block, want string) {
	t.Helper()
	got := strings.ReplaceAll(strings.TrimSpace(document.Dump(blocks)), "\n", " | ")
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestBoldNamesAreHeadingsAndBoldLabelsAreNot(t *testing.T) {
	blocks := []document.Block{line("Maps", 20, false)}
	want := "H1 Maps"
	for _, name := range []string{"Scale", "Date", "Title"} {
		blocks = append(blocks, line(name, 11, true), line("Use", 11, true), line("Always.", 11, false))
		want += " | H2 " + name + " | P **Use** | P Always."
	}
	FindHeadings(blocks)
	expect(t, blocks, want)
}

func TestNamesOnACoverAreNoHeadings(t *testing.T) {
	blocks := []document.Block{line("A", 14, false), line("B", 14, false), line("C", 14, false), line("D", 14, false), line("Text.", 11, false)}
	FindHeadings(blocks)
	expect(t, blocks, "P A | P B | P C | P D | P Text.")
}

func TestNumberedLargeLineIsAHeading(t *testing.T) {
	var flow Flow
	flow.AddItem(0, true, document.Item{Blocks: []document.Block{line("Scale", 14, true)}})
	flow.AddParagraph(line("Text.", 11, false))
	FindHeadings(flow.Blocks())
	expect(t, flow.Blocks(), "H1 Scale | P Text.")
}

func TestTypedBullets(t *testing.T) {
	var flow Flow
	for _, text := range []string{"•\u00A0 a\u200B", "o\tb", "•", "o c"} {
		flow.AddParagraph(line(text, 11, false))
	}
	expect(t, flow.Blocks(), "ITEM |   P a | ITEM |   P b | P o c")
}

func TestTypedNumbers(t *testing.T) {
	var flow Flow
	for _, text := range []string{"1. a", "2.\tb", "3) c", "7. d", "1. e"} {
		flow.AddParagraph(line(text, 11, false))
	}
	expect(t, flow.Blocks(), "ITEM |   P a | ITEM |   P b | ITEM |   P c | P 7. d | P 1. e")
}
