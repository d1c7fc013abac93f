package outline

// Once an entry has all its facts, this file settles which is its definition, and finds the
// obligation that no label gives.

import (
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

// isRemark reports whether what stands in place of a label is a remark, such as "(not shown)".
func isRemark(text string) bool { return strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") }

// settleName keeps a second name that differs from the entry's own: as its path, or else as a note.
func settleName(e *Entry) {
	for i, fact := range e.Facts {
		name := title{name: oneLine(fact.Value)}
		name.takeBadges()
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

var (
	endOfClause = lazy.Regexp(`\.(?:\s|$)|[;\n]`)
	// beforeBadge matches what leads up to a badge in a clause: "This field is", or a label.
	beforeBadge = lazy.Regexp(`(?i)^(?:(?:this|the) (?:field|element|property) is|\pL+:) +`)
	afterBadge  = lazy.Regexp(`\s*(?:\(.*|:.*)$`)
)

// takeBadgesInText reads clauses such as "This field is required" and "not repeatable" in an
// entry's text, for what no label says.
func (f *finder) takeBadgesInText(e *Entry) {
	for _, fact := range e.Facts {
		if fact.Label != "" && fact.Key != glossary.Definition && !isAnswer(fact.Key) {
			continue
		}
		for _, b := range fact.Value {
			for _, clause := range endOfClause().Split(b.Text.String(), -1) {
				for _, badge := range f.badgeFacts(badgesOfClause(clause, fact.Key), fact.Place) {
					if !e.has(badge.Key) {
						e.Facts = append(e.Facts, badge)
					}
				}
			}
		}
	}
}

var thisFieldIs = lazy.Regexp(`(?i)\bthis (?:field|element|property) is ([^.;]+)`)

// saysThisFieldIs reports whether some text has a sentence such as "This field is required".
func saysThisFieldIs(fact Fact) bool {
	return slices.ContainsFunc(fact.Value, func(b document.Block) bool {
		m := thisFieldIs().FindStringSubmatch(b.Text.String())
		return m != nil && glossary.ReadBadges(m[1]) != nil
	})
}

func badgesOfClause(clause string, under glossary.Key) []glossary.Badge {
	clause = strings.TrimSpace(clause)
	if badges := glossary.ReadBadges(clause); badges != nil {
		return badges
	}
	if m := bracketsAtEnd().FindStringSubmatch(clause); m != nil && under == glossary.Definition {
		return glossary.ReadBadges(m[2])
	}
	if !isAnswer(under) && strings.Contains(clause, ":") { // "Subtitle: optional" is about something else
		return nil
	}
	return glossary.ReadBadges(afterBadge().ReplaceAllString(beforeBadge().ReplaceAllString(clause, ""), ""))
}
