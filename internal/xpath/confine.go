package xpath

import (
	"fmt"
	"strings"
)

// A rule must give the same result whether its record stands alone in a file or among others. So
// an expression is followed step by step, keeping the least depth below the record element at
// which its nodes can be. A step that could go above or beside depth 0 is refused.

// Confine returns the first way in which e could leave its record, or nil, for a context node
// that is at least depth steps below the record element.
func Confine(e Expr, depth int) *Error {
	var c confiner
	c.expr(e, depth)
	return c.err
}

type confiner struct{ err *Error }

func (c *confiner) refuse(offset int, cause, hint string) {
	c.err = &Error{offset, cause + ", so it would mean one thing in a single record and another in a collection.", hint}
}

// expr checks e and returns the least depth of the nodes that it selects.
func (c *confiner) expr(e Expr, depth int) int {
	if c.err != nil {
		return depth
	}
	switch e := e.(type) {
	case *Binary:
		return min(c.expr(e.Left, depth), c.expr(e.Right, depth))
	case *Filter:
		depth = c.expr(e.X, depth)
		c.all(e.Predicates, depth)
	case *Path:
		if e.From != nil {
			depth = c.expr(e.From, depth)
		} else if e.Absolute {
			c.refuse(e.offset, `A path that starts with "/" starts at the top of the file`, relativeHint(e.Steps, depth))
		}
		for i := 0; i < len(e.Steps) && c.err == nil; i++ {
			depth = c.step(&e.Steps[i], depth)
			c.all(e.Steps[i].Predicates, depth)
		}
	case *Call:
		if e.Name == "id" {
			c.refuse(e.offset, "id() searches the whole file", `Write a path with a predicate instead, as in .//*[@ID = "a1"].`)
		}
		c.all(e.Args, depth)
	case *Negate:
		c.expr(e.X, depth)
	}
	return depth
}

func (c *confiner) all(list []Expr, depth int) {
	for _, e := range list {
		c.expr(e, depth)
	}
}

// step checks s and returns the least depth of the nodes that it leads to.
func (c *confiner) step(s *Step, depth int) int {
	// along is the step on another axis and without its predicates, for hints.
	along := func(axis Axis) Step { return Step{Axis: axis, Test: s.Test, Prefix: s.Prefix, Local: s.Local} }
	refuse := func(cause, hint string) {
		c.refuse(s.Offset, fmt.Sprintf(`The step "%s" %s`, pathOf(along(s.Axis)), cause), hint)
	}
	below := pathOf(dot, Step{Axis: DescendantOrSelf, Test: NodeTest}, along(Child))
	mayBeRecord := depth < 1
	switch s.Axis {
	case Child, Attribute, Namespace, Descendant:
		return depth + 1
	case Parent:
		if mayBeRecord {
			refuse("can climb above the record",
				"Remove the step, and write the path downwards from the record, as in titleInfo/title or .//identifier.")
		}
		return depth - 1
	case Ancestor, AncestorOrSelf:
		if s.Axis == Ancestor && mayBeRecord {
			refuse("can climb above the record", fmt.Sprintf("Write the path downwards from the record, as in %s.", below))
		} else if !s.hasName() {
			refuse("also reaches whatever wraps the record",
				fmt.Sprintf(`Name the element, as in %s::relatedItem, or write ".." for the parent.`, s.Axis))
		}
		return 0
	case FollowingSibling, PrecedingSibling:
		if mayBeRecord {
			refuse("can reach what stands beside the record",
				fmt.Sprintf("Write %s to look inside the record, or use `unique: yes` to compare records.", pathOf(along(Child))))
		}
	case Following, Preceding:
		sibling := FollowingSibling
		if s.Axis == Preceding {
			sibling = PrecedingSibling
		}
		hint := fmt.Sprintf("Write %s instead", below)
		if !mayBeRecord {
			hint = fmt.Sprintf("Write %s instead, or %s in a rule with `scope: record`", pathOf(along(sibling)), below)
		}
		refuse("runs on into other records", hint+". To compare records, use `unique: yes`.")
	}
	return depth
}

// dot is the step ".".
var dot = Step{Axis: Self, Test: NodeTest}

func pathOf(steps ...Step) *Path { return &Path{Steps: steps} }

// relativeHint says what to write for the steps of an absolute path.
func relativeHint(steps []Step, depth int) string {
	steps = withoutWrapper(steps)
	start := dot
	if len(steps) > 0 && steps[0].Axis == Child {
		record := steps[0]
		steps = steps[1:]
		if depth > 0 && record.hasName() {
			record.Axis = Ancestor
			return fmt.Sprintf("Write %s instead.", pathOf(append([]Step{record}, steps...)...))
		}
		start.Predicates = record.Predicates
	}
	startsDeep := len(steps) > 0 && steps[0].IsBare(DescendantOrSelf)
	if len(start.Predicates) > 0 || startsDeep {
		steps = append([]Step{start}, steps...)
	}
	if depth > 0 {
		return fmt.Sprintf("Write %s instead, which starts at the current element. ", pathOf(steps...)) +
			"To start at the record, climb to it with \"..\" or use `scope: record`."
	}
	return fmt.Sprintf("Write %s instead.", pathOf(steps...))
}

// withoutWrapper drops the ways to a record that people copy from stylesheets: /modsCollection/mods
// and //mods both become /mods.
func withoutWrapper(steps []Step) []Step {
	if len(steps) > 1 && strings.HasSuffix(steps[0].Local, "Collection") {
		steps = steps[1:]
	}
	if len(steps) > 1 && steps[0].IsBare(DescendantOrSelf) && steps[1].Local == "mods" {
		steps = steps[1:]
	}
	return steps
}
