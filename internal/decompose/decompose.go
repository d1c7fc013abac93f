// Package decompose turns records into the rows of a spreadsheet. It is the inverse of compose.
//
// A record is first read into occurrences of its fields (find.go). How those are written is not
// worked out a second time here: they are handed to compose (trip.go), and the result is compared
// with the record (compare.go). That shows which values need no cell because they are written
// anyway, whether plain columns can show the nesting, and what the sheet loses.
//
// The columns are known only after the last record, so Add returns each row in a form that can be
// put aside, and a Layout turns it into cells later (layout.go).
package decompose

import (
	"encoding/json"
	"fmt"

	"fieldguide/internal/compose"
	"fieldguide/internal/header"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Table gathers the columns that records need, and what they lose. It keeps no record, and is
// not safe for concurrent use.
type Table struct {
	fields    []*field
	top       []*field // those without a parent
	headers   *header.Index
	separator string

	plan      *compose.Plan
	composers map[string]*compose.Composer // by their columns
	evaluator xpath.Evaluator

	places map[string]place // where any record has a value, by key
	depths []int            // for each top field, how many of its levels are numbered
	losses map[Loss]int     // the keys have no Count
}

// New returns an empty table. The headers are those of the description's fields, in the same
// order. The fields in template get a column even if no record has a value for them.
func New(d compose.Description, headers *header.Index, separator string, template []int) (*Table, error) {
	fields, err := compileFields(d)
	if err != nil {
		return nil, err
	}
	t := &Table{
		fields:    fields,
		headers:   headers,
		separator: separator,
		plan:      compose.NewPlan(d),
		composers: map[string]*compose.Composer{},
		places:    map[string]place{},
		depths:    make([]int, len(fields)),
		losses:    map[Loss]int{},
	}
	for _, f := range fields {
		if f.parent == nil {
			t.top = append(t.top, f)
		}
	}
	for _, index := range template {
		fields[index].inTemplate = true
	}
	for _, problem := range t.plan.Problems() {
		fields[problem.Field].unwritable = problem.Unwritable
	}
	for _, f := range fields {
		if f.WriteAs != "" && f.isContainer() && t.plan.HoldsValue(f.index) {
			f.toValue = t.stepsToValue(f)
		}
	}
	return t, nil
}

// Row is a record's values before they have columns. It has no line break, so rows can be kept
// as the lines of a file.
type Row []byte

// Add returns the row for a record, and notes what it needs and loses. The record is not kept.
func (t *Table) Add(record *xmltree.Node) Row {
	found, differences := t.settle(record, t.find(record))
	for _, loss := range differences.losses {
		t.losses[loss]++
	}
	for _, group := range byField(found) {
		t.deepenFor(group)
	}
	for _, c := range t.numberedCells(found) {
		t.places[c.key()] = c.place
	}
	row, err := json.Marshal(found)
	if err != nil {
		panic(fmt.Sprintf("an occurrence has only numbers and text, yet: %v", err))
	}
	return row
}
