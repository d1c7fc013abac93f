package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xpath"
)

// A guide gives paths in a row for them ("XPath"), in a row that maps to MODS or Dublin Core, or as
// the names of its fields. The rows of the standard that it is about become paths, and those of
// other standards stay mappings.

// findPaths chooses the standard, and gives each node the paths that the guide states for it.
func (im *importer) findPaths(top []*node) {
	namesArePaths := im.terms || slices.ContainsFunc(top, (*node).isNamedAsXML)
	im.chooseStandard(top, namesArePaths)
	im.mostlyMapped = isMostlyMapped(top, im.Profile.Standard)
	for _, n := range top {
		im.takePaths(n, true)
		im.takeName(n, namesArePaths)
		im.findPathsOfParts(n, n)
	}
}

// isNamedAsXML reports whether a node's name can only be an element's, or is called one in the rows of its parts.
func (n *node) isNamedAsXML() bool {
	namesIt := func(fact outline.Fact) bool { return standardOfLabel(fact.Label) != "" && wordsOf(fact) == n.name }
	isNamedByPart := slices.ContainsFunc(n.parts, func(part *node) bool { return slices.ContainsFunc(part.facts, namesIt) })
	return !n.attribute && (isMarkedUp(n.name) || isNamedByPart)
}

// mappedPaths reads a mapping to a standard, and reports whether it says no more than the paths.
func mappedPaths(standard, text string, topLevel bool) (paths []fieldpath.Path, whole bool) {
	if standard == "dc" {
		return dublinCorePaths(text)
	}
	if standard != "mods" || none.Has(text) {
		return nil, false
	}
	paths = parseWritten(text)
	if paths == nil {
		paths = parseRepaired(text)
	}
	// A mapping may name only the innermost element, or be a plain word, which no record would match.
	if topLevel && slices.ContainsFunc(paths, startsOutsideMODS) {
		return nil, false
	}
	return paths, paths != nil
}

func startsOutsideMODS(path fieldpath.Path) bool {
	first := path[0]
	isRecord := first.Local == "mods" || first.Local == "modsCollection"
	return first.Axis == xpath.Child && !isRecord && !draft.IsTopLevelMODS(first.Local)
}

// findPathsOfParts does the same below n, which is the given field or a part of it.
func (im *importer) findPathsOfParts(field, n *node) {
	for _, part := range n.parts {
		im.takePaths(part, false)
		// A table with columns for Element and Subelement repeats the element's path in the rows of its parts.
		repeatsField := slices.Equal(draft.Sources(part.paths), draft.Sources(field.paths))
		if repeatsField && (part.attribute || startsSmall(part.name) && !isMarkedUp(part.name)) {
			part.paths = nil
			part.fromRecord = false
		}
		im.takeName(part, n.paths != nil && !im.built)
		im.findPathsOfParts(field, part)
	}
}

func (im *importer) takePaths(n *node, topLevel bool) {
	var rest []outline.Fact
	for _, fact := range n.facts {
		usedUp := im.takePath(n, fact, topLevel)
		if !usedUp {
			rest = append(rest, fact)
		}
	}
	n.facts = rest
}

// takePath reads a fact if it gives paths, and reports whether nothing of it is left to read.
func (im *importer) takePath(n *node, fact outline.Fact, topLevel bool) bool {
	standard := im.Profile.Standard
	isMapping := fact.Key == glossary.Mappings && standard != "" && standardOfLabel(fact.Label) == standard
	if im.built && !strings.HasSuffix(fact.Label, " Element") { // its other rows were mappings in its profile
		isMapping = false
	}
	if !isMapping && (fact.Key != glossary.Path || isMachineName(fact)) {
		return false
	}
	if topLevel && im.mostlyMapped && glossary.Scheme(fact.Label) == "" {
		return false
	}
	text := pathText(fact)
	if none.Has(text) {
		return true
	}
	paths, whole := mappedPaths(standard, text, topLevel && isMapping && !im.built)
	if !isMapping && (paths == nil || !whole) {
		if written := parseWritten(text); written != nil {
			paths, whole = written, true
		}
	}
	if meant := n.asElement(text); meant != nil {
		paths, whole = meant, true
		text = meant[0].String()
	}
	if paths == nil {
		n.waiting = append(n.waiting, notAPath(fact))
		return true
	}
	if standard == "mods" && parseWritten(text) == nil {
		n.warnLater(fact.Place, draft.Warning{
			Message: "The quotation marks in this path are wrong.",
			Hint:    "It is repaired to " + paths[0].String() + ".",
		})
	}
	im.addPaths(n, paths)
	im.account.take(fact.Label, glossary.Path)
	return whole
}

func notAPath(fact outline.Fact) remark {
	text := wordsOf(fact)
	return remark{
		place: fact.Place,
		note:  withLabel(fact.Label, document.CodeSpan(text)),
		warning: draft.Warning{
			Cause:   "not a path",
			Message: fmt.Sprintf(`"%s" is not a path such as titleInfo/title or dc:title, so it is not looked for in XML.`, draft.Excerpt(text)),
		},
	}
}

// takeName takes a name for a path if it is one. With bareNames, any in small letters is an element's.
func (im *importer) takeName(n *node, bareNames bool) {
	if !n.spellsPath(bareNames) {
		return
	}
	text := n.name
	if n.attribute && !strings.Contains(text, "@") {
		text = "@" + text
	}
	paths := parseWritten(text)
	if paths == nil {
		paths = parseRepaired(text)
	}
	if im.Profile.Standard == "dc" && dublinCoreMention().MatchString(text) && dublinCoreTerm(text) != "" {
		paths, _ = dublinCorePaths(text)
		im.addPaths(n, paths) // beside those that it is mapped to
	}
	if paths == nil {
		return
	}
	if n.paths == nil {
		im.addPaths(n, paths)
	}
	n.namedByPath = isMarkedUp(n.name) && !n.attribute || im.spellsOwnPath(n, paths)
	if dottedName().MatchString(n.name) && n.displayLabel() == "" {
		n.namedByPath = false // its path would make "Contributor" of dc.contributor.advisor
	}
}

var dottedName = lazy.Regexp(`^\w+(?:\.\w+)+$`)

// spellsOwnPath reports whether the paths in a node's name are the ones that it has.
func (im *importer) spellsOwnPath(n *node, named []fieldpath.Path) bool {
	return im.terms || draft.Relative(im.Profile, named[0]).String() == n.paths[0].String()
}

func (n *node) spellsPath(bareNames bool) bool {
	return n.attribute || isMarkedUp(n.name) || bareNames && startsSmall(n.name)
}

func (im *importer) addPaths(n *node, paths []fieldpath.Path) {
	for _, written := range paths {
		path := draft.Relative(im.Profile, written)
		if len(path) < len(written) {
			n.fromRecord = true
		}
		n.paths = withPath(n.paths, path)
	}
}

// withPath adds a path to a list that lacks it.
func withPath(paths []fieldpath.Path, path fieldpath.Path) []fieldpath.Path {
	if slices.ContainsFunc(paths, func(other fieldpath.Path) bool { return other.String() == path.String() }) {
		return paths
	}
	return append(paths, path)
}

// isMachineName reports whether a fact under a label such as "URI" is a name in some system, and no
// term of a standard.
func isMachineName(fact outline.Fact) bool {
	text := wordsOf(fact)
	isTerm := strings.Contains(text, ":") && parseWritten(text) != nil
	return identifierLabels.OccursIn(fact.Label) && !isTerm
}

var onlySeparators = lazy.Regexp(`^(?:[\s,;]|or)*$`)

// pathText returns the text of a fact, or each piece of code on a line if it has little else.
func pathText(fact outline.Fact) string {
	var code []string
	rest := ""
	for _, span := range spansOf(fact.Value) {
		if span.Code {
			code = append(code, span.Text)
		} else {
			rest += span.Text
		}
	}
	if code != nil && onlySeparators().MatchString(rest) {
		return strings.Join(code, "\n")
	}
	return document.TextOf(fact.Value)
}
