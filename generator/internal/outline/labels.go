package outline

// What a label stands for is settled once for the whole guide: by --label, or else by the glossary
// and the values that the label has throughout. "Status" above "Final" is no obligation, and "Use"
// above "Mandatory" is one.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// meaning says what a label stands for in this guide.
func (f *finder) meaning(label string) glossary.Meaning {
	if len(label) > glossary.LongestLabel {
		return glossary.Meaning{}
	}
	compact := glossary.Compact(label)
	if key, ok := f.given[compact]; ok {
		return glossary.Meaning{Key: key, Rank: -1}
	}
	meaning, ok := f.lookedUp[label]
	if !ok {
		meaning = glossary.Lookup(label)
		f.lookedUp[label] = meaning
	}
	if key, ok := f.settled[compact]; ok {
		meaning.Key = key
	}
	return meaning
}

func (f *finder) isKnown(label string) bool { return f.meaning(label).Key != glossary.Unknown }

// isSureLabel reports whether a label can only be one of a field's description, and not a field's name.
func (f *finder) isSureLabel(label string) bool {
	key := f.meaning(label).Key
	return (isAnswer(key) || key == glossary.Definition) && !glossary.AlsoFieldNames.Has(label)
}

// use is how a guide uses one label.
type use struct {
	label      string
	times      int
	values     []string // those that are not blank
	opensTable bool
}

func (f *finder) note(label, value string) {
	compact := glossary.Compact(label)
	if f.uses[compact] == nil {
		f.uses[compact] = &use{label: label}
	}
	u := f.uses[compact]
	u.times++
	if value != "" {
		u.values = append(u.values, value)
	}
}

func (f *finder) times(label string) int {
	if u := f.uses[glossary.Compact(label)]; u != nil {
		return u.times
	}
	return 0
}

// noteUses records the labels of a section, and its heading, which may be one.
func (f *finder) noteUses(s *section) {
	f.headings[glossary.Compact(s.title.name)]++
	if slices.ContainsFunc(s.title.badges, func(b glossary.Badge) bool { return isMandatoryCode(b.Words) }) {
		f.mandatoryIsM = true
	}
	if s.title.badges == nil {
		f.note(s.title.name, oneLine(s.blocks[:min(len(s.blocks), 1)]))
	}
	f.notePieces(s.pieces)
}

func (f *finder) notePieces(pieces []piece) {
	for i, p := range pieces {
		switch {
		case p.isText():
			f.noteSublists(p.shown)
		case p.grid != nil:
			for _, row := range p.grid.rows {
				for column, label := range p.grid.labels {
					f.note(label, cellText(row, column))
				}
			}
		case p.label != "" && p.value == nil && !p.closed && i+1 < len(pieces) && pieces[i+1].isText():
			f.note(p.label, oneLine(pieces[i+1].value))
		case p.label != "":
			f.note(p.label, oneLine(p.value))
			if p.closed && (i == 0 || !pieces[i-1].closed) {
				f.uses[glossary.Compact(p.label)].opensTable = true
			}
		}
	}
}

// noteSublists records the labels below the items of a list, each of which may be a field.
func (f *finder) noteSublists(list document.Block) {
	for _, item := range list.Items {
		if len(item.Blocks) > 1 {
			f.notePieces(f.piecesOf(item.Blocks[1:]))
		}
	}
}

// settleLabels lets the values of each label correct what the glossary says of it.
func (f *finder) settleLabels() {
	for compact, u := range f.uses {
		listed := f.meaning(u.label).Key
		key := u.keyByValues(listed)
		if key != listed && compact != "" {
			f.settled[compact] = key
		}
		if isTelling(key) {
			f.mostUses = max(f.mostUses, u.times)
		}
		if key == glossary.Obligation && slices.ContainsFunc(u.values, isMandatoryCode) {
			f.mandatoryIsM = true
		}
	}
}

// isRange reports whether a value is a cardinality, and not a 1 or 0 that stands for yes or no.
func isRange(value string) bool { return isCount(value) && len(value) > 1 }

func isCount(value string) bool {
	_, ok := glossary.ReadCount(value)
	return ok
}

// isCountBadge reports whether a value can only be a cardinality, as 0-n can and 1-20 cannot.
func isCountBadge(value string) bool { return isCount(value) && glossary.ReadBadges(value) != nil }

func isMandatoryCode(code string) bool { return code == "M" || code == "MA" }

// isObligationWord reports whether a value is an obligation, and no mere yes or no: M, MUST, "Nice to have".
func isObligationWord(value string) bool {
	_, isObligation := glossary.ReadObligation(value)
	return isObligation && !glossary.Yes.Has(value) && !glossary.No.Has(value)
}

// saysOneOrMany reports whether a label is answered by both sorts of word, such as "single" and "list", or R and NR.
func (u *use) saysOneOrMany() bool {
	saysEither := func(value string) bool { return glossary.Repeats.Has(value) || glossary.DoesNotRepeat.Has(value) }
	return u.mostly(saysEither) && slices.ContainsFunc(u.values, glossary.DoesNotRepeat.Has) && slices.ContainsFunc(u.values, glossary.Repeats.Has)
}

// namesTables reports whether a label is the first in its tables, with another name beside it each time.
func (u *use) namesTables() bool {
	different := slices.Compact(slices.Sorted(slices.Values(u.values)))
	return u.opensTable && len(u.values) >= often && len(different) == len(u.values) && u.mostly(couldBeName)
}

// firstClause matches a value up to its first remark. The dots of 0..1 start none.
var firstClause = lazy.Regexp(`^(?:[^.;(]|\.\.+|^\()*`)

func (u *use) mostly(is func(value string) bool) bool { return 2*countOf(u.values, is) > len(u.values) }

func (u *use) keyByValues(listed glossary.Key) glossary.Key {
	isVague := slices.Contains([]glossary.Key{glossary.Unknown, glossary.Instructions, glossary.Type, glossary.Group, glossary.Cardinality}, listed)
	switch {
	case listed == glossary.Name && u.mostly(isMarkup):
		return glossary.Path
	case listed == glossary.Obligation && glossary.AlsoFieldNames.Has(u.label) && !slices.ContainsFunc(u.values, glossary.StartsWithObligation):
		return glossary.Unknown
	case listed == glossary.Obligation && u.mostly(isRange):
		return glossary.Cardinality
	case (isVague || listed == glossary.Values) && u.saysOneOrMany():
		return glossary.Repeatable
	case listed == glossary.Unknown && u.namesTables(), listed == glossary.Mappings && glossary.Systems.OccursIn(u.label) && u.namesTables():
		return glossary.Name
	case !isVague || len(u.values) < 2:
		return listed
	case listed == glossary.Unknown && glossary.AboutRepeating.OccursIn(u.label) && u.mostly(glossary.StartsWithFlag):
		return glossary.Repeatable
	case listed == glossary.Unknown && glossary.AboutObligation.OccursIn(u.label) && u.mostly(glossary.StartsWithObligation):
		return glossary.Obligation
	case listed == glossary.Unknown && u.mostly(isCount) && slices.ContainsFunc(u.values, isCountBadge):
		return glossary.Cardinality
	case u.mostly(isObligationWord), u.mostly(glossary.IsConditional):
		return glossary.Obligation
	}
	for _, key := range []glossary.Key{glossary.Obligation, glossary.Repeatable, glossary.Cardinality} {
		startsWithKey := func(value string) bool {
			badges := glossary.ReadBadges(firstClause().FindString(value))
			return badges != nil && badges[0].Key == key
		}
		if u.mostly(startsWithKey) {
			return key
		}
	}
	if listed == glossary.Unknown && u.times >= often && !isUsualField(u.label) {
		return glossary.Guess(u.label)
	}
	return listed
}

// isTelling reports whether a key is one that only the description of a field has.
func isTelling(key glossary.Key) bool {
	return isAnswer(key) || key == glossary.Definition || key == glossary.Path || key == glossary.Mappings
}

// isUsual reports whether a label is one that the guide's fields share, and not a chapter's own.
func (f *finder) isUsual(label string) bool {
	const rarestShare = 8 // one in so many fields
	times := f.times(label)
	return f.mostUses < often || times*rarestShare >= f.mostUses && (times > 1 || f.isSureLabel(label))
}

var markup = lazy.Regexp(`^[<@]\pL|^/?[a-z]\w*[/\[:]\S|^(?:dc|dcterms|thesis|local)\.\w|` +
	`^(?:titleInfo|originInfo|typeOfResource|physicalDescription|accessCondition|relatedItem|recordInfo|tableOfContents|targetAudience)$`)

// isMarkup reports whether a name can only be XML: it has the punctuation, or is a name from MODS that is no word.
func isMarkup(name string) bool { return markup().MatchString(name) }

// isPath reports whether text is one name or path in XML, and no more.
func isPath(text string) bool {
	return isMarkup(text) && !strings.Contains(text, " ") && !strings.Contains(text, "://")
}

var (
	starExplained = lazy.Regexp(`(?i)(?:asterisk|\bstar|(?:^|[\s(])\*)[^.\n\t]{0,40}(?:required|mandatory)|(?:required|mandatory)[^.\n\t]{0,60}(?:asterisk|\(\*\)|with (?:an? )?\*)`)
	codeThenWords = lazy.Regexp(`(?:^|[\s(,;])([A-Z]{1,3})\)?\s*(?:[=:–—\t-]|\s\()\s*(\pL[\pL ]+)`)
	wordsThenCode = lazy.Regexp(`(?m)(?:^|[,;:]\s*(?:and |or )?)(\pL[\pL ,]+?)\s*\(([A-Z]{1,3})\)`)
)

// readLegend notes what the guide says that its letters stand for: "R = Recommended", "Required (R)".
func (f *finder) readLegend(blocks []document.Block) {
	define := func(code, words string) {
		badges := glossary.ReadBadges(words)
		startsAlike := strings.EqualFold(code[:1], words[:1])
		if len(badges) == 1 && badges[0].Key == glossary.Obligation && startsAlike && f.legend[code] == "" {
			f.legend[code] = badges[0].Words
		}
	}
	text := document.TextOf(blocks)
	f.starMeansRequired = f.starMeansRequired || starExplained().MatchString(text)
	for _, m := range codeThenWords().FindAllStringSubmatch(text, -1) {
		define(m[1], m[2])
	}
	for _, m := range wordsThenCode().FindAllStringSubmatch(text, -1) {
		define(m[2], m[1])
	}
}

// spelledOut returns an obligation that is given by a letter as "Recommended (R)", if the guide shows what it means.
func (f *finder) spelledOut(fact Fact) Fact {
	code := oneLine(fact.Value)
	words := f.legend[code]
	if words == "" && code == "R" && f.mandatoryIsM {
		words = "Recommended"
	}
	if fact.Key == glossary.Obligation && words != "" {
		fact.Value = plainBlocks(words+" ("+code+")", fact.Place)
	}
	return fact
}

// isAnswer reports whether a key is one of those that say whether and how often a field occurs.
func isAnswer(key glossary.Key) bool {
	return key == glossary.Obligation || key == glossary.Repeatable || key == glossary.Cardinality
}

// namesRow reports whether a key's value can serve as a name.
func namesRow(key glossary.Key) bool {
	return slices.Contains([]glossary.Key{glossary.Name, glossary.Label, glossary.Path, glossary.Column, glossary.Subelements, glossary.Attributes}, key)
}
