package generator

// What import says about labels: those that the user gave, and those that a guide seems to have
// when no field was found in it.

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/generator/internal/source"
	"fieldguide/internal/suggest"
)

// labelKeys checks the keys of --label. Its error tells of every one that is wrong.
func labelKeys(given map[string]string) (map[string]glossary.Key, error) {
	var keys []string
	for _, key := range glossary.Keys() {
		keys = append(keys, string(key))
	}
	labels := map[string]glossary.Key{}
	var faults []error
	for _, label := range slices.Sorted(maps.Keys(given)) {
		key := suggest.Fold(strings.TrimSpace(given[label]))
		if !slices.Contains(keys, key) {
			faults = append(faults, fmt.Errorf(`--label "%s=%s": there is no key "%[2]s". %s`, label, given[label], keyHint(label, given[label], keys)))
		}
		labels[label] = glossary.Key(key)
	}
	return labels, errors.Join(faults...)
}

func keyHint(label, key string, keys []string) string {
	if slices.Contains(keys, suggest.Fold(label)) {
		return fmt.Sprintf(`The guide's own label comes first: --label "%s=%s".`, key, label)
	}
	if nearest, ok := suggest.Nearest(key, keys); ok {
		return suggest.DidYouMean(nearest)
	}
	meant := glossary.Lookup(key).Key
	if meant != glossary.Unknown {
		return suggest.DidYouMean(string(meant))
	}
	return "The keys are: " + strings.Join(keys, ", ") + "."
}

// unusedLabels returns a notice for each --label that no field has.
func unusedLabels(labels map[string]glossary.Key, found *outline.Outline, documents []*document.Document) []document.Notice {
	written := map[string]string{} // by compact form
	collectLabels(found.Entries, written)
	var notices []document.Notice
	for _, label := range slices.Sorted(maps.Keys(labels)) {
		if _, used := written[glossary.Compact(label)]; !used {
			notices = append(notices, document.Notice{
				Place:   document.Place{File: documents[0].File},
				Message: fmt.Sprintf(`No field has the label "%s", which --label names.`, label),
				Hint:    suggest.Hint(label, slices.Sorted(maps.Values(written))),
			})
		}
	}
	return notices
}

func collectLabels(entries []*outline.Entry, written map[string]string) {
	for _, e := range entries {
		for _, fact := range e.Facts {
			if fact.Label != "" {
				written[glossary.Compact(fact.Label)] = fact.Label
			}
		}
		collectLabels(e.Parts, written)
	}
}

// errNoFields says what the files seem to be instead, and what to do.
func errNoFields(paths []string, sources []source.Source, documents []*document.Document) error {
	if !slices.ContainsFunc(sources, isProse) {
		return errNoFieldsInTable(sources[0])
	}
	counts := labelCounts{}
	for _, d := range documents {
		counts.add(d.Blocks)
	}
	repeated := counts.repeated()
	if len(repeated) == 0 {
		return fmt.Errorf("no fields were found in %s: no label repeats in it.\n"+
			`Give each field a heading with lines such as "Definition: ..." and "Obligation: required" below it, or a row in a table with such headers`, someOf(paths))
	}
	return fmt.Errorf("no fields were found in %s. These labels repeat in it: %s.\n"+
		`Say what they stand for, as in --label "%s=definition". The usual keys are name, definition, obligation, repeatable and path`,
		someOf(paths), someOf(quoted(repeated)), repeated[0])
}

func errNoFieldsInTable(s source.Source) error {
	t := underHeader(s.Worksheets[0])
	headers := t.Header.Filled()
	switch {
	case slices.ContainsFunc(headers, func(header string) bool { return glossary.Compact(header) == "shapeid" }):
		return fmt.Errorf("%s:%d: this looks like DCTAP, but it has no column propertyID. Add one", s.Name, t.Header.Line)
	case len(t.Rows) == 0 || len(headers) == 0:
		return fmt.Errorf("%s names no field below its headers. Add a row for each field", s.Name)
	}
	return fmt.Errorf("%s:%d: this looks like a sheet of records, not of fields: its headers are %s.\n"+
		"To draft a profile from records, run: fieldguide infer %[1]s\n"+
		`If each row is a field, say what the columns stand for, as in --label "%[4]s=name". The usual keys are name, definition, obligation, repeatable and path`,
		s.Name, t.Header.Line, someOf(quoted(headers)), headers[0])
}

func quoted(words []string) []string {
	list := make([]string, len(words))
	for i, word := range words {
		list[i] = `"` + word + `"`
	}
	return list
}

// labelCounts counts whatever could be a label: a heading, a row's first cell, or a line's words before a colon.
type labelCounts map[string]int

func (counts labelCounts) add(blocks []document.Block) {
	for _, b := range blocks {
		if b.Kind == document.Heading {
			counts[b.Text.OneLine()]++
			continue
		}
		for line := range strings.Lines(document.TextOf([]document.Block{b})) {
			end := strings.IndexAny(line, ":\t")
			if b.Kind != document.Code && end > 0 && !strings.HasPrefix(line[end:], "://") {
				counts[strings.TrimSpace(line[:end])]++
			}
		}
	}
}

// repeated returns the labels that stand more than once, the most frequent first.
func (counts labelCounts) repeated() []string {
	var labels []string
	for label, count := range counts {
		if count > 1 && label != "" && len(label) <= glossary.LongestLabel {
			labels = append(labels, label)
		}
	}
	slices.SortFunc(labels, func(a, b string) int { return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b)) })
	return labels
}
