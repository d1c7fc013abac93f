package fields

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// inherit returns a profile's keys laid over those of the profile that it extends, and that
// profile. It returns nil keys if the parent cannot be read. chain holds the files on the way here.
func (r *reader) inherit(root *node, chain []*source) (*node, *Profile) {
	n := root.get("extends")
	if r.key = "extends"; n == nil || r.text(n) == "" {
		return root, nil
	}
	s, data := r.locateParent(n, append(chain, root.file))
	if s == nil {
		return nil, nil
	}
	base := r.document(s, data)
	if base == nil {
		return nil, nil
	}
	base, grandparent := r.inherit(base, append(chain, root.file))
	if base == nil {
		return nil, nil
	}
	alone := newReader() // the parent's errors are met again, and reported, in the merged keys
	alone.removed = r.removed
	if alone.readProfile(base, grandparent); alone.profile == nil {
		r.problems = append(r.problems, alone.problems...)
		return nil, nil
	}
	return r.merge(without(base, "base_url", "extends"), root, ""), alone.profile
}

func (r *reader) locateParent(n *node, chain []*source) (*source, []byte) {
	name := strings.ReplaceAll(r.text(n), `\`, "/")
	ref := filepath.FromSlash(name)
	if !filepath.IsAbs(ref) {
		ref = filepath.Join(n.file.folder.path, ref)
	}
	s, data, err := locate(ref, name)
	if err != nil {
		r.fail(n, "file", "The profile to extend cannot be used: "+english.Sentence(err.Error()), "")
		return nil, nil
	}
	if s.folder.opened, s.inherited = n.file.folder.opened, true; !s.folder.builtin {
		*s.folder.opened = append(*s.folder.opened, s.name)
	}
	var names []string
	for _, earlier := range chain {
		if len(names) > 0 || sameFile(earlier.name, s.name) {
			names = append(names, earlier.name)
		}
	}
	switch {
	case len(names) > 0:
		r.fail(n, "loop", "These profiles extend each other in a loop: "+strings.Join(append(names, s.name), " extends ")+".", `Remove "extends" from the one that the others build on.`)
	case len(chain) >= maxChain:
		r.fail(n, "limit", fmt.Sprintf("More than %d profiles extend one another here.", maxChain), "Merge some of them.")
	default:
		return s, data
	}
	return nil, nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func without(n *node, keys ...string) *node {
	less := *n
	less.entries = slices.DeleteFunc(slices.Clone(n.entries), func(e entry) bool { return slices.Contains(keys, e.folded) })
	return &less
}

// rivals are keys of which a table has only one, so that a child's displaces its parent's.
var rivals = [][]string{{"values", "vocabulary", "file"}, {"text", "file"}}

var ruleRivals = []string{"assert", "any_of", "values", "vocabulary", "type", "pattern"}

// merge lays a table over its parent's, key by key. prefix is the dotted id of what it describes, and a dot.
func (r *reader) merge(base, own *node, prefix string, moreRivals ...string) *node {
	if base.kind != table || own.kind != table {
		return own
	}
	merged := *own
	merged.entries = slices.Clone(own.entries)
	for i, e := range own.entries {
		for _, group := range append(rivals[:len(rivals):len(rivals)], moreRivals) {
			if slices.Contains(group, e.folded) && !e.value.empty() {
				base = without(base, group...)
			}
		}
		inherited := base.get(e.folded)
		if inherited == nil {
			continue
		}
		switch e.folded {
		case "fields", "subelements", "attributes", "rules", "pages":
			merged.entries[i].value = r.mergeList(inherited, e.value, e.folded, prefix)
		case "record", "sheet":
			if merged.entries[i].value = inherited; !e.value.empty() {
				merged.entries[i].value = r.merge(inherited, e.value, "")
			}
		case "vocabularies", "namespaces", "labels", "mappings", "guidance":
			merged.entries[i].value = r.mergeNamed(inherited, e.value)
		}
	}
	merged.entries = underlay(merged.entries, base.entries)
	return &merged
}

// removes reports whether an entry says "remove: yes".
func (r *reader) removes(n *node) bool {
	r.key = "remove"
	return n.get("remove") != nil && r.flag(n.get("remove"))
}

func (r *reader) mergeNamed(base, own *node) *node {
	if own.empty() || base.kind != table {
		return base
	} else if own.kind != table {
		return own
	}
	merged := *own
	merged.entries = slices.Clone(base.entries)
	for _, e := range own.entries {
		switch i := slices.IndexFunc(merged.entries, func(b entry) bool { return b.key.text == e.key.text && b.key.file != e.key.file }); {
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

// mergeList merges the items of a list by id; the child's new ones go at the end of their group.
func (r *reader) mergeList(base, own *node, key, prefix string) *node {
	kind, nameKey := KindField, "name"
	switch key {
	case "attributes":
		kind = KindAttribute
	case "pages":
		nameKey = "title"
	}
	name := func(n *node) string { return strings.ToLower(strings.TrimPrefix(n.getText(nameKey), "@")) }
	items := slices.Clone(base.each())
	byID, byName := map[string]int{}, map[string]int{}
	var known []string
	for i, item := range items {
		byID[localID(item, kind)], byName[name(item)] = i, i
		known = append(known, localID(item, kind))
	}
	delete(byID, "")
	delete(byName, "")
	taken := map[int]bool{}
	var added []*node
	for _, item := range own.each() {
		id := localID(item, kind)
		i, found := byID[id]
		if !found && item.get("id") == nil {
			i, found = byName[name(item)]
		}
		switch {
		case !found || taken[i]:
			if found && item.kind == table {
				r.fail(item, "repeated-id", fmt.Sprintf(`"%s" is changed twice.`, known[i]), "Put all its changes in one entry.")
			} else if r.isNew(item, id, known, key) {
				added = append(added, item)
			}
			continue
		case r.removes(item):
			r.removed[prefix+known[i]], items[i] = item, nil
		case key == "rules":
			items[i] = r.merge(items[i], item, "", ruleRivals...)
		case item.get("id") == nil: // its name only picks the entry, in whatever spelling
			items[i] = r.merge(items[i], without(item, nameKey), prefix+known[i]+".")
		default:
			items[i] = r.merge(items[i], item, prefix+known[i]+".")
		}
		taken[i] = true
	}
	items = slices.DeleteFunc(items, func(n *node) bool { return n == nil })
	for _, item := range added {
		end := len(items)
		for i := end - 1; i >= 0 && item.getText("group") != ""; i-- {
			if items[i].getText("group") == item.getText("group") {
				end = i + 1
				break
			}
		}
		items = slices.Insert(items, end, item)
	}
	return &node{kind: list, items: items, file: own.file, line: own.line, column: own.column}
}

// isNew reports whether an entry that matches none of the parent's is meant as a new one.
func (r *reader) isNew(item *node, id string, known []string, key string) bool {
	near, isNear := suggest.Nearest(id, known)
	switch {
	case item.kind != table || key == "pages" || near == id:
	case r.removes(item) || item.get("name") == nil && item.get("message") == nil && id != "":
		r.fail(item, "unknown-field", fmt.Sprintf(`The profile that this one extends has no "%s" here to change.`, id), suggest.Hint(id, known))
		return false
	case isNear && key != "rules" && item.get("path") == nil && item.get("definition") == nil:
		r.report(Place{item}.Position(), Warning, "near-name", fmt.Sprintf(`"%s" is added as something new, since the profile that this one extends has nothing of that name.`, item.getText("name")),
			suggest.DidYouMean(near)+" If it is new, give it a definition.")
	}
	return true
}

// removeKey is met only where no merge has acted on it.
func removeKey[T any]() key[T] {
	return key[T]{"remove", flagShape, "Drop this entry of the profile that is extended.", func(r *reader, _ *T, n *node) {
		if r.flag(n) {
			r.fail(n, "conflict", "There is nothing inherited here to remove.", `Delete the entry, or name the profile that has it under "extends".`)
		}
	}}
}

// wasRemoved reports whether an inherited value names a field that a child profile has removed.
func (r *reader) wasRemoved(n *node, id string) bool { return n.file.inherited && r.removed[id] != nil }

// lintLoosening warns where a profile accepts records that its parent would refuse.
func (r *reader) lintLoosening() {
	p := r.profile
	for _, c := range Diff(p.Parent, p) {
		at := c.place
		if removal := r.removed[c.subject]; removal != nil {
			if at = (Place{removal}); slices.ContainsFunc(removal.get("accept").each(), func(n *node) bool { return suggest.Fold(n.text) == "loosens_parent" }) {
				continue
			}
		}
		if at.Position().inherited { // the cause is elsewhere, as in an attribute used throughout
			at = p.Place.Key("extends")
		}
		if c.Effect == Looser && !c.harmless {
			r.problems = append(r.problems, Problem{Position: at.Position(), Severity: Warning, Code: "loosens-parent", Field: c.Field,
				Message: fmt.Sprintf(`This is looser than "%s", so a record can pass here and fail there. %s`, p.Parent.Title, c.Text),
				Hint:    `If that is meant, add "accept: loosens-parent" to the field.`})
		}
	}
}
