package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/lazy"
)

// line is the words on one baseline, from the left. Its words' Spaced is settled by the gaps between them.
type line struct {
	Box
	words          []Word
	text           string
	baseline, size float64
	sheet          *sheet
	spans          bool // it runs across the columns of an aligned table
	remark         bool // it stood beside the heading before it, and may have been several lines
}

// linesOf sorts words into lines. Words that run sideways make one line, in the file's order.
func linesOf(words []Word) []*line {
	const sameLineEm = 0.45 // takes in raised and lowered letters
	var upright, sideways []Word
	for _, word := range words {
		if word.Sideways {
			sideways = append(sideways, word)
		} else {
			upright = append(upright, word)
		}
	}
	slices.SortStableFunc(upright, func(a, b Word) int { return cmp.Compare(a.Baseline, b.Baseline) })
	var lines []*line
	for len(upright) > 0 {
		largest, count := upright[0], 1
		for _, word := range upright[1:] {
			if word.Baseline-largest.Baseline > sameLineEm*max(word.Size, largest.Size) {
				break
			}
			if word.Size > largest.Size {
				largest = word
			}
			count++
		}
		lines = append(lines, newLine(spaced(upright[:count])))
		upright = upright[count:]
	}
	if len(sideways) > 0 {
		lines = append(lines, newLine(sideways))
	}
	return lines
}

// spaced sorts a line's words, and puts a space in each gap where the file has none.
func spaced(words []Word) []Word {
	const spaceEm = 0.2
	slices.SortStableFunc(words, func(a, b Word) int { return cmp.Compare(a.Left, b.Left) })
	for i := 1; i < len(words); i++ {
		if words[i].Left-words[i-1].Right > spaceEm*words[i].Size {
			words[i].Spaced = true
		}
	}
	return words
}

func newLine(words []Word) *line {
	l := &line{Box: words[0].Box, words: words, sheet: words[0].sheet}
	var text strings.Builder
	longest := words[0]
	for i, word := range words {
		if i > 0 && word.Spaced {
			text.WriteByte(' ')
		}
		text.WriteString(word.Text)
		l.Box = l.Union(word.Box)
		if len(word.Text) > len(longest.Text) {
			longest = word
		}
	}
	l.text = text.String()
	l.baseline = longest.Baseline
	l.size = max(commonestSize(words), 1)
	return l
}

func (l *line) last() Word { return l.words[len(l.words)-1] }

// stepEm returns how far the line's baseline is below the other's.
func (l *line) stepEm(above *line) float64 {
	return (l.baseline - above.baseline) / max(l.size, above.size)
}

// firstWord returns how many of the line's words come before its first space.
func (l *line) firstWord() int {
	count := 1
	for count < len(l.words) && !l.words[count].Spaced {
		count++
	}
	return count
}

// all reports whether every word with a letter in it is so, and there is one.
func (l *line) all(is func(Word) bool) bool {
	found := false
	for _, word := range l.words {
		if strings.ContainsFunc(word.Text, unicode.IsLetter) {
			if !is(word) {
				return false
			}
			found = true
		}
	}
	return found
}

func (l *line) bold() bool { return l.all(func(w Word) bool { return w.Bold }) }

func (l *line) monospace() bool {
	return !slices.ContainsFunc(l.words, func(w Word) bool { return !w.Monospace })
}

var labelPattern = lazy.Regexp(`^(\p{Lu}[^:.,;]{0,40}):( |$)`)

// label returns the words before the colon of a line such as "Obligation: required", or "".
func (l *line) label() string {
	match := labelPattern().FindStringSubmatch(l.text)
	if match == nil {
		return ""
	}
	return match[1]
}

var numberPattern = lazy.Regexp(`^\(?(\d{1,2}|[a-zA-Z]|[ivx]{2,4})[.)]$`)

// marker returns how many of the line's words are a list's bullet or number, and which of the two.
func (l *line) marker() (count int, ordered bool) {
	const gapAfterLetterEm = 0.5
	count = l.firstWord()
	if isBullet(l.words[0].Text) {
		count = 1
	}
	if count == len(l.words) {
		return 0, false
	}
	first := newLine(l.words[:count])
	setOff := l.words[count].Left-first.Right > gapAfterLetterEm*l.size
	switch {
	case isBullet(first.text):
		return count, false
	case utf8.RuneCountInString(first.text) == 1 && symbolFont().MatchString(first.last().Font):
		return count, false
	case first.text == "o" && setOff: // Word's second level
		return count, false
	case slices.Contains([]string{"-", "–", "*"}, first.text):
		return count, false
	case numberPattern().MatchString(first.text):
		return count, true
	}
	return 0, false
}

var symbolFont = lazy.Regexp(`(?i)wingdings|dingbats`)

func isBullet(text string) bool {
	character, length := utf8.DecodeRuneInString(text)
	geometric := '■' <= character && character <= '◿'
	private := unicode.Is(unicode.Co, character) // as the Symbol and Wingdings fonts give
	return length == len(text) && (geometric || private || strings.ContainsRune("•·∙‣⁃➢➤➔❖❏❑☐☑☒✓✔", character))
}

func startsLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first)
}

func endsSentence(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, `"”’)`))
	return strings.ContainsRune(".!?:", last)
}

// withoutDoubles drops the second of two words drawn on top of each other, which is how some programs make bold type.
func withoutDoubles(words []Word) []Word {
	const samePlaceEm, lookBack = 0.1, 200
	var kept []Word
	for _, word := range words {
		recent := kept[max(0, len(kept)-lookBack):]
		twin := slices.IndexFunc(recent, func(other Word) bool {
			return other.Text == word.Text && math.Hypot(other.Left-word.Left, other.Top-word.Top) < samePlaceEm*word.Size
		})
		if twin >= 0 {
			recent[twin].Bold = true
		} else {
			kept = append(kept, word)
		}
	}
	return kept
}

// withBullets adds a bullet character for each dot that is drawn just before a word.
func withBullets(words []Word, dots []Box) []Word {
	const farthestEm, mostDots = 1.5, 300 // more are a picture
	if len(dots) > mostDots {
		return words
	}
	for _, dot := range dots {
		next := slices.IndexFunc(words, func(word Word) bool {
			level := word.Baseline-word.Size*0.7 < dot.middle() && dot.middle() < word.Baseline
			return level && dot.Right < word.Left && word.Left-dot.Right < farthestEm*word.Size
		})
		if next >= 0 {
			words = append(words, Word{Box: dot, Style: Style{Size: words[next].Size}, Text: "•", Baseline: words[next].Baseline})
		}
	}
	return words
}
