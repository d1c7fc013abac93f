package outline

// Each row of a grid becomes an entry, with a fact for each cell, or else the heading of a group.

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
)

// gridReader makes entries of the rows of one grid.
type gridReader struct {
	*finder
	*grid
	names                         []int // the columns that can name a row, best first
	subelement, attribute, parent int
	ticked                        []bool         // the column holds nothing but ticks and blanks
	unlabelled                    []glossary.Key // what each column without a label holds, by its values
	hasLevelColumns               bool           // Required, Recommended and Optional each have one

	group    string
	entries  []*Entry
	byName   map[string]*Entry
	byNumber map[string]*Entry // nil unless the rows are numbered
	// levels are the latest entry that is not indented, and the latest at each indent below it.
	levels []level
	latest *Entry // that can have attributes
}

type level struct {
	entry  *Entry
	indent int
}

func (f *finder) gridEntries(g *grid) []*Entry {
	r := &gridReader{finder: f, grid: g, byName: map[string]*Entry{}}
	r.findColumns()
	for i, row := range g.rows {
		if r.isGroupHeading(i) {
			r.group = tidyLabel(oneLine(cellsFrom(row, 0)))
		} else {
			r.readRow(row)
		}
	}
	return r.entries
}

func (r *gridReader) findColumns() {
	r.subelement = r.column(r.grid, glossary.Subelements)
	r.attribute = r.column(r.grid, glossary.Attributes)
	r.parent = r.column(r.grid, glossary.Parent)
	for _, key := range []glossary.Key{glossary.Name, glossary.Label, glossary.Column, glossary.Path} {
		column := r.column(r.grid, key)
		if column >= 0 {
			r.names = append(r.names, column)
		}
	}
	onlyPaths := len(r.names) == 1 && r.meaning(r.labels[r.names[0]]).Key == glossary.Path
	listsParts := r.subelement == 0 || r.attribute == 0
	first := 0
	if r.isNumbered() {
		first = 1
		r.byNumber = map[string]*Entry{}
	}
	if r.meaning(r.labels[first]).Key == glossary.Group && first+1 < len(r.labels) {
		first++
	}
	if r.names == nil || listsParts || onlyPaths && !r.isKnown(r.labels[first]) {
		r.names = slices.Insert(r.names, 0, first)
	}
	levelColumns := 0
	for i, label := range r.labels {
		isOther := func(row document.Row) bool { return cellText(row, i) != "" && !glossary.Yes.Has(cellText(row, i)) }
		r.ticked = append(r.ticked, !slices.ContainsFunc(r.rows, isOther))
		r.unlabelled = append(r.unlabelled, r.keyWithoutLabel(i))
		if r.ticked[i] && isObligationBadge(label) {
			levelColumns++
		}
	}
	r.hasLevelColumns = levelColumns > 1
}

func (g *grid) keyWithoutLabel(column int) glossary.Key {
	if g.labels[column] != "" {
		return glossary.Unknown
	}
	var u use
	for _, row := range g.rows {
		if cellText(row, column) != "" {
			u.values = append(u.values, cellText(row, column))
		}
	}
	return u.keyByValues(glossary.Unknown)
}

func isObligationBadge(text string) bool {
	badges := glossary.ReadBadges(text)
	return len(badges) == 1 && badges[0].Key == glossary.Obligation
}

// isGroupHeading reports whether a row is a lone cell above the fields of its group.
func (r *gridReader) isGroupHeading(i int) bool {
	columns := filled(r.rows[i])
	if len(columns) != 1 || i+1 == len(r.rows) {
		return false
	}
	text := cellText(r.rows[i], columns[0])
	if r.meaning(r.labels[columns[0]]).Key == glossary.Group {
		return true
	}
	if columns[0] == 0 && groupBadges(text) != nil {
		return true
	}
	continuesRowAbove := columns[0] != 0 && columns[0] != r.names[0]
	if continuesRowAbove || isMarkup(text) || len(text) > longestName {
		return false
	}
	below := r.rows[i+1]
	name := r.nameOf(below)
	isItsPart := name == "" || strings.HasPrefix(name, text+":") || strings.HasPrefix(name, "@") || strings.EqualFold(cellText(below, r.parent), text)
	return len(filled(below)) > 1 && !isItsPart
}

func (r *gridReader) nameOf(row document.Row) string {
	for _, column := range r.names {
		if !isNothing(cellText(row, column)) {
			return cellText(row, column)
		}
	}
	return ""
}

func isNothing(cell string) bool { return glossary.Compact(cell) == "" || glossary.Nothing.Has(cell) }

var indentation = lazy.Regexp(`^[\s\x{a0}>•↳└─–—-]*`)

// indentOf counts the spaces or marks before a row's name.
func (r *gridReader) indentOf(row document.Row) int {
	if r.names[0] >= len(row.Cells) || len(row.Cells[r.names[0]].Blocks) == 0 {
		return 0
	}
	marks := indentation().FindString(row.Cells[r.names[0]].Blocks[0].Text.String())
	if marks == " " { // one space is a slip
		return 0
	}
	return utf8.RuneCountInString(marks)
}

func (r *gridReader) readRow(row document.Row) {
	name := indentation().ReplaceAllString(r.nameOf(row), "")
	part, attribute := r.partIn(row, r.subelement), r.partIn(row, r.attribute)
	var e *Entry
	switch {
	case part != "" || attribute != "":
		e = r.descend(row, name, part, attribute)
	case name != "":
		e = r.place(row, name)
	}
	if e == nil {
		e = r.latest // a row without a name says more of the one above
	}
	if e == nil {
		r.strays = append(r.strays, cellsFrom(row, 0)...)
		return
	}
	if r.byNumber != nil {
		r.byNumber[strings.TrimSuffix(cellText(row, 0), ".")] = e
	}
	e.Facts = append(e.Facts, r.rowFacts(row)...)
	addObligation(e, r.badgeFacts(groupBadges(r.group), row.Place))
}

// partIn returns the one subelement or attribute that a row names beside its element, or "".
func (r *gridReader) partIn(row document.Row, column int) string {
	name := cellText(row, column)
	isOneName := xmltree.IsNCName(strings.Replace(strings.TrimPrefix(name, "@"), ":", "", 1))
	if column == r.names[0] || isNothing(name) || column == r.attribute && !isOneName {
		return ""
	}
	return name
}

func (r *gridReader) rowFacts(row document.Row) []Fact {
	var facts []Fact
	for i, cell := range row.Cells[:min(len(row.Cells), len(r.labels))] {
		fact := r.fact(r.labels[i], cell.Blocks, row.Place)
		isBlank := cellText(row, i) == ""
		isLevel := r.hasLevelColumns && r.ticked[i] && isObligationBadge(fact.Label)
		switch {
		case isLevel && !isBlank:
			fact.Key = glossary.Obligation
			fact.Value = plainBlocks(fact.Label, row.Place)
		case isBlank && !isLevel && r.ticked[i] && fact.Key == glossary.Repeatable:
			fact.Value = plainBlocks("No", row.Place)
		case i == 0 && r.byNumber != nil: // a profile keeps the order, and has no numbers
			continue
		case isBlank || i == r.parent || r.partIn(row, i) != "" && (i == r.subelement || i == r.attribute):
			continue
		case i == r.names[0] && (fact.Key == glossary.Unknown || i == r.subelement || i == r.attribute):
			fact.Key = glossary.Name
		case i != r.names[0] && fact.Key == glossary.Name:
			fact.Key = glossary.Unknown
		case i != r.names[0] && !isAnswer(fact.Key) && slices.ContainsFunc(cell.Blocks, r.hasSureLabel):
			facts = append(facts, r.factsOf(r.piecesOf(cell.Blocks))...)
			continue
		case r.unlabelled[i] != glossary.Unknown:
			fact.Key = r.unlabelled[i]
		case fact.Label == "" && r.hasHeader():
			fact.Label = fmt.Sprintf("Column %d", i+1)
		}
		facts = append(facts, fact)
	}
	return facts
}

// add makes an entry, at the top or as a part of another.
func (r *gridReader) add(row document.Row, parent *Entry, name string) *Entry {
	t := title{name: name}
	t.takeBadges()
	if r.names[0] < len(row.Cells) && strings.Contains(document.TextOf(row.Cells[r.names[0]].Blocks), "\n") {
		t.takeBareBadges() // on the name's own line, "Preferred" would be a word of it
	}
	t.takePath()
	e := newEntry(t.name, row.Place)
	e.Facts = r.titleFacts(t, row.Place)
	e.shape = r.shape()
	e.numbered = r.byNumber != nil
	e.Attribute = e.Attribute || r.names[0] == r.attribute
	if parent == nil {
		e.Group = groupName(r.group)
		r.entries = append(r.entries, e)
	} else {
		appendPart(parent, e)
	}
	if !e.Attribute {
		r.latest = e
		r.byName[glossary.Compact(name)] = e
	}
	return e
}
