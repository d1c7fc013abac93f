package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

// An application profile in the manner of Dublin Core's has a table for each term: every element and
// attribute by itself, named by its path. Containers often have none.

func isListOfTerms(nodes []*node) bool {
	return slices.ContainsFunc(nodes, func(n *node) bool {
		return slices.ContainsFunc(n.facts, func(fact outline.Fact) bool { return termLabels.Has(fact.Label) })
	})
}

var lastAttribute = lazy.Regexp(`/@([^/\[\]=]+)$`)

// asElement reads note/@venue as note[@type="venue"] if the guide calls that term an element. It
// returns nil for any other term.
func (n *node) asElement(path string) []fieldpath.Path {
	if !lastAttribute().MatchString(path) || glossary.Fold(n.says(glossary.Kind)) != "element" {
		return nil
	}
	meant := lastAttribute().ReplaceAllString(path, `[@type="$1"]`)
	n.attribute = false
	n.warnLater(n.place, draft.Warning{Message: "This term is called an element, but is written as an attribute.", Hint: "It is read as " + meant + "."})
	return draft.ParseXPath(meant)
}

// withContainers returns the terms, and one more for each element that has no table of its own
// although it has an attribute that does, or holds several terms.
func withContainers(terms []*node) []*node {
	described := map[string]bool{}
	inside := map[string]int{}
	for _, t := range terms {
		for _, path := range t.paths {
			described[path.String()] = true
			if len(path) > 1 {
				inside[path[:1].String()]++
			}
		}
	}
	var list []*node
	imply := func(t *node, path fieldpath.Path) {
		if !described[path.String()] {
			list = append(list, &node{place: t.place, group: t.group, paths: []fieldpath.Path{path}, namedByPath: true, implied: true})
		}
		described[path.String()] = true
	}
	for _, t := range terms {
		if len(t.paths) == 1 && len(t.paths[0]) > 1 {
			path := t.paths[0]
			if inside[path[:1].String()] > 1 {
				imply(t, path[:1])
			}
			if path[len(path)-1:].Attribute() != "" {
				imply(t, path[:len(path)-1])
			}
		}
		list = append(list, t)
	}
	return list
}

// settleContainer makes an element that the guide does not describe as wanted as the most wanted of its subelements.
func (im *importer) settleContainer(n *node) {
	f := n.field
	levels := fields.Obligations()
	for _, part := range f.Subelements {
		if slices.Index(levels, part.Obligation) < slices.Index(levels, f.Obligation) {
			f.Obligation = part.Obligation
		}
	}
	n.stated[glossary.Obligation] = true
	im.warn(n.place, f, draft.Warning{
		Cause:   "container",
		Message: fmt.Sprintf(`The guide describes the parts of %s but not the element itself, so it is added, as "%s".`, n.paths[0], f.Obligation),
		Hint:    "Check its name and obligation.",
	})
}

var (
	requires       = lazy.Regexp(`this element requires (?:the use of )?the attributes?,?((?: (?:and )?@[\w:]+(?:=| set to )"[^"]+"(?: or "[^"]+")*,?)+)`)
	requiredValues = lazy.Regexp(`@([\w:]+)([^@]+)`)
)

// addRequiredAttributes reads a comment such as: this element requires the attribute @type="text".
func (im *importer) addRequiredAttributes(f *fields.Field, fact outline.Fact) {
	sentence := requires().FindString(straighten.Replace(wordsOf(fact)))
	for _, m := range requiredValues().FindAllStringSubmatch(sentence, -1) {
		name, values := m[1], m[2]
		if slices.ContainsFunc(f.Attributes, func(a *fields.Field) bool { return strings.EqualFold(a.Name, name) }) {
			continue
		}
		a := fields.NewField(fields.KindAttribute, name)
		a.Obligation = fields.Required
		a.Controlled = true
		a.Comment = "From the guide's comments on the element."
		for _, v := range inQuotes().FindAllStringSubmatch(values, -1) {
			valueOf(a, v[1])
		}
		im.AddAt(fact.Place, f, a)
	}
}
