package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/document"
)

// Blocks returns the structure of a file's pages.
func Blocks(file string, pages []Page) []document.Block {
	pages = slices.Clone(pages)
	for i := range pages {
		pages[i].Words = withBullets(withoutDoubles(pages[i].Words), pages[i].Dots)
	}
	dropMargins(pages)

	var pieces []piece
	var words []Word
	var rules []Box
	for _, page := range stack(pages) {
		tables, rest := ruledTables(page)
		pieces = append(pieces, interleave(linesOf(rest), tables)...)
		words = append(words, page.Words...)
		rules = append(rules, levelEdges(page.Shapes)...)
	}
	slices.SortFunc(rules, func(a, b Box) int { return cmp.Compare(a.Top, b.Top) })

	r := &reader{file: file, habits: habitsOf(words, pieces), rules: rules}
	pieces = joinTables(r.alignedTables(pieces))
	parts := r.parts(pieces, r.margins)
	markHeadings(parts, r.bodySize)
	return r.blocks(parts)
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

// habits are how the file is usually set, against which a line is judged.
type habits struct {
	bodySize    float64
	leadingEm   float64         // from one baseline to the next in a paragraph
	rightEdges  map[int]float64 // where text wraps, by the width of the sheet
	spellings   map[string]bool // every word, in lower case
	labels      map[string]int  // how many lines start with these words and a colon
	hyphenates  bool            // it divides words at the ends of lines
	typewritten bool            // nearly all of it is monospaced, so that is no sign of code
}

func habitsOf(words []Word, pieces []piece) habits {
	const usualLeadingEm = 1.25
	h := habits{leadingEm: usualLeadingEm, rightEdges: map[int]float64{}, spellings: map[string]bool{}, labels: map[string]int{}}
	monospaced := 0
	for _, word := range words {
		h.spellings[spelling(word.Text)] = true
		if word.Monospace {
			monospaced++
		}
	}
	var wrapped []Word
	var leadings []float64
	divided := 0
	rights := map[int][]float64{}
	lines := linesOf(words)
	for i, l := range lines {
		h.labels[l.label()]++
		rights[l.sheet.width] = append(rights[l.sheet.width], l.Right)
		if i == 0 || !startsLower(l.text) || lines[i-1].sheet != l.sheet {
			continue
		}
		start, hyphenated := strings.CutSuffix(lines[i-1].last().Text, "-")
		if hyphenated && h.spellings[spelling(start+l.words[0].Text)] {
			divided++
		}
	}
	for i := 1; i < len(pieces); i++ {
		above, below := pieces[i-1].line, pieces[i].line
		if above != nil && below != nil && above.sheet == below.sheet && startsLower(below.text) && len(above.words) > shortLine {
			wrapped = append(wrapped, above.words...)
			leadings = append(leadings, below.stepEm(above))
		}
	}
	// Tables are often set smaller than the paragraphs around them, which are no headings for that.
	h.bodySize = max(commonestSize(words), commonestSize(wrapped))
	if len(leadings) >= 3 {
		h.leadingEm = percentile(leadings, 50)
	}
	for width, edges := range rights {
		h.rightEdges[width] = percentile(edges, 97)
	}
	h.hyphenates = divided >= 3
	h.typewritten = monospaced*10 > len(words)*9
	return h
}

// shortLine is the most words of a line that is unlikely to be prose.
const shortLine = 6

// margins returns where a line outside any table had to wrap. A file with no long line does not show
// that, so the page is taken to have a right margin of at most a quarter.
func (h habits) margins(l *line) float64 {
	return max(h.rightEdges[l.sheet.width], 0.75*float64(l.sheet.width))
}

func spelling(word string) string {
	return strings.ToLower(strings.TrimFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }))
}

// commonestSize returns the size of most letters, to half a point. Code does not count, unless there is nothing else.
func commonestSize(words []Word) float64 {
	const weightOfCode = 0.01
	letters := map[float64]float64{}
	commonest := 0.0
	for _, word := range words {
		size := math.Round(word.Size*2) / 2
		weight := float64(len(word.Text))
		if word.Monospace {
			weight *= weightOfCode
		}
		letters[size] += weight
		if letters[size] > letters[commonest] {
			commonest = size
		}
	}
	return commonest
}

// percentile sorts the values, of which there must be some, and returns the one that many hundredths along.
func percentile(values []float64, hundredths int) float64 {
	slices.Sort(values)
	return values[len(values)*hundredths/100]
}
