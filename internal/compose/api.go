// Package compose makes the record that a row of values stands for.
package compose

import "fieldguide/internal/xmltree"

// Plan says how each field is written. It is safe for concurrent use.
type Plan struct{}

// NewPlan never fails: a field that cannot be written is among Problems, and its values are losses.
func NewPlan(d Description) *Plan { return &Plan{} }

// Problem is why a field cannot be written, or would not be found again.
type Problem struct {
	Field         int
	Unwritable    bool   // nothing is written; otherwise its path does not find what is
	Message, Hint string // full sentences, which do not name the field
}

// Problems tries each field with a value, and returns at most one problem for each.
func (p *Plan) Problems() []Problem { return nil }

// Collection returns what stands before and after the records of a collection.
func (p *Plan) Collection() (start, end string) { return "", "" }

// Column is what a column's header names.
type Column struct {
	Field int // negative if it names none
	// Numbers has an occurrence number, from 1, for each level from the top field down to Field.
	// It is 0, or left off the end, where the header gives none. Repeated headers need no numbers.
	Numbers []int
}

// Layout is a plan for the columns of one sheet. It is safe for concurrent use.
type Layout struct{}

// Layout prepares for rows with these columns.
func (p *Plan) Layout(columns []Column) *Layout { return &Layout{} }

// Unknown returns the attributes that have neither a column nor a fixed value.
func (l *Layout) Unknown() []int { return nil }

// Composer makes records, one at a time. Use one for each goroutine.
type Composer struct{}

// NewComposer returns a composer of the layout's rows.
func (l *Layout) NewComposer() *Composer { return &Composer{} }

// Loss is a value that is not in the record.
type Loss struct {
	Field         int
	Column        int // from 1
	Value         string
	Message, Hint string // full sentences, which do not name the field
}

// Compose returns the record for a row, in which cells[i] has the slots of column i, "" for an empty one.
// Each node's Line is line, and its Column counts from 1; the root's is 0.
// The nodes and the losses are valid until the next call.
func (c *Composer) Compose(line int, cells [][]string) (*xmltree.Node, []Loss) {
	return &xmltree.Node{Local: "record", Line: int32(line)}, nil
}
