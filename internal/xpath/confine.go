package xpath

import (
	"fmt"
	"strings"
)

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
			c.refuse(e.offset, `A path that starts with "/" starts at the top of the file`, relative(e.Steps, depth))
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

func (c *confiner) step(s *Step, depth int) int {
	refuse := func(cause, hint string) {
		step := &Path{Steps: []Step{{Axis: s.Axis, Test: s.Test, Prefix: s.Prefix, Local: s.Local}}}
		c.refuse(s.Offset, fmt.Sprintf(`The step "%s" %s`, step, cause), hint)
	}
	along := func(axis Axis) *Path {
		return &Path{Steps: []Step{{Axis: axis, Test: s.Test, Prefix: s.Prefix, Local: s.Local}}}
	}
	below := &Path{Steps: append([]Step{{Axis: Self, Test: NodeTest}, {Axis: DescendantOrSelf, Test: NodeTest}}, along(Child).Steps...)}
	switch s.Axis {
	case Child, Attribute, Namespace, Descendant:
		return depth + 1
	case Parent:
		if depth < 1 {
			refuse("can climb above the record", "Remove the step, and write the path downwards from the record, as in titleInfo/title or .//identifier.")
		}
		return depth - 1
	case Ancestor, AncestorOrSelf:
		if s.Axis == Ancestor && depth < 1 {
			refuse("can climb above the record", fmt.Sprintf("Write the path downwards from the record, as in %s.", below))
		} else if s.Test != NameTest || s.Local == "*" {
			refuse("also reaches whatever wraps the record", fmt.Sprintf(`Name the element, as in %s::relatedItem, or write ".." for the parent.`, s.Axis))
		}
		return 0
	case FollowingSibling, PrecedingSibling:
		if depth < 1 {
			refuse("can reach what stands beside the record", fmt.Sprintf("Write %s to look inside the record, or use `unique: yes` to compare records.", along(Child)))
		}
	case Following, Preceding:
		sibling := FollowingSibling
		if s.Axis == Preceding {
			sibling = PrecedingSibling
		}
		hint := fmt.Sprintf("Write %s instead", below)
		if depth > 0 {
			hint = fmt.Sprintf("Write %s instead, or %s in a rule with `scope: record`", along(sibling), below)
		}
		refuse("runs on into other records", hint+". To compare records, use `unique: yes`.")
	}
	return depth
}

// relative says what to write for an absolute path.
func relative(steps []Step, depth int) string {
	self := []Step{{Axis: Self, Test: NodeTest}}
	if len(steps) > 1 && strings.HasSuffix(steps[0].Local, "Collection") {
		steps = steps[1:]
	}
	if len(steps) > 1 && steps[0].IsBare(DescendantOrSelf) && steps[1].Local == "mods" {
		steps = steps[1:]
	}
	if len(steps) > 0 && steps[0].Axis == Child {
		// The first step names the record.
		record, rest := steps[0], steps[1:]
		if depth > 0 && record.Test == NameTest && record.Local != "*" {
			record.Axis = Ancestor
			return fmt.Sprintf("Write %s instead.", &Path{Steps: append([]Step{record}, rest...)})
		}
		steps, self[0].Predicates = rest, record.Predicates
	}
	if len(self[0].Predicates) > 0 || len(steps) > 0 && steps[0].IsBare(DescendantOrSelf) {
		steps = append(self, steps...)
	}
	if depth > 0 {
		return fmt.Sprintf("Write %s instead, which starts at the current element. To start at the record, climb to it with \"..\" or use `scope: record`.", &Path{Steps: steps})
	}
	return fmt.Sprintf("Write %s instead.", &Path{Steps: steps})
}
