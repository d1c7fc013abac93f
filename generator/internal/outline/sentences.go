package outline

// Whether a field is required is often said without a label: in a sentence of its own text, in a
// list or a sentence elsewhere that names it, or in a sentence about all the fields.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

var (
	endOfClause = lazy.Regexp(`\.(?:\s|$)|[;\n]`)
	// subjectAndRest divides a clause at "is" or "are", or before "may" or "can".
	subjectAndRest = lazy.Regexp(`(?i)^(.+?) (?:(?:is|are) (?:considered |also )?(.+)|((?:may|can|cannot|does) .+))$`)
	startOfRemark  = lazy.Regexp(`[(,:–—]| - `)
	betweenTags    = lazy.Regexp(`[,|·•]`)
	betweenNames   = lazy.Regexp(`,| and | & `)
)

func clausesOf(blocks []document.Block) []string {
	var clauses []string
	for _, b := range blocks {
		var text strings.Builder
		for _, span := range b.Text {
			if span.Soft {
				span.Text = strings.ReplaceAll(span.Text, "\n", " ")
			}
			text.WriteString(span.Text)
		}
		clauses = append(clauses, endOfClause().Split(text.String(), -1)...)
	}
	return clauses
}

// readClause reads "Title is a required field" as its subject and its badges.
func readClause(clause string) (subject string, badges []glossary.Badge) {
	m := subjectAndRest().FindStringSubmatch(strings.TrimSpace(clause))
	if m == nil {
		return "", nil
	}
	return m[1], leadingBadges(strings.ReplaceAll(m[2]+m[3], " and is ", " and "))
}

// leadingBadges returns the badges that start "a required field" or "required for maps", but not
// "recommended that you ask". An obligation keeps its condition.
func leadingBadges(text string) []glossary.Badge {
	text = glossary.ThisField.Without(text)
	badges, rest := glossary.CutBadges(text)
	next, _, _ := strings.Cut(rest, " ")
	if rest != "" && glossary.IsConditional(text) {
		return []glossary.Badge{{Key: glossary.Obligation, Words: text}}
	}
	beforeRemark := text
	if at := startOfRemark().FindStringIndex(text); at != nil && at[0] > 0 {
		beforeRemark = text[:at[0]]
	}
	saysWhere := glossary.AfterObligation.Has(next) && next != "to" // "recommended to use" is advice
	if rest == "" || len(badges) > 1 || saysWhere || glossary.ReadBadges(beforeRemark) != nil {
		return badges
	}
	return nil
}

// saysThisFieldIs reports whether some text has a sentence such as "This field is required".
func saysThisFieldIs(fact Fact) bool {
	return slices.ContainsFunc(clausesOf(fact.Value), func(clause string) bool {
		subject, badges := readClause(clause)
		return badges != nil && strings.EqualFold(glossary.FieldWords.Without(subject), "this") && glossary.FieldWords.OccursIn(clause)
	})
}

// takeBadgesInText reads clauses such as "This field is required" and "not repeatable" in an
// entry's text, for what no label says.
func (f *finder) takeBadgesInText(e *Entry) {
	prose := []glossary.Key{glossary.Definition, glossary.Notes, glossary.Instructions}
	for _, fact := range e.Facts {
		if fact.Label != "" && !slices.Contains(prose, fact.Key) && !isAnswer(fact.Key) {
			continue
		}
		for _, clause := range clausesOf(fact.Value) {
			addUnsaid(e, f.badgeFacts(badgesOfClause(clause, e.Name, fact.Key), fact.Place))
		}
	}
}

// badgesOfClause returns what a clause under some key says of the field with a name.
func badgesOfClause(clause, name string, under glossary.Key) []glossary.Badge {
	clause = strings.TrimSpace(clause)
	subject, badges := readClause(clause)
	subject = glossary.UseOfField.Without(glossary.ThisField.Without(subject))
	if badges != nil && (subject == "" || sameName(subject, name)) {
		return badges
	}
	if m := bracketsAtEnd().FindStringSubmatch(clause); m != nil && under == glossary.Definition && glossary.ReadBadges(m[2]) != nil {
		return glossary.ReadBadges(m[2])
	}
	_, value, hasLabel := strings.Cut(clause, ": ")
	if hasLabel && isAnswer(under) && leadingBadges(clause) == nil {
		clause = value
	}
	if strings.Contains(clause, ":") && !isAnswer(under) { // "Subtitle: optional" is about something else
		return nil
	}
	if badges := leadingBadges(clause); badges != nil {
		return badges
	}
	if badges := badgesInSeries(clause); badges != nil {
		return badges
	}
	return repeatingAdvised(clause)
}

// badgesInSeries reads "Text, required, searchable", in which no part is more than a few words.
func badgesInSeries(clause string) []glossary.Badge {
	var badges []glossary.Badge
	for _, part := range betweenTags().Split(clause, -1) {
		if len(strings.Fields(part)) > longestPlainName {
			return nil
		}
		badges = append(badges, glossary.ReadBadges(part)...)
	}
	return badges
}

// hasObligationClause reports whether one of several sentences is just "Required" or "Optional, repeatable".
func hasObligationClause(blocks []document.Block) bool {
	isAlone := glossary.ReadBadges(oneLine(blocks)) != nil // as it is above a group of rows
	return !isAlone && slices.ContainsFunc(clausesOf(blocks), func(clause string) bool {
		badges := glossary.ReadBadges(clause)
		return badges != nil && badges[0].Key == glossary.Obligation
	})
}

// repeatingAdvised reads "Record once only for an object" and "Multiple values are allowed".
func repeatingAdvised(clause string) []glossary.Badge {
	clause = strings.NewReplacer(" is ", " ", " are ", " ", " permitted", " allowed").Replace(clause)
	words := strings.Fields(glossary.ThisField.Without(clause))
	for len(words) > 0 && glossary.BeforeRepeating.Has(words[0]) {
		words = words[1:]
	}
	badges := leadingBadges(strings.Join(words, " "))
	if len(badges) != 1 || badges[0].Key != glossary.Repeatable {
		return nil
	}
	return badges
}

// addUnsaid adds those facts whose keys an entry lacks. A cardinality says whether it repeats.
func addUnsaid(e *Entry, facts []Fact) {
	for _, fact := range facts {
		if !e.has(fact.Key) && (fact.Key != glossary.Repeatable || !e.has(glossary.Cardinality)) {
			e.Facts = append(e.Facts, fact)
		}
	}
}

// mention is what is said of a field outside its own text.
type mention struct {
	name  string
	facts []Fact
}

// noteMentions records the names that a section gives an obligation: in a list under a heading or
// a lead-in, or in a sentence.
func (f *finder) noteMentions(s *section) {
	badges := groupBadges(s.title.name)
	for _, b := range s.blocks {
		if leadIn := leadInBadges(b); leadIn != nil {
			badges = leadIn
		}
		for _, item := range b.Items {
			f.noteSentences(item.Blocks, item.Place)
			if badges == nil {
				continue
			}
			e := f.itemEntry(item)
			if e != nil {
				f.mentions = append(f.mentions, mention{e.Name, f.badgeFacts(badges, item.Place)})
			}
		}
		f.noteSentences([]document.Block{b}, b.Place)
		f.noteDefinition(b)
	}
}

// noteDefinition records a paragraph such as "**Title.** The name that it goes by.", for a field that a table only lists.
func (f *finder) noteDefinition(b document.Block) {
	name := boldStart(b.Text)
	_, rest := b.Text.Cut(len(name))
	_, rest = rest.Cut(len(separator().FindString(rest.String())))
	hasSentence := len(strings.Fields(rest.String())) > longestPlainName && strings.Contains(rest.String(), ".")
	if name != "" && hasSentence && f.lineStarts[glossary.Compact(name)] < often {
		definition := Fact{Place: b.Place, Key: glossary.Definition, Value: []document.Block{paragraph(rest, b.Place)}}
		f.mentions = append(f.mentions, mention{name, []Fact{definition}})
	}
}

// noteSentences records "Title and Date are required", "Required fields: Title, Date" and "All other fields are optional".
func (f *finder) noteSentences(blocks []document.Block, place document.Place) {
	for _, clause := range clausesOf(blocks) {
		names, badges := readClause(clause)
		lead, list, hasList := strings.Cut(strings.Replace(clause, " fields are ", " fields: ", 1), ": ")
		if hasList && groupBadges(lead) != nil {
			names = list
			badges = groupBadges(lead)
		}
		facts := f.badgeFacts(badges, place)
		if facts == nil {
			continue
		}
		names = glossary.FieldWords.Without(glossary.ThisField.Without(names))
		if names != "" && glossary.AllFields.Without(names) == "" && glossary.FieldWords.OccursIn(clause) {
			f.generalRules = append(f.generalRules, facts...)
		}
		// One name alone is as likely that of a part of the field whose text this is.
		listed := betweenNames().Split(strings.TrimPrefix(names, "Only "), -1)
		if len(listed) > 1 || strings.HasPrefix(names, "Only ") {
			for _, name := range listed {
				f.mentions = append(f.mentions, mention{name, facts})
			}
		}
	}
}

// applyMentions gives what is said elsewhere to the entries that do not say it themselves.
func (f *finder) applyMentions(entries []*Entry) {
	x := indexOf(entries)
	for _, m := range f.mentions {
		for _, e := range x[glossary.Compact(m.name)] {
			addUnsaid(e, m.facts)
		}
	}
}
