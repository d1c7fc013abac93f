package fieldpath

import (
	"slices"

	"fieldguide/internal/xpath"
)

// Element is an element of a record that is being made from paths.
type Element struct {
	Name       string // with its prefix, if the path has one
	Text       string
	Attributes []Attribute
	Children   []*Element

	shared bool // it is only a wrapper and no condition made it, so other paths can go through it
}

// Attribute is an attribute of an Element.
type Attribute struct {
	Name, Value string
}

// Add makes what a path selects below e and gives it the value. It returns the last element on the way.
//
// Conditions are met where they say that something exists or equals a text:
// name[@type="personal"][role] gives <name type="personal"><role>. Others are passed over.
func (e *Element) Add(path Path, value string) *Element {
	return e.add(path, value, false)
}

func (e *Element) add(path Path, value string, inCondition bool) *Element {
	for i, step := range path {
		name := step.Local
		if step.Prefix != "" {
			name = step.Prefix + ":" + step.Local
		}
		if step.Axis == xpath.Attribute {
			e.SetAttribute(name, value)
			return e
		}
		if step.Test == xpath.NameTest && step.Local != "*" {
			onlyWrapper := i < len(path)-1 && len(step.Predicates) == 0 && !inCondition
			e = e.child(name, onlyWrapper)
		}
		for _, condition := range step.Predicates {
			e.meet(condition)
		}
	}
	if value != "" {
		e.Text = value
	}
	return e
}

// meet adds what makes a condition true of e.
func (e *Element) meet(condition xpath.Expr) {
	switch c := condition.(type) {
	case *xpath.Path:
		e.add(c.Steps, "", true)
	case *xpath.Binary:
		path, isPath := c.Left.(*xpath.Path)
		literal, isLiteral := c.Right.(*xpath.Literal)
		if c.Op == "=" && isPath && isLiteral {
			e.add(path.Steps, literal.Value, true)
		}
	}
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
