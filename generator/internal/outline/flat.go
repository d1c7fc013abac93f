package outline

// For the reading in recut.go, a guide is flattened to lines, whatever headings, cells and items they
// stood in. A line's label is then simply the words that it starts with, if other lines do too.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// flatLine is a line of text, or a whole list, table or piece of code that has no labels in it.
type flatLine struct {
	block  document.Block
	text   string // "" for a whole block
	source int    // the index of its document
	// continues says that it stood in one paragraph with the line before.
	continues bool

	label string
	value document.Text // what follows the label
	// mark is the same for lines that say the same sort of thing: the label in its Compact form, the key
	// of a badge, or that it is a sentence with an obligation. Most lines have none.
	mark string
}

// sentenceMark is the mark of a line that gives an obligation among other sentences.
const sentenceMark = "a sentence"

func (line flatLine) isBareLabel() bool { return line.label != "" && line.value == nil }

// flatten returns the lines of a guide, with their labels.
func (f *finder) flatten(documents []*document.Document) []flatLine {
	var lines []flatLine
	for source, d := range documents {
		for _, line := range f.flatLines(d.Blocks) {
			line.source = source
			lines = append(lines, line)
		}
	}
	times := map[string]int{}
	for i := range lines {
		line := &lines[i]
		line.label, line.value = f.possibleLabel(line.block.Text)
		times[glossary.Compact(line.label)]++
	}
	for i := range lines {
		line := &lines[i]
		badges := badgesOfLine(line.text)
		isAboveAnswer := i+1 < len(lines) && glossary.StartsWithYesOrNo(lines[i+1].text)
		switch {
		case badges != nil && isAboveAnswer && f.isKnown(line.text):
			line.label = tidyLabel(line.text)
			line.value = nil
			line.mark = glossary.Compact(line.label)
		case badges != nil && !strings.Contains(line.text, ":"):
			line.label = ""
			line.mark = "badge of " + string(badges[0].Key)
		case times[glossary.Compact(line.label)] < often || line.label == "":
			line.label = ""
			if speaksOfObligation(line.block) {
				line.mark = sentenceMark
			}
		default:
			line.mark = glossary.Compact(line.label)
		}
	}
	return lines
}

func speaksOfObligation(b document.Block) bool {
	blocks := []document.Block{b}
	return hasObligationClause(blocks) || saysThisFieldIs(Fact{Value: blocks})
}

func (f *finder) flatLines(blocks []document.Block) []flatLine {
	var lines []flatLine
	for _, b := range blocks {
		if b.Kind == document.Paragraph || b.Kind == document.Heading {
			lines = append(lines, f.textLines(b)...)
			continue
		}
		if f.isHeadedGrid(b) {
			lines = append(lines, flatLine{block: b})
			continue
		}
		inner := f.flatLines(blocksIn(b))
		isInBox := b.Kind != document.List && len(inner) == 2 // with its definition
		mayBeName := len(inner) == 1 || isInBox
		if mayBeName || slices.ContainsFunc(inner, f.isTellingLine) {
			lines = append(lines, inner...)
		} else {
			lines = append(lines, flatLine{block: b})
		}
	}
	return lines
}

// blocksIn returns what a quotation, a list or a table holds.
func blocksIn(b document.Block) []document.Block {
	inner := slices.Clone(b.Blocks)
	for _, item := range b.Items {
		inner = append(inner, item.Blocks...)
	}
	for _, row := range b.Rows {
		inner = append(inner, cellsFrom(row, 0)...)
	}
	return inner
}

func (f *finder) isTellingLine(line flatLine) bool {
	label, _ := f.possibleLabel(line.block.Text)
	key := f.meaning(label).Key
	return isTelling(key) || namesRow(key) || isHeading(line.block) || badgesOfLine(line.text) != nil
}

// isHeadedGrid reports whether a table has its labels across the top, where lines would lose them.
// A sheet of records is one too.
func (f *finder) isHeadedGrid(b document.Block) bool {
	const widestBox = 6 // three labels side by side, with their values
	if len(b.Rows) < 2 {
		return false
	}
	isWide := slices.ContainsFunc(b.Rows, func(row document.Row) bool { return len(filled(row)) > widestBox })
	return isWide || f.knownCells(b.Rows[0]) >= often && !f.labelsRunDown(b.Rows)
}

func (f *finder) textLines(b document.Block) []flatLine {
	var lines []flatLine
	for _, whole := range f.linesOf(b.Text) {
		for _, text := range f.aroundBadges(trimmed(whole)) {
			if text.OneLine() == "" {
				continue
			}
			line := flatLine{block: b, text: text.OneLine(), continues: lines != nil}
			line.block.Text = trimmed(text)
			lines = append(lines, line)
		}
	}
	return lines
}

var (
	wordsAndGaps = lazy.Regexp(`\S+\s*`)
	// afterBadges matches the punctuation between a badge and the text that follows.
	afterBadges = lazy.Regexp(`^[\s)\].,;:|–—-]*`)
)

// aroundBadges divides "Title Required Its name." into the name, the badges and the rest.
func (f *finder) aroundBadges(line document.Text) []document.Text {
	text := line.String()
	words := wordsAndGaps().FindAllStringIndex(text, longestPlainName+2)
	for _, word := range words[min(1, len(words)):] {
		name, rest := text[:word[0]], text[word[0]:]
		if f.isKnown(name) && !isUsualField(name) || badgesOfLine(name) != nil {
			break
		}
		if startsInLowerCase(rest) {
			continue
		}
		badges, _ := glossary.CutBadges(rest[:min(len(rest), longestName)])
		if badges == nil || badges[0].Key != glossary.Obligation {
			continue
		}
		last := badges[len(badges)-1].Words
		at := strings.LastIndex(rest[:min(len(rest), longestName)], last)
		if at < 0 {
			break
		}
		end := at + len(last)
		end += len(afterBadges().FindString(rest[end:]))
		if startsInLowerCase(rest[end:]) || strings.HasPrefix(rest[at+len(last):], ":") && strings.Contains(name, ":") {
			break
		}
		before, others := line.Cut(len(name))
		stated, after := others.Cut(end)
		return []document.Text{before, document.Plain(strings.TrimRight(stated.String(), " .:")), after}
	}
	return []document.Text{line}
}

func startsInLowerCase(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(first)
}

var (
	numberOfLabel = lazy.Regexp(`^(?:(?:\d[\d.]*[.)]?|\(?[a-z][.)]|[•▪●○■*-])\s+)+`)
	afterLabel    = lazy.Regexp(`^[\s:.=|–—-]*`)
)

// possibleLabel returns the start of a line that is a label if it recurs: the words before a colon, a
// known label before anything but the rest of a sentence, or bold words.
func (f *finder) possibleLabel(line document.Text) (label string, value document.Text) {
	_, line = line.Cut(len(numberOfLabel().FindString(line.String())))
	text := line.String()
	end := f.knownStart(text)
	if m := labelAtStart().FindStringSubmatch(text); m != nil && (end == 0 || f.isKnown(m[1])) {
		end = len(m[0])
	}
	if end == 0 {
		end = len(boldStart(line))
	}
	if end > glossary.LongestLabel || isNothing(text[:end]) {
		return "", nil
	}
	_, value = line.Cut(end + len(afterLabel().FindString(text[end:])))
	return strings.TrimRight(tidyLabel(text[:end]), " .-–—"), value
}

// knownStart returns the length of the known label that a text starts with, or 0.
func (f *finder) knownStart(text string) int {
	longest := 0
	for _, word := range wordsAndGaps().FindAllStringIndex(text, longestPlainName) {
		label, rest := text[:word[1]], text[word[1]:]
		key := f.meaning(label).Key
		last := text[word[0]:word[1]]
		endsInArticle := glossary.ThisField.Has(last) && !glossary.FieldWords.Has(last)
		if key == glossary.Unknown || endsInArticle {
			continue
		}
		if isAnswer(key) && rest != "" && startsWithAnswer(rest) { // "Obligation Required" is no longer label
			return len(label)
		}
		if !startsInLowerCase(rest) || key == glossary.Mappings || key == glossary.Name {
			longest = len(label)
		}
	}
	return longest
}
