package outline

// One label may ask two things, as in "Required/Repeatable: Yes/No". It becomes two facts.

import (
	"fieldguide/internal/lazy"
)

var (
	betweenLabels  = lazy.Regexp(`\s*(?:[/,;&|]|\band\b)\s*`)
	betweenAnswers = lazy.Regexp(`\s*[/;|]\s*`)
)

func (f *finder) divideDoubleAnswers(e *Entry) {
	var facts []Fact
	for _, fact := range e.Facts {
		facts = append(facts, f.dividedAnswer(fact)...)
	}
	e.Facts = facts
}

func (f *finder) dividedAnswer(fact Fact) []Fact {
	labels := betweenLabels().Split(fact.Label, -1)
	if len(labels) != 2 || !isAnswer(fact.Key) {
		return []Fact{fact}
	}
	values := betweenAnswers().Split(oneLine(fact.Value), -1)
	if len(values) == 1 {
		values = betweenLabels().Split(values[0], -1)
	}
	if len(values) != 2 {
		return []Fact{fact}
	}
	first := f.fact(labels[0], plainBlocks(values[0], fact.Place), fact.Place)
	second := f.fact(labels[1], plainBlocks(values[1], fact.Place), fact.Place)
	if !isAnswer(first.Key) || !isAnswer(second.Key) || first.Key == second.Key || !startsWithAnswer(values[1]) {
		return []Fact{fact}
	}
	return []Fact{first, second}
}
