package draft

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/internal/english"
)

// A guide that has a habit has it in every field. So each warning names its cause, and Finish
// reports only the first of a cause in full, with the number and the places of the others.

// Warning is what to say about a place in the source.
type Warning struct {
	// Cause is the same for all warnings that are reported as one. It is never shown. Without it,
	// those with the same message are one.
	Cause         string
	Message, Hint string
}

// occurrence is what joinWarnings needs to know of a problem.
type occurrence struct {
	cause string
	place document.Place
	field string // its name, if there is one
}

// Leftovers is the title of the page that holds what belongs to no field.
const Leftovers = "Left over from the import"

// Warn is WarnAt for a source that is one file.
func (d *Draft) Warn(line int, f *fields.Field, message, hint string) {
	d.WarnAt(d.line(line), f, Warning{Message: message, Hint: hint})
}

// WarnAt reports something about a place in the source. A field's name goes before the message.
func (d *Draft) WarnAt(at document.Place, f *fields.Field, w Warning) {
	p := fields.Problem{Position: d.position(at), Severity: fields.Warning, Code: "import", Message: w.Message, Hint: w.Hint}
	found := occurrence{cause: cmp.Or(w.Cause, w.Message), place: at}
	if f != nil {
		p.Field = f.ID
		found.field = f.Trail()
	}
	for ; f != nil; f = f.Parent {
		p.Message = f.Name + ": " + p.Message
	}
	if at.Page > 0 {
		p.Message = fmt.Sprintf("Page %d: %s", at.Page, p.Message)
	}
	if at.Worksheet != "" {
		p.Message = fmt.Sprintf(`Worksheet "%s": %s`, at.Worksheet, p.Message)
	}
	d.Problems = append(d.Problems, p)
	d.causes[p] = found
}

// position gives a page where a line would stand, since a PDF has no lines.
func (d *Draft) position(at document.Place) fields.Position {
	p := fields.Position{File: cmp.Or(at.File, d.file), Line: cmp.Or(at.Page, at.Line, 1), Column: 1}
	if lines := d.Texts[p.File]; p.Line <= len(lines) {
		p.Source = lines[p.Line-1]
		p.Column += len(p.Source) - len(strings.TrimLeft(p.Source, " \t"))
	}
	return p
}

// Keep is KeepAt for a source that is one file. why is a sentence.
func (d *Draft) Keep(line int, f *fields.Field, text, why string) {
	d.KeepAt(d.line(line), f, text, Warning{Message: why})
}

// KeepAt saves Markdown that was not understood as a note on a field, or with nil on the page of
// leftovers, and reports it.
func (d *Draft) KeepAt(at document.Place, f *fields.Field, text string, why Warning) {
	kept := "It is kept as a note."
	if f != nil {
		f.Notes = append(f.Notes, text)
	} else {
		d.addLeftover(text)
		kept = fmt.Sprintf(`It is kept on the page "%s".`, Leftovers)
	}
	why.Hint = strings.TrimSpace(kept + " " + why.Hint)
	d.WarnAt(at, f, why)
}

func (d *Draft) addLeftover(text string) {
	pages := d.Profile.Pages
	if i := slices.IndexFunc(pages, func(p fields.Page) bool { return p.Title == Leftovers }); i >= 0 {
		pages[i].Text += "\n\n" + text
		return
	}
	d.Profile.Pages = append(pages, fields.Page{Title: Leftovers, Text: text, After: true})
}

// joinWarnings sorts the problems, and leaves one for each cause.
func (d *Draft) joinWarnings() {
	// Problems on one line would otherwise stay in the order in which a map gave them.
	slices.SortStableFunc(d.Problems, func(a, b fields.Problem) int { return cmp.Compare(a.Field, b.Field) })
	var joined fields.Problems
	first := map[string]int{}
	others := map[int][]occurrence{}
	for _, p := range d.Problems.Sorted() {
		found, hasCause := d.causes[p]
		if i, seen := first[found.cause]; seen && hasCause {
			others[i] = append(others[i], found)
			continue
		}
		first[found.cause] = len(joined)
		joined = append(joined, p)
	}
	for i, list := range others {
		joined[i].Hint = strings.TrimSpace(joined[i].Hint + " " + likewise(list, joined[i].File))
	}
	d.Problems = joined
}

// likewise says how many more places there are, and names the first of them.
func likewise(others []occurrence, file string) string {
	const mostPlaces = 4
	var places []string
	for _, other := range others[:min(len(others), mostPlaces)] {
		if place := other.describe(file); place != "" {
			places = append(places, place)
		}
	}
	lead := "Likewise in " + english.Count(len(others), "more place")
	switch len(places) {
	case 0:
		return lead + "."
	case len(others):
		return lead + ": " + english.List(places, "and") + "."
	}
	return lead + ", starting with " + english.List(places, "and") + "."
}

// describe gives "Title (line 12)", with the file if it is not the one that the warning is in.
func (o occurrence) describe(file string) string {
	where := Where(o.place)
	if o.place.File != file && o.place.File != "" {
		where = strings.TrimSuffix(filepath.Base(o.place.File)+", "+where, ", ")
	}
	if o.field != "" && where != "" {
		return o.field + " (" + where + ")"
	}
	return cmp.Or(o.field, where)
}

// Where returns "line 12", "page 3" or a worksheet's row. It returns "" in a Word file, whose paragraphs nobody counts.
func Where(at document.Place) string {
	if strings.EqualFold(filepath.Ext(at.File), ".docx") {
		return ""
	}
	if at.Page > 0 {
		return fmt.Sprintf("page %d", at.Page)
	}
	if at.Worksheet != "" {
		return fmt.Sprintf(`row %d of "%s"`, at.Line, at.Worksheet)
	}
	return fmt.Sprintf("line %d", max(at.Line, 1))
}
