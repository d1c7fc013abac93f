package outline

// What a guide leaves unsaid of a field is guessed from its habits. Each guess, and whatever no
// entry or chapter keeps, is named for the account.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/english"
)

func (f *finder) guess(format string, values ...any) {
	f.found.Guesses = append(f.found.Guesses, "A guess: "+fmt.Sprintf(format, values...))
}

func (f *finder) guessWhatIsUnsaid(entries []*Entry) {
	isDescribed := func(e *Entry) bool {
		return slices.ContainsFunc(e.Facts, func(fact Fact) bool { return fact.Label != "" || isAnswer(fact.Key) })
	}
	hasOnlyNames := !slices.ContainsFunc(entries, isDescribed)
	if hasOnlyNames || f.reading != byLabels && f.mostUses < often {
		f.guess("few labels say what is a field, so the fields were told by their names and their layout. Check that none is missing or wrong.")
	}
	f.guessDefinitions(entries)
	f.guessFromAsterisks(withParts(entries))
	f.applyGeneralRules(entries)
	f.guessWhatDoesNotRepeat(withParts(entries))
}

// guessDefinitions takes, in a guide without definitions, the unknown label that most fields have a phrase under.
func (f *finder) guessDefinitions(entries []*Entry) {
	if slices.ContainsFunc(entries, func(e *Entry) bool { return e.has(glossary.Definition) }) {
		return
	}
	phrases := map[string]int{}
	best := ""
	for _, e := range entries {
		for _, fact := range e.Facts {
			if fact.Key != glossary.Unknown || fact.Label == "" || len(strings.Fields(oneLine(fact.Value))) < often {
				continue
			}
			phrases[fact.Label]++
			if phrases[fact.Label] > phrases[best] {
				best = fact.Label
			}
		}
	}
	if phrases[best] < often || 2*phrases[best] <= len(entries) {
		return
	}
	f.guess(`"%s" gives the definitions. If not, import again with --label "%[1]s=notes".`, best)
	for _, e := range entries {
		for i, fact := range e.Facts {
			if fact.Label == best {
				e.Facts[i].Key = glossary.Definition
			}
		}
	}
}

func statesObligation(e *Entry) bool {
	return e.has(glossary.Obligation) || e.has(glossary.Cardinality)
}

// guessFromAsterisks takes an asterisk to mean required if the guide says so, or gives no obligation in any other way.
func (f *finder) guessFromAsterisks(entries []*Entry) {
	starred := slices.DeleteFunc(slices.Clone(entries), func(e *Entry) bool { return !e.starred })
	if len(starred) == 0 || !f.starMeansRequired && slices.ContainsFunc(entries, statesObligation) {
		return
	}
	if !f.starMeansRequired {
		f.guess("a name with an asterisk is that of a required field.")
	}
	for _, e := range starred {
		// It overrules the heading of a group, but not a label.
		e.Facts = slices.DeleteFunc(e.Facts, func(fact Fact) bool { return fact.Key == glossary.Obligation && fact.Label == "" })
		addObligation(e, []Fact{{Place: e.Place, Key: glossary.Obligation, Value: plainBlocks("Required", e.Place)}})
	}
}

// applyGeneralRules gives what "All fields are repeatable" says to those that do not say otherwise.
func (f *finder) applyGeneralRules(entries []*Entry) {
	for _, rule := range f.generalRules {
		applied := 0
		for _, e := range entries {
			if !e.has(rule.Key) && !e.has(glossary.Cardinality) {
				e.Facts = append(e.Facts, rule)
				applied++
			}
		}
		if applied > 0 {
			f.guess(`a sentence says "%s" of all fields, which is taken for the %s without a word on it.`, oneLine(rule.Value), english.Count(applied, "field"))
		}
	}
}

// guessWhatDoesNotRepeat is for a guide that marks many fields "Repeatable" beside their obligation, and none as the opposite.
func (f *finder) guessWhatDoesNotRepeat(entries []*Entry) {
	marked := 0
	var unmarked []*Entry
	for _, e := range entries {
		at := slices.IndexFunc(e.Facts, func(fact Fact) bool { return fact.Key == glossary.Repeatable })
		if at < 0 {
			if e.has(glossary.Obligation) && !e.has(glossary.Cardinality) {
				unmarked = append(unmarked, e)
			}
			continue
		}
		repeats, _ := glossary.ReadFlag(oneLine(e.Facts[at].Value))
		if !repeats || e.Facts[at].Label != "" {
			return
		}
		marked++
	}
	const smallestShare = 5 // one in so many
	if marked < often || unmarked == nil || smallestShare*marked < len(unmarked) {
		return
	}
	f.guess("the guide marks the fields that repeat, so the others do not.")
	for _, e := range unmarked {
		e.Facts = append(e.Facts, Fact{Place: e.Place, Key: glossary.Repeatable, Value: plainBlocks("Not repeatable", e.Place)})
	}
}

// leftOut compares the guide's headings with all that was found.
func (f *finder) leftOut(roots []*section) LeftOut {
	var left LeftOut
	keptNames := map[string]bool{glossary.Compact(readTitle(f.found.Title).name): true}
	keptPlaces := map[document.Place]bool{}
	keepHeadings := func(blocks []document.Block) {
		for _, b := range blocks {
			keptPlaces[b.Place] = true
		}
	}
	keepHeadings(f.found.Opening)
	for _, chapter := range f.found.Chapters {
		keptPlaces[chapter.Place] = true
		keepHeadings(chapter.Blocks)
	}
	for _, e := range withParts(f.found.Entries) {
		left.Numbers = left.Numbers || e.numbered
		keptNames[glossary.Compact(e.Group)] = true
		keptPlaces[e.Place] = true
		for _, fact := range e.Facts {
			keptPlaces[fact.Place] = true
			keepHeadings(fact.Value)
		}
	}
	for _, root := range roots {
		root.each(func(s *section) {
			name := s.title.name
			onlyArranges := groupName(name) == "" || f.isKnown(name) || glossary.Dividers.Has(name) || glossary.Contents.Has(name)
			isKept := keptPlaces[s.heading.Place] || keptNames[glossary.Compact(name)]
			if s.heading.Level > 0 && !onlyArranges && !isKept {
				left.Headings = append(left.Headings, name)
				keptNames[glossary.Compact(name)] = true // so that it is named once
			}
		})
	}
	left.FrontMatter = slices.Compact(slices.Sorted(slices.Values(f.frontMatter)))
	return left
}
