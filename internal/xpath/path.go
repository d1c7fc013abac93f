package xpath

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// A visitor is handed nodes until it returns true. A path compiles to a chain of visitors, one for
// each step, so that most paths build no list and a test stops at the first node that settles it.
type visitor func(*Evaluator, *node) bool

func stop(*Evaluator, *node) bool { return true }

func push(ev *Evaluator, n *node) bool {
	ev.stack = append(ev.stack, n)
	return false
}

func pushToLimit(ev *Evaluator, n *node) bool {
	ev.stack = append(ev.stack, n)
	return len(ev.stack) >= ev.limit
}

func keepFirst(ev *Evaluator, n *node) bool {
	ev.found = n
	return true
}

// nodes compiles a node-set to a list.
func (c compiler) nodes(e Expr) nodesFunc {
	if filter, ok := e.(*Filter); ok {
		nodes, predicates := c.nodes(filter.X), c.predicates(filter.Predicates)
		return func(ev *Evaluator, f focus) int {
			start := nodes(ev, f)
			ev.filter(start, predicates)
			return start
		}
	}
	each, sorted := c.each(e, push), inOrder(e)
	return func(ev *Evaluator, f focus) int {
		start := len(ev.stack)
		each(ev, f)
		if !sorted {
			ev.sort(start)
		}
		return start
	}
}

// first compiles a node-set to its first node in document order, or nil.
func (c compiler) first(e Expr) func(*Evaluator, focus) *node {
	if p, ok := e.(*Path); ok && p.From == nil && !p.Absolute && len(simplify(p.Steps)) == 0 {
		return func(_ *Evaluator, f focus) *node { return f.node }
	}
	if inOrder(e) {
		each := c.each(e, keepFirst)
		return func(ev *Evaluator, f focus) *node {
			if each(ev, f) {
				return ev.found
			}
			return nil
		}
	}
	nodes := c.nodes(e)
	return func(ev *Evaluator, f focus) *node {
		if list := ev.pop(nodes(ev, f)); len(list) > 0 {
			return list[0]
		}
		return nil
	}
}

// each compiles a node-set to calls of next, and gives whether next stopped them.
// Unless inOrder(e), the nodes come in any order and may repeat.
func (c compiler) each(e Expr, next visitor) boolFunc {
	switch e := e.(type) {
	case *Binary:
		left, right := c.each(e.Left, next), c.each(e.Right, next)
		return func(ev *Evaluator, f focus) bool { return left(ev, f) || right(ev, f) }
	case *Call:
		return c.id(e.Args[0], next)
	case *Path:
		return c.path(e, next)
	}
	return c.eachListed(e, next)
}

// eachListed is each by way of a list, so that no node repeats.
func (c compiler) eachListed(e Expr, next visitor) boolFunc {
	nodes := c.nodes(e)
	return func(ev *Evaluator, f focus) bool { return ev.drain(nodes(ev, f), next) }
}

func (c compiler) path(p *Path, next visitor) boolFunc {
	steps := simplify(p.Steps)
	// A step that can reach one node from several starts from a list and ends in one.
	// Otherwise the repeats would multiply from step to step.
	for i := len(steps) - 1; i >= 0; i-- {
		if !disjoint(steps[i].Axis) && (i > 0 || p.From != nil) {
			if i == len(steps)-1 {
				next = c.step(&steps[i], next)
				i--
			}
			return c.eachListed(&Path{From: p.From, Absolute: p.Absolute, Steps: steps[:i+1]}, next)
		}
		next = c.step(&steps[i], next)
	}
	switch {
	case p.From != nil:
		return c.eachListed(p.From, next)
	case p.Absolute:
		return func(ev *Evaluator, f focus) bool { return next(ev, ev.root(f.node)) }
	}
	return func(ev *Evaluator, f focus) bool { return next(ev, f.node) }
}

// disjoint reports whether an axis never leads from two nodes to the same one.
func disjoint(a Axis) bool { return a == Child || a == Attribute || a == Self || a == Namespace }

// simplify drops "." steps, and turns //x into descendant::x where that means the same.
func simplify(steps []Step) []Step {
	if !slices.ContainsFunc(steps, func(s Step) bool { return s.IsBare(Self) || s.IsBare(DescendantOrSelf) }) {
		return steps
	}
	var simple []Step
	for _, s := range steps {
		switch last := len(simple) - 1; {
		case s.IsBare(Self):
		case last >= 0 && simple[last].IsBare(DescendantOrSelf) && s.Axis == Child && !slices.ContainsFunc(s.Predicates, IsPositional):
			s.Axis = Descendant
			simple[last] = s
		default:
			simple = append(simple, s)
		}
	}
	return simple
}

// inOrder reports whether each is sure to hand over the nodes of e once and in document order.
func inOrder(e Expr) bool {
	p, ok := e.(*Path)
	if !ok || p.From != nil {
		return false
	}
	steps := simplify(p.Steps)
	for i, s := range steps {
		if !disjoint(s.Axis) && (i > 0 || s.Axis != Parent && (s.Axis != Descendant || len(steps) > 1)) {
			return false
		}
	}
	return true
}

// IsPositional reports whether a predicate depends on where a node stands in its list.
func IsPositional(e Expr) bool { return TypeOf(e) == Numeric || UsesPosition(e) }

// UsesPosition reports whether an expression calls position() or last() on its own context.
func UsesPosition(e Expr) bool {
	if call, ok := e.(*Call); ok && (call.Name == "position" || call.Name == "last") {
		return true
	}
	return slices.ContainsFunc(operands(e), UsesPosition)
}

func (c compiler) step(s *Step, next visitor) visitor {
	split := slices.IndexFunc(s.Predicates, IsPositional)
	if split < 0 {
		return c.axis(s, c.where(s.Predicates, next))
	}
	// With [n], the search can end at the nth node, unless the axis is walked from its far end.
	backwards, limit := s.Axis == Preceding || s.Axis == PrecedingSibling, 1<<30
	if n, ok := s.Predicates[split].(*Number); ok && !backwards && n.Value >= 1 && n.Value < float64(limit) {
		limit = int(n.Value)
	}
	collect, predicates := c.axis(s, c.where(s.Predicates[:split], pushToLimit)), c.predicates(s.Predicates[split:])
	return func(ev *Evaluator, n *node) bool {
		start, outer := len(ev.stack), ev.limit
		ev.limit = start + limit
		collect(ev, n)
		ev.limit = outer
		if backwards {
			slices.Reverse(ev.stack[start:])
		}
		ev.filter(start, predicates)
		return ev.drain(start, next)
	}
}

// where passes on the nodes that meet predicates, none of which is positional.
func (c compiler) where(predicates []Expr, next visitor) visitor {
	for _, e := range slices.Backward(predicates) {
		holds, then := c.boolean(e), next
		next = func(ev *Evaluator, n *node) bool { return holds(ev, focus{node: n}) && then(ev, n) }
	}
	return next
}

func (c compiler) predicates(list []Expr) (tests []boolFunc) {
	for _, e := range list {
		if TypeOf(e) == Numeric {
			e = &Binary{"=", &Call{Name: "position"}, e}
		}
		tests = append(tests, c.boolean(e))
	}
	return tests
}

// filter keeps those nodes of the list at start that pass each predicate in turn.
func (ev *Evaluator) filter(start int, predicates []boolFunc) {
	for _, holds := range predicates {
		kept, size := start, len(ev.stack)-start
		for i := range size {
			if n := ev.stack[start+i]; holds(ev, focus{n, i + 1, size}) {
				ev.stack[kept] = n
				kept++
			}
		}
		ev.stack = ev.stack[:kept]
	}
}

// drain hands the list at start to next, and leaves in its place whatever next pushed.
func (ev *Evaluator) drain(start int, next visitor) (stopped bool) {
	const slack = 1 << 14 // how many repeats may pile up before they are weeded out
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

// sort puts the list at start in document order and drops repeats.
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
	if a.Order != b.Order || a.Kind != xmltree.Namespace && b.Kind != xmltree.Namespace {
		return cmp.Compare(a.Order, b.Order)
	}
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), strings.Compare(a.Local, b.Local))
}
