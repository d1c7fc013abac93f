package decompose

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/sheet"
)

// Column is a column of the sheet. A field has several if they are numbered.
type Column struct {
	Field  int
	Header string
}

// Layout is the columns that can show every row of a table.
type Layout struct {
	Columns []Column

	fields    []*field
	depths    []int
	separator string
	positions map[string]int // in Columns, by the key of a place
}

// Layout returns the columns for the rows that have been added.
func (t *Table) Layout() *Layout {
	l := &Layout{fields: t.fields, depths: slices.Clone(t.depths), separator: t.separator, positions: map[string]int{}}
	needed := slices.Collect(maps.Values(t.places))
	for _, f := range t.fields {
		if f.inTemplate {
			needed = append(needed, place{f, slices.Repeat([]int{1}, len(f.lineage))})
		}
	}
	for i, p := range needed {
		needed[i] = l.columnOf(p)
	}
	slices.SortFunc(needed, comparePlaces)
	needed = slices.CompactFunc(needed, func(a, b place) bool { return comparePlaces(a, b) == 0 })

	for position, p := range needed {
		column := Column{Field: p.field.index, Header: t.headers.ForTemplate(p.field.index)}
		if slices.Max(p.numbers) > 0 {
			column.Header = t.headers.Numbered(p.field.index, p.numbers)
		}
		l.Columns = append(l.Columns, column)
		l.positions[p.key()] = position
	}
	return l
}

// columnOf takes from a value's place the numbers that its column does without.
func (l *Layout) columnOf(p place) place {
	depth := l.depths[p.field.lineage[0].index]
	numbers := make([]int, len(p.numbers))
	for level, f := range p.field.lineage {
		if f.isNumbered(depth) {
			numbers[level] = p.numbers[level]
		}
	}
	return place{p.field, numbers}
}

// join returns the text of a cell.
func (l *Layout) join(c *cell) string {
	switch {
	case c.field.NeverSplit:
		return c.slots[0] // spread has given it no more
	case c.field.CellSeparator != "": // within a node it separates values too, so it gets no backslash
		return strings.Join(c.slots, c.field.CellSeparator)
	}
	return sheet.Join(c.slots, l.separator)
}

// Cells returns a cell for each column. The row must have been added before the layout was made.
func (l *Layout) Cells(row Row) ([]string, error) {
	var found []*occurrence
	if err := json.Unmarshal(row, &found); err != nil {
		return nil, fmt.Errorf("a row that was put aside cannot be read again: %w", err)
	}
	texts := make([]string, len(l.Columns))
	for _, group := range byField(found) {
		top := l.fields[group[0].Field]
		cells, fits := spread(l.fields, group, l.depths[top.index])
		for _, c := range cells {
			position, ok := l.positions[c.key()]
			if !ok {
				fits = false
				break
			}
			texts[position] = l.join(c)
		}
		if !fits {
			return nil, fmt.Errorf("the sheet lacks a column for a value of %s", top.ID)
		}
	}
	return texts, nil
}
