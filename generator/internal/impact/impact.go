// Package impact counts the existing records that each change to a profile would give a new finding.
//
// It runs the old rules and remembers where they found what. It then runs the new rules, and
// counts each finding that it has not met under the changes that can have caused it.
package impact

import (
	"context"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

const samplesKept = 3

// Effect is what one change does to the records.
type Effect struct {
	Failing, Warned int // records with a new error; with only lesser new findings
	Samples         []validator.Finding
}

// Outcome is what all the changes do.
type Outcome struct {
	Effects      []Effect // one for each change
	Records      int
	NewlyFailing int // records that had no error, and now have one
	NewlyPassing int
	Unchecked    int // files that are ill-formed, or lack a record
}

// spot is a finding, whatever its words. One without a rule says that its record has an error.
type spot struct {
	file, rule           string
	record, line, column int
	isError              bool
}

func spotOf(f validator.Finding) spot {
	return spot{file: f.File, rule: f.Rule, record: f.Record, line: f.Line, column: f.Column, isError: f.Severity == rules.Error}
}

// spotSet keeps only hashes, so that millions of findings take little memory.
type spotSet struct {
	seed   maphash.Seed
	hashes map[uint64]bool
}

func (set spotSet) add(s spot)      { set.hashes[maphash.Comparable(set.seed, s)] = true }
func (set spotSet) has(s spot) bool { return set.hashes[maphash.Comparable(set.seed, s)] }

// comparison holds what the old rules found, and sets the results of the new ones against it.
type comparison struct {
	lastUnchecked string // the file last counted as Unchecked, which may have several faults

	Outcome
	changes []fields.Change
	before  spotSet
	causes  map[string][]int // by the id of a new rule, the changes that can make it find more
}

// Measure runs the old rules and then the new ones on the records that paths name.
func Measure(ctx context.Context, old, now *rules.Set, changes []fields.Change, paths []string) (Outcome, error) {
	c := &comparison{
		Outcome: Outcome{Effects: make([]Effect, len(changes))},
		changes: changes,
		before:  spotSet{maphash.MakeSeed(), map[uint64]bool{}},
		causes:  map[string][]int{},
	}
	for _, rule := range now.AllRules() {
		c.causes[rule.ID] = causesOf(rule, changes)
	}
	if _, err := run(ctx, old, paths, c.remember); err != nil {
		return Outcome{}, err
	}
	summary, err := run(ctx, now, paths, c.compare)
	c.Records = summary.Records
	if err == nil && c.Records == 0 {
		err = fmt.Errorf(`there is no record of the new profile's kind in %s; "fieldguide validate" says why`, strings.Join(paths, ", "))
	}
	return c.Outcome, err
}

// remember takes a result of the old rules.
func (c *comparison) remember(r *validator.Result) {
	for _, f := range findingsOf(r) {
		s := spotOf(f)
		s.rule = renamed(f.Rule, c.changes)
		c.before.add(s)
		if s.isError {
			c.before.add(spot{file: f.File, record: f.Record})
			s.isError = false // an error that becomes a warning is nothing new
			c.before.add(s)
		}
	}
}

// compare takes a result of the new rules.
func (c *comparison) compare(r *validator.Result) {
	if r.Record == 0 {
		stopsTheCheck := func(f validator.Finding) bool { return f.Rule == rules.Syntax || f.Rule == rules.NoRecord }
		if r.File != c.lastUnchecked && slices.ContainsFunc(r.Findings, stopsTheCheck) {
			c.lastUnchecked = r.File
			c.Unchecked++
		}
		return
	}
	worst := map[int]validator.Finding{} // by change
	failing := false
	for _, f := range findingsOf(r) {
		s := spotOf(f)
		failing = failing || s.isError
		if c.before.has(s) {
			continue
		}
		for _, change := range c.causes[f.Rule] {
			earlier, seen := worst[change]
			if !seen || s.isError && earlier.Severity != rules.Error {
				worst[change] = f
			}
		}
	}
	for change, f := range worst {
		c.Effects[change].add(f)
	}
	failed := c.before.has(spot{file: r.File, record: r.Record})
	if failing && !failed {
		c.NewlyFailing++
	} else if failed && !failing {
		c.NewlyPassing++
	}
}

// findingsOf returns a record's findings, with those that it shares with its file as its own.
func findingsOf(r *validator.Result) []validator.Finding {
	findings := slices.Clip(r.Findings)
	for _, f := range r.Shared {
		f.Record, f.RecordID = r.Record, r.RecordID
		findings = append(findings, f)
	}
	return findings
}

func (e *Effect) add(f validator.Finding) {
	if f.Severity == rules.Error {
		e.Failing++
	} else {
		e.Warned++
	}
	samePlace := func(s validator.Finding) bool { return s.File == f.File && s.Line == f.Line && s.Column == f.Column }
	if len(e.Samples) < samplesKept && !slices.ContainsFunc(e.Samples, samePlace) {
		e.Samples = append(e.Samples, f)
	}
}

func run(ctx context.Context, set *rules.Set, paths []string, each func(*validator.Result)) (validator.Summary, error) {
	v, err := validator.New(set)
	if err != nil {
		return validator.Summary{}, err
	}
	return v.Run(ctx, paths, validator.Options{}, func(r *validator.Result) error {
		each(r)
		return nil
	})
}

// renamed returns the id that an old rule has now. Parts come after their parents among the
// changes, so the last that fits is the closest.
func renamed(rule string, changes []fields.Change) string {
	for _, c := range slices.Backward(changes) {
		if c.OldField != "" && strings.HasPrefix(rule, c.OldField+".") {
			return c.Field + rule[len(c.OldField):]
		}
	}
	return rule
}

// causesOf returns the changes that can make a rule find more.
func causesOf(rule rules.Rule, changes []fields.Change) []int {
	var causes []int
	for i, c := range changes {
		if slices.ContainsFunc(c.Rules, func(id string) bool { return covers(id, rule) }) {
			causes = append(causes, i)
		}
	}
	return causes
}

// covers reports whether an id from Change.Rules stands for a rule. "." stands for all rules, and
// "title." for those in and below Title and those that count it among other fields.
func covers(id string, rule rules.Rule) bool {
	if id == rule.ID || id == "." {
		return true
	}
	field, ok := strings.CutSuffix(id, ".")
	return ok && (strings.HasPrefix(rule.ID, id) || slices.Contains(rule.Of, field))
}
