package outline

// The last resort, for a layout that the other readings do not know or that was lost on the way into
// a PDF. The guide is flattened (flat.go), the names are found by what recurs (rhythm.go), and it is
// written anew in the plainest layout: a heading for each field, and a paragraph for each label.
// That is read like any guide, and taken if it gives far more than the guide as it stood.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// findByRhythm returns the outline of a guide that is cut at its recurring labels, or nil if that could add nothing.
func (f *finder) findByRhythm(documents []*document.Document, labels map[string]glossary.Key) *Outline {
	lines := f.flatten(documents)
	found := tallyOf(f.found.Entries)
	names := f.findNames(lines, found)
	usual := countOf(names, func(n *nameLine) bool { return isUsualField(n.bare) })
	areAllFound := found.answered >= len(names) && found.statements >= 2*len(names) && found.usual >= usual
	if len(names) < often || areAllFound {
		return nil
	}
	again := newFinder(labels)
	again.read(recut(documents, lines, names))
	again.guess("the layout does not show where each field starts, so the guide was cut where its labels, or the style of its names, come again. Check the names, and which fields are parts of others.")
	return again.found
}

// recut returns copies of the documents in which each name is a heading, below any that stand between fields.
func recut(documents []*document.Document, lines []flatLine, names []*nameLine) []*document.Document {
	var copies []*document.Document
	for _, d := range documents {
		copies = append(copies, &document.Document{File: d.File, Title: d.Title, Properties: d.Properties})
	}
	add := func(line flatLine, b document.Block) {
		d := copies[line.source]
		last := len(d.Blocks) - 1
		goesOn := line.continues && line.mark == "" && b.Kind == document.Paragraph
		if goesOn && last >= 0 && d.Blocks[last].Kind == document.Paragraph {
			d.Blocks[last].Text = slices.Concat(d.Blocks[last].Text, document.Text{{Text: "\n", Soft: true}}, b.Text)
			return
		}
		d.Blocks = append(d.Blocks, b)
	}
	starts := startsOfFields(lines, names)
	for _, line := range lines[:starts[0]] {
		add(line, asChapterText(line))
	}
	for n, name := range names {
		named := lines[name.at]
		add(named, headingOf(strings.TrimRight(name.name, " .,|-–—"), lowestLevel, named.block.Place))
		if name.rest != nil {
			add(named, paragraph(name.rest, named.block.Place))
		}
		body := lines[starts[n]:starts[n+1]]
		if !name.isValue {
			body = slices.Concat(lines[starts[n]:name.at], lines[name.at+1:starts[n+1]])
		}
		own := lengthOfField(body, named.block.Level)
		for _, line := range body[:own] {
			add(line, asFieldText(line))
		}
		for _, line := range body[own:] {
			add(line, asChapterText(line))
		}
	}
	return copies
}

// startsOfFields returns the first line of each field, and then the end of the last. A name that is a
// value starts at its label, or at the other labels for names and paths just above that.
// A badge just above a name is the end of the field before, unless the first name has one too.
func startsOfFields(lines []flatLine, names []*nameLine) []int {
	var starts []int
	earliest := 0
	followsBadge := func(name *nameLine) bool { return name.at > 0 && badgesOfLine(lines[name.at-1].text) != nil }
	badgesComeFirst := followsBadge(names[0]) && 2*countOf(names, followsBadge) > len(names)
	for _, name := range names {
		start := name.at
		if badgesComeFirst && followsBadge(name) && start > earliest {
			start--
		}
		for i := name.at; name.isValue && i >= max(earliest, name.at-reach); i-- {
			isOwnLabel := i == name.at-1 && lines[name.at].text == name.name
			isValueBelow := i == name.at || i > 0 && lines[i-1].isBareLabel()
			if isOwnLabel || namesRow(glossary.Lookup(lines[i].label).Key) {
				start = i
			} else if !isValueBelow {
				break
			}
		}
		starts = append(starts, start)
		earliest = name.at + 1
	}
	return append(starts, len(lines))
}

// lengthOfField returns how many of the lines between two names belong to the first. A heading ends
// them, unless it is below the name's own or the field's labels go on after it.
func lengthOfField(lines []flatLine, level int) int {
	length := len(lines)
	seen := map[string]bool{}
	for i, line := range lines {
		isNewLabel := line.mark != "" && !seen[line.mark]
		seen[line.mark] = true
		isBelowName := level > 0 && line.block.Level > level
		switch {
		case isNewLabel && isTelling(glossary.Lookup(line.label).Key):
			length = len(lines)
		case isHeading(line.block) && line.mark == "" && !isBelowName:
			length = min(length, i)
		}
	}
	return length
}

func asChapterText(line flatLine) document.Block {
	if isHeading(line.block) && line.label != "" { // of a legend, which is not to hold the fields
		return asFieldText(line)
	}
	b := line.block
	b.Level = min(b.Level, lowestLevel-1)
	return b
}

func asFieldText(line flatLine) document.Block {
	switch {
	case line.label != "":
		return paragraph(slices.Concat(document.Text{{Text: line.label + ":", Bold: true}, {Text: " "}}, line.value), line.block.Place)
	case isHeading(line.block):
		return paragraph(document.Text{{Text: line.text, Bold: true}}, line.block.Place)
	}
	return line.block
}
