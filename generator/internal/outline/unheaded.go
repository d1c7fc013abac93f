package outline

// A field's name is not always a heading, even where the rest of the guide has them. It may be the
// top of a box, the value of a label, or a line that a PDF's reader took for plain text. These make
// it one, so that the field gets a section like any other.

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// lowestLevel is that of a heading which is to stand below all of the guide's own.
const lowestLevel = 6

func headingOf(name string, level int, place document.Place) document.Block {
	return document.Block{Kind: document.Heading, Level: level, Place: place, Text: document.Plain(name)}
}

// withTypedText makes paragraphs of code that is a guide in typewriter's letters, as its labels show.
func withTypedText(blocks []document.Block) []document.Block {
	asksForAnswer := func(line string) bool {
		m := labelAtStart().FindStringSubmatch(line)
		return m != nil && isAnswer(glossary.Lookup(m[1]).Key) && !glossary.AlsoFieldNames.Has(m[1])
	}
	var all []document.Block
	for _, b := range blocks {
		lines := strings.Split(b.Code, "\n")
		if b.Language != "" || countOf(lines, asksForAnswer) < often {
			all = append(all, b)
			continue
		}
		open := false // the last paragraph may go on
		for _, line := range lines {
			line = strings.TrimSpace(line)
			switch {
			case line == "":
			case open && unicode.IsLower([]rune(line)[0]) && !labelAtStart().MatchString(line):
				all[len(all)-1].Text = append(all[len(all)-1].Text, document.Span{Text: " " + line})
			default:
				all = append(all, paragraph(document.Plain(line), b.Place))
			}
			open = line != ""
		}
	}
	return all
}

// withBoxesOpened makes a section of each table without labels that has a name across its top, and one obligation.
func withBoxesOpened(blocks []document.Block) []document.Block {
	if countOf(blocks, isBox) < often {
		return blocks
	}
	var all []document.Block
	for _, b := range blocks {
		if !isBox(b) {
			all = append(all, b)
			continue
		}
		all = append(all, headingOf(cellText(b.Rows[0], 0), lowestLevel, b.Place))
		for _, row := range b.Rows[1:] {
			all = append(all, cellsFrom(row, 0)...)
		}
	}
	return all
}

func isBox(b document.Block) bool {
	startsWithLabel := func(row document.Row) bool {
		return glossary.Lookup(cellText(row, 0)).Key != glossary.Unknown && badgesOfLine(cellText(row, 0)) == nil
	}
	if len(b.Rows) < 2 || !slices.Equal(filled(b.Rows[0]), []int{0}) || slices.ContainsFunc(b.Rows[1:], startsWithLabel) {
		return false
	}
	startsWithBadge := func(row document.Row) bool { return badgesOfLine(cellText(row, 0)) != nil }
	return len(cellText(b.Rows[0], 0)) <= longestName && countOf(b.Rows[1:], startsWithBadge) == 1
}

// nameGivenAt returns the name that a paragraph labelled "Element name" gives, in itself or in the next, or "".
func nameGivenAt(blocks []document.Block, i int) string {
	label, name, _ := strings.Cut(blocks[i].Text.OneLine(), ":")
	if blocks[i].Kind != document.Paragraph || !isPlaceholder(label) {
		return ""
	}
	if name == "" && i+1 < len(blocks) {
		return blocks[i+1].Text.OneLine()
	}
	return strings.TrimSpace(name)
}

// withNamesAsHeadings is for fields that start with "Element name: Title" and have subheadings. The
// start of each would otherwise belong to the last subheading of the one before.
func withNamesAsHeadings(blocks []document.Block) []document.Block {
	var starts []int
	for i := range blocks {
		if nameGivenAt(blocks, i) != "" {
			starts = append(starts, i)
		}
	}
	if len(starts) < often {
		return blocks
	}
	above := lastHeadingLevel(blocks[:starts[0]])
	for n, start := range starts[1:] {
		if lastHeadingLevel(blocks[starts[n]:start]) <= above {
			return blocks
		}
	}
	var all []document.Block
	for i, b := range blocks {
		name := nameGivenAt(blocks, i)
		if name != "" {
			all = append(all, headingOf(name, max(above, 1), b.Place))
		}
		all = append(all, b)
	}
	return all
}

func lastHeadingLevel(blocks []document.Block) int {
	for _, b := range slices.Backward(blocks) {
		if isHeading(b) {
			return b.Level
		}
	}
	return 0
}

// divideChildren gives a section of its own to each field that runs on in the section of another.
func (f *finder) divideChildren(parent *section) {
	var children []*section
	for _, s := range parent.children {
		children = append(children, s)
		runs := f.runsOf(s.pieces)
		if len(runs) < 2 || runs[0].title != nil || !f.runsOn(runs) {
			continue
		}
		whole := *s
		s.blocks = whole.blocksOf(runs[0].pieces)
		s.pieces = f.piecesOf(s.blocks)
		s.children = nil
		for _, r := range runs[1:] {
			next := &section{heading: headingOf(r.title.name, s.heading.Level, r.place), title: *r.title, blocks: whole.blocksOf(r.body())}
			next.pieces = f.piecesOf(next.blocks)
			children = append(children, next)
		}
		children[len(children)-1].children = whole.children
	}
	parent.children = children
}

// runsOn reports whether each run states an obligation or the like, and all but the first have a name.
func (f *finder) runsOn(runs []run) bool {
	isSilent := func(r run) bool { return !slices.ContainsFunc(r.pieces, f.isAnswerPiece) }
	isNameless := func(r run) bool { return r.title == nil }
	return !slices.ContainsFunc(runs, isSilent) && !slices.ContainsFunc(runs[1:], isNameless) && f.describesField(f.factsOf(runs[0].pieces))
}
