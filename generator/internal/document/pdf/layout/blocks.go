package layout

import (
	"math"
	"slices"
	"strconv"

	"fieldguide/generator/internal/document"
)

func (r *reader) blocks(parts []*part) []document.Block {
	var blocks []document.Block
	for len(parts) > 0 {
		p, count := parts[0], 1
		switch {
		case p.table != nil && p.table.tabbed:
			blocks = append(blocks, r.labelledLines(p.table)...)
		case p.table != nil:
			blocks = append(blocks, r.tableBlock(p.table))
		case p.level > 0:
			blocks = append(blocks, r.heading(p))
		case p.code:
			blocks = append(blocks, document.Block{Kind: document.Code, Place: r.place(p.lines[0].words[0]), Code: codeOf(p.lines)})
		case p.marker > 0:
			var list document.Block
			list, count = r.list(parts)
			blocks = append(blocks, list)
		default:
			blocks = append(blocks, r.paragraph(p.lines))
		}
		parts = parts[count:]
	}
	return blocks
}

func (r *reader) place(word Word) document.Place {
	return document.Place{File: r.file, Page: word.sheet.number}
}

func (r *reader) paragraph(lines []*line) document.Block {
	return document.Block{Kind: document.Paragraph, Place: r.place(lines[0].words[0]), Text: r.text(lines)}
}

func (r *reader) heading(p *part) document.Block {
	block := r.paragraph(p.lines)
	block.Kind = document.Heading
	block.Level = p.level
	block.Text = document.Plain(block.Text.String())
	return block
}

// labelledLines returns each row as a "Label: value" paragraph, like the lines around it whose labels were too long for the tab.
func (r *reader) labelledLines(t *table) []document.Block {
	var blocks []document.Block
	for _, row := range t.rows {
		label := r.paragraph(linesOf(wordsOf(row[:1])))
		value := r.cellBlocks(row[1])
		if len(value) > 0 && value[0].Kind == document.Paragraph {
			label.Text = slices.Concat(label.Text, document.Plain(" "), value[0].Text)
			value = value[1:]
		}
		blocks = append(append(blocks, label), value...)
	}
	return blocks
}

// list reads the list that parts start with, and returns how many of them it took.
func (r *reader) list(parts []*part) (document.Block, int) {
	first := parts[0].lines[0]
	leeway := 0.8 * first.size // numbers are often aligned on the right
	list := document.Block{Kind: document.List, Place: r.place(first.words[0]), Ordered: parts[0].ordered}
	if list.Ordered {
		list.Start, _ = strconv.Atoi(digits().FindString(first.words[0].Text)) // 0 for a letter
	}
	indent := func(p *part) float64 { return p.lines[0].Left - first.Left }
	count := 0
	for count < len(parts) {
		p := parts[count]
		if p.marker == 0 || p.level > 0 || p.ordered != list.Ordered || math.Abs(indent(p)) > leeway {
			break
		}
		count++
		start := count
		for count < len(parts) && parts[count].table == nil && parts[count].level == 0 && indent(parts[count]) > leeway {
			count++
		}
		lead := r.paragraph(slices.Concat([]*line{newLine(p.lines[0].words[p.marker:])}, p.lines[1:]))
		list.Items = append(list.Items, document.Item{Place: lead.Place, Blocks: append([]document.Block{lead}, r.blocks(parts[start:count])...)})
	}
	return list, count
}
