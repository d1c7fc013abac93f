package outline

// A heading says more than a name: its number, and often whether the field is required. Some guides
// have no headings for their fields, but start a paragraph in the same way.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// title is what a heading says: "4.1 Date (Required, repeatable)".
type title struct {
	number string
	name   string
	badges []glossary.Badge
	remark string // in brackets beside the badges
}

var (
	headingNumber = lazy.Regexp(`^(\d{1,2}(?:\.\d{1,3})*|[A-Z](?:\.\d{1,3})+)[.):]?\s+(\S.*)$`)
	bracketsAtEnd = lazy.Regexp(`^(.*\S)\s*[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]][\s*]*$`)
	dashAtEnd     = lazy.Regexp(`^(.*?\S)(?:\s+[-–—|]|:|,|\s*[–—])\s*(\S.*)$`)
)

func readTitle(text string) title {
	t := title{name: strings.TrimRight(text, " :¶#")}
	if m := headingNumber().FindStringSubmatch(t.name); m != nil {
		t.number = strings.TrimSuffix(m[1], ".0")
		t.name = m[2]
	}
	label, name, hasLabel := strings.Cut(t.name, ": ")
	if hasLabel && glossary.Lookup(label).Key == glossary.Name && !glossary.AlsoFieldNames.Has(label) { // Element: Title
		t.name = name
	}
	t.takeBadges()
	t.takeBareBadges()
	return t
}

// takeBadges takes "(Required)" or "- Required" off the name, with any remarks that follow.
func (t *title) takeBadges() {
	rest := t.name
	var remarks []string
	for m := bracketsAtEnd().FindStringSubmatch(rest); m != nil; m = bracketsAtEnd().FindStringSubmatch(rest) {
		rest = m[1]
		badges, others := badgesAmong(m[2])
		remarks = append(others, remarks...)
		if badges != nil {
			t.name = rest
			t.badges = append(badges, t.badges...)
			t.remark = strings.Join(remarks, "; ")
		}
	}
	if m := dashAtEnd().FindStringSubmatch(t.name); m != nil && glossary.ReadBadges(m[2]) != nil {
		t.name = m[1]
		t.badges = append(glossary.ReadBadges(m[2]), t.badges...)
	}
}

// badgesAmong divides "Mandatory, Repeatable, Root Element" into its badges and the rest.
func badgesAmong(text string) (badges []glossary.Badge, others []string) {
	if all := glossary.ReadBadges(text); all != nil {
		return all, nil
	}
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		part = strings.Trim(part, " *")
		found := glossary.ReadBadges(part)
		switch {
		case found != nil:
			badges = append(badges, found...)
		case part == "":
		case glossary.IsObligationCode(part) || glossary.IsConditional(part):
			badges = append(badges, glossary.Badge{Key: glossary.Obligation, Words: part})
		default:
			others = append(others, part)
		}
	}
	return badges, others
}

// takeBareBadges takes badges off the end of a heading where only their type or colour set them apart: "Title REQUIRED".
func (t *title) takeBareBadges() {
	words := strings.Fields(t.name)
	if len(t.name) > longestName || glossary.ReadBadges(t.name) != nil {
		return
	}
	for i := 1; i < min(len(words), longestPlainName+1); i++ {
		end := strings.Join(words[i:], " ")
		badges := glossary.ReadBadges(end)
		if badges == nil || glossary.LeadInWords.Has(words[i-1]) || glossary.FieldWords.Has(words[i-1]) {
			continue
		}
		if end[:1] == strings.ToUpper(end[:1]) {
			t.name = strings.Join(words[:i], " ")
			t.badges = append(badges, t.badges...)
		}
		return
	}
}

// endsInFields reports whether a heading is one such as "Descriptive Elements".
func endsInFields(heading string) bool {
	words := strings.Fields(heading)
	return len(words) > 0 && glossary.ManyFields.Has(words[len(words)-1])
}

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
	const lowestLevel = 6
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
