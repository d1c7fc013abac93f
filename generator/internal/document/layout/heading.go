package layout

// Many authors never use a heading style. A short line in larger type than the running text is then
// a heading, and its size gives its level. A line that is merely bold is as likely a label or a
// value, so it counts only if it does not repeat, and only where such lines outnumber the headings.

import (
	"maps"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
)

const (
	maxHeadingWords  = 14
	largerBy         = 1.5 // points; a smaller difference comes of pasting, unless the line is bold too
	labelRepeats     = 3   // a line that stands so often is a label
	maxHeadingsInRow = 3   // a chapter, a section and a field, all merely bold
	maxLevel         = 9
)

// FindHeadings turns the paragraphs that look like headings into headings.
func FindHeadings(blocks []document.Block) {
	bodySize := runningSize(blocks)
	repeats := map[string]int{}
	for _, block := range blocks {
		repeats[lineOf(block).Text.OneLine()]++
	}
	var large, bold []int
	styled := 0
	for i, block := range blocks {
		line := lineOf(block)
		text := line.Text.OneLine()
		switch {
		case block.Kind == document.Heading:
			styled++
		case !isShortLine(line):
			// It is running text, whatever its look.
		case line.Text[0].Bold && repeats[text] >= labelRepeats, startsWithLabel(line.Text):
			// It is a label, however large.
		case line.Size >= bodySize+largerBy, line.Size > bodySize && IsBold(line.Text):
			large = append(large, i)
		case IsBold(line.Text) && !strings.ContainsAny(text, ":?"):
			bold = append(bold, i)
		}
	}
	found := large
	if len(bold) > styled+len(large) {
		found = append(found, bold...)
	}
	found = withoutRuns(blocks, found)
	levels := levelsBySize(blocks, found)
	for _, i := range found {
		line := lineOf(blocks[i])
		blocks[i] = Heading(line, levels[line.Size])[0]
	}
}

// withoutRuns leaves out lines of one size that follow each other with nothing under them, as on a cover.
func withoutRuns(blocks []document.Block, found []int) []int {
	slices.Sort(found)
	var kept []int
	for len(found) > 0 {
		first := found[0]
		length := 1
		for length < len(found) && found[length] == first+length && blocks[first+length].Size == blocks[first].Size {
			length++
		}
		if length <= maxHeadingsInRow {
			kept = append(kept, found[:length]...)
		}
		found = found[length:]
	}
	return kept
}

// lineOf returns the block itself or, of a numbered list of one line, that line: a heading that
// Word numbers is such a list.
func lineOf(block document.Block) document.Block {
	if block.Ordered && len(block.Items) == 1 && len(block.Items[0].Blocks) == 1 {
		return block.Items[0].Blocks[0]
	}
	return block
}

func isShortLine(block document.Block) bool {
	text := block.Text.String()
	words := len(strings.Fields(text))
	if block.Kind != document.Paragraph || words == 0 || words > maxHeadingWords {
		return false
	}
	return !strings.HasSuffix(text, ".") && !strings.Contains(text, "\n")
}

// startsWithLabel reports whether text is a bold label and a plain value.
func startsWithLabel(text document.Text) bool {
	return text[0].Bold && !IsBold(text) && strings.Contains(text.String(), ":")
}

// runningSize returns the largest size that much of the running text has. Tables often have smaller
// type, so they count only where there is no running text outside them.
func runningSize(blocks []document.Block) float64 {
	letters := map[float64]int{}
	for _, block := range blocks {
		if block.Kind == document.Paragraph && !isShortLine(block) {
			letters[block.Size] += len(block.Text.String())
		}
	}
	if len(letters) == 0 {
		countLetters(blocks, letters)
	}
	most := 0
	for _, count := range letters {
		most = max(most, count)
	}
	largest := 0.0
	for size, count := range letters {
		if 2*count >= most {
			largest = max(largest, size)
		}
	}
	return largest
}

func countLetters(blocks []document.Block, bySize map[float64]int) {
	for _, block := range blocks {
		if block.Kind == document.Paragraph {
			bySize[block.Size] += len(block.Text.String())
		}
		for _, item := range block.Items {
			countLetters(item.Blocks, bySize)
		}
		for _, row := range block.Rows {
			for _, cell := range row.Cells {
				countLetters(cell.Blocks, bySize)
			}
		}
	}
}

// levelsBySize gives each size of the found lines the level of the styled headings of that size, or
// else the level below that of the next larger size.
func levelsBySize(blocks []document.Block, found []int) map[float64]int {
	levels := map[float64]int{}
	for _, i := range found {
		levels[lineOf(blocks[i]).Size] = 0
	}
	for _, block := range blocks {
		if block.Kind == document.Heading {
			levels[block.Size] = max(levels[block.Size], block.Level)
		}
	}
	above := 0
	for _, size := range slices.Backward(slices.Sorted(maps.Keys(levels))) {
		if levels[size] == 0 {
			levels[size] = min(above+1, maxLevel)
		}
		above = levels[size]
	}
	return levels
}
