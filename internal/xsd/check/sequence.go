package check

// The edits that repair an element's children become faults here. An element that is dropped in one
// place and added in another is one fault, out of order; so is an unknown one where another is missing.

import (
	"fmt"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// family is an element whose children are at fault. Its lists have an entry for each child.
type family struct {
	*walk
	parent *xmltree.Node
	model  *model
	nodes  []*xmltree.Node
	// symbols has, for a child with a wrong name, the symbol of what was meant, if that is known.
	symbols    []int
	isMisnamed []bool
	isDropped  []bool
}

// faultyChildren reports what is wrong with an element's children. The model has read, and the walk
// has checked, those before refused, which is nil if there were only too few.
func (w *walk) faultyChildren(n *xmltree.Node, m *model, at *state, refused *xmltree.Node) {
	if w.isFull() {
		return
	}
	if at.isCut {
		message := fmt.Sprintf("The elements in %s could not be checked: the schema counts them in too many ways.", tag(n))
		w.report(Fault{Node: n, Kind: TooManyFaults, Message: message, Hint: "Lower the minOccurs or maxOccurs of its groups."})
		return
	}
	f := family{walk: w, parent: n, model: m}
	f.gather()
	edits := w.repair(m, f.symbols)
	var additions []edit
	for _, e := range edits {
		if len(e.added) == 0 {
			f.isDropped[e.index] = true
		} else {
			additions = append(additions, e)
		}
	}
	reportedBefore := len(w.faults)
	isUnchecked := false
	for i, child := range f.nodes {
		if w.isFull() {
			return
		}
		additions = f.explain(i, additions)
		isUnchecked = isUnchecked || child == refused
		if isUnchecked {
			f.checkInside(i)
		}
	}
	f.reportMissing(additions)
	if refused == nil && len(edits) == 0 && len(w.faults) == reportedBefore {
		w.report(Fault{Node: n, Kind: MissingElement, Message: tag(n) + " needs more elements, but the schema has none that can stand there."})
	}
}

// gather lists the children, guessing at the wrong names.
func (f *family) gather() {
	guesses := map[xsd.Name]int{}
	for child := f.parent.ChildElement; child != nil; child = child.NextElement {
		name := nameOf(child)
		symbol := f.model.symbolOf(name)
		isMisnamed := symbol == noSymbol
		if isMisnamed {
			if _, ok := guesses[name]; !ok && len(guesses) <= mostFaults {
				guesses[name] = f.meantSymbol(child, f.model)
			}
			if guess, ok := guesses[name]; ok {
				symbol = guess
			}
		}
		f.nodes = append(f.nodes, child)
		f.symbols = append(f.symbols, symbol)
		f.isMisnamed = append(f.isMisnamed, isMisnamed)
	}
	f.isDropped = make([]bool, len(f.nodes))
}

// explain reports what is wrong with one child's name or place. It returns the additions without
// the one, if any, that the fault accounts for.
func (f *family) explain(i int, additions []edit) []edit {
	child := f.nodes[i]
	if f.symbols[i] == noSymbol {
		at := slices.IndexFunc(additions, func(e edit) bool { return f.isInPlaceOf(i, e) })
		if at < 0 {
			f.misplaced(child, f.model)
			return additions
		}
		f.misplaced(child, f.model, f.names(additions[at].added)...)
		return slices.Delete(additions, at, at+1)
	}
	wasReported := f.isMisnamed[i] && f.misnamed(child, f.model.symbols[f.symbols[i]])
	if !f.isDropped[i] {
		return additions
	}
	at := slices.IndexFunc(additions, func(e edit) bool { return slices.Contains(e.added, f.symbols[i]) })
	if at < 0 {
		if !wasReported {
			f.report(f.whyDropped(i))
		}
		return additions
	}
	if !wasReported {
		f.report(f.moved(i, additions[at].index))
	}
	return slices.Delete(additions, at, at+1)
}

// isInPlaceOf reports whether an unknown child stands just where an element is missing.
func (f *family) isInPlaceOf(i int, addition edit) bool {
	if addition.index <= i {
		return false
	}
	return !slices.ContainsFunc(f.symbols[i:addition.index], func(symbol int) bool { return symbol != noSymbol })
}

// checkInside checks a child as what it is, or was meant to be, wherever it stands.
func (f *family) checkInside(i int) {
	child, symbol := f.nodes[i], f.symbols[i]
	switch {
	case f.model.isChild(symbol):
		f.checkAs(child, f.model.children[symbol])
	case symbol != noSymbol:
		f.child(child, &move{wildcard: f.model.ChildWildcard(child.Space())})
	}
}

func (f *family) isKept(i int) bool { return f.symbols[i] != noSymbol && !f.isDropped[i] }

// whyDropped returns the fault of a child that the repair has no place for where it stands.
func (f *family) whyDropped(i int) Fault {
	child, content := f.nodes[i], f.model.Content
	name := f.model.symbols[f.symbols[i]]
	others := 0
	first := map[int]int{} // the first kept child with each symbol
	last := map[int]int{}
	for j, symbol := range f.symbols {
		if symbol == f.symbols[i] && (j < i || f.isKept(j)) {
			others++
		}
		if !f.isKept(j) {
			continue
		}
		if _, ok := first[symbol]; !ok {
			first[symbol] = j
		}
		last[symbol] = j
	}
	if most := mostOf(content, name); others >= most {
		return f.tooMany(child, most)
	}
	before, after := len(f.nodes), -1
	for symbol, other := range f.model.symbols {
		if _, ok := first[symbol]; !ok {
			continue
		}
		canLead, canFollow := canPrecede(content, name, other), canPrecede(content, other, name)
		switch {
		case !canLead && !canFollow:
			message := fmt.Sprintf("%s cannot have both %s and %s.", tag(f.parent), tag(f.nodes[first[symbol]]), tag(child))
			return Fault{Node: child, Kind: Conflict, Message: message, Hint: f.removeOrSplit("Remove one of them")}
		case !canFollow:
			before = min(before, first[symbol])
		case !canLead:
			after = max(after, last[symbol])
		}
	}
	switch {
	case before < i:
		return f.outOfOrder(i, before)
	case after > i:
		return f.outOfOrder(i, after)
	}
	return f.notHere(i)
}

func (f *family) tooMany(child *xmltree.Node, most int) Fault {
	fault := Fault{Node: child, Kind: TooMany, Hint: f.removeOrSplit("Remove this one")}
	if most == 1 {
		fault.Message = fmt.Sprintf("%s can have only one %s.", tag(f.parent), tag(child))
	} else {
		fault.Message = fmt.Sprintf("%s can have at most %s %s.", tag(f.parent), english.Number(most), tag(child))
	}
	return fault
}

// removeOrSplit ends the advice to remove a child, offering a second parent if there can be one.
func (f *family) removeOrSplit(advice string) string {
	around := f.declarationOf(f.parent.Parent)
	if around != nil && around.Type.Content != nil && mostOf(around.Type.Content, nameOf(f.parent)) == endless {
		return advice + ", or use a second " + tag(f.parent) + "."
	}
	return advice + "."
}

// moved returns the fault of a child that belongs just before the one at an index, or at the end.
func (f *family) moved(i, to int) Fault {
	if to <= i {
		return f.outOfOrder(i, to)
	}
	for j := to - 1; j > i; j-- {
		if f.isKept(j) {
			return f.outOfOrder(i, j)
		}
	}
	return f.notHere(i)
}

// outOfOrder returns the fault of a child that must be on the other side of another.
func (f *family) outOfOrder(i, other int) Fault {
	side, direction := "before", "up"
	if other > i {
		side, direction = "after", "down"
	}
	fault := Fault{Node: f.nodes[i], Kind: OutOfOrder, Hint: "Move it " + direction + "."}
	fault.Message = fmt.Sprintf("%s must come %s %s in %s.", tag(f.nodes[i]), side, tag(f.nodes[other]), tag(f.parent))
	if f.nodes[other].Line != f.nodes[i].Line {
		fault.Hint = fmt.Sprintf("Move it %s the %s on line %d.", side, tag(f.nodes[other]), f.nodes[other].Line)
	}
	return fault
}

// notHere returns the fault of a child that no one other child is to blame for.
func (f *family) notHere(i int) Fault {
	fault := Fault{Node: f.nodes[i], Kind: OutOfOrder, Hint: "Move it or remove it."}
	fault.Message = fmt.Sprintf("%s cannot come first in %s.", tag(f.nodes[i]), tag(f.parent))
	if i > 0 {
		fault.Message = fmt.Sprintf("%s cannot come at this place in %s, after %s.", tag(f.nodes[i]), tag(f.parent), tag(f.nodes[i-1]))
	}
	return fault
}

// reportMissing reports the elements that the repair adds. A run of the same is one fault.
func (f *family) reportMissing(additions []edit) {
	for len(additions) > 0 {
		e := additions[0]
		count := 1
		for count < len(additions) && additions[count].index == e.index && slices.Equal(additions[count].added, e.added) {
			count++
		}
		additions = additions[count:]

		names := f.names(e.added)
		wanted := f.tags(f.parent, names)
		fault := Fault{Node: f.parent, Kind: MissingElement, Message: fmt.Sprintf("%s needs %s.", tag(f.parent), wanted)}
		fault.Missing = slices.DeleteFunc(names, func(name xsd.Name) bool { return name.Local == "" })
		if slices.ContainsFunc(f.symbols, func(symbol int) bool { return slices.Contains(e.added, symbol) }) {
			fault.Message = fmt.Sprintf("%s needs another %s.", tag(f.parent), wanted)
		}
		fault.Hint = f.whereToAdd(e.index, count)
		f.report(fault)
	}
}

func (f *family) whereToAdd(index, count int) string {
	advice := "Add one"
	if count > 1 {
		advice = "Add at least " + english.Number(count)
	}
	switch {
	case index < len(f.nodes):
		return fmt.Sprintf("%s before the %s on line %d.", advice, tag(f.nodes[index]), f.nodes[index].Line)
	case index > 0:
		return fmt.Sprintf("%s after the %s on line %d.", advice, tag(f.nodes[index-1]), f.nodes[index-1].Line)
	}
	around := f.declarationOf(f.parent.Parent)
	if around != nil && around.Type.Content != nil && canLack(around.Type.Content, nameOf(f.parent)) {
		return advice + ", or remove the empty " + tag(f.parent) + "."
	}
	return advice + "."
}

func (f *family) names(symbols []int) []xsd.Name {
	names := make([]xsd.Name, len(symbols))
	for i, symbol := range symbols {
		names[i] = f.model.symbols[symbol]
	}
	return names
}
