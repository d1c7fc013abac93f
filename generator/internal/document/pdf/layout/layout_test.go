package layout

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/document"
)

var (
	plain = Style{Size: 10}
	bold  = Style{Size: 10, Bold: true}
	large = Style{Size: 16, Bold: true}
	mono  = Style{Size: 10, Monospace: true}
)

// draft makes up pages of 400 by 800 points, on which every character is half as wide as its size.
type draft struct{ pages []Page }

func (d *draft) newPage() {
	d.pages = append(d.pages, Page{Number: len(d.pages) + 1, Box: Box{Right: 400, Bottom: 800}})
}

func (d *draft) page() *Page { return &d.pages[len(d.pages)-1] }

// write sets lines 12 points apart, the first with its baseline at y.
func (d *draft) write(x, y float64, style Style, lines ...string) {
	for _, text := range lines {
		left := x
		for word := range strings.SplitSeq(text, " ") {
			right := left + float64(len([]rune(word)))*style.Size/2
			if word != "" {
				box := Box{left, y - 0.8*style.Size, right, y + 0.2*style.Size}
				d.page().Words = append(d.page().Words, Word{Box: box, Style: style, Text: word, Baseline: y, Spaced: true})
			}
			left = right + style.Size/4
		}
		y += 12
	}
}

func (d *draft) draw(boxes ...Box) {
	for _, box := range boxes {
		d.page().Shapes = append(d.page().Shapes, Shape{Box: box})
	}
}

// rule draws a grid with columns from 50 to 130 and from there to 350.
func (d *draft) rule(ys ...float64) {
	for _, y := range ys {
		d.draw(Box{50, y, 350, y})
	}
	for _, x := range []float64{50, 130, 350} {
		d.draw(Box{x, ys[0], x, ys[len(ys)-1]})
	}
}

// brief is document.Dump with each row on one line.
var brief = strings.NewReplacer("\n    CELL", " |", "\n      P", "")

func check(t *testing.T, set func(*draft), want ...string) {
	t.Helper()
	d := &draft{}
	d.newPage()
	set(d)
	blocks, err := Blocks(t.Context(), "guide.pdf", d.pages)
	if err != nil {
		t.Fatal(err)
	}
	got := strings.Split(strings.TrimSpace(brief.Replace(document.Dump(blocks))), "\n")
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

const fullLine = "The name that the maker gave to the map, as it stands on its first"

func TestHeadingsAreRankedByTheirLook(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, large, "Fields")
		d.write(50, 130, bold, "1. Title")
		d.write(50, 150, plain, "1.1 Main title")
		d.write(50, 170, bold, "Note:")
		d.write(50, 190, plain, "Copy it as it stands.")
	}, "H1 Fields", "H2 1. Title", "H3 1.1 Main title", "P **Note:**", "P Copy it as it stands.")
}

func TestARemarkAtTheFarEndIsNoPartOfAHeading(t *testing.T) {
	check(t, func(d *draft) {
		d.draw(Box{45, 85, 355, 106})
		d.write(50, 100, large, "Title")
		d.write(280, 100, plain, "Required; once")
		d.write(50, 150, large, "Scale")
		d.write(280, 142, bold, "OPTIONAL;")
		d.write(280, 158, bold, "ONCE")
	}, "H1 Title", "P Required; once", "H1 Scale", "P **OPTIONAL; ONCE**")
}

func TestWrappedLinesAreJoinedAndLabelledOnesAreNot(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "Definition: "+fullLine, "Obligation: required", "Repeatable: no")
		d.write(50, 150, plain, fullLine+" re-", "quired side.", "A new line.")
		d.write(50, 200, plain, fullLine+" left-", "hand side.")
	}, "P Definition: "+fullLine, "P Obligation: required", "P Repeatable: no",
		"P "+fullLine+" required side.", "P A new line.", "P "+fullLine+" left-hand side.")
}

func TestMarginsAreDroppedAndAParagraphCrossesThePage(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 30, plain, "Map guide")
		d.write(50, 700, plain, fullLine)
		d.write(190, 770, plain, "Page 1 of 2")
		d.newPage()
		d.write(50, 30, plain, "Map guide")
		d.write(50, 100, plain, "sheet.")
		d.write(190, 770, plain, "Page 2 of 2")
	}, "P "+fullLine+" sheet.")
}

func TestListsNestWhateverTheirBullets(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "\uf0b7 Maps")
		d.write(70, 112, plain, "o   Charts")
		d.page().Dots = []Box{{51, 119, 54, 122}}
		d.write(60, 124, plain, "Globes")
	}, "ITEM", "  P Maps", "  ITEM", "    P Charts", "ITEM", "  P Globes")
}

func TestAListKeepsItsFirstNumber(t *testing.T) {
	d := &draft{}
	d.newPage()
	d.write(50, 100, plain, "3. Measure it.", "4. Write it down.")
	blocks, err := Blocks(t.Context(), "guide.pdf", d.pages)
	if err != nil || len(blocks) != 1 || blocks[0].Start != 3 {
		t.Errorf("got %+v, %v; want one list that starts at 3", blocks, err)
	}
}

func TestCodeKeepsItsLines(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "An example:")
		d.write(50, 112, mono, "<map>", "     <title/>", "</map>")
	}, "P An example:", `CODE "<map>\n  <title/>\n</map>"`)
}

func TestDoubledWordsAreBold(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "Scale: small")
		d.write(50.3, 100, plain, "Scale:")
	}, "P **Scale:** small")
}

func TestANamelessFontThatStartsLinesIsBold(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, Style{Size: 10, Font: "CIDFont+F2"}, "Scale")
		d.write(50, 112, Style{Size: 10, Font: "CIDFont+F1"}, "How small it is drawn.")
	}, "H1 Scale", "P How small it is drawn.")
}

func TestTwoColumnsAreReadInTurn(t *testing.T) {
	left, right := "all of this stands on the left", "and all of this on the right"
	check(t, func(d *draft) {
		for i := range 10 {
			d.write(40, 100+12*float64(i), plain, left+" too")
			d.write(210, 100+12*float64(i), plain, right+" too")
		}
	}, "P"+strings.Repeat(" "+left+" too", 10)+strings.Repeat(" "+right+" too", 10))
}
