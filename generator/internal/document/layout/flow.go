// Package layout finds the structure that authors give a text by its look alone: a large line for a
// heading, a typed bullet for a list, a fixed-width font for code, a table for a frame. Word
// documents and web pages have these habits in common, so their readers share this package.
package layout

import (
	"strconv"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
)

// maxListDepth is the number of levels that Word has. Deeper items join the last level.
const maxListDepth = 9

var typedBullet = lazy.Regexp(`^(?:[•·●○◦▪■‣\x{F0A7}\x{F0B7}]\s*|o\t)`)

var typedNumber = lazy.Regexp(`^(\d+)[.)]\s`)

// Flow gathers the blocks of a page or a cell, joining items into lists and lines into code.
type Flow struct {
	blocks []document.Block

	code      []string // the lines of the code that is being gathered
	codePlace document.Place
}

// Blocks returns all that has been added.
func (f *Flow) Blocks() []document.Block {
	f.endCode()
	return f.blocks
}

// Add adds finished blocks.
func (f *Flow) Add(blocks ...document.Block) {
	if len(blocks) > 0 {
		f.blocks = append(f.Blocks(), blocks...)
	}
}

// AddParagraph adds a paragraph whose text has not been tidied, as whatever it looks like.
func (f *Flow) AddParagraph(paragraph document.Block) {
	typed := paragraph.Text.String()
	paragraph.Text = Tidy(paragraph.Text)
	line := paragraph.Text.String()
	bullet := typedBullet().FindString(line)
	switch {
	case f.isCode(paragraph.Text):
		f.AddCode(paragraph.Place, typed)
	case line == bullet:
		// There is nothing to read.
	case bullet != "":
		_, paragraph.Text = paragraph.Text.Cut(len(bullet))
		f.AddItem(0, false, itemOf(paragraph))
	default:
		f.Add(paragraph)
		f.joinNumbered()
	}
}

// joinNumbered makes an item of the last paragraph if its typed number continues a count from 1.
// Any other number is kept as text, since a list could not show it.
func (f *Flow) joinNumbered() {
	if len(f.blocks) < 2 {
		return
	}
	last := len(f.blocks) - 1
	before := f.blocks[last-1]
	items := before.Items
	if first, ok := numberedItem(before, 1); ok {
		items = []document.Item{first}
	} else if !before.Ordered {
		return
	}
	if next, ok := numberedItem(f.blocks[last], len(items)+1); ok {
		f.blocks[last-1] = document.Block{Kind: document.List, Place: before.Place, Ordered: true, Items: append(items, next)}
		f.blocks = f.blocks[:last]
	}
}

// numberedItem returns a paragraph without its typed number. A bold one may be a heading, and stays.
func numberedItem(block document.Block, number int) (item document.Item, ok bool) {
	match := typedNumber().FindStringSubmatch(block.Text.String())
	if block.Kind != document.Paragraph || match == nil || match[1] != strconv.Itoa(number) || IsBold(block.Text) {
		return item, false
	}
	_, block.Text = block.Text.Cut(len(match[0]))
	return itemOf(block), true
}

func itemOf(paragraph document.Block) document.Item {
	return document.Item{Place: paragraph.Place, Blocks: []document.Block{paragraph}}
}

// isCode reports whether text starts or continues code. A lone name in a fixed-width font does not.
func (f *Flow) isCode(text document.Text) bool {
	if !all(text, func(span document.Span) bool { return span.Code }) {
		return false
	}
	if len(f.code) > 0 {
		return true
	}
	line := text.String()
	opens := strings.HasPrefix(line, "<") || strings.HasPrefix(line, "{")
	return !IsBold(text) && (opens || strings.Contains(line, "\n"))
}

// AddCode adds a line to the code before it, or starts a block of code.
func (f *Flow) AddCode(place document.Place, line string) {
	if len(f.code) == 0 {
		f.codePlace = place
	}
	f.code = append(f.code, strings.TrimRight(strings.ReplaceAll(line, "\u00A0", " "), " \t"))
}

func (f *Flow) endCode() {
	code := strings.Trim(strings.Join(f.code, "\n"), "\n")
	f.code = nil
	if code != "" {
		f.blocks = append(f.blocks, document.Block{Kind: document.Code, Place: f.codePlace, Code: code})
	}
}

// AddItem adds an item to the list before it, or starts a list. The outermost level is 0.
func (f *Flow) AddItem(level int, ordered bool, item document.Item) {
	if len(item.Blocks) > 0 {
		f.blocks = withItem(f.Blocks(), min(level, maxListDepth-1), ordered, item)
	}
}

func withItem(blocks []document.Block, level int, ordered bool, item document.Item) []document.Block {
	if len(blocks) > 0 && blocks[len(blocks)-1].Kind == document.List {
		list := &blocks[len(blocks)-1]
		if level > 0 {
			parent := &list.Items[len(list.Items)-1]
			parent.Blocks = withItem(parent.Blocks, level-1, ordered, item)
			return blocks
		}
		if list.Ordered == ordered {
			list.Items = append(list.Items, item)
			return blocks
		}
	}
	return append(blocks, document.Block{Kind: document.List, Place: item.Place, Ordered: ordered, Items: []document.Item{item}})
}
