package guideimport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
)

// These read the keys that need only a few lines each.

// takeShortName finds what the guide calls its owner in a label such as "LDL Default Label".
func (im *importer) takeShortName(fact outline.Fact) {
	owner := glossary.Lookup(fact.Label).Owner
	isOwn := fact.Key == glossary.Label || fact.Key == glossary.Definition || fact.Key == glossary.Notes
	if isOwn && owner != "Local" && glossary.Scheme(owner) == "" {
		im.Profile.ShortName = cmp.Or(im.Profile.ShortName, owner)
	}
}

// readName keeps a name other than the one that the field goes by.
func (im *importer) readName(n *node, fact outline.Fact) {
	name := glossary.Compact(wordsOf(fact))
	own := glossary.Compact(n.name)
	switch {
	case strings.Contains(name, own) && fact.Place == n.place, name == own:
	case isNameAbove(n.field, name): // a row of a table repeats whose part it is
	case glossary.Lookup(fact.Label).Key == glossary.Label:
		im.readLabel(n, fact)
	default:
		n.field.Notes = append(n.field.Notes, im.labelled(fact))
	}
}

func isNameAbove(f *fields.Field, compactName string) bool {
	for above := f.Parent; above != nil; above = above.Parent {
		if glossary.Compact(above.Name) == compactName {
			return true
		}
	}
	return false
}

// readLabel passes over a label that only gave the field its name.
func (im *importer) readLabel(n *node, fact outline.Fact) {
	gaveName := wordsOf(fact) == n.name && (fact.Place == n.place || len(n.factsOf(glossary.Label)) > 1)
	if !gaveName || im.terms {
		im.readOnce(n, fact, &n.field.Label)
	}
}

// readOnce reads a key that takes one line. A second answer is kept as a note.
func (im *importer) readOnce(n *node, fact outline.Fact, value *string) {
	text := wordsOf(fact)
	if *value == "" || *value == text {
		*value = text
		return
	}
	im.keepRepeat(n, fact)
}

func (im *importer) keepRepeat(n *node, fact outline.Fact) {
	im.keep(fact.Place, n.field, im.labelled(fact), draft.Warning{
		Cause:   "second " + string(fact.Key),
		Message: fmt.Sprintf(`"%s" gives a second %s, and a field takes one.`, fact.Label, fact.Key),
	})
}

var sourceLink = lazy.Regexp(`\s*\(\[(?i:source)\]\((\S+)\)\)$`)

// readDefinition takes the label that says it best for the definition. Beside "Definition", a
// "Description" says how to use the field.
func (im *importer) readDefinition(n *node, fact outline.Fact) {
	f := n.field
	text := im.markdown(fact.Value)
	if m := sourceLink().FindStringSubmatch(text); m != nil && f.Source == "" {
		f.Source = m[1]
		text = strings.TrimSuffix(text, m[0])
		im.ValueAt(fact.Place, f, f.Source)
	}
	rank := glossary.Lookup(fact.Label).Rank
	hasBetter := slices.ContainsFunc(n.factsOf(glossary.Definition), func(other outline.Fact) bool {
		return glossary.Lookup(other.Label).Rank < rank
	})
	switch {
	case strings.Contains(f.Definition, text): // a summary repeats it
	case hasBetter:
		addParagraph(&f.Instructions, text)
	default:
		addParagraph(&f.Definition, text)
	}
}

// readSource takes a web address. Anything more is a note, since "Source" is also where a value comes from.
func (im *importer) readSource(f *fields.Field, fact outline.Fact) {
	urls, words := addresses(fact.Value)
	if len(urls) != 1 || words != "" || f.Source != "" {
		f.Notes = append(f.Notes, im.labelled(fact))
	}
	if len(urls) > 0 {
		f.Source = cmp.Or(f.Source, urls[0])
	}
}

func (im *importer) readControlled(n *node, fact outline.Fact) {
	if _, _, ok := cutAnswer(wordsOf(fact), isFlag); !ok {
		im.readAuthorities(n, fact)
		return
	}
	n.field.Controlled, n.stated[glossary.Controlled] = im.readFlag(n, fact)
}

var edtfLevel = lazy.Regexp(`(?i)\blevels? ?(?:[01](?: and | or |[-–, ]+))*([012])\b`)

// typeNamed is draft.Type, but takes EDTF for all its levels unless the guide names a lower one.
// A built guide names only level 2.
func (im *importer) typeNamed(words string) (string, bool) {
	if !edtfNames.Has(edtfLevel().ReplaceAllString(words, "")) {
		return draft.Type(words)
	}
	if m := edtfLevel().FindStringSubmatch(words); m != nil && m[1] != "2" || m == nil && im.built {
		return valuetype.EDTF, true
	}
	return valuetype.EDTF2, true
}

func (im *importer) readType(n *node, fact outline.Fact) {
	f := n.field
	name, ok := im.typeNamed(strings.TrimSuffix(wordsOf(fact), " address"))
	switch {
	case !ok && freeText.Has(wordsOf(fact)):
	case !ok && textTypes.OccursIn(wordsOf(fact)): // there is nothing to check
		f.Notes = append(f.Notes, im.labelled(fact))
	case !ok: // a guide with its own types has one for every field, so a comment on each would be noise
		im.KeepAt(fact.Place, f, im.labelled(fact), unexpected(fact, "a type such as text, date, integer or URL"))
	case f.Type != "" && f.Type != name:
		im.keepRepeat(n, fact)
	case name == valuetype.Choice && wordsOf(fact) != name && n.says(glossary.Values) == "": // the list is somewhere else
		f.Controlled = true
		n.stated[glossary.Controlled] = true
	default:
		f.Type = name
	}
}

// schemeWords matches what in the label of a mapping is not the standard's name.
var schemeWords = lazy.Regexp(`(?i)^(?:maps|mapped|mapping|map|crosswalk) to +|(?:[ _](?:mappings?|crosswalk|equivalents?|fields?|tags?|elements?|property))+\W*$`)

func (im *importer) readMapping(f *fields.Field, fact outline.Fact) {
	if slices.ContainsFunc(fact.Value, func(b document.Block) bool { return b.Kind == document.Table || b.Kind == document.Code }) {
		f.Notes = append(f.Notes, im.labelled(fact))
		return
	}
	var targets []string
	for _, piece := range pieces(fact.Value) {
		targets = append(targets, oneLine(document.TextOf(piece)))
	}
	scheme := cmp.Or(schemeWords().ReplaceAllString(fact.Label, ""), "Mapping")
	f.Mappings = append(f.Mappings, fields.Pair{Key: scheme, Text: strings.Join(targets, "; ")})
}

func addColumns(f *fields.Field, headers string) {
	for header := range strings.SplitSeq(headers, "; ") {
		if !strings.EqualFold(header, f.Name) {
			f.Columns = append(f.Columns, header)
		}
	}
}

// readSeeAlso refers to the fields that a fact names. If it names anything else, it is a note too.
func (im *importer) readSeeAlso(f *fields.Field, fact outline.Fact) {
	onlyFields := true
	for name := range strings.FieldsFuncSeq(document.TextOf(fact.Value), isListSeparator) {
		if other := im.fieldNamed(strings.TrimSpace(name)); other != nil {
			f.SeeAlso = append(f.SeeAlso, other)
		} else {
			onlyFields = false
		}
	}
	if !onlyFields {
		f.Notes = append(f.Notes, im.labelled(fact))
	}
}

// fieldNamed prefers a whole trail, such as "Name / Role", and so a field to a subelement of the same name.
func (im *importer) fieldNamed(name string) *fields.Field {
	var part *fields.Field
	for _, n := range im.nodes {
		if strings.EqualFold(n.field.Trail(), name) {
			return n.field
		}
		if strings.EqualFold(n.field.Name, name) {
			part = cmp.Or(part, n.field)
		}
	}
	return part
}
