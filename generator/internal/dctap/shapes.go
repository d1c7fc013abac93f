package dctap

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/suggest"
)

// A table is a flat list of shapes that refer to each other by valueShape, and a profile is a tree.
// This file finds the shapes and the one at the top. Import then writes each out wherever it is used.

// shape is the rows that share a shapeID.
type shape struct {
	id, label string
	line      int
	notes     []string // of rows that name no property
	rows      []Row
	used      bool
}

func (s *shape) title() string {
	if s.label == "" {
		return s.id
	}
	return s.id + ": " + s.label
}

// gather sorts the rows into shapes. A blank shapeID is that of the row above.
func (r *reader) gather() {
	var s *shape
	for _, row := range r.Rows {
		if r.IsFiller(row) {
			continue
		}
		if id := r.cell(row, shapeID); id != "" || s == nil {
			s = r.openShape(id, row.Line)
		}
		s.label = cmp.Or(s.label, strings.Join(strings.Fields(r.cell(row, shapeLabel)), " "))
		switch {
		case r.cell(row, propertyID) != "":
			s.rows = append(s.rows, row)
		case !r.onlyDescribesShape(row):
			r.KeepRow(r.d, row, nil, "This row has no propertyID.")
		case r.cell(row, note) != "":
			s.notes = append(s.notes, document.Escape(r.cell(row, note)))
		}
	}
}

// openShape returns the shape with exactly this id, and starts it if there is none.
func (r *reader) openShape(id string, line int) *shape {
	for _, s := range r.shapes {
		if s.id == id {
			return s
		}
	}
	s := &shape{id: id, line: line}
	r.shapes = append(r.shapes, s)
	return s
}

// onlyDescribesShape reports whether a row has nothing but a shape's id, its label and a note.
func (r *reader) onlyDescribesShape(row Row) bool {
	ofShape := 0
	for _, c := range []column{shapeID, shapeLabel, note} {
		if r.cell(row, c) != "" {
			ofShape++
		}
	}
	return len(row.Filled()) == ofShape
}

// shape returns the shape with an id, or else the first that has it in another letter case, or nil.
func (r *reader) shape(id string) *shape {
	var otherCase *shape
	for _, s := range r.shapes {
		if s.id == id {
			return s
		}
		if otherCase == nil && strings.EqualFold(s.id, id) {
			otherCase = s
		}
	}
	return otherCase
}

// noSuchShape says that an id is unknown, and which may be meant.
func (r *reader) noSuchShape(id string) string {
	var ids []string
	for _, s := range r.shapes {
		ids = append(ids, s.id)
	}
	message := fmt.Sprintf(`There is no shape "%s".`, id)
	if near, ok := suggest.Nearest(id, ids); ok {
		return message + " " + suggest.DidYouMean(near)
	}
	for _, other := range ids {
		if strings.HasPrefix(other, id) { // author for authorShape
			return message + " " + suggest.DidYouMean(other)
		}
	}
	return message
}

// valueShapes returns the ids in a row's valueShape, which are alternatives.
func (r *reader) valueShapes(row Row) []string {
	cell := r.cell(row, valueShape)
	if cell != "" && r.shape(cell) != nil { // one id can have spaces in it
		return []string{cell}
	}
	return words(cell)
}

// uses reports whether a row of s refers to another shape, target.
func (r *reader) uses(s, target *shape) bool {
	if s == target {
		return false
	}
	for _, row := range s.rows {
		for _, id := range r.valueShapes(row) {
			if r.shape(id) == target {
				return true
			}
		}
	}
	return false
}

func (r *reader) isReferenced(target *shape) bool {
	return slices.ContainsFunc(r.shapes, func(s *shape) bool { return r.uses(s, target) })
}

// root returns the record's shape: the first with a property, unless it is only a part of one that nothing uses.
func (r *reader) root() *shape {
	first := r.shapes[0]
	if i := slices.IndexFunc(r.shapes, func(s *shape) bool { return len(s.rows) > 0 }); i >= 0 {
		first = r.shapes[i]
	}
	for _, s := range r.shapes {
		if r.uses(s, first) && !r.isReferenced(s) {
			return s
		}
	}
	return first
}
