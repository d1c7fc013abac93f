package document

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fieldguide/internal/prose"
	"fieldguide/internal/testenv"
)

func paragraph(spans ...Span) Block { return Block{Text: spans} }

func cell(text string) Cell { return Cell{Blocks: []Block{{Text: Plain(text)}}} }

func TestMarkdown(t *testing.T) {
	inner := Block{Kind: List, Items: []Item{{Blocks: []Block{{Text: Plain("b")}}}}}
	for _, c := range []struct {
		block Block
		want  string
	}{
		{paragraph(Span{Text: "1. Use *one* <title> in a_b_c"}), `1\. Use \*one\* <title> in a_b_c`},
		{paragraph(Span{Text: "Note: ", Bold: true}, Span{Text: "a`b", Code: true}), "**Note:** `` a`b ``"},
		{paragraph(Span{Text: "Note:", Bold: true}, Span{Text: "none"}), "Note:none"},
		{paragraph(Span{Text: "a\n- b"}, Span{Text: "\n", Soft: true}, Span{Text: "c"}), "a\\\n\\- b c"},
		{paragraph(Span{Text: "list", Link: "https://example.org/a (b)"}), "[list](https://example.org/a%20%28b%29)"},
		{paragraph(Span{Text: "run", Link: "javascript:go()"}), "run"},
		{Block{Kind: Heading, Level: 9, Text: Plain("Box #")}, `###### Box \#`},
		{Block{Kind: Code, Code: "<a>```</a>"}, "````xml\n<a>```</a>\n````"},
		{Block{Kind: List, Ordered: true, Start: 3, Items: []Item{{Blocks: []Block{{Text: Plain("a")}, inner}}}}, "3. a\n   - b"},
		{Block{Kind: Table, Rows: []Row{{Cells: []Cell{cell("|a|"), cell("b\nc")}}}}, "|  |  |\n| --- | --- |\n| \\|a\\| | b c |"},
	} {
		got := Markdown([]Block{c.block})
		if got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	pieces := rapid.SampledFrom(strings.Split("a,b c, ,*,_,`,[,],(,),<,>,!,#,-,1.,|,\\,&amp;,~,:,https://x.org/a_b,m@x.org", ","))
	span := rapid.Custom(func(t *rapid.T) Span {
		text := strings.Join(rapid.SliceOfN(pieces, 1, 4).Draw(t, "pieces"), "")
		return Span{Text: text, Bold: rapid.Bool().Draw(t, "bold"), Italic: rapid.Bool().Draw(t, "italic"), Code: rapid.Bool().Draw(t, "code")}
	})
	testenv.Property(t, func(t *rapid.T) {
		text := Text(rapid.SliceOfN(span, 1, 4).Draw(t, "spans"))
		if prose.Plain(text.Markdown()) != text.OneLine() {
			t.Fatalf("%q is written as %q", text.OneLine(), text.Markdown())
		}
	})
}
