package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
)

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
	const usualLeadingEm, enoughToTell = 1.25, 3
	h := habits{leadingEm: usualLeadingEm, rightEdges: map[int]float64{}, spellings: map[string]bool{}, labels: map[string]int{}}
	monospaced := 0
	for _, word := range words {
		h.spellings[spelling(word.Text)] = true
		if word.Monospace {
			monospaced++
		}
	}
	h.typewritten = monospaced*10 > len(words)*9

	lines := linesOf(words)
	rights := map[int][]float64{}
	for _, l := range lines {
		h.labels[l.label()]++
		rights[l.sheet.width] = append(rights[l.sheet.width], l.Right)
	}
	for width, edges := range rights {
		h.rightEdges[width] = percentile(edges, 97) // a few lines stick out
	}
	h.hyphenates = h.dividedWords(lines) >= enoughToTell

	prose, leadings := wrappedLines(pieces)
	// Tables are often set smaller than the paragraphs around them, which are no headings for that.
	h.bodySize = max(commonestSize(words), commonestSize(prose))
	if len(leadings) >= enoughToTell {
		h.leadingEm = percentile(leadings, 50)
	}
	return h
}

// dividedWords counts the words with a hyphen at the end of a line that are elsewhere spelt without one.
func (h habits) dividedWords(lines []*line) int {
	count := 0
	for i := 1; i < len(lines); i++ {
		start, hyphenated := strings.CutSuffix(lines[i-1].last().Text, "-")
		if hyphenated && start != "" && startsLower(lines[i].text) && h.spellings[spelling(start+lines[i].words[0].Text)] {
			count++
		}
	}
	return count
}

// wrappedLines returns the words of the lines that end in the middle of a sentence, and how far below each the next one is.
func wrappedLines(pieces []piece) (words []Word, leadingsEm []float64) {
	for i := 1; i < len(pieces); i++ {
		above, below := pieces[i-1].line, pieces[i].line
		if above == nil || below == nil || above.sheet != below.sheet {
			continue
		}
		if startsLower(below.text) && len(above.words) > shortLine && !endsSentence(above.text) {
			words = append(words, above.words...)
			leadingsEm = append(leadingsEm, below.stepEm(above))
		}
	}
	return words, leadingsEm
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
