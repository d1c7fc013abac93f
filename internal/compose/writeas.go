package compose

import (
	"errors"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
)

// prepareWriteAs makes a field's recipe from its write_as. That is parsed once, with the marks as
// text, so no value is ever read as XML.
func (p *Plan) prepareWriteAs(f *field) *Problem {
	const example = "Write whole elements, as in <note>{value}</note>."
	parsed, err := p.parseFragment(f.WriteAs)
	if err != nil {
		cause := err.Error()
		var syntax *xmltree.SyntaxError
		if errors.As(err, &syntax) {
			cause = syntax.Message
		}
		return f.unwritable("Its write_as is not well-formed XML. "+cause, example)
	}
	if parsed.ChildElement == nil || hasOwnText(parsed) {
		return f.unwritable("Its write_as must be elements, with no text outside them.", example)
	}

	shapes := map[*xmltree.Node]*shape{}
	top := p.shapeOf(parsed, shapes)
	if !top.hasMark() && !f.isContainer() {
		return f.unwritable("Its write_as has no place for the value.", "Put {value} where the value goes.")
	}
	own := p.ownNode(f, parsed)
	f.isAttribute = own.Kind == xmltree.Attribute
	if own.Kind != xmltree.Element {
		own = own.Parent
	}
	f.top = top
	f.holder = shapes[own]
	list := f.Labels
	if f.main != nil {
		f.mainPlace = shapes[p.mainNode(f, own)]
		if len(list) == 0 {
			list = f.main.Labels
		}
	}
	if top.uses(labelMark) {
		f.labels = newLabels(list)
	}
	return nil
}

// mainNode returns the element at or below a container's in which its write_as puts the main part, or nil.
func (p *Plan) mainNode(f *field, own *xmltree.Node) *xmltree.Node {
	if f.main.isContainer() {
		return nil
	}
	for _, n := range p.find(f.main, own) {
		if n.Kind == xmltree.Element && strings.Contains(n.Text(), valueMark) {
			return n
		}
	}
	return nil
}

// parseFragment returns an element that holds the XML and declares the description's prefixes.
func (p *Plan) parseFragment(xml string) (*xmltree.Node, error) {
	var start strings.Builder
	for prefix, binding := range p.names.byPrefix {
		start.WriteString(" xmlns:" + prefix + `="` + xmlwrite.Attribute(binding.URI) + `"`)
	}
	return xmltree.Parse("<write_as" + start.String() + ">" + xml + "</write_as>")
}

// hasOwnText reports whether an element has text other than indentation.
func hasOwnText(e *xmltree.Node) bool {
	for child := e.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Text && !child.OnlySpace() {
			return true
		}
	}
	return false
}

// shapeOf returns the shape of a parsed element, and notes it and those below it in shapes.
func (p *Plan) shapeOf(e *xmltree.Node, shapes map[*xmltree.Node]*shape) *shape {
	s := &shape{kind: xmltree.Element}
	shapes[e] = s
	if e.Parent != nil {
		s.name = p.names.asElement(p.names.of(e))
	}
	for a := e.Attr; a != nil; a = a.Next {
		attribute := &shape{kind: xmltree.Attribute, name: p.names.of(a), text: parsePattern(a.Data), fromWriteAs: true}
		s.attributes = append(s.attributes, attribute)
	}
	keepsText := hasOwnText(e)
	for child := e.Child; child != nil; child = child.Next {
		switch {
		case child.Kind == xmltree.Element:
			s.children = append(s.children, p.shapeOf(child, shapes))
		case child.Kind == xmltree.Text && keepsText:
			s.children = append(s.children, &shape{kind: xmltree.Text, text: parsePattern(child.Data)})
		}
	}
	return s
}

// ownNode returns the node of a write_as that is the field itself: the one that its path finds.
// If it finds none, as when a condition waits for an attribute from a cell, it is the one with the value.
func (p *Plan) ownNode(f *field, fragment *xmltree.Node) *xmltree.Node {
	found := p.find(f, fragment)
	// A path such as ".." can lead to the document, which is no part of what is written.
	found = slices.DeleteFunc(found, func(n *xmltree.Node) bool { return n.Parent == nil && n != fragment })
	withValue := slices.IndexFunc(found, func(n *xmltree.Node) bool { return strings.Contains(n.Text(), valueMark) })
	switch {
	case withValue >= 0:
		return found[withValue]
	case len(found) > 0:
		return found[0]
	}
	own := fragment.ChildElement
	if f.isContainer() {
		return own
	}
	for e := own; e != nil; {
		if strings.Contains(e.Text(), valueMark) {
			own = e
			e = e.ChildElement
		} else {
			e = e.NextElement
		}
	}
	return own
}

// find returns what a field's paths select from a node. A path that cannot be read selects nothing.
func (p *Plan) find(f *field, from *xmltree.Node) []*xmltree.Node {
	var evaluator xpath.Evaluator
	var found []*xmltree.Node
	for _, source := range p.description.PathsOf(f.Field) {
		parsed, err := xpath.Parse(source)
		if err != nil {
			continue
		}
		program, err := xpath.Compile(parsed, p.description.Namespaces)
		if err != nil {
			continue
		}
		found = evaluator.Select(found, program, from)
	}
	return found
}
