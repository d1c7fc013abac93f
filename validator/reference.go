package validator

// This file checks that a value is one that another field has in some record of the run. The checker
// notes each value of a target, and makes a finding ready for each reference. The finding is dropped
// once its value is known, and reported if the run ends without that.

import (
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// fieldValue is a value, composed, of the field with an index. The members of this and of reference
// are exported for encoding/gob.
type fieldValue struct {
	Field int
	Value string
}

// reference is a value that is wanted, and what to report if no record has it.
type reference struct {
	Wanted  fieldValue
	Finding Finding
}

func newFieldValue(f *field, value string) fieldValue {
	return fieldValue{f.index, strings.Clone(unitext.Compose(value))}
}

func (c *checker) noteTargets(f *field, n *xmltree.Node) {
	for value := range f.values(n) {
		c.result.targets = append(c.result.targets, newFieldValue(f, value))
	}
}

func (c *checker) noteReferences(r *rule, context *field, n *xmltree.Node) {
	if c.off[r.ID] {
		return
	}
	for value := range context.values(n) {
		if c.isDebris(value) {
			continue
		}
		f := r.finding(c.result, int(n.Line), int(n.Column)).about(value)
		if c.isRow() {
			c.row.place(&f)
		}
		c.result.references = append(c.result.references, reference{newFieldValue(r.target, value), f})
	}
}

// mostComparisons bounds the work on suggestions, each of which looks at every value of its target.
const mostComparisons = 2_000_000

// targets holds the values that references may have, and nothing else of their records.
type targets struct {
	fields      []*field
	known       map[fieldValue]bool
	byField     map[int][]string
	nearest     map[fieldValue]string // "" where no value is near
	comparisons int
}

func (v *Validator) newTargets() *targets {
	return &targets{fields: v.fields, known: map[fieldValue]bool{}, byField: map[int][]string{}, nearest: map[fieldValue]string{}}
}

// learn takes in a result's values, and leaves it only the references that are still open.
func (t *targets) learn(result *Result) {
	for _, target := range result.targets {
		if !t.known[target] {
			t.known[target] = true
			t.byField[target.Field] = append(t.byField[target.Field], target.Value)
		}
	}
	var open []reference
	for _, r := range result.references {
		if !t.known[r.Wanted] {
			open = append(open, r)
		}
	}
	result.references = open
}

// check reports a result's references that lead nowhere. Every result must have been learnt.
func (t *targets) check(result *Result) {
	before := len(result.Findings)
	for _, r := range result.references {
		if t.known[r.Wanted] || t.cannotKnow(r) {
			continue
		}
		f := r.Finding
		near := t.nearestTo(r.Wanted)
		if near != "" {
			f.Hint = strings.TrimSpace(suggest.DidYouMean(near) + " " + f.Hint)
		}
		result.Findings = append(result.Findings, f)
	}
	if len(result.Findings) > before {
		sortFindings(result.Findings)
	}
}

// cannotKnow reports whether XML refers to a field that only spreadsheets carry, and none gave a value.
func (t *targets) cannotKnow(r reference) bool {
	target := r.Wanted.Field
	return r.Finding.Cell == "" && !t.fields[target].inXML && len(t.byField[target]) == 0
}

func (t *targets) nearestTo(wanted fieldValue) string {
	near, ok := t.nearest[wanted]
	if ok || t.comparisons > mostComparisons || len(wanted.Value) > longestValue {
		return near
	}
	choices := t.byField[wanted.Field]
	t.comparisons += len(choices)
	near, ok = suggest.Nearest(wanted.Value, choices)
	if !ok {
		near = ""
	}
	t.nearest[wanted] = near
	return near
}
