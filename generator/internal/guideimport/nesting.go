package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/fieldpath"
)

// The outline nests what stands inside a field's section. A flat list shows what is a part of what
// in other ways: a row that names the parent, @type after its element, or a path that continues another.

// nest returns the nodes that stay at the top, with each path relative to its parent's.
func (im *importer) nest(top []*node) []*node {
	// A guide that sets subelements inside their fields means its other entries to be fields.
	isFlat := !im.built && !slices.ContainsFunc(top, (*node).hasSubelements)
	if !im.built {
		top = withoutNestedDublinCore(nestByName(top))
	}
	for _, n := range top {
		if !im.built { // its parts stand where they belong
			n.moveUpToSiblings()
		}
		im.shortenPaths(n, n.paths)
	}
	if im.terms && !im.built {
		top = withContainers(top)
	}
	if isFlat {
		top = nestByPath(top)
	}
	return top
}

func (n *node) hasSubelements() bool {
	return slices.ContainsFunc(n.parts, func(part *node) bool { return !part.attribute })
}

// nestByName puts each node under the earlier one that it names or, as an attribute, follows.
func nestByName(nodes []*node) []*node {
	var top, elements []*node
	for _, n := range nodes {
		parent := n.findParent(elements)
		if stated := n.says(glossary.Parent); parent == nil && stated != "" {
			parent = &node{name: stated, place: n.place, group: n.group}
			parent.warnLater(n.place, draft.Warning{
				Message: "This is named as a parent, but is not described before its parts.",
				Hint:    "It is added as a field without a path. Describe it there.",
			})
			top = append(top, parent)
			elements = append(elements, parent)
		}
		if parent == nil {
			top = append(top, n)
		} else {
			parent.parts = append(parent.parts, n)
		}
		if !n.isBareAttribute() {
			elements = append(elements, all([]*node{n})...)
			elements = slices.DeleteFunc(elements, (*node).isBareAttribute)
		}
	}
	return top
}

func (n *node) isBareAttribute() bool {
	if len(n.paths) == 1 {
		return n.paths[0].Attribute() != ""
	}
	return n.attribute
}

// findParent returns nil if none of the earlier elements is n's parent.
func (n *node) findParent(earlier []*node) *node {
	if stated := n.says(glossary.Parent); stated != "" {
		return latestNamed(earlier, stated)
	}
	if n.isBareAttribute() && len(earlier) > 0 {
		// Under another heading it is an attribute used throughout.
		if last := earlier[len(earlier)-1]; last.group == n.group || last.group == "" {
			return last
		}
	}
	return nil
}

func latestNamed(nodes []*node, name string) *node {
	for _, n := range slices.Backward(nodes) {
		hasPath := len(n.paths) == 1 && n.paths[0].String() == name
		if hasPath || strings.EqualFold(n.name, name) {
			return n
		}
	}
	return nil
}

// withoutNestedDublinCore lifts out of its parent each element of Dublin Core, which is flat. Guides
// list Date Created under Date all the same.
func withoutNestedDublinCore(nodes []*node) []*node {
	var flat []*node
	for _, n := range nodes {
		flat = append(flat, n)
		if !n.isDublinCore() {
			continue
		}
		var inside, beside []*node
		for _, part := range n.parts {
			if part.isDublinCore() {
				part.group = n.group
				beside = append(beside, part)
			} else {
				inside = append(inside, part)
			}
		}
		n.parts = inside
		flat = append(flat, withoutNestedDublinCore(beside)...)
	}
	return flat
}

func (n *node) isDublinCore() bool {
	return n.paths != nil && (n.paths[0][0].Prefix == "dc" || n.paths[0][0].Prefix == "dcterms")
}

// shortenPaths makes the paths of n's parts relative to n, which is at the given paths from the record.
func (im *importer) shortenPaths(n *node, full []fieldpath.Path) {
	var parts []*node
	for _, part := range n.parts {
		if inBrackets().MatchString(part.name) {
			n.waiting = append(n.waiting, unfilled(part))
			continue
		}
		part.paths = part.pathsFrom(slices.Concat(full, n.paths))
		if part.namedByPath && len(part.paths) == 1 && isSelf(part.paths[0]) { // the table of parts starts with the whole
			n.facts = append(n.facts, part.facts...)
			parts = append(parts, part.parts...)
			continue
		}
		im.shortenPaths(part, joinPaths(full, part.paths))
		parts = append(parts, part)
	}
	n.parts = parts
	if !im.built {
		n.parts = nestByPath(parts)
	}
}

// unfilled returns the note for a part that is still called "[name]", as the guide's template had it.
func unfilled(part *node) remark {
	cells := []string{part.name}
	for _, fact := range part.facts {
		if fact.Key != glossary.Name {
			cells = append(cells, wordsOf(fact))
		}
	}
	return remark{
		place:   part.place,
		note:    document.CodeSpan(strings.Join(cells, " | ")),
		warning: draft.Warning{Message: "This part of the guide's template was never filled in."},
	}
}

// pathsFrom returns n's paths without whichever of its parent's they start with.
func (n *node) pathsFrom(parents []fieldpath.Path) []fieldpath.Path {
	var paths []fieldpath.Path
	for _, path := range n.paths {
		rest, continues := afterAny(path, parents)
		endsInElement := path[len(path)-1:].Attribute() == ""
		isFull := n.fromRecord || n.attribute && endsInElement
		if !continues && isFull && parents != nil && !isSelf(parents[0]) {
			n.waiting = append(n.waiting, remark{
				place:   n.place,
				note:    withLabel("Path", document.CodeSpan(path.String())),
				warning: draft.Warning{Cause: "outside", Message: fmt.Sprintf("%s is not inside the element of its parent, so it is not looked for.", path)},
			})
			continue
		}
		paths = withPath(paths, rest)
	}
	return paths
}

// afterAny returns what is left of a path below one of the parents, or else the whole path and false.
func afterAny(path fieldpath.Path, parents []fieldpath.Path) (fieldpath.Path, bool) {
	// A parent that the path repeats with its conditions goes before one that it only resembles.
	for _, parent := range parents {
		if rests := draft.Below([]fieldpath.Path{path}, parent); rests != nil {
			return rests[0], true
		}
	}
	for _, parent := range parents {
		rest, ok := path.After(parent, "")
		if ok && len(rest) == 0 {
			return fieldpath.Path{fieldpath.Self}, true
		}
		if ok {
			return rest.Anchored(), true
		}
	}
	return path, false
}

func isSelf(path fieldpath.Path) bool { return path.String() == "." }

// joinPaths returns every way down through one of the parents and one of the paths.
func joinPaths(parents, paths []fieldpath.Path) []fieldpath.Path {
	const mostWays = 64 // alternatives multiply at each level
	var joined []fieldpath.Path
	for _, parent := range parents {
		for _, path := range paths {
			joined = append(joined, slices.Concat(parent, path))
		}
	}
	return joined[:min(len(joined), mostWays)]
}

// nestByPath puts each of some siblings under the nearest of the others whose path it continues.
func nestByPath(siblings []*node) []*node {
	var top []*node
	parents := make([]*node, len(siblings))
	rests := make([][]fieldpath.Path, len(siblings))
	for i := range siblings {
		parents[i], rests[i] = holderOf(siblings, i)
	}
	for i, n := range siblings {
		if parents[i] == nil {
			top = append(top, n)
			continue
		}
		n.paths = rests[i]
		parents[i].parts = append(parents[i].parts, n)
	}
	return top
}

// holderOf returns the sibling with the longest path that holds sibling i, and what is left of i's
// paths. Of several with that path it is the last before i, or else the first after it.
func holderOf(siblings []*node, i int) (holder *node, rest []fieldpath.Path) {
	depth := 0
	for j, other := range siblings {
		if len(other.paths) != 1 {
			continue
		}
		path := other.paths[0]
		isNearer := len(path) > depth || len(path) == depth && j < i
		if !isNearer {
			continue
		}
		if left := draft.Below(siblings[i].paths, path); left != nil {
			holder = other
			rest = left
			depth = len(path)
		}
	}
	return holder, rest
}
