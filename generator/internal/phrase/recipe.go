package phrase

// A recipe is a field's path as advice: whoever writes what it says has written something that the
// path finds. It is the path itself, made shorter in two ways that keep that promise. Of
// alternatives, it names the first. And it leaves out a long list of what must be absent.

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xpath"
)

// Recipe returns what to write for a path, from the field's parent, or nil if the path is wrong.
func (b *Book) Recipe(x fields.XPath) *xpath.Path {
	expr, _ := xpath.Parse(x.Prefixed) // the loader has reported a path that is wrong
	path, ok := expr.(*xpath.Path)
	if !ok {
		return nil
	}
	for i := range path.Steps {
		step := &path.Steps[i]
		if !overlap(step.Predicates, path.Steps[i+1:]) {
			step.Predicates = simplifyAll(step.Predicates)
		}
	}
	if b.needsNoPrefix(x) {
		xpath.Steps(path, func(s *xpath.Step) {
			if s.Prefix == b.Profile.Record.Prefix && s.Axis != xpath.Attribute {
				s.Prefix = ""
			}
		})
	}
	return path
}

// needsNoPrefix reports whether the profile's own prefix can be left off a path. That is so where
// the record's element is in the same namespace, as in MODS but not in Dublin Core, and the author
// left it off too.
func (b *Book) needsNoPrefix(x fields.XPath) bool {
	record := b.Profile.Record
	prefix := record.Prefix + ":"
	return len(record.Elements) > 0 && strings.HasPrefix(record.Elements[0], prefix) && !strings.Contains(x.Source, prefix)
}

// overlap reports whether two conditions of a step, or one and the next step, test the same name.
// Then neither can be simplified alone: the first alternative of one may be what the other forbids.
func overlap(predicates []xpath.Expr, following []xpath.Step) bool {
	var tested []string
	if len(following) > 0 {
		tested = append(tested, following[0].Local)
	}
	for _, predicate := range predicates {
		for _, condition := range operands("and", predicate) {
			var names []string
			xpath.Steps(condition, func(s *xpath.Step) { names = append(names, s.Local) })
			if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(tested, name) }) {
				return true
			}
			tested = append(tested, names...)
		}
	}
	return false
}

// operands returns what a chain of one operator joins.
func operands(operator string, e xpath.Expr) []xpath.Expr {
	if chain, ok := e.(*xpath.Binary); ok && chain.Op == operator {
		return append(operands(operator, chain.Left), operands(operator, chain.Right)...)
	}
	return []xpath.Expr{e}
}

func simplifyAll(predicates []xpath.Expr) []xpath.Expr {
	var kept []xpath.Expr
	for _, predicate := range predicates {
		simple := simplify(predicate)
		switch {
		case simple == nil:
		case xpath.TypeOf(simple) == xpath.Numeric: // alone in brackets, it would be a position
			kept = append(kept, predicate)
		default:
			kept = append(kept, simple)
		}
	}
	return kept
}

// simplify returns a condition that is enough to make this one true, or nil if nothing need be written.
func simplify(condition xpath.Expr) xpath.Expr {
	if len(condition.String()) > longCondition && forbidsParts(condition) {
		return nil
	}
	both, ok := condition.(*xpath.Binary)
	switch {
	case ok && both.Op == "or":
		return simplify(both.Left)
	case !ok || both.Op != "and" || overlap([]xpath.Expr{both}, nil):
		return condition
	}
	left := simplify(both.Left)
	right := simplify(both.Right)
	if left == nil || right == nil {
		return cmp.Or(left, right)
	}
	return &xpath.Binary{Op: "and", Left: left, Right: right}
}

// forbidsParts reports whether a condition only says which attributes and children must be absent,
// so that it holds of an element with nothing but text, whatever the text is.
func forbidsParts(condition xpath.Expr) bool {
	call, ok := condition.(*xpath.Call)
	if !ok || call.Name != "not" {
		return false
	}
	return !slices.ContainsFunc(operands("or", call.Args[0]), func(test xpath.Expr) bool { return !needsPart(test) })
}

// needsPart reports whether a test is sure to be false without a certain attribute or child.
func needsPart(test xpath.Expr) bool {
	switch e := test.(type) {
	case *xpath.Path:
		if e.From != nil || len(e.Steps) == 0 {
			return false
		}
		first := e.Steps[0]
		return first.Test == xpath.NameTest && first.Local != "*" && (first.Axis == xpath.Child || first.Axis == xpath.Attribute)
	case *xpath.Binary:
		return e.Op == "=" && needsPart(e.Left) && isText(e.Right)
	case *xpath.Call:
		return (e.Name == "starts-with" || e.Name == "contains") && needsPart(e.Args[0]) && isText(e.Args[1])
	}
	return false
}

func isText(e xpath.Expr) bool {
	literal, ok := e.(*xpath.Literal)
	return ok && literal.Value != ""
}
