package validator

import (
	"slices"
	"strings"

	"fieldguide/internal/sheet"
	"fieldguide/internal/suggest"
)

// headerIndex says which field a spreadsheet's header names.
type headerIndex struct {
	claims map[string]*claim // by folded header
	names  []string          // to suggest
}

// claim is the fields with the best right to a header. More than one is an ambiguity.
type claim struct {
	rank   int
	fields []*field
}

// An id or column wins over a name, and a name over a label.
const (
	byID = iota * 100
	byName
	byLabel
)

func newHeaderIndex(record *field) *headerIndex {
	x := &headerIndex{claims: map[string]*claim{}}
	x.addChildren(record, 0)
	return x
}

func (x *headerIndex) addChildren(parent *field, depth int) {
	for _, f := range parent.children {
		rank := min(depth, 1) // among equals, a field wins over a subelement, and that over an attribute
		if f.Attribute {
			rank += 50
		}
		for _, header := range append([]string{f.ID}, f.Columns...) {
			x.add(header, byID+rank, f)
		}
		x.add(f.Name, byName+rank, f)
		x.add(f.Label, byLabel+rank, f)
		if depth > 0 {
			x.add(parent.Name+": "+f.Name, byName+rank, f)
			x.add(f.header(), byName+rank, f)
			for _, pair := range [][2]string{{parent.Label, f.Name}, {parent.Name, f.Label}, {parent.Label, f.Label}} {
				if pair[0] != "" && pair[1] != "" {
					x.add(pair[0]+": "+pair[1], byLabel+rank, f)
				}
			}
		}
		x.names = append(x.names, f.header())
		x.addChildren(f, depth+1)
	}
}

// header returns the names from the field down: "Name: Role Term: type".
func (f *field) header() string {
	if f.parent.parent == nil {
		return f.Name
	}
	return f.parent.header() + ": " + f.Name
}

func (x *headerIndex) add(header string, rank int, f *field) {
	for next := f; next != nil; next = f.main() {
		f = next
	}
	key := sheet.FoldHeader(header)
	switch c := x.claims[key]; {
	case key == "":
	case c == nil || rank < c.rank:
		x.claims[key] = &claim{rank, []*field{f}}
	case rank == c.rank && !slices.Contains(c.fields, f):
		c.fields = append(c.fields, f)
	}
}

// main returns the subelement that a container's own header stands for, or nil.
func (f *field) main() *field {
	if i := slices.IndexFunc(f.children, func(c *field) bool { return c.ID == f.Main }); i >= 0 {
		return f.children[i]
	}
	return nil
}

func (x *headerIndex) find(header string) []*field {
	if c := x.claims[sheet.FoldHeader(header)]; c != nil {
		return c.fields
	}
	return nil
}

// nearest returns the header that was most likely meant: a near spelling, or else the longest name
// that stands in it, as Title does in "field_title", of a field that no other header names.
func (x *headerIndex) nearest(header string, others []string) (string, bool) {
	spaced := strings.Join(strings.FieldsFunc(sheet.FoldHeader(header), func(r rune) bool { return strings.ContainsRune(" _-.()/", r) }), " ")
	if near, ok := suggest.Nearest(spaced, x.names); ok {
		return near, true
	}
	best := ""
	for _, name := range x.names {
		if len(name) > len(best) && strings.Contains(" "+spaced, " "+sheet.FoldHeader(name)) &&
			!slices.ContainsFunc(others, func(other string) bool { return slices.Equal(x.find(other), x.find(name)) }) {
			best = name
		}
	}
	return best, best != ""
}
