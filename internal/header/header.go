// Package header knows the column headers of spreadsheets: which field a header names, and which
// header the template gives a field. Both answers come from one list of each field's spellings, so
// that the validator reads what the template writes.
//
// Fields are known by their place in the list that was given to NewIndex.
package header

import (
	"slices"
	"strings"

	"fieldguide/internal/sheet"
	"fieldguide/internal/suggest"
)

// Field is what headers are made from.
type Field struct {
	ID        string
	Parent    string // its parent's id, or "" for the record
	Main      string // the id of the subelement that its own headers stand for, if any
	Name      string
	Label     string
	Columns   []string // further headers, which the profile gives
	Former    []string // its headers in earlier editions
	Attribute bool
}

// Index holds the headers of a list of fields. It is safe for concurrent use.
type Index struct {
	entries []*entry
	claims  map[string]*claim // by folded header
}

// entry is a field, linked to those around it.
type entry struct {
	Field
	place        int
	depth        int // 0 for a field of the record
	parent, main *entry
	fullName     string
}

// claim says which fields have one header.
type claim struct {
	rank   rank
	best   []int // the fields with the best right to it; more than one is an ambiguity
	formal []int // the fields of which it is a formal spelling, whatever their rank
}

// NewIndex indexes fields, in which parents come before their children.
func NewIndex(fields []Field) *Index {
	x := &Index{claims: map[string]*claim{}}
	withID := map[string]*entry{}
	for place, f := range fields {
		e := &entry{Field: f, place: place, parent: withID[f.Parent], fullName: f.Name}
		if e.parent != nil {
			e.depth = e.parent.depth + 1
			e.fullName = within(e.parent.fullName, f.Name)
			if e.parent.Main == f.ID {
				e.parent.main = e
			}
		}
		withID[f.ID] = e
		x.entries = append(x.entries, e)
	}
	for _, e := range x.entries {
		for _, s := range e.spellings() {
			x.add(e, s)
		}
	}
	x.addFormer()
	return x
}

// addFormer adds the headers of earlier editions, but for those that name a field already. That
// can be with a number: "Date 2" is the second Date, whichever field was once called so.
func (x *Index) addFormer() {
	for _, e := range x.entries {
		e.Former = slices.DeleteFunc(slices.Clone(e.Former), x.Knows)
	}
	for _, e := range x.entries {
		for _, header := range e.Former {
			x.add(e, spelling{text: header, source: fromFormer})
		}
	}
}

func (x *Index) add(e *entry, s spelling) {
	key := sheet.FoldHeader(s.text)
	if key == "" {
		return
	}
	meant := e
	for meant.main != nil {
		meant = meant.main
	}
	rank := rank{s.source, e.level()}
	c := x.claims[key]
	switch {
	case c == nil:
		c = &claim{rank: rank, best: []int{meant.place}}
		x.claims[key] = c
	case rank.beats(c.rank):
		c.rank = rank
		c.best = []int{meant.place}
	case rank == c.rank && !slices.Contains(c.best, meant.place):
		c.best = append(c.best, meant.place)
	}
	if s.formal && !slices.Contains(c.formal, e.place) {
		c.formal = append(c.formal, e.place)
	}
}

// Find returns the fields that a header without numbers names: none, one, or several if it is ambiguous.
func (x *Index) Find(header string) []int {
	if c := x.claims[sheet.FoldHeader(header)]; c != nil {
		return c.best
	}
	return nil
}

// FullName returns a field's name after those of its containers: "Name: Role Term: type".
func (x *Index) FullName(field int) string { return x.entries[field].fullName }

// ForTemplate returns the header that the template gives a field: its full name if that will do, or
// else its id or one of its columns. It avoids a header that another field has too, even where
// this field has the better right to it, since a cataloguer could not tell which is meant.
func (x *Index) ForTemplate(field int) string {
	e := x.entries[field]
	oneLine := strings.Join(strings.Fields(e.fullName), " ")
	for _, header := range append([]string{oneLine, e.ID}, e.Columns...) {
		c := x.claims[sheet.FoldHeader(header)]
		unshared := c != nil && slices.Equal(c.formal, []int{field})
		if unshared && !startsLikeFormula(header) && len(header) <= sheet.MaxCell {
			return header
		}
	}
	return e.ID
}

// startsLikeFormula reports whether a spreadsheet program would run a header that it read from CSV.
func startsLikeFormula(header string) bool { return strings.IndexAny(header, "=+-@") == 0 }

// Nearest returns the header that was most likely meant by one that names no field: a near spelling,
// or else the longest name that stands in it, as Title does in "field_title". Such a name counts
// only if none of the sheet's other headers names its field.
func (x *Index) Nearest(header string, others []string) (string, bool) {
	isPunctuation := func(r rune) bool { return strings.ContainsRune(" _-.()/", r) }
	words := strings.Join(strings.FieldsFunc(sheet.FoldHeader(header), isPunctuation), " ")
	var names []string
	for _, e := range x.entries {
		names = append(names, e.fullName)
	}
	if near, ok := suggest.Nearest(words, names); ok {
		return near, true
	}
	best := ""
	for _, name := range names {
		if len(name) <= len(best) || !strings.Contains(" "+words, " "+sheet.FoldHeader(name)) {
			continue
		}
		namesTheSame := func(other string) bool { return slices.Equal(x.Find(other), x.Find(name)) }
		if !slices.ContainsFunc(others, namesTheSame) {
			best = name
		}
	}
	return best, best != ""
}
