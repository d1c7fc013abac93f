package compose

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// labels pairs the values of a list with their labels, for a write_as with {label}.
type labels struct {
	byValue map[string]string // by the value in lower case
	byLabel map[string]string // by each name in a label, in lower case
}

// newLabels takes a label to be one or more names, as in "Spanish; Castilian". The first is written.
func newLabels(list map[string]string) *labels {
	l := &labels{byValue: map[string]string{}, byLabel: map[string]string{}}
	for _, value := range slices.Sorted(maps.Keys(list)) {
		names := strings.Split(list[value], "; ")
		l.byValue[strings.ToLower(value)] = names[0]
		for _, name := range append(names, list[value]) {
			key := strings.ToLower(name)
			l.byLabel[key] = cmp.Or(l.byLabel[key], value)
		}
	}
	return l
}

// read returns the value and the label that a cell stands for. A cataloguer may type either, and a
// label stays as it was typed. The label is "" for what is not in the list.
func (l *labels) read(cell string) (value, label string) {
	key := strings.ToLower(cell)
	if label, ok := l.byValue[key]; ok {
		return cell, label
	}
	if value, ok := l.byLabel[key]; ok {
		return value, cell
	}
	return cell, ""
}
