package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// account gathers what the import took the guide for, so that its author can see a wrong guess.
type account struct {
	labels   map[glossary.Key][]string // those that were taken for each key, in the guide's order
	unstated []string                  // the fields without an obligation
	unlinked []string                  // the links that became text
	codes    []string                  // sentences about the guide's abbreviations
}

func withNew(list []string, item string) []string {
	if slices.ContainsFunc(list, func(other string) bool { return strings.EqualFold(other, item) }) {
		return list
	}
	return append(list, item)
}

func (a *account) take(label string, key glossary.Key) {
	if a.labels == nil {
		a.labels = map[glossary.Key][]string{}
	}
	if label != "" {
		a.labels[key] = withNew(a.labels[key], label)
	}
}

func (a *account) unlink(link string) { a.unlinked = withNew(a.unlinked, link) }

// giveAccount returns the sentences that end an import.
func (im *importer) giveAccount() []string {
	a := im.account
	lines := []string{im.countFields()}
	var taken []string
	for _, key := range glossary.Keys() {
		if labels := a.labels[key]; labels != nil {
			taken = append(taken, fmt.Sprintf("  %s: %s", key, firstOf(labels, quotedList)))
		}
	}
	if taken != nil {
		lines = append(append(lines, "These keys were taken from these labels:"), taken...)
	}
	lines = slices.Concat(lines, a.codes, im.guide.Guesses)
	if notes := a.labels[glossary.Unknown]; notes != nil {
		lines = append(lines, labelsAsNotes(notes))
	}
	if a.unstated != nil {
		names := firstOf(a.unstated, func(names []string) string { return english.List(names, "and") })
		lines = append(lines, fmt.Sprintf("No obligation is stated for %s, left optional and marked by a comment: %s.",
			english.Count(len(a.unstated), "field"), names))
	}
	if a.unlinked != nil {
		lines = append(lines, fmt.Sprintf(`%s led to no field or page and became text, such as "%s".`, english.Count(len(a.unlinked), "link"), a.unlinked[0]))
	}
	return append(lines, describeLeftOut(im.guide.LeftOut)...)
}

func describeLeftOut(left outline.LeftOut) []string {
	var lines []string
	if left.Headings != nil {
		lines = append(lines, "These headings are left out, though what stands under them is kept: "+firstOf(left.Headings, quotedList)+".")
	}
	if left.FrontMatter != nil {
		lines = append(lines, "These keys of the front matter are left out: "+firstOf(left.FrontMatter, quotedList)+".")
	}
	if left.Numbers {
		lines = append(lines, "The guide's numbers for its fields are left out, since a build numbers them anew.")
	}
	return lines
}

func (im *importer) countFields() string {
	p := im.Profile
	kinds := map[fields.Kind]int{fields.KindAttribute: len(p.Attributes)}
	for f := range p.AllFields() {
		kinds[f.Kind]++
	}
	found := []string{english.Count(len(p.Fields), "field")}
	if n := kinds[fields.KindSubelement]; n > 0 {
		found = append(found, english.Count(n, "subelement"))
	}
	if n := kinds[fields.KindAttribute]; n > 0 {
		found = append(found, english.Count(n, "attribute"))
	}
	if n := len(p.Pages); n > 0 {
		found = append(found, english.Count(n, "page")+" of other text")
	}
	return "Found " + english.List(found, "and") + ". " + describePaths(p)
}

var standardNames = map[string]string{"mods": "MODS", "dc": "Dublin Core", "": "XML"}

func describePaths(p *fields.Profile) string {
	var without []string
	for _, f := range p.Fields {
		if len(f.Paths) == 0 {
			without = append(without, f.Name)
		}
	}
	standard := standardNames[p.Standard]
	switch len(without) {
	case len(p.Fields):
		return `The guide names no XML elements, so only spreadsheets can be checked until you give the fields a "path".`
	case 0:
		return fmt.Sprintf("Each field has a path in %s.", standard)
	}
	names := firstOf(without, func(names []string) string { return english.List(names, "and") })
	return fmt.Sprintf("The paths are in %s. These have none, and are not looked for in XML: %s.", standard, names)
}

func labelsAsNotes(labels []string) string {
	line := fmt.Sprintf(`These labels became notes: %s. If one stands for a key, import again with --label "%s=KEY".`, firstOf(labels, quotedList), labels[0])
	known := glossary.KnownLabels()
	for _, label := range labels {
		near, ok := suggest.Nearest(strings.ToLower(label), known)
		if ok && !strings.HasPrefix(glossary.Compact(label), glossary.Compact(near)) {
			return line + fmt.Sprintf(` "%s" may be a slip for "%s".`, label, near)
		}
	}
	return line
}

// firstOf lists a few items, and counts the rest.
func firstOf(items []string, list func([]string) string) string {
	const mostListed = 12
	if len(items) <= mostListed {
		return list(items)
	}
	return fmt.Sprintf("%s, with %d more", list(items[:mostListed]), len(items)-mostListed)
}
