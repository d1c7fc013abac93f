// Package draft holds a profile while it is being made from a guide, a table or records. It keeps
// what was not understood, says so at its line in the source, and fixes what would stop a build.
package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
)

// Draft is a profile in the making.
type Draft struct {
	Profile  *fields.Profile
	Problems fields.Problems // warnings, positioned in the source file
	// Lines is the source's text, if it has any, for warnings to quote.
	Lines []string

	file    string
	origins map[origin]int
}

// origin is a field, or with a text one of its paths or examples.
type origin struct {
	field *fields.Field
	text  string
}

// Leftovers is the title of the page that holds what belongs to no field.
const Leftovers = "Left over from the import"

// New starts a draft of a MODS profile from the named source.
func New(file string) *Draft {
	d := &Draft{Profile: &fields.Profile{Separator: "|"}, file: file, origins: map[origin]int{}}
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

// At records the line that a field came from.
func (d *Draft) At(f *fields.Field, line int) { d.origins[origin{f, ""}] = line }

// Line returns the line that a field came from, or else the nearest field above it, or else 1.
func (d *Draft) Line(f *fields.Field) int {
	for ; f != nil; f = f.Parent {
		if line := d.origins[origin{f, ""}]; line > 0 {
			return line
		}
	}
	return 1
}

// TextAt records the line of one of a field's values, such as its pattern, where that is not the field's.
func (d *Draft) TextAt(f *fields.Field, text string, line int) {
	if text != "" {
		d.origins[origin{f, text}] = line
	}
}

func (d *Draft) lineOf(f *fields.Field, text string) int {
	line := d.origins[origin{f, text}]
	if f != nil { // the value may have been moved down to a subelement
		line = cmp.Or(line, d.origins[origin{f.Parent, text}])
	}
	return cmp.Or(line, d.Line(f))
}

// Add puts a field or subelement under its parent, or an attribute among its parent's attributes.
// With a nil parent it becomes a field of the profile, or an attribute used throughout.
func (d *Draft) Add(line int, parent, f *fields.Field) {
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
	d.At(f, line)
}

// Path gives a field one more path, which has a line of its own.
func (d *Draft) Path(line int, f *fields.Field, path string) {
	f.Paths = append(f.Paths, fields.XPath{Source: path})
	d.TextAt(f, path, line)
}

// Example gives a field one more example, which has a line of its own. With a nil field it is an example record.
func (d *Draft) Example(line int, f *fields.Field, e fields.Example) {
	list := d.examples(f)
	*list = append(*list, e)
	d.TextAt(f, e.XML+e.Value, line)
}

func (d *Draft) examples(f *fields.Field) *[]fields.Example {
	if f == nil {
		return &d.Profile.ExampleRecords
	}
	return &f.Examples
}

// Warn reports something about a line of the source. A field's name goes before the message.
func (d *Draft) Warn(line int, f *fields.Field, message, hint string) {
	p := fields.Problem{Position: fields.Position{File: d.file, Line: max(line, 1), Column: 1},
		Severity: fields.Warning, Code: "import", Message: message, Hint: hint}
	if p.Line <= len(d.Lines) {
		p.Source = d.Lines[p.Line-1]
		p.Column += len(p.Source) - len(strings.TrimLeft(p.Source, " \t"))
	}
	if f != nil {
		p.Field = f.ID
	}
	for ; f != nil; f = f.Parent {
		p.Message = f.Name + ": " + p.Message
	}
	d.Problems = append(d.Problems, p)
}

// Keep saves what was not understood as a note on a field, or with nil on the page of leftovers,
// and reports it. text is Markdown, so plain text needs Escape; why is a sentence.
func (d *Draft) Keep(line int, f *fields.Field, text, why string) {
	if f != nil {
		f.Notes = append(f.Notes, text)
		d.Warn(line, f, why, "It is kept as a note.")
		return
	}
	pages := &d.Profile.Pages
	if i := slices.IndexFunc(*pages, func(p fields.Page) bool { return p.Title == Leftovers }); i >= 0 {
		(*pages)[i].Text += "\n\n" + text
	} else {
		*pages = append(*pages, fields.Page{Title: Leftovers, Text: text, After: true})
	}
	d.Warn(line, nil, why, fmt.Sprintf(`It is kept on the page "%s".`, Leftovers))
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
