package outline

// The blocks of a section are sorted into pieces, so that the rest of the package need not care
// whether a label was bold, before a colon or a tab, or in a table. This file does so for paragraphs
// and lists, and tables.go for tables.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// piece is a label with its value, a line of badges, a grid, or a block of other text.
type piece struct {
	place  document.Place
	label  string
	value  []document.Block
	badges []glossary.Badge
	grid   *grid
	// closed says that the value cannot go on in the next piece, because it is a cell.
	closed bool
	// block is the index of the section's block that it comes from.
	block int
	// shown is the piece as it stood, for a chapter that takes only a part of that block.
	shown document.Block
}

func (p piece) isText() bool { return p.label == "" && p.badges == nil && p.grid == nil }

func isGrid(p piece) bool { return p.grid != nil }

func textPiece(b document.Block) piece {
	return piece{place: b.Place, value: []document.Block{b}, shown: b}
}

func paragraph(text document.Text, place document.Place) document.Block {
	return document.Block{Kind: document.Paragraph, Place: place, Text: text}
}

func plainBlocks(text string, place document.Place) []document.Block {
	return []document.Block{paragraph(document.Plain(text), place)}
}

func oneLine(blocks []document.Block) string {
	return strings.Join(strings.Fields(document.TextOf(blocks)), " ")
}

func (f *finder) piecesOf(blocks []document.Block) []piece {
	var all []piece
	for i, b := range blocks {
		for _, p := range f.blockPieces(b) {
			p.block = i
			all = append(all, p)
		}
	}
	for i := 0; i+1 < len(all); i++ {
		// "Description" on a bare line, with a label next and so no value, is a field's name.
		isBare := all[i].label != "" && all[i].shown.Text.OneLine() == all[i].label
		if isBare && all[i].value == nil && all[i+1].label != "" && glossary.AlsoFieldNames.Has(all[i].label) {
			all[i].label = ""
			all[i].value = []document.Block{all[i].shown}
		}
		// "Required" above "No" is a label and its value.
		if len(all[i].badges) == 1 && all[i+1].isText() && glossary.StartsWithYesOrNo(oneLine(all[i+1].value)) {
			all[i].label = all[i].badges[0].Words
			all[i].badges = nil
		}
	}
	return all
}

func (f *finder) blockPieces(b document.Block) []piece {
	switch {
	case isNavigation(b):
		return nil
	case b.Kind == document.Paragraph:
		return f.paragraphPieces(b)
	case b.Kind == document.List:
		return f.listPieces(b)
	case b.Kind == document.Table:
		return f.tablePieces(b)
	case b.Kind == document.Quote && slices.ContainsFunc(b.Blocks, f.startsWithTellingLabel):
		return f.piecesOf(b.Blocks)
	}
	return []piece{textPiece(b)}
}

// startsWithTellingLabel reports whether a block starts as "Obligation: Required" does.
func (f *finder) startsWithTellingLabel(b document.Block) bool {
	m := labelAtStart().FindStringSubmatch(b.Text.String())
	return m != nil && isTelling(f.meaning(m[1]).Key) && strings.TrimSpace(b.Text.String()[len(m[0]):]) != ""
}

// paragraphPieces starts a piece at each line that has a label or is made of badges.
func (f *finder) paragraphPieces(b document.Block) []piece {
	var pieces []piece
	place := b.Place
	for _, line := range f.linesOf(b.Text) {
		label, value := f.cutLabel(line)
		p := piece{place: place, label: label, shown: paragraph(trimmed(line), place)}
		if label == "" {
			p.badges = badgesOfLine(line.OneLine())
		}
		last := len(pieces) - 1
		switch {
		case p.isText() && last >= 0 && pieces[last].badges == nil:
			pieces[last].runOn(line)
		case p.badges == nil && value.OneLine() != "":
			p.value = []document.Block{paragraph(value, place)}
			pieces = append(pieces, p)
		case !p.isText():
			pieces = append(pieces, p)
		}
		if len(line) > 0 && line[len(line)-1].Soft {
			place.Line++
		}
	}
	for _, p := range pieces {
		for i := range p.value {
			p.value[i].Text = trimmed(p.value[i].Text)
		}
	}
	return pieces
}

// runOn adds a line to a piece of a paragraph.
func (p *piece) runOn(line document.Text) {
	if p.value == nil {
		p.value = []document.Block{paragraph(nil, p.place)}
	}
	p.value[0].Text = append(p.value[0].Text, line...)
	p.shown.Text = append(append(p.shown.Text, document.Span{Text: "\n", Soft: true}), trimmed(line)...)
}

// listPieces makes a piece of each item that has a label. The others stay together as lists.
func (f *finder) listPieces(list document.Block) []piece {
	var pieces []piece
	for _, item := range list.Items {
		alone := list
		alone.Place = item.Place
		alone.Items = []document.Item{item}
		labelled := f.itemPieces(item)
		last := len(pieces) - 1
		switch {
		case labelled != nil:
			if len(labelled) == 1 {
				labelled[0].shown = alone
			}
			pieces = append(pieces, labelled...)
		case last >= 0 && pieces[last].isText() && pieces[last].shown.Kind == document.List:
			pieces[last].shown.Items = append(pieces[last].shown.Items, item)
			pieces[last].value[0] = pieces[last].shown
		default:
			pieces = append(pieces, textPiece(alone))
		}
	}
	return pieces
}

// itemPieces returns nil for an item that starts with neither a label nor a badge.
func (f *finder) itemPieces(item document.Item) []piece {
	if len(item.Blocks) == 0 || item.Blocks[0].Kind != document.Paragraph {
		return nil
	}
	pieces := f.paragraphPieces(item.Blocks[0])
	below := item.Blocks[1:]
	if len(pieces) == 0 || pieces[0].isText() || pieces[len(pieces)-1].label == "" && len(below) > 0 {
		return nil
	}
	last := &pieces[len(pieces)-1]
	last.value = append(last.value, below...)
	return pieces
}

// isAnswerPiece reports whether a piece's label asks whether or how often a field occurs.
func (f *finder) isAnswerPiece(p piece) bool { return isAnswer(f.meaning(p.label).Key) }

// badgesOfLine reads a line that is nothing but badges, also as "Mandatory property".
func badgesOfLine(text string) []glossary.Badge {
	return glossary.ReadBadges(calledField().ReplaceAllString(tickedIn(text), "$1"))
}

// hasSureLabel reports whether a line of a paragraph starts as "Obligation: Required" does.
func (f *finder) hasSureLabel(b document.Block) bool {
	for line := range strings.Lines(b.Text.String()) {
		label, _, hasColon := strings.Cut(line, ": ")
		if hasColon && f.isSureLabel(label) {
			return true
		}
	}
	return false
}
