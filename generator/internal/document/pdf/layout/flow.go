package layout

// Running text is read in two steps. Lines are gathered into parts: a line goes on with the one above
// if it is close below it and its first word would not have fitted there. Then the parts become blocks,
// with lists nested by how far their markers are indented.

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
)

// leadingLeeway is how many times the usual distance two lines of a paragraph may be apart.
const leadingLeeway = 1.22

// part is a paragraph, a heading, the first paragraph of a list's item, some code, or a table.
type part struct {
	lines   []*line
	table   *table
	code    bool
	marker  int // how many of its first words are a bullet or a number
	ordered bool
	level   int // of a heading
}

// parts gathers lines. Edge says where a line had to wrap.
func (r *reader) parts(pieces []piece, edge func(*line) float64) []*part {
	var parts []*part
	var open *part
	for _, p := range pieces {
		l := p.line
		switch {
		case l == nil:
			parts = append(parts, &part{table: p.table})
			open = nil
		case len(l.readableWords()) == 0:
			continue
		case open != nil && r.continues(open, l, edge(l)):
			open.lines = append(open.lines, l)
		default:
			open = &part{lines: []*line{l}, code: r.isCode(l)}
			if !open.code {
				open.marker, open.ordered = l.marker()
			}
			parts = append(parts, open)
		}
	}
	return parts
}

var (
	xmlLine    = regexp.MustCompile(`^<[^<>]+>.*</[^<>]+>$|^</[\w:]+>$|^<[\w:]+ [\w:]+=`)
	leaderDots = regexp.MustCompile(`(\. ?){5,}\s*\w+$`) // of a table of contents
)

func (r *reader) isCode(l *line) bool {
	return !r.typewritten && l.monospace() && l.size <= larger*r.bodySize || xmlLine.MatchString(l.text)
}

func (r *reader) continues(p *part, l *line, edge float64) bool {
	const widestCodeGapEm, sameSize, leftLeewayEm = 3, 0.6, 4
	above := p.lines[len(p.lines)-1]
	samePage := above.sheet == l.sheet
	near := !samePage || l.stepEm(above) <= max(r.leadingEm*leadingLeeway, 1.4)
	if p.code {
		inElement := near && !strings.HasSuffix(above.text, ">") && strings.Contains(l.text, ">") && l.label() == ""
		tag := strings.HasPrefix(l.text, "<") && l.size == above.size
		return inElement || (r.isCode(l) || tag && near) && (!samePage || l.stepEm(above) < widestCodeGapEm)
	}
	full := above.Right+l.size/2+newLine(l.words[:l.firstWord()]).Width() > edge-l.size/2
	midSentence := startsLower(l.text) && !endsSentence(above.text)
	marker, ordered := l.marker()
	switch {
	case math.Abs(l.size-above.size) > sameSize && !(full && midSentence), leaderDots.MatchString(above.text):
		return false
	case marker > 0 && !(ordered && full && p.marker == 0 && !endsSentence(above.text) && !l.bold()):
		return false
	case r.isCode(l) && (!full || endsSentence(above.text) || strings.HasPrefix(l.text, "<")), r.startsWithLabel(l, above):
		return false
	case p.marker > 0 && l.Left < p.lines[0].Left+1 && !midSentence, l.Left < above.Left-leftLeewayEm*l.size && !midSentence:
		return false
	case !near:
		const widestLeadingEm = 2.1
		return full && midSentence && len(above.words) > shortLine && l.stepEm(above) < widestLeadingEm
	case above.bold() != l.bold() && above.last().Bold != l.words[0].Bold && !midSentence:
		return false
	case !samePage:
		return full && (midSentence || !endsSentence(above.text) && !l.bold())
	}
	// Text may wrap short of the edge: in an indented paragraph, or beside a picture.
	return full || midSentence && len(above.words) > shortLine
}

// startsWithLabel reports whether a line is "Label: value", and not a sentence that happens to wrap so.
func (r *reader) startsWithLabel(l, above *line) bool {
	const oftenUsed = 3
	label := l.label()
	if label == "" {
		return false
	}
	return r.labels[label] >= oftenUsed || l.words[0].Bold && !above.last().Bold || above.label() != "" && !above.bold()
}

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
