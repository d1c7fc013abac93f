// Package former works out what a field's "formerly" stands for: the dotted ids and the spreadsheet
// headers that it had. A part has had others too if only a field above it was renamed.
package former

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
)

// maxCombinations limits the spellings of one part, which multiply with each renamed field above it.
const maxCombinations = 200

// IDs returns the dotted ids that a field may have had, without the one it has.
func IDs(f *fields.Field) []string {
	if !isRenamed(f) {
		return nil
	}
	ids := fromTheTop(f, ownIDs, ".")
	for _, typed := range f.Formerly {
		if strings.Contains(typed, ".") && xmltree.IsNCName(typed) { // a dotted id, typed in full
			ids = append(ids, typed)
		}
	}
	return distinctWithout(ids, f.ID)
}

// Headers returns the headers that a field may have had. Some may be a current field's as well.
func Headers(f *fields.Field) []string {
	if !isRenamed(f) {
		return nil
	}
	headers := slices.Concat(fromTheTop(f, ownNames, ": "), ownNames(f), IDs(f))
	if f.Parent != nil {
		headers = append(headers, combine(ownNames(f.Parent), ownNames(f), ": ")...)
	}
	return distinctWithout(headers, f.Name)
}

// isRenamed reports whether a field, or one above it, has had another name.
func isRenamed(f *fields.Field) bool {
	return f != nil && (len(f.Formerly) > 0 || isRenamed(f.Parent))
}

// ownNames returns a field's name, then its earlier ones.
func ownNames(f *fields.Field) []string {
	names := []string{f.Name}
	for _, typed := range f.Formerly {
		names = append(names, strings.TrimPrefix(typed, "@"))
	}
	return names
}

// ownIDs returns a field's id among its siblings, then its earlier ones. Nothing tells an earlier
// name from an earlier id, so an entry that could be either counts as both.
func ownIDs(f *fields.Field) []string {
	ids := []string{f.ID[strings.LastIndex(f.ID, ".")+1:]}
	for _, typed := range f.Formerly {
		ids = append(ids, fields.NewField(f.Kind, typed).ID)
		if xmltree.IsNCName(typed) && !strings.Contains(typed, ".") {
			ids = append(ids, typed)
		}
	}
	return distinctWithout(ids, "")
}

// fromTheTop joins each spelling of a field to each of the fields above it.
func fromTheTop(f *fields.Field, spellings func(*fields.Field) []string, separator string) []string {
	if f.Parent == nil {
		return spellings(f)
	}
	return combine(fromTheTop(f.Parent, spellings, separator), spellings(f), separator)
}

func combine(parents, children []string, separator string) []string {
	var joined []string
	for _, parent := range parents {
		for _, child := range children {
			if len(joined) == maxCombinations {
				return joined
			}
			joined = append(joined, parent+separator+child)
		}
	}
	return joined
}

// distinctWithout returns each of the texts once, but for one that is left out.
func distinctWithout(texts []string, leftOut string) []string {
	seen := map[string]bool{leftOut: true}
	var distinct []string
	for _, text := range texts {
		if !seen[text] {
			distinct = append(distinct, text)
			seen[text] = true
		}
	}
	return distinct
}
