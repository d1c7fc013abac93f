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
	// Adding two elements is cheaper than dropping one, since what a record has was put there on purpose.
	costOfAdding   = 2
	costOfDropping = 5

	mostAttempts = 16  // that are kept after each child
	mostSearched = 64  // states, for the elements that lead up to a child
	mostAdded    = 200 // elements at the end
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
	*Checker
	model      *model
	addingCost int
	leads      map[leadKey][]lead
}

type leadKey struct {
	from   string
	symbol int
}

// lead is an added element: any of the symbols, which all reach one state.
type lead struct {
	symbols []int
	to      *state
}

// repair returns the edits, in order, that make children with some symbols valid. It passes over
// those without a symbol.
func (w *walk) repair(m *model, symbols []int) []edit {
	r := repairer{Checker: w.Checker, model: m, addingCost: costOfAdding, leads: map[leadKey][]lead{}}
	if w.isFragment {
		r.addingCost = 0
	}
	attempts := []attempt{{at: m.start}}
	for index, symbol := range symbols {
		if symbol != noSymbol {
			attempts = r.read(attempts, index, symbol)
		}
	}
	costToEnd := func(a attempt) int { return sum(a.cost, product(a.at.fewest, r.addingCost)) }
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
		dropping = append(dropping, attempt{at: a.at, cost: a.cost + costOfDropping, edits: []edit{{index: index}}, before: &a})
		if to := r.move(r.model, a.at, symbol).to; to != nil {
			keeping = append(keeping, attempt{at: to, cost: a.cost, edits: a.edits, before: a.before})
			continue
		}
		leads := r.leadsTo(a.at, symbol)
		if len(leads) == 0 {
			continue
		}
		led := attempt{at: r.move(r.model, leads[len(leads)-1].to, symbol).to, cost: a.cost + len(leads)*r.addingCost, before: &a}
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

// leadsFrom returns the elements that can come in a state, by the state that they reach.
func (r *repairer) leadsFrom(from *state) []lead {
	var leads []lead
	for symbol := range r.model.symbols {
		to := r.move(r.model, from, symbol).to
		if to == nil {
			continue
		}
		same := slices.IndexFunc(leads, func(l lead) bool { return l.to.key == to.key })
		if same < 0 {
			leads = append(leads, lead{symbols: []int{symbol}, to: to})
		} else {
			leads[same].symbols = append(leads[same].symbols, symbol)
		}
	}
	return leads
}

// leadsTo returns the fewest elements after which a symbol can come, or nil if none are found.
func (r *repairer) leadsTo(from *state, symbol int) []lead {
	key := leadKey{from.key, symbol}
	leads, ok := r.leads[key]
	if !ok {
		leads = r.searchLeads(from, symbol)
		r.leads[key] = leads
	}
	return leads
}

func (r *repairer) searchLeads(from *state, symbol int) []lead {
	type route struct {
		to    *state
		leads []lead
	}
	routes := []route{{to: from}}
	seen := map[string]bool{from.key: true}
	for i := 0; i < len(routes) && i < mostSearched; i++ {
		for _, l := range r.leadsFrom(routes[i].to) {
			if seen[l.to.key] {
				continue
			}
			seen[l.to.key] = true
			leads := append(slices.Clip(routes[i].leads), l)
			if r.move(r.model, l.to, symbol).to != nil {
				return leads
			}
			routes = append(routes, route{l.to, leads})
		}
	}
	return nil
}

// leadsToEnd returns the fewest elements after which the content can end, as far as they can be written.
func (r *repairer) leadsToEnd(from *state) []lead {
	var leads []lead
	for at := from; at.fewest > 0 && len(leads) < mostAdded; {
		choices := r.leadsFrom(at)
		if len(choices) == 0 {
			break
		}
		best := slices.MinFunc(choices, func(a, b lead) int { return cmp.Compare(a.to.fewest, b.to.fewest) })
		if best.to.fewest == 0 {
			best.symbols = lastSymbols(choices)
		}
		leads = append(leads, best)
		at = best.to
	}
	return leads
}

// lastSymbols returns all the symbols after which the content can end.
func lastSymbols(leads []lead) []int {
	var symbols []int
	for _, l := range leads {
		if l.to.fewest == 0 {
			symbols = append(symbols, l.symbols...)
		}
	}
	slices.Sort(symbols)
	return symbols
}
