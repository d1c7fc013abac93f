package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

var (
	// dublinCoreMention matches dc:date, dcterms.created or dc.date.created. Its groups are the
	// prefix and the rest.
	dublinCoreMention = lazy.Regexp(`(?i)\b(dcterms|dct|dcq|qdc|dce|dc11|dc)(?:: ?|\.)(\pL+(?:[.:]\pL+)?)`)
	refinement        = lazy.Regexp(`\s*[-–.:(]\s*`)
	alternative       = lazy.Regexp(`\s*(?:[\n;,|/]| or )\s*`)
)

// dublinCoreTerm returns the element that words name, with its prefix, or "". They may be
// "dcterms:created", "dc.date.created", "Date-Created" or "Is Part Of".
func dublinCoreTerm(words string) string {
	prefix := ""
	if m := dublinCoreMention().FindStringSubmatch(words); m != nil {
		prefix = strings.ToLower(m[1])
		words = m[2]
	}
	// The last word that Dublin Core knows is the most exact: dc.contributor.author is a contributor.
	name := draft.DublinCoreName(glossary.Compact(words))
	pieces := refinement().Split(words, -1)
	if name == "" && draft.DublinCoreName(glossary.Compact(pieces[0])) == "" {
		return ""
	}
	for i := len(pieces) - 1; name == ""; i-- {
		name = draft.DublinCoreName(glossary.Compact(pieces[i]))
	}
	if prefix == "dcterms" || prefix == "dct" { // the terms have all fifteen elements too
		return strings.Replace(name, "dc:", "dcterms:", 1)
	}
	return name
}

// dublinCorePaths returns the elements that a row names, and whether it says no more than that.
func dublinCorePaths(text string) (paths []fieldpath.Path, whole bool) {
	if hasConditions := strings.Contains(text, "["); hasConditions && parseWritten(text) != nil {
		return parseWritten(text), true
	}
	whole = true
	for _, item := range alternative().Split(text, -1) {
		mentions := dublinCoreMention().FindAllString(item, -1)
		if mentions == nil {
			mentions = []string{item}
		} else if glossary.Compact(dublinCoreMention().ReplaceAllString(item, "")) != "" {
			whole = false
		}
		for _, mention := range mentions {
			found := draft.ParseXPath(dublinCoreTerm(mention))
			paths = append(paths, found...)
			hasQualifier := len(refinement().Split(dublinCoreMention().ReplaceAllString(mention, "$2"), -1)) > 1
			losesQualifier := hasQualifier && found != nil && found[0][0].Prefix == "dc"
			if found == nil && item != "" || losesQualifier {
				whole = false
			}
		}
	}
	return paths, whole
}

// loosenSharedElements keeps the limits of one field from falling on another. Guides map several
// fields to one element of Dublin Core, and nothing in a record says which field an element is.
func (im *importer) loosenSharedElements() {
	if im.Profile.Standard != "dc" || im.built {
		return
	}
	users := map[string]int{}
	for _, f := range im.Profile.Fields {
		for _, path := range f.Paths {
			users[path.Source]++
		}
	}
	isShared := func(path fields.XPath) bool { return users[path.Source] > 1 }
	for _, n := range im.nodes {
		if n.field.Parent == nil && slices.ContainsFunc(n.field.Paths, isShared) {
			im.loosen(n, isShared)
		}
	}
}

func (im *importer) loosen(n *node, isShared func(fields.XPath) bool) {
	f := n.field
	var shared []string
	for _, path := range f.Paths {
		if isShared(path) {
			shared = append(shared, path.Source)
		}
	}
	message := fmt.Sprintf("Another field is mapped to %s too, and a record does not tell them apart.", strings.Join(shared, " or "))
	unwanted := f.Obligation == fields.Prohibited || f.Obligation == fields.NotRecommended
	// A field that is never missing loses nothing by being looked for only at an element of its own.
	hasOwn := len(shared) < len(f.Paths)
	onlyCounted := !f.Repeatable && f.Obligation == fields.Optional && hasOwn
	if f.AtMost > 0 {
		hint := fmt.Sprintf("So that the other's values are not counted, the limit of %d is not checked.", f.AtMost)
		im.warn(n.place, f, draft.Warning{Cause: "shared limit", Message: message, Hint: hint})
		f.AtMost = 0
	}
	switch {
	case unwanted || limitsValues(f) || onlyCounted:
		f.Paths = slices.DeleteFunc(f.Paths, isShared)
		f.Mappings = append(f.Mappings, fields.Pair{Key: "Dublin Core", Text: strings.Join(shared, "; ")})
		hint := "So that the other's values cause no findings, this field is not looked for there."
		im.warn(n.place, f, draft.Warning{Cause: hint, Message: message, Hint: hint})
	case !f.Repeatable:
		for i, path := range f.Paths {
			if isShared(path) {
				f.Paths[i].Source += "[1]"
			}
		}
		hint := `So that the other does not count as a repeat, this field is only the first such element, "[1]".`
		im.warn(n.place, f, draft.Warning{Cause: hint, Message: message, Hint: hint})
	}
}
