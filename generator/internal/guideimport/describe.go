package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
)

// describe gives a field all that its facts say, beyond its name and place.
func (im *importer) describe(n *node) {
	for _, r := range n.waiting {
		if r.note == "" {
			im.warn(r.place, n.field, r.warning)
		} else {
			im.keep(r.place, n.field, r.note, r.warning)
		}
	}
	// An authority is enforced only if the examples agree, and words go before a cardinality.
	readLast := []glossary.Key{glossary.Authority, glossary.Cardinality}
	for _, fact := range n.facts {
		if !slices.Contains(readLast, fact.Key) {
			im.read(n, fact)
		}
	}
	for _, fact := range n.facts {
		if slices.Contains(readLast, fact.Key) {
			im.read(n, fact)
		}
	}
	if !im.built {
		im.readStatements(n)
	}
}

func (im *importer) read(n *node, fact outline.Fact) {
	f := n.field
	if im.built {
		isLimit := im.readBuiltLimit(n, fact)
		if isLimit {
			return
		}
	}
	switch {
	case im.built && fact.Label == usedBy:
		return
	case im.built && fact.Key == glossary.Unknown && fact.Label != "", fact.Key == glossary.Path:
		fact.Key = glossary.Mappings // a profile names its schemes as it likes, and what is left of a path is none
	}
	if fact.Key == glossary.Notes && glossary.Lookup(fact.Label).Key == glossary.Definition {
		fact.Key = glossary.Instructions // a "Description" beside a "Definition" says how to use the field
	}
	im.account.take(fact.Label, fact.Key)
	im.takeShortName(fact)
	switch fact.Key {
	case glossary.Ignore, glossary.Parent:
	case glossary.Name:
		im.readName(n, fact)
	case glossary.Label:
		im.readLabel(n, fact)
	case glossary.Default:
		im.readOnce(n, fact, &f.Default)
	case glossary.Group:
		f.Group = wordsOf(fact)
	case glossary.Pattern:
		im.readOnce(n, fact, &f.Pattern)
		im.ValueAt(fact.Place, f, f.Pattern)
	case glossary.Definition:
		im.readDefinition(n, fact)
	case glossary.SourceDefinition:
		addParagraph(&f.SourceDefinition, im.markdown(fact.Value))
	case glossary.Instructions:
		im.readInstructions(f, fact)
	case glossary.Standard:
		addParagraph(&f.Standard, im.markdown(fact.Value))
	case glossary.Source:
		im.readSource(f, fact)
	case glossary.Obligation:
		im.readObligation(n, fact)
	case glossary.Repeatable:
		im.readRepeatable(n, fact)
	case glossary.Cardinality:
		im.readCardinality(n, fact)
	case glossary.Controlled:
		im.readControlled(n, fact)
	case glossary.Unique:
		f.Unique, _ = im.readFlag(n, fact)
	case glossary.AllowBlank:
		f.AllowBlank, _ = im.readFlag(n, fact)
	case glossary.Type:
		im.readType(n, fact)
	case glossary.Values:
		im.readValues(n, fact)
	case glossary.Authority:
		im.readAuthorities(n, fact)
	case glossary.Examples:
		im.readExamples(f, fact.Value)
	case glossary.Notes:
		im.addNotes(f, fact.Value)
		im.addRequiredAttributes(f, fact)
	case glossary.Guidance:
		f.Guidance = append(f.Guidance, fields.Pair{Key: fact.Label, Text: im.markdown(fact.Value)})
	case glossary.Mappings:
		im.readMapping(f, fact)
	case glossary.Column:
		addColumns(f, wordsOf(fact))
	case glossary.SeeAlso:
		im.readSeeAlso(f, fact)
	case glossary.Rules:
		im.readRules(f, fact.Value)
	default:
		im.readOther(n, fact)
	}
}

// readInstructions keeps a label such as "Where is it found?", which says more than its key.
func (im *importer) readInstructions(f *fields.Field, fact outline.Fact) {
	if glossary.Lookup(fact.Label).Key == glossary.Unknown && glossary.Guess(fact.Label) == glossary.Instructions {
		addParagraph(&f.Instructions, im.labelled(fact))
	} else {
		addParagraph(&f.Instructions, im.markdown(fact.Value))
	}
}

// readOther keeps a fact that has no key in a profile.
func (im *importer) readOther(n *node, fact outline.Fact) {
	f := n.field
	switch {
	case fact.Key == glossary.Kind && termKinds.Has(wordsOf(fact)): // its place in the profile says so
	case fact.Label != "":
		f.Notes = append(f.Notes, im.labelled(fact))
	default:
		for _, b := range fact.Value {
			if b.Kind == document.Code {
				im.readExamples(f, []document.Block{b})
			} else if isTableOfValues(b) {
				im.readTableOfValues(f, b)
			} else {
				im.addNotes(f, []document.Block{b})
			}
		}
	}
}

// labelled returns a fact as Markdown that starts with its label.
func (im *importer) labelled(fact outline.Fact) string {
	return withLabel(fact.Label, im.markdown(fact.Value))
}

// keepFact saves a fact that is not what its label promises.
func (im *importer) keepFact(n *node, fact outline.Fact, expected string) {
	im.keep(fact.Place, n.field, im.labelled(fact), unexpected(fact, expected))
}

func unexpected(fact outline.Fact, expected string) draft.Warning {
	under := ""
	if fact.Label != "" {
		under = fmt.Sprintf(` under "%s"`, fact.Label)
	}
	return draft.Warning{
		Cause:   "not " + expected,
		Message: fmt.Sprintf(`"%s"%s is not %s.`, draft.Excerpt(wordsOf(fact)), under, expected),
	}
}

func addParagraph(text *string, paragraph string) {
	*text = strings.TrimSpace(*text + "\n\n" + paragraph)
}

func (im *importer) addNotes(f *fields.Field, blocks []document.Block) {
	for _, piece := range pieces(blocks) {
		f.Notes = append(f.Notes, im.markdown(piece))
	}
}

// settle does what needs a field's parts to be described too. It is called for parents first.
func (im *importer) settle(n *node) {
	f := n.field
	if n.implied {
		im.settleContainer(n)
	}
	if n.ownElement != nil {
		n.handDown()
	}
	im.moveAttributes(n)
	im.readDeclaration(n)
	if !n.stated[glossary.Controlled] {
		f.Controlled = hasClosedList(f) || len(f.Authorities) > 0
	}
	usedThroughout := f.Parent == nil && f.Kind == fields.KindAttribute
	if !n.stated[glossary.Obligation] && !usedThroughout {
		addComment(f, "The guide states no obligation, so this is left optional.")
		im.account.unstated = append(im.account.unstated, f.Trail())
	}
}
