package outline

// The walk goes through the sections outside any field, and leaves each block in an entry or a chapter.

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// setting is what the headings above a section say of the fields in it.
type setting struct {
	group  string
	badges []glossary.Badge
	// expectsFields says that the nearest heading is one such as "Descriptive Elements".
	expectsFields bool
	// amongGroups says that the headings beside the nearest one stand over fields with the usual names.
	amongGroups bool
}

func (around setting) below(s *section) setting {
	around.group = cmp.Or(groupName(s.title.name), around.group)
	name := s.title.name
	around.expectsFields = announcesFields(name) || around.amongGroups && couldBeName(name)
	if badges := slices.Concat(groupBadges(name), s.title.badges); badges != nil {
		around.badges = badges
	}
	return around
}

func (f *finder) walkAll(roots []*section) {
	f.found = &Outline{}
	f.strays = nil
	f.passedOver = nil
	clear(f.verdicts)
	if len(roots) == 1 {
		f.walkOnly(roots[0])
	} else {
		f.walkSiblings(roots, setting{})
	}
	f.addChapter("Rows that name no field", document.Place{}, f.strays, true)
}

// walkOnly walks a guide that is one document, whose first heading is its title.
func (f *finder) walkOnly(root *section) {
	holdsFields := false
	for _, child := range root.children {
		child.each(func(s *section) { holdsFields = holdsFields || f.isField(s) })
	}
	if f.isField(root) && !holdsFields && len(f.fieldRuns(root)) == 0 {
		f.addEntry(f.sectionEntry(root), setting{})
		return
	}
	f.found.Title = cmp.Or(root.heading.Text.OneLine(), root.title.name)
	f.found.Opening = f.takeEntries(root, setting{})
	if f.found.Title == "" && len(f.found.Opening) > 0 && isAllBold(f.found.Opening[0]) {
		f.found.Title = f.found.Opening[0].Text.OneLine()
		f.found.Opening = f.found.Opening[1:]
	}
	sections := root.children
	if root.heading.Level == 0 && len(sections) > 0 && sections[0].heading.Level == 1 && f.isTitle(sections[0]) {
		first := sections[0]
		f.found.Title = first.heading.Text.OneLine()
		f.found.Opening = append(f.found.Opening, f.takeEntries(first, setting{})...)
		sections = slices.Concat(first.children, sections[1:])
	}
	f.walkSiblings(sections, setting{expectsFields: f.reading >= byLikeness && announcesFields(root.title.name)})
}

// isTitle reports whether the first of several headings of the highest level is the guide's title.
func (f *finder) isTitle(s *section) bool {
	name := s.title.name
	isChapter := s.title.number != "" || glossary.Contents.Has(name) || glossary.Openings.Has(name) || groupName(name) == ""
	return !isChapter && !f.isField(s)
}

func (f *finder) walkSiblings(sections []*section, around setting) {
	family := f.familyOf(sections)
	around.amongGroups = slices.ContainsFunc(sections, func(s *section) bool { return areWellKnown(s.children) })
	for _, s := range sections {
		switch {
		case isListOfContents(s):
			f.addChapter(s.heading.Text.OneLine(), s.heading.Place, f.readContents(s.blocks), len(f.found.Entries) > 0)
			f.walkSiblings(s.children, around)
		case !family.mostAreFields && f.isOtherChapter(s):
			f.addChapter(cmp.Or(s.heading.Text.OneLine(), s.title.name), s.heading.Place, s.content(), len(f.found.Entries) > 0)
		case isAttributeName(s.title.name) && f.runsNameThemselves:
			f.walkAttribute(s, around)
		case f.isField(s) && !f.isChapterOfFields(s), f.isFieldByCompany(s, family, around):
			f.addEntry(f.sectionEntry(s), around)
		default:
			f.walk(s, around)
		}
	}
}

// isListOfContents tells a table of contents, whose items are all links, from the field of that name.
func isListOfContents(s *section) bool {
	var items []document.Item
	for _, b := range s.blocks {
		items = append(items, b.Items...)
	}
	links := countOf(items, func(item document.Item) bool { return len(item.Blocks) > 0 && isLink(item.Blocks[0].Text) })
	return glossary.Contents.Has(s.title.name) && links >= often && links == len(items)
}

func isAttributeName(name string) bool {
	return strings.HasPrefix(name, "@") && !strings.Contains(name, " ")
}

// walkAttribute reads a section headed "@type", under which the tables of other fields may go on.
func (f *finder) walkAttribute(s *section, around setting) {
	e := newEntry(s.title.name, s.heading.Place)
	before := len(f.found.Entries)
	f.readPieces(e, f.piecesOf(f.takeEntries(s, around)))
	if len(e.Facts) > 0 || len(f.found.Entries) == before {
		f.found.Entries = slices.Insert(f.found.Entries, before, e)
	}
	f.walkSiblings(s.children, around)
}

// walk reads a section that is no field. If it holds none either, it is one chapter with all below it.
func (f *finder) walk(s *section, around setting) {
	entries, chapters := len(f.found.Entries), len(f.found.Chapters)
	heading := cmp.Or(s.heading.Text.OneLine(), s.title.name)
	if glossary.Contents.Has(s.title.name) {
		f.addChapter(heading, s.heading.Place, f.readContents(f.takeEntries(s, around)), entries > 0)
		f.walkSiblings(s.children, around)
		return
	}
	if len(s.blocks) == 0 && len(s.children) == 0 {
		f.keepLoneHeading(s)
		return
	}
	around = around.below(s)
	f.addChapter(heading, s.heading.Place, f.takeEntries(s, around), entries > 0)
	f.walkSiblings(s.children, around)
	if len(f.found.Entries) == entries {
		f.found.Chapters = f.found.Chapters[:chapters]
		f.addChapter(heading, s.heading.Place, s.content(), entries > 0)
	}
}

// keepLoneHeading keeps a heading with nothing under it, as a chapter without a title.
func (f *finder) keepLoneHeading(s *section) {
	if s.heading.Level == 0 { // an empty document
		return
	}
	text := paragraph(s.heading.Text, s.heading.Place)
	f.found.Chapters = append(f.found.Chapters, Chapter{Place: text.Place, Blocks: []document.Block{text}, After: len(f.found.Entries) > 0})
}

// joinUntitled adds each chapter without a title to the text before it.
func (o *Outline) joinUntitled() {
	var chapters []Chapter
	for _, chapter := range o.Chapters {
		switch {
		case chapter.Title != "":
			chapters = append(chapters, chapter)
		case chapters == nil:
			o.Opening = append(o.Opening, chapter.Blocks...)
		default:
			last := &chapters[len(chapters)-1]
			last.Blocks = append(last.Blocks, chapter.Blocks...)
		}
	}
	o.Chapters = chapters
}

func (f *finder) addChapter(title string, place document.Place, blocks []document.Block, after bool) {
	if len(blocks) > 0 {
		f.found.Chapters = append(f.found.Chapters, Chapter{Title: title, Place: place, Blocks: blocks, After: after})
	}
}

func (f *finder) addEntry(e *Entry, around setting) {
	e.Group = cmp.Or(e.Group, around.group)
	addObligation(e, f.badgeFacts(around.badges, e.Place))
	f.found.Entries = append(f.found.Entries, e)
}

// takeEntries adds the fields in a section's own text, and returns the rest of it.
func (f *finder) takeEntries(s *section, around setting) []document.Block {
	taken := map[int]bool{} // the blocks that are a list of fields
	areExpected := around.badges != nil || glossary.FieldWords.OccursIn(s.title.name)
	if f.reading == byLines && f.listsFieldsInLines(s, around) {
		return f.takeLines(s, around)
	}
	runs := f.runsOf(s.pieces)
	var left []piece
	for _, r := range runs {
		name := f.runName(r)
		if name != "" {
			f.addEntry(f.runEntry(r, name), around)
			continue
		}
		for _, p := range r.pieces {
			if leadIn := leadInBadges(p.shown); leadIn != nil {
				around.badges = leadIn
			}
			entries := f.entriesIn(p, around)
			_, isJudged := taken[p.block]
			if !isJudged && s.blocks[p.block].Kind == document.List {
				entries = f.listEntries(s.blocks[p.block], areExpected || around.badges != nil)
				taken[p.block] = entries != nil
			}
			for _, e := range entries {
				f.addEntry(e, around)
			}
			if entries == nil && !taken[p.block] {
				left = append(left, p)
			}
		}
	}
	return s.blocksOf(left)
}

// entriesIn returns the fields of a piece that is a grid of them.
func (f *finder) entriesIn(p piece, around setting) []*Entry {
	if p.grid == nil || f.overviews[p.grid.shape()] {
		return nil
	}
	if f.hasAnswers(p.grid) || around.badges != nil && f.column(p.grid, glossary.Name) >= 0 {
		return f.gridEntries(p.grid)
	}
	if !f.speaksOfFields(p.grid) {
		return nil
	}
	if f.reading >= byLikeness || f.accepted[p.grid.shape()] {
		return f.gridEntries(p.grid)
	}
	strays := f.strays // they stay in the chapter, with their grid
	f.passedOver = append(f.passedOver, f.gridEntries(p.grid)...)
	f.strays = strays
	return nil
}

// blocksOf returns some of a section's pieces as blocks, and as the very blocks that they were where those are whole.
func (s *section) blocksOf(pieces []piece) []document.Block {
	missing := map[int]int{}
	for _, p := range s.pieces {
		missing[p.block]++
	}
	for _, p := range pieces {
		missing[p.block]--
	}
	var blocks []document.Block
	for i, p := range pieces {
		switch {
		case missing[p.block] > 0:
			blocks = append(blocks, p.shown)
		case i == 0 || pieces[i-1].block != p.block:
			blocks = append(blocks, s.blocks[p.block])
		}
	}
	return blocks
}
