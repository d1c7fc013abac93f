package outline

// A section that says too little to be taken for a field may still be one by its company: it has a
// label of its siblings, is in a summary, stands under "Required fields", or is one of a row of
// headings such as Title, Creator and Date.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// family is what the sections under one heading have in common.
type family struct {
	size          int
	mostAreFields bool
	areListed     bool // in a grid
	areMarkedUp   bool
	areWellKnown  bool // their names are those that fields have everywhere
	// amidFields are those with a field right before them, and another right after.
	amidFields map[*section]bool
}

func (f *finder) familyOf(sections []*section) family {
	described := countOf(sections, f.isField)
	seemsField := func(s *section) bool { return f.isField(s) || isUsualField(s.title.name) }
	amidFields := map[*section]bool{}
	for i := 1; i+1 < len(sections); i++ {
		amidFields[sections[i]] = seemsField(sections[i-1]) && seemsField(sections[i+1])
	}
	return family{
		amidFields:    amidFields,
		size:          len(sections),
		mostAreFields: described >= often && 2*described > len(sections),
		areListed:     countOf(sections, func(s *section) bool { return f.listed[bareName(s.title.name)] }) >= often,
		areMarkedUp:   countOf(sections, func(s *section) bool { return s.title.hasMarkup() }) >= often,
		areWellKnown:  areWellKnown(sections),
	}
}

// areWellKnown reports whether a good share of some sections have names such as Title and Creator.
func areWellKnown(sections []*section) bool {
	const smallestShare = 4 // one in so many
	known := countOf(sections, func(s *section) bool { return isUsualField(s.title.name) })
	return known >= often && smallestShare*known >= len(sections)
}

var twoNames = lazy.Regexp(`^(\pL+)(?: or | and | ?/ ?)(\pL+)$`)

// isUsualField reports whether a name is one that fields have everywhere, also as "dc:title", "Date (original)",
// "Title field" or "Author or Creator".
func isUsualField(name string) bool {
	if len(name) > longestName {
		return false
	}
	name = remarkAfterName().ReplaceAllString(strings.TrimSpace(name), "")
	if m := twoNames().FindStringSubmatch(name); m != nil && isUsualField(m[1]) && isUsualField(m[2]) {
		return true
	}
	bare := bareName(glossary.ThisField.Without(name))
	return glossary.UsualFields.Has(bare) || glossary.UsualFields.Has(strings.TrimSuffix(bare, "s"))
}

func (f *finder) isFieldByCompany(s *section, siblings family, around setting) bool {
	name := s.title.name
	switch {
	case isOfLegend(name) || groupBadges(name) != nil:
		return false
	case isAttributeName(name), siblings.mostAreFields && f.isFieldInParts(s):
		return true
	case !f.couldBeField(s):
		return false
	case siblings.areListed && f.listed[bareName(name)]:
		return true
	case siblings.mostAreFields && (f.hasUsualLabel(s) || isUsualField(name)):
		return true
	case siblings.areMarkedUp && s.title.hasMarkup():
		return !siblings.mostAreFields
	case !couldBeName(name):
		return false
	case around.badges != nil, siblings.mostAreFields && siblings.amidFields[s] && len(s.blocks) > 0:
		return true
	}
	// Where the guide's fields have labels, a section without any is advice on a subject.
	hasNoLabels := f.mostUses < often || f.reading >= byLikeness
	return hasNoLabels && (siblings.areWellKnown || around.expectsFields && siblings.size >= often)
}

func couldBeName(heading string) bool {
	isChapter := glossary.Openings.Has(heading) || glossary.Contents.Has(heading) || endsInFields(heading)
	isShort := len(strings.Fields(remarkAfterName().ReplaceAllString(heading, ""))) <= longestPlainName+1
	return !isChapter && isShort && groupName(heading) != "" && !strings.HasSuffix(heading, "?")
}

// fieldsIn counts the fields among a section and all below it.
func (f *finder) fieldsIn(s *section) int {
	n := 0
	s.each(func(below *section) {
		if f.isField(below) {
			n++
		}
	})
	return n
}

// isOtherChapter reports whether a section is a revision history, a glossary or the like.
func (f *finder) isOtherChapter(s *section) bool {
	return glossary.OtherChapters.OccursIn(s.title.name) && !f.statesAnswers(s) && f.fieldsIn(s) < often && !endsInFields(s.title.name)
}

// isChapterOfFields reports whether a section holds most of the guide's fields, which are then no parts of it.
func (f *finder) isChapterOfFields(s *section) bool {
	inside := countOf(s.children, f.isField)
	return inside >= often && 2*inside > f.mostUses && !f.statesAnswers(s)
}

// isFieldInParts reports whether a section has the subheadings of a field, and its other labels further down.
func (f *finder) isFieldInParts(s *section) bool {
	hasLabel := slices.ContainsFunc(s.children, func(child *section) bool {
		return f.isLabel(child) && f.headings[glossary.Compact(child.title.name)] >= often
	})
	inside := f.fieldsIn(s)
	return hasLabel && inside > 0 && inside < often
}

func (f *finder) hasUsualLabel(s *section) bool {
	facts := slices.Concat(f.factsOf(s.pieces), f.labelFacts(s))
	return !isLegend(facts) && slices.ContainsFunc(facts, func(fact Fact) bool {
		isOwnLabel := fact.Key == glossary.Unknown && f.isUsual(fact.Label)
		return (isTelling(fact.Key) || isOwnLabel) && fact.Label != "" && f.times(fact.Label) >= often
	})
}

// couldBeField reports whether a section holds no fields itself.
func (f *finder) couldBeField(s *section) bool {
	if slices.ContainsFunc(s.children, func(child *section) bool { return groupBadges(child.title.name) != nil }) {
		return false
	}
	hasGrid := false
	s.each(func(below *section) {
		hasGrid = hasGrid || slices.ContainsFunc(below.pieces, func(p piece) bool { return p.grid != nil && f.hasAnswers(p.grid) })
	})
	isNamedField := isMarkup(s.title.name) || f.listed[bareName(s.title.name)]
	return len(f.fieldRuns(s)) <= 1 && !f.runsNameThemselves && (isNamedField || !hasGrid && !slices.ContainsFunc(s.children, f.isField))
}
