package outline

// The pieces of a section become facts here, and are divided into runs where one section describes
// several fields, each with the same labels.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

func (f *finder) fact(label string, value []document.Block, place document.Place) Fact {
	return f.spelledOut(Fact{Place: place, Label: label, Key: f.meaning(label).Key, Value: value})
}

func (f *finder) badgeFacts(badges []glossary.Badge, place document.Place) []Fact {
	var facts []Fact
	for _, badge := range badges {
		facts = append(facts, f.spelledOut(Fact{Place: place, Key: badge.Key, Value: plainBlocks(badge.Words, place)}))
	}
	return facts
}

func (f *finder) titleFacts(t title, place document.Place) []Fact {
	facts := f.badgeFacts(t.badges, place)
	if t.remark != "" {
		facts = append(facts, Fact{Place: place, Key: glossary.Notes, Value: plainBlocks(t.remark, place)})
	}
	return facts
}

// factsOf gives each label its value, with the text after it that belongs to it. Grids count as text.
func (f *finder) factsOf(pieces []piece) []Fact {
	var facts []Fact
	open := false        // the last fact may take more text
	standsAlone := false // its label had a line to itself
	for _, p := range pieces {
		last := len(facts) - 1
		switch {
		case p.badges != nil && open && facts[last].Label != "" && facts[last].Value == nil:
			facts[last].Value = []document.Block{p.shown}
		case p.badges != nil:
			facts = append(facts, f.badgeFacts(p.badges, p.place)...)
			open = false
		case p.label != "":
			facts = append(facts, f.fact(p.label, slices.Clone(p.value), p.place))
			open = !p.closed
			standsAlone = p.value == nil
		case open && takes(facts[last], standsAlone, p):
			facts[last].Value = append(facts[last].Value, p.value...)
			facts[last] = f.spelledOut(facts[last])
		default:
			facts = append(facts, Fact{Place: p.place, Value: slices.Clone(p.value)})
			open = false
		}
	}
	return facts
}

// takes reports whether a piece of text is more of a label's value.
func takes(fact Fact, standsAlone bool, p piece) bool {
	if fact.Value == nil {
		return true
	}
	if isAnswer(fact.Key) || namesRow(fact.Key) || fact.Key == glossary.Mappings {
		return false
	}
	return standsAlone || p.shown.Kind == document.Code
}

// run is the pieces that describe one field, or else those between fields.
type run struct {
	title  *title // from the line above its labels
	place  document.Place
	pieces []piece
}

const (
	longestName = 80
	// reach is how many pieces a field's name may be from its first telling label. A badge, a
	// sentence and a rare label may stand between.
	reach = 4
)

// nameIn returns the text of a piece that could be a field's name on a line of its own, or "".
func nameIn(p piece) string {
	if p.label != "" && p.value == nil && !p.closed {
		return p.label
	}
	if !p.isText() || p.shown.Kind != document.Paragraph && p.shown.Kind != document.Heading {
		return ""
	}
	text := p.shown.Text.OneLine()
	if len(text) > longestName || strings.HasSuffix(text, ".") {
		return ""
	}
	return text
}

// runsOf divides pieces wherever the labels start again, if each of the runs then has a name.
func (f *finder) runsOf(pieces []piece) []run {
	var starts []int
	seen := map[string]bool{}
	for i, p := range pieces {
		key := f.meaning(p.label).Key
		label := glossary.Compact(p.label)
		if !isTelling(key) && key != glossary.Name && key != glossary.Label || !f.isUsual(p.label) {
			continue
		}
		if starts == nil || seen[label] {
			start := f.startOfRun(pieces, i, starts)
			if start >= 0 {
				start = startOfTable(pieces, start, starts)
				starts = append(starts, start)
				seen = labelsIn(pieces[start:i])
			}
		}
		seen[label] = true
	}
	var runs []run
	for n, start := range starts {
		if n == 0 && start > 0 {
			runs = append(runs, run{place: pieces[0].place, pieces: pieces[:start]})
		}
		end := len(pieces)
		if n+1 < len(starts) {
			end = starts[n+1]
		}
		runs = append(runs, f.newRun(pieces[start:end]))
	}
	if runs == nil && pieces != nil {
		return []run{{place: pieces[0].place, pieces: pieces}}
	}
	return runs
}

// startOfTable moves the start of a run back to the top of its table, unless an earlier run is in that table.
func startOfTable(pieces []piece, start int, earlier []int) int {
	block := pieces[start].block
	top := start
	for top > 0 && start-top < reach && pieces[top-1].block == block && pieces[top-1].closed {
		top--
	}
	if start-top == reach || earlier != nil && top <= earlier[len(earlier)-1]+1 {
		return start
	}
	return top
}

func labelsIn(pieces []piece) map[string]bool {
	labels := map[string]bool{}
	for _, p := range pieces {
		labels[glossary.Compact(p.label)] = true
	}
	return labels
}

// startOfRun looks around a label that has come again for where its field starts: at a label that
// names it, or else at a name on a line of its own. It returns -1 if there is neither.
func (f *finder) startOfRun(pieces []piece, at int, earlier []int) int {
	first := max(at-reach, 0)
	if earlier != nil {
		first = max(first, earlier[len(earlier)-1]+1)
	}
	start := -1
	for _, p := range pieces[at:min(at+reach, len(pieces))] {
		if f.namesField(p) {
			start = at
		}
	}
	if f.namesField(pieces[at]) && f.meaning(pieces[at].label).Key == glossary.Name {
		return at
	}
	for i := at - 1; i >= first; i-- {
		p := pieces[i]
		isValueOfLabel := i > 0 && pieces[i-1].label != "" && pieces[i-1].value == nil && !pieces[i-1].closed
		switch {
		case start >= 0 && !(i == at-1 && p.isText() && boldStart(p.shown.Text) != ""):
			return start
		case nameIn(p) != "" && (p.isText() && !isValueOfLabel || p.label != "" && f.times(p.label) == 1):
			return i
		case isTelling(f.meaning(p.label).Key):
			return start
		}
	}
	return start
}

func (f *finder) namesField(p piece) bool {
	key := f.meaning(p.label).Key
	return key == glossary.Name || key == glossary.Label || key == glossary.Path
}

func (f *finder) newRun(pieces []piece) run {
	r := run{place: pieces[0].place, pieces: pieces}
	name := nameIn(pieces[0])
	if name != "" && (pieces[0].isText() || f.times(name) == 1) {
		t := readTitle(name)
		r.title = &t
	}
	return r
}

// body returns a run's pieces without its name.
func (r run) body() []piece {
	if r.title != nil {
		return r.pieces[1:]
	}
	return r.pieces
}

// describesField reports whether facts are those of a field: they say whether or how often it
// occurs, or have the labels that other fields have.
func (f *finder) describesField(facts []Fact) bool {
	keys := map[glossary.Key]bool{}
	telling, sure := false, false
	for _, fact := range facts {
		if fact.Label == "" {
			sure = sure || isAnswer(fact.Key)
			continue
		}
		if fact.Key == glossary.Unknown || !f.isUsual(fact.Label) {
			continue
		}
		keys[fact.Key] = true
		isLesser := glossary.LesserDefinitions.Has(fact.Label)
		telling = telling || isTelling(fact.Key) && (!isLesser || f.times(fact.Label) >= often)
		sure = sure || isAnswer(fact.Key) && isStatement(oneLine(fact.Value)) || fact.Key == glossary.Definition && !isLesser
	}
	return (sure || telling && len(keys) > 1) && !isLegend(facts)
}

// isStatement reports whether a value answers its label, and does not explain it.
func isStatement(value string) bool {
	const fewWords = 3
	if glossary.NamesSeveralObligations(value) && !glossary.StartsWithYesOrNo(value) && !glossary.IsConditional(value) {
		return false
	}
	_, isCount := glossary.ReadCount(value)
	return isCount || len(strings.Fields(value)) <= fewWords || glossary.StartsWithObligation(value) || glossary.StartsWithFlag(value)
}

const longestPlainName = 4 // words

func isSentence(text string) bool {
	return strings.HasSuffix(text, ".") && len(strings.Fields(text)) > longestPlainName && !isMarkup(text)
}

// isLegend reports whether facts explain their labels: where a word is due, several have a sentence.
func isLegend(facts []Fact) bool {
	explained, stated := 0, 0
	for _, fact := range facts {
		value := oneLine(fact.Value)
		switch {
		case value == "":
		case isAnswer(fact.Key) && isStatement(value):
			stated++
		case isAnswer(fact.Key):
			explained++
		case (fact.Key == glossary.Name || fact.Key == glossary.Label) && isSentence(value):
			return true
		case namesRow(fact.Key) && len(strings.Fields(value)) > longestPlainName && !isMarkup(value):
			explained++
		}
	}
	return stated == 0 && explained > 1
}

// settleDefinition leaves one label to give an entry's definition, or else takes its first paragraph.
func (f *finder) settleDefinition(e *Entry) {
	best := -1
	for i, fact := range e.Facts {
		isBetter := best < 0 || f.definitionRank(fact) < f.definitionRank(e.Facts[best])
		if fact.Key == glossary.Definition && oneLine(fact.Value) != "" && isBetter {
			best = i
		}
	}
	if best < 0 || glossary.LesserDefinitions.Has(e.Facts[best].Label) {
		opening := slices.IndexFunc(e.Facts, isOpeningSentence)
		if opening >= 0 {
			best = opening
			e.Facts[best].Key = glossary.Definition
		}
	}
	for i, fact := range e.Facts {
		if best >= 0 && fact.Key == glossary.Definition && fact.Label != e.Facts[best].Label {
			e.Facts[i].Key = glossary.Notes
		}
	}
}

var firstSentence = lazy.Regexp(`^[^.:\n]+[.:\n]|^\([^()]+\)`)

// takeOpeningBadges reads the obligation in a definition that starts "Required, not repeatable.".
func (f *finder) takeOpeningBadges(e *Entry) {
	for _, fact := range e.Facts {
		if fact.Key != glossary.Definition {
			continue
		}
		opening := strings.TrimRight(firstSentence().FindString(document.TextOf(fact.Value)), ".:\n")
		for _, badge := range f.badgeFacts(glossary.ReadBadges(opening), fact.Place) {
			if !e.has(badge.Key) {
				e.Facts = append(e.Facts, badge)
			}
		}
	}
}

func (f *finder) definitionRank(fact Fact) int { return f.meaning(fact.Label).Rank }

func isOpeningSentence(fact Fact) bool {
	if fact.Label != "" || fact.Key != glossary.Unknown || len(fact.Value) == 0 {
		return false
	}
	first := fact.Value[0]
	return first.Kind == document.Quote || first.Kind == document.Paragraph && !isLink(first.Text) && !isMarkup(first.Text.OneLine())
}

// isLink reports whether all of some text is a link.
func isLink(text document.Text) bool {
	return !slices.ContainsFunc(text, func(s document.Span) bool { return s.Link == "" && strings.TrimSpace(s.Text) != "" })
}
