package check

// The elements that a repair adds are found by trying every symbol, from state to state.

import (
	"cmp"
	"slices"

	"fieldguide/internal/xsd"
)

type leadKey struct {
	from   string
	symbol int
}

// lead is an added element: any of the symbols, which all reach one state.
type lead struct {
	symbols []int
	to      *state
}

// leadsFrom returns the elements that can come in a state, by the state that they reach.
func (r *repairer) leadsFrom(from *state) []lead {
	r.effort = sum(r.effort, product(len(r.model.symbols), len(from.key)))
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
	if group := r.model.Content.Group; group != nil && group.Compositor == xsd.All {
		return nil // any order will do there, so a child is refused only as a repeat, which nothing added can cure
	}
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
	for i := 0; i < len(routes) && i < mostSearched && r.effort < mostEffort; i++ {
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
		if r.effort >= mostEffort {
			break
		}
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
