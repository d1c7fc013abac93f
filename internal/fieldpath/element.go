package fieldpath

import (
	"math"
	"slices"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Element is an element of a record that is being made from paths.
type Element struct {
	Name       string // with its prefix, if the path has one
	Text       string
	Attributes []Attribute
	Children   []*Element

	Position    int  // the place among its like that its step asks for, from 1; Last; or 0 for any
	InCondition bool // it is there only to meet a condition

	shared bool // it is only a wrapper and no condition made it, so other paths can go through it
}

// Last is the Position of an element that must follow the others.
const Last = math.MaxInt32

// Attribute is an attribute of an Element.
type Attribute struct {
	Name, Value string
}

// Add makes what a path selects below e and gives it the value. It returns the last element on the way.
//
// Conditions are met where they say that something exists or equals a text:
// name[@type="personal"][role] gives <name type="personal"><role>. Of alternatives, the first is met.
// complete is false if the path asks for more than that, which is then left to whoever fills it in.
func (e *Element) Add(path Path, value string) (last *Element, complete bool) {
	return e.add(path, value, false)
}

func (e *Element) add(path Path, value string, inCondition bool) (last *Element, complete bool) {
	complete = true
	for i, step := range path {
		step = withPlainName(step)
		name := step.Local
		if step.Prefix != "" {
			name = step.Prefix + ":" + step.Local
		}
		switch {
		case step.Axis == xpath.Attribute && isNamed(step):
			e.SetAttribute(name, value)
			return e, complete && len(step.Predicates) == 0
		case stays(step):
		case namesElement(step):
			onlyWrapper := i < len(path)-1 && len(step.Predicates) == 0 && !inCondition
			e = e.child(name, onlyWrapper)
			e.InCondition = inCondition
			e.Position = position(step.Predicates)
		default: // the step does not say what to write, or leads out of the element
			return e, false
		}
		for _, condition := range step.Predicates {
			met := e.meet(condition)
			complete = complete && met
		}
	}
	if value != "" {
		e.Text = value
	}
	return e, complete
}

// withPlainName reads *[local-name()="a" and namespace-uri()=""] as the step a. That is how a profile
// whose bare names are in a namespace names an element that is in none.
func withPlainName(step xpath.Step) xpath.Step {
	if step.Test != xpath.NameTest || step.Local != "*" || step.Prefix != "" || len(step.Predicates) == 0 {
		return step
	}
	both, ok := step.Predicates[0].(*xpath.Binary)
	if !ok || both.Op != "and" {
		return step
	}
	local, hasLocal := comparedWith(both.Left, "local-name()")
	space, hasSpace := comparedWith(both.Right, "namespace-uri()")
	if hasLocal && hasSpace && space == "" && xmltree.IsNCName(local) {
		step.Local = local
		step.Predicates = step.Predicates[1:]
	}
	return step
}

// comparedWith returns the text that a condition says a call equals.
func comparedWith(condition xpath.Expr, call string) (text string, ok bool) {
	comparison, ok := condition.(*xpath.Binary)
	if !ok || comparison.Op != "=" || comparison.Left.String() != call {
		return "", false
	}
	return literalText(comparison.Right)
}

// meet adds what makes a condition true of e, and reports whether that is all that it asks for.
func (e *Element) meet(condition xpath.Expr) bool {
	switch c := condition.(type) {
	case *xpath.Path:
		return e.give(c, &xpath.Literal{})
	case *xpath.Call:
		// An attribute is given the text that it must hold, as a start. An element is not: it would look filled in.
		isPartial := c.Name == "starts-with" || c.Name == "contains"
		if isPartial && endsInAttribute(c.Args[0]) {
			e.give(c.Args[0], c.Args[1])
		}
	case *xpath.Binary:
		switch c.Op {
		case "or":
			return e.meet(c.Left)
		case "and":
			left := e.meet(c.Left)
			right := e.meet(c.Right)
			return left && right
		case "=":
			return e.give(c.Left, c.Right) || e.give(c.Right, c.Left)
		}
	}
	return false
}

// position returns the place that conditions such as [2], [last()] or [position() > 1] ask for, or 0.
func position(conditions []xpath.Expr) int {
	for _, condition := range conditions {
		comparison, compares := condition.(*xpath.Binary)
		if compares && comparison.Left.String() == "position()" {
			switch comparison.Op {
			case "=":
				condition = comparison.Right
			case ">", ">=":
				return Last
			}
		}
		if number, ok := condition.(*xpath.Number); ok {
			return int(min(number.Value, Last))
		}
		if condition.String() == "last()" {
			return Last
		}
	}
	return 0
}

// give makes what target selects, with a text, if the one is a path and the other a literal.
func (e *Element) give(target, text xpath.Expr) (complete bool) {
	if call, ok := target.(*xpath.Call); ok && call.Name == "normalize-space" && len(call.Args) == 1 {
		target = call.Args[0]
	}
	path, isPath := target.(*xpath.Path)
	value, isLiteral := literalText(text)
	if !isPath || !isLiteral || path.From != nil {
		return false
	}
	_, complete = e.add(path.Steps, value, true)
	return complete
}

// literalText returns the text of a literal. One with both kinds of quotation mark is written with concat().
func literalText(e xpath.Expr) (text string, ok bool) {
	if literal, ok := e.(*xpath.Literal); ok {
		return literal.Value, true
	}
	call, ok := e.(*xpath.Call)
	if !ok || call.Name != "concat" {
		return "", false
	}
	for _, argument := range call.Args {
		piece, ok := literalText(argument)
		if !ok {
			return "", false
		}
		text += piece
	}
	return text, true
}

func endsInAttribute(e xpath.Expr) bool {
	path, ok := e.(*xpath.Path)
	return ok && len(path.Steps) > 0 && path.Steps[len(path.Steps)-1].Axis == xpath.Attribute
}

// child returns a new child, or the shared one of that name if it may be shared.
func (e *Element) child(name string, shared bool) *Element {
	for _, child := range e.Children {
		if shared && child.shared && child.Name == name {
			return child
		}
	}
	child := &Element{Name: name, shared: shared}
	e.Children = append(e.Children, child)
	return child
}

// SetAttribute gives e an attribute. One that has a value already keeps it.
func (e *Element) SetAttribute(name, value string) {
	i := slices.IndexFunc(e.Attributes, func(a Attribute) bool { return a.Name == name })
	if i < 0 {
		e.Attributes = append(e.Attributes, Attribute{name, value})
	} else if e.Attributes[i].Value == "" {
		e.Attributes[i].Value = value
	}
}
