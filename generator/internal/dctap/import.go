package dctap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/dictionary"
	"fieldguide/generator/internal/draft"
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
	all := slices.Concat(standardColumns, ownColumns)
	if i := slices.IndexFunc(all, func(c column) bool { return strings.ToLower(string(c)) == dictionary.Key(header) }); i >= 0 {
		return all[i], true
	}
	return "", false
}

// KnownHeader reports whether a header is one of DCTAP's, or of its table of prefixes.
func KnownHeader(header string) bool {
	_, ok := columnOf(header)
	return ok || slices.Contains([]string{"prefix", "namespace"}, dictionary.Key(header))
}

// Recognize reports whether a table is DCTAP, which needs only the column propertyID.
func Recognize(t dictionary.Table) bool { return find(t, string(propertyID)) >= 0 }

func find(t dictionary.Table, header string) int {
	return slices.IndexFunc(t.Header.Cells, func(cell string) bool { return dictionary.Key(cell) == dictionary.Key(header) })
}

// shape is the rows that share a shapeID.
type shape struct {
	id, label string
	line      int
	notes     []string // of rows that name no property
	rows      []dictionary.Row
	used      bool
}

type reader struct {
	dictionary.Table
	d        *draft.Draft
	columns  map[column]int
	strange  []int // the columns that are not DCTAP's
	shapes   []*shape
	prefixes map[string]string // those that the file declares
	exported bool              // Export wrote the file, so notes are Markdown and nothing needs guessing
	reported map[int]bool      // by line, since a shape may be read many times
	count    int
}

func (r *reader) cell(row dictionary.Row, c column) string {
	if i, ok := r.columns[c]; ok {
		return row.Cell(i)
	}
	return ""
}

// Import adds the fields of a table that Recognize accepts. prefixes are tables that IsPrefixTable accepts.
func Import(d *draft.Draft, t dictionary.Table, prefixes []dictionary.Table) {
	r := &reader{Table: t, d: d, columns: map[column]int{}, prefixes: readPrefixes(prefixes), reported: map[int]bool{}}
	for i, header := range slices.Backward(t.Header.Cells) {
		if c, ok := columnOf(header); ok {
			r.columns[c] = i
		}
	}
	_, r.exported = r.columns[fieldKind]
	r.strange = t.Unknown(d, func(i int) bool {
		c, ok := columnOf(t.Header.Cell(i))
		return ok && r.columns[c] == i
	}, headerHint)
	r.gather()
	if len(r.shapes) == 0 {
		return
	}
	root := r.root()
	r.describeRecord(root)
	d.Profile.Title, d.Profile.Introduction = root.label, strings.Join(root.notes, "\n\n")
	r.expand(root, nil, nil)
	for _, unreferenced := range []bool{true, false} { // the second time, shapes that only use each other
		for _, s := range r.shapes {
			if !s.used && (!unreferenced || !r.isReferenced(s)) {
				r.addUnused(s)
			}
		}
	}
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

// gather sorts the rows into shapes. A blank shapeID is that of the row above.
func (r *reader) gather() {
	var s *shape
	for _, row := range r.Rows {
		if len(row.Filled()) == 0 || slices.Equal(row.Filled(), r.Header.Filled()) {
			continue
		}
		if id := r.cell(row, shapeID); id != "" || s == nil {
			i := slices.IndexFunc(r.shapes, func(s *shape) bool { return s.id == id })
			if i < 0 {
				i, r.shapes = len(r.shapes), append(r.shapes, &shape{id: id, line: row.Line})
			}
			s = r.shapes[i]
		}
		s.label = cmp.Or(s.label, strings.Join(strings.Fields(r.cell(row, shapeLabel)), " "))
		if r.cell(row, propertyID) != "" {
			s.rows = append(s.rows, row)
			continue
		}
		rest := dictionary.Row{Line: row.Line, Cells: slices.Clone(row.Cells)}
		for _, c := range []column{shapeID, shapeLabel, note} {
			if r.cell(row, c) != "" {
				rest.Cells[r.columns[c]] = ""
			}
		}
		if len(rest.Filled()) > 0 {
			r.KeepRow(r.d, row, nil, "This row has no propertyID.")
		} else if text := r.cell(row, note); text != "" {
			s.notes = append(s.notes, draft.Escape(text))
		}
	}
}

func (r *reader) shape(id string) *shape {
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		if i := slices.IndexFunc(r.shapes, func(s *shape) bool { return same(s.id, id) }); i >= 0 {
			return r.shapes[i]
		}
	}
	return nil
}

// valueShapes returns the ids in a row's valueShape, which are alternatives.
func (r *reader) valueShapes(row dictionary.Row) []string {
	if cell := r.cell(row, valueShape); cell != "" && r.shape(cell) != nil {
		return []string{cell}
	}
	return words(r.cell(row, valueShape))
}

func words(cell string) []string {
	return slices.DeleteFunc(strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(" \t\n,;|", r) }),
		func(word string) bool { return strings.EqualFold(word, "or") })
}

func (r *reader) uses(s, target *shape) bool {
	return s != target && slices.ContainsFunc(s.rows, func(row dictionary.Row) bool {
		return slices.ContainsFunc(r.valueShapes(row), func(id string) bool { return r.shape(id) == target })
	})
}

func (r *reader) isReferenced(target *shape) bool {
	return slices.ContainsFunc(r.shapes, func(s *shape) bool { return r.uses(s, target) })
}

// root returns the record's shape: the first, unless it is only a part of one that nothing uses.
func (r *reader) root() *shape {
	first := r.shapes[max(0, slices.IndexFunc(r.shapes, func(s *shape) bool { return len(s.rows) > 0 }))]
	for _, s := range r.shapes {
		if r.uses(s, first) && !r.isReferenced(s) {
			return s
		}
	}
	return first
}

func (r *reader) addUnused(s *shape) {
	f := fields.NewField(fields.KindField, cmp.Or(s.label, s.id, "Unnamed shape"))
	f.Group, f.Comment, f.Notes, f.Accept = "Other shapes", "The shape "+s.id+", which no valueShape leads to.", s.notes, []string{"never-checked"}
	r.d.Add(s.line, nil, f)
	r.d.Warn(s.line, f, fmt.Sprintf(`No valueShape leads from the record to the shape "%s".`, s.id),
		"It is documented as a field without a path. Give it a path to have it checked.")
	r.expand(s, f, nil)
}

// expand adds a shape's properties below a field, or with nil to the record. within is the shapes that led here.
func (r *reader) expand(s *shape, owner *fields.Field, within []*shape) {
	s.used, within = true, append(slices.Clip(within), s)
	var outline dictionary.Outline
	same := map[[2]string]*fields.Field{}
	for _, row := range s.rows {
		before := len(r.d.Problems)
		key := [2]string{r.cell(row, propertyID), r.cell(row, propertyLabel)}
		f := same[key]
		if f != nil && !r.exported {
			r.addAlternative(row, f)
		} else {
			f = r.addProperty(row, owner, &outline)
			r.describe(row, f)
			same[key] = f
		}
		nested := r.shapesBelow(row, f, within)
		if r.reported[row.Line] {
			r.d.Problems = r.d.Problems[:before]
		}
		r.reported[row.Line] = len(r.d.Problems) > before || r.reported[row.Line]
		for _, below := range nested {
			f.Notes = append(f.Notes, below.notes...)
			if !r.exported {
				f.Comment = strings.TrimSpace(f.Comment + "\nFrom the shape " + strings.TrimSuffix(below.id+": "+below.label, ": "))
			}
			r.expand(below, f, within)
		}
		if len(nested) > 1 {
			uniteAlternatives(f)
		}
	}
}

// shapesBelow returns the shapes of a row that can become its field's subelements, and reports the rest.
func (r *reader) shapesBelow(row dictionary.Row, f *fields.Field, within []*shape) []*shape {
	var found []*shape
	for _, id := range r.valueShapes(row) {
		keep := func(why string) { r.d.Keep(row.Line, f, "valueShape: "+draft.Escape(id), why) }
		switch s := r.shape(id); {
		case s == nil:
			var ids []string
			for _, other := range r.shapes {
				ids = append(ids, other.id)
			}
			why := fmt.Sprintf(`There is no shape "%s".`, id)
			if near, ok := suggest.Nearest(id, ids); ok {
				why += " " + suggest.DidYouMean(near)
			} else if i := slices.IndexFunc(ids, func(other string) bool { return strings.HasPrefix(other, id) }); i >= 0 {
				why += " " + suggest.DidYouMean(ids[i])
			}
			keep(why)
		case slices.Contains(within, s):
			keep(fmt.Sprintf(`The shape "%s" is used inside itself, and a profile cannot nest without end. It is not checked at this depth.`, id))
		case depth(f) >= maxDepth || r.count > maxFields:
			keep(fmt.Sprintf(`The shape "%s" is not written out here, since the profile would grow too large.`, id))
		default:
			found = append(found, s)
		}
	}
	if len(found) > 1 {
		r.d.Keep(row.Line, f, r.Labelled(row, r.columns[valueShape]), "Its value may have one of several shapes. Their properties are listed together, and none is required.")
	}
	return found
}

func depth(f *fields.Field) int {
	if f.Parent == nil {
		return 0
	}
	return 1 + depth(f.Parent)
}

// uniteAlternatives loosens the parts of several shapes, so that a value of any one of them passes.
func uniteAlternatives(f *fields.Field) {
	parts := f.Children()
	for _, part := range parts {
		if part.Obligation == fields.Required {
			part.Obligation = fields.RequiredIfApplicable
		}
		for _, other := range parts {
			if other != part && slices.Equal(other.Paths, part.Paths) && (part.Paths != nil || part.Name == other.Name) {
				part.Repeatable = part.Repeatable || other.Repeatable
				part.Constraint = either(part.Constraint, other.Constraint)
				part.Accept = []string{"same-path"}
			}
		}
	}
}

func (r *reader) addProperty(row dictionary.Row, owner *fields.Field, outline *dictionary.Outline) *fields.Field {
	r.count++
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
	if kind := slices.Index(kindNames, kindName); kind < 0 {
		above, rest := outline.Parent(paths)
		owner = cmp.Or(above, owner)
		f = dictionary.NewField(name, owner, rest)
		outline.Add(f, paths)
	} else if f = dictionary.NewField(name, nil, paths); fields.Kind(kind) == fields.KindAttribute && owner != nil {
		own := f.Paths
		f = fields.NewField(fields.KindAttribute, cmp.Or(name, strings.TrimLeft(id, "./@")))
		if len(own) > 0 {
			f.Paths = own
		}
	}
	f.ID = cmp.Or(r.cell(row, fieldID), f.ID)
	r.d.Add(row.Line, owner, f)
	if paths == nil && !pathless {
		r.d.Keep(row.Line, f, "propertyID: "+draft.Code(id), fmt.Sprintf(`"%s" cannot be the name of an XML element, so the field is not looked for in XML.`, id))
	}
	for _, path := range paths {
		r.declare(row.Line, f, path)
	}
	return f
}
