package decompose

// Trial trips: cells are composed into a record, to see what a sheet with them would give back.

import (
	"bytes"
	"slices"
	"strings"

	"fieldguide/internal/compose"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// maxComposers bounds memory where nearly every record has another set of columns.
const maxComposers = 256

// compose returns the record that cells stand for. It is valid until the next call.
func (t *Table) compose(cells []*cell) *xmltree.Node {
	var key strings.Builder
	columns := make([]compose.Column, len(cells))
	row := make([][]string, len(cells))
	for i, c := range cells {
		key.WriteString(c.key())
		columns[i] = compose.Column{Field: c.field.index, Numbers: c.numbers}
		row[i] = c.slots
	}
	composer := t.composers[key.String()]
	if composer == nil {
		if len(t.composers) == maxComposers {
			clear(t.composers)
		}
		composer = t.plan.Layout(columns).NewComposer()
		t.composers[key.String()] = composer
	}
	// A value that compose cannot write is missed when the records are compared.
	record, _ := composer.Compose(1, row)
	return record
}

// stepsToValue writes a value for a field, and returns the names of the elements that lead from
// the field's own element down to it.
func (t *Table) stepsToValue(f *field) []string {
	const marker = "a trial value"
	trial := &cell{place: place{f, make([]int, len(f.lineage))}, slots: []string{marker}}
	var steps []string
	walk(t.selectAll(t.top, t.compose([]*cell{trial}), false), func(o *occurrence) {
		if o.Field != f.index {
			return
		}
		for _, text := range textsForCell(o.node, nil) {
			if text.Data != marker || steps != nil {
				continue
			}
			for e := text.Parent; e != o.node; e = e.Parent {
				steps = slices.Insert(steps, 0, e.Local)
			}
		}
	})
	return steps
}

// try compares a record with what its occurrences give back.
func (t *Table) try(record *xmltree.Node, found []*occurrence) *comparison {
	cells := t.numberedCells(found)
	return compare(record, t.compose(cells), cells)
}

// settle returns the occurrences that need a cell, and what a trip with them changes. What a path,
// write_as or a fixed value writes anyway needs none, so the first trip is made without attributes,
// and only those that do not come back get their value again.
func (t *Table) settle(record *xmltree.Node, found []*occurrence) ([]*occurrence, *comparison) {
	withheld := map[*xmltree.Node]string{}
	walk(found, func(o *occurrence) {
		if o.isAttribute() {
			withheld[o.node] = o.Value
			o.Value = ""
		}
	})
	found, result := t.dropDoubles(record, found)

	// One attribute's cell can keep another from being written, as with keyDate, hence the loop.
	for {
		restored := false
		walk(found, func(o *occurrence) {
			if o.Value != "" || withheld[o.node] == "" {
				return
			}
			f := t.fields[o.Field]
			isExpected := f.inTemplate && f.Fixed != ""
			if isExpected || !result.kept[o.node] {
				o.Value = withheld[o.node]
				restored = true
			}
		})
		if !restored {
			return without(found, (*occurrence).isEmpty), result
		}
		result = t.try(record, found)
	}
}

// dropDoubles leaves out the elements that are written along with another value, such as the
// name of a language beside its code.
func (t *Table) dropDoubles(record *xmltree.Node, found []*occurrence) ([]*occurrence, *comparison) {
	result := t.try(record, found)
	// Of a code and its label, either of which writes both, the code is the one to keep.
	var others, codes []*occurrence
	walk(found, func(o *occurrence) {
		if !result.surplus[o.Value] {
			return
		}
		if _, ok := t.fields[o.Field].Labels[o.Value]; ok {
			codes = append(codes, o)
		} else {
			others = append(others, o)
		}
	})
	for _, double := range slices.Concat(others, codes) {
		if !result.surplus[double.Value] {
			continue
		}
		fewer := without(found, func(o *occurrence) bool { return o.node == double.node && o.Field == double.Field })
		trial := t.try(record, fewer)
		if trial.keepsAll(double) {
			found = fewer
			result = trial
		}
	}
	return found, result
}

// deepenFor numbers as many levels of a top field's columns as its occurrences in one record need.
func (t *Table) deepenFor(group []*occurrence) {
	depth := &t.depths[group[0].Field]
	if *depth == everyLevel {
		return
	}
	if !isNested(group) {
		if len(group) > 1 && t.fields[group[0].Field].NeverSplit {
			*depth = everyLevel
		}
		return
	}
	want := xmlwrite.AppendElement(nil, t.compose(t.numberedCells(group)), 0)
	for ; *depth <= height(group); *depth++ {
		cells, ok := spread(t.fields, group, *depth)
		if ok && bytes.Equal(xmlwrite.AppendElement(nil, t.compose(cells), 0), want) {
			return
		}
	}
	*depth = everyLevel
}

// isNested reports whether the occurrences of a top field have both parts and repeats. Only then
// can cells be read in more than one way.
func isNested(group []*occurrence) bool {
	hasParts := false
	repeats := len(group) > 1
	walk(group, func(o *occurrence) {
		hasParts = hasParts || len(o.Parts) > 0
		repeats = repeats || len(byField(o.Parts)) < len(o.Parts)
	})
	return hasParts && repeats
}

// height returns how many levels of occurrences there are.
func height(found []*occurrence) int {
	most := 0
	for _, o := range found {
		most = max(most, 1+height(o.Parts))
	}
	return most
}
