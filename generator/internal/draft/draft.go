// Package draft holds a profile while it is being made from a guide, a table or records. It keeps
// what was not understood, says so at its line in the source, and fixes what would stop a build.
package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
)

// Draft is a profile in the making.
type Draft struct {
	Profile  *fields.Profile
	Problems fields.Problems // warnings, positioned in the source file
	// Texts has the lines of each source file that has any, for warnings to quote.
	Texts map[string][]string
	// Account says in a few sentences what the source was taken for.
	Account []string

	file    string
	origins map[origin]document.Place
	causes  map[fields.Problem]occurrence
}

// origin is a field, or with a text one of its paths or examples.
type origin struct {
	field *fields.Field
	text  string
}

// New starts a draft of a MODS profile from the named source.
func New(file string) *Draft {
	d := &Draft{
		Profile: &fields.Profile{Separator: "|"},
		Texts:   map[string][]string{},
		file:    file,
		origins: map[origin]document.Place{},
		causes:  map[fields.Problem]occurrence{},
	}
	d.SetStandard("mods")
	return d
}

// SetStandard makes the profile one for "mods" or "dc".
func (d *Draft) SetStandard(standard string) {
	d.Profile.Standard = standard
	d.Profile.Record.Namespace = Namespaces[standard]
}

// Declares reports whether the profile has a namespace for a prefix.
func (d *Draft) Declares(prefix string) bool {
	return slices.ContainsFunc(d.Profile.Namespaces, func(ns fields.Pair) bool { return ns.Key == prefix })
}

// line returns the place of a line in a source that is one file.
func (d *Draft) line(number int) document.Place { return document.Place{File: d.file, Line: number} }

// Line returns the line that a field came from.
func (d *Draft) Line(f *fields.Field) int { return d.placeOf(f, "").Line }

// ValueAt records where one of a field's values stands, such as its pattern.
func (d *Draft) ValueAt(at document.Place, f *fields.Field, text string) {
	if text != "" {
		d.origins[origin{f, text}] = at
	}
}

// placeOf returns where a value of a field came from, or else the field or the nearest one above it.
func (d *Draft) placeOf(f *fields.Field, text string) document.Place {
	place := d.origins[origin{f, text}]
	if f != nil && text != "" { // the value may have been moved down to a subelement
		place = cmp.Or(place, d.origins[origin{f.Parent, text}])
	}
	for ; f != nil; f = f.Parent {
		place = cmp.Or(place, d.origins[origin{f, ""}])
	}
	return cmp.Or(place, d.line(1))
}

// Add is AddAt for a source that is one file.
func (d *Draft) Add(line int, parent, f *fields.Field) { d.AddAt(d.line(line), parent, f) }

// AddAt puts a field or subelement under its parent, or an attribute among its parent's attributes.
// With a nil parent it becomes a field of the profile, or an attribute used throughout.
func (d *Draft) AddAt(at document.Place, parent, f *fields.Field) {
	list := &d.Profile.Fields
	switch attribute := f.Kind == fields.KindAttribute; {
	case parent == nil && attribute:
		list = &d.Profile.Attributes
	case parent == nil:
		f.Kind = fields.KindField
	case attribute:
		list = &parent.Attributes
	default:
		f.Kind = fields.KindSubelement
		list = &parent.Subelements
	}
	f.Parent = parent
	*list = append(*list, f)
	d.origins[origin{f, ""}] = at
}

// ExampleAt gives a field one more example. With a nil field it is an example record.
func (d *Draft) ExampleAt(at document.Place, f *fields.Field, e fields.Example) {
	list := d.examples(f)
	*list = append(*list, e)
	d.ValueAt(at, f, e.XML+e.Value)
}

func (d *Draft) examples(f *fields.Field) *[]fields.Example {
	if f == nil {
		return &d.Profile.ExampleRecords
	}
	return &f.Examples
}

// AssignIDs gives each field its Parent and a dotted id that no sibling has. Finish calls it; call
// it earlier only to learn the ids.
func (d *Draft) AssignIDs() {
	assignIDs(nil, d.Profile.Attributes)
	assignIDs(nil, d.Profile.Fields)
}

func assignIDs(parent *fields.Field, siblings []*fields.Field) {
	taken := map[string]bool{}
	above := ""
	if parent != nil {
		above = parent.ID + "."
	}
	for _, f := range siblings {
		id := f.ID[strings.LastIndexByte(f.ID, '.')+1:]
		if !isID(id) {
			id = cmp.Or(fields.NewField(fields.KindField, cmp.Or(id, f.Name)).ID, "field")
		}
		reserved := parent == nil && id == "record" // the rules about a whole record have that id
		if f.Kind == fields.KindAttribute && (reserved || taken[id]) {
			id += "-attribute"
		} else if reserved {
			id += "-field"
		}
		f.Parent = parent
		f.ID = above + UniqueID(id, taken)
		assignIDs(f, f.Children())
	}
}

// UniqueID returns id, or else the first of id-2, id-3 and so on that is not taken, and takes it.
func UniqueID(id string, taken map[string]bool) string {
	free := id
	for n := 2; taken[free]; n++ {
		free = id + "-" + strconv.Itoa(n)
	}
	taken[free] = true
	return free
}
