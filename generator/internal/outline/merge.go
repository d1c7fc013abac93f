package outline

// A guide often describes a field twice: in a row of a summary, and in a section or a fuller table.
// The two are matched by name, label or path, and become one entry.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

var (
	prefixOfName    = lazy.Regexp(`^<?(?:[a-z]+:|(?i:dc|dcterms)[.:])`)
	remarkAfterName = lazy.Regexp(`\s*\([^()]*\)$`)
)

// bareName is the form in which names are compared.
func bareName(name string) string { return glossary.Compact(prefixOfName().ReplaceAllString(name, "")) }

func sameName(a, b string) bool { return bareName(a) == bareName(b) }

// spellings returns what an entry can be known by, the surest first.
func spellings(e *Entry) []string {
	names := []string{glossary.Compact(e.Name)}
	for _, key := range []glossary.Key{glossary.Name, glossary.Label, glossary.Path} {
		for _, fact := range e.Facts {
			if fact.Key == key {
				names = append(names, glossary.Compact(oneLine(fact.Value)))
			}
		}
	}
	names = append(names, bareName(remarkAfterName().ReplaceAllString(e.Name, "")))
	names = append(names, strings.TrimSuffix(bareName(e.Name), "s"))
	return slices.DeleteFunc(names, isNothing)
}

// mostNamesakes is how many entries of one name are tried, which keeps a search linear.
const mostNamesakes = 50

// index finds entries by their spellings.
type index map[string][]*Entry

func indexOf(entries []*Entry) index {
	x := index{}
	for _, e := range entries {
		name := glossary.Compact(e.Name)
		x[name] = append(x[name], e)
	}
	for _, e := range entries {
		for _, name := range spellings(e) {
			if x[name] == nil {
				x[name] = []*Entry{e}
			}
		}
	}
	return x
}

// find returns the entry that a row is also about, or nil. Rows of the same shape are of different fields.
func (x index) find(row *Entry, taken map[*Entry]string) *Entry {
	for _, name := range spellings(row) {
		for _, e := range x[name][:min(len(x[name]), mostNamesakes)] {
			if e.shape != row.shape && taken[e] != row.shape {
				return e
			}
		}
	}
	return nil
}

// mergeRows returns the entries without the rows that repeat a section, or a row of a fuller grid.
func mergeRows(entries []*Entry) []*Entry {
	byShape := map[string][]*Entry{}
	size := map[string]int{}
	var shapes []string
	for _, e := range entries {
		if byShape[e.shape] == nil && e.shape != "" {
			shapes = append(shapes, e.shape)
		}
		byShape[e.shape] = append(byShape[e.shape], e)
		size[e.shape] += len(e.Facts)
	}
	slices.SortStableFunc(shapes, func(a, b string) int { return size[b] - size[a] })
	kept := withParts(byShape[""])
	merged := map[*Entry]bool{}
	taken := map[*Entry]string{}
	for _, shape := range shapes {
		x := indexOf(kept)
		matches := map[*Entry]*Entry{}
		for _, row := range byShape[shape] {
			e := x.find(row, taken)
			if e != nil {
				matches[row] = e
				taken[e] = shape
			}
		}
		// Two tables that share only a few names are about different things, such as items and collections.
		isSummary := 2*len(matches) >= min(len(byShape[shape]), len(kept))
		for _, row := range byShape[shape] {
			if isSummary && matches[row] != nil {
				merge(matches[row], row)
				merged[row] = true
			} else {
				kept = append(kept, row)
			}
		}
	}
	return slices.DeleteFunc(entries, func(e *Entry) bool { return merged[e] })
}

// findOverviews looks, in a guide that describes its fields in sections, for grids that list them
// otherwise: by their containers, say. Their rows would be fields twice over, so they stay in their
// chapters. It returns those rows.
func (f *finder) findOverviews(entries []*Entry) (rows []*Entry) {
	byShape := map[string][]*Entry{}
	for _, e := range entries {
		byShape[e.shape] = append(byShape[e.shape], e)
	}
	described := withParts(byShape[""])
	x := indexOf(described)
	for shape, own := range byShape {
		if shape == "" || len(described) < max(len(own), often) {
			continue
		}
		matched := countOf(own, func(row *Entry) bool { return x.find(row, nil) != nil })
		defined := countOf(own, func(row *Entry) bool { return row.has(glossary.Definition) })
		isSummary := 4*matched >= 3*len(own)
		addsFields := 2*defined > len(own) && 2*matched < len(own)
		f.overviews[shape] = !isSummary && !addsFields || strings.HasPrefix(shape, listShape)
	}
	for _, e := range entries {
		if f.overviews[e.shape] {
			rows = append(rows, e)
		}
	}
	return rows
}

// lend gives entries what they do not say themselves, from the rows of grids that stay in their
// chapters. A grid in which few rows match is about something else, such as a vocabulary.
func lend(rows, entries []*Entry) {
	x := indexOf(entries)
	balance := map[string]int{} // of the rows that match over those that do not
	for _, row := range rows {
		if x.find(row, nil) != nil {
			balance[row.shape]++
		} else {
			balance[row.shape]--
		}
	}
	for _, row := range rows {
		e := x.find(row, nil)
		if e == nil || balance[row.shape] < 0 {
			continue
		}
		isKnownAlready := func(fact Fact) bool {
			isLent := isTelling(fact.Key) && !e.has(fact.Key)
			return !isLent || isAnswer(fact.Key) && e.has(glossary.Cardinality)
		}
		e.Facts = append(e.Facts, slices.DeleteFunc(slices.Clone(row.Facts), isKnownAlready)...)
	}
}

func (e *Entry) has(key glossary.Key) bool {
	return slices.ContainsFunc(e.Facts, func(fact Fact) bool { return fact.Key == key && oneLine(fact.Value) != "" })
}

// withParts returns entries followed by all their parts.
func withParts(entries []*Entry) []*Entry {
	all := slices.Clone(entries)
	for i := 0; i < len(all); i++ {
		all = append(all, all[i].Parts...)
	}
	return all
}

// merge adds to an entry what a row says besides.
func merge(e, row *Entry) {
	for _, fact := range row.Facts {
		isSame := func(own Fact) bool {
			return own.Key == fact.Key && strings.EqualFold(oneLine(own.Value), oneLine(fact.Value))
		}
		if !slices.ContainsFunc(e.Facts, isSame) {
			e.Facts = append(e.Facts, fact)
		}
	}
	for _, part := range row.Parts {
		own := partNamed(e, part.Name)
		if own != nil && own.shape != part.shape {
			merge(own, part)
		} else {
			appendPart(e, part)
		}
	}
	if e.Group == "" {
		e.Group = row.Group
	}
}
