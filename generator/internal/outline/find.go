package outline

// Find works in three steps. It makes sections and pieces of the documents (sections.go, pieces.go,
// tables.go), settles what each label stands for (labels.go), and then walks the sections and makes
// each an entry (entry.go), a holder of entries (runs.go, grid.go, lists.go) or a chapter.
//
// The walk is strict at first, and readings.go says when it is tried again on weaker evidence.
// Where the structure itself misleads, bold.go and recut.go read the guide anew, and tally.go chooses.

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// finder holds what is known of one guide. Labels and names are keys of its maps in their Compact form.
type finder struct {
	given    map[string]glossary.Key // by --label
	settled  map[string]glossary.Key // by their values
	lookedUp map[string]glossary.Meaning

	lineStarts map[string]int // how many lines and rows start with these words
	headings   map[string]int
	gridShapes map[string]int
	uses       map[string]*use
	mostUses   int // of any telling label: about the number of fields

	legend            map[string]string // what the guide says that M or R stands for
	mandatoryIsM      bool
	starMeansRequired bool
	// runsNameThemselves says that most fields have no heading of their own, so that a heading above one is not its name.
	runsNameThemselves bool

	listed       map[string]bool // the names in grids of fields
	listedGroups map[string]string
	overviews    map[string]bool // the shapes of grids that stay in their chapters
	accepted     map[string]bool // the shapes of grids that hold fields
	mentions     []mention
	generalRules []Fact   // what the guide says of all its fields
	frontMatter  []string // the keys that describe no field
	verdicts     map[*section]bool

	reading    reading
	passedOver []*Entry         // rows of grids that a weaker reading would take
	strays     []document.Block // rows that belong to no field
	found      *Outline
}

// Find sorts the documents of one guide into fields and other text. labels are the author's own, as
// --label gives them, and come before the glossary's.
func Find(documents []*document.Document, labels map[string]glossary.Key) *Outline {
	if len(documents) == 1 && isBuilt(documents[0]) {
		built := newFinder(labels).readBuilt(documents[0])
		if built.Entries != nil { // otherwise it only has the same chapters
			return built
		}
	}
	f := newFinder(labels)
	f.read(documents)
	best := f.found
	for _, other := range []*Outline{f.findByRhythm(documents, labels), f.findByBoldLines(documents, labels)} {
		if other != nil && tallyOf(other.Entries).isBetterThan(tallyOf(best.Entries)) {
			best = other
		}
	}
	return best
}

// read makes an outline by the structure that the documents have.
func (f *finder) read(documents []*document.Document) {
	roots := f.survey(documents)
	f.chooseReading(roots)
	if f.acceptLikeGrids() {
		f.walkAll(roots)
	}
	overviewRows := f.findOverviews(f.found.Entries)
	if overviewRows != nil {
		f.walkAll(roots)
	}
	found := f.found
	found.joinUntitled()
	trimNames(found.Entries)
	found.Entries = mergeRows(found.Entries)
	lend(slices.Concat(overviewRows, f.passedOver), found.Entries)
	f.settleGroups(found.Entries)
	for _, e := range withParts(found.Entries) {
		f.divideDoubleAnswers(e)
		f.settleDefinition(e)
		f.takeBadgesInText(e)
		settleName(e)
	}
	f.applyMentions(found.Entries)
	f.guessWhatIsUnsaid(found.Entries)
	found.LeftOut = f.leftOut(roots)
}

// acceptLikeGrids has the next walk take the grids that were passed over although another with the
// same columns was taken. It reports whether there are any.
func (f *finder) acceptLikeGrids() bool {
	for _, e := range f.found.Entries {
		f.accepted[e.shape] = true
	}
	return slices.ContainsFunc(f.passedOver, func(row *Entry) bool { return f.accepted[row.shape] })
}

func newFinder(labels map[string]glossary.Key) *finder {
	f := &finder{
		given:        map[string]glossary.Key{},
		settled:      map[string]glossary.Key{},
		lookedUp:     map[string]glossary.Meaning{},
		lineStarts:   map[string]int{},
		headings:     map[string]int{},
		gridShapes:   map[string]int{},
		uses:         map[string]*use{},
		legend:       map[string]string{},
		listed:       map[string]bool{},
		listedGroups: map[string]string{},
		overviews:    map[string]bool{},
		accepted:     map[string]bool{},
		verdicts:     map[*section]bool{},
	}
	for label, key := range labels {
		f.given[glossary.Compact(label)] = key
	}
	return f
}

// survey makes a tree of each document, and learns what repeats in them.
func (f *finder) survey(documents []*document.Document) []*section {
	var roots, all []*section
	for _, d := range documents {
		root := f.treeOf(d)
		if root.title.name == "" && len(documents) > 1 {
			root.title.name = nameOfFile(d.File)
		}
		root.blocks = append(f.propertyBlocks(d), root.blocks...)
		roots = append(roots, root)
		root.each(func(s *section) { all = append(all, s) })
	}
	for _, s := range all {
		f.countLineStarts(s.blocks)
		f.readLegend(s.blocks)
	}
	for _, s := range all {
		s.pieces = f.piecesOf(s.blocks)
		f.noteUses(s)
	}
	f.settleLabels()
	all = nil
	for _, root := range roots {
		root.each(func(s *section) {
			f.divideChildren(s)
			all = append(all, s)
		})
	}
	alone, together := 0, 0
	for _, s := range all {
		f.noteMentions(s)
		f.noteGrids(s)
		runs := len(f.fieldRuns(s))
		if runs > 1 {
			together += runs
		} else if f.describesField(f.factsOf(s.pieces)) {
			alone++
		}
	}
	f.runsNameThemselves = together > alone
	return roots
}

// nameOfFile gives "Date created" for date-created.md.
func nameOfFile(file string) string {
	name := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	words := strings.NewReplacer("-", " ", "_", " ").Replace(name)
	_, size := utf8.DecodeRuneInString(words)
	return strings.ToUpper(words[:size]) + words[size:]
}

// propertyBlocks returns the front matter that describes a field, as lines with labels. The rest of it arranges the site.
func (f *finder) propertyBlocks(d *document.Document) []document.Block {
	isOfField := slices.ContainsFunc(d.Properties, func(p document.Property) bool { return f.isSureLabel(p.Key) })
	var blocks []document.Block
	for _, property := range d.Properties {
		key := f.meaning(property.Key).Key
		if !isOfField || key == glossary.Unknown || key == glossary.Parent || key == glossary.Type {
			f.frontMatter = append(f.frontMatter, property.Key)
			continue
		}
		for _, value := range property.Values {
			text := document.Text{{Text: property.Key + ":", Bold: true}, {Text: " " + value}}
			blocks = append(blocks, paragraph(text, property.Place))
		}
	}
	return blocks
}

func (f *finder) noteGrids(s *section) {
	for _, p := range s.pieces {
		if p.grid == nil {
			continue
		}
		f.gridShapes[p.grid.shape()]++
		if !f.hasAnswers(p.grid) {
			continue
		}
		for _, e := range f.gridEntries(p.grid) {
			f.listed[bareName(e.Name)] = true
		}
	}
}

// settleGroups takes groups from the table of contents, and drops one that all entries share.
func (f *finder) settleGroups(entries []*Entry) {
	for _, e := range entries {
		if e.Group == "" || glossary.Summaries.OccursIn(e.Group) {
			e.Group = f.listedGroups[glossary.Compact(e.Name)]
		}
	}
	if slices.ContainsFunc(entries, func(e *Entry) bool { return e.Group != entries[0].Group }) {
		return
	}
	for _, e := range entries {
		e.Group = ""
	}
}
