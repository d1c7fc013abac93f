// Package dictionary drafts a profile from a data dictionary: a table with a row for each field,
// under whatever headers its authors chose. It also holds what any such table needs, DCTAP included:
// paths, the nesting that they imply, and the standard that they belong to.
package dictionary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Import adds the fields of tables that Recognize accepts. Several worksheets become groups.
func Import(d *draft.Draft, tables []Table) {
	var layouts []layout
	for _, t := range tables {
		layouts = append(layouts, layOut(t))
	}
	chooseStandard(d, layouts)
	for _, l := range layouts {
		r := reader{layout: l, d: d}
		before := len(d.Problems)
		if len(tables) > 1 {
			r.group = l.Worksheet
		}
		r.read()
		for i := before; i < len(d.Problems) && len(tables) > 1; i++ {
			d.Problems[i].Message = fmt.Sprintf(`Worksheet "%s": %s`, l.Worksheet, d.Problems[i].Message)
		}
	}
}

func chooseStandard(d *draft.Draft, layouts []layout) {
	var paths []fieldpath.Path
	stated := ""
	for _, l := range layouts {
		switch header := Key(l.Header.Cell(l.column(path))); {
		case strings.HasPrefix(header, "mods"):
			stated = "mods"
		case strings.HasPrefix(header, "dc") || strings.HasPrefix(header, "dublin"):
			stated = "dc"
		}
		for _, row := range l.Rows {
			if cell := l.cell(row, path); !isNothing(cell) && cell[0] != '@' {
				paths = append(paths, parseWritten(cell)...)
			}
		}
	}
	switch standard := cmp.Or(stated, StandardOf(paths)); {
	case standard != "":
		d.SetStandard(standard)
	case len(paths) > 0:
		root := paths[0][0].Local
		if len(paths) == 1 || root == "" || slices.ContainsFunc(paths, func(p fieldpath.Path) bool { return p[0].Local != root || p[0].Prefix != "" }) {
			root = "record"
		}
		GuessRecord(d, layouts[0].Header.Line, root)
	}
}

// reader reads the rows of one table.
type reader struct {
	layout
	d       *draft.Draft
	outline Outline
	strange []int // the columns that are not understood
	group   string
	earlier []entry
}

// entry is a row that has become a field.
type entry struct {
	field   *fields.Field
	written string           // its name or path in the table
	paths   []fieldpath.Path // from the record
	indent  int
}

func (r *reader) read() {
	r.strange = r.Unknown(r.d, func(i int) bool { return i < len(r.roles) && r.roles[i] != unknown }, nearHeader)
	for i, row := range r.Rows {
		switch filled := row.Filled(); {
		case len(filled) == 0 || slices.Equal(filled, r.Header.Filled()):
		case r.isHeading(i):
			r.group = strings.TrimRight(oneLine(filled[0]), ":")
		default:
			r.group = cmp.Or(oneLine(r.cell(row, group)), r.group)
			r.readRow(row)
		}
	}
}

// isHeading reports whether a row is a lone cell above the fields of its group.
func (r *reader) isHeading(i int) bool {
	row := r.Rows[i]
	filled := row.Filled()
	if len(filled) != 1 || isMarkedUp(filled[0]) || len(filled[0]) > 80 {
		return false
	}
	if r.cell(row, group) != "" {
		return true
	}
	next := slices.IndexFunc(r.Rows[i+1:], func(row Row) bool { return len(row.Filled()) > 0 })
	if next < 0 || row.Cell(0) == "" && r.cell(row, name) == "" {
		return false
	}
	below := r.Rows[i+1+next]
	isParent := strings.EqualFold(r.cell(below, parent), filled[0]) || strings.HasPrefix(r.cell(below, name), filled[0]+":") ||
		r.cell(below, name)+r.cell(below, path) == "" || strings.HasPrefix(r.cell(below, name), "@")
	if isParent || len(below.Filled()) == 1 {
		return false
	}
	if r.cell(row, name) != "" && !r.has(path) && !headingWords().MatchString(filled[0]) {
		r.d.Warn(row.Line, nil, fmt.Sprintf(`"%s" is alone in its row, so it is taken for the heading of a group.`, filled[0]),
			"If it is a field, fill in another of its cells and import again.")
	}
	return true
}

var (
	headingWords = lazy.Regexp(`(?i:\b(?:fields|elements|metadata|information))$|:$|^[^\p{Ll}]{5,}$`)
	indentation  = lazy.Regexp(`^[\s\x{a0}>•↳└─–—-]*`)
)

func isNothing(cell string) bool {
	return slices.Contains([]string{"", "na", "none", "notmapped", "notapplicable"}, Key(cell)) && cell != "."
}

// paths reads a cell of paths. ok is false if it holds something else.
func (r *reader) paths(cell string) (paths []fieldpath.Path, ok bool) {
	if isNothing(cell) {
		return nil, true
	}
	p := r.d.Profile
	if term := dublinCoreName(Key(strings.TrimPrefix(strings.TrimPrefix(cell, "dc:"), "DC:"))); p.Standard == "dc" && term != "" && cell[0] != '@' {
		cell = term
	}
	for _, path := range parseWritten(cell) {
		paths = append(paths, Relative(p, path))
	}
	return paths, paths != nil
}

func (r *reader) readRow(row Row) {
	e := entry{written: r.cell(row, name)}
	if i := r.column(name); e.written != "" {
		indent := indentation().FindString(row.Cells[i])
		if bare := (Row{Cells: []string{row.Cells[i][len(indent):]}}).Cell(0); bare != "" && indent != " " { // one space is a slip
			e.written, e.indent = bare, len([]rune(indent))
		}
	}
	var understood bool
	e.paths, understood = r.paths(r.cell(row, path))
	f := r.place(row, &e)
	if f == nil && len(r.earlier) == 0 {
		r.KeepRow(r.d, row, nil, "This row names no field.")
		return
	} else if f == nil {
		r.KeepRow(r.d, row, r.earlier[len(r.earlier)-1].field, "A row below this field names no field of its own.")
		return
	}
	if cell := r.cell(row, path); !understood {
		r.d.Keep(row.Line, f, r.Heading(r.column(path))+": "+draft.Code(cell),
			fmt.Sprintf(`"%s" is not a path such as titleInfo/title, so the field is not looked for in XML.`, oneLine(cell)))
	}
	r.describe(row, f)
}

// place adds the field that a row is about, and returns nil if it names none.
func (r *reader) place(row Row, e *entry) *fields.Field {
	part, attr := r.cell(row, subelement), r.cell(row, attribute)
	if isNothing(part) {
		part = ""
	}
	if !isAttributeName(attr) {
		attr = ""
	}
	if e.written == "" && e.paths == nil && !isNothing(r.cell(row, path)) {
		e.written = r.cell(row, path)
	}
	if part+attr == "" {
		if e.written == "" && e.paths == nil {
			return nil
		}
		return r.add(row, r.parentOf(row, e), *e)
	}
	return r.descend(row, e, part, attr)
}

// descend follows the columns Element, Subelement and Attribute down to what a row is about.
func (r *reader) descend(row Row, e *entry, part, attr string) *fields.Field {
	named := e.written != "" || e.paths != nil
	if len(e.paths) == 1 && attr != "" {
		if last := len(e.paths[0]) - 1; last > 0 && e.paths[0][last:].Attribute() == strings.TrimPrefix(attr, "@") {
			e.paths[0] = e.paths[0][:last]
		}
	}
	leadsInto := func(above []fieldpath.Path) bool {
		return part != "" && len(above) == 1 && allBelow(e.paths, above[0]) != nil
	}
	above := r.latest(func(other entry) bool {
		if named {
			return other.field.Parent == nil && other.written == e.written &&
				(e.paths == nil || fmt.Sprint(other.paths) == fmt.Sprint(e.paths) || leadsInto(other.paths))
		}
		return other.field.Parent == nil || part == "" && other.field.Kind != fields.KindAttribute
	})
	if above == nil && !named {
		return nil
	}
	if above == nil && part == "" { // a field, with its attribute beside it
		f := r.add(row, r.parentOf(row, e), *e)
		r.add(row, f, entry{written: attr, paths: ParseXPath("@" + strings.TrimPrefix(attr, "@"))})
		return f
	}
	var own []fieldpath.Path // a path that is the part's, not the element's
	if above != nil && leadsInto(r.pathsOf(above)) {
		own = e.paths
	} else if len(e.paths) == 1 && len(e.paths[0]) > 1 && part != "" && Key(e.paths[0].FieldName()) == Key(part) {
		own, e.paths = []fieldpath.Path{e.paths[0][len(e.paths[0])-1:]}, []fieldpath.Path{e.paths[0][:len(e.paths[0])-1]}
	}
	if above == nil {
		above = r.add(row, nil, *e)
	}
	if part != "" {
		found := r.latest(func(other entry) bool { return attr != "" && other.field.Parent == above && other.written == part })
		if found == nil {
			sub := entry{written: part, paths: own}
			if own == nil && len(above.Paths) > 0 && (part[0] >= 'a' || part[0] == '<') {
				sub.paths, _ = r.paths(part)
			}
			found = r.add(row, above, sub)
		}
		above = found
	}
	if attr != "" {
		return r.add(row, above, entry{written: attr, paths: ParseXPath("@" + strings.TrimPrefix(attr, "@"))})
	}
	return above
}

func isAttributeName(cell string) bool {
	return !isNothing(cell) && xmltree.IsNCName(strings.Replace(strings.TrimPrefix(cell, "@"), ":", "", 1))
}

func (r *reader) latest(is func(entry) bool) *fields.Field {
	for _, e := range slices.Backward(r.earlier) {
		if is(e) {
			return e.field
		}
	}
	return nil
}

func (r *reader) named(name string) *fields.Field {
	return r.latest(func(e entry) bool {
		return e.field.Kind != fields.KindAttribute && (strings.EqualFold(e.field.Name, name) || strings.EqualFold(e.written, name) ||
			len(e.paths) == 1 && e.paths[0].String() == name)
	})
}

// parentOf finds the earlier field that a row is a part of, by anything but a longer path.
func (r *reader) parentOf(row Row, e *entry) *fields.Field {
	if e.paths == nil && strings.HasPrefix(e.written, "@") && isAttributeName(e.written) {
		e.paths = ParseXPath(e.written)
	}
	if stated := r.cell(row, parent); !isNothing(stated) {
		if above := r.named(stated); above != nil {
			return above
		}
		r.d.Warn(row.Line, nil, fmt.Sprintf(`The parent "%s" is in no earlier row.`, stated), "It is added as a field without a path. Describe it there.")
		return r.add(row, nil, entry{written: stated})
	}
	if before, after, found := strings.Cut(e.written, ": "); found && r.named(before) != nil && r.fits(r.named(before), e.paths) {
		e.written = strings.TrimSpace(after)
		if e.paths == nil && strings.HasPrefix(e.written, "@") {
			e.paths = ParseXPath(e.written)
		}
		return r.named(before)
	}
	if e.indent > 0 {
		above := r.latest(func(other entry) bool {
			return other.indent < e.indent && other.field.Kind != fields.KindAttribute && (other.indent > 0 || other.field.Parent == nil)
		})
		if above != nil && r.fits(above, e.paths) {
			return above
		}
	}
	if len(e.paths) == 1 && e.paths[0].Attribute() != "" {
		return r.latest(func(other entry) bool { return other.field.Kind != fields.KindAttribute })
	}
	return nil
}

// fits reports whether paths can lie in a field: they continue its own, or are one step that the record does not have.
func (r *reader) fits(above *fields.Field, paths []fieldpath.Path) bool {
	own := r.pathsOf(above)
	return paths == nil || len(own) == 1 && allBelow(paths, own[0]) != nil ||
		len(own) > 0 && (paths[0].Attribute() != "" || r.d.Profile.Standard != "dc" && !slices.Contains(modsElements, paths[0][0].Local))
}

func (r *reader) pathsOf(f *fields.Field) []fieldpath.Path {
	return r.earlier[slices.IndexFunc(r.earlier, func(e entry) bool { return e.field == f })].paths
}

// add puts an entry under a parent, or with nil under whichever field its path continues.
func (r *reader) add(row Row, above *fields.Field, e entry) *fields.Field {
	paths := e.paths
	if above == nil {
		above, paths = r.outline.Parent(paths)
	} else if own := r.pathsOf(above); len(own) == 1 && allBelow(paths, own[0]) != nil {
		paths = allBelow(paths, own[0])
	} else if e.paths = nil; len(own) == 1 {
		for _, path := range paths {
			e.paths = append(e.paths, slices.Concat(own[0], path))
		}
	}
	name := e.written
	if len(paths) == 1 && paths[0][0].Axis != xpath.Attribute && strings.Trim(name, "<>") == paths[0].String() && r.cell(row, subelement) == name {
		name = ""
	}
	f := NewField(name, above, paths)
	if above == nil {
		f.Group = r.group
	}
	r.d.Add(row.Line, above, f)
	r.outline.Add(f, e.paths)
	e.field = f
	r.earlier = append(r.earlier, e)
	return f
}
