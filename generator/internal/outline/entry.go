package outline

// A section that describes a field is read into its entry here: the labels of its own text, the
// subheadings that are labels, and the sections and grids of its subelements and attributes.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// noteMark matches what refers to a footnote at the end of a name.
var noteMark = lazy.Regexp(`(\pL|\)) ?(?:\[\^?\d{1,2}\]|[¹²³⁴⁵⁶⁷⁸⁹†‡]+)$`)

func newEntry(name string, place document.Place) *Entry {
	bare := strings.Trim(name, " *")
	if !isMarkup(bare) { // name[1] is a path
		bare = noteMark().ReplaceAllString(bare, "$1")
	}
	return &Entry{Name: bare, Place: place, Attribute: strings.HasPrefix(bare, "@"), starred: strings.Contains(name, "*")}
}

// listsParts reports whether a section is headed Subelements or Attributes.
func (f *finder) listsParts(s *section) bool {
	key := f.meaning(s.title.name).Key
	return key == glossary.Subelements || key == glossary.Attributes
}

// isLabel reports whether a section's heading is a label of the field above it, such as Definition.
func (f *finder) isLabel(s *section) bool {
	name := s.title.name
	if !f.isKnown(name) || s.title.badges != nil {
		return false
	}
	if isAnswer(f.meaning(name).Key) && !glossary.AlsoFieldNames.Has(name) {
		return len(s.children) == 0 && !slices.ContainsFunc(s.pieces, isGrid)
	}
	if f.headings[glossary.Compact(name)] >= often && !f.statesAnswers(s) {
		return !f.describesField(f.labelFacts(s))
	}
	return !f.isField(s) && !slices.ContainsFunc(s.children, f.isField)
}

// isDivider reports whether a heading only stands over some of the rows of the field above it.
func (f *finder) isDivider(s *section) bool {
	name := s.title.name
	if glossary.Dividers.Has(name) {
		return slices.ContainsFunc(s.pieces, func(p piece) bool { return f.isKnown(p.label) })
	}
	// No subelement is in nearly every field, as "At a glance" is.
	times := f.headings[glossary.Compact(name)]
	isEverywhere := times >= often && 4*times >= 3*f.mostUses
	return isEverywhere && s.title.badges == nil && !isMarkup(name) && !isUsualField(name) && f.statesAnswers(s)
}

// labelFacts returns the facts that a section's subheadings give.
func (f *finder) labelFacts(s *section) []Fact {
	var facts []Fact
	for _, child := range s.children {
		switch {
		case f.isDivider(child):
			facts = append(facts, f.factsOf(child.pieces)...)
		case f.meaning(child.title.name).Key == glossary.Mappings && slices.ContainsFunc(child.pieces, isGrid): // a whole crosswalk
		case !f.listsParts(child) && f.isLabel(child):
			facts = append(facts, f.fact(child.title.name, child.blocks, child.heading.Place))
		}
	}
	return facts
}

// isField reports whether a section describes one field, which its heading names.
func (f *finder) isField(s *section) bool {
	verdict, ok := f.verdicts[s]
	if !ok {
		verdict = f.judge(s)
		f.verdicts[s] = verdict
	}
	return verdict
}

func (f *finder) judge(s *section) bool {
	name := s.title.name
	if name == "" || len(name) > longestName || groupBadges(name) != nil || glossary.Dividers.Has(name) || f.isDivider(s) || isOfLegend(name) {
		return false
	}
	runs := f.fieldRuns(s)
	if len(runs) > 1 || len(runs) == 1 && f.runsNameThemselves {
		return false
	}
	onlyAnnounces := strings.Contains(name, " ") && groupName(name) == "" && len(s.children) >= often // Element Descriptions
	if endsInFields(name) || onlyAnnounces {
		return false
	}
	if s.title.badges != nil {
		return true
	}
	isFieldName := func(child *section) bool { return isUsualField(child.title.name) && !f.isKnown(child.title.name) }
	if countOf(s.children, isFieldName) >= often && !f.statesAnswers(s) {
		return false
	}
	for _, p := range s.pieces {
		if p.grid != nil && len(p.grid.rows) == 1 && f.hasAnswers(p.grid) {
			return f.gridShapes[p.grid.shape()] >= often
		}
	}
	facts := slices.Concat(f.factsOf(s.pieces), f.labelFacts(s))
	return f.describesField(facts) && (!f.runsNameThemselves || statesAnswers(facts))
}

func (f *finder) sectionEntry(s *section) *Entry {
	e := newEntry(s.title.name, s.heading.Place)
	e.Anchor = s.heading.Anchor
	e.numbered = s.title.number != ""
	e.Facts = f.titleFacts(s.title, e.Place)
	f.readSection(e, s)
	return e
}

func (f *finder) readSection(e *Entry, s *section) {
	f.readPieces(e, s.pieces)
	for _, child := range s.children {
		f.readSubsection(e, child)
	}
}

func (f *finder) readSubsection(e *Entry, s *section) {
	name := s.title.name
	label := strings.TrimPrefix(name, e.Name+" ") // of "Title Definition"
	// A subheading that every field has holds the field's own labels, unless both state an obligation.
	isCommon := f.headings[glossary.Compact(name)] >= often && partNamed(e, name) == nil
	bothAnswer := statesAnswers(e.Facts) && f.statesAnswers(s)
	switch {
	case f.listsParts(s) && (len(s.children) > 0 || f.holdsFacts(s)):
		f.readParts(e, s)
	case f.isDivider(s):
		f.readSection(e, s)
	case glossary.Contents.Has(name) && !f.isField(s): // of this one page
	case f.meaning(label).Key == glossary.Definition && name != e.Name && !f.isField(s):
		e.Facts = append(e.Facts, f.fact(label, s.content(), s.heading.Place))
	case f.isLabel(s):
		e.Facts = append(e.Facts, f.fact(name, s.content(), s.heading.Place))
	case isCommon && f.isField(s) && !bothAnswer:
		f.readSection(e, s)
	case f.isField(s) && !mentions(name, e.Name) || strings.HasPrefix(name, "@") || partNamed(e, name) != nil:
		addPart(e, f.sectionEntry(s))
	case f.holdsFacts(s) || slices.ContainsFunc(s.children, f.isField):
		f.readSection(e, s)
	default:
		fact := Fact{Place: s.heading.Place, Label: name, Value: s.content()}
		if glossary.Guess(name) == glossary.Instructions {
			fact.Key = glossary.Instructions
		}
		e.Facts = append(e.Facts, fact)
	}
}

// mentions reports whether a subheading is a phrase about a field, as "How Title Works" is.
func mentions(heading, name string) bool {
	const shortestPhrase = 3 // words beside the name: "Title Type" is a part's name
	extra := len(strings.Fields(heading)) - len(strings.Fields(name))
	return extra >= shortestPhrase && strings.Contains(glossary.Fold(heading), glossary.Fold(name))
}

func statesAnswers(facts []Fact) bool {
	return slices.ContainsFunc(facts, func(fact Fact) bool { return isAnswer(fact.Key) })
}

// statesAnswers reports whether a section's heading or own text says whether or how often a field occurs.
func (f *finder) statesAnswers(s *section) bool {
	return s.title.badges != nil || statesAnswers(f.factsOf(s.pieces))
}

// holdsFacts reports whether a section's own text has a telling label or a grid of parts.
func (f *finder) holdsFacts(s *section) bool {
	return slices.ContainsFunc(s.pieces, func(p piece) bool {
		return f.isGridOfParts(p) || isTelling(f.meaning(p.label).Key) && f.isUsual(p.label)
	})
}

func (f *finder) isGridOfParts(p piece) bool {
	if p.grid == nil {
		return false
	}
	first := f.meaning(p.grid.labels[0]).Key
	return first == glossary.Subelements || first == glossary.Attributes || f.hasAnswers(p.grid)
}

// readParts reads a section headed Subelements or Attributes.
func (f *finder) readParts(e *Entry, s *section) {
	areAttributes := f.meaning(s.title.name).Key == glossary.Attributes
	f.readPieces(e, s.pieces)
	for _, child := range s.children {
		isLabel := f.isLabel(child) && !glossary.AlsoFieldNames.Has(child.title.name) && partNamed(e, child.title.name) == nil
		if isLabel || f.listsParts(child) {
			f.readSubsection(e, child)
			continue
		}
		part := f.sectionEntry(child)
		part.Attribute = part.Attribute || areAttributes
		addPart(e, part)
	}
}

// readPieces adds facts to an entry, and parts for the rows of its grids.
func (f *finder) readPieces(e *Entry, pieces []piece) {
	start := 0
	afterGrid := false
	flush := func(end int) {
		for _, fact := range f.factsOf(pieces[start:end]) {
			part := partNamed(e, fact.Label)
			if afterGrid && part != nil {
				f.readPieces(part, f.piecesOf(fact.Value))
			} else {
				e.Facts = append(e.Facts, fact)
			}
		}
	}
	for i, p := range pieces {
		if !f.isGridOfParts(p) {
			continue
		}
		flush(i)
		start = i + 1
		afterGrid = true
		f.readGridOfParts(e, p.grid)
	}
	flush(len(pieces))
}

func (f *finder) readGridOfParts(e *Entry, g *grid) {
	first := f.meaning(g.labels[0]).Key
	namesParts := first == glossary.Subelements || first == glossary.Attributes
	for i, row := range f.gridEntries(g) {
		isOwn := sameName(row.Name, e.Name) || len(g.rows) == 1 && !statesAnswers(e.Facts)
		if i == 0 && isOwn && !namesParts {
			merge(e, row)
		} else {
			addPart(e, row)
		}
	}
}

// partNamed returns the latest part with a name, or nil.
func partNamed(e *Entry, name string) *Entry {
	namesakes := e.partsByName[bareName(name)]
	if name == "" || namesakes == nil {
		return nil
	}
	return namesakes[len(namesakes)-1]
}

func appendPart(e, part *Entry) {
	if e.partsByName == nil {
		e.partsByName = map[string][]*Entry{}
	}
	name := bareName(part.Name)
	e.partsByName[name] = append(e.partsByName[name], part)
	e.Parts = append(e.Parts, part)
}

// addPart adds a part, or completes the row that a grid has for it.
func addPart(e, part *Entry) {
	namesakes := e.partsByName[bareName(part.Name)]
	for _, row := range namesakes[:min(len(namesakes), mostNamesakes)] {
		if part.shape == "" && row.shape != "" && row.Attribute == part.Attribute {
			merge(part, row)
			*row = *part
			return
		}
	}
	appendPart(e, part)
}
