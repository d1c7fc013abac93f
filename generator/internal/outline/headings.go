package outline

// Not all that looks like a heading is one, and some headings look like paragraphs. These are put
// right before a document is divided into sections.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

var badgesFirst = lazy.Regexp(`^\s*[(\[]((?:[^()\[\]]|\([^()]*\))+)[)\]]`)

// cutRunInHeading divides a paragraph such as "**Title** [Required] What it is called". The heading is nil if it has none.
func cutRunInHeading(b document.Block) (heading, rest document.Text) {
	if len(b.Rows) == 1 && len(b.Rows[0].Cells) == 2 { // the name, and its badges at the far end of the line
		b = paragraph(document.Text{{Text: cellText(b.Rows[0], 0), Bold: true}, {Text: " (" + cellText(b.Rows[0], 1) + ")"}}, b.Place)
	}
	name := boldStart(b.Text)
	if b.Kind != document.Paragraph || strings.TrimSpace(name) == "" || len(name) > longestName {
		return nil, nil
	}
	end := len(name) + len(badgesFirst().FindString(b.Text.String()[len(name):]))
	heading, rest = b.Text.Cut(end)
	t := title{name: tidyLabel(heading.OneLine())}
	t.takeBadges()
	if t.badges == nil || isAnswer(glossary.Lookup(t.name).Key) && !glossary.AlsoFieldNames.Has(t.name) {
		return nil, nil
	}
	_, rest = rest.Cut(len(separator().FindString(rest.String())))
	return heading, rest
}

// withRunInHeadings makes headings of such starts of paragraphs, if a document has many.
func withRunInHeadings(blocks []document.Block) []document.Block {
	var divided []document.Block
	found := 0
	for _, b := range blocks {
		heading, rest := cutRunInHeading(b)
		if heading == nil {
			divided = append(divided, b)
			continue
		}
		found++
		divided = append(divided, document.Block{Kind: document.Heading, Level: lowestLevel, Place: b.Place, Text: heading})
		if rest.OneLine() != "" {
			divided = append(divided, paragraph(rest, b.Place))
		}
	}
	if found < often {
		return blocks
	}
	return divided
}

// withBadgesJoined puts a badge that is set as a heading of its own, just above a higher one, into
// that. In a PDF it is the first line of a badge that stands beside the heading.
func withBadgesJoined(blocks []document.Block) []document.Block {
	var joined []document.Block
	for _, b := range blocks {
		last := len(joined) - 1
		if last >= 0 && isHeading(b) && isHeading(joined[last]) && joined[last].Level > b.Level {
			above := joined[last].Text.OneLine()
			badges, others := badgesAmong(above)
			if badges != nil && others == nil {
				b.Text = slices.Concat(b.Text, document.Plain(" ("+strings.TrimRight(above, ";,")+")"))
				joined = joined[:last]
			}
		}
		joined = append(joined, b)
	}
	return joined
}

// withoutFalseHeadings makes paragraphs of headings that are facts: "Obligation: Required", or
// "Required" between a field's heading and its text.
func withoutFalseHeadings(blocks []document.Block) []document.Block {
	var badges []int
	for i, b := range blocks {
		if !isHeading(b) {
			continue
		}
		text := b.Text.OneLine()
		label, _, hasValue := strings.Cut(text, ": ")
		key := glossary.Lookup(label).Key
		if hasValue && isTelling(key) && key != glossary.Mappings && !glossary.AlsoFieldNames.Has(label) {
			blocks[i] = paragraph(b.Text, b.Place)
		}
		followsHeading := i > 0 && isHeading(blocks[i-1])
		leadsToText := i+1 < len(blocks) && blocks[i+1].Kind == document.Paragraph && !glossary.StartsWithYesOrNo(blocks[i+1].Text.OneLine())
		if followsHeading && leadsToText && glossary.ReadBadges(text) != nil {
			badges = append(badges, i)
		}
	}
	if len(badges) >= often {
		for _, i := range badges {
			blocks[i] = paragraph(blocks[i].Text, blocks[i].Place)
		}
	}
	return blocks
}
