package guideimport

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// A guide that fieldguide built has chapters and sentences that are made from the fields. They are
// read back into keys or left out, since the next build makes them again.

const (
	obligationsChapter = "obligation levels"
	rulesChapter       = "rules for the whole record"
	examplesChapter    = "example records"
	namespacesChapter  = "namespaces"
)

var generatedChapters = []string{
	obligationsChapter, rulesChapter, examplesChapter, namespacesChapter,
	"minimum requirements", "summary of requirements", "crosswalks", "attributes used throughout",
}

func isBuilt(doc *document.Document) bool {
	has := func(title string) bool {
		return slices.ContainsFunc(doc.Blocks, func(b document.Block) bool {
			return b.Kind == document.Heading && glossary.Fold(b.Text.String()) == title
		})
	}
	return has(obligationsChapter) && has(rulesChapter)
}

// usedBy is the row that a built guide gives each attribute that is used throughout.
const usedBy = "Used By"

// withoutGenerated leaves out the chapters whose tables look like a field's, and marks the attributes used throughout.
func withoutGenerated(nodes []*node) []*node {
	for _, n := range nodes {
		if slices.ContainsFunc(n.facts, func(fact outline.Fact) bool { return fact.Label == usedBy }) {
			n.attribute = true
		}
	}
	return slices.DeleteFunc(nodes, func(n *node) bool { return slices.Contains(generatedChapters, glossary.Fold(n.name)) })
}

func (im *importer) isGenerated(c outline.Chapter) bool {
	return im.built && slices.Contains(generatedChapters, glossary.Fold(c.Title))
}

func (im *importer) readGenerated(c outline.Chapter) {
	switch glossary.Fold(c.Title) {
	case rulesChapter:
		im.readRules(nil, c.Blocks)
	case examplesChapter:
		im.readExamples(nil, c.Blocks)
	case namespacesChapter:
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

var (
	ruleEnd   = lazy.Regexp(" \\((?:error|warning|info), `([^`]+)`.*\\)$")
	impliedID = lazy.Regexp(`^record\.(syntax|none|namespace)$|\.(missing|unwanted|repeated|blank|value|format|pattern|duplicate|too-few|too-many|range|order|reference)$`)
)

// readRules keeps the rules that a guide states in words, but for those that follow from the field's other rows.
func (im *importer) readRules(f *fields.Field, blocks []document.Block) {
	for _, piece := range pieces(blocks) {
		text := im.markdown(piece)
		id := ""
		if m := ruleEnd().FindStringSubmatch(text); m != nil {
			id = m[1]
		}
		switch {
		case id == "record.one-per-file":
			im.Profile.Record.OnePerFile = true
		case id == "record.undocumented":
			im.Profile.Record.Closed = true
		case !impliedID().MatchString(id):
			why := draft.Warning{Message: `This rule is given in words only, so it is not checked until you write it under "rules".`}
			im.keep(piece[0].Place, f, ruleEnd().ReplaceAllString(text, ""), why)
		}
	}
}

var longList = lazy.Regexp(`\[[\d,]+ values\b`)

// readBuiltValues reads a list that may end in the linked name of its vocabulary.
func (im *importer) readBuiltValues(f *fields.Field, fact outline.Fact) {
	if longList().MatchString(wordsOf(fact)) {
		f.Vocabulary = builtVocabulary(fact)
		if f.Vocabulary != nil {
			f.Open = otherValues.OccursIn(wordsOf(fact))
			f.IgnoreCase = strings.Contains(wordsOf(fact), "in any letter case")
			return
		}
		why := draft.Warning{Message: `The guide names this list but does not spell it out, so it is not checked until you give a "vocabulary".`}
		im.keep(fact.Place, f, im.labelled(fact), why)
		return
	}
	var text strings.Builder
	for _, span := range spansOf(fact.Value) {
		if strings.HasPrefix(span.Link, "#") {
			addAuthority(f, fields.Authority{Name: span.Text})
		} else {
			text.WriteString(span.Text)
		}
	}
	im.readValuesWithRemarks(f, fact.Place, oneLine(text.String()))
}
