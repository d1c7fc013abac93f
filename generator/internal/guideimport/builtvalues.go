package guideimport

// A built guide has a section for each vocabulary, and a field's list of values links to it by name.

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// readVocabularies makes a vocabulary of each section of the chapter, but for those that are built in.
func (im *importer) readVocabularies(blocks []document.Block) {
	var vocabulary *fields.Vocabulary
	list := &fields.Field{} // the readers of values fill a field
	for _, b := range blocks {
		if b.Kind == document.Heading {
			name := b.Text.OneLine()
			list = fields.NewField(fields.KindField, name)
			vocabulary = &fields.Vocabulary{ID: im.freeVocabularyID(list.ID), Name: name}
			im.Profile.Vocabularies = append(im.Profile.Vocabularies, vocabulary)
		}
		if vocabulary == nil {
			continue
		}
		if isTableOfValues(b) {
			im.readTableOfValues(list, b)
		}
		for _, item := range b.Items {
			label, text, _ := strings.Cut(oneLine(document.TextOf(item.Blocks)), ": ")
			switch label {
			case "Published at":
				vocabulary.URL = text
			case "Credit":
				vocabulary.Credit = text
			case "Values":
				im.readValuesWithRemarks(list, item.Place, text)
			}
		}
		vocabulary.Values = list.Values
	}
	isBuiltIn := func(v *fields.Vocabulary) bool { return v.Credit != "" }
	im.Profile.Vocabularies = slices.DeleteFunc(im.Profile.Vocabularies, isBuiltIn)
}

// freeVocabularyID returns an id, with a number if another vocabulary has it.
func (im *importer) freeVocabularyID(wanted string) string {
	id := wanted
	isTaken := func(v *fields.Vocabulary) bool { return v.ID == id }
	for n := 2; slices.ContainsFunc(im.Profile.Vocabularies, isTaken); n++ {
		id = wanted + "-" + strconv.Itoa(n)
	}
	return id
}

var longList = lazy.Regexp(`\[[\d,]+ values\b`)

// readBuiltValues reads a list that may end in the linked names of its vocabularies, or have only those.
func (im *importer) readBuiltValues(f *fields.Field, fact outline.Fact) {
	var names []string
	var text strings.Builder
	for _, span := range spansOf(fact.Value) {
		if strings.HasPrefix(span.Link, "#") {
			names = append(names, span.Text)
		} else if names == nil || span.Text != " or " {
			text.WriteString(span.Text)
		}
	}
	f.Vocabulary = im.vocabularyNamed(names)
	if f.Vocabulary == nil {
		for _, name := range names {
			addAuthority(f, fields.Authority{Name: name})
		}
	}
	if !longList().MatchString(text.String()) {
		im.readValuesWithRemarks(f, fact.Place, oneLine(text.String()))
		return
	}
	f.Open = otherValues.OccursIn(text.String())
	f.IgnoreCase = strings.Contains(text.String(), "in any letter case")
	if f.Vocabulary == nil {
		why := draft.Warning{Message: `The guide names this list but does not spell it out, so it is not checked until you give a "vocabulary".`}
		im.keep(fact.Place, f, im.labelled(fact), why)
	} else {
		f.Values = f.Vocabulary.Values
	}
}

// vocabularyNamed returns one of the guide's own vocabularies, or one or more that are built in, or else nil.
func (im *importer) vocabularyNamed(names []string) *fields.Vocabulary {
	if names == nil {
		return nil
	}
	for _, own := range im.Profile.Vocabularies {
		if len(names) == 1 && own.Name == names[0] {
			return own
		}
	}
	var ids []string
	for _, name := range names {
		id, ok := vocabularyIDs()[name]
		if !ok {
			return nil
		}
		ids = append(ids, id)
	}
	return draft.WithVocabulary(ids...).Vocabulary
}

// builtInIDs are the ids of the built-in vocabularies, which package fields does not export.
var builtInIDs = []string{
	"iso639-2b", "iso639-2-names", "iso639-1", "iso639-3", "marcrelator-codes",
	"marcrelator-terms", "media-types", "dcmi-types", "rightsstatements", "creativecommons",
	"mods-resource-types", "mods-digital-origins", "mods-reformatting-qualities", "mods-title-types", "mods-name-types",
	"mods-name-part-types", "mods-issuances", "mods-date-encodings", "mods-date-qualifiers", "mods-related-item-types",
}

// vocabularyIDs has the id of each built-in vocabulary under its name.
var vocabularyIDs = sync.OnceValue(func() map[string]string {
	ids := map[string]string{}
	for _, id := range builtInIDs {
		ids[draft.WithVocabulary(id).Vocabulary.Name] = id
	}
	return ids
})
