package check

// An element that its parent has no place for is in the wrong namespace, or misspelt, or belongs
// elsewhere (home.go). A name that the schema has anywhere is never taken for a misspelling of another.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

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
	likewise := ""
	if n.ChildElement != nil && n.ChildElement.Space() == n.Space() {
		likewise = ", and the elements inside it likewise"
	}
	if meant.Space == "" && n.Lookup("") != "" {
		return fmt.Sprintf(`Write it as <%s xmlns="">.`, n.Local)
	}
	if hasPrefix && n.Lookup("") == meant.Space {
		return fmt.Sprintf("Write it as <%s>%s.", n.Local, likewise)
	}
	switch prefix := prefixOf(n, meant.Space); {
	case prefix != "" && n.Parent != nil:
		return fmt.Sprintf("Write it as <%s:%s>%s.", prefix, n.Local, likewise)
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
