package guideimport

import (
	"cmp"
	"slices"

	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/fieldpath"
)

// The standard is the one that the paths are in, or else the one that the fields are mapped to.

// standardOfLabel returns "mods" or "dc" for a label that names one of them, or else "".
func standardOfLabel(label string) string {
	switch {
	case modsLabels.OccursIn(label):
		return "mods"
	case dublinCoreLabels.OccursIn(label):
		return "dc"
	}
	return ""
}

func (im *importer) chooseStandard(top []*node, namesArePaths bool) {
	var stated, names []fieldpath.Path
	labelled := ""
	for _, n := range top {
		for _, fact := range n.factsOf(glossary.Path) {
			if !n.attribute && !isMachineName(fact) {
				stated = append(stated, parseWritten(pathText(fact))...)
				labelled = cmp.Or(labelled, standardOfLabel(fact.Label))
			}
		}
		if !n.attribute && n.spellsPath(namesArePaths) {
			names = append(names, parseWritten(n.name)...)
		}
	}
	if stated == nil && 2*len(names) > len(top) { // most names, not a stray one
		stated = names
	}
	standard := cmp.Or(labelled, draft.StandardOf(stated))
	if standard == "" && commonRoot(stated) == "" {
		standard = mappedStandard(top)
	}
	switch {
	case standard != "":
		im.SetStandard(standard)
	case stated != nil:
		im.GuessRecord(top[0].place.Line, cmp.Or(commonRoot(stated), "record"))
	}
}

// mappedStandard returns the standard that the fields are mapped to. Of two, a guide gives its own
// first, unless it gives the other far more often.
func mappedStandard(top []*node) string {
	first := ""
	mapped := map[string]int{}
	for _, n := range top {
		for _, fact := range n.factsOf(glossary.Mappings) {
			standard := standardOfLabel(fact.Label)
			if paths, _ := mappedPaths(standard, pathText(fact), true); paths != nil {
				first = cmp.Or(first, standard)
				mapped[standard]++
			}
		}
	}
	const farMore = 3 // times; simple and qualified Dublin Core are two rows for each field
	for standard, count := range mapped {
		if count > farMore*mapped[first] {
			return standard
		}
	}
	return first
}

// commonRoot returns the element without a prefix at which several paths all start, or "".
func commonRoot(paths []fieldpath.Path) string {
	if len(paths) < 2 {
		return ""
	}
	root := paths[0][0].Local
	for _, path := range paths {
		if path[0].Local != root || path[0].Prefix != "" {
			return ""
		}
	}
	return root
}

// isMostlyMapped reports whether a guide gives its paths in rows that name just its standard, such as
// "Simple DC". Any other row that looks like a path then says what an aggregator calls the field.
func isMostlyMapped(top []*node, standard string) bool {
	isOwn := func(fact outline.Fact) bool {
		return standard != "" && standardOfLabel(fact.Label) == standard && glossary.Scheme(fact.Label) != ""
	}
	var mapped, stated int
	for _, n := range top {
		if slices.ContainsFunc(n.factsOf(glossary.Mappings), isOwn) {
			mapped++
		}
		if len(n.factsOf(glossary.Path)) > 0 {
			stated++
		}
	}
	return mapped > stated && 2*mapped > len(top)
}
