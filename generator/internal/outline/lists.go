package outline

// Lists name fields too: under "Required fields", to give the obligation of fields that are
// described elsewhere, or as the whole of a short guide, with an item for each field.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// groupBadges returns the obligation that a heading gives to all below it: "Required fields",
// "Tier 1: mandatory elements", "Strongly recommended to describe maps".
func groupBadges(heading string) []glossary.Badge {
	text := glossary.FieldWords.Without(heading)
	found := glossary.ObligationsIn(text)
	if len(found) != 1 {
		return nil
	}
	leading, rest := glossary.CutBadges(text)
	next, _, _ := strings.Cut(rest, " ")
	startsWithIt := len(leading) == 1 && (rest == "" || glossary.AfterObligation.Has(next))
	if startsWithIt || glossary.ManyFields.OccursIn(heading) {
		return found
	}
	return nil
}

// groupName returns a heading as the name of a group, or "" if it only says that fields follow, or their obligation.
func groupName(heading string) string {
	says := glossary.FieldWords.Without(heading)
	if says == "" || isObligationBadge(says) {
		return ""
	}
	return heading
}

var (
	pointsAhead = lazy.Regexp(`(?i)\b(?:following|these|below)\b|:$`)
	// mustBeGiven matches "These fields must be supplied for each item", but not "... must be given in capitals".
	mustBeGiven = lazy.Regexp(`(?i)^(?:the following|these) (?:metadata|information|fields|elements|properties|\pL+ (?:fields|elements)) (must|should) be ` +
		`(?:provided|supplied|included|present|completed|filled in|prepared|given)(?:\W*$| (?:for|before|by) )`)
	mustHave = lazy.Regexp(`(?i)\b(must|should) (?:have|include|contain|provide|supply)\b`)
)

// leadInBadges returns the obligation in a line such as "These fields are required:".
func leadInBadges(b document.Block) []glossary.Badge {
	if b.Kind != document.Paragraph {
		return nil
	}
	sentences := strings.Split(b.Text.OneLine(), ". ")
	last := sentences[len(sentences)-1]
	bare := glossary.FieldWords.Without(glossary.LeadInWords.Without(tidyLabel(last)))
	if isObligationBadge(bare) {
		return glossary.ReadBadges(bare)
	}
	if m := mustBeGiven().FindStringSubmatch(last); m != nil {
		return []glossary.Badge{{Key: glossary.Obligation, Words: m[1]}}
	}
	if !pointsAhead().MatchString(last) || !glossary.ManyFields.OccursIn(last) || starExplained().MatchString(last) {
		return nil
	}
	if m := mustHave().FindStringSubmatch(last); m != nil {
		return []glossary.Badge{{Key: glossary.Obligation, Words: m[1]}}
	}
	return groupBadges(tidyLabel(last))
}

var (
	nameAndText = lazy.Regexp(`^([^:–—\n]{1,60}?)(?::\s+|\s+[-–—]\s+|:?\s*$)`)
	separator   = lazy.Regexp(`^[\s:–—-]*`)
)

// itemEntry reads an item such as "**Title** (required): what it is called". It returns nil for one that starts with no name.
func (f *finder) itemEntry(item document.Item) *Entry {
	if len(item.Blocks) == 0 || item.Blocks[0].Kind != document.Paragraph || len(item.Blocks[0].Text) == 0 {
		return nil
	}
	text := item.Blocks[0].Text
	name := boldStart(text)
	if text[0].Code {
		name = text[0].Text
	}
	if name == "" {
		name = nameAndText().FindString(text.String())
	}
	if tidyLabel(name) == "" || len(name) > longestName {
		return nil
	}
	_, rest := text.Cut(len(name))
	t := title{name: strings.TrimRight(tidyLabel(name), " -–—")}
	if m := badgesFirst().FindStringSubmatch(rest.String()); m != nil && glossary.ReadBadges(m[1]) != nil {
		t.badges = glossary.ReadBadges(m[1])
		_, rest = rest.Cut(len(m[0]))
	}
	t.takeBadges()
	_, rest = rest.Cut(len(separator().FindString(rest.String())))
	e := newEntry(t.name, item.Place)
	e.Facts = f.titleFacts(t, item.Place)
	f.readPieces(e, f.piecesOf(append([]document.Block{paragraph(rest, item.Place)}, item.Blocks[1:]...)))
	return e
}

// listShape starts the shape of a list's items, which are to be matched with sections as a grid's rows are.
const listShape = "list at "

// listEntries returns an entry for each item of a list of fields, or nil for any other list.
func (f *finder) listEntries(list document.Block, areExpected bool) []*Entry {
	shape := fmt.Sprint(listShape, list.Place)
	if f.overviews[shape] {
		return nil
	}
	var entries []*Entry
	for _, item := range list.Items {
		e := f.itemEntry(item)
		if e == nil || glossary.ReadBadges(e.Name) != nil || groupBadges(e.Name) != nil {
			return nil
		}
		e.shape = shape
		entries = append(entries, e)
	}
	described := countOf(entries, func(e *Entry) bool { return f.describesField(e.Facts) })
	areLabels := 2*countOf(entries, func(e *Entry) bool { return f.lineStarts[glossary.Compact(e.Name)] >= often }) > len(entries)
	startAsCode := !slices.ContainsFunc(list.Items, func(item document.Item) bool {
		text := item.Blocks[0].Text
		return !text[0].Code || len(text) == 1
	})
	areWellKnown := countOf(entries, func(e *Entry) bool { return isUsualField(e.Name) }) >= often
	if !areLabels && (2*described > len(entries) || f.reading >= byLikeness && (areExpected || startAsCode || areWellKnown)) {
		return entries
	}
	return nil
}

func addObligation(e *Entry, facts []Fact) {
	if !e.has(glossary.Obligation) {
		e.Facts = append(e.Facts, facts...)
	}
}

var pageNumberAtEnd = lazy.Regexp(`(?:\.{3,}|…+|\t|\s)\s*\d+\s*$`)

func endsInPageNumber(row document.Row) bool {
	return pageNumberAtEnd().MatchString(oneLine(cellsFrom(row, 0)))
}

// readContents passes over a table of contents, which every guide is given anew, but for the groups
// that its bold lines make. It returns the text that is no part of it.
func (f *finder) readContents(blocks []document.Block) (others []document.Block) {
	group := ""
	for _, b := range blocks {
		text := b.Text.OneLine()
		switch {
		case b.Kind == document.List:
			for _, item := range b.Items {
				f.listedGroups[glossary.Compact(oneLine(item.Blocks))] = group
			}
		case b.Kind == document.Table && 2*countOf(b.Rows, endsInPageNumber) > len(b.Rows):
		case b.Kind != document.Paragraph:
			others = append(others, b)
		case isLink(b.Text) || pageNumberAtEnd().MatchString(text):
		case isAllBold(b):
			group = tidyLabel(text)
		default:
			others = append(others, b)
		}
	}
	return others
}
