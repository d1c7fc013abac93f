// Following an expression through the schema. Where it is too free to follow, as after "*" or "//",
// nothing is said.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd"
)

// commonMODSAttributes are those whose case is checked in a MODS profile without a schema.
var commonMODSAttributes = strings.Fields(`altRepGroup authority authorityURI displayLabel encoding eventType ID invalid keyDate
	lang nameTitleGroup objectPart otherType point qualifier supplied type typeURI unit usage valueURI version`)

// schemaWalk collects what an expression asks for and the schema cannot allow.
//
// In its methods, compared says that the expression stands to the right of = or !=, where an
// unknown name is probably text that lacks its quotes.
type schemaWalk struct {
	*schemaView
	faults []schemaFault
}

type schemaFault struct {
	offset        int
	message, hint string
}

func (w *schemaWalk) fault(step xpath.Step, message, hint string) {
	w.faults = append(w.faults, schemaFault{step.Offset, message, hint})
}

// expr follows an expression, and returns where it ends if it is a path.
func (w *schemaWalk) expr(at *schemaPlace, expr xpath.Expr, compared bool) *schemaPlace {
	switch e := expr.(type) {
	case *xpath.Path:
		if e.From == nil {
			return w.steps(at, e.Steps, compared)
		}
	case *xpath.Binary:
		isComparison := e.Op == "=" || e.Op == "!="
		left := w.expr(at, e.Left, false)
		right := w.expr(at, e.Right, isComparison)
		if isComparison && !w.onlyElements {
			w.comparison(e.Left, left, e.Right)
			w.comparison(e.Right, right, e.Left)
		}
	case *xpath.Filter:
		w.expr(at, e.X, compared)
	case *xpath.Call:
		for _, arg := range e.Args {
			w.expr(at, arg, compared)
		}
	}
	return nil
}

// comparison finds a path, which ends at end, that is compared with a text that cannot stand there.
func (w *schemaWalk) comparison(side xpath.Expr, end *schemaPlace, other xpath.Expr) {
	path, isPath := side.(*xpath.Path)
	text, isText := other.(*xpath.Literal)
	// To compare with "" is to ask whether it is filled in.
	if !isPath || !isText || text.Value == "" || len(path.Steps) == 0 || w.allows(end, text.Value, false) {
		return
	}
	w.fault(path.Steps[len(path.Steps)-1], w.refusal(text.Value, end), w.valueHint(text.Value, end))
}

// steps follows a path and its conditions, and returns where it ends.
func (w *schemaWalk) steps(at *schemaPlace, steps []xpath.Step, compared bool) *schemaPlace {
	for _, step := range steps {
		at = w.step(at, step, compared)
		for _, predicate := range step.Predicates {
			w.expr(at, predicate, compared)
		}
	}
	return at
}

func (w *schemaWalk) step(at *schemaPlace, step xpath.Step, compared bool) *schemaPlace {
	switch {
	case at == nil || step.Axis == xpath.Self:
		return at
	case step.Axis == xpath.Parent:
		return at.parent
	case at.isAttribute || !namesOne(&step):
		return nil
	case step.Axis == xpath.Attribute && w.onlyElements:
		w.attributeCase(at, step)
	case step.Axis == xpath.Attribute:
		return w.attribute(at, step)
	case step.Axis == xpath.Child:
		return w.child(at, step, compared)
	}
	return nil
}

func (w *schemaWalk) child(in *schemaPlace, step xpath.Step, compared bool) *schemaPlace {
	if w.onlyElements && step.Prefix != w.profile.Record.Prefix {
		return nil
	}
	name := w.expand(step.Prefix, step.Local)
	for _, t := range in.types {
		child := t.Child(name)
		if child != nil {
			return w.elementPlace(in, child)
		}
	}
	for _, t := range in.types {
		wildcard := t.ChildWildcard(name.Space)
		switch {
		case wildcard == nil:
		case wildcard.Processing == xsd.Skip || w.onlyElements:
			return nil
		case w.Elements[name] != nil:
			return w.elementPlace(in, w.Elements[name])
		case wildcard.Processing == xsd.Lax:
			return nil
		}
	}
	message := fmt.Sprintf("%s has no <%s> inside %s.", w.title, w.elementName(name), in)
	if compared {
		w.fault(step, message, fmt.Sprintf(`If this is text to compare with, put it in quotes: "%s".`, step.Local))
	} else {
		w.fault(step, message, w.childHint(name, in))
	}
	return nil
}

func (w *schemaWalk) attribute(on *schemaPlace, step xpath.Step) *schemaPlace {
	name := w.expand(step.Prefix, step.Local)
	for _, a := range on.attributes() {
		if a.Name == name {
			return w.attributePlace(on, a)
		}
	}
	takesAny := func(t *xsd.Type) bool { return t.AnyAttribute.Allows(name.Space) }
	if name.Space != xsiNamespace && !slices.ContainsFunc(on.types, takesAny) {
		w.fault(step, w.noAttribute(w.prefixed(name), on), w.attributeHint(name, on))
	}
	return nil
}

func (w *schemaWalk) attributeCase(on *schemaPlace, step xpath.Step) {
	for _, name := range commonMODSAttributes {
		if step.Prefix == "" && name != step.Local && strings.EqualFold(name, step.Local) {
			w.fault(step, w.noAttribute(step.Local, on), suggest.DidYouMean(name))
		}
	}
}

func (v *schemaView) noAttribute(name string, on *schemaPlace) string {
	return fmt.Sprintf("%s has no attribute %s on %s.", v.title, name, on)
}
