package xpath

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// Lists of nodes live on one stack that the Evaluator reuses, so that running an expression on a
// record allocates nothing. A list is known by where it starts, and runs to the top of the stack.

// Evaluator holds the scratch space for running programs. The zero value is ready; use one per goroutine.
type Evaluator struct {
	stack    []*node
	texts    []string // for comparing two node-sets
	limit    int      // the height of the stack at which pushToLimit stops
	found    *node    // set by keepFirst
	document *node    // made up for the tree that last needed one
}

// Select appends the nodes that p selects to dst, in document order and without duplicates.
// A program of any type but NodeSet selects nothing.
func (ev *Evaluator) Select(dst []*xmltree.Node, p *Program, context *xmltree.Node) []*xmltree.Node {
	if p.nodes == nil {
		return dst
	}
	start := p.nodes(ev, focusOn(context))
	return append(dst, ev.pop(start)...)
}

// Bool returns the value of p as boolean() converts it.
func (ev *Evaluator) Bool(p *Program, context *xmltree.Node) bool {
	return p.boolean(ev, focusOn(context))
}

// String returns the value of p as string() converts it.
func (ev *Evaluator) String(p *Program, context *xmltree.Node) string {
	return p.text(ev, focusOn(context))
}

// Number returns the value of p as number() converts it.
func (ev *Evaluator) Number(p *Program, context *xmltree.Node) float64 {
	return p.number(ev, focusOn(context))
}

// pop takes the nodes from start off the stack. They are valid until the next push.
func (ev *Evaluator) pop(start int) []*node {
	nodes := ev.stack[start:]
	ev.stack = ev.stack[:start]
	return nodes
}

// focusOn makes a node the whole context.
func focusOn(n *node) focus { return focus{node: n, position: 1, size: 1} }

// filter keeps those nodes of the list at start that pass each predicate in turn.
func (ev *Evaluator) filter(start int, predicates []boolFunc) {
	for _, holds := range predicates {
		size := len(ev.stack) - start
		kept := start
		for i := range size {
			n := ev.stack[start+i]
			if holds(ev, focus{node: n, position: i + 1, size: size}) {
				ev.stack[kept] = n
				kept++
			}
		}
		ev.stack = ev.stack[:kept]
	}
}

// drain hands the list at start to next, and leaves in its place whatever next pushed.
func (ev *Evaluator) drain(start int, next visitor) (stopped bool) {
	const slack = 1 << 14 // how many repeats may pile up before they are removed
	end := len(ev.stack)
	crowded := end + slack
	for i := start; i < end && !stopped; i++ {
		stopped = next(ev, ev.stack[i])
		if len(ev.stack) > crowded {
			ev.sort(end)
			crowded = 2*len(ev.stack) + slack
		}
	}
	ev.stack = append(ev.stack[:start], ev.stack[end:]...)
	return stopped
}

// sort puts the list at start in document order and drops repeats. Most lists are in order already.
func (ev *Evaluator) sort(start int) {
	list := ev.stack[start:]
	for i := 1; i < len(list); i++ {
		if list[i-1].Order >= list[i].Order {
			slices.SortFunc(list, compareOrder)
			list = slices.CompactFunc(list, func(a, b *node) bool { return compareOrder(a, b) == 0 })
			ev.stack = ev.stack[:start+len(list)]
			return
		}
	}
}

// compareOrder orders two nodes. Namespace nodes share their element's Order, and follow it by prefix.
func compareOrder(a, b *node) int {
	eitherIsNamespace := a.Kind == xmltree.Namespace || b.Kind == xmltree.Namespace
	if a.Order != b.Order || !eitherIsNamespace {
		return cmp.Compare(a.Order, b.Order)
	}
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), strings.Compare(a.Local, b.Local))
}
