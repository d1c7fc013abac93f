package layout

import (
	"cmp"
	"context"
	"slices"

	"fieldguide/generator/internal/document"
)

// Blocks returns the structure of a file's pages. It fails only if the context ends.
func Blocks(ctx context.Context, file string, pages []Page) ([]document.Block, error) {
	pages = slices.Clone(pages)
	for i := range pages {
		pages[i].Words = withBullets(withoutDoubles(pages[i].Words), pages[i].Dots)
	}
	dropMargins(pages)
	guessBold(pages)

	var pieces []piece
	var words []Word
	var rules []Box
	for _, page := range stack(pages) {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		tables, rest := ruledTables(page)
		pieces = append(pieces, interleave(linesOf(rest), tables)...)
		words = append(words, page.Words...)
		rules = append(rules, levelEdges(page.Shapes)...)
	}
	slices.SortFunc(rules, func(a, b Box) int { return cmp.Compare(a.Top, b.Top) })

	r := &reader{file: file, habits: habitsOf(words, pieces), rules: rules}
	pieces = joinTables(r.alignedTables(r.splitBanners(pieces)))
	parts := r.parts(pieces, r.margins)
	markHeadings(parts, r.bodySize)
	return r.blocks(parts), nil
}

// reader holds what is known of the whole file.
type reader struct {
	habits
	file  string
	rules []Box // every level line on the strip, from the top
}

// piece is a line of text or a table.
type piece struct {
	line  *line
	table *table
}

func interleave(lines []*line, tables []*table) []piece {
	slices.SortStableFunc(tables, func(a, b *table) int { return cmp.Compare(a.Top, b.Top) })
	var pieces []piece
	for _, l := range lines {
		for len(tables) > 0 && tables[0].Top < l.Top {
			pieces = append(pieces, piece{table: tables[0]})
			tables = tables[1:]
		}
		pieces = append(pieces, piece{line: l})
	}
	for _, t := range tables {
		pieces = append(pieces, piece{table: t})
	}
	return pieces
}

// sheet is where on the strip a word lies: on a page, or in one column of it.
type sheet struct {
	number int // of the page
	width  int
}

// stack moves the pages, and the columns of those that have two, below each other.
func stack(pages []Page) []Page {
	const spaceBetween = 50
	var strip []Page
	top := 0.0
	for _, whole := range pages {
		for _, page := range splitColumns(whole) {
			right, down := -page.Box.Left, top-page.Box.Top
			on := &sheet{number: page.Number, width: int(page.Box.Width())}
			moved := Page{Number: page.Number, Box: page.Box.moved(right, down)}
			for _, word := range page.Words {
				word.Box = word.moved(right, down)
				word.Baseline += down
				word.sheet = on
				moved.Words = append(moved.Words, word)
			}
			for _, shape := range page.Shapes {
				if shape.touches(page.Box, 0) {
					shape.Box = shape.within(page.Box).moved(right, down)
					moved.Shapes = append(moved.Shapes, shape)
				}
			}
			strip = append(strip, moved)
			top = moved.Box.Bottom + spaceBetween
		}
	}
	return strip
}
