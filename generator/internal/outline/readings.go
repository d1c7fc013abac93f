package outline

// A guide is read strictly at first, since vocabularies, crosswalks and example records look much
// like lists of fields. Weaker readings are then tried, and one is taken if it finds far more.

import (
	"maps"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// reading is the evidence that a walk takes for a field. Each takes that of the earlier ones too.
type reading int

const (
	// byLabels asks for labels that only fields have, and of a table whether its fields are required.
	byLabels reading = iota
	// byLikeness takes sections, rows and items that are like each other, or have names such as Title.
	byLikeness
	// byLines takes "Title: what it is called" to describe the field Title.
	byLines
)

// yield is what a reading found.
type yield struct{ fields, wellKnown int }

func (y yield) isFarMoreThan(other yield) bool {
	hasMoreFields := other.fields < often && y.fields > often*other.fields
	hasMoreWellKnown := y.wellKnown >= often && y.wellKnown > often*other.wellKnown && y.fields > 2*other.fields
	return hasMoreFields || hasMoreWellKnown
}

func (f *finder) walkBy(r reading, roots []*section) yield {
	f.reading = r
	f.walkAll(roots)
	entries := withParts(f.found.Entries)
	names := map[string]bool{}
	for _, e := range entries {
		if isUsualField(e.Name) {
			names[bareName(e.Name)] = true
		}
	}
	return yield{fields: len(entries), wellKnown: len(names)}
}

// chooseReading leaves the guide walked by the reading that suits it.
func (f *finder) chooseReading(roots []*section) {
	chosen := byLabels
	best := f.walkBy(chosen, roots)
	if best.wellKnown >= 2*often { // no reading would find far more
		return
	}
	listedStrictly := maps.Clone(f.listed)
	for _, row := range f.passedOver {
		f.listed[bareName(row.Name)] = true
	}
	alike := f.walkBy(byLikeness, roots)
	if alike.isFarMoreThan(best) {
		chosen = byLikeness
		best = alike
	}
	// An example record reads like this too, so it is only for a guide that has shown nothing better.
	hasShownLittle := best.fields < often && best.wellKnown == 0 || chosen == byLikeness && best.fields > 1
	if hasShownLittle && f.walkBy(byLines, roots).isFarMoreThan(best) {
		chosen = byLines
	}
	if chosen == byLabels {
		f.listed = listedStrictly
	}
	f.walkBy(chosen, roots)
}

// listsFieldsInLines reports whether a section's own lines start with names such as Title. One such
// name is enough under a heading that announces fields, and so are several bold ones of any kind.
func (f *finder) listsFieldsInLines(s *section, around setting) bool {
	lines := f.singleLines(s.pieces)
	bold := countOf(lines, func(p piece) bool { return boldStart(p.shown.Text) != "" && f.lineEntry(p) != nil })
	if bold >= often && announcesFields(s.title.name) {
		return true
	}
	known := countOf(lines, func(p piece) bool {
		e := f.lineEntry(p)
		return e != nil && isUsualField(e.Name)
	})
	return known >= often || known > 0 && (around.expectsFields || around.badges != nil)
}

// singleLines divides the pieces that are plain text into their lines or items.
func (f *finder) singleLines(pieces []piece) []piece {
	var lines []piece
	for _, p := range pieces {
		switch {
		case p.isText() && p.shown.Kind == document.List:
			for _, item := range p.shown.Items {
				lines = append(lines, f.singleLines(f.piecesOf(item.Blocks))...)
			}
		case p.isText() && p.shown.Kind == document.Paragraph:
			lines = append(lines, f.linesWithNames(p.value[0])...)
		default:
			lines = append(lines, p)
		}
	}
	return lines
}

// linesWithNames divides a paragraph before each line that starts with a name, and after one that is all bold.
func (f *finder) linesWithNames(b document.Block) []piece {
	var lines []piece
	for _, line := range f.linesOf(b.Text) {
		next := textPiece(paragraph(line, b.Place))
		last := len(lines) - 1
		switch {
		case line.OneLine() == "":
		case last < 0 || isAllBold(lines[last].shown) || f.lineEntry(next) != nil:
			lines = append(lines, next)
		default:
			lines[last] = textPiece(paragraph(append(lines[last].shown.Text, line...), b.Place))
		}
	}
	return lines
}

// takeLines adds a field for each line that starts with a name, with the text up to the next one.
// It returns what stands before the first.
func (f *finder) takeLines(s *section, around setting) (before []document.Block) {
	lines := f.singleLines(s.pieces)
	endsField := func(p piece) bool { return f.lineEntry(p) != nil || p.badges == nil && leadInBadges(p.shown) != nil }
	for len(lines) > 0 {
		e := f.lineEntry(lines[0])
		if e == nil {
			if leadIn := leadInBadges(lines[0].shown); leadIn != nil {
				around.badges = leadIn
			}
			before = append(before, lines[0].shown)
			lines = lines[1:]
			continue
		}
		lines = lines[1:]
		end := slices.IndexFunc(lines, endsField)
		if end < 0 {
			end = len(lines)
		}
		f.readPieces(e, lines[:end])
		f.addEntry(e, around)
		lines = lines[end:]
	}
	return before
}

// lineEntry returns the field whose name a row or a line starts with, or nil. The name is a label
// that does not repeat, is bold or code, or is short and stands before a colon or a dash.
func (f *finder) lineEntry(p piece) *Entry {
	var e *Entry
	switch {
	case p.label != "":
		e = newEntry(p.label, p.place)
		f.readPieces(e, f.piecesOf(p.value))
	case p.isText() && p.shown.Kind == document.Paragraph:
		e = f.itemEntry(document.Item{Place: p.place, Blocks: []document.Block{p.shown}})
	}
	if e == nil || isUsualField(e.Name) && f.times(e.Name) < often {
		return e
	}
	isLabel := f.isKnown(e.Name) && !glossary.AlsoFieldNames.Has(e.Name) || f.times(e.Name) >= often
	isPlainAndAlone := len(e.Facts) == 0 && p.label == "" && boldStart(p.shown.Text) == ""
	if isLabel || isPlainAndAlone || !couldBeName(e.Name) || strings.HasSuffix(e.Name, ".") {
		return nil
	}
	return e
}
