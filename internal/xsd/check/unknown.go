package check

// An element that its parent has no place for is in the wrong namespace, or misspelt, or belongs
// somewhere else. A name that the schema has anywhere is never taken for a misspelling of another.

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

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
		if declared := around.Type.Child(nameOf(n)); declared != nil {
			return declared
		}
	}
	return w.schema.Elements[nameOf(n)]
}

// meantSymbol returns the symbol of the child that an unknown one was surely meant to be, or noSymbol.
func (w *walk) meantSymbol(n *xmltree.Node, m *model) int {
	if meant := w.meantAmong(n, m.children); meant != nil {
		return m.symbolOf(meant.Name)
	}
	return noSymbol
}

// meantAmong returns the candidate that an unknown element was surely meant to be, or nil.
func (w *walk) meantAmong(n *xmltree.Node, candidates []*xsd.Element) *xsd.Element {
	var locals []string
	for _, candidate := range candidates {
		if candidate.Name.Local == n.Local {
			return candidate
		}
		locals = append(locals, candidate.Name.Local)
	}
	nearest, ok := suggest.Nearest(n.Local, locals)
	if !ok {
		return nil
	}
	meant := candidates[slices.Index(locals, nearest)]
	isKnown := len(w.homes()[n.Local]) > 0 || w.schema.Elements[nameOf(n)] != nil
	isForeign := n.Space() != meant.Name.Space && n.Space() != "" && !w.isMistaken(n)
	if isForeign || isKnown && !strings.EqualFold(nearest, n.Local) {
		return nil
	}
	return meant
}

func (w *walk) isMistaken(n *xmltree.Node) bool { return w.mistaken != nil && *w.mistaken == n.Space() }

// misnamed reports an element that was meant to have another name, unless it only shares the wrong
// namespace of an element around it.
func (w *walk) misnamed(n *xmltree.Node, meant xsd.Name) (wasReported bool) {
	f := Fault{Node: n, Kind: unknownKind(n)}
	switch {
	case n.Local != meant.Local:
		f.Message = notAllowed(n)
		f.Hint = "Did you mean <" + w.spell(cmp.Or(n.Parent, n), meant) + ">?"
	case w.isMistaken(n):
		return false
	default:
		f.Message = fmt.Sprintf("%s is %s, but must be %s.", tag(n), inNamespace(n.Space()), inNamespace(meant.Space))
		f.Hint = namespaceRemedy(n, meant)
	}
	w.report(f)
	return true
}

func namespaceRemedy(n *xmltree.Node, meant xsd.Name) string {
	hasPrefix := n.Name() != n.Local
	if meant.Space == "" && n.Lookup("") != "" {
		return fmt.Sprintf(`Write it as <%s xmlns="">.`, n.Local)
	}
	if hasPrefix && n.Lookup("") == meant.Space {
		return fmt.Sprintf("Write it as <%s>.", n.Local)
	}
	for b := n.Scope; b != nil; b = b.Outer {
		if b.Prefix != "" && n.Lookup(b.Prefix) == meant.Space {
			return fmt.Sprintf("Write it as <%s:%s>.", b.Prefix, n.Local)
		}
	}
	switch {
	case n.Parent != nil && n.Parent.Lookup("") == meant.Space && !hasPrefix:
		return "Remove its xmlns attribute."
	case hasPrefix:
		return fmt.Sprintf(`Declare its prefix as xmlns:%s="%s".`, n.NS.Prefix, meant.Space)
	}
	return fmt.Sprintf(`Give it xmlns="%s".`, meant.Space)
}

// checkAs checks an element as a declared one whose name it may not quite have.
func (w *walk) checkAs(n *xmltree.Node, declared *xsd.Element) {
	outer := w.mistaken
	if n.Space() != declared.Name.Space {
		w.mistaken = new(n.Space())
	}
	w.element(n, declared, w.modelOf(declared.Type))
	w.mistaken = outer
}

func unknownKind(n *xmltree.Node) Kind {
	if n.Parent == nil {
		return UnknownRecord
	}
	return UnknownElement
}

func notAllowed(n *xmltree.Node) string {
	if n.Parent == nil {
		return "The schema has no record " + tag(n) + "."
	}
	return fmt.Sprintf("%s is not allowed in %s.", tag(n), tag(n.Parent))
}

// undeclaredElement reports an element that must be a top-level one of the schema, and is not.
func (w *walk) undeclaredElement(n *xmltree.Node) {
	tops := topElements(w.schema)
	isSpaceKnown := slices.ContainsFunc(tops, func(e *xsd.Element) bool { return e.Name.Space == n.Space() })
	if n.Parent == nil || isSpaceKnown {
		if meant := w.meantAmong(n, tops); meant != nil {
			w.misnamed(n, meant.Name)
			w.checkAs(n, meant)
			return
		}
	}
	f := Fault{Node: n, Kind: unknownKind(n), Message: notAllowed(n)}
	if isSpaceKnown {
		f.Hint = cmp.Or(w.belongsIn(n), "Use "+w.tags(n, namesOf(tops))+".")
	} else {
		f.Message = fmt.Sprintf("%s is %s, where the schema has no elements.", tag(n), inNamespace(n.Space()))
		f.Hint = "Correct the namespace, or add the schema for it to the profile."
	}
	w.report(f)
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
		parents = append(parents, h.parent.Name)
	}
	if len(parents) == 0 {
		return ""
	}
	return "It belongs in " + w.tags(n, parents) + "."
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
	case n.Name() == n.Parent.Name():
		return fmt.Sprintf("Remove one of the two pairs of %s tags, or end the first before this one begins.", tag(n))
	case len(below) > 0 && fitsAbove:
		return fmt.Sprintf("Put it in %s, or move it out into %s.", w.tags(n, below), tag(n.Parent.Parent))
	case len(below) > 0:
		return "Put it in " + w.tags(n, below) + "."
	case fitsAbove:
		return fmt.Sprintf("Move it out of %s, into %s.", tag(n.Parent), tag(n.Parent.Parent))
	}
	return w.belongsIn(n)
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
		return fmt.Sprintf("Remove it, or use %s.", w.tags(n.Parent, m.symbols))
	}
	var parents []xsd.Name
	for _, child := range m.children {
		if child.Type.Child(meant.Name) != nil {
			parents = append(parents, child.Name)
		}
	}
	return fmt.Sprintf("Did you mean <%s>? That belongs in %s.", w.spell(n.Parent, meant.Name), w.tags(n.Parent, parents))
}
