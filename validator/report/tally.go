package report

import (
	"cmp"
	"maps"
	"slices"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// tally counts the findings of one rule.
type tally struct {
	Rule              string
	Severity          rules.Severity
	Findings, Records int
	shared            int    // of Records, those that only share a finding about their file
	sharedIn          string // the file of the last of those
	last              int    // the result that was last counted among Records
}

// tallies counts findings by rule. Its zero value is ready for use.
type tallies struct {
	byRule  map[string]*tally
	results int
}

// next starts on another result.
func (ts *tallies) next() { ts.results++ }

func (ts *tallies) count(f *validator.Finding) *tally {
	if ts.byRule == nil {
		ts.byRule = map[string]*tally{}
	}
	t := ts.byRule[f.Rule]
	if t == nil {
		t = &tally{Rule: f.Rule, Severity: f.Severity}
		ts.byRule[f.Rule] = t
	}
	t.Findings++
	if t.last != ts.results {
		t.Records++
		t.last = ts.results
	}
	return t
}

// share counts a record under the findings about its file that hold for it too. The first takes the file's place.
func (ts *tallies) share(result *validator.Result) {
	for _, f := range result.Shared {
		if t := ts.byRule[f.Rule]; t != nil {
			t.shared++
			if t.sharedIn == result.File {
				t.Records++
			}
			t.sharedIn = result.File
		}
	}
}

// ranked returns the tallies, those that affect most records first.
func (ts *tallies) ranked() []*tally {
	return slices.SortedFunc(maps.Values(ts.byRule), func(a, b *tally) int {
		return cmp.Or(b.Records-a.Records, gravity(b.Severity)-gravity(a.Severity), cmp.Compare(a.Rule, b.Rule))
	})
}

// gravity orders the severities: the more serious, the higher.
func gravity(s rules.Severity) int {
	switch s {
	case rules.Error:
		return 3
	case rules.Warning:
		return 2
	case rules.Info:
		return 1
	}
	return 0
}

// commonest counts texts in bounded memory. When there are too many, it forgets the rarest, so
// that counts from then on are lower bounds.
type commonest struct {
	counts      map[string]*counted
	Approximate bool
}

type counted struct {
	Text, Note string
	Count      int
}

const mostCounted = 256

func (c *commonest) add(text, note string) {
	if entry := c.counts[text]; entry != nil {
		entry.Count++
		return
	}
	if c.counts == nil {
		c.counts = map[string]*counted{}
	}
	if len(c.counts) == mostCounted {
		for _, entry := range c.Top(mostCounted)[mostCounted/2:] {
			delete(c.counts, entry.Text)
		}
		c.Approximate = true
	}
	c.counts[text] = &counted{text, note, 1}
}

// Top returns the n commonest texts.
func (c *commonest) Top(n int) []*counted {
	all := slices.SortedFunc(maps.Values(c.counts), func(a, b *counted) int {
		if a.Count != b.Count {
			return b.Count - a.Count
		}
		return cmp.Compare(a.Text, b.Text)
	})
	return all[:min(n, len(all))]
}
