package check

// An element with a right name in a wrong parent is told where it belongs.

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// home is a place where an element can stand.
type home struct{ parent, child *xsd.Element }

// findHomes returns the homes of all elements below the top level, by their local names.
func findHomes(schema *xsd.Schema) map[string][]home {
	homes := map[string][]home{}
	parents := topElements(schema)
	seen := map[*xsd.Element]bool{}
	for _, e := range parents {
		seen[e] = true
	}
	for i := 0; i < len(parents); i++ {
		for _, child := range parents[i].Type.Children() {
			if !parents[i].Abstract {
				homes[child.Name.Local] = append(homes[child.Name.Local], home{parents[i], child})
			}
			if !seen[child] {
				seen[child] = true
				parents = append(parents, child)
			}
		}
	}
	return homes
}

func topElements(schema *xsd.Schema) []*xsd.Element {
	return slices.SortedFunc(maps.Values(schema.Elements), func(a, b *xsd.Element) int {
		return cmp.Or(cmp.Compare(a.Name.Local, b.Name.Local), cmp.Compare(a.Name.Space, b.Name.Space))
	})
}

// declarationOf finds, for advice alone, what an element of the record is declared as. It may return nil.
func (w *walk) declarationOf(n *xmltree.Node) *xsd.Element {
	if n == nil {
		return nil
	}
	if around := w.declarationOf(n.Parent); around != nil {
		m := w.modelOf(around.Type)
		if symbol := m.symbolOf(nameOf(n)); m.isChild(symbol) {
			return m.children[symbol]
		}
	}
	return w.schema.Elements[nameOf(n)]
}

// homesOf returns the places where an element of this name can stand.
func (w *walk) homesOf(n *xmltree.Node) []home {
	return slices.DeleteFunc(slices.Clone(w.homes()[n.Local]), func(h home) bool {
		return h.child.Name.Space != n.Space() && !w.isMistaken(n)
	})
}

// belongsIn names all the parents that an element can have, or returns "" if there are none.
func (w *walk) belongsIn(n *xmltree.Node) string {
	var parents []xsd.Name
	for _, h := range w.homesOf(n) {
		isNamesake := n.Parent != nil && h.parent.Name.Local == n.Parent.Local
		if isNamesake {
			return w.belongsInNamesake(n, h.parent)
		}
		parents = append(parents, h.parent.Name)
	}
	if len(parents) == 0 {
		return ""
	}
	return "It belongs in " + w.tags(n, parents) + "."
}

// belongsInNamesake advises on an element that belongs in another element with its parent's name,
// as <total> does in the <extent> of a <part> and not in that of a <physicalDescription>.
func (w *walk) belongsInNamesake(n *xmltree.Node, namesake *xsd.Element) string {
	var around []xsd.Name
	for _, h := range w.homes()[namesake.Name.Local] {
		if h.child == namesake {
			around = append(around, h.parent.Name)
		}
	}
	if len(around) == 0 {
		return ""
	}
	return fmt.Sprintf("It belongs in the %s of %s.", tag(n.Parent), w.tags(n, around))
}

// misplaced reports a child for which m, its parent's model, has no place under any name. Needed
// are the elements of which one is missing where it stands, if any.
func (w *walk) misplaced(n *xmltree.Node, m *model, needed ...xsd.Name) {
	top := w.schema.Elements[nameOf(n)]
	if top != nil && top.Abstract {
		w.abstractElement(n, top)
		return
	}
	f := Fault{Node: n, Kind: UnknownElement, Message: notAllowed(n), Hint: w.betterPlace(n, m)}
	holdsOnlyText := m.Simple != nil || m.Mixed && len(m.symbols) == 0
	if holdsOnlyText {
		f.Message = fmt.Sprintf("%s is not allowed in %s, which can hold only text.", tag(n), tag(n.Parent))
	}
	switch {
	case f.Hint != "":
	case m.Attribute(xsd.Name{Local: n.Local}) != nil && n.ChildElement == nil:
		f.Hint = fmt.Sprintf("Write it as an attribute: <%s %s=%s>.", n.Parent.Name(), n.Local, quote(n.Value()))
	case holdsOnlyText:
		f.Hint = fmt.Sprintf("Remove the tags, or write &lt;%s&gt; if they are part of the text.", n.Name())
	case len(needed) > 0:
		f.Hint = fmt.Sprintf("%s needs %s here.", tag(n.Parent), w.tags(n.Parent, needed))
	case len(m.symbols) == 0:
		f.Hint = "Remove it: " + tag(n.Parent) + " must be empty."
	default:
		f.Hint = w.otherName(n, m)
	}
	w.report(f)

	// It is still checked inside if the schema has only one idea of it.
	homes := w.homesOf(n)
	if len(homes) > 0 && !slices.ContainsFunc(homes, func(h home) bool { return h.child.Type != homes[0].child.Type }) {
		w.checkAs(n, homes[0].child)
	}
}

// betterPlace says where an element belongs: a level down, a level up, or anywhere else. It returns
// "" if the schema has no place for it.
func (w *walk) betterPlace(n *xmltree.Node, m *model) string {
	var below []xsd.Name
	for _, h := range w.homesOf(n) {
		if slices.Contains(m.children, h.parent) {
			below = append(below, h.parent.Name)
		}
	}
	around := w.declarationOf(n.Parent.Parent)
	fitsAbove := around != nil && around.Type.Child(nameOf(n)) != nil
	switch {
	case n.Name() == n.Parent.Name() && len(below) == 0:
		return fmt.Sprintf("Remove one of the two pairs of %s tags, or end the first before this one begins.", tag(n))
	case len(below) > 0 && fitsAbove:
		return fmt.Sprintf("Put it in %s, or move it out into %s.", w.tags(n, below), tag(n.Parent.Parent))
	case len(below) > 0:
		return "Put it in " + w.tags(n, below) + "."
	case fitsAbove:
		return fmt.Sprintf("Move it out of %s, into %s.", tag(n.Parent), tag(n.Parent.Parent))
	}
	if longer := longerNames(n, m); len(longer) > 0 {
		return "Did you mean " + w.tags(n.Parent, longer) + "?"
	}
	return w.belongsIn(n)
}

// longerNames returns the children that have an element's name as a word of theirs, at the start
// or the end, as <dateIssued> and <copyrightDate> have <date>.
func longerNames(n *xmltree.Node, m *model) []xsd.Name {
	var longer []xsd.Name
	first, size := utf8.DecodeRuneInString(n.Local)
	asLastWord := string(unicode.ToUpper(first)) + n.Local[size:]
	for _, child := range m.children {
		rest, isAtStart := strings.CutPrefix(child.Name.Local, n.Local)
		next, _ := utf8.DecodeRuneInString(rest)
		isWord := isAtStart && unicode.IsUpper(next) || strings.HasSuffix(child.Name.Local, asLastWord)
		if isWord && child.Name.Space == n.Space() {
			longer = append(longer, child.Name)
		}
	}
	return longer
}

// otherName advises on an element that the schema has nowhere. It may be a misspelling of one that
// belongs a level down; otherwise the parent's children are listed.
func (w *walk) otherName(n *xmltree.Node, m *model) string {
	var grandchildren []*xsd.Element
	for _, child := range m.children {
		grandchildren = append(grandchildren, w.modelOf(child.Type).children...)
	}
	meant := w.meantAmong(n, grandchildren)
	if meant == nil || meant.Name.Local == n.Local {
		return suggest.Choices(w.eachTag(n.Parent, m.symbols))
	}
	var parents []xsd.Name
	for _, child := range m.children {
		if child.Type.Child(meant.Name) != nil {
			parents = append(parents, child.Name)
		}
	}
	return fmt.Sprintf("Did you mean <%s>? That belongs in %s.", w.spell(n.Parent, meant.Name), w.tags(n.Parent, parents))
}
