package outline

// The pieces of a section become facts here, which are then judged: are they those of a field?

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

func (f *finder) fact(label string, value []document.Block, place document.Place) Fact {
	return f.spelledOut(withChoiceMade(Fact{Place: place, Label: label, Key: f.meaning(label).Key, Value: value}))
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
	if t.path != "" {
		facts = append(facts, Fact{Place: place, Key: glossary.Path, Value: plainBlocks(t.path, place)})
	}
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
			facts[last] = f.spelledOut(withChoiceMade(facts[last]))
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

// describesField reports whether facts are those of a field: they say whether or how often it
// occurs, or have the labels that other fields have.
func (f *finder) describesField(facts []Fact) bool {
	if f.namesFields(facts) || isLegend(facts) {
		return false
	}
	shared := map[string]bool{}
	telling := false
	for _, fact := range facts {
		if f.provesField(fact) {
			return true
		}
		isRepeated := f.times(fact.Label) >= often
		if fact.Label == "" || !f.isUsual(fact.Label) || fact.Key == glossary.Unknown && !isRepeated {
			continue
		}
		shared[fact.Label] = true
		if isRepeated && (f.reading >= byLikeness || isTelling(fact.Key)) {
			telling = true
		}
		if isTelling(fact.Key) && !glossary.LesserDefinitions.Has(fact.Label) {
			telling = true
		}
	}
	return telling && len(shared) > 1
}

// provesField reports whether one fact is enough to show that a field is described.
func (f *finder) provesField(fact Fact) bool {
	switch {
	case fact.Label == "":
		return isAnswer(fact.Key) || saysThisFieldIs(fact) || hasObligationClause(fact.Value)
	case !f.isUsual(fact.Label):
		return false
	case isAnswer(fact.Key):
		return isStatement(oneLine(fact.Value))
	case fact.Key == glossary.Definition:
		return !glossary.LesserDefinitions.Has(fact.Label)
	}
	saysName := fact.Key == glossary.Name && !glossary.AlsoFieldNames.Has(fact.Label)
	saysWhere := fact.Key == glossary.Mappings || fact.Key == glossary.Path
	return (saysName || saysWhere) && f.times(fact.Label) >= often
}

// namesFields reports whether the labels are names such as Title and Creator, as in an example record.
func (f *finder) namesFields(facts []Fact) bool {
	names := countOf(facts, func(fact Fact) bool {
		label := fact.Label
		if label == "" {
			label, _, _ = strings.Cut(oneLine(fact.Value), ":")
		}
		return fact.Key == glossary.Unknown && len(label) <= longestName && glossary.UsualFields.Has(label)
	})
	isSure := func(fact Fact) bool {
		return isAnswer(fact.Key) || f.isSureLabel(fact.Label) || f.times(fact.Label) >= often
	}
	return names > 1 && !slices.ContainsFunc(facts, isSure)
}

// isStatement reports whether a value answers its label, and does not explain it.
func isStatement(value string) bool {
	const fewWords = 3
	if glossary.NamesSeveralObligations(value) && !glossary.StartsWithYesOrNo(value) && !glossary.IsConditional(value) {
		return false
	}
	return len(strings.Fields(value)) <= fewWords || startsWithAnswer(value)
}

func startsWithAnswer(value string) bool {
	return isCount(value) || glossary.StartsWithObligation(value) || glossary.StartsWithFlag(value)
}

const longestPlainName = 4 // words

func isSentence(text string) bool {
	return strings.HasSuffix(text, ".") && len(strings.Fields(text)) > longestPlainName && !isMarkup(text)
}

// isLegend reports whether facts explain their labels: the labels are the obligations themselves,
// or several have a sentence where a word is due.
func isLegend(facts []Fact) bool {
	levels := countOf(facts, func(fact Fact) bool { return isObligationBadge(fact.Label) })
	isOfField := func(fact Fact) bool { return fact.Key == glossary.Definition || fact.Key == glossary.Repeatable }
	if levels > 1 && !slices.ContainsFunc(facts, isOfField) {
		return true
	}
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

// isOfLegend reports whether what stands in place of a field's name is an obligation that a legend
// explains, or the words "Field name" of a model entry.
func isOfLegend(name string) bool {
	return isPlaceholder(name) || glossary.IsObligationCode(name) || glossary.ReadBadges(name) != nil
}

// isPlaceholder reports whether some words are "Field name", "Element name" or the like.
func isPlaceholder(words string) bool {
	return len(words) <= glossary.LongestLabel && glossary.FieldWords.OccursIn(words) && strings.EqualFold(glossary.FieldWords.Without(words), "name")
}
