// Package writable tries out how each field of a profile is written from a spreadsheet.
//
// Many profiles only ever check XML, so a warning needs a strong reason: a column of the template
// would be lost, or the author's own write_as is at fault. Anything else is only an info.
package writable

import (
	"fmt"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/compose"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/mods"
)

// Check returns the fields that cannot be written, or not so that their paths and the schema accept it.
func Check(c *compile.Compiled) fields.Problems {
	holdsColumn := map[*fields.Field]bool{}
	for _, column := range c.Columns() {
		for _, f := range column.Lineage() {
			holdsColumn[f] = true
		}
	}
	plan := compose.NewPlan(c.Description())
	var problems fields.Problems
	hasProblem := map[*fields.Field]bool{}
	for _, found := range plan.Problems() {
		f := c.Fields[found.Field]
		hasProblem[f] = true
		if holdsColumn[f] {
			problems = append(problems, report(f, found))
		}
	}
	for i, f := range c.Fields {
		if f.WriteAs != "" && !hasProblem[f] {
			problems = append(problems, againstSchema(c, plan, i)...)
		}
	}
	return problems
}

func report(f *fields.Field, found compose.Problem) fields.Problem {
	at := f.Place.Key("path")
	if f.WriteAs != "" {
		at = f.Place.Key("write_as")
	}
	problem := fields.Problem{Position: at.Position(), Severity: fields.Warning, Code: "unwritable", Field: f.ID,
		Message: f.Trail() + ": " + found.Message, Hint: found.Hint}
	if found.Unwritable {
		return problem
	}
	problem.Code = "not-found-again"
	switch {
	case testsOwnText(f):
		problem.Severity = fields.Info
		problem.Message = f.Trail() + ": Its path tests the value, so it may not find every value from a spreadsheet once that is written."
		problem.Hint = `If all values start or end alike, "write_as" can add those words around {value}.`
	case f.WriteAs == "":
		problem.Severity = fields.Info
	}
	return problem
}

// testsOwnText reports whether a field's path has a condition on ".", which no trial value can be sure to meet.
func testsOwnText(f *fields.Field) bool {
	tests := false
	for _, path := range f.Paths {
		expr, _ := xpath.Parse(path.Prefixed) // only a profile without errors is tried
		steps, ok := expr.(*xpath.Path)
		if !ok {
			continue
		}
		for _, predicate := range steps.Steps[len(steps.Steps)-1].Predicates {
			xpath.Steps(predicate, func(step *xpath.Step) {
				tests = tests || step.IsBare(xpath.Self) || step.Test == xpath.TextTest
			})
		}
	}
	return tests
}

// againstSchema returns what the schema refuses in a field's write_as, whatever the value.
func againstSchema(c *compile.Compiled, plan *compose.Plan, field int) fields.Problems {
	schema := c.SchemaToFollow()
	if schema == nil {
		return nil
	}
	code := "not-in-schema"
	if c.Profile.Record.Namespace == mods.Namespace {
		code = "not-in-mods"
	}
	f := c.Fields[field]
	composer := plan.Layout([]compose.Column{{Field: field}}).NewComposer()
	record, _ := composer.Compose(1, [][]string{{compile.Blank}}) // the field has no problem, so nothing is lost
	if schema.Model.Elements[xsd.Name{Space: record.Space(), Local: record.Local}] == nil {
		return nil // the profile has a warning of that already
	}
	var problems fields.Problems
	for _, fault := range schema.Checker().Fragment(record, nil) {
		if strings.Contains(fault.Value, compile.Blank) {
			continue
		}
		problems = append(problems, fields.Problem{
			Position: f.Place.Key("write_as").Find(fault.Node.Local), Severity: fields.Warning, Code: code, Field: f.ID,
			Message: fmt.Sprintf(`What "write_as" writes does not fit the schema. %s`, fault.Message), Hint: fault.Hint,
		})
	}
	return problems
}
