package draft

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xpath"
)

var (
	modsElements = strings.Fields(`titleInfo name typeOfResource genre originInfo language physicalDescription abstract tableOfContents
		targetAudience note subject classification relatedItem identifier location accessCondition part extension recordInfo`)
	dcElements = strings.Fields(`title creator subject description publisher contributor date type format identifier source language
		relation coverage rights`)
	dcTerms = strings.Fields(`abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
		bibliographicCitation conformsTo created dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart
		hasVersion instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license mediator
		medium modified provenance references replaces requires rightsHolder spatial tableOfContents temporal valid`)
	dcPrefixes = []string{"dc", "dce", "dc11", "dct", "dcterms", "oai_dc", "oai_qdc"}
)

// DublinCoreName returns the element or term that a word names in any case, with its prefix, or "".
func DublinCoreName(word string) string {
	named := func(name string) bool { return strings.EqualFold(name, word) }
	if i := slices.IndexFunc(dcElements, named); i >= 0 {
		return "dc:" + dcElements[i]
	}
	if i := slices.IndexFunc(dcTerms, named); i >= 0 {
		return "dcterms:" + dcTerms[i]
	}
	return ""
}

// IsTopLevelMODS reports whether MODS has an element of this name directly in a record.
func IsTopLevelMODS(name string) bool { return slices.Contains(modsElements, name) }

// StandardOf tells "mods" and "dc" from the first steps of paths. It returns "" for neither.
func StandardOf(paths []fieldpath.Path) string {
	var mods, dc int
	stated := 0 // paths that name their standard, by a prefix or the record's element
	for _, path := range paths {
		switch first := path[0]; {
		case first.Prefix == "mods" || first.Local == "mods" || first.Local == "modsCollection":
			mods++
			stated++
		case slices.Contains(dcPrefixes, first.Prefix):
			dc++
			stated++
		case first.Prefix == "":
			if slices.Contains(modsElements, first.Local) {
				mods++
			}
			if DublinCoreName(first.Local) != "" {
				dc++
			}
		}
	}
	switch {
	case stated == 0 && 2*max(mods, dc) <= len(paths): // any standard has a few names such as title
		return ""
	case dc > mods:
		return "dc"
	}
	return "mods"
}

// Relative returns a path from the record down, without the prefix that MODS does not need.
func Relative(p *fields.Profile, path fieldpath.Path) fieldpath.Path {
	if p.Standard == "mods" {
		Unqualify(&xpath.Path{Steps: path}, "mods")
	}
	i := slices.IndexFunc(path, func(s xpath.Step) bool { return isRecord(p, s) })
	if i < 0 || len(path[i].Predicates) > 0 {
		return path
	}
	// Steps above the record, such as modsCollection, can be told only in a known standard.
	if i > 0 && p.Standard == "" {
		return path
	}
	rest := path[i+1:]
	if len(rest) == 0 {
		return fieldpath.Path{fieldpath.Self}
	}
	return rest.Anchored()
}

// isRecord reports whether a step names the element that is the record.
func isRecord(p *fields.Profile, step xpath.Step) bool {
	switch {
	case step.Axis != xpath.Child:
		return false
	case p.Standard == "mods" && step.Local == "mods":
		return true
	case p.Standard == "dc" && (step.Local == "dc" || step.Local == "qualifieddc"):
		return true
	}
	return slices.Contains(p.Record.Elements, step.Local)
}

// Unqualify takes a prefix off the names of elements.
func Unqualify(expr xpath.Expr, prefix string) {
	xpath.Steps(expr, func(s *xpath.Step) {
		if s.Prefix == prefix && s.Axis != xpath.Attribute && s.Local != "*" {
			s.Prefix = ""
		}
	})
}

// GuessRecord describes records of neither MODS nor Dublin Core, and says that it is a guess.
func (d *Draft) GuessRecord(line int, element string) {
	d.Profile.Standard = ""
	d.Profile.Record = fields.Record{Elements: []string{element}}
	d.Warn(line, nil, fmt.Sprintf("The elements are neither MODS nor Dublin Core, so a record is taken to be <%s>, in no namespace.", element),
		`Under "record", set "element" and "namespace" to those of your records.`)
}
