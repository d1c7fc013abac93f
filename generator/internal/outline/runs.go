package outline

// One section may describe several fields, each with the same labels. Its pieces are divided into
// runs wherever a label comes again.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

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
	if earlier != nil && pieces[earlier[len(earlier)-1]].label == pieces[start].label {
		return start // as the field before did, so what stands above is the end of that one
	}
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
		isBoldLineAbove := i == at-1 && p.isText() && boldStart(p.shown.Text) != ""
		switch {
		case start >= 0 && !isBoldLineAbove:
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

// fieldRuns returns the runs of a section's own text that describe a field and have a name for it.
func (f *finder) fieldRuns(s *section) []run {
	return slices.DeleteFunc(f.runsOf(s.pieces), func(r run) bool { return f.runName(r) == "" })
}

// runName returns the name of the field that a run describes, or "" if it describes none.
func (f *finder) runName(r run) string {
	facts := f.factsOf(r.body())
	if r.title != nil {
		facts = append(f.titleFacts(*r.title, r.place), facts...)
	}
	if !f.describesField(facts) {
		return ""
	}
	if r.title != nil && isOfLegend(r.title.name) {
		return ""
	}
	if r.title != nil {
		return r.title.name
	}
	for _, key := range []glossary.Key{glossary.Name, glossary.Label, glossary.Path} {
		for _, fact := range facts {
			name := oneLine(fact.Value)
			if fact.Key == key && !isNothing(name) && !isRemark(name) && !strings.HasPrefix(name, "[") {
				return name
			}
		}
	}
	return ""
}

func (f *finder) runEntry(r run, name string) *Entry {
	t := readTitle(name)
	if r.title != nil {
		t = *r.title
	}
	e := newEntry(t.name, r.place)
	e.numbered = t.number != ""
	e.Facts = f.titleFacts(t, r.place)
	f.readPieces(e, r.body())
	return e
}
