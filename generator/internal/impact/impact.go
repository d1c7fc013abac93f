// Package impact counts the existing records that each change to a profile would newly fault.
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
	Unchecked    int // files that are ill-formed or hold no record
}

// spot is a finding, whatever its words; with no rule, a record's having an error.
type spot struct {
	file, rule           string
	record, line, column int
	grave                bool
}

// Measure runs the old rules and then the new ones on the records that paths name.
func Measure(ctx context.Context, old, now *rules.Set, changes []fields.Change, paths []string) (Outcome, error) {
	seed, before := maphash.MakeSeed(), map[uint64]struct{}{}
	had := func(s spot) bool {
		_, ok := before[maphash.Comparable(seed, s)]
		return ok
	}
	_, err := run(ctx, old, paths, func(r *validator.Result) {
		for _, f := range findingsOf(r) {
			s := spot{file: f.File, rule: renamed(f.Rule, changes), record: f.Record, line: f.Line, column: f.Column}
			if before[maphash.Comparable(seed, s)] = struct{}{}; f.Severity == rules.Error {
				s.grave = true
				before[maphash.Comparable(seed, s)] = struct{}{}
				before[maphash.Comparable(seed, spot{file: f.File, record: f.Record})] = struct{}{}
			}
		}
	})
	if err != nil {
		return Outcome{}, err
	}
	out, causes := Outcome{Effects: make([]Effect, len(changes))}, map[string][]int{}
	for _, rule := range now.Rules {
		causes[rule.ID] = causesOf(rule, changes)
	}
	summary, err := run(ctx, now, paths, func(r *validator.Result) {
		if r.Record == 0 {
			if slices.ContainsFunc(r.Findings, func(f validator.Finding) bool { return f.Rule == rules.Syntax || f.Rule == rules.NoRecord }) {
				out.Unchecked++
			}
			return
		}
		worst, failing := map[int]validator.Finding{}, false
		for _, f := range findingsOf(r) {
			grave := f.Severity == rules.Error
			if failing = failing || grave; had(spot{file: f.File, rule: f.Rule, record: f.Record, line: f.Line, column: f.Column, grave: grave}) {
				continue
			}
			for _, change := range causes[f.Rule] {
				if earlier, seen := worst[change]; !seen || grave && earlier.Severity != rules.Error {
					worst[change] = f
				}
			}
		}
		for change, f := range worst {
			out.Effects[change].add(f)
		}
		if failed := had(spot{file: r.File, record: r.Record}); failing && !failed {
			out.NewlyFailing++
		} else if failed && !failing {
			out.NewlyPassing++
		}
	})
	if out.Records = summary.Records; err == nil && out.Records == 0 {
		err = fmt.Errorf(`there is no record of the new profile's kind in %s; "fieldguide validate" says why`, strings.Join(paths, ", "))
	}
	return out, err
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
	if len(e.Samples) < samplesKept && !slices.ContainsFunc(e.Samples, func(s validator.Finding) bool { return s.File == f.File && s.Line == f.Line && s.Column == f.Column }) {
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

// causesOf returns the changes that can make a rule find more. A rule that wants one of several
// fields is touched by a new path for any of them.
func causesOf(rule rules.Rule, changes []fields.Change) []int {
	var causes []int
	for i, c := range changes {
		if slices.ContainsFunc(c.Rules, func(id string) bool {
			return id == rule.ID || id == "." || strings.HasSuffix(id, ".") && (strings.HasPrefix(rule.ID, id) || slices.Contains(rule.Of, id[:len(id)-1]))
		}) {
			causes = append(causes, i)
		}
	}
	return causes
}
