// This file says a condition in words where its XPath is simple: tests of what is present, or what a
// value is or holds, all joined by "and" or all by "or".

package phrase

import (
	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/xpath"
)

// WhenInWords is When for a reader who is offered the XPath separately, and so never holds any.
func (b *Book) WhenInWords(when fields.XPath) guide.Text {
	if when.Source == "" {
		return b.When(when)
	}
	words := b.xpathWords(when)
	if words == nil {
		return b.Say("condition is met")
	}
	return words
}

// xpathWords returns nothing for a condition that is not simple.
func (b *Book) xpathWords(when fields.XPath) guide.Text {
	expr, err := xpath.Parse(when.Source)
	if err != nil {
		return nil // the loader has reported it
	}
	if joined, ok := expr.(*xpath.Binary); ok && joined.Op == "or" {
		return b.series(expr, "or")
	}
	return b.series(expr, "and")
}

// series words tests that are joined by one operator, which is also its label's key.
func (b *Book) series(expr xpath.Expr, operator string) guide.Text {
	joined, ok := expr.(*xpath.Binary)
	if !ok || joined.Op != operator {
		return b.test(expr)
	}
	left := b.series(joined.Left, operator)
	right := b.series(joined.Right, operator)
	if left == nil || right == nil {
		return nil
	}
	return guide.Join(" "+b.Labels.Get(operator)+" ", left, right)
}

// The labels for each kind of test, and for its negation.
var (
	testLabels = map[string]string{"present": "field is present", "=": "field is", "!=": "field is not",
		"contains": "field contains", "starts-with": "field starts with"}
	negatedLabels = map[string]string{"present": "field is absent", "=": "field is anything but",
		"contains": "field does not contain", "starts-with": "field does not start with"}
)

func (b *Book) test(expr xpath.Expr) guide.Text {
	labels := testLabels
	if call, ok := expr.(*xpath.Call); ok && call.Name == "not" && len(call.Args) == 1 {
		labels = negatedLabels
		expr = call.Args[0]
	}
	switch e := expr.(type) {
	case *xpath.Path:
		subject := b.tested(e)
		if subject != nil {
			return b.Say(labels["present"], subject)
		}
	case *xpath.Binary:
		return b.comparison(labels[e.Op], e.Left, e.Right)
	case *xpath.Call:
		if len(e.Args) == 2 {
			return b.comparison(labels[e.Name], e.Args[0], e.Args[1])
		}
	}
	return nil
}

func (b *Book) comparison(label string, left, right xpath.Expr) guide.Text {
	subject := b.tested(left)
	value, isLiteral := right.(*xpath.Literal)
	if label == "" || subject == nil || !isLiteral {
		return nil
	}
	return b.Say(label, subject, Quoted(value.Value))
}

// tested names what a short path leads down to, or returns nothing for any other expression.
func (b *Book) tested(expr xpath.Expr) guide.Text {
	path, ok := expr.(*xpath.Path)
	if !ok || path.From != nil {
		return nil
	}
	text := xpath.Compact(path)
	if text == "." {
		return b.Say("the value")
	}
	for _, step := range path.Steps {
		leadsDown := step.Axis == xpath.Child || step.Axis == xpath.Attribute
		isLong := len(step.Predicates) > 0 && len(text) > longCondition
		if !leadsDown || isLong {
			return nil
		}
	}
	return guide.Code(text)
}
