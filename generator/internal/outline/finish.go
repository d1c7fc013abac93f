package outline

// Once an entry has all its facts, this file settles which is its definition and which its name.

import (
	"math"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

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

// definitionRank is lowest for the label that says it best, and highest for one that was guessed.
func (f *finder) definitionRank(fact Fact) int {
	meaning := f.meaning(fact.Label)
	if meaning.Rank == 0 && glossary.Lookup(fact.Label).Key != glossary.Definition {
		return math.MaxInt
	}
	return meaning.Rank
}

func isOpeningSentence(fact Fact) bool {
	if fact.Label != "" || fact.Key != glossary.Unknown || len(fact.Value) == 0 {
		return false
	}
	first := fact.Value[0]
	text := first.Text.OneLine()
	isProse := !isLink(first.Text) && !isMarkup(text) && badgesOfLine(text) == nil && !isCount(text)
	return first.Kind == document.Quote || first.Kind == document.Paragraph && isProse
}

// isLink reports whether all of some text is a link.
func isLink(text document.Text) bool {
	return !slices.ContainsFunc(text, func(s document.Span) bool { return s.Link == "" && strings.TrimSpace(s.Text) != "" })
}

// isRemark reports whether what stands in place of a label is a remark, such as "(not shown)".
func isRemark(text string) bool { return strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") }

// settleName keeps a second name that differs from the entry's own: as its path, or else as a note.
func settleName(e *Entry) {
	for i, fact := range e.Facts {
		name := readTitle(oneLine(fact.Value))
		isOwn := glossary.Compact(name.name) == glossary.Compact(e.Name)
		switch {
		case fact.Key == glossary.Label && isRemark(name.name):
			e.Facts[i].Key = glossary.Unknown
		case fact.Key != glossary.Name || isOwn || e.shape != "":
		case isMarkup(name.name):
			e.Facts[i].Key = glossary.Path
		default:
			e.Facts[i].Key = glossary.Unknown
		}
	}
}

// trimNames makes "Title" of "The Title element", if most names end in that way. One alone may be "Research field".
func trimNames(entries []*Entry) {
	if 2*countOf(entries, func(e *Entry) bool { return calledField().MatchString(e.Name) }) <= len(entries) {
		return
	}
	for _, e := range entries {
		e.Name = calledField().ReplaceAllString(e.Name, "$1")
	}
}

var calledField = lazy.Regexp(`(?i)^(?:the )?(.+) (?:field|element|property)$`)
