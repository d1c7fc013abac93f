package layout

import (
	"strconv"
	"strings"
	"testing"

	"fieldguide/generator/internal/document"
)

func TestARowGoesOnAcrossThePageUnderARepeatedHeader(t *testing.T) {
	check(t, func(d *draft) {
		d.rule(600, 620, 650)
		d.write(55, 614, bold, "Field")
		d.write(135, 614, bold, "Use")
		d.write(55, 634, plain, "Qualified DC", "Element")
		d.write(135, 634, plain, "The name that the maker gave to the map on its")
		d.newPage()
		d.rule(100, 120, 140)
		d.write(55, 114, bold, "Field")
		d.write(135, 114, bold, "Use")
		d.write(135, 134, plain, "first sheet.")
	}, "TABLE", "  HEADER | **Field** | **Use**",
		"  ROW | Qualified DC Element | The name that the maker gave to the map on its first sheet.")
}

func TestATableThatStartsLikeTheLastIsANewOne(t *testing.T) {
	field := func(d *draft, name string) {
		d.rule(100, 120, 140)
		d.write(55, 114, plain, "Label", "", "Status")
		d.write(135, 114, plain, name, "", "Required")
	}
	check(t, func(d *draft) {
		field(d, "Title")
		d.newPage()
		field(d, "Scale")
	}, "TABLE", "  ROW | Label | Title", "  ROW | Status | Required", "TABLE", "  ROW | Label | Scale", "  ROW | Status | Required")
}

func TestMergedAndSidewaysCells(t *testing.T) {
	check(t, func(d *draft) {
		d.rule(120, 180)
		d.draw(Box{50, 100, 350, 100}, Box{50, 100, 50, 120}, Box{350, 100, 350, 120}, Box{130, 150, 350, 150})
		d.write(55, 114, plain, "Fields that every map must have")
		d.write(135, 140, plain, "Title")
		d.write(135, 170, plain, "Scale")
		d.page().Words = append(d.page().Words,
			Word{Box: Box{60, 152, 70, 175}, Style: plain, Text: "Must", Sideways: true},
			Word{Box: Box{60, 125, 70, 148}, Style: plain, Text: "have", Sideways: true, Spaced: true})
	}, "TABLE", "  ROW | Fields that every map must have | <", "  ROW | Must have | Title", "  ROW | ^ | Scale")
}

func TestAnAlignedTableWithALabelThatWraps(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "Label", "Controlled", "Vocabulary", "Status")
		d.write(130, 100, plain, "Genre", "AAT", "", "Optional")
		d.write(50, 160, plain, fullLine)
	}, "TABLE", "  ROW | Label | Genre", "  ROW | Controlled Vocabulary | AAT", "  ROW | Status | Optional", "P "+fullLine)
}

func TestLabelsCentredBesideTheirValues(t *testing.T) {
	want := []string{"TABLE", "  ROW | Use | Copy it. Add nothing.", "  ROW | Status | Optional", "  ROW | Notes | One. Two."}
	text := func(d *draft) {
		d.write(130, 100, plain, "Copy it.", "Add nothing.", "", "Optional", "", "One.", "Two.")
		d.write(50, 106, plain, "Use")
		d.write(50, 136, plain, "Status")
		d.write(50, 166, plain, "Notes")
	}
	check(t, text, want...)
	check(t, func(d *draft) {
		text(d)
		d.draw(Box{45, 88, 350, 88}, Box{45, 122, 350, 146}, Box{45, 180, 350, 180})
	}, want...)
}

func TestAnAlignedTableWithGroupsAndARepeatedHeader(t *testing.T) {
	header := func(d *draft) {
		d.write(50, 100, bold, "Field")
		d.write(130, 100, bold, "Status")
		d.write(200, 100, bold, "Use")
	}
	check(t, func(d *draft) {
		header(d)
		d.write(50, 112, bold, "Fields that describe a map")
		d.write(50, 124, plain, "Other", "Title")
		d.write(130, 124, plain, "Optional")
		d.write(200, 124, plain, "A name that is used for the", "map besides its own.")
		d.newPage()
		header(d)
		d.write(50, 112, plain, "Scale")
		d.write(130, 112, plain, "Required")
	}, "TABLE", "  HEADER | **Field** | **Status** | **Use**", "  ROW | **Fields that describe a map** | < | <",
		"  ROW | Other Title | Optional | A name that is used for the map besides its own.", "  ROW | Scale | Required |")
}

func TestTabbedLabelsStayLines(t *testing.T) {
	check(t, func(d *draft) {
		d.write(50, 100, plain, "Status:", "Repeatable:")
		d.write(130, 100, plain, "Optional", "No")
	}, "P Status: Optional", "P Repeatable: No")
}

// FuzzBlocks makes a word, a shape or a page of every four bytes. No word may be lost or doubled.
func FuzzBlocks(f *testing.F) {
	f.Add([]byte("\x00\x10\x10\x00\x01\x40\x10\x00\x00\x10\x14\x00\x01\x40\x14\x01"))
	f.Add([]byte("\x09\x10\x10\x60\x09\x10\x30\x60\x0a\x10\x10\x20\x0a\x40\x10\x20\x0a\x70\x10\x20\x00\x14\x18\x00\x01\x44\x18\x00\x0c\x00\x00\x00"))
	texts := []string{"Q", "Label:", "q-", "•", "1.", "<q>q</q>", "http://q/", "\uf0b7", "q"}
	styles := []Style{plain, bold, large, mono}
	f.Fuzz(func(t *testing.T, data []byte) {
		d := &draft{}
		d.newPage()
		marks := 0
		for ; len(data) >= 4; data = data[4:] {
			x, y, length := float64(data[1]), 100+2*float64(data[2]), float64(data[3])
			kind := int(data[0]) % (len(texts) + 4)
			switch kind - len(texts) {
			case 0:
				d.draw(Box{x, y, x + length, y})
			case 1:
				d.draw(Box{x, y, x, y + length})
			case 2:
				d.draw(Box{x, y, x + length, y + 20})
			case 3:
				d.newPage()
			default:
				text := texts[kind]
				if text == "Q" { // numbered, or it might rightly be dropped as a repeated header
					marks++
					text = "Q" + strconv.Itoa(marks)
				}
				d.write(x, y, styles[int(length)%len(styles)], text)
			}
		}
		blocks, err := Blocks(t.Context(), "guide.pdf", d.pages)
		if err != nil {
			t.Fatal(err)
		}
		got := strings.Count(document.TextOf(blocks), "Q")
		if got != marks {
			t.Errorf("%d of %d words came out:\n%s", got, marks, document.Dump(blocks))
		}
	})
}
