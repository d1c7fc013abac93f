package check

// The smallest repair of an element's children is found by reading them once while keeping, for
// each state that can be reached, the cheapest edits that reach it. A child is read, or dropped, or
// read after adding the elements that lead up to it. Only the cheapest few states are kept, so the
// time grows with the number of children and no faster.

import (
	"cmp"
	"slices"
)

const (
	mostAttempts = 16  // that are kept after each child
	mostSearched = 64  // states, for the elements that lead up to a child
	mostAdded    = 200 // elements at the end

	// mostEffort bounds the search for elements to add, in one record. Past it, a child that cannot
	// be read is dropped, which may be a longer repair. Trying the symbols in a state takes their
	// number times the size of the state.
	mostEffort = 5_000_000
)

// costs are what the edits cost.
type costs struct{ adding, dropping int }

var (
	// Adding two elements is cheaper than dropping one, since what a record has was put there on purpose.
	usualCosts    = costs{adding: 2, dropping: 5}
	fragmentCosts = costs{adding: 0, dropping: 1}
)

// edit drops the child at an index or, if added is not empty, adds one of those symbols before it.
type edit struct {
	index int
	added []int
}

// attempt is some edits, with the state that they reach. It is linked to the attempt that it
// continues, and holds only its own edits.
type attempt struct {
	at     *state
	cost   int
	edits  []edit
	before *attempt
}

// repairer finds the repair for one element.
type repairer struct {
	*walk
	model *model
	costs costs
	leads map[leadKey][]lead
}

// repair returns the edits, in order, that make children with some symbols valid. It passes over
// those without a symbol.
func (w *walk) repair(m *model, symbols []int) []edit {
	r := repairer{walk: w, model: m, leads: map[leadKey][]lead{}}
	if w.isFragment {
		return r.cheapest(symbols, fragmentCosts)
	}
	edits := r.cheapest(symbols, usualCosts)
	if len(edits) > 1 {
		if move := r.singleMove(symbols); move != nil {
			return move
		}
	}
	return edits
}

// singleMove returns the two edits that move one child, if that alone repairs a short list. The
// costs pass over some such moves: to them, a swapped pair of a repeated group is two halves of pairs.
func (r *repairer) singleMove(symbols []int) []edit {
	const longest = 30
	if len(symbols) > longest {
		return nil
	}
	for from, symbol := range slices.Backward(symbols) {
		rest := slices.Delete(slices.Clone(symbols), from, from+1)
		for to := range symbols {
			if symbol == noSymbol || !r.accepts(slices.Insert(slices.Clone(rest), to, symbol)) {
				continue
			}
			if to <= from {
				return []edit{{index: to, added: []int{symbol}}, {index: from}}
			}
			return []edit{{index: from}, {index: to + 1, added: []int{symbol}}}
		}
	}
	return nil
}

// accepts reports whether children with some symbols are valid, apart from those without one.
func (r *repairer) accepts(symbols []int) bool {
	at := r.model.start
	for _, symbol := range symbols {
		if symbol == noSymbol {
			continue
		}
		r.effort = sum(r.effort, len(at.key))
		at = r.move(r.model, at, symbol).to
		if at == nil || r.effort >= mostEffort {
			return false
		}
	}
	return at.fewest == 0
}

func (r *repairer) cheapest(symbols []int, c costs) []edit {
	r.costs = c
	attempts := []attempt{{at: r.model.start}}
	for index, symbol := range symbols {
		if symbol != noSymbol {
			attempts = r.read(attempts, index, symbol)
		}
	}
	costToEnd := func(a attempt) int { return sum(a.cost, product(a.at.fewest, r.costs.adding)) }
	best := slices.MinFunc(attempts, func(a, b attempt) int { return cmp.Compare(costToEnd(a), costToEnd(b)) })

	var edits []edit
	for a := &best; a != nil; a = a.before {
		for _, e := range slices.Backward(a.edits) {
			edits = append(edits, e)
		}
	}
	slices.Reverse(edits)
	for _, l := range r.leadsToEnd(best.at) {
		edits = append(edits, edit{index: len(symbols), added: l.symbols})
	}
	return edits
}

// read continues each attempt with one child, and returns the cheapest. Of two that cost the same,
// the one that drops the later child comes first: the first of two titles is not the one too many.
func (r *repairer) read(attempts []attempt, index, symbol int) []attempt {
	var dropping, keeping []attempt
	for _, a := range attempts {
		dropping = append(dropping, attempt{at: a.at, cost: a.cost + r.costs.dropping, edits: []edit{{index: index}}, before: &a})
		if to := r.move(r.model, a.at, symbol).to; to != nil {
			keeping = append(keeping, attempt{at: to, cost: a.cost, edits: a.edits, before: a.before})
			continue
		}
		leads := r.leadsTo(a.at, symbol)
		if len(leads) == 0 {
			continue
		}
		led := attempt{at: r.move(r.model, leads[len(leads)-1].to, symbol).to, cost: a.cost + len(leads)*r.costs.adding, before: &a}
		for _, l := range leads {
			led.edits = append(led.edits, edit{index: index, added: l.symbols})
		}
		keeping = append(keeping, led)
	}
	all := append(dropping, keeping...)
	slices.SortStableFunc(all, func(a, b attempt) int { return cmp.Compare(a.cost, b.cost) })
	var cheapest []attempt
	for _, a := range all {
		isReached := slices.ContainsFunc(cheapest, func(other attempt) bool { return other.at.key == a.at.key })
		if !isReached && len(cheapest) < mostAttempts {
			cheapest = append(cheapest, a)
		}
	}
	return cheapest
}
