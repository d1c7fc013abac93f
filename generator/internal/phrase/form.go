// A field's path says what counts as the field, which can take many alternatives and negations. A
// cataloguer needs only the one form to write. It keeps the conditions that a written record meets:
// of alternatives the first, and of negations nothing.

package phrase

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xpath"
)

// Fixed is a required attribute that has one allowed value.
type Fixed struct{ Name, Value string }

// Forms returns the form in which to write a field, then those of its other paths that are plain as
// they stand. exact reports whether they say all that its paths do, and no more.
func Forms(f *fields.Field, fixed []Fixed) (forms []string, exact bool) {
	exact = true
	for i, path := range f.Paths {
		form, isSame := formOf(path.Full, stepsOfParent(f, path.Full), fixed)
		exact = exact && isSame
		if i == 0 || isSame {
			forms = append(forms, form)
		}
	}
	return forms, exact
}

// stepsOfParent counts the steps with which a part's path repeats its parent's.
func stepsOfParent(f *fields.Field, full string) int {
	if f.Parent == nil || len(f.Parent.Paths) != 1 {
		return 0
	}
	above := f.Parent.Paths[0].Full
	parsed := parsePath(above)
	if parsed == nil || !strings.HasPrefix(full, above) {
		return 0
	}
	return len(parsed.Steps)
}

func parsePath(text string) *xpath.Path {
	expr, _ := xpath.Parse(text) // the loader has reported one that is wrong
	path, _ := expr.(*xpath.Path)
	return path
}

// formOf returns the form of one path, and whether the field's own steps are as the path has them.
func formOf(full string, inherited int, fixed []Fixed) (form string, isSame bool) {
	if len(fixed) == 0 && !strings.Contains(full, "[") { // most paths need no parsing
		return full, true
	}
	path := parsePath(full)
	if path == nil {
		return full, true
	}
	isSame = true
	for i := range path.Steps {
		step := &path.Steps[i]
		var kept []xpath.Expr
		for _, condition := range step.Predicates {
			kept = append(kept, written(condition)...)
		}
		isOwn := i >= inherited
		if isOwn && i == len(path.Steps)-1 && step.Axis != xpath.Attribute {
			kept = withFixed(kept, fixed)
		}
		switch {
		case step.Local == "*", slices.Equal(kept, step.Predicates): // only its conditions say what * stands for
		case isOwn:
			step.Predicates = kept
			isSame = false
		default: // the parent's entry gives them
			step.Predicates = nil
		}
	}
	return xpath.Compact(path), isSame
}

// written returns the parts of a condition that say what to write.
func written(condition xpath.Expr) []xpath.Expr {
	switch c := condition.(type) {
	case *xpath.Path, *xpath.Number:
		return []xpath.Expr{c}
	case *xpath.Call:
		if attributeTested(c) != "" {
			return []xpath.Expr{c}
		}
	case *xpath.Binary:
		switch c.Op {
		case "or":
			if isNegation(c.Right) && !hasValue(c.Left) { // it is met by writing nothing
				return nil
			}
			return written(c.Left)
		case "and":
			return append(written(c.Left), written(c.Right)...)
		case "=":
			return []xpath.Expr{c}
		}
	}
	return nil
}

func isNegation(condition xpath.Expr) bool {
	call, ok := condition.(*xpath.Call)
	return ok && call.Name == "not"
}

// hasValue reports whether a condition asks for more than that something is there.
func hasValue(condition xpath.Expr) bool {
	_, isPath := condition.(*xpath.Path)
	return !isPath
}

// attributeTested returns "@type" for @type, @type="a", starts-with(@type, "a") and the like; or "".
func attributeTested(condition xpath.Expr) string {
	switch c := condition.(type) {
	case *xpath.Path:
		if len(c.Steps) == 1 && c.Steps[0].Axis == xpath.Attribute {
			return c.String()
		}
	case *xpath.Call:
		isPartial := c.Name == "starts-with" || c.Name == "contains"
		if isPartial && len(c.Args) > 0 {
			return attributeTested(c.Args[0])
		}
	case *xpath.Binary:
		return attributeTested(c.Left)
	}
	return ""
}

// withFixed adds a condition for each fixed attribute, in place of any looser one on that attribute.
func withFixed(conditions []xpath.Expr, fixed []Fixed) []xpath.Expr {
	for _, attribute := range fixed {
		name := parsePath("@" + attribute.Name)
		if name == nil {
			continue
		}
		equals := &xpath.Binary{Op: "=", Left: name, Right: &xpath.Literal{Value: attribute.Value}}
		at := slices.IndexFunc(conditions, func(c xpath.Expr) bool { return attributeTested(c) == name.String() })
		switch {
		case at < 0:
			conditions = append(conditions, equals)
		case conditions[at].String() != equals.String():
			conditions[at] = equals
		}
	}
	return conditions
}
