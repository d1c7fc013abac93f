package outline

// A document is first made into a tree of sections by its headings. Their levels are not always to
// be trusted, least of all in a PDF, so a heading's number and its being a label count too.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// section is a heading and all that stands below it.
type section struct {
	heading  document.Block // without text, for a document that has no title
	title    title
	blocks   []document.Block // up to the next heading
	pieces   []piece          // the same, sorted into labels, tables and other text
	children []*section
}

// withoutLayout takes the content out of tables and quotations that only arrange a page, which
// shows in their holding headings.
func withoutLayout(blocks []document.Block) []document.Block {
	var flat []document.Block
	for _, b := range blocks {
		inner := slices.Clone(b.Blocks)
		for _, row := range b.Rows {
			for _, cell := range row.Cells {
				inner = append(inner, cell.Blocks...)
			}
		}
		isOneCell := len(b.Rows) == 1 && len(b.Rows[0].Cells) == 1
		if isOneCell || slices.ContainsFunc(inner, isHeading) && !hasLabelColumn(b.Rows) {
			flat = append(flat, withoutLayout(inner)...)
		} else if !isHeading(b) || b.Text.OneLine() != "" {
			flat = append(flat, b)
		}
	}
	return flat
}

func isHeading(b document.Block) bool { return b.Kind == document.Heading }

// often is how many times something has to occur to be a pattern of the guide.
const often = 3

// labelLevels returns the usual level of each heading that is a label, such as Definition.
func labelLevels(blocks []document.Block) map[string]int {
	type use struct {
		label string
		level int
	}
	counts := map[use]int{}
	levels := map[string]int{}
	for _, b := range blocks {
		if !isHeading(b) {
			continue
		}
		name := readTitle(b.Text.OneLine()).name
		if glossary.Lookup(name).Key == glossary.Unknown {
			continue
		}
		u := use{glossary.Compact(name), b.Level}
		counts[u]++
		if counts[u] >= often && counts[u] > counts[use{u.label, levels[u.label]}] {
			levels[u.label] = b.Level
		}
	}
	return levels
}

// treeOf returns a document as one section, which is that of its title if it has one.
func (f *finder) treeOf(d *document.Document) *section {
	blocks := withRunInHeadings(withBoxesOpened(withTypedText(withoutLayout(d.Blocks))))
	blocks = withNamesAsHeadings(f.withHeadersRepeated(blocks))
	blocks = withoutFalseHeadings(withBadgesJoined(blocks))
	levels := labelLevels(blocks)
	isLabel := func(s *section) bool { return levels[glossary.Compact(s.title.name)] == s.heading.Level }
	holds := func(outer, inner *section) bool {
		if outer.title.number != "" && strings.HasPrefix(inner.title.number, outer.title.number+".") {
			return true
		}
		if outer.heading.Level == inner.heading.Level {
			return isLabel(inner) && !isLabel(outer)
		}
		return outer.heading.Level < inner.heading.Level
	}
	root := &section{title: readTitle(d.Title)}
	root.heading.Place = document.Place{File: d.File}
	open := []*section{root}
	for _, b := range blocks {
		if !isHeading(b) {
			last := open[len(open)-1]
			last.blocks = append(last.blocks, b)
			continue
		}
		s := &section{heading: b, title: readTitle(b.Text.OneLine())}
		for len(open) > 1 && !holds(open[len(open)-1], s) {
			open = open[:len(open)-1]
		}
		parent := open[len(open)-1]
		parent.children = append(parent.children, s)
		open = append(open, s)
	}
	return underTitle(root)
}

// underTitle makes the first heading the root, if no other is of its rank and no field is described before it.
func underTitle(root *section) *section {
	startsField := func(b document.Block) bool { return isAnswer(glossary.Lookup(tidyLabel(boldStart(b.Text))).Key) }
	if len(root.children) != 1 || slices.ContainsFunc(root.blocks, startsField) {
		return root
	}
	titled := root.children[0]
	if titled.heading.Level > 1 && len(root.blocks) > 0 && isAllBold(root.blocks[0]) {
		return root
	}
	titled.blocks = slices.Concat(root.blocks, titled.blocks)
	return titled
}

func isAllBold(b document.Block) bool {
	return b.Kind == document.Paragraph && boldStart(b.Text) == b.Text.String()
}

// content returns all that stands below a section's heading.
func (s *section) content() []document.Block {
	blocks := slices.DeleteFunc(slices.Clone(s.blocks), isNavigation)
	for _, child := range s.children {
		blocks = append(blocks, child.heading)
		blocks = append(blocks, child.content()...)
	}
	return blocks
}

// each calls visit for a section and all below it.
func (s *section) each(visit func(*section)) {
	visit(s)
	for _, child := range s.children {
		child.each(visit)
	}
}

var backLink = lazy.Regexp(`(?i)^\W*(?:(?:back|return|go|jump) to (?:the )?(?:\pL+ ){0,2}(?:top|contents|table|index|list)|top(?: of page)?)\W*$`)

// isNavigation reports whether a block is a link such as "Back to top".
func isNavigation(b document.Block) bool {
	return b.Kind == document.Paragraph && backLink().MatchString(b.Text.OneLine())
}
