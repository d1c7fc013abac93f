// The record that the fields give is then fitted to the schema: an element that may stand only once
// is made once, what the schema itself requires is added, and children are put in its order.

package skeleton

import (
	"cmp"
	"slices"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

// mostAdded ends the work on a schema that requires endless or absurdly many elements.
const mostAdded = 500

type fitter struct {
	builder
	*prefixes
	schema *xsd.Schema
	added  int
}

func (b builder) fitToSchema(root *fieldpath.Element, names *prefixes) {
	schema := b.SchemaToFollow()
	if schema == nil {
		return
	}
	f := fitter{builder: b, prefixes: names, schema: schema.Model}
	f.fit(root, f.schema.Elements[f.nameOf(root, "")], "")
}

// fit works on e and all below it. outer is the namespace of names without a prefix around e.
func (f *fitter) fit(e *fieldpath.Element, declared *xsd.Element, outer string) {
	if declared == nil {
		return
	}
	inner := defaultSpace(e, outer)
	t := f.typeOf(e, declared.Type, inner)
	f.addAttributes(e, t)
	f.mergeSingles(e, t, inner)
	f.addRequired(e, t, inner)
	if t.Simple != nil && e.Text == "" {
		e.Text = onlyValue(t.Simple, declared.Constraint)
	}
	var ordered []*fieldpath.Element
	for _, i := range t.Order(f.childNames(e, inner)) {
		ordered = append(ordered, e.Children[i])
	}
	e.Children = ordered
	for _, child := range e.Children {
		name := f.nameOf(child, inner)
		f.fit(child, cmp.Or(t.Child(name), f.letIn(t, name)), inner)
	}
}

// letIn returns the declaration of an element that only a wildcard of t allows, or nil.
func (f *fitter) letIn(t *xsd.Type, name xsd.Name) *xsd.Element {
	if t.ChildWildcard(name.Space) == nil {
		return nil
	}
	return f.schema.Elements[name]
}

// typeOf returns the type that e names with xsi:type, or else its declared one. If that is abstract,
// e is made to name the first type that has all its children.
func (f *fitter) typeOf(e *fieldpath.Element, declared *xsd.Type, inner string) *xsd.Type {
	xsiType := f.attributeName(xsd.Name{Space: xsiNamespace, Local: "type"})
	named := f.schema.Types[f.expand(attributeValue(e, xsiType), inner)]
	if named != nil || !declared.Abstract {
		return cmp.Or(named, declared)
	}
	children := f.childNames(e, inner)
	for _, t := range f.schema.DerivedFrom(declared) {
		lacks := func(name xsd.Name) bool { return t.Child(name) == nil }
		if slices.ContainsFunc(children, lacks) {
			continue
		}
		if t.Name.Space == inner {
			e.SetAttribute(xsiType, t.Name.Local)
		} else {
			e.SetAttribute(xsiType, f.attributeName(t.Name))
		}
		return t
	}
	return declared
}

// addAttributes adds the required attributes, and fills in those that can have only one value.
func (f *fitter) addAttributes(e *fieldpath.Element, t *xsd.Type) {
	for _, a := range t.Attributes {
		present := slices.ContainsFunc(e.Attributes, func(given fieldpath.Attribute) bool { return f.expand(given.Name, "") == a.Name })
		if !present && !a.Required {
			continue
		}
		name := f.attributeName(a.Name)
		value := onlyValue(a.Type, a.Constraint)
		e.SetAttribute(name, value)
		if !present && value == "" {
			f.comment(e, f.Labels.Get("schema requires", "@"+name)+f.valueAdvice(a.Type))
		}
	}
}

// onlyValue returns the one value that the schema allows, or "".
func onlyValue(t *simple.Type, constraint *xsd.Constraint) string {
	if constraint != nil && constraint.Fixed {
		return constraint.Text
	}
	values, closed := t.Allowed()
	if closed && len(values) == 1 {
		return values[0]
	}
	return ""
}

// mergeSingles makes one element of those that several fields have made, where only one may stand.
func (f *fitter) mergeSingles(e *fieldpath.Element, t *xsd.Type, inner string) {
	first := map[xsd.Name]*fieldpath.Element{}
	var kept []*fieldpath.Element
	for _, child := range e.Children {
		name := f.nameOf(child, inner)
		earlier := first[name]
		if earlier == nil || !t.StandsOnce(name) {
			first[name] = child
			kept = append(kept, child)
			continue
		}
		for _, a := range child.Attributes {
			earlier.SetAttribute(a.Name, a.Value)
		}
		earlier.Text = cmp.Or(earlier.Text, child.Text)
		earlier.Children = append(earlier.Children, child.Children...)
		f.comments[earlier] = append(f.comments[earlier], f.comments[child]...)
	}
	e.Children = kept
}

func (f *fitter) addRequired(e *fieldpath.Element, t *xsd.Type, inner string) {
	for _, required := range missing(t.Content, f.childNames(e, inner)) {
		if f.added == mostAdded {
			return
		}
		f.added++
		child := f.newElement(required.Name, inner)
		f.comment(child, f.Labels.Get("schema requires", "<"+child.Name+">")+f.valueAdvice(required.Type.Simple))
		e.Children = append(e.Children, child)
	}
}

// valueAdvice says what to write, after a space, unless anything will do.
func (f *fitter) valueAdvice(t *simple.Type) string {
	if t == nil || t.TakesAnything() {
		return ""
	}
	return " " + f.Labels.Get("use", t.Describe())
}
