package guideimport

// A guide that fieldguide built has chapters and sentences that are made from the fields. They are
// read back into keys or left out, since the next build makes them again.

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/outline"
)

var generatedChapters = []string{
	outline.MinimumChapter, outline.SummaryChapter, outline.RulesChapter, outline.ExamplesChapter,
	outline.VocabulariesChapter, outline.CrosswalksChapter, outline.ObligationsChapter, outline.NamespacesChapter,
}

// usedBy is the row that a built guide gives each attribute that is used throughout.
const usedBy = "Used By"

func (im *importer) isGenerated(c outline.Chapter) bool {
	return im.built && c.After && slices.Contains(generatedChapters, c.Title)
}

func (im *importer) readGenerated(c outline.Chapter) {
	switch c.Title {
	case outline.RulesChapter:
		im.readRules(nil, c.Blocks)
	case outline.ExamplesChapter:
		im.readExamples(nil, c.Blocks)
	case outline.VocabulariesChapter:
		im.readVocabularies(c.Blocks)
	case outline.NamespacesChapter:
		for _, b := range c.Blocks {
			im.readNamespaces(b.Rows)
		}
	}
}

func (im *importer) readNamespaces(rows []document.Row) {
	for _, row := range rows {
		if !row.Header && len(row.Cells) == 2 {
			im.Profile.Namespaces = append(im.Profile.Namespaces, fields.Pair{Key: cellText(row.Cells[0]), Text: cellText(row.Cells[1])})
		}
	}
}
