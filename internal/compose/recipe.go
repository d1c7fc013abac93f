package compose

import (
	"fmt"
	"slices"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// recipe is what one occurrence of a field adds to the record.
type recipe struct {
	up int // how many elements above its parent's it starts, as ../@authority does
	// top stands for the element at which it starts, and has what is added to that.
	top *shape
	// holder is the element that the field's parts go into: top, or one below it.
	holder *shape

	takesValue  bool // it has a place for a value
	isAttribute bool // the field is an attribute of holder
	isRecord    bool // the field is the record itself
	declares    *xmltree.Binding

	labels *labels // nil unless it writes one
	// mainPlace is where a container's write_as puts the first value of its main part, or nil.
	mainPlace *shape
}

// inPlace reports whether the recipe makes no element for the field.
func (r *recipe) inPlace() bool { return r.holder == r.top || r.isRecord }

// prepare gives a field its recipe, or says why it can have none.
func (p *Plan) prepare(f *field) *Problem {
	var problem *Problem
	switch {
	case f.parent.problem != nil:
		return f.unwritable("It cannot be written, because the field that it is part of cannot.", f.parent.problem.Hint)
	case f.parent.declares != nil:
		return f.unwritable("It cannot be written, because a namespace declaration has no parts.", "Move it to an element.")
	case f.Declaration != "":
		return p.prepareDeclaration(f)
	case f.WriteAs != "":
		problem = p.prepareWriteAs(f)
	default:
		problem = p.preparePath(f)
	}
	if problem != nil {
		return problem
	}
	f.takesValue = f.top.hasMark() && f.mainPlace == nil
	start := p.startOf(f)
	if start != nil {
		f.top.schemaType = start.schemaType
	}
	p.settle(f.top, f.holder)
	return nil
}

// startOf returns the shape of the element at which a recipe starts, or nil if that is above the record.
func (p *Plan) startOf(f *field) *shape {
	way := p.wayTo(f.parent)
	if f.up >= len(way) {
		return nil
	}
	return way[len(way)-1-f.up]
}

// wayTo returns the elements from the record down to a field's holder.
func (p *Plan) wayTo(f *field) []*shape {
	if f.isRecord || f.top == nil {
		return []*shape{p.record.holder}
	}
	way := p.wayTo(f.parent)
	way = way[:len(way)-f.up]
	for at := f.top; at != f.holder; {
		next := slices.IndexFunc(at.children, func(child *shape) bool { return child.leadsTo(f.holder) })
		at = at.children[next]
		way = append(way, at)
	}
	return way
}

func (p *Plan) prepareDeclaration(f *field) *Problem {
	f.declares = p.names.declaration(f.Field)
	if f.declares == nil {
		return f.unwritable("It cannot be written, because it is not clear which namespace it declares.",
			"Give it one value, the same as under namespaces.")
	}
	f.takesValue = true
	return nil
}

// preparePath uses the first of a field's paths that says what to write.
func (p *Plan) preparePath(f *field) *Problem {
	paths := p.description.PathsOf(f.Field)
	for _, source := range paths {
		parsed, err := xpath.Parse(source)
		if err == nil && p.usePath(f, firstAlternative(parsed)) {
			return nil
		}
	}
	f.recipe = recipe{}
	return f.unwritable(fmt.Sprintf("It cannot be written, because its path %s does not say which element to make.", paths[0]),
		"Add write_as, with the XML to write and {value} where the value goes.")
}

// firstAlternative returns the steps of a path, or of the first of several. It returns nil for
// an expression that does not start from the field's parent.
func firstAlternative(e xpath.Expr) fieldpath.Path {
	switch e := e.(type) {
	case *xpath.Binary:
		if e.Op == "|" {
			return firstAlternative(e.Left)
		}
	case *xpath.Filter:
		steps := firstAlternative(e.X)
		if len(steps) > 0 {
			last := &steps[len(steps)-1]
			last.Predicates = slices.Concat(last.Predicates, e.Predicates)
		}
		return steps
	case *xpath.Path:
		if e.From == nil && !e.Absolute {
			return e.Steps
		}
		start := firstAlternative(e.From)
		if start != nil {
			return slices.Concat(start, e.Steps)
		}
	}
	return nil
}

// usePath makes a field's recipe from a path, and reports whether it could.
func (p *Plan) usePath(f *field, path fieldpath.Path) bool {
	if len(path) == 0 {
		return false
	}
	f.recipe = recipe{isRecord: f.parent.isRecord && path.String() == "."}
	for len(path) > 0 && path[0].Axis == xpath.Parent {
		f.up++
		path = path[1:]
	}
	if f.up > 0 && f.parent.isAttribute { // the first step up only leads to the attribute's element
		f.up--
	}
	if p.startOf(f) == nil || !path.SaysWhatToWrite() {
		return false
	}

	top := &fieldpath.Element{}
	last, _ := top.Add(path, "") // Problems finds the conditions that are not met
	maker := shapeMaker{names: p.names, last: last}
	f.top = maker.element(top)
	if maker.unknownPrefix {
		return false
	}
	f.holder = maker.holder
	switch {
	case len(path) > 0 && path[len(path)-1].Axis == xpath.Attribute:
		f.isAttribute = true
		step := path[len(path)-1]
		f.holder.attribute(name{p.names.byPrefix[step.Prefix], step.Local}).text = onlyValue
	case f.isRecord, f.main != nil:
		// The record has no value, and that of a container is its main part's.
	default:
		elements := slices.DeleteFunc(f.holder.children, func(child *shape) bool { return child.kind == xmltree.Text })
		f.holder.children = slices.Insert(elements, 0, &shape{kind: xmltree.Text, text: onlyValue})
	}
	return true
}

// shapeMaker turns the elements that a path stands for into shapes.
type shapeMaker struct {
	names *namespaces
	last  *fieldpath.Element // the element of the path's last step

	holder        *shape // the shape of last
	unknownPrefix bool
}

func (m *shapeMaker) element(e *fieldpath.Element) *shape {
	s := &shape{kind: xmltree.Element, position: e.Position, inCondition: e.InCondition}
	if e.Name != "" {
		s.name = m.checked(m.names.element(e.Name))
	}
	if e == m.last {
		m.holder = s
	}
	for _, a := range e.Attributes {
		attribute := &shape{kind: xmltree.Attribute, name: m.checked(m.names.attribute(a.Name)), text: plain(a.Value)}
		s.attributes = append(s.attributes, attribute)
	}
	if e.Text != "" {
		s.children = append(s.children, &shape{kind: xmltree.Text, text: plain(e.Text), inCondition: true})
	}
	for _, child := range e.Children {
		s.children = append(s.children, m.element(child))
	}
	return s
}

func (m *shapeMaker) checked(found name, ok bool) name {
	if !ok {
		m.unknownPrefix = true
	}
	return found
}
