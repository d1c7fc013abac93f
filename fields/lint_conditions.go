// The warning about XPath that is correct and cannot work. Package xpath finds the slips. This file
// shows it each path and condition, and tells it which nodes the profile declares to be dates.

package fields

import (
	"slices"
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
)

type conditionLinter struct {
	*reader
	dates map[string][]route // the routes to the fields that hold dates, by the name in their last step
}

func (r *reader) lintConditions() {
	l := conditionLinter{reader: r, dates: map[string][]route{}}
	for f := range r.profile.AllFields() {
		l.addDates(f)
	}
	for f := range r.profile.attributesAndFields() {
		r.field = f
		l.lintPaths(f)
		l.lintCondition(f.When, f.Place, "when", f.Parent, XPath{})
		l.lintRuleConditions(f.Rules, f)
	}
	r.field = nil
	l.lintRuleConditions(r.profile.Rules, nil)
}

func (l conditionLinter) addDates(f *Field) {
	if !takesDates(f) {
		return
	}
	for _, steps := range l.routes[f] {
		down := straightened(steps)
		if len(down) > 0 {
			name := down[len(down)-1].Local
			l.dates[name] = append(l.dates[name], down)
		}
	}
}

// takesDates reports whether a field's values are dates that can be more than a year.
func takesDates(f *Field) bool {
	constraints := []Constraint{f.Constraint}
	for _, rule := range f.Rules {
		if !rule.When.Given() {
			constraints = append(constraints, rule.Constraint)
		}
	}
	isDate := func(c Constraint) bool { return valuetype.Named(c.Type).Family == valuetype.Dates }
	isYear := func(c Constraint) bool { return takesOnlyYears(c.Pattern) }
	return slices.ContainsFunc(constraints, isDate) && !slices.ContainsFunc(constraints, isYear)
}

// takesOnlyYears guesses whether a pattern limits dates to years, which are numbers.
func takesOnlyYears(expr string) bool {
	regex, err := pattern.Compile(expr)
	if expr == "" || err != nil {
		return false
	}
	years := []string{"1850", "1950", "2020"}
	longer := []string{"1850-06", "1950-06", "2020-06", "1850-06-15", "1950-06-15", "2020-06-15"}
	return slices.ContainsFunc(years, regex.MatchString) && !slices.ContainsFunc(longer, regex.MatchString)
}

func (l conditionLinter) lintPaths(f *Field) {
	for i, path := range f.Paths {
		at := f.Place.Key("path").listItem(i)
		expr, ok := reparse(path, at)
		if !ok {
			continue
		}
		holdsDates := func(steps []xpath.Step) bool {
			if l.isRecordStep(steps[0]) { // the path is written in full
				return l.holdsDates(nil, steps[1:])
			}
			return l.holdsDates(f.Parent, steps)
		}
		l.warnOfSlips(at, xpath.Futile(expr, holdsDates))
	}
}

func (l conditionLinter) lintRuleConditions(rules []*Rule, owner *Field) {
	for _, rule := range rules {
		context := owner
		if rule.OnRecord {
			context = nil
		}
		l.lintCondition(rule.When, rule.Place, "when", context, XPath{})
		l.lintCondition(rule.Assert, rule.Place, "assert", context, rule.When)
	}
}

// lintCondition looks at the condition under a key of owner, which runs on context, where guard holds.
func (l conditionLinter) lintCondition(condition XPath, owner Place, key string, context *Field, guard XPath) {
	at := owner.Key(key)
	expr, ok := reparse(condition, at)
	if !ok {
		return
	}
	// An author who measures a date has thought of those that are more than a year.
	measured := xpath.Calls(expr, "string-length")
	if guardExpr, err := xpath.Parse(guard.Source); err == nil {
		measured = measured || xpath.Calls(guardExpr, "string-length")
	}
	holdsDates := func(steps []xpath.Step) bool { return !measured && l.holdsDates(context, steps) }
	slips := xpath.Futile(expr, holdsDates)
	if len(slips) > 0 {
		slips[0].Hint = strings.TrimSpace(slips[0].Hint + " " + plainRemedy(key, expr))
	}
	l.warnOfSlips(at, slips)
}

// reparse returns an expression as it was typed, without the prefixes that it has been given, so
// that a remedy is in the author's words. It passes over one that has an error or was not typed.
func reparse(x XPath, at Place) (expr xpath.Expr, ok bool) {
	if x.Prefixed == "" || at.node.kind != scalar {
		return nil, false
	}
	expr, err := xpath.Parse(at.node.text)
	return expr, err == nil
}

func (l conditionLinter) warnOfSlips(at Place, slips []*xpath.Error) {
	for _, slip := range slips {
		l.warn(at.Within(slip.Offset), "cannot-work", slip.Message, slip.Hint)
	}
}

// holdsDates reports whether steps from a field, or from the record, lead to a field of dates.
func (l conditionLinter) holdsDates(context *Field, steps []xpath.Step) bool {
	// Prefixes are given in place, so they go to a copy.
	copied, err := xpath.Parse((&xpath.Path{Steps: steps}).String())
	path, isPath := copied.(*xpath.Path)
	if err != nil || !isPath {
		return false
	}
	xpath.Qualify(path, l.profile.Record.Prefix)
	for _, toContext := range l.routesTo(context) {
		down := straightened(slices.Concat(toContext, path.Steps))
		if len(down) == 0 {
			continue
		}
		for _, toDates := range l.dates[down[len(down)-1].Local] {
			if slices.EqualFunc(toDates, down, covers) {
				return true
			}
		}
	}
	return false
}

// straightened returns a route without "." and text(), which have the value of the step before
// them, and without each ".." and the step that it takes back.
func straightened(steps route) route {
	var down route
	for _, step := range steps {
		switch {
		case step.IsBare(xpath.Self), step.Test == xpath.TextTest:
		case step.IsBare(xpath.Parent) && len(down) > 0:
			down = down[:len(down)-1]
		default:
			down = append(down, step)
		}
	}
	return down
}

// covers reports whether a step selects all that a narrower one does.
func covers(wide, narrow xpath.Step) bool {
	for _, predicate := range wide.Predicates {
		same := func(other xpath.Expr) bool { return other.String() == predicate.String() }
		if !slices.ContainsFunc(narrow.Predicates, same) {
			return false
		}
	}
	return wide.Axis == narrow.Axis && wide.Prefix == narrow.Prefix && wide.Local == narrow.Local
}
