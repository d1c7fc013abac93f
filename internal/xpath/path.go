package xpath

import "slices"

// A visitor is handed nodes until it returns true. A path compiles to a chain of visitors, one for
// each step, so that most paths build no list and a test stops at the first node that settles it.
type visitor func(*Evaluator, *node) bool

// The visitors that can end a chain.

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
		nodes := c.nodes(filter.X)
		predicates := c.predicates(filter.Predicates)
		return func(ev *Evaluator, f focus) int {
			start := nodes(ev, f)
			ev.filter(start, predicates)
			return start
		}
	}
	each := c.each(e, push)
	sorted := inOrder(e)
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
	p, ok := e.(*Path)
	if ok && p.startsAtContext() && len(simplify(p.Steps)) == 0 { // "."
		return func(_ *Evaluator, f focus) *node { return f.node }
	}
	if inOrder(e) {
		each := c.each(e, keepFirst)
		return func(ev *Evaluator, f focus) *node {
			found := each(ev, f)
			if !found {
				return nil
			}
			return ev.found
		}
	}
	nodes := c.nodes(e)
	return func(ev *Evaluator, f focus) *node {
		list := ev.pop(nodes(ev, f))
		if len(list) == 0 {
			return nil
		}
		return list[0]
	}
}

// each compiles a node-set to calls of next, and gives whether next stopped them.
// Unless inOrder(e), the nodes come in any order and may repeat.
func (c compiler) each(e Expr, next visitor) boolFunc {
	switch e := e.(type) {
	case *Binary: // "|" is the only operator that gives nodes
		left, right := c.each(e.Left, next), c.each(e.Right, next)
		return func(ev *Evaluator, f focus) bool { return left(ev, f) || right(ev, f) }
	case *Call: // and id() the only function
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

// path builds the chain of visitors from the last step back to the first.
func (c compiler) path(p *Path, next visitor) boolFunc {
	steps := simplify(p.Steps)
	listOfFirst := func(count int) *Path {
		return &Path{From: p.From, Absolute: p.Absolute, Steps: steps[:count]}
	}
	for i := len(steps) - 1; i >= 0; i-- {
		// A step that can reach one node from several starts from a list and ends in one.
		// Otherwise the repeats would multiply from step to step.
		fromSeveral := i > 0 || p.From != nil
		repeats := fromSeveral && !disjoint(steps[i].Axis)
		if repeats && i < len(steps)-1 {
			return c.eachListed(listOfFirst(i+1), next)
		}
		next = c.step(&steps[i], next)
		if repeats {
			return c.eachListed(listOfFirst(i), next)
		}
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
		last := len(simple) - 1
		afterTwoSlashes := last >= 0 && simple[last].IsBare(DescendantOrSelf)
		switch {
		case s.IsBare(Self):
		case afterTwoSlashes && s.Axis == Child && !slices.ContainsFunc(s.Predicates, IsPositional):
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
		// From one node, ".." gives one node. Its descendants are in order too, but what lies below
		// each of them in turn is not.
		startsUpwards := i == 0 && s.Axis == Parent
		onlyDescends := len(steps) == 1 && s.Axis == Descendant
		if !disjoint(s.Axis) && !startsUpwards && !onlyDescends {
			return false
		}
	}
	return true
}

// step compiles a step with its predicates. Those before the first positional one are tested node
// by node. The rest need positions, and so a list.
func (c compiler) step(s *Step, next visitor) visitor {
	split := slices.IndexFunc(s.Predicates, IsPositional)
	if split < 0 {
		return c.axis(s, c.where(s.Predicates, next))
	}
	// These axes count from the nearest node, but are walked from the farthest.
	backwards := s.Axis == Preceding || s.Axis == PrecedingSibling
	// With [n], the search can end at the nth node.
	const noLimit = 1 << 30
	limit := noLimit
	position, ok := s.Predicates[split].(*Number)
	if ok && !backwards && position.Value >= 1 && position.Value < noLimit {
		limit = int(position.Value)
	}
	collect := c.axis(s, c.where(s.Predicates[:split], pushToLimit))
	predicates := c.predicates(s.Predicates[split:])
	return func(ev *Evaluator, n *node) bool {
		start := len(ev.stack)
		outerLimit := ev.limit // this step may be running inside a predicate of another
		ev.limit = start + limit
		collect(ev, n)
		ev.limit = outerLimit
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
		holds := c.boolean(e)
		then := next
		next = func(ev *Evaluator, n *node) bool { return holds(ev, focus{node: n}) && then(ev, n) }
	}
	return next
}

// predicates compiles each predicate to a test. A number, as in [2], stands for that position.
func (c compiler) predicates(list []Expr) (tests []boolFunc) {
	for _, e := range list {
		if TypeOf(e) == Numeric {
			e = &Binary{"=", &Call{Name: "position"}, e}
		}
		tests = append(tests, c.boolean(e))
	}
	return tests
}
