// The keys of a field that limit how many values it has and how large they are, and that say what
// separates them.

package fields

import (
	"fmt"
	"strconv"
	"strings"

	"fieldguide/internal/valuetype"
)

const (
	noSeparator      = "none"
	orderedTypesHint = `Give the field a "type" such as date, edtf, integer or number.`
)

var boundKeys = []key[Field]{
	{"at_least", textShape, "The fewest values it may have, where it has any.", func(r *reader, f *Field, n *node) { f.AtLeast = r.count(n) }},
	{"at_most", textShape, "The most values it may have.", func(r *reader, f *Field, n *node) { f.AtMost = r.count(n) }},
	textKey("minimum", "The lowest number or earliest date it may have.", func(f *Field) *string { return &f.Minimum }),
	textKey("maximum", "The highest number or latest date it may have.", func(f *Field) *string { return &f.Maximum }),
	{"separator", textShape, "What separates several values in one element or cell; or none, and its cell is never split.", (*reader).separator},
}

func (r *reader) count(n *node) int {
	text := r.text(n)
	count, err := strconv.Atoi(text)
	if err == nil && count > 0 {
		return count
	}
	hint := "Write it in digits, such as 2. For no limit, leave the key out."
	if text == "0" && r.key == "at_most" {
		hint = `To forbid the field, write "obligation: prohibited".`
	}
	if n.kind == scalar {
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" takes a whole number from 1 up, not "%s".`, r.key, shorten(text)), hint)
	}
	return 0
}

func (r *reader) separator(f *Field, n *node) {
	text := r.text(n)
	if strings.EqualFold(text, noSeparator) {
		f.NeverSplit = true
	} else {
		f.Separator = text
	}
}

func (c Constraint) family() valuetype.Family { return valuetype.Named(c.Type).Family }
