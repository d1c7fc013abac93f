// How plain conditions, bounds and the names of other fields are written as YAML.

package fields

import (
	"cmp"
	"strconv"

	"gopkg.in/yaml.v3"
)

func whenYAML(when XPath, container *Field) *yaml.Node {
	conditions := listYAML(when.Conditions(), func(c Condition) *yaml.Node { return conditionYAML(c, container) })
	switch len(conditions.Content) {
	case 0:
		return textYAML(when.Source)
	case 1:
		return conditions.Content[0]
	}
	return conditions
}

func conditionYAML(c Condition, container *Field) *yaml.Node {
	t := newTable()
	t.Style = yaml.FlowStyle
	field := reference(c.Field, container)
	switch {
	case len(c.Values) == 0 && c.Negated:
		t.text("lacks", field)
	case len(c.Values) == 0:
		t.text("has", field)
	case c.Negated:
		t.text("field", field)
		t.texts("is_not", c.Values)
	default:
		t.text("field", field)
		t.texts("is", c.Values)
	}
	return t.Node
}

// reference returns a word by which the reader finds a field again from within a container.
func reference(f, container *Field) string {
	if f == nil {
		return ""
	}
	id := cmp.Or(f.ID, f.ownID())
	if f.Parent != nil {
		return id
	}
	// A part of the container with the same id would be found first, though not by the field's name.
	for ; container != nil; container = container.Parent {
		if len(called(id, withoutNil(container.Children()))) > 0 {
			return f.Name
		}
	}
	return id
}

func (t yamlTable) bounds(f *Field) {
	t.count("at_least", f.AtLeast)
	t.count("at_most", f.AtMost)
	t.text("minimum", f.Minimum)
	t.text("maximum", f.Maximum)
	if f.NeverSplit {
		t.text("separator", noSeparator)
	} else {
		t.text("separator", f.Separator)
	}
}

func (t yamlTable) count(key string, count int) {
	if count != 0 {
		t.text(key, strconv.Itoa(count))
	}
}

// clearShared leaves a key empty where an attribute lacks what it would otherwise take from the one
// used throughout.
func (t yamlTable) clearShared(f *Field) {
	if f.Shared == nil {
		return
	}
	for _, key := range append(keyNames(boundKeys), "when", "refers_to", "supplied_by", "formerly") {
		if f.Shared.Place.Has(key) && !t.has(key) {
			t.emptyText(key)
		}
	}
}

func (t yamlTable) has(key string) bool {
	for i := 0; i < len(t.Content); i += 2 { // keys and values take turns
		if t.Content[i].Value == key {
			return true
		}
	}
	return false
}
