// How a child profile's nodes are laid over its parent's. A key of the child replaces the
// parent's, except that tables merge key by key and lists of fields, rules and pages item by item.
// Nodes can be shared through aliases, so each merge makes a copy and changes neither side.
//
// Throughout, base is the parent's node, own is the child's, and idPrefix is the dotted id of the
// field that they lie in, followed by a dot.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

// exclusiveKeys are groups of keys of which a table has only one. Whichever of a group the child
// gives, it replaces whichever the parent gave.
var exclusiveKeys = [][]string{{"values", "vocabulary", "file"}, {"text", "file"}}

// withoutReplaced drops the keys of a group from base, if own has one of them.
func withoutReplaced(base, own *node, group []string) *node {
	if slices.ContainsFunc(group, own.has) {
		return base.without(group...)
	}
	return base
}

// merge lays a table of the format's own keys over its parent's.
func (r *reader) merge(base, own *node, idPrefix string) *node {
	if base.kind != table || own.kind != table {
		return own
	}
	for _, group := range exclusiveKeys {
		base = withoutReplaced(base, own, group)
	}
	if own.has("path") { // the parent's "write_as" was made for the parent's path
		base = base.without("write_as")
	}
	if own.has("repeatable") && r.saysNo(own, "repeatable") { // which is the lower limit
		base = base.without("at_most")
	}
	merged := *own
	merged.entries = slices.Clone(own.entries)
	for i, e := range own.entries {
		if base.has(e.folded) {
			merged.entries[i].value = r.mergeValue(e.folded, base.get(e.folded), e.value, idPrefix)
		}
	}
	merged.entries = withDefaults(merged.entries, base.entries)
	return &merged
}

// mergeValue returns the value of a key that both profiles give.
func (r *reader) mergeValue(key string, base, own *node, idPrefix string) *node {
	switch key {
	case "fields", "subelements", "attributes", "rules", "pages":
		return r.mergeList(key, base, own, idPrefix)
	case "vocabularies", "namespaces", "labels", "mappings", "guidance":
		return r.mergeNamed(base, own)
	case "record", "sheet":
		if own.empty() {
			return base
		}
		return r.merge(base, own, "")
	}
	return own
}

// removes reports whether an entry says "remove: yes".
func (r *reader) removes(n *node) bool {
	r.key = "remove"
	return n.has("remove") && r.flag(n.get("remove"))
}

func (r *reader) saysNo(n *node, key string) bool {
	r.key = key
	return !r.flag(n.get(key))
}

// mergeNamed merges tables whose keys the author chooses, keeping the parent's order.
func (r *reader) mergeNamed(base, own *node) *node {
	if own.empty() || base.kind != table {
		return base
	}
	if own.kind != table {
		return own
	}
	merged := *own
	merged.entries = slices.Clone(base.entries)
	for _, e := range own.entries {
		// A key that the child gives twice is kept twice, to be reported later.
		i := slices.IndexFunc(merged.entries, func(other entry) bool {
			return other.key.text == e.key.text && other.key.file != e.key.file
		})
		switch {
		case i < 0:
			merged.entries = append(merged.entries, e)
		case e.value.empty() || r.removes(e.value):
			merged.entries = slices.Delete(merged.entries, i, i+1)
		default:
			e.value = r.merge(merged.entries[i].value, e.value, "")
			merged.entries[i] = e
		}
	}
	return &merged
}

// inheritedList finds the items of a parent's list by id or name.
type inheritedList struct {
	key          string // that the list stands under
	kind         Kind
	nameKey      string
	ids          []string // of each item
	byID, byName map[string]int
}

func newInheritedList(key string, items []*node) *inheritedList {
	l := &inheritedList{key: key, kind: KindField, nameKey: "name", byID: map[string]int{}, byName: map[string]int{}}
	switch key {
	case "attributes":
		l.kind = KindAttribute
	case "pages":
		l.nameKey = "title"
	}
	for i, item := range items {
		id := entryID(item, l.kind)
		l.ids = append(l.ids, id)
		l.byID[id] = i
		l.byName[l.nameOf(item)] = i
	}
	// Rules have no name and pages no id, and must not match each other by that.
	delete(l.byID, "")
	delete(l.byName, "")
	return l
}

func (l *inheritedList) nameOf(item *node) string {
	return strings.ToLower(strings.TrimPrefix(item.getText(l.nameKey), "@"))
}

// find returns the index of the item that one of the child's changes.
func (l *inheritedList) find(item *node) (i int, ok bool) {
	i, ok = l.byID[entryID(item, l.kind)]
	if !ok && !item.has("id") {
		i, ok = l.byName[l.nameOf(item)]
	}
	return i, ok
}

// mergeList merges lists item by item. The child's new items go at the end of their group.
func (r *reader) mergeList(key string, base, own *node, idPrefix string) *node {
	items := slices.Clone(base.each())
	inherited := newInheritedList(key, items)
	changed := map[int]bool{}
	var added []*node
	for _, item := range own.each() {
		i, ok := inherited.find(item)
		if !ok {
			if ok := r.checkNewItem(inherited, item); ok {
				added = append(added, item)
			}
			continue
		}
		id := inherited.ids[i]
		switch {
		case changed[i]:
			r.fail(item, "repeated-id", fmt.Sprintf(`"%s" is changed twice.`, id), "Put all its changes in one entry.")
		case r.removes(item):
			r.removed[idPrefix+id] = item
			items[i] = nil // dropped below, so that the indexes hold until then
		case key == "rules":
			items[i] = r.merge(withoutReplaced(items[i], item, ruleTests), item, "")
		case item.has("id"):
			items[i] = r.merge(items[i], item, idPrefix+id+".")
		default: // the name only picks the item, in whatever spelling, and does not rename it
			items[i] = r.merge(items[i], item.without(inherited.nameKey), idPrefix+id+".")
		}
		changed[i] = true
	}
	items = withoutNil(items)
	for _, item := range added {
		items = slices.Insert(items, endOfGroup(items, item.getText("group")), item)
	}
	return &node{kind: list, items: items, file: own.file, line: own.line, column: own.column}
}

// endOfGroup returns the index after the last item of a group, or else the end of the list.
func endOfGroup(items []*node, group string) int {
	if group != "" {
		for i, item := range slices.Backward(items) {
			if item.getText("group") == group {
				return i + 1
			}
		}
	}
	return len(items)
}

// checkNewItem looks at an item that matches none of the parent's, which may be a misspelled
// change rather than something new. It reports whether the item is to be added.
func (r *reader) checkNewItem(inherited *inheritedList, item *node) (ok bool) {
	id := entryID(item, inherited.kind)
	near, isNear := suggest.Nearest(id, inherited.ids)
	if item.kind != table || inherited.key == "pages" || id == "" {
		return true // there is no id to compare, and whatever else is wrong is reported on reading it
	}
	hasOnlyID := !item.has("name") && !item.has("message")
	if r.removes(item) || hasOnlyID {
		message := fmt.Sprintf(`The profile that this one extends has no "%s" here to change.`, id)
		r.fail(item, "unknown-field", message, suggest.Hint(id, inherited.ids))
		return false
	}
	described := inherited.key == "rules" || item.has("path") || item.has("definition")
	if isNear && !described {
		message := fmt.Sprintf(`"%s" is added as something new, since the profile that this one extends has nothing of that name.`, item.getText("name"))
		r.warn(item.position(), "near-name", message, suggest.DidYouMean(near)+" If it is new, give it a definition.")
	}
	return true
}
