package layout

// Running text is read in two steps. Lines are gathered into parts: a line goes on with the one above
// if it is close below it and its first word would not have fitted there. Then the parts become blocks,
// with lists nested by how far their markers are indented.

import (
	"math"
	"strings"

	"fieldguide/internal/lazy"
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
	xmlLine        = lazy.Regexp(`^<[^<>]+>.*</[^<>]+>$|^</[\w:]+>$|^<[\w:]+ [\w:]+=`)
	startsWithName = lazy.Regexp(`^\w+:\S`)           // dc:title or an address, which are in lower case wherever they stand
	leaderDots     = lazy.Regexp(`(\. ?){5,}\s*\w+$`) // of a table of contents
)

func (r *reader) isCode(l *line) bool {
	return !r.typewritten && l.monospace() && l.size <= larger*r.bodySize || xmlLine().MatchString(l.text)
}

func (r *reader) continues(p *part, l *line, edge float64) bool {
	const sameSize, leftLeewayEm, closeEm = 0.6, 4, 1.4
	above := p.lines[len(p.lines)-1]
	samePage := above.sheet == l.sheet
	near := !samePage || l.stepEm(above) <= max(r.leadingEm*leadingLeeway, closeEm)
	if p.code {
		return r.continuesCode(above, l, near)
	}
	full := above.Right+l.size/2+newLine(l.words[:l.firstWord()]).Width() > edge-l.size/2
	midSentence := startsLower(l.text) && !endsSentence(above.text) && !startsWithName().MatchString(l.text)
	outdented := p.hangs() && l.Left < p.lines[0].Left+1 || l.Left < above.Left-leftLeewayEm*l.size
	marker, ordered := l.marker()
	// A sentence may wrap just before a number that ends it, or an initial.
	numberInSentence := ordered && full && p.marker == 0 && !endsSentence(above.text) && !l.bold()
	codeInSentence := full && !endsSentence(above.text) && !strings.HasPrefix(l.text, "<")
	switch {
	case math.Abs(l.size-above.size) > sameSize && !(full && midSentence), above.remark, leaderDots().MatchString(above.text):
		return false
	case marker > 0 && !numberInSentence:
		return false
	case r.isCode(l) && !codeInSentence, r.startsWithLabel(l, above):
		return false
	case outdented && !midSentence:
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
	asLongAsNext := len(above.words) > shortLine/2 && above.Right > l.Right-l.size
	return full || midSentence && (len(above.words) > shortLine || asLongAsNext)
}

// continuesCode allows for a blank line in code, and for XML that is set in the type of the text.
func (r *reader) continuesCode(above, l *line, near bool) bool {
	const widestGapEm = 3
	if r.isCode(l) {
		return above.sheet != l.sheet || l.stepEm(above) < widestGapEm
	}
	endsElement := !strings.HasSuffix(above.text, ">") && strings.Contains(l.text, ">") && l.label() == ""
	startsWithTag := strings.HasPrefix(l.text, "<") && l.size == above.size
	return near && (endsElement || startsWithTag)
}

// hangs reports whether the part is an item whose lines all start to the right of its marker, as they do after a tab.
func (p *part) hangs() bool {
	const widestSpaceEm = 0.35
	first := p.lines[0]
	return p.marker > 0 && first.words[p.marker].Left-first.words[p.marker-1].Right > widestSpaceEm*first.size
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
