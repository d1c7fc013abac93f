package guideimport

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// addChapters makes the introduction and the pages of the text that describes no single field.
func (im *importer) addChapters() {
	p := im.Profile
	var opening []document.Block
	for _, b := range im.guide.Opening {
		taken := im.takeDetail(b)
		if !taken {
			opening = append(opening, b)
		}
	}
	p.Introduction = im.markdown(opening)
	var others []outline.Chapter
	for _, c := range im.guide.Chapters {
		switch {
		case isContents(c): // every guide is given one anew
		case im.becomesPage(c):
			im.addPage(c)
		case im.isIntroduction(c):
			addParagraph(&p.Introduction, im.markdown(c.Blocks))
		default:
			others = append(others, c)
		}
	}
	// These may add to the page of leftovers, which comes last.
	for _, c := range others {
		if im.isGenerated(c) {
			im.readGenerated(c)
		} else if c.Title != "" {
			im.keep(c.Place, nil, document.Escape(c.Title), draft.Warning{Message: "Nothing stands under this heading."})
		}
	}
}

func (im *importer) becomesPage(c outline.Chapter) bool {
	return document.TextOf(c.Blocks) != "" && !im.isIntroduction(c) && !im.isGenerated(c) && !isContents(c)
}

var endsInPageNumber = lazy.Regexp(`\d\s*$`)

// isContents reports whether a chapter is a table of contents with page numbers, and no more.
func isContents(c outline.Chapter) bool {
	lines := strings.Split(document.TextOf(c.Blocks), "\n")
	return glossary.Contents.Has(c.Title) && !slices.ContainsFunc(lines, func(line string) bool { return !endsInPageNumber().MatchString(line) })
}

func (im *importer) isIntroduction(c outline.Chapter) bool {
	isFirst := im.guide.Chapters[0].Place == c.Place && im.guide.Chapters[0].Title == c.Title
	return isFirst && !c.After && introductions.Has(c.Title)
}

var dateAlone = lazy.Regexp(`^(\d{1,2} )?\pL{3,9}\.?( \d{1,2},)? \d{4}$|^\d{4}-\d\d(-\d\d)?$`)

// takeDetail reads the title, or a line such as "Version: 2", and reports whether the block was one.
func (im *importer) takeDetail(b document.Block) bool {
	p := im.Profile
	if b.Kind == document.List && im.built {
		for _, item := range b.Items {
			if len(item.Blocks) != 1 || !im.takeDetail(item.Blocks[0]) {
				return false
			}
		}
		return true
	}
	text := b.Text.OneLine()
	label, value, _ := strings.Cut(text, ": ")
	details := map[string]*string{"organization": &p.Organization, "version": &p.Version, "updated": &p.Updated, "license": &p.License}
	detail := details[glossary.Fold(label)]
	switch {
	case b.Kind != document.Paragraph || strings.Contains(strings.TrimSpace(b.Text.String()), "\n"):
		return false
	case p.Title == "" && len(b.Text) == 1 && b.Text[0].Bold:
		p.Title = text
	case p.Updated == "" && dateAlone().MatchString(text):
		p.Updated = text
	case detail != nil && *detail == "" && value != "":
		*detail = value
	case im.built && label == "Published at":
		p.BaseURL = value
	case im.built && p.Organization == "" && value == "": // Word's title page has it without a label
		p.Organization = text
	default:
		return false
	}
	return true
}

func (im *importer) addPage(c outline.Chapter) {
	pages := im.Profile.Pages
	title := cmp.Or(c.Title, "Notes")
	if i := slices.IndexFunc(pages, func(p fields.Page) bool { return strings.EqualFold(p.Title, title) }); i >= 0 {
		addParagraph(&pages[i].Text, im.markdown(c.Blocks))
		return
	}
	if last := len(pages) - 1; last >= 0 && pages[last].After == c.After && continuesExamples(pages[last].Title, c) {
		const levelBelowPage = 3
		heading := document.Block{Kind: document.Heading, Level: levelBelowPage, Text: document.Plain(title)}
		addParagraph(&pages[last].Text, im.markdown(slices.Concat([]document.Block{heading}, c.Blocks)))
		return
	}
	im.Profile.Pages = append(pages, fields.Page{Title: title, Text: im.markdown(c.Blocks), After: c.After})
}

// continuesExamples reports whether a chapter is one more example of the page before it. Converters
// from PDF guess the level of a heading, and often give it a chapter's.
func continuesExamples(page string, c outline.Chapter) bool {
	opening := c.Blocks[:min(len(c.Blocks), 2)]
	opensWithCode := slices.ContainsFunc(opening, func(b document.Block) bool { return b.Kind == document.Code })
	return opensWithCode && strings.Contains(glossary.Fold(page), "examples") && !strings.HasPrefix(glossary.Fold(c.Title), "appendix")
}
