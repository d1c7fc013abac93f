package outline

// A guide that fieldguide built, in Markdown or Word, needs no guessing: its headings nest as its
// fields do, and its labels are known. So it is read by its layout, and a field may have any name,
// even "Usage" or "Contents". This file sorts the sections, and builtentry.go reads a field's.

import (
	"cmp"
	"slices"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// The titles of the chapters that a build makes from the fields.
const (
	MinimumChapter      = "Minimum Requirements"
	SummaryChapter      = "Summary of Requirements"
	RulesChapter        = "Rules for the Whole Record"
	ExamplesChapter     = "Example Records"
	VocabulariesChapter = "Vocabularies"
	CrosswalksChapter   = "Crosswalks"
	ObligationsChapter  = "Obligation Levels"
	NamespacesChapter   = "Namespaces"

	sharedChapter   = "Attributes Used Throughout"
	contentsChapter = "Contents"
)

func isBuilt(d *document.Document) bool {
	has := func(title string) bool {
		return slices.ContainsFunc(d.Blocks, func(b document.Block) bool { return isHeading(b) && b.Text.OneLine() == title })
	}
	return has(ObligationsChapter) && (has(RulesChapter) || has(SummaryChapter) && has(MinimumChapter))
}

// readBuilt returns the outline of a built guide.
func (f *finder) readBuilt(d *document.Document) *Outline {
	root := treeByLevels(d.Blocks)
	if len(root.children) == 1 { // the title
		root.children[0].blocks = slices.Concat(root.blocks, root.children[0].blocks)
		root = root.children[0]
	}
	f.found = &Outline{Built: true, Title: root.title.name, Opening: root.blocks}
	f.readBuiltSections(root.children, "")
	return f.found
}

// treeByLevels makes sections of blocks, trusting the level of each heading and taking its words for its name.
func treeByLevels(blocks []document.Block) *section {
	root := &section{}
	open := []*section{root}
	dividerLevel := 0
	for _, b := range blocks {
		if isNavigation(b) {
			continue
		}
		if isHeading(b) && b.Text.OneLine() == aboutDivider {
			dividerLevel = b.Level
		}
		// In Word a subhead is taken for a heading by its look. A field or part of the same name has an anchor.
		isFalseHeading := isSubhead(b) && b.Anchor == "" && b.Level != dividerLevel
		if !isHeading(b) || isFalseHeading {
			last := open[len(open)-1]
			last.blocks = append(last.blocks, b)
			continue
		}
		for len(open) > 1 && open[len(open)-1].heading.Level >= b.Level {
			open = open[:len(open)-1]
		}
		s := &section{heading: b, title: title{name: b.Text.OneLine()}}
		parent := open[len(open)-1]
		parent.children = append(parent.children, s)
		open = append(open, s)
	}
	return root
}

func (f *finder) readBuiltSections(sections []*section, group string) {
	for _, s := range sections {
		name := s.title.name
		switch {
		case name == sharedChapter:
			for _, child := range s.children {
				e := f.builtEntry(child)
				e.Attribute = true
				f.found.Entries = append(f.found.Entries, e)
			}
		case f.isBuiltField(s):
			e := f.builtEntry(s)
			e.Group = cmp.Or(group, f.listedGroups[e.Name])
			f.found.Entries = append(f.found.Entries, e)
		case slices.ContainsFunc(s.children, f.isBuiltField):
			f.addChapter(name, s.heading.Place, s.blocks, len(f.found.Entries) > 0)
			f.readBuiltSections(s.children, name)
		case name == contentsChapter:
			f.noteBuiltGroups(s.blocks)
		default:
			f.addChapter(name, s.heading.Place, s.content(), len(f.found.Entries) > 0)
		}
	}
}

// isBuiltField reports whether a section has the two rows that every field has.
func (f *finder) isBuiltField(s *section) bool {
	e := f.builtEntry(s)
	return e.has(glossary.Obligation) && e.has(glossary.Repeatable)
}

// noteBuiltGroups reads the table of contents, which has each group's name over a numbered list of its fields.
func (f *finder) noteBuiltGroups(contents []document.Block) {
	group := ""
	for _, b := range contents {
		if b.Ordered {
			for _, item := range b.Items {
				f.listedGroups[oneLine(item.Blocks)] = group
			}
		}
		group = b.Text.OneLine()
	}
}
