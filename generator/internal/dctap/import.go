package dctap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/english"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/suggest"
)

// Shapes that use one another multiply when each use is written out, so there are limits.
const (
	maxDepth  = 16 // as for a profile
	maxFields = 3000
)

func columnOf(header string) (column, bool) {
	key := glossary.Compact(header)
	for _, c := range slices.Concat(standardColumns, ownColumns) {
		if strings.ToLower(string(c)) == key {
			return c, true
		}
	}
	return "", false
}

// KnownHeader reports whether a header is one of DCTAP's, or of its table of prefixes.
func KnownHeader(header string) bool {
	_, ok := columnOf(header)
	return ok || slices.Contains([]string{"prefix", "namespace"}, glossary.Compact(header))
}

// Recognize reports whether a table is DCTAP, which needs only the column propertyID.
func Recognize(t Table) bool { return find(t, string(propertyID)) >= 0 }

func find(t Table, header string) int {
	return slices.IndexFunc(t.Header.Cells, func(cell string) bool { return glossary.Compact(cell) == glossary.Compact(header) })
}

type reader struct {
	Table
	d         *draft.Draft
	columns   map[column]int
	unknown   []int // the columns that are not DCTAP's
	shapes    []*shape
	datatypes map[*fields.Field][]datatype // a value may fit any one of its field's
	prefixes  map[string]string            // those that the file declares
	exported  bool                         // Export wrote the file, so notes are Markdown and nothing needs guessing
	reported  map[int]bool                 // by line, since a shape may be read many times
	made      []fieldRow                   // each field, with its first row
	bounded   []inclusiveBound
}

func (r *reader) cell(row Row, c column) string {
	if i, ok := r.columns[c]; ok {
		return row.Cell(i)
	}
	return ""
}

// Import adds the fields of a table that Recognize accepts. prefixes are tables that IsPrefixTable accepts.
func Import(d *draft.Draft, t Table, prefixes []Table) {
	r := &reader{Table: t, d: d, columns: map[column]int{}, prefixes: readPrefixes(prefixes), reported: map[int]bool{}}
	r.datatypes = map[*fields.Field][]datatype{}
	r.readHeader()
	r.gather()
	if len(r.shapes) == 0 {
		return
	}
	root := r.root()
	r.describeRecord(root)
	d.Profile.Title = root.label
	d.Profile.Introduction = strings.Join(root.notes, "\n\n")
	r.expand(root, nil, nil)
	// Shapes that nothing refers to go first, and bring along those that they use.
	for _, s := range r.shapes {
		if !s.used && !r.isReferenced(s) {
			r.addUnused(s)
		}
	}
	// Any that are left only use each other.
	for _, s := range r.shapes {
		if !s.used {
			r.addUnused(s)
		}
	}
	r.addDatatypeRules()
	for _, bounded := range r.bounded {
		problemsBefore := len(r.d.Problems)
		r.addInclusiveBound(bounded)
		r.reportOnce(bounded.Row, problemsBefore)
	}
	r.addReferences()
}

func (r *reader) readHeader() {
	for i, header := range slices.Backward(r.Header.Cells) { // so that the first of two alike wins
		if c, ok := columnOf(header); ok {
			r.columns[c] = i
		}
	}
	_, r.exported = r.columns[fieldKind]
	understood := func(i int) bool {
		c, ok := columnOf(r.Header.Cell(i))
		return ok && r.columns[c] == i
	}
	r.unknown = r.Unknown(r.d, understood, headerHint)
}

func headerHint(header string) string {
	var names, within []string
	for _, c := range standardColumns {
		names = append(names, string(c))
		if strings.Contains(header, string(c)) {
			within = append(within, string(c))
		}
	}
	if len(within) > 1 {
		return fmt.Sprintf("It looks like the headers %s run together.", english.List(within, "and"))
	}
	if near, ok := suggest.Nearest(header, names); ok && within == nil {
		return suggest.DidYouMean(near)
	}
	return ""
}

// words splits a cell of alternatives, however they are separated.
func words(cell string) []string {
	all := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(" \t\n,;|", r) })
	return slices.DeleteFunc(all, func(word string) bool { return strings.EqualFold(word, "or") })
}

func (r *reader) addUnused(s *shape) {
	f := fields.NewField(fields.KindField, cmp.Or(s.label, s.id, "Unnamed shape"))
	f.Group = "Other shapes"
	f.Comment = "The shape " + s.id + ", which no valueShape leads to."
	f.Notes = s.notes
	f.Accept = []string{"never-checked"}
	r.d.Add(s.line, nil, f)
	r.d.Warn(s.line, f, fmt.Sprintf(`No valueShape leads from the record to the shape "%s".`, s.id),
		"It is documented as a field without a path. Give it a path to have it checked.")
	r.expand(s, f, nil)
}

// expand adds a shape's properties below a field, or with nil to the record. within is the shapes that led here.
func (r *reader) expand(s *shape, owner *fields.Field, within []*shape) {
	type property struct{ id, label string }
	s.used = true
	within = append(slices.Clip(within), s)
	var outline draft.Outline
	made := map[property]*fields.Field{}
	for _, row := range s.rows {
		problemsBefore := len(r.d.Problems)
		key := property{r.cell(row, propertyID), r.cell(row, propertyLabel)}
		f := made[key]
		switch {
		case f != nil && !r.exported:
			r.addAlternative(row, f)
		case f != nil && r.isInclusive(row) && r.cell(row, fieldKind) == "": // Export wrote the row for its bound alone
		default:
			f = r.addProperty(row, owner, &outline)
			r.describe(row, f)
			made[key] = f
			r.made = append(r.made, fieldRow{row, f})
		}
		if r.isInclusive(row) {
			kind := glossary.Compact(r.cell(row, valueConstraintType))
			r.bounded = append(r.bounded, inclusiveBound{fieldRow{row, f}, kind, r.cell(row, valueConstraint)})
		}
		nested := r.shapesBelow(row, f, within)
		r.reportOnce(row, problemsBefore)
		for _, below := range nested {
			f.Notes = append(f.Notes, below.notes...)
			if !r.exported {
				addComment(f, "From the shape "+below.title())
			}
			r.expand(below, f, within)
		}
		if len(nested) > 1 {
			r.uniteAlternatives(f)
		}
	}
}

// reportOnce takes back the problems that a row has just added, if an earlier use of its shape reported it.
func (r *reader) reportOnce(row Row, problemsBefore int) {
	if r.reported[row.Line] {
		r.d.Problems = r.d.Problems[:problemsBefore]
	} else if len(r.d.Problems) > problemsBefore {
		r.reported[row.Line] = true
	}
}

// shapesBelow returns the shapes of a row that can become its field's subelements, and reports the rest.
func (r *reader) shapesBelow(row Row, f *fields.Field, within []*shape) []*shape {
	var found []*shape
	for _, id := range r.valueShapes(row) {
		keep := func(why string) { r.d.Keep(row.Line, f, "valueShape: "+document.Escape(id), why) }
		switch s := r.shape(id); {
		case s == nil:
			keep(r.noSuchShape(id))
		case slices.Contains(within, s):
			keep(fmt.Sprintf(`The shape "%s" is used inside itself, and a profile cannot nest without end. It is not checked at this depth.`, id))
		case depth(f) >= maxDepth || len(r.made) > maxFields:
			keep(fmt.Sprintf(`The shape "%s" is not written out here, since the profile would grow too large.`, id))
		default:
			found = append(found, s)
		}
	}
	if len(found) > 1 {
		r.d.Keep(row.Line, f, r.Labelled(row, r.columns[valueShape]),
			"Its value may have one of several shapes. Their properties are listed together, and none is required.")
	}
	return found
}

func depth(f *fields.Field) int {
	if f.Parent == nil {
		return 0
	}
	return 1 + depth(f.Parent)
}

// addProperty makes the field that a row names, and puts it in its place.
func (r *reader) addProperty(row Row, owner *fields.Field, outline *draft.Outline) *fields.Field {
	id, name := r.cell(row, propertyID), r.cell(row, propertyLabel)
	kindName, pathless := strings.CutSuffix(strings.ToLower(r.cell(row, fieldKind)), withoutPath)
	var paths []fieldpath.Path
	if !pathless {
		paths = r.paths(id)
	}
	if paths == nil {
		name = cmp.Or(name, id)
	}
	var f *fields.Field
	switch {
	case !slices.Contains(kindNames, kindName): // the file does not say, so the paths show what is a part of what
		above, rest := outline.Parent(paths)
		owner = cmp.Or(above, owner)
		f = draft.NewField(name, owner, rest)
		outline.Add(f, paths)
	case kindName == kindNames[fields.KindAttribute] && owner != nil:
		f = fields.NewField(fields.KindAttribute, cmp.Or(name, strings.TrimLeft(id, "./@")))
		if paths != nil {
			f.Paths = draft.Sources(paths)
		}
	default:
		f = draft.NewField(name, nil, paths)
	}
	f.ID = cmp.Or(r.cell(row, fieldID), f.ID)
	r.d.Add(row.Line, owner, f)
	if paths == nil && !pathless {
		r.d.Keep(row.Line, f, "propertyID: "+document.CodeSpan(id),
			fmt.Sprintf(`"%s" cannot be the name of an XML element, so the field is not looked for in XML.`, id))
	}
	for _, path := range paths {
		r.declare(row.Line, f, path)
	}
	return f
}
