// Package guideimport makes a draft profile of a guide's outline, whatever layout the guide had.
//
// It works in steps. Each entry becomes a node with the paths that the guide gives it, and those
// decide the standard. The nodes are nested, and become fields. Only then, when every field has its
// id for links to lead to, are the other facts read. A fact that is not understood is kept as a
// note, and every guess is reported.
package guideimport

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

type importer struct {
	*draft.Draft
	guide *outline.Outline

	built        bool                         // fieldguide wrote this guide, and will write some of its chapters again
	terms        bool                         // it has a table for each term, which it names by its path
	mostlyMapped bool                         // it gives its paths as mappings to its standard
	codes        map[string]fields.Obligation // what it means by R or MA

	nodes   []*node           // all of them, parents first
	targets map[string]string // the anchor in the new guide for each that links in the old one use
	account account
}

// Draft drafts a profile from the outline of some documents, of which there is at least one.
func Draft(guide *outline.Outline, docs []*document.Document) *draft.Draft {
	source := sourceOf(docs)
	im := &importer{Draft: draft.New(source), guide: guide, built: guide.Built}
	im.Profile.Title = cmp.Or(guide.Title, sharedTitle(docs))
	im.Profile.Comment = "Imported from " + filepath.Base(source) + ".\n" + `Read it through, then run "fieldguide check" and "fieldguide build".`
	im.reportNotices(docs)

	top := newNodes(guide.Entries)
	im.terms = isListOfTerms(top)
	if im.terms {
		im.Profile.Theme = "terms"
	}
	im.findPaths(top)
	im.addFields(nil, im.nest(top))
	im.AssignIDs()
	im.findTargets()
	im.codes = im.readCodes()

	im.addChapters()
	for _, n := range im.nodes {
		im.describe(n)
	}
	for _, n := range im.nodes {
		im.settle(n)
	}
	im.loosenSharedElements()
	for _, n := range im.nodes {
		if n.condition != nil {
			im.readCondition(n, *n.condition)
		}
	}
	gatherGroups(im.Profile.Fields)
	im.dropUnusedStandard()
	im.Account = im.giveAccount()
	return im.Draft
}

// sourceOf names what is imported: its one file, or else the folder of the first.
func sourceOf(docs []*document.Document) string {
	first := docs[0].File
	for _, doc := range docs {
		if doc.File != first {
			return filepath.Dir(first)
		}
	}
	return first
}

var titleSeparator = lazy.Regexp(` [-–—|·] `)

// sharedTitle returns what the pages of a site all have after their own titles, which is the site's name.
func sharedTitle(docs []*document.Document) string {
	shared := ""
	for _, doc := range docs {
		halves := titleSeparator().Split(doc.Title, 2)
		if len(halves) < 2 || shared != "" && shared != halves[1] {
			return ""
		}
		shared = halves[1]
	}
	return shared
}

// gatherGroups brings the fields of each group together. Groups may come from a summary whose order
// is not that of the sections, and a build would then repeat their headings.
func gatherGroups(list []*fields.Field) {
	firstAt := map[string]int{}
	for i, f := range slices.Backward(list) {
		firstAt[f.Group] = i
	}
	slices.SortStableFunc(list, func(a, b *fields.Field) int { return cmp.Compare(firstAt[a.Group], firstAt[b.Group]) })
}

// dropUnusedStandard takes away the standard of a guide that names no XML.
func (im *importer) dropUnusedStandard() {
	p := im.Profile
	if !slices.ContainsFunc(p.Fields, func(f *fields.Field) bool { return len(f.Paths) > 0 }) {
		p.Standard = ""
		p.Record = fields.Record{}
	}
}

func (im *importer) reportNotices(docs []*document.Document) {
	for _, doc := range docs {
		im.Texts[doc.File] = doc.Lines
		for _, notice := range doc.Notices {
			im.WarnAt(notice.Place, nil, draft.Warning{Message: notice.Message, Hint: notice.Hint})
		}
	}
}

// warn reports a place. It says the same in a comment above the field, since of all the warnings
// with one cause only the first is printed.
func (im *importer) warn(at document.Place, f *fields.Field, w draft.Warning) {
	im.WarnAt(at, f, w)
	comment(at, f, w.Message+" "+w.Hint)
}

// keep saves Markdown as a note, and says why as warn does.
func (im *importer) keep(at document.Place, f *fields.Field, text string, why draft.Warning) {
	im.KeepAt(at, f, text, why)
	comment(at, f, why.Message+" See the notes.")
}

func comment(at document.Place, f *fields.Field, text string) {
	if f == nil {
		return
	}
	if where := draft.Where(at); where != "" {
		text = capitalized(where) + ": " + text
	}
	addComment(f, text)
}

func addComment(f *fields.Field, text string) {
	f.Comment = strings.TrimSpace(f.Comment + "\n" + text)
}

// quotedList writes "a", "b" and "c".
func quotedList(items []string) string {
	var quoted []string
	for _, item := range items {
		quoted = append(quoted, `"`+item+`"`)
	}
	return english.List(quoted, "and")
}
