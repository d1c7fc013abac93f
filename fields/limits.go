package fields

import (
	"fmt"

	"fieldguide/internal/english"
	"fieldguide/internal/prose"
)

// Limits far above real use; docs/limits.md lists them.
const (
	maxProfileBytes = 8 << 20
	maxFileBytes    = 64 << 20 // of a file that a profile names
	maxValues       = 500_000  // in one profile, once its aliases are expanded
	maxText         = 16 << 20 // bytes of text, likewise
	maxDepth        = 64       // lists and tables within one another
	maxNesting      = 16       // subelements within subelements
	maxFields       = 25_000   // with subelements and attributes
	maxListed       = 300_000  // values in all lists, a vocabulary's counting at each use
	maxChain        = 16       // profiles that extend one another

	// After so many problems, suggestions that search the whole profile are left out.
	maxSuggestions = 200
)

// withinLimits reports whether the profile is of a size that can be built.
func (r *reader) withinLimits() bool {
	p := r.profile
	if r.fields > maxFields {
		r.fail(p.Place.Key("fields").node, "limit", fmt.Sprintf("The profile has more than the limit of %s fields, subelements and attributes.", english.Number(maxFields)),
			"Split it into several profiles.")
		return false
	}
	listed := 0
	for _, v := range p.Vocabularies {
		listed += len(v.Values)
	}
	for f := range p.AllFields() {
		listed += len(f.Values)
		for _, rule := range f.Rules {
			listed += len(rule.Values)
		}
	}
	if listed > maxListed {
		r.fail(p.Place.Key("fields").node, "limit", fmt.Sprintf("The profile's lists hold more than the limit of %s values, counting a vocabulary at each use.", english.Number(maxListed)),
			`Name a very large list under "authority" instead.`)
		return false
	}
	var budget prose.Budget
	for passage := range p.Passages() {
		if what, offset := budget.Excess(passage.Text); what != "" {
			r.report(passage.Place.Within(offset), Error, "limit", "This Markdown passes a limit: it "+what+".", "Simplify it, or break it up with blank lines.")
			return false
		}
	}
	return true
}
