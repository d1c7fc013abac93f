package infer

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
)

// separators may separate the values in a cell. Rows are counted by each, and one is chosen at the end.
var separators = [...]string{usualSeparator, ";"}

const usualSeparator = "|"

// rowSurvey sums up the rows of spreadsheets.
type rowSurvey struct {
	usage
	columns  []*column
	byHeader map[string]*column
}

// column sums up the cells under one header, however often the header is repeated.
type column struct {
	header string
	by     [len(separators)]reading
}

// reading is a column as one separator splits it.
type reading struct {
	usage
	values values
	keys   keys
	piece  values // only for an example, if every cell has several values

	lists, shared int               // cells with several values, and values that two different cells have
	cellOf        map[string]string // the first cell of each short value; "" once it has counted as shared
}

// column returns the column of a header, or nil if it has no name or there is no room for it.
func (s *rowSurvey) column(header string) *column {
	key := sheet.FoldHeader(header)
	if s.byHeader[key] == nil && key != "" && len(s.columns) < mostFields && len(header) <= longestName {
		c := &column{header: strings.Clone(header)}
		for i := range c.by {
			c.by[i] = reading{values: newValues("", key), keys: newKeys(key), cellOf: map[string]string{}}
		}
		if s.byHeader == nil {
			s.byHeader = map[string]*column{}
		}
		s.byHeader[strings.Clone(key)] = c
		s.columns = append(s.columns, c)
	}
	return s.byHeader[key]
}

func (r *reading) add(cell string, values []string, row int) {
	if len(values) > 1 && !strings.Contains(cell, " ; ") { // which is punctuation, as in "1 map ; 45 cm"
		r.lists++
	}
	alone := len(values) == 1
	for _, value := range values {
		r.see(row, row)
		if sheet.IsDebris(value) {
			continue
		}
		r.values.add(value)
		r.keys.add(value, row)
		if alone { // a piece of a sentence would be a poor example
			r.values.offer(value)
		} else if len(value) <= longestValue {
			r.piece.offer(value)
		}
		r.remember(value, cell, alone)
	}
}

// remember counts a value as shared when it comes back in a different cell.
func (r *reading) remember(value, cell string, alone bool) {
	const mostRemembered, longestCell = 200, 400
	if len(value) > longestValue || len(cell) > longestCell {
		return
	}
	room := mostRemembered
	if alone {
		room /= 2 // the other half is kept for the values of lists
	}
	first, known := r.cellOf[value]
	switch {
	case !known && len(r.cellOf) < room:
		r.cellOf[strings.Clone(value)] = strings.Clone(cell)
	case first != "" && first != cell:
		r.cellOf[strings.Clone(value)] = ""
		r.shared++
	}
}

// separator returns the index of the one that the most columns support: they have lists, whose
// values come back in other cells.
func (s *rowSurvey) separator() int {
	var evidence [len(separators)]int
	for _, c := range s.columns {
		for i, r := range c.by {
			// A bar is never punctuation, so it needs no such proof.
			proven := separators[i] == usualSeparator || r.shared > 1
			if r.lists >= fewRecords && proven {
				evidence[i] += r.lists
			}
		}
	}
	return slices.Index(evidence[:], slices.Max(evidence[:]))
}

func (s *rowSurvey) fill(p *fields.Profile) {
	chosen := s.separator()
	p.Standard = ""
	p.Record = fields.Record{}
	p.Separator = separators[chosen]
	if p.Separator != usualSeparator {
		p.Comment += fmt.Sprintf("\nCells seem to separate their values with \"%s\". If they do not, remove \"sheet\" below.", p.Separator)
	}
	names, ids := map[string]bool{}, map[string]bool{}
	for key := range s.byHeader { // a header must not lead to another column's field
		names[key], ids[key] = true, true
	}
	var readings []*reading
	for _, c := range s.columns {
		key, r := sheet.FoldHeader(c.header), &c.by[chosen]
		f := fields.NewField(fields.KindField, c.header)
		if name := nameOfHeader(c.header); sheet.FoldHeader(name) == key {
			f.Name = name
		} else if !names[sheet.FoldHeader(name)] {
			names[sheet.FoldHeader(name)] = true
			f.Name = name
			f.Columns = []string{c.header}
		}
		f.ID = fields.NewField(f.Kind, f.Name).ID
		if f.ID == "" || f.ID == "record" { // the rules about a whole record have that id
			f.ID = draft.UniqueID("column", ids)
		} else if f.ID != key {
			f.ID = draft.UniqueID(f.ID, ids)
		}
		r.describe(f, s.usage, "row")
		if r.most > 1 { // a separator of its own would replace the one that its cells have
			r.values.forgetPieces()
		}
		r.values.constrain(f, r.records)
		r.piece.exemplify(f)
		r.values.exemplify(f) // a whole cell, if there is one, replaces the piece
		p.Fields = append(p.Fields, f)
		readings = append(readings, r)
	}
	addReferences(readings, p.Fields)
}

// nameOfHeader makes words of a header that was written for a program, such as field_resource_type.
func nameOfHeader(header string) string {
	if !xmltree.IsNCName(header) || strings.Contains(header, ".") {
		return header
	}
	if rest, ok := strings.CutPrefix(header, "field_"); ok && rest != "" {
		return fieldpath.FieldName(rest)
	}
	return fieldpath.FieldName(header)
}
