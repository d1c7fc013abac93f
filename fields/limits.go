package fields

import (
	"fmt"

	"fieldguide/internal/english"
	"fieldguide/internal/prose"
)

const megabyte = 1 << 20

// Limits far above real use; docs/limits.md lists them.
const (
	maxProfileBytes = 8 * megabyte
	maxFileBytes    = 64 * megabyte // of a file that a profile names
	maxValues       = 500_000       // in one profile, once its aliases are expanded
	maxText         = 16 * megabyte // bytes of text, likewise
	maxDepth        = 64            // lists and tables within one another
	maxNesting      = 16            // subelements within subelements
	maxFields       = 25_000        // with subelements and attributes
	maxListed       = 300_000       // values in all lists, a vocabulary's counting at each use
	maxChain        = 16            // profiles that extend one another

	// After so many problems, suggestions that search the whole profile are left out.
	maxSuggestions = 200
)

// checkLimits reports a profile that is too large to be built.
func (r *reader) checkLimits() (ok bool) {
	p := r.profile
	at := p.Place.Key("fields").node
	if r.fieldCount > maxFields {
		message := fmt.Sprintf("The profile has more than the limit of %s fields, subelements and attributes.", english.Number(maxFields))
		r.fail(at, "limit", message, "Split it into several profiles.")
		return false
	}
	if listedValues(p) > maxListed {
		message := fmt.Sprintf("The profile's lists hold more than the limit of %s values, counting a vocabulary at each use.", english.Number(maxListed))
		r.fail(at, "limit", message, `Name a very large list under "authority" instead.`)
		return false
	}
	var budget prose.Budget
	for passage := range p.Passages() {
		excess, offset := budget.Excess(passage.Text)
		if excess != "" {
			r.failAt(passage.Place.Within(offset), "limit", "This Markdown passes a limit: it "+excess+".", "Simplify it, or break it up with blank lines.")
			return false
		}
	}
	return true
}

// listedValues counts a vocabulary at each use, since the rule file repeats it there. One that
// nothing uses counts once, since the guide still lists it.
func listedValues(p *Profile) int {
	count := 0
	used := map[*Vocabulary]bool{}
	add := func(c Constraint) {
		count += len(c.Values)
		for _, v := range c.Vocabulary.Parts() {
			used[v] = true
		}
	}
	for f := range p.AllFields() {
		add(f.Constraint)
		for _, rule := range f.Rules {
			add(rule.Constraint)
		}
	}
	for _, v := range p.Vocabularies {
		if !used[v] {
			count += len(v.Values)
		}
	}
	return count
}
