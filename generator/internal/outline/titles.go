package outline

// A heading says more than a name: its number, and often whether the field is required.

import (
	"strings"

	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// title is what a heading says: "4.1 Date (Required, repeatable)".
type title struct {
	number string
	name   string
	badges []glossary.Badge
	path   string // dc:title, in "Title (dc:title)"
	remark string // in brackets beside the badges
}

var (
	// headingNumber matches "4.1 Date", "A.2 Date", "IV. Date" and "Element 4: Date".
	headingNumber = lazy.Regexp(`^(?i:(?:field|element|property|step) #?)?(\d{1,2}(?:\.\d{1,3})*|[A-Z](?:\.\d{1,3})+|(?:[A-Z]|[IVX]+)[.)])[.):]?\s+(?:[-–—] )?(\S.*)$`)
	// longNumber matches "III.E.1 Date", and a number whose last dot has no space after it: "2.1.Date".
	longNumber    = lazy.Regexp(`^((?:(?:[IVX]+|[A-Z]|\d{1,2})\.)*\d{1,2})(?:\.|\.?\s+)(\p{Lu}\pL.*)$`)
	bracketsAtEnd = lazy.Regexp(`^(.*\S)\s*[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]][\s*]*$`)
	dashAtEnd     = lazy.Regexp(`^(.*?\S)(?:\s+[-–—|]|:|,|\s*[–—])\s*(\S.*)$`)
)

func readTitle(text string) title {
	t := title{name: strings.TrimRight(text, " :¶#")}
	m := headingNumber().FindStringSubmatch(t.name)
	if m == nil {
		m = longNumber().FindStringSubmatch(t.name)
	}
	if m != nil {
		t.number = strings.TrimSuffix(m[1], ".0")
		t.name = m[2]
	}
	label, name, hasLabel := strings.Cut(t.name, ": ")
	if hasLabel && glossary.Lookup(label).Key == glossary.Name && !glossary.AlsoFieldNames.Has(label) { // Element: Title
		t.name = name
	}
	t.takeBadges()
	t.takeBareBadges()
	t.takePath()
	return t
}

// takeBadges takes "(Required)" or "- Required" off the name, with any remarks that follow.
func (t *title) takeBadges() {
	if m := badgesFirst().FindStringSubmatch(t.name); m != nil && m[0] != t.name && glossary.ReadBadges(m[1]) != nil {
		t.badges = append(t.badges, glossary.ReadBadges(m[1])...)
		t.name = strings.TrimSpace(t.name[len(m[0]):])
	}
	rest := t.name
	var remarks []string
	for m := bracketsAtEnd().FindStringSubmatch(rest); m != nil; m = bracketsAtEnd().FindStringSubmatch(rest) {
		rest = m[1]
		badges, others := badgesAmong(m[2])
		remarks = append(others, remarks...)
		if badges != nil {
			t.name = rest
			// In "(Optional) (Mandatory for us)" the later overrules a standard, so it goes first.
			t.badges = append(t.badges, badges...)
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
		found := glossary.ReadBadges(glossary.ThisField.Without(part))
		leading := leadingBadges(part)
		switch {
		case found != nil:
			badges = append(badges, found...)
		case part == "":
		case len(badges) == 1 && badges[0].Key == glossary.Obligation && isRepeatingCode(part): // (M, NR)
			badges = append(badges, glossary.Badge{Key: glossary.Repeatable, Words: part})
		case glossary.IsObligationCode(part) || len(leading) == 1 && leading[0].Key == glossary.Obligation:
			badges = append(badges, glossary.Badge{Key: glossary.Obligation, Words: part})
		default:
			others = append(others, part)
		}
	}
	return badges, others
}

func isRepeatingCode(code string) bool { return code == "R" || code == "NR" }

var pathAtEnd = lazy.Regexp(`^(.*?[\pL)])(?:\s*[-–—:,|])? +[(\[]?([^\s()]+?)[)\]]?$`)

var capitalizedWords = lazy.Regexp(`^\p{Lu}\p{Ll}+(?: \pL+){0,3}$`)

// takePath takes a path off a name in words. One without a prefix or a bracket, such as "and/or", may be words too.
func (t *title) takePath() {
	inBrackets := bracketsAtEnd().FindStringSubmatch(t.name)
	if inBrackets != nil && isPath(inBrackets[1]) && capitalizedWords().MatchString(inBrackets[2]) { // dc:title (Title)
		t.path = inBrackets[1]
		t.name = inBrackets[2]
		return
	}
	m := pathAtEnd().FindStringSubmatch(t.name)
	if m != nil && isPath(m[2]) && strings.ContainsAny(m[2], ":<.") && !isMarkup(m[1]) && !glossary.FieldWords.Has(m[1]) {
		t.name = m[1]
		t.path = m[2]
		t.takeBadges()
	}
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

func (t title) hasMarkup() bool { return t.path != "" || isMarkup(t.name) }

// announcesFields reports whether a heading is one such as "Descriptive Elements" or "Field Definitions".
func announcesFields(heading string) bool {
	return glossary.ManyFields.OccursIn(heading) || heading != "" && groupName(heading) == ""
}

// endsInFields reports whether a heading is one such as "Descriptive Elements".
func endsInFields(heading string) bool {
	words := strings.Fields(heading)
	return len(words) > 0 && glossary.ManyFields.Has(words[len(words)-1])
}
