package layout

// A heading is a short paragraph that stands out: by its size, or at the size of the text by being
// bold, in capitals, or numbered like a section. Each look gets a level, the most striking first.

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// larger is how many times the size of the text some type must have to look larger.
const larger = 1.07

// look is how a heading is set.
type look struct {
	size           float64
	bold, capitals bool
	depth          int // of its number: 2 for "3.1"
}

func markHeadings(parts []*part, bodySize float64) {
	const deepest = 6
	looks := map[*part]look{}
	var ranking []look
	for _, p := range parts {
		if found, ok := headingLook(p, bodySize); ok {
			looks[p] = found
			if !slices.Contains(ranking, found) {
				ranking = append(ranking, found)
			}
		}
	}
	slices.SortFunc(ranking, func(a, b look) int {
		return cmp.Or(cmp.Compare(b.size, a.size), trueFirst(a.bold, b.bold), trueFirst(a.capitals, b.capitals), cmp.Compare(a.depth, b.depth))
	})
	// Looks that only a title page has must not use up the levels, so the top ones share the first.
	surplus := max(0, len(ranking)-deepest)
	for p, found := range looks {
		p.level = max(1, slices.Index(ranking, found)+1-surplus)
	}
}

// splitBanners finds each heading that has a remark in smaller type at the far end of its line, on one
// line or several, and puts the remark below it. Otherwise the two would be taken for a table.
func (r *reader) splitBanners(pieces []piece) []piece {
	var done []piece
	for i := 0; i < len(pieces); i++ {
		l := pieces[i].line
		if l == nil || l.words[0].Size <= larger*r.bodySize {
			done = append(done, pieces[i])
			continue
		}
		heading, remark := l.splitRemark()
		if len(done) > 0 && heading.hasBeside(done[len(done)-1].line) {
			remark = slices.Concat(done[len(done)-1].line.words, remark)
			done = done[:len(done)-1]
		}
		if i+1 < len(pieces) && heading.hasBeside(pieces[i+1].line) {
			remark = slices.Concat(remark, pieces[i+1].line.words)
			i++
		}
		done = append(done, piece{line: heading})
		if len(remark) > 0 {
			below := newLine(remark)
			below.remark = true
			done = append(done, piece{line: below})
		}
	}
	return done
}

// splitRemark cuts off what follows the line's only wide gap, if it is in smaller type.
func (l *line) splitRemark() (heading *line, remark []Word) {
	gaps := l.gaps()
	if len(gaps) != 1 {
		return l, nil
	}
	cut := slices.IndexFunc(l.words, func(word Word) bool { return word.Left >= gaps[0].right })
	heading = newLine(l.words[:cut])
	if !heading.hasBeside(newLine(l.words[cut:])) {
		return l, nil
	}
	return heading, l.words[cut:]
}

// hasBeside reports whether the other line is in smaller type, and level with this one on its right.
func (l *line) hasBeside(other *line) bool {
	return other != nil && l.size > larger*other.size && other.Left > l.Right && other.Top < l.Bottom && other.Bottom > l.Top
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

func headingLook(p *part, bodySize float64) (look, bool) {
	const mostLines, mostWords, mostPlainWords = 3, 25, 10
	if p.table != nil || p.code || len(p.lines) > mostLines || p.marker > 0 && !p.ordered {
		return look{}, false
	}
	first, last := p.lines[0], p.lines[len(p.lines)-1]
	words := 0
	for _, l := range p.lines {
		words += len(strings.Fields(l.text))
	}
	if words > mostWords || first.remark || leaderDots().MatchString(last.text) || !strings.ContainsFunc(first.text, unicode.IsLetter) {
		return look{}, false
	}
	// Of "Title (required)", the first words set the size.
	found := look{size: max(first.size, commonestSize(first.words[:1])), bold: first.words[0].Bold}
	if sectionNumber().MatchString(first.words[0].Text) {
		found.depth = strings.Count(strings.TrimSuffix(first.words[0].Text, "."), ".") + 1
	}
	if found.size > larger*bodySize {
		labelledValue := first.label() != "" && first.size <= larger*bodySize
		sentence := words > mostPlainWords && endsSentence(last.text)
		return look{size: found.size, bold: found.bold, depth: max(found.depth, 1)}, !labelledValue && !sentence
	}

	if len(p.lines) > 1 || words > mostPlainWords || endsSentence(first.text) || found.size < bodySize/larger {
		return look{}, false
	}
	const fewestCapitals = 5 // fewer are an abbreviation
	found.capitals = len(first.text) >= fewestCapitals && !strings.ContainsFunc(first.text, unicode.IsLower)
	found.bold = first.bold()
	found.size = bodySize
	plainCapitals := found.capitals && first.label() == "" && p.marker == 0 && !strings.ContainsFunc(first.text, unicode.IsDigit)
	numbered := found.depth > 1 && len(first.words) > 1 && startsUpper(first.words[1].Text) && len(first.gaps()) == 0
	return found, found.bold || plainCapitals || numbered
}
