// Package dictionary drafts a profile from a data dictionary: a table with a row for each field,
// under whatever headers its authors chose. It also holds what any such table needs, DCTAP included:
// paths, the nesting that they imply, and the standard that they belong to.
package dictionary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

// Import adds the fields of tables that Recognize accepts. Several worksheets become groups.
func Import(d *draft.Draft, tables []Table) {
	var layouts []layout
	for _, t := range tables {
		layouts = append(layouts, layOut(t))
	}
	chooseStandard(d, layouts)
	if len(layouts) == 1 {
		r := reader{layout: layouts[0], d: d}
		r.read()
		return
	}
	for _, l := range layouts {
		before := len(d.Problems)
		r := reader{layout: l, d: d, group: l.Worksheet}
		r.read()
		for i := before; i < len(d.Problems); i++ {
			d.Problems[i].Message = fmt.Sprintf(`Worksheet "%s": %s`, l.Worksheet, d.Problems[i].Message)
		}
	}
}

// chooseStandard goes by the header of the paths, such as MODS Element, or else by the paths themselves.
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
		GuessRecord(d, layouts[0].Header.Line, cmp.Or(commonRoot(paths), "record"))
	}
}

// commonRoot returns the element without a prefix at which several paths all start, or "".
func commonRoot(paths []fieldpath.Path) string {
	if len(paths) < 2 {
		return ""
	}
	root := paths[0][0].Local
	for _, path := range paths {
		if path[0].Local != root || path[0].Prefix != "" {
			return ""
		}
	}
	return root
}

// reader reads the rows of one table.
type reader struct {
	layout
	d       *draft.Draft
	outline Outline
	unknown []int // the columns that are not understood
	group   string
	earlier []entry
}

func (r *reader) read() {
	r.unknown = r.Unknown(r.d, func(i int) bool { return i < len(r.roles) && r.roles[i] != unknown }, nearHeader)
	for i, row := range r.Rows {
		if r.IsFiller(row) {
			continue
		}
		if r.isHeading(i) {
			r.startGroup(row)
			continue
		}
		r.group = cmp.Or(oneLine(r.cell(row, group)), r.group)
		r.readRow(row)
	}
}

// isHeading reports whether a row is a lone cell above the fields of its group.
func (r *reader) isHeading(i int) bool {
	const longestHeading = 80
	row := r.Rows[i]
	filled := row.Filled()
	if len(filled) != 1 || isMarkedUp(filled[0]) || len(filled[0]) > longestHeading {
		return false
	}
	if r.cell(row, group) != "" {
		return true
	}
	if row.Cell(0) == "" && r.cell(row, name) == "" { // it continues the row above
		return false
	}
	for _, below := range r.Rows[i+1:] {
		if n := len(below.Filled()); n > 0 {
			return n > 1 && !r.isPartOf(below, filled[0])
		}
	}
	return false
}

// isPartOf reports whether a row describes a part of the field just above it, which has this name.
func (r *reader) isPartOf(row Row, above string) bool {
	own := r.cell(row, name)
	unnamed := own == "" && r.cell(row, path) == ""
	namesParent := strings.EqualFold(r.cell(row, parent), above) || strings.HasPrefix(own, above+":")
	return unnamed || namesParent || strings.HasPrefix(own, "@")
}

func (r *reader) startGroup(row Row) {
	heading := row.Filled()[0]
	r.group = strings.TrimRight(oneLine(heading), ":")
	couldBeField := r.cell(row, name) != "" && !r.has(path) && !headingWords().MatchString(heading)
	if couldBeField {
		r.d.Warn(row.Line, nil, fmt.Sprintf(`"%s" is alone in its row, so it is taken for the heading of a group.`, heading),
			"If it is a field, fill in another of its cells and import again.")
	}
}

var (
	headingWords = lazy.Regexp(`(?i:\b(?:fields|elements|metadata|information))$|:$|^[^\p{Ll}]{5,}$`)
	indentation  = lazy.Regexp(`^[\s\x{a0}>•↳└─–—-]*`)
)

// isNothing reports whether a cell is blank or says that there is nothing. "." is the path to the record itself.
func isNothing(cell string) bool {
	return slices.Contains([]string{"", "na", "none", "notmapped", "notapplicable"}, Key(cell)) && cell != "."
}

// paths reads a cell of paths. ok is false if it holds something else.
func (r *reader) paths(cell string) (paths []fieldpath.Path, ok bool) {
	if isNothing(cell) {
		return nil, true
	}
	p := r.d.Profile
	if p.Standard == "dc" && !strings.HasPrefix(cell, "@") { // "Is Part Of" is dcterms:isPartOf
		words := strings.TrimPrefix(strings.TrimPrefix(cell, "dc:"), "DC:")
		cell = cmp.Or(dublinCoreName(Key(words)), cell)
	}
	for _, path := range parseWritten(cell) {
		paths = append(paths, Relative(p, path))
	}
	return paths, paths != nil
}

func (r *reader) readRow(row Row) {
	written, indent := r.nameAndIndent(row)
	paths, understood := r.paths(r.cell(row, path))
	f := r.place(row, entry{written: written, paths: paths, indent: indent})
	if f == nil && len(r.earlier) == 0 {
		r.KeepRow(r.d, row, nil, "This row names no field.")
		return
	}
	if f == nil {
		r.KeepRow(r.d, row, r.earlier[len(r.earlier)-1].field, "A row below this field names no field of its own.")
		return
	}
	if !understood {
		cell := r.cell(row, path)
		r.d.Keep(row.Line, f, r.Heading(r.column(path))+": "+draft.Code(cell),
			fmt.Sprintf(`"%s" is not a path such as titleInfo/title, so the field is not looked for in XML.`, oneLine(cell)))
	}
	r.describe(row, f)
}

// nameAndIndent returns a row's name without the spaces or marks that indent it, and how many those are.
func (r *reader) nameAndIndent(row Row) (written string, indent int) {
	written = r.cell(row, name)
	if written == "" {
		return "", 0
	}
	raw := row.Cells[r.column(name)]
	marks := indentation().FindString(raw)
	bare := tidy(raw[len(marks):])
	if bare == "" || marks == " " { // one space is a slip
		return written, 0
	}
	return bare, utf8.RuneCountInString(marks)
}
