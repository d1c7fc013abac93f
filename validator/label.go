package validator

// A cell whose write_as has {label} may hold a code or its label. If it holds neither, the record
// gets a wrong code and no label. This file makes one finding of that, in the terms of what was typed.

import (
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

// writesLabel reports whether a value of the field is written together with its label.
func (f *field) writesLabel() bool {
	for ; f != nil; f = f.parent {
		if strings.Contains(f.WriteAs, "{label}") {
			return true
		}
	}
	return false
}

// hintFromLabels suggests the label that a value is nearest to, or returns "".
func (r *rule) hintFromLabels(value string) string {
	near, ok := suggest.Nearest(value, slices.Sorted(maps.Values(r.Labels)))
	if !ok {
		return ""
	}
	return suggest.DidYouMean(near)
}

// explainUnlabelled completes the finding of a list about such a cell, and notes the cell, so that
// no test reports the label that is lacking.
func (c *checker) explainUnlabelled(f *Finding, r *rule, hasSuggestion bool) {
	if !c.off[r.ID] {
		c.maker.unlabelled = append(c.maker.unlabelled, f.Column)
	}
	if hasSuggestion || len(f.Value) > longestValue {
		return
	}
	suggestion := r.hintFromLabels(f.Value)
	if suggestion != "" {
		f.Hint = suggestion
	}
}
